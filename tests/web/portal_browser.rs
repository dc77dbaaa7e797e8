//! The portal in Chromium, from the pricing page to cancelling. axe-core reads each page on the way.

use crate::billing::usage::{meter, priced};
use crate::support::*;

fn journey(width: u32) {
    let app = App::with(&[
        ("DUNLIN_SIGNUP", "1"),
        ("DUNLIN_DEFAULT_GATEWAY", "sandbox"),
        ("DUNLIN_APP_SIGN_IN_URL", "https://app.example.com/"),
    ]);
    app.set_clock("2028-04-01T12:00:00Z");
    app.put(
        "/portal-settings",
        json!({ "color": "#ffdd00", "offer": { "kind": "pause", "months": 2 } }),
    )
    .expect(200);
    meter(&app, "units", "sum", Some("units"));
    for (name, price) in [("Starter", 10_000), ("Business", 30_000)] {
        app.plan(json!({ "name": name, "public": true, "prices": [{ "billing_cycle": "monthly", "price": price, "components": [priced("units", "0.01")] }] }));
    }
    let browser = Browser::open(&app.url);
    browser
        .resize(width)
        .visit("/portal")
        .sees("Sign in to billing")
        .audit();
    browser
        .visit("/pricing")
        .sees("R$ 100.00 a month")
        .audit()
        .press("Choose Starter")
        .sees("Create your account")
        .audit();
    browser
        .fill("Your name", "Ana")
        .fill("Company", "Acme")
        .fill("E-mail", "ana@example.com")
        .fill("Password", PASSWORD)
        .press("Create the account");
    browser
        .sees("Due now")
        .audit()
        .press("Subscribe")
        .sees("Invoice INV-2028-000001")
        .audit()
        .press("Pay")
        .sees("Paid on");
    assert_eq!(
        browser.run(
            "return [...document.links].find(link => link.text == 'Back to your account').href"
        ),
        "https://app.example.com/"
    );
    let tenant = app.tenant_with_id(app.list("/tenants")[0].text("id"));
    assert_eq!(tenant.access(), "full");

    app.advance(15);
    browser
        .press("Go to billing")
        .sees("Nothing is owed")
        .audit()
        .press("Plan")
        .sees("Business")
        .audit();
    browser
        .press("Change to Business, at R$ 300.00 a month")
        .sees("Due now\n\nR$ 100.00")
        .audit()
        .press("Confirm the change")
        .sees("Your subscription is changed");
    app.post("/usage", json!({ "events": [{ "id": "1", "tenant_id": tenant.id, "event": "call", "properties": { "units": 500 } }] })).expect(200);
    browser
        .press("Usage")
        .sees("By day")
        .audit()
        .press("Billing details")
        .sees("Legal name")
        .audit()
        .press("Members")
        .sees("Invite someone")
        .audit();

    let add_card = |behavior| {
        browser
            .press("Payment methods")
            .press("Add a payment method")
            .sees("Save a test card")
            .audit()
            .press(behavior)
            .sees("Invoices are charged")
            .audit()
    };
    browser
        .press("Payment methods")
        .press("Remove")
        .sees("No method is saved");
    add_card("Decline");
    app.advance(40);
    browser
        .press("Overview")
        .sees("Your access is restricted")
        .sees("Pay R$ 305.00")
        .audit();
    add_card("Pay");
    app.drain();
    browser
        .press("Invoices")
        .sees("INV-2028-000003")
        .audit()
        .press("Overview")
        .sees("Nothing is owed");
    assert_eq!(
        (tenant.access(), tenant.totals()),
        ("full".into(), vec![100.0, 100.0, 305.0])
    );

    browser
        .press("Plan")
        .press("Cancel the subscription")
        .sees("Why are you leaving")
        .audit()
        .choose("It costs too much")
        .press("Continue");
    browser
        .sees("Take a pause")
        .audit()
        .press("Cancel my subscription")
        .sees("The subscription ends on June 1, 2028");
    tenant
        .subscription()
        .has(json!({ "cancel_at_period_end": true }));
}

#[test]
#[cfg_attr(
    not(all(browser, axe)),
    ignore = "set DUNLIN_CHROMEDRIVER and DUNLIN_AXE"
)]
fn a_stranger_signs_up_pays_upgrades_replaces_a_failed_card_and_cancels() {
    journey(1280);
}

#[test]
#[cfg_attr(
    not(all(browser, axe)),
    ignore = "set DUNLIN_CHROMEDRIVER and DUNLIN_AXE"
)]
fn the_same_works_on_a_phone() {
    journey(360);
}

#[test]
#[cfg_attr(
    not(all(browser, axe)),
    ignore = "set DUNLIN_CHROMEDRIVER and DUNLIN_AXE"
)]
fn axe_finds_nothing_serious_in_the_console() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.advance(40);
    let browser = Browser::signed_in(&app.url, ADMIN_EMAIL);
    let menu = browser
        .run("return [...document.querySelectorAll('#menu > a')].map(link => link.pathname)");
    let details = [
        tenant.path(""),
        format!("/invoices/{}", tenant.invoices()[0].text("id")),
        format!("/plans/{}", app.list("/plans")[0].text("id")),
    ];
    let paths = Vec::from_iter(
        menu.as_array()
            .unwrap()
            .iter()
            .map(|path| path.as_str().unwrap().to_owned())
            .chain(details.map(|path| format!("/console{path}"))),
    );
    assert!(paths.len() > 30);
    let faults = Vec::from_iter(paths.iter().flat_map(|path| browser.visit(path).faults()));
    assert_eq!(faults, [""; 0]);
}
