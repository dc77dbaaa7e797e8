//! One story, told at every gateway.

use crate::support::latam::statuses;
use crate::support::*;

fn live_through(gateway: &str) {
    let app = WithGateways::start();
    let (tenant, owner) = app.owner("ana");
    app.subscribe(&tenant, gateway, json!({})).expect(201);
    let waits_for_payment = ["stripe", "asaas"].contains(&gateway);
    assert_eq!(
        tenant.access(),
        if waits_for_payment { "none" } else { "full" }
    );
    let pay_up = || {
        app.owed(&tenant)
            .iter()
            .for_each(|invoice| app.pay_at_gateway(invoice))
    };
    pay_up();
    tenant
        .subscription()
        .has(json!({ "status": "active", "gateway": gateway, "amount": 100 }));

    app.pass(31);
    if gateway == "manual" {
        pay_up();
    }
    assert_eq!(statuses(&tenant), ["paid", "paid"]);
    assert!(
        tenant
            .subscription()
            .text("current_period_start")
            .starts_with("2028-02-10")
    );

    app.decline_card_of(&tenant);
    app.pass(if gateway == "manual" {
        29 + 7 + 16
    } else {
        29 + 16
    });
    assert_eq!(statuses(&tenant), ["paid", "paid", "overdue"]);
    tenant
        .entitlements()
        .has(json!({ "access": "restricted", "subscription_status": "past_due" }));
    pay_up();
    assert_eq!(
        (tenant.access(), tenant.subscription()["status"].clone()),
        ("full".into(), json!("active"))
    );
    assert_eq!(
        tenant
            .notices()
            .iter()
            .filter(|kind| *kind == "receipt")
            .count(),
        3
    );

    let paid = tenant
        .invoices()
        .into_iter()
        .rfind(|invoice| invoice["status"] == "paid")
        .unwrap();
    let refund = app.post(
        &format!("/invoices/{}/refund", paid.text("id")),
        json!({ "reason": "Goodwill" }),
    );
    if gateway == "epayco" {
        assert!(refund.expect(422).body.to_string().contains("dashboard"));
        app.act(|world| {
            world
                .epayco
                .amend(json!({ "x_cod_transaction_state": "6" }))
        });
    }
    app.settle();
    app.get(&format!("/invoices/{}", paid.text("id")))
        .data()
        .has(json!({ "status": "refunded", "refunded_amount": 100 }));

    let canceled = owner.post(
        &tenant.subscription_path("cancel"),
        json!({ "reason": "Done" }),
    );
    canceled
        .data()
        .has(json!({ "status": "active", "cancel_at_period_end": true }));
    app.pass(5);
    assert_eq!(tenant.access(), "full");
    app.pass(60);
    assert_eq!(
        (tenant.access(), tenant.subscription()["status"].clone()),
        ("none".into(), json!("canceled"))
    );
    assert_eq!(
        tenant
            .payments()
            .iter()
            .filter(|payment| payment["status"] != "failed")
            .count(),
        3
    );
    assert_eq!(app.owed(&tenant), [] as [Value; 0]);
}

#[test]
fn a_tenant_subscribes_renews_fails_recovers_is_refunded_and_leaves_at_stripe() {
    live_through("stripe");
}

#[test]
fn a_tenant_subscribes_renews_fails_recovers_is_refunded_and_leaves_at_asaas() {
    live_through("asaas");
}

#[test]
fn a_tenant_subscribes_renews_fails_recovers_is_refunded_and_leaves_at_epayco() {
    live_through("epayco");
}

#[test]
fn a_tenant_subscribes_renews_fails_recovers_is_refunded_and_leaves_without_a_gateway() {
    live_through("manual");
}
