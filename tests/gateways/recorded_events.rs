//! Payloads that Stripe really sent to other projects.

use crate::support::stripe::{event, twin};
use crate::support::*;

fn recorded(name: &str) -> Value {
    let path = test_data().join(format!("gateways/stripe-events/{name}.json"));
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

/// Under a fresh id, since the files repeat theirs.
fn envelope(name: &str) -> Value {
    twin(&recorded(name))
}

fn wrapped(event_type: &str, second: i64, name: &str) -> Value {
    event(
        event_type,
        second,
        recorded(&format!("pay-recorded/{name}")),
    )
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs DUNLIN_TEST_DATA")]
fn every_recorded_envelope_ends_applied_or_ignored_with_and_without_its_customer() {
    let app = App::start();
    let mut events = Vec::new();
    for source in ["stripe-sync-engine", "stripe-ruby-mock", "dj-stripe"] {
        for file in test_data()
            .join("gateways/stripe-events")
            .join(source)
            .read_dir()
            .unwrap()
        {
            events.push(envelope(&format!(
                "{source}/{}",
                file.unwrap().path().file_stem().unwrap().display()
            )));
        }
    }
    app.deliver(&Vec::from_iter(&events));
    assert_eq!(
        app.database
            .rows("SELECT type, outcome FROM events WHERE status <> 'ignored'"),
        [] as [Value; 0]
    );
    for customer in [
        "cus_IhGfebO16cMIGN",
        "cus_J7Mkgr8mvbl1eK",
        "cus_JsuO3bmrj0QlAw",
        "cus_00000000000000",
    ] {
        app.adopt(customer);
    }
    let count = |status| {
        app.database
            .count(&format!("events WHERE status = '{status}'"))
    };
    assert_eq!((count("applied"), count("ignored")), (17, 19));
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs DUNLIN_TEST_DATA")]
fn events_of_2020_give_the_right_amounts_and_states() {
    let app = App::start();
    let tenant = app.adopt("cus_00000000000000");
    let deliver = |name| app.deliver(&[&envelope(&format!("stripe-ruby-mock/{name}"))]);
    deliver("customer.subscription.deleted");
    tenant.subscription().has(json!({ "status": "canceled", "amount": 15, "currency": "USD", "canceled_at": "2022-03-26T18:41:37Z" }));
    deliver("invoice.payment_failed");
    tenant.invoices()[0]
        .has(json!({ "status": "overdue", "kind": "one_off", "amount": 20, "amount_due": 20 }));
    deliver("invoice.paid");
    deliver("invoice.finalized");
    json!(tenant.invoices())
        .has(json!([{ "status": "paid", "number": "EE1DF78D-0001", "items": [{ "amount": 20 }] }]));
    json!(tenant.payments()).has(json!([
        { "status": "failed", "amount": 20 },
        { "status": "succeeded", "amount": 20, "gateway_payment_id": "pi_000000000000000000000000" },
    ]));

    let deliver = |name| app.deliver(&[&envelope(&format!("stripe-sync-engine/{name}"))]);
    let free = app.adopt("cus_JsuO3bmrj0QlAw");
    deliver("invoice.paid");
    free.invoices()[0]
        .has(json!({ "status": "paid", "amount": 0, "period_start": "2022-01-20T02:21:20Z" }));
    assert_eq!(free.payments().len(), 0);
    let refunded = app.adopt("cus_J7Mkgr8mvbl1eK");
    deliver("charge.refunded");
    json!(refunded.payments()).has(json!([{ "status": "refunded", "amount": 25, "refunded_amount": 25, "method": "credit_card" }]));
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs DUNLIN_TEST_DATA")]
fn objects_of_the_newer_api_versions_give_the_right_amounts_and_states() {
    let app = App::start();
    for (name, expected) in [
        (
            "active.seats",
            json!({ "status": "active", "quantity": 10, "amount": 250 }),
        ),
        ("trialing", json!({ "status": "trialing" })),
        ("incomplete", json!({ "status": "incomplete" })),
        ("pause_collection", json!({ "status": "active" })),
        (
            "cancel_at_period_end",
            json!({ "cancel_at_period_end": true, "current_period_end": "2025-12-10T18:28:12Z" }),
        ),
        (
            "after_plan_change",
            json!({ "interval": "year", "amount": 250 }),
        ),
    ] {
        let news = wrapped(
            "customer.subscription.updated",
            0,
            &format!("subscription.{name}"),
        );
        let tenant = app.adopt(news["data"]["object"].text("customer"));
        app.deliver(&[&news]);
        tenant.subscription().has(expected);
    }
    app.deliver(&[&wrapped("invoice.paid", 0, "invoice.paid.proration")]);
    app.list("/invoices")[0].has(json!({
        "kind": "change", "amount": 225, "subscription": { "plan_name": "Team" }, "items": [{ "amount": -25 }, { "amount": 250 }],
    }));

    let tenant = app.adopt("cus_UFHo2KvRlTvzR0");
    let mut refund = wrapped("charge.refunded", 9, "charge.succeeded.connect");
    refund["data"]["object"]["amount_refunded"] = json!(400);
    let link = event(
        "invoice_payment.paid",
        0,
        recorded("pay-recorded/invoice_payment.list")["data"][0].clone(),
    );
    app.deliver(&[
        &link,
        &refund,
        &wrapped("invoice.paid", 0, "invoice.paid.connect"),
    ]);
    json!(tenant.payments()).has(json!([{
        "amount": 10, "refunded_amount": 4, "method": "credit_card", "invoice": { "number": "O6OJNDPS-0001" },
        "gateway_payment_id": "pi_3TGnEsQK2ZHS99Rk1DIz66Nj", "gateway_response": { "charge_id": "ch_3TGnEsQK2ZHS99Rk1GtpXcp5" },
    }]));
}
