//! A renewal day, against the first release's, and with more workers.

use super::{await_none, multiply, seconds};
use crate::billing::pricing::rich_price;
use crate::billing::tax::{in_berlin, profile_in};
use crate::billing::usage::{meter, priced, send};
use crate::support::database::Database;
use crate::support::*;

/// Each has a base fee, seats in tiers, an add-on and usage, and bears VAT.
fn with_three_items() -> App {
    let app = in_berlin(&[("DUNLIN_POOL_SIZE", "10")]);
    meter(&app, "units", "sum", Some("units"));
    let mut price = rich_price();
    price["components"][1] = priced("units", "0.02");
    let plan_id = app.plan(json!({ "prices": [price] }));
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": plan_id, "items": [{ "key": "storage", "quantity": 2 }], "billing_profile": profile_in("FR", json!({})) }),
    );
    app.pay(&tenant.latest_invoice()).expect(200);
    send(
        &app,
        [
            json!({ "id": "1", "tenant_id": tenant.id, "event": "call", "properties": { "units": 1234 } }),
        ],
    );
    app
}

fn flat_at_first_release() -> App {
    let database = Database::empty();
    let mut setup = App::setup_for(&database);
    setup.set(&[("DUNLIN_POOL_SIZE", "10")]);
    setup.program = Some(
        std::env::var("DUNLIN_FIRST_RELEASE")
            .expect("scripts/benchmark builds it")
            .into(),
    );
    let app = App::set_up("serve", database, setup);
    app.set_clock("2028-04-01T12:00:00Z");
    app.pay(&app.tenant("aurora", json!({})).invoices()[0])
        .expect(200);
    app
}

/// The machine's idle time and all its time, in ticks.
fn processor_time() -> [f64; 2] {
    let stat = std::fs::read_to_string("/proc/stat").unwrap();
    let ticks = Vec::from_iter(
        stat.split_whitespace()
            .skip(1)
            .take(7)
            .map(|ticks| ticks.parse::<f64>().unwrap()),
    );
    [ticks[3] + ticks[4], ticks.iter().sum()]
}

/// Returns its seconds. The mails wait in their queue.
fn renewal_day(name: &str, mut app: App, workers: usize) -> f64 {
    let subscriptions = knob("TENANTS", 100_000) as i64;
    app.drain();
    multiply(&app, 1..subscriptions);
    for queue in ["mail", "billing", "dunning"] {
        app.post(&format!("/queues/{queue}/pause"), json!({}))
            .expect(200);
    }
    app.post(
        "/sandbox/clock",
        json!({ "advance_days": 31, "jump": true }),
    )
    .expect(200);
    app.process.stop();
    app.restart("api");
    let workers = Vec::from_iter((0..workers).map(|_| app.setup.start("worker")));
    let (invoices, before) = (app.database.count("invoices"), processor_time());
    let took = seconds(|| {
        app.post("/schedules/renewals/run", json!({})).expect(202);
        app.post("/queues/billing/resume", json!({})).expect(200);
        await_none(
            &app,
            "apalis.jobs WHERE job_type = 'billing' AND status IN ('Pending', 'Queued', 'Running')",
        );
    });
    let after = processor_time();
    let busy = 100.0 * (1.0 - (after[0] - before[0]) / (after[1] - before[1]));
    assert_eq!(app.database.count("invoices"), invoices + subscriptions);
    println!(
        "  {name}: {took:.1} s, with the processors {busy:.0}% busy and {} MB in a worker",
        workers[0].peak_megabytes()
    );
    drop(workers);
    app.database.execute("TRUNCATE apalis.jobs CASCADE");
    took
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_renewal_day() {
    let flat = renewal_day("Flat ones in 0.1.0", flat_at_first_release(), 1);
    let [one, four] = [1, 4].map(|workers| {
        renewal_day(
            &format!("Three items, usage and tax, on {workers}"),
            with_three_items(),
            workers,
        )
    });
    println!(
        "A renewal day (target 1): {:.2} times 0.1.0's time, and {:.2} with four workers",
        one / flat,
        four / flat
    );
}
