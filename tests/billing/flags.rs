use crate::support::*;

#[test]
fn a_flag_is_its_default_then_the_tenants_setting_then_an_override() {
    let app = App::start();
    let (tenant, other) = (
        app.tenant("aurora", json!({})),
        app.tenant("other", json!({})),
    );
    let create = |key| {
        app.post(
            "/feature-flags",
            json!({ "key": key, "name": "Bulk", "default_value": false }),
        )
    };
    let flag = format!(
        "/feature-flags/{}",
        create("bulk_mail").expect(201).data().text("id")
    );
    create("bulk_mail").refused(409, "CONFLICT");
    assert_eq!(create("Bulk Mail").bad_fields(), ["key"]);
    let value = |tenant: &Tenant| tenant.entitlements()["flags"]["bulk_mail"].clone();
    assert_eq!(value(&tenant), false);
    app.put(
        &tenant.path(""),
        json!({ "settings": { "features": { "bulk_mail": true } } }),
    )
    .expect(200);
    assert_eq!(value(&tenant), true);

    let overrides = format!("{flag}/overrides");
    let add = |tenant_id: &str| {
        app.post(
            &overrides,
            json!({ "tenant_id": tenant_id, "value": false, "reason": "Abuse" }),
        )
    };
    let added = add(&tenant.id).expect(201).data();
    added.has(json!({ "feature_flag": { "key": "bulk_mail" }, "tenant": { "name": "aurora" }, "created_by": { "name": "Admin" } }));
    add(&tenant.id).refused(409, "CONFLICT");
    add(added.text("id")).refused(404, "NOT_FOUND");
    app.put(&flag, json!({ "default_value": true }))
        .data()
        .has(json!({ "name": "Bulk", "overrides_count": 1 }));
    assert_eq!([value(&tenant), value(&other)], [false, true]);
    assert_eq!(app.list(&overrides), std::slice::from_ref(&added));

    let remove = || app.delete(&format!("{overrides}/{}", added.text("id")));
    remove().expect(204);
    remove().expect(404);
    assert_eq!(value(&tenant), true);
}

#[test]
fn metrics_are_what_the_host_app_last_reported() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.join(&tenant.email);
    let (host, path) = (app.api_key("admin"), tenant.path("/metrics"));
    host.get(&path).data().has(json!({ "tenant_id": tenant.id, "users_count": 1, "units_count": 0, "active_violations": 0 }));
    host.put(&path, json!({ "units_count": 120, "projects": 3 }))
        .expect(200);
    host.put(&path, json!({ "users_count": 9 }))
        .data()
        .has(json!({ "users_count": 9, "units_count": 120, "projects": 3 }));
    assert_eq!(
        host.put(&path, json!({ "a": -1, "tenant_id": 2, "B c": 3 }))
            .bad_fields(),
        ["B c", "a", "tenant_id"]
    );
    assert_eq!(host.put(&path, json!({ "a": "many" })).bad_fields(), ["a"]);
}

#[test]
fn requests_that_share_a_query_each_get_their_own_answer() {
    let app = App::start();
    let tenants = ["aurora", "boreal"].map(|slug| app.tenant(slug, json!({})));
    let (key, stranger) = (app.api_key("support"), app.with_token("dunlin_unknown"));
    let nobody = "/tenants/00000000-0000-0000-0000-000000000000/entitlements";
    at_once(0..48, |number| match tenants.get(number % 4) {
        Some(tenant) => {
            let entitled = key.get(&tenant.path("/entitlements")).data();
            assert_eq!(entitled["subscription_id"], tenant.subscription()["id"]);
        }
        None if number % 4 == 2 => drop(key.get(nobody).expect(404)),
        None => drop(stranger.get(nobody).expect(401)),
    });
}
