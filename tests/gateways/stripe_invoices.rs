//! Dunlin follows all that happens to an invoice at Stripe.

use super::stripe_events::subscribed;
use crate::support::stripe::{event, invoice};
use crate::support::*;

fn latest_at_stripe(tenant: &Tenant) -> String {
    tenant
        .invoices()
        .pop()
        .unwrap()
        .text("stripe_invoice_id")
        .to_owned()
}

#[test]
fn a_credit_note_lowers_what_is_chased() {
    let app = WithStripe::start();
    let tenant = app.subscriber(
        "aurora",
        json!({ "plan_id": app.plan_at(8000), "locale": "en" }),
    );
    app.set_card(&tenant, Card::Declines);
    app.pass(31);
    let id = latest_at_stripe(&tenant);
    app.stripe.act(|account| account.credit_note(&id, 3000, 0));
    app.settle();
    tenant.invoices()[1]
        .has(json!({ "amount": 80, "amount_due": 50, "credited_before_payment": 30 }));
    json!(tenant.all("credit-notes"))
        .has(json!([{ "gateway": "stripe", "amount": 30, "applied": 30, "reason": "A mistake" }]));
    assert_eq!(
        app.trial_balance("as_of=2100-01-01")["revenue BRL"],
        -13_000
    );
    assert_eq!(
        tenant
            .on_invoice(1, "credit-notes", json!({ "reason": "Again" }))
            .reason(),
        "invoice_of_gateway"
    );
    app.pass(3);
    assert!(
        app.mail_to(&tenant.email)
            .pop()
            .unwrap()
            .text
            .contains("Amount due: R$ 50.00")
    );
    app.assert_no_drift();
}

#[test]
fn a_credit_note_on_a_paid_invoice_shows_without_counting_its_refund_twice() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({ "plan_id": app.plan_at(8000) }));
    let id = latest_at_stripe(&tenant);
    app.stripe
        .act(|account| account.credit_note(&id, 3000, 1000));
    app.settle();
    tenant.invoices()[0].has(json!({ "refunded_amount": 10, "credited_after_payment": 20 }));
    json!(tenant.all("credit-notes"))
        .has(json!([{ "amount": 30, "applied": 0, "credited": 20, "refunded": 10 }]));
    let balances = app.trial_balance("as_of=2100-01-01");
    assert_eq!(
        ["revenue BRL", "gateway_credit BRL"].map(|name| balances[name]),
        [-5000, -2000]
    );
    assert_eq!(
        tenant
            .on_invoice(0, "refund", json!({ "reason": "The rest" }))
            .data()["refunded_amount"],
        60.0
    );
}

#[test]
fn a_credit_note_is_kept_once_whatever_comes_first_and_stays_void() {
    let app = App::start();
    let tenant = subscribed(&app);
    let invoice = stripe::invoice("cus_a", 1, "open", json!({}));
    let note = |kind: &str, status: &str| {
        let note = json!({ "id": "cn_1", "number": "A-1-CN-01", "customer": "cus_a", "invoice": invoice["id"], "currency": "brl", "amount": 1000, "type": "pre_payment", "status": status });
        stripe::event(kind, 1, note)
    };
    app.deliver(&[
        &note("credit_note.voided", "void"),
        &note("credit_note.created", "issued"),
        &stripe::event("invoice.finalized", 0, invoice.clone()),
    ]);
    let notes = tenant.all("credit-notes");
    json!(notes).has(
        json!([{ "number": "A-1-CN-01", "applied": 10, "invoice_id": tenant.invoices()[0]["id"] }]),
    );
    assert!(notes[0]["voided_at"].is_string() && tenant.invoices()[0]["status"] == "open");
}

#[test]
fn an_invoices_parts_make_its_total() {
    let app = App::start();
    let tenant = subscribed(&app);
    let amounts =
        |amounts: &[i64]| Vec::from_iter(amounts.iter().map(|amount| json!({ "amount": amount })));
    let tax = |amount: i64, behavior: &str| json!([{ "amount": amount, "tax_behavior": behavior }]);
    for (number, fields, parts) in [
        (
            1,
            json!({ "subtotal": 28_000, "total_discount_amounts": amounts(&[2000, 2800]), "total": 25_200 }),
            [300, 48, 0, 0, 252],
        ),
        (
            2,
            json!({ "subtotal": 9000, "total_discount_amounts": amounts(&[1000]), "total_taxes": tax(1800, "exclusive"), "total": 10_800 }),
            [100, 10, 18, 0, 108],
        ),
        (
            3,
            json!({ "subtotal": 12_000, "total_discount_amounts": [], "total_taxes": tax(2000, "inclusive"), "total": 12_000 }),
            [120, 0, 20, 20, 120],
        ),
    ] {
        let fields = merged(json!({ "amount_due": fields["total"] }), fields);
        app.deliver(&[&event(
            "invoice.finalized",
            0,
            invoice("cus_a", number, "open", fields),
        )]);
        let names = ["subtotal", "discount", "tax", "included_tax", "amount"];
        tenant
            .invoices()
            .pop()
            .unwrap()
            .has(Value::from_iter(names.into_iter().zip(parts)));
    }
    app.open(tenant.invoices()[2].text("page_url"))
        .says("Impostos incluídos")
        .lacks(">Impostos<");
}

#[test]
fn a_first_debit_that_fails_after_its_subscription_started_is_billed_again_in_any_order() {
    for is_reversed in [false, true] {
        let app = WithStripe::start();
        let tenant = app.tenant("aurora", json!({ "plan_id": app.plan_at(8000) }));
        let (id, subscription) = (latest_at_stripe(&tenant), app.at_stripe(&tenant));
        app.stripe.act(|account| {
            account.advance(1);
            account.pay_with(Card::Slow, &id);
            account.change(
                subscription.text("id"),
                json!({ "status": "active" }),
                "customer.subscription.updated",
            );
            account.advance(4);
            account.change(&id, json!({}), "invoice.payment_failed");
            account.void(&id).unwrap();
        });
        let mut events = app.drop_webhooks();
        if is_reversed {
            events.reverse();
        }
        app.deliver(&Vec::from_iter(events.iter().chain(&events)));
        app.advance(5);
        assert_eq!(tenant.totals(), [80.0, 80.0]);
        assert!(tenant.notices().contains(&"debit_failed".into()));
        assert_eq!(
            Vec::from_iter(app.mail_to(ADMIN_EMAIL).into_iter().map(|mail| mail.kind)),
            ["billed_again"]
        );
        app.pay_latest(&tenant, Card::Declines);
        app.pass(16);
        assert_eq!(tenant.access(), "restricted");
    }
}

#[test]
fn staff_hear_once_of_an_invoice_that_cannot_be_finalized_and_see_it_until_it_is() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    let fields = json!({
        "customer": tenant.get()["gateway_customer_id"], "currency": "brl",
        "last_finalization_error": { "message": "The customer's location is not recognized." },
    });
    let draft = app.stripe.act(|account| {
        let draft = account.draft(fields, Vec::new());
        (0..2).for_each(|_| account.emit("invoice.finalization_failed", &draft));
        draft
    });
    app.settle();
    let mails = app.mail_to(ADMIN_EMAIL);
    assert!(
        mails.len() == 1 && mails[0].text.contains("location is not recognized"),
        "{mails:?}"
    );
    app.reconcile(false)["differences"].has(json!([{ "field": "finalization_error" }]));
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    console
        .get("/console")
        .says("aurora: an invoice cannot be issued");

    app.stripe
        .act(|account| account.finalize(draft.text("id")))
        .unwrap();
    app.settle();
    console.get("/console").lacks("cannot be issued");
    app.assert_no_drift();
}

#[test]
fn a_payer_is_never_given_a_link_that_may_have_expired() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    app.set_card(&tenant, Card::Declines);
    app.pass(31);
    let (id, owed) = (latest_at_stripe(&tenant), tenant.invoices().remove(1));
    assert!(owed.text("payment_url").contains("stripe.example"));
    app.advance(30);
    app.stripe.act(|account| {
        account.set(
            &id,
            json!({ "hosted_invoice_url": "https://stripe.example/fresh" }),
        )
    });

    let page = owed.text("page_url");
    assert!(
        app.mail_to(&tenant.email)
            .iter()
            .all(|mail| !mail.text.contains("stripe.example"))
    );
    assert_eq!(tenant.invoices()[1]["payment_url"], page);
    app.open(page)
        .says(&format!("{page}/online"))
        .lacks("stripe.example");
    let asked = || app.stripe.requests(&format!("GET /v1/invoices/{id}")).len();
    let before = asked();
    for _ in 0..2 {
        assert_eq!(
            app.open(&format!("{page}/online")).location(),
            "https://stripe.example/fresh"
        );
    }
    assert_eq!(asked(), before + 1);
}

#[test]
fn a_charge_that_is_invoiced_now_is_taxed_like_the_subscription() {
    let app = WithStripe::start();
    for (slug, at_stripe, sent) in [
        (
            "automatic",
            json!({ "automatic_tax": { "enabled": true } }),
            json!({ "automatic_tax": { "enabled": "true" } }),
        ),
        (
            "fixed",
            json!({ "default_tax_rates": [{ "id": "txr_1" }] }),
            json!({ "default_tax_rates": ["txr_1"] }),
        ),
    ] {
        let tenant = app.subscriber(slug, json!({}));
        let subscription = app.at_stripe(&tenant);
        app.stripe
            .act(|account| account.set(subscription.text("id"), at_stripe));
        tenant.charge(50.0, "now").expect(201);
        app.stripe
            .requests("POST /v1/invoices")
            .into_iter()
            .rfind(|form| form["customer"].is_string())
            .unwrap()
            .has(sent);
    }
}

#[test]
fn an_import_does_not_bill_again_a_first_debit_that_failed_before_it() {
    let app = WithStripe::start();
    let customer = app.stripe.request(
        "POST",
        "/v1/customers",
        json!({ "email": "ana@example.com" }),
    );
    let price = json!({ "currency": "brl", "unit_amount": 8000, "recurring": { "interval": "month", "interval_count": 1 } });
    let price = app
        .stripe
        .act(|account| account.add("price", "price", price));
    let order = json!({ "customer": customer["id"], "items": [{ "price": price["id"] }], "payment_behavior": "default_incomplete" });
    let subscription = app.stripe.request("POST", "/v1/subscriptions", order);
    app.stripe.act(|account| {
        account.set(subscription.text("id"), json!({ "status": "active" }));
        account.set(
            subscription.text("latest_invoice"),
            json!({ "attempt_count": 1 }),
        );
        account.void(subscription.text("latest_invoice")).unwrap();
    });
    app.drop_webhooks();
    app.setup.run(&["import", "stripe"]).unwrap();
    app.settle();
    app.list("/invoices")[0].has(json!({ "status": "void" }));
    assert_eq!(app.stripe.all("invoice").len(), 1);
}
