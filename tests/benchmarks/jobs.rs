//! The queues: with many finished jobs, and with more workers.

use std::ops::Range;

use super::{await_none, print_growth, seconds, settle, typical_milliseconds};
use crate::support::database::Database;
use crate::support::*;

const DRAINED: i64 = 30_000;

/// Each applies no events, and so does nothing.
fn add_jobs(app: &App, numbers: Range<i64>, status: &str) {
    app.database.execute(&format!(
        "INSERT INTO apalis.jobs (id, job_type, job, status, attempts, max_attempts, run_at, done_at, metadata)
         SELECT
             lpad(n::text, 26, '0'), 'events', '{{\"event_ids\": []}}',
             '{status}', ('{status}' = 'Done')::int, 16, now(), CASE WHEN '{status}' = 'Done' THEN now() END,
             hstore(ARRAY['kind', 'apply_events', 'correlation_id', md5(n::text), 'tenant_id', md5((n % 5000)::text)::uuid::text])
         FROM generate_series({}, {}) AS n",
        numbers.start,
        numbers.end - 1
    ));
}

fn jobs_a_second(app: &App, round: i64) -> f64 {
    app.post("/queues/events/pause", json!({})).expect(200);
    let first = 2_000_000 + round * DRAINED;
    add_jobs(app, first..first + DRAINED, "Pending");
    settle(app);
    let took = seconds(|| {
        app.post("/queues/events/resume", json!({})).expect(200);
        await_none(app, "apalis.jobs WHERE status <> 'Done'");
    });
    DRAINED as f64 / took
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_empty_jobs() {
    let (app, peers) = (App::start(), Database::empty());
    let ratios = (0..3).map(|round| {
        let arguments = [
            &super::peer_script("graphile"),
            &peers.url,
            &DRAINED.to_string(),
            "24",
        ];
        let output = std::process::Command::new("node")
            .args(arguments)
            .output()
            .unwrap();
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        let theirs: f64 = String::from_utf8(output.stdout)
            .unwrap()
            .trim()
            .parse()
            .unwrap();
        let ours = jobs_a_second(&app, round);
        println!("  graphile-worker {theirs:.0}/s; Dunlin {ours:.0}/s");
        ours / theirs
    });
    println!(
        "Empty jobs (target 0.7): {:.2} of graphile-worker",
        median(ratios)
    );
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_finished_jobs() {
    let (empty, full) = (App::start(), App::start());
    let tenant = full.tenant("aurora", json!({})).id;
    let paths = [
        "/console",
        "/console/queues",
        "/console/jobs",
        "/console/jobs?state=dead",
        "/console/jobs?state=done&queue=events",
        "/console/jobs?queue=sync",
        "/console/jobs?kind=prune",
        "/console/jobs?correlation_id=c4ca4238a0b923820dcc509a6f75849b",
        "/console/jobs/00000000-0000-0000-0000-000000000001",
        "/console/jobs?tenant=aurora",
        &format!("/console/tenants/{tenant}"),
        "/metrics",
    ];
    let [few, many] = [0..100_000, 100_000..1_000_000].map(|numbers| {
        add_jobs(&full, numbers, "Done");
        settle(&full);
        typical_milliseconds(&full, &paths)
    });
    println!("The queue pages with 1,000,000 finished jobs, against 100,000 (target 2):");
    print_growth(&paths, &few, &many);
    let ratios = (0..3).map(|round| {
        let [without, with] = [&empty, &full].map(|app| jobs_a_second(app, round));
        println!("  {without:.0} jobs a second without them, {with:.0} with them");
        with / without
    });
    println!(
        "Draining with 1,000,000 finished jobs (target 0.8): {:.2}",
        median(ratios)
    );
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_more_workers() {
    const TENANTS: usize = 320;
    let mut app = WithStripe::start();
    let plan = json!({ "plan_id": app.plan(json!({})) });
    let ids = Vec::from_iter((0..TENANTS).map(|number| {
        app.create_tenant(&format!("t{number}"), plan.clone())
            .data()["id"]
            .clone()
    }));
    app.drain();
    app.app.restart("api");
    app.stripe
        .fail("POST /v1/customers/", Fault::Slow, usize::MAX);
    let seconds_with = |count: usize| {
        app.post("/queues/gateway/pause", json!({})).expect(200);
        let workers = Vec::from_iter((0..count).map(|_| app.setup.start("worker")));
        for id in &ids {
            app.put(
                &format!("/tenants/{}/billing-profile", id.as_str().unwrap()),
                json!({ "phone": count.to_string() }),
            )
            .expect(200);
        }
        let took = seconds(|| {
            app.post("/queues/gateway/resume", json!({})).expect(200);
            await_none(&app, "operations WHERE status = 'pending'");
        });
        workers.into_iter().for_each(|mut worker| worker.stop());
        took
    };
    let ratio = median((0..3).map(|_| seconds_with(1) / seconds_with(4)));
    println!(
        "Jobs that wait half a second on a gateway, 4 workers against 1 (target 3.5): {ratio:.1}"
    );
}
