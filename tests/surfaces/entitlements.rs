//! The webhook that lets a host app cache entitlements.

use crate::support::*;

#[test]
fn entitlements_changed_is_sent_for_whatever_changes_them_and_for_nothing_else() {
    let (app, receiver) = (
        App::with(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")]),
        Receiver::answering(200),
    );
    let (plan, other_plan) = (app.plan_at(1000), app.plan_at(2000));
    let [tenant, _] = [("aurora", &plan), ("other", &other_plan)]
        .map(|(slug, plan)| app.tenant(slug, json!({ "plan_id": plan })));
    app.post(
        "/webhook-endpoints",
        json!({ "url": receiver.url, "events": ["entitlements.changed"] }),
    )
    .expect(201);
    let mut told = 0;
    let mut tells = |reply: Reply, count: usize| {
        app.drain();
        told += count;
        assert_eq!(
            (reply.status < 300, receiver.count()),
            (true, told),
            "{}",
            reply.body
        );
        reply.body["data"].clone()
    };
    let flag = tells(
        app.post(
            "/feature-flags",
            json!({ "key": "beta", "name": "Beta", "default_value": false }),
        ),
        2,
    );
    let path = format!("/feature-flags/{}", flag.text("id"));
    tells(app.put(&path, json!({ "name": "Renamed" })), 0);
    tells(
        app.post(
            &format!("{path}/overrides"),
            json!({ "tenant_id": tenant.id, "value": true, "reason": "Beta" }),
        ),
        1,
    );
    tells(
        app.put(
            &format!("/plans/{plan}"),
            json!({ "features": [], "features_now": true }),
        ),
        1,
    );
    tells(app.pay(&tenant.invoices()[0]), 0);
    tells(
        tenant.ask("change-plan", json!({ "plan_id": other_plan })),
        1,
    );
    tells(
        app.post(&tenant.path("/suspend"), json!({ "reason": "A test" })),
        1,
    );
}
