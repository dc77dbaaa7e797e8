use crate::support::*;

/// At R$ 310,00 for the 31 days from 10 January.
fn subscriber<'a>(app: &'a App, slug: &str) -> Tenant<'a> {
    app.tenant(slug, json!({ "plan_id": app.plan_at(31_000) }))
}

#[test]
fn an_upgrade_bills_on_the_next_invoice_exactly_what_its_preview_said() {
    let app = App::start();
    let (tenant, dearer) = (subscriber(&app, "aurora"), app.plan_at(100_000));
    app.advance(10);
    let preview = tenant
        .ask("change-plan/preview", json!({ "plan_id": dearer }))
        .data();
    preview.has(
        json!({ "prorate_amount": 467.42, "billed_now": false, "lines": [{ "amount": -210 }, { "amount": 677.42 }] }),
    );
    assert_eq!(tenant.subscription()["plan"]["name"], "At 31000");
    tenant.ask("change-plan", json!({ "plan_id": dearer })).data().has(json!({ "prorate_amount": 467.42, "plan": { "id": dearer }, "previous_plan": { "name": "At 31000" }, "current_period_end": "2028-02-10T11:59:59Z" }));
    assert_eq!(tenant.entitlements()["plan"]["id"], dearer);
    app.advance(21);
    assert_eq!(tenant.totals(), [310.0, 1467.42]);
    let billed = tenant.invoices()[1]["items"].as_array().unwrap()[1..].to_vec();
    assert_eq!(
        Value::from_iter(
            billed
                .into_iter()
                .map(|item| merged(item, json!({ "id": null })))
        ),
        preview["lines"]
    );
}

#[test]
fn credit_that_exceeds_the_next_invoice_makes_it_zero_and_carries_forward() {
    let app = App::start();
    let tenant = subscriber(&app, "aurora");
    let changed = tenant
        .ask("change-plan", json!({ "plan_id": app.plan_at(10_000) }))
        .data();
    assert_eq!(changed["prorate_amount"], -210.0);
    app.set_clock("2028-04-10T12:00:00Z");
    assert_eq!(tenant.totals(), [310.0, 0.0, 0.0, 90.0]);
    assert_eq!(tenant.invoices()[1]["status"], "paid");
    assert_eq!(tenant.get()["pending_items"], json!([]));
}

#[test]
fn time_is_credited_at_what_it_was_billed_not_at_a_price_that_never_was() {
    let app = App::start();
    let (raised, waived) = (subscriber(&app, "raised"), subscriber(&app, "waived"));
    let (dear, cheap) = (
        json!({ "plan_id": app.plan_at(900_000), "prorate": false }),
        json!({ "plan_id": app.plan_at(1000) }),
    );
    assert_eq!(
        raised.ask("change-plan", dear).data()["prorate_amount"],
        0.0
    );
    assert_eq!(
        raised.ask("change-plan", cheap.clone()).data()["prorate_amount"],
        -300.0
    );
    app.post(
        &format!("/invoices/{}/void", waived.invoices()[0].text("id")),
        json!({ "reason": "Goodwill" }),
    )
    .expect(200);
    assert_eq!(
        waived.ask("change-plan", cheap).data()["prorate_amount"],
        10.0
    );
}

#[test]
fn another_cycle_starts_a_new_period_even_in_the_second_that_the_old_one_did() {
    let app = App::start();
    let plan = app.plan(json!({ "prices": [{ "billing_cycle": "monthly", "price": 10_000 }, { "billing_cycle": "yearly", "price": 100_000 }] }));
    let tenant = app.tenant("aurora", json!({ "plan_id": plan }));
    tenant
        .ask("change-plan", json!({ "plan_id": plan }))
        .refused(409, "CONFLICT");
    assert_eq!(
        tenant
            .ask(
                "change-plan",
                json!({ "plan_id": plan, "billing_cycle": "semiannual" })
            )
            .bad_fields(),
        ["billing_cycle"]
    );
    tenant
        .ask("change-plan", json!({ "plan_id": tenant.id }))
        .refused(404, "NOT_FOUND");
    tenant.ask("change-plan", json!({ "plan_id": plan, "billing_cycle": "yearly" })).data().has(json!({ "prorate_amount": 900, "starts_new_period": true, "current_period_end": "2029-01-10T11:59:59Z" }));
    app.advance(366);
    assert_eq!(tenant.totals(), [100.0, 900.0, 1000.0]);
}

#[test]
fn a_change_during_the_trial_costs_nothing_and_the_trial_goes_on() {
    let app = App::start();
    let plan = app.plan(
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 10_000, "trial_days": 14 }] }),
    );
    let tenant = app.tenant("aurora", json!({ "plan_id": plan }));
    tenant
        .ask("change-plan", json!({ "plan_id": app.plan_at(50_000) }))
        .data()
        .has(json!({ "status": "trialing", "prorate_amount": 0, "lines": [] }));
    app.advance(14);
    assert_eq!(tenant.totals(), [500.0]);
}

#[test]
fn a_discount_lasts_its_periods_and_also_reduces_a_proration() {
    let app = App::start();
    let tenant = subscriber(&app, "aurora");
    let give = |body| app.put(&tenant.subscription_path("discount"), body);
    assert_eq!(give(json!({ "percent": 101 })).bad_fields(), ["percent"]);
    assert_eq!(
        give(json!({ "percent": 5, "amount": 5 })).bad_fields(),
        ["percent"]
    );
    give(json!({ "percent": 12.5, "periods": 2 }))
        .data()
        .has(json!({ "discount": { "percent": 12.5 } }));
    app.advance(31);
    tenant.invoices()[1].has(json!({ "subtotal": 310, "discount": 38.75, "amount": 271.25 }));
    let preview = tenant
        .ask(
            "change-plan/preview",
            json!({ "plan_id": app.plan_at(80_000) }),
        )
        .data();
    preview["lines"].has(json!([{ "amount": -271.25 }, { "amount": 800, "discount": 100 }]));
    app.set_clock("2028-04-10T12:00:00Z");
    give(json!({ "amount": 999 })).expect(200);
    app.set_clock("2028-05-10T12:00:00Z");
    assert_eq!(
        app.delete(&tenant.subscription_path("discount")).data()["discount"],
        Value::Null
    );
    app.set_clock("2028-06-10T12:00:00Z");
    assert_eq!(tenant.totals(), [310.0, 271.25, 271.25, 310.0, 0.0, 310.0]);
}

#[test]
fn time_that_is_voided_later_or_was_refunded_leaves_no_credit() {
    let app = App::start();
    let (voided, refunded) = (subscriber(&app, "voided"), subscriber(&app, "refunded"));
    let on_first_invoice = |tenant: &Tenant, action| {
        app.post(
            &format!("/invoices/{}/{action}", tenant.invoices()[0].text("id")),
            json!({ "reason": "Goodwill" }),
        )
        .expect(200)
    };
    app.pay(&refunded.invoices()[0]).expect(200);
    on_first_invoice(&refunded, "refund");
    for tenant in [&voided, &refunded] {
        tenant
            .ask("change-plan", json!({ "plan_id": app.plan_at(10_000) }))
            .expect(200);
    }
    on_first_invoice(&voided, "void");
    app.advance(31);
    assert_eq!([voided.totals()[1], refunded.totals()[1]], [200.0, 200.0]);
}

#[test]
fn an_owner_cannot_turn_a_free_month_into_a_free_year() {
    let app = App::start();
    let plan = app.plan(json!({ "public": true, "prices": [{ "billing_cycle": "monthly", "price": 100 }, { "billing_cycle": "yearly", "price": 1000 }] }));
    let tenant = app.tenant("aurora", json!({ "plan_id": plan }));
    app.put(
        &tenant.subscription_path("discount"),
        json!({ "percent": 100, "periods": 1 }),
    )
    .expect(200);
    let yearly = json!({ "plan_id": plan, "billing_cycle": "yearly" });
    app.join(&tenant.email)
        .post(&tenant.subscription_path("change-plan"), yearly)
        .refused(409, "CONFLICT");
}
