use super::*;
use crate::banking::StatementFormat::{Camt, Csv};
use crate::banking::transfer::tests::transfer;
use crate::money::Currency;

const MULLER: Uuid = Uuid::from_u128(1);
const BOREAL: Uuid = Uuid::from_u128(2);

/// An invoice's id is its place here.
fn matcher() -> Matcher {
    let invoices = [
        (MULLER, "INV-2027-000012", Currency::EUR.money(4900)),
        (MULLER, "INV-2027-000013", Currency::EUR.money(1000)),
        (BOREAL, "INV-2027-000014", Currency::EUR.money(7000)),
        (BOREAL, "1042", Currency::EUR.money(500)),
        (BOREAL, "INV-2027-000015", Currency::BRL.money(4900)),
        (BOREAL, "INV-2027-000016", Currency::EUR.money(0)),
    ];
    let invoices = (0..)
        .zip(invoices)
        .map(|(place, (tenant_id, number, unpaid))| Candidate {
            id: Uuid::from_u128(place),
            tenant_id,
            number: number.into(),
            unpaid,
            is_void: unpaid.amount == 0,
        });
    let debtor = |name: &str| Debtor {
        name: name.into(),
        legal_name: None,
        since: "2027-03-10".parse().unwrap(),
    };
    Matcher {
        known_payers: [("holding".into(), [BOREAL].into())].into(),
        ..Matcher::new(
            invoices.collect(),
            [
                (MULLER, debtor("Müller Bau G.m.b.H.")),
                (BOREAL, debtor("Boreal")),
            ]
            .into(),
        )
    }
}

/// The places of the invoices, or else the start of the doubt.
fn verdict(matcher: &Matcher, transfer: &Transfer) -> String {
    match matcher.judge(transfer) {
        Verdict::Certain { invoice_ids, .. } => format!(
            "{:?}",
            Vec::from_iter(invoice_ids.iter().map(Uuid::as_u128))
        ),
        Verdict::Unsure(doubt) => format!("{:.16}", doubt.unwrap_or_default()),
    }
}

#[test]
fn only_a_reference_or_a_number_that_cannot_be_chance_is_certain() {
    let [own, plain] = ["INV-2027-000012", "1042"].map(reference::of);
    for (payer, text, expected) in [
        ("", own.as_str(), "[0]"),
        ("", &reference::printed(&own).to_lowercase(), "[0]"),
        ("", &plain, "[3]"),
        ("", "Rechnung inv 2027 0000 12 vom 1.3.", "[0]"),
        ("", "INV-2027-000013,INV-2027-000012", "[1, 0]"),
        ("", "INV-2027-0000123", ""),
        ("", &own.replace("12", "13"), ""),
        ("MUELLER BAU", "March", ""),
        ("", "Customer 1042", ""),
        ("Boreal Ltd", "Invoice 1042", "[3]"),
        ("Holding", "Invoice 1042", "[3]"),
        ("Holding", "INV-2027-000012", "It names invoice"),
        ("Holding", &own, "[0]"),
        ("MUELLER BAU GMBH", "INV-2027-000014", "It names invoice"),
        ("Boreal", &own, "[0]"),
        ("Someone", "INV-2027-000014", "[2]"),
        ("", "INV-2027-000012 INV-2027-000014", "It names invoice"),
        ("", "INV-2027-000015", "Invoice INV-2027"),
        ("", "INV-2027-000016", "Invoice INV-2027"),
        ("", "INV-2027-000016 INV-2027-000014", "[5, 2]"),
        ("", "Rücküberweisung INV-2027-000012", "Its text speaks "),
    ] {
        assert_eq!(
            verdict(&matcher(), &transfer(Csv, "", payer, text)),
            expected,
            "{payer}: {text}"
        );
    }
}

#[test]
fn money_that_the_books_may_have_already_waits() {
    for (earlier_format, paid_on, amount, format, expected) in [
        (None, "2027-03-20", 4900, Csv, "Staff recorded a"),
        (None, "2027-02-28", 4900, Camt, "Staff recorded a"),
        (None, "2027-03-21", 4900, Csv, "[0]"),
        (None, "2027-03-10", 4901, Csv, "[0]"),
        (Some(Camt), "2027-03-10", 4900, Csv, "Another statemen"),
        (Some(Csv), "2027-03-10", 4900, Camt, "Another statemen"),
        (Some(Csv), "2027-03-09", 4900, Csv, "[0]"),
        (Some(Csv), "2027-03-05", 4900, Camt, "Another statemen"),
        (Some(Csv), "2027-03-03", 4900, Camt, "[0]"),
        (None, "2027-03-10", 1000, Csv, "[0]"),
        (Some(Camt), "2027-03-10", 4900, Camt, "[0]"),
    ] {
        let earlier = EarlierPayment {
            money: Currency::EUR.money(amount),
            paid_on: paid_on.parse().unwrap(),
            format: earlier_format,
        };
        let matcher = Matcher {
            earlier_payments: [(MULLER, vec![earlier])].into(),
            ..matcher()
        };
        assert_eq!(
            verdict(&matcher, &transfer(format, "", "", "INV-2027-000012")),
            expected,
            "{paid_on} {earlier_format:?}"
        );
    }
    let early = Transfer {
        booked_on: "2027-03-09".parse().unwrap(),
        ..transfer(Csv, "", "", "INV-2027-000012")
    };
    assert_eq!(verdict(&matcher(), &early), "It came before t");
}

#[test]
fn what_staff_recorded_is_found_in_parts_and_behind_a_suggestion() {
    let recorded = |amount| EarlierPayment {
        money: Currency::EUR.money(amount),
        paid_on: "2027-03-11".parse().unwrap(),
        format: None,
    };
    let mut matcher = Matcher {
        earlier_payments: [(MULLER, vec![recorded(4900), recorded(1000)])].into(),
        ..matcher()
    };
    matcher.invoices[..2]
        .iter_mut()
        .for_each(|invoice| invoice.unpaid.amount = 0);
    let both = Transfer {
        money: Currency::EUR.money(5900),
        ..transfer(Csv, "", "", "INV-2027-000012 INV-2027-000013")
    };
    assert_eq!(verdict(&matcher, &both), "Staff recorded a");
    for (payer, is_warned) in [("Müller Bau", true), ("Boreal", false)] {
        let transfer = transfer(Csv, "", payer, "");
        assert_eq!(
            matcher
                .warning(&transfer, &matcher.suggest(&transfer))
                .is_some(),
            is_warned,
            "{payer}"
        );
    }
}

#[test]
fn suggestions_rank_by_their_clues() {
    for (payer, text, amount, expected) in [
        ("MUELLER BAU GMBH", "", 4900, "1 {Amount, Name} [0]"),
        ("Someone", "", 5900, "1 {Amount} []"),
        ("Holding", "", 4900, "2 {KnownAccount} [] | 1 {Amount} [0]"),
        ("Müller", "no 1042", 1, "2 {InvoiceNumber} [3]"),
        (
            "Holding",
            "Müller Bau",
            1000,
            "1 {Amount, Name} [1] | 2 {KnownAccount} []",
        ),
        ("Someone", "", 1, ""),
    ] {
        let found = matcher().suggest(&Transfer {
            money: Currency::EUR.money(amount),
            ..transfer(Csv, "", payer, text)
        });
        let found = found.iter().map(|each| {
            format!(
                "{} {:?} {:?}",
                each.tenant_id.as_u128(),
                each.clues,
                Vec::from_iter(each.invoices.iter().map(|(id, _)| id.as_u128()))
            )
        });
        assert_eq!(
            Vec::from_iter(found).join(" | "),
            expected,
            "{payer}: {text}"
        );
    }
}
