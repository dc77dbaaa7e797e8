use crate::support::*;

fn price(stripe: &Simulator, product: &str, fields: Value) -> Value {
    let _ = stripe.act(|account| {
        account.route(
            "POST",
            "/v1/products",
            &json!({ "id": format!("prod_{product}"), "name": product }),
        )
    });
    let price = json!({ "product": format!("prod_{product}"), "currency": "brl", "unit_amount": 5000, "recurring": { "interval": "month" } });
    stripe.request("POST", "/v1/prices", merged(price, fields))["id"].clone()
}

/// A customer with a subscription that has been paid once.
fn customer(stripe: &Simulator, name: &str, price: &Value) -> Value {
    let fields = json!({ "name": name, "email": format!("{name}@example.com"), "metadata": { "org": format!("org_{name}") } });
    let customer = stripe.request("POST", "/v1/customers", fields);
    stripe.act(|account| {
        account
            .cards
            .insert(customer.text("id").into(), Card::Works)
    });
    stripe.request(
        "POST",
        "/v1/subscriptions",
        json!({ "customer": customer["id"], "items": [{ "price": price }] }),
    )
}

fn import(app: &WithStripe, more: &[&str]) -> String {
    app.setup
        .run(&[&["import", "stripe", "--external-id", "org"], more].concat())
        .unwrap()
}

fn tenant_of<'a>(app: &'a App, name: &str) -> Tenant<'a> {
    app.tenant_with_id(app.list(&format!("/tenants?external_id=org_{name}"))[0].text("id"))
}

#[test]
fn all_250_subscriptions_are_imported_in_silence_and_a_second_run_adds_nothing() {
    let (app, receiver) = (
        WithStripe::with(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")]),
        Receiver::answering(200),
    );
    app.post("/webhook-endpoints", json!({ "url": receiver.url }))
        .expect(201);
    let team = price(&app.stripe, "Team", json!({}));
    for number in 0..250 {
        let subscription = customer(&app.stripe, &format!("c{number}"), &team);
        if number % 5 == 0 {
            app.stripe.request(
                "DELETE",
                &format!("/v1/subscriptions/{}", subscription.text("id")),
                json!({}),
            );
        }
    }
    let counts = || {
        [
            "plans",
            "tenants",
            "subscriptions",
            "invoices",
            "payments",
            "audit_log",
        ]
        .map(|table| app.database.count(table))
    };
    let empty = counts();
    assert!(import(&app, &["--dry-run"]).contains(
        "1 new plans, 250 customers, 250 new tenants, 250 subscriptions, 250 invoices, 250 payments"
    ));
    assert_eq!(counts(), empty);

    import(&app, &[]);
    let imported = counts();
    assert_eq!(imported[..5], [1, 250, 250, 250, 250]);
    assert_eq!(
        app.database
            .count("subscriptions WHERE status = 'canceled'"),
        50
    );
    tenant_of(&app, "c1")
        .entitlements()
        .has(json!({ "access": "full", "plan": { "slug": "team" } }));
    tenant_of(&app, "c1").payments()[0].has(json!({ "amount": 50, "fee": 1.89 }));
    assert!(import(&app, &[]).contains("0 new plans, 250 customers, 0 new tenants"));
    assert_eq!(counts(), imported);
    assert_eq!(
        (
            app.database.count("mails"),
            app.database.count("deliveries"),
            app.stripe.requests("POST").len()
        ),
        (0, 0, 0)
    );
}

#[test]
fn an_import_matches_tenants_maps_prices_excuses_old_debts_and_lists_what_it_cannot_represent() {
    let app = WithStripe::start();
    let plan = app.plan(json!({ "slug": "pro" }));
    let own = |slug, extra| {
        app.tenant(
            slug,
            merged(
                json!({ "gateway": "manual", "plan_id": app.plan_at(0) }),
                extra,
            ),
        )
    };
    let (by_id, by_email) = (
        own("known", json!({ "external_id": "org_ana" })),
        own("bia", json!({})),
    );
    let namesake = own("caio", json!({ "external_id": "someone_else" }));
    let (old, tiered) = (
        price(&app.stripe, "Legacy", json!({})),
        price(&app.stripe, "Usage", json!({ "unit_amount": null })),
    );
    let quarterly = price(
        &app.stripe,
        "Team",
        json!({ "recurring": { "interval": "month", "interval_count": 3 } }),
    );
    for (name, price) in [
        ("ana", &old),
        ("bia", &old),
        ("caio", &quarterly),
        ("dani", &tiered),
    ] {
        customer(&app.stripe, name, price);
    }
    let debtor = customer(&app.stripe, "eva", &old);
    app.stripe.act(|account| {
        account
            .cards
            .insert(debtor.text("customer").into(), Card::Declines);
        account.advance(40)
    });
    app.advance(40);

    let mistaken = app
        .setup
        .run(&[
            "import",
            "stripe",
            "--plan-map",
            "price_x=pro,prod_Team=nope",
        ])
        .unwrap_err();
    assert!(
        mistaken.contains("price_x") && mistaken.contains("nope"),
        "{mistaken}"
    );
    let map = format!("{}=pro", old.as_str().unwrap());
    assert!(
        import(&app, &["--dry-run", "--plan-map", &map])
            .contains(&format!("{}: It is tiered", tiered.as_str().unwrap()))
    );
    import(&app, &["--plan-map", &map]);
    assert_eq!(
        [&by_id, &by_email, &namesake]
            .map(|tenant| tenant.get()["gateway_customer_id"].is_string()),
        [true, true, false]
    );
    tenant_of(&app, "caio")
        .subscription()
        .has(json!({ "plan": { "slug": "team" }, "interval_count": 3, "amount": 50 }));
    let debtor = tenant_of(&app, "eva");
    app.advance(40);
    debtor
        .entitlements()
        .has(json!({ "access": "full", "plan": { "id": plan } }));
    debtor.invoices()[1].has(json!({ "status": "overdue", "dunning_exempt": true, "dunning": [] }));
}

#[test]
fn a_customer_that_appears_later_is_adopted_by_the_setting_or_by_staff() {
    let app = WithStripe::with(&[
        ("DUNLIN_ADOPT_CUSTOMERS", "1"),
        ("DUNLIN_EXTERNAL_ID_KEY", "org"),
    ]);
    let team = price(&app.stripe, "Team", json!({}));
    let by_staff = customer(&app.stripe, "bia", &team);
    app.drop_webhooks();
    let adopted = app.adopt(by_staff.text("customer"));
    assert_eq!(
        (adopted.access().as_str(), adopted.payments().len()),
        ("full", 1)
    );

    // Only what was heard before the adoption is history, about which no mail is sent.
    customer(&app.stripe, "ana", &team);
    app.post("/queues/sync/pause", json!({})).expect(200);
    for event in app.drop_webhooks() {
        stripe::send(&app, &event).expect(200);
    }
    until("the events are set aside", || {
        (app.database.count("events WHERE status = 'pending'") == 0).then_some(())
    });
    app.post("/queues/sync/resume", json!({})).expect(200);
    app.tenant("own", json!({}));
    app.settle();
    tenant_of(&app, "ana")
        .entitlements()
        .has(json!({ "access": "full", "plan": { "slug": "team" } }));
    assert_eq!(
        (
            app.list("/tenants").len(),
            app.mail_to("ana@example.com").len()
        ),
        (3, 0)
    );
    assert_eq!(app.database.count("events WHERE status = 'ignored'"), 0);
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_import_memory() {
    let [few, many] = [1000, 10_000].map(|count| {
        let app = WithStripe::start();
        let items = json!([{ "price": price(&app.stripe, "Team", json!({})) }]);
        for number in 0..count {
            let email = format!("{number}@example.com");
            let customer = app
                .stripe
                .request("POST", "/v1/customers", json!({ "email": email }));
            let order =
                json!({ "customer": customer["id"], "items": items, "trial_period_days": 7 });
            app.stripe.request("POST", "/v1/subscriptions", order);
        }
        let peak = app.setup.peak_kilobytes(&["import", "stripe"]);
        assert_eq!(app.database.count("subscriptions"), count);
        peak
    });
    println!(
        "Peak memory: {few} kB for 1,000 and {many} kB for 10,000, a ratio of {:.2}.",
        many as f64 / few as f64
    );
}
