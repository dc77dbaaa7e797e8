//! Commands to Stripe where a subscription has add-ons or a schedule, or a bank or Stripe holds out.

use crate::support::*;

fn per_seat(app: &App, price: i64) -> String {
    app.plan(
        json!({ "prices": [{ "billing_cycle": "monthly", "price": price, "per_seat": true }] }),
    )
}

#[test]
fn seats_and_commands_are_those_of_the_plans_item_and_an_add_on_stays_as_it_is() {
    let app = WithStripe::start();
    let tenant = app.subscriber(
        "aurora",
        json!({ "plan_id": per_seat(&app, 1000), "quantity": 3 }),
    );
    app.pass(1);
    let subscription = app.at_stripe(&tenant);
    let plan = &subscription["items"]["data"][0];
    let price = merged(
        plan["price"].clone(),
        json!({ "id": "price_storage", "unit_amount": 10, "metadata": null, "lookup_key": null }),
    );
    let add_on = merged(
        plan.clone(),
        json!({ "id": "si_storage", "price": price, "quantity": 50 }),
    );
    let items = json!({ "items": { "data": [add_on, plan] } });
    app.stripe.act(|account| {
        account.change(
            subscription.text("id"),
            items,
            "customer.subscription.updated",
        )
    });
    app.settle();
    tenant
        .subscription()
        .has(json!({ "quantity": 3, "amount": 35 }));

    tenant
        .ask("change-plan", json!({ "plan_id": per_seat(&app, 2000) }))
        .data()
        .has(json!({ "quantity": 3, "amount": 65 }));
    app.at_stripe(&tenant)["items"]["data"]
        .has(json!([add_on, { "quantity": 3, "price": { "unit_amount": 2000 } }]));
}

#[test]
fn an_upgrade_that_the_payer_must_confirm_waits_for_that_or_expires() {
    let app = WithStripe::start();
    let [confirms, forgets] = ["confirms", "forgets"]
        .map(|slug| app.subscriber(slug, json!({ "plan_id": app.plan_at(1000) })));
    for tenant in [&confirms, &forgets] {
        app.set_card(tenant, Card::Asks);
        let waiting = tenant.change_to(9000).expect(202).data();
        waiting.has(json!({ "amount": 10, "operation": { "awaits_payment": true } }));
        assert_eq!(waiting["payment_url"], tenant.invoices()[1]["payment_url"]);
    }
    app.pay_latest(&confirms, Card::Works);
    app.pass(1);
    confirms
        .subscription()
        .has(json!({ "amount": 90, "plan": { "name": "At 9000" } }));
    forgets
        .subscription()
        .has(json!({ "amount": 10, "payment_url": null }));
    app.assert_no_drift();
}

#[test]
fn a_schedule_is_released_so_that_its_subscription_can_be_canceled() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    let subscription = app.at_stripe(&tenant);
    app.stripe.act(|account| {
        account.set(
            subscription.text("id"),
            json!({ "schedule": "sub_sched_1" }),
        )
    });
    tenant.ask("cancel", json!({ "reason": "Bye" })).expect(200);
    app.at_stripe(&tenant)
        .has(json!({ "schedule": null, "cancel_at_period_end": true }));
    assert_eq!(
        app.database
            .count("audit_log WHERE changes::text LIKE '%later phases are gone%'"),
        1
    );
}

#[test]
fn a_phone_that_is_too_long_for_stripe_is_left_out() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    app.put(
        &tenant.path("/billing-profile"),
        json!({ "phone": "+55 11 91234-5678, extension 12" }),
    )
    .expect(200);
    app.subscribe(&tenant, "stripe", json!({})).expect(201);
    assert_eq!(
        app.with_stripe.stripe.all("customer")[0]["phone"],
        Value::Null
    );
}

#[test]
fn a_stored_failure_holds_up_only_what_moves_money() {
    let app = WithStripe::impatient();
    let tenant = app.subscriber("aurora", json!({}));
    app.stripe.fail("POST /v1/refunds", Fault::FailForGood, 1);
    app.stripe
        .fail("POST /v1/subscriptions/", Fault::FailForGood, 1);
    tenant
        .on_invoice(0, "refund", json!({ "reason": "Outage" }))
        .expect(202);
    tenant.ask("cancel", json!({ "reason": "Bye" })).data();
    until("it is canceled", || {
        app.database.skip_backoff();
        (app.at_stripe(&tenant)["cancel_at_period_end"] == true).then_some(())
    });
    assert_eq!(app.stripe.all("refund").len(), 0);
    app.stripe.forget_keys();
    app.drain_retries();
    assert_eq!(app.stripe.all("refund").len(), 1);
}

#[test]
fn a_store_without_a_recent_order_is_read_once_a_day() {
    let app = WithStripe::start();
    let store = json!({ "account_id": "acct_quiet", "email": "shop@example.com" });
    app.post("/stores", store).expect(201);
    app.database
        .execute("UPDATE stores SET created_at = now() - interval '4 days'");
    let reads_of_a_resync = || {
        let before = app.stripe.requests("GET /v1/events").len();
        app.run_schedule("stripe-resync");
        app.stripe.requests("GET /v1/events").len() - before
    };
    assert_eq!([reads_of_a_resync(), reads_of_a_resync()], [2, 1]);
    app.database
        .execute("UPDATE stores SET resynced_at = now() - interval '25 hours'");
    assert_eq!(reads_of_a_resync(), 2);
}

#[test]
fn a_confirmed_upgrade_from_a_retired_plan_goes_on() {
    let app = WithStripe::start();
    let plan = app.plan_at(1000);
    let tenant = app.subscriber("aurora", json!({ "plan_id": plan }));
    app.post(&format!("/plans/{plan}/deactivate"), json!({}))
        .expect(200);
    app.settle();
    assert_eq!(app.at_stripe(&tenant)["cancel_at_period_end"], true);
    app.set_card(&tenant, Card::Asks);
    tenant.change_to(9000).expect(202);
    app.pay_latest(&tenant, Card::Works);
    assert_eq!(app.at_stripe(&tenant)["cancel_at_period_end"], false);
}
