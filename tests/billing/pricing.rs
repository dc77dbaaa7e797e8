//! Tiers, add-ons, contracts and pauses. The domain's own tests have the amounts of each rule.

use super::seats::{members, seat};
use crate::support::*;

pub fn tiers(model: &str) -> Value {
    json!({ "model": model, "tiers": [{ "up_to": 5, "unit_price": 7 }, { "up_to": "10", "unit_price": "6.50" }, { "up_to": null, "unit_price": 6 }] })
}

/// 100 a month, with graduated seats, an add-on of 30 and a set-up fee of 200.
pub fn rich_price() -> Value {
    let features = json!([{ "key": "max_units", "value": "50", "type": "integer" }, { "key": "backups", "value": "true", "type": "boolean" }]);
    json!({ "billing_cycle": "monthly", "price": 10_000, "seat_pricing": tiers("graduated"), "components": [
        { "key": "storage", "name": "Storage", "kind": "add_on", "pricing": { "model": "per_unit", "unit_price": 30 }, "features": features },
        { "key": "onboarding", "name": "Onboarding", "kind": "setup", "pricing": { "model": "per_unit", "unit_price": 200 } },
    ] })
}

pub fn rich_plan(app: &Client) -> String {
    app.plan(json!({ "public": true, "prices": [rich_price()] }))
}

/// It has paid its first invoice, of 307.
fn subscriber(app: &App) -> Tenant<'_> {
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": rich_plan(app), "locale": "en" }),
    );
    assert_eq!(app.pay(&tenant.latest_invoice()).data()["total"], 307.0);
    tenant
}

#[test]
fn a_pricing_is_tried_out_and_one_that_makes_no_sense_names_its_tier() {
    let app = App::start();
    let preview = |pricing: &Value, quantity: &str| {
        app.post(
            "/prices/preview",
            json!({ "pricing": pricing, "quantity": quantity, "currency": "USD" }),
        )
    };
    preview(&tiers("graduated"), "5.5").data().has(json!({ "amount": 38.25, "calculation": {
        "explanation": "5 × 7.00 + 0.5 × 6.50.", "tiers": [{ "quantity": "5", "unit_price": "7" }, { "quantity": "0.5", "unit_price": "6.50" }],
    } }));
    assert_eq!(
        preview(&tiers("volume"), "999999999999999").bad_fields(),
        ["quantity"]
    );
    let mut disordered = tiers("volume");
    disordered["tiers"][1]["up_to"] = 4.into();
    for (pricing, field) in [
        (disordered, "tiers.1.up_to"),
        (
            json!({ "model": "graduated", "tiers": [{ "up_to": null }] }),
            "tiers.0.unit_price",
        ),
        (
            json!({ "model": "per_unit", "unit_price": -1 }),
            "unit_price",
        ),
        (
            json!({ "model": "per_unit", "unit_price": 1, "package_size": 5 }),
            "package_size",
        ),
        (
            json!({ "model": "package", "package_size": 5 }),
            "package_price",
        ),
    ] {
        assert_eq!(
            preview(&pricing, "1").bad_fields(),
            [format!("pricing.{field}")]
        );
        let plan = json!({ "name": "Bad", "slug": "bad", "features": [], "prices": [merged(rich_price(), json!({ "seat_pricing": pricing }))] });
        assert_eq!(
            app.post("/plans", plan).bad_fields(),
            [format!("prices.0.seat_pricing.{field}")]
        );
    }
}

#[test]
fn an_owner_previews_and_buys_an_add_on_whose_features_reach_the_entitlements() {
    let (app, receiver) = (
        App::with(&[("DUNLIN_INTERNAL_HOSTS", "127.0.0.1")]),
        Receiver::answering(200),
    );
    app.set_clock("2028-04-01T12:00:00Z");
    let tenant = subscriber(&app);
    app.post(
        "/webhook-endpoints",
        json!({ "url": receiver.url, "events": ["subscription.updated"] }),
    )
    .expect(201);
    let (owner, path) = (
        app.join(&tenant.email),
        tenant.subscription_path("items/storage"),
    );
    app.advance(15);
    let preview = owner
        .put(&format!("{path}?dry_run=true"), json!({ "quantity": 2 }))
        .data();
    preview.has(json!({ "amount": 167, "prorate_amount": 30, "next_invoice": { "total": 197 } }));
    assert_eq!(
        (tenant.waiting(), tenant.entitlements()["features"].clone()),
        (0, json!({ "max_units": 200 }))
    );
    assert_eq!(
        owner
            .put(
                &path,
                json!({ "quantity": 2, "proration_date": preview["proration_date"] })
            )
            .data()["lines"],
        preview["lines"]
    );
    assert_eq!(
        tenant.entitlements()["features"],
        json!({ "max_units": 300, "backups": true })
    );
    app.drain();
    receiver.received()[0].body["data"]["subscription"]["items"][2]
        .has(json!({ "key": "storage", "quantity": "2", "amount": 60 }));
    assert_eq!(
        owner.put(&path, json!({ "price": 1 })).reason(),
        "staff_only"
    );
    assert_eq!(
        owner.put(&path, json!({ "quantity": 1.5 })).bad_fields(),
        ["quantity"]
    );
    assert_eq!(
        owner
            .put(&tenant.subscription_path("items/nothing"), json!({}))
            .bad_fields(),
        ["key"]
    );
    assert_eq!(
        owner
            .delete(&tenant.subscription_path("items/base"))
            .bad_fields(),
        ["quantity"]
    );

    let next = owner.get(&tenant.subscription_path("next-invoice")).data();
    app.advance(15);
    let issued = tenant.latest_invoice();
    let why = "From 0.00 to 2 × 30.00: 60.00 a period, for 15 of 30 days.";
    assert_eq!(
        (&issued["total"], &issued["items"][3]["calculation"]),
        (&next["total"], &next["items"][3]["calculation"])
    );
    app.open(issued.text("page_url")).says(why);
    assert!(app.pdf_text(&issued).contains(why));
    app.list("/reports/mrr")
        .pop()
        .unwrap()
        .has(json!({ "closing": 167 }));
    assert_eq!(owner.delete(&path).data()["prorate_amount"], -60.0);
    assert_eq!(
        tenant.entitlements()["features"],
        json!({ "max_units": 200 })
    );
}

#[test]
fn removing_an_add_on_pauses_the_resources_that_it_made_room_for() {
    let app = App::start();
    let mut price = rich_price();
    price["components"][0]["features"] =
        json!([{ "key": "max_ads", "value": "1", "type": "integer" }]);
    let plan = app.plan(json!({ "prices": [price], "features": [{ "key": "max_ads", "value": "0", "type": "integer" }] }));
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": plan, "items": [{ "key": "storage" }] }),
    );
    app.put(&tenant.path("/resources/ads/1"), json!({})).data();
    let paused = || app.database.count("resources WHERE excess IS NOT NULL");
    assert_eq!(paused(), 0);
    app.delete(&tenant.subscription_path("items/storage"))
        .expect(200);
    app.drain();
    assert_eq!(paused(), 1);
}

#[test]
fn an_add_on_at_a_gateway_is_paid_first_unless_the_tenant_has_payment_terms() {
    let app = App::in_april();
    let tenant = app.billed_for("sandbox", json!({ "plan_id": rich_plan(&app) }));
    app.pay(&tenant.latest_invoice()).expect(200);
    let (card, path) = (
        app.adopt_method(&tenant, "sandbox", "decline"),
        tenant.subscription_path("items/storage"),
    );
    assert_eq!(app.put(&path, json!({})).reason(), "payment_declined");
    assert_eq!(
        (
            tenant.subscription()["amount"].clone(),
            tenant.totals().len()
        ),
        (json!(107.0), 1)
    );
    app.delete(&card).expect(204);
    let waiting = app.put(&path, json!({})).expect(202).data();
    app.press(waiting.text("payment_url"), "way=pay");
    app.drain();
    tenant
        .latest_invoice()
        .has(json!({ "total": 30, "status": "paid" }));
    app.put(
        &tenant.path("/billing-profile"),
        json!({ "days_until_due": 30 }),
    )
    .expect(200);
    app.put(&path, json!({ "quantity": 3 }))
        .expect(200)
        .data()
        .has(json!({ "amount": 197 }));
    tenant
        .latest_invoice()
        .has(json!({ "total": 60, "status": "open", "due_date": "2028-05-01" }));
}

#[test]
fn a_business_has_its_terms_from_the_first_invoice_and_a_sync_keeps_its_seats() {
    let app = App::in_april();
    let profile = json!({ "legal_name": "Aurora Ltda", "purchase_order": "PO <7>", "days_until_due": 45, "cc": ["Books@example.com"] });
    let plan = rich_plan(&app);
    let terms = json!({ "plan_id": plan, "locale": "en", "minimum_seats": 20, "discount": { "percent": 10 }, "billing_profile": profile,
        "items": [{ "key": "base", "price": "72.50" }, { "key": "onboarding", "quantity": 0 }] });
    let tenant = app.tenant("aurora", terms);
    let first = tenant.latest_invoice();
    first.has(json!({ "subtotal": 200, "total": 180, "due_date": "2028-05-16", "billing_profile": { "legal_name": "Aurora Ltda" } }));
    app.open(first.text("page_url"))
        .says("Purchase order: PO &#60;7&#62;");
    assert_eq!(
        Vec::from_iter(
            app.mail_to("books@example.com")
                .into_iter()
                .map(|mail| mail.kind)
        ),
        ["invoice"]
    );
    assert_eq!(tenant.notices(), ["invoice"]);
    let owner = app.join(&tenant.email);
    app.post("/api/seats/sync", json!({ "tenant_id": tenant.id }))
        .expect(200);
    assert_eq!(
        owner
            .put(
                &tenant.path("/billing-profile"),
                json!({ "days_until_due": 365 })
            )
            .reason(),
        "staff_only"
    );
    owner
        .put(
            &tenant.path("/billing-profile"),
            owner.get(&tenant.path("/billing-profile")).data(),
        )
        .expect(200);
    app.put(
        &format!("/plans/{plan}"),
        json!({ "prices": [merged(rich_price(), json!({ "price": 99_900 }))] }),
    )
    .expect(200);
    app.advance(30);
    tenant
        .subscription()
        .has(json!({ "quantity": 20, "minimum_seats": 20, "plan": { "version": 2 } }));
    assert_eq!(tenant.totals(), [180.0, 180.0]);
}

#[test]
fn an_owner_gets_no_money_back_for_seats_in_use_and_no_terms_that_are_for_staff() {
    let app = App::in_april();
    let tenant = subscriber(&app);
    let owner = app.join(&tenant.email);
    members(&app, &tenant.id, 2)
        .iter()
        .for_each(|user| drop(seat(&app, "add", &tenant.id, user).expect(200)));
    assert_eq!(
        (
            tenant.waiting(),
            owner
                .put(
                    &tenant.subscription_path("items/seats"),
                    json!({ "quantity": 2 })
                )
                .bad_fields()
        ),
        (1400, vec!["quantity".into()])
    );
    tenant
        .ask(
            "cancel",
            json!({ "reason": "Bye", "cancel_at_period_end": false }),
        )
        .expect(200);
    let order = |terms| {
        owner.post(
            &tenant.path("/subscriptions"),
            merged(json!({ "plan_id": rich_plan(&app) }), terms),
        )
    };
    for terms in [
        json!({ "discount": { "percent": 99 } }),
        json!({ "anchor": "calendar" }),
        json!({ "items": [{ "key": "onboarding", "quantity": 0 }] }),
        json!({ "billing_profile": { "days_until_due": 99 } }),
    ] {
        assert_eq!(order(terms).reason(), "staff_only");
    }
    order(json!({ "quantity": 3, "items": [{ "key": "storage", "quantity": 2 }], "billing_profile": { "legal_name": "New Ltda" } })).expect(201);
    tenant
        .latest_invoice()
        .has(json!({ "total": 381, "billing_profile": { "legal_name": "New Ltda" } }));
}

#[test]
fn scheduled_changes_are_listed_replaced_and_withdrawn_and_a_pause_is_announced() {
    let (app, receiver) = (
        App::with(&[("DUNLIN_INTERNAL_HOSTS", "127.0.0.1")]),
        Receiver::answering(200),
    );
    app.set_clock("2028-04-01T12:00:00Z");
    let tenant = app.payer("aurora", 9000);
    app.post(
        "/webhook-endpoints",
        json!({ "url": receiver.url, "events": ["subscription.paused", "subscription.resumed"] }),
    )
    .expect(201);
    let (owner, path) = (
        app.join(&tenant.email),
        tenant.subscription_path("scheduled-changes"),
    );
    let downgrade = |action, price| {
        owner
            .post(
                &tenant.subscription_path(action),
                json!({ "plan_id": app.plan_at(price), "when": "period_end" }),
            )
            .data()
    };
    downgrade("change-plan/preview", 4000)
        .has(json!({ "prorate_amount": 0, "next_invoice": { "total": 40 } }));
    let first = downgrade("change-plan", 4000)["scheduled_change"].clone();
    first.has(json!({ "effective_at": "2028-05-01T12:00:00Z", "amount": 40, "plan": { "name": "At 4000" } }));
    assert_eq!(downgrade("change-plan", 5000)["replaces"], json!([first]));
    let withdrawal = format!("{path}/{}", owner.list(&path)[0].text("id"));
    assert_eq!(
        [(); 2].map(|()| owner.delete(&withdrawal).status),
        [200, 404]
    );
    downgrade("change-plan", 3000);

    owner.post(&tenant.subscription_path("pause"), json!({})).data().has(json!({ "status": "active", "pause": { "from": "2028-05-01T12:00:00Z", "until": null } }));
    assert_eq!(
        owner
            .get(&tenant.subscription_path("next-invoice"))
            .reason(),
        "no_next_invoice"
    );
    app.advance(70);
    assert_eq!(
        (tenant.access(), tenant.totals()),
        ("none".into(), vec![90.0])
    );
    app.list("/reports/mrr")
        .pop()
        .unwrap()
        .has(json!({ "closing": 0 }));
    owner
        .post(&tenant.subscription_path("resume"), json!({}))
        .expect(200);
    app.drain();
    assert_eq!(
        (tenant.access(), tenant.totals()),
        ("full".into(), vec![90.0, 30.0])
    );
    assert_eq!(
        receiver.events(),
        ["subscription.paused", "subscription.resumed"]
    );
}

#[test]
fn a_mirrored_subscription_shows_its_items_and_points_to_take_over_for_the_rest() {
    let app = WithStripe::with(&[]);
    let (simple, rich) = (app.plan_at(5000), rich_plan(&app));
    let tenant = app.tenant("aurora", json!({ "plan_id": simple, "gateway": "stripe" }));
    tenant.subscription().has(json!({ "billing": "gateway", "items": [{ "key": "base", "quantity": "1", "amount": 50 }] }));
    app.post("/coupons", json!({ "code": "TEN", "percent": 10 }))
        .expect(201);
    for reply in [
        app.put(
            &tenant.subscription_path("items/seats"),
            json!({ "quantity": 2 }),
        ),
        app.put(
            &tenant.subscription_path("discount"),
            json!({ "coupon": "TEN" }),
        ),
        app.get(&tenant.subscription_path("next-invoice")),
        tenant.ask("pause", json!({})),
        tenant.ask(
            "change-plan",
            json!({ "plan_id": app.plan_at(1000), "when": "period_end" }),
        ),
    ] {
        assert!(
            reply
                .refused(422, "VALIDATION_ERROR")
                .contains("/take-over")
        );
    }
    for terms in [
        json!({ "plan_id": rich }),
        json!({ "plan_id": simple, "coupon": "TEN" }),
    ] {
        let order = merged(terms, json!({ "gateway": "stripe" }));
        assert_eq!(
            app.create_tenant(
                "refused",
                merged(order.clone(), json!({ "billing": "gateway" }))
            )
            .reason(),
            "billed_by_gateway"
        );
        let own = app.tenant(&format!("own-{}", order.text("plan_id")), order);
        own.subscription()
            .has(json!({ "billing": "dunlin", "gateway": "stripe" }));
    }
}

#[test]
fn an_import_takes_items_coupons_and_negotiated_prices_and_bills_no_set_up_fee() {
    let app = App::in_april();
    let plan = rich_plan(&app);
    app.post(
        "/coupons",
        json!({ "code": "HALF", "percent": 50, "max_redemptions": 1 }),
    )
    .expect(201);
    let file = |second_coupon: &str, key: &str| {
        format!(
            "Name;Email;Plan;Items;Coupon;Negotiated price;Minimum seats;Paid until\n\
            One;one@example.com;{plan};\"Storage = 2; seats @ 4,50\";half;80,00;10;2028-04-20\n\
            Two;two@example.com;{plan};{key};{second_coupon};;;\n"
        )
    };
    app.import("", file("HALF", "storage"))["errors"].has(json!([{ "row": 3, "cause": "coupon: The coupon has been redeemed as often as it can be." }]));
    assert!(
        app.import("", file("", "storag"))["errors"][0]
            .text("cause")
            .contains("It has: base, seats, storage.")
    );
    app.import("", file("", "storage"))["invoices"]
        .has(json!([{ "amount": 92.5 }, { "amount": 137 }]));
    app.advance(21);
    assert_eq!(
        Vec::from_iter(
            app.list("/invoices")
                .iter()
                .map(|invoice| cents(&invoice["total"]))
        ),
        [9250, 13_700]
    );
}
