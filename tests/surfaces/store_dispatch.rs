//! A paid order reaches its store once, whatever happens on the way.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::time::Instant;

use super::marketplace::{connect, register};
use crate::support::*;

const SECRET: &str = "shared with the stores";
const SETTINGS: &[(&str, &str)] = &[
    ("PAYMENTS_EVENTS_SECRET", SECRET),
    ("DUNLIN_ALLOW_PRIVATE_TARGETS", "1"),
    ("DUNLIN_SIGNUP", "1"),
];

fn adopt(app: &App, account: &str, domain: Option<&str>) {
    let store =
        json!({ "account_id": account, "email": "shop@example.com", "store_domain": domain });
    app.post("/stores", store).expect(201);
    // It would begin at the real time, which has nothing to do with the simulator's.
    app.database.execute(&format!(
        "UPDATE resync_positions SET position = to_timestamp({}) WHERE account = '{account}'",
        stripe::START
    ));
}

fn event_of(account: &str, event_type: &str, object: Value) -> Value {
    merged(
        stripe::event(event_type, 0, object),
        json!({ "account": account }),
    )
}

fn session(order: &str, payment_status: &str) -> Value {
    json!({
        "id": format!("cs_{order}"), "mode": "payment", "payment_status": payment_status,
        "payment_intent": format!("pi_{order}"), "client_reference_id": order,
        "currency": "brl", "amount_total": 2990,
    })
}

fn paid(account: &str, order: &str) -> Value {
    event_of(
        account,
        "checkout.session.completed",
        session(order, "paid"),
    )
}

fn orders_at(store: &Receiver) -> Vec<String> {
    sorted(
        store
            .received()
            .iter()
            .map(|each| each.body.text("orderId").to_owned()),
    )
}

fn orders_of(app: &App, account: &str) -> Value {
    app.list(&format!("/stores/{account}/orders")).into()
}

#[test]
fn a_store_in_python_accepts_its_notice_but_not_one_that_another_seller_caused() {
    let mut python = Command::new("python3")
        .args(["tests/store.py", SECRET])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(python.stdout.take().unwrap())
        .lines()
        .map(Result::unwrap);
    let domain = lines.next().unwrap();
    let app = WithStripe::with(SETTINGS);

    let impostor = connect(&register(&app, "eve@example.com"), Some(&domain))
        .expect(200)
        .body;
    assert_ne!(impostor.text("storeSecret"), SECRET);
    app.deliver(&[&paid(impostor.text("accountId"), "stolen")]);
    app.drain_retries();
    app.list("/deliveries")[0].has(json!({ "status": "failed" }));
    app.delete(&format!("/stores/{}", impostor.text("accountId")))
        .expect(204);

    adopt(&app, "acct_honest", Some(&domain));
    connect(
        &register(&app, "eve@example.com"),
        Some(&format!("{domain}/")),
    )
    .expect(409);
    app.deliver(&[&paid("acct_honest", "pedido-ção")]);
    python.kill().unwrap();
    python.wait().unwrap();
    assert_eq!(Vec::from_iter(lines), ["pedido-ção paid"]);
}

#[test]
fn events_their_repeats_and_a_resync_release_an_order_once_in_any_order() {
    let (app, store) = (WithStripe::with(SETTINGS), Receiver::answering(200));
    adopt(&app, "acct_1", Some(&store.url));
    let orders = ["012", "021", "102", "120", "201", "210"];
    for order in orders {
        let events = app.stripe.act_as("acct_1", |account| {
            account.sell(order);
            std::mem::take(&mut account.outbox)
        });
        let events = Vec::from_iter(
            events
                .into_iter()
                .map(|event| merged(event, json!({ "account": "acct_1" }))),
        );
        for step in order.bytes().map(|digit| usize::from(digit - b'0')) {
            match events.get(step) {
                Some(event) => app.deliver(&[event, event, &stripe::twin(event)]),
                None => app.run_schedule("stripe-resync"),
            }
        }
    }
    let burst = paid("acct_1", "burst");
    at_once(0..8, |_| {
        stripe::send(&app, &stripe::twin(&burst)).expect(200)
    });
    app.drain();
    assert_eq!(orders_at(&store), [&orders[..], &["burst"]].concat());
    assert_eq!(
        store.received()[0].bytes,
        br#"{"orderId":"012","status":"paid"}"#
    );
}

#[test]
fn a_boleto_releases_nothing_until_it_is_paid() {
    let (app, store) = (App::with(SETTINGS), Receiver::answering(200));
    adopt(&app, "acct_1", Some(&store.url));
    let event = |ending: &str, order, status| {
        event_of(
            "acct_1",
            &format!("checkout.session.{ending}"),
            session(order, status),
        )
    };
    app.deliver(&[
        &event("completed", "1", "unpaid"),
        &event("completed", "2", "unpaid"),
        &event("async_payment_failed", "2", "unpaid"),
    ]);
    orders_of(&app, "acct_1")
        .has(json!([{ "status": "failed" }, { "reason": "It is not paid yet." }]));
    assert!(orders_at(&store).is_empty());
    app.deliver(&[
        &event("async_payment_succeeded", "1", "paid"),
        &event("completed", "1", "unpaid"),
    ]);
    assert_eq!(orders_at(&store), ["1"]);
}

#[test]
fn an_order_waits_for_its_store_its_domain_and_an_outage_to_end() {
    let (app, store) = (WithStripe::with(SETTINGS), Receiver::answering(302));
    app.deliver(&[&paid("acct_1", "1")]);
    adopt(&app, "acct_1", None);
    app.drain();
    orders_of(&app, "acct_1").has(json!([{ "reason": "The store has no domain." }]));

    app.put("/stores/acct_1", json!({ "store_domain": store.url }))
        .expect(200);
    app.drain_retries();
    let delivery = app.list("/deliveries").remove(0);
    assert_eq!(delivery["status"], "failed");
    assert_eq!(
        delivery["attempts"].as_array().unwrap().len(),
        store.received().len(),
        "no redirect is followed"
    );

    store.answer(200);
    app.database
        .execute("UPDATE delivery_attempts SET at = at - interval '1 day'");
    app.run_schedule("stripe-resync");
    orders_of(&app, "acct_1").has(json!([{ "reason": null, "delivery_status": "delivered" }]));
}

#[test]
fn a_payment_without_an_order_is_fetched_as_its_account_and_leaves_the_platforms_books_alone() {
    let (app, store) = (WithStripe::with(SETTINGS), Receiver::answering(200));
    let tenant = app.subscriber("aurora", json!({}));
    let (customer, payments) = (
        tenant.get()["gateway_customer_id"].clone(),
        tenant.payments(),
    );
    adopt(&app, "acct_1", Some(&store.url));
    adopt(&app, "acct_2", None);
    app.stripe.act_as("acct_1", |account| {
        account.add(
            "checkout.session",
            "cs",
            merged(session("7", "paid"), json!({ "status": "complete" })),
        )
    });
    let intent = |id: &str| {
        let object =
            json!({ "id": id, "customer": customer, "metadata": { "accountId": "acct_2" } });
        event_of("acct_1", "payment_intent.succeeded", object)
    };
    let ended = merged(app.at_stripe(&tenant), json!({ "status": "canceled" }));
    app.deliver(&[
        &intent("pi_7"),
        &intent("pi_8"),
        &event_of("acct_1", "customer.subscription.deleted", ended),
    ]);

    assert_eq!(orders_at(&store), ["7"]);
    orders_of(&app, "acct_1")[0].has(json!({ "reason": "The payment names no order id." }));
    assert_eq!(orders_of(&app, "acct_2"), json!([]));
    assert_eq!(
        (tenant.access().as_str(), tenant.payments()),
        ("full", payments)
    );
}

#[test]
fn a_revoked_account_stops_no_other() {
    let (app, store) = (WithStripe::with(SETTINGS), Receiver::answering(200));
    for account in ["acct_1", "acct_2", "acct_3"] {
        adopt(&app, account, Some(&format!("{}/{account}", store.url)));
        app.stripe.act_as(account, |seller| seller.sell(account));
    }
    app.stripe
        .act_as("acct_2", |seller| seller.is_revoked = true);
    app.run_schedule("stripe-resync");
    assert_eq!(orders_at(&store), ["acct_1", "acct_3"]);
    assert!(
        app.list("/stores")[1]
            .text("resync_error")
            .contains("disconnected")
    );

    app.deliver(&[
        &event_of("acct_2", "account.application.deauthorized", json!({})),
        &event_of(
            "acct_3",
            "account.updated",
            json!({ "charges_enabled": true }),
        ),
    ]);
    let stores = Value::from(app.list("/stores"));
    stores.has(json!([{ "charges_enabled": true }, { "connected": false }, { "connected": true }]));
    app.get("/api/v1/products/acct_2").expect(409);
}

/// Seconds until 180 healthy stores have ten orders each, while twenty others get as many.
fn seconds_to_serve(others: &Receiver) -> f64 {
    let (app, healthy) = (App::with(SETTINGS), Receiver::answering(200));
    app.post("/queues/deliveries/pause", json!({})).expect(200);
    for number in 0..200 {
        let receiver = if number % 10 == 0 { others } else { &healthy };
        adopt(
            &app,
            &format!("acct_{number}"),
            Some(&format!("{}/{number}", receiver.url)),
        );
    }
    for number in 0..2000 {
        stripe::send(
            &app,
            &paid(&format!("acct_{}", number % 200), &number.to_string()),
        )
        .expect(200);
    }
    until("all are dispatched", || {
        (app.get("/deliveries").body["meta"]["total"] == 2000).then_some(())
    });
    let start = Instant::now();
    app.post("/queues/deliveries/resume", json!({})).expect(200);
    until("the healthy stores are served", || {
        (healthy.count() == 1800).then_some(())
    });
    let seconds = start.elapsed().as_secs_f64();
    app.database.execute("DELETE FROM apalis.jobs");
    seconds
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_stores_that_hang() {
    let ratios = (0..3).map(|_| {
        seconds_to_serve(&Receiver::hanging()) / seconds_to_serve(&Receiver::answering(200))
    });
    println!(
        "20 of 200 stores hang, against none (target 2): {:.2}",
        median(ratios)
    );
}
