use super::*;

use crate::invoicing::InvoiceStatus;

#[derive(Debug, Clone, Copy)]
enum Do {
    Pay(i64),
    Refund(i64),
    Void,
}
use Do::{Pay, Refund, Void};

/// On an invoice of 100. It stops at the first refusal.
fn after(actions: &[Do]) -> (Scenario, Option<Reason>) {
    let mut tenant = Scenario::owing(Monthly, 100);
    let result = actions.iter().try_for_each(|action| match *action {
        Pay(amount) => tenant.pay(0, Some(amount)),
        Refund(amount) => tenant.refund(0, Some(amount)).map(drop),
        Void => tenant.void(0),
    });
    (tenant, result.err().map(|error| error.reason()))
}

#[test]
fn an_invoices_status_follows_from_its_money() {
    for (actions, status, due) in [
        (&[Pay(40)][..], InvoiceStatus::Open, 60),
        (&[Pay(40), Pay(60)], InvoiceStatus::Paid, 0),
        (&[Pay(40), Pay(60), Refund(70)], InvoiceStatus::Refunded, 0),
        (&[Pay(40), Void, Refund(40)], InvoiceStatus::Void, 0),
    ] {
        let (tenant, refusal) = after(actions);
        let invoice = &tenant.account.invoices[0];
        assert_eq!(
            (refusal, invoice.status, invoice.amount_due()),
            (None, status, due),
            "{actions:?}"
        );
    }
}

#[test]
fn no_more_is_paid_than_is_owed_nor_refunded_than_was_paid() {
    for (actions, reason) in [
        (&[Pay(101)][..], Reason::InvalidFields),
        (&[Pay(0)], Reason::InvalidFields),
        (&[Pay(100), Pay(1)], Reason::InvoiceNotOpen),
        (&[Pay(100), Void], Reason::InvoiceNotOpen),
        (&[Pay(40), Refund(40)], Reason::InvoiceNotPaid),
        (&[Pay(100), Refund(60), Refund(41)], Reason::InvalidFields),
        (&[Pay(100), Refund(100), Refund(1)], Reason::NothingToRefund),
        (&[Void, Refund(1)], Reason::NothingToRefund),
    ] {
        assert_eq!(after(actions).1, Some(reason), "{actions:?}");
    }
}
