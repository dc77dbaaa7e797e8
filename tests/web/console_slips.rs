//! A slip in a form does not become a wrong result.

use crate::support::*;

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn an_amount_is_read_with_either_decimal_mark_or_is_asked_about_and_the_notice_repeats_it() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let browser = Browser::signed_in(&app.url, ADMIN_EMAIL);
    browser
        .visit(&tenant.console_page())
        .press("Charge or credit")
        .fill("Description", "Set-up");
    browser.fill("Amount", "49,90").press("Charge or credit");
    until("it is charged", || (tenant.waiting() != 0).then_some(()));
    assert_eq!(tenant.waiting(), 4990);
    browser.sees("R$ 49.90 goes on the next invoice.");

    browser
        .press("Charge or credit")
        .fill("Description", "Set-up")
        .fill("Amount", "4.990");
    browser
        .press("Charge or credit")
        .sees("Type 4990, or 4.9900.");
    assert_eq!(tenant.waiting(), 4990);
}

#[test]
fn a_form_saves_only_what_was_changed_in_it() {
    let app = App::start();
    app.staff("admin");
    let tenant = app.tenant("aurora", json!({ "external_id": "org_1" }));
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    let user = || {
        app.list("/users")
            .into_iter()
            .find(|user| user["email"] == "admin@staff.example")
            .unwrap()
    };

    let mut forms = console.get("/console/staff").forms().into_iter();
    let form = forms
        .find(|form| form.url.ends_with(user().text("id")))
        .unwrap();
    console
        .send(&form, &[("role", "support"), ("is_active", "false")])
        .expect(303);
    console.send(&form, &[("name", "Finance")]).expect(303);
    user().has(json!({ "name": "Finance", "role": "support", "is_active": false }));

    let form = console.form(&tenant.console_page(), "Edit");
    console
        .send(&form, &[("external_id", ""), ("locale", "es")])
        .expect(303);
    console.send(&form, &[("name", "Boreal")]).expect(303);
    tenant
        .get()
        .has(json!({ "name": "Boreal", "external_id": null, "settings": { "locale": "es" } }));

    let form = console.form(&tenant.console_page(), "Edit the billing profile");
    console
        .send(&form, &[("email", "bills@example.com")])
        .expect(303);
    console.send(&form, &[("phone", "123")]).expect(303);
    app.get(&tenant.path("/billing-profile"))
        .data()
        .has(json!({ "email": "bills@example.com", "phone": "123" }));
}

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn an_action_on_what_the_filters_match_waits_until_they_are_applied() {
    let app = App::start();
    app.post("/queues/mail/pause", json!({})).expect(200);
    for slug in ["aurora", "boreal"] {
        app.create_tenant(slug, json!({})).expect(201);
    }
    until("their mail waits", || {
        (app.list("/jobs?state=waiting&kind=send_mail").len() == 4).then_some(())
    });
    let browser = Browser::signed_in(&app.url, ADMIN_EMAIL);

    browser
        .visit("/console/jobs?state=waiting")
        .fill("Tenant", "boreal")
        .press("Cancel all");
    assert!(browser.text().contains("Apply them first."));
    browser.press("Apply");
    until("the list is narrowed", || {
        (!browser.text().contains("aurora") && browser.text().contains("boreal")).then_some(())
    });
    browser
        .press("Cancel all")
        .press("Cancel all")
        .sees("Jobs that were canceled: 2.");

    browser
        .visit("/console/reports?report=exports")
        .run("document.querySelector('[name=date_from]').value = '2028-01-01'");
    browser.press("invoices.csv").sees("Apply them first.");
    app.post("/queues/mail/resume", json!({})).expect(200);
}

#[test]
fn the_discount_dialog_shows_the_discount_and_sending_it_untouched_changes_nothing() {
    let app = App::start();
    let tenant = app.payer("aurora", 10_000);
    app.put(
        &tenant.subscription_path("discount"),
        json!({ "percent": 12.5, "periods": 3 }),
    )
    .expect(200);
    app.advance(31);
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    let form = console.form(&tenant.console_page(), "Set a discount");
    console.send(&form, &[]).expect(303);
    tenant.subscription()["discount"]
        .has(json!({ "percent": 12.5, "periods": 3, "periods_used": 1 }));
    for (name, value) in [("percent", "12.5"), ("periods", "2")] {
        assert!(
            form.fields.contains(&(name.into(), value.into())),
            "{form:?}"
        );
    }
    assert_eq!(
        console.send(&form, &[("percent", "20,5")]).notice(),
        "The discount is 20.5%, 0 of 2 periods used."
    );
}
