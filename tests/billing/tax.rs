use crate::support::*;

pub const FRENCH_ID: &str = "FR40303265045";
pub const GERMAN_ID: &str = "DE136695976";

/// A company in Berlin under the One Stop Shop, on 1 April.
pub fn in_berlin(settings: &[(&str, &str)]) -> App {
    let app = App::with(
        &[
            &[("DUNLIN_TIMEZONE", "UTC"), ("DUNLIN_CURRENCY", "EUR")],
            settings,
        ]
        .concat(),
    );
    app.set_clock("2028-04-01T12:00:00Z");
    let company = json!({
        "legal_name": "Strandläufer GmbH", "vat_id": "DE 123 456 788", "email": "billing@example.com", "phone": "+49 30 000000",
        "iban": "DE89 3704 0044 0532 0130 00", "eu_vat": "oss",
        "address": { "line1": "Ring 1", "postal_code": "10115", "city": "Berlin", "country": "DE" },
    });
    app.put("/company", company).expect(200);
    app
}

pub fn profile_in(country: &str, extra: Value) -> Value {
    merged(
        json!({ "address": { "line1": "Main Street 2", "postal_code": "10000", "city": "Town", "country": country } }),
        extra,
    )
}

pub fn buyer<'a>(app: &'a App, slug: &str, price: Value, profile: Value) -> Tenant<'a> {
    let plan_id = app.plan(json!({ "prices": [merged(json!({ "billing_cycle": "monthly", "price": 10_000 }), price)] }));
    app.tenant(slug, json!({ "plan_id": plan_id, "locale": "en", "external_id": slug, "billing_profile": profile }))
}

pub fn assert_report_equals_ledger(app: &App) {
    let mut sums = std::collections::BTreeMap::new();
    for row in app.list("/reports/tax") {
        *sums
            .entry(format!("tax {}", row.text("currency")))
            .or_insert(0) -= cents(&row["tax"]);
    }
    sums.retain(|_, sum| *sum != 0);
    let mut ledger = app.trial_balance("as_of=9000-01-01");
    ledger.retain(|account, _| account.starts_with("tax "));
    assert_eq!(sums, ledger);
}

#[test]
fn one_switch_taxes_each_buyer_as_the_eu_asks_and_the_report_has_them_all() {
    let app = in_berlin(&[]);
    let exempt = json!({ "tax_exempt": true, "tax_exempt_reason": "An embassy" });
    for (slug, profile, category, tax, words) in [
        (
            "berlin",
            profile_in("DE", json!({ "vat_id": GERMAN_ID })),
            "S",
            19.0,
            "VAT 19% on EUR 100.00",
        ),
        (
            "lyon",
            profile_in("fr", json!({ "vat_id": FRENCH_ID })),
            "AE",
            0.0,
            "Reverse charge",
        ),
        (
            "paris",
            profile_in("FR", json!({})),
            "S",
            20.0,
            "One Stop Shop",
        ),
        ("turku", profile_in("FI", json!({})), "S", 25.5, "VAT 25.5%"),
        (
            "boston",
            profile_in("US", json!({})),
            "O",
            0.0,
            "outside the EU",
        ),
        (
            "embassy",
            profile_in("DE", exempt),
            "E",
            0.0,
            "Exempt from tax: An embassy",
        ),
    ] {
        let invoice = buyer(&app, slug, json!({}), profile.clone())
            .invoices()
            .remove(0);
        invoice.has(json!({ "tax": tax, "amount_due": 100.0 + tax, "items": [{ "tax": tax }], "taxes": [{ "category": category, "percent": tax, "base": 100, "amount": tax }] }));
        let text = app.pdf_text(&invoice);
        assert!(
            [
                words,
                "DE123456788",
                profile["vat_id"].as_str().unwrap_or_default()
            ]
            .iter()
            .all(|words| text.contains(words)),
            "{text}"
        );
        app.open(invoice.text("page_url")).says(words);
        if tax > 0.0 {
            app.post(&format!("/invoices/{}/credit-notes", invoice.text("id")), json!({ "reason": "Outage", "items": [{ "id": invoice["items"][0]["id"], "amount": 10 }] }))
                .data().has(json!({ "amount": 10.0 + tax / 10.0, "taxes": [{ "base": 10 }] }));
        }
    }
    app.get("/reports/tax?from=2028-04&to=2028-04-30")
        .data()
        .has(json!([
            { "scheme": "domestic", "country": "DE", "percent": 19, "base": 90, "tax": 17.1 },
            { "scheme": "oss", "country": "FI", "base": 90, "tax": 22.95 },
            { "scheme": "oss", "country": "FR", "base": 90, "tax": 18 },
            { "category": "AE", "country": "FR", "base": 100, "tax": 0 },
            { "category": "E", "base": 100 },
            { "category": "O", "country": "US", "base": 100 },
        ]));
    assert_eq!(app.list("/reports/tax?from=2028-04-02"), [] as [Value; 0]);
    app.get("/reports/reverse-charges")
        .data()
        .has(json!([{ "vat_id": FRENCH_ID, "tenant": { "name": "lyon" }, "base": 100 }]));
    app.get("/exports/tax?format=csv")
        .says("oss,S,FI,,VAT,25.5,EUR,90.00,22.95");
    app.get("/exports/reverse-charges?format=csv")
        .says(",lyon,EUR,100.00");
    assert_report_equals_ledger(&app);
    app.assert_hledger_agrees();
}

#[test]
fn with_tax_on_subscribing_takes_a_country_and_a_renewal_without_one_is_domestic_and_flagged() {
    let app = in_berlin(&[]);
    app.put("/company", json!({ "eu_vat": "off" })).expect(200);
    let [old, older] = ["old", "older"].map(|slug| buyer(&app, slug, json!({}), json!({})));
    old.invoices()[0].has(json!({ "tax": 0, "taxes": [], "tax_note": null }));
    app.put("/company", json!({ "eu_vat": "oss" })).expect(200);
    assert_eq!(
        app.create_tenant("new", json!({})).expect(422).reason(),
        "country_required"
    );
    app.tenant("new", json!({ "country": "FR" })).invoices()[0]
        .has(json!({ "taxes": [{ "percent": 20 }] }));
    let free = app.tenant("free", json!({ "plan_id": app.plan_at(0) }));
    assert_eq!(
        free.ask("change-plan", json!({ "plan_id": app.plan_at(900) }))
            .reason(),
        "country_required"
    );
    app.advance(30);
    old.invoices()[1].has(json!({ "tax": 19, "billing_profile": { "country": null } }));
    let session = Session::sign_in(&app, ADMIN_EMAIL);
    session
        .get("/console")
        .says("old: taxed without a country")
        .says("older: taxed without a country")
        .lacks("new: taxed");
    assert_eq!(
        app.mail_to(ADMIN_EMAIL)
            .iter()
            .filter(|mail| mail.kind == "country_missing")
            .count(),
        1
    );
    let unreadable = json!({ "address": { "country": "Frankreich" } });
    assert_eq!(
        app.put(&old.path("/billing-profile"), unreadable.clone())
            .bad_fields(),
        ["address.country"]
    );
    assert_eq!(
        app.create_tenant(
            "typo",
            json!({ "country": "DE", "billing_profile": unreadable })
        )
        .bad_fields(),
        ["billing_profile.address.country"]
    );
    let abroad = app.tenant(
        "abroad",
        json!({ "billing_profile": profile_in("fr", json!({})) }),
    );
    abroad
        .get()
        .has(json!({ "country": "FR", "settings": { "locale": "fr" } }));
    assert!(
        app.pdf_text(&abroad.invoices()[0])
            .split_whitespace()
            .any(|word| word == "FR")
    );
    app.put(&older.path(""), json!({ "country": "FI" }))
        .expect(200);
    session
        .get("/console")
        .says("old: taxed without a country")
        .lacks("older: taxed");
}

#[test]
fn with_tax_on_dunlin_bills_unless_a_gateway_is_asked_to() {
    let app = WithStripe::start();
    app.post(
        "/tax-rates",
        json!({ "name": "ISS", "percent": 5, "country": "BR" }),
    )
    .expect(201);
    for (slug, asked, billing) in [
        ("default", Value::Null, "dunlin"),
        ("asked", json!("gateway"), "gateway"),
    ] {
        let plan_id = app.plan(
            json!({ "prices": [{ "billing_cycle": "monthly", "price": 1000, "trial_days": 7 }] }),
        );
        let tenant = app.tenant(
            slug,
            json!({ "plan_id": plan_id, "country": "BR", "gateway": "stripe", "billing": asked }),
        );
        assert_eq!(tenant.subscription()["billing"], billing);
    }
    let taking = app
        .list("/subscriptions")
        .into_iter()
        .find(|each| each["billing"] == "gateway")
        .unwrap();
    let preview = app
        .post(
            &format!(
                "/subscriptions/{}/take-over?dry_run=true",
                taking.text("id")
            ),
            json!({}),
        )
        .data();
    assert!(
        preview["differences"][0]
            .as_str()
            .unwrap()
            .contains("5% of tax"),
        "{preview}"
    );
}

#[test]
fn an_owner_cannot_escape_the_tax_by_having_a_gateway_bill() {
    let app = WithStripe::start();
    app.post(
        "/tax-rates",
        json!({ "name": "ISS", "percent": 5, "country": "BR" }),
    )
    .expect(201);
    let (plan_id, tenant) = (
        app.plan_at(1000),
        app.tenant(
            "aurora",
            json!({ "country": "BR", "plan_id": app.plan_at(0) }),
        ),
    );
    let owner = app.join(&tenant.email);
    tenant
        .ask(
            "cancel",
            json!({ "cancel_at_period_end": false, "reason": "To pay" }),
        )
        .expect(200);
    let asked = json!({ "plan_id": plan_id, "gateway": "stripe", "billing": "gateway" });
    assert_eq!(
        owner
            .post(&tenant.path("/subscriptions"), asked)
            .bad_fields(),
        ["billing"]
    );
    let checkout = json!({ "plan_id": plan_id, "success_url": "https://app.example.com/ok" });
    assert_eq!(
        owner.post(&tenant.path("/checkout"), checkout).reason(),
        "billed_by_gateway"
    );
}

#[test]
fn staffs_rates_hold_by_region_and_day_and_a_preview_equals_the_bill() {
    let app = App::in_april();
    let gst = app
        .post(
            "/tax-rates",
            json!({ "name": "GST", "percent": 5, "country": "ca" }),
        )
        .expect(201)
        .data();
    app.post(
        "/tax-rates",
        json!({ "name": "QST", "percent": "9.975", "country": "CA", "region": "QC" }),
    )
    .expect(201);
    let next = json!({ "name": "GST", "percent": 6, "country": "CA", "from": "2028-05-01" });
    assert_eq!(
        app.post("/tax-rates", next.clone()).expect(409).reason(),
        "tax_rate_overlaps"
    );
    app.put(
        &format!("/tax-rates/{}", gst.text("id")),
        json!({ "until": "2028-04-30" }),
    )
    .data()
    .has(json!({ "percent": 5, "country": "CA" }));
    app.post("/tax-rates", next).expect(201);
    assert_eq!(
        app.post("/tax-rates", json!({ "percent": 101, "country": "Narnia" }))
            .bad_fields(),
        ["country", "name", "percent"]
    );
    let tenant = buyer(
        &app,
        "montreal",
        json!({}),
        json!({ "address": { "country": "CA", "region": "qc" } }),
    );
    tenant.invoices()[0].has(json!({ "total": 114.98, "taxes": [{ "name": "GST", "amount": 5 }, { "name": "QST", "amount": 9.98 }] }));
    app.pay(&tenant.invoices()[0]).expect(200);
    app.advance(15);
    tenant
        .change_to(20_000)
        .data()
        .has(json!({ "prorate_amount": 50, "tax": 7.49, "total": 57.49 }));
    let shown = app.get(&tenant.subscription_path("next-invoice")).data();
    // The unused time comes back at April's rate.
    shown.has(json!({ "taxes": [{ "percent": 6, "base": 300 }, { "base": 300 }, { "percent": 5, "base": -50 }, { "base": -50 }] }));
    app.advance(15);
    tenant.invoices()[1].has(json!({ "taxes": shown["taxes"], "total": shown["total"] }));
    assert_report_equals_ledger(&app);
}

#[test]
fn an_invoice_with_tax_bears_the_day_on_which_the_company_declares_it() {
    let app = in_berlin(&[]);
    app.set_clock("2029-01-01T00:30:00Z");
    let profile = profile_in("DE", json!({ "days_until_due": 0 }));
    let tenant = app.tenant(
        "aurora",
        json!({ "locale": "en", "timezone": "America/New_York", "billing_profile": profile }),
    );
    let invoice = &tenant.invoices()[0];
    let ubl = app
        .request("GET", &format!("/invoices/{}/ubl", invoice.text("id")))
        .send()
        .unwrap()
        .text()
        .unwrap();
    assert!(
        ubl.contains("IssueDate>2029-01-01<") && ubl.contains("DueDate>2029-01-01<"),
        "{ubl}"
    );
    assert_eq!(tenant.get()["settings"]["timezone"], "America/New_York");
}

#[test]
fn only_staff_make_a_tenant_exempt_and_that_takes_a_reason() {
    let app = in_berlin(&[]);
    let tenant = buyer(
        &app,
        "aurora",
        json!({ "price": 11_900, "tax_inclusive": true }),
        profile_in("DE", json!({})),
    );
    tenant.invoices()[0].has(json!({ "total": 119, "tax": 19, "included_tax": 19 }));
    let (path, exempt) = (
        tenant.path("/billing-profile"),
        json!({ "tax_exempt": true, "tax_exempt_reason": "A charity" }),
    );
    app.join(&tenant.email)
        .put(&path, exempt.clone())
        .expect(403);
    assert_eq!(
        app.put(&path, json!({ "tax_exempt": true })).bad_fields(),
        ["tax_exempt_reason"]
    );
    app.put(&path, exempt.clone()).data().has(exempt);
    app.pay(&tenant.invoices()[0]).expect(200);
    app.advance(30);
    tenant.invoices()[1].has(json!({ "subtotal": 119, "total": 100, "tax": 0 }));
    assert!(
        app.pdf_text(&tenant.invoices()[1])
            .contains("Tax taken out of the prices")
    );
}

#[test]
fn a_foreign_invoice_states_its_tax_at_the_rate_of_its_day() {
    let app = in_berlin(&[]);
    app.put("/company", json!({ "exchange_rates": { "usd": 0.9 } }))
        .data()
        .has(json!({ "tax_currency": "EUR", "exchange_rates": { "USD": "0.9" } }));
    let tenant = buyer(
        &app,
        "aurora",
        json!({ "currency": "USD" }),
        profile_in("DE", json!({})),
    );
    app.put("/company", json!({ "exchange_rates": { "USD": 2 } }))
        .expect(200);
    tenant.invoices()[0].has(json!({ "converted_tax": { "currency": "EUR", "amount": 17.1 } }));
    assert!(
        app.pdf_text(&tenant.invoices()[0])
            .contains("The tax is EUR 17.10, at 1 USD = 0.9 EUR.")
    );
    tenant
        .on_invoice(
            0,
            "credit-notes",
            json!({ "amount": 59.5, "reason": "Half" }),
        )
        .data()
        .has(json!({ "tax": 9.5, "converted_tax": { "amount": 8.55 } }));
    app.get("/reports/tax").data().has(
        json!([{ "currency": "USD", "base": 50, "converted_base": 45, "converted_tax": 8.55 }]),
    );
}
