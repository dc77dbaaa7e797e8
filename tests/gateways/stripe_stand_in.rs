//! The client against a stand-in for Stripe that others wrote. See `docs/testing.md`.

use crate::support::*;

#[test]
#[ignore = "needs DUNLIN_STRIPE_STAND_IN"]
fn an_independent_stand_in_takes_customers_prices_subscriptions_seats_refunds_and_a_resync() {
    let base = format!(
        "{}/worlds/{}",
        std::env::var("DUNLIN_STRIPE_STAND_IN").unwrap(),
        uuid::Uuid::now_v7().simple()
    );
    let settings = [
        ("STRIPE_SECRET_KEY", "sk_test_any"),
        ("STRIPE_API_BASE", &base),
        ("DUNLIN_SIGNUP", "1"),
    ];
    let app = App::launch("serve", database::Database::sandbox(), &settings);
    let stripe = Client::new(&base).with_token("sk_test_any");
    let post = |path: String, form: String| {
        let request = stripe
            .page("POST", &path)
            .header("content-type", "application/x-www-form-urlencoded");
        Reply::to(request.body(form)).expect(200).body
    };
    let plan = app.plan(
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 2500, "per_seat": true }] }),
    );
    let created = app
        .post(
            "/api/tenants",
            json!({ "name": "Acme", "email": "acme@example.com" }),
        )
        .expect(201)
        .body;
    let (tenant, customer) = (
        app.tenant_with_id(created.text("id")),
        created.text("stripe_customer_id"),
    );
    // Unlike Stripe, it makes no subscription for a customer who has no card, and then charges it at once.
    let card = post(
        "/v1/payment_methods".into(),
        "type=card&card[token]=tok_visa".into(),
    );
    post(
        format!("/v1/payment_methods/{}/attach", card.text("id")),
        format!("customer={customer}"),
    );
    post(
        format!("/v1/customers/{customer}"),
        format!(
            "invoice_settings[default_payment_method]={}",
            card.text("id")
        ),
    );
    app.post(
        &tenant.path("/subscriptions"),
        json!({ "plan_id": plan, "gateway": "stripe", "quantity": 3 }),
    )
    .expect(201);
    tenant
        .subscription()
        .has(json!({ "status": "active", "quantity": 3, "amount": 75 }));

    app.run_schedule("stripe-resync");
    assert_eq!(tenant.access(), "full");
    assert!(app.database.count("events WHERE status = 'applied'") > 0);
    assert_eq!(app.database.count("events WHERE status = 'failed'"), 0);

    app.post("/api/seats/sync", json!({ "tenant_id": tenant.id }))
        .expect(200);
    tenant
        .subscription()
        .has(json!({ "quantity": 1, "amount": 25 }));
    // Nor does it say which charge paid an invoice.
    let charge = Reply::to(stripe.page("GET", "/v1/charges")).body["data"][0].clone();
    let link = json!({ "id": "inpay_1", "invoice": tenant.invoices()[0]["stripe_invoice_id"], "amount_paid": 7500, "payment": { "charge": charge["id"] } });
    app.deliver(&[&stripe::event("invoice_payment.paid", 0, link)]);
    tenant
        .on_invoice(0, "refund", json!({ "amount": 10, "reason": "An outage." }))
        .expect(200);
    tenant.invoices()[0].has(json!({ "status": "refunded", "refunded_amount": 10 }));
    tenant
        .ask(
            "cancel",
            json!({ "reason": "Left.", "cancel_at_period_end": false }),
        )
        .expect(200);
    tenant.subscription().has(json!({ "status": "canceled" }));
}
