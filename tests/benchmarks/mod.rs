//! Ratios measured side by side. `scripts/benchmark` runs them, and `docs/performance.md` has the figures.

mod backoffice;
mod bank;
mod books;
mod history;
mod jobs;
mod limits;
mod load;
mod renewals;
mod requests;
mod scale;
mod usage;

use std::ops::Range;
use std::time::Instant;

use crate::support::*;

/// Copies the first tenant, with its owner, subscription, invoice and any payment.
fn multiply(app: &App, numbers: Range<i64>) {
    let copy = |table: &str, changes: &str| {
        // 0.1.0 lacks some.
        if app
            .database
            .count(&format!("pg_tables WHERE tablename = '{table}'"))
            == 0
        {
            return String::new();
        }
        format!(
            "INSERT INTO {table} SELECT copy.*
             FROM (
                 SELECT {table} AS original FROM {table}
                 WHERE to_jsonb({table})::text NOT LIKE '%00000000-0000-%'
                 LIMIT {}
             ) AS first,
                 generate_series({}, {}) AS n,
                 lpad(to_hex(n), 32, '0') AS id,
                 overlay(id.id PLACING '1' FROM 13) AS invoice,
                 overlay(id.id PLACING '2' FROM 13) AS payment,
                 jsonb_populate_record(original, jsonb_build_object({changes})) AS copy;",
            if table.ends_with("_items") || table.ends_with("_lines") {
                "ALL"
            } else {
                "1"
            },
            numbers.start,
            numbers.end - 1
        )
    };
    app.skip_check_of_books();
    let own = "'id', id.id, 'tenant_id', id.id";
    let copies = [
        copy("users", "'id', id.id, 'email', n || '@example.com', 'role', NULL"),
        copy("tenants", "'id', id.id, 'slug', n, 'search_text', left(md5(id.id), 12), 'subscription_id', id.id"),
        copy("memberships", "'tenant_id', id.id, 'user_id', id.id"),
        copy("subscriptions", own),
        copy("subscription_items", "'subscription_id', id.id"),
        copy("usage_accounts", "'tenant_id', id.id, 'state', replace(
                replace((original).state, (original).state::jsonb #>> '{periods,0,id}', id.id::uuid::text),
                (original).state::jsonb #>> '{periods,0,terms,subscription_id}', id.id::uuid::text)"),
        copy("invoice_lines", "'invoice_id', invoice.invoice"),
        copy("invoices", &format!("{own}, 'id', invoice.invoice, 'subscription_id', id.id, 'number', 'COPY-' || n")),
        copy("payments", &format!("{own}, 'id', payment.payment, 'invoice_id', invoice.invoice")),
        copy("allocations", &format!("{own}, 'invoice_id', invoice.invoice, 'payment_id', payment.payment")),
        copy(
            "summaries",
            "'subscription_id', id.id, 'tenant_id', id.id, 'gateway', (enum_range(NULL::gateway))[n % 4 + 1],
             'back_office_status', (ARRAY['active', 'pending', 'suspended', 'cancelled', 'expired'])[n % 5 + 1]",
        ),
    ];
    // Tenants and subscriptions name each other, so their keys are not checked meanwhile.
    app.database.execute(&format!(
        "BEGIN; SET LOCAL session_replication_role = replica; {} COMMIT",
        copies.concat()
    ));
    settle(app);
}

/// So that the writing of test data is not paid for while measuring.
fn settle(app: &App) {
    app.database.execute("VACUUM ANALYZE");
    app.database.execute("CHECKPOINT");
}

/// A script that drives a peer, beside the packages that it needs.
fn peer_script(name: &str) -> String {
    format!(
        "{}/{name}.mjs",
        std::env::var("DUNLIN_PEERS").expect("scripts/benchmark installs the peers")
    )
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

fn milliseconds(client: &Client, path: &str) -> f64 {
    1000.0 * seconds(|| drop(Reply::to(client.page("GET", path)).expect(200)))
}

/// The median for each path.
fn typical_milliseconds(client: &Client, paths: &[&str]) -> Vec<f64> {
    paths
        .iter()
        .map(|path| median((0..9).map(|_| milliseconds(client, path))))
        .collect()
}

fn print_growth(paths: &[&str], before: &[f64], after: &[f64]) {
    for ((path, before), after) in paths.iter().zip(before).zip(after) {
        println!(
            "  {:5.1} times  {before:6.1} -> {after:6.1} ms  {path}",
            after / before
        );
    }
}

/// Asks seldom, so that the asking takes nothing from the work.
fn await_none(app: &App, rows: &str) {
    while app
        .database
        .count(&format!("(SELECT FROM {rows} LIMIT 1) AS found"))
        > 0
    {
        std::thread::sleep(std::time::Duration::from_millis(25));
    }
}
