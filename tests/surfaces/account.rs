//! The account surface: its views, cancelling with a grace period, and its limits.

use crate::support::*;

fn call(client: &Client, method: &str, path: &str) -> Reply {
    Reply::to(client.page(method, &format!("/v1/subscriptions/{path}")))
}

fn cancel(tenant: &Tenant, owner: &Client) -> Reply {
    call(
        owner,
        "POST",
        &format!("{}/cancel", tenant.subscription().text("id")),
    )
}

#[test]
fn cancelling_stops_charges_keeps_thirty_days_and_then_moves_to_the_free_plan() {
    let app = WithGateways::with(&[
        ("DUNLIN_FREE_PLAN", "free"),
        ("DUNLIN_ALLOW_PRIVATE_TARGETS", "1"),
    ]);
    let free =
        app.plan(json!({ "slug": "free", "prices": [{ "billing_cycle": "monthly", "price": 0 }] }));
    let receiver = Receiver::answering(200);
    app.post(
        "/webhook-endpoints",
        json!({ "url": receiver.url, "events": ["subscription.cancelled"] }),
    )
    .expect(201);
    let subscribers =
        ["stripe", "asaas", "epayco", "manual"].map(|gateway| app.subscriber(gateway, json!({})));
    app.pass(20);
    for (tenant, owner) in &subscribers {
        cancel(tenant, owner)
            .expect(200)
            .body
            .has(json!({ "effectiveCancellationDate": "2028-02-29T12:00:00Z" }));
        cancel(tenant, owner)
            .expect(400)
            .body
            .has(json!({ "error": "invalid.state" }));
    }
    app.pass(29);
    for (tenant, owner) in &subscribers {
        assert_eq!(
            (tenant.access(), tenant.payments().len()),
            ("full".into(), 1)
        );
        call(owner, "GET", "current")
            .body
            .has(json!({ "status": "CANCELLED_ON_PAYMENT_GATEWAY", "accountId": tenant.id }));
    }
    let (returning, _) = &subscribers[2];
    app.subscribe(returning, "epayco", json!({})).expect(201);

    app.pass(1);
    assert_eq!(receiver.count(), 3);
    for (tenant, owner) in subscribers
        .iter()
        .filter(|(tenant, _)| tenant.id != returning.id)
    {
        let history = call(owner, "GET", "history").body;
        history.has(json!([
            { "status": "ACTIVE", "planId": free, "payments": [] },
            { "status": "CANCELLED", "plan": { "price": 100 }, "payments": [{ "status": "APPROVED", "amount": 100 }] },
        ]));
        let sent = receiver
            .received()
            .into_iter()
            .find(|sent| sent.body["data"]["accountId"] == tenant.id)
            .unwrap();
        sent.body["data"].has(json!({ "subscriptionId": history[1]["id"], "newSubscriptionId": history[0]["id"], "newPlanId": free, "cancelledAt": "2028-02-29T12:00:00Z" }));
    }

    let (tenant, _) = &subscribers[0];
    app.subscribe(tenant, "asaas", json!({})).expect(201);
    tenant
        .entitlements()
        .has(json!({ "access": "full", "plan": { "slug": "free" } }));
    app.pay_at_gateway(&app.owed(tenant)[0]);
    tenant
        .subscription()
        .has(json!({ "gateway": "asaas", "amount": 100 }));
}

#[test]
fn a_debtor_gets_no_grace_a_refusal_changes_nothing_and_resuming_takes_the_grace_back() {
    let app = WithGateways::start();
    let ((debtor, its_owner), (tenant, owner)) = (
        app.subscriber("epayco", json!({})),
        app.subscriber("asaas", json!({})),
    );
    app.decline_card_of(&debtor);
    app.pass(35);
    cancel(&debtor, &its_owner).expect(200);
    assert_eq!(debtor.access(), "none");

    app.fail_once("PUT /v3/subscriptions", Fault::Refuse(400));
    cancel(&tenant, &owner)
        .expect(400)
        .body
        .has(json!({ "error": "error.subscription.cancel.on.payment.gateway.failed" }));
    call(&owner, "GET", "current").body.has(json!({ "status": "ACTIVE", "effectiveCancellationDate": null, "paymentDate": "2028-02-10T12:00:00Z" }));
    cancel(&tenant, &owner).expect(200);
    tenant.ask("resume", json!({})).expect(200);
    tenant
        .entitlements()
        .has(json!({ "access": "full", "access_until": null }));

    cancel(&tenant, &owner).expect(200);
    app.pass(31);
    assert_eq!(tenant.access(), "none");
}

#[test]
fn errors_have_the_contracts_prefixes_and_requests_are_limited() {
    let app = WithGateways::with(&[
        ("RATE_LIMIT_ACCOUNT_USER", "3/hour"),
        ("RATE_LIMIT_ACCOUNT_IP", "5/hour"),
    ]);
    let (_, owner) = app.owner("ana");
    for (client, path, status, error) in [
        (
            &owner,
            "current",
            404,
            "notfound.subscription.do.not.exists",
        ),
        (
            &owner,
            "history",
            404,
            "notfound.subscription.history.do.not.exists",
        ),
        (
            &owner,
            "subscription-123/payments",
            404,
            "notfound.subscription.do.not.exists",
        ),
        (&owner, "current", 429, "error.too.many.requests"),
        (&app.anonymous(), "current", 401, "Unauthorized"),
        (&app.anonymous(), "current", 429, "error.too.many.requests"),
    ] {
        call(client, "GET", path)
            .expect(status)
            .body
            .has(json!({ "error": error }));
    }
}
