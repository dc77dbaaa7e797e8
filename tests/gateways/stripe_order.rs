//! One customer's events, in any order and with repeats, always end in the same books.

use rand::prelude::*;
use rand::rngs::StdRng;

use crate::support::stripe::{
    self, START, event, intent, invoice, link, refunded_charge, subscription, twin,
};
use crate::support::*;

const SEEDS: u64 = 30;

/// Four invoices: paid in the newer shape and refunded; failed twice and then paid in the older
/// shape; voided; and one that has failed and is still owed.
fn story(customer: &str) -> Vec<Value> {
    let state = |second, status, quantity| {
        event(
            "customer.subscription.updated",
            second,
            subscription(customer, status, quantity),
        )
    };
    let billed = |event_type, second, number, status, extra| {
        event(event_type, second, invoice(customer, number, status, extra))
    };
    let older = |attempt: i64| json!({ "payment_intent": format!("pi_2_{customer}"), "attempt_count": attempt });
    let declined = |second, message| {
        let fields = json!({ "invoice": format!("in_2_{customer}"), "last_payment_error": { "message": message } });
        event(
            "payment_intent.payment_failed",
            second,
            intent(customer, 2, fields),
        )
    };
    let mut more_seats = state(500, "past_due", 4);
    more_seats["data"]["previous_attributes"] = json!({ "quantity": 3 });
    let ending = merged(
        subscription(customer, "active", 2),
        json!({ "cancel_at_period_end": true, "canceled_at": START + 300 }),
    );
    vec![
        event(
            "customer.subscription.created",
            0,
            subscription(customer, "trialing", 2),
        ),
        state(10, "active", 2),
        billed("invoice.finalized", 10, 1, "open", json!({})),
        billed("invoice.paid", 10, 1, "paid", json!({})),
        event(
            "payment_intent.succeeded",
            10,
            intent(customer, 1, json!({})),
        ),
        event("invoice_payment.paid", 11, link(customer, 1)),
        event("charge.refunded", 50, refunded_charge(customer, 1, 1000)),
        event("charge.refunded", 60, refunded_charge(customer, 1, 3000)),
        billed("invoice.finalized", 100, 2, "open", older(0)),
        billed("invoice.payment_failed", 110, 2, "open", older(1)),
        declined(110, "Declined."),
        billed("invoice.payment_failed", 150, 2, "open", older(2)),
        declined(150, "No funds."),
        event(
            "payment_intent.succeeded",
            200,
            intent(
                customer,
                2,
                json!({ "invoice": format!("in_2_{customer}") }),
            ),
        ),
        billed("invoice.paid", 200, 2, "paid", older(3)),
        event("customer.subscription.updated", 300, ending),
        billed("invoice.finalized", 400, 3, "open", json!({})),
        billed(
            "invoice.marked_uncollectible",
            410,
            3,
            "uncollectible",
            json!({}),
        ),
        billed("invoice.voided", 420, 3, "void", json!({})),
        billed("invoice.payment_failed", 500, 4, "open", json!({})),
        state(500, "past_due", 3),
        more_seats,
    ]
}

fn shuffled(customer: &str, seed: u64) -> Vec<Value> {
    let (mut events, mut random) = (story(customer), StdRng::seed_from_u64(seed));
    if seed > 0 {
        for _ in 0..8 {
            let repeat = events.choose(&mut random).unwrap();
            events.push(if random.random() {
                twin(repeat)
            } else {
                repeat.clone()
            });
        }
        events.shuffle(&mut random);
    }
    events
}

/// All that the API shows, less Dunlin's own ids, and the states in the subscription's history.
fn books(app: &App, tenant: &Tenant, customer: &str) -> Vec<String> {
    fn without_ids(value: &mut Value) {
        match value {
            Value::Object(fields) => {
                fields.retain(|name, _| {
                    ![
                        "id",
                        "tenant_id",
                        "subscription_id",
                        "invoice_id",
                        "payment_id",
                        "page_url",
                        "payment_url",
                    ]
                    .contains(&name.as_str())
                });
                fields.values_mut().for_each(without_ids);
            }
            Value::Array(items) => items.iter_mut().for_each(without_ids),
            _ => {}
        }
    }
    let history = app.database.rows(&format!(
        "SELECT DISTINCT at, history.status, amount FROM subscription_history AS history
         JOIN subscriptions ON subscriptions.id = subscription_id WHERE tenant_id = '{}'",
        tenant.id,
    ));
    let rows = [
        tenant.all("subscriptions"),
        tenant.invoices(),
        tenant.payments(),
        vec![tenant.entitlements()],
        history,
    ];
    sorted(rows.into_iter().flatten().map(|mut row| {
        without_ids(&mut row);
        row.to_string().replace(customer, "cus")
    }))
}

#[test]
fn any_order_of_events_ends_in_the_same_books_with_no_notice_twice() {
    let app = App::start();
    let plan_id = app.plan(json!({}));
    let customers: Vec<String> = (0..SEEDS).map(|seed| format!("cus_{seed}x")).collect();
    let adopt = |customer: &String| {
        app.tenant(
            customer,
            json!({ "plan_id": plan_id, "gateway_customer_id": customer }),
        )
    };
    let tenants: Vec<Tenant> = customers.iter().map(adopt).collect();
    let orders: Vec<Vec<Value>> = customers
        .iter()
        .zip(0..)
        .map(|(customer, seed)| shuffled(customer, seed))
        .collect();

    // Most get one event at a time, exactly in their order. The last few get theirs all at once.
    let (in_turn, in_a_burst) = orders.split_at(orders.len() - 4);
    for turn in 0..orders[1].len() {
        at_once(
            in_turn.iter().filter_map(|events| events.get(turn)),
            |event| stripe::send(&app, event).expect(200),
        );
        app.drain();
    }
    for events in in_a_burst {
        at_once(events, |event| stripe::send(&app, event).expect(200));
    }
    app.drain();

    tenants[0].subscription().has(json!({ "status": "past_due", "quantity": 4, "cancel_at_period_end": false, "canceled_at": null }));
    json!(tenants[0].invoices()).has(json!([
        { "status": "refunded", "amount_paid": 50, "refunded_amount": 30 },
        { "status": "paid", "amount_paid": 50 },
        { "status": "void", "amount_paid": 0 },
        { "status": "overdue", "amount_due": 50 },
    ]));
    assert_eq!(tenants[0].payments().len(), 5);
    let expected = books(&app, &tenants[0], &customers[0]);
    for (seed, (tenant, customer)) in tenants.iter().zip(&customers).enumerate() {
        assert_eq!(books(&app, tenant, customer), expected, "seed {seed}");
        let subjects: Vec<String> = app
            .mail_to(&tenant.email)
            .into_iter()
            .map(|mail| mail.subject)
            .collect();
        for subject in &subjects {
            let attempts = if subject == "Falha no pagamento da fatura ABC-2" {
                2
            } else {
                1
            };
            assert!(
                subjects.iter().filter(|other| *other == subject).count() <= attempts,
                "seed {seed}: {subjects:?}"
            );
        }
        assert_eq!(
            subjects
                .iter()
                .filter(|subject| subject.starts_with("Recibo"))
                .count(),
            2,
            "seed {seed}"
        );
    }
    assert_eq!(app.database.count("events WHERE status <> 'applied'"), 0);
}
