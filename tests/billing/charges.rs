use crate::support::*;

#[test]
fn a_charge_is_invoiced_now_or_with_the_next_period() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    tenant
        .charge(100.0, "next_invoice")
        .data()
        .has(json!({ "invoice": null }));
    tenant
        .charge(50.0, "now")
        .data()
        .has(json!({ "invoice": { "kind": "one_off", "amount": 50, "subscription": null } }));
    for amount in [0.0, 0.001, 1e14] {
        assert_eq!(tenant.charge(amount, "now").bad_fields(), ["amount"]);
    }
    let in_dollars =
        json!({ "description": "Set-up", "amount": 5, "currency": "USD", "when": "next_invoice" });
    assert_eq!(
        app.post(&tenant.path("/charges"), in_dollars).bad_fields(),
        ["currency"]
    );
    app.advance(31);
    assert_eq!(tenant.totals(), [499.9, 50.0, 599.9]);
}

#[test]
fn an_unpaid_charge_gets_mail_but_lowers_no_access() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan_at(0) }));
    tenant.charge(50.0, "now").expect(201);
    app.advance(45);
    assert_eq!(tenant.access(), "full");
    assert!(tenant.notices().contains(&"warning".into()));
}

#[test]
fn credit_is_spent_in_its_own_currency_and_comes_back_when_its_invoice_is_voided() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    tenant.charge(-30.0, "now").expect(201);
    let dollars =
        json!({ "description": "Set-up", "amount": 1000, "currency": "USD", "when": "now" });
    assert_eq!(
        app.post(&tenant.path("/charges"), dollars).data()["invoice"]["amount"],
        1000.0
    );
    let invoice = tenant.charge(50.0, "now").data()["invoice"].clone();
    invoice.has(
        json!({ "amount": 20, "subtotal": 50, "credit_applied": 30, "items": [{ "amount": 50 }] }),
    );
    app.post(
        &format!("/invoices/{}/void", invoice.text("id")),
        json!({ "reason": "Mistake" }),
    )
    .expect(200);
    app.advance(31);
    assert_eq!(tenant.totals()[3], 469.9);
}
