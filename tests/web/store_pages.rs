//! The console's door, and its pages for stores, users and settings.

use crate::support::*;

#[test]
fn staff_add_edit_and_delete_a_store_with_a_token_against_forgery() {
    let app = App::with(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")]);
    assert_eq!(
        Reply::to(app.anonymous().page("GET", "/stores")).location(),
        "/console/sign-in?next=%2Fstores"
    );
    let mut admin = Session::sign_in(&app, ADMIN_EMAIL);
    let store = [
        ("account_id", "acct_1"),
        ("email", "shop@example.com"),
        ("shares_secret", "on"),
    ];
    admin.post("/stores", &store).expect(303);
    admin
        .post(
            "/console/stores/acct_1",
            &[("store_domain", "Loja.example/"), store[2]],
        )
        .expect(303);
    assert!(
        admin
            .get("/stores")
            .html()
            .contains("https://loja.example<")
    );
    admin
        .get("/stores/get/acct_1")
        .body
        .has(json!({ "accountId": "acct_1", "storeDomain": "https://loja.example" }));
    assert!(admin.get("/users").html().contains("shop@example.com"));

    app.staff("support");
    Session::sign_in(&app, "support@staff.example")
        .post("/console/stores/acct_1/delete", &[])
        .expect(403);
    let token = std::mem::replace(&mut admin.csrf_token, "forged".into());
    admin.post("/console/stores/acct_1/delete", &[]).expect(403);
    admin.csrf_token = token;
    admin.post("/console/stores/acct_1/delete", &[]).expect(303);
    assert_eq!(admin.get("/stores/list").body, json!([]));

    admin.post("/console/sign-out", &[]).expect(303);
    admin.get("/stores").expect(303);
}

#[test]
fn the_console_is_for_staff_and_asks_for_their_second_factor() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.join(&tenant.email);
    Session::submit(&app, &[("email", &tenant.email), ("password", PASSWORD)]).expect(403);

    let device = crate::surfaces::two_factor::enrol(&app);
    let challenged =
        Session::submit(&app, &[("email", ADMIN_EMAIL), ("password", PASSWORD)]).expect(200);
    assert!(!challenged.headers.contains_key("set-cookie"));
    let answer = |code: &str| {
        Session::submit(
            &app,
            &[
                ("challenge", &challenged.field("challenge")),
                ("code", code),
            ],
        )
    };
    answer("000000").expect(401);
    Session::from_reply(&app, answer(&device.code(1)))
        .get("/stores")
        .expect(200);
}

#[test]
fn the_audit_of_settings_shows_no_secret() {
    let app = App::with(&[("PAYMENTS_EVENTS_SECRET", "very-secret-value")]);
    let admin = Session::sign_in(&app, ADMIN_EMAIL);
    let audit = admin.get("/config/audit").expect(200).body;
    let setting = |key: &str| {
        audit
            .as_array()
            .unwrap()
            .iter()
            .find(|each| each["key"] == key)
            .unwrap()
    };
    setting("PAYMENTS_EVENTS_SECRET")
        .has(json!({ "ok": true, "value": null, "masked": "********" }));
    setting("PLATFORM_PRICE_ID")
        .has(json!({ "group": "marketplace", "required": true, "ok": false }));
    for text in [
        audit.to_string(),
        admin.get("/config").expect(200).html().to_owned(),
    ] {
        for secret in [
            "very-secret-value",
            stripe::SECRET,
            &app.database.url,
            &"k".repeat(32),
        ] {
            assert!(!text.contains(secret));
        }
    }
}

#[test]
fn a_payment_is_named_by_hand_and_its_store_stays_until_it_has_taken_it() {
    let app = App::with(&[
        ("DUNLIN_ALLOW_PRIVATE_TARGETS", "1"),
        ("PAYMENTS_EVENTS_SECRET", "shared"),
    ]);
    let (admin, store) = (
        Session::sign_in(&app, ADMIN_EMAIL),
        Receiver::answering(200),
    );
    let adoption = json!({ "account_id": "acct_1", "email": "shop@example.com" });
    app.post(
        "/stores",
        merged(adoption.clone(), json!({ "storeDomain": store.url })),
    )
    .expect(422);
    app.post("/stores", adoption).expect(201);
    let session = json!({ "id": "cs_1", "payment_status": "paid", "payment_link": "plink_1", "client_reference_id": "1042" });
    app.deliver(&[&merged(
        stripe::event("checkout.session.completed", 0, session),
        json!({ "account": "acct_1" }),
    )]);
    let order = app.list("/stores/acct_1/orders").remove(0);
    order.has(json!({ "order_id": null, "reason": "The payment names no order id." }));

    admin
        .post(
            &format!("/console/stores/acct_1/orders?order={}", order.text("id")),
            &[("order_id", "7")],
        )
        .expect(303);
    app.delete("/stores/acct_1").refused(409, "CONFLICT");
    app.put("/stores/acct_1", json!({ "store_domain": store.url }))
        .expect(200);
    app.drain();
    assert_eq!(
        store.received()[0].body,
        json!({ "orderId": "7", "status": "paid" })
    );
    app.delete("/stores/acct_1").expect(204);
}

#[test]
fn the_consoles_cookie_is_no_refresh_token() {
    let app = App::start();
    let reply = Session::submit(&app, &[("email", ADMIN_EMAIL), ("password", PASSWORD)]);
    let cookie = reply.headers["set-cookie"]
        .to_str()
        .unwrap()
        .split(['=', ';'])
        .nth(1)
        .unwrap();
    app.anonymous()
        .post(
            "/api/v1/auth/token/refresh",
            json!({ "refresh_token": cookie }),
        )
        .expect(401);
}
