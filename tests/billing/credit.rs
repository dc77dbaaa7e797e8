//! Credit is never lost or made twice, whatever is refunded, voided or moved.

use crate::support::*;

fn refund(tenant: &Tenant, index: usize, fields: Value) -> Reply {
    tenant.on_invoice(
        index,
        "refund",
        merged(json!({ "reason": "Goodwill" }), fields),
    )
}

fn void(tenant: &Tenant, index: usize) {
    tenant
        .on_invoice(index, "void", json!({ "reason": "Goodwill" }))
        .expect(200);
}

#[test]
fn a_downgrade_and_a_refund_give_back_no_more_than_was_paid_in_either_order() {
    let app = App::in_april();
    let [first, second, late] = ["first", "second", "late"].map(|slug| app.payer(slug, 10_000));
    app.advance(15);
    refund(&first, 0, json!({})).expect(200);
    for tenant in [&first, &second, &late] {
        tenant.change_to(2000).expect(200);
    }
    assert_eq!(
        refund(&second, 0, json!({})).data()["refunded_amount"],
        100.0
    );
    // The second half of April, at 20, is still to pay.
    assert_eq!([first.waiting(), second.waiting()], [1000, 1000]);

    // Also once May has spent half of the credit.
    app.advance(15);
    refund(&late, 0, json!({})).expect(200);
    app.advance(31);
    assert_eq!((late.totals(), late.waiting()), (vec![100.0, 0.0, 50.0], 0));
    assert_eq!(second.totals(), [100.0, 30.0, 20.0]);
}

#[test]
fn a_refund_names_its_line_or_is_spread_over_them_all() {
    let app = App::start();
    app.set_clock("2028-03-01T12:00:00Z");
    let [named, spread] = ["named", "spread"].map(|slug| app.payer(slug, 10_000));
    for tenant in [&named, &spread] {
        tenant.charge(60.0, "next_invoice").expect(201);
    }
    app.advance(31);
    for tenant in [&named, &spread] {
        app.pay(&tenant.invoices()[1]).expect(200);
    }

    assert_eq!(
        refund(&named, 1, json!({ "line": 1, "amount": 61 })).bad_fields(),
        ["amount"]
    );
    assert_eq!(
        refund(&named, 1, json!({ "line": 2 })).bad_fields(),
        ["line"]
    );
    refund(&named, 1, json!({ "line": 1 }))
        .data()
        .has(json!({ "refunds": [{ "amount": 60, "line": 1 }] }));
    refund(&spread, 1, json!({ "amount": 60 })).expect(200);
    app.advance(15);
    assert_eq!(named.change_to(2000).data()["prorate_amount"], -40.0);
    // 37.50 of the refund was for April, which leaves 62.50. Half of that comes back.
    assert_eq!(spread.change_to(2000).data()["prorate_amount"], -21.25);
}

#[test]
fn no_line_waits_for_an_invoice_that_never_comes_and_one_that_waits_can_be_removed() {
    let app = App::start();
    let (ended, running) = (app.payer("ended", 10_000), app.payer("running", 10_000));
    ended
        .ask(
            "cancel",
            json!({ "reason": "Bye", "cancel_at_period_end": false }),
        )
        .expect(200);
    ended
        .charge(40.0, "next_invoice")
        .data()
        .has(json!({ "invoice": { "amount": 40, "status": "open" } }));
    let dollars = json!({ "description": "Sorry", "amount": -5, "currency": "USD" });
    assert_eq!(
        app.post(&running.path("/charges"), dollars).bad_fields(),
        ["currency"]
    );

    for amount in [40.0, 7.0] {
        running.charge(amount, "next_invoice").expect(201);
    }
    let item = running.path(&format!(
        "/pending-items/{}",
        running.get()["pending_items"][0].text("id")
    ));
    assert_eq!([(); 2].map(|()| app.delete(&item).status), [204, 404]);
    assert_eq!(running.waiting(), 700);
    Session::sign_in(&app, ADMIN_EMAIL).act(&running.console_page(), "Remove", &[]);
    app.advance(31);
    assert_eq!(running.totals(), [100.0, 100.0]);
}

#[test]
fn credit_follows_a_tenant_to_stripe_and_back_and_a_gateway_without_a_balance_says_so_first() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    app.subscribe(&tenant, "manual", json!({})).expect(201);
    tenant.charge(-35.0, "next_invoice").expect(201);
    let refusal = tenant
        .ask("payment-method", json!({ "gateway": "asaas" }))
        .refused(409, "CONFLICT");
    assert!(
        refusal.contains("35.00 BRL") && refusal.contains("leave_credit"),
        "{refusal}"
    );

    let pay_at = |gateway: &str| {
        tenant
            .ask("payment-method", json!({ "gateway": gateway }))
            .expect(200);
        app.pay_at_gateway(
            app.owed(&tenant)
                .iter()
                .rfind(|invoice| invoice["gateway"] == gateway)
                .unwrap(),
        );
    };
    let customer = || app.with_stripe.stripe.all("customer")[0]["id"].clone();
    let balance = || {
        let customer = customer();
        app.with_stripe
            .stripe
            .act(|account| account.balance_of(&customer))
    };
    pay_at("stripe");
    assert_eq!((tenant.waiting(), balance()), (0, -3500));
    pay_at("manual");
    app.pass(32);
    assert_eq!((tenant.waiting(), balance()), (-3500, 0));
    tenant
        .ask(
            "payment-method",
            json!({ "gateway": "asaas", "leave_credit": true }),
        )
        .expect(200);
}

#[test]
fn a_move_to_another_gateway_keeps_the_fee_on_the_invoice_that_it_replaces() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("manual", json!({}));
    tenant.charge(60.0, "next_invoice").expect(201);
    app.pass(31);
    tenant
        .ask(
            "payment-method",
            json!({ "gateway": "asaas", "method": "pix" }),
        )
        .expect(200);
    app.pay_at_gateway(
        app.owed(&tenant)
            .iter()
            .find(|invoice| invoice["gateway"] == "asaas")
            .unwrap(),
    );
    Value::from(app.owed(&tenant)).has(json!([{ "amount": 60, "gateway": "manual" }]));
}

#[test]
fn at_stripe_too_a_downgrade_and_a_refund_give_back_no_more_than_was_paid() {
    let app = WithStripe::start();
    let [first, second] = ["first", "second"]
        .map(|slug| app.subscriber(slug, json!({ "plan_id": app.plan_at(31_000) })));
    app.pass(10);
    refund(&first, 0, json!({})).expect(200);
    for tenant in [&first, &second] {
        tenant.change_to(3100).expect(200);
    }
    // 21 days of 310 have gone back as credit.
    assert_eq!(
        refund(&second, 0, json!({})).data()["refunded_amount"],
        310.0 - 210.0
    );
    app.pass(21);
    // Having paid nothing, the first owes those 21 days and the next month.
    assert_eq!(first.invoices().pop().unwrap()["amount_paid"], 21.0 + 31.0);
}

#[test]
fn the_back_offices_refund_sent_twice_does_not_reach_the_payment_before() {
    let app = App::start();
    let tenant = app.payer("aurora", 10_000);
    app.advance(31);
    app.pay(&tenant.invoices()[1]).expect(200);
    let path = format!("/api/v1{}", tenant.subscription_path("refund"));
    let statuses = [(); 2].map(|()| app.post(&path, json!({ "reason": "Asked for it" })).status);
    assert_eq!(statuses, [200, 409]);
    json!(tenant.invoices()).has(json!([{ "refunded_amount": 0 }, { "refunded_amount": 100 }]));
}

#[test]
fn at_stripe_unused_time_is_worth_what_was_paid_for_it_after_a_plan_edit_or_a_void() {
    let app = WithStripe::start();
    let [raised, flexible, voided] = ["raised", "flexible", "voided"]
        .map(|slug| app.subscriber(slug, json!({ "plan_id": app.plan_at(31_000) })));
    let balance = |tenant: &Tenant| {
        app.settle();
        let customer = tenant.get()["gateway_customer_id"].clone();
        app.stripe.act(|account| account.balance_of(&customer))
    };
    app.set_card(&voided, Card::Declines);
    app.pass(10);
    let (id, mode) = (
        app.at_stripe(&flexible)["id"].clone(),
        json!({ "billing_mode": { "type": "flexible" } }),
    );
    app.stripe
        .act(|account| account.set(id.as_str().unwrap(), mode));
    for tenant in [&raised, &flexible] {
        let prices = json!({ "prices": [{ "billing_cycle": "monthly", "price": 93_000 }] });
        app.put(
            &format!("/plans/{}", tenant.subscription()["plan"].text("id")),
            prices,
        )
        .expect(200);
    }
    app.settle();
    // 21 days of 310, and not of 930, less 21 days of 31.
    assert_eq!(raised.change_to(3100).data()["prorate_amount"], -189.0);
    assert_eq!(balance(&raised), -18_900);
    // In this mode Stripe itself credits what it billed.
    let corrections = || {
        app.database
            .count("operations WHERE command ->> 'type' = 'correct_credit'")
    };
    flexible.change_to(3100).expect(200);
    assert_eq!(corrections(), 1);

    app.pass(21);
    voided.change_to(3100).expect(200);
    void(&voided, 1);
    // Nothing was paid for February, so its 31 is owed and no credit is left.
    assert_eq!(balance(&voided), 3100);
}

#[test]
fn at_stripe_time_that_paid_for_an_upgrade_is_not_refunded_as_well() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({ "plan_id": app.plan_at(31_000) }));
    app.pass(10);
    tenant.change_to(62_000).expect(200);
    assert_eq!(
        refund(&tenant, 0, json!({})).data()["refunded_amount"],
        100.0
    );
}
