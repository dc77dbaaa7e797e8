use crate::support::*;

#[test]
fn an_invited_member_reads_but_changes_nothing_and_loses_access_when_deactivated() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let (owner, members) = (app.join(&tenant.email), tenant.path("/members"));
    let invite = || owner.post(&members, json!({ "email": " Bia@Example.com" }));
    let bia = invite().expect(201).data();
    bia.has(json!({ "email": "bia@example.com", "role": "member", "joined_at": null }));
    invite().expect(201);
    let client = app.join("bia@example.com");
    invite().refused(409, "CONFLICT");
    assert_eq!(client.list(&tenant.path("/invoices")).len(), 1);
    assert_eq!(tenant.entitlements()["seats"]["used"], 2);
    owner
        .put(
            &format!("{members}/{}", bia.text("user_id")),
            json!({ "active": false }),
        )
        .expect(200);
    client.get(&members).refused(403, "FORBIDDEN");
    assert_eq!(client.get("/api/v1/me").data()["memberships"], json!([]));
}

#[test]
fn a_tenant_keeps_an_owner_who_has_joined_even_when_two_step_down_at_once() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.join(&tenant.email);
    app.post(
        &tenant.path("/members"),
        json!({ "email": "bia@example.com", "role": "owner" }),
    )
    .expect(201);
    let paths = Vec::from_iter(
        app.list(&tenant.path("/members"))
            .iter()
            .map(|member| tenant.path(&format!("/members/{}", member.text("user_id")))),
    );
    app.put(&paths[0], json!({ "active": false }))
        .refused(409, "CONFLICT");
    app.join("bia@example.com");
    let client: &Client = &app;
    assert_eq!(
        sorted(at_once(&paths, |path| client
            .put(path, json!({ "role": "member" }))
            .status)),
        [200, 409]
    );
}

#[test]
fn an_invitation_takes_an_address_back_from_whoever_registered_it() {
    let app = App::with(&[("DUNLIN_SIGNUP", "1")]);
    let credentials =
        json!({ "email": "aurora@example.com", "password": "a squatter's", "name": "Squatter" });
    app.post("/api/v1/auth/register", credentials).expect(201);
    let squatter = app.signed_in("aurora@example.com", "a squatter's");
    crate::surfaces::two_factor::enrol(&squatter);
    let tenant = app.tenant("aurora", json!({}));
    squatter.get(&tenant.path("/invoices")).expect(403);
    app.join(&tenant.email)
        .get(&tenant.path("/invoices"))
        .expect(200);
    squatter.get("/api/v1/me").expect(401);
}
