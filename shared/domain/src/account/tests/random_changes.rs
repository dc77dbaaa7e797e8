//! What holds after any run of changes to a subscription that Dunlin bills.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use strum::VariantArray;

use super::*;
use crate::invoicing::LineKind;
use crate::subscription::SeatRequest;

/// Returns the credit that staff granted. A change may be refused.
fn change_something(tenant: &mut Scenario, random: &mut StdRng) -> Result<i64> {
    let invoice = random.random_range(0..tenant.account.invoices.len());
    let amount = random.random_range(1..30_000);
    let part = random.random_bool(0.3).then_some(amount / 10 + 1);
    let cycle = if random.random_bool(0.8) {
        Monthly
    } else {
        Yearly
    };
    match random.random_range(0..12) {
        0..=2 => drop(tenant.change_to(cycle, amount)?),
        3 | 4 => tenant.pay(invoice, part)?,
        5 => drop(tenant.refund(invoice, part)?),
        6 => tenant.void(invoice)?,
        7 => tenant.charge(amount, ChargeTiming::VARIANTS[invoice % 2])?,
        8 => {
            return tenant
                .charge(-amount, ChargeTiming::NextInvoice)
                .map(|()| amount);
        }
        9 => tenant.set_discount(Some(amount % 100 + 1), Some(2))?,
        10 => drop(tenant.act(|account, context| {
            account.change_seats(SeatRequest::Sync, amount % 5, context)
        })?),
        _ => tenant.jump(amount % 45),
    }
    Ok(0)
}

/// Staff who void or refund an invoice that takes credit back let the tenant keep that credit.
fn waived(invoice: &Invoice) -> i64 {
    let is_undone = invoice.voided_at.is_some() || invoice.refunded_amount > 0;
    let taken_back = invoice
        .lines
        .iter()
        .filter(|line| is_undone && line.kind == LineKind::CreditTakenBack);
    taken_back.map(|line| line.amount).sum()
}

#[test]
fn invoices_never_change_and_nobody_gets_back_more_than_they_paid() {
    let mut issued = 0;
    for seed in 0..300 {
        let (mut tenant, mut random) = (
            Scenario::owing(Monthly, 10_000),
            StdRng::seed_from_u64(seed),
        );
        let mut granted = 0;
        for step in 0..40 {
            let before = tenant.account.clone();
            match change_something(&mut tenant, &mut random) {
                Ok(credit) => granted += credit,
                Err(_) => assert_eq!(tenant.account, before, "seed {seed}, step {step}"),
            }
            let invoices = &tenant.account.invoices;
            for (old, new) in before.invoices.iter().zip(invoices) {
                assert_eq!(**old, **new, "seed {seed}, step {step}");
            }
            let sum = |part: fn(&Invoice) -> i64| invoices.iter().map(part).sum::<i64>();
            let kept = sum(|invoice| invoice.paid_amount - invoice.refunded_amount);
            let granted = granted + sum(waived);
            let owed = sum(Invoice::amount_due) + tenant.pending();
            assert!(
                kept + owed + granted >= 0,
                "seed {seed}, step {step}: {kept} kept, {owed} owed, {granted} granted"
            );
        }
        let totals = tenant.totals();
        tenant.jump(0);
        assert_eq!(tenant.totals(), totals, "seed {seed}");
        issued += totals.len();
    }
    assert!(issued > 2000, "the runs did too little to prove anything");
}
