//! What staff do all day: finding things, mending slips, and going back.

use crate::support::*;

#[test]
fn one_search_finds_tenants_people_invoices_payments_and_gateway_ids() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "admin_name": "Beatriz Lima", "billing_profile": { "legal_name": "Comércio Austral Ltda" } }));
    app.adopt("cus_Boreal");
    let (invoice, payment) = (
        tenant.invoices().remove(0),
        tenant
            .transfer(99.9, json!({ "reference": "TED 77123" }))
            .data(),
    );
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    let link = format!("/console/invoices/{}", invoice.text("id"));
    for (text, found) in [
        ("comercio+austral", tenant.console_page()),
        ("beatriz", tenant.console_page()),
        ("2028-000001", link.clone()),
        (&invoice.text("payment_reference").to_lowercase(), link),
        ("77123", "TED 77123".into()),
        (payment.text("id"), "TED 77123".into()),
        ("cus_Boreal", "cus_boreal@example.com".into()),
        ("%25%3Cb%3E", "Nothing matches".into()),
    ] {
        console
            .get(&format!("/console/search?q={text}"))
            .says(&found)
            .lacks("<b>");
    }
    console
        .get("/console/invoices?tenant=Austral")
        .says("1 in all")
        .says("R$ 400.00");
    console
        .get("/console/payments?tenant=r")
        .expect(422)
        .says("2 tenants fit");
    let plan = tenant.get()["plan"].text("id").to_owned();
    console
        .get(&format!("/console/tenants?plan_id={plan}"))
        .says("aurora")
        .lacks("cus_boreal");
    console
        .get("/console/reports/exports/payments?format=csv")
        .says(",TED 77123,INV-2028-000001")
        .says("T09:00:00-03:00");
}

#[test]
fn plans_with_the_same_letters_invitations_endpoints_and_deliveries_can_be_mended() {
    let (app, receiver) = (
        App::with(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")]),
        Receiver::answering(200),
    );
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    for name in ["Pro", "Pro+", "PRO!"] {
        console.act(
            "/console/plans",
            "Create a plan",
            &[("name", name), ("amount", "5")],
        );
    }
    assert_eq!(
        sorted(
            app.list("/plans")
                .iter()
                .map(|plan| plan.text("slug").to_owned())
        ),
        ["pro", "pro-2", "pro-plus"]
    );

    console.act(
        "/console/staff",
        "Invite",
        &[
            ("name", "Help"),
            ("email", "help@example.com"),
            ("role", "support"),
        ],
    );
    app.drain();
    console.act("/console/staff", "Invite again", &[]);
    let old = app.mail_to("help@example.com").remove(0);
    app.anonymous()
        .post(
            "/api/v1/auth/invitations/accept",
            json!({ "token": old.token(), "password": PASSWORD }),
        )
        .expect(401);
    console.act("/console/staff", "Remove", &[]);
    assert_eq!(
        (
            app.mail_to("help@example.com").len(),
            app.database.count("users")
        ),
        (2, 1)
    );

    let form = console.form("/console/endpoints", "Add an endpoint");
    let secrets = [0, 1].map(|_| {
        console
            .send(&form, &[("url", &receiver.url)])
            .html()
            .split("<pre")
            .last()
            .unwrap()
            .to_owned()
    });
    assert_eq!(
        (&secrets[0], app.database.count("webhook_endpoints")),
        (&secrets[1], 1)
    );
    console.act(
        "/console/endpoints",
        "Edit",
        &[("url", &format!("{}/secret-path", receiver.url))],
    );
    console
        .get("/console/audit")
        .says("path: ")
        .lacks("secret-path");

    app.post("/queues/deliveries/pause", json!({})).expect(200);
    app.create_tenant("aurora", json!({})).expect(201);
    until("it is set up", || {
        (app.database.count("tenants WHERE status = 'active'") == 1).then_some(())
    });
    console
        .get("/console/deliveries")
        .says("secret-path")
        .says("Next attempt");
    app.post("/queues/deliveries/resume", json!({})).expect(200);
    app.drain();
    app.database
        .execute("UPDATE deliveries SET status = 'failed'");
    console.act(
        "/console/deliveries?status=failed&event=tenant.created",
        "Replay all that match",
        &[],
    );
    app.drain();
    assert_eq!(
        app.database
            .rows("SELECT event FROM deliveries WHERE status = 'delivered'"),
        [json!({ "event": "tenant.created" })]
    );
}

#[test]
fn two_factor_is_renewed_and_turned_off_only_with_a_code() {
    let app = App::start();
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    let page = console.act("/console/account", "Turn on two-factor", &[]);
    let secret = page
        .html()
        .split("class=\"code\">")
        .nth(1)
        .unwrap()
        .split('<')
        .next()
        .unwrap();
    let device = totp_rs::Builder::new()
        .with_secret(totp_rs::Secret::try_from_base32(secret).unwrap())
        .build()
        .unwrap();
    let codes_on = |page: Reply| {
        Vec::from_iter(
            page.html()
                .split("<pre tabindex=\"0\">")
                .nth(1)
                .unwrap()
                .lines()
                .take(2)
                .map(str::to_owned),
        )
    };
    let old = codes_on(
        console.send(
            &page.form("Enter a code"),
            &[(
                "code",
                &device
                    .generate(chrono::Utc::now().timestamp() as u64)
                    .to_string(),
            )],
        ),
    );
    let new = codes_on(console.act(
        "/console/account",
        "New recovery codes",
        &[("code", &old[0])],
    ));
    console
        .send(
            &console.form("/console/account", "Turn two-factor off"),
            &[("code", &old[1])],
        )
        .expect(401);
    console.act(
        "/console/account",
        "Turn two-factor off",
        &[("code", &new[0])],
    );
    assert_eq!(app.database.count("second_factors"), 0);
}

#[test]
fn the_references_examples_work_and_a_last_slash_leads_to_the_page() {
    let app = App::start();
    let spec: Value = serde_json::from_str(&app.setup.run(&["openapi"]).unwrap()).unwrap();
    for path in ["/api/v1/platform/plans", "/api/v1/platform/tenants"] {
        app.post(
            path,
            spec["paths"][path]["post"]["requestBody"]["content"]["application/json"]["example"]
                .clone(),
        )
        .expect(201);
    }
    for (typed, page) in [("/docs/", "/docs"), ("/pay/token/?a=b", "/pay/token?a=b")] {
        assert_eq!(app.open(typed).expect(307).headers["location"], page);
    }
    app.open("//example.com/").expect(404);
}

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn a_slip_stands_beside_its_field_and_a_preview_has_an_address_and_a_way_back() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let browser = Browser::signed_in(&app.url, ADMIN_EMAIL);
    browser
        .press("Invoices")
        .fill("Tenant", "nobody")
        .press("Apply")
        .sees("No tenant has")
        .sees("INV-2028-000001");
    browser
        .press("Dunning")
        .select("And with", "send reminder")
        .fill("On day", "3")
        .press("Apply");
    until("the day is refused", || {
        browser.problems().get("days_overdue").cloned()
    });
    browser
        .press("Endpoints")
        .press("Add an endpoint")
        .fill("URL", "https://app.example/hook");
    browser.run("document.querySelector('dialog[open] textarea').value = 'no.such'");
    browser.press("Add an endpoint");
    until("the event is refused", || {
        browser.problems().get("events").cloned()
    });
    assert!(!browser.text().contains("events.0"));

    browser
        .visit(&tenant.console_page())
        .press("Receive a payment")
        .fill("Amount", "12,50")
        .press("Receive a payment")
        .sees("Nothing has changed yet");
    let address = browser.run("return location.pathname + location.search");
    browser
        .press("Go back")
        .sees("It settles the invoices that are ticked");
    assert_eq!(
        browser.run("return document.querySelector('dialog:modal [name=amount]').value"),
        "12,50"
    );
    browser.visit(address.as_str().unwrap()).sees("R$ 12.50");
    let fingerprint = browser.run("return document.querySelector('[name=previewed]').value");
    browser
        .visit(&format!(
            "{}&form_id=1&previewed={}",
            address.as_str().unwrap(),
            fingerprint.as_str().unwrap()
        ))
        .sees("Nothing has changed yet");
    assert_eq!(tenant.payments().len(), 0);
    browser
        .press("Record the payment")
        .sees("The payment is recorded.");

    browser
        .visit("/console/mail/invoice?locale=en")
        .fill("Subject", "Your bill {nr}")
        .sees("Braces can hold only");
    browser
        .fill("Subject", "Your bill {number}")
        .sees("Your bill INV-2028-000002")
        .press("Save the words")
        .sees("The words are saved.");
    browser.visit("/docs").sees("List tenants").run("document.querySelector('.operation-filter-input').focus(); document.execCommand('insertText', false, 'bank statement')");
    until("the reference is filtered", || {
        (!browser.text().contains("List tenants")
            && browser.text().contains("Upload a bank statement"))
        .then_some(())
    });
}
