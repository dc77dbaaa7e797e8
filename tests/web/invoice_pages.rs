//! What the payer's page, the PDF and the console say of an invoice.

use crate::support::*;

fn in_english<'a>(app: &'a App, slug: &str) -> Tenant<'a> {
    app.tenant(slug, json!({ "locale": "en" }))
}

#[test]
fn a_partly_refunded_invoice_is_paid_and_a_void_one_asks_for_nothing() {
    let app = App::start();
    let (refunded, void) = (in_english(&app, "refunded"), in_english(&app, "void"));
    app.pay(&refunded.invoices()[0]).expect(200);
    app.advance(2);
    let refunded = refunded
        .on_invoice(0, "refund", json!({ "amount": 50, "reason": "Outage" }))
        .data();
    let void = void
        .on_invoice(0, "void", json!({ "reason": "A slip" }))
        .data();
    assert_eq!(refunded["status"], "refunded");

    let remark = "R$ 50.00 refunded on January 12, 2028";
    app.open(refunded.text("page_url"))
        .says("sum\">R$ 499.90")
        .says("paid\">Paid")
        .says(remark);
    app.open(void.text("page_url"))
        .says("sum\">Nothing to pay")
        .lacks("January 17");
    assert!(app.pdf_text(&refunded).contains(remark));
    assert!(
        app.pdf_text(&void).contains("Nothing to pay")
            && !app.pdf_text(&void).contains("January 17")
    );

    let list = Session::sign_in(&app, ADMIN_EMAIL).get("/console/invoices");
    list.says(">paid</span><small>R$ 50.00 refunded on Jan 12, 2028")
        .says("Nothing to pay");
}

#[test]
fn a_period_is_shown_in_local_days_with_the_last_day_that_it_covers() {
    let app = App::start();
    app.set_clock("2027-01-02T01:30:00Z");
    let tenant = app.tenant("aurora", json!({}));
    assert_eq!(
        tenant.invoices()[0]["items"][0]["description"],
        "Team (2027-01-01 – 2027-01-31)"
    );
    Session::sign_in(&app, ADMIN_EMAIL)
        .get(&tenant.console_page())
        .says("Jan 1, 2027 to Jan 31, 2027");
}

#[test]
fn the_seller_has_its_own_heading_and_an_empty_part_of_an_address_leaves_no_mark() {
    let app = App::start();
    let tenant = in_english(&app, "aurora");
    let address = json!({ "street": "Rua A", "number": "", "complement": " ", "city": "Recife" });
    app.put(
        &tenant.path("/billing-profile"),
        json!({ "address": address }),
    )
    .expect(200);
    let invoice = tenant.charge(10.0, "now").data()["invoice"].clone();
    let page = app.open(invoice.text("page_url"));
    let billed_to = page
        .html()
        .split("<section>")
        .find(|section| section.contains("Billed to"))
        .unwrap();
    assert!(
        billed_to.contains("Rua A, Recife") && !billed_to.contains("Andorinha"),
        "{billed_to}"
    );
    assert!(app.pdf_text(&invoice).contains("Rua A, Recife"));
    assert!(
        app.mail_to(&tenant.email)
            .pop()
            .unwrap()
            .html
            .contains("white-space:nowrap\">R$ 10.00<")
    );
}
