//! Charges whose answer is lost, and outages and kills on the way.

use super::collecting::INTENTS;
use crate::support::*;

#[test]
fn a_charge_whose_answer_is_lost_is_found_also_after_stripe_forgets_its_key() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "works");
    app.stripe().fail(INTENTS, Fault::ActThenGarble, 99);
    app.advance(31);
    app.drain();
    assert_eq!(tenant.attempts(), ["first pending"]);
    app.recover();
    app.stripe().forget_keys();
    app.with_stripe.drop_webhooks();
    app.drain_retries();
    assert_eq!(
        (tenant.attempts(), app.stripe().all("payment_intent").len()),
        (vec!["first succeeded".into()], 1)
    );
}

#[test]
fn after_a_500_no_new_key_is_used_and_the_event_pays_once() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "works");
    app.stripe().fail(INTENTS, Fault::ActThenFail, 1);
    app.pass(31);
    tenant.latest_invoice().has(json!({ "status": "paid" }));
    app.drain_retries();
    assert_eq!(
        (
            app.charges_of_methods().len(),
            tenant.payments().len(),
            tenant.balance()
        ),
        (1, 2, [0, 0])
    );
    assert_eq!(app.database.count("operations WHERE status = 'pending'"), 0);
}

#[test]
fn asaas_charges_once_whichever_answer_is_lost() {
    for request in ["POST /v3/payments", "/payWithCreditCard"] {
        let app = WithGateways::start();
        let (tenant, _) = app.with_method("asaas", "works");
        app.fail_once(request, Fault::ActThenFail);
        app.advance(31);
        app.drain_retries();
        assert_eq!(
            (
                tenant.attempts(),
                app.act(|world| world.asaas.all("payment").len())
            ),
            (vec!["first succeeded".into()], 1)
        );
        app.settle();
        assert_eq!(tenant.balance(), [0, 0]);
    }
}

#[test]
fn where_epayco_cannot_say_what_it_did_staff_are_told_and_a_late_confirmation_pays() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("epayco", "works");
    app.act(|world| world.epayco.is_list_empty = true);
    app.fail_once("/charge/create", Fault::ActThenFail);
    app.advance(31);
    app.drain_retries();
    let (_, confirmations) = app.drop_webhooks();
    app.pass(15);
    assert_eq!(
        (tenant.attempts(), tenant.access()),
        (vec!["first unknown".into()], "full".into())
    );
    assert_eq!(
        app.mail_to(ADMIN_EMAIL).pop().unwrap().kind,
        "attempt_unresolved"
    );
    Session::sign_in(&app, ADMIN_EMAIL)
        .get("/console")
        .says("a charge may have gone through");
    assert_eq!(
        app.join(&tenant.email)
            .post(
                &format!("/invoices/{}/collect", tenant.latest_invoice().text("id")),
                json!({})
            )
            .reason(),
        "attempt_unresolved"
    );
    app.send_epayco("POST", &confirmations[0]).expect(200);
    app.drain();
    assert_eq!(
        (tenant.attempts(), app.charges_of_methods().len()),
        (vec!["first succeeded".into()], 1)
    );
}

#[test]
fn an_unknown_charge_blocks_any_other_until_staff_say_that_it_was_not_made() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("epayco", "works");
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    app.fail_once("/charge/create", Fault::Refuse(504));
    app.advance(31);
    app.drain_retries();
    assert_eq!(
        tenant.on_invoice(1, "collect", json!({})).reason(),
        "attempt_unresolved"
    );
    let path = format!(
        "/attempts/{}/dismiss",
        tenant.latest_invoice()["attempts"][0].text("id")
    );
    app.post(&path, json!({})).expect(200);
    app.drain();
    assert_eq!(tenant.attempts(), ["first canceled", "first succeeded"]);
    assert_eq!(app.post(&path, json!({})).reason(), "attempt_not_unknown");

    app.fail_once("/charge/create", Fault::Refuse(504));
    std::thread::scope(|scope| {
        scope.spawn(|| tenant.change_to(30_000).expect(202));
        until("the upgrade is in doubt", || {
            app.database.skip_backoff();
            (app.database.count("attempts WHERE status = 'unknown'") == 1).then_some(())
        });
    });
    assert_eq!(tenant.change_to(30_000).reason(), "attempt_unresolved");
    console.act(&tenant.console_page(), "It was not charged", &[]);
    tenant.change_to(30_000).expect(200);
}

#[test]
fn while_epayco_is_down_a_charge_fails_for_certain_and_is_retried() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("epayco", "works");
    app.fail_once("/auth/login", Fault::Refuse(503));
    app.pass(31);
    assert_eq!(tenant.notices().last().unwrap(), "invoice");
    app.pass(1);
    assert_eq!(tenant.attempts(), ["first failed", "retry succeeded"]);
}

#[test]
fn a_process_that_dies_before_it_hears_of_its_charge_does_not_charge_again() {
    for (gateway, request) in [
        ("stripe", INTENTS),
        ("asaas", "/payWithCreditCard"),
        ("epayco", "/charge/create"),
    ] {
        let mut app = WithGateways::start();
        let id = app.with_method(gateway, "works").0.id;
        assert!(app.kill_during(request, |client| {
            drop(
                client
                    .request("POST", "/sandbox/clock")
                    .json(&json!({ "advance_days": 31 }))
                    .send(),
            )
        }));
        app.drain_retries();
        assert_eq!(
            (
                app.tenant_with_id(&id).attempts(),
                app.charges_of_methods().len()
            ),
            (vec!["first succeeded".into()], 1)
        );
    }
}

#[test]
fn a_planted_double_charge_is_caught_and_becomes_credit() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "works");
    app.pass(31);
    assert_eq!(app.double_charges(), []);
    app.stripe().request(
        "POST",
        "/v1/payment_intents",
        app.stripe().requests(INTENTS).remove(0),
    );
    assert_eq!(
        app.double_charges(),
        [("Invoice INV-2028-000002".into(), 10_000)]
    );
    app.with_stripe.drop_webhooks();
    app.drift_at("stripe")
        .has(json!([{ "object_type": "payment", "field": "exists" }]));
    app.run_schedule("stripe-resync");
    assert_eq!(tenant.balance(), [0, 10_000]);
    assert_eq!(app.mail_to(ADMIN_EMAIL).pop().unwrap().kind, "paid_twice");
}

#[test]
fn a_card_that_is_removed_while_its_gateway_is_down_is_not_charged_afterwards() {
    for gateway in ["stripe", "asaas"] {
        let app = WithGateways::start();
        let (tenant, _) = app.with_method(gateway, "works");
        app.stripe().fail(INTENTS, Fault::Refuse(503), 99);
        (0..9).for_each(|_| app.fail_once("/payWithCreditCard", Fault::Refuse(503)));
        app.advance(31);
        let card = app.list(&tenant.path("/payment-methods")).remove(0);
        app.delete(&tenant.path(&format!("/payment-methods/{}", card.text("id"))))
            .expect(204);
        app.recover();
        app.drain_retries();
        app.settle();
        assert_eq!(
            (tenant.attempts(), app.charges_of_methods()),
            (vec!["first canceled".into()], vec![])
        );
        assert_eq!(tenant.notices().last().unwrap(), "invoice");
    }
}
