use crate::support::*;

#[test]
fn an_invoice_takes_several_payments_up_to_its_total() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "document": "11222333000181" }));
    let invoice = &tenant.invoices()[0];
    invoice.has(json!({
        "tenant": { "slug": "aurora", "document": "11.222.333/0001-81" },
        "subscription": { "plan_name": "Team" },
        "subtotal": 499.9, "discount": 0, "tax": 0, "refunded_amount": 0, "stripe_invoice_id": null,
        "items": [{ "description": "Team (2028-01-10 – 2028-02-09)", "quantity": 1, "unit_price": 499.9, "amount": 499.9 }],
    }));
    app.advance(5);
    let pay = |body| app.post(&format!("/invoices/{}/pay", invoice.text("id")), body);
    for amount in [0.0, -1.0, 0.001, 499.91, 1e300] {
        assert_eq!(
            pay(json!({ "method": "pix", "amount": amount })).bad_fields(),
            ["amount"],
            "{amount}"
        );
    }
    assert_eq!(
        pay(json!({ "method": "pix", "paid_at": "2028-01-16T00:00:00Z" })).bad_fields(),
        ["paid_at"]
    );

    let first = json!({ "method": "boleto", "amount": 100.1, "reference": "B-1", "paid_at": "2028-01-12T09:00:00-03:00" });
    pay(first)
        .data()
        .has(json!({ "status": "open", "amount_due": 399.8, "paid_at": null }));
    pay(json!({ "method": "pix" }))
        .data()
        .has(json!({ "status": "paid", "paid_at": "2028-01-15T12:00:00Z" }));
    pay(json!({ "method": "pix" })).refused(409, "CONFLICT");

    let payments = tenant.payments();
    json!(payments).has(
        json!([{ "amount": 100.1, "method": "boleto" }, { "amount": 399.8, "method": "pix" }]),
    );
    app.get(&format!("/payments/{}", payments[0].text("id")))
        .data()
        .has(json!({
            "status": "succeeded", "gateway": "manual", "reference": "B-1", "refunded_amount": null,
            "invoice": { "number": "INV-2028-000001" },
            "paid_at": "2028-01-12T12:00:00Z", "created_at": "2028-01-15T12:00:00Z",
        }));
    for (query, count) in [
        ("method=pix", 1),
        ("status=failed", 0),
        ("date_to=2028-01-12", 1),
        ("date_from=2028-01-12", 2),
    ] {
        assert_eq!(
            app.list(&format!("/payments?{query}")).len(),
            count,
            "{query}"
        );
    }
}

#[test]
fn an_invoice_paid_twice_at_the_same_instant_is_paid_once() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let invoice = &tenant.invoices()[0];
    assert_eq!(
        sorted(at_once(0..4, |_| app.pay(invoice).status)),
        [200, 409, 409, 409]
    );
    assert_eq!(tenant.payments().len(), 1);
}

#[test]
fn a_void_invoice_is_neither_chased_nor_payable() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let invoice = &tenant.invoices()[0];
    let void = |body| app.post(&format!("/invoices/{}/void", invoice.text("id")), body);
    assert_eq!(void(json!({})).bad_fields(), ["reason"]);
    void(json!({ "reason": "Billed twice" }))
        .data()
        .has(json!({ "status": "void", "amount_due": 0 }));
    void(json!({ "reason": "Again" })).refused(409, "CONFLICT");
    app.pay(invoice).refused(409, "CONFLICT");
    app.advance(25);
    assert_eq!(tenant.notices(), ["invoice", "void"]);
}

#[test]
fn invoices_and_subscriptions_are_filtered() {
    let app = App::start();
    let [late, punctual] = ["late", "punctual"].map(|slug| app.tenant(slug, json!({})));
    app.pay(&punctual.invoices()[0]).expect(200);
    app.advance(31);
    for (query, count) in [
        ("/invoices?status=open".to_owned(), 2),
        ("/invoices?status=overdue".into(), 1),
        (
            "/invoices?date_from=2028-02-10&date_to=2028-02-10".into(),
            2,
        ),
        ("/invoices?date_to=2028-01-09".into(), 0),
        (format!("/invoices?tenant_id={}&status=paid", late.id), 0),
        ("/subscriptions?status=past_due".into(), 1),
        (
            format!("/subscriptions?tenant_id={}&status=active", punctual.id),
            1,
        ),
    ] {
        assert_eq!(app.list(&query).len(), count, "{query}");
    }
    assert_eq!(
        app.get("/invoices?date_from=2028-02-01&date_to=2028-01-01")
            .bad_fields(),
        ["date_to"]
    );
}

#[test]
fn the_database_refuses_to_change_an_issued_invoice() {
    let app = App::start();
    app.tenant("aurora", json!({}));
    for statement in [
        "UPDATE invoices SET total = 1, subtotal = 1",
        "UPDATE invoices SET due_date = due_date + 1",
        "UPDATE invoices SET number = 'INV-1'",
        r#"UPDATE invoices SET profile = '{"legal_name": "Another"}'"#,
        "DELETE FROM invoices",
        "UPDATE invoice_lines SET amount = 1",
        "UPDATE invoice_lines SET description = 'Another'",
        "DELETE FROM invoice_lines",
        "INSERT INTO invoice_lines SELECT invoice_id, 1, kind, description, 1, 0, 0, 0, 0 FROM invoice_lines",
    ] {
        let refusal =
            database::RUNTIME.block_on(sqlx::raw_sql(statement).execute(&app.database.pool));
        assert!(
            refusal.unwrap_err().to_string().contains("cannot change"),
            "{statement}"
        );
    }
}

#[test]
fn lines_are_worded_in_the_tenants_language() {
    let app = App::in_april();
    for (slug, locale, words) in [
        ("a", "es", "Tiempo no usado de"),
        ("b", "en", "Unused time on"),
        ("c", "pt_BR", "Tempo não utilizado de"),
    ] {
        let tenant = app.tenant(slug, json!({ "locale": locale }));
        assert_eq!(
            tenant.change_to(20_000).data()["lines"][0]["description"],
            format!("{words} Team (2028-04-01 – 2028-04-30)")
        );
    }
}
