//! Asking for transfers, and matching them.

use crate::support::statements::{FORMATS, Transfer, camt, camt_of, csv};
use crate::support::*;

/// Matched, unmatched, ignored and duplicates.
pub fn counts(reply: Reply) -> [i64; 4] {
    let report = reply.data();
    let counts = ["matched", "unmatched", "ignored", "duplicates"]
        .map(|name| report[name].as_i64().unwrap());
    assert_eq!(report["entries"], counts.iter().sum::<i64>());
    counts
}

/// It owes 100 from 10 January, and it is then the 15th.
fn debtors<'a>(app: &'a App, slugs: &[&str]) -> Vec<(Tenant<'a>, String)> {
    let plan = app.plan_at(10_000);
    let tenants = Vec::from_iter(
        slugs
            .iter()
            .map(|slug| app.tenant(slug, json!({ "plan_id": plan }))),
    );
    app.advance(5);
    tenants
        .into_iter()
        .map(|tenant| {
            (
                tenant.invoices()[0].text("payment_reference").to_owned(),
                tenant,
            )
        })
        .map(|(reference, tenant)| (tenant, reference))
        .collect()
}

#[test]
fn a_transfer_is_booked_once_on_the_banks_day_whichever_formats_repeat_it() {
    let app = App::start();
    for (place, (tenant, reference)) in debtors(&app, &["camt", "ofx", "csv"]).iter().enumerate() {
        let day = format!("2028-01-1{}", place + 1);
        let half =
            |id: &str| Transfer::new(format!("{place}{id}"), &day, 4000, &tenant.email, reference);
        let (first, fee) = (
            half("a"),
            Transfer::new("fee", &day, -10_000, "Bank", reference),
        );
        let upload = |parameters, format: usize, transfers: &[Transfer]| {
            counts(app.upload_statement(parameters, FORMATS[format % 3](transfers)))
        };
        assert_eq!(
            upload("dry_run=true", place, &[first.clone(), fee.clone()]),
            [1, 0, 1, 0]
        );
        assert_eq!(tenant.balance(), [10_000, 0]);
        assert_eq!(upload("", place, &[first.clone(), fee]), [1, 0, 1, 0]);
        let both = [first, half("b")];
        assert_eq!(upload("", place, &both), [1, 0, 0, 1]);
        assert_eq!(
            [0, 1, 2].map(|other| upload("", place + other, &both)),
            [[0, 0, 0, 2]; 3]
        );
        assert_eq!(tenant.balance(), [2000, 0]);
        json!(tenant.payments()).has(json!([{ "paid_at": format!("{day}T15:00:00Z"), "method": "bank_transfer" }, { "amount": 40 }]));
        assert_eq!(tenant.notices(), ["invoice", "receipt", "receipt"]);
    }
}

#[test]
fn uploads_of_one_file_that_race_book_it_once_and_a_surplus_pays_the_other_invoices_first() {
    let app = App::start();
    let (tenant, reference) = debtors(&app, &["aurora"]).remove(0);
    tenant.charge(30.0, "now").expect(201);
    let (file, client) = (
        csv(&[Transfer::new(
            1,
            "2028-01-15",
            15_000,
            "Aurora",
            &format!("Pix {reference}"),
        )]),
        &*app,
    );
    assert_eq!(
        sorted(at_once(0..3, |_| counts(
            client.upload_statement("", file.clone())
        ))),
        [[0, 0, 0, 1], [0, 0, 0, 1], [1, 0, 0, 0]]
    );
    assert_eq!(tenant.balance(), [0, 2000]);
    tenant.payments()[0].has(json!({ "method": "pix", "unallocated": 20 }));
}

#[test]
fn a_transfer_without_a_reference_is_suggested_and_its_account_remembered_until_the_payment_is_reversed()
 {
    let app = App::start();
    let tenants = debtors(&app, &["aurora", "boreal", "cedar", "delta"]);
    let (tenant, invoice) = (&tenants[1].0, tenants[1].0.invoices().remove(0));
    let waiting = |transfer: Transfer| {
        assert_eq!(
            counts(app.upload_statement("", camt(&[transfer]))),
            [0, 1, 0, 0]
        );
        app.list("/bank-transactions?status=unmatched").remove(0)
    };
    let resolve = |transaction: &Value, body| {
        app.post(
            &format!("/bank-transactions/{}/match", transaction.text("id")),
            body,
        )
    };
    let first = waiting(Transfer::new(
        1,
        "2028-01-12",
        10_000,
        "Holding",
        "For BOREAL Ltda",
    ));
    first.has(json!({
        "booked_on": "2028-01-12", "amount": 100, "currency": "BRL", "payer": "Holding", "text": "For BOREAL Ltda", "payment_id": null,
        "suggestions": [{ "tenant_id": tenant.id, "invoice_ids": [invoice["id"]], "reasons": ["name", "amount"] }],
    }));
    assert_eq!(resolve(&first, json!({})).bad_fields(), ["tenant_id"]);
    assert_eq!(
        resolve(
            &first,
            json!({ "tenant_id": tenants[0].0.id, "invoice_ids": [invoice["id"]] })
        )
        .bad_fields(),
        ["invoice_ids.0"]
    );
    let matched = resolve(&first, json!({ "tenant_id": tenant.id })).data();
    assert_eq!(
        (&matched["payment_id"], tenant.balance()),
        (&tenant.payments()[0]["id"], [0, 0])
    );
    assert_eq!(
        resolve(&first, json!({ "ignore": true })).reason(),
        "transaction_matched"
    );

    let second = waiting(Transfer::new(2, "2028-01-13", 700, "Holding", "Thanks"));
    second["suggestions"].has(json!([{ "tenant_id": tenant.id, "reasons": ["known_account"] }]));
    app.post(
        &format!("/payments/{}/reverse", matched.text("payment_id")),
        json!({ "reason": "Not theirs" }),
    )
    .expect(200);
    json!(app.list("/bank-transactions?status=unmatched"))
        .has(json!([{ "suggestions": [] }, { "id": first["id"], "payment_id": null }]));
    resolve(&second, json!({ "ignore": true }))
        .data()
        .has(json!({ "status": "ignored" }));
    resolve(
        &second,
        json!({ "tenant_id": tenant.id, "invoice_ids": [] }),
    )
    .expect(200);
    assert_eq!(tenant.balance(), [10_000, 700]);
}

#[test]
fn what_is_pending_reversed_recorded_by_hand_or_taken_back_is_no_payment() {
    let app = App::start();
    let tenants = debtors(&app, &["aurora", "boreal"]);
    let (tenant, reference) = &tenants[0];
    let entry = |id: i64, day, cents| Transfer::new(id, day, cents, "Aurora", reference).as_camt();
    let reversed = |entry: String| entry.replace("<Sts>", "<RvslInd>true</RvslInd><Sts>");
    tenant.transfer(25.0, json!({})).expect(201);
    let entries = [
        entry(1, "2028-01-12", 1000).replace("BOOK", "PDNG"),
        reversed(entry(2, "2028-01-12", 1100)),
        entry(3, "2028-01-17", 1200),
        entry(4, "2028-01-12", 1300),
        reversed(entry(5, "2028-01-13", -1300)),
        entry(6, "2028-01-12", 2500),
        entry(7, "2028-01-12", 1400).replace("BRL", "EUR"),
    ];
    let reply = app.upload_statement("", camt_of(&entries.concat()));
    assert!(
        reply.body["data"]["warnings"][0]
            .as_str()
            .unwrap()
            .contains("took 13.00 BRL back")
    );
    assert_eq!((counts(reply), tenant.balance()), ([0, 3, 4, 0], [7500, 0]));
    let notes = sorted(
        app.list("/bank-transactions")
            .iter()
            .map(|each| each.text("note")[..14].to_owned()),
    );
    assert_eq!(
        notes,
        ["Invoice INV-20", "Staff recorded", "The same state"]
    );
    assert_eq!(
        counts(app.upload_statement("", camt_of(&entry(1, "2028-01-12", 1000)))),
        [1, 0, 0, 0]
    );
}

#[test]
fn a_batch_is_split_where_its_parts_have_amounts_and_waits_where_they_have_none() {
    let app = App::start();
    let tenants = debtors(&app, &["aurora", "boreal"]);
    let batch = |day: &str, amounts: [&str; 2]| {
        let parts = tenants.iter().zip(amounts).map(|((_, reference), amount)| {
            format!("<TxDtls>{amount}<RmtInf><Strd><CdtrRefInf><Ref>{reference}</Ref></CdtrRefInf></Strd></RmtInf></TxDtls>")
        });
        camt_of(&format!(
            "<Ntry><Amt Ccy=\"BRL\">130</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts><BookgDt><Dt>{day}</Dt></BookgDt><NtryDtls>{}</NtryDtls></Ntry>",
            String::from_iter(parts)
        ))
    };
    assert_eq!(
        counts(app.upload_statement("", batch("2028-01-11", ["", ""]))),
        [0, 1, 0, 0]
    );
    let amounts = [
        "<Amt Ccy=\"BRL\">100</Amt>",
        "<AmtDtls><TxAmt><Amt Ccy=\"BRL\">30.00</Amt></TxAmt></AmtDtls>",
    ];
    assert_eq!(
        counts(app.upload_statement("", batch("2028-01-12", amounts))),
        [2, 0, 0, 0]
    );
    assert_eq!(
        [tenants[0].0.balance(), tenants[1].0.balance()],
        [[0, 0], [7000, 0]]
    );
}

#[test]
#[cfg_attr(not(scanner), ignore = "needs DUNLIN_TEST_SCANNER")]
fn an_independent_decoder_reads_what_is_still_owed_from_the_pdf() {
    let app = App::start();
    let scan = |invoice: &Value| {
        let path = app.setup.folder.path().join("invoice.pdf");
        std::fs::write(
            &path,
            app.request("GET", &format!("/invoices/{}/pdf", invoice.text("id")))
                .send()
                .unwrap()
                .bytes()
                .unwrap(),
        )
        .unwrap();
        let script =
            "pdftoppm -r 150 -png -singlefile invoice.pdf page && zbarimg --quiet --raw page.png";
        let output = std::process::Command::new("sh")
            .args(["-c", script])
            .current_dir(app.setup.folder.path())
            .output()
            .unwrap();
        String::from_utf8(output.stdout).unwrap()
    };
    assert_eq!(
        app.put("/company", json!({ "pix_key": "12345" }))
            .bad_fields(),
        ["pix_key"]
    );
    let address = json!({ "city": "São Paulo", "country": "BR" });
    app.put("/company", json!({ "iban": "DE89370400440532013000", "pix_key": "11.222.333/0001-81", "address": address })).expect(200);
    let euros = app.plan(
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 11_900, "currency": "EUR" }] }),
    );
    let (german, brazilian) = (
        app.tenant("aurora", json!({ "plan_id": euros })),
        app.tenant("boreal", json!({})),
    );
    assert_eq!(
        scan(&german.invoices()[0]),
        "BCD\n002\n1\nSCT\n\nAndorinha Software\nDE89370400440532013000\nEUR119.00\n\nRF91INV2028000001\n"
    );
    brazilian.transfer(100.0, json!({})).expect(201);
    let code = scan(&brazilian.invoices()[0]);
    assert_eq!(
        code,
        "00020126360014br.gov.bcb.pix0114112223330001815204000053039865406399.905802BR5918Andorinha Software6009Sao Paulo62210517RF64INV20280000026304EE78\n"
    );
    app.open(brazilian.invoices()[0].text("page_url"))
        .says(code.trim())
        .says("<svg");
    app.pay(&brazilian.invoices()[0]).expect(200);
    assert_eq!(scan(&brazilian.invoices()[0]), "");
}
