use crate::support::database::Database;
use crate::support::stripe::{self, event, invoice, signature, subscription};
use crate::support::*;

fn stored(app: &App, event: &Value) -> Value {
    app.list(&format!("/events?gateway_event_id={}", event.text("id")))
        .remove(0)
}

#[test]
fn a_delivery_that_is_refused_changes_nothing_and_is_logged_without_its_body() {
    let app = App::with(&[(
        "STRIPE_WEBHOOK_SECRET",
        &format!("whsec_newer, {}", stripe::SECRET),
    )]);
    app.adopt("cus_a");
    let body = event(
        "invoice.paid",
        0,
        invoice(
            "cus_a",
            1,
            "paid",
            json!({ "description": "private words" }),
        ),
    )
    .to_string();
    let now = chrono::Utc::now().timestamp();
    let signed = |header: String| {
        Reply::to(
            app.request("POST", "/api/v1/webhooks/stripe")
                .header("Stripe-Signature", header)
                .body(body.clone()),
        )
    };
    for header in [
        String::new(),
        signature("whsec_wrong", now, body.as_bytes()),
        signature(stripe::SECRET, now - 600, body.as_bytes()),
    ] {
        signed(header).refused(403, "INVALID_SIGNATURE");
    }
    for payload in [
        &b"private words"[..],
        b"\"private words\"",
        b"\xff",
        br#"{"id":"evt_1","type":"invoice.paid"}"#,
        br#"{"id":"evt_1","type":"invoice.paid","data":{"object":7}}"#,
        br#"{"id":"evt_\u0000","type":"invoice.paid","data":{"object":{}}}"#,
    ] {
        Reply::to(stripe::delivery(&app, payload.to_vec())).refused(400, "INVALID_PAYLOAD");
    }
    Reply::to(stripe::delivery(&app, vec![b' '; (1 << 20) + 1])).refused(413, "PAYLOAD_TOO_LARGE");
    assert_eq!(
        (
            app.database.count("events"),
            app.database.count("rejected_webhooks")
        ),
        (0, 9)
    );

    (0..200).for_each(|_| drop(signed(String::new()).expect(403)));
    let noted = app.database.rows("SELECT * FROM rejected_webhooks");
    assert!(
        noted.len() <= 120
            && !(json!(noted).to_string() + &app.process.log()).contains("private words")
    );
    assert_eq!(
        signed(signature("whsec_newer", now, body.as_bytes())).body,
        json!({ "received": true })
    );
}

#[test]
fn an_event_for_an_unknown_customer_is_ignored_until_a_tenant_adopts_it() {
    let app = App::start();
    let created = event(
        "customer.subscription.created",
        0,
        subscription("cus_a", "active", 2),
    );
    let unused = event("product.created", 0, json!({ "id": "prod_1" }));
    let connected = merged(stripe::twin(&created), json!({ "account": "acct_1" }));
    let thin = json!({ "id": "evt_thin", "object": "v2.core.event", "type": "v1.invoice.paid", "created": "2028-01-10T12:00:00Z" });
    app.deliver(&[&created, &unused, &connected, &thin]);
    for (event, reason) in [
        (&created, "cus_a is unknown"),
        (&unused, "does not use"),
        (&connected, "of a connected account"),
        (&thin, "does not use"),
    ] {
        stored(&app, event).has(json!({ "status": "ignored", "attempts": 1, "source": "webhook" }));
        assert!(stored(&app, event).text("outcome").contains(reason));
    }

    let tenant = app.adopt("cus_a");
    stored(&app, &created).has(json!({ "status": "applied", "tenant_id": tenant.id }));
    tenant
        .subscription()
        .has(json!({ "gateway": "stripe", "amount": 50, "plan": { "name": "Team", "price": 25 } }));
    assert_eq!(
        (tenant.access().as_str(), tenant.invoices().len()),
        ("full", 0)
    );
}

#[test]
fn an_event_that_races_its_customers_adoption_is_never_lost() {
    let app = App::with(&[("DUNLIN_POOL_SIZE", "30")]);
    let plan_id = app.plan(json!({}));
    at_once(0..24, |number| {
        let customer = format!("cus_{}", number / 2);
        match number % 2 {
            0 => app
                .create_tenant(
                    &customer,
                    json!({ "plan_id": plan_id, "gateway_customer_id": customer }),
                )
                .expect(201),
            _ => stripe::send(
                &app,
                &event(
                    "customer.subscription.created",
                    0,
                    subscription(&customer, "active", 1),
                ),
            )
            .expect(200),
        }
    });
    app.drain();
    assert_eq!(app.database.count("subscriptions"), 12);
}

#[test]
fn live_books_ignore_test_events_unless_the_key_is_a_test_key() {
    for (key, status) in [("", "ignored"), ("sk_test_simulated", "applied")] {
        let stripe = Simulator::start();
        let app = App::launch(
            "serve",
            Database::empty(),
            &[
                ("DUNLIN_SANDBOX", "0"),
                ("STRIPE_SECRET_KEY", key),
                ("STRIPE_API_BASE", &stripe.url),
            ],
        );
        app.adopt("cus_a");
        let test = event(
            "customer.subscription.created",
            0,
            subscription("cus_a", "active", 1),
        );
        let live = merged(stripe::twin(&test), json!({ "livemode": true }));
        app.deliver(&[&test, &live]);
        assert_eq!(
            [
                &stored(&app, &test)["status"],
                &stored(&app, &live)["status"]
            ],
            [status, "applied"]
        );
    }
}

#[test]
fn an_event_that_keeps_failing_ends_failed_blocks_no_other_and_can_be_replayed() {
    let app = App::start();
    let tenant = app.adopt("cus_a");
    let events = [1, 2, 3].map(|number| {
        event(
            "invoice.paid",
            0,
            invoice("cus_a", number, "paid", json!({ "footer": "a\0b" })),
        )
    });
    app.post("/queues/events/pause", json!({})).expect(200);
    events
        .iter()
        .for_each(|event| drop(stripe::send(&app, event).expect(200)));
    // One batch, as if all three had arrived together.
    app.database.execute(
        "DELETE FROM apalis.jobs WHERE job_type = 'events' AND id < (SELECT max(id) FROM apalis.jobs);
         UPDATE apalis.jobs SET job = convert_to(json_build_object('event_ids', ARRAY(SELECT id FROM events))::text, 'UTF8')
         WHERE job_type = 'events'",
    );
    app.database.refuse("invoices", "number = 'ABC-2'");
    app.post("/queues/events/resume", json!({})).expect(200);
    app.drain();
    assert_eq!(tenant.invoices().len(), 2);

    app.drain_retries();
    let failed = &app.list("/events?status=failed&gateway=stripe&type=invoice.paid")[0];
    assert!(failed.text("outcome").contains("planted") && failed["attempts"] == 4);
    let path = format!("/events/{}", failed.text("id"));
    assert_eq!(app.get(&path).data()["payload"], events[1]);

    app.database.allow("invoices");
    for _ in 0..2 {
        app.post(&format!("{path}/replay"), json!({})).expect(202);
        assert_eq!(tenant.notices(), ["receipt"; 3]);
        assert_eq!(app.get(&path).data()["status"], "applied");
    }
}

#[test]
fn a_later_job_leaves_an_event_alone_whose_job_was_canceled() {
    let app = App::start();
    app.adopt("cus_a");
    let events = [1, 2].map(|number| {
        let paid = invoice("cus_a", number, "paid", json!({}));
        event("invoice.paid", 0, paid)
    });
    app.post("/queues/events/pause", json!({})).expect(200);
    stripe::send(&app, &events[0]).expect(200);
    let job = &app.list("/jobs?state=waiting&queue=events")[0];
    app.post(&format!("/jobs/{}/cancel", job.text("id")), json!({}))
        .expect(200);
    stripe::send(&app, &events[1]).expect(200);
    app.post("/queues/events/resume", json!({})).expect(200);
    app.drain();
    let statuses = events.map(|event| stored(&app, &event)["status"].clone());
    assert_eq!(statuses, ["failed", "applied"]);
}

#[test]
fn money_that_makes_no_sense_fails_its_event_with_the_cause() {
    let app = App::start();
    let tenant = app.adopt("cus_a");
    for (field, value, cause) in [
        ("total", json!(1e30), "amount"),
        ("amount_paid", json!("5000"), "amount"),
        ("currency", json!("zzz"), "zzz"),
        ("id", json!(null), "no id"),
    ] {
        let bad = event(
            "invoice.paid",
            0,
            invoice("cus_a", 1, "paid", json!({ field: value })),
        );
        app.deliver(&[&bad]);
        assert_eq!(stored(&app, &bad)["status"], "failed");
        assert!(stored(&app, &bad).text("outcome").contains(cause));
    }
    assert_eq!(tenant.invoices().len(), 0);
}
#[test]
fn an_old_event_loses_its_body_and_is_still_known_when_it_comes_again() {
    let app = App::start();
    let tenant = app.adopt("cus_a");
    let [old, recent, waiting] =
        [("cus_a", 1), ("cus_a", 2), ("cus_b", 3)].map(|(customer, number)| {
            event(
                "invoice.paid",
                0,
                invoice(customer, number, "paid", json!({})),
            )
        });
    app.deliver(&[&old, &recent, &waiting]);
    let only = |event: &Value| format!("gateway_event_id = '{}'", event.text("id"));
    app.database.execute(&format!("UPDATE events SET received_at = now() - CASE WHEN {} THEN 179 ELSE 181 END * interval '1 day'", only(&recent)));
    app.run_schedule("prune");
    let forgotten = app
        .database
        .rows("SELECT id, gateway_event_id FROM events WHERE body = '{}'");
    assert_eq!(
        Vec::from_iter(forgotten.iter().map(|row| &row["gateway_event_id"])),
        [&old["id"]]
    );
    let replay = app.post(
        &format!("/events/{}/replay", forgotten[0].text("id")),
        json!({}),
    );
    assert_eq!(replay.reason(), "event_forgotten");
    app.deliver(&[&old]);
    assert_eq!(
        (
            app.database.count("events WHERE status = 'applied'"),
            tenant.invoices().len()
        ),
        (2, 2)
    );
}
