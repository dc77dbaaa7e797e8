use crate::support::*;

fn start() -> App {
    App::with(&[("DUNLIN_INTERNAL_HOSTS", "127.0.0.1")])
}

/// The endpoint's path and secret.
fn listen(app: &App, receiver: &Receiver, events: &[&str]) -> (String, String) {
    let created = app
        .post(
            "/webhook-endpoints",
            json!({ "url": receiver.url, "events": events }),
        )
        .expect(201)
        .data();
    (
        format!("/webhook-endpoints/{}", created.text("id")),
        created.text("secret").to_owned(),
    )
}

/// Every field is described, and every field that is required is there.
fn assert_described(value: &Value, schema: &Value, schemas: &Value) {
    let target = schema["allOf"].get(0).unwrap_or(schema)["$ref"].as_str();
    match (value, target) {
        (Value::Null, _) => assert_eq!(schema["nullable"], true, "{schema}"),
        (_, Some(target)) => {
            assert_described(value, &schemas[target.rsplit('/').next().unwrap()], schemas)
        }
        (Value::Array(items), _) => items
            .iter()
            .for_each(|item| assert_described(item, &schema["items"], schemas)),
        (Value::Object(fields), _) => {
            let required = schema["required"].as_array().into_iter().flatten();
            required
                .for_each(|name| assert!(fields.contains_key(name.as_str().unwrap()), "{name}"));
            for (name, field) in fields {
                assert_described(field, schema["properties"].get(name).expect(name), schemas);
            }
        }
        (Value::String(_), _) => assert!(
            schema["type"] == "string"
                && schema["enum"]
                    .as_array()
                    .is_none_or(|names| names.contains(value)),
            "{value}"
        ),
        _ => assert_ne!(schema["type"], "string"),
    }
}

#[test]
fn a_tenants_life_is_told_in_sequence_signed_and_as_the_spec_describes() {
    let (app, receiver, picky) = (start(), Receiver::answering(204), Receiver::answering(200));
    let (_, secret) = listen(&app, &receiver, &[]);
    listen(&app, &picky, &["access.changed"]);
    let plan = app.plan(json!({ "prices": [{ "billing_cycle": "yearly", "price": 1000 }] }));
    let tenant = app.tenant("aurora", json!({ "plan_id": plan, "external_id": "org_1" }));
    app.advance(37);
    let invoice = app.pay(&tenant.invoices()[0]).data();
    app.post(
        &format!("/invoices/{}/refund", invoice.text("id")),
        json!({ "reason": "Sorry" }),
    )
    .expect(200);
    let payment = tenant.transfer(5.0, json!({})).data();
    app.post(
        &format!("/payments/{}/reverse", payment.text("id")),
        json!({ "reason": "Bounced" }),
    )
    .expect(200);
    app.put(&tenant.path(""), json!({ "name": "Aurora" }))
        .expect(200);
    app.post(&tenant.path("/cancel"), json!({ "reason": "Closed" }))
        .expect(200);
    app.drain();
    let expected = "tenant.created invoice.created subscription.created access.changed \
        tenant.provisioned invoice.overdue subscription.updated dunning.step_taken \
        dunning.step_taken dunning.step_taken tenant.restricted access.changed dunning.step_taken \
        tenant.suspended access.changed payment.succeeded invoice.paid subscription.updated \
        tenant.reactivated access.changed payment.refunded credit_note.created invoice.refunded \
        payment.succeeded credit.changed payment.reversed credit.changed tenant.updated \
        subscription.ended tenant.canceled access.changed";
    let expected = expected.replace("access.changed", "access.changed entitlements.changed");
    assert_eq!(receiver.events().join(" "), expected);

    let spec: Value = serde_json::from_str(&app.setup.run(&["openapi"]).unwrap()).unwrap();
    let schemas = &spec["components"]["schemas"];
    for (index, received) in receiver.received().iter().enumerate() {
        assert!(received.is_signed_with(&secret));
        received.body.has(
            json!({ "sequence": index + 1, "data": { "tenant": { "external_id": "org_1" } } }),
        );
        assert_described(&received.body, &schemas["WebhookEvent"], schemas);
    }
    let access = picky
        .received()
        .into_iter()
        .map(|each| each.body["data"]["access"].clone());
    assert_eq!(
        Value::from_iter(access),
        json!(["full", "restricted", "none", "full", "none"])
    );
    let manual = std::fs::read_to_string("docs/integrating.md").unwrap();
    for event in spec["x-webhooks"].as_object().unwrap().keys() {
        assert!(
            manual.contains(&format!("`{event}`")),
            "{event} is not in the manual"
        );
    }
}

#[test]
fn a_failed_attempt_is_recorded_and_retried_and_a_delivery_can_be_replayed() {
    let (app, receiver) = (start(), Receiver::answering(302));
    listen(&app, &receiver, &["tenant.created"]);
    app.tenant("aurora", json!({}));
    app.post(
        &format!(
            "/deliveries/{}/replay",
            app.list("/deliveries")[0].text("id")
        ),
        json!({}),
    )
    .expect(202);
    assert_eq!(
        app.list("/jobs?kind=deliver").len(),
        1,
        "a delivery that is pending keeps its one job"
    );
    receiver.answer(200);
    app.drain_retries();
    let delivery = app.list("/deliveries?status=delivered").pop().unwrap();
    let attempts = delivery["attempts"].as_array().unwrap();
    assert!(
        attempts[0]
            .text("error")
            .contains("redirects are not followed")
    );
    attempts
        .last()
        .unwrap()
        .has(json!({ "status_code": 200, "error": null }));
    app.post(
        &format!("/deliveries/{}/replay", delivery.text("id")),
        json!({}),
    )
    .expect(202);
    app.drain();
    let received = receiver.received();
    assert_eq!(received.len(), attempts.len() + 1);
    assert!(
        received
            .iter()
            .all(|each| each.headers["webhook-id"] == delivery.text("id")
                && each.bytes == received[0].bytes)
    );
}

#[test]
fn an_endpoint_that_stays_dead_is_disabled_staff_are_told_and_nothing_is_lost() {
    let (app, dead, gone) = (start(), Receiver::answering(500), Receiver::answering(410));
    let (path, _) = listen(&app, &dead, &["tenant.created"]);
    listen(&app, &gone, &["tenant.created"]);
    app.tenant("aurora", json!({}));
    app.drain_retries();
    app.tenant("later", json!({}));
    assert_eq!((dead.received().len(), gone.received().len()), (23, 1));
    json!(app.list("/webhook-endpoints"))
        .has(json!([{ "is_active": false }, { "is_active": false }]));
    assert_eq!(
        Vec::from_iter(app.mail_to(ADMIN_EMAIL).into_iter().map(|mail| mail.kind)),
        ["endpoint_disabled"; 2]
    );

    let failed = app.list(&format!(
        "/deliveries?status=failed&endpoint_id={}",
        path.rsplit('/').next().unwrap()
    ));
    let replay = |delivery: &Value| {
        app.post(
            &format!("/deliveries/{}/replay", delivery.text("id")),
            json!({}),
        )
    };
    replay(&failed[0]).refused(409, "CONFLICT");
    dead.answer(200);
    app.put(&path, json!({ "is_active": true }))
        .data()
        .has(json!({ "disabled_reason": null }));
    for delivery in &failed {
        replay(delivery).expect(202);
    }
    app.drain();
    assert_eq!(app.list("/deliveries?status=delivered").len(), 2);
}

#[test]
fn a_rotated_secret_overlaps_with_the_one_before() {
    let (app, receiver) = (start(), Receiver::answering(200));
    let (path, old) = listen(&app, &receiver, &["tenant.created"]);
    let new = app
        .post(&format!("{path}/rotate-secret"), json!({}))
        .data()
        .text("secret")
        .to_owned();
    app.tenant("during", json!({}));
    app.database
        .execute("UPDATE webhook_endpoints SET old_secret_expires_at = now()");
    app.tenant("after", json!({}));
    let verdicts = receiver
        .received()
        .into_iter()
        .map(|each| [&old, &new].map(|secret| each.is_signed_with(secret)));
    assert_eq!(Vec::from_iter(verdicts), [[true, true], [false, true]]);
    let shown = json!([
        app.list("/webhook-endpoints"),
        app.list("/audit-logs"),
        app.database.rows("SELECT * FROM webhook_endpoints")
    ]);
    assert!(!shown.to_string().contains("whsec_"));
}

#[test]
fn a_receiver_that_hangs_on_more_deliveries_than_there_are_workers_delays_no_other() {
    let (mut app, hanging, healthy) = (start(), Receiver::hanging(), Receiver::answering(200));
    let tenant = app.tenant("aurora", json!({}));
    let (path, _) = listen(&app, &hanging, &["tenant.updated"]);
    listen(&app, &healthy, &["tenant.created"]);
    app.post("/queues/deliveries/pause", json!({})).expect(200);
    for number in 0..300 {
        app.put(
            &tenant.path(""),
            json!({ "name": format!("Name {number}") }),
        )
        .expect(200);
    }
    app.create_tenant("last", json!({})).expect(201);
    let resumed = std::time::Instant::now();
    app.post("/queues/deliveries/resume", json!({})).expect(200);
    until("the healthy receiver has its event", || {
        healthy.received().pop()
    });
    assert!(hanging.count() < 256, "it waited for the other's backlog");
    until("the other has its share", || {
        (hanging.count() >= 8).then_some(())
    });
    let sent = hanging.count() as u64;
    let timeouts = resumed.elapsed().as_secs() / 15;
    assert!(
        sent <= 8 * (1 + timeouts),
        "{sent} were sent to one receiver"
    );

    app.delete(&path).expect(204);
    app.process.kill();
    app.database.execute(
        "UPDATE apalis.jobs SET status = 'Pending', run_at = now() WHERE status <> 'Done'",
    );
    app.restart("serve");
}

#[test]
fn a_private_address_is_refused_when_it_is_named_and_again_when_it_is_called() {
    let (mut app, receiver) = (start(), Receiver::answering(200));
    let (path, _) = listen(&app, &receiver, &["tenant.created"]);
    app.setup.set(&[("DUNLIN_INTERNAL_HOSTS", "")]);
    app.process.stop();
    app.restart("serve");
    for url in [receiver.url.as_str(), "ftp://example.com/", "nonsense"] {
        assert_eq!(
            app.post("/webhook-endpoints", json!({ "url": url }))
                .bad_fields(),
            ["url"]
        );
        assert_eq!(app.put(&path, json!({ "url": url })).bad_fields(), ["url"]);
    }
    app.tenant("aurora", json!({}));
    assert!(
        app.list("/deliveries")[0]["attempts"][0]
            .text("error")
            .contains("DUNLIN_INTERNAL_HOSTS")
    );
    assert_eq!(receiver.received().len(), 0);
    app.delete(&path).expect(204);
    app.drain_retries();
}

#[test]
fn the_owner_is_invited_only_once_the_provisioning_hook_has_been_taken() {
    let (receiver, secret) = (Receiver::answering(503), "whsec_c2VjcmV0IG9mIHRoZSBob29r");
    let app = App::with(&[
        ("DUNLIN_ALLOW_PRIVATE_TARGETS", "1"),
        ("DUNLIN_PROVISION_URL", &receiver.url),
        ("DUNLIN_PROVISION_SECRET", secret),
    ]);
    let tenant = app.tenant("aurora", json!({}));
    let invitations = || {
        app.mail_to(&tenant.email)
            .iter()
            .filter(|mail| mail.kind == "invitation")
            .count()
    };
    assert_eq!(
        (tenant.get().text("status"), invitations()),
        ("provisioning", 0)
    );
    receiver.answer(200);
    app.drain_retries();
    assert_eq!(
        (
            tenant.get().text("status"),
            invitations(),
            tenant.totals().len()
        ),
        ("active", 1, 1)
    );
    let call = receiver.received().pop().unwrap();
    assert!(call.is_signed_with(secret));
    call.body.has(json!({ "event": "tenant.provisioning", "data": { "tenant": { "slug": "aurora" }, "owner": { "email": tenant.email } } }));
    json!(app.list("/deliveries"))
        .has(json!([{ "kind": "provisioning_hook", "status": "delivered" }]));
}
