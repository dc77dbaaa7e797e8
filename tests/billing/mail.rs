use crate::support::stripe::{event, invoice};
use crate::support::*;

pub fn with_smtp() -> (App, u16) {
    let port = free_port();
    (
        App::with(&[
            ("SMTP_URL", &format!("smtp://127.0.0.1:{port}")),
            ("MAIL_FROM", "Acme <billing@acme.example>"),
        ]),
        port,
    )
}

#[test]
fn mail_waits_for_an_smtp_server_that_is_down_at_first() {
    let (app, port) = with_smtp();
    let tenant = app.tenant("aurora", json!({ "name": "Aurora <b>São João</b>" }));
    assert_eq!(tenant.get()["status"], "active");
    let retrying = until("both mails have failed", || {
        Some(app.list("/jobs?state=retrying")).filter(|jobs| jobs.len() == 2)
    });
    assert!(retrying[0]["errors"][0].text("error").contains("SMTP"));

    let smtp = SmtpServer::listen(port);
    until("both are retried", || {
        (app.list("/jobs?queue=mail&state=done").len() == 2).then_some(())
    });
    assert_eq!(smtp.kinds(), ["invitation", "invoice"]);
    let received = smtp.received.lock().unwrap();
    let mail = received.iter().find(|mail| mail.kind == "invoice").unwrap();
    assert_eq!(
        mail.subject,
        "Fatura INV-2028-000001 de Aurora <b>São João</b>"
    );
    assert!(
        mail.text.contains("R$ 499,90")
            && mail.text.contains("17/01/2028")
            && mail.text.contains("Acme")
    );
    assert!(mail.html.contains("São João") && !mail.html.contains("<b>"));
}

#[test]
fn mail_for_a_mailbox_that_does_not_exist_dies_at_once() {
    let (app, port) = with_smtp();
    let _smtp = SmtpServer::listen(port);
    app.tenant("nobody", json!({}));
    let dead = app.list("/jobs?state=dead");
    json!(dead).has(json!([{ "attempts": 1 }, { "attempts": 1 }]));
    for job in dead {
        assert!(job["errors"][0].text("error").contains("no such mailbox"));
        app.post(&format!("/jobs/{}/cancel", job.text("id")), json!({}))
            .expect(200);
    }
}

#[test]
fn every_notice_is_written_in_each_language() {
    let app = App::start();
    let tenants = ["pt_BR", "es", "en"].map(|locale| {
        let slug = locale.to_lowercase();
        let customer = format!("cus_{slug}");
        let fields = json!({ "name": "Acme", "locale": locale, "admin_email": format!("{slug}@example.com") });
        app.tenant(&format!("{slug}-card"), merged(fields.clone(), json!({ "gateway_customer_id": customer })));
        app.deliver(&[&event("invoice.payment_failed", 0, invoice(&customer, 1, "open", json!({})))]);
        app.deliver(&[&event("invoice.voided", 1, invoice(&customer, 1, "void", json!({})))]);
        app.tenant(&slug, fields)
    });
    app.advance(25);
    app.drain();
    app.advance(12);
    let mails = tenants.each_ref().map(|tenant| {
        app.pay(&tenant.invoices()[0]).expect(200);
        app.mail_to(&tenant.email)
    });
    for kind in [
        "invitation",
        "invoice",
        "receipt",
        "payment_failed",
        "reminder",
        "warning",
        "restricted",
        "suspended",
        "restored",
    ] {
        let versions = mails
            .each_ref()
            .map(|mails| mails.iter().find(|mail| mail.kind == kind).expect(kind));
        for (mail, language) in versions.iter().zip(["pt-BR", "es", "en"]) {
            assert!(
                mail.html.contains(&format!("lang=\"{language}\"")) && mail.text.contains("Acme"),
                "{mail:?}"
            );
            assert!(
                !format!("{}{}", mail.subject, mail.text).contains('{'),
                "{mail:?}"
            );
        }
        let openings = versions.map(|mail| mail.text.split(' ').take(4).collect::<String>());
        assert!(
            openings[0] != openings[1] && openings[1] != openings[2],
            "{openings:?}"
        );
    }
}
