//! Resources, and the limits that plans put on them.

use crate::support::*;

fn limits(advertisements: i64, photos: i64) -> Value {
    let feature =
        |key, limit: i64| json!({ "key": key, "value": limit.to_string(), "type": "integer" });
    json!({ "features": [feature("max_advertisements", advertisements), feature("max_photos", photos)] })
}

fn advertise(app: &App, tenant: &Tenant, day: u32, photos: i64) -> Value {
    let advertisement = json!({ "created_at": format!("2028-01-0{day}T00:00:00Z"), "counts": { "photos": photos }, "attributes": { "title": "Casa" } });
    app.put(
        &tenant.path(&format!("/resources/advertisements/ad-{day}")),
        advertisement,
    )
    .data()
}

#[test]
fn a_smaller_plan_pauses_the_too_large_and_then_the_oldest_and_reactivation_checks_both() {
    let (app, receiver) = (
        App::with(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")]),
        Receiver::answering(200),
    );
    app.post(
        "/webhook-endpoints",
        json!({ "url": receiver.url, "events": ["resource.paused", "resource.reactivated"] }),
    )
    .expect(201);
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan(limits(10, 20)) }));
    let owner = app.join(&tenant.email);
    for (day, photos) in [(1, 5), (2, 1), (3, 1), (4, 1), (5, 8)] {
        advertise(&app, &tenant, day, photos).has(json!({ "status": "active" }));
    }
    tenant
        .ask("change-plan", json!({ "plan_id": app.plan(limits(2, 5)) }))
        .expect(200);
    assert_eq!(
        tenant.notices(),
        ["invoice", "plan_changed", "resources_paused"]
    );
    Reply::to(owner.page("GET", "/v1/advertisements/paused-by-application")).body.has(json!({
        "items": [
            { "id": "ad-1", "status": "PAUSED_BY_APPLICATION", "pauseReason": "ADVERTISEMENT_LIMIT", "title": "Casa" },
            { "id": "ad-2" },
            { "id": "ad-5", "pauseReason": "EXCESS_PHOTOS", "photos": 8, "maxPhotos": 5 },
        ],
        "meta": { "page": 1, "limit": 10, "totalItems": 3, "totalPages": 1 },
    }));

    let reactivate =
        |id| Reply::to(owner.page("POST", &format!("/v1/advertisements/{id}/reactivate")));
    reactivate("ad-5").expect(400).body.has(json!({ "error": "invalid.advertisement.excess.photos", "maxPhotos": 5, "currentPhotos": 8 }));
    reactivate("ad-1").expect(400).body.has(json!({ "error": "invalid.advertisement.limit.reached", "maxAdvertisements": 2, "currentActive": 2 }));
    reactivate("ad-9").expect(404);
    app.delete(&tenant.path("/resources/advertisements/ad-4"))
        .expect(204);
    assert_eq!(
        sorted(at_once(["ad-1", "ad-2"], |id| reactivate(id).status)),
        [200, 400]
    );
    app.drain();
    assert_eq!(
        receiver.events(),
        [
            "resource.paused",
            "resource.paused",
            "resource.paused",
            "resource.reactivated"
        ]
    );
}

#[test]
fn what_does_not_fit_is_kept_paused_and_a_plan_that_is_edited_is_enforced() {
    let app = App::start();
    let plan = app.plan(limits(2, -1));
    let tenant = app.tenant("aurora", json!({ "plan_id": plan }));
    let reasons = [1, 2, 3].map(|day| advertise(&app, &tenant, day, 1000)["pause_reason"].clone());
    assert_eq!(json!(reasons), json!([null, null, "too_many"]));
    app.put(&tenant.path("/resources/projects/one"), json!({}))
        .expect(200);
    assert_eq!(
        app.put(
            &tenant.path("/resources/Bad/one"),
            json!({ "counts": { "photos": -1 } })
        )
        .bad_fields(),
        ["counts.photos", "kind"]
    );

    app.put(
        &format!("/plans/{plan}"),
        merged(
            limits(1, -1),
            json!({ "features_now": true, "keep_subscribers": true }),
        ),
    )
    .expect(200);
    app.drain();
    Value::from(app.list(&tenant.path("/resources/advertisements?paused=false")))
        .has(json!([{ "external_id": "ad-2" }]));
    Value::from(app.list(&tenant.path("/resources/projects"))).has(json!([{ "status": "active" }]));
    let path = format!("/v1/subscriptions/history?accountId={}", tenant.id);
    Reply::to(app.page("GET", &path))
        .body
        .has(json!([{ "plan": { "maxAdvertisements": 1 } }]));
}

#[test]
fn support_staff_can_read_an_accounts_advertisements_but_cannot_reactivate_one() {
    let app = App::start();
    let plan = app.plan(limits(1, 5));
    let tenant = app.tenant("aurora", json!({ "plan_id": plan }));
    app.put(&tenant.path("/resources/advertisements/ad-1"), json!({}))
        .data();
    for most in [0, 1] {
        app.put(
            &format!("/plans/{plan}"),
            merged(limits(most, 5), json!({ "features_now": true })),
        )
        .expect(200);
        app.drain();
    }
    let call = |role: &str, method: &str, path: &str| {
        Reply::to(app.api_key(role).page(
            method,
            &format!("/v1/advertisements/{path}?accountId={}", tenant.id),
        ))
    };
    call("support", "POST", "ad-1/reactivate").expect(403);
    call("support", "GET", "paused-by-application")
        .body
        .has(json!({ "items": [{ "id": "ad-1" }] }));
    call("admin", "POST", "ad-1/reactivate").expect(200);
}
