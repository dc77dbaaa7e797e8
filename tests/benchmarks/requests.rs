//! Webhooks against Stripe Sync Engine, and entitlements against `pgbench`.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use super::load::{self, CONNECTIONS, Outcome};
use super::{await_none, seconds, settle};
use crate::support::database::Database;
use crate::support::*;

const CUSTOMERS: usize = 1000;
const EVENTS: usize = 10_000;

/// Live books, since a sandbox reads its clock with every request.
fn live_app(extra: Value) -> App {
    let app = App::launch(
        "serve",
        Database::empty(),
        &[("DUNLIN_SANDBOX", "0"), ("DUNLIN_POOL_SIZE", "10")],
    );
    let extra = merged(extra, json!({ "plan_id": app.plan(json!({})) }));
    at_once(0..4, |lane| {
        for number in (lane..CUSTOMERS).step_by(4) {
            let customer = json!({ "gateway_customer_id": (extra["gateway"] == "stripe").then(|| format!("cus_{number}")) });
            app.create_tenant(&format!("t{number}"), merged(extra.clone(), customer))
                .expect(201);
        }
    });
    await_none(&app, "apalis.jobs WHERE status <> 'Done'");
    settle(&app);
    app
}

/// Each customer's subscription gains a seat ten times. A body has 4.5 kB, as Stripe's do.
fn events(round: usize) -> Vec<String> {
    let (now, turns) = (chrono::Utc::now().timestamp(), EVENTS / CUSTOMERS);
    let settings = Value::from_iter((0..75).map(|number| {
        (
            format!("one_of_its_other_fields_{number}"),
            json!(number * 7919),
        )
    }));
    let events = (0..EVENTS).map(|number| {
        let (customer, turn) = (format!("cus_{}", number % CUSTOMERS), (round * turns + number / CUSTOMERS) as i64);
        let period = json!({ "object": "subscription", "current_period_start": now / 86_400 * 86_400, "current_period_end": (now / 86_400 + 30) * 86_400, "created": now / 86_400 * 86_400 });
        let mut subscription = merged(merged(stripe::subscription(&customer, "active", turn + 1), period), settings.clone());
        subscription["items"]["data"][0]["id"] = format!("si_{customer}").into();
        subscription["items"]["data"][0]["subscription"] = subscription["id"].clone();
        let event = stripe::event("customer.subscription.updated", now / 86_400 * 86_400 - stripe::START + turn, subscription);
        let body = format!("{:#}", merged(event, json!({ "livemode": true })));
        let signature = format!("Stripe-Signature: {}", stripe::signature(stripe::SECRET, now, body.as_bytes()));
        load::request("POST /api/v1/webhooks/stripe", &signature, &body)
    });
    events.collect()
}

/// With the peak memory of all its processes.
fn peer(database: &Database, events: &[String]) -> (Outcome, u64) {
    let (script, port) = (super::peer_script("sync-engine"), free_port().to_string());
    let mut node = Command::new("node")
        .args([&script, &database.url, stripe::SECRET, &port])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let ids = BufReader::new(node.stdout.take().unwrap())
        .lines()
        .next()
        .unwrap()
        .unwrap();
    let outcome = load::send(&format!("127.0.0.1:{port}"), events);
    let megabytes = ids
        .split(' ')
        .map(|id| peak_megabytes(id.parse().unwrap()))
        .sum();
    node.wait().unwrap();
    assert_eq!(database.count("stripe.subscriptions"), CUSTOMERS as i64);
    (outcome, megabytes)
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_webhooks() {
    let (mut app, peers) = (live_app(json!({ "gateway": "stripe" })), Database::empty());
    // The peer's migrations name this role.
    peers.execute("CREATE ROLE postgres");
    let rounds = [0, 2, 4].map(|round| {
        let (first, second) = (events(round), events(round + 1));
        app.restart("api");
        let (theirs, their_memory) = peer(&peers, &first);
        let ours = load::send(&app.url, &first);
        app.restart("serve");
        await_none(&app, "events WHERE status = 'pending'");
        app.restart("serve");
        let took = seconds(|| {
            load::send(&app.url, &second);
            await_none(&app, "events WHERE status = 'pending'");
        });
        let (applied, memory) = (EVENTS as f64 / took, app.process.peak_megabytes());
        println!(
            "  peer {:.0}/s in {their_memory} MB; acknowledged {:.0}/s; applied {applied:.0}/s in {memory} MB",
            theirs.per_second, ours.per_second
        );
        [
            ours.per_second / theirs.per_second,
            ours.p99_milliseconds,
            theirs.p99_milliseconds,
            applied / theirs.per_second,
            memory as f64 / their_memory as f64,
        ]
    });
    assert_eq!(
        app.database.count("events WHERE status = 'applied'"),
        6 * EVENTS as i64
    );
    let [acknowledged, p99, their_p99, applied, memory] =
        std::array::from_fn(|column| median(rounds.map(|round| round[column])));
    println!(
        "Acknowledged (target 8): {acknowledged:.1} times the peer, p99 {p99:.0} ms against {their_p99:.0}"
    );
    println!(
        "Applied (target 3): {applied:.1} times the peer, in {memory:.2} of its memory (target 0.33)"
    );
    let sizes = app
        .database
        .rows("SELECT pg_total_relation_size('events') AS events, pg_database_size(current_database()) AS total");
    println!(
        "Bytes stored after {} events of {} bytes: {}",
        6 * EVENTS,
        events(0)[0].len(),
        sizes[0]
    );
}

pub fn pgbench(database: &Database, arguments: &str) -> String {
    let output = Command::new("pgbench")
        .args(arguments.split(' '))
        .arg(&database.url)
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_entitlements() {
    let (app, plain) = (live_app(json!({})), Database::empty());
    pgbench(&plain, "--initialize --scale=1 --quiet");
    let key = format!(
        "Authorization: Bearer {}",
        app.api_key("support").token.unwrap()
    );
    let tenants = app.database.rows("SELECT id FROM tenants");
    let requests = tenants.iter().cycle().take(20_000).map(|tenant| {
        load::request(
            &format!(
                "GET /api/v1/platform/tenants/{}/entitlements",
                tenant.text("id")
            ),
            &key,
            "",
        )
    });
    let requests = Vec::from_iter(requests);
    let ratios = (0..3).map(|_| {
        let report = pgbench(
            &plain,
            &format!("--select-only --client={CONNECTIONS} --jobs=2 --time=4"),
        );
        let theirs: f64 = report
            .split_once("tps = ")
            .unwrap()
            .1
            .split(' ')
            .next()
            .unwrap()
            .parse()
            .unwrap();
        let ours = load::send(&app.url, &requests).per_second;
        println!("  pgbench {theirs:.0}/s; entitlements {ours:.0}/s");
        ours / theirs
    });
    println!(
        "Entitlements (target 0.4): {:.2} of pgbench -S",
        median(ratios)
    );
}
