//! A benchmark of the dashboard and the exports: `cargo test --release benchmark_back -- --ignored --nocapture`.

use std::time::Instant;

use crate::support::*;

/// Copies the one tenant that there is, with its owner, subscription and payment.
fn multiply(app: &App, numbers: std::ops::Range<i64>) {
    let copy = |table: &str, changes: &str| {
        format!(
            "INSERT INTO {table}
             SELECT copy.*
             FROM (SELECT {table} AS original FROM {table} WHERE to_jsonb({table})::text NOT LIKE '%00000000-0000-%' LIMIT 1) AS first,
                 generate_series({}, {}) AS n, lpad(to_hex(n), 32, '0') AS id,
                 jsonb_populate_record(original, jsonb_build_object({changes})) AS copy;",
            numbers.start,
            numbers.end - 1
        )
    };
    app.database.execute(&[
        copy("users", "'id', id.id, 'email', n || '@example.com', 'role', NULL"),
        copy("tenants", "'id', id.id, 'slug', n, 'subscription_id', NULL"),
        copy("memberships", "'tenant_id', id.id, 'user_id', id.id"),
        copy("subscriptions", "'id', id.id, 'tenant_id', id.id"),
        copy("payments", "'id', id.id, 'tenant_id', id.id"),
        copy("summaries", "'subscription_id', id.id, 'tenant_id', id.id, 'standing', (enum_range(NULL::standing))[n % 5 + 1], 'gateway', (enum_range(NULL::gateway))[n % 4 + 1]"),
    ].concat());
    app.database.execute("VACUUM ANALYZE");
}

fn milliseconds(app: &App, path: &str) -> f64 {
    let start = Instant::now();
    assert_eq!(app.request("GET", path).send().unwrap().status(), 200);
    start.elapsed().as_secs_f64() * 1000.0
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_back_office() {
    let mut app = App::start();
    app.pay(&app.tenant("aurora", json!({})).invoices()[0])
        .expect(200);
    let time = |app: &App, name| {
        median((0..9).map(|_| milliseconds(app, &format!("/api/v1/admin/subscriptions/{name}"))))
    };
    multiply(&app, 1..50_000);
    let few = ["dashboard", "insights"].map(|name| time(&app, name));
    println!("Dashboard and insights at 50,000 (target 100 ms): {few:.0?}");

    for format in ["xlsx", "csv", "json"] {
        app.restart("serve");
        app.drain();
        let client: &Client = &app;
        at_once(0..4, |_| client.get("/api/v1/me").status);
        let (took, slowest) = std::thread::scope(|scope| {
            let export = scope.spawn(|| {
                milliseconds(
                    &app,
                    &format!("/api/v1/admin/customers/export?segment=all&format={format}"),
                )
            });
            let others = std::iter::from_fn(|| {
                (!export.is_finished()).then(|| milliseconds(&app, "/api/v1/me"))
            });
            let slowest = others.fold(0.0, f64::max);
            (export.join().unwrap(), slowest)
        });
        println!(
            "{format}: {took:.0} ms, slowest other request {slowest:.0} ms, peak {} MB (target 150)",
            app.process.peak_megabytes()
        );
    }

    multiply(&app, 50_000..500_000);
    let many = ["dashboard", "insights"].map(|name| time(&app, name));
    println!(
        "At 500,000 (target 12 times): {:.1} and {:.1} times",
        many[0] / few[0],
        many[1] / few[1]
    );
}
