//! Payments across invoices, reversals and write-offs.

use crate::support::*;

fn reverse(app: &App, payment: &Value) -> Reply {
    app.post(
        &format!("/payments/{}/reverse", payment.text("id")),
        json!({ "reason": "It bounced" }),
    )
}

/// Owes 100 for its plan, and then 50 for a fee.
fn debtor(app: &App) -> Tenant<'_> {
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": app.plan_at(10_000), "gateway": "manual", "locale": "en" }),
    );
    tenant.charge(50.0, "now").expect(201);
    // An invoice that is paid before its mail leaves gets none.
    app.drain();
    tenant
}

#[test]
fn one_transfer_pays_several_invoices_and_its_reversal_undoes_all_that_it_paid() {
    let app = App::start();
    let tenant = debtor(&app);
    let payment = tenant
        .transfer(180.0, json!({ "reference": "TED 1" }))
        .expect(201)
        .data();
    payment.has(json!({ "allocations": [{ "amount": 100 }, { "amount": 50 }], "unallocated": 30 }));
    assert_eq!((tenant.balance(), tenant.waiting()), ([0, 3000], -3000));
    assert_eq!(tenant.notices()[2..], ["receipt", "receipt", "overpayment"]);
    for invoice in tenant.invoices() {
        assert_eq!(
            app.list(&format!("/payments?invoice_id={}", invoice.text("id")))
                .len(),
            1
        );
    }
    app.advance(31);
    assert_eq!(tenant.balance(), [7000, 0]);

    reverse(&app, &payment)
        .data()
        .has(json!({ "status": "reversed", "reversal_reason": "It bounced" }));
    json!(tenant.invoices()).has(json!([
        { "status": "overdue", "amount_due": 100 }, { "status": "overdue", "amount_due": 50 }, { "status": "open", "amount_due": 100, "credit_applied": 0 },
    ]));
    assert_eq!(reverse(&app, &payment).reason(), "payment_already_reversed");
    app.database
        .rows("SELECT collected, last_paid_at FROM summaries")[0]
        .has(json!({ "collected": 0, "last_paid_at": null }));
    let statement = json!(app.list(&tenant.path("/statement")));
    statement.has(json!([
        { "cause": "invoice", "balance": 100 }, { "cause": "invoice", "balance": 150 }, { "cause": "payment", "reference": "TED 1", "balance": -30 },
        { "cause": "reversal", "debit": 180, "balance": 150 }, { "cause": "invoice", "balance": 250 },
    ]));
    let pdf = app.text_of_pdf(&tenant.path("/statement/pdf?from=2028-02-01"));
    assert!(
        pdf.contains("Opening balance") && pdf.contains("150.00") && pdf.contains("250.00"),
        "{pdf}"
    );
}

#[test]
fn after_a_reversal_the_tenant_is_told_and_chased_anew_before_any_hold() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan(json!({ "prices": [{ "billing_cycle": "yearly", "price": 10_000 }] })) }));
    app.advance(40);
    assert_eq!(tenant.access(), "none");
    let chased = tenant.notices()[1..].to_vec();
    app.pay(&tenant.invoices()[0]).expect(200);
    app.advance(60);
    let earlier = tenant.notices().len();

    reverse(&app, &tenant.payments()[0]).expect(200);
    app.run_schedule("dunning");
    assert_eq!(
        (tenant.access().as_str(), &tenant.notices()[earlier..]),
        ("full", &["payment_reversed".to_owned()][..])
    );
    for _ in 0..33 {
        app.advance(1);
    }
    assert_eq!(tenant.access(), "none");
    assert_eq!(tenant.notices().last(), chased.last());
    assert!(tenant.notices()[earlier..].contains(&"reminder".to_owned()));
}

#[test]
fn a_debt_that_is_written_off_is_no_longer_chased_and_can_still_be_paid() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan_at(10_000) }));
    app.advance(25);
    assert_ne!(tenant.access(), "full");
    let why = json!({ "reason": "Insolvent" });
    tenant
        .on_invoice(0, "write-off", why.clone())
        .data()
        .has(json!({ "status": "written_off", "amount_due": 0 }));
    assert_eq!(
        (tenant.access().as_str(), tenant.balance()),
        ("full", [0, 0])
    );
    assert_eq!(
        tenant.on_invoice(0, "write-off", why).reason(),
        "invoice_not_open"
    );
    tenant
        .transfer(40.0, json!({}))
        .data()
        .has(json!({ "unallocated": 0 }));
    // The 60 that stay unpaid, for the 25 of 31 days that had been earned.
    assert_eq!(app.trial_balance("")["bad_debt BRL"], 4839);
    app.pay(&tenant.invoices()[0])
        .data()
        .has(json!({ "status": "paid", "amount_paid": 100 }));
    assert_eq!(app.trial_balance("").get("bad_debt BRL"), None);
}

#[test]
fn credit_pays_an_earlier_invoice_or_is_refunded_when_staff_ask() {
    let app = App::start();
    let tenant = debtor(&app);
    tenant
        .transfer(80.0, json!({ "invoice_ids": [] }))
        .data()
        .has(json!({ "invoice": null, "unallocated": 80 }));
    tenant
        .on_invoice(1, "apply-credit", json!({}))
        .data()
        .has(json!({ "status": "paid", "credit_applied": 50 }));
    let refund = || {
        app.post(
            &tenant.path("/credit-refunds"),
            json!({ "currency": "BRL", "reason": "Asked for" }),
        )
    };
    refund().data().has(json!([{ "owed": 100, "credit": 0 }]));
    assert_eq!(refund().reason(), "no_credit");
    tenant.payments()[0].has(json!({ "status": "refunded", "refunded_amount": 30 }));
    assert_eq!(
        reverse(&app, &tenant.payments()[0]).reason(),
        "payment_refunded"
    );
}

#[test]
fn a_wrong_payment_says_what_to_do_and_changes_nothing() {
    let app = App::start();
    let (tenant, other) = (debtor(&app), app.payer("other", 10_000));
    let (own, foreign) = (
        tenant.invoices()[0]["id"].clone(),
        other.invoices()[0]["id"].clone(),
    );
    for (fields, field) in [
        (json!({ "amount": -1 }), "amount"),
        (json!({ "currency": "USD" }), "currency"),
        (
            json!({ "currency": "USD", "invoice_ids": [own] }),
            "invoice_ids.0",
        ),
        (json!({ "invoice_ids": [foreign] }), "invoice_ids.0"),
        (json!({ "invoice_ids": [own, own] }), "invoice_ids.1"),
        (json!({ "paid_at": "2028-01-11" }), "paid_at"),
        (json!({ "paid_at": "2018-01-10" }), "paid_at"),
    ] {
        assert_eq!(tenant.transfer(10.0, fields).bad_fields(), [field]);
    }
    assert_eq!(
        other
            .transfer(10.0, json!({ "invoice_ids": [foreign] }))
            .reason(),
        "invoice_not_open"
    );
    assert_eq!(
        (
            tenant.payments().len(),
            other.payments().len(),
            tenant.balance()
        ),
        (0, 1, [15_000, 0])
    );
}

#[test]
fn the_back_office_refunds_a_payment_of_two_invoices_and_counts_a_prepayment_as_it_is_spent() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan_at(10_000) }));
    app.advance(31);
    tenant.transfer(250.0, json!({})).expect(201);
    app.advance(29);
    assert_eq!(
        app.database.rows("SELECT collected FROM summaries")[0]["collected"],
        25_000
    );
    app.post(
        &format!("/api/v1{}", tenant.subscription_path("refund")),
        json!({ "reason": "Asked for it", "value": 130 }),
    )
    .expect(200);
    let refunded = tenant
        .invoices()
        .iter()
        .map(|invoice| cents(&invoice["refunded_amount"]))
        .sum::<i64>();
    assert_eq!((refunded, tenant.all("credit-notes").len()), (13_000, 2));
}

#[test]
fn a_gateways_money_stays_the_gateways_and_credit_follows_a_reversal_there() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({ "plan_id": app.plan_at(8000) }));
    let refusal = reverse(&app, &tenant.payments()[0]).refused(409, "CONFLICT");
    assert!(refusal.contains("Refund its invoice instead"), "{refusal}");
    let customer = tenant.get()["gateway_customer_id"].clone();
    let balance = || {
        app.settle();
        app.stripe.act(|account| account.balance_of(&customer))
    };
    let payment = tenant.transfer(30.0, json!({})).data();
    assert_eq!(
        (balance(), app.trial_balance("")["gateway_credit BRL"]),
        (-3000, -3000)
    );
    reverse(&app, &payment).expect(200);
    assert_eq!(
        (
            balance(),
            app.trial_balance("").remove("gateway_credit BRL")
        ),
        (0, None)
    );

    app.set_card(&tenant, Card::Declines);
    app.pass(31);
    assert_eq!(
        tenant.transfer(80.0, json!({})).reason(),
        "invoice_of_gateway"
    );
    tenant
        .on_invoice(1, "write-off", json!({ "reason": "Gone" }))
        .expect(200);
    app.pay_latest(&tenant, Card::Works);
    assert_eq!(
        (
            tenant.invoices()[1].text("status"),
            app.trial_balance("").get("bad_debt BRL")
        ),
        ("paid", None)
    );
}
