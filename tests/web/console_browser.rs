//! An operator's errands, in real Chromium.

use crate::support::*;

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn a_dead_job_is_found_from_the_overview_retried_and_seen_to_finish() {
    let app = App::start();
    app.database.refuse("subscriptions", "true");
    let tenant = app.tenant("aurora", json!({ "name": "<script>alert(1)</script>" }));
    app.database
        .execute("UPDATE apalis.jobs SET max_attempts = 2");
    app.drain_retries();
    let browser = Browser::signed_in(&app.url, ADMIN_EMAIL);
    browser
        .press("1 dead job")
        .sees("<script>alert(1)</script>")
        .press("provision_tenant");
    browser
        .sees("Failed attempts")
        .sees("violates check constraint \"planted\"")
        .sees("tenant created");
    app.database.allow("subscriptions");
    app.post("/queues/provisioning/pause", json!({}))
        .expect(200);
    browser
        .press("Retry now")
        .sees("The job runs again.")
        .sees("waiting");
    app.post("/queues/provisioning/resume", json!({}))
        .expect(200);
    browser
        .sees("State\ndone")
        .sees("send_mail")
        .press("send_mail")
        .sees("Caused by\nprovision_tenant");
    assert_eq!(tenant.get()["status"], "active");
    assert_eq!(
        app.database
            .count("audit_log WHERE action = 'retried' AND actor_kind = 'user'"),
        1
    );
}

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn a_suspended_tenant_is_found_by_its_invoice_and_a_payment_gives_its_access_back() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.tenant("boreal", json!({}));
    app.advance(37);
    let browser = Browser::signed_in(&app.url, ADMIN_EMAIL);
    browser
        .press("Tenants")
        .fill("Name, e-mail", "inv-2028-000001")
        .press("Apply");
    until("only one is listed", || {
        (!browser.text().contains("boreal") && browser.text().contains("aurora")).then_some(())
    });
    browser
        .press("aurora")
        .sees("Suspended since Feb 16, 2028 by a dunning hold")
        .press("INV-2028-000001");
    browser
        .sees("suspend tenant")
        .press("Record a payment")
        .sees("aurora owes R$ 499.90 on INV-2028-000001");
    browser
        .fill("Amount", "500")
        .press("Record a payment")
        .sees("Must not exceed the 499.90 BRL");
    assert_eq!(tenant.access(), "none");
    browser
        .fill("Amount", "499.90")
        .press("Record a payment")
        .sees("The payment of R$ 499.90 is recorded.");
    browser.press("aurora").sees("Access\nfull");
    assert_eq!(
        (tenant.access().as_str(), tenant.payments().len()),
        ("full", 1)
    );
}

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn a_count_changes_with_no_reload() {
    let app = App::start();
    app.post("/queues/mail/pause", json!({})).expect(200);
    let browser = Browser::signed_in(&app.url, ADMIN_EMAIL);
    browser
        .press("Queues")
        .sees("mail paused 0 0")
        .run("window.isTheSamePage = true");
    app.create_tenant("aurora", json!({})).expect(201);
    browser.sees("mail paused 2 0");
    assert_eq!(browser.run("return window.isTheSamePage"), true);
    browser.press("Resume").sees("mail ok 0 0");
    until("the chart has a bar", || {
        (browser.run("return !!document.querySelector('svg rect.good')") == true).then_some(())
    });
}

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn invited_support_staff_join_turn_on_two_factor_and_can_change_nothing() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.post(
        "/users",
        json!({ "name": "Help desk", "email": "help@example.com", "role": "support" }),
    )
    .expect(201);
    let browser = Browser::open(&app.url);
    browser.visit(&format!(
        "/invitation?token={}",
        app.mail_to("help@example.com")[0].token()
    ));
    browser.run(&format!(
        "document.querySelector('input').value = '{PASSWORD}'"
    ));
    let sign_in = || {
        browser
            .fill("E-mail", "help@example.com")
            .fill("Password", PASSWORD)
            .press("Continue")
    };
    browser.press("Continue").press("Open the console");
    sign_in()
        .press("Help desk")
        .press("Turn on two-factor")
        .sees("Scan this");
    let secret = browser.run("return document.querySelector('dd .code').innerText");
    let device = totp_rs::Builder::new()
        .with_secret(totp_rs::Secret::try_from_base32(secret.as_str().unwrap()).unwrap())
        .build()
        .unwrap();
    let code = device
        .generate(chrono::Utc::now().timestamp() as u64)
        .to_string();
    browser
        .press("Enter a code")
        .fill("The six digits", &code)
        .press("Enter a code")
        .sees("Your recovery codes");
    let recovery = browser.run("return document.querySelector('pre').innerText.split('\\n')[0]");
    browser.press("Sign out");
    sign_in()
        .fill("Code", recovery.as_str().unwrap())
        .press("Continue")
        .sees("Overview");

    browser.press("Tenants").press("aurora").sees("Timeline");
    let forms = browser.run("return [...document.querySelectorAll('main form')].map((form) => form.action.split('/').pop())");
    assert_eq!(forms, json!(["search", "preview", "preview", "preview"]));
    let status = browser.run(&format!(
        "const body = new URLSearchParams({{ reason: 'No', csrf_token: document.querySelector('[name=csrf_token]').value }});
         return fetch('/console/tenants/{}/suspend', {{ method: 'POST', body }}).then((reply) => reply.status)",
        tenant.id
    ));
    assert_eq!((status, tenant.access().as_str()), (json!(403), "full"));
}

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn an_empty_server_leads_to_a_first_invoice() {
    let app = App::start();
    let browser = Browser::signed_in(&app.url, ADMIN_EMAIL);
    browser
        .visit("/console")
        .press("2. Create a plan")
        .press("Create a plan")
        .fill("Name", "Team")
        .fill("Price", "49.90")
        .press("Create a plan");
    browser
        .sees("R$ 49.90 monthly")
        .press("Overview")
        .press("3. Create a tenant")
        .press("Create a tenant");
    browser
        .fill("Name", "Acme")
        .fill("Owner's name", "Ana")
        .fill("Owner's e-mail", "ana@example.com")
        .fill("Street", "Rua Augusta 10")
        .press("Create a tenant");
    browser.sees("INV-2028-000001");
    assert!(
        app.pdf_text(&app.list("/invoices")[0])
            .contains("Rua Augusta 10")
    );
}
