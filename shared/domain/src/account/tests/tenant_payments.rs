//! Payments across invoices, reversals, write-offs and refunds of credit.

use super::*;
use crate::access::Access;
use crate::invoicing::InvoiceStatus;

/// Owes 100 for its plan, and then 50 for a fee.
fn debtor() -> Scenario {
    let mut tenant = Scenario::owing(Monthly, 100);
    tenant.charge(50, ChargeTiming::Now).unwrap();
    tenant
}

#[test]
fn a_payment_settles_invoices_in_order_and_the_rest_is_credit() {
    for (paid, named, owed, credit) in [
        (120, None, [0, 30], 0),
        (180, None, [0, 0], 30),
        (120, Some(&[1, 0][..]), [30, 0], 0),
        (120, Some(&[1]), [100, 0], 70),
        (120, Some(&[]), [100, 50], 120),
    ] {
        let mut tenant = debtor();
        tenant.transfer(paid, named).unwrap();
        assert_eq!(
            tenant.position(),
            (owed.into(), credit),
            "{paid} for {named:?}"
        );
        tenant.reverse(0).unwrap();
        assert_eq!(
            tenant.position(),
            (vec![100, 50], 0),
            "{paid} for {named:?}"
        );
    }
}

#[test]
fn what_a_reversed_payments_credit_paid_is_owed_again() {
    let mut tenant = debtor();
    tenant.transfer(280, None).unwrap();
    tenant.advance(30);
    assert_eq!(tenant.position(), (vec![0, 0, 0], 30));
    tenant.reverse(0).unwrap();
    assert_eq!(tenant.position(), (vec![100, 50, 100], 0));
    assert_eq!(
        tenant.reverse(0).unwrap_err().reason(),
        Reason::PaymentAlreadyReversed
    );
}

#[test]
fn after_a_reversal_a_credit_note_lowers_the_debt_instead() {
    let mut tenant = Scenario::paying(Monthly, 100);
    tenant
        .credit(0, amount(Some(40)), CreditTarget::Credit)
        .unwrap();
    tenant.reverse(0).unwrap();
    assert_eq!(tenant.position(), (vec![60], 0));
    assert_eq!(
        tenant.void(0).unwrap_err().reason(),
        Reason::InvoiceCredited
    );
    assert_eq!(
        tenant
            .credit(0, amount(None), CreditTarget::Credit)
            .unwrap()
            .applied,
        60
    );
}

#[test]
fn dunning_starts_over_after_a_reversal() {
    let mut tenant = Scenario::owing(Yearly, 100);
    let days_until_held = |tenant: &mut Scenario| {
        (1..100).find(|_| {
            tenant.advance(1);
            tenant.account.tenant.access < Access::Full
        })
    };
    let first = days_until_held(&mut tenant).unwrap();
    tenant.pay(0, None).unwrap();
    tenant.advance(100);
    tenant.notices.clear();
    tenant.reverse(0).unwrap();
    assert_eq!(tenant.notices, [NoticeKind::PaymentReversed]);
    assert_eq!(
        (
            tenant.account.invoices[0].status,
            tenant.account.tenant.access
        ),
        (InvoiceStatus::Overdue, Access::Full)
    );
    // The first time, it had seven days until it was due.
    assert_eq!(days_until_held(&mut tenant), Some(first - 7));
}

#[test]
fn a_debt_that_is_written_off_is_not_chased_and_is_paid_last() {
    let mut tenant = debtor();
    tenant.advance(25);
    assert!(tenant.account.tenant.access < Access::Full);
    tenant.write_off(0).unwrap();
    assert_eq!(
        (tenant.position(), tenant.account.tenant.access),
        ((vec![0, 50], 0), Access::Full)
    );
    tenant.transfer(160, None).unwrap();
    assert_eq!(
        (tenant.position(), tenant.account.invoices[0].status),
        ((vec![0, 0], 10), InvoiceStatus::Paid)
    );
}

#[test]
fn unused_time_that_was_written_off_goes_to_that_debt() {
    let mut tenant = Scenario::owing(Yearly, 120_000);
    tenant.write_off(0).unwrap();
    tenant.change_to(Monthly, 1000).unwrap();
    assert_eq!(
        (
            tenant.position().1,
            tenant.account.invoices[0].written_off_amount()
        ),
        (0, 1000)
    );
}

#[test]
fn only_credit_that_was_paid_for_is_refunded() {
    let mut tenant = debtor();
    tenant.charge(-20, ChargeTiming::NextInvoice).unwrap();
    assert_eq!(
        tenant.refund_credit(None).unwrap_err().reason(),
        Reason::NoCredit
    );
    tenant.transfer(180, None).unwrap();
    assert_eq!(
        tenant.refund_credit(Some(31)).unwrap_err().reason(),
        Reason::InvalidFields
    );
    tenant.refund_credit(None).unwrap();
    assert_eq!(
        (
            tenant.position().1,
            tenant.account.payments[0].refunded_amount
        ),
        (20, 30)
    );
    assert_eq!(
        tenant.reverse(0).unwrap_err().reason(),
        Reason::PaymentRefunded
    );
}

#[test]
fn credit_that_nobody_paid_for_is_not_paid_out_of_other_payments() {
    type Story = fn(&mut Scenario) -> Result<()>;
    // Each begins with a paid fee of 2,000, and an unpaid year of 1,200.
    let stories: [(Story, i64); 5] = [
        (|_| Ok(()), 0),
        (|tenant| tenant.pay(0, Some(500)), 400),
        (|tenant| tenant.pay(0, None), 1100),
        (
            |tenant| {
                tenant
                    .charge(-1200, ChargeTiming::NextInvoice)
                    .and(tenant.apply_credit(0))
            },
            0,
        ),
        (
            |tenant| {
                tenant
                    .charge(-300, ChargeTiming::NextInvoice)
                    .and(tenant.apply_credit(0))
                    .and(tenant.pay(0, None))
            },
            800,
        ),
    ];
    for (place, (story, refundable)) in stories.into_iter().enumerate() {
        let mut by_change = Scenario::owing(Yearly, 1200);
        by_change
            .charge(2000, ChargeTiming::Now)
            .and(by_change.pay(1, None))
            .and(story(&mut by_change))
            .unwrap();
        let mut by_note = by_change.clone();
        by_change.change_to(Monthly, 100).unwrap();
        by_note
            .credit(0, amount(Some(1100)), CreditTarget::Credit)
            .unwrap();
        for mut tenant in [by_change, by_note] {
            tenant.refund_credit(None).ok();
            assert_eq!(
                tenant
                    .account
                    .refunds
                    .iter()
                    .map(|refund| refund.amount)
                    .sum::<i64>(),
                refundable,
                "story {place}"
            );
        }
    }
}

#[test]
fn unused_time_is_not_paid_out_after_its_invoice_was_refunded() {
    let mut tenant = Scenario::paying(Yearly, 1200);
    tenant
        .charge(2000, ChargeTiming::Now)
        .and(tenant.pay(1, None))
        .unwrap();
    tenant.change_to(Monthly, 100).unwrap();
    tenant.refund(0, None).unwrap();
    assert_eq!(
        tenant.refund_credit(None).unwrap_err().reason(),
        Reason::NoCredit
    );
}

#[test]
fn an_invoice_that_a_reactivation_had_excused_is_chased_after_a_reversal() {
    let mut tenant = Scenario::owing(Yearly, 100);
    tenant.advance(40);
    tenant
        .act(TenantAccount::reactivate)
        .and(tenant.pay(0, None))
        .and(tenant.reverse(0))
        .unwrap();
    tenant.advance(40);
    assert_eq!(tenant.account.tenant.access, Access::None);
}
