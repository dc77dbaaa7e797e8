use crate::support::database::Database;
use crate::support::*;

#[test]
fn serve_needs_no_setup_and_takes_its_database_over_after_a_kill() {
    let setup = Setup::new(&[]);
    let is_running = || {
        setup
            .folder
            .path()
            .join("postgres/data/postmaster.pid")
            .exists()
    };
    let mut first = setup.start("serve");
    let password = first.printed("Password").unwrap();
    let client = Client::new(&first.url).signed_in(&first.printed("E-mail").unwrap(), &password);
    let policy = json!({ "days_overdue": 45, "action": "cancel_subscription", "is_active": true });
    client.post("/dunning-policies", policy).expect(201);
    client.get("/sandbox/clock").refused(404, "NOT_FOUND");
    assert!(first.log().contains("Set SMTP_URL"));
    setup.run(&["jobs", "list"]).unwrap();
    first.kill();
    assert!(is_running());

    let mut second = setup.start("serve");
    assert_eq!(second.printed("Password"), None);
    assert_eq!(
        Client::new(&second.url)
            .with_token(&client.token.unwrap())
            .list("/dunning-policies")
            .len(),
        5
    );
    second.stop();
    assert!(!is_running());
}

#[test]
fn several_processes_can_start_on_an_empty_database_at_once() {
    let database = Database::empty();
    let setup = App::setup_for(&database);
    assert!(setup.run(&["doctor"]).unwrap().contains("dunlin migrate"));
    let _processes = at_once(["api", "api", "worker", "serve"], |command| {
        setup.start(command)
    });
    assert_eq!(
        (database.count("users"), database.count("dunning_policies")),
        (1, 4)
    );
    assert!(setup.run(&["migrate"]).unwrap().contains("up to date"));
}

#[test]
fn a_first_start_says_when_its_admins_address_is_taken() {
    let database = Database::sandbox();
    let setup = App::setup_for(&database);
    setup
        .run(&[
            "admin",
            "create",
            "--email",
            ADMIN_EMAIL,
            "--role",
            "support",
        ])
        .unwrap();
    let refusal = setup.run(&["api"]).unwrap_err();
    assert!(refusal.contains("DUNLIN_ADMIN_EMAIL"), "{refusal}");
}

#[test]
fn a_bad_setting_stops_start_up_and_is_named_without_its_value() {
    let database = Database::sandbox();
    for (name, value) in [
        ("DATABASE_URL", "mysql://root:hunter2@localhost/db"),
        (
            "DATABASE_URL",
            "postgres://root:hunter2@localhost/db?host=/nonexistent",
        ),
        ("DUNLIN_SECRET_KEY", "hunter2"),
        ("DUNLIN_SECRET_KEY", ""),
        ("DUNLIN_SANDBOX", "0"),
        ("DUNLIN_SANDBOX", "maybe"),
        ("DUNLIN_LISTEN", "4242"),
        ("DUNLIN_POOL_SIZE", "0"),
        ("DUNLIN_TIMEZONE", "Brasil"),
        ("DUNLIN_DAYS_UNTIL_DUE", "-1"),
        ("DUNLIN_DEFAULT_GATEWAY", "paypal"),
        ("DUNLIN_SCHEDULE_DUNNING", "hourly please"),
        ("DUNLIN_ADMIN_PASSWORD", "hunter2"),
        ("DUNLIN_TRUSTED_PROXIES", "nginx"),
        ("STRIPE_SECRET_KEY", "sk_live_hunter2"),
        ("STRIPE_WEBHOOK_SECRET", "hunter2,,"),
        ("SMTP_URL", "http://user:hunter2@localhost"),
        ("MAIL_FROM", "billing"),
    ] {
        let mut setup = App::setup_for(&database);
        setup.set(&[(name, value)]);
        for command in ["migrate", "doctor"] {
            let output = setup.run(&[command]).expect_err(name);
            assert!(
                output.contains(name) && !output.contains("hunter2"),
                "{command} with {name}={value}: {output}"
            );
        }
    }
}

#[test]
fn doctor_reads_a_dot_env_file_and_says_what_to_do() {
    let database = Database::sandbox();
    let setup = App::setup_for(&database);
    std::fs::write(
        setup.folder.path().join(".env"),
        format!("SMTP_URL=smtp://127.0.0.1:{}\n", free_port()),
    )
    .unwrap();
    let report = setup.run(&["doctor"]).unwrap_err();
    for advice in ["Check SMTP_URL", "Set MAIL_FROM", "`dunlin worker`"] {
        assert!(report.contains(advice), "{report}");
    }
}

#[test]
fn admin_create_refuses_an_address_that_is_taken() {
    let app = App::start();
    let error = app
        .setup
        .run(&["admin", "create", "--email", "ROOT@example.com"])
        .unwrap_err();
    assert!(error.contains("already in use"), "{error}");
}

#[test]
fn the_demo_bills_for_months_serves_and_leaves_nothing_behind() {
    let setup = Setup::new(&[
        (
            "DATABASE_URL",
            "postgres://localhost/never?host=/nonexistent",
        ),
        ("ASAAS_API_KEY", "$aact_prod_never"),
        ("DUNLIN_ADMIN_EMAIL", ADMIN_EMAIL),
        ("DUNLIN_ADMIN_PASSWORD", PASSWORD),
    ]);
    let mut demo = setup.start("demo");
    let client = Client::new(&demo.url).signed_in(&demo.printed("E-mail").unwrap(), PASSWORD);
    for (list, at_least) in [
        ("/tenants?", 36),
        ("/tenants?status=suspended", 1),
        ("/invoices?status=overdue", 3),
        ("/payments?", 40),
        ("/payments?status=reversed", 1),
        ("/invoices?status=written_off", 1),
        ("/credit-notes?", 2),
    ] {
        assert!(
            client.get(list).body["meta"]["total"].as_i64().unwrap() >= at_least,
            "{list}"
        );
    }
    json!(client.list("/jobs?state=dead")).has(json!([{ "kind": "send_mail" }]));
    client.assert_hledger_agrees();
    let pages = crate::web::console_actions::crawl(&Session::sign_in(&client, ADMIN_EMAIL));
    for concern in [
        "1 dead job",
        "1 failed event",
        "1 dispute near its deadline",
    ] {
        assert!(pages["/console"].html().contains(concern), "{concern}");
    }
    for list in [
        "events",
        "deliveries",
        "disputes",
        "flags",
        "api-keys",
        "endpoints",
        "sandbox",
        "reports",
    ] {
        assert!(
            !pages[&format!("/console/{list}")]
                .html()
                .contains("class=\"empty\""),
            "{list}"
        );
    }
    let folder = demo.printed("Data ").unwrap();
    demo.stop();
    assert!(folder.contains("dunlin-demo") && !std::path::Path::new(&folder).exists());
}
