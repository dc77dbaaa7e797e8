//! What support does to subscriptions, and the log of it.

use crate::support::*;

fn document(app: &App, tenant: &Tenant) -> Value {
    app.get(&format!(
        "/api/v1/subscriptions?_id={}",
        tenant.subscription().text("id")
    ))
    .body["docs"][0]
        .clone()
}

fn admin(tenant: &Tenant, prefix: &str, action: &str) -> String {
    format!(
        "/api/v1/{prefix}subscriptions/{}/{action}",
        tenant.subscription().text("id")
    )
}

#[test]
fn each_gateways_routes_refund_the_latest_payment_cancel_and_refuse_the_others_subscriptions() {
    let app = WithGateways::start();
    let [at_stripe, at_asaas] =
        ["stripe", "asaas"].map(|gateway| app.subscriber(gateway, json!({})).0);
    app.pass(31);
    let reason = json!({ "reason": "The customer asked" });
    for (tenant, own, other) in [
        (&at_stripe, "admin/stripe/", "admin/asaas/"),
        (&at_asaas, "admin/asaas/", "admin/stripe/"),
    ] {
        app.post(&admin(tenant, other, "refund"), reason.clone())
            .expect(422)
            .body
            .has(json!({ "error": { "field": "gateway" } }));
        app.post(&admin(tenant, other, "cancel"), json!({}))
            .expect(422);
        app.post(&admin(tenant, own, "refund"), reason.clone())
            .expect(200)
            .body
            .has(json!({ "refund_amount": 10_000, "admin": "Admin" }));
        app.post(&admin(tenant, own, "refund"), reason.clone())
            .expect(409);
        let earlier = json!({ "value": 25, "payment_id": tenant.payments()[0]["id"] });
        app.post(
            &admin(tenant, "", "refund"),
            merged(reason.clone(), earlier),
        )
        .expect(200);
        app.settle();
        app.get(&admin(tenant, own, "payments")).body.has(json!({ "payments": [{ "refunded": true, "value": 100 }, { "refunded": false, "amount_refunded": 2500 }] }));
        app.get(&admin(tenant, own, "refunds")).body.has(json!({ "total_refunded": 12_500, "refunds": [{ "admin": "Admin" }, { "reason": "The customer asked" }] }));
        app.post(&admin(tenant, own, "cancel"), json!({}))
            .expect(200)
            .body
            .has(json!({ "customer_id": tenant.id }));
        app.get(&format!("/api/v1/{own}subscriptions"))
            .body
            .has(json!({ "docs": [{ "customer_id": tenant.id, "status": "cancelled" }] }));
        app.get(&format!("/api/v1/{own}subscriptions/stats"))
            .body
            .has(
                json!({ "total_subscriptions": 1, "cancelled": 1, "monthly_recurring_revenue": 0 }),
            );
    }
    assert_eq!(
        app.get("/api/v1/webhook-logs?event_type=ADMIN.REFUND.ASAAS_REFUND")
            .body["total"],
        2
    );
}

#[test]
fn a_repeated_refund_answers_with_its_own_and_each_names_who_asked() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    let payment = &tenant.payments()[0]["gateway_payment_id"];
    let at_stripe = json!({ "payment_intent": payment, "amount": 500 });
    app.stripe.request("POST", "/v1/refunds", at_stripe);
    let order = json!({ "reason": "Outage", "value": 10, "payment_intent_id": payment });
    let refund = |client: &Client, key| {
        let reply = client.post_once(&admin(&tenant, "", "refund"), key, &order);
        reply.expect(200).body["gateway_response"]["id"].clone()
    };
    let (first, second) = (refund(&app, "a"), refund(&app.api_key("super_admin"), "b"));
    assert_ne!(first, second);
    assert_eq!(refund(&app, "a"), first);
    app.settle();
    let refunds = app.get(&admin(&tenant, "", "refunds")).body["refunds"].clone();
    let askers = (refunds.as_array().unwrap().iter())
        .map(|made| (cents(&made["amount"]) / 100, made["admin"].as_str()));
    assert_eq!(
        sorted(askers),
        [(500, None), (1000, Some("Admin")), (1000, Some("Host app"))]
    );
}

#[test]
fn an_edit_that_the_gateway_has_yet_to_confirm_names_its_operation_and_completes() {
    let app = WithStripe::impatient();
    let tenant = app.subscriber("aurora", json!({}));
    app.post("/queues/gateway/pause", json!({})).expect(200);
    let edit = json!([{ "_id": tenant.subscription()["id"], "status": "cancelled" }]);
    let reply = app.put("/api/v1/subscriptions", edit).expect(200).body;
    let operation = reply["info"]["pending_operations"][0].as_str().unwrap();
    let status = || app.get(&format!("/operations/{operation}")).data()["status"].clone();
    assert_eq!(status(), "pending");
    app.post("/queues/gateway/resume", json!({})).expect(200);
    app.settle();
    assert_eq!(status(), "succeeded");
    assert_eq!(app.at_stripe(&tenant)["status"], "canceled");
}

#[test]
fn an_extension_sets_dunning_aside_but_not_a_suspension_and_a_courtesy_costs_nothing() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.advance(38);
    document(&app, &tenant)
        .has(json!({ "status": "suspended", "expires_at": "2028-03-10T12:00:00Z" }));
    let extend = || {
        app.post(
            &admin(&tenant, "admin/", "extend"),
            json!({ "days": 5, "reason": "An outage" }),
        )
        .body
    };
    extend().has(json!({ "docs": [{ "status": "active" }], "info": { "new_expires_at": "2028-02-22T12:00:00Z" } }));
    let toggle = |active| {
        app.post(
            &format!("/api/v1/admin/customers/{}/toggle-active", tenant.id),
            json!({ "active": active, "reason": "Fraud?" }),
        )
        .body
    };
    toggle(false).has(json!({ "docs": [{ "current_subscription_id": null, "enable": false }] }));
    extend()
        .has(json!({ "docs": [{ "status": "suspended", "expires_at": "2028-02-27T12:00:00Z" }] }));
    toggle(true)
        .has(json!({ "docs": [{ "current_subscription_id": tenant.subscription()["id"] }] }));

    app.plan(json!({ "slug": "plan-basic" }));
    let courtesy = json!({ "plan_id": "plan-basic", "days": 10, "reason": "A migration" });
    let granted = app
        .post(
            &format!("/api/v1/admin/subscriptions/{}/activate", tenant.id),
            courtesy,
        )
        .body;
    granted.has(json!({ "docs": [{ "plan_id": "plan-basic", "status": "active", "amount": 0, "expires_at": "2028-02-27T12:00:00Z" }] }));
    app.advance(11);
    assert_eq!(
        (
            document(&app, &tenant)["status"].clone(),
            tenant.invoices().len(),
            tenant.access()
        ),
        (json!("expired"), 2, "none".into())
    );
    extend().has(json!({ "docs": [{ "status": "active" }] }));
    let whole = merged(document(&app, &tenant), json!({ "status": "cancelled" }));
    app.put("/api/v1/subscriptions", json!([whole])).expect(200);
    assert_eq!(tenant.access(), "none");

    let logs = app
        .search(
            "/api/v1/webhook-logs",
            json!({ "event_type": { "$regex": "^ADMIN.CUSTOMER" }, "payload.reason": "Fraud?" }),
        )
        .body;
    logs.has(json!({ "logs": [{ "event_type": "ADMIN.CUSTOMER.REACTIVATE" }, { "event_type": "ADMIN.CUSTOMER.SUSPEND" }] }));
}

#[test]
fn the_log_shows_bad_signatures_and_a_failed_event_is_retried_by_itself() {
    let app = App::start();
    app.adopt("cus_a");
    app.anonymous()
        .post("/api/v1/webhooks/stripe", json!({}))
        .expect(403);
    app.database.refuse("subscriptions", "true");
    let created = merged(
        stripe::subscription("cus_a", "active", 1),
        json!({ "description": "nul\0" }),
    );
    app.deliver(&[
        &stripe::event("product.created", 0, json!({ "id": "prod_1" })),
        &stripe::event("customer.subscription.created", 0, created),
    ]);
    app.drain_retries();
    let stats = || {
        app.get("/api/v1/webhook-logs/stats?start_date=2020-01-01")
            .body
    };
    stats().has(json!({ "total_received": 3, "total_processed": 1, "total_failed": 2, "invalid_signatures": 1, "success_rate": 0.3333 }));
    app.get("/api/v1/webhook-logs?signature_valid=false")
        .body
        .has(json!({ "logs": [{ "gateway": "stripe", "processed": false }] }));
    app.search(
        "/api/v1/webhook-logs",
        json!({ "payload.data.object.id": "prod_1" }),
    )
    .body
    .has(json!({ "total": 1, "total_pages": 1 }));

    app.database.allow("subscriptions");
    app.database.execute("UPDATE events SET received_at = now() - interval '10 minutes', processed_at = now() - interval '9 minutes'");
    app.run_schedule("operations");
    stats().has(
        json!({ "total_processed": 2, "by_event_type": { "customer.subscription.created": 1 } }),
    );
}
