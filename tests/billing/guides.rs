//! The manual's cookbook and guides, run as they are written.

use crate::support::*;

/// The last blocks of `sh` each print the block of `text` that follows them.
fn follow(app: &App, page: &str, examples: usize) {
    let page = std::fs::read_to_string(format!("docs/{page}.md")).unwrap();
    let blocks = |language: &str| {
        Vec::from_iter(
            page.split("```")
                .filter_map(|block| block.strip_prefix(language)),
        )
    };
    let api = format!(
        r#"api() {{ curl -s --noproxy '*' -H "Authorization: Bearer {}" "{}/api/v1/platform$@"; }}"#,
        app.token.as_ref().unwrap(),
        app.url
    );
    let run = app
        .setup
        .shell(&format!("{api}\n{}", blocks("sh\n").join("echo ---\n")));
    assert_eq!(String::from_utf8_lossy(&run.stderr), "");
    // Some versions of jq keep the ".0" of a whole number.
    let printed = String::from_utf8(run.stdout).unwrap().replace(".0\n", "\n");
    assert_eq!(
        Vec::from_iter(printed.split("---\n").filter(|output| !output.is_empty())),
        blocks("text\n")
    );
    assert!(blocks("text\n").len() >= examples);
}

#[test]
#[cfg_attr(not(shell), ignore = "needs DUNLIN_TEST_SHELL")]
fn each_example_of_the_cookbook_prints_what_the_manual_says() {
    follow(&App::start(), "cookbook", 9);
}

#[test]
#[cfg_attr(not(shell), ignore = "needs DUNLIN_TEST_SHELL")]
fn the_guide_to_moving_from_a_spreadsheet_can_be_followed() {
    follow(&App::start(), "moving-from-a-spreadsheet", 6);
}

#[test]
#[cfg_attr(not(shell), ignore = "needs DUNLIN_TEST_SHELL")]
fn the_guide_to_moving_from_stripe_can_be_followed_and_the_next_month_is_billed_once() {
    let app = WithGateways::start();
    let stripe = app.stripe();
    stripe
        .act(|account| {
            account.route(
                "POST",
                "/v1/products",
                &json!({ "id": "prod_team", "name": "Team" }),
            )
        })
        .unwrap();
    let price = json!({ "product": "prod_team", "currency": "brl", "unit_amount": 5000, "recurring": { "interval": "month" } });
    let price = stripe.request("POST", "/v1/prices", price)["id"].clone();
    for (name, id) in [("Acme", "org_1"), ("Bolt", "org_2")] {
        let customer = json!({ "name": name, "email": format!("{id}@example.com"), "metadata": { "org_id": id } });
        let customer = stripe
            .request("POST", "/v1/customers", customer)
            .text("id")
            .to_owned();
        stripe.act(|account| account.cards.insert(customer.clone(), Card::Works));
        let subscription = stripe.request(
            "POST",
            "/v1/subscriptions",
            json!({ "customer": customer, "items": [{ "price": price }] }),
        );
        if name == "Acme" {
            stripe.act(|account| {
                let card = account.add_method(&json!(customer), "works");
                account.set(
                    subscription.text("id"),
                    json!({ "default_payment_method": card }),
                )
            });
        }
    }
    follow(&app, "moving-from-stripe", 3);
    app.pass(32);
    let billed = app.list("/invoices").into_iter().map(|each| {
        format!(
            "{} {} {}",
            each["tenant"].text("name"),
            each.text("gateway"),
            each.text("status")
        )
    });
    assert_eq!(
        sorted(billed),
        [
            "Acme manual paid",
            "Acme stripe paid",
            "Bolt stripe paid",
            "Bolt stripe paid"
        ]
    );
}
