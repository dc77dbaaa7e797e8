//! Paying Dunlin's own invoices, and saving methods, on the gateways' pages.

use crate::support::*;

fn complete_latest_page(app: &WithGateways) {
    let session = app.stripe().all("checkout.session").pop().unwrap();
    app.stripe()
        .act(|account| account.complete_page(session.text("id")))
        .unwrap();
}

#[test]
fn a_charge_that_needs_authentication_is_not_retried_and_its_mail_leads_to_a_page_that_pays() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "authentication_required");
    app.pass(31);
    let (mail, invoice) = (
        app.mail_to(&tenant.email).pop().unwrap(),
        tenant.latest_invoice(),
    );
    assert!(
        mail.kind == "authentication_required" && mail.text.contains(invoice.text("page_url")),
        "{mail:?}"
    );
    app.pass(4);
    let page = app.press_on(&invoice, "way=stripe").location();
    app.open(&page).says("/checkout/cs_");
    complete_latest_page(&app);
    // The payer is back before any event.
    assert_eq!(
        app.open(&format!("{page}/done")).location(),
        invoice.text("page_url")
    );
    assert_eq!(tenant.attempts(), ["first failed", "page succeeded"]);
    assert_eq!(app.stripe().all("payment_intent")[0]["status"], "canceled");
    app.settle();
    assert_eq!(
        (
            tenant.balance(),
            app.list(&tenant.path("/payment-methods")).len()
        ),
        ([0, 0], 1)
    );
}

#[test]
fn paying_withdraws_the_other_pages_and_money_that_still_arrives_is_credit() {
    let app = WithGateways::start();
    let tenant = app.billed_for("stripe", json!({}));
    let invoice = tenant.latest_invoice();
    app.open(invoice.text("page_url"))
        .says("Pay by card or bank")
        .says("Pay by Pix or boleto")
        .says("Pay with ePayco");
    app.press_on(&invoice, "way=stripe").expect(303);
    for _ in 0..2 {
        assert_eq!(
            app.press_on(&invoice, "way=codes").location(),
            invoice.text("page_url")
        );
    }
    app.open(invoice.text("page_url"))
        .says("br.gov.bcb.pix")
        .says("00190000090275928800021932978170187890000010000");
    app.save_method(&tenant, "stripe", "works");
    assert_eq!(
        tenant.attempts(),
        ["page canceled", "page canceled", "first succeeded"]
    );
    assert_eq!(app.stripe().all("checkout.session")[0]["status"], "expired");
    let boletos = app.act(|world| world.asaas.all("payment"));
    json!(boletos).has(json!([{ "deleted": true }]));

    app.act(|world| {
        world
            .asaas
            .pay_by(boletos[0].text("id"), "BOLETO", world.now)
    });
    app.settle();
    assert_eq!(tenant.balance(), [0, 10_000]);
    assert_eq!(tenant.notices().last().unwrap(), "overpayment");
    assert_eq!(app.mail_to(ADMIN_EMAIL).pop().unwrap().kind, "paid_twice");
}

#[test]
fn voiding_or_crediting_an_invoice_withdraws_its_pages() {
    for (action, body) in [
        ("void", json!({ "reason": "A mistake" })),
        (
            "credit-notes",
            json!({ "reason": "A mistake", "amount": 10 }),
        ),
    ] {
        let app = WithGateways::start();
        let tenant = app.billed_for("asaas", json!({}));
        app.press_on(&tenant.latest_invoice(), "way=codes")
            .expect(303);
        tenant.on_invoice(0, action, body).data();
        app.settle();
        json!(app.act(|world| world.asaas.all("payment"))).has(json!([{ "deleted": true }]));
    }
}

#[test]
fn subscribing_gives_access_once_the_page_is_paid_and_keeps_the_card_only_if_asked() {
    for (gateway, saves) in [
        ("stripe", true),
        ("asaas", true),
        ("asaas", false),
        ("epayco", false),
    ] {
        let app = WithGateways::start();
        let (tenant, owner) = app.owner("aurora");
        let order =
            json!({ "plan_id": app.plan_at(10_000), "gateway": gateway, "billing": "dunlin" });
        let subscription = owner
            .post(&tenant.path("/subscriptions"), order)
            .expect(201)
            .data();
        let invoice = tenant.latest_invoice();
        subscription.has(json!({ "status": "incomplete", "payment_url": invoice["page_url"] }));
        assert_eq!(tenant.access(), "none");
        let page = app
            .press_on(
                &invoice,
                &format!("way={gateway}{}", if saves { "&save=on" } else { "" }),
            )
            .location();
        app.open(&page).says(if gateway == "epayco" {
            "data-session=\"session0\""
        } else {
            "http-equiv=\"refresh\""
        });
        match gateway {
            "stripe" => complete_latest_page(&app),
            "asaas" => app.act(|world| {
                world.asaas.pay_by(
                    world.asaas.all("payment")[0].text("id"),
                    "CREDIT_CARD",
                    world.now,
                )
            }),
            _ => drop(app.act(|world| {
                world
                    .epayco
                    .collect(&world.epayco.sessions[0].clone(), "1", world.now)
            })),
        }
        app.settle();
        assert_eq!(tenant.access(), "full", "{gateway}");
        app.pass(31);
        assert_eq!(
            tenant.latest_invoice()["status"],
            if saves { "paid" } else { "open" },
            "{gateway}"
        );
    }
}

#[test]
fn a_trial_begins_once_a_method_is_saved_except_at_asaas() {
    for gateway in ["stripe", "epayco", "asaas"] {
        let app = WithGateways::start();
        let plan_id = app.plan(json!({ "prices": [{ "billing_cycle": "monthly", "price": 10_000, "trial_days": 14 }] }));
        let tenant = app.billed_for(gateway, json!({ "plan_id": plan_id }));
        app.pass(2);
        if let Some(url) = tenant.subscription()["payment_url"].as_str() {
            assert_eq!(tenant.access(), "none");
            if gateway == "stripe" {
                app.open(url).expect(303);
                complete_latest_page(&app);
            } else {
                app.open(url)
                    .says("data-epayco=\"card[number]\"")
                    .lacks("name=\"card");
                app.press(url, "way=works").expect(200);
            }
            app.settle();
        }
        let trial_ends_at = if gateway == "asaas" {
            "2028-01-24T12:00:00Z"
        } else {
            "2028-01-26T12:00:00Z"
        };
        tenant
            .subscription()
            .has(json!({ "status": "trialing", "trial_ends_at": trial_ends_at }));
        app.pass(14);
        assert_eq!(
            tenant.latest_invoice()["status"],
            if gateway == "asaas" { "open" } else { "paid" }
        );
    }
}

#[test]
fn a_payer_is_told_before_the_card_expires_and_the_link_saves_the_next() {
    let app = WithGateways::start();
    let tenant = app.billed_for("stripe", json!({}));
    let card = app.method_at(&tenant.id, "stripe", "works");
    app.stripe().act(|account| account.set(&card, json!({ "card": { "brand": "visa", "last4": "1111", "exp_month": 2, "exp_year": 2028 } })));
    app.adopt_method(&tenant, "stripe", &card);
    app.pass(19);
    assert!(!tenant.notices().contains(&"card_expiring".into()));
    app.pass(2);
    let mail = app.mail_to(&tenant.email).pop().unwrap();
    assert!(
        mail.text.contains("February 29, 2028") && mail.text.contains("visa •••• 1111"),
        "{}",
        mail.text
    );
    app.open(
        mail.text
            .lines()
            .find(|line| line.contains("/payment-method/"))
            .unwrap(),
    )
    .expect(303);
    complete_latest_page(&app);
    app.settle();
    json!(app.list(&tenant.path("/payment-methods")))
        .has(json!([{ "is_default": true, "expires": "2030-06-30" }, { "last4": "1111" }]));
}

#[test]
fn a_gateway_that_refuses_to_make_a_page_leaves_the_payer_a_message_and_the_other_ways() {
    let app = WithGateways::start();
    let invoice = app.billed_for("stripe", json!({})).latest_invoice();
    app.stripe()
        .fail("POST /v1/checkout/sessions", Fault::Refuse(400), 1);
    app.open(&app.press_on(&invoice, "way=stripe").location())
        .says("nothing was charged")
        .says("Pay by Pix");
}

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn a_payer_whose_card_fails_gets_from_the_mail_to_a_paid_invoice_and_access() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("stripe", "expired_card");
    app.pass(31);
    app.pass(26);
    assert_ne!(tenant.access(), "full");
    let mail = app
        .mail_to(&tenant.email)
        .into_iter()
        .rfind(|mail| mail.kind == "payment_failed")
        .unwrap();
    let browser = Browser::open("");
    let html = String::from_iter(url::form_urlencoded::byte_serialize(mail.html.as_bytes()))
        .replace('+', "%20");
    browser
        .visit(&format!("data:text/html,{html}"))
        .sees("The card has expired.")
        .press("Pay now");
    browser
        .sees("The last charge failed.")
        .run("document.querySelector('label').click()");
    browser
        .press("Pay by card or bank")
        .press("Pay at Stripe")
        .sees("Paid on");
    assert_eq!((tenant.access(), tenant.balance()), ("full".into(), [0, 0]));
    app.pass(3);
    assert_eq!(tenant.attempts(), ["first succeeded"]);
}

#[test]
fn a_slip_that_a_payer_only_asks_epayco_for_lifts_no_hold() {
    let app = WithGateways::start();
    let (tenant, _) = app.with_method("epayco", "declines");
    app.pass(31);
    app.pass(26);
    app.open(tenant.latest_invoice().text("page_url"))
        .lacks(" checked");
    app.press_on(&tenant.latest_invoice(), "way=epayco")
        .expect(303);
    app.act(|world| {
        world
            .epayco
            .collect(&world.epayco.sessions[0].clone(), "3", world.now)
    });
    app.settle();
    assert_eq!(tenant.access(), "restricted");
    app.act(|world| {
        world
            .epayco
            .amend(json!({ "x_cod_transaction_state": "1" }))
    });
    app.settle();
    assert_eq!(tenant.access(), "full");
}
