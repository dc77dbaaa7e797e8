//! What a seller does through the marketplace's routes.

use base64::prelude::*;

use crate::support::*;

const SETTINGS: &[(&str, &str)] = &[
    ("DUNLIN_SIGNUP", "1"),
    ("DUNLIN_PLATFORM_FEE_PERCENT", "10"),
    ("DUNLIN_PLATFORM_FEE_MINOR_UNITS", "100"),
    ("DUNLIN_ALLOW_PRIVATE_TARGETS", "1"),
];

pub fn register(app: &App, email: &str) -> Client {
    let credentials = json!({ "email": email, "password": PASSWORD });
    app.anonymous()
        .post("/api/v1/auth/register", credentials.clone());
    app.with_token(
        app.anonymous()
            .post("/api/v1/auth/login", credentials)
            .expect(200)
            .body
            .text("access_token"),
    )
}

pub fn connect(seller: &Client, domain: Option<&str>) -> Reply {
    seller.post(
        "/api/v1/create-connect-account",
        json!({ "email": "shop@example.com", "storeDomain": domain }),
    )
}

fn account_of(seller: &Client, domain: Option<&str>) -> String {
    connect(seller, domain)
        .expect(200)
        .body
        .text("accountId")
        .to_owned()
}

fn product(seller: &Client, account: &str, interval: Option<&str>) -> Value {
    let product = json!({
        "productName": "Caneca", "productDescription": "Azul", "productPrice": 2000,
        "accountId": account, "recurringInterval": interval,
    });
    seller
        .post("/api/v1/create-product", product)
        .expect(200)
        .body
}

#[test]
fn a_seller_connects_lists_and_sells_in_both_modes_with_the_fee() {
    let app = WithStripe::with(SETTINGS);
    let seller = register(&app, "ana@example.com");
    let account = account_of(&seller, Some("LOJA.example/"));
    let link = seller
        .post(
            "/api/v1/create-account-link",
            json!({ "accountId": account }),
        )
        .expect(200);
    assert!(link.body.text("url").starts_with("https://stripe.example/"));
    let status = seller
        .get(&format!("/api/v1/account-status/{account}"))
        .expect(200)
        .body;
    status.has(
        json!({ "id": account, "chargesEnabled": false, "requirements": ["external_account"] }),
    );

    let (once, monthly) = (
        product(&seller, &account, None),
        product(&seller, &account, Some("month")),
    );
    assert_eq!(
        [once.text("type"), monthly.text("type")],
        ["one_time", "recurring"]
    );
    let listed = seller.get(&format!("/api/v1/products/{account}")).body;
    listed.has(json!([{ "priceId": monthly["priceId"] }, { "name": "Caneca", "price": 2000 }]));
    assert!(
        app.stripe.all("product").is_empty(),
        "they belong to the seller's account"
    );

    let sale = json!({ "accountId": account, "priceId": once["priceId"], "orderId": "1042" });
    assert!(
        seller
            .post("/api/v1/create-checkout-session", sale)
            .location()
            .contains("/cs_")
    );
    let url = "https://loja.example/ok?id={{CHECKOUT_SESSION_ID}}";
    let sale = json!({ "accountId": account, "priceId": monthly["priceId"], "successUrl": url });
    seller
        .post("/api/v1/create-checkout-session", sale)
        .expect(303);
    Value::from(app.stripe.requests("POST /v1/checkout/sessions")).has(json!([
        {
            "mode": "payment", "client_reference_id": "1042",
            "payment_intent_data": { "application_fee_amount": "300", "metadata": { "orderId": "1042" } },
            "success_url": "https://loja.example/checkout/success?session_id={CHECKOUT_SESSION_ID}",
            "cancel_url": "https://loja.example/checkout/cancel",
        },
        { "mode": "subscription", "success_url": "https://loja.example/ok?id={CHECKOUT_SESSION_ID}" },
    ]));
    let terms = &app.stripe.requests("POST /v1/checkout/sessions")[1]["subscription_data"];
    assert_eq!(terms.text("application_fee_percent").parse(), Ok(15.0));

    let token = register(&app, "ana@example.com").token.unwrap();
    let claims = BASE64_URL_SAFE_NO_PAD
        .decode(token.split('.').nth(1).unwrap())
        .unwrap();
    serde_json::from_slice::<Value>(&claims)
        .unwrap()
        .has(json!({ "stripe_account_id": account }));
}

#[test]
fn a_seller_subscribes_to_the_platform_and_only_they_open_its_portal() {
    let stripe = Simulator::start();
    let price =
        json!({ "currency": "brl", "unit_amount": 9900, "recurring": { "interval": "month" } });
    let price = stripe.request("POST", "/v1/prices", price);
    let app = WithStripe::on(
        stripe,
        &[SETTINGS, &[("PLATFORM_PRICE_ID", price.text("id"))]].concat(),
    );
    let (seller, rival) = (
        register(&app, "ana@example.com"),
        register(&app, "bia@example.com"),
    );
    let account = account_of(&seller, None);
    account_of(&rival, None);
    let ask = json!({ "accountId": account });
    rival
        .post("/api/v1/subscribe-to-platform", ask.clone())
        .expect(403)
        .body
        .has(json!({ "error": "forbidden" }));
    seller
        .post("/api/v1/subscribe-to-platform", ask.clone())
        .expect(200);

    let session = app.stripe.all("checkout.session").remove(0);
    let landing = session.text("cancel_url").strip_prefix(&app.url).unwrap();
    Reply::to(app.anonymous().page("GET", landing)).expect(200);
    app.stripe
        .act(|account| account.complete_checkout(session.text("id")))
        .unwrap();
    app.settle();
    Value::from(app.list("/subscriptions"))
        .has(json!([{ "status": "active", "amount": 99, "plan": null }]));
    seller
        .post("/api/v1/subscribe-to-platform", ask)
        .expect(409);

    let portal = json!({ "session_id": session["id"] });
    assert!(
        seller
            .post("/api/v1/create-portal-session", portal.clone())
            .location()
            .contains("/bps_")
    );
    rival
        .post("/api/v1/create-portal-session", portal)
        .expect(403);
}

#[test]
fn errors_and_limits_have_the_contracts_shapes() {
    let app = WithStripe::with(&[
        ("DUNLIN_SIGNUP", "1"),
        ("RATE_LIMIT_CHECKOUT", "2/minute"),
        ("DOCS_PUBLIC", "0"),
    ]);
    let seller = register(&app, "ana@example.com");
    connect(&app.anonymous(), None)
        .expect(401)
        .body
        .has(json!({ "error": "unauthorized" }));
    for private in ["127.0.0.1", "http://localhost:8000", "https://10.0.0.5/"] {
        let refusal = connect(&seller, Some(private)).expect(400).body;
        refusal.has(json!({ "error": "invalid_payload", "details": [{ "loc": ["storeDomain"] }] }));
    }
    assert!(app.stripe.all("account").is_empty());

    let account = account_of(&seller, None);
    let free = json!({ "productName": "A", "productDescription": "B", "productPrice": 0, "accountId": account });
    seller
        .post("/api/v1/create-product", free)
        .expect(400)
        .body
        .has(json!({ "details": [{ "loc": ["productPrice"] }] }));
    let sale = json!({ "accountId": account, "priceId": "price_none" });
    let statuses = [(); 3].map(|()| {
        seller
            .post("/api/v1/create-checkout-session", sale.clone())
            .status
    });
    assert_eq!(statuses, [400, 400, 429]);

    for path in ["/docs", "/openapi/marketplace.json"] {
        Reply::to(app.anonymous().page("GET", path)).expect(401);
        Reply::to(seller.page("GET", path)).expect(200);
    }
}

#[test]
fn the_webhook_tells_repeats_and_limits_only_bad_signatures() {
    let mut app = App::with(&[("RATE_LIMIT_WEBHOOK", "1/minute")]);
    let body = stripe::event("ping", 0, json!({})).to_string();
    let send = |app: &App, secret: &str| {
        let signature = stripe::signature(secret, chrono::Utc::now().timestamp(), body.as_bytes());
        Reply::to(
            app.anonymous()
                .page("POST", "/webhook")
                .header("stripe-signature", signature)
                .body(body.clone()),
        )
    };
    send(&app, "whsec_wrong")
        .expect(400)
        .body
        .has(json!({ "error": "invalid_signature" }));
    send(&app, "whsec_wrong").expect(429);
    for status in ["success", "duplicate"] {
        assert_eq!(
            send(&app, stripe::SECRET).expect(200).body,
            json!({ "status": status })
        );
    }
    app.drain();
    app.setup.set(&[("STRIPE_WEBHOOK_SECRET", "")]);
    app.restart("serve");
    send(&app, stripe::SECRET)
        .expect(500)
        .body
        .has(json!({ "error": "webhook_secret_not_configured" }));
}
