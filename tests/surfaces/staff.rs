use crate::support::*;

fn invite(app: &App, email: &str, role: &str) -> String {
    let invited = app
        .post(
            "/users",
            json!({ "name": "Julia", "email": email, "role": role }),
        )
        .expect(201)
        .data();
    assert!(invited["invitation_sent_at"].is_string());
    format!("/users/{}", invited.text("id"))
}

#[test]
fn a_new_role_and_a_deactivation_apply_to_the_very_next_request() {
    let app = App::start();
    let path = invite(&app, "julia@example.com", "support");
    app.post(
        "/users",
        json!({ "name": "Twin", "email": "JULIA@example.com", "role": "admin" }),
    )
    .refused(409, "CONFLICT");
    let julia = app.join("julia@example.com");
    let tokens = app.login("julia@example.com", PASSWORD).data();
    julia.get("/audit-logs").expect(403);
    app.put(&path, json!({ "role": "admin" }))
        .data()
        .has(json!({ "name": "Julia", "role": "admin" }));
    julia.get("/audit-logs").expect(200);

    let deactivate = || app.post(&format!("{path}/deactivate"), json!({}));
    assert_eq!(deactivate().data()["is_active"], false);
    deactivate().refused(409, "CONFLICT");
    julia.get("/plans").expect(401);
    app.login("julia@example.com", PASSWORD).expect(401);
    app.put(&path, json!({ "is_active": true })).expect(200);
    app.post("/api/v1/auth/token/refresh", tokens).expect(401);
    app.login("julia@example.com", PASSWORD).expect(200);
    app.tenant("aurora", json!({}));
    assert_eq!(app.list("/users").len(), 2);
}

#[test]
fn the_last_super_admin_stays_even_against_two_requests_at_once() {
    let app = App::start();
    let (first, key) = (
        format!("/users/{}", app.list("/users")[0].text("id")),
        app.api_key("super_admin"),
    );
    let second = invite(&app, "julia@example.com", "super_admin");
    key.put(&first, json!({ "role": "admin" }))
        .refused(409, "CONFLICT");
    key.post(&format!("{first}/deactivate"), json!({}))
        .refused(409, "CONFLICT");
    app.join("julia@example.com");
    for _ in 0..5 {
        let statuses = at_once([true, false], |demotes| {
            if demotes {
                key.put(&first, json!({ "role": "admin" })).status
            } else {
                key.post(&format!("{second}/deactivate"), json!({})).status
            }
        });
        assert_eq!(sorted(statuses), [200, 409]);
        for path in [&first, &second] {
            key.put(path, json!({ "role": "super_admin", "is_active": true }))
                .expect(200);
        }
    }
}

#[test]
fn an_api_key_is_shown_once_is_named_in_the_audit_log_and_ends_when_revoked_or_expired() {
    let app = App::start();
    let (revoked, expiring) = (app.api_key("admin"), app.api_key("support"));
    revoked.post("/queues/mail/resume", json!({})).expect(200);
    app.list("/audit-logs")[0]
        .has(json!({ "user": null, "cause": { "type": "api_key", "name": "Host app" } }));
    let stored = json!([
        app.list("/api-keys"),
        app.database.rows("SELECT * FROM api_keys"),
        app.list("/audit-logs")
    ])
    .to_string();
    assert!(!stored.contains(revoked.token.as_ref().unwrap()));
    app.delete(&format!(
        "/api-keys/{}",
        app.list("/api-keys")[0].text("id")
    ))
    .expect(204);
    revoked.get("/plans").expect(401);
    expiring.get("/plans").expect(200);
    app.database
        .execute("UPDATE api_keys SET expires_at = now()");
    expiring.get("/plans").expect(401);
    let stale = json!({ "name": "Old", "role": "admin", "expires_at": "2020-01-01T00:00:00Z" });
    assert_eq!(app.post("/api-keys", stale).bad_fields(), ["expires_at"]);
}

#[test]
fn a_scheduler_key_follows_only_the_jobs_of_schedules() {
    let app = App::start();
    app.tenant("aurora", json!({}));
    let (scheduler, other_job) = (app.api_key("scheduler"), app.list("/jobs")[0].clone());
    let run = scheduler
        .post("/schedules/renewals/run", json!({}))
        .expect(202)
        .data();
    scheduler
        .get(&format!("/jobs/{}", run.text("job_id")))
        .expect(200);
    scheduler
        .get(&format!("/jobs/{}", other_job.text("id")))
        .expect(403);
}
