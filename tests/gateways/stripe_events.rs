use crate::support::stripe::{
    self, START, event, intent, invoice, link, refunded_charge, subscription, twin,
};
use crate::support::*;

pub fn updated(second: i64, object: Value) -> Value {
    event("customer.subscription.updated", second, object)
}

pub fn failed(second: i64, attempt: i64) -> Value {
    event(
        "invoice.payment_failed",
        second,
        invoice("cus_a", 1, "open", json!({ "attempt_count": attempt })),
    )
}

pub fn subscribed(app: &App) -> Tenant<'_> {
    let tenant = app.adopt("cus_a");
    app.deliver(&[&updated(0, subscription("cus_a", "active", 2))]);
    tenant
}

#[test]
fn stripes_events_drive_the_same_loop() {
    let app = App::start();
    let tenant = subscribed(&app);
    app.deliver(&[&event(
        "invoice.finalized",
        0,
        invoice("cus_a", 1, "open", json!({})),
    )]);
    let open = &tenant.invoices()[0];
    open.has(json!({ "status": "open", "number": "ABC-1", "stripe_invoice_id": "in_1_cus_a", "due_date": null }));
    assert!(
        app.pay(open)
            .refused(409, "CONFLICT")
            .contains("STRIPE_SECRET_KEY")
    );

    app.deliver(&[
        &failed(60, 1),
        &updated(60, subscription("cus_a", "past_due", 2)),
    ]);
    assert_eq!(tenant.invoices()[0]["status"], "overdue");
    for (days, access) in [(14, "full"), (1, "restricted"), (15, "none")] {
        app.advance(days);
        assert_eq!(tenant.access(), access);
    }
    app.deliver(&[&event(
        "invoice.paid",
        30 * 86_400,
        invoice("cus_a", 1, "paid", json!({})),
    )]);
    assert_eq!(tenant.access(), "full");
    assert_eq!(
        tenant.notices(),
        [
            "invoice",
            "payment_failed",
            "reminder",
            "warning",
            "restricted",
            "suspended",
            "receipt",
            "restored"
        ]
    );
    assert!(
        app.mail_to(&tenant.email)[3]
            .text
            .contains(tenant.invoices().last().unwrap().text("page_url"))
    );
    app.advance(40);
    assert_eq!(
        tenant.invoices().len(),
        1,
        "Dunlin billed a mirrored subscription itself"
    );
}

#[test]
fn a_failure_that_stripe_reports_now_is_dated_by_the_sandboxs_clock() {
    let app = App::start();
    let tenant = subscribed(&app);
    app.deliver(&[&merged(
        failed(0, 1),
        json!({ "created": chrono::Utc::now().timestamp() }),
    )]);
    app.advance(3);
    assert_eq!(tenant.notices(), ["payment_failed", "reminder"]);
}

#[test]
fn an_older_snapshot_changes_no_state_but_adds_its_history() {
    let app = App::start();
    let tenant = app.adopt("cus_a");
    let short = json!({ "id": "sub_cus_a", "customer": "cus_a", "status": "active" });
    app.deliver(&[
        &updated(105, short.clone()),
        &updated(100, subscription("cus_a", "incomplete", 2)),
    ]);
    let expected = json!({ "status": "active", "quantity": 2, "current_period_start": "2028-01-10T12:00:00Z" });
    tenant.subscription().has(expected.clone());
    let history = app
        .database
        .rows("SELECT status FROM subscription_history ORDER BY at");
    assert_eq!(
        json!(history),
        json!([{ "status": "incomplete" }, { "status": "active" }])
    );

    app.deliver(&[&updated(
        110,
        merged(short, json!({ "status": "a_status_of_the_future" })),
    )]);
    tenant.subscription().has(expected);
}

#[test]
fn a_tie_goes_by_rank_and_then_by_what_came_before() {
    let app = App::start();
    let after = |mut event: Value, previous| {
        event["data"]["previous_attributes"] = previous;
        event
    };
    for order in [[0, 1, 2], [2, 1, 0], [2, 0, 1], [1, 2, 0]] {
        let customer = format!("cus_{}{}", order[0], order[1]);
        let tenant = app.adopt(&customer);
        let seats = |quantity: i64| {
            let event = after(
                updated(5, subscription(&customer, "active", quantity)),
                json!({ "quantity": quantity - 1 }),
            );
            // Against the order of their ids.
            merged(
                event,
                json!({ "id": format!("evt_{}_{customer}", 9 - quantity) }),
            )
        };
        let chain = [seats(2), seats(3), seats(4)];
        app.deliver(&order.map(|index| &chain[index]));
        assert_eq!(tenant.subscription()["quantity"], 4, "{order:?}");
        app.deliver(&[
            &updated(9, subscription(&customer, "canceled", 4)),
            &updated(9, subscription(&customer, "active", 4)),
        ]);
        assert_eq!(
            (
                tenant.subscription().text("status"),
                tenant.access().as_str()
            ),
            ("canceled", "none")
        );
    }
}

#[test]
fn two_deliveries_that_create_one_subscription_at_the_same_instant_make_one_row() {
    let app = App::start();
    let tenant = app.adopt("cus_a");
    let created = event(
        "customer.subscription.created",
        0,
        subscription("cus_a", "active", 1),
    );
    at_once(
        [
            created.clone(),
            created.clone(),
            twin(&created),
            twin(&created),
        ],
        |event| stripe::send(&app, &event).expect(200),
    );
    app.drain();
    assert_eq!(tenant.all("subscriptions").len(), 1);
    json!(app.list("/events")).has(json!(vec![
        json!({ "status": "applied", "attempts": 1 });
        3
    ]));
}

#[test]
fn one_failed_payment_is_one_mail_and_one_failure_however_it_is_announced() {
    let app = App::with(&[("DUNLIN_MAX_PAYMENT_FAILURES", "2")]);
    let tenant = subscribed(&app);
    let declined = json!({ "invoice": "in_1_cus_a", "amount_received": 0, "last_payment_error": { "message": "Card declined." } });
    let first = failed(10, 1);
    app.deliver(&[
        &event(
            "payment_intent.payment_failed",
            10,
            intent("cus_a", 1, declined),
        ),
        &first,
        &first,
        &twin(&first),
    ]);
    json!(tenant.payments()).has(json!([{ "status": "failed", "amount": 50, "failure_reason": "Card declined.", "method": "credit_card" }]));
    assert_eq!(
        (tenant.notices(), tenant.access().as_str()),
        (vec!["payment_failed".to_owned()], "full")
    );

    app.deliver(&[&failed(20, 2)]);
    tenant
        .entitlements()
        .has(json!({ "access": "none", "holds": [{ "kind": "payment_failures" }] }));
    app.deliver(&[&event(
        "invoice.voided",
        30,
        invoice("cus_a", 1, "void", json!({})),
    )]);
    assert_eq!(
        tenant.notices(),
        [
            "payment_failed",
            "payment_failed",
            "suspended",
            "void",
            "restored"
        ]
    );
}

#[test]
fn an_invoice_that_arrives_before_its_subscription_is_linked_when_that_comes() {
    let app = App::start();
    let tenant = app.adopt("cus_a");
    app.deliver(&[&event(
        "invoice.paid",
        5,
        invoice("cus_a", 1, "paid", json!({})),
    )]);
    tenant.invoices()[0].has(json!({ "status": "paid", "subscription": null }));
    app.deliver(&[&updated(0, subscription("cus_a", "active", 2))]);
    assert_eq!(
        tenant.invoices()[0]["subscription"]["id"],
        tenant.subscription()["id"]
    );
}

#[test]
fn the_newer_api_shapes_give_the_same_result_as_the_older() {
    let app = App::start();
    let (old, new) = (subscribed(&app), app.adopt("cus_b"));
    let mut moved = subscription("cus_b", "active", 2);
    for field in ["current_period_start", "current_period_end"] {
        moved["items"]["data"][0][field] = moved.as_object_mut().unwrap().remove(field).unwrap();
    }
    let parent = json!({ "subscription": null, "parent": { "subscription_details": { "subscription": "sub_cus_b" } } });
    app.deliver(&[
        &event("invoice.paid", 1, invoice("cus_a", 1, "paid", json!({}))),
        &updated(0, moved),
        &event("invoice.paid", 1, invoice("cus_b", 1, "paid", parent)),
    ]);
    for tenant in [old, new] {
        let period = json!({ "current_period_start": "2028-01-10T12:00:00Z", "current_period_end": "2028-02-10T11:59:59Z" });
        tenant.subscription().has(period);
        tenant.invoices()[0].has(json!({ "subscription": { "id": tenant.subscription()["id"] }, "period_end": "2028-02-10T11:59:59Z" }));
    }
}

#[test]
fn a_short_invoice_paid_alone_records_a_payment_in_its_currencys_units() {
    let app = App::start();
    for (currency, amount) in [
        ("jpy", "5000"),
        ("brl", "50.0"),
        ("kwd", "5.0"),
        ("isk", "50"),
    ] {
        let customer = format!("cus_{currency}");
        let tenant = app.adopt(&customer);
        let object = json!({
            "id": format!("in_{currency}"), "customer": customer, "subscription": "sub_1",
            "amount_paid": 5000, "currency": currency, "status": "paid",
        });
        app.deliver(&[&json!({ "id": format!("evt_{currency}"), "object": "event", "type": "invoice.paid", "data": { "object": object } })]);
        let amount: Value = amount.parse().unwrap();
        tenant.invoices()[0].has(
            json!({ "status": "paid", "amount": amount, "currency": currency.to_uppercase() }),
        );
        json!(tenant.payments())
            .has(json!([{ "status": "succeeded", "amount": amount, "gateway": "stripe" }]));
    }
}

#[test]
fn an_intent_is_no_money_until_it_is_linked_and_then_it_is_the_invoices_payment() {
    let app = App::start();
    let tenant = subscribed(&app);
    app.deliver(&[&event(
        "payment_intent.succeeded",
        1,
        intent("cus_a", 1, json!({})),
    )]);
    assert_eq!(tenant.payments().len(), 0);
    app.deliver(&[&event(
        "invoice.paid",
        1,
        invoice("cus_a", 1, "paid", json!({})),
    )]);
    let before = tenant.payments();
    app.deliver(&[&event("invoice_payment.paid", 1, link("cus_a", 1))]);
    let linked = json!({ "id": before[0]["id"], "amount": 50, "gateway_payment_id": "pi_1_cus_a", "method": "credit_card" });
    json!(tenant.payments()).has(json!([linked]));

    let refunds = [2000, 5000]
        .map(|total| event("charge.refunded", total, refunded_charge("cus_a", 1, total)));
    app.deliver(&[&refunds[0]]);
    tenant.invoices()[0].has(json!({ "status": "refunded", "refunded_amount": 20 }));
    app.deliver(&[&refunds[1], &twin(&refunds[0])]);
    json!(tenant.payments()).has(json!([{ "status": "refunded", "refunded_amount": 50 }]));
    assert_eq!(tenant.notices(), ["receipt", "refund", "refund"]);
}

#[test]
fn a_second_subscription_at_stripe_is_stored_and_flagged() {
    let app = App::start();
    let tenant = subscribed(&app);
    let second = merged(
        subscription("cus_a", "active", 9),
        json!({ "id": "sub_second", "created": START + 50 }),
    );
    app.deliver(&[&updated(50, second)]);
    json!(tenant.all("subscriptions")).has(json!([{ "is_extra": false }, { "is_extra": true }]));
    app.deliver(&[&event(
        "customer.subscription.deleted",
        60,
        subscription("cus_a", "canceled", 2),
    )]);
    tenant
        .subscription()
        .has(json!({ "stripe_subscription_id": "sub_second", "is_extra": false }));
}
