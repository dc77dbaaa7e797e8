//! An edit of a plan changes only what it names, at every gateway.

use crate::support::*;

fn edit(app: &App, plan: &str, fields: Value) {
    app.put(&format!("/plans/{plan}"), fields).expect(200);
    app.drain();
}

fn priced(price: i64, keep_subscribers: bool) -> Value {
    json!({ "prices": [{ "billing_cycle": "monthly", "price": price }], "keep_subscribers": keep_subscribers })
}

fn with_units(units: &str, keep_subscribers: bool) -> Value {
    json!({ "features": [{ "key": "max_units", "value": units, "type": "integer" }], "keep_subscribers": keep_subscribers })
}

/// What subscribers of a plan of 50 pay for their second month after some edits, and their units.
#[track_caller]
fn assert_renewal_after(edits: &[Value], price: f64, units: i64) {
    let app = WithGateways::start();
    let plan = app.plan_at(5000);
    let tenants = ["manual", "stripe", "asaas"]
        .map(|gateway| app.subscriber(gateway, json!({ "plan_id": plan })).0);
    for fields in edits {
        edit(&app, &plan, fields.clone());
        app.settle();
    }
    app.pass(32);
    for tenant in &tenants {
        let found = (
            tenant.totals()[1],
            tenant.entitlements()["features"]["max_units"].clone(),
        );
        assert_eq!(found, (price, json!(units)), "{}", tenant.email);
    }
}

#[test]
fn an_edit_of_features_does_not_bring_a_price_that_subscribers_were_kept_from() {
    assert_renewal_after(&[priced(9000, true), with_units("300", false)], 50.0, 300);
}

#[test]
fn an_edit_of_a_price_does_not_bring_features_that_subscribers_were_kept_from() {
    assert_renewal_after(&[with_units("10", true), priced(9000, false)], 90.0, 200);
}

#[test]
fn nobody_moves_to_a_price_that_is_no_longer_offered() {
    assert_renewal_after(&[priced(70_000, false), priced(7000, true)], 50.0, 200);
}

#[test]
fn a_price_that_its_subscribers_seats_would_take_past_fifteen_digits_is_refused() {
    let app = App::start();
    let prices = |price: i64| json!({ "prices": [{ "billing_cycle": "monthly", "price": price, "per_seat": true }] });
    let plan = app.plan(prices(100));
    let tenant = app.tenant("aurora", json!({ "plan_id": plan, "quantity": 10_000 }));
    assert_eq!(
        app.put(&format!("/plans/{plan}"), prices(999_999_999_999_999))
            .bad_fields(),
        ["prices.0.price"]
    );
    app.advance(31);
    assert_eq!(tenant.totals(), [10_000.0, 10_000.0]);
}

#[test]
fn staff_see_who_pays_what_before_a_price_is_saved() {
    let app = App::start();
    let both = |monthly: i64, yearly: i64| json!({ "prices": [{ "billing_cycle": "monthly", "price": monthly }, { "billing_cycle": "yearly", "price": yearly }] });
    let plan = app.plan(both(5000, 50_000));
    let tenants = [
        ("one", "monthly"),
        ("two", "monthly"),
        ("three", "yearly"),
        ("four", "yearly"),
    ]
    .map(|(slug, cycle)| app.tenant(slug, json!({ "plan_id": plan, "billing_cycle": cycle })));
    let change = |name: &str| json!({ "tenant": { "name": name }, "amount": 50, "new_amount": 60, "from": "2028-02-10T12:00:00Z" });
    app.post(&format!("/plans/{plan}/preview"), both(6000, 50_000))
        .data()
        .has(json!({ "pay_more": 2, "pay_less": 0, "pay_the_same": 2, "changes": [change("one"), change("two")] }));

    // Setting the monthly price leaves those who were kept from a yearly one where they are.
    edit(
        &app,
        &plan,
        merged(both(5000, 90_000), json!({ "keep_subscribers": true })),
    );
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    let preview = console.act(
        &format!("/console/plans/{plan}"),
        "Preview a price",
        &[("amount", "60")],
    );
    preview
        .says("Nothing has changed yet")
        .says(&tenants[0].id)
        .lacks(&tenants[2].id)
        .says("R$ 60.00");
    let confirm = preview
        .forms()
        .into_iter()
        .find(|form| form.label == "Set the price")
        .unwrap();
    assert_eq!(
        console.send(&confirm, &[]).notice(),
        "The price is R$ 60.00 monthly."
    );
    app.drain();
    app.advance(366);
    assert_eq!(
        [tenants[0].totals()[1], tenants[2].totals()[1]],
        [60.0, 500.0]
    );
    assert!(!tenants[2].notices().contains(&"plan_changing".into()));
}
