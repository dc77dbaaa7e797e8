//! Saved methods, retries and upgrades, at the sandbox's own gateway.

use crate::support::database::Database;
use crate::support::*;

/// It has paid its first month on the invoice's page, and has a method for what comes next.
fn payer<'a>(app: &'a App, behavior: &str) -> Tenant<'a> {
    let tenant = app.billed_for("sandbox", json!({}));
    app.press_on(&tenant.latest_invoice(), "way=pay")
        .expect(303);
    app.adopt_method(&tenant, "sandbox", behavior);
    tenant
}

#[test]
fn the_sandboxs_page_declines_asks_and_pays() {
    let app = App::start();
    let tenant = app.billed_for("sandbox", json!({}));
    let invoice = tenant.latest_invoice();
    app.open(invoice.text("page_url"))
        .says("This is a sandbox.")
        .lacks("Contact us");
    app.open(&app.press_on(&invoice, "way=decline").location())
        .says("was declined");
    let challenge = app
        .press_on(&invoice, "way=needs_authentication&save=on")
        .location();
    app.open(&challenge)
        .says("confirm the payment with their bank");
    assert_eq!(tenant.access(), "none");
    app.open(&app.press(&challenge, "way=pay").location())
        .says("Paid on");
    // As from a second tab.
    app.press(&challenge, "way=pay").expect(303);
    app.press_on(&invoice, "way=pay").expect(303);
    assert_eq!((tenant.access(), tenant.balance()), ("full".into(), [0, 0]));
    app.advance(31);
    assert_eq!(tenant.attempts(), ["first succeeded"]);
}

#[test]
fn a_live_database_has_no_sandbox_gateway() {
    let app = App::launch("serve", Database::empty(), &[("DUNLIN_SANDBOX", "0")]);
    assert_eq!(
        app.create_tenant("other", json!({ "gateway": "sandbox" }))
            .reason(),
        "wrong_mode"
    );
    let tenant = app.tenant("aurora", json!({ "locale": "en" }));
    let method = json!({ "gateway": "sandbox", "gateway_method_id": "pay" });
    assert_eq!(
        app.post(&tenant.path("/payment-methods"), method).reason(),
        "wrong_mode"
    );
    let invoice = tenant.latest_invoice();
    app.open(&app.press_on(&invoice, "way=pay").location())
        .says("Contact us")
        .lacks("sandbox");
    tenant
        .latest_invoice()
        .has(json!({ "status": "open", "attempts": [] }));
}

#[test]
fn an_owner_saves_chooses_and_removes_methods_and_the_host_app_hears_of_each() {
    let (app, receiver) = (
        App::with(&[("DUNLIN_INTERNAL_HOSTS", "127.0.0.1")]),
        Receiver::answering(200),
    );
    let events = [
        "payment_method.saved",
        "payment_method.updated",
        "payment_method.removed",
    ];
    app.post(
        "/webhook-endpoints",
        json!({ "url": receiver.url, "events": events }),
    )
    .expect(201);
    let tenant = payer(&app, "pay");
    let owner = app.join(&tenant.email);
    let link = owner
        .post(
            &tenant.path("/payment-methods/setup"),
            json!({ "gateway": "sandbox", "return_url": "https://app.example/back" }),
        )
        .expect(201)
        .data();
    app.press(link.text("url"), "way=nonsense")
        .expect(422)
        .says("could not be saved");
    app.press(link.text("url"), "way=decline")
        .says("https://app.example/back");
    let methods = || owner.list(&tenant.path("/payment-methods"));
    json!(methods()).has(
        json!([{ "last4": "4242", "is_default": true }, { "last4": "9995", "is_default": false }]),
    );
    let second = tenant.path(&format!("/payment-methods/{}", methods()[1].text("id")));
    owner
        .put(&second, json!({ "is_default": true }))
        .expect(200);
    owner.delete(&second).expect(204);
    owner.delete(&second).expect(404);
    json!(methods()).has(json!([{ "last4": "4242", "is_default": true }]));
    app.drain();
    let count = |event: &str| {
        receiver
            .events()
            .iter()
            .filter(|heard| *heard == event)
            .count()
    };
    assert_eq!(events.map(count), [2, 3, 1]);
    app.database
        .execute("UPDATE method_setups SET expires_at = now()");
    app.open(link.text("url")).expect(404);
}

#[test]
fn a_new_retry_policy_also_reaches_an_invoice_that_has_failed() {
    let app = App::start();
    let tenant = payer(&app, "decline");
    app.get("/retry-policy")
        .data()
        .has(json!({ "days": [1, 3, 7, 14] }));
    for days in [
        json!([3, 1]),
        json!([0]),
        json!([61]),
        json!([1, 2, 3, 4, 5, 6, 7, 8, 9]),
    ] {
        assert_eq!(
            app.put("/retry-policy", json!({ "days": days }))
                .bad_fields(),
            ["days"]
        );
    }
    app.advance(31);
    Session::sign_in(&app, ADMIN_EMAIL).act(
        "/console/dunning",
        "Change the days",
        &[("days", "2; 5")],
    );
    app.advance(12);
    json!(tenant.latest_invoice()["attempts"]).has(json!([
        { "created_at": "2028-02-10T12:00:00Z" }, { "created_at": "2028-02-12T12:00:00Z" }, { "created_at": "2028-02-15T12:00:00Z" },
    ]));
    assert_eq!(tenant.latest_invoice()["next_attempt_at"], Value::Null);
}

#[test]
fn a_card_fails_no_more_often_than_the_networks_allow_also_on_request() {
    let app = App::start();
    let tenant = payer(&app, "decline");
    app.advance(31);
    for _ in 0..6 {
        tenant.on_invoice(1, "collect", json!({})).expect(402);
    }
    assert_eq!(
        tenant.on_invoice(1, "collect", json!({})).reason(),
        "too_many_attempts"
    );
    assert_eq!(
        tenant
            .notices()
            .iter()
            .filter(|kind| *kind == "payment_failed")
            .count(),
        1
    );
}

#[test]
fn requests_at_once_charge_once() {
    let app = App::start();
    let tenant = payer(&app, "decline");
    app.advance(31);
    app.put("/retry-policy", json!({ "days": [] })).expect(200);
    app.database
        .execute("UPDATE saved_methods SET gateway_method_id = 'pay'");
    let statuses = sorted(at_once(0..6, |_| {
        tenant.on_invoice(1, "collect", json!({})).status
    }));
    assert_eq!(
        (statuses, tenant.balance()),
        (vec![200, 409, 409, 409, 409, 409], [0, 0])
    );
}

#[test]
fn an_upgrade_is_charged_at_once_and_a_decline_leaves_the_old_plan() {
    let app = App::in_april();
    let tenant = payer(&app, "decline");
    app.advance(15);
    tenant.change_to(30_000).expect(402);
    assert_eq!(
        (
            cents(&tenant.subscription()["amount"]),
            tenant.invoices().len(),
            tenant.waiting()
        ),
        (10_000, 1, 0)
    );
    app.adopt_method(&tenant, "sandbox", "pay");
    tenant
        .change_to(30_000)
        .expect(200)
        .data()
        .has(json!({ "amount": 300, "prorate_amount": 100, "billed_now": true }));
    tenant
        .latest_invoice()
        .has(json!({ "status": "paid", "total": 100 }));
}

#[test]
fn an_upgrade_that_needs_the_payer_waits_for_their_page() {
    let app = App::in_april();
    let tenant = payer(&app, "needs_authentication");
    app.advance(15);
    let waiting = tenant.change_to(30_000).expect(202).data();
    waiting.has(json!({ "amount": 100, "operation": { "awaits_payment": true } }));
    app.open(waiting.text("payment_url"))
        .says("Change to At 30000");
    app.press(waiting.text("payment_url"), "way=decline")
        .says("was declined");
    app.press(waiting.text("payment_url"), "way=pay")
        .expect(303);
    assert_eq!(
        (
            cents(&tenant.subscription()["amount"]),
            tenant.totals(),
            tenant.balance()
        ),
        (30_000, vec![100.0, 100.0], [0, 0])
    );
}

#[test]
fn the_setting_or_a_plan_that_the_gateway_cannot_run_makes_dunlin_the_biller() {
    for (setting, price, billing) in [
        ("gateway", 10_000, "gateway"),
        ("gateway", 300, "dunlin"),
        ("dunlin", 10_000, "dunlin"),
    ] {
        let app = WithGateways::with(&[("DUNLIN_BILLING", setting)]);
        let tenant = app.tenant(
            "aurora",
            json!({ "plan_id": app.plan_at(price), "document": latam::CPF }),
        );
        tenant
            .subscription()
            .has(json!({ "gateway": "asaas", "billing": billing }));
        assert_eq!(
            app.create_tenant(
                "other",
                json!({ "gateway": "manual", "billing": "gateway" })
            )
            .bad_fields(),
            ["billing"]
        );
    }
}

#[test]
fn with_tax_on_dunlin_is_the_biller_unless_the_setting_says_that_the_gateway_taxes() {
    for (settings, billing) in [
        (&[][..], "dunlin"),
        (&[("DUNLIN_BILLING", "gateway")], "gateway"),
    ] {
        let app = WithGateways::with(settings);
        app.post(
            "/tax-rates",
            json!({ "name": "ISS", "percent": 5, "country": "BR" }),
        )
        .expect(201);
        let order = json!({ "plan_id": app.plan_at(10_000), "gateway": "stripe", "country": "BR" });
        app.tenant("aurora", order)
            .subscription()
            .has(json!({ "billing": billing }));
        let (buyer, _) = app.owner("boreal");
        let checkout =
            json!({ "plan_id": app.plan_at(5000), "success_url": "https://app.example.com/ok" });
        let opened = app.post(&buyer.path("/checkout"), checkout);
        assert_eq!(
            opened.status == 201,
            billing == "gateway",
            "{}",
            opened.body
        );
    }
}

#[test]
fn staff_save_a_method_and_charge_it_in_the_console() {
    let app = App::start();
    let tenant = payer(&app, "decline");
    app.advance(31);
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    let invoice = format!("/console/invoices/{}", tenant.latest_invoice().text("id"));
    console
        .get(&invoice)
        .says("First charge")
        .says("funds were not enough")
        .says("Feb 11, 2028");
    console
        .send(&console.form(&invoice, "Charge now"), &[])
        .says("funds were not enough");
    console
        .act(&tenant.console_page(), "Get a link for the payer", &[])
        .says("/payment-method/");
    console.act(
        &tenant.console_page(),
        "Adopt one",
        &[("gateway_method_id", "pay")],
    );
    app.drain();
    console
        .get("/console/reports?report=recovery")
        .says("A new method");
    console.act(&tenant.console_page(), "Make default", &[]);
    console.act(&tenant.console_page(), "Remove", &[]);
    json!(app.list(&tenant.path("/payment-methods")))
        .has(json!([{ "last4": "4242", "is_default": true }]));
}

#[test]
fn a_payer_who_moves_to_transfers_is_no_longer_charged() {
    let app = App::start();
    let tenant = payer(&app, "pay");
    tenant
        .ask("payment-method", json!({ "gateway": "manual" }))
        .expect(200);
    app.advance(31);
    tenant
        .latest_invoice()
        .has(json!({ "status": "open", "attempts": [] }));
}

#[test]
fn an_upgrade_passes_over_a_default_whose_last_charge_failed() {
    let app = App::start();
    let tenant = payer(&app, "pay");
    app.put(
        &app.adopt_method(&tenant, "sandbox", "decline"),
        json!({ "is_default": true }),
    )
    .expect(200);
    app.advance(31);
    assert_eq!(
        tenant.attempts(),
        ["first failed", "other_method succeeded"]
    );
    tenant.change_to(30_000).expect(200);
}

#[test]
fn subscribing_again_returns_the_unpaid_one_unless_the_terms_are_others() {
    let app = App::start();
    let tenant = app.billed_for("sandbox", json!({}));
    let subscribe = |plan_id: &Value| {
        app.post(
            &tenant.path("/subscriptions"),
            json!({ "plan_id": plan_id, "gateway": "sandbox" }),
        )
        .expect(201)
        .data()
    };
    let first = tenant.subscription();
    assert_eq!(subscribe(&first["plan"]["id"])["id"], first["id"]);
    subscribe(&app.plan_at(30_000).into()).has(json!({ "amount": 300, "status": "incomplete" }));
    json!(tenant.invoices()).has(json!([{ "status": "void" }, { "amount_due": 300 }]));
}

#[test]
fn a_payer_hears_a_week_before_a_trial_is_charged_and_again_before_it_expires() {
    let app = App::start();
    let tenant = app.billed_for("sandbox", json!({}));
    let plan_id = app.plan(
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 10_000, "trial_days": 14 }] }),
    );
    let trial = app
        .post(
            &tenant.path("/subscriptions"),
            json!({ "plan_id": plan_id, "gateway": "sandbox", "renews": false }),
        )
        .data();
    app.press(trial.text("payment_url"), "way=pay").expect(200);
    app.advance(6);
    let earlier = tenant.notices().len();
    app.advance(1);
    assert_eq!(tenant.notices()[earlier..], ["trial_ending"]);
    app.advance(35);
    assert_eq!(
        tenant.notices()[earlier..],
        ["trial_ending", "receipt", "expiring"]
    );
}

#[test]
fn a_long_move_of_the_clock_stops_at_each_dunning_step_between_the_retries() {
    let app = App::start();
    let tenant = payer(&app, "decline");
    app.advance(58);
    tenant.latest_invoice()["dunning"].has(json!([{ "at": "2028-02-20T03:00:00Z" }, { "at": "2028-02-24T03:00:00Z" }, { "at": "2028-03-03T03:00:00Z" }]));
}

#[test]
fn a_link_that_names_nothing_gets_a_page_that_says_so() {
    let app = App::start();
    for path in [
        "/pay/x",
        "/pay/x/pdf",
        "/pay/x/online",
        "/payment/x",
        "/payment/x/done",
        "/credit-notes/x",
    ] {
        app.open(path).expect(404).says("This link is not valid.");
    }
    app.press("/payment/x", "way=pay")
        .expect(404)
        .says("This link is not valid.");
}
