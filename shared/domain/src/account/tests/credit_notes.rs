use super::*;
use crate::invoicing::InvoiceStatus;
use CreditTarget::{Credit, Refund};

#[test]
fn a_credit_note_first_lowers_what_is_owed() {
    // An invoice of 100: what was paid, the note and its target, and then applied, credited and refunded.
    for (paid, asked, target, parts) in [
        (0, Some(30), Credit, [30, 0, 0]),
        (0, None, Refund, [100, 0, 0]),
        (80, Some(30), Credit, [20, 10, 0]),
        (80, Some(30), Refund, [20, 0, 10]),
        (100, None, Credit, [0, 100, 0]),
    ] {
        let mut tenant = Scenario::owing(Monthly, 100);
        if paid > 0 {
            tenant.pay(0, Some(paid)).unwrap();
        }
        let note = tenant.credit(0, amount(asked), target).unwrap();
        assert_eq!([note.applied, note.credited, note.refunded], parts);
        assert_eq!(tenant.position(), (vec![100 - paid - parts[0]], parts[1]));
        assert_eq!(tenant.account.invoices[0].refunded_amount, parts[2]);
    }
}

#[test]
fn what_credit_paid_goes_back_as_credit() {
    let mut tenant = Scenario::paying(Monthly, 100);
    tenant.charge(-30, ChargeTiming::NextInvoice).unwrap();
    tenant.advance(30);
    tenant.pay(1, None).unwrap();
    let note = tenant.credit(1, amount(None), Refund).unwrap();
    assert_eq!((note.amount, note.refunded, note.credited), (100, 70, 30));
}

#[test]
fn credit_notes_and_refunds_share_what_the_invoice_billed() {
    let mut tenant = Scenario::paying(Monthly, 100);
    tenant.credit(0, amount(Some(40)), Credit).unwrap();
    assert_eq!(
        tenant
            .credit(0, amount(Some(61)), Credit)
            .unwrap_err()
            .reason(),
        Reason::InvalidFields
    );
    assert_eq!(tenant.refund(0, None).unwrap(), 60);
    assert_eq!(
        tenant.credit(0, amount(None), Credit).unwrap_err().reason(),
        Reason::NothingToCredit
    );
    assert_eq!(
        (
            tenant.account.credit_notes.len(),
            tenant.account.invoices[0].credited_amount
        ),
        (2, 100)
    );
}

#[test]
fn unused_time_is_worth_what_credit_notes_have_left_of_its_line() {
    // May bills 100 and a fee of 62. After the note it changes to a free plan on its first day.
    for (line, credited, unused) in [
        (Some(1), 6200, 10_000),
        (Some(0), 4000, 6000),
        (None, 8100, 5000),
    ] {
        let mut tenant = Scenario::paying(Monthly, 10_000);
        tenant.charge(6200, ChargeTiming::NextInvoice).unwrap();
        tenant.advance(30);
        let part = Some(BRL.to_decimal(credited));
        let extent = match line {
            Some(place) => {
                CreditNoteExtent::Lines(vec![(tenant.account.invoices[1].line_id(place), part)])
            }
            None => CreditNoteExtent::Amount(part),
        };
        tenant.credit(1, extent, Credit).unwrap();
        assert_eq!(tenant.change_to(Monthly, 0).unwrap().0, -unused);
    }
}

#[test]
fn a_new_period_that_ends_with_the_old_one_shares_no_credit_note_with_its_prorations() {
    let mut tenant = Scenario::on("2028-04-01");
    let terms = TermsRequest {
        anchor: crate::subscription::Anchor::Calendar,
        ..having([])
    };
    tenant
        .order(Price::flat(BillingCycle::Quarterly, 9100, BRL), terms)
        .unwrap();
    tenant.pay(0, None).unwrap();
    tenant.advance(59);
    tenant.change_to(BillingCycle::Quarterly, 91_000).unwrap();
    tenant.advance(2);
    tenant.change_to(Monthly, 10_000).unwrap();
    let june = &tenant.account.invoices[1];
    assert_eq!(june.period_end, tenant.account.invoices[0].period_end);
    assert_eq!(june.lines[0].amount, 9833);
    let part = (june.line_id(0), Some(BRL.to_decimal(5000)));
    tenant
        .credit(1, CreditNoteExtent::Lines(vec![part]), Credit)
        .unwrap();
    assert_eq!(tenant.change_to(Monthly, 0).unwrap().0, -4833);
}

#[test]
fn a_credit_note_after_a_downgrade_takes_the_unused_time_back() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.advance(15);
    tenant.change_to(Monthly, 2000).unwrap();
    tenant.credit(0, amount(None), Credit).unwrap();
    assert_eq!(tenant.pending(), -10_000 + 1000);
}

#[test]
fn unused_time_that_outweighs_the_next_invoice_leaves_a_credit_note() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.advance(15);
    tenant.change_to(Monthly, 2000).unwrap();
    tenant.advance(15);
    let note = &tenant.account.credit_notes[0];
    assert_eq!(
        (
            note.invoice_id,
            note.amount,
            note.credited,
            note.lines[0].amount
        ),
        (None, 2000, 2000, 2000)
    );
    assert_eq!(tenant.position(), (vec![0, 0], 2000));
}

#[test]
fn of_a_void_invoice_only_what_was_paid_can_be_credited() {
    let mut tenant = Scenario::owing(Monthly, 100);
    tenant.pay(0, Some(40)).and(tenant.void(0)).unwrap();
    let note = tenant.credit(0, amount(None), Credit).unwrap();
    assert_eq!((note.amount, note.credited), (40, 40));
    assert_eq!(
        tenant.reverse(0).unwrap_err().reason(),
        Reason::InvoiceCredited
    );
}

#[test]
fn a_void_gives_its_grant_back_what_the_invoice_spent() {
    let mut tenant = Scenario::paying(Monthly, 100);
    tenant.charge(-30, ChargeTiming::NextInvoice).unwrap();
    tenant.advance(30);
    tenant.void(1).unwrap();
    assert_eq!(
        Vec::from_iter(tenant.account.grants.iter().map(|grant| grant.remaining)),
        [30]
    );
    assert_eq!(
        (tenant.totals(), tenant.account.invoices[1].status),
        (vec![100, 70], InvoiceStatus::Void)
    );
}
