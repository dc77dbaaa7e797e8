//! Writes a release's second dump, which `billing_goes_on` opens in every later one.

use std::path::Path;

use super::billing_goes_on::{WRONG, later_totals, tenants};
use super::stored_data::{SETTINGS, row_counts, set_queues};
use crate::billing::pricing::rich_price;
use crate::billing::seats::{members, seat};
use crate::billing::tax::profile_in;
use crate::billing::usage::{meter, priced, send};
use crate::support::latam::CPF;
use crate::support::statements::{Transfer, camt};
use crate::support::*;

fn on_plan<'a>(app: &'a App, slug: &str, price: Value, extra: Value) -> Tenant<'a> {
    let plan = app.plan(json!({ "prices": [merged(json!({ "billing_cycle": "monthly", "price": 10_000 }), price)] }));
    app.tenant(
        slug,
        merged(json!({ "plan_id": plan, "gateway": "manual" }), extra),
    )
}

fn edit_plan(app: &App, tenant: &Tenant, edit: Value) {
    app.put(
        &format!("/plans/{}", tenant.subscription()["plan"].text("id")),
        edit,
    )
    .expect(200);
    app.drain();
}

/// From 10 January to 25 February, with a renewal on 10 February.
fn fill_own_invoices(app: &WithGateways) {
    let payer = |slug: &str| app.payer(slug, 10_000);
    let why = || json!({ "reason": "Goodwill" });
    let [credited, carried, discounted, partly, voided] = [
        "credited-changes",
        "carried",
        "discounted-changes",
        "partly-paid",
        "voided",
    ]
    .map(payer);
    let [waiting, moved, leaving] = ["waiting-changes", "moved", "leaving"].map(payer);
    let [refunded, lost, stranded, courted, kept, repeated] = [
        "refunded",
        "lost-credit",
        "stranded",
        "courtesy",
        "kept",
        "refunded-twice",
    ]
    .map(|slug| payer(&format!("{WRONG}{slug}")));
    let seated = on_plan(
        app,
        "seated-changes",
        json!({ "per_seat": true }),
        json!({ "quantity": 2 }),
    );
    on_plan(
        app,
        "on-trial",
        json!({ "trial_days": 60 }),
        json!({ "locale": "es" }),
    );
    on_plan(
        app,
        "yearly",
        json!({ "billing_cycle": "yearly" }),
        json!({ "locale": "en" }),
    );
    let debtor = on_plan(
        app,
        "wrong-extension",
        json!({ "billing_cycle": "yearly" }),
        json!({}),
    );
    let early = on_plan(app, "wrong-date", json!({}), json!({}));
    early.on_invoice(
        0,
        "pay",
        json!({ "method": "pix", "paid_at": "2027-01-10T12:00:00Z" }),
    );
    credited.charge(-130.0, "next_invoice").expect(201);
    voided.charge(-30.0, "next_invoice").expect(201);
    app.put(
        &discounted.subscription_path("discount"),
        json!({ "percent": 25, "periods": 3 }),
    )
    .expect(200);
    edit_plan(
        app,
        &kept,
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 19_000 }], "keep_subscribers": true }),
    );
    edit_plan(app, &kept, json!({ "features": [] }));

    app.pass(15);
    carried.change_to(1000).expect(200);
    lost.change_to(6000).expect(200);
    app.pass(31);
    for tenant in [&waiting, &refunded, &repeated, &discounted] {
        app.pay(&tenant.invoices()[1]).expect(200);
    }
    partly
        .on_invoice(
            1,
            "pay",
            json!({ "method": "boleto", "amount": 33.33, "reference": "B-1" }),
        )
        .expect(200);
    partly
        .on_invoice(0, "refund", merged(why(), json!({ "amount": 10 })))
        .expect(200);
    voided.on_invoice(1, "void", why()).expect(200);
    waiting.change_to(20_000).expect(200);
    waiting.charge(40.0, "next_invoice").expect(201);
    for user in members(app, &seated.id, 3) {
        seat(app, "add", &seated.id, &user).expect(200);
    }
    edit_plan(
        app,
        &moved,
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 12_000 }] }),
    );
    leaving.ask("cancel", why()).expect(200);

    refunded.change_to(2000).expect(200);
    refunded.on_invoice(1, "refund", why()).expect(200);
    lost.on_invoice(1, "void", why()).expect(200);
    stranded
        .ask(
            "cancel",
            merged(why(), json!({ "cancel_at_period_end": false })),
        )
        .expect(200);
    stranded.charge(40.0, "next_invoice").expect(201);
    courted.grant_courtesy(&app.plan_at(1000), 365).expect(200);
    courted.change_to(30_000).expect(200);
    debtor
        .in_back_office("extend", merged(why(), json!({ "days": 3 })))
        .expect(200);
    for _ in 0..2 {
        app.post(
            &format!("/api/v1{}", repeated.subscription_path("refund")),
            why(),
        );
    }
}

/// A tenant with tiers, an add-on, a coupon and usage, one that pauses, and one whose card is declined.
fn add_what_dunlin_calculates(app: &WithGateways) {
    app.post(
        "/coupons",
        json!({ "code": "LAUNCH", "percent": 15, "months": 3 }),
    )
    .expect(201);
    meter(app, "units", "sum", Some("units"));
    meter(app, "visitors", "unique", Some("visitor"));
    let mut price = rich_price();
    price["components"]
        .as_array_mut()
        .unwrap()
        .extend([priced("units", "0.02"), priced("visitors", "1")]);
    let terms = json!({
        "quantity": 7, "items": [{ "key": "storage", "quantity": 2 }], "coupon": "LAUNCH", "billing_profile": profile_in("CA", json!({})),
    });
    let metered = on_plan(app, "metered", price, terms);
    for kind in ["promotional", "prepaid"] {
        app.post(
            &metered.path("/credits"),
            json!({ "kind": kind, "amount": 20, "currency": "BRL" }),
        )
        .expect(201);
    }
    for (id, invoice) in metered.invoices().iter().enumerate() {
        let transfer = Transfer::new(
            id,
            "2028-01-10",
            cents(&invoice["total"]),
            "Metered",
            invoice.text("number"),
        );
        app.upload_statement("", camt(&[transfer])).expect(200);
    }
    use_units(app, &metered, "january");
    let pausing = app.payer("pausing", 10_000);
    pausing.ask("pause", json!({})).expect(200);
    let declined = app.billed_for("sandbox", json!({ "document": null }));
    app.pay(&declined.latest_invoice()).expect(200);
    app.save_method(&declined, "sandbox", "decline");
}

fn use_units(app: &App, tenant: &Tenant, id: &str) {
    let event = json!({ "id": id, "tenant_id": tenant.id, "event": "call", "properties": { "units": 1234, "visitor": id } });
    send(app, [event]).has(json!({ "accepted": 1 }));
}

/// Tax, usage and a change that wait for the next invoice, and what finance staff and operators set up.
fn add_what_waits(app: &WithGateways) {
    let metered = &tenants(app)["metered"];
    let rate = json!({ "name": "GST", "percent": 5, "country": "CA" });
    app.post("/tax-rates", rate).expect(201);
    metered.charge(40.0, "now").data()["invoice"].has(json!({ "tax": 2 }));
    use_units(app, metered, "february");
    app.put(
        &metered.subscription_path("items/seats"),
        json!({ "quantity": 3, "when": "period_end" }),
    )
    .expect(200);
    metered
        .on_invoice(
            0,
            "credit-notes",
            json!({ "amount": 10, "reason": "Outage" }),
        )
        .expect(201);
    app.post(&metered.path("/portal-links"), json!({}))
        .expect(201);
    app.put(
        "/mail-templates/invoice",
        json!({ "subject": { "en": "Your invoice {number}" } }),
    )
    .expect(200);
    app.post("/reports/close", json!({ "month": "2028-01" }))
        .expect(200);
    app.plan(json!({ "slug": "imported" }));
    let file = "name,email,country,plan,paid_until,unpaid_invoice,unpaid_amount,unpaid_issued_on,unpaid_due_on\n\
                Held,held@example.com,BR,imported,2028-03-12,2027/0412,50,2027-10-01,2027-10-15";
    app.import("hold=true", file)
        .has(json!({ "created": 1, "errors": [] }));
}

/// Rows in the tables that the first dump leaves empty, and its missing kinds of job, queued.
fn fill_the_rest(app: &WithGateways, at_asaas: &Tenant) {
    let (stripe, receiver) = (&app.with_stripe.stripe, Receiver::answering(503));
    app.open(
        app.owed(at_asaas)[0]
            .text("page_url")
            .trim_start_matches("https://billing.example.com"),
    )
    .expect(200);
    Reply::to(
        app.request("POST", "/api/v1/archive-records")
            .body("GIF89a"),
    )
    .expect(200);
    app.anonymous().post("/api/v1/webhooks/stripe", json!({}));
    app.login(ADMIN_EMAIL, "a wrong password").expect(401);
    let endpoint = app
        .post(
            "/webhook-endpoints",
            json!({ "url": receiver.url, "events": ["invoice.created"] }),
        )
        .data();
    let charge = json!({ "description": "Set-up", "amount": 25, "currency": "BRL", "when": "now" });
    Reply::to(
        app.request("POST", &at_asaas.path("/charges"))
            .header("idempotency-key", "once")
            .json(&charge),
    )
    .expect(201);
    app.drain();
    receiver.answer(200);
    app.drain_retries();
    app.put(
        &format!("/webhook-endpoints/{}", endpoint.text("id")),
        json!({ "is_active": false }),
    )
    .expect(200);
    let stranger = stripe.request("POST", "/v1/customers", json!({}));
    let subscription = stripe.all("subscription")[0].text("id").to_owned();
    stripe.act(|account| account.set(&subscription, json!({ "status": "past_due" })));
    let reconcile = || {
        app.post(
            "/reconciliations",
            json!({ "gateway": "stripe", "repair": false }),
        )
        .expect(202);
        app.drain();
    };
    reconcile();
    app.post(
        "/stores",
        json!({ "account_id": "acct_1", "email": "shop@example.com" }),
    )
    .expect(201);

    // This one is left half done.
    stripe.fail("GET /v1/invoices", Fault::Refuse(503), usize::MAX);
    reconcile();
    app.run_schedule("stripe-resync");

    for queue in ["gateway", "sync", "maintenance"] {
        app.post(&format!("/queues/{queue}/pause"), json!({}))
            .expect(200);
    }
    let sale = json!({ "id": "pi_1", "status": "succeeded", "currency": "brl", "amount": 2990, "amount_received": 2990 });
    let orphan = stripe::invoice(
        app.database
            .rows("SELECT customer_id FROM gateway_customers WHERE gateway = 'stripe'")[0]
            .text("customer_id"),
        1,
        "paid",
        json!({ "hosted_invoice_url": null }),
    );
    for event in [
        &merged(
            stripe::event("payment_intent.succeeded", 0, sale),
            json!({ "account": "acct_1" }),
        ),
        &stripe::event("customer.created", 0, stranger),
        &stripe::event("invoice.paid", 0, orphan),
    ] {
        stripe::send(app, event).expect(200);
    }
    app.create_tenant(
        "adopted",
        json!({ "gateway": "stripe", "gateway_customer_id": "cus_adopted" }),
    )
    .expect(201);
    let others =
        "apalis.jobs WHERE status <> 'Done' AND job_type NOT IN ('gateway', 'sync', 'maintenance')";
    until("the other queues drain", || {
        (app.database.count(others) == 0).then_some(())
    });
    // No pause can hold it, since the job that enqueues it is on its own queue.
    app.database.execute("UPDATE apalis.jobs SET status = 'Pending', attempts = 0, done_at = NULL WHERE metadata -> 'kind' = 'resync_store'");
    for schedule in ["asaas-sync", "epayco-sync", "prune"] {
        app.post(&format!("/schedules/{schedule}/run"), json!({}))
            .expect(202);
    }
}

#[test]
#[ignore = "writes this version's second dump under tests/released/"]
fn record_release_billing() {
    let mut app = WithGateways::with(
        &[
            &SETTINGS[..],
            &[
                ("DUNLIN_ADOPT_CUSTOMERS", "1"),
                ("DUNLIN_BILLING", "gateway"),
            ],
        ]
        .concat(),
    );
    app.subscriber("stripe", json!({}));
    app.subscriber("epayco", json!({}));
    let at_asaas = app.tenant("asaas", json!({ "gateway": "asaas", "document": CPF }));
    app.pay_at_gateway(&app.owed(&at_asaas)[0]);
    add_what_dunlin_calculates(&app);
    fill_own_invoices(&app);
    add_what_waits(&app);
    fill_the_rest(&app, &at_asaas);
    set_queues(&app, "pause");

    let paths = ["plans", "tenants", "subscriptions", "invoices", "payments"]
        .map(|list| format!("/{list}?per_page=100"));
    let mut paths = Vec::from(paths);
    paths.extend(tenants(&app).values().map(|tenant| tenant.path("")));
    paths.extend(["2028-01", "2028-02"].map(|month| format!("/reports/close?month={month}")));
    let replies = Value::from_iter(paths.iter().map(|path| (path, app.get(path).data())));
    app.with_stripe.app.process.stop();
    app.database.execute("UPDATE apalis.jobs SET lock_by = NULL; DELETE FROM apalis.workers; DELETE FROM apalis.jobs WHERE status = 'Done' AND attempts = 1");
    let (rows, books) = (row_counts(&app.database), app.database.dump());

    app.database.execute("DELETE FROM apalis.jobs");
    app.with_stripe.app.restart("serve");
    set_queues(&app, "resume");
    let recorded = json!({ "rows": rows, "replies": replies, "later_totals": later_totals(&app) });
    let folder = Path::new("tests/released").join(env!("CARGO_PKG_VERSION"));
    assert!(
        !folder.join("billing.sql").exists(),
        "a release is recorded once"
    );
    std::fs::write(folder.join("billing.json"), format!("{recorded:#}\n")).unwrap();
    std::fs::write(folder.join("billing.sql"), books).unwrap();
}
