//! What a company gets without asking for it.

use super::mail::with_smtp;
use crate::support::database::Database;
use crate::support::*;

#[test]
fn a_companys_country_gives_its_currency_and_language_and_a_tenant_abroad_gets_its_own() {
    let app = App::with(&[("DUNLIN_COMPANY_COUNTRY", "de")]);
    let home = app.tenant("home", json!({ "document": "DE123456789" }));
    home.get().has(json!({ "country": "DE", "settings": { "locale": "de" }, "subscription": { "currency": "EUR" } }));
    for (country, locale) in [("mx", "es"), ("br", "pt_BR"), ("jp", "en")] {
        assert_eq!(
            app.tenant(country, json!({ "country": country })).get()["settings"]["locale"],
            locale
        );
    }
    assert_eq!(
        app.put(&home.path(""), json!({ "country": "at" })).data()["country"],
        "AT"
    );
    assert_eq!(
        app.put(&home.path(""), json!({ "country": "Austria" }))
            .bad_fields(),
        ["country"]
    );

    let prices = json!([{ "billing_cycle": "monthly", "price": 100 }, { "billing_cycle": "monthly", "price": 200, "currency": "USD" }]);
    let plan = app.plan(json!({ "slug": "team", "prices": prices }));
    app.import(
        "",
        "name,email,plan,country,locale,currency\nImported,i@example.com,team,US,Spanish,usd",
    );
    let typed = [
        ("name", "Typed"),
        ("admin_name", "Ana"),
        ("admin_email", "t@example.com"),
        ("plan_id", &plan),
        ("country", "US"),
        ("locale", "es"),
        ("currency", "USD"),
    ];
    Session::sign_in(&app, ADMIN_EMAIL).act("/console/tenants", "Create a tenant", &typed);
    app.drain();
    for name in ["imported", "typed"] {
        let tenant = app.tenant_with_id(app.list(&format!("/tenants?search={name}"))[0].text("id"));
        tenant.get().has(json!({ "country": "US", "settings": { "locale": "es" }, "subscription": { "currency": "USD" } }));
    }
}

#[test]
fn the_dashboard_opens_in_a_currency_that_is_billed() {
    let app = App::start();
    let plan = app.plan(
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 4900, "currency": "EUR" }] }),
    );
    let tenant = app.tenant("aurora", json!({ "plan_id": plan, "country": "DE" }));
    assert_eq!(tenant.get()["settings"]["locale"], "de");
    assert_eq!(
        app.get("/api/v1/subscriptions/stats").body["monthly_recurring_revenue"],
        4900
    );
}

#[test]
fn mail_names_the_company_and_a_reply_reaches_it() {
    let app = App::with(&[
        ("MAIL_FROM", "noreply@andorinha.example"),
        ("DUNLIN_COMPANY_EMAIL", "help@andorinha.example"),
    ]);
    let tenant = app.tenant("aurora", json!({}));
    let mail = app.mail_to(&tenant.email).remove(0);
    assert!(
        mail.text.trim_end().ends_with("Andorinha Software")
            && mail.from.contains("Andorinha Software"),
        "{mail:?}"
    );
    assert!(mail.reply_to.unwrap().contains("<help@andorinha.example>"));
}

/// A live database, with a tenant whose invoice has been overdue for forty days.
fn with_old_debt(smtp_url: &str) -> (App, String) {
    let app = App::launch(
        "serve",
        Database::empty(),
        &[("DUNLIN_SANDBOX", "0"), ("SMTP_URL", smtp_url)],
    );
    let id = app.tenant("aurora", json!({})).id;
    // A live clock cannot be moved, so the invoice is backdated past the trigger that forbids it.
    app.database.execute(
        "BEGIN; SET LOCAL session_replication_role = replica;
         UPDATE invoices SET due_date = current_date - 40;
         UPDATE tenants SET dunning_due_at = now() - interval '1 day'; COMMIT",
    );
    app.run_schedule("dunning");
    (app, id)
}

#[test]
fn without_a_mail_server_nobody_is_held_until_there_is_one_or_mail_is_switched_off_by_name() {
    let (mut app, id) = with_old_debt("");
    assert_eq!(app.tenant_with_id(&id).access(), "full");
    let overview = Session::sign_in(&app, ADMIN_EMAIL).get("/console");
    assert!(overview.html().contains("No mail is sent"));

    let port = free_port();
    let smtp = SmtpServer::listen(port);
    app.process.stop();
    app.setup
        .set(&[("SMTP_URL", &format!("smtp://127.0.0.1:{port}"))]);
    app.restart("serve");
    app.run_schedule("operations");
    assert_eq!(
        (app.tenant_with_id(&id).access(), smtp.kinds()),
        ("none".into(), vec!["suspended".into()])
    );
    drop(app);

    let (app, id) = with_old_debt("off");
    assert_eq!(app.tenant_with_id(&id).access(), "none");
    drop(app);

    let (mut app, id) = with_old_debt("");
    app.process.stop();
    app.setup.set(&[("SMTP_URL", "off")]);
    app.restart("serve");
    app.run_schedule("operations");
    assert_eq!(app.tenant_with_id(&id).access(), "none");
}

#[test]
fn a_hold_begins_once_other_mail_goes_out_while_its_notice_has_been_refused_for_a_day() {
    let (app, port) = with_smtp();
    let (smtp, tenant) = (SmtpServer::listen(port), app.tenant("aurora", json!({})));
    *smtp.refusal.lock().unwrap() = Some("450 4.1.2 Domain not found");
    app.advance(40);
    assert_eq!(tenant.access(), "full");
    // An id holds the time at which its mail was written.
    app.database.execute("UPDATE mails SET id = '01000000-0000-7000-8000-000000000000' WHERE notice ->> 'kind' = 'suspended'");
    app.run_schedule("operations");
    assert_eq!(tenant.access(), "none");
    *smtp.refusal.lock().unwrap() = None;
    app.drain_retries();
}

#[test]
fn a_hold_waits_for_its_notice_while_the_mail_server_is_down() {
    let (app, port) = with_smtp();
    let tenant = app.tenant("aurora", json!({}));
    app.advance(40);
    assert_eq!(tenant.access(), "full");
    let smtp = SmtpServer::listen(port);
    app.drain_retries();
    assert!(tenant.access() == "none" && smtp.kinds().contains(&"suspended".into()));
}

#[test]
fn erasing_a_tenant_deletes_its_mail_files() {
    let app = App::start();
    let (erased, other) = (
        app.tenant("erased", json!({})),
        app.tenant("other", json!({})),
    );
    app.post(
        &erased.path("/cancel"),
        json!({ "reason": "Asked to", "retention_days": 1 }),
    )
    .expect(200);
    app.advance(2);
    assert_eq!(
        [
            app.mail_to(&erased.email).len(),
            app.mail_to(&other.email).len()
        ],
        [0, 2]
    );
}

#[test]
fn a_name_stays_text_in_a_csv_file_and_fits_a_line_of_mail() {
    let app = App::start();
    app.tenant("sum", json!({ "name": "+1+1" }));
    app.tenant("birds", json!({ "name": "🐦".repeat(255) }));
    app.get("/exports/subscriptions?format=csv").says(",'+1+1,");
    for file in app.setup.folder.path().join("mail").read_dir().unwrap() {
        let bytes = std::fs::read(file.unwrap().path()).unwrap();
        assert!(
            bytes
                .split(|byte| *byte == b'\n')
                .all(|line| line.len() <= 998 + 1)
        );
    }
}
