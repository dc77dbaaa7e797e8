//! What old invoices cost: to a change of their tenant, and to a migration.

use super::{await_none, seconds, settle};
use crate::promises::billing_goes_on;
use crate::support::*;

const ROUNDS: u32 = 60;

/// Gives each tenant's paid invoice, with its lines and its payment, copies in earlier months.
fn add_history(app: &App, months: i64) {
    let copy = |table: &str, changes: &str| {
        format!(
            "INSERT INTO {table} SELECT copy.* FROM {table} AS original, generate_series(1, {months}) AS n,
                 LATERAL (SELECT n * interval '31 days' AS ago) AS age,
                 jsonb_populate_record(original, jsonb_build_object({changes})) AS copy;"
        )
    };
    app.skip_check_of_books();
    let invoice = "'invoice_id', md5(original.invoice_id::text || n)";
    let copies = [
        copy(
            "invoices",
            "'id', md5(original.id::text || n), 'number', original.number || '-' || n,
             'gateway_invoice_id', original.gateway_invoice_id || '-' || n, 'created_at', original.created_at - ago,
             'period_start', original.period_start - ago, 'period_end', original.period_end - ago",
        ),
        copy("invoice_lines", invoice),
        copy(
            "payments",
            &format!("{invoice}, 'id', md5(original.id::text || n), 'paid_at', original.paid_at - ago,
                      'gateway_payment_id', original.gateway_payment_id || '-' || n"),
        ),
        copy("allocations", &format!("{invoice}, 'id', md5(original.id::text || n), 'payment_id', md5(original.payment_id::text || n)")),
        copy(
            "gateway_charges",
            "'id', md5(original.id::text || n), 'gateway_payment_id', original.gateway_payment_id || '-' || n,
             'report', original.report || jsonb_build_object('invoice_id', original.report ->> 'invoice_id' || '-' || n)",
        ),
    ];
    app.database.execute(&copies.concat());
    settle(app);
}

/// One tenant that Dunlin bills, and one that Stripe does.
fn with_history(invoices: i64) -> (App, String) {
    let app = App::start();
    let id = app.payer("aurora", 10_000).id;
    app.adopt("cus_a");
    app.deliver(&[
        &stripe::event(
            "customer.subscription.created",
            0,
            stripe::subscription("cus_a", "active", 2),
        ),
        &stripe::event(
            "invoice.paid",
            0,
            stripe::invoice("cus_a", 1, "paid", json!({ "payment_intent": "pi_1" })),
        ),
    ]);
    add_history(&app, invoices - 1);
    assert_eq!(app.database.count("payments"), 2 * invoices);
    (app, id)
}

/// The seconds of a renewal, a payment, a plan change and a Stripe event.
fn round(app: &App, tenant_id: &str, number: u32) -> [f64; 4] {
    let timed = |work: &dyn Fn()| {
        app.drain();
        seconds(work)
    };
    let tenant = app.tenant_with_id(tenant_id);
    let month = json!({ "advance_days": 31, "jump": true });
    let renewal = timed(&|| drop(app.post("/sandbox/clock", month.clone()).expect(200)));
    let owed = app
        .database
        .rows("SELECT id FROM invoices WHERE status IN ('open', 'overdue')");
    let payment = timed(&|| drop(app.pay(&owed[0]).expect(200)));
    owed[1..]
        .iter()
        .for_each(|invoice| drop(app.pay(invoice).expect(200)));
    let path = tenant.subscription_path("change-plan");
    let plan = json!({ "plan_id": app.plan_at(10_001 + i64::from(number)) });
    let change = timed(&|| drop(app.post(&path, plan.clone()).expect(200)));
    let subscription = stripe::subscription("cus_a", "active", 3 + i64::from(number));
    let event = stripe::event(
        "customer.subscription.updated",
        1 + i64::from(number),
        subscription,
    );
    let applied = timed(&|| {
        stripe::send(app, &event).expect(200);
        while app.database.count("events WHERE status = 'pending'") > 0 {}
    });
    [renewal, payment, change, applied]
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_history() {
    let apps = [10, 3000].map(with_history);
    let rounds = Vec::from_iter((0..ROUNDS).map(|number| {
        apps.each_ref()
            .map(|(app, tenant_id)| round(app, tenant_id, number))
    }));
    println!("A tenant with 3,000 old invoices, against one with 10 (target 1.3):");
    for (column, work) in ["renewal", "payment", "plan change", "Stripe event"]
        .iter()
        .enumerate()
    {
        let [few, many] =
            [0, 1].map(|app| 1000.0 * median(rounds.iter().map(|round| round[app][column])));
        println!(
            "  {:5.2} times  {few:6.1} -> {many:6.1} ms  {work}",
            many / few
        );
    }
    apps.iter()
        .for_each(|(app, _)| await_none(app, "events WHERE status <> 'applied'"));
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_migration() {
    let database = billing_goes_on::load("tests/released/0.1.0".as_ref());
    let copies = 100_000 / database.count("invoices");
    database.execute(&format!(
        "INSERT INTO invoices SELECT copy.* FROM invoices AS original, generate_series(1, {copies}) AS n,
             jsonb_populate_record(original, jsonb_build_object('id', md5(original.id::text || n),
                 'number', original.number || '-' || n, 'gateway_invoice_id', original.gateway_invoice_id || '-' || n,
                 'period_start', original.period_start - n * interval '1 second'
             )) AS copy;
         INSERT INTO journal SELECT copy.* FROM journal AS original, generate_series(1, {copies}) AS n,
             jsonb_populate_record(original, jsonb_build_object('source_id', md5(source_id::text || n))) AS copy"
    ));
    database.execute("VACUUM ANALYZE");
    let lines = database.count("invoices, jsonb_array_elements(lines)");
    let copying = seconds(|| {
        database.execute("CREATE TABLE copied (LIKE invoices INCLUDING ALL); INSERT INTO copied SELECT * FROM invoices")
    });
    let migrating = seconds(|| drop(App::setup_for(&database).run(&["migrate"]).unwrap()));
    assert_eq!(database.count("invoice_lines"), lines);
    println!(
        "Migrating {} invoices from 0.1.0: {migrating:.1} s, which is {:.1} times copying their table",
        database.count("invoices"),
        migrating / copying
    );
}
