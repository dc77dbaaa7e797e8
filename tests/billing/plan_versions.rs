use crate::support::*;

fn edit(app: &App, plan: &str, extra: Value) -> Value {
    let edit = json!({ "prices": [{ "billing_cycle": "monthly", "price": 60_000 }], "features": [{ "key": "max_units", "value": "250", "type": "integer" }] });
    let edited = app
        .put(&format!("/plans/{plan}"), merged(edit, extra))
        .data();
    app.drain();
    edited
}

#[test]
fn subscribers_are_told_once_and_move_to_a_new_version_when_they_renew() {
    let app = App::start();
    let plan = app.plan(json!({ "prices": [{ "billing_cycle": "monthly", "price": 49_990 }, { "billing_cycle": "monthly", "price": 9900, "currency": "USD" }] }));
    let tenant = app.tenant("aurora", json!({ "plan_id": plan, "locale": "en" }));
    let abroad = app.tenant("abroad", json!({ "plan_id": plan, "currency": "USD" }));
    edit(&app, &plan, json!({}))
        .has(json!({ "current_version": { "version": 2 }, "affected_subscriptions": 2 }));
    app.run_schedule("renewals");
    assert_eq!(tenant.notices(), ["invoice", "plan_changing"]);
    let mail = app.mail_to(&tenant.email).pop().unwrap().text;
    assert!(
        mail.contains("February 10, 2028") && mail.contains("R$ 600.00"),
        "{mail}"
    );
    tenant.subscription()["plan"].has(json!({ "version": 1, "next_version": 2 }));
    assert_eq!(tenant.entitlements()["features"]["max_units"], 200);
    app.advance(31);
    assert_eq!(
        (tenant.totals(), abroad.totals()),
        (vec![499.9, 600.0], vec![99.0, 99.0])
    );
    assert_eq!(tenant.entitlements()["features"]["max_units"], 250);
}

#[test]
fn subscribers_can_be_kept_and_can_have_the_features_at_once() {
    let app = App::start();
    let plans = [app.plan(json!({})), app.plan(json!({}))];
    let (kept, early) = (
        app.tenant("kept", json!({ "plan_id": plans[0] })),
        app.tenant("early", json!({ "plan_id": plans[1] })),
    );
    assert_eq!(
        edit(&app, &plans[0], json!({ "keep_subscribers": true }))["affected_subscriptions"],
        0
    );
    app.put(
        &format!("/plans/{}", plans[0]),
        json!({ "description": "Reworded" }),
    )
    .expect(200);
    edit(&app, &plans[1], json!({ "features_now": true }));
    early
        .entitlements()
        .has(json!({ "features": { "max_units": 250 } }));
    assert_eq!(early.subscription()["amount"], 499.9);
    app.advance(31);
    assert_eq!(
        (kept.totals(), early.totals()),
        (vec![499.9, 499.9], vec![499.9, 600.0])
    );
    assert_eq!(kept.entitlements()["features"]["max_units"], 200);
    assert!(!kept.notices().contains(&"plan_changing".into()));
}

#[test]
fn a_period_that_began_before_an_edit_is_billed_at_the_old_price_however_late() {
    let app = App::start();
    let plan = app.plan(json!({}));
    let tenant = app.tenant("aurora", json!({ "plan_id": plan }));
    app.post("/queues/billing/pause", json!({})).expect(200);
    app.advance(40);
    app.post("/queues/billing/resume", json!({})).expect(200);
    edit(&app, &plan, json!({}));
    app.advance(30);
    assert_eq!(tenant.totals(), [499.9, 499.9, 600.0]);
}

#[test]
fn a_deactivated_plan_ends_its_subscriptions_unless_they_are_kept_or_move() {
    let app = App::start();
    let (retired, frozen) = (app.plan_at(1000), app.plan_at(2000));
    let [stays, moves] =
        ["stays", "moves"].map(|slug| app.tenant(slug, json!({ "plan_id": retired })));
    let kept = app.tenant("kept", json!({ "plan_id": frozen }));
    let deactivate = |plan: &str, body| app.post(&format!("/plans/{plan}/deactivate"), body);
    deactivate(&retired, json!({}))
        .data()
        .has(json!({ "is_active": false, "affected_subscriptions": 2 }));
    deactivate(&retired, json!({})).refused(409, "CONFLICT");
    deactivate(&frozen, json!({ "keep_subscribers": true })).expect(200);
    assert_eq!(app.anonymous().list("/api/v1/plans").len(), 0);
    assert_eq!(stays.notices(), ["invoice", "plan_retired"]);
    stays.ask("resume", json!({})).refused(409, "CONFLICT");
    assert_eq!(
        stays
            .ask("change-plan", json!({ "plan_id": frozen }))
            .bad_fields(),
        ["plan_id"]
    );
    moves
        .ask("change-plan", json!({ "plan_id": app.plan_at(1000) }))
        .expect(200);
    app.advance(31);
    assert_eq!(
        [&stays, &moves, &kept].map(|tenant| tenant.totals().len()),
        [1, 2, 2]
    );
    assert_eq!(stays.access(), "none");
}
