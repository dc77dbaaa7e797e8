use crate::support::*;

fn redeemed(app: &App) -> Value {
    app.list("/coupons")[0]["times_redeemed"].clone()
}

#[test]
fn the_last_redemption_goes_to_exactly_one_of_those_who_ask_at_once() {
    let app = App::start();
    let (client, plan): (&Client, _) = (&app, app.plan_at(3000));
    let paths = ["one", "two"].map(|slug| {
        app.tenant(slug, json!({ "plan_id": plan }))
            .subscription_path("discount")
    });
    for round in 0..5 {
        let code = format!("LAST{round}");
        app.post(
            "/coupons",
            json!({ "code": code, "percent": 50, "max_redemptions": 1 }),
        )
        .expect(201);
        let replies = at_once(0..4, |number| match paths.get(number) {
            Some(path) => client.put(path, json!({ "coupon": code })),
            None => {
                let slug = format!("new-{round}-{number}");
                client.post("/tenants", json!({ "name": slug, "slug": slug, "plan_id": plan, "admin_name": "Ana", "admin_email": format!("{slug}@example.com"), "coupon": code }))
            }
        });
        let refusals = replies
            .into_iter()
            .filter(|reply| reply.status >= 300)
            .map(Reply::reason);
        assert_eq!(
            (Vec::from_iter(refusals), redeemed(&app)),
            (vec!["coupon_used_up".to_owned(); 3], json!(1))
        );
    }
    app.drain();
    assert_eq!(app.database.count("coupon_redemptions"), 5);
}

#[test]
fn guessing_codes_is_limited_and_then_a_right_one_is_refused_too() {
    let app = App::start();
    app.post("/coupons", json!({ "code": "SECRET", "percent": 50 }))
        .expect(201);
    let (tenant, plan) = (app.tenant("aurora", json!({})), app.plan_at(3000));
    tenant
        .ask(
            "cancel",
            json!({ "reason": "Bye", "cancel_at_period_end": false }),
        )
        .expect(200);
    let owner = app.join(&tenant.email);
    let guess = |code: &str| {
        owner.post(
            &tenant.path("/subscriptions"),
            json!({ "plan_id": plan, "coupon": code }),
        )
    };
    (0..10)
        .for_each(|number| assert_eq!(guess(&format!("GUESS{number}")).reason(), "coupon_unknown"));
    assert_eq!(
        ["GUESS", "SECRET"].map(|code| guess(code).status),
        [429, 429]
    );
    app.database
        .execute("UPDATE rate_limits SET resets_at = now()");
    guess("secret")
        .expect(201)
        .data()
        .has(json!({ "discount": { "coupon": "SECRET", "percent": 50 } }));
}

#[test]
fn an_order_that_is_never_paid_keeps_its_coupon_while_it_is_changed_and_then_gives_it_back() {
    let app = App::start();
    app.post("/coupons", json!({ "code": "ONLY", "amount": 10, "currency": "BRL", "once": true, "max_redemptions": 1 })).expect(201);
    let tenant = app.billed_for("sandbox", json!({ "coupon": "only" }));
    let order = json!({ "plan_id": app.plan_at(5000), "gateway": "sandbox", "coupon": "ONLY" });
    let ids = [(); 2].map(|()| {
        app.post(&tenant.path("/subscriptions"), order.clone())
            .data()["id"]
            .clone()
    });
    assert_eq!(
        (&ids[0], tenant.totals(), redeemed(&app)),
        (&ids[1], vec![90.0, 40.0], json!(1))
    );
    app.advance(8);
    assert_eq!(redeemed(&app), 0);
    app.post(&tenant.path("/subscriptions"), order.clone())
        .expect(201);
    app.pay(&tenant.latest_invoice()).expect(200);
    tenant
        .ask(
            "cancel",
            json!({ "reason": "Bye", "cancel_at_period_end": false }),
        )
        .expect(200);
    assert_eq!(
        app.post(&tenant.path("/subscriptions"), order).reason(),
        "coupon_already_redeemed"
    );
}

#[test]
fn a_coupon_is_checked_and_an_edit_leaves_its_discounts_alone() {
    let app = App::start();
    for (terms, field) in [
        (json!({ "code": "two words" }), "code"),
        (json!({ "percent": 101 }), "percent"),
        (json!({ "amount": 5 }), "percent"),
        (json!({ "percent": null, "amount": 5 }), "currency"),
        (json!({ "once": true, "months": 2 }), "months"),
        (
            json!({ "expires_at": "2020-01-01T00:00:00Z" }),
            "expires_at",
        ),
        (json!({ "plan_ids": [uuid::Uuid::nil()] }), "plan_ids.0"),
    ] {
        assert_eq!(
            app.post(
                "/coupons",
                merged(json!({ "code": "TEN", "percent": 10 }), terms)
            )
            .bad_fields(),
            [field]
        );
    }
    let coupon = app
        .post(
            "/coupons",
            json!({ "code": "Ten", "percent": 10, "max_redemptions": 5 }),
        )
        .expect(201)
        .data();
    assert_eq!(
        app.post("/coupons", json!({ "code": "TEN", "percent": 20 }))
            .reason(),
        "value_taken"
    );
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": app.plan_at(3000), "coupon": "TEN" }),
    );
    let edited = app.put(
        &format!("/coupons/{}", coupon.text("id")),
        merged(
            coupon.clone(),
            json!({ "percent": 90, "max_redemptions": null, "is_active": false }),
        ),
    );
    edited
        .data()
        .has(json!({ "code": "Ten", "percent": 90, "max_redemptions": null, "times_redeemed": 1 }));
    assert_eq!(
        app.create_tenant("late", json!({ "coupon": "TEN" }))
            .reason(),
        "coupon_unknown"
    );
    app.advance(31);
    assert_eq!(tenant.totals(), [27.0, 27.0]);
}
