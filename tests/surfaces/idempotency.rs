use crate::support::*;

#[test]
fn every_route_that_takes_a_key_does_its_work_once_however_many_repeats_race() {
    let app = App::with(&[("DUNLIN_SIGNUP", "1")]);
    let (tenant, left) = (
        app.tenant("aurora", json!({})),
        app.tenant("left", json!({})),
    );
    left.ask(
        "cancel",
        json!({ "reason": "Bye", "cancel_at_period_end": false }),
    )
    .expect(200);
    let (plan, invoice) = (
        app.plan_at(1000),
        format!("/invoices/{}", tenant.invoices()[0].text("id")),
    );
    let debtor = app.tenant("debtor", json!({}));
    let (debt, payment) = (
        format!("/invoices/{}", debtor.invoices()[0].text("id")),
        debtor.transfer(5.0, json!({})).data(),
    );
    let failing = app.billed_for("sandbox", json!({}));
    app.adopt_method(&failing, "sandbox", "decline");
    app.database
        .execute("UPDATE saved_methods SET gateway_method_id = 'pay'");
    app.post(
        "/usage",
        json!({ "events": [{ "id": "a", "tenant_id": failing.id, "event": "call" }] }),
    )
    .expect(200);
    app.upload_statement("", "date,text,amount\n2028-01-01,Interest,1.00")
        .expect(200);
    let credit = &app.list("/bank-transactions")[0];
    let requests = [
        (
            format!("/bank-transactions/{}/match", credit.text("id")),
            json!({ "tenant_id": left.id }),
        ),
        (
            failing.path("/credits"),
            json!({ "kind": "promotional", "amount": 5, "currency": "BRL" }),
        ),
        (
            "/usage/void".into(),
            json!({ "tenant_id": failing.id, "ids": ["a"], "reason": "Our bug" }),
        ),
        (
            format!("/invoices/{}/collect", failing.latest_invoice().text("id")),
            json!({}),
        ),
        (
            failing.path("/payment-methods"),
            json!({ "gateway": "sandbox", "gateway_method_id": "needs_authentication" }),
        ),
        (
            failing.path("/payment-methods/setup"),
            json!({ "gateway": "sandbox" }),
        ),
        (
            format!("/payments/{}/reverse", payment.text("id")),
            json!({ "reason": "Bounced" }),
        ),
        (
            debtor.path("/payments"),
            json!({ "amount": 9, "currency": "BRL", "method": "pix", "invoice_ids": [] }),
        ),
        (
            debtor.path("/credit-refunds"),
            json!({ "amount": 2, "currency": "BRL", "reason": "Asked for" }),
        ),
        (format!("{debt}/apply-credit"), json!({})),
        (
            format!("{debt}/credit-notes"),
            json!({ "amount": 3, "reason": "Outage" }),
        ),
        (
            format!("{debt}/write-off"),
            json!({ "reason": "Insolvent" }),
        ),
        (
            "/tenants".into(),
            json!({ "name": "New", "slug": "new", "plan_id": plan, "admin_name": "Ana", "admin_email": "new@example.com" }),
        ),
        ("/coupons".into(), json!({ "code": "TEN", "percent": 10 })),
        (
            "/tax-rates".into(),
            json!({ "name": "VAT", "percent": 20, "country": "GB", "until": "2020-01-01" }),
        ),
        (debtor.subscription_path("pause"), json!({})),
        ("/api/v1/me/tenants".into(), json!({ "name": "Mine" })),
        (left.path("/subscriptions"), json!({ "plan_id": plan })),
        (
            tenant.path("/charges"),
            json!({ "description": "Set-up", "amount": 5, "currency": "BRL", "when": "now" }),
        ),
        (
            tenant.subscription_path("change-plan"),
            json!({ "plan_id": plan }),
        ),
        (
            tenant.subscription_path("payment-method"),
            json!({ "method": "pix" }),
        ),
        (format!("{invoice}/pay"), json!({ "method": "pix" })),
        (
            format!("{invoice}/refund"),
            json!({ "amount": 10, "reason": "Outage" }),
        ),
    ];
    let spec = app.setup.run(&["openapi"]).unwrap();
    // The other is a take-over, which needs a gateway and is tested with one.
    assert_eq!(
        spec.matches("\"name\": \"Idempotency-Key\"").count(),
        requests.len() + 1
    );
    let client: &Client = &app;
    for (path, body) in &requests {
        let replies = at_once(0..3, |_| client.post_once(path, "same", body).data());
        let identity = |reply: &Value| {
            [
                &reply["id"],
                &reply["invoice"]["id"],
                &reply["prorate_amount"],
                &reply["url"],
                &reply["voided"],
            ]
            .map(Value::clone)
        };
        assert!(
            replies
                .iter()
                .all(|reply| identity(reply) == identity(&replies[0])),
            "{path}"
        );
    }
    assert_eq!(app.list("/tenants").len(), 6);
    assert_eq!(failing.attempts(), ["first failed", "request succeeded"]);
    debtor.invoices()[0].has(json!({ "credit_applied": 7, "credited_amount": 3 }));
    assert_eq!(
        (
            tenant.totals().len(),
            left.totals().len(),
            tenant.payments().len()
        ),
        (2, 2, 1)
    );
    assert_eq!(tenant.invoices()[0]["refunded_amount"], 10.0);
}

#[test]
fn a_key_belongs_to_its_caller_and_body_and_lasts_a_day_from_a_success() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let path = format!("/invoices/{}/pay", tenant.invoices()[0].text("id"));
    let pay = |client: &Client, amount: f64| {
        client.post_once(&path, "key", &json!({ "method": "pix", "amount": amount }))
    };
    pay(&app, 9999.0).expect(422);
    pay(&app, 10.0).expect(200);
    assert!(
        pay(&app, 20.0)
            .refused(409, "CONFLICT")
            .contains("Idempotency-Key")
    );
    assert_eq!(pay(&app.api_key("admin"), 20.0).data()["amount_paid"], 30.0);
    app.database
        .execute("UPDATE idempotency_keys SET expires_at = now()");
    assert_eq!(pay(&app, 10.0).data()["amount_paid"], 40.0);
}
