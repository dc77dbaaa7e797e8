//! The page that an invitation opens says what is true of it.

use crate::support::*;

#[test]
fn an_invitation_says_how_it_stands_before_any_form_and_links_to_the_host_app() {
    let app = App::with(&[("DUNLIN_APP_SIGN_IN_URL", "https://app.example/login")]);
    let [first, second, closed] =
        ["first", "second", "closed"].map(|slug| app.tenant(slug, json!({ "locale": "en" })));
    let link = |address: &str| {
        let mail = app
            .mail_to(address)
            .into_iter()
            .rfind(|mail| mail.kind == "invitation")
            .unwrap();
        format!("/invitation?token={}", mail.token())
    };
    let accept = |link: &str| {
        Reply::to(
            app.anonymous()
                .page("POST", link)
                .body("password=another+password"),
        )
    };
    let invite = |address: &str| {
        app.post(&second.path("/members"), json!({ "email": address }))
            .data()
    };

    let own = link(&first.email);
    accept(&own)
        .expect(200)
        .says("All set")
        .says("https://app.example/login");
    app.open(&own)
        .says("already accepted")
        .says("https://app.example/login")
        .lacks("<form");
    accept(&own).expect(401).says("already accepted");

    invite(&first.email);
    app.open(&link(&first.email))
        .says("already have an account")
        .lacks("type=\"password\"");
    let joined = Reply::to(app.anonymous().page("POST", &link(&first.email))).expect(200);
    joined.says("the password that you already have");
    app.login(&first.email, "another password").expect(200);

    let member = invite("bia@example.com");
    app.put(
        &second.path(&format!("/members/{}", member.text("user_id"))),
        json!({ "active": false }),
    )
    .expect(200);
    app.post(&closed.path("/cancel"), json!({ "reason": "Closed" }))
        .expect(200);
    for (link, outcome) in [
        (link("bia@example.com"), "was deactivated"),
        (link(&closed.email), "is closed"),
    ] {
        app.open(&link)
            .says(outcome)
            .lacks("<form")
            .lacks("app.example");
        accept(&link).expect(401).says(outcome);
    }
    for unknown in ["/invitation?token=unknown", "/reset-password?token=unknown"] {
        app.open(unknown).says("has expired").lacks("<form");
    }
}
