use crate::support::*;

fn per_seat(app: &App) -> String {
    app.plan(json!({ "public": true, "prices": [{ "billing_cycle": "monthly", "price": 3100, "per_seat": true }] }))
}

/// Members who have joined, and are inactive. Going through their mail would only be slower.
pub fn members(app: &App, tenant_id: &str, count: usize) -> Vec<String> {
    let ids = Vec::from_iter((0..count).map(|_| uuid::Uuid::now_v7().to_string()));
    for id in &ids {
        app.database.execute(&format!(
            "INSERT INTO users (id, email, name, locale) VALUES ('{id}', '{id}@example.com', 'Ana', 'en');
            INSERT INTO memberships (tenant_id, user_id, role, active, joined_at)
            VALUES ('{tenant_id}', '{id}', 'member', false, now())"));
    }
    ids
}

pub fn seat(client: &Client, action: &str, tenant_id: &str, user_id: &str) -> Reply {
    client.post(
        &format!("/api/seats/{action}"),
        json!({ "tenant_id": tenant_id, "user_id": user_id }),
    )
}

fn usage(client: &Client, tenant_id: &str) -> Value {
    client
        .get(&format!("/api/seats/usage/{tenant_id}"))
        .expect(200)
        .body
}

fn quantities(app: &WithStripe, tenant: &Tenant) -> [Value; 2] {
    [
        tenant.subscription()["quantity"].clone(),
        app.at_stripe(tenant)["items"]["data"][0]["quantity"].clone(),
    ]
}

#[test]
fn the_contracts_tutorial_runs_from_signing_up_to_removing_a_seat() {
    let app = WithStripe::with(&[("DUNLIN_SIGNUP", "1")]);
    let price_of = |plan: &str| {
        app.get(&format!("/plans/{plan}")).data()["current_version"]["prices"][0]["id"].clone()
    };
    let (public, private) = (price_of(&app.plan_at(1000)), price_of(&app.plan(json!({}))));
    app.post(
        "/api/v1/auth/register",
        json!({ "email": "ana@example.com", "password": PASSWORD }),
    )
    .expect(201);
    let ana = app.signed_in("ana@example.com", PASSWORD);
    let tenant = ana
        .post(
            "/api/tenants",
            json!({ "name": "Aurora", "email": "pay@example.com" }),
        )
        .expect(201)
        .body;
    tenant.has(json!({ "name": "Aurora", "status_billing": "incomplete", "stripe_customer_id": app.stripe.all("customer")[0]["id"] }));
    let id = tenant.text("id");
    let checkout = |price: &Value| {
        ana.post("/api/billing/checkout", json!({ "tenant_id": id, "price_id": price, "seatCountInicial": 5, "success_url": "https://app.example.com/ok", "cancel_url": "https://app.example.com/no" }))
    };
    for refused in [private, json!("price_cheap")] {
        assert_eq!(checkout(&refused).bad_fields(), ["price_id"]);
    }
    checkout(&public).expect(201);
    let stripe_price = app.stripe.all("price")[0]["id"].clone();
    let page = checkout(&stripe_price).expect(201).body;
    app.stripe
        .act(|account| account.complete_checkout(page.text("session_id")))
        .unwrap();
    app.settle();
    ana.get(&format!("/api/billing/status/{id}")).body.has(json!({ "status_billing": "active", "subscriptions": [{ "stripe_price_id": stripe_price, "quantity": 5, "status": "active", "current_period_end": "2028-02-10T12:00:00Z" }] }));

    let users = members(&app, id, 2);
    for user in &users {
        assert_eq!(
            seat(&ana, "add", id, user).expect(200).body["new_quantity"],
            5
        );
    }
    app.run_schedule("operations");
    usage(&ana, id).has(json!({ "paid_seats": 5, "active_users": 3, "total_users": 3, "seats_available": 2, "needs_sync": true, "subscription_status": "active" }));
    ana.post("/api/seats/sync", json!({ "tenant_id": id }))
        .expect(200)
        .body
        .has(json!({ "previous_quantity": 5, "new_quantity": 3, "active_users_count": 3 }));
    for _ in 0..2 {
        assert_eq!(
            seat(&ana, "remove", id, &users[0]).expect(200).body["user_active"],
            false
        );
    }
    usage(&ana, id).has(json!({ "paid_seats": 2, "active_users": 2, "needs_sync": false }));
    seat(&ana, "remove", id, ana.get("/api/v1/me").data().text("id")).refused(409, "CONFLICT");
    seat(&ana, "add", id, id).refused(404, "NOT_FOUND");
}

#[test]
fn a_seat_is_prorated_only_if_this_period_has_not_paid_for_it_with_or_without_stripe() {
    let app = WithStripe::start();
    let tenants = [
        app.subscriber("stripe", json!({ "plan_id": per_seat(&app) })),
        app.tenant(
            "manual",
            json!({ "plan_id": per_seat(&app), "gateway": "manual" }),
        ),
    ];
    app.pass(10);
    for tenant in &tenants {
        let (owner, users) = (app.join(&tenant.email), members(&app, &tenant.id, 3));
        for (action, user) in [
            ("add", 0),
            ("remove", 0),
            ("add", 1),
            ("add", 2),
            ("remove", 1),
            ("remove", 2),
        ] {
            seat(&owner, action, &tenant.id, &users[user]).expect(200);
        }
        app.database.execute(&format!(
            "UPDATE memberships SET active = true WHERE tenant_id = '{}'",
            tenant.id
        ));
        assert_eq!(seat(&owner, "sync", &tenant.id, "").body["new_quantity"], 4);
    }
    app.pass(21);
    // Four seats for the new period, and three that were added with 21 of 31 days left.
    assert_eq!(
        tenants.each_ref().map(Tenant::totals),
        [[31.0, 187.0], [31.0, 187.0]]
    );
}

#[test]
fn five_seats_and_two_added_at_the_same_instant_are_seven() {
    let app = WithStripe::start();
    let tenant = app.subscriber(
        "aurora",
        json!({ "plan_id": per_seat(&app), "quantity": 5 }),
    );
    let (owner, users) = (app.join(&tenant.email), members(&app, &tenant.id, 6));
    users[..4]
        .iter()
        .for_each(|user| drop(seat(&owner, "add", &tenant.id, user).expect(200)));
    let id = &tenant.id;
    at_once(&users[4..], |user| seat(&owner, "add", id, user).data());
    app.settle();
    assert_eq!(quantities(&app, &tenant), [7, 7]);
}

#[test]
fn twenty_changes_at_once_are_merged_and_end_right_on_both_sides() {
    let app = WithStripe::with(&[("DUNLIN_POOL_SIZE", "30")]);
    let tenant = app.subscriber("aurora", json!({ "plan_id": per_seat(&app) }));
    let (owner, users, id) = (
        app.join(&tenant.email),
        members(&app, &tenant.id, 20),
        &tenant.id,
    );
    users[..7]
        .iter()
        .for_each(|user| drop(seat(&owner, "add", id, user).expect(200)));
    app.stripe
        .fail("POST /v1/subscriptions/", Fault::ActThenFail, 1);
    at_once(users.iter().enumerate(), |(number, user)| {
        seat(&owner, if number < 7 { "remove" } else { "add" }, id, user).data()
    });
    app.drain_retries();
    app.settle();
    assert_eq!(quantities(&app, &tenant), [14, 14]);
    assert!(
        app.database
            .count("operations WHERE command ->> 'type' = 'set_seats'")
            < 7 + 5
    );
    // Where additions overtook removals, the seats that were held for a moment are paid for too.
    let sent = app.stripe.requests("POST /v1/subscriptions/");
    let quantities = sent
        .iter()
        .map(|form| form["items"][0].text("quantity").parse::<u32>().unwrap());
    let most = f64::from(quantities.max().unwrap());
    app.pass(31);
    assert_eq!(tenant.totals()[1], 14.0 * 31.0 + (most - 1.0) * 31.0);
}

#[test]
fn the_console_offers_a_sync_only_while_paid_seats_differ_from_active_members() {
    let app = App::start();
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": per_seat(&app), "quantity": 3 }),
    );
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    let page = format!("/console/tenants/{}", tenant.id);
    console.act(&page, "Sync the seats", &[]);
    assert_eq!(tenant.subscription()["quantity"], 1);
    assert!(!console.get(&page).html().contains("Sync the seats"));
}

#[test]
fn a_flat_price_is_never_multiplied_and_an_invitee_fills_no_seat() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({ "quantity": 3 }));
    let (owner, users) = (app.join(&tenant.email), members(&app, &tenant.id, 1));
    seat(&owner, "add", &tenant.id, &users[0])
        .expect(200)
        .body
        .has(json!({ "new_quantity": 1, "active_users_count": 2 }));
    assert_eq!(
        (
            &usage(&owner, &tenant.id)["needs_sync"],
            app.stripe.requests("POST /v1/subscriptions/").len()
        ),
        (&json!(false), 0)
    );
    let invitee = owner
        .post(
            &tenant.path("/members"),
            json!({ "email": "bia@example.com" }),
        )
        .data();
    seat(&owner, "add", &tenant.id, invitee.text("user_id")).refused(409, "CONFLICT");
}

#[test]
fn a_surface_can_be_turned_off_but_signing_in_stays() {
    let mut app = App::with(&[("DUNLIN_SURFACES", "all")]);
    app.post("/api/seats/sync", json!({})).expect(422);
    app.setup.set(&[("DUNLIN_SURFACES", "platform")]);
    app.restart("serve");
    app.post("/api/seats/sync", json!({}))
        .refused(404, "NOT_FOUND");
    Reply::to(app.page("POST", "/internal/sync/stripe-events")).expect(404);
    app.post(
        "/api/v1/auth/login",
        json!({ "email": ADMIN_EMAIL, "password": PASSWORD }),
    )
    .expect(200);
}
