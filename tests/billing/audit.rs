use crate::support::*;

#[test]
fn the_log_has_old_and_new_values_and_every_filter_narrows_it() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.advance(1);
    let admin = app.staff("admin");
    let request = admin
        .request("POST", &tenant.path("/suspend"))
        .header("X-Correlation-Id", "ticket-7")
        .header("User-Agent", "Desk");
    Reply::to(request.json(&json!({ "reason": "Abuse" }))).expect(200);
    let found = app.list("/audit-logs?entity_type=tenant&action=suspended");
    json!(found).has(json!([{
        "user": { "email": "admin@staff.example" }, "entity_id": tenant.id, "entity_name": "aurora", "correlation_id": "ticket-7",
        "changes": { "status": { "old": "active", "new": "suspended" }, "suspended_reason": { "old": null, "new": "Abuse" } },
        "metadata": { "ip_address": "127.0.0.1", "user_agent": "Desk" },
    }]));
    let user = found[0]["user"].text("id");
    for (filter, count) in [
        (format!("user_id={user}"), 2),
        ("correlation_id=ticket-7".into(), 2),
        (
            "action=suspended&date_from=2028-01-11&date_to=2028-01-11".into(),
            1,
        ),
        ("action=suspended&date_to=2028-01-10".into(), 0),
        ("action=suspended&date_from=2028-01-12".into(), 0),
        ("entity_type=plan".into(), 1),
    ] {
        assert_eq!(
            app.get(&format!("/audit-logs?{filter}")).body["meta"]["total"],
            count,
            "{filter}"
        );
    }
    assert_eq!(
        app.get("/audit-logs?action=danced&date_from=soon")
            .bad_fields(),
        ["action", "date_from"]
    );
}

#[test]
fn the_timeline_says_why_a_tenant_is_suspended_and_what_caused_each_thing() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.advance(37);
    let timeline = app.list(&tenant.path("/timeline?per_page=100"));
    let latest = |kind: &str| timeline.iter().find(|entry| entry["type"] == kind).unwrap();
    latest("tenant.suspended").has(json!({ "reason": "Invoice INV-2028-000001 reached 30 days overdue.", "cause": { "type": "schedule", "name": "dunning" }, "created_at": "2028-02-16T03:00:00Z" }));
    timeline[0].has(json!({ "type": "mail.posted", "entity_name": "suspended" }));
    timeline
        .last()
        .unwrap()
        .has(json!({ "type": "tenant.created", "cause": { "type": "user" } }));

    let adopted = app.adopt("cus_A");
    app.deliver(&[&stripe::event(
        "invoice.paid",
        0,
        stripe::invoice("cus_A", 1, "paid", json!({})),
    )]);
    app.list(&adopted.path("/timeline"))[0]
        .has(json!({ "cause": { "type": "event", "name": "invoice.paid" } }));
}

#[test]
fn the_dunning_preview_foresees_the_steps_that_are_then_taken() {
    let app = App::start();
    let (tenant, paid) = (
        app.tenant("aurora", json!({})),
        app.tenant("paid", json!({})),
    );
    app.pay(&paid.invoices()[0]).expect(200);
    app.advance(11);
    let mut policies = app.list("/dunning-policies");
    let stricter =
        json!({ "days_overdue": 18, "action": "cancel_subscription", "is_active": true });
    policies.push(stricter.clone());
    let preview = app
        .post("/dunning-policies/preview", json!({ "policies": policies }))
        .data();
    preview.has(json!({ "total_steps": 4, "tenants_by_action": { "cancel_subscription": 1 } }));
    assert_eq!(tenant.invoices()[0]["dunning"].as_array().unwrap().len(), 1);

    app.post("/dunning-policies", stricter.clone()).expect(201);
    app.advance(40);
    let taken = tenant.invoices()[0]["dunning"].as_array().unwrap()[1..].to_vec();
    preview["steps"].has(json!(taken));
    let clash = app.post(
        "/dunning-policies/preview",
        json!({ "policies": [stricter, stricter] }),
    );
    assert_eq!(clash.bad_fields(), ["policies.1.days_overdue"]);
}
