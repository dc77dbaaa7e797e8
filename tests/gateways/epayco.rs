//! ePayco: look-ups, polling, lost replies, and what it cannot do.

use crate::support::latam::statuses;
use crate::support::*;

#[test]
fn a_declined_card_is_402_and_leaves_nothing_running() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    assert_eq!(
        app.subscribe(&tenant, "epayco", json!({ "card_token": null }))
            .bad_fields(),
        ["card_token"]
    );
    let message = app
        .subscribe(&tenant, "epayco", json!({ "card_token": "declines" }))
        .refused(402, "PAYMENT_DECLINED");
    assert!(message.contains("Fondos insuficientes"));
    assert_eq!(
        (tenant.access(), app.owed(&tenant).len()),
        ("none".into(), 0)
    );
    app.subscribe(&tenant, "epayco", json!({}))
        .data()
        .has(json!({ "status": "active" }));
    Value::from(app.act(|world| world.epayco.subscriptions.clone())).has(
        json!([{ "status": "cancelled" }, { "status": "active", "doc_number": "52998224725" }]),
    );
}

#[test]
fn an_edited_notice_grants_nothing_and_does_not_shut_the_true_one_out() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    let order = json!({ "plan_id": app.plan_at(10_000), "card_token": "waits" });
    app.post(&tenant.path("/subscriptions"), order)
        .data()
        .has(json!({ "gateway": "epayco", "status": "incomplete" }));
    let edited = app.drop_webhooks().1[0].replace("state=3", "state=1");
    app.send_epayco("GET", &edited).expect(200);
    app.send_epayco("POST", &edited.replace("x_amount=100", "x_amount=1"))
        .refused(403, "INVALID_SIGNATURE");
    app.drain();
    assert_eq!(tenant.access(), "none");

    app.act(|world| {
        world
            .epayco
            .amend(json!({ "x_cod_transaction_state": "1" }))
    });
    app.settle();
    assert_eq!(tenant.access(), "full");
}

#[test]
fn a_small_payment_that_names_a_subscription_pays_no_invoice() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("epayco", json!({}));
    app.decline_card_of(&tenant);
    app.pass(33);
    for (reference, fields) in [
        ("1", json!({ "x_amount": "1" })),
        ("2", json!({ "x_amount": "100", "x_extra1": "invented" })),
    ] {
        app.act(|world| {
            world.epayco.amend(merged(
                json!({ "x_ref_payco": reference, "x_cod_transaction_state": "1" }),
                fields,
            ))
        });
    }
    app.settle();
    assert_eq!(
        (statuses(&tenant), tenant.all("subscriptions").len()),
        (vec!["paid".into(), "overdue".into()], 1)
    );
    tenant
        .on_invoice(1, "pay", json!({ "method": "bank_transfer" }))
        .data()
        .has(json!({ "status": "paid" }));
    app.pass(28);
    tenant
        .on_invoice(2, "void", json!({ "reason": "Goodwill" }))
        .expect(200);
    app.run_schedule("epayco-sync");
    assert_eq!(statuses(&tenant), ["paid", "paid", "void"]);
}

#[test]
fn polling_finds_a_pending_payment_that_went_through_and_a_cancellation() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    app.subscribe(&tenant, "epayco", json!({ "card_token": "waits" }))
        .expect(201);
    app.act(|world| {
        world
            .epayco
            .amend(json!({ "x_cod_transaction_state": "1" }));
        world.epayco.subscriptions[0]["status"] = "canceled".into();
    });
    app.drop_webhooks();
    app.run_schedule("epayco-sync");
    tenant
        .subscription()
        .has(json!({ "status": "active", "cancel_at_period_end": true }));
    app.pass(32);
    assert_eq!(tenant.access(), "none");
}

#[test]
fn a_lost_reply_to_the_first_charge_charges_once() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    app.fail_once("/plan/create", Fault::ActThenFail);
    app.fail_once("/charge/subscription", Fault::ActThenFail);
    app.subscribe(&tenant, "epayco", json!({}));
    app.drain_retries();
    app.settle();
    assert_eq!(
        app.act(|world| (
            world.epayco.subscriptions.len(),
            world.epayco.transactions.len()
        )),
        (1, 1)
    );
    tenant
        .subscription()
        .has(json!({ "status": "active", "plan": { "name": "At 10000" } }));
}

#[test]
fn what_it_cannot_do_says_what_to_do_instead_and_that_works() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("epayco", json!({}));
    let larger = json!({ "plan_id": app.plan_at(20_000) });
    let advice = |reply: Reply| {
        reply.expect(422).body["error"]["details"]["gateway"]
            .to_string()
            .to_lowercase()
    };
    assert!(advice(tenant.ask("change-plan", larger.clone())).contains("subscribe again"));
    assert!(advice(tenant.charge(10.0, "now")).contains("payment link"));
    tenant
        .ask("cancel", json!({ "reason": "Upgrading" }))
        .expect(200);
    assert!(advice(tenant.ask("resume", json!({}))).contains("subscribe again"));

    app.subscribe(&tenant, "epayco", larger).expect(201);
    app.pass(30);
    assert_eq!(tenant.totals(), [100.0]);
    app.pass(1);
    assert_eq!(
        (tenant.totals(), tenant.access()),
        (vec![100.0, 200.0], "full".into())
    );
}

#[test]
fn a_late_confirmation_leaves_what_staff_recorded_on_its_own_period() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("epayco", json!({}));
    tenant.invoices()[0].has(json!({ "items": [{ "description": "At 10000" }] }));
    app.pass_at_gateways(31);
    let lost = app.drop_webhooks().1;
    app.advance(31);
    app.decline_card_of(&tenant);
    app.pass(30);
    tenant
        .on_invoice(1, "pay", json!({ "method": "bank_transfer" }))
        .expect(200);
    app.send_epayco("POST", &lost[0]).expect(200);
    app.drain();
    assert_eq!(statuses(&tenant), ["paid"; 3]);
    assert!(
        tenant
            .payments()
            .iter()
            .all(|payment| payment["amount"] == 100.0)
    );
}

#[test]
fn a_trial_whose_charge_was_never_set_up_is_not_free_for_ever() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    let plan = app.plan(
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 10_000, "trial_days": 5 }] }),
    );
    app.fail_once("recurring/v1/subscription/create", Fault::ActThenFail);
    app.subscribe(&tenant, "epayco", json!({ "plan_id": plan }));
    app.drain_retries();
    assert_eq!(tenant.access(), "full");
    app.pass(13);
    assert_eq!(tenant.access(), "none");
}

#[test]
fn inactive_is_a_cancellation_only_after_the_first_payment() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    app.subscribe(&tenant, "epayco", json!({ "card_token": "waits" }))
        .expect(201);
    app.run_schedule("epayco-sync");
    app.act(|world| {
        world
            .epayco
            .amend(json!({ "x_cod_transaction_state": "1" }))
    });
    app.settle();
    tenant
        .subscription()
        .has(json!({ "status": "active", "cancel_at_period_end": false }));
    app.act(|world| world.epayco.subscriptions[0]["status"] = "inactive".into());
    app.run_schedule("epayco-sync");
    tenant
        .subscription()
        .has(json!({ "cancel_at_period_end": true }));
}

#[test]
fn an_owners_second_tenant_is_told_that_it_needs_an_address_of_its_own() {
    let app = WithGateways::start();
    let (_, owner) = app.subscriber("epayco", json!({}));
    let second = owner
        .post("/api/v1/me/tenants", json!({ "name": "Second" }))
        .data();
    let second = app.tenant_with_id(second.text("id"));
    let subscribe_as = |email: Option<&str>| {
        let profile = json!({ "document": "111.444.777-35", "email": email });
        app.put(&second.path("/billing-profile"), profile)
            .expect(200);
        app.subscribe(&second, "epayco", json!({}))
    };
    assert!(
        subscribe_as(None)
            .refused(422, "GATEWAY_REFUSED")
            .contains("billing profile")
    );
    subscribe_as(Some("second@example.com")).expect(201);
}

#[test]
fn staff_learn_by_name_of_a_renewal_that_was_never_confirmed() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("epayco", json!({}));
    app.put(&tenant.path(""), json!({ "name": "Aurora" }))
        .expect(200);
    app.pass_at_gateways(31);
    let lost = app.drop_webhooks().1;
    app.advance(31);
    assert_eq!(app.mail_to(ADMIN_EMAIL).len(), 0);
    app.advance(1);
    app.advance(3);
    let subjects = Vec::from_iter(
        app.mail_to(ADMIN_EMAIL)
            .into_iter()
            .map(|mail| mail.subject),
    );
    assert_eq!(subjects, ["No word of the renewal of Aurora"]);
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    console
        .get("/console")
        .says("Aurora: no word of its renewal");

    app.send_epayco("POST", &lost[0]).expect(200);
    app.drain();
    console.get("/console").says("Nothing needs attention.");
}

#[test]
fn a_renewal_is_found_by_its_invoice_number_or_else_is_shown_to_staff() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("epayco", json!({}));
    app.decline_card_of(&tenant);
    app.pass(33);
    let paid = |reference: &str, fields: Value| {
        let usual = json!({ "x_ref_payco": reference, "x_cod_transaction_state": "1", "x_extra1": "something else" });
        app.act(|world| world.epayco.amend(merged(usual, fields)));
        app.settle();
    };
    paid("1", json!({}));
    assert!(
        app.list("/events?status=failed")[0]
            .text("outcome")
            .contains("names no subscription")
    );
    paid("2", json!({ "x_id_factura": "subscription0-1834567" }));
    assert_eq!(statuses(&tenant), ["paid", "paid"]);
}

#[test]
fn a_transaction_that_has_only_a_response_code_counts_and_the_payers_address_is_passed_on() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    app.subscribe(
        &tenant,
        "epayco",
        json!({ "card_token": "waits", "ip_address": "203.0.113.7" }),
    )
    .expect(201);
    app.act(|world| {
        let transaction = world.epayco.transactions[0].as_object_mut().unwrap();
        transaction.remove("x_cod_transaction_state");
        transaction.insert("x_cod_respuesta".into(), "1".into());
    });
    app.run_schedule("epayco-sync");
    assert_eq!(tenant.access(), "full");
    assert_eq!(
        app.act(|world| world.epayco.subscriptions[0]["ip"].clone()),
        "203.0.113.7"
    );
}
