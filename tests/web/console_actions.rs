//! The console's forms, sent as a browser sends them.

use std::collections::BTreeMap;

use crate::support::*;

/// One page of each kind that links lead to from the overview, by its path without ids.
pub fn crawl(session: &Session) -> BTreeMap<String, Reply> {
    let (mut pages, mut links) = (BTreeMap::new(), vec!["/console".to_owned()]);
    while let Some(link) = links.pop() {
        let kind = link.replace(|letter: char| letter.is_ascii_digit(), "#");
        let kind = Vec::from_iter(
            kind.split(['/', '='])
                .map(|part| if part.contains('#') { "#" } else { part }),
        )
        .join("/");
        let leaves = link == "/pricing" || link.ends_with("/portal") && link != "/console/portal";
        if link.starts_with('/')
            && !leaves
            && link.matches('=').count() < 2
            && !pages.contains_key(&kind)
        {
            let page = session.get(&link);
            assert_eq!(page.status, 200, "{link}");
            if page.headers["content-type"]
                .as_bytes()
                .starts_with(b"text/html")
            {
                links.extend(page.links());
                pages.insert(kind, page);
            }
        }
    }
    pages
}

#[test]
fn each_role_is_offered_exactly_the_forms_that_it_may_send() {
    let app = WithStripe::with(&[("DUNLIN_INTERNAL_HOSTS", "127.0.0.1")]);
    let receiver = Receiver::answering(200);
    app.post("/webhook-endpoints", json!({ "url": receiver.url }))
        .expect(201);
    app.post(
        "/feature-flags",
        json!({ "key": "beta", "name": "Beta", "default_value": false }),
    )
    .expect(201);
    app.subscriber("aurora", json!({}));
    app.reconcile(false);
    let forms_of = |session: &Session| {
        let forms = crawl(session).into_values().flat_map(|page| page.forms());
        let is_personal = |url: &str| {
            url.contains("/account") || url.ends_with("/sign-out") || url.ends_with("/preview")
        };
        BTreeMap::from_iter(
            forms
                .filter(|form| !is_personal(&form.url))
                .map(|form| (form.url.clone(), form)),
        )
    };
    let all = forms_of(&Session::sign_in(&app, ADMIN_EMAIL));
    assert!(all.len() > 30, "{:?}", all.keys());
    for role in ["support", "admin"] {
        app.staff(role);
        let session = Session::sign_in(&app, &format!("{role}@staff.example"));
        let offered = forms_of(&session);
        assert_eq!(offered.is_empty(), role == "support");
        for url in all.keys() {
            // The role is checked before the token, so nothing is changed either way.
            let refusal = session.post(url, &[("csrf_token", "stale")]).expect(403);
            assert_eq!(
                refusal.html().contains("This takes the role"),
                !offered.contains_key(url),
                "{role} {url}"
            );
        }
    }
}

#[test]
fn a_tenants_daily_actions_are_done_and_audited_and_a_form_sent_twice_acts_once() {
    let app = App::start();
    let (tenant, dearer) = (app.tenant("aurora", json!({})), app.plan_at(99_980));
    let (console, page) = (
        Session::sign_in(&app, ADMIN_EMAIL),
        format!("/console/tenants/{}", tenant.id),
    );
    let invoice = format!("/console/invoices/{}", tenant.invoices()[0].text("id"));
    let payment = console.form(&invoice, "Record a payment");
    at_once(0..2, |_| {
        console.send(&payment, &[("amount", "100")]).expect(303)
    });
    console.act(&page, "Record a payment", &[]);
    console.act(
        &invoice,
        "Refund",
        &[("amount", "9.90"), ("reason", "An outage")],
    );
    json!(tenant.payments()).has(json!([{ "amount": 100 }, { "amount": 399.9 }]));
    tenant.invoices()[0].has(json!({ "status": "refunded", "refunded_amount": 9.9 }));

    // What was refunded is not credited again.
    let preview = console.act(&page, "Preview a plan change", &[("plan_id", &dearer)]);
    let confirmation = preview.forms().pop().unwrap();
    assert_eq!(confirmation.label, "Change the plan for R$ 509.80");
    console.send(&confirmation, &[]).expect(303);
    console.act(&page, "Set a discount", &[("percent", "10")]);
    console.act(
        &page,
        "Charge or credit",
        &[("amount", "-0.72"), ("description", "Goodwill")],
    );
    console.act(&page, "Cancel the subscription", &[("reason", "Leaving")]);
    console.act(&page, "Resume", &[]);
    app.advance(31);
    assert_eq!(tenant.totals(), [499.9, 1408.9]);

    console.act(
        &format!("/console/invoices/{}", tenant.invoices()[1].text("id")),
        "Void",
        &[("reason", "A mistake")],
    );
    console.act(&page, "Suspend", &[("reason", "Abuse")]);
    assert!(
        console
            .get(&page)
            .html()
            .contains("by a manual hold: Abuse. Only reactivating lifts it.")
    );
    console.act(&page, "Reactivate", &[]);
    console.act(
        &page,
        "Extend access",
        &[("days", "5"), ("reason", "Asked")],
    );
    console.act(
        &page,
        "Edit",
        &[("name", "Aurora SA"), ("external_id", "org_1")],
    );
    console.act(
        &page,
        "Edit the billing profile",
        &[("email", "accounts@example.com")],
    );
    assert_eq!(
        app.get(&tenant.path("/billing-profile")).data()["email"],
        "accounts@example.com"
    );
    console.act(&page, "Invite", &[("email", "bia@example.com")]);
    app.join("bia@example.com");
    console.act(&page, "Deactivate", &[]);
    console.act(
        &page,
        "Cancel the subscription",
        &[("reason", "Now"), ("cancel_at_period_end", "false")],
    );
    console.act(&page, "Subscribe", &[]);
    tenant.get().has(json!({ "name": "Aurora SA", "external_id": "org_1", "subscription": { "status": "active" } }));
    let too_long = console.send(
        &console.form(&page, "Cancel the tenant"),
        &[("reason", "Gone"), ("retention_days", "9999")],
    );
    assert!(
        too_long
            .expect(422)
            .html()
            .contains("retention_days: Must be at most 3650.")
    );
    console.act(&page, "Cancel the tenant", &[("reason", "Gone")]);
    for action in [
        "paid",
        "refunded",
        "voided",
        "suspended",
        "reactivated",
        "invited",
        "canceled",
    ] {
        assert_ne!(
            app.database.count(&format!(
                "audit_log WHERE actor_kind = 'user' AND action = '{action}'"
            )),
            0,
            "{action}"
        );
    }
}

#[test]
fn plans_flags_policies_and_settings_are_kept_as_they_were_typed() {
    let app = App::with(&[("DUNLIN_INTERNAL_HOSTS", "127.0.0.1")]);
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    let features = "seats = 5\r\nsso = true\r\ntier = \"7\"\r\nregion = south";
    let plan = console
        .act(
            "/console/plans",
            "Create a plan",
            &[
                ("name", "Team"),
                ("amount", "49.90"),
                ("features", features),
            ],
        )
        .location();
    for (amount, cycle) in [("499", "yearly"), ("59.90", "monthly")] {
        let preview = console.act(
            &plan,
            "Preview a price",
            &[("amount", amount), ("billing_cycle", cycle)],
        );
        let confirm = preview
            .forms()
            .into_iter()
            .find(|form| form.label == "Set the price");
        console.send(&confirm.unwrap(), &[]).expect(303);
    }
    console.act(&plan, "Set the features", &[]);
    let plan_id = plan.rsplit('/').next().unwrap();
    let tenant = app.tenant("aurora", json!({ "plan_id": plan_id }));
    assert!(
        console
            .get(&plan)
            .html()
            .contains("R$ 59.90 monthly\nR$ 499.00 yearly")
    );
    console.act(
        "/console/flags",
        "Create a flag",
        &[("key", "beta"), ("name", "Beta")],
    );
    console.act(
        "/console/tenants/aurora",
        "Override",
        &[("reason", "Asked")],
    );
    tenant.entitlements().has(json!({ "features": { "seats": 5, "sso": true, "tier": "7", "region": "south" }, "flags": { "beta": true } }));
    console.act("/console/tenants/aurora", "Remove the override", &[]);
    assert_eq!(tenant.entitlements()["flags"]["beta"], false);

    assert!(
        console
            .get("/console/dunning?action=cancel_subscription&days_overdue=40")
            .html()
            .contains("Feb 26, 2028")
    );
    assert_eq!(app.list("/dunning-policies").len(), 4);
    console.act("/console/dunning", "Edit", &[("is_active", "false")]);
    console.act(
        "/console/sandbox",
        "Move the clock",
        &[("advance_days", "14")],
    );
    assert_eq!(tenant.notices(), ["invoice", "warning"]);
    let token = app
        .mail_to(&tenant.email)
        .into_iter()
        .find(|mail| mail.kind == "invitation")
        .unwrap()
        .token()
        .to_owned();
    let mail = console.get("/console/sandbox");
    assert!(mail.html().contains("INV-2028-000001") && !mail.html().contains(&token));

    let shown = |reply: Reply| {
        reply
            .html()
            .split("<pre tabindex=\"0\">")
            .nth(1)
            .unwrap()
            .split('<')
            .next()
            .unwrap()
            .to_owned()
    };
    let key = app.with_token(&shown(console.act(
        "/console/api-keys",
        "Create a key",
        &[("name", "App")],
    )));
    key.get("/tenants").expect(200);
    console.act("/console/api-keys", "Revoke", &[]);
    key.get("/tenants").expect(401);
    let receiver = Receiver::answering(200);
    let secret = shown(console.act(
        "/console/endpoints",
        "Add an endpoint",
        &[("url", &receiver.url), ("events", "invoice.paid")],
    ));
    app.pay(&tenant.invoices()[0]).expect(200);
    app.drain();
    assert!(
        receiver.events() == ["invoice.paid"] && receiver.received()[0].is_signed_with(&secret)
    );
    assert!(
        console
            .get("/console/reports/exports/invoices?format=csv")
            .html()
            .contains("INV-2028-000001")
    );
    let own = console.form("/console/staff", "Edit");
    assert!(
        console
            .send(&own, &[("role", "support")])
            .expect(409)
            .html()
            .contains("the last active super_admin")
    );
}
