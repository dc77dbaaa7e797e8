//! Mail is true when it is sent, and reaches whoever gets it by then.

use super::mail::with_smtp;
use crate::support::*;

#[test]
fn notices_and_receipts_say_all_that_is_still_owed() {
    let app = App::start();
    let prices = json!([{ "billing_cycle": "monthly", "price": 10_000 }, { "billing_cycle": "yearly", "price": 100_000 }]);
    let plan = app.plan(json!({ "prices": prices }));
    let tenant = app.tenant("aurora", json!({ "plan_id": plan, "locale": "en" }));
    tenant
        .ask(
            "change-plan",
            json!({ "plan_id": plan, "billing_cycle": "yearly" }),
        )
        .expect(200);
    app.advance(22);
    let latest = |kind: &str| {
        app.mail_to(&tenant.email)
            .into_iter()
            .rfind(|mail| mail.kind == kind)
            .unwrap()
            .text
    };
    for words in [
        "every overdue invoice",
        "In all, R$ 1,000.00 is still owed",
        "INV-2028-000001",
        "INV-2028-000002",
    ] {
        assert!(latest("restricted").contains(words), "{words}");
    }

    app.pay(&tenant.invoices()[0]).expect(200);
    assert_eq!(tenant.access(), "restricted");
    assert!(latest("receipt").contains("In all, R$ 900.00 is still owed"));
}

#[test]
fn a_notice_that_is_no_longer_true_is_dropped() {
    let (app, port) = with_smtp();
    let tenant = app.tenant("aurora", json!({}));
    tenant
        .on_invoice(0, "void", json!({ "reason": "A slip" }))
        .expect(200);
    let smtp = SmtpServer::listen(port);
    app.drain_retries();
    assert_eq!(sorted(smtp.kinds()), ["invitation", "void"]);
}

#[test]
fn a_mail_that_died_goes_to_the_corrected_address_and_an_invoice_can_be_sent_again() {
    let (app, port) = with_smtp();
    let (smtp, tenant) = (SmtpServer::listen(port), app.tenant("aurora", json!({})));
    let address = |email: &str| {
        app.put(&tenant.path("/billing-profile"), json!({ "email": email }))
            .expect(200)
    };
    let last = || {
        app.drain();
        let mail = smtp.received.lock().unwrap().pop().unwrap();
        format!("{} to {}", mail.kind, mail.to)
    };
    address("nobody@example.com");
    tenant.charge(10.0, "now").expect(201);
    app.drain();
    address("bills@example.com");
    app.post(
        &format!("/jobs/{}/retry", app.list("/jobs?state=dead")[0].text("id")),
        json!({}),
    )
    .expect(200);
    assert_eq!(last(), "invoice to bills@example.com");

    tenant.on_invoice(0, "send", json!({})).expect(202);
    assert_eq!(last(), "invoice to bills@example.com");
    tenant
        .on_invoice(0, "void", json!({ "reason": "A slip" }))
        .expect(200);
    tenant
        .on_invoice(0, "send", json!({}))
        .refused(409, "CONFLICT");
}

#[test]
fn a_refusal_that_is_the_senders_fault_is_tried_again() {
    let (app, port) = with_smtp();
    let smtp = SmtpServer::listen(port);
    *smtp.refusal.lock().unwrap() = Some("550 5.4.5 Daily user sending limit exceeded");
    app.tenant("aurora", json!({}));
    assert_eq!(app.list("/jobs?state=dead").len(), 0);
    assert!(
        app.list("/jobs?queue=mail")[0]["errors"][0]
            .text("error")
            .contains("sending limit")
    );
    *smtp.refusal.lock().unwrap() = None;
    app.drain_retries();
    assert_eq!(smtp.kinds(), ["invitation", "invoice"]);
}
