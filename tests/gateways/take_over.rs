//! Moving mirrored subscriptions to Dunlin's billing.

use crate::support::*;

/// It has paid its first month at its gateway, by a card that Dunlin can charge.
fn mirrored<'a>(app: &'a WithGateways, gateway: &str) -> Tenant<'a> {
    let (tenant, _) = app.subscriber(gateway, json!({}));
    if gateway == "stripe" {
        let (card, subscription) = (
            app.method_at(&tenant.id, gateway, "works"),
            tenant.subscription(),
        );
        app.stripe().act(|account| {
            account.set(
                subscription.text("gateway_subscription_id"),
                json!({ "default_payment_method": card }),
            )
        });
    }
    tenant
}

/// Who billed each period that stands, its first day, and how it stands.
fn periods(tenant: &Tenant) -> Vec<String> {
    let invoices = tenant
        .invoices()
        .into_iter()
        .filter(|invoice| invoice["status"] != "void");
    sorted(invoices.map(|invoice| {
        format!(
            "{} {} {}",
            &invoice.text("period_start")[5..10],
            invoice.text("gateway"),
            invoice.text("status")
        )
    }))
}

#[test]
fn dunlin_bills_the_next_period_with_the_same_card_and_the_gateway_stops() {
    for gateway in ["stripe", "asaas", "epayco"] {
        let app = WithGateways::start();
        let tenant = mirrored(&app, gateway);
        app.pass(10);
        let (id, mails) = (tenant.subscription()["id"].clone(), tenant.notices().len());
        tenant
            .ask("take-over?dry_run=true", json!({}))
            .data()
            .has(json!({ "billing": "gateway", "obstacle": null, "first_amount": 100 }));
        for _ in 0..2 {
            let reply = app
                .post_once(&tenant.subscription_path("take-over"), "same", &json!({}))
                .expect(200);
            reply.data().has(
                json!({ "id": id, "billing": "dunlin", "gateway": gateway, "status": "active" }),
            );
        }
        app.pass(22);
        app.pass(29);
        assert_eq!(
            periods(&tenant),
            [
                format!("01-10 {gateway} paid"),
                "02-10 manual paid".into(),
                "03-10 manual paid".into()
            ]
        );
        assert_eq!(
            (tenant.access(), &tenant.notices()[mails..]),
            ("full".into(), &["receipt".to_owned(), "receipt".into()][..])
        );
        assert_eq!(
            tenant.ask("take-over", json!({})).reason(),
            "cannot_take_over"
        );
        assert_eq!(app.drift_at(gateway), json!([]));
    }
}

#[test]
fn a_take_over_that_dies_after_telling_the_gateway_goes_on_and_bills_the_next_period_once() {
    for (gateway, request) in [
        ("stripe", "POST /v1/subscriptions/"),
        ("asaas", "PUT /v3/subscriptions"),
        ("epayco", "/subscription/cancel"),
    ] {
        let mut app = WithGateways::start();
        let tenant = mirrored(&app, gateway);
        let (path, id) = (tenant.subscription_path("take-over"), tenant.id);
        assert!(app.kill_during(request, |client| drop(client.request("POST", &path).send())));
        app.drain_retries();
        app.pass(32);
        assert_eq!(
            periods(&app.tenant_with_id(&id)),
            [format!("01-10 {gateway} paid"), "02-10 manual paid".into()]
        );
    }
}

#[test]
fn where_the_gateway_renews_just_before_dunlin_starts_a_period_later() {
    for gateway in ["stripe", "asaas"] {
        let app = WithGateways::start();
        let tenant = mirrored(&app, gateway);
        app.pass(30);
        // Its events are still on their way.
        app.pass_at_gateways(1);
        tenant.ask("take-over", json!({})).expect(200);
        app.advance(1);
        app.pass(30);
        assert_eq!(
            periods(&tenant),
            [
                format!("01-10 {gateway} paid"),
                format!("02-10 {gateway} paid"),
                "03-10 manual paid".into()
            ]
        );
    }
}

#[test]
fn asaas_loses_the_payment_that_it_made_ahead_and_keeps_the_overdue_one() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("asaas", json!({ "method": "pix" }));
    app.pass(35);
    let reply = tenant.ask("take-over", json!({})).expect(200).data();
    assert_eq!(reply["differences"].as_array().unwrap().len(), 2, "{reply}");
    json!(app.act(|world| world.asaas.all("payment"))).has(json!([
        { "status": "RECEIVED" }, { "status": "OVERDUE", "deleted": false }, { "dueDate": "2028-03-10", "deleted": true },
    ]));
    app.settle();
    app.pay_at_gateway(&app.owed(&tenant)[0]);
    app.pass(26);
    assert_eq!(
        periods(&tenant),
        ["01-10 asaas paid", "02-10 asaas paid", "03-10 manual open"]
    );
}

#[test]
fn the_command_moves_what_it_can_and_lists_the_rest_with_the_reason() {
    let app = WithGateways::start();
    let movable = mirrored(&app, "stripe");
    let [_, taxed] = ["cardless", "taxed"].map(|slug| {
        app.with_stripe
            .subscriber(slug, json!({ "gateway": "stripe" }))
    });
    let id = taxed
        .subscription()
        .text("gateway_subscription_id")
        .to_owned();
    app.stripe()
        .act(|account| account.set(&id, json!({ "automatic_tax": { "enabled": true } })));
    let printed = app
        .setup
        .run(&["take-over", "stripe", "--dry-run"])
        .unwrap();
    for line in [
        "cardless: It cannot move. It has no saved method",
        "taxed: It cannot move. The gateway works out its tax.",
        "Would take over 1 of 3",
    ] {
        assert!(printed.contains(line), "{printed}");
    }
    assert_eq!(
        app.database
            .count("operations WHERE command ->> 'type' = 'take_over'"),
        0
    );
    assert!(
        app.setup
            .run(&["take-over", "stripe"])
            .unwrap()
            .contains("Taking over 1 of 3")
    );
    app.settle();
    assert_eq!(movable.subscription()["billing"], "dunlin");
    assert!(
        app.setup
            .run(&["take-over", "stripe"])
            .unwrap()
            .contains("Taking over 0 of 2")
    );
}

#[test]
fn a_subscription_that_is_resumed_at_stripe_afterwards_is_stopped_there_again() {
    let app = WithGateways::start();
    let tenant = mirrored(&app, "stripe");
    let path = format!(
        "/v1/subscriptions/{}",
        tenant.subscription().text("gateway_subscription_id")
    );
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    let preview = console.act(&tenant.console_page(), "Preview a take-over", &[]);
    preview.says("Feb 10, 2028").says("visa •••• 4242");
    console
        .send(
            &preview
                .forms()
                .into_iter()
                .find(|form| form.label == "Take it over")
                .unwrap(),
            &[],
        )
        .expect(303);
    app.pass(1);
    app.stripe()
        .request("POST", &path, json!({ "cancel_at_period_end": "false" }));
    app.settle();
    app.pass(31);
    assert_eq!(periods(&tenant), ["01-10 stripe paid", "02-10 manual paid"]);
}

#[test]
fn a_payer_who_pays_by_hand_has_no_old_card_charged() {
    for gateway in ["stripe", "asaas"] {
        let app = WithGateways::start();
        let tenant = mirrored(&app, gateway);
        let id = tenant
            .subscription()
            .text("gateway_subscription_id")
            .to_owned();
        match gateway {
            "stripe" => {
                drop(app.stripe().act(|account| {
                    account.set(&id, json!({ "collection_method": "send_invoice" }))
                }))
            }
            _ => app.act(|world| world.asaas.find(&id)["billingType"] = "UNDEFINED".into()),
        }
        tenant.ask("take-over", json!({})).expect(200);
        app.pass(32);
        assert_eq!(
            periods(&tenant),
            [format!("01-10 {gateway} paid"), "02-10 manual open".into()]
        );
    }
}

#[test]
fn a_subscription_that_replaces_one_of_dunlins_waits_until_that_has_ended() {
    let app = WithGateways::start();
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": app.plan_at(10_000), "gateway": "manual", "document": latam::CPF }),
    );
    app.pay(&tenant.latest_invoice()).expect(200);
    let choice = json!({ "gateway": "epayco", "method": "credit_card", "card_token": "works" });
    tenant.ask("payment-method", choice).data();
    app.pass(15);
    let refused = tenant.ask("take-over", json!({})).expect(409);
    assert!(
        refused.body.to_string().contains("still bills"),
        "{}",
        refused.body
    );
    app.pass(20);
    tenant
        .ask("take-over", json!({}))
        .expect(200)
        .data()
        .has(json!({ "billing": "dunlin", "gateway": "epayco" }));
}
