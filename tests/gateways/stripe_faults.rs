use crate::support::*;

fn refund(tenant: &Tenant, amount: i64) -> Reply {
    tenant.on_invoice(0, "refund", json!({ "amount": amount, "reason": "Outage" }))
}

fn operation(client: &Client, reply: &Value) -> Reply {
    client.get(&format!("/operations/{}", reply["operation"].text("id")))
}

#[track_caller]
fn assert_refunded_once(app: &WithStripe, tenant: &Tenant) {
    app.drain_retries();
    app.settle();
    assert_eq!(app.stripe.all("refund").len(), 1);
    tenant.invoices()[0].has(json!({ "refunded_amount": 100, "refunds": [{ "amount": 100 }] }));
}

#[test]
fn a_refund_whose_reply_is_lost_is_made_once() {
    for fault in [Fault::ActThenFail, Fault::ActThenGarble, Fault::Refuse(429)] {
        let app = WithStripe::impatient();
        let tenant = app.subscriber("aurora", json!({}));
        app.stripe.fail("POST /v1/refunds", fault, 3);
        assert!(
            [200, 202].contains(&refund(&tenant, 100).status),
            "{fault:?}"
        );
        assert_refunded_once(&app, &tenant);
    }
}

#[test]
fn a_refund_whose_worker_is_killed_is_made_once_even_after_its_key_has_expired() {
    let mut app = WithStripe::impatient();
    let id = app.subscriber("aurora", json!({})).id;
    app.stripe.fail("POST /v1/refunds", Fault::ActThenHang, 1);
    refund(&app.tenant_with_id(&id), 100).expect(202);
    app.app.process.kill();
    app.stripe.recover();
    app.stripe.forget_keys();
    app.drop_webhooks();
    app.database
        .execute("UPDATE apalis.workers SET last_seen = now() - interval '1 minute'");
    app.app.restart("serve");
    assert_refunded_once(&app, &app.tenant_with_id(&id));
    assert_eq!(app.stripe.requests("POST /v1/refunds").len(), 1);
}

#[test]
fn a_charge_that_fails_at_each_of_its_steps_is_invoiced_once() {
    let app = WithStripe::impatient();
    let tenant = app.subscriber("aurora", json!({}));
    for (request, times) in [("POST /v1/invoiceitems", 1), ("POST /v1/invoices", 6)] {
        app.stripe.fail(request, Fault::ActThenFail, times);
    }
    tenant.charge(50.0, "now").expect(202);
    app.drain_retries();
    assert_eq!(
        (tenant.totals(), app.stripe.all("invoice").len()),
        (vec![499.9, 50.0], 2)
    );
}

#[test]
fn while_stripe_is_down_commands_answer_202_reserve_their_amount_and_finish_in_order() {
    let app = WithStripe::impatient();
    let (tenant, other) = (
        app.subscriber("aurora", json!({})),
        app.subscriber("other", json!({})),
    );
    app.stripe.fail("", Fault::Refuse(503), usize::MAX);
    let pending = refund(&tenant, 400).expect(202).data();
    pending
        .has(json!({ "status": "paid", "operation": { "kind": "refund", "status": "pending" } }));
    assert_eq!(refund(&tenant, 100).bad_fields(), ["amount"]);
    tenant.ask("cancel", json!({ "reason": "Bye" })).expect(202);
    tenant
        .ask("cancel", json!({ "reason": "Bye" }))
        .refused(409, "CONFLICT");
    tenant.ask("resume", json!({})).expect(202);
    app.post(&tenant.path("/portal"), json!({}))
        .refused(503, "GATEWAY_UNAVAILABLE");
    operation(&app.join(&other.email), &pending).expect(403);

    // Even an operation that has lost its job is finished, by the sweep.
    app.database
        .execute("UPDATE apalis.jobs SET status = 'Done' WHERE job_type = 'gateway'");
    app.stripe.recover();
    app.run_schedule("operations");
    app.drain_retries();
    assert_eq!(
        operation(&app.join(&tenant.email), &pending).data()["status"],
        "succeeded"
    );
    json!(app.stripe.requests("POST /v1/subscriptions/"))
        .has(json!([{ "cancel_at_period_end": "true" }, { "cancel_at_period_end": "false" }]));
    assert_eq!(
        (
            &tenant.subscription()["cancel_at_period_end"],
            &tenant.invoices()[0]["refunded_amount"]
        ),
        (&json!(false), &json!(400.0))
    );
}

#[test]
fn a_command_that_is_refused_after_its_202_tells_staff_and_frees_its_amount() {
    let app = WithStripe::impatient();
    let tenant = app.subscriber("aurora", json!({}));
    app.post("/queues/gateway/pause", json!({})).expect(200);
    let pending = refund(&tenant, 400).expect(202).data();
    app.stripe.fail("POST /v1/refunds", Fault::Refuse(400), 1);
    app.post("/queues/gateway/resume", json!({})).expect(200);
    assert_eq!(app.mail_to(ADMIN_EMAIL)[0].kind, "operation_failed");
    operation(&app, &pending)
        .data()
        .has(json!({ "status": "failed", "error": { "code": "GATEWAY_REFUSED" } }));
    refund(&tenant, 400).expect(200);
}

#[test]
fn an_unknown_price_and_a_bad_key_are_named_and_provisioning_resumes_after_them() {
    let mut app = WithStripe::impatient();
    let (id, plan) = (app.subscriber("aurora", json!({})).id, app.plan_at(1000));
    app.tenant_with_id(&id)
        .ask("change-plan/preview", json!({ "plan_id": plan }))
        .expect(200);
    app.database
        .execute("UPDATE gateway_prices SET gateway_price_id = 'gone_' || gateway_price_id");
    assert!(
        app.tenant_with_id(&id)
            .ask("change-plan", json!({ "plan_id": plan }))
            .refused(422, "GATEWAY_REFUSED")
            .contains("No such price")
    );

    let restart_with = |app: &mut WithStripe, key| {
        app.app.process.stop();
        app.app.setup.set(&[("STRIPE_SECRET_KEY", key)]);
        app.app.restart("serve");
    };
    restart_with(&mut app, "sk_test_wrong");
    assert!(
        refund(&app.tenant_with_id(&id), 1)
            .refused(409, "CONFLICT")
            .contains("STRIPE_SECRET_KEY")
    );
    assert!(
        app.setup
            .run(&["doctor"])
            .unwrap_err()
            .contains("FAIL  stripe")
    );
    let stuck = app.tenant("stuck", json!({})).id;
    let job = app.list("/jobs?state=dead").pop().unwrap();
    assert!(job["errors"][0].text("error").contains("STRIPE_SECRET_KEY"));
    restart_with(&mut app, "sk_test_simulated");
    app.post(&format!("/jobs/{}/retry", job.text("id")), json!({}))
        .expect(200);
    app.drain();
    app.tenant_with_id(&stuck)
        .get()
        .has(json!({ "status": "active", "subscription": { "status": "incomplete" } }));
}
