use crate::billing::tax::FRENCH_ID;
use crate::support::*;

#[test]
fn staff_enter_the_company_turn_tax_on_and_read_its_reports() {
    let app = App::in_april();
    let session = Session::sign_in(&app, ADMIN_EMAIL);
    let details = [
        ("legal_name", "Ring <b>GmbH"),
        ("address.line1", "Ring 1"),
        ("address.country", "de"),
        ("phone", "030"),
    ];
    session
        .act("/console/company", "Edit the details", &details)
        .expect(303);
    session
        .act("/console/company", "Edit the details", &[("phone", "")])
        .expect(303);
    session
        .act(
            "/console/company",
            "Edit the tax",
            &[
                ("eu_vat", "oss"),
                ("vat_id", "DE123456788"),
                ("exchange_rates", "brl 0,16\r\nUSD=0.9"),
            ],
        )
        .expect(303);
    app.get("/company").data().has(json!({ "address": { "line1": "Ring 1" }, "phone": null, "eu_vat": "oss", "exchange_rates": { "BRL": "0.16", "USD": "0.9" } }));
    session
        .get("/console/company")
        .says("One Stop Shop")
        .lacks("<b>");
    session
        .act(
            "/console/tax-rates",
            "Add a rate",
            &[
                ("name", "TVA"),
                ("percent", "5,5"),
                ("country", "FR"),
                ("until", "2028-04-02"),
            ],
        )
        .expect(303);
    session
        .act("/console/tax-rates", "Edit", &[("until", "")])
        .expect(303);
    app.get("/tax-rates")
        .data()
        .has(json!([{ "percent": 5.5, "until": null }]));

    let tenant = app.tenant(
        "aurora",
        json!({ "country": "FR", "plan_id": app.plan_at(10_000) }),
    );
    session.get(&tenant.console_page()).says("TVA 5.5% in FR");
    session
        .act(
            &tenant.console_page(),
            "Edit the address and tax",
            &[
                ("address.city", "Lyon"),
                ("address.country", "FR"),
                ("vat_id", FRENCH_ID),
            ],
        )
        .expect(303);
    session
        .get(&tenant.console_page())
        .says("None: reverse charge")
        .says("Lyon, FR");
    tenant.charge(40.0, "now").expect(201);
    session
        .get(&format!(
            "/console/invoices/{}",
            tenant.invoices()[0].text("id")
        ))
        .says("TVA 5.5% on R$ 100.00")
        .says("/ubl");
    let report = session.get("/console/tax");
    report
        .says("For the One Stop Shop")
        .says("R$ 5.50")
        .says("EUR 0.88")
        .says(FRENCH_ID);
    let csv = report
        .links()
        .into_iter()
        .find(|link| link.contains("report=tax&format=csv"))
        .unwrap();
    session
        .get(&csv)
        .says("TVA,5.5,BRL,100.00,5.50,EUR,16.00,0.88");
    session
        .get("/console/revenue")
        .says("Recognized in BRL")
        .says("Waterfall")
        .says("R$ 140.00");
}
