//! Time is priced at the plan's rate, counted in the tenant's days, and billed as it was shown.

use super::seats::{members, seat};
use crate::support::*;

fn yearly(app: &App, price: i64) -> String {
    app.plan(json!({ "prices": [{ "billing_cycle": "yearly", "price": price, "per_seat": true }] }))
}

#[test]
fn the_rest_of_a_courtesy_costs_the_plans_own_rate() {
    let app = App::in_april();
    let [long, short] = [("long", 365), ("short", 7)].map(|(slug, days)| {
        let tenant = app.payer(slug, 1000);
        tenant.grant_courtesy(&app.plan_at(1000), days).expect(200);
        tenant
    });
    long.change_to(30_000)
        .data()
        .has(json!({ "prorate_amount": 3600, "billed_now": true }));
    // Seven of the 31 days before 8 April.
    short
        .change_to(30_000)
        .data()
        .has(json!({ "prorate_amount": 67.74, "billed_now": false }));
    app.advance(40);
    assert_eq!(
        (long.totals(), short.totals()),
        (vec![10.0, 3600.0], vec![10.0, 67.74])
    );
    // The courtesy does not keep dunning off the plan that followed it.
    assert_eq!(long.access(), "none");
}

#[test]
fn a_rise_that_would_wait_more_than_35_days_is_invoiced_now() {
    let app = App::in_april();
    let [changed, grown, late] = ["changed", "grown", "late"].map(|slug| {
        let tenant = app.tenant(slug, json!({ "plan_id": yearly(&app, 49_000) }));
        app.pay(&tenant.invoices()[0]).expect(200);
        tenant
    });
    let dearer = json!({ "plan_id": yearly(&app, 149_000) });
    app.advance(1);
    changed
        .ask("change-plan", dearer.clone())
        .data()
        .has(json!({ "prorate_amount": 997.26, "billed_now": true }));
    for user in members(&app, &grown.id, 2) {
        seat(&app, "add", &grown.id, &user).expect(200);
    }
    assert_eq!(
        (changed.totals(), grown.totals()),
        (vec![490.0, 997.26], vec![490.0, 488.66])
    );

    app.advance(329);
    late.ask("change-plan", dearer)
        .data()
        .has(json!({ "prorate_amount": 95.89, "billed_now": false }));
}

#[test]
fn what_a_preview_shows_is_billed_or_the_change_is_refused() {
    let app = App::in_april();
    let (waiting, edited) = (app.payer("waiting", 10_000), app.payer("edited", 50_000));
    app.advance(15);
    waiting.charge(40.0, "next_invoice").expect(201);
    let change = json!({ "plan_id": yearly(&app, 147_000), "billing_cycle": "yearly" });
    assert_eq!(
        waiting.ask("change-plan/preview", change.clone()).data()["prorate_amount"],
        1460.0
    );
    waiting.ask("change-plan", change).expect(200);
    assert_eq!(waiting.totals(), [100.0, 1460.0]);

    let plan = app.plan_at(20_000);
    let preview = edited
        .ask("change-plan/preview", json!({ "plan_id": plan }))
        .data();
    assert_eq!(preview["prorate_amount"], -150.0);
    let prices = json!({ "prices": [{ "billing_cycle": "monthly", "price": 130_000 }] });
    app.put(&format!("/plans/{plan}"), prices).expect(200);
    let change = json!({ "plan_id": plan, "proration_date": preview["proration_date"] });
    assert_eq!(
        edited.ask("change-plan", change).bad_fields(),
        ["proration_date"]
    );
    assert_eq!(
        (edited.waiting(), &edited.subscription()["amount"]),
        (0, &json!(500.0))
    );
}

#[test]
fn periods_are_counted_in_the_tenants_time_zone() {
    let app = App::with(&[("DUNLIN_TIMEZONE", "Europe/Berlin")]);
    app.set_clock("2027-02-10T12:00:00Z");
    app.plan(json!({ "slug": "team" }));
    app.import(
        "",
        "name,email,plan,paid_until\nAurora,ana@example.com,team,2027-02-28",
    );
    app.set_clock("2027-05-02T12:00:00Z");
    let starts = sorted(
        app.list("/invoices")
            .iter()
            .map(|invoice| invoice.text("period_start").to_owned()),
    );
    assert_eq!(
        starts,
        [
            "2027-02-28T23:00:00Z",
            "2027-03-31T22:00:00Z",
            "2027-04-30T22:00:00Z"
        ]
    );
}

#[test]
fn imported_time_that_is_longer_than_a_period_is_worth_each_of_its_periods() {
    let app = App::start();
    app.set_clock("2028-04-01T03:00:00Z");
    app.plan(
        json!({ "slug": "team", "prices": [{ "billing_cycle": "monthly", "price": 10_000 }] }),
    );
    app.import(
        "",
        "name,email,plan,paid_until\nAurora,ana@example.com,team,2028-06-30",
    );
    let tenant = app.tenant_with_id(app.list("/tenants")[0].text("id"));
    assert_eq!(tenant.change_to(15_000).data()["prorate_amount"], 150.0);
}

#[test]
fn an_extension_counts_from_now_where_the_time_is_unpaid_and_can_be_taken_back() {
    let app = App::in_april();
    let tenant = app.tenant("aurora", json!({ "plan_id": yearly(&app, 49_000) }));
    app.advance(37);
    assert_eq!(tenant.access(), "none");
    tenant
        .in_back_office("extend", json!({ "days": 3, "reason": "Paying on Friday" }))
        .expect(200);
    tenant
        .entitlements()
        .has(json!({ "access": "full", "access_until": "2028-05-11T12:00:00Z" }));

    let take_back = || {
        tenant
            .in_back_office("end-extension", json!({ "reason": "A slip" }))
            .status
    };
    assert_eq!(
        (take_back(), tenant.access(), take_back()),
        (200, "none".into(), 409)
    );
}

#[test]
fn a_payment_is_dated_by_a_time_or_by_the_tenants_day_and_never_before_its_invoice() {
    let app = App::in_april();
    let tenant = app.tenant("aurora", json!({ "timezone": "Asia/Tokyo" }));
    app.advance(5);
    let pay =
        |paid_at: &str| tenant.on_invoice(0, "pay", json!({ "method": "pix", "paid_at": paid_at }));
    for wrong in [
        "2027-04-01T12:00:00Z",
        "2028-03-31",
        "2028-04-07",
        "3 April",
    ] {
        assert_eq!(pay(wrong).bad_fields(), ["paid_at"], "{wrong}");
    }
    assert_eq!(pay("2028-04-03").data()["paid_at"], "2028-04-03T03:00:00Z");
}
