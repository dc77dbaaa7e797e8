use crate::support::database::Database;
use crate::support::*;

/// The value of the first series that has every one of these parts.
fn sample(client: &Client, parts: &[&str]) -> Option<f64> {
    let reply = Reply::to(client.page("GET", "/metrics")).expect(200);
    let line = reply
        .html()
        .lines()
        .find(|line| !line.starts_with('#') && parts.iter().all(|part| line.contains(part)))?;
    line.rsplit(' ').next()?.parse().ok()
}

#[test]
fn metrics_count_requests_jobs_events_and_gateway_calls_for_staff_only() {
    let app = WithStripe::start();
    Reply::to(app.anonymous().page("GET", "/metrics")).expect(401);
    Reply::to(app.api_key("scheduler").page("GET", "/metrics")).expect(403);
    app.stripe.fail("POST /v1/customers", Fault::Refuse(503), 3);
    let tenant = app.tenant("aurora", json!({}));
    app.drain_retries();
    app.settle();
    tenant.get();
    app.get("/invented").expect(404);
    app.post("/queues/maintenance/pause", json!({})).expect(200);
    app.post("/schedules/prune/run", json!({})).expect(202);
    let scraper = app.api_key("support");
    for (parts, expected) in [
        (
            &[
                "dunlin_http_request_duration_seconds_count",
                "POST",
                "platform/tenants\"",
                "201",
            ][..],
            Some(1.0),
        ),
        (
            &[
                "dunlin_gateway_call_duration_seconds_count",
                "stripe",
                "503",
            ],
            Some(3.0),
        ),
        (
            &["dunlin_event_lag_seconds_count"],
            Some(
                app.database.rows("SELECT sum(attempts) FROM events")[0]["sum"]
                    .as_f64()
                    .unwrap(),
            ),
        ),
        (&["dunlin_queue_jobs", "maintenance", "waiting"], Some(1.0)),
        (&["dunlin_queue_paused", "maintenance"], Some(1.0)),
        (&["dunlin_queue_workers", "mail"], Some(1.0)),
        (&["dunlin_events_failed"], Some(0.0)),
        (&["invented"], None),
        (&[tenant.id.as_str()], None),
    ] {
        let found = sample(&scraper, parts);
        // An event that is read in a batch that fails is read again.
        assert!(
            found == expected || parts[0].contains("lag") && found > expected,
            "{parts:?}: {found:?}"
        );
    }
    assert!(sample(&scraper, &["dunlin_job_failures_total", "provision_tenant"]) >= Some(1.0));
    app.post("/queues/maintenance/resume", json!({}))
        .expect(200);
}

#[test]
fn a_worker_has_metrics_of_its_own_and_can_log_json() {
    let address = format!("127.0.0.1:{}", free_port());
    let app = App::launch(
        "api",
        Database::sandbox(),
        &[
            ("DUNLIN_WORKER_LISTEN", &address),
            ("DUNLIN_LOG_FORMAT", "json"),
        ],
    );
    let worker = app.setup.start("worker");
    app.database.refuse("subscriptions", "true");
    let tenant = app.tenant("aurora", json!({}));
    app.database.allow("subscriptions");
    app.drain_retries();
    let scraper = Client::new(&format!("http://{address}")).with_token(app.token.as_ref().unwrap());
    assert!(
        sample(
            &scraper,
            &["dunlin_job_duration_seconds_count", "provision_tenant"]
        ) >= Some(2.0)
    );
    let lines = Vec::from_iter(
        worker
            .log()
            .lines()
            .map(|line| serde_json::from_str::<Value>(line).unwrap()),
    );
    let job = &app.list(&format!(
        "/jobs?kind=provision_tenant&tenant_id={}",
        tenant.id
    ))[0];
    let failure = lines.iter().find(|line| line["attempt"] == 1).unwrap();
    failure.has(json!({ "level": "WARN", "id": job["id"], "span": { "correlation_id": job["correlation_id"] } }));
}
