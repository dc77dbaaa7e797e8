use std::path::Path;

use super::tax::{FRENCH_ID, GERMAN_ID, buyer, in_berlin, profile_in};
use super::usage::{event, meter, priced, send};
use crate::support::*;

fn ubl(app: &App, things: &str, document: &Value, parameters: &str) -> Reply {
    app.get(&format!(
        "/{things}/{}/ubl?{parameters}",
        document.text("id")
    ))
}

/// What the official rules say of a folder, as its last line or else its problems.
fn check(folder: &Path) -> Result<String, String> {
    let output = std::process::Command::new(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/e-invoices/check"
    ))
    .arg(folder)
    .output()
    .unwrap();
    let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat())
        .trim()
        .to_owned();
    if output.status.success() {
        Ok(said)
    } else {
        Err(said)
    }
}

/// Returns the folder that has them all. `DUNLIN_TEST_KEEP` names one to copy them to.
pub fn assert_all_are_valid(app: &App) -> tempfile::TempDir {
    let (folder, mut count) = (tempfile::tempdir().unwrap(), 0);
    for things in ["invoices", "credit-notes"] {
        for document in app.database.rows(&format!(
            "SELECT id, number FROM {}",
            things.replace('-', "_")
        )) {
            let xml = ubl(app, things, &document, "").expect(200);
            for folder in [folder.path().into()]
                .into_iter()
                .chain(std::env::var_os("DUNLIN_TEST_KEEP"))
            {
                std::fs::write(
                    Path::new(&folder).join(format!("{}.xml", document.text("number"))),
                    xml.html(),
                )
                .unwrap();
            }
            count += 1;
        }
    }
    assert_eq!(
        check(folder.path()),
        Ok(format!("{count} documents, 0 problems."))
    );
    folder
}

#[test]
#[cfg_attr(not(e_invoices), ignore = "set DUNLIN_TEST_E_INVOICES")]
fn the_official_rules_pass_every_kind_of_document_and_catch_a_wrong_one() {
    let (app, nothing) = (in_berlin(&[]), json!({}));
    meter(&app, "units", "sum", Some("units"));
    app.put("/company", json!({ "exchange_rates": { "USD": 0.9 } }))
        .expect(200);
    let business = profile_in(
        "DE",
        json!({ "vat_id": GERMAN_ID, "purchase_order": "<7> & \u{1}'8'" }),
    );
    let metered = buyer(
        &app,
        "aurora",
        json!({ "components": [priced("units", "0.0004")] }),
        business.clone(),
    );
    app.post(
        &metered.path("/credits"),
        json!({ "kind": "promotional", "amount": 0.1, "currency": "EUR" }),
    )
    .expect(201);
    app.post(
        &metered.path("/credits"),
        json!({ "kind": "prepaid", "amount": 20, "currency": "EUR" }),
    )
    .expect(201);
    send(&app, [event("a", 1234)]);
    let tenants = [
        metered,
        buyer(
            &app,
            "inclusive",
            json!({ "price": 999, "tax_inclusive": true }),
            profile_in("FI", nothing.clone()),
        ),
        buyer(
            &app,
            "reverse",
            json!({ "tax_inclusive": true }),
            profile_in("FR", json!({ "vat_id": FRENCH_ID })),
        ),
        buyer(
            &app,
            "exempt",
            nothing.clone(),
            profile_in("DE", json!({ "tax_exempt_reason": "An embassy" })),
        ),
        buyer(&app, "dollars", json!({ "currency": "USD" }), business),
        buyer(
            &app,
            "yen",
            json!({ "currency": "JPY" }),
            profile_in("JP", nothing.clone()),
        ),
        buyer(
            &app,
            "upgrade",
            nothing.clone(),
            profile_in("DE", nothing.clone()),
        ),
        buyer(
            &app,
            "downgrade",
            nothing.clone(),
            profile_in("FR", nothing.clone()),
        ),
        buyer(
            &app,
            "moving",
            nothing.clone(),
            profile_in("CH", nothing.clone()),
        ),
    ];
    for tenant in &tenants {
        app.put(
            &tenant.subscription_path("discount"),
            json!({ "percent": 15 }),
        )
        .expect(200);
        tenant
            .invoices()
            .iter()
            .for_each(|invoice| drop(app.pay(invoice).expect(200)));
        tenant
            .on_invoice(
                0,
                "credit-notes",
                json!({ "amount": 3, "reason": "Outage" }),
            )
            .expect(201);
    }
    app.advance(11);
    app.put(
        &tenants[8].path("/billing-profile"),
        profile_in("AT", nothing),
    )
    .expect(200);
    for (tenant, price) in tenants[6..].iter().zip([30_000, 500, 20_000]) {
        tenant.change_to(price).expect(200);
    }
    app.advance(20);
    tenants[8]
        .on_invoice(1, "credit-notes", json!({ "reason": "All of it" }))
        .expect(201);
    let folder = assert_all_are_valid(&app);
    let of_usage = ubl(&app, "invoices", tenants[0].invoices().last().unwrap(), "");
    of_usage
        .says("xrechnung_3.0")
        .says("0.49</cbc:PriceAmount><cbc:BaseQuantity unitCode=\"C62\">1234<")
        .says("Promotional credit");
    ubl(&app, "invoices", &tenants[6].invoices()[1], "").says("unitCode=\"C62\">-1<");
    ubl(&app, "invoices", &tenants[2].invoices()[0], "")
        .says("peppol.eu:2017:poacc:billing:3.0")
        .says("VATEX-EU-AE");

    let mut rates = app.get("/eu-vat-rates").data();
    std::fs::write(folder.path().join("eu-vat-rates.json"), rates.to_string()).unwrap();
    rates[0]["percent"] = json!(21);
    let wrong = tempfile::tempdir().unwrap();
    std::fs::write(wrong.path().join("eu-vat-rates.json"), rates.to_string()).unwrap();
    std::fs::write(
        wrong.path().join("wrong.xml"),
        of_usage.html().replace("<cbc:Percent>19", "<cbc:Percent>7"),
    )
    .unwrap();
    check(folder.path()).unwrap();
    let problems = check(wrong.path()).unwrap_err();
    assert!(
        problems.contains("BR-S-09") && problems.contains("AT: ours is 21"),
        "{problems}"
    );
}

#[test]
fn a_business_in_the_eu_gets_it_by_mail_and_what_is_missing_is_named() {
    let app = in_berlin(&[]);
    let business = buyer(
        &app,
        "lyon",
        json!({}),
        profile_in("FR", json!({ "vat_id": FRENCH_ID })),
    );
    let consumer = buyer(
        &app,
        "paris",
        json!({}),
        json!({ "address": { "country": "FR" } }),
    );
    let note = business
        .on_invoice(0, "credit-notes", json!({ "reason": "Outage" }))
        .data();
    let attached = |tenant: &Tenant| {
        Vec::from_iter(
            app.mail_to(&tenant.email)
                .into_iter()
                .flat_map(|mail| mail.attachments)
                .filter(|(name, _)| !name.ends_with(".pdf")),
        )
    };
    let expected = [
        ("invoices", &business.invoices()[0]),
        ("credit-notes", &note),
    ]
    .map(|(things, document)| {
        (
            format!("{}.xml", document.text("number")),
            ubl(&app, things, document, "").html().to_owned(),
        )
    });
    assert_eq!(
        (attached(&business), attached(&consumer)),
        (expected.into(), vec![])
    );
    let invoice = &consumer.invoices()[0];
    app.open(&format!("{}/ubl", invoice.text("page_url")))
        .says("<cbc:CustomizationID>urn:cen.eu:en16931:2017<");
    let message = ubl(&app, "invoices", invoice, "profile=xrechnung").refused(409, "CONFLICT");
    assert!(
        message.contains(
            "the billing profile's address.city; the billing profile's address.postal_code"
        ),
        "{message}"
    );
    app.join(&consumer.email)
        .get(&format!("/credit-notes/{}/ubl", note.text("id")))
        .expect(403);

    app.put("/company", json!({ "eu_vat": "off", "vat_id": null }))
        .expect(200);
    let lacking = buyer(&app, "nowhere", json!({}), json!({}));
    let message = ubl(&app, "invoices", &lacking.invoices()[0], "").refused(409, "CONFLICT");
    assert!(
        message.contains("the company's vat_id or document; the billing profile's address.country"),
        "{message}"
    );
}
