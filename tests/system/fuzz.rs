//! Good input, damaged at random. `DUNLIN_TEST_ROUNDS` and `DUNLIN_TEST_SEED` make a longer run.

use dunlin_domain::gateway::Gateway;
use dunlin_gateways::stripe::Credentials;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::support::*;
use crate::surfaces::limits::{sheet_of, workbook};

const FRAGMENTS: &str = concat!(
    "\0|\"|'|\\|,|;|\n|\r|\t| |=|%|_|.|-|0|9|{|}|[|]|(|<|&|$|^|e9|E-400|1e308|null|true|[]|{}|é|İ|\u{feff}|\\u0000|\\ud800|",
    "9223372036854775807|-9223372036854775808|99999999999999999999999999999999|0000-00-00|+262142-12-31"
);

fn damaged(samples: &[impl AsRef<[u8]>], weight: u64) -> impl Iterator<Item = Vec<u8>> {
    let (mut random, fragments) = (
        StdRng::seed_from_u64(knob("SEED", 1)),
        Vec::from_iter(FRAGMENTS.split('|').chain(["|"])),
    );
    (0..knob("ROUNDS", 150) * weight).map(move |_| {
        let mut bytes = samples.choose(&mut random).unwrap().as_ref().to_vec();
        for _ in 0..random.random_range(1..=2) {
            let start = random.random_range(0..=bytes.len());
            let end = bytes
                .len()
                .min(start + random.random_range(0..3_usize).pow(3));
            let filling = match random.random_range(0..6) {
                0 => vec![random.random()],
                1 => bytes[start..end].repeat(random.random_range(0..40)),
                _ => fragments.choose(&mut random).unwrap().as_bytes().to_vec(),
            };
            bytes.splice(start..end, filling);
        }
        bytes
    })
}

/// Still JSON, with some other value in one place.
fn misshapen(samples: &[Value], weight: u64) -> impl Iterator<Item = Value> {
    let mut random = StdRng::seed_from_u64(knob("SEED", 1));
    let others = json!([null, true, 0, -1, 1.5, 1e300, i64::MAX, i64::MIN, "", "é%\\", "0000-01-01", "9999-12-31", "+262142-12-31", [], [null], [[1]], {}, { "$in": [] }]);
    (0..knob("ROUNDS", 150) * weight).map(move |_| {
        let mut whole = samples.choose(&mut random).unwrap().clone();
        let pointer = pointers(&whole, "").choose(&mut random).unwrap().clone();
        *whole.pointer_mut(&pointer).unwrap() = others
            .as_array()
            .unwrap()
            .choose(&mut random)
            .unwrap()
            .clone();
        whole
    })
}

fn pointers(value: &Value, own: &str) -> Vec<String> {
    let fields = value
        .as_object()
        .into_iter()
        .flatten()
        .map(|(name, field)| (name.clone(), field));
    let items = value
        .as_array()
        .into_iter()
        .flatten()
        .enumerate()
        .map(|(index, item)| (index.to_string(), item));
    let below = fields
        .chain(items)
        .flat_map(|(step, child)| pointers(child, &format!("{own}/{step}")));
    below.chain([own.to_owned()]).collect()
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into()
}

/// Some were taken and some refused, or the run would prove little.
#[track_caller]
fn assert_mixed(statuses: impl Iterator<Item = u16>, expected: &[u16]) {
    assert_eq!(
        Vec::from_iter(std::collections::BTreeSet::from_iter(statuses)),
        expected
    );
}

#[track_caller]
fn status_of(reply: &Reply, input: &[u8]) -> u16 {
    assert!(reply.status < 500, "{:?} got {}", text(input), reply.body);
    reply.status
}

fn stripe_events() -> [Value; 5] {
    [
        stripe::event(
            "customer.subscription.updated",
            0,
            stripe::subscription("cus_a", "active", 2),
        ),
        stripe::event(
            "invoice.paid",
            0,
            stripe::invoice("cus_a", 1, "paid", json!({ "due_date": stripe::START })),
        ),
        stripe::event(
            "payment_intent.succeeded",
            0,
            stripe::intent("cus_a", 1, json!({})),
        ),
        stripe::event("invoice_payment.paid", 0, stripe::link("cus_a", 1)),
        stripe::event(
            "charge.refunded",
            0,
            stripe::refunded_charge("cus_a", 1, 100),
        ),
    ]
}

#[test]
fn a_damaged_delivery_is_admitted_only_if_its_body_time_and_signature_are_whole() {
    let credentials = Credentials {
        secret_key: None,
        webhook_secrets: vec![stripe::SECRET.into()],
    };
    let (now, body) = (chrono::Utc::now(), stripe_events()[2].to_string());
    let header = stripe::signature(stripe::SECRET, now.timestamp(), body.as_bytes());
    assert!(
        credentials
            .admit(Some(&header), body.as_bytes(), now)
            .is_ok()
    );
    for other in damaged(&[&body], 20) {
        assert_eq!(
            credentials.admit(Some(&header), &other, now).is_ok(),
            other == body.as_bytes()
        );
    }
    for other in damaged(&[&header], 20).map(|bytes| text(&bytes)) {
        let is_whole = header.split(',').all(|part| {
            other
                .split(',')
                .any(|own| own.trim().eq_ignore_ascii_case(part))
        });
        assert!(
            is_whole
                || credentials
                    .admit(Some(&other), body.as_bytes(), now)
                    .is_err(),
            "{other}"
        );
    }
}

#[test]
fn a_misshapen_event_is_read_or_refused_without_a_panic() {
    let payment = json!({
        "id": "pay_1", "customer": "cus_1", "subscription": "sub_1", "status": "CONFIRMED", "value": 10.5, "netValue": 9, "originalValue": 10,
        "dueDate": "2028-01-10", "confirmedDate": "2028-01-10", "chargeback": { "status": "REVERSED", "disputeStartDate": "2028-01-11" },
        "refunds": [{ "status": "DONE", "value": 1, "dateCreated": "2028-01-10 09:00:00" }],
    });
    let asaas = [
        json!({ "id": "evt_1", "event": "PAYMENT_CONFIRMED", "dateCreated": "2028-01-10 09:00:00", "payment": payment }),
    ];
    for (gateway, samples) in [
        (Gateway::Stripe, &stripe_events()[..]),
        (Gateway::Asaas, &asaas),
    ] {
        let read =
            |event: Value| dunlin_gateways::read(gateway, &event.to_string(), chrono::Utc::now());
        assert_mixed(
            misshapen(samples, 20).map(|event| if read(event).is_ok() { 200 } else { 400 }),
            &[200, 400],
        );
    }
}

#[test]
fn misshapen_events_stop_no_worker_and_leave_the_books_readable() {
    let app = App::start();
    let tenant = app.adopt("cus_a");
    for (number, mut event) in misshapen(&stripe_events(), 1).enumerate() {
        if let Some(id) = event.get_mut("id") {
            *id = format!("evt_{number}").into();
        }
        status_of(&stripe::send(&app, &event), event.to_string().as_bytes());
    }
    app.drain_retries();
    let failures = "SELECT error FROM job_errors UNION SELECT outcome FROM events";
    let crashes =
        format!("SELECT * FROM ({failures}) AS all_failures WHERE error ~ 'panic|crashed'");
    assert_eq!(app.database.rows(&crashes), [] as [Value; 0]);
    assert!(app.database.count("events WHERE status = 'applied'") > 10);
    tenant.invoices();
    tenant.entitlements();
    app.advance(1);
}

#[test]
fn a_damaged_query_or_order_is_answered_or_refused() {
    let app = App::start();
    app.tenant("aurora", json!({}));
    let samples = [
        json!({ "name": { "$regex": "^aur.*a$", "$options": "i" } }),
        json!({ "$or": [{ "name": { "$in": ["a", "b"] } }, { "created_at": { "$gte": "2028-01-10T00:00:00Z", "$lt": "2029-01-01" } }] }),
        json!({ "$and": [{ "email": { "$ne": "a@example.com" } }, { "_id": "01900000-0000-7000-8000-000000000000" }] }),
    ];
    let texts = samples.each_ref().map(Value::to_string);
    let queries =
        damaged(&texts, 1).chain(misshapen(&samples, 1).map(|query| query.to_string().into()));
    let orders = damaged(&["-name,created_at", r#"{"name":-1}"#], 1);
    let statuses = queries
        .map(|query| ("query", query))
        .chain(orders.map(|order| ("sort", order)))
        .map(|(name, bytes)| {
            let value = String::from_iter(url::form_urlencoded::byte_serialize(&bytes));
            status_of(
                &app.get(&format!("/api/v1/customers?{name}={value}")),
                &bytes,
            )
        });
    assert_mixed(statuses, &[200, 422]);
}

#[test]
fn a_damaged_amount_is_taken_exactly_or_refused() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let statuses = damaged(&["499.90", "-0.01", "9999999999999.99", "1e2"], 2).map(|amount| {
        let body = [
            br#"{"description": "x", "currency": "BRL", "when": "next_invoice", "amount": "#,
            &amount[..],
            b"}",
        ]
        .concat();
        let reply = Reply::to(app.request("POST", &tenant.path("/charges")).body(body));
        if reply.status == 201 {
            assert_eq!(
                reply.body["data"]["amount"].as_f64(),
                text(&amount).trim().trim_matches('"').parse().ok(),
                "{}",
                text(&amount)
            );
            let item = format!(
                "/pending-items/{}",
                tenant.get()["pending_items"][0].text("id")
            );
            app.delete(&tenant.path(&item)).expect(204);
        }
        status_of(&reply, &amount)
    });
    assert_mixed(statuses, &[201, 400, 422]);
}

#[test]
fn a_damaged_file_is_reported_on_or_refused() {
    let app = App::start();
    app.plan(json!({ "slug": "team" }));
    let file = "name,email,plan,document,paid_until,quantity,billing_cycle\nSão João,ana@example.com,team,012.345.678-90,25/01/2028,1,monthly\n";
    let (files, sheets) = ([file], [sheet_of(file)]);
    let workbooks = damaged(&sheets, 1).map(|sheet| workbook(&sheet));
    let archives = [workbook(sheets[0].as_bytes())];
    let statuses = damaged(&files, 1)
        .chain(workbooks)
        .chain(damaged(&archives, 1))
        .map(|bytes| {
            let request = app
                .request("POST", "/imports/tenants?dry_run=true")
                .body(bytes.clone());
            status_of(&Reply::to(request), &bytes)
        });
    assert_mixed(statuses, &[200, 422]);
}
