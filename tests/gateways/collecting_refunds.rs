//! Money that goes back after a gateway has collected it for Dunlin.

use super::collecting::{cash, latest_intent};
use crate::support::*;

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
