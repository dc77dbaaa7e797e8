//! What each movement of money posts. Every story begins with an open invoice of 100.

use super::*;
use crate::accounting::CloseFigure::{self, Billed, Collected, Voided};
use crate::accounting::EntryKind;
use crate::accounting::LedgerAccount::*;
use crate::invoicing::{InvoiceSnapshot, InvoiceStage};
use crate::mirror::Fact;
use crate::payments::ChargeReport;

type Story = fn(&mut Scenario) -> Result<()>;

const STORIES: &[(Story, &[(LedgerAccount, i64)])] = &[
    (|_| Ok(()), &[(Receivable, 100)]),
    (
        |tenant| tenant.pay(0, Some(40)),
        &[(Cash, 40), (Receivable, 60)],
    ),
    (
        |tenant| tenant.pay(0, Some(40)).and(tenant.void(0)),
        &[(Cash, 40), (Voids, 60)],
    ),
    (
        |tenant| {
            tenant
                .pay(0, None)
                .and(tenant.refund(0, Some(30)))
                .map(drop)
        },
        &[(Cash, 70), (Refunds, 30)],
    ),
    (
        |tenant| tenant.transfer(130, None),
        &[(Cash, 130), (Credit, -30)],
    ),
    (
        |tenant| tenant.transfer(130, None).and(tenant.reverse(0)),
        &[(Receivable, 100)],
    ),
    (
        |tenant| tenant.transfer(130, None).and(tenant.refund_credit(None)),
        &[(Cash, 100)],
    ),
    (
        |tenant| {
            tenant
                .credit(0, amount(Some(30)), CreditTarget::Credit)
                .map(drop)
        },
        &[(Receivable, 70), (CreditNotes, 30)],
    ),
    (|tenant| tenant.write_off(0), &[(BadDebt, 100)]),
    (
        |tenant| tenant.write_off(0).and(tenant.pay(0, Some(40))),
        &[(Cash, 40), (BadDebt, 60)],
    ),
    (
        |tenant| tenant.charge(-30, ChargeTiming::NextInvoice),
        &[(Receivable, 100), (Credit, -30), (Goodwill, 30)],
    ),
];

fn after(story: Story) -> Scenario {
    let mut tenant = Scenario::owing(Monthly, 100);
    // Its month is over, so all of it is earned.
    tenant.context.now += TimeDelta::days(30);
    tenant.account.subscriptions.clear();
    story(&mut tenant).unwrap();
    tenant
}

#[test]
fn each_movement_reaches_its_accounts() {
    for (place, (story, expected)) in STORIES.iter().enumerate() {
        let tenant = after(*story);
        let accounts = <LedgerAccount as strum::VariantArray>::VARIANTS.iter();
        let balances = accounts.map(|account| (*account, tenant.balance_of(*account)));
        let found = Vec::from_iter(
            balances.filter(|(account, balance)| *balance != 0 && *account != Revenue),
        );
        assert_eq!(
            (&found[..], tenant.balance_of(Revenue)),
            (*expected, -100),
            "story {place}"
        );
    }
}

pub fn figure(tenant: &Scenario, figure: CloseFigure) -> i64 {
    let parts = tenant.ledger.iter().flat_map(|entry| {
        (entry.postings.iter())
            .map(|posting| figure.part_of(entry.kind, posting.account, posting.amount))
    });
    parts.sum()
}

#[test]
fn the_close_counts_an_invoice_after_its_credit_and_a_void_at_what_was_owed() {
    let mut tenant = Scenario::paying(Monthly, 100);
    tenant.charge(-30, ChargeTiming::NextInvoice).unwrap();
    tenant.advance(30);
    tenant.void(1).unwrap();
    assert_eq!(
        [Billed, Voided, Collected].map(|each| figure(&tenant, each)),
        [170, 70, 100]
    );
}

#[test]
fn a_debt_that_is_paid_after_its_write_off_is_recovered_on_the_day_of_the_payment() {
    let mut tenant = Scenario::owing(Monthly, 100);
    tenant.write_off(0).unwrap();
    tenant.advance(3);
    tenant.pay(0, None).unwrap();
    let write_offs = tenant
        .ledger
        .iter()
        .filter(|entry| entry.kind == EntryKind::WriteOff);
    let found =
        Vec::from_iter(write_offs.map(|entry| (entry.occurred_at, -entry.sum_in(Receivable))));
    assert_eq!(found, [(at("2028-04-01"), 100), (at("2028-04-04"), -100)]);
}

#[test]
fn money_that_came_before_its_invoice_is_credit_until_then() {
    let mut tenant = Scenario::paying(Monthly, 100);
    tenant.advance(32);
    let payment = TenantPayment {
        method: PaymentMethod::BankTransfer,
        amount: 1.into(),
        currency: BRL,
        reference: None,
        paid_at: Some(PaidAt::Moment(at("2028-04-29"))),
        invoice_ids: None,
    };
    tenant
        .perform(FinanceAction::RecordPayment(payment))
        .unwrap();
    let latest = tenant.ledger[tenant.ledger.len() - 2..].iter();
    let found = Vec::from_iter(latest.map(|entry| {
        (
            entry.occurred_at,
            [Cash, Credit, Receivable].map(|account| entry.sum_in(account)),
        )
    }));
    assert_eq!(
        found,
        [
            (at("2028-04-29"), [100, -100, 0]),
            (at("2028-05-01"), [0, 100, -100])
        ]
    );
}

#[test]
fn a_payment_that_is_corrected_in_the_next_month_counts_once_in_its_own() {
    let stories: [Story; 2] = [|tenant| tenant.pay(0, None), |tenant| tenant.write_off(0)];
    for story in stories {
        let mut tenant = Scenario::owing(Yearly, 100);
        story(&mut tenant).unwrap();
        tenant.advance(32);
        tenant.reverse(0).ok();
        let payment = ManualPayment {
            method: PaymentMethod::Pix,
            amount: None,
            reference: None,
            paid_at: Some(PaidAt::Moment(at("2028-04-30"))),
        };
        let id = tenant.account.invoices[0].id;
        tenant
            .act(|account, context| account.record_payment(id, payment, context))
            .unwrap();
        tenant
            .ledger
            .retain(|entry| entry.occurred_at < at("2028-05-01"));
        assert_eq!(
            [Cash, Receivable, Credit, BadDebt].map(|account| tenant.balance_of(account)),
            [100, 0, 0, 0]
        );
    }
}

#[test]
fn what_a_gateway_collects_twice_is_owed_to_the_tenant_until_it_is_refunded() {
    let mut tenant = Scenario::on("2028-04-01");
    let now = tenant.context.now;
    let snapshot = InvoiceSnapshot {
        at: now,
        stage: Some(InvoiceStage::Paid),
        currency: Some(BRL),
        total: Some(110),
        tax: Some(10),
        ..Default::default()
    };
    let charge = |id: &str, refunded| Fact::Charge {
        id: id.into(),
        report: ChargeReport {
            invoice_id: Some("in_1".into()),
            received: 110,
            paid_at: Some(now),
            refunded,
            ..Default::default()
        },
    };
    let invoice = Fact::Invoice {
        id: "in_1".into(),
        snapshot,
    };
    for (facts, cash, owed) in [
        (
            vec![invoice, charge("pi_1", 0), charge("pi_2", 0)],
            220,
            -110,
        ),
        (vec![charge("pi_2", 110)], 110, 0),
    ] {
        let mirror = |account: &mut TenantAccount, context: &Context| {
            account.mirror(Gateway::Stripe, &facts, context);
            Ok(())
        };
        tenant.act(mirror).unwrap();
        let balances = [Cash, Receivable, GatewayCredit, Revenue, Tax, Refunds]
            .map(|account| tenant.balance_of(account));
        assert_eq!(balances, [cash, 0, owed, -100, -10, 0]);
    }
}
