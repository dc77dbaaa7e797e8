//! Charging saved methods for Dunlin's own invoices.

use crate::support::*;

pub const INTENTS: &str = "POST /v1/payment_intents";

pub fn latest_intent(app: &WithGateways) -> String {
    app.stripe()
        .all("payment_intent")
        .last()
        .unwrap()
        .text("id")
        .into()
}

pub fn cash(app: &WithGateways, gateway: &str) -> i64 {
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
