//! What holds after any run of changes to a subscription that Dunlin bills.

use crate::accounting::CloseFigure::{Billed, Collected, Voided};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use strum::VariantArray;

use super::*;
use crate::invoicing::LineKind;
use crate::payments::Decline;
use crate::subscription::SeatRequest;

/// Returns the credit that staff granted. A change may be refused.
pub(super) fn change_something(tenant: &mut Scenario, random: &mut StdRng) -> Result<i64> {
    let invoice = random.random_range(0..tenant.account.invoices.len());
    let amount = random.random_range(1..30_000);
    let part = random.random_bool(0.3).then_some(amount / 10 + 1);
    let cycle = if random.random_bool(0.8) {
        Monthly
    } else {
        Yearly
    };
    let target = CreditTarget::VARIANTS[invoice % 2];
    match random.random_range(0..26) {
        23..=25 => drop(tenant.ask(
            Actor::Staff,
            item(["extra", "seats"][invoice % 2], amount % 4),
            When::Now,
        )?),
        20 => tenant.save_card(&(amount % 3).to_string()),
        21 | 22 => {
            while tenant.answer(
                random
                    .random_bool(0.4)
                    .then_some(Decline::VARIANTS[1 + invoice % 4]),
            ) {}
        }
        0..=2 => {
            let price = Price {
                per_seat: true,
                minimum: part.unwrap_or(0) * 12,
                ..with_extra(Price::flat(cycle, amount, BRL))
            };
            let plan = ChangeSubject::Plan(tenant.offer(price).plan_id, Some(cycle));
            tenant.ask(Actor::Staff, plan, When::Now)?;
        }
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
        11 => drop(tenant.credit(invoice, super::amount(part), target)?),
        12 => {
            let billed = &tenant.account.invoices[invoice];
            let line = (
                billed.line_id(random.random_range(0..billed.lines.len())),
                part.map(|part| BRL.to_decimal(part)),
            );
            tenant.credit(invoice, CreditNoteExtent::Lines(vec![line]), target)?;
        }
        13 if amount % 3 == 0 => {
            // Recorded late.
            let paid_at = Some(PaidAt::Moment(
                tenant.context.now - TimeDelta::days(amount % 40),
            ));
            let payment = TenantPayment {
                method: PaymentMethod::Pix,
                amount: BRL.to_decimal(amount),
                currency: BRL,
                reference: None,
                paid_at,
                invoice_ids: None,
            };
            tenant.perform(FinanceAction::RecordPayment(payment))?;
        }
        13 => tenant.transfer(
            amount,
            part.map(|_| [invoice]).as_ref().map(|named| &named[..]),
        )?,
        14 => tenant.reverse(random.random_range(0..=tenant.account.payments.len()))?,
        15 => tenant.write_off(invoice)?,
        16 => tenant.refund_credit(part)?,
        17 => tenant.apply_credit(invoice)?,
        _ => tenant.jump(amount % 45),
    }
    Ok(0)
}

/// Staff who void, refund or credit an invoice that takes credit back let the tenant keep that credit.
fn waived(invoice: &Invoice) -> i64 {
    let is_undone = invoice.voided_at.is_some() || invoice.credited_amount > 0;
    let taken_back = invoice
        .lines
        .iter()
        .filter(|line| is_undone && line.kind == LineKind::CreditTakenBack);
    taken_back.map(|line| line.amount).sum()
}

/// The checks of `dunlin doctor`, and the limits of credit notes.
pub(super) fn assert_the_books_add_up(tenant: &Scenario, when: &str) {
    let account = &tenant.account;
    for entry in &tenant.ledger {
        assert_eq!(
            entry
                .postings
                .iter()
                .map(|posting| posting.amount)
                .sum::<i64>(),
            0,
            "{when}"
        );
    }
    let (owed, credit) = tenant.position();
    let receivable = tenant.balance_of(LedgerAccount::Receivable);
    assert_eq!(
        (receivable, -tenant.balance_of(LedgerAccount::Credit)),
        (owed.iter().sum(), credit),
        "{when}"
    );
    let [billed, voided, collected] =
        [Billed, Voided, Collected].map(|each| ledger::figure(tenant, each));
    assert_eq!(billed - voided - collected, receivable, "{when}");
    assert_eq!(
        tenant.balance_of(LedgerAccount::Cash),
        kept(account),
        "{when}"
    );
    assert_eq!(tenant.balance_of(LedgerAccount::Clearing), 0, "{when}");
    for invoice in &account.invoices {
        let settled =
            invoice.paid_amount + invoice.credit_applied + invoice.credited_before_payment;
        assert!(
            invoice.credited_amount.max(settled) <= invoice.total,
            "{when}"
        );
    }
    for note in &account.credit_notes {
        assert_eq!(
            note.lines.iter().map(|line| line.amount).sum::<i64>(),
            note.amount,
            "{when}"
        );
        assert!(
            note.lines.iter().all(|line| line.amount > 0) && note.credited >= 0,
            "{when}"
        );
    }
    assert!(
        account
            .grants
            .iter()
            .all(|grant| (0..=grant.amount).contains(&grant.remaining)),
        "{when}"
    );
}

/// As aging would show it, for any day.
fn assert_no_day_ends_with_a_negative_debt(tenant: &Scenario, seed: u64) {
    let mut entries = tenant.ledger.clone();
    entries.sort_by_key(|entry| entry.occurred_at);
    let mut owed = std::collections::HashMap::<_, i64>::new();
    for day in entries.chunk_by(|one, other| one.occurred_at == other.occurred_at) {
        for posting in day
            .iter()
            .flat_map(|entry| &entry.postings)
            .filter(|posting| posting.account == LedgerAccount::Receivable)
        {
            *owed.entry(posting.invoice_id).or_default() += posting.amount;
        }
        assert!(
            owed.values().all(|amount| *amount >= 0),
            "seed {seed}, {}",
            day[0].occurred_at
        );
    }
}

/// What was paid, less what was refunded.
fn kept(account: &TenantAccount) -> i64 {
    let paid = account
        .payments
        .iter()
        .filter(|payment| payment.was_received())
        .map(|payment| payment.amount);
    paid.sum::<i64>()
        - account
            .refunds
            .iter()
            .map(|refund| refund.amount)
            .sum::<i64>()
}

#[test]
fn the_books_add_up_and_nobody_gets_back_more_than_they_paid() {
    let seeds = std::env::var("DUNLIN_TEST_SEEDS").map_or(100, |count| count.parse().unwrap());
    let mut kinds = std::collections::BTreeSet::new();
    for seed in 0..seeds {
        let (mut tenant, mut random) = (
            Scenario::owing(Monthly, 10_000),
            StdRng::seed_from_u64(seed),
        );
        let mut granted = 0;
        for step in 0..50 {
            let (before, when) = (tenant.account.clone(), format!("seed {seed}, step {step}"));
            match change_something(&mut tenant, &mut random) {
                Ok(credit) => granted += credit,
                Err(_) => assert_eq!(tenant.account, before, "{when}"),
            }
            let invoices = &tenant.account.invoices;
            for (old, new) in before.invoices.iter().zip(invoices) {
                assert_eq!(**old, **new, "{when}");
            }
            assert_the_books_add_up(&tenant, &when);
            // A debt that was written off is still the tenant's.
            let unpaid = invoices
                .iter()
                .filter(|invoice| invoice.status.is_unsettled());
            let owed = unpaid.map(Invoice::unpaid).sum::<i64>() + tenant.pending();
            let (kept, granted) = (
                kept(&tenant.account),
                granted + invoices.iter().map(waived).sum::<i64>(),
            );
            assert!(
                kept >= 0 && kept + owed + granted >= 0,
                "{when}: {kept} kept, {owed} owed, {granted} granted"
            );
        }
        assert_no_day_ends_with_a_negative_debt(&tenant, seed);
        let totals = tenant.totals();
        tenant.jump(0);
        assert_eq!(tenant.totals(), totals, "seed {seed}");
        kinds.extend(tenant.ledger.iter().map(|entry| entry.kind));
    }
    assert_eq!(
        kinds.len(),
        11,
        "the runs did too little to prove anything: {kinds:?}"
    );
}
