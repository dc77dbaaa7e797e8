//! Backups of the embedded database, and a change of the secret key.

use std::path::Path;

use crate::support::*;

fn sandbox() -> Setup {
    Setup::embedded(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")])
}

fn first_tenant() -> Value {
    json!({ "name": "São João", "slug": "sao-joao", "admin_name": "Ana", "admin_email": "ana@example.com" })
}

#[test]
fn a_backup_of_a_running_server_restores_its_books_its_jobs_and_its_secrets() {
    let (old, new, receiver) = (sandbox(), sandbox(), Receiver::answering(200));
    let mut running = old.start("api");
    let client = running.admin();
    let endpoint = client
        .post("/webhook-endpoints", json!({ "url": receiver.url }))
        .data();
    let plan = client
        .get(&format!("/plans/{}", client.plan_at(1000)))
        .data();
    client
        .post(
            "/tenants",
            merged(first_tenant(), json!({ "plan_id": plan["id"] })),
        )
        .expect(201);
    let backup = old.folder.path().join("backup");
    let backup = backup.to_str().unwrap();
    old.run(&["backup", backup]).unwrap();
    assert!(old.run(&["backup", backup]).unwrap_err().contains("exists"));
    assert!(
        old.run(&["restore", backup])
            .unwrap_err()
            .contains("never replaces")
    );
    running.stop();

    let dump = Path::new(backup).join("dunlin_sandbox.dump");
    let whole = std::fs::read(&dump).unwrap();
    std::fs::write(&dump, &whole[..whole.len() - 500]).unwrap();
    assert!(
        new.run(&["restore", backup])
            .unwrap_err()
            .contains("cannot be restored")
    );
    std::fs::remove_file(&dump).unwrap();
    assert!(
        new.run(&["restore", backup])
            .unwrap_err()
            .contains("lost its dunlin_sandbox.dump")
    );
    std::fs::write(&dump, whole).unwrap();
    new.run(&["restore", backup]).unwrap();

    let key_file = new.folder.path().join("secret.key");
    let old_key = std::fs::read_to_string(&key_file).unwrap();
    std::fs::write(&key_file, format!("{},{old_key}", "n".repeat(32))).unwrap();
    let mut restored = new.start("serve");
    let client = restored.admin();
    assert_eq!(
        client.get(&format!("/plans/{}", plan.text("id"))).data()["current_version"],
        plan["current_version"]
    );
    until("its queued job has run", || client.list("/invoices").pop()).has(json!({ "amount": 10 }));
    assert!(
        until("a webhook arrives", || receiver.received().pop())
            .is_signed_with(endpoint.text("secret"))
    );
    restored.stop();
}

#[test]
fn a_backup_says_when_there_is_nothing_for_it_to_copy() {
    let mut setup = sandbox();
    assert!(
        setup
            .run(&["backup", "copy"])
            .unwrap_err()
            .contains("DUNLIN_DATA_DIR")
    );
    assert!(
        setup
            .run(&["restore", "copy"])
            .unwrap_err()
            .contains("no backup")
    );
    setup.set(&[
        ("DATABASE_URL", "postgres://localhost/books"),
        ("DUNLIN_SECRET_KEY", &"k".repeat(32)),
    ]);
    assert!(
        setup
            .run(&["backup", "copy"])
            .unwrap_err()
            .contains("pg_dump")
    );
}

#[test]
fn after_resealing_the_old_key_can_go() {
    let (mut app, receiver) = (
        App::with(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")]),
        Receiver::answering(200),
    );
    let endpoint = app
        .post("/webhook-endpoints", json!({ "url": receiver.url }))
        .data();
    let (new, key, plan) = ("n".repeat(32), app.api_key("admin"), app.plan(json!({})));
    app.setup.set(&[("DUNLIN_SECRET_KEY", &new)]);
    assert!(
        app.setup
            .run(&["doctor"])
            .unwrap_err()
            .contains("FAIL  secrets")
    );
    assert!(
        app.setup
            .run(&["reseal"])
            .unwrap_err()
            .contains("lacks the key")
    );
    app.setup
        .set(&[("DUNLIN_SECRET_KEY", &format!("{new},{}", "k".repeat(32)))]);
    assert!(app.setup.run(&["reseal"]).unwrap().contains(": 1."));

    app.process.stop();
    app.setup.set(&[("DUNLIN_SECRET_KEY", &new)]);
    app.restart("serve");
    let client = app.with_token(&key.token.unwrap());
    client
        .post(
            "/tenants",
            merged(first_tenant(), json!({ "plan_id": plan })),
        )
        .expect(201);
    assert!(
        until("a webhook arrives", || receiver.received().pop())
            .is_signed_with(endpoint.text("secret"))
    );
}
