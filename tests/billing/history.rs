//! A change loads only what is open, yet old invoices still take refunds and late events.

use crate::support::*;

fn back_office_totals(app: &App) -> Value {
    app.database
        .rows("SELECT collected, refunded, last_paid_at FROM summaries")
        .remove(0)
}

#[test]
fn an_invoice_from_long_ago_is_refunded_and_the_totals_still_cover_every_payment() {
    let app = App::in_april();
    let tenant = app.payer("aurora", 10_000);
    for month in 1..5 {
        app.advance(31);
        app.pay(&tenant.invoices()[month]).expect(200);
    }
    let refund = |body| tenant.on_invoice(1, "refund", merged(json!({ "reason": "Outage" }), body));
    refund(json!({ "amount": 30 })).expect(200);
    assert_eq!(refund(json!({})).data()["refunded_amount"], 100.0);
    assert_eq!(refund(json!({})).reason(), "nothing_to_refund");
    back_office_totals(&app).has(json!({ "collected": 50_000, "refunded": 10_000, "last_paid_at": "2028-08-03T12:00:00+00:00" }));
    assert_eq!(tenant.waiting(), 0);
}

#[test]
fn a_late_event_finds_its_old_invoice_by_the_invoices_id_or_by_its_payments() {
    let app = App::start();
    let tenant = app.adopt("cus_a");
    let month = |number: u32| {
        let start = stripe::START + i64::from(number) * stripe::MONTH;
        json!({ "start": start, "end": start + stripe::MONTH })
    };
    let paid = |number| {
        let line = json!({ "description": "2 seats", "amount": 5000, "quantity": 2, "period": month(number) });
        let fields =
            json!({ "lines": { "data": [line] }, "payment_intent": format!("pi_{number}_cus_a") });
        stripe::event(
            "invoice.paid",
            number.into(),
            stripe::invoice("cus_a", number, "paid", fields),
        )
    };
    let period =
        json!({ "current_period_start": month(4)["start"], "current_period_end": month(4)["end"] });
    let subscription = merged(stripe::subscription("cus_a", "active", 2), period);
    app.deliver(&[&stripe::event(
        "customer.subscription.created",
        0,
        subscription,
    )]);
    app.deliver(&[&paid(0), &paid(1), &paid(2), &paid(3), &paid(4)]);

    app.deliver(&[
        &stripe::event(
            "invoice.finalized",
            0,
            stripe::invoice("cus_a", 0, "open", json!({})),
        ),
        &stripe::twin(&paid(0)),
        &stripe::event(
            "charge.refunded",
            9,
            stripe::refunded_charge("cus_a", 1, 2000),
        ),
    ]);
    let statuses = Vec::from_iter(
        tenant
            .invoices()
            .iter()
            .map(|invoice| invoice["status"].clone()),
    );
    assert_eq!(statuses, ["paid", "refunded", "paid", "paid", "paid"]);
    assert_eq!(tenant.payments().len(), 5);
    back_office_totals(&app).has(json!({ "collected": 25_000, "refunded": 2000 }));
}

#[test]
fn an_old_invoice_at_stripe_is_not_refunded_for_time_that_a_change_of_cycle_credited() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({ "plan_id": app.plan_at(31_000) }));
    app.pass(10);
    let yearly = app.plan(json!({ "prices": [{ "billing_cycle": "yearly", "price": 500_000 }] }));
    tenant
        .ask(
            "change-plan",
            json!({ "plan_id": yearly, "billing_cycle": "yearly" }),
        )
        .expect(200);
    app.pass(2 * 366);
    let refunded = tenant.on_invoice(0, "refund", json!({ "reason": "Goodwill" }));
    assert_eq!(refunded.data()["refunded_amount"], 100.0);
}

#[test]
fn a_subscription_whose_latest_payment_is_undone_has_still_started() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("asaas", json!({ "method": "boleto" }));
    app.pass(95);
    let id = app.owed(&tenant)[0].text("gateway_invoice_id").to_owned();
    let never_started = || {
        app.database
            .count("subscription_history WHERE status = 'incomplete'")
    };
    let before = never_started();
    for (status, event) in [
        ("RECEIVED_IN_CASH", "PAYMENT_RECEIVED"),
        ("OVERDUE", "PAYMENT_RECEIVED_IN_CASH_UNDONE"),
    ] {
        app.act(|world| {
            world
                .asaas
                .change(&id, json!({ "status": status }), event, world.now)
        });
        app.settle();
    }
    assert_eq!(never_started(), before);
    assert!(back_office_totals(&app)["last_paid_at"].is_string());
}
