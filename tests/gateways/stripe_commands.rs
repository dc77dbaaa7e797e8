use crate::support::*;

fn priced(app: &App, price: i64, units: i64) -> String {
    app.plan(json!({ "public": true,
        "prices": [{ "billing_cycle": "monthly", "price": price }, { "billing_cycle": "yearly", "price": price * 10 }],
        "features": [{ "key": "max_units", "value": units.to_string(), "type": "integer" }] }))
}

fn units(tenant: &Tenant) -> Value {
    tenant.entitlements()["features"]["max_units"].clone()
}

#[test]
fn a_change_of_plan_charges_what_its_preview_said() {
    let app = WithStripe::start();
    let (tenant, dearer) = (
        app.subscriber("aurora", json!({ "plan_id": priced(&app, 31_000, 1) })),
        priced(&app, 62_000, 2),
    );
    app.pass(10);
    for (change, amount) in [
        (json!({ "plan_id": dearer }), 210),
        (
            json!({ "plan_id": dearer, "billing_cycle": "yearly" }),
            5780,
        ),
    ] {
        let preview = tenant.ask("change-plan/preview", change.clone()).data();
        preview.has(json!({ "prorate_amount": amount, "billed_now": true }));
        let changed = tenant
            .ask(
                "change-plan",
                merged(
                    change,
                    json!({ "proration_date": preview["proration_date"] }),
                ),
            )
            .expect(200)
            .data();
        changed.has(json!({ "plan": { "id": dearer }, "prorate_amount": amount, "lines": preview["lines"] }));
        tenant
            .invoices()
            .pop()
            .unwrap()
            .has(json!({ "kind": "change", "status": "paid", "amount": amount }));
    }
    assert_eq!(
        (units(&tenant), &tenant.subscription()["current_period_end"]),
        (json!(2), &json!("2029-01-20T11:59:59Z"))
    );
    app.settle();
    app.list("/audit-logs?entity_type=subscription&action=updated")[0]
        .has(json!({ "user": { "email": ADMIN_EMAIL } }));
    app.assert_no_drift();
}

#[test]
fn when_the_payment_for_an_upgrade_fails_the_old_plans_features_remain() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({ "plan_id": priced(&app, 1000, 1) }));
    app.set_card(&tenant, Card::Declines);
    let refusal = tenant
        .ask("change-plan", json!({ "plan_id": priced(&app, 9000, 2) }))
        .refused(402, "PAYMENT_DECLINED");
    assert!(refusal.contains("card was declined"));
    app.settle();
    assert_eq!(units(&tenant), 1);
    json!(tenant.invoices()).has(json!([{ "status": "paid" }, { "status": "void" }]));
    assert_eq!(tenant.notices(), ["invoice", "receipt"]);
    assert_eq!(app.mail_to(ADMIN_EMAIL).len(), 0);
}

#[test]
fn a_new_version_is_billed_and_gives_its_features_from_the_next_renewal() {
    let app = WithStripe::start();
    let plan = priced(&app, 1000, 1);
    let tenant = app.subscriber("aurora", json!({ "plan_id": plan }));
    let features = |units: &str| json!([{ "key": "max_units", "value": units, "type": "integer" }]);
    app.put(&format!("/plans/{plan}"), json!({ "prices": [{ "billing_cycle": "monthly", "price": 2000 }], "features": features("2") })).expect(200);
    app.settle();
    tenant.subscription()["plan"].has(json!({ "version": 1, "next_version": 2 }));
    assert_eq!(
        (units(&tenant), tenant.notices().pop().unwrap()),
        (json!(1), "plan_changing".into())
    );
    app.pass(31);
    assert_eq!(
        (units(&tenant), tenant.totals()),
        (json!(2), vec![10.0, 20.0])
    );

    app.put(
        &format!("/plans/{plan}"),
        json!({ "features": features("3") }),
    )
    .expect(200);
    app.settle();
    app.pass(29);
    assert_eq!(
        (units(&tenant), app.stripe.all("price").len()),
        (json!(3), 2)
    );
    app.post(&format!("/plans/{plan}/deactivate"), json!({}))
        .expect(200);
    app.settle();
    assert_eq!(tenant.notices().pop().unwrap(), "plan_retired");
    app.pass(31);
    assert_eq!(
        (tenant.access().as_str(), tenant.totals().len()),
        ("none", 3)
    );
}

#[test]
fn charges_credit_and_discounts_end_up_on_stripes_invoices() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({ "plan_id": priced(&app, 10_000, 1) }));
    tenant
        .charge(50.0, "now")
        .expect(201)
        .data()
        .has(json!({ "invoice": { "gateway": "stripe", "kind": "one_off", "amount": 50 } }));
    tenant.charge(7.0, "next_invoice").expect(201);
    tenant.charge(-2.0, "now").expect(201);
    let discount = tenant.subscription_path("discount");
    app.put(&discount, json!({ "percent": 12.5, "periods": 3 }))
        .expect(200)
        .data()
        .has(json!({ "discount": { "percent": 12.5, "periods": 3 } }));
    app.stripe.all("coupon")[0].has(json!({ "duration": "repeating", "duration_in_months": 3 }));
    app.pass(31);
    tenant.invoices()[2].has(json!({ "subtotal": 105, "discount": 12.5, "amount": 92.5 }));
    assert_eq!(
        app.delete(&discount).expect(200).data()["discount"],
        Value::Null
    );
    app.pass(29);
    assert_eq!(tenant.totals()[3], 100.0);
}

#[test]
fn cancelling_and_resuming_work_also_on_a_date_that_the_portal_set() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    tenant.ask("cancel", json!({ "reason": "Too dear" })).expect(200).data().has(json!({ "status": "active", "cancel_at_period_end": true, "cancel_reason": "Too dear" }));
    tenant
        .ask("resume", json!({}))
        .expect(200)
        .data()
        .has(json!({ "effective_cancel_date": null }));
    app.pass(1);

    let id = app.at_stripe(&tenant).text("id").to_owned();
    app.stripe.act(|account| {
        account.change(
            &id,
            json!({ "cancel_at": stripe::START + 20 * 86_400 }),
            "customer.subscription.updated",
        )
    });
    app.settle();
    tenant.subscription().has(
        json!({ "cancel_at_period_end": false, "effective_cancel_date": "2028-01-30T11:59:59Z" }),
    );
    tenant.ask("resume", json!({})).expect(200);
    assert_eq!(app.at_stripe(&tenant)["cancel_at"], Value::Null);

    app.post(&tenant.path("/cancel"), json!({ "reason": "Closed" }))
        .expect(200);
    assert_eq!(
        (
            app.at_stripe(&tenant).text("status"),
            tenant.access().as_str()
        ),
        ("canceled", "none")
    );
}

#[test]
fn an_overdue_invoice_is_voided_paid_elsewhere_or_ends_in_dunnings_cancel() {
    let app = WithStripe::start();
    app.post(
        "/dunning-policies",
        json!({ "days_overdue": 20, "action": "cancel_subscription", "is_active": true }),
    )
    .expect(201);
    let [voided, paid, left] =
        ["voided", "paid", "left"].map(|slug| app.subscriber(slug, json!({})));
    [&voided, &paid, &left]
        .into_iter()
        .for_each(|tenant| app.set_card(tenant, Card::Declines));
    app.pass(31);
    app.pass(16);
    assert_eq!(paid.access(), "restricted");
    voided
        .on_invoice(1, "void", json!({ "reason": "Goodwill" }))
        .expect(200)
        .data()
        .has(json!({ "status": "void", "void_reason": "Goodwill" }));
    assert_eq!(
        paid.on_invoice(1, "pay", json!({ "method": "pix", "amount": 1 }))
            .bad_fields(),
        ["amount"]
    );
    paid.on_invoice(1, "pay", json!({ "method": "pix", "reference": "E2E-1" }))
        .expect(200);
    app.pass(5);
    paid.payments()
        .pop()
        .unwrap()
        .has(json!({ "amount": 499.9, "method": "pix", "reference": "E2E-1" }));
    assert_eq!(
        [&voided, &paid, &left].map(Tenant::access),
        ["full", "full", "none"]
    );
    assert_eq!(
        (
            app.at_stripe(&left).text("status"),
            left.notices().pop().unwrap().as_str()
        ),
        ("canceled", "canceled")
    );

    assert_eq!(
        paid.on_invoice(1, "refund", json!({ "reason": "Sent back by Pix" }))
            .data()["refunded_amount"],
        499.9
    );
    assert_eq!(app.stripe.all("refund").len(), 0);
    app.assert_no_drift();
}

#[test]
fn refunds_count_once_however_they_come_back_and_one_that_fails_can_be_made_again() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({ "plan_id": priced(&app, 10_000, 1) }));
    let refunded = || tenant.invoices()[0]["refunded_amount"].clone();
    tenant
        .on_invoice(0, "refund", json!({ "amount": 20, "reason": "Outage" }))
        .expect(200)
        .data()
        .has(json!({ "refunded_amount": 20, "refund_reason": "Outage" }));
    app.stripe.request(
        "POST",
        "/v1/refunds",
        json!({ "payment_intent": tenant.payments()[0]["gateway_payment_id"], "amount": 3000 }),
    );
    let events = app.drop_webhooks();
    for event in events.iter().rev().chain(&events) {
        app.deliver(&[&stripe::twin(event)]);
    }
    assert_eq!(refunded(), 50.0);
    assert_eq!(tenant.invoices()[0]["refunds"].as_array().unwrap().len(), 2);

    let second = app.stripe.all("refund")[1].text("id").to_owned();
    app.stripe.act(|account| account.fail_refund(&second));
    app.settle();
    assert_eq!(refunded(), 20.0);
    tenant
        .on_invoice(0, "refund", json!({ "reason": "The rest" }))
        .expect(200);
    app.settle();
    assert_eq!(
        (refunded(), &app.stripe.all("charge")[0]["amount_refunded"]),
        (json!(100.0), &json!(10_000))
    );
    app.assert_no_drift();
}

#[test]
fn cancelling_at_once_bills_the_charges_that_waited_for_the_next_invoice() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    tenant.charge(50.0, "next_invoice").data();
    tenant
        .ask(
            "cancel",
            json!({ "reason": "Bye", "cancel_at_period_end": false }),
        )
        .expect(200);
    app.settle();
    assert_eq!(tenant.totals(), [499.9, 50.0]);
    app.at_stripe(&tenant)
        .has(json!({ "cancellation_details": { "comment": "Bye" } }));
}

#[test]
fn a_slow_reply_is_not_taken_for_older_than_the_one_before_it() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    app.stripe.fail("GET /v1/subscriptions/", Fault::Late, 1);
    let dearer = app.plan_at(90_000);
    tenant
        .ask("change-plan", json!({ "plan_id": dearer }))
        .expect(200);
    tenant.subscription().has(json!({ "amount": 900 }));
}
