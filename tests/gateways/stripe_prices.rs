//! Each way in which Stripe prices a subscription is worked out, or shown as unknown.

use super::stripe_events::updated;
use crate::support::stripe::{START, subscription};
use crate::support::*;

/// In minor units.
fn mrr(app: &App) -> i64 {
    app.database.rows("SELECT mrr FROM summaries")[0]["mrr"]
        .as_i64()
        .unwrap()
}

/// A tenant whose subscription was made in Stripe's dashboard, at a price in USD.
fn subscribed_at(app: &WithStripe, price: Value, order: Value) -> Tenant<'_> {
    let customer = app.stripe.request("POST", "/v1/customers", json!({}));
    let tenant = app.adopt(customer.text("id"));
    app.set_card(&tenant, Card::Works);
    let usual =
        json!({ "currency": "usd", "recurring": { "interval": "month", "interval_count": 1 } });
    let price = app
        .stripe
        .act(|account| account.add("price", "price", merged(usual, price)));
    let items =
        json!([{ "price": price["id"], "quantity": order.get("quantity").unwrap_or(&json!(1)) }]);
    app.stripe.request(
        "POST",
        "/v1/subscriptions",
        merged(order, json!({ "customer": customer["id"], "items": items })),
    );
    app.settle();
    tenant
}

#[test]
fn a_tiered_price_is_fetched_and_worked_out() {
    let app = WithStripe::start();
    let tiers = json!([{ "up_to": 5, "unit_amount": 1000 }, { "up_to": null, "unit_amount": 800 }]);
    let price = json!({ "billing_scheme": "tiered", "tiers_mode": "graduated", "tiers": tiers });
    let tenant = subscribed_at(&app, price, json!({ "quantity": 8 }));
    assert_eq!(mrr(&app), 7400);
    tenant
        .subscription()
        .has(json!({ "amount": 74, "quantity": 8, "is_amount_known": true }));
    app.pass(31);
    assert_eq!(mrr(&app), 7400);
}

#[test]
fn a_price_in_a_second_currency_is_fetched() {
    let app = WithStripe::start();
    let price =
        json!({ "unit_amount": 1000, "currency_options": { "jpy": { "unit_amount": 1500 } } });
    let tenant = subscribed_at(&app, price, json!({ "currency": "jpy" }));
    tenant
        .subscription()
        .has(json!({ "amount": 1500, "currency": "JPY" }));
}

#[test]
fn a_metered_price_is_shown_as_unknown() {
    let app = WithStripe::start();
    let recurring = json!({ "interval": "month", "interval_count": 1, "usage_type": "metered" });
    let tenant = subscribed_at(
        &app,
        json!({ "unit_amount": 5, "recurring": recurring }),
        json!({}),
    );
    tenant
        .subscription()
        .has(json!({ "amount": 0, "is_amount_known": false }));
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    console.get("/console").says("its amount is unknown");
    console
        .get(&tenant.console_page())
        .says("an unknown amount a month");
}

#[test]
fn a_discount_counts_in_an_old_event_and_is_fetched_where_only_its_id_comes() {
    let coupon = json!({ "percent_off": 25.0, "duration": "forever" });
    let app = App::start();
    app.adopt("cus_a");
    let mut old = merged(
        subscription("cus_a", "active", 1),
        json!({ "discount": { "id": "di_1", "coupon": coupon }, "discounts": ["di_1"] }),
    );
    old["items"]["data"][0]["price"]["unit_amount"] = 8000.into();
    app.deliver(&[&updated(0, old)]);
    assert_eq!(mrr(&app), 6000);
    drop(app);

    let app = WithStripe::start();
    let tenant = subscribed_at(&app, json!({ "unit_amount": 8000 }), json!({}));
    app.pass(1);
    let coupon = app
        .stripe
        .act(|account| account.add("coupon", "coupon", coupon));
    let path = format!("/v1/subscriptions/{}", app.at_stripe(&tenant).text("id"));
    app.stripe.request(
        "POST",
        &path,
        json!({ "discounts": [{ "coupon": coupon["id"] }] }),
    );
    app.settle();
    assert_eq!(mrr(&app), 6000);
}

#[test]
fn a_pause_of_collection_shows_and_brings_no_mrr() {
    let app = App::start();
    let tenant = app.adopt("cus_a");
    let pause =
        json!({ "pause_collection": { "behavior": "void", "resumes_at": START + 95 * 86_400 } });
    app.deliver(&[&updated(
        0,
        merged(subscription("cus_a", "active", 2), pause),
    )]);
    assert_eq!(mrr(&app), 0);
    tenant
        .subscription()
        .has(json!({ "collection_pause": { "resumes_at": "2028-04-14T12:00:00Z" } }));
    Session::sign_in(&app, ADMIN_EMAIL)
        .get(&tenant.console_page())
        .says("Collection is paused until Apr 14, 2028");
    app.deliver(&[&updated(1, subscription("cus_a", "active", 2))]);
    assert_eq!(
        (mrr(&app), &tenant.subscription()["collection_pause"]),
        (5000, &Value::Null)
    );
}

#[test]
fn ugx_is_sent_times_a_hundred_and_a_fraction_of_mga_is_refused() {
    let app = WithStripe::start();
    let plan = |currency: &str, price: i64| json!({ "plan_id": app.plan(json!({ "prices": [{ "billing_cycle": "monthly", "price": price, "currency": currency }] })) });
    let ugandan = app.subscriber("kampala", plan("UGX", 50_000));
    assert_eq!(
        (&app.stripe.all("price")[0]["unit_amount"], ugandan.totals()),
        (&json!(5_000_000), vec![50_000.0])
    );

    let malagasy = app.subscriber("toliara", plan("MGA", 1000));
    let charge = json!({ "description": "Set-up", "amount": 10.5, "currency": "MGA" });
    assert!(
        app.post(&malagasy.path("/charges"), charge)
            .refused(422, "GATEWAY_REFUSED")
            .contains("whole MGA")
    );
}
