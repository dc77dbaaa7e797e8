use crate::support::*;

/// Every row of every table, as text.
fn everything(app: &App) -> String {
    let tables = app.database.rows(
        "SELECT schemaname, tablename FROM pg_tables WHERE schemaname IN ('public', 'apalis')",
    );
    let rows = tables.iter().map(|table| {
        app.database.rows(&format!(
            "SELECT * FROM {}.{}",
            table.text("schemaname"),
            table.text("tablename")
        ))
    });
    Value::from_iter(rows).to_string().to_lowercase()
}

#[test]
fn cancelling_a_tenant_ends_its_subscription_and_its_dunning_for_good() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let cancel = || app.post(&tenant.path("/cancel"), json!({ "reason": "Closed" }));
    cancel().data().has(json!({ "status": "canceled", "canceled_reason": "Closed", "data_retention_until": "2028-02-09T12:00:00Z", "subscription": { "status": "canceled" } }));
    cancel().refused(409, "CONFLICT");
    app.post(
        &tenant.path("/subscriptions"),
        json!({ "plan_id": app.plan_at(1) }),
    )
    .refused(409, "CONFLICT");
    app.advance(29);
    assert_eq!(
        (tenant.access().as_str(), tenant.notices()),
        (
            "none",
            vec!["invoice".to_owned(), "cancellation".to_owned()]
        )
    );
    assert_eq!(tenant.get()["name"], "aurora");
}

#[test]
fn a_tenant_canceled_before_its_provisioning_is_never_billed_or_invited() {
    let app = App::start();
    app.post("/queues/provisioning/pause", json!({}))
        .expect(200);
    let created = app.create_tenant("aurora", json!({})).data();
    app.post(
        &format!("/tenants/{}/cancel", created.text("id")),
        json!({ "reason": "Mistake" }),
    )
    .expect(200);
    app.post("/queues/provisioning/resume", json!({}))
        .expect(200);
    assert_eq!(
        (
            app.mail_to("aurora@example.com").len(),
            app.list("/invoices").len()
        ),
        (0, 0)
    );
}

#[test]
fn when_retention_ends_no_table_names_the_customer_but_the_amounts_stay() {
    let app = App::with(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")]);
    let receiver = Receiver::answering(200);
    app.post("/webhook-endpoints", json!({ "url": receiver.url }))
        .expect(201);
    let tenant = app.tenant("zebulon", json!({ "admin_name": "Zebulon", "external_id": "zebulon-1", "document": "11.222.333/0001-81" }));
    let (owner, other) = (app.join(&tenant.email), app.tenant("other", json!({})));
    let neighbour = app.join(&other.email);
    for email in [other.email.as_str(), "zebulon.jr@example.com"] {
        owner
            .post(&tenant.path("/members"), json!({ "email": email }))
            .expect(201);
    }
    owner
        .put(
            &tenant.path("/billing-profile"),
            json!({ "legal_name": "Zebulon SA", "address": "Rua Zebulon" }),
        )
        .expect(200);
    app.post(
        "/api/v1/auth/password/forgot",
        json!({ "email": tenant.email }),
    )
    .expect(202);
    app.put(
        &tenant.path(""),
        json!({ "settings": { "contact": "Zebulon" } }),
    )
    .expect(200);
    app.post(
        &tenant.path("/charges"),
        json!({ "description": "For Zebulon", "amount": 5, "currency": "BRL", "when": "now" }),
    )
    .expect(201);
    let invoice = format!("/invoices/{}", tenant.invoices()[0].text("id"));
    app.post(
        &format!("{invoice}/pay"),
        json!({ "method": "pix", "reference": "Zebulon" }),
    )
    .expect(200);
    app.post(
        &format!("{invoice}/refund"),
        json!({ "amount": 1, "reason": "Zebulon asked" }),
    )
    .expect(200);
    app.post(&tenant.path("/suspend"), json!({ "reason": "Zebulon" }))
        .expect(200);

    let adopted = app.adopt("cus_A");
    let paid = stripe::event(
        "invoice.paid",
        0,
        stripe::invoice(
            "cus_A",
            1,
            "paid",
            json!({ "customer_name": "Zebulon", "hosted_invoice_url": "https://pay.example/zebulon" }),
        ),
    );
    app.deliver(&[
        &paid,
        &stripe::event(
            "customer.updated",
            0,
            json!({ "id": "cus_A", "name": "Zebulon" }),
        ),
    ]);
    for each in [&tenant, &adopted] {
        app.post(
            &each.path("/cancel"),
            json!({ "reason": "Zebulon left", "retention_days": 10 }),
        )
        .expect(200);
    }
    app.advance(9);
    assert!(everything(&app).contains("zebulon"));

    app.advance(1);
    app.deliver(&[&stripe::twin(&paid)]);
    app.run_schedule("erasure");
    let left = everything(&app);
    assert!(
        !left.contains("zebulon") && !left.contains("11222333") && !left.contains("11.222.333"),
        "{left}"
    );
    tenant.invoices()[0]
        .has(json!({ "number": "INV-2028-000001", "amount": 499.9, "refunded_amount": 1 }));
    assert_eq!(
        receiver
            .events()
            .iter()
            .filter(|event| *event == "tenant.erased")
            .count(),
        2
    );
    neighbour.get(&other.path("/invoices")).expect(200);
}
