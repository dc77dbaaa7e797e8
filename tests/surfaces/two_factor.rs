use crate::support::*;

pub struct Device {
    generator: totp_rs::Totp,
    enrolled_at: u64,
    recovery_codes: Value,
}

impl Device {
    /// The code that confirmed the enrolment, or that of a later step.
    pub fn code(&self, steps_later: u64) -> String {
        self.generator
            .generate(self.enrolled_at + 30 * steps_later)
            .to_string()
    }
}

pub fn enrol(client: &Client) -> Device {
    let enrolment = client.post("/api/v1/auth/mfa/enroll", json!({})).data();
    let generator = totp_rs::Totp::from_url(enrolment.text("otpauth_url")).unwrap();
    assert!(
        enrolment
            .text("otpauth_url")
            .contains(enrolment.text("secret"))
    );
    let confirm = |code| client.post("/api/v1/auth/mfa/confirm", json!({ "code": code }));
    confirm("wrong".into()).refused(401, "INVALID_MFA_CODE");
    let mut device = Device {
        generator,
        enrolled_at: chrono::Utc::now().timestamp() as u64,
        recovery_codes: Value::Null,
    };
    device.recovery_codes = confirm(device.code(0)).data()["recovery_codes"].clone();
    device
}

fn verify(app: &App, code: impl serde::Serialize) -> Reply {
    let challenge = app.login(ADMIN_EMAIL, PASSWORD).data();
    assert_eq!(
        Vec::from_iter(challenge.as_object().unwrap().keys()),
        ["mfa_method", "mfa_token"]
    );
    app.anonymous().post(
        "/api/v1/auth/platform/mfa/verify",
        json!({ "mfa_token": challenge["mfa_token"], "code": code }),
    )
}

#[test]
fn each_code_and_each_recovery_code_signs_in_once() {
    let app = App::start();
    let device = enrol(&app);
    app.post("/api/v1/auth/mfa/enroll", json!({}))
        .refused(409, "CONFLICT");
    verify(&app, device.code(0)).refused(401, "INVALID_MFA_CODE");
    for code in [json!(device.code(1)), device.recovery_codes[3].clone()] {
        app.with_token(verify(&app, &code).data().text("access_token"))
            .get("/plans")
            .expect(200);
        verify(&app, &code).refused(401, "INVALID_MFA_CODE");
    }
}

#[test]
fn wrong_codes_are_limited_however_many_challenges_are_opened() {
    let app = App::start();
    let device = enrol(&app);
    let statuses = Vec::from_iter((0..6).map(|_| verify(&app, "000000").status));
    assert_eq!(statuses, [401, 401, 401, 401, 429, 429]);
    verify(&app, device.code(1)).expect(429);
}

#[test]
fn the_other_ways_in_ask_for_the_code_too_until_a_super_admin_resets_it() {
    let app = App::start();
    let (device, key) = (enrol(&app), app.api_key("super_admin"));
    let login = |code: Value| {
        app.post(
            "/api/v1/auth/login",
            json!({ "email": ADMIN_EMAIL, "password": PASSWORD, "code": code }),
        )
    };
    assert_eq!(login(Value::Null).expect(401).body["error"], "mfa_required");
    login(device.code(1).into()).expect(200);

    app.post(
        "/api/v1/auth/password/forgot",
        json!({ "email": ADMIN_EMAIL }),
    )
    .expect(202);
    let reset = json!({ "token": app.mail_to(ADMIN_EMAIL)[0].token(), "password": PASSWORD });
    app.post("/api/v1/auth/password/reset", reset).expect(200);
    login(Value::Null).expect(401);
    key.put(
        &format!("/users/{}", key.list("/users")[0].text("id")),
        json!({ "reset_mfa": true }),
    )
    .expect(200);
    login(Value::Null).expect(200);
}
