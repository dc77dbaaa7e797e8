//! The payer's page and invoice PDFs.

use crate::support::*;

#[test]
fn mail_links_to_a_page_in_the_tenants_language_that_only_its_link_opens() {
    let app = App::with(&[("DUNLIN_PAYMENT_INSTRUCTIONS", "Banco 1 & conta 2")]);
    let tenant = app.tenant("aurora", json!({ "name": "<b>Aurora", "locale": "es" }));
    app.advance(11);
    let invoice = &tenant.invoices()[0];
    let url = invoice.text("page_url");
    assert_eq!(tenant.subscription()["payment_url"], url);
    let mails = app.mail_to(&tenant.email);
    assert_eq!(
        mails
            .iter()
            .filter(|mail| mail.text.contains(url) && mail.html.contains(url))
            .count(),
        2
    );

    let page = app.open(url).expect(200);
    for text in [
        "Factura INV-2028-000001",
        "Vencida",
        "R$ 499,90",
        "Banco 1 &#38; conta 2",
        "&#60;b&#62;Aurora",
        "Andorinha",
    ] {
        assert!(page.html().contains(text), "{text}");
    }
    app.pay(invoice).expect(200);
    assert!(!app.open(url).html().contains("Banco 1"));
    let forged = format!("{}{}", &url[..url.len() - 4], "AAAA");
    for wrong in [
        &forged,
        &format!("{forged}/pdf"),
        &format!("{}/pay/{}", app.url, invoice.text("id")),
    ] {
        app.open(wrong).expect(404);
    }
}

#[test]
fn a_gateways_codes_are_shown_and_the_page_works_without_them() {
    let app = WithGateways::start();
    let (tenant, _) = app.owner("ana");
    let made = app
        .subscribe(
            &tenant,
            "asaas",
            json!({ "method": "boleto", "return_url": "https://app.example/back" }),
        )
        .data();
    let url = tenant.invoices()[0].text("page_url").to_owned();
    let page = app.open(&url);
    for text in [
        made.text("pix_text"),
        made.text("boleto_line"),
        made.text("payment_url"),
        "<svg",
        "https://app.example/back",
    ] {
        assert!(page.html().contains(text), "{text}");
    }
    app.database.execute("DELETE FROM payment_codes");
    app.fail_once("GET /v3/payments", Fault::Refuse(503));
    assert!(
        app.open(&url)
            .expect(200)
            .html()
            .contains(made.text("payment_url"))
    );
}

#[test]
fn a_long_invoice_is_a_pdf_that_another_reader_finds_every_line_and_accent_in() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "name": "Condomínio São João" }));
    for number in 0..60 {
        let description = format!(
            "Manutenção nº {number}: {}",
            "instalação ".repeat(number % 12)
        );
        let charge = json!({ "description": description, "amount": 1000, "currency": "BRL", "when": "next_invoice" });
        app.post(&tenant.path("/charges"), charge).expect(201);
    }
    app.advance(31);
    let response = app
        .request(
            "GET",
            &format!("/invoices/{}/pdf", tenant.invoices()[1].text("id")),
        )
        .send()
        .unwrap();
    assert_eq!(response.headers()["content-type"], "application/pdf");
    let pages = pdf_extract::extract_text_from_mem_by_pages(&response.bytes().unwrap()).unwrap();
    assert!(
        pages.len() > 2
            && pages
                .iter()
                .all(|page| page.contains("Fatura INV-2028-000002"))
    );
    let text = pages.concat();
    assert!((0..60).all(|number| text.contains(&format!("Manutenção nº {number}:"))));
    assert!(text.contains("Condomínio São João") && text.contains("R$ 60.499,90"));
}
