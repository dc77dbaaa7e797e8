use crate::support::*;

#[test]
fn one_reply_names_every_bad_field() {
    let app = App::start();
    let tenant = json!({
        "slug": "Not A Slug", "document": "123", "type": "diagonal", "plan_id": uuid::Uuid::now_v7(),
        "admin_name": "  ", "admin_email": "ana", "quantity": 1e30, "timezone": "Mars/Olympus", "locale": 7,
    });
    assert_eq!(
        app.post("/tenants", tenant).bad_fields(),
        [
            "admin_email",
            "admin_name",
            "document",
            "locale",
            "name",
            "plan_id",
            "quantity",
            "slug",
            "timezone",
            "type"
        ],
    );
    let plan = |prices, features| {
        app.post(
            "/plans",
            json!({ "name": "x", "slug": "x", "prices": prices, "features": features }),
        )
    };
    assert_eq!(
        plan(json!([{ "billing_cycle": "hourly", "price": -1, "currency": "XYZ" }, { "price": 9.9 }]), json!([{ "key": "a" }])).bad_fields(),
        ["features.0.type", "features.0.value", "prices.0.billing_cycle", "prices.0.currency", "prices.0.price", "prices.1.billing_cycle", "prices.1.price"],
    );
    let (price, feature) = (
        json!({ "billing_cycle": "yearly", "price": 1 }),
        json!({ "key": "a", "value": "many", "type": "integer" }),
    );
    assert_eq!(
        plan(json!([price, price]), json!([feature])).bad_fields(),
        ["features.0.value", "prices.1.billing_cycle"]
    );
    assert_eq!(plan(json!([]), json!([])).bad_fields(), ["prices"]);
}

#[test]
fn one_reply_names_every_bad_parameter() {
    let app = App::start();
    let query = "/invoices?tenant_id=7&status=late&date_from=2028-02-30&date_to=-9999-01-01&page=0&per_page=101";
    assert_eq!(
        app.get(query).bad_fields(),
        [
            "date_from",
            "date_to",
            "page",
            "per_page",
            "status",
            "tenant_id"
        ]
    );
    assert_eq!(
        app.get("/tenants?search=a%00&sort=slug&page=99999999999999999999")
            .bad_fields(),
        ["page", "search", "sort"]
    );
    assert_eq!(app.get("/tenants/not-an-id").bad_fields(), ["id"]);
    app.anonymous().get(query).expect(401);
}

#[test]
fn what_cannot_be_read_or_stored_is_refused_in_the_platforms_shape() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let put = |body: String| Reply::to(app.request("PUT", &tenant.path("")).body(body));
    put("{\"name\":".into()).refused(400, "VALIDATION_ERROR");
    put("[".repeat(10_000)).refused(400, "VALIDATION_ERROR");
    assert_eq!(put("[]".into()).bad_fields(), ["body"]);
    assert_eq!(
        put(r#"{"name":"a\u0000","settings":{"x":["\u0000"]}}"#.into()).bad_fields(),
        ["name", "settings.x.0"]
    );
    put(format!(
        r#"{{"settings":{{"x":{}{}}}}}"#,
        "[".repeat(40),
        "]".repeat(40)
    ))
    .expect(422);
    assert_eq!(
        put(json!({ "settings": { "x": "y".repeat(70_000) } }).to_string()).bad_fields(),
        ["settings"]
    );
    put(" ".repeat(2 << 20)).refused(413, "PAYLOAD_TOO_LARGE");
    let chunked = reqwest::blocking::Body::new(std::io::Cursor::new(vec![b' '; 2 << 20]));
    Reply::to(app.request("PUT", &tenant.path("")).body(chunked)).refused(413, "PAYLOAD_TOO_LARGE");

    app.get("/nothing").refused(404, "NOT_FOUND");
    app.get(&format!("/plans/{}", tenant.id))
        .refused(404, "NOT_FOUND");
    let wrong_method = Reply::to(
        app.request("PATCH", "/plans")
            .header("X-Correlation-Id", "mine-1"),
    );
    assert_eq!(
        [
            &wrong_method.headers["allow"],
            &wrong_method.headers["x-correlation-id"]
        ],
        ["GET, POST", "mine-1"]
    );
    wrong_method.refused(405, "METHOD_NOT_ALLOWED");
}

#[test]
fn the_committed_specs_are_current() {
    for (name, spec) in dunlin_api::specs() {
        let committed = std::fs::read_to_string(format!(
            "{}/openapi/{name}.json",
            env!("CARGO_MANIFEST_DIR")
        ));
        assert!(
            committed.unwrap() == spec,
            "stale: run `cargo run -- openapi --out openapi`"
        );
    }
}

#[test]
fn the_docs_page_has_the_whole_spec_and_may_load_nothing_from_outside() {
    let app = App::start();
    let docs = Reply::to(app.anonymous().page("GET", "/docs")).expect(200);
    assert!(
        docs.headers["content-security-policy"]
            .to_str()
            .unwrap()
            .starts_with("default-src 'self'")
    );
    assert!(
        docs.body
            .as_str()
            .unwrap()
            .contains(&dunlin_api::specs()[0].1)
    );
}

#[test]
fn only_the_listed_origins_may_call_from_a_browser() {
    let app = App::with(&[("DUNLIN_CORS_ORIGINS", "https://app.example.com/")]);
    let from = |origin| Reply::to(app.request("GET", "/plans").header("Origin", origin));
    assert_eq!(
        from("https://app.example.com").expect(200).headers["access-control-allow-origin"],
        "https://app.example.com"
    );
    assert!(
        !from("https://other.example.com")
            .headers
            .contains_key("access-control-allow-origin")
    );
}

#[test]
fn a_platform_write_refuses_a_field_that_neither_it_nor_its_reply_has_and_names_the_nearest() {
    let app = App::start();
    let refusal = app
        .create_tenant("aurora", json!({ "billing_cyle": "yearly" }))
        .expect(422)
        .body;
    refusal["error"]["details"]
        .has(json!({ "billing_cyle": ["No such field. The nearest is billing_cycle."] }));
    let plan = json!({ "name": "A", "slug": "a", "features": [], "prices": [{ "billing_cycle": "monthly", "price": 1, "perseat": true }] });
    assert_eq!(app.post("/plans", plan).bad_fields(), ["prices.0.perseat"]);

    // What was read can be sent back, and settings take any field.
    let tenant = app.tenant("aurora", json!({}));
    let mut whole = merged(tenant.get(), json!({ "name": "Boreal" }));
    whole["settings"]["colour"] = "teal".into();
    app.put(&tenant.path(""), whole)
        .data()
        .has(json!({ "name": "Boreal", "settings": { "colour": "teal" } }));
}

#[test]
fn a_refusal_has_a_reason_that_the_reference_lists() {
    let app = App::start();
    let tenant = app.payer("aurora", 10_000);
    let reference = std::fs::read_to_string("openapi/platform.json").unwrap();
    for (reply, reason) in [
        (app.pay(&tenant.invoices()[0]), "invoice_not_open"),
        (tenant.ask("resume", json!({})), "subscription_not_canceled"),
        (app.post("/plans", json!({})), "invalid_fields"),
        (app.anonymous().get("/plans"), "token_invalid"),
        (app.get("/nothing"), "route_not_found"),
    ] {
        assert_eq!(reply.reason(), reason);
        assert!(reference.contains(&format!("| `{reason}` |")), "{reason}");
    }
}
