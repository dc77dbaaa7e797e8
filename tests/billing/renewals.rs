use crate::support::*;

fn priced(app: &App, prices: Value) -> String {
    app.plan(json!({ "prices": prices }))
}

fn column(rows: &[Value], name: &str) -> Vec<String> {
    rows.iter().map(|row| row.text(name).to_owned()).collect()
}

#[test]
fn a_trial_is_free_and_each_cycle_renews_from_its_end() {
    let app = App::start();
    let prices = [
        ("yearly", 100_000),
        ("semiannual", 55_000),
        ("monthly", 10_000),
    ]
    .map(|(cycle, price)| json!({ "billing_cycle": cycle, "price": price, "trial_days": 14 }));
    let plan_id = priced(&app, json!(prices));
    let tenants = [json!(null), json!("semiannual"), json!("yearly")].map(|cycle| {
        app.tenant(
            cycle.as_str().unwrap_or("default"),
            json!({ "plan_id": plan_id, "billing_cycle": cycle }),
        )
    });
    app.advance(13);
    tenants[0]
        .subscription()
        .has(json!({ "status": "trialing", "trial_ends_at": "2028-01-24T12:00:00Z" }));
    assert_eq!(
        (tenants[0].access().as_str(), tenants[0].invoices().len()),
        ("full", 0)
    );

    app.set_clock("2029-01-24T12:00:00Z");
    for (tenant, (count, amount)) in tenants.iter().zip([(13, 100), (3, 550), (2, 1000)]) {
        let invoices = tenant.invoices();
        assert_eq!(invoices.len(), count);
        invoices[count - 1]
            .has(json!({ "amount": amount, "period_start": "2029-01-24T12:00:00Z" }));
    }
    let history = app
        .database
        .rows("SELECT status, at FROM subscription_history WHERE amount = 100000 ORDER BY id");
    json!(history)
        .has(json!([{ "status": "trialing" }, { "status": "active" }, { "status": "past_due" }]));
}

#[test]
fn after_70_days_of_downtime_each_missed_invoice_comes_once_with_one_notice() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.post(
        "/sandbox/clock",
        json!({ "advance_days": 70, "jump": true }),
    )
    .expect(200);
    for _ in 0..2 {
        let invoices = tenant.invoices();
        assert_eq!(
            column(&invoices, "due_date"),
            ["2028-01-17", "2028-03-27", "2028-03-27"]
        );
        assert_eq!(invoices[0]["dunning"].as_array().unwrap().len(), 4);
        assert_eq!(
            tenant.notices(),
            ["invoice", "invoice", "invoice", "suspended"]
        );
        app.run_schedule("renewals");
        app.run_schedule("dunning");
    }
}

#[test]
fn invoice_numbers_have_no_gap_through_races_rollbacks_and_a_new_year() {
    let app = App::start();
    app.set_clock("2028-12-10T12:00:00Z");
    let plan_id = app.plan(json!({}));
    app.database.refuse("mails", "recipient = 't3@example.com'");
    at_once(0..12, |number| {
        app.create_tenant(&format!("t{number}"), json!({ "plan_id": plan_id }))
            .expect(201)
    });
    app.drain();
    app.database.allow("mails");
    app.drain_retries();
    app.advance(31);
    let expected = [2028, 2029]
        .into_iter()
        .flat_map(|year| (1..=12).map(move |n| format!("INV-{year}-{n:06}")));
    assert_eq!(
        sorted(column(&app.list("/invoices?per_page=100"), "number")),
        Vec::from_iter(expected)
    );
}

#[test]
fn a_tenant_that_cannot_be_renewed_stops_no_other() {
    let app = App::start();
    let [stuck, other] = ["stuck", "other"].map(|slug| app.tenant(slug, json!({})));
    app.database
        .refuse("invoices", &format!("tenant_id = '{}'", stuck.id));
    app.database
        .execute("UPDATE installation SET clock = clock + interval '31 days'");
    app.run_schedule("renewals");
    assert_eq!((stuck.invoices().len(), other.invoices().len()), (1, 2));
    let job = until("it is retried", || app.list("/jobs?state=retrying").pop());
    assert!(job["errors"][0].text("error").contains(&stuck.id));
    app.database.allow("invoices");
    app.drain_retries();
    assert_eq!((stuck.invoices().len(), other.invoices().len()), (2, 2));
}

#[test]
fn amounts_follow_their_currency_and_only_a_per_seat_price_is_multiplied() {
    let app = App::start();
    let prices = ["JPY", "BRL", "KWD"]
        .map(|currency| json!({ "billing_cycle": "monthly", "price": 5000, "currency": currency, "per_seat": currency == "BRL" }));
    let plan_id = priced(&app, json!(prices));
    for (currency, quantity, amount) in [
        ("JPY", 3, "5000"),
        ("BRL", 1, "50.0"),
        ("KWD", 1, "5.0"),
        ("BRL", 3, "150.0"),
    ] {
        let order = json!({ "plan_id": plan_id, "currency": currency, "quantity": quantity });
        let tenant = app.tenant(&format!("{}{quantity}", currency.to_lowercase()), order);
        assert_eq!(tenant.invoices()[0]["amount"].to_string(), amount);
        assert_eq!(tenant.entitlements()["seats"]["paid"], quantity);
    }
    assert_eq!(
        app.create_tenant("euro", json!({ "plan_id": plan_id, "currency": "EUR" }))
            .bad_fields(),
        ["currency"]
    );
}

#[test]
fn the_clock_goes_back_only_while_there_is_no_tenant() {
    let app = App::start();
    app.set_clock("2020-01-01T00:00:00Z");
    app.tenant("aurora", json!({}));
    for body in [
        json!({ "now": "2019-12-31T00:00:00Z" }),
        json!({}),
        json!({ "now": "2021-01-01T00:00:00Z", "advance_days": 1 }),
    ] {
        assert_eq!(app.post("/sandbox/clock", body).bad_fields(), ["now"]);
    }
    assert_eq!(
        app.get("/sandbox/clock").data()["now"],
        "2020-01-01T00:00:00Z"
    );
}
