use crate::support::*;

#[test]
fn of_two_snapshots_from_one_second_the_fetched_object_wins_whichever_id_is_higher() {
    let app = WithStripe::start();
    for (slug, [first_id, last_id]) in [("one", ["evt_a", "evt_b"]), ("two", ["evt_d", "evt_c"])] {
        let tenant = app.subscriber(slug, json!({}));
        app.pass(1);
        let id = app.at_stripe(&tenant).text("id").to_owned();
        for status in ["paused", "past_due"] {
            app.stripe.act(|account| {
                account.change(
                    &id,
                    json!({ "status": status }),
                    "customer.subscription.updated",
                )
            });
        }
        let events = app.drop_webhooks();
        app.deliver(&[
            &merged(events[1].clone(), json!({ "id": last_id })),
            &merged(events[0].clone(), json!({ "id": first_id })),
        ]);
        assert_eq!(tenant.subscription()["status"], "past_due");
    }
}

#[test]
fn a_paused_subscription_gives_no_access_until_it_is_resumed() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    let id = app.at_stripe(&tenant).text("id").to_owned();
    for (status, event, access) in [("paused", "paused", "none"), ("active", "resumed", "full")] {
        app.stripe.act(|account| {
            account.change(
                &id,
                json!({ "status": status }),
                &format!("customer.subscription.{event}"),
            )
        });
        app.pass(1);
        assert_eq!(tenant.access(), access);
    }
}

#[test]
fn an_invoice_event_alone_brings_all_its_lines_its_payment_and_the_fee() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    for _ in 0..12 {
        tenant.charge(1.0, "next_invoice").expect(201);
    }
    app.stripe.act(|account| account.advance(31));
    let paid = app
        .drop_webhooks()
        .into_iter()
        .find(|event| event["type"] == "invoice.paid")
        .unwrap();
    app.deliver(&[&paid]);
    assert_eq!(tenant.invoices()[1]["items"].as_array().unwrap().len(), 13);
    let payment = tenant.payments().pop().unwrap();
    payment.has(json!({ "amount": 511.9, "fee": 15.74 }));
    assert!(payment.text("gateway_payment_id").starts_with("pi_"));
    assert_eq!(tenant.payments().len(), 2);
}

#[test]
fn a_payment_that_is_processing_is_neither_chased_nor_recorded_again() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    app.set_card(&tenant, Card::Declines);
    app.pass(31);
    app.pass(1);
    app.pay_latest(&tenant, Card::Slow);
    app.pass(10);
    assert_eq!(tenant.invoices()[1]["dunning"], json!([]));
    tenant
        .on_invoice(1, "pay", json!({ "method": "pix" }))
        .refused(409, "CONFLICT");
    app.pay_latest(&tenant, Card::Declines);
    app.pass(1);
    assert_eq!(tenant.invoices()[1]["dunning"].as_array().unwrap().len(), 2);
}

#[test]
fn a_dispute_but_not_an_inquiry_suspends_until_staff_reactivate() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    let dispute = app.stripe.act(|account| {
        account.dispute(
            tenant.payments()[0].text("gateway_payment_id"),
            "warning_needs_response",
        )
    });
    let access_at = |status| {
        app.stripe.act(|account| {
            account.change(
                &dispute,
                json!({ "status": status }),
                "charge.dispute.updated",
            )
        });
        app.pass(1);
        tenant.access()
    };
    assert_eq!(
        ["warning_under_review", "needs_response", "lost"].map(access_at),
        ["full", "none", "none"]
    );
    tenant.entitlements()["holds"].has(json!([{ "kind": "chargeback" }]));
    app.post(&tenant.path("/reactivate"), json!({})).expect(200);
    assert_eq!(access_at("won"), "full");
    json!(app.database.rows("SELECT * FROM disputes"))
        .has(json!([{ "status": "won", "amount": 49_990 }]));
}

#[test]
fn a_dispute_of_a_payment_that_was_never_announced_still_finds_its_tenant() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    app.stripe.act(|account| account.advance(31));
    let intent = app.stripe.all("payment_intent")[1].text("id").to_owned();
    app.stripe
        .act(|account| account.dispute(&intent, "needs_response"));
    app.deliver(&[&app.drop_webhooks().pop().unwrap()]);
    assert_eq!(
        (tenant.access().as_str(), tenant.payments().len()),
        ("none", 2)
    );
    app.list("/events?type=charge.dispute.created")[0]
        .has(json!({ "status": "applied", "tenant_id": tenant.id }));
}
