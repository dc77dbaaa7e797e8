//! The accountant's reports at half a million invoices.

use std::io::Read;

use super::{milliseconds, multiply, seconds, settle, typical_milliseconds};
use crate::support::*;

const TENANTS: i64 = 20_000;
const MONTHS: i64 = 25;

/// Each tenant has an invoice a month, which it pays ten days later. One in fifty stays unpaid.
fn fill(app: &App) {
    app.tenant("aurora", json!({ "plan_id": app.plan_at(10_000) }));
    multiply(app, 1..TENANTS);
    app.database.execute(&format!(
        "BEGIN; SET LOCAL session_replication_role = replica;
         CREATE TEMPORARY TABLE billed AS
         SELECT md5(tenants.id::text || n)::uuid AS id, tenants.id AS tenant_id, random() < 0.02 AS is_owed,
             clock - (n - random()) * interval '30 days' - interval '10 days' AS at
         FROM installation, tenants, generate_series(1, {MONTHS}) AS n ORDER BY at;
         INSERT INTO invoices SELECT copy.* FROM (SELECT invoices AS original FROM invoices LIMIT 1) AS first, billed,
             jsonb_populate_record(original, jsonb_build_object(
                 'id', id, 'tenant_id', tenant_id, 'number', id, 'subscription_id', NULL, 'created_at', at, 'due_date', at::date + 7,
                 'status', CASE WHEN is_owed THEN 'overdue' ELSE 'paid' END, 'paid_amount', CASE WHEN is_owed THEN 0 ELSE 10000 END
             )) AS copy;
         INSERT INTO postings
         SELECT at + wait, amount, account::ledger_account, 'manual', kind::entry_kind, position, at + wait, at + wait,
             md5(id || kind)::uuid, tenant_id, id, 'BRL', id
         FROM billed, (VALUES
             ('invoice', 0, 'receivable', 10000, interval '0'), ('invoice', 1, 'revenue', -10000, '0'),
             ('payment', 0, 'cash', 10000, '10 days'), ('payment', 1, 'receivable', -10000, '10 days')
         ) AS sides (kind, position, account, amount, wait)
         WHERE kind = 'invoice' OR NOT is_owed ORDER BY 1;
         COMMIT"
    ));
    settle(app);
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_books() {
    let app = App::start();
    fill(&app);
    let (invoices, postings) = (
        app.database.count("invoices"),
        app.database.count("postings"),
    );
    let scan = 1000.0
        * median(
            (0..9).map(|_| seconds(|| drop(app.database.rows("SELECT sum(amount) FROM postings")))),
        );
    println!(
        "{invoices} invoices and {postings} postings. Summing one column of those takes {scan:.0} ms (target 1000 ms):"
    );
    let paths = [
        "trial-balance",
        "trial-balance?as_of=2027-06-30",
        "aging",
        "aging?as_of=2027-11-30",
        "aging?as_of=2026-12-31",
        "close",
        "close?month=2027-11",
    ]
    .map(|report| format!("/api/v1/platform/reports/{report}"));
    for (path, took) in paths.iter().zip(typical_milliseconds(
        &app,
        &paths.each_ref().map(String::as_str),
    )) {
        println!("  {:4.1} times  {took:6.0} ms  {path}", took / scan);
    }
    println!(
        "  {:.0} ms  the ledger's first page",
        milliseconds(&app, "/api/v1/platform/ledger/entries")
    );
    println!(
        "  {:.1} s  the check of the books",
        seconds(|| drop(app.database.problems_of_books()))
    );
    let before = app.process.peak_megabytes();
    for format in ["csv", "xlsx"] {
        let mut reply = app
            .request("GET", &format!("/exports/ledger?format={format}"))
            .send()
            .unwrap();
        let mut bytes = 0;
        let took = seconds(|| bytes = std::io::copy(reply.by_ref(), &mut std::io::sink()).unwrap());
        println!(
            "  {format}: {} MB in {took:.0} s. Peak memory {before} -> {} MB",
            bytes >> 20,
            app.process.peak_megabytes()
        );
    }
}
