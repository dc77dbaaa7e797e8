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

    let device = crate::two_factor::enrol(&app);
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
