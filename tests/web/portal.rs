//! What a payer does in the portal, over plain HTTP and so without scripts.

use crate::billing::usage::{event, priced, send, subscriber, summing};
use crate::support::*;

pub fn link(tenant: &Tenant, body: Value) -> String {
    tenant
        .app
        .post(&tenant.path("/portal-links"), body)
        .expect(201)
        .data()
        .text("url")
        .to_owned()
}

pub fn enter(tenant: &Tenant) -> Session {
    Session::in_portal(tenant.app, tenant.app.open(&link(tenant, json!({}))))
}

/// On 16 April, half-way through a month of 100 that its card has paid.
fn half_way(app: &App) -> Tenant<'_> {
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan_at(10_000), "gateway": "sandbox", "locale": "en", "timezone": "UTC" }));
    save_card(&tenant, "pay");
    app.advance(15);
    tenant
}

pub fn save_card(tenant: &Tenant, behavior: &str) {
    for old in tenant.app.list(&tenant.path("/payment-methods")) {
        tenant
            .app
            .delete(&tenant.path(&format!("/payment-methods/{}", old.text("id"))))
            .expect(204);
    }
    tenant
        .app
        .post(
            &tenant.path("/payment-methods"),
            json!({ "gateway": "sandbox", "gateway_method_id": behavior }),
        )
        .expect(201);
    tenant.app.drain();
}

fn without_subscription(app: &App) -> Tenant<'_> {
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": app.plan_at(0), "locale": "en" }),
    );
    tenant
        .ask(
            "cancel",
            json!({ "reason": "To pay", "cancel_at_period_end": false }),
        )
        .expect(200);
    tenant
}

fn change_to(plan_id: &str) -> String {
    format!("/portal/change?plan={plan_id}&cycle=monthly")
}

#[test]
fn an_upgrade_is_charged_exactly_as_shown_and_once_however_often_it_is_clicked() {
    let app = App::in_april();
    let (tenant, dearer) = (half_way(&app), app.plan_at(30_000));
    let session = enter(&tenant);
    session
        .get("/portal")
        .says("Nothing is owed")
        .says("The next invoice is for R$ 100.00, on May 1, 2028");
    session
        .get("/portal/plan")
        .says("Change to At 30000, at R$ 300.00 a month");
    session
        .get(&change_to(&dearer))
        .says("figure\">R$ 100.00")
        .says("The price is then R$ 300.00 a month");
    let form = session.form(&change_to(&dearer), "Confirm the change");
    app.set_clock("2028-04-16T12:05:00Z");
    assert_eq!(
        at_once([(); 3], |()| session.send(&form, &[]).status),
        [303; 3]
    );
    app.drain();
    assert_eq!(tenant.totals(), [100.0, 100.0]);
    tenant.invoices()[1].has(json!({ "status": "paid" }));
}

#[test]
fn a_change_that_no_longer_costs_what_was_shown_or_is_declined_changes_nothing_and_says_so() {
    let app = App::in_april();
    let (tenant, dearer) = (half_way(&app), app.plan_at(30_000));
    let session = enter(&tenant);
    let form = session.form(&change_to(&dearer), "Confirm the change");
    app.post(
        "/tax-rates",
        json!({ "name": "ISS", "percent": 5, "country": "BR" }),
    )
    .expect(201);
    session
        .send(&form, &[])
        .expect(422)
        .says("The amounts have changed")
        .says("figure\">R$ 107.50");
    save_card(&tenant, "decline");
    session
        .send(
            &session.form(&change_to(&dearer), "Confirm the change"),
            &[],
        )
        .expect(402)
        .says("The payment was declined");
    assert_eq!(tenant.totals(), [100.0]);
}

#[test]
fn a_downgrade_and_fewer_seats_wait_for_the_end_of_the_period_and_can_be_withdrawn() {
    let app = App::in_april();
    let plan = |price: i64| {
        app.plan(json!({ "public": true, "prices": [{ "billing_cycle": "monthly", "price": price, "per_seat": true }] }))
    };
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": plan(1000), "quantity": 5, "locale": "en" }),
    );
    let session = enter(&tenant);
    for path in [
        change_to(&plan(500)),
        "/portal/change?item=seats&quantity=3".into(),
    ] {
        session
            .get(&path)
            .says("figure\">R$ 0.00")
            .says("takes effect on May 1, 2028");
        session.act(&path, "Confirm the change", &[]);
    }
    tenant
        .subscription()
        .has(json!({ "amount": 50, "scheduled_changes": [{ "amount": 25 }, { "amount": 15 }] }));
    session.act("/portal/plan", "Withdraw the change", &[]);
    session
        .get("/portal")
        .says("The next invoice is for R$ 30.00");
    session
        .get("/portal/change?item=seats&quantity=2.5")
        .expect(422)
        .says("whole number");
}

#[test]
fn a_coupon_is_taken_in_any_case_and_never_replaces_a_discount() {
    let app = App::in_april();
    let tenant = half_way(&app);
    app.post("/coupons", json!({ "code": "HALF", "percent": 50 }))
        .expect(201);
    app.post("/coupons", json!({ "code": "TINY", "percent": 1 }))
        .expect(201);
    let session = enter(&tenant);
    let [first, second] = [(); 2].map(|()| session.form("/portal/plan", "Apply the coupon"));
    session
        .send(&first, &[("coupon", "<nope>")])
        .expect(422)
        .says("We know no coupon")
        .says("value=\"&#60;nope&#62;\"");
    session.send(&first, &[("coupon", " half ")]).expect(303);
    session.send(&second, &[("coupon", "tiny")]).expect(422);
    session
        .get("/portal")
        .says("The next invoice is for R$ 50.00");
}

#[test]
fn each_offer_is_made_once_and_the_report_counts_who_stayed_left_and_came_back() {
    let app = App::in_april();
    let coupon = app
        .post(
            "/coupons",
            json!({ "code": "STAY", "percent": 30, "months": 3 }),
        )
        .data();
    let why = [("reason", "too_expensive"), ("comment", "Budget")];
    for (slug, offer, words, afterwards) in [
        (
            "paused",
            json!({ "kind": "pause", "months": 2 }),
            "From May 1, 2028 until July 1, 2028",
            json!({ "pause": { "until": "2028-07-01T12:00:00Z" } }),
        ),
        (
            "lowered",
            json!({ "kind": "coupon", "coupon_id": coupon["id"] }),
            "get 30% off",
            json!({ "discount": { "coupon": "STAY" } }),
        ),
        (
            "moved",
            json!({ "kind": "plan", "plan_id": app.plan_at(4000) }),
            "At 4000 instead, at R$ 40.00 a month from May 1, 2028",
            json!({ "scheduled_changes": [{ "amount": 40 }] }),
        ),
    ] {
        app.put("/portal-settings", json!({ "offer": offer }))
            .expect(200);
        let tenant = app.tenant(
            slug,
            json!({ "plan_id": app.plan_at(10_000), "locale": "en" }),
        );
        let session = enter(&tenant);
        let accept = session
            .act("/portal/cancel", "Continue", &why)
            .says(words)
            .form("Accept the offer");
        assert_eq!(
            [(); 2].map(|()| session.send(&accept, &[]).status),
            [303; 2]
        );
        tenant.subscription().has(afterwards);
        session
            .get("/portal/cancel")
            .says("Cancel my subscription")
            .lacks("Continue");
    }
    let leaver = app.tenant(
        "leaver",
        json!({ "plan_id": app.plan_at(10_000), "locale": "en" }),
    );
    let session = enter(&leaver);
    session
        .send(
            &session
                .act("/portal/cancel", "Continue", &why)
                .form("Cancel my subscription"),
            &[],
        )
        .expect(303);
    session
        .get("/portal")
        .says("The subscription ends on May 1, 2028");
    session.act("/portal", "Keep my subscription", &[]);
    leaver
        .subscription()
        .has(json!({ "cancel_at_period_end": false }));
    app.tenant("other", json!({}))
        .ask("cancel", json!({ "reason": "By phone" }))
        .expect(200);
    let report = app.get("/reports/cancellations").data();
    report["reasons"].has(json!([{ "reason": "too_expensive", "total": 4, "offered": 4, "stayed": 3, "resumed": 1 }, { "reason": null, "total": 1 }]));
    report["comments"][0].has(json!({ "text": "Budget", "tenant": { "name": "leaver" } }));
}

#[test]
fn usage_shows_against_its_allowance_and_its_payer_buys_credit_and_sets_bounds() {
    let app = summing();
    let units = merged(
        priced("units", "0.10"),
        json!({ "pricing": { "model": "per_unit", "unit_price": "0.10", "included": 100 } }),
    );
    let tenant = subscriber(&app, "aurora", json!([units]));
    send(&app, [event("1", 40)]);
    let session = enter(&tenant);
    session
        .get("/portal/usage")
        .says("<progress max=\"100\" value=\"40\"")
        .says("<title>1: 40</title>");
    session
        .act("/portal/usage", "Buy credit", &[("credit", "25,50")])
        .says("/pay/");
    tenant
        .invoices()
        .last()
        .unwrap()
        .has(json!({ "total": 25.5 }));
    session.act("/portal/usage", "Save the cap", &[("cap", "70")]);
    session
        .send(
            &session.form("/portal/usage", "Save the top-up"),
            &[("below", "5")],
        )
        .expect(422)
        .says("Amount to buy”");
    session.act(
        "/portal/usage",
        "Save the top-up",
        &[("below", "5"), ("amount", "20"), ("monthly_cap", "20")],
    );
    app.put(&tenant.path("/spending"), json!({}))
        .data()
        .has(json!({ "cap": 70, "top_up": { "amount": 20 } }));
}

#[test]
fn an_owner_edits_details_and_members_and_a_refused_form_keeps_what_was_typed() {
    let app = App::start();
    let tenant = app.tenant(
        "aurora",
        json!({ "locale": "en", "billing_profile": { "purchase_order": "PO-1" } }),
    );
    let session = enter(&tenant);
    let typed = [
        ("legal_name", "Aurora SARL"),
        ("address.city", "Lyon"),
        ("address.country", "FR"),
        ("vat_id", "FR1"),
    ];
    let refused = session
        .send(&session.form("/portal/details", "Save"), &typed)
        .expect(422);
    session
        .send(
            &refused.says("not a valid VAT ID").form("Save"),
            &[("vat_id", "")],
        )
        .expect(303);
    app.get(&tenant.path("/billing-profile"))
        .data()
        .has(json!({ "legal_name": "Aurora SARL", "country": "FR", "purchase_order": "PO-1" }));
    session
        .send(&session.form("/portal/members", "Deactivate"), &[])
        .expect(409)
        .says("at least one owner");
    let invite = session.form("/portal/members", "Send the invitation");
    assert_eq!(
        [(); 2].map(|()| session.send(&invite, &[("email", "bo@example.com")]).status),
        [303; 2]
    );
    assert_eq!(app.mail_to("bo@example.com").len(), 1);
}

#[test]
fn home_says_why_access_is_held_without_the_words_of_staff() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "locale": "en" }));
    app.advance(25);
    enter(&tenant)
        .get("/portal")
        .says("An invoice is overdue")
        .says("Pay R$ 499.90");
    app.post(
        &tenant.path("/suspend"),
        json!({ "reason": "Looks like fraud" }),
    )
    .expect(200);
    enter(&tenant)
        .get("/portal")
        .says("Your access is suspended")
        .lacks("fraud");
}

#[test]
fn a_subscription_that_stripe_bills_is_offered_only_what_stripe_can_do() {
    let app = WithStripe::start();
    let tenant = app.subscriber(
        "aurora",
        json!({ "plan_id": app.plan_at(8000), "locale": "en" }),
    );
    let tiered = app.plan(json!({ "name": "Tiered", "public": true, "prices": [{ "billing_cycle": "monthly", "price": 100, "minimum": 50 }] }));
    let dearer = app.plan_at(9000);
    app.put(
        "/portal-settings",
        json!({ "offer": { "kind": "pause", "months": 1 } }),
    )
    .expect(200);
    let session = enter(&tenant);
    session
        .get("/portal/plan")
        .says(&dearer)
        .lacks(&tiered)
        .lacks("coupon")
        .lacks("Seats and add-ons");
    session
        .get("/portal/payment-methods")
        .says("Change the payment method");
    session.act(&change_to(&dearer), "Confirm the change", &[]);
    session.act(
        "/portal/cancel",
        "Cancel my subscription",
        &[("reason", "other")],
    );
    app.settle();
    tenant
        .subscription()
        .has(json!({ "amount": 90, "cancel_at_period_end": true }));
    app.assert_no_drift();
}

#[test]
fn seats_and_a_coupon_that_are_typed_into_an_order_are_never_left_behind() {
    let app = App::start();
    let tenant = without_subscription(&app);
    app.post("/coupons", json!({ "code": "HALF", "percent": 50 }))
        .expect(201);
    let plan = app.plan(json!({ "public": true, "prices": [{ "billing_cycle": "monthly", "price": 1000, "per_seat": true }] }));
    let session = enter(&tenant);
    let form = session.form(&format!("/portal/subscribe?plan={plan}"), "Subscribe");
    let again = session
        .send(&form, &[("quantity", "5"), ("coupon", "half")])
        .expect(422)
        .says("figure\">R$ 25.00")
        .form("Subscribe");
    session.send(&again, &[("preview", "1")]).says("HALF");
    assert_eq!(tenant.subscription()["status"], "canceled");
    session.send(&again, &[]).expect(200);
    assert_eq!(tenant.totals().last(), Some(&25.0));
}

#[test]
fn an_order_at_stripe_is_never_for_another_plan_or_price_than_its_page_showed() {
    let app = WithStripe::start();
    let tenant = without_subscription(&app);
    let (session, plans) = (enter(&tenant), [1000, 2000].map(|price| app.plan_at(price)));
    let [first, second] = plans
        .clone()
        .map(|plan| session.form(&format!("/portal/subscribe?plan={plan}"), "Subscribe"));
    app.put(
        &format!("/plans/{}", plans[0]),
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 1500 }] }),
    )
    .expect(200);
    let again = session
        .send(&first, &[])
        .expect(422)
        .says("figure\">R$ 15.00")
        .form("Subscribe");
    session.send(&again, &[]).expect(200);
    session
        .send(&second, &[])
        .expect(409)
        .says("An order is waiting");
    session
        .get("/portal/plan")
        .says("Finish the payment")
        .says("Cancel the subscription");
}

#[test]
fn with_tax_on_an_order_asks_for_the_country_and_bills_what_it_showed() {
    let app = crate::billing::tax::in_berlin(&[]);
    let (tenant, plan) = (without_subscription(&app), app.plan_at(10_000));
    let (session, path) = (enter(&tenant), format!("/portal/subscribe?plan={plan}"));
    session
        .get(&path)
        .says("We need your country")
        .lacks(">Subscribe<");
    let form = session
        .act(&path, "Update the total", &[("address.country", "FR")])
        .says("figure\">EUR 120.00")
        .form("Subscribe");
    session
        .send(&form, &[("address.country", "HU")])
        .expect(422)
        .says("The amounts have changed");
    assert_eq!([(); 2].map(|()| session.send(&form, &[]).status), [200; 2]);
    assert_eq!(tenant.totals().last(), Some(&120.0));
}
