//! A German company's first month, in real Chromium.

use crate::support::*;

/// Of the 200, the even ones pay 49 and the odd ones 99. Every fourth of all owes 99, and every tenth has 10 of credit.
fn spreadsheet() -> String {
    let rows = (0..200).map(|n| {
        let plan = [["Team", " team "], ["PRO", "Pro"]][n % 2][n / 100];
        let billed_to = match n {
            _ if n % 50 == 0 => String::new(),
            ..100 => format!("{}.01.2028", 14 + n % 14),
            _ => format!("2028-01-{}", 14 + n % 14),
        };
        let debt = if n % 4 == 1 { format!("RE-2027-{n:04};99,00 €;15.12.27") } else { ";;".into() };
        let (credit, gap) = (if n % 10 == 2 { "10" } else { "" }, if n % 60 == 59 { ";;;;;\r\n" } else { "" });
        format!("\"Bäckerei  {}\";Kunde{n}@Example.com ;{plan};Deutschland;{billed_to};{debt};{credit};ruft oft an\r\n{gap}", name(n))
    });
    format!(
        "\u{feff}Kundenliste;Stand Januar\r\n\r\nKunde;E-MAIL;Tarif;Land;Läuft bis;Rechnung;Offen;Rechnungsdatum;Guthaben;Notiz\r\n{}",
        String::from_iter(rows)
    )
}

fn name(n: usize) -> String {
    format!("Haus{n}")
}

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn two_hundred_customers_move_in_go_live_renew_and_pay_and_the_month_closes_on_sums_made_by_hand() {
    let port = free_port();
    let (app, smtp) = (
        App::with(&[
            ("DUNLIN_COMPANY_NAME", ""),
            ("SMTP_URL", &format!("smtp://127.0.0.1:{port}")),
        ]),
        SmtpServer::listen(port),
    );
    let browser = Browser::signed_in(&app.url, ADMIN_EMAIL);
    let upload = |button: &str, text: String| {
        let path = app.setup.folder.path().join("upload.csv");
        std::fs::write(&path, text).unwrap();
        browser
            .press(button)
            .fill("File", path.to_str().unwrap())
            .press(button)
    };
    browser
        .sees("Invoices do not say who issued them")
        .fill("Legal name", "Beispiel GmbH")
        .select("Country", "Germany")
        .select("Time zone", "Europe/Berlin");
    browser
        .fill("IBAN", "DE89 3704 0044 0532 0130 01")
        .fill("Mail comes from", "kasse@beispiel.example")
        .fill("Send a test mail", "chefin@beispiel.example");
    browser.press("Save the company").sees("Must be an IBAN");
    browser
        .fill("IBAN", "DE89 3704 0044 0532 0130 00")
        .press("Save the company")
        .sees("has taken the test mail");
    assert!(
        smtp.received
            .lock()
            .unwrap()
            .pop()
            .unwrap()
            .from
            .contains("kasse@beispiel.example")
    );
    browser
        .press("Company")
        .press("Edit the details")
        .fill("Invoice prefix", "RE")
        .fill("Next invoice number", "458")
        .press("Edit the details")
        .sees("RE-2028-000458");
    for (plan, price) in [("Team", "49"), ("Pro", "99")] {
        browser
            .press("Plans")
            .press("Create a plan")
            .fill("Name", plan)
            .fill("Price", price)
            .press("Create a plan")
            .sees(&format!("EUR {price}.00 monthly"));
    }

    // Unread, the column of billed days would have everyone invoiced again.
    browser.press("Import");
    upload("Import a file", spreadsheet())
        .sees("Invoices that may be wrong: 200")
        .sees("kunde0@example.com");
    // On a busy machine the driver's click can get lost, so it is repeated while no request is under way.
    until("the column is read", || {
        let is_idle = browser.run("return !document.querySelector('.filters').inert") == true;
        let is_read = browser.text().contains("Jan 15, 2028");
        if is_idle && !is_read {
            browser.select("Läuft bis", "Billed up to").press("Apply");
        }
        is_read.then_some(())
    });
    browser.sees("EUR 4,950.00");
    browser
        .press("Import 200 tenants")
        .press("Import 200 tenants")
        .sees("It is not live")
        .sees("4 invoices");
    app.advance(6);
    app.drain();
    assert_eq!((smtp.kinds().len(), app.database.count("invoices")), (0, 0));
    // The 4 with no day, and 29 more whose day is the 14th or the 15th.
    browser
        .press("Overview")
        .press("1 import has not gone live")
        .press("Jan 10, 2028 13:00")
        .sees("33 mails");
    browser
        .press("Go live")
        .sees("This issues 33 invoices now")
        .press("Go live")
        .sees("The import is live.");
    app.drain();
    assert_eq!(smtp.kinds(), ["invoice"; 33]);

    app.post(
        "/sandbox/clock",
        json!({ "advance_days": 15, "jump": true }),
    )
    .expect(200);
    let renewals = app.database.rows("SELECT number, total, name FROM invoices JOIN tenants ON tenants.id = tenant_id WHERE invoices.kind = 'renewal'");
    assert_eq!(
        sorted(renewals.iter().map(|row| row.text("name").to_owned())),
        sorted((0..200).map(|n| format!("Bäckerei {}", name(n))))
    );
    let number_of = |n| {
        renewals
            .iter()
            .find(|row| row.text("name").ends_with(&name(n)))
            .unwrap()
            .text("number")
    };
    let old = (1..200)
        .step_by(8)
        .map(|n| format!("20.01.2028;{};Rg. RE-2027-{n:04};99,00\n", name(n)));
    let new = (0..200).step_by(2).filter(|n| n % 10 != 2).map(|n| {
        format!(
            "31.01.2028;{};{};49,00\n",
            name(n),
            dunlin_domain::invoicing::reference::of(number_of(n))
        )
    });
    let statement = format!(
        "Buchungstag;Auftraggeber;Verwendungszweck;Betrag\n{}31.01.2028;BAECKEREI HAUS3;Danke;99,00\n31.01.2028;Amt;Steuer;-500,00\n",
        String::from_iter(old.chain(new))
    );
    browser.press("Bank");
    upload("Upload a statement", statement.clone())
        .sees("107 entries: 105 matched, 1 unmatched, 1 ignored");
    browser
        .press(&format!("Bäckerei Haus3 · {}", number_of(3)))
        .sees("No transfer waits.");
    upload("Upload a statement", statement).sees("106 known already");

    // 50 × 99 was owed. 100 × 49 + 100 × 99 - 20 × 10 was billed, and 25 × 99 + 80 × 49 + 99 came in.
    app.advance(1);
    browser
        .visit("/console/close?month=2028-01")
        .press("Lock the month")
        .press("Lock the month")
        .sees("2028-01 is locked");
    for figure in [
        "Owed at the start EUR 4,950.00",
        "Billed, after credit EUR 14,600.00",
        "Collected EUR 6,494.00",
        "Owed at the end EUR 13,056.00",
    ] {
        browser.sees(figure);
    }
}
