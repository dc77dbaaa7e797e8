//! Charging saved methods for Dunlin's own invoices.

use crate::support::*;

const INTENTS: &str = "POST /v1/payment_intents";

fn latest_intent(app: &WithGateways) -> String {
    app.stripe()
        .all("payment_intent")
        .last()
        .unwrap()
        .text("id")
        .into()
}

fn cash(app: &WithGateways, gateway: &str) -> i64 {
    app.trial_balance("")
        .remove(&format!("cash:{gateway} BRL"))
        .unwrap_or(0)
}

#[test]
fn each_gateway_collects_a_renewal_and_the_payer_gets_only_a_receipt() {
    for (gateway, fee) in [("stripe", 339), ("asaas", 200), ("epayco", 0)] {
        let app = WithGateways::start();
        let (tenant, _) = app.with_method(gateway, "works");
        tenant
            .subscription()
            .has(json!({ "billing": "dunlin", "gateway": gateway, "status": "active" }));
        let earlier = tenant.notices().len();
        app.pass(31);
        tenant
            .latest_invoice()
            .has(json!({ "status": "paid", "gateway": "manual", "next_attempt_at": null }));
        assert_eq!(tenant.attempts(), ["first succeeded"]);
        assert_eq!(tenant.notices()[earlier..], ["receipt"]);
        assert_eq!(
            app.charges_of_methods(),
            [(gateway, "Invoice INV-2028-000002".into(), 10_000)]
        );
        assert_eq!(cash(&app, gateway), 10_000 - fee);
        assert_eq!(app.drift_at(gateway), json!([]));
    }
}

#[test]
fn a_charge_whose_answer_is_lost_is_found_also_after_stripe_forgets_its_key() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "works");
    app.stripe().fail(INTENTS, Fault::ActThenGarble, 99);
    app.advance(31);
    app.drain();
    assert_eq!(tenant.attempts(), ["first pending"]);
    app.recover();
    app.stripe().forget_keys();
    app.with_stripe.drop_webhooks();
    app.drain_retries();
    assert_eq!(
        (tenant.attempts(), app.stripe().all("payment_intent").len()),
        (vec!["first succeeded".into()], 1)
    );
}

#[test]
fn after_a_500_no_new_key_is_used_and_the_event_pays_once() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "works");
    app.stripe().fail(INTENTS, Fault::ActThenFail, 1);
    app.pass(31);
    tenant.latest_invoice().has(json!({ "status": "paid" }));
    app.drain_retries();
    assert_eq!(
        (
            app.charges_of_methods().len(),
            tenant.payments().len(),
            tenant.balance()
        ),
        (1, 2, [0, 0])
    );
    assert_eq!(app.database.count("operations WHERE status = 'pending'"), 0);
}

#[test]
fn a_card_without_funds_is_tried_on_the_policys_days_and_the_report_says_which_brought_the_money() {
    let app = WithGateways::start();
    let (tenant, method) = app.with_method("stripe", "insufficient_funds");
    app.pass(31);
    tenant.latest_invoice().has(json!({ "next_attempt_at": "2028-02-11T12:00:00Z", "attempts": [{ "decline": "insufficient_funds" }] }));
    let mail = app.mail_to(&tenant.email).pop().unwrap();
    assert!(
        mail.text.contains("funds were not enough")
            && mail.text.contains("We try again on: February 11, 2028"),
        "{}",
        mail.text
    );
    app.pass(2);
    assert_eq!(tenant.attempts(), ["first failed", "retry failed"]);
    app.stripe()
        .act(|account| account.set(&method, json!({ "does": "works" })));
    app.pass(1);
    assert_eq!(
        tenant.attempts(),
        ["first failed", "retry failed", "retry succeeded"]
    );
    json!(app.list("/reports/recovery/retries")).has(json!([
        { "retry_day": 1, "attempts": 1, "recovered": 0 }, { "retry_day": 3, "recovered": 1, "recovered_amount": 100 },
    ]));
    // No failed intent can still be confirmed.
    json!(app.stripe().all("payment_intent")).has(
        json!([{ "status": "canceled" }, { "status": "canceled" }, { "status": "succeeded" }]),
    );
    assert_eq!(app.drift_at("stripe"), json!([]));
}

#[test]
fn a_stolen_card_is_never_tried_again_and_the_other_card_takes_its_place() {
    let app = WithGateways::start();
    let (tenant, stolen) = app.with_method("stripe", "stolen_card");
    app.save_method(&tenant, "stripe", "works");
    app.pass(31);
    assert_eq!(
        tenant.attempts(),
        ["first failed", "other_method succeeded"]
    );
    assert!(!tenant.notices().contains(&"payment_failed".into()));
    app.pass(29);
    assert_eq!(tenant.attempts(), ["first succeeded"]);
    assert_eq!(
        app.stripe()
            .requests(INTENTS)
            .iter()
            .filter(|sent| sent["payment_method"] == stolen)
            .count(),
        1
    );
    json!(app.list(&tenant.path("/payment-methods"))).has(json!([
        { "is_default": true, "last4": "4243", "brand": "visa", "type": "card", "expires": "2030-06-30" }, { "is_usable": false },
    ]));
}

#[test]
fn a_debit_is_not_chased_until_it_fails() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "sepa");
    let earlier = tenant.notices().len();
    app.pass(31);
    app.pass(13);
    assert_eq!(tenant.notices()[earlier..], ["payment_processing"]);
    assert_eq!(
        tenant.on_invoice(1, "collect", json!({})).reason(),
        "invoice_being_paid"
    );
    app.open(tenant.latest_invoice().text("page_url"))
        .says("being processed")
        .lacks("<form");
    let intent = latest_intent(&app);
    app.stripe()
        .act(|account| account.fail_intent(&intent, "debit_disputed"));
    app.settle();
    app.pass(2);
    // Only a lack of funds is worth another debit.
    assert_eq!(tenant.attempts(), ["first failed"]);
    assert_eq!(tenant.notices()[earlier + 1], "payment_failed");
    assert!(
        !tenant.latest_invoice()["dunning"]
            .as_array()
            .unwrap()
            .is_empty()
    );
}

#[test]
fn a_debit_that_comes_back_is_owed_again_and_is_no_chargeback() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "ach");
    app.pass(31);
    let intent = latest_intent(&app);
    app.stripe().act(|account| account.succeed_intent(&intent));
    app.pass(3);
    assert_eq!(
        (tenant.balance(), cash(&app, "stripe")),
        ([0, 0], 10_000 - 339)
    );
    app.stripe().act(|account| account.return_debit(&intent));
    app.settle();
    assert_eq!(
        (tenant.balance(), cash(&app, "stripe"), tenant.access()),
        ([10_000, 0], -339, "full".into())
    );
    assert_eq!(tenant.notices().last().unwrap(), "payment_reversed");
    assert_eq!(app.list("/disputes").len(), 0);
    assert_eq!(app.drift_at("stripe"), json!([]));
}

#[test]
fn an_amount_under_the_minimum_waits_for_the_next_invoice_and_is_not_chased() {
    for (gateway, small) in [("stripe", 30), ("asaas", 499)] {
        let app = WithGateways::start();
        let (tenant, _) = app.with_method(gateway, "works");
        tenant.charge(small as f64 / 100.0, "now").expect(201);
        app.pass(30);
        tenant.latest_invoice().has(json!({ "status": "open", "attempts": [], "dunning": [], "waits_for_next_invoice": true }));
        assert_eq!(
            tenant.on_invoice(1, "collect", json!({})).reason(),
            "below_minimum"
        );
        app.pass(1);
        assert_eq!(
            app.charges_of_methods(),
            [(
                gateway,
                "Invoice INV-2028-000003, INV-2028-000002".into(),
                10_000 + small
            )]
        );
        assert_eq!(tenant.balance(), [0, 0]);
    }
}

#[test]
fn asaas_charges_once_whichever_answer_is_lost() {
    for request in ["POST /v3/payments", "/payWithCreditCard"] {
        let app = WithGateways::start();
        let (tenant, _) = app.with_method("asaas", "works");
        app.fail_once(request, Fault::ActThenFail);
        app.advance(31);
        app.drain_retries();
        assert_eq!(
            (
                tenant.attempts(),
                app.act(|world| world.asaas.all("payment").len())
            ),
            (vec!["first succeeded".into()], 1)
        );
        app.settle();
        assert_eq!(tenant.balance(), [0, 0]);
    }
}

#[test]
fn a_card_that_asaas_holds_for_risk_is_not_tried_meanwhile_and_then_fails_once() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("asaas", "risky");
    app.pass(31);
    app.pass(2);
    assert_eq!(tenant.attempts(), ["first processing"]);
    app.act(|world| {
        let held = world.asaas.all("payment").remove(0);
        world.asaas.change(
            held.text("id"),
            json!({ "status": "PENDING" }),
            "PAYMENT_REPROVED_BY_RISK_ANALYSIS",
            world.now,
        )
    });
    app.settle();
    assert_eq!(tenant.attempts(), ["first failed"]);
    json!(tenant.payments()).has(json!([{ "status": "succeeded" }, { "status": "failed" }]));
}

#[test]
fn a_decline_at_asaas_or_within_epaycos_success_is_a_failed_attempt() {
    for gateway in ["asaas", "epayco"] {
        let app = WithGateways::start();
        let (tenant, _) = app.with_method(gateway, "declines");
        app.pass(31);
        tenant.latest_invoice().has(json!({ "status": "open", "attempts": [{ "status": "failed", "decline": "declined" }] }));
        tenant.on_invoice(1, "collect", json!({})).expect(402);
        app.save_method(&tenant, gateway, "works");
        assert_eq!(
            tenant.attempts(),
            ["first failed", "request failed", "new_method succeeded"]
        );
    }
}

#[test]
fn where_epayco_cannot_say_what_it_did_staff_are_told_and_a_late_confirmation_pays() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("epayco", "works");
    app.act(|world| world.epayco.is_list_empty = true);
    app.fail_once("/charge/create", Fault::ActThenFail);
    app.advance(31);
    app.drain_retries();
    let (_, confirmations) = app.drop_webhooks();
    app.pass(15);
    assert_eq!(
        (tenant.attempts(), tenant.access()),
        (vec!["first unknown".into()], "full".into())
    );
    assert_eq!(
        app.mail_to(ADMIN_EMAIL).pop().unwrap().kind,
        "attempt_unresolved"
    );
    Session::sign_in(&app, ADMIN_EMAIL)
        .get("/console")
        .says("a charge may have gone through");
    assert_eq!(
        app.join(&tenant.email)
            .post(
                &format!("/invoices/{}/collect", tenant.latest_invoice().text("id")),
                json!({})
            )
            .reason(),
        "attempt_unresolved"
    );
    app.send_epayco("POST", &confirmations[0]).expect(200);
    app.drain();
    assert_eq!(
        (tenant.attempts(), app.charges_of_methods().len()),
        (vec!["first succeeded".into()], 1)
    );
}

#[test]
fn an_unknown_charge_blocks_any_other_until_staff_say_that_it_was_not_made() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("epayco", "works");
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    app.fail_once("/charge/create", Fault::Refuse(504));
    app.advance(31);
    app.drain_retries();
    assert_eq!(
        tenant.on_invoice(1, "collect", json!({})).reason(),
        "attempt_unresolved"
    );
    let path = format!(
        "/attempts/{}/dismiss",
        tenant.latest_invoice()["attempts"][0].text("id")
    );
    app.post(&path, json!({})).expect(200);
    app.drain();
    assert_eq!(tenant.attempts(), ["first canceled", "first succeeded"]);
    assert_eq!(app.post(&path, json!({})).reason(), "attempt_not_unknown");

    app.fail_once("/charge/create", Fault::Refuse(504));
    std::thread::scope(|scope| {
        scope.spawn(|| tenant.change_to(30_000).expect(202));
        until("the upgrade is in doubt", || {
            app.database.skip_backoff();
            (app.database.count("attempts WHERE status = 'unknown'") == 1).then_some(())
        });
    });
    assert_eq!(tenant.change_to(30_000).reason(), "attempt_unresolved");
    console.act(&tenant.console_page(), "It was not charged", &[]);
    tenant.change_to(30_000).expect(200);
}

#[test]
fn while_epayco_is_down_a_charge_fails_for_certain_and_is_retried() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("epayco", "works");
    app.fail_once("/auth/login", Fault::Refuse(503));
    app.pass(31);
    assert_eq!(tenant.notices().last().unwrap(), "invoice");
    app.pass(1);
    assert_eq!(tenant.attempts(), ["first failed", "retry succeeded"]);
}

#[test]
fn a_token_that_epayco_refuses_is_not_saved() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("epayco", "works");
    app.fail_once("/add/token", Fault::Refuse(400));
    assert!(
        app.post(
            &tenant.path("/payment-methods"),
            json!({ "gateway": "epayco", "gateway_method_id": "wrong" })
        )
        .status
            >= 400
    );
    assert_eq!(app.list(&tenant.path("/payment-methods")).len(), 1);
}

#[test]
fn a_process_that_dies_before_it_hears_of_its_charge_does_not_charge_again() {
    for (gateway, request) in [
        ("stripe", INTENTS),
        ("asaas", "/payWithCreditCard"),
        ("epayco", "/charge/create"),
    ] {
        let mut app = WithGateways::start();
        let id = app.with_method(gateway, "works").0.id;
        assert!(app.kill_during(request, |client| {
            drop(
                client
                    .request("POST", "/sandbox/clock")
                    .json(&json!({ "advance_days": 31 }))
                    .send(),
            )
        }));
        app.drain_retries();
        assert_eq!(
            (
                app.tenant_with_id(&id).attempts(),
                app.charges_of_methods().len()
            ),
            (vec!["first succeeded".into()], 1)
        );
    }
}

#[test]
fn a_planted_double_charge_is_caught_and_becomes_credit() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "works");
    app.pass(31);
    assert_eq!(app.double_charges(), []);
    app.stripe().request(
        "POST",
        "/v1/payment_intents",
        app.stripe().requests(INTENTS).remove(0),
    );
    assert_eq!(
        app.double_charges(),
        [("Invoice INV-2028-000002".into(), 10_000)]
    );
    app.with_stripe.drop_webhooks();
    app.drift_at("stripe")
        .has(json!([{ "object_type": "payment", "field": "exists" }]));
    app.run_schedule("stripe-resync");
    assert_eq!(tenant.balance(), [0, 10_000]);
    assert_eq!(app.mail_to(ADMIN_EMAIL).pop().unwrap().kind, "paid_twice");
}

#[test]
fn a_refund_goes_through_the_gateway_and_one_that_is_made_there_gets_its_credit_note() {
    for gateway in ["stripe", "asaas"] {
        let app = WithGateways::start();
        let (tenant, _) = app.with_method(gateway, "works");
        app.pass(31);
        let (before, payment) = (cash(&app, gateway), tenant.payments().pop().unwrap());
        tenant
            .on_invoice(1, "refund", json!({ "amount": 30, "reason": "An outage" }))
            .expect(200);
        let id = payment.text("gateway_payment_id");
        match gateway {
            "stripe" => app.stripe().request(
                "POST",
                "/v1/refunds",
                json!({ "payment_intent": id, "amount": 2000 }),
            ),
            _ => app
                .act(|world| {
                    world.asaas.route(
                        "POST",
                        &["payments", id, "refund"],
                        json!({ "value": 20 }),
                        world.now,
                    )
                })
                .unwrap(),
        };
        app.settle();
        tenant.latest_invoice().has(json!({
            "refunded_amount": 50, "credit_notes": [{ "amount": 30 }, { "amount": 20 }], "refunds": [{ "status": "succeeded" }, { "status": "succeeded" }],
        }));
        assert_eq!(cash(&app, gateway), before - 5000);
        assert_eq!(app.drift_at(gateway), json!([]));
    }
}

#[test]
fn a_refund_that_comes_back_stays_as_credit() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "works");
    app.pass(31);
    tenant
        .on_invoice(1, "refund", json!({ "amount": 30, "reason": "An outage" }))
        .expect(200);
    let refund = app.stripe().all("refund").remove(0);
    app.stripe()
        .act(|account| account.fail_refund(refund.text("id")));
    app.settle();
    assert_eq!(
        (tenant.balance(), cash(&app, "stripe")),
        ([0, 3000], 10_000 - 339)
    );
    app.post(
        &tenant.path("/credit-refunds"),
        json!({ "currency": "BRL", "reason": "Again" }),
    )
    .expect(200);
    app.settle();
    assert_eq!(
        (tenant.balance(), cash(&app, "stripe")),
        ([0, 0], 7000 - 339)
    );
}

#[test]
fn a_chargeback_blocks_access_takes_the_cash_and_stops_further_charges() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "works");
    app.pass(31);
    let intent = latest_intent(&app);
    app.stripe()
        .act(|account| account.dispute(&intent, "needs_response"));
    app.settle();
    assert_eq!(
        (tenant.access(), cash(&app, "stripe")),
        ("none".into(), -339)
    );
    json!(app.list("/disputes")).has(json!([{ "amount": 100 }]));
    app.pass(29);
    assert_eq!(tenant.attempts(), [""; 0]);
    app.post(&tenant.path("/reactivate"), json!({})).expect(200);
    app.settle();
    assert_eq!(tenant.attempts(), ["first succeeded"]);
}

#[test]
fn another_customers_method_cannot_be_adopted() {
    let app = WithGateways::start();
    let tenant = app.billed_for("stripe", json!({}));
    let foreign = app
        .stripe()
        .act(|account| account.add_method(&json!("cus_other"), "works"));
    let reply = app.post(
        &tenant.path("/payment-methods"),
        json!({ "gateway": "stripe", "gateway_method_id": foreign }),
    );
    assert!(
        reply.status >= 400 && reply.body.to_string().contains("has no card"),
        "{}",
        reply.body
    );
    assert_eq!(app.list(&tenant.path("/payment-methods")).len(), 0);
}

#[test]
fn a_card_that_is_removed_while_its_gateway_is_down_is_not_charged_afterwards() {
    for gateway in ["stripe", "asaas"] {
        let app = WithGateways::start();
        let (tenant, _) = app.with_method(gateway, "works");
        app.stripe().fail(INTENTS, Fault::Refuse(503), 99);
        (0..9).for_each(|_| app.fail_once("/payWithCreditCard", Fault::Refuse(503)));
        app.advance(31);
        let card = app.list(&tenant.path("/payment-methods")).remove(0);
        app.delete(&tenant.path(&format!("/payment-methods/{}", card.text("id"))))
            .expect(204);
        app.recover();
        app.drain_retries();
        app.settle();
        assert_eq!(
            (tenant.attempts(), app.charges_of_methods()),
            (vec!["first canceled".into()], vec![])
        );
        assert_eq!(tenant.notices().last().unwrap(), "invoice");
    }
}
