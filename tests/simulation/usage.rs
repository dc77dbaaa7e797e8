//! Half a year of usage that comes late, twice, out of order and across the ends of periods, while Dunlin is killed.

use std::collections::BTreeMap;

use chrono::{DateTime, TimeDelta, Utc};
use rand::rngs::StdRng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use crate::billing::usage::{meter, price_with, priced, summing};
use crate::support::*;

const TENANTS: usize = 4;

/// A unit costs a cent on every plan, so the invoices have to come to the units that were acknowledged and not voided.
fn live(seed: u64) {
    let (mut app, mut random) = (summing(), StdRng::seed_from_u64(seed));
    meter(&app, "users", "unique", Some("user"));
    meter(&app, "stored", "time_weighted", Some("units"));
    let plans = [("monthly", "0"), ("monthly", "0.5"), ("yearly", "0")].map(|(cycle, other)| {
        let price = price_with(json!([
            priced("units", "0.01"),
            priced("users", other),
            priced("stored", other)
        ]));
        (
            app.plan(json!({ "prices": [merged(price, json!({ "billing_cycle": cycle }))] })),
            cycle,
        )
    });
    let tenants = Vec::from_iter((0..TENANTS).map(|number| {
        app.tenant(
            &format!("t{number}"),
            json!({ "plan_id": plans[number % 3].0, "gateway": "manual" }),
        )
        .id
    }));
    let start: DateTime<Utc> = "2028-04-01T12:00:00Z".parse().unwrap();
    let (mut now, mut acknowledged, mut kills) = (start, BTreeMap::new(), 0);
    for step in 0..40 {
        let (mut events, mut unanswered) = (Vec::new(), Vec::new());
        for number in 0..random.random_range(20..60) {
            let offset = [-3000, 0, 1, 3000, 55 * 86_400][random.random_range(0..5)];
            let at = (now - TimeDelta::seconds(random.random_range(offset.min(0)..=offset.max(0))))
                .max(start);
            let properties =
                json!({ "units": random.random_range(1..1000), "user": random.random_range(0..9) });
            let event = json!({ "id": format!("{step}-{number}"), "tenant_id": tenants[random.random_range(0..TENANTS)], "event": "call", "at": at, "properties": properties });
            events.extend(vec![event; if random.random_bool(0.2) { 2 } else { 1 }]);
        }
        events.shuffle(&mut random);
        let tenant = app.tenant_with_id(&tenants[random.random_range(0..TENANTS)]);
        let (change_path, (plan_id, cycle)) = (
            tenant.subscription_path("change-plan"),
            &plans[random.random_range(0..3)],
        );
        // Some steps end within the hour before or after the first of a month.
        let to_the_first = chrono::Datelike::with_day(&(now + chrono::Months::new(1)), 1)
            .unwrap()
            .date_naive()
            .and_time(start.time())
            .and_utc();
        now = if step % 8 == 7 {
            to_the_first + TimeDelta::minutes(random.random_range(-30..30))
        } else {
            now + TimeDelta::minutes(random.random_range(1..4000))
        };
        let (client, is_killed) = (Client::clone(&app), step % 5 == 4);
        let other = match step % 3 {
            0 => (
                change_path.as_str(),
                json!({ "plan_id": plan_id, "billing_cycle": cycle, "when": if step % 2 == 0 { "now" } else { "period_end" } }),
            ),
            _ => ("/sandbox/clock", json!({ "now": now })),
        };
        let try_post = |path: &str, body: &Value| {
            client
                .request("POST", path)
                .json(body)
                .send()
                .ok()
                .and_then(|reply| reply.json::<Value>().ok())
        };
        let answers = std::thread::scope(|scope| {
            let lanes = Vec::from_iter(
                events
                    .chunks(7)
                    .map(|batch| scope.spawn(|| try_post("/usage", &json!({ "events": *batch })))),
            );
            scope.spawn(|| try_post(other.0, &other.1));
            if is_killed {
                until("a batch is answered", || {
                    lanes.iter().any(|lane| lane.is_finished()).then_some(())
                });
                app.process.kill();
            }
            Vec::from_iter(lanes.into_iter().map(|lane| lane.join().unwrap()))
        });
        for (batch, answer) in events.chunks(7).zip(answers) {
            match answer {
                Some(receipt) => {
                    assert_eq!(
                        receipt["data"]["rejected"],
                        json!([]),
                        "seed {seed}: {receipt}"
                    );
                    for event in batch {
                        acknowledged
                            .entry(event.text("id").to_owned())
                            .or_insert(event.clone());
                    }
                }
                None => unanswered.extend_from_slice(batch),
            }
        }
        if is_killed {
            kills += unanswered.len();
            app.restart("serve");
        }
        for event in unanswered {
            app.post("/usage", json!({ "events": [event] }))
                .data()
                .has(json!({ "rejected": [] }));
            acknowledged
                .entry(event.text("id").to_owned())
                .or_insert(event);
        }
        app.set_clock(&now.to_rfc3339());
        let place = random.random_range(0..acknowledged.len());
        let voided = acknowledged.values_mut().nth(place).unwrap();
        app.post(
            "/usage/void",
            json!({ "tenant_id": voided["tenant_id"], "ids": [voided["id"]], "reason": "Chance" }),
        )
        .expect(200);
        voided["properties"]["units"] = json!(0);
        app.list("/invoices?status=open")
            .iter()
            .chain(&app.list("/invoices?status=overdue"))
            .for_each(|invoice| drop(app.pay(invoice)));
    }
    app.advance(32);
    for id in &tenants {
        app.tenant_with_id(id)
            .ask(
                "cancel",
                json!({ "reason": "The end", "cancel_at_period_end": false }),
            )
            .expect(200);
    }
    app.advance(1);
    assert_eq!(
        app.database
            .count("usage_events WHERE status IN ('accepted', 'voided')"),
        acknowledged.len() as i64
    );
    for id in &tenants {
        let used: i64 = acknowledged
            .values()
            .filter(|event| event["tenant_id"] == *id)
            .map(|event| event["properties"]["units"].as_i64().unwrap())
            .sum();
        let billed = app.database.rows(&format!(
            "SELECT sum(line.amount - (SELECT coalesce(sum(back.amount), 0) FROM credit_note_lines AS back JOIN credit_notes ON credit_notes.id = credit_note_id
                 WHERE credit_notes.invoice_id = line.invoice_id AND back.line = line.position))::bigint AS cents
             FROM invoice_lines AS line JOIN invoices ON invoices.id = invoice_id WHERE tenant_id = '{id}' AND item_key = 'units'"
        ));
        assert_eq!(billed[0]["cents"], used, "seed {seed}");
    }
    crate::billing::usage::assert_totals_equal_events(&app);
    println!(
        "Seed {seed}: {} events, of which {kills} were cut off by a kill.",
        acknowledged.len()
    );
}

#[test]
fn each_acknowledged_event_is_billed_exactly_once() {
    let first = knob("SEED", 1);
    (first..first + knob("SEEDS", 1)).for_each(live);
}
