//! The mail that a customer expects, and what staff can change of it.

use crate::support::*;

#[test]
fn a_trial_a_year_a_change_a_void_a_refund_and_a_cancellation_are_each_mailed_once() {
    let app = App::start();
    let yearly = |name: &str| {
        app.plan(json!({ "name": name, "prices": [{ "billing_cycle": "yearly", "price": 120_000, "trial_days": 14 }] }))
    };
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": yearly("Team"), "locale": "en" }),
    );
    let latest = || app.mail_to(&tenant.email).pop().unwrap();
    app.advance(7);
    assert!(latest().text.contains("ends on January 24, 2028"));
    tenant
        .ask("change-plan", json!({ "plan_id": yearly("Pro") }))
        .expect(200);
    assert_eq!(latest().subject, "aurora is now on the plan Pro");
    app.advance(7);
    let (name, pdf) = latest().attachments.remove(0);
    assert_eq!((name.as_str(), &pdf[..5]), ("INV-2028-000001.pdf", "%PDF-"));
    app.pay(&tenant.invoices()[0]).expect(200);
    app.drain();
    tenant
        .on_invoice(0, "refund", json!({ "amount": 10, "reason": "Outage" }))
        .expect(200);
    assert_eq!(
        (
            latest().subject.as_str(),
            latest().attachments[0].0.as_str()
        ),
        ("A refund of R$ 10.00 for aurora", "CN-2028-000001.pdf")
    );
    tenant.charge(5.0, "now").expect(201);
    app.drain();
    tenant
        .on_invoice(1, "void", json!({ "reason": "A slip" }))
        .expect(200);
    app.advance(335);
    assert_eq!(latest().kind, "void");
    app.advance(1);
    assert!(
        latest()
            .text
            .contains("renews on January 24, 2029 for R$ 1,200.00")
    );
    tenant
        .ask(
            "cancel",
            json!({ "reason": "Bye", "cancel_at_period_end": true }),
        )
        .expect(200);
    assert!(latest().text.contains("with effect from January 24, 2029"));
    app.advance(40);
    assert_eq!(
        tenant.notices(),
        [
            "trial_ending",
            "plan_changed",
            "invoice",
            "receipt",
            "refund",
            "invoice",
            "void",
            "renewal_coming",
            "cancellation"
        ]
    );
}

#[test]
fn staff_reword_a_kind_in_one_language_and_the_tenants_page_keeps_what_was_sent() {
    let app = App::start();
    let edit = |body| app.put("/mail-templates/invoice", body);
    assert_eq!(
        edit(json!({ "subject": { "de": "{preis}" }, "body": { "en": "x".repeat(2001) } }))
            .bad_fields(),
        ["body.en", "subject.de"]
    );
    assert_eq!(
        edit(json!({ "subject": { "xx": "Hi" } })).bad_fields(),
        ["subject"]
    );
    app.put(
        "/mail-templates/password_reset",
        json!({ "enabled": false }),
    )
    .expect(404);
    edit(json!({ "subject": { "de": "Ihre\r\nBcc: Rechnung {number}" }, "body": { "de": "Hallo {account},\n\n<b>anbei</b>." } })).expect(200);
    let (german, english) = (
        app.tenant("aurora", json!({ "locale": "de", "name": "{number}" })),
        app.tenant("boreal", json!({ "locale": "en" })),
    );
    let invoice_of = |tenant: &Tenant| {
        app.mail_to(&tenant.email)
            .into_iter()
            .find(|mail| mail.kind == "invoice")
            .unwrap()
    };
    let mail = invoice_of(&german);
    assert_eq!(
        (mail.subject.as_str(), invoice_of(&english).subject.as_str()),
        (
            "Ihre Bcc: Rechnung INV-2028-000001",
            "Invoice INV-2028-000002 for boreal"
        )
    );
    assert!(
        mail.text
            .replace('\r', "")
            .starts_with("Hallo {number},\n\n<b>anbei</b>.")
            && !mail.html.contains("<b>")
    );

    let restored = edit(json!({ "subject": { "de": "" }, "body": { "de": "" } })).data();
    assert!(
        restored["subject"]
            .text("de")
            .starts_with("Rechnung {number}")
            && app.list("/mail-templates").contains(&restored)
    );
    Session::sign_in(&app, ADMIN_EMAIL)
        .get(&german.console_page())
        .says("Ihre Bcc: Rechnung INV-2028-000001")
        .lacks("token=");
}

#[test]
fn a_kind_that_is_off_is_not_sent_and_keeps_no_hold_waiting() {
    let (app, port) = super::mail::with_smtp();
    let smtp = SmtpServer::listen(port);
    for kind in ["invitation", "reminder", "warning", "restricted"] {
        app.put(
            &format!("/mail-templates/{kind}"),
            json!({ "enabled": false }),
        )
        .data()
        .has(json!({ "kind": kind, "enabled": false }));
    }
    let tenant = app.tenant("aurora", json!({}));
    app.advance(23);
    app.post(
        "/users",
        json!({ "name": "Help desk", "email": "help@example.com", "role": "support" }),
    )
    .expect(201);
    app.drain();
    assert_eq!(
        (tenant.access().as_str(), smtp.kinds()),
        ("restricted", vec!["invitation".into(), "invoice".into()])
    );
}

#[test]
fn the_preview_of_a_credit_notes_mail_has_a_credit_notes_number() {
    let app = App::start();
    Session::sign_in(&app, ADMIN_EMAIL)
        .get("/console/mail/credit_note")
        .says("CN-2028-000001")
        .lacks("INV-");
}
