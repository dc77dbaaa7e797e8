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
                "route=\"/api/v1/platform/tenants\"",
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
#[test]
fn every_metric_that_an_alert_rule_names_is_served() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    assert_eq!(
        sample(&app, &["dunlin_usage_events_total", "rejected"]),
        Some(0.0)
    );
    let event = json!({ "id": "1", "tenant_id": tenant.id, "event": "call" });
    app.post("/usage", json!({ "events": [event, event, { "id": "2" }] }));
    app.run_schedule("books");
    app.database.execute("UPDATE subscriptions SET renewal_due_at = (SELECT clock FROM installation) - interval '2 hours'");
    let rules = std::fs::read_to_string("packaging/alerts.yml").unwrap();
    let names = rules
        .split(|letter: char| !letter.is_ascii_lowercase() && letter != '_')
        .filter(|word| word.starts_with("dunlin_"));
    for name in names {
        assert!(sample(&app, &[name]) >= Some(0.0), "{name}");
    }
    for outcome in ["accepted", "duplicate", "rejected"] {
        assert_eq!(
            sample(&app, &["dunlin_usage_events_total", outcome]),
            Some(1.0),
            "{outcome}"
        );
    }
    assert_eq!(
        sample(&app, &["dunlin_renewals_oldest_due_seconds"]),
        Some(7200.0)
    );
}

#[test]
fn without_the_database_metrics_go_on_for_those_who_scraped_before() {
    let mut setup = Setup::embedded(&[("DUNLIN_SECRET_KEY", &"k".repeat(32))]);
    let cluster = setup.start_cluster();
    database::RUNTIME
        .block_on(cluster.database("metrics"))
        .unwrap();
    setup.set(&[("DATABASE_URL", &database::url_of(&cluster, "metrics"))]);
    let process = setup.start("api");
    let [scraper, stranger] = [(); 2].map(|()| process.admin().api_key("support"));
    assert_eq!(sample(&scraper, &["dunlin_database_up"]), Some(1.0));
    database::crash(&cluster);
    assert_eq!(sample(&scraper, &["dunlin_database_up"]), Some(0.0));
    Reply::to(stranger.page("GET", "/metrics")).expect(503);
    cluster.launch().unwrap();
    until("it is up again", || {
        (sample(&scraper, &["dunlin_database_up"]) == Some(1.0)).then_some(())
    });
}

#[test]
fn requests_and_jobs_are_exported_as_traces_without_their_paths() {
    let collector = Receiver::answering(200);
    let app = App::with(&[
        ("OTEL_EXPORTER_OTLP_ENDPOINT", &collector.url),
        ("OTEL_EXPORTER_OTLP_HEADERS", "x-team=our%20billing"),
        ("OTEL_BSP_SCHEDULE_DELAY", "100"),
    ]);
    let tenant = app.tenant("aurora", json!({}));
    let trace = "a trace of yours";
    let parent = format!("00-{}-0123456789abcdef-01", hex::encode(trace));
    Reply::to(
        app.request("GET", &tenant.path(""))
            .header("traceparent", parent),
    )
    .expect(200);
    let sent = until("the request's span has come", || {
        let sent = String::from_iter(
            collector
                .received()
                .iter()
                .map(|each| String::from_utf8_lossy(&each.bytes).into_owned()),
        );
        sent.contains(trace).then_some(sent)
    });
    assert!(
        sent.contains("provision_tenant")
            && sent.contains("/api/v1/platform/tenants")
            && !sent.contains(&tenant.id)
    );
    assert_eq!(collector.received()[0].headers["x-team"], "our billing");
}
