use crate::support::*;

#[test]
fn a_tenant_is_provisioned_by_a_job_that_ends_with_its_owners_invitation() {
    let app = App::start();
    let fields = json!({ "document": "12.345.678/0001-90", "type": "vertical", "admin_email": " Maria@Aurora.example " });
    let reply = app.create_tenant("aurora", fields).expect(201);
    reply.body.has(json!({
        "data": { "status": "provisioning", "plan": { "name": "Team" }, "admin": { "email": "maria@aurora.example" } },
        "meta": { "warnings": ["The document's check digits are wrong."] },
    }));
    assert_eq!(
        app.mail_to("maria@aurora.example").last().unwrap().kind,
        "invitation"
    );

    let path = format!("/tenants/{}", reply.body["data"].text("id"));
    app.get(&path).data().has(json!({
        "status": "active", "document": "12.345.678/0001-90", "type": "vertical",
        "settings": { "timezone": "America/Sao_Paulo", "locale": "pt_BR", "features": {} },
        "subscription": {
            "status": "active", "gateway": "manual", "trial_ends_at": null, "cancel_at_period_end": false,
            "plan": { "name": "Team", "price": 499.9, "billing_cycle": "monthly", "version": 1 },
            "current_period_start": "2028-01-10T12:00:00Z", "current_period_end": "2028-02-10T11:59:59Z",
        },
    }));
    let entitlements = app
        .join("maria@aurora.example")
        .get(&format!("{path}/entitlements"))
        .data();
    entitlements.has(json!({ "access": "full", "features": { "max_units": 200 }, "seats": { "paid": 1, "used": 1 } }));

    let correlation_id = reply.headers["x-correlation-id"].to_str().unwrap();
    let jobs = app.list(&format!("/jobs?correlation_id={correlation_id}"));
    assert_eq!(
        sorted(jobs.iter().map(|job| job.text("kind"))),
        ["provision_tenant", "send_mail", "send_mail"]
    );
}

#[test]
fn provisioning_resumes_at_the_step_that_failed() {
    let app = App::start();
    app.database.refuse("user_tokens", "true");
    let tenant = app.tenant("aurora", json!({}));
    assert_eq!(tenant.get()["status"], "provisioning");
    assert!(
        tenant.get()["provisioning_steps"]
            .as_array()
            .unwrap()
            .contains(&json!("subscription"))
    );
    app.database.allow("user_tokens");
    app.drain_retries();
    assert_eq!(tenant.get()["status"], "active");
    assert_eq!(
        (tenant.invoices().len(), app.mail_to(&tenant.email).len()),
        (1, 2)
    );
}

#[test]
fn a_request_that_rolls_back_after_it_enqueued_leaves_no_job() {
    let app = App::start();
    app.database.refuse("audit_log", "true");
    let run = || app.post("/schedules/dunning/run", json!({}));
    run().refused(500, "INTERNAL_ERROR");
    assert_eq!(app.database.count("apalis.jobs"), 0);
    app.database.allow("audit_log");
    run().expect(202);
    assert_eq!(app.database.count("apalis.jobs"), 1);
}

#[test]
fn what_must_be_unique_is_refused_by_name() {
    let app = App::start();
    let taken = json!({ "document": "11.222.333/0001-81", "external_id": "org_1", "gateway_customer_id": "cus_1" });
    app.tenant("first", taken);
    for (field, value) in [
        ("slug", "first"),
        ("document", "11222333000181"),
        ("external_id", "org_1"),
        ("gateway_customer_id", "cus_1"),
    ] {
        let reply = app
            .create_tenant("second", json!({ field: value }))
            .expect(409);
        assert!(
            reply.body["error"]["details"][field].is_array(),
            "{}",
            reply.body
        );
    }
    assert_eq!(
        sorted(at_once(0..3, |_| app
            .create_tenant("raced", json!({}))
            .status)),
        [201, 409, 409]
    );
}

#[test]
fn a_gateway_that_cannot_be_used_names_its_setting() {
    let app = App::with(&[("STRIPE_WEBHOOK_SECRET", "")]);
    let refusal = |fields| app.create_tenant("aurora", fields).refused(409, "CONFLICT");
    assert!(refusal(json!({ "gateway": "stripe" })).contains("STRIPE_SECRET_KEY"));
    assert!(refusal(json!({ "gateway_customer_id": "cus_1" })).contains("STRIPE_WEBHOOK_SECRET"));
}

#[test]
fn tenants_are_searched_sorted_and_paged() {
    let app = App::start();
    app.tenant(
        "zeta",
        json!({ "name": "Ávila 100%", "document": "11.222.333/0001-81" }),
    );
    let suspended = app.tenant(
        "sao-joao",
        json!({ "name": "Condomínio São João", "external_id": "org_7" }),
    );
    app.tenant("beta", json!({ "name": "bela vista" }));
    app.post(&suspended.path("/suspend"), json!({ "reason": "Asked" }))
        .expect(200);
    for (query, expected) in [
        ("status=&search=", &["beta", "sao-joao", "zeta"][..]),
        ("order=asc", &["zeta", "sao-joao", "beta"]),
        ("sort=name&order=asc", &["zeta", "beta", "sao-joao"]),
        ("sort=status", &["sao-joao", "beta", "zeta"]),
        ("status=suspended", &["sao-joao"]),
        ("search=CONDOMINIO+sao", &["sao-joao"]),
        ("search=zet", &["zeta"]),
        ("search=222.333%2F0001", &["zeta"]),
        ("search=%25", &["zeta"]),
        ("search=_", &[]),
        ("external_id=org_7", &["sao-joao"]),
        ("per_page=2&page=2", &["zeta"]),
    ] {
        let found = app.list(&format!("/tenants?{query}"));
        assert_eq!(
            Vec::from_iter(found.iter().map(|tenant| tenant.text("slug"))),
            expected,
            "{query}"
        );
    }
    let beyond = json!({ "data": [], "meta": { "current_page": 9, "per_page": 2, "total": 3, "last_page": 2 } });
    assert_eq!(app.get("/tenants?per_page=2&page=9").body, beyond);
}

#[test]
fn the_largest_and_smallest_numbers_come_back_from_settings_as_they_went_in() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let settings = json!({ "settings": { "most": f64::MAX, "least": f64::MIN, "tiny": 5e-324 } });
    app.put(&tenant.path(""), settings.clone()).expect(200);
    app.get(&tenant.path("")).data().has(settings);
}

#[test]
fn an_edit_changes_only_what_it_names_and_is_audited() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "external_id": "org_1" }));
    let settings = json!({ "locale": "es", "features": { "reservations": true }, "theme": { "color": "teal" } });
    app.put(&tenant.path(""), json!({ "settings": settings }))
        .expect(200);
    app.put(
        &tenant.path(""),
        json!({ "name": "Aurora Premium", "settings": { "timezone": "America/Bogota" } }),
    )
    .data()
    .has(json!({
        "name": "Aurora Premium", "external_id": "org_1",
        "settings": merged(settings, json!({ "timezone": "America/Bogota" })),
    }));
    assert_eq!(
        tenant.entitlements()["flags"],
        json!({ "reservations": true })
    );
    assert_eq!(app.list("/tenants?search=premium").len(), 1);
    app.database.rows("SELECT * FROM audit_log ORDER BY id DESC")[0].has(json!({
        "action": "updated", "entity_type": "tenant", "actor_kind": "user", "ip_address": "127.0.0.1",
        "changes": { "name": { "old": "aurora", "new": "Aurora Premium" } },
    }));
    assert_eq!(
        app.put(&tenant.path(""), json!({ "external_id": null }))
            .data()["external_id"],
        json!(null)
    );
}

#[test]
fn no_change_by_staff_commits_without_its_audit_row() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let invoice = format!("/invoices/{}", tenant.invoices()[0].text("id"));
    let state = || {
        [
            &tenant.path(""),
            &invoice,
            "/plans",
            "/dunning-policies",
            "/queues",
            "/sandbox/clock",
        ]
        .map(|path| app.get(path).body)
    };
    let before = state();
    app.database.refuse("audit_log", "true");
    let price = json!({ "billing_cycle": "yearly", "price": 1 });
    for (path, body) in [
        (tenant.path("/suspend"), json!({ "reason": "x" })),
        (format!("{invoice}/pay"), json!({ "method": "pix" })),
        (format!("{invoice}/void"), json!({ "reason": "x" })),
        (
            "/plans".into(),
            json!({ "name": "x", "slug": "x", "prices": [price], "features": [] }),
        ),
        (
            "/dunning-policies".into(),
            json!({ "days_overdue": 1, "action": "send_reminder", "is_active": true }),
        ),
        ("/queues/mail/pause".into(), json!({})),
        ("/schedules/dunning/run".into(), json!({})),
        ("/sandbox/clock".into(), json!({ "advance_days": 1 })),
    ] {
        app.post(&path, body).expect(500);
    }
    assert_eq!(state(), before);
}
