use crate::support::database::Database;
use crate::support::*;

fn queue(app: &App, name: &str) -> Value {
    app.list("/queues")
        .into_iter()
        .find(|queue| queue["name"] == name)
        .unwrap()
}

#[test]
fn a_paused_queue_holds_its_jobs_and_no_other_queue() {
    let app = App::start();
    app.post("/queues/mail/pause", json!({}))
        .data()
        .has(json!({ "name": "mail", "paused": true }));
    app.post("/queues/nothing/pause", json!({}))
        .refused(404, "NOT_FOUND");
    app.create_tenant("aurora", json!({})).expect(201);
    until("provisioning is done", || {
        (queue(&app, "provisioning")["done"] == 1).then_some(())
    });
    app.advance(1);
    queue(&app, "mail").has(json!({ "waiting": 2, "running": 0, "done": 0, "workers": 1 }));

    let job = format!(
        "/jobs/{}",
        app.list("/jobs?queue=mail&state=waiting")[0].text("id")
    );
    let act = |action| app.post(&format!("{job}/{action}"), json!({}));
    assert_eq!(act("cancel").data()["state"], "canceled");
    app.post("/queues/mail/resume", json!({})).expect(200);
    assert_eq!(app.mail_to("aurora@example.com").len(), 1);

    act("retry").expect(200);
    assert_eq!(app.mail_to("aurora@example.com").len(), 2);
    app.get(&job)
        .data()
        .has(json!({ "kind": "send_mail", "state": "done", "attempts": 1, "errors": [] }));
    act("retry").refused(409, "CONFLICT");
    act("cancel").refused(409, "CONFLICT");
}

#[test]
fn a_job_that_keeps_failing_dies_with_each_error_and_is_retried_from_the_command_line() {
    let app = App::start();
    app.database.refuse("subscriptions", "true");
    let tenant = app.tenant("aurora", json!({}));
    app.database
        .execute("UPDATE apalis.jobs SET max_attempts = 3");
    app.drain_retries();
    let job = &app.list(&format!("/jobs?state=dead&tenant_id={}", tenant.id))[0];
    job.has(json!({ "args": { "tenant_id": tenant.id }, "errors": [{ "attempt": 1 }, { "attempt": 2 }, { "attempt": 3 }] }));

    let run = |arguments: &[&str]| app.setup.run(arguments);
    assert!(
        run(&["jobs", "list", "--state", "dead"])
            .unwrap()
            .contains(job.text("id"))
    );
    assert_eq!(
        run(&["jobs", "show", job.text("id")])
            .unwrap()
            .matches("planted")
            .count(),
        3
    );
    assert!(
        run(&["doctor"])
            .unwrap()
            .contains("provisioning has 1 dead")
    );
    app.database.allow("subscriptions");
    run(&["jobs", "retry", job.text("id")]).unwrap();
    app.drain();
    assert_eq!(tenant.get()["status"], "active");
    assert!(
        run(&["jobs", "cancel", job.text("id")])
            .unwrap_err()
            .contains("is done")
    );
}

#[test]
fn a_schedule_fires_once_a_tick_however_many_workers_run() {
    let mut app = App::launch(
        "api",
        Database::sandbox(),
        &[
            ("DUNLIN_SCHEDULE_RENEWALS", "0 0 1 1 *"),
            ("DUNLIN_SCHEDULE_DUNNING", "* * * * * *"),
        ],
    );
    let workers = at_once(0..3, |_| app.setup.start("worker"));
    until("all three work", || {
        (queue(&app, "dunning")["workers"] == 3).then_some(())
    });
    let so_far = app.database.count("apalis.jobs WHERE job_type = 'dunning'");
    until("it has ticked again", || {
        (app.database.count("apalis.jobs WHERE job_type = 'dunning'") >= so_far + 3).then_some(())
    });
    workers.into_iter().for_each(|mut worker| worker.stop());
    assert_eq!(app.list("/jobs?kind=renew_subscriptions").len(), 1);
    let seconds = app.database.rows(
        "SELECT count(*) <= extract(epoch FROM max(run_at) - min(run_at)) + 2 AS within
         FROM apalis.jobs WHERE job_type = 'dunning'",
    );
    assert_eq!(seconds[0]["within"], true);
    app.process.stop();
    app.database
        .execute("DELETE FROM apalis.jobs WHERE status <> 'Done'");
}

#[test]
fn a_schedule_that_is_off_can_be_triggered_and_followed() {
    let app = App::with(&[
        ("DUNLIN_SCHEDULE_PRUNE", "30 4 * * 0"),
        ("DUNLIN_TIMEZONE", "UTC"),
    ]);
    let schedules = app.list("/schedules");
    schedules[0].has(
        json!({ "name": "renewals", "cron": "off", "last_run_at": null, "next_run_at": null }),
    );
    let prune = schedules
        .iter()
        .find(|schedule| schedule["name"] == "prune")
        .unwrap();
    let next = chrono::DateTime::parse_from_rfc3339(prune.text("next_run_at")).unwrap();
    assert_eq!(next.format("%A %H:%M").to_string(), "Sunday 04:30");

    let run = app
        .post("/schedules/renewals/run", json!({}))
        .expect(202)
        .data();
    app.drain();
    app.get(&format!("/jobs/{}", run.text("job_id")))
        .data()
        .has(json!({ "queue": "billing", "state": "done" }));
    assert!(app.list("/schedules")[0]["last_run_at"].is_string());
    app.post("/schedules/nothing/run", json!({}))
        .refused(404, "NOT_FOUND");
}

#[test]
fn pruning_forgets_old_finished_jobs_but_keeps_dead_ones() {
    let app = App::start();
    app.tenant("aurora", json!({}));
    app.database.execute(
        "UPDATE apalis.jobs SET done_at = now() - interval '8 days';
         UPDATE apalis.jobs SET status = 'Killed' WHERE job_type = 'provisioning'",
    );
    app.run_schedule("prune");
    let jobs = app.list("/jobs");
    json!(jobs).has(json!([{ "kind": "prune", "state": "done" }, { "kind": "provision_tenant", "state": "dead" }]));
    app.post(&format!("/jobs/{}/cancel", jobs[1].text("id")), json!({}))
        .expect(200);
}

#[test]
fn health_is_degraded_exactly_while_no_worker_runs() {
    let port = free_port();
    let app = App::launch(
        "api",
        Database::sandbox(),
        &[("DUNLIN_WORKER_LISTEN", &format!("127.0.0.1:{port}"))],
    );
    let health = || app.anonymous().get("/api/v1/health").expect(200).body;
    health().has(json!({ "status": "degraded", "checks": { "database": "ok", "redis": "ok", "queue": "failing" } }));
    let mut worker = app.setup.start("worker");
    until("it is healthy", || {
        (health()["status"] == "healthy").then_some(())
    });
    Reply::to(Client::new(&format!("http://127.0.0.1:{port}")).page("GET", "/livez")).expect(200);
    worker.stop();
    assert_eq!(health()["status"], "degraded");
}
