//! Who gets into the portal, and what they cannot reach.

use super::portal::{enter, link, save_card};
use crate::support::*;
use crate::surfaces::two_factor::enrol;

const SIGN_IN: &str = "/portal/sign-in";

fn in_english<'a>(app: &'a App, slug: &str) -> Tenant<'a> {
    app.tenant(
        slug,
        json!({ "plan_id": app.plan_at(1000), "locale": "en" }),
    )
}

fn english() -> App {
    App::with(&[("DUNLIN_LOCALE", "en"), ("DUNLIN_SIGNUP", "1")])
}

fn mailed_link(tenant: &Tenant) -> String {
    Session::of_guest(tenant.app).act(
        SIGN_IN,
        "Mail me a link",
        &[("email", &tenant.email.to_uppercase())],
    );
    let mail = tenant.app.mail_to(&tenant.email).pop().unwrap();
    format!("/portal/link?token={}", mail.token())
}

#[test]
fn a_link_of_the_host_app_survives_a_visit_opens_its_page_and_expires() {
    let app = english();
    let url = link(
        &in_english(&app, "aurora"),
        json!({ "page": "invoices", "return_url": "https://app.example.com/back" }),
    );
    assert_eq!(app.open(&url).location(), "/portal/invoices");
    let session = Session::in_portal(&app, app.open(&url));
    session
        .get("/portal/invoices")
        .says("INV-2028-000001")
        .says("https://app.example.com/back");
    assert_eq!(
        session.get("/portal/statement").headers["content-type"],
        "application/pdf"
    );
    app.database
        .execute("UPDATE portal_passes SET expires_at = now()");
    app.open(&app.open(&url).location())
        .says("That link has expired")
        .says("Mail me a link");
    assert_eq!(session.get("/portal").location(), SIGN_IN);
}

#[test]
fn a_mailed_link_survives_a_scanner_works_once_and_takes_the_second_factor() {
    let app = english();
    let (tenant, guest) = (in_english(&app, "aurora"), Session::of_guest(&app));
    guest.act(
        SIGN_IN,
        "Mail me a link",
        &[("email", "nobody@example.com")],
    );
    assert!(app.mail_to("nobody@example.com").is_empty());
    let path = mailed_link(&tenant);
    let [_, form] = [(); 2].map(|()| guest.form(&path, "Continue"));
    let session = Session::in_portal(&app, guest.send(&form, &[]));
    session.get("/portal").says("aurora");
    assert!(guest.send(&form, &[]).location().contains("link-expired"));

    let device = enrol(&app.join(&tenant.email));
    assert_eq!(
        session.get("/portal").location(),
        SIGN_IN,
        "a new password ends every session"
    );
    let form = guest.form(&mailed_link(&tenant), "Continue");
    guest.send(&form, &[]).expect(401).says("The code is wrong");
    Session::in_portal(&app, guest.send(&form, &[("code", &device.code(1))]));
}

#[test]
fn a_password_takes_its_second_factor_and_alone_opens_a_users_other_tenants() {
    let app = english();
    let (first, guest) = (in_english(&app, "aurora"), Session::of_guest(&app));
    let device = enrol(&app.join(&first.email));
    let second = app.tenant(
        "boreal",
        json!({ "admin_email": first.email, "locale": "en" }),
    );
    let invitation = app
        .mail_to(&first.email)
        .into_iter()
        .rfind(|mail| mail.kind == "invitation")
        .unwrap();
    guest
        .post(&format!("/invitation?token={}", invitation.token()), &[])
        .says("href=\"/portal\"");
    let challenge = guest
        .act(
            SIGN_IN,
            "Sign in",
            &[("email", &first.email), ("password", PASSWORD)],
        )
        .form("Continue");
    guest.send(&challenge, &[("code", "000000")]).expect(401);
    let session = Session::in_portal(&app, guest.send(&challenge, &[("code", &device.code(1))]));
    let switch = session.form("/portal", "Open");
    enter(&first).send(&switch, &[]).expect(404);
    session
        .send(&switch, &[("tenant", &in_english(&app, "stranger").id)])
        .expect(404);
    app.database
        .execute("UPDATE portal_passes SET expires_at = now() + interval '5 minutes'");
    Session::in_portal(&app, session.send(&switch, &[]))
        .get("/portal")
        .says(&format!("<span>{}", second.get().text("name")));
    assert_eq!(
        app.database
            .count("portal_passes WHERE expires_at > now() + interval '5 minutes'"),
        0
    );
}

#[test]
fn a_member_staff_and_a_read_only_link_get_no_form_and_are_refused_every_one() {
    let app = english();
    let tenant = in_english(&app, "aurora");
    save_card(&tenant, "pay");
    let dearer = app.plan_at(2000);
    let member = app
        .post(
            &tenant.path("/members"),
            json!({ "email": "bo@example.com" }),
        )
        .data();
    app.join("bo@example.com")
        .post(&tenant.path("/portal-links"), json!({}))
        .expect(403);
    let paths = [
        "/portal/plan",
        "/portal/details",
        "/portal/members",
        "/portal/payment-methods",
        "/portal/cancel",
        &format!("/portal/change?plan={dearer}"),
    ];
    let owner = enter(&tenant);
    let forms = Vec::from_iter(
        paths
            .iter()
            .flat_map(|path| owner.get(path).forms())
            .filter(|form| form.label != "Sign out"),
    );
    assert!(forms.len() > 8);
    let by_password = Session::in_portal(
        &app,
        Session::of_guest(&app).act(
            SIGN_IN,
            "Sign in",
            &[("email", "bo@example.com"), ("password", PASSWORD)],
        ),
    );
    let of_staff = Session::sign_in(&app, ADMIN_EMAIL)
        .get(&format!("/console{}", tenant.path("/portal")))
        .location();
    let by_link = [of_staff, link(&tenant, json!({ "read_only": true }))]
        .map(|url| Session::in_portal(&app, app.open(&url)));
    for session in by_link.iter().chain([&by_password]) {
        assert!(
            paths
                .iter()
                .all(|path| session.get(path).forms().len() == 1)
        );
        forms.iter().for_each(|form| {
            drop(
                session
                    .send(form, &[("coupon", "A"), ("reason", "other")])
                    .expect(403),
            )
        });
    }
    app.put(
        &tenant.path(&format!("/members/{}", member.text("user_id"))),
        json!({ "active": false }),
    )
    .expect(200);
    assert_eq!(by_password.get("/portal").location(), SIGN_IN);

    let all = [
        "change_plan",
        "change_items",
        "coupons",
        "spending",
        "payment_methods",
        "billing_details",
        "members",
        "cancel",
        "sign_in",
        "pricing_page",
    ];
    app.put("/portal-settings", json!({ "disabled": all }))
        .expect(200);
    forms.iter().for_each(|form| {
        drop(
            owner
                .send(form, &[("coupon", "A"), ("reason", "other")])
                .expect(403),
        )
    });
    app.open("/pricing").expect(404);
    Session::of_guest(&app)
        .post(SIGN_IN, &[("do", "mail-link"), ("email", &tenant.email)])
        .expect(404);
}

#[test]
fn no_form_reaches_another_tenant_or_comes_from_another_site_or_session() {
    let app = english();
    let [own, other] = ["aurora", "boreal"].map(|slug| in_english(&app, slug));
    save_card(&other, "pay");
    app.post(
        &other.path("/members"),
        json!({ "email": "bo@example.com" }),
    )
    .expect(201);
    other
        .ask(
            "change-plan",
            json!({ "plan_id": app.plan_at(500), "when": "period_end" }),
        )
        .expect(200);
    let (session, theirs) = (enter(&own), enter(&other));
    for (path, label) in [
        ("/portal/payment-methods", "Remove"),
        ("/portal/members", "Make an owner"),
        ("/portal/plan", "Withdraw the change"),
    ] {
        session
            .send(&theirs.form(path, label), &[])
            .expect(404)
            .lacks("boreal");
    }
    let private = app.plan(json!({ "name": "Secret" }));
    for path in [
        "/portal/plan".into(),
        "/pricing".into(),
        format!("/portal/change?plan={private}"),
        format!("/portal/subscribe?plan={private}"),
    ] {
        session.get(&path).lacks("Secret").lacks("boreal");
    }
    let form = session.form("/portal/cancel", "Cancel my subscription");
    session
        .send(
            &form,
            &[("reason", "other"), ("csrf_token", &theirs.csrf_token)],
        )
        .expect(403);
    Reply::to(
        app.anonymous()
            .page("POST", SIGN_IN)
            .header("sec-fetch-site", "cross-site"),
    )
    .expect(403);
    own.subscription()
        .has(json!({ "cancel_at_period_end": false }));
}

#[test]
fn signing_up_twice_makes_one_tenant_and_a_taken_address_makes_none() {
    let app = english();
    let guest = Session::of_guest(&app);
    let form = guest.form(
        &format!("/sign-up?plan={}", app.plan_at(1000)),
        "Create the account",
    );
    let typed = |password| {
        [
            ("name", "Ana"),
            ("company", "Acme"),
            ("email", "ana@example.com"),
            ("new_password", password),
        ]
    };
    guest
        .send(&form, &typed("short"))
        .expect(422)
        .says("at least 8 characters”")
        .says("value=\"Acme\"");
    assert_eq!(
        at_once([(); 2], |()| guest.send(&form, &typed(PASSWORD)).status),
        [303; 2]
    );
    guest
        .send(&form, &typed("another password"))
        .expect(409)
        .says("already has an account");
    assert_eq!(app.database.count("tenants"), 1);
    assert_eq!(app.database.count("portal_passes WHERE may_switch"), 0);
    App::start().open("/sign-up").expect(404);
}
