//! Statements as banks really write them.

use super::bank::counts;
use crate::support::statements::{Transfer, camt, ofx};
use crate::support::*;

/// The counts, and each credit that the file has brought.
fn read(app: &App, parameters: &str, file: impl Into<Vec<u8>>) -> ([i64; 4], Vec<String>) {
    app.database.execute("DELETE FROM bank_transactions");
    let counts = counts(app.upload_statement(parameters, file));
    let credits = app.list("/bank-transactions").into_iter().map(|each| {
        let payer = each["payer"].as_str().unwrap_or_default();
        format!(
            "{} {} {} | {payer} | {}",
            each.text("booked_on"),
            cents(&each["amount"]),
            each.text("currency"),
            each.text("text")
        )
    });
    (counts, sorted(credits))
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs DUNLIN_TEST_DATA")]
fn every_public_statement_is_read() {
    let app = App::start();
    let structured = "2014-12-31 885 EUR | NAME NAME | 4654654654654654";
    for (name, ignored, credit) in [
        ("bank_medium.ofx", 3, None),
        ("suncorp.ofx", 1, None),
        (
            "checking.ofx",
            2,
            Some(
                "2011-03-31 1 USD | DIVIDEND EARNED FOR PERIOD OF 03 | DIVIDEND EARNED FOR PERIOD OF 03/01/2011",
            ),
        ),
        ("camt053.v2.minimal.xml", 0, Some("2014-12-31 885 EUR")),
        (
            "camt053.v2.multi.statement.xml",
            1,
            Some("2014-12-31 885 EUR |  | Transaction Description 1"),
        ),
        ("camt053.v4.xml", 0, Some(structured)),
        ("camt053.v8.xml", 0, Some(structured)),
    ] {
        let (counts, credits) = read(
            &app,
            "",
            std::fs::read(test_data().join("bank-statements").join(name)).unwrap(),
        );
        assert_eq!(counts, [0, credit.is_some().into(), ignored, 0], "{name}");
        assert!(
            credit.is_none_or(|start| credits[0].starts_with(start)),
            "{name}: {credits:?}"
        );
    }
}

#[test]
fn each_banks_own_csv_gives_the_one_credit_and_ignores_the_rest() {
    let app = App::start();
    for (file, ignored, currency) in [
        (
            "Umsätze Girokonto\nZeitraum;Januar\n\nBuchungstag;Valutadatum;Buchungstext;Verwendungszweck;Begünstigter/Zahlungspflichtiger;Betrag;Währung;Info\n\
          03.01.28;04.01.28;GUTSCHRIFT;Januar;Acme;1.234,50;EUR;Umsatz gebucht\n05.01.28;;GUTSCHRIFT;x;Bolt;5,00;EUR;Umsatz vorgemerkt\n\
          05.01.28;;RUECKUEBERWEISUNG;x;Bolt;6,00;EUR;\n05.01.28;;MIETE;x;Bolt;-7,00;EUR;\n;;;Summe;;1.238,50;;\n",
            3,
            "EUR",
        ),
        (
            "Buchungstag;Auftraggeber;Verwendungszweck;Umsatz (€);\n03.01.2028;Acme;Januar;1234,5;H\n04.01.2028;Bolt;x;5,00;S\n;;;;Ende\n",
            1,
            "EUR",
        ),
        (
            "Data;Pagador;Descrição;Valor (R$)\n03/01/2028;Acme;Januar;1.234,50 C\n13/12/2027;Bolt;x;5,00 D\n03/01/2028;;Saldo do dia;9.000,00 C\n",
            2,
            "BRL",
        ),
        (
            "Date,Name,Memo,Paid in,Paid out,Balance\n01/03/2028,Acme,Januar,\"£1,234.50\",,9\n12/31/2027,Bolt,x,,5.00,4\n",
            1,
            "GBP",
        ),
        (
            "\u{feff}DATE\tPAYER\tREFERENCE\tAMOUNT USD\tSTATE\r\n3 Jan 2028\tAcme\tJanuar\t+1234.50\tCOMPLETED\r\n\r\n4 Jan 2028\tBolt\tx\t(5.00)\tCOMPLETED\r\n\
          4 Jan 2028\tBolt\tx\t5.00\tREVERTED\r\n4 Jan 2028\tBolt\tx\t5.00-\t\r\n",
            3,
            "USD",
        ),
    ] {
        assert_eq!(
            read(&app, "", file),
            (
                [0, 1, ignored, 0],
                vec![format!("2028-01-03 123450 {currency} | Acme | Januar")]
            ),
            "{file}"
        );
    }
}

#[test]
fn a_file_that_could_be_misread_is_refused_with_its_cause_and_books_nothing() {
    let app = App::start();
    let good = [Transfer::new(1, "2028-01-03", 500, "Jose", "x")];
    let with =
        |row: &str| format!("date,payer,text,amount\n2028-01-02,Acme,x,5.00\n{row}\n").into_bytes();
    for (file, cause) in [
        (
            with("03/01/2028,Acme,x,5.00"),
            "Row 3: The date '03/01/2028': It could be",
        ),
        (
            with("2028-01-03,Acme,x,1.234"),
            "Row 3: '1.234' could mean two things",
        ),
        (
            with("2028-01-03,Acme,x,5,00"),
            "Row 3: Its cells do not fit",
        ),
        (
            with("2028-01-03,Acme,x,five"),
            "Row 3: 'five' is not an amount",
        ),
        (
            with("2028-01-03,\"Acme,x,5.00\n2028-01-04,Bolt,x,6.00"),
            "Row 3: Its cells do not fit",
        ),
        (with(",Acme,x,5.00"), "Row 3: The date"),
        (
            [with(""), b"2028-01-03,Jos\xe9,x,5.00".to_vec()].concat(),
            "UTF-8",
        ),
        (
            b"when,who,much\n2028-01-03,Acme,5".to_vec(),
            "no row has the headings",
        ),
        (
            b"date,text,amount,\n2028-01-02,x,5,H\n2028-01-02,x,6,S\n2028-01-02,x,7,RC".to_vec(),
            "Row 4: Its amount has no sign, and 'RC'",
        ),
        (b"%PDF-1.7".to_vec(), "A PDF cannot be read"),
        (
            camt(&good)
                .replace("BkToCstmrStmt", "BkToCstmrAcctRpt")
                .into(),
            "no CAMT.053",
        ),
        (camt(&good)[..400].into(), "cannot be read"),
        (
            ofx(&good).split("</STMTTRN>").next().unwrap().into(),
            "it is cut off",
        ),
        (
            ofx(&good).replace("STMTRS", "CCSTMTRS").into(),
            "no statement of a bank account",
        ),
        (with(&"2028-01-03,A,x,1\n".repeat(100_000)), "over 100000"),
    ] {
        let reply = app.upload_statement("", file);
        assert!(
            reply.body["error"]["details"]["file"]
                .to_string()
                .contains(cause),
            "{cause}: {}",
            reply.body
        );
    }
    assert_eq!(app.database.count("bank_transactions"), 0);
    assert_eq!(
        read(
            &app,
            "date_order=mdy&currency=USD",
            "date,text,amount\n01/03/2028,x,5"
        )
        .1,
        ["2028-01-03 500 USD |  | x"]
    );
    let in_1252 = Vec::from_iter(
        ofx(&good)
            .replace("Jose", "José & Ana &amp; Co")
            .chars()
            .map(|letter| letter as u8),
    );
    assert_eq!(
        read(&app, "", in_1252).1,
        ["2028-01-03 500 BRL | José & Ana & Co | x"]
    );
}
#[test]
fn a_debit_that_takes_a_credit_back_is_noticed_in_every_format() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let quoting = format!(
        "date,text,amount\n2028-01-03,{},-5.00",
        tenant.invoices()[0].text("number")
    );
    let back = [Transfer::new(1, "2028-01-03", -500, "Jose", "ESTORNO PIX")];
    for file in [
        camt(&back),
        ofx(&back),
        "date,text,amount\n2028-01-03,Estorno Pix,-5.00".into(),
        quoting,
    ] {
        let report = app.upload_statement("", file.clone()).data();
        assert_eq!(report["warnings"].as_array().unwrap().len(), 1, "{file}");
    }
}
