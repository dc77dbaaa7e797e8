use crate::support::*;

const REGISTER: &str = "/api/v1/auth/register";
const LOGIN: &str = "/api/v1/auth/login";

fn ana() -> Value {
    json!({ "email": "ana@example.com", "password": "secret" })
}

fn registered(app: &App) -> Client {
    app.anonymous().post(REGISTER, ana()).expect(201);
    app.with_token(app.post(LOGIN, ana()).expect(200).body.text("access_token"))
}

fn claims(token: &str) -> Value {
    use base64::prelude::*;
    serde_json::from_slice(
        &BASE64_URL_SAFE_NO_PAD
            .decode(token.split('.').nth(1).unwrap())
            .unwrap(),
    )
    .unwrap()
}

#[test]
fn a_customer_goes_from_registering_to_leaving_and_back_without_staff() {
    let app = App::with(&[("DUNLIN_SIGNUP", "1")]);
    let (small, large, private) = (app.plan_at(1000), app.plan_at(5000), app.plan(json!({})));
    let ana = registered(&app);
    assert_eq!(app.anonymous().list("/api/v1/plans").len(), 2);
    let created = ana
        .post("/api/v1/me/tenants", json!({ "name": "Sabiá & Co" }))
        .expect(201)
        .data();
    assert!(created.text("slug").starts_with("sabia-co-"));
    let tenant = |rest: &str| format!("/tenants/{}{rest}", created.text("id"));
    app.drain();
    ana.get(&tenant("/entitlements"))
        .data()
        .has(json!({ "access": "none", "plan": null }));

    let profile = json!({ "legal_name": "Sabiá Ltda", "document": "11222333000181", "email": "pay@example.com", "address": { "city": "Recife" } });
    ana.put(&tenant("/billing-profile"), profile)
        .data()
        .has(json!({ "document": "11.222.333/0001-81" }));
    assert_eq!(
        ana.put(&tenant("/billing-profile"), json!({ "document": "123" }))
            .bad_fields(),
        ["document"]
    );
    let subscribe = |plan: &str| ana.post(&tenant("/subscriptions"), json!({ "plan_id": plan }));
    assert_eq!(subscribe(&private).bad_fields(), ["plan_id"]);
    let subscription = subscribe(&small).expect(201).data();
    subscription.has(json!({ "status": "active", "gateway": "manual" }));
    subscribe(&small).refused(409, "CONFLICT");
    ana.list(&tenant("/invoices"))[0].has(json!({ "billing_profile": { "legal_name": "Sabiá Ltda", "address": { "city": "Recife" } } }));
    assert_eq!(app.mail_to("pay@example.com")[0].kind, "invoice");
    assert_eq!(app.mail_to("ana@example.com").len(), 0);

    let ask = |action: &str, body| {
        ana.post(
            &format!("/subscriptions/{}/{action}", subscription.text("id")),
            body,
        )
    };
    ask("change-plan", json!({ "plan_id": large, "prorate": false })).refused(403, "FORBIDDEN");
    assert_eq!(
        ask("change-plan", json!({ "plan_id": private })).bad_fields(),
        ["plan_id"]
    );
    assert_eq!(
        ask("change-plan", json!({ "plan_id": large })).data()["prorate_amount"],
        40.0
    );
    ask(
        "cancel",
        json!({ "reason": "Bye", "cancel_at_period_end": false }),
    )
    .refused(403, "FORBIDDEN");
    ask("cancel", json!({ "reason": "Bye" })).expect(200);
    app.pay(&ana.list(&tenant("/invoices"))[0]).expect(200);
    app.advance(31);
    ana.get("/api/v1/me").data()["memberships"]
        .has(json!([{ "role": "owner", "tenant": { "access": "none" } }]));
    subscribe(&small).expect(201);
    assert_eq!(ana.get(&tenant("/entitlements")).data()["access"], "full");
}

#[test]
fn a_fresh_server_lets_nobody_sign_up() {
    let app = App::start();
    let refusal = app.anonymous().post(REGISTER, ana()).expect(403).body;
    assert!(refusal["error"] == "forbidden" && refusal.text("message").contains("DUNLIN_SIGNUP"));
    assert!(
        app.post("/api/v1/me/tenants", json!({ "name": "Mine" }))
            .refused(403, "FORBIDDEN")
            .contains("DUNLIN_SIGNUP")
    );
}

#[test]
fn the_marketplace_has_its_own_tokens_errors_and_limits() {
    let app = App::with(&[
        ("DUNLIN_SIGNUP", "1"),
        ("JWT_ACCESS_TTL_SECONDS", "120"),
        ("RATE_LIMIT_LOGIN", "2/hour"),
    ]);
    registered(&app);
    app.post(REGISTER, ana()).expect(409);
    app.post(REGISTER, json!({ "email": "nobody" })).expect(400).body.has(json!({ "error": "invalid_payload", "details": [{ "loc": ["email"] }, { "loc": ["password"] }] }));
    let tokens = app.post(LOGIN, ana()).body;
    let (access, refresh) = (tokens.text("access_token"), tokens.text("refresh_token"));
    assert_eq!(claims(refresh)["type"], "refresh");
    let lives = [access, refresh]
        .map(|token| claims(token)["exp"].as_i64().unwrap() - chrono::Utc::now().timestamp());
    assert!(lives[0] <= 120 && lives[1] > 600_000, "{lives:?}");

    let renew = |token| {
        app.with_token(token)
            .post("/api/v1/auth/refresh", json!({}))
    };
    assert_eq!(renew(access).expect(401).body["error"], "unauthorized");
    app.with_token(refresh).get("/api/v1/me").expect(401);
    renew(refresh).expect(200);
    let renewed = app.with_token(renew(refresh).body.text("access_token"));
    assert_eq!(
        renewed.get("/api/v1/me").data()["id"],
        claims(access)["sub"]
    );
    renewed.post("/api/v1/auth/logout", json!({})).expect(204);
    renew(refresh).expect(401);

    let guess = || {
        app.post(LOGIN, merged(ana(), json!({ "password": "guess" })))
            .status
    };
    assert_eq!([guess(), guess(), guess()], [401, 401, 429]);
    app.login("ana@example.com", "secret").expect(200);
}

#[test]
fn only_the_latest_code_verifies_an_address_and_guesses_are_limited() {
    let app = App::with(&[("DUNLIN_SIGNUP", "1")]);
    let ana = registered(&app);
    let send = || ana.post("/api/v1/auth/email/send-code", json!({}));
    let code = || {
        send().expect(202);
        app.mail_to("ana@example.com")
            .pop()
            .unwrap()
            .text
            .split_once(": ")
            .unwrap()
            .1[..6]
            .to_owned()
    };
    let verify = |code: &str| ana.post("/api/v1/auth/email/verify", json!({ "code": code }));
    let (stale, latest) = (code(), code());
    for _ in 0..5 {
        assert_eq!(verify(&stale).bad_fields(), ["code"]);
    }
    verify(&latest).expect(429);
    app.database.execute("DELETE FROM rate_limits");
    assert_eq!(verify(&latest).data()["email_verified"], true);
    send().refused(409, "CONFLICT");
}

#[test]
fn a_password_reset_reveals_no_account_works_once_and_signs_out_everywhere() {
    let app = App::start();
    let admin = app.staff("admin");
    let forgot = |email| {
        app.anonymous()
            .post("/api/v1/auth/password/forgot", json!({ "email": email }))
            .expect(202)
            .body
    };
    assert_eq!(forgot("admin@staff.example"), forgot("nobody@example.com"));
    forgot("admin@staff.example");
    assert_eq!(app.mail_to("nobody@example.com").len(), 0);
    let mails = app.mail_to("admin@staff.example");
    let page = format!("/reset-password?token={}", mails[0].token());
    assert!(mails[0].text.contains(&page));
    Reply::to(
        app.anonymous()
            .page("POST", &page)
            .body("password=a+new+password"),
    )
    .expect(200);
    admin.get("/plans").expect(401);
    app.login("admin@staff.example", PASSWORD).expect(401);
    app.login("admin@staff.example", "a new password")
        .expect(200);
    let reset = |mail: &Mail| {
        app.post(
            "/api/v1/auth/password/reset",
            json!({ "token": mail.token(), "password": PASSWORD }),
        )
    };
    for mail in &mails {
        reset(mail).refused(401, "INVALID_TOKEN");
    }
    forgot("admin@staff.example");
    reset(&app.mail_to("admin@staff.example")[2]).expect(200);
    app.login("admin@staff.example", PASSWORD).expect(200);
}
