use crate::support::*;

fn refresh(app: &App, tokens: &Value) -> Reply {
    app.post(
        "/api/v1/auth/token/refresh",
        json!({ "refresh_token": tokens["refresh_token"] }),
    )
}

#[test]
fn a_login_tells_nothing_about_who_has_an_account() {
    let app = App::start();
    let login = app.login(" ROOT@example.com ", PASSWORD).data();
    login.has(
        json!({ "expires_in": 3600, "user": { "email": ADMIN_EMAIL, "role": "super_admin" } }),
    );
    let refusal = |email| {
        app.login(email, "wrong password")
            .refused(401, "INVALID_CREDENTIALS")
    };
    assert_eq!(refusal(ADMIN_EMAIL), refusal("nobody@example.com"));
}

#[test]
fn a_refresh_token_works_once_even_in_a_race() {
    let app = App::start();
    let first = app.login(ADMIN_EMAIL, PASSWORD).data();
    let second = refresh(&app, &first).data();
    refresh(&app, &first).refused(401, "INVALID_REFRESH_TOKEN");
    app.with_token(second.text("access_token"))
        .get("/plans")
        .expect(200);
    assert_eq!(
        sorted(at_once(0..3, |_| refresh(&app, &second).status)),
        [200, 401, 401]
    );
}

#[test]
fn logging_out_revokes_that_login_at_once_on_every_process() {
    let app = App::start();
    let other_process = app.setup.start("api");
    let tokens = app.login(ADMIN_EMAIL, PASSWORD).data();
    let elsewhere = Client::new(&other_process.url).with_token(tokens.text("access_token"));
    elsewhere.get("/plans").expect(200);
    app.with_token(tokens.text("access_token"))
        .post("/api/v1/auth/logout", json!({}))
        .expect(204);
    elsewhere.get("/plans").refused(401, "UNAUTHENTICATED");
    refresh(&app, &tokens).expect(401);
    app.get("/plans").expect(200);
}

#[test]
fn wrong_passwords_are_limited_across_processes_whatever_a_header_claims() {
    let app = App::start();
    let other_process = app.setup.start("api");
    let clients = [app.anonymous(), Client::new(&other_process.url)];
    let statuses = at_once(0..14, |number| {
        let request = clients[number % 2].request("POST", "/api/v1/auth/platform/login");
        let guess = json!({ "email": ADMIN_EMAIL, "password": "guess" });
        Reply::to(
            request
                .header("X-Forwarded-For", format!("203.0.113.{number}"))
                .json(&guess),
        )
        .status
    });
    assert_eq!(sorted(statuses), [[401; 10].as_slice(), &[429; 4]].concat());
    let limited = app.login(ADMIN_EMAIL, PASSWORD).expect(429);
    assert_eq!(
        limited.headers["retry-after"],
        limited.body["error"]["details"]["retry_after"].to_string()
    );
    app.database
        .execute("UPDATE rate_limits SET resets_at = now()");
    app.login(ADMIN_EMAIL, PASSWORD).expect(200);
}

#[test]
fn behind_a_trusted_proxy_the_client_is_the_nearest_other_address() {
    let app = App::with(&[("DUNLIN_TRUSTED_PROXIES", "127.0.0.1, 198.51.100.0/24")]);
    let request = app.request("POST", "/queues/mail/resume");
    Reply::to(request.header("X-Forwarded-For", "192.0.2.1, 203.0.113.9, 198.51.100.7"))
        .expect(200);
    assert_eq!(
        app.database
            .rows("SELECT * FROM audit_log WHERE action = 'resumed'")[0]["ip_address"],
        "203.0.113.9"
    );
}

#[test]
fn tokens_outlive_a_rotation_of_the_secret_key_only_while_the_old_key_is_listed() {
    let mut app = App::start();
    for (keys, status) in [
        (format!("{},{}", "n".repeat(32), "k".repeat(32)), 200),
        ("n".repeat(32), 401),
    ] {
        app.setup.set(&[("DUNLIN_SECRET_KEY", &keys)]);
        app.restart("serve");
        app.get("/plans").expect(status);
    }
}

#[test]
fn an_invitation_works_once_and_never_replaces_a_verified_password() {
    let app = App::start();
    let accept = |mail: &Mail, password| {
        app.anonymous().post(
            "/api/v1/auth/invitations/accept",
            json!({ "token": mail.token(), "password": password }),
        )
    };
    let first = app.tenant("first", json!({ "admin_email": "ana@example.com" }));
    let second = app.tenant("second", json!({ "admin_email": "ana@example.com" }));
    let invitations: Vec<Mail> = app
        .mail_to(&first.email)
        .into_iter()
        .filter(|mail| mail.kind == "invitation")
        .collect();
    app.login("ana@example.com", PASSWORD).expect(401);

    assert_eq!(accept(&invitations[0], "short").bad_fields(), ["password"]);
    assert_eq!(
        accept(&invitations[0], PASSWORD).data()["tenant_id"],
        first.id
    );
    accept(&invitations[0], PASSWORD).refused(401, "INVALID_TOKEN");
    let ana = app.signed_in("ana@example.com", PASSWORD);
    ana.get(&second.path("/entitlements"))
        .refused(403, "FORBIDDEN");

    accept(&invitations[1], "another password").expect(200);
    app.signed_in("ana@example.com", PASSWORD)
        .get(&second.path("/entitlements"))
        .expect(200);
    let stored = app.database.rows("SELECT (SELECT json_agg(mails) FROM mails), (SELECT json_agg(jobs) FROM apalis.jobs) AS jobs");
    assert!(!(json!(stored).to_string() + &app.process.log()).contains(invitations[0].token()));
}

#[test]
fn the_invitations_link_opens_a_page_in_the_tenants_language() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "locale": "es" }));
    let invitation = app.mail_to(&tenant.email).pop().unwrap();
    let path = format!("/invitation?token={}", invitation.token());
    assert!(invitation.text.contains(&format!("{}{path}", app.url)));
    let shows = |reply: Reply, words| {
        assert!(
            reply.body.as_str().unwrap().contains(words),
            "{}",
            reply.body
        )
    };
    shows(
        Reply::to(app.page("GET", &path)).expect(200),
        "Acepte su invitación",
    );
    shows(
        Reply::to(app.page("POST", &path).body("password=una+clave+larga")).expect(200),
        "Listo",
    );
    app.login(&tenant.email, "una clave larga").expect(200);
    Reply::to(app.page("POST", &path).body("password=otra+clave+larga")).expect(401);
}
