use crate::support::*;

pub fn meter(app: &App, key: &str, aggregation: &str, property: Option<&str>) {
    app.post("/meters", json!({ "key": key, "name": key, "event": "call", "aggregation": aggregation, "property": property })).expect(201);
}

pub fn priced(meter: &str, unit_price: &str) -> Value {
    json!({ "key": meter, "name": meter, "kind": "usage", "meter": meter, "pricing": { "model": "per_unit", "unit_price": unit_price } })
}

pub fn price_with(components: Value) -> Value {
    json!({ "billing_cycle": "monthly", "price": 0, "components": components })
}

pub fn subscriber<'a>(app: &'a App, slug: &str, components: Value) -> Tenant<'a> {
    let plan_id = app.plan(json!({ "public": true, "prices": [price_with(components)] }));
    app.tenant(slug, json!({ "plan_id": plan_id, "gateway": "manual", "external_id": slug, "locale": "en", "timezone": "UTC" }))
}

/// On 1 April, with the meter `units`.
pub fn summing() -> App {
    let app = App::in_april();
    meter(&app, "units", "sum", Some("units"));
    app
}

pub fn event(id: &str, units: impl Into<Value>) -> Value {
    json!({ "id": id, "external_id": "aurora", "event": "call", "properties": { "units": units.into() } })
}

fn at(event: Value, time: &str) -> Value {
    merged(event, json!({ "at": time }))
}

pub fn send(app: &App, events: impl IntoIterator<Item = Value>) -> Value {
    app.post("/usage", json!({ "events": Value::from_iter(events) }))
        .expect(200)
        .data()
}

fn quantities(tenant: &Tenant) -> Vec<String> {
    let usage = tenant.app.get(&tenant.path("/usage")).data();
    usage
        .as_array()
        .unwrap()
        .iter()
        .map(|each| each.text("quantity").to_owned())
        .collect()
}

fn available(tenant: &Tenant) -> i64 {
    cents(&tenant.app.get(&tenant.path("/balance")).data()[0]["available"])
}

pub fn assert_totals_equal_events(app: &App) {
    assert_eq!(
        app.setup
            .run(&["rebuild-usage", "--dry-run"])
            .unwrap()
            .trim(),
        "Totals that differ from their events: 0."
    );
}

#[test]
fn a_bad_event_is_told_why_and_costs_no_good_one() {
    let app = summing();
    let tenant = subscriber(&app, "aurora", json!([priced("units", "1")]));
    let many = Value::from_iter((0..21).map(|number| (format!("p{number}"), number)));
    let cases = [
        (event("a", 9), "id_reused"),
        (at(event("a", 5), "2028-03-01T00:00:00Z"), "id_reused"),
        (
            merged(event("b", 1), json!({ "external_id": "nobody" })),
            "unknown_tenant",
        ),
        (event("c", -1), "bad_value"),
        (event("d", "many"), "bad_value"),
        (event("e", Value::Null), "bad_value"),
        (event("f", 999_999_999_999_i64), "bad_value"),
        (at(event("g", 1), "2027-12-31T00:00:00Z"), "too_old"),
        (at(event("h", 1), "2028-04-01T13:00:01Z"), "too_far_ahead"),
        (at(event("i", 1), "yesterday"), "invalid_event"),
        (event("j\0", 1), "invalid_event"),
        (event("k", json!([1])), "invalid_event"),
        (
            merged(event("l", 1), json!({ "properties": many })),
            "invalid_event",
        ),
        (
            merged(event("m", 1), json!({ "timestamp": 1 })),
            "invalid_event",
        ),
        (json!(7), "invalid_event"),
    ];
    let good = [
        event("a", 5),
        event("a", "5"),
        merged(event("n", 1), json!({ "event": "other" })),
    ];
    let receipt = send(
        &app,
        good.into_iter()
            .chain(cases.iter().map(|(event, _)| event.clone())),
    );
    let rejected = cases
        .iter()
        .enumerate()
        .map(|(place, (_, reason))| json!({ "index": place + 3, "reason": reason }));
    receipt.has(json!({ "accepted": 2, "duplicates": 1, "rejected": Value::from_iter(rejected) }));

    let long = r#"{"events": [{"id": 1, "external_id": "aurora", "event": "call", "properties": {"units": 123456789.123456789012}}]}"#;
    Reply::to(app.request("POST", "/usage").body(long)).expect(200);
    assert_eq!(quantities(&tenant), ["123456794.123456789012"]);
    assert_eq!(
        app.post("/usage", json!({ "events": vec![event("z", 1); 1001] }))
            .bad_fields(),
        ["events"]
    );
    for (id, reason) in [
        ("n", "no_meter"),
        ("b", "unknown_tenant"),
        ("c", "bad_value"),
    ] {
        assert_eq!(
            app.list(&format!("/usage/events?id={id}"))[0]["reason"],
            reason
        );
    }
    app.advance(40);
    send(&app, [event("a", 5)]).has(json!({ "duplicates": 1 }));
}

#[test]
fn what_is_left_of_an_allowance_follows_late_events_and_voids_from_before_a_change_of_plan() {
    let app = summing();
    meter(&app, "disk", "time_weighted", Some("gigabytes"));
    let including = |units: i64| {
        let mut calls = priced("units", "1");
        calls["pricing"]["included"] = units.into();
        json!([calls, priced("disk", "0")])
    };
    let tenant = subscriber(&app, "aurora", including(1000));
    send(&app, [event("a", 600)]);
    app.advance(10);
    let plan_id = app.plan(json!({ "prices": [price_with(including(5000))] }));
    tenant
        .ask("change-plan", json!({ "plan_id": plan_id }))
        .expect(200);
    let left = || {
        app.get(&tenant.path("/entitlements")).data()["usage"]["units"]
            .text("remaining")
            .to_owned()
    };
    assert_eq!(left(), "4400");
    let level = merged(
        event("b", 0),
        json!({ "properties": { "gigabytes": 5, "units": 300 } }),
    );
    send(&app, [at(level, "2028-04-05T00:00:00Z")]);
    assert_eq!(left(), "4100");
    app.post(
        "/usage/void",
        json!({ "tenant_id": tenant.id, "ids": ["a"], "reason": "A test" }),
    )
    .expect(200);
    assert_eq!(left(), "4700");
    assert_totals_equal_events(&app);
}

#[test]
fn events_fall_on_their_side_of_a_periods_end_and_a_void_credits_what_was_billed() {
    let app = summing();
    let tenant = subscriber(&app, "aurora", json!([priced("units", "10")]));
    app.set_clock("2028-05-01T11:30:00Z");
    let times = [
        "2028-05-01T11:59:59.999Z",
        "2028-05-01T12:00:00Z",
        "2028-05-01T12:01:00Z",
    ];
    send(&app, times.map(|time| at(event(time, 1), time)));
    app.set_clock("2028-05-01T12:59:00Z");
    send(&app, [at(event("in-grace", 2), "2028-04-20T00:00:00Z")]);
    assert_eq!(
        (quantities(&tenant), tenant.totals()),
        (vec!["2".to_owned()], vec![0.0])
    );
    app.advance(1);
    send(&app, [at(event("late", 4), "2028-04-20T00:00:00Z")]);
    app.advance(31);
    assert_eq!(tenant.totals(), [0.0, 30.0, 60.0]);
    let invoices = tenant.invoices();
    assert!(app.pdf_text(&invoices[2]).contains("units, reported late"));
    for (id, invoice) in [("in-grace", 1), ("late", 2)] {
        app.list(&format!("/usage/events?tenant_id={}&id={id}", tenant.id))[0]
            .has(json!({ "meters": ["units"], "invoice_id": invoices[invoice]["id"] }));
    }

    let void = |ids: &[&str]| {
        app.post(
            "/usage/void",
            json!({ "tenant_id": tenant.id, "ids": ids, "reason": "Our bug" }),
        )
    };
    assert_eq!(void(&["late", "never"]).bad_fields(), ["ids.1"]);
    void(&["late", "in-grace"])
        .data()
        .has(json!({ "voided": 2 }));
    void(&["late"])
        .data()
        .has(json!({ "voided": 0, "credit_note_ids": [] }));
    send(&app, [event("late", 4)]).has(json!({ "duplicates": 1 }));
    assert_eq!(tenant.balance(), [3000, 0]);
    assert_totals_equal_events(&app);
}

#[test]
fn distinct_values_levels_and_prices_by_a_property_hold_in_any_order() {
    let app = summing();
    meter(&app, "users", "unique", Some("user"));
    meter(&app, "stored", "time_weighted", Some("gb"));
    let by_model = json!({ "prices_by": "model", "prices": { "large": { "model": "per_unit", "unit_price": "5" } } });
    let tenant = subscriber(
        &app,
        "aurora",
        json!([
            merged(priced("units", "1"), by_model),
            priced("users", "100"),
            priced("stored", "30")
        ]),
    );
    app.advance(20);
    let call = |id: &str, day: &str, properties: Value| json!({ "id": id, "tenant_id": tenant.id, "event": "call", "at": format!("2028-{day}T12:00:00Z"), "properties": properties });
    send(
        &app,
        [
            call(
                "a",
                "04-21",
                json!({ "units": 1, "model": "large", "user": "ana", "gb": 3 }),
            ),
            call(
                "b",
                "04-02",
                json!({ "units": 2, "model": "new", "user": "ana" }),
            ),
        ],
    );
    send(
        &app,
        [
            call("c", "04-11", json!({ "user": "ana", "gb": 1 })),
            call("d", "04-11", json!({ "user": "bo" })),
        ],
    );
    meter(&app, "calls", "count", None);
    assert_eq!(quantities(&tenant), ["3", "2", "1.333333", "4"]);
    let series = &app.get(&tenant.path("/usage?by=day")).data()[1]["series"];
    assert_eq!(
        (series.as_array().unwrap().len(), &series[10]),
        (21, &json!({ "day": "2028-04-11", "quantity": "2" }))
    );
    app.advance(11);
    send(&app, [call("e", "04-26", json!({ "user": "bo", "gb": 6 }))]);
    app.advance(31);
    // The late level adds 3 GB for five days of April, and holds for all of May.
    assert_eq!(tenant.totals(), [0.0, 7.0 + 200.0 + 40.0, 15.0 + 180.0]);
    assert_totals_equal_events(&app);
    assert_eq!(
        app.put("/meters/users", json!({ "aggregation": "sum" }))
            .reason(),
        "meter_in_use"
    );
    app.put("/meters/calls", json!({ "event": "ping" }))
        .expect(200);
    assert_eq!(app.post("/plans", json!({ "name": "x", "slug": "x", "features": [], "prices": [price_with(json!([priced("none", "1")]))] })).bad_fields(), ["prices.0.components.0.meter"]);
}

#[test]
fn two_hundred_calls_through_three_processes_pass_no_limit_and_overdraw_no_credit() {
    let app = summing();
    let limited = subscriber(
        &app,
        "limited",
        json!([merged(priced("units", "0"), json!({ "limit": 150 }))]),
    );
    let prepaid = subscriber(&app, "prepaid", json!([priced("units", "0.1")]));
    app.put(&prepaid.path("/spending"), json!({ "prepaid_only": true }))
        .expect(200);
    app.post(
        &prepaid.path("/credits"),
        json!({ "kind": "prepaid", "amount": 10, "currency": "BRL" }),
    )
    .expect(201)
    .data()
    .has(json!({ "remaining": 0.0 }));
    app.pay(&prepaid.invoices()[1]).expect(200);
    let (others, key) = (
        [app.setup.start("api"), app.setup.start("api")],
        app.api_key("usage"),
    );
    let clients = [&app.url, &others[0].url, &others[1].url]
        .map(|url| Client::new(url).with_token(key.token.as_ref().unwrap()));
    for (tenant, allowed, reason) in [(&limited, 75, "limit_reached"), (&prepaid, 50, "no_credit")]
    {
        let spend = |number: usize| {
            let hold = number.is_multiple_of(4).then_some(60);
            let call = json!({ "id": number, "tenant_id": tenant.id, "event": "call", "properties": { "units": 2 }, "hold_seconds": hold });
            clients[number % 3]
                .post("/usage/spend", call)
                .expect(200)
                .data()
        };
        let answers = at_once(0..200, spend);
        assert_eq!(
            answers
                .iter()
                .filter(|answer| answer["allowed"] == true)
                .count(),
            allowed
        );
        assert!(
            answers
                .iter()
                .all(|answer| answer["allowed"] == true || answer["reason"] == reason)
        );
        assert_eq!(Vec::from_iter((0..200).map(spend)), answers);
    }
    key.get(&limited.path("/entitlements")).data()["usage"]["units"]
        .has(json!({ "limit": "150", "remaining": "0" }));
    key.get(&limited.path("/usage")).expect(403);
}

#[test]
fn a_reservation_holds_until_its_real_figure_comes_or_it_lapses() {
    let app = summing();
    let tenant = subscriber(
        &app,
        "aurora",
        json!([merged(priced("units", "1"), json!({ "limit": 100 }))]),
    );
    let spend = |id, units, hold: Option<i64>| {
        app.post(
            "/usage/spend",
            merged(event(id, units), json!({ "hold_seconds": hold })),
        )
    };
    spend("a", 60, Some(60))
        .data()
        .has(json!({ "allowed": true, "remaining": "40" }));
    spend("b", 50, None)
        .data()
        .has(json!({ "allowed": false, "reason": "limit_reached", "remaining": "40" }));
    assert_eq!(spend("b", 40, None).reason(), "id_reused");
    send(&app, [event("a", 10)]).has(json!({ "accepted": 1 }));
    spend("c", 90, Some(60))
        .data()
        .has(json!({ "allowed": true, "remaining": "0" }));
    app.set_clock("2028-04-01T12:01:00Z");
    spend("d", 90, None)
        .data()
        .has(json!({ "allowed": true, "remaining": "0" }));

    // The new period is there before any sweep.
    app.post("/queues/billing/pause", json!({})).expect(200);
    app.advance(30);
    spend("e", 30, None)
        .data()
        .has(json!({ "allowed": true, "remaining": "70" }));
    app.post(&tenant.path("/suspend"), json!({ "reason": "Abuse" }))
        .expect(200);
    spend("f", 1, None)
        .data()
        .has(json!({ "allowed": false, "reason": "no_access" }));
}

#[test]
fn warnings_come_once_and_a_declined_top_up_is_not_repeated() {
    let (app, receiver) = (
        App::with(&[("DUNLIN_INTERNAL_HOSTS", "127.0.0.1")]),
        Receiver::answering(204),
    );
    app.set_clock("2028-04-01T12:00:00Z");
    meter(&app, "units", "sum", Some("units"));
    app.post(
        "/webhook-endpoints",
        json!({ "url": receiver.url, "events": ["usage.threshold_reached", "credit.low"] }),
    )
    .expect(201);
    let tenant = subscriber(
        &app,
        "aurora",
        json!([merged(priced("units", "1"), json!({ "limit": 100 }))]),
    );
    let save_card = |way: &str| {
        let link = app
            .post(
                &tenant.path("/payment-methods/setup"),
                json!({ "gateway": "sandbox" }),
            )
            .expect(201)
            .data();
        app.press(link.text("url"), way);
        app.drain();
    };
    save_card("way=pay");
    app.put(
        &tenant.path("/top-up"),
        json!({ "below": 10, "amount": 50, "monthly_cap": 500 }),
    )
    .expect(200);
    app.drain();
    send(&app, [event("a", 45)]);
    app.drain();
    assert_eq!(
        (tenant.totals(), available(&tenant)),
        (vec![0.0, 50.0, 50.0], 5500)
    );
    for method in app.list(&tenant.path("/payment-methods")) {
        app.delete(&tenant.path(&format!("/payment-methods/{}", method.text("id"))));
    }
    save_card("way=decline");
    for id in ["b", "c", "d", "e", "f", "g"] {
        send(&app, [event(id, 10)]);
        app.advance(1);
    }
    assert_eq!((tenant.totals().len(), available(&tenant)), (4, -500));
    let thresholds = receiver
        .received()
        .into_iter()
        .filter_map(|each| each.body["data"]["threshold"]["percent"].as_i64());
    assert_eq!(Vec::from_iter(thresholds), [80, 100]);
    assert_eq!(
        tenant
            .notices()
            .iter()
            .filter(|kind| *kind == "limit_used")
            .count(),
        2
    );
    assert!(receiver.events().contains(&"credit.low".to_owned()));
}

#[test]
fn a_price_is_tried_on_real_usage_and_changes_nothing() {
    let app = summing();
    let tenant = subscriber(&app, "aurora", json!([priced("units", "1")]));
    let plan_id = tenant.subscription()["plan"].text("id").to_owned();
    let light = app.tenant("light", json!({ "plan_id": plan_id, "gateway": "manual" }));
    for month in ["april", "may"] {
        send(
            &app,
            [
                event(month, 100),
                json!({ "id": month, "tenant_id": light.id, "event": "call", "properties": { "units": 10 } }),
            ],
        );
        app.advance(31);
    }
    let proposal = json!({ "months": 3, "prices": [merged(price_with(json!([priced("units", "0.5")])), json!({ "price": 2000 }))] });
    app.post(&format!("/plans/{plan_id}/simulate"), proposal).data().has(json!([
        { "tenant": { "name": "light" }, "paid": 20.0, "proposed": 50.0, "difference": 30.0 },
        { "tenant": { "name": "aurora" }, "paid": 200.0, "proposed": 140.0, "difference": -60.0 },
    ]));
    assert_eq!(tenant.totals(), [0.0, 100.0, 100.0]);
}

#[test]
fn a_file_counts_the_same_however_it_is_saved() {
    let app = summing();
    let (tenant, folder) = (
        subscriber(&app, "aurora", json!([priced("units", "1")])),
        database::scratch_folder(),
    );
    let import = |text: &str, more: &[&str]| {
        let path = folder.path().join("usage");
        std::fs::write(&path, text).unwrap();
        app.setup
            .run(&[&["import", "usage", path.to_str().unwrap()], more].concat())
    };
    assert!(
        import(
            "id,external_id,event,at,units\na,aurora,call,2028-04-01T12:00:00Z,1234.5\n",
            &[]
        )
        .unwrap()
        .contains("accepted: 1.")
    );
    let spreadsheet = "\u{feff}Usage of April\r\n\r\nID;External ID;Event;At;Units\r\n;;;;\r\na;aurora;call;2028/04/01 09:00;\"1.234,50\"\r\n";
    assert!(
        import(spreadsheet, &[])
            .unwrap_err()
            .contains("Line 5: at: '2028/04/01 09:00' names no time zone")
    );
    for (text, more) in [
        (spreadsheet, &["--timezone", "America/Sao_Paulo"][..]),
        (&format!("\n{}\n\n", event("a", 1234.5)), &[]),
    ] {
        assert!(import(text, more).unwrap().contains("Duplicates: 1."));
    }
    assert_eq!(quantities(&tenant), ["1234.5"]);
}

#[test]
fn a_rebuild_mends_a_total_and_erasure_and_retention_take_what_they_should() {
    let app = summing();
    let tenant = subscriber(&app, "aurora", json!([priced("units", "1")]));
    send(&app, [event("a", 77)]);
    app.database
        .execute(r#"UPDATE usage_accounts SET state = replace(state, '"77"', '"78"')"#);
    assert!(
        app.setup
            .run(&["rebuild-usage"])
            .unwrap()
            .contains("units was 78, and its events come to 77")
    );
    app.post(&tenant.path("/cancel"), json!({ "reason": "Closed" }))
        .expect(200);
    app.advance(370);
    assert_eq!(tenant.totals(), [0.0, 77.0]);
    app.run_schedule("prune");
    app.list("/usage/events")[0].has(json!({ "id": "a" }));
    assert_eq!(
        app.database.count("usage_events WHERE properties <> '{}'"),
        0
    );
    app.advance(70);
    app.run_schedule("prune");
    assert_eq!(app.database.count("usage_events"), 0);
}

#[test]
fn credit_follows_the_times_of_what_is_voided_and_a_reservation_holds_it_past_a_periods_end() {
    let app = summing();
    let tenant = subscriber(&app, "aurora", json!([priced("units", "1")]));
    let grant = |expires_at: Option<&str>| {
        app.post(&tenant.path("/credits"), json!({ "kind": "promotional", "amount": 100, "currency": "BRL", "expires_at": expires_at })).expect(201)
    };
    grant(Some("2028-04-20T00:00:00Z"));
    send(&app, [event("a", 30), event("b", 5)]);
    app.advance(24);
    send(&app, [event("c", 40), event("d", 20)]);
    app.post(
        "/usage/void",
        json!({ "tenant_id": tenant.id, "ids": ["b", "d"], "reason": "Our bug" }),
    )
    .expect(200);
    app.list(&tenant.path("/credits"))[0].has(json!({ "remaining": 0.0, "expired": 70.0 }));
    assert_eq!(available(&tenant), -4000);

    grant(None);
    app.put(&tenant.path("/spending"), json!({ "prepaid_only": true }))
        .expect(200);
    app.set_clock("2028-05-01T11:50:00Z");
    app.post(
        "/usage/spend",
        merged(event("e", 60), json!({ "hold_seconds": 86_400 })),
    )
    .data()
    .has(json!({ "allowed": true }));
    app.set_clock("2028-05-01T14:00:00Z");
    app.post("/usage/spend", event("f", 41))
        .data()
        .has(json!({ "reason": "no_credit" }));
}

#[test]
fn usage_of_a_period_that_passed_with_no_sweep_goes_on_a_later_invoice() {
    let app = summing();
    let tenant = subscriber(&app, "aurora", json!([priced("units", "1")]));
    let pass_unswept = || {
        app.database
            .execute("UPDATE installation SET clock = clock + interval '33 days'")
    };
    pass_unswept();
    send(&app, [event("a", 7)]);
    pass_unswept();
    app.run_schedule("renewals");
    let billed = || {
        tenant
            .invoices()
            .iter()
            .map(|invoice| cents(&invoice["total"]))
            .sum::<i64>()
    };
    assert_eq!(billed(), 0);
    app.advance(31);
    assert_eq!(billed(), 700);
}
