use crate::support::*;

fn refund(client: &Client, invoice: &Value, extra: Value) -> Reply {
    client.post(
        &format!("/invoices/{}/refund", invoice.text("id")),
        merged(json!({ "reason": "Outage" }), extra),
    )
}

#[test]
fn a_paid_invoice_takes_refunds_up_to_its_total_across_its_payments() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let invoice = &tenant.invoices()[0];
    app.post(
        &format!("/invoices/{}/pay", invoice.text("id")),
        json!({ "method": "pix", "amount": 400 }),
    )
    .expect(200);
    refund(&app, invoice, json!({})).refused(409, "CONFLICT");
    app.pay(invoice).expect(200);
    assert_eq!(
        refund(&app, invoice, json!({ "amount": 500 })).bad_fields(),
        ["amount"]
    );
    assert_eq!(
        refund(&app, invoice, json!({ "ammount": 5 })).bad_fields(),
        ["ammount"]
    );
    refund(&app, invoice, json!({ "amount": 250 })).data().has(json!({ "status": "refunded", "amount": 499.9, "refunded_amount": 250, "refund_reason": "Outage", "refunded_at": "2028-01-10T12:00:00Z" }));
    json!(tenant.payments())
        .has(json!([{ "refunded_amount": 150.1 }, { "refunded_amount": 99.9 }]));
    assert_eq!(
        refund(&app, invoice, json!({})).data()["refunded_amount"],
        499.9
    );
    refund(&app, invoice, json!({})).refused(409, "CONFLICT");
    app.advance(30);
    assert_eq!(tenant.access(), "full");
}

#[test]
fn refunds_at_the_same_instant_never_exceed_the_invoice() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let invoice = app.pay(&tenant.invoices()[0]).data();
    let client: &Client = &app;
    let statuses = at_once(0..4, |_| {
        refund(client, &invoice, json!({ "amount": 200 })).status
    });
    assert_eq!(sorted(statuses), [200, 200, 422, 422]);
    assert_eq!(tenant.invoices()[0]["refunded_amount"], 400.0);
}

#[test]
fn what_was_paid_on_a_voided_invoice_can_be_refunded() {
    let app = App::start();
    let invoice = &app.tenant("aurora", json!({})).invoices()[0];
    let path = |action| format!("/invoices/{}/{action}", invoice.text("id"));
    app.post(&path("pay"), json!({ "method": "pix", "amount": 100 }))
        .expect(200);
    app.post(&path("void"), json!({ "reason": "Mistake" }))
        .expect(200);
    refund(&app, invoice, json!({}))
        .data()
        .has(json!({ "status": "void", "refunded_amount": 100 }));
}
