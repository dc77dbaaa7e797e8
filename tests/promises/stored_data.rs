//! A release's dump opens whole, and its queued jobs run.

use std::path::Path;

use super::{read_json, releases};
use crate::support::database::Database;
use crate::support::*;

pub const SETTINGS: [(&str, &str); 2] = [
    ("DOMAIN", "billing.example.com"),
    ("DUNLIN_ALLOW_PRIVATE_TARGETS", "1"),
];
pub const LISTS: [&str; 8] = [
    "plans",
    "tenants",
    "subscriptions",
    "invoices",
    "payments",
    "events",
    "jobs",
    "deliveries",
];

pub fn set_queues(app: &App, action: &str) {
    for queue in app.list("/queues") {
        app.post(
            &format!("/queues/{}/{action}", queue.text("name")),
            json!({}),
        )
        .expect(200);
    }
}

pub fn row_counts(database: &Database) -> Value {
    let tables = database.rows(
        "SELECT schemaname || '.' || tablename AS name FROM pg_tables WHERE schemaname = 'public' OR tablename = 'jobs'",
    );
    tables
        .iter()
        .map(|table| (table.text("name"), database.count(table.text("name"))))
        .collect()
}

pub fn assert_no_row_is_lost(database: &Database, recorded: &Value) {
    for (table, count) in recorded["rows"].as_object().unwrap() {
        let today = (table.replace("reconciliation_sightings", "reconciled_objects"))
            .replace("journal", "postings");
        assert!(Some(database.count(&today)) >= count.as_i64(), "{table}");
    }
}

#[test]
fn each_releases_dump_opens_whole_and_its_queued_jobs_finish() {
    for release in releases() {
        let (recorded, database) = (read_json(release.join("books.json")), Database::empty());
        database
            .execute(&(std::fs::read_to_string(release.join("books.sql")).unwrap() + "RESET ALL;"));
        let (stripe, receiver) = (Simulator::start(), Receiver::answering(200));
        let gateway = [
            ("STRIPE_SECRET_KEY", "sk_test_simulated"),
            ("STRIPE_API_BASE", &stripe.url),
        ];
        let app = App::launch("serve", database, &[&SETTINGS[..], &gateway].concat());

        assert_no_row_is_lost(&app.database, &recorded);
        let host_app = app.with_token(recorded.text("api_key"));
        for (path, reply) in recorded["replies"].as_object().unwrap() {
            host_app.get(path).data().has(reply.clone());
        }

        let endpoint = &recorded["endpoint"];
        app.put(
            &format!("/webhook-endpoints/{}", endpoint.text("id")),
            json!({ "url": receiver.url }),
        )
        .expect(200);
        set_queues(&app, "resume");
        app.drain();
        for left in [
            "tenants WHERE status = 'provisioning'",
            "events WHERE status IN ('pending', 'failed')",
            "operations WHERE status <> 'succeeded'",
            "mails WHERE sent_at IS NULL",
            "deliveries WHERE status <> 'delivered'",
        ] {
            assert_eq!(app.database.count(left), 0, "{left}");
        }
        assert_eq!(stripe.all("subscription").len(), 1);
        assert!(receiver.received()[0].is_signed_with(endpoint.text("secret")));
    }
}

/// A row in most of the other tables.
fn add_the_rest(app: &App, tenant: &Tenant, receiver: &Receiver) {
    crate::surfaces::two_factor::enrol(&app.staff("support"));
    let flag = app
        .post(
            "/feature-flags",
            json!({ "key": "bulk", "name": "Bulk", "default_value": false }),
        )
        .data();
    let exception = json!({ "tenant_id": tenant.id, "value": true, "reason": "A pilot" });
    app.post(
        &format!("/feature-flags/{}/overrides", flag.text("id")),
        exception,
    )
    .data();
    app.put(&tenant.path("/metrics"), json!({ "units_count": 120 }))
        .data();
    app.put(&tenant.path("/resources/projects/one"), json!({}))
        .data();
    let store = json!({ "account_id": "acct_1", "email": "shop@example.com", "store_domain": receiver.url });
    app.post("/stores", store).expect(201);
    let session = json!({ "id": "cs_1", "mode": "payment", "payment_status": "unpaid", "payment_intent": "pi_1", "client_reference_id": "1042", "currency": "brl", "amount_total": 2990 });
    let dispute = json!({ "id": "dp_1", "charge": "ch_1_cus_a", "payment_intent": "pi_1_cus_a", "status": "needs_response", "amount": 5000, "currency": "brl" });
    app.deliver(&[
        &merged(
            stripe::event("checkout.session.completed", 0, session),
            json!({ "account": "acct_1" }),
        ),
        &stripe::event("invoice_payment.paid", 0, stripe::link("cus_a", 1)),
        &stripe::event("charge.dispute.created", 1, dispute),
    ]);
}

/// Some history, and then a job of each common kind behind paused queues. Returns the endpoint.
fn fill(app: &App, receiver: &Receiver) -> Value {
    let plan = json!({ "plan_id": app.plan(json!({})), "gateway": "manual" });
    let (paying, late) = (
        app.tenant("paying", plan.clone()),
        app.tenant("late", plan.clone()),
    );
    app.pay(&paying.invoices()[0]).expect(200);
    paying
        .on_invoice(0, "refund", json!({ "amount": 10, "reason": "Outage" }))
        .expect(200);
    app.adopt("cus_a");
    let paid = |number| {
        stripe::event(
            "invoice.paid",
            0,
            stripe::invoice("cus_a", number, "paid", json!({})),
        )
    };
    app.deliver(&[
        &stripe::event(
            "customer.subscription.created",
            0,
            stripe::subscription("cus_a", "active", 2),
        ),
        &paid(1),
    ]);
    app.advance(25);
    app.drain();

    add_the_rest(app, &paying, receiver);
    let endpoint = app
        .post("/webhook-endpoints", json!({ "url": receiver.url }))
        .data();
    set_queues(app, "pause");
    app.create_tenant("new", plan.clone()).expect(201);
    stripe::send(app, &paid(2)).expect(200);
    paying.charge(25.0, "now").expect(201);
    late.ask(
        "cancel",
        json!({ "reason": "Moving", "cancel_at_period_end": false }),
    )
    .expect(200);
    app.post(
        &late.path("/subscriptions"),
        merged(plan.clone(), json!({ "gateway": "stripe" })),
    )
    .expect(202);
    let prices = json!([{ "billing_cycle": "monthly", "price": 59_990 }]);
    app.put(
        &format!("/plans/{}", plan.text("plan_id")),
        json!({ "prices": prices }),
    )
    .expect(200);
    for schedule in [
        "renewals",
        "dunning",
        "operations",
        "erasure",
        "stripe-resync",
    ] {
        app.post(&format!("/schedules/{schedule}/run"), json!({}))
            .expect(202);
    }
    endpoint
}

#[test]
#[ignore = "writes this version's folder under tests/released/"]
fn record_release() {
    let (mut app, receiver) = (WithStripe::with(&SETTINGS), Receiver::answering(200));
    let (api_key, endpoint) = (app.api_key("admin").token, fill(&app, &receiver));
    let mut paths = Vec::from(LISTS.map(|list| format!("/{list}")));
    paths.extend(
        app.list("/tenants")
            .iter()
            .map(|tenant| format!("/tenants/{}/entitlements", tenant.text("id"))),
    );
    let replies = Value::from_iter(paths.iter().map(|path| (path, app.get(path).data())));
    app.app.process.stop();
    app.database.execute("UPDATE apalis.jobs SET lock_by = NULL; DELETE FROM apalis.workers; DELETE FROM rate_limits");

    let folder = Path::new("tests/released").join(env!("CARGO_PKG_VERSION"));
    std::fs::create_dir(&folder).expect("a release is recorded once");
    let recorded = json!({ "api_key": api_key, "endpoint": endpoint, "rows": row_counts(&app.database), "replies": replies });
    std::fs::write(folder.join("books.json"), format!("{recorded:#}\n")).unwrap();
    std::fs::write(folder.join("books.sql"), app.database.dump()).unwrap();
    let queries = super::rolling::todays_queries(&app.database);
    std::fs::write(folder.join("queries.json"), format!("{queries:#}\n")).unwrap();
    let documents = std::path::absolute(folder.join("openapi")).unwrap();
    app.setup
        .run(&["openapi", "--out", documents.to_str().unwrap()])
        .unwrap();
    app.database.execute("DELETE FROM apalis.jobs");
}
