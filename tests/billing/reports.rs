//! Three months of a small business, with figures that were worked out on paper.

use crate::support::*;

fn plan(app: &App, cycle: &str, price: i64, currency: &str, trial_days: i64) -> Value {
    let price = json!({ "billing_cycle": cycle, "price": price, "currency": currency, "trial_days": trial_days });
    json!({ "plan_id": app.plan(json!({ "prices": [price] })) })
}

fn three_months() -> App {
    let app = App::start();
    let (small, large) = (
        plan(&app, "monthly", 10_000, "BRL", 0),
        plan(&app, "monthly", 30_000, "BRL", 0),
    );
    let [growing, leaving, late] =
        ["growing", "leaving", "late"].map(|slug| app.tenant(slug, small.clone()));
    let yearly = app.tenant("yearly", plan(&app, "yearly", 120_000, "BRL", 0));
    let abroad = app.tenant("abroad", plan(&app, "monthly", 5000, "USD", 0));
    let pay = |tenant: &Tenant, index, method| {
        tenant
            .on_invoice(index, "pay", json!({ "method": method }))
            .expect(200)
    };
    let change = |plan: &Value| {
        growing
            .ask(
                "change-plan",
                merged(plan.clone(), json!({ "prorate": false })),
            )
            .expect(200)
    };
    for (tenant, method) in [
        (&growing, "pix"),
        (&leaving, "credit_card"),
        (&yearly, "boleto"),
        (&abroad, "pix"),
    ] {
        pay(tenant, 0, method);
    }
    app.set_clock("2028-01-21T12:00:00Z");
    pay(&late, 0, "pix");

    app.set_clock("2028-02-01T12:00:00Z");
    change(&large);
    leaving
        .ask(
            "cancel",
            json!({ "reason": "Bye", "cancel_at_period_end": false }),
        )
        .expect(200);
    app.tenant("forgiven", small.clone())
        .on_invoice(0, "void", json!({ "reason": "Welcome" }))
        .expect(200);
    app.set_clock("2028-02-12T12:00:00Z");
    pay(&growing, 1, "pix");
    pay(&abroad, 1, "pix");
    growing
        .on_invoice(1, "refund", json!({ "amount": 30, "reason": "Outage" }))
        .expect(200);

    app.set_clock("2028-03-02T12:00:00Z");
    change(&small);
    app.post(&leaving.path("/subscriptions"), small).expect(201);
    late.on_invoice(
        1,
        "pay",
        json!({ "method": "pix", "paid_at": "2028-02-28T12:00:00Z" }),
    )
    .expect(200);
    app.tenant("trying", plan(&app, "monthly", 10_000, "BRL", 14));
    app
}

#[test]
fn every_report_gives_the_figures_of_the_paper() {
    let app = three_months();
    let report = |name| app.get(&format!("/reports/{name}")).data();
    report("mrr").has(json!([
        { "currency": "BRL", "month": "2028-01", "opening": 0, "new": 400, "closing": 400 },
        { "opening": 400, "new": 100, "expansion": 200, "contraction": 0, "churn": -100, "reactivation": 0, "closing": 600 },
        { "opening": 600, "new": 0, "expansion": 0, "contraction": -200, "churn": 0, "reactivation": 100, "closing": 500 },
        { "currency": "USD", "new": 50, "closing": 50 },
        { "opening": 50, "closing": 50 },
        { "month": "2028-03", "closing": 50 },
    ]));
    report("cohorts").has(json!([
        { "month": "2028-01", "size": 4, "retention": [{ "rate": 1, "mrr": 400 }, { "tenants": 3, "rate": 0.75, "mrr": 500 }, { "rate": 1, "mrr": 400 }] },
        { "month": "2028-02", "size": 1 },
        { "currency": "USD", "size": 1 },
    ]));
    // 500 plus 200, 300 or 400, less 30 in 1,900.
    report("forecast?months=1")[0].has(json!({ "refund_rate": 0.0158, "months": [{ "month": "2028-04", "low": 688.95, "expected": 787.37, "high": 885.79 }] }));
    report("recovery").has(json!([
        { "action": "send_reminder", "reached": 2, "recovered": 1, "recovered_amount": 100 },
        { "action": "send_warning", "reached": 1, "recovered": 1, "recovered_amount": 100 },
    ]));
    assert_eq!(app.get("/reports/close?month=soon").bad_fields(), ["month"]);
    report("close?month=2028-01")[0].has(json!({ "opening_receivables": 0, "billed": 1500, "collected": 1500, "closing_receivables": 0 }));
    report("close?month=2028-02").has(json!([
        { "gateway": "manual", "billed": 500, "voided": 100, "collected": 400, "refunds": 30, "closing_receivables": 0, "recorded_late": { "collected": 100, "billed": 0 } },
        { "currency": "USD", "billed": 50, "collected": 50 },
    ]));
    report("close")[0]
        .has(json!({ "opening_receivables": 0, "billed": 200, "closing_receivables": 200 }));

    app.get("/api/v1/admin/subscriptions/dashboard").body.has(json!({
        "totals": { "subscriptions": 8, "customers": 7, "customers_without_subscription": 0, "customers_email_unverified": 7 },
        "by_status": { "active": 7, "pending": 0, "suspended": 0, "cancelled": 1, "expired": 0 },
        "by_gateway": { "manual": { "total": 8, "mrr_cents": 40_000 }, "stripe": { "total": 0 } },
        "by_payment_method": { "pix": 3, "credit_card": 1, "boleto": 1 },
        "by_recurrence": { "recurring": 2, "one_time": 3 },
        "financial": {
            "mrr_cents": 40_000, "arr_cents": 480_000, "average_subscription_value_cents": 6667, "total_refunded_cents": 3000,
            "normalized_mrr_cents": 50_000, "normalized_mrr_by_currency": { "BRL": 50_000, "USD": 5000 },
        },
    }));
    app.get("/api/v1/subscriptions/stats?currency=USD")
        .body
        .has(json!({ "total_subscriptions": 8, "monthly_recurring_revenue": 5000 }));
    app.get("/api/v1/admin/subscriptions/insights").body.has(json!({
        "health": { "score": 1, "label": "good" },
        "financial_health": { "label": "healthy", "refund_rate": 0.0158, "ticket_uniformity": "mixed" },
        "recurrence_distribution": { "label": "balanced", "one_time_share": 0.38 },
        "top_alerts": [{ "code": "INCOMPLETE_SIGNUP", "severity": "high", "metric": 7 }],
        "opportunities": [{ "code": "MIGRATE_PIX_TO_CARD", "potential_arr_increase_cents": 240_012 }, { "code": "COMPLETE_SIGNUP_CAMPAIGN" }],
    }));
}

#[test]
fn an_empty_database_gives_zeros_and_stuck_pix_gives_its_alerts() {
    let app = WithGateways::start();
    let insights = || app.get("/api/v1/admin/subscriptions/insights").body;
    insights().has(json!({ "health": { "score": 0 }, "conversion": { "rate": 0 }, "top_alerts": [], "opportunities": [] }));
    app.get("/api/v1/webhook-logs/stats")
        .body
        .has(json!({ "total_received": 0, "success_rate": 0 }));
    assert!(
        ["mrr", "cohorts", "forecast", "recovery", "close"]
            .iter()
            .all(|name| app.list(&format!("/reports/{name}")).is_empty())
    );

    app.subscribe(&app.owner("ana").0, "asaas", json!({ "method": "pix" }))
        .expect(201);
    app.owner("bia");
    app.pass(2);
    insights().has(json!({
        "conversion": { "rate": 0.5, "label": "warning" },
        "gateway_distribution": { "dominant": "asaas", "asaas_share": 1 },
        "top_alerts": [
            { "code": "PIX_STUCK", "severity": "critical", "potential_recovery_cents": 10_000 },
            { "code": "INCOMPLETE_SIGNUP" },
            { "code": "PIX_CHURN_RISK", "severity": "high" },
            { "code": "LOW_CONVERSION", "severity": "high" },
        ],
    }));
}

#[test]
fn normalised_mrr_spreads_a_quarter_and_ignores_a_discount_that_ends() {
    let app = App::start();
    let mrr = || {
        app.get("/api/v1/admin/subscriptions/dashboard").body["financial"]["normalized_mrr_cents"]
            .clone()
    };
    app.adopt("cus_a");
    let price = json!({ "id": "price_q", "unit_amount": 9000, "currency": "brl", "recurring": { "interval": "month", "interval_count": 3 } });
    let quarterly = merged(
        stripe::subscription("cus_a", "active", 1),
        json!({ "items": { "data": [{ "id": "si_1", "quantity": 1, "price": price }] } }),
    );
    app.deliver(&[&stripe::event(
        "customer.subscription.created",
        0,
        quarterly,
    )]);
    assert_eq!(mrr(), 3000);

    let discount = app
        .tenant("aurora", plan(&app, "monthly", 10_000, "BRL", 0))
        .subscription_path("discount");
    app.put(&discount, json!({ "percent": 50, "periods": 1 }))
        .expect(200);
    assert_eq!(mrr(), 13_000);
    app.put(&discount, json!({ "percent": 50 })).expect(200);
    assert_eq!(
        (mrr(), app.list("/reports/mrr")[0]["closing"].as_f64()),
        (json!(8000), Some(80.0))
    );
}

#[test]
fn at_every_gateway_receivables_are_what_the_invoices_owe() {
    let app = WithGateways::start();
    let subscribers =
        ["stripe", "asaas", "epayco"].map(|gateway| app.subscriber(gateway, json!({})).0);
    subscribers
        .iter()
        .for_each(|tenant| app.decline_card_of(tenant));
    app.pass(33);
    subscribers[1]
        .ask("cancel", json!({ "reason": "Bye" }))
        .expect(200);
    app.settle();
    let month =
        |billed, owed| json!({ "billed": billed, "voided": 0, "closing_receivables": owed });
    app.get("/reports/close?month=2028-01")
        .data()
        .has(json!(vec![month(100, 0); 3]));
    app.get("/reports/close?month=2028-02")
        .data()
        .has(json!(vec![month(100, 100); 3]));
    app.get("/reports/close?month=2028-01").data()[1].has(json!({ "gateway": "asaas", "fees": 2 }));
    app.get("/api/v1/admin/subscriptions/dashboard").body.has(
        json!({ "financial": { "with_payment_failures": 3, "normalized_mrr_cents": 30_000 } }),
    );
}
