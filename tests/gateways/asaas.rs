//! Asaas: commands, lost replies, the sync and the import.

use crate::support::latam::{CPF, statuses};
use crate::support::*;

fn pix() -> Value {
    json!({ "method": "pix" })
}

/// The value of each payment that Asaas has and has not deleted.
fn values(app: &WithGateways) -> Vec<f64> {
    let payments = app.act(|world| world.asaas.all("payment"));
    payments
        .iter()
        .filter(|payment| payment["deleted"] == false)
        .map(|payment| payment["value"].as_f64().unwrap())
        .collect()
}

#[test]
fn a_pix_payment_that_sends_only_received_is_paid_and_the_next_is_no_debt_until_its_week() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    let made = app.subscribe(&tenant, "asaas", pix()).data();
    made.has(json!({ "status": "incomplete", "method": "pix", "pix_expires_at": "2029-01-11T02:59:59Z" }));
    assert!(
        made.text("pix_text").starts_with("000201")
            && made.text("payment_url").contains("asaas.example")
    );
    app.pay_at_gateway(&tenant.invoices()[0]);
    Value::from(tenant.payments())
        .has(json!([{ "status": "succeeded", "method": "pix", "amount": 100 }]));

    app.pass(23);
    assert_eq!((values(&app).len(), app.owed(&tenant).len()), (3, 0));
    assert_eq!(tenant.notices(), ["invoice", "receipt"]);
    app.pass(1);
    assert_eq!(statuses(&tenant), ["paid", "open"]);
    assert_eq!(tenant.notices(), ["invoice", "receipt", "invoice"]);
}

#[test]
fn one_that_is_never_paid_lapses_without_dunning_and_a_trial_is_dunned() {
    let app = WithGateways::start();
    let (unpaid, on_trial) = (app.owner("ana").0, app.owner("bia").0);
    let plan = app.plan(
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 10_000, "trial_days": 14 }] }),
    );
    app.subscribe(&unpaid, "asaas", pix()).expect(201);
    app.subscribe(
        &on_trial,
        "asaas",
        merged(pix(), json!({ "plan_id": plan })),
    )
    .data()
    .has(json!({ "status": "trialing" }));
    app.pass(8);
    unpaid
        .subscription()
        .has(json!({ "status": "incomplete_expired" }));
    assert_eq!(
        (
            unpaid.notices(),
            app.owed(&unpaid).len(),
            values(&app).len()
        ),
        (vec!["invoice".into(), "void".into()], 0, 2)
    );
    app.pass(10);
    on_trial.subscription().has(json!({ "status": "past_due" }));
    assert_eq!(on_trial.notices(), ["invoice", "trial_ending", "reminder"]);
}

#[test]
fn an_upgrade_bills_the_difference_once_and_changes_the_payments_that_are_not_yet_due() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("asaas", json!({}));
    app.pass(15);
    let (small, large) = (
        json!({ "plan_id": app.plan_at(5000) }),
        json!({ "plan_id": app.plan_at(41_000) }),
    );
    // R$ 310 more, for 15 days and 15 hours of 31 days.
    tenant
        .ask("change-plan/preview", large.clone())
        .data()
        .has(json!({ "prorate_amount": 156.25 }));
    tenant
        .ask("change-plan", large.clone())
        .data()
        .has(json!({ "prorate_amount": 156.25, "amount": 410 }));
    for change in [small, large] {
        tenant
            .ask("change-plan", change)
            .data()
            .has(json!({ "prorate_amount": 0 }));
    }
    app.settle();
    assert_eq!(values(&app), [100.0, 410.0, 156.25]);
    Value::from(app.owed(&tenant)).has(json!([{ "kind": "change", "amount": 156.25 }]));

    let discount = tenant.subscription_path("discount");
    assert_eq!(
        app.put(&discount, json!({ "percent": 10, "periods": 2 }))
            .bad_fields(),
        ["periods"]
    );
    app.put(&discount, json!({ "percent": 10 })).expect(200);
    app.settle();
    tenant.subscription().has(
        json!({ "amount": 410, "discount": { "percent": 10 }, "plan": { "name": "At 41000" } }),
    );
    assert_eq!(values(&app)[1], 369.0);

    app.fail_once("PUT /v3/subscriptions", Fault::Refuse(400));
    tenant
        .ask("change-plan", json!({ "plan_id": app.plan_at(90_000) }))
        .refused(422, "GATEWAY_REFUSED");
    app.settle();
    assert_eq!(values(&app).len(), 3);
}

#[test]
fn cancelling_keeps_the_debt_and_resuming_bills_each_period_once() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("asaas", pix());
    app.pass(33);
    tenant
        .ask("cancel", json!({ "reason": "Leaving" }))
        .expect(200);
    app.settle();
    assert_eq!(statuses(&tenant), ["paid", "overdue", "void"]);
    assert_eq!(
        app.act(|world| world.asaas.all("subscription"))[0]["status"],
        "INACTIVE"
    );
    tenant
        .ask("resume", json!({}))
        .data()
        .has(json!({ "cancel_at_period_end": false }));
    tenant
        .on_invoice(1, "pay", json!({ "method": "bank_transfer" }))
        .data()
        .has(json!({ "status": "paid" }));
    app.pass(27);
    Value::from(app.owed(&tenant)).has(json!([{ "due_date": "2028-03-10" }]));

    tenant
        .ask(
            "cancel",
            json!({ "reason": "Now", "cancel_at_period_end": false }),
        )
        .data()
        .has(json!({ "status": "canceled" }));
    app.pass(1);
    assert_eq!(tenant.access(), "none");
}

#[test]
fn a_lost_reply_leaves_one_customer_subscription_charge_and_refund() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    for request in [
        "POST /v3/customers",
        "POST /v3/subscriptions",
        "POST /v3/payments",
        "/refund",
        "/refund",
    ] {
        app.fail_once(request, Fault::ActThenFail);
    }
    let finish = |reply: Reply| {
        assert!(reply.status < 300, "{}", reply.body);
        app.drain_retries();
        app.settle();
    };
    finish(app.subscribe(&tenant, "asaas", pix()));
    app.pay_at_gateway(&tenant.invoices()[0]);
    finish(tenant.charge(30.0, "now"));
    for _ in 0..2 {
        finish(tenant.on_invoice(0, "refund", json!({ "amount": 40, "reason": "Outage" })));
    }
    let count = |kind| app.act(|world| world.asaas.all(kind).len());
    assert_eq!(
        (count("customer"), count("subscription"), values(&app)),
        (1, 1, vec![100.0, 30.0])
    );
    app.act(|world| world.asaas.all("payment"))[0]
        .has(json!({ "refunds": [{ "value": 40 }, { "value": 40 }] }));
    tenant.invoices()[0].has(json!({ "refunded_amount": 80, "refund_reason": "Outage" }));
}

#[test]
fn a_boleto_is_refunded_whole_and_waits_for_the_payers_details() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("asaas", json!({ "method": "boleto" }));
    assert_eq!(
        tenant
            .on_invoice(0, "refund", json!({ "amount": 1, "reason": "Part" }))
            .bad_fields(),
        ["gateway"]
    );
    let invoice = tenant
        .on_invoice(0, "refund", json!({ "reason": "All" }))
        .data();
    let id = invoice.text("gateway_invoice_id");
    invoice.has(json!({ "refunds": [{ "status": "pending", "request_url": format!("https://asaas.example/refund/{id}") }] }));
    app.act(|world| {
        world.asaas.change(
            id,
            json!({ "status": "REFUNDED" }),
            "PAYMENT_REFUNDED",
            world.now,
        )
    });
    app.settle();
    tenant.invoices()[0]
        .has(json!({ "refunded_amount": 100, "refunds": [{ "status": "succeeded" }] }));
}

#[test]
fn a_boletos_refund_that_is_denied_no_longer_counts_and_can_be_asked_for_again() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("asaas", json!({ "method": "boleto" }));
    let refund = || {
        tenant
            .on_invoice(0, "refund", json!({ "reason": "All" }))
            .data()
    };
    let invoice = refund();
    let denied = json!({ "refunds": [{ "status": "CANCELLED", "value": 100 }] });
    app.act(|world| {
        world.asaas.change(
            invoice.text("gateway_invoice_id"),
            denied,
            "PAYMENT_UPDATED",
            world.now,
        )
    });
    app.settle();
    tenant.invoices()[0].has(json!({ "refunded_amount": 0 }));
    refund().has(json!({ "refunds": [{ "status": "failed" }, { "status": "pending" }] }));
}

#[test]
fn prepaid_pix_is_reminded_and_a_new_payment_extends_it() {
    let app = WithGateways::start();
    let prepaid = json!({ "method": "pix", "renews": false });
    let (tenant, _) = app.subscriber("asaas", prepaid.clone());
    app.pass(28);
    assert_eq!(tenant.notices().last().unwrap(), "expiring");
    app.subscribe(&tenant, "asaas", prepaid).expect(201);
    app.pay_at_gateway(&app.owed(&tenant)[0]);
    app.pass(31);
    assert_eq!(tenant.access(), "full");
    app.pass(1);
    assert_eq!(
        (tenant.access(), statuses(&tenant)),
        ("none".into(), vec!["paid".into(); 2])
    );
    tenant.subscription().has(json!({ "status": "expired" }));
}

#[test]
fn the_sync_restarts_our_webhooks_and_makes_up_for_those_that_were_lost() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("asaas", json!({}));
    for url in [
        "https://billing.example/api/v1/webhooks/asaas",
        "https://other.example/hook",
    ] {
        app.act(|world| {
            world.asaas.route(
                "POST",
                &["webhooks"],
                json!({ "url": url, "interrupted": true }),
                world.now,
            )
        })
        .unwrap();
    }
    app.pass_at_gateways(61);
    app.drop_webhooks();
    app.advance(61);
    let found = app.with_stripe.reconcile(false);
    assert_eq!(
        sorted(
            found["differences"]
                .as_array()
                .unwrap()
                .iter()
                .map(|each| each.text("field"))
        ),
        ["exists", "exists", "exists", "period_end"]
    );
    app.run_schedule("asaas-sync");
    assert_eq!(statuses(&tenant), ["paid"; 3]);
    app.with_stripe.assert_no_drift();
    Value::from(app.act(|world| world.asaas.all("webhook")))
        .has(json!([{ "interrupted": false }, { "interrupted": true }]));
}

#[test]
fn an_import_brings_customers_plans_and_history_silently_and_only_once() {
    let app = WithGateways::start();
    app.act(|world| {
        let customer = json!({ "name": "Loja Azul", "cpfCnpj": "52998224725", "email": "azul@example.com" });
        let customer = world.asaas.route("POST", &["customers"], customer, world.now).unwrap();
        let subscription = json!({ "customer": customer["id"], "billingType": "PIX", "value": 29.9, "cycle": "MONTHLY", "nextDueDate": "2028-01-10", "description": "Plano Básico" });
        world.asaas.route("POST", &["subscriptions"], subscription, world.now).unwrap();
        world.asaas.pay("pay_2", world.now);
    });
    app.pass_at_gateways(50);
    app.drop_webhooks();
    app.advance(50);
    for _ in 0..2 {
        app.setup.run(&["import", "asaas"]).unwrap();
    }
    app.advance(1);
    let tenants = Value::from(app.list("/tenants"));
    tenants.has(json!([{ "name": "Loja Azul", "document": CPF }]));
    let tenant = app.tenant_with_id(tenants[0].text("id"));
    tenant
        .subscription()
        .has(json!({ "status": "past_due", "amount": 29.9, "plan": { "slug": "plano-basico" } }));
    assert_eq!(
        (statuses(&tenant), tenant.access(), tenant.notices()),
        (vec!["paid".into(), "overdue".into()], "full".into(), vec![])
    );
}

#[test]
fn what_asaas_cannot_take_is_refused_by_name() {
    let app = WithGateways::start();
    assert_eq!(
        app.create_tenant("nameless", json!({})).bad_fields(),
        ["document"]
    );
    let tenant = app.tenant("aurora", json!({ "document": CPF }));
    tenant
        .subscription()
        .has(json!({ "gateway": "asaas", "status": "incomplete" }));
    assert_eq!(tenant.charge(-5.0, "now").bad_fields(), ["gateway"]);
    let in_dollars = app.plan(
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 900, "currency": "USD" }] }),
    );
    let order = json!({ "plan_id": in_dollars, "method": "bank_transfer" });
    assert_eq!(
        app.subscribe(&app.owner("ana").0, "asaas", order)
            .bad_fields(),
        ["currency", "method"]
    );
    app.anonymous()
        .post("/api/v1/webhooks/asaas", json!({}))
        .refused(403, "INVALID_SIGNATURE");
    app.send_asaas(&json!([])).refused(400, "INVALID_PAYLOAD");
}

#[test]
fn a_first_payment_whose_webhook_is_later_than_the_lapse_buys_its_period() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    app.subscribe(&tenant, "asaas", pix()).expect(201);
    app.act(|world| world.asaas.pay("pay_2", world.now));
    app.drop_webhooks();
    app.pass(8);
    tenant
        .subscription()
        .has(json!({ "status": "active", "cancel_at_period_end": true }));
}

#[test]
fn a_403_about_the_limit_is_waited_out_and_any_other_blames_the_key() {
    let app = WithGateways::with(&[("DUNLIN_COMMAND_WAIT_SECONDS", "5")]);
    let (tenant, _) = app.subscriber("asaas", json!({ "method": "pix" }));
    app.fail_once("POST /v3/payments", Fault::Blocked);
    let invoice = tenant.charge(20.0, "now").data();
    app.drain_retries();
    assert_eq!(app.owed(&tenant).len(), 1, "{invoice}");

    app.fail_once("POST /v3/payments", Fault::Refuse(403));
    assert!(
        tenant
            .charge(30.0, "now")
            .refused(409, "CONFLICT")
            .contains("ASAAS_API_KEY")
    );
}

#[test]
fn undoing_a_cash_receipt_makes_the_invoice_owed_again() {
    let app = WithGateways::start();
    let (tenant, _) = app.subscriber("asaas", json!({ "method": "boleto" }));
    app.pass(33);
    let id = app.owed(&tenant)[0].text("gateway_invoice_id").to_owned();
    let change = |status: &str, event: &str| {
        app.act(|world| {
            world
                .asaas
                .change(&id, json!({ "status": status }), event, world.now)
        });
        app.settle();
        Vec::from_iter(
            app.owed(&tenant)
                .iter()
                .map(|invoice| cents(&invoice["amount_due"])),
        )
    };
    assert_eq!(change("RECEIVED_IN_CASH", "PAYMENT_RECEIVED"), [0; 0]);
    assert_eq!(
        change("OVERDUE", "PAYMENT_RECEIVED_IN_CASH_UNDONE"),
        [10_000]
    );
    app.pass(14);
    assert_eq!(tenant.access(), "restricted");
    assert_eq!(
        app.database.rows(
            "SELECT sum(amount)::bigint FROM postings WHERE account = 'cash' AND kind = 'payment'"
        )[0]["sum"],
        10_000
    );
}
