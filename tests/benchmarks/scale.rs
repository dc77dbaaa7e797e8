//! Ten times the tenants.

use super::{multiply, print_growth, seconds, typical_milliseconds};
use crate::support::*;

/// Months in which nobody pays. Returns a month's median seconds, and the peak memory.
fn renew_and_chase(subscriptions: i64) -> (f64, u64) {
    let mut app = App::start();
    app.tenant("aurora", json!({}));
    multiply(&app, 1..subscriptions);
    app.restart("serve");
    app.post("/queues/mail/pause", json!({})).expect(200);
    let months = knob("MONTHS", 3) as i64;
    let month = json!({ "advance_days": 31, "jump": true });
    let took = median(
        (0..months)
            .map(|_| seconds(|| drop(app.post("/sandbox/clock", month.clone()).expect(200)))),
    );
    assert_eq!(app.database.count("invoices"), (months + 1) * subscriptions);
    assert_eq!(
        app.database.count("tenants WHERE access <> 'full'"),
        subscriptions
    );
    app.database.execute("TRUNCATE apalis.jobs CASCADE");
    (took, app.process.peak_megabytes())
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_renewals() {
    let [(few, few_memory), (many, many_memory)] = [10_000, 100_000].map(renew_and_chase);
    println!(
        "Renewing and dunning 100,000 against 10,000 (target 12): {:.1} times, {few:.1} -> {many:.1} s",
        many / few
    );
    println!(
        "Its memory (target 1.5): {:.2} times, {few_memory} -> {many_memory} MB",
        many_memory as f64 / few_memory as f64
    );
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_lists() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.pay(&tenant.invoices()[0]).expect(200);
    let of_tenant = ["subscriptions", "invoices", "payments", "audit-logs"]
        .map(|list| format!("{list}?tenant_id={}", tenant.id));
    let lists = [
        "tenants",
        "tenants?sort=name",
        "tenants?sort=status",
        "tenants?status=suspended",
        "tenants?search=auror",
        "tenants?search=7@example.com",
        "tenants?search=COPY-7",
        "tenants?external_id=org_1",
        "subscriptions",
        "subscriptions?status=past_due",
        "invoices",
        "invoices?status=overdue",
        "invoices?date_from=2028-02-01",
        "payments",
        "payments?status=failed",
        "payments?method=boleto",
        "payments?date_from=2028-02-01",
    ];
    let platform = lists
        .iter()
        .copied()
        .chain(of_tenant.iter().map(String::as_str))
        .map(|list| format!("/api/v1/platform/{list}"));
    let others = [
        "/api/v1/customers",
        "/api/v1/subscriptions",
        "/api/v1/admin/stripe/subscriptions",
        "/console/users",
        "/console/users?search=7777@",
    ];
    let paths = Vec::from_iter(platform.chain(others.map(String::from)));
    let paths = Vec::from_iter(paths.iter().map(String::as_str));
    let [few, many] = [1..50_000, 50_000..500_000].map(|numbers| {
        multiply(&app, numbers);
        typical_milliseconds(&app, &paths)
    });
    println!("Lists at 500,000 tenants, against 50,000 (target 10):");
    print_growth(&paths, &few, &many);
}
