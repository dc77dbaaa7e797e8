use super::tax::{buyer, in_berlin, profile_in};
use crate::support::*;

#[test]
fn an_invoice_keeps_the_company_as_it_was_and_the_settings_are_its_defaults() {
    let app = App::in_april();
    app.get("/company").data().has(json!({ "legal_name": "Andorinha Software", "eu_vat": "off", "invoice_prefix": "INV", "logo_url": null }));
    let tenant = app.payer("aurora", 1000);
    app.put(
        "/company",
        json!({ "legal_name": "Sabiá SA", "email": "help@example.com", "invoice_prefix": "nf" }),
    )
    .expect(200);
    app.advance(30);
    let invoices = tenant.invoices();
    assert_eq!(
        Vec::from_iter(invoices.iter().map(|invoice| invoice.text("number"))),
        ["INV-2028-000001", "NF-2028-000001"]
    );
    for (invoice, name) in invoices.iter().zip(["Andorinha Software", "Sabiá SA"]) {
        assert!(invoice["seller"]["legal_name"] == name && app.pdf_text(invoice).contains(name));
    }
    let mail = app.mail_to(&tenant.email).pop().unwrap();
    assert!(
        mail.text.ends_with("Sabiá SA\r\n") && mail.reply_to.unwrap().contains("help@example.com"),
        "{}",
        mail.text
    );
    let sent_back = app.get("/company").data();
    app.put("/company", merged(sent_back, json!({ "legal_name": null })))
        .data()
        .has(json!({ "legal_name": "Andorinha Software" }));
}

#[test]
fn wrong_details_are_refused_and_eu_vat_takes_what_its_invoices_need() {
    let app = App::start();
    let wrong = json!({ "vat_id": "DE1", "iban": "DE00", "invoice_prefix": "CN", "address": { "country": "XX" }, "exchange_rates": { "USD": 0 } });
    assert_eq!(
        app.put("/company", wrong).bad_fields(),
        [
            "address.country",
            "exchange_rates.USD",
            "iban",
            "invoice_prefix",
            "vat_id"
        ]
    );
    assert_eq!(
        app.put("/company", json!({ "eu_vat": "oss" })).bad_fields(),
        ["address.country", "vat_id"]
    );
    app.get("/company")
        .data()
        .has(json!({ "eu_vat": "off", "iban": null }));
}

#[test]
fn the_logo_is_on_the_pdf_the_mail_and_the_page_and_a_damaged_one_is_refused() {
    let (app, logo) = (
        in_berlin(&[]),
        dunlin_documents::qr::png("A picture").unwrap(),
    );
    let upload = |bytes: &[u8]| Reply::to(app.request("PUT", "/company/logo").body(bytes.to_vec()));
    for bad in [&b"<svg/>"[..], &logo[..logo.len() / 2], &[]] {
        assert_eq!(upload(bad).bad_fields(), ["file"]);
    }
    let url = upload(&logo).data().text("logo_url").to_owned();
    assert_eq!(
        app.anonymous()
            .page("GET", "/logo")
            .send()
            .unwrap()
            .bytes()
            .unwrap(),
        logo
    );
    let tenant = buyer(&app, "aurora", json!({}), profile_in("DE", json!({})));
    assert!(
        app.mail_to(&tenant.email)
            .iter()
            .all(|mail| mail.html.contains(&url))
    );
    let has_picture = || {
        app.get(&format!(
            "/invoices/{}/pdf",
            tenant.invoices()[0].text("id")
        ))
        .html()
        .contains("/Subtype/Image")
    };
    assert!(has_picture());
    app.delete("/company/logo")
        .data()
        .has(json!({ "logo_url": null }));
    assert!(!has_picture());
}

#[test]
fn german_and_french_payers_read_their_own_language() {
    let app = in_berlin(&[]);
    for (country, words, subject) in [("DE", "USt. 19", "Rechnung"), ("FR", "TVA 20", "Facture")] {
        let tenant = app.tenant(&country.to_lowercase(), json!({ "country": country }));
        let text = app.pdf_text(&tenant.invoices()[0]);
        assert!(text.contains(words) && text.contains("499,90"), "{text}");
        assert!(
            app.mail_to(&tenant.email)
                .iter()
                .any(|mail| mail.subject.starts_with(subject))
        );
    }
}
