//! Choosing a gateway, and moving to another way to pay.

use crate::support::latam::statuses;
use crate::support::*;

fn move_to(tenant: &Tenant, owner: &Client, choice: Value) -> Reply {
    owner.post(&tenant.subscription_path("payment-method"), choice)
}

#[test]
fn a_failing_card_moves_to_pix_without_paying_twice_or_losing_access() {
    let app = WithGateways::start();
    let subscribers =
        ["stripe", "asaas", "epayco"].map(|gateway| app.subscriber(gateway, json!({})));
    subscribers
        .iter()
        .for_each(|(tenant, _)| app.decline_card_of(tenant));
    app.pass(31 + 16);
    for (tenant, owner) in &subscribers {
        let old = tenant.subscription();
        let new = move_to(tenant, owner, json!({ "method": "pix" })).data();
        new.has(json!({ "gateway": "asaas", "status": "incomplete", "replaces_id": old["id"], "amount": 100 }));
        assert_eq!(
            move_to(tenant, owner, json!({ "method": "pix" })).data()["id"],
            new["id"]
        );
        assert_eq!(
            (tenant.access(), app.owed(tenant).len()),
            ("restricted".into(), 2)
        );

        app.pay_at_gateway(
            app.owed(tenant)
                .iter()
                .find(|invoice| invoice["subscription"]["id"] == new["id"])
                .unwrap(),
        );
        tenant.subscription().has(json!({ "id": new["id"], "status": "active", "current_period_start": old["current_period_start"] }));
        assert_eq!(
            (tenant.access(), app.owed(tenant).len()),
            ("full".into(), 0)
        );
        app.get(&format!("/subscriptions/{}", old.text("id")))
            .data()
            .has(json!({ "status": "canceled" }));
    }
    app.pass(13);
    for (tenant, _) in &subscribers {
        Value::from(app.owed(tenant))
            .has(json!([{ "due_date": "2028-03-10", "gateway": "asaas" }]));
    }
}

#[test]
fn whichever_of_the_two_is_paid_first_ends_the_other() {
    let app = WithGateways::start();
    let ((early, owner), (idle, other)) = (
        app.subscriber("stripe", json!({})),
        app.subscriber("asaas", json!({})),
    );
    app.pass(10);
    move_to(&early, &owner, json!({ "method": "pix" })).expect(200);
    move_to(&idle, &other, json!({ "method": "boleto" })).expect(200);
    move_to(&idle, &other, json!({ "gateway": "stripe" })).refused(409, "CONFLICT");
    app.pay_at_gateway(&app.owed(&early)[0]);
    early
        .subscription()
        .has(json!({ "gateway": "stripe", "cancel_at_period_end": true }));

    app.pass(22);
    early
        .subscription()
        .has(json!({ "gateway": "asaas", "status": "active" }));
    assert_eq!(statuses(&early), ["paid", "paid"]);
    Value::from(idle.all("subscriptions"))
        .has(json!([{ "status": "active" }, { "status": "incomplete_expired" }]));
    assert_eq!((app.owed(&idle).len(), idle.payments().len()), (0, 2));
}

#[test]
fn staff_move_a_tenant_off_its_gateway_and_an_unpaid_choice_can_be_changed() {
    let app = WithGateways::start();
    let (tenant, owner) = app.owner("ana");
    app.subscribe(&tenant, "asaas", json!({ "method": "boleto" }))
        .expect(201);
    move_to(&tenant, &owner, json!({ "method": "credit_card" })).expect(200);
    assert_eq!(app.owed(&tenant).len(), 1);
    app.pay_at_gateway(&app.owed(&tenant)[0]);

    assert_eq!(
        move_to(&tenant, &owner, json!({ "gateway": "manual" })).bad_fields(),
        ["gateway"]
    );
    move_to(&tenant, &app, json!({ "gateway": "manual" }))
        .data()
        .has(json!({ "status": "incomplete" }));
    app.pay_at_gateway(&app.owed(&tenant)[0]);
    app.pass(32);
    tenant
        .subscription()
        .has(json!({ "gateway": "manual", "status": "active" }));
    assert_eq!(tenant.payments().len(), 2);
}

#[test]
fn the_default_gateway_changes_while_dunlin_runs() {
    let app = WithGateways::start();
    let shown = || {
        app.anonymous()
            .get("/api/v1/config/payment-gateway")
            .expect(200)
            .body
    };
    shown().has(json!({ "default_payment_gateway": "asaas", "available_methods": ["credit_card", "boleto", "pix"] }));
    let set = |gateway| {
        app.put(
            "/api/v1/admin/config/payment-gateway",
            json!({ "gateway": gateway }),
        )
    };
    assert_eq!(set("paypal").bad_fields(), ["gateway"]);
    set("stripe")
        .expect(200)
        .body
        .has(json!({ "default_payment_gateway": "stripe", "updated_by": "Admin" }));
    shown().has(json!({ "available_gateways": ["stripe", "asaas", "epayco"] }));
    app.tenant("aurora", json!({}))
        .subscription()
        .has(json!({ "gateway": "stripe" }));
}

#[test]
fn a_replacement_closes_the_debt_of_one_that_dunning_ended_but_a_cheaper_plan_does_not() {
    let app = WithGateways::start();
    app.post(
        "/dunning-policies",
        json!({ "days_overdue": 5, "action": "cancel_subscription", "is_active": true }),
    )
    .expect(201);
    let ((moving, owner), (saving, _)) = (
        app.subscriber("epayco", json!({})),
        app.subscriber("asaas", json!({})),
    );
    [&moving, &saving]
        .into_iter()
        .for_each(|tenant| app.decline_card_of(tenant));
    app.pass(34);
    move_to(&moving, &owner, json!({ "method": "boleto" })).expect(200);
    saving
        .ask("cancel", json!({ "reason": "Too dear" }))
        .expect(200);
    app.subscribe(&saving, "asaas", json!({ "plan_id": app.plan_at(1000) }))
        .expect(201);
    app.pay_at_gateway(&app.owed(&saving)[1]);
    app.pass(3);
    app.pay_at_gateway(&app.owed(&moving)[1]);
    assert_eq!(
        (app.owed(&moving).len(), moving.access()),
        (0, "full".into())
    );
    Value::from(app.owed(&saving)).has(json!([{ "amount": 100 }]));
}

#[test]
fn cancelling_withdraws_a_replacement_and_an_unpaid_plan_gets_nothing_of_the_grace() {
    let app = WithGateways::start();
    let (tenant, owner) = app.subscriber("asaas", json!({}));
    let leave = |id: &str| {
        Reply::to(owner.page("POST", &format!("/v1/subscriptions/{id}/cancel"))).expect(200)
    };
    app.pass(20);
    move_to(&tenant, &owner, json!({ "method": "pix" })).expect(200);
    leave(tenant.subscription().text("id"));
    assert_eq!(app.owed(&tenant).len(), 0);

    app.pass(15);
    let dearer = app
        .subscribe(&tenant, "asaas", json!({ "plan_id": app.plan_at(90_000) }))
        .data();
    tenant
        .entitlements()
        .has(json!({ "access": "full", "plan": { "name": "At 10000" } }));
    leave(dearer.text("id"));
    app.pass(1);
    tenant
        .entitlements()
        .has(json!({ "access": "full", "plan": { "name": "At 10000" } }));
}
