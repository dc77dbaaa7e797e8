//! Credit is never lost or made twice, whatever is refunded or voided.

use super::*;

#[test]
fn a_downgrade_and_a_refund_leave_the_same_in_either_order() {
    // Half of what was not refunded comes back, and the rest of April costs 10.
    for (refund, pending) in [(10_000, 1000), (5000, -1500), (200, -3900)] {
        let mut first = Scenario::paying(Monthly, 10_000);
        first.advance(15);
        let mut second = first.clone();
        first.refund(0, Some(refund)).unwrap();
        first.change_to(Monthly, 2000).unwrap();
        second.change_to(Monthly, 2000).unwrap();
        second.refund(0, Some(refund)).unwrap();
        assert_eq!(
            [first.pending(), second.pending()],
            [pending; 2],
            "{refund}"
        );
    }
}

#[test]
fn voiding_an_invoice_gives_back_the_unused_time_that_it_spent() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.advance(15);
    tenant.change_to(Monthly, 6000).unwrap();
    tenant.advance(15);
    tenant.void(1).unwrap();
    tenant.advance(31);
    assert_eq!(tenant.totals(), [10_000, 4000, 4000]);
}

#[test]
fn credit_that_a_void_gave_back_does_not_come_back_again_as_unused_time() {
    let mut tenant = Scenario::on("2028-03-01");
    tenant.subscribe(Monthly, 10_000, 0);
    tenant.pay(0, None).unwrap();
    tenant.charge(-3000, ChargeTiming::NextInvoice).unwrap();
    tenant.advance(31);
    tenant.void(1).unwrap();
    tenant.advance(15);
    tenant.change_to(Monthly, 2000).unwrap();
    assert_eq!(tenant.pending(), -3000 + 1000);
}

#[test]
fn credit_pays_a_charge_that_is_invoiced_now() {
    let mut tenant = Scenario::paying(Monthly, 200_000);
    tenant.advance(15);
    assert_eq!(tenant.change_to(Monthly, 8600).unwrap().0, -95_700);
    tenant.charge(20_000, ChargeTiming::Now).unwrap();
    assert_eq!(
        (tenant.totals(), tenant.pending()),
        (vec![200_000, 0], -75_700)
    );
    assert!(tenant.account.invoices[1].paid_at.is_some());
}

#[test]
fn voiding_an_invoice_of_two_changes_leaves_what_was_paid_before_them() {
    let mut tenant = Scenario::paying(Yearly, 120_000);
    for price in [110_000, 240_000] {
        tenant.change_to(Yearly, price).unwrap();
    }
    tenant.void(1).unwrap();
    tenant.change_to(Yearly, 10_000).unwrap();
    assert_eq!(tenant.pending(), -120_000 + 10_000);
}

#[test]
fn credit_that_a_refund_takes_back_does_not_wait_a_year() {
    let mut tenant = Scenario::paying(Yearly, 100_000);
    tenant.change_to(Yearly, 20_000).unwrap();
    tenant.refund(0, None).unwrap();
    assert_eq!(
        (tenant.totals(), tenant.pending()),
        (vec![100_000, 20_000], 0)
    );
}

#[test]
fn a_void_period_earns_no_credit_even_if_its_invoice_also_had_changes_of_the_period_before() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.change_to(Monthly, 20_000).unwrap();
    tenant.change_to(Yearly, 12_000).unwrap();
    tenant.void(1).unwrap();
    tenant.change_to(Yearly, 8000).unwrap();
    assert_eq!(
        (tenant.totals(), tenant.pending()),
        (vec![10_000, 2000, 0], -10_000 + 8000)
    );
}
