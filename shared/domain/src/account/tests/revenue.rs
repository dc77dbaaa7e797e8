//! When revenue is earned. A quarter is 90.00 for 1 January to 1 April 2027.

use super::usage::each_at;
use super::*;
use crate::accounting::EntryKind;
use crate::accounting::LedgerAccount::*;
use crate::catalog::BillingCycle::Quarterly;
use crate::invoicing::{InvoiceSnapshot, InvoiceStage, Line, Lines};
use crate::mirror::Fact;
use crate::payments::{ChargeReport, DisputeReport, DisputeStatus};
use crate::time::Period;
use crate::usage::Aggregation;

impl Scenario {
    fn from_january(price: Price) -> Self {
        let mut tenant = Self::on("2027-01-01");
        tenant.policies.clear();
        tenant.order(price, having([])).unwrap();
        tenant
    }

    fn quarter() -> Self {
        let mut tenant = Self::from_january(Price::flat(Quarterly, 9000, BRL));
        tenant.account.subscriptions[0].renews = false;
        tenant
    }

    /// What each of some months credits to an account.
    fn credited<const N: usize>(&self, account: LedgerAccount, months: [&str; N]) -> [i64; N] {
        months.map(|month| {
            -self
                .ledger
                .iter()
                .filter(|entry| entry.occurred_at.to_string().starts_with(month))
                .map(|entry| entry.sum_in(account))
                .sum::<i64>()
        })
    }

    fn in_2027(&self, account: LedgerAccount) -> [i64; 4] {
        self.credited(account, ["2027-01", "2027-02", "2027-03", "2027-04"])
    }
}

#[test]
fn a_year_is_earned_by_the_day() {
    let tenant = Scenario::from_january(Price::flat(Yearly, 36_500, BRL));
    assert_eq!(tenant.in_2027(Revenue), [3100, 2800, 3100, 3000]);
    assert_eq!(
        (
            tenant.in_2027(DeferredRevenue)[..3].iter().sum::<i64>(),
            tenant.balance_of(DeferredRevenue)
        ),
        (27_500, 0)
    );
}

#[test]
fn an_upgrade_is_earned_before_it_is_billed() {
    let mut tenant = Scenario::paying(Monthly, 9000);
    tenant.jump(20);
    tenant.change_to(Monthly, 12_000).unwrap();
    assert_eq!(
        [Revenue, Unbilled].map(|account| tenant.credited(account, ["2028-04"])),
        [[10_000], [-1000]]
    );
    let written = tenant.ledger.len();
    tenant.jump(10);
    assert_eq!(
        (
            tenant.credited(Revenue, ["2028-04", "2028-05"]),
            tenant.totals()[1]
        ),
        ([10_000, 12_000], 13_000)
    );
    assert!(
        tenant.ledger[written..]
            .iter()
            .all(|entry| entry.occurred_at >= at("2028-05-01"))
    );
    assert_eq!(tenant.balance_of(Unbilled), 0);
}

#[test]
fn usage_is_earned_in_the_month_that_it_happens() {
    let mut tenant = Scenario::metering("2027-01-15", Aggregation::Sum, each_at(0, "1"));
    tenant.advance(10);
    tenant.used("15");
    tenant.advance(10);
    tenant.used("17");
    assert_eq!(
        [Revenue, Unbilled].map(|account| tenant.in_2027(account)),
        [[1500, 0, 0, 0], [-1500, 0, 0, 0]]
    );
    tenant.advance(12);
    assert_eq!(
        (
            tenant.in_2027(Revenue),
            tenant.totals(),
            tenant.balance_of(Unbilled)
        ),
        ([1500, 1700, 0, 0], vec![0, 3200], 0)
    );
}

#[test]
fn prepaid_credit_is_earned_when_it_is_used_or_expires() {
    let mut tenant = Scenario::metering("2027-01-01", Aggregation::Sum, each_at(0, "1"));
    tenant.grant(GrantKind::Prepaid, 50, Some("2027-03-10"), None);
    assert_eq!(
        [Revenue, DeferredRevenue].map(|account| tenant.balance_of(account)),
        [0, -5000]
    );
    tenant.pay(1, None).unwrap();
    tenant.advance(35);
    tenant.used("20");
    tenant.advance(40);
    assert_eq!(tenant.in_2027(Revenue), [0, 2000, 3000, 0]);
    tenant.grant(GrantKind::Prepaid, 70, None, None);
    tenant.void(tenant.account.invoices.len() - 1).unwrap();
    assert_eq!(
        [Revenue, DeferredRevenue, Voids, Credit].map(|account| tenant.balance_of(account)),
        [-5000, 0, 0, 0]
    );
}

#[test]
fn a_correction_takes_back_what_was_earned_and_drops_what_was_not() {
    type Story = fn(&mut Scenario) -> Result<()>;
    let stories: [(Story, _, _, _); 4] = [
        (
            |tenant| tenant.void(0),
            Voids,
            [0, -3100, 0, 0],
            [3100, 0, 0, 0],
        ),
        (
            |tenant| tenant.write_off(0),
            BadDebt,
            [0, -3100, 0, 0],
            [3100, 0, 0, 0],
        ),
        (
            |tenant| {
                tenant.write_off(0)?;
                tenant.jump(65);
                tenant.pay(0, None)
            },
            BadDebt,
            [0, -3100, 0, 3100],
            [3100, 0, 0, 5900],
        ),
        (
            |tenant| {
                tenant
                    .pay(0, None)
                    .and(tenant.refund(0, Some(900)).map(drop))
            },
            Refunds,
            [0, -310, 0, 0],
            [3100, 2520, 2790, 0],
        ),
    ];
    for (story, account, taken_back, earned) in stories {
        let mut tenant = Scenario::quarter();
        tenant.jump(31);
        story(&mut tenant).unwrap();
        assert_eq!(
            (tenant.in_2027(account), tenant.in_2027(Revenue)),
            (taken_back, earned),
            "{account}"
        );
        assert_eq!(
            [DeferredRevenue, Receivable].map(|account| tenant.balance_of(account)),
            [0, 0],
            "{account}"
        );
    }
}

#[test]
fn a_credit_note_for_a_fee_leaves_the_periods_revenue_alone() {
    let fee = component("fee", ComponentKind::Setup, Pricing::per_unit(50.into()));
    let mut tenant = Scenario::from_january(Price {
        components: vec![fee],
        ..Price::flat(Quarterly, 9000, BRL)
    });
    tenant.jump(31);
    tenant
        .credit(
            0,
            CreditNoteExtent::Lines(vec![(tenant.account.invoices[0].line_id(1), None)]),
            CreditTarget::Credit,
        )
        .unwrap();
    assert_eq!(
        (tenant.in_2027(Revenue), tenant.in_2027(CreditNotes)),
        ([8100, 2800, 3100, 0], [0, -5000, 0, 0])
    );
}

#[test]
fn tax_is_not_revenue() {
    let mut tenant = Scenario::on("2027-01-01");
    tenant.tax_at("10");
    tenant
        .order(
            Price {
                tax_inclusive: true,
                ..monthly(3410)
            },
            having([]),
        )
        .unwrap();
    assert_eq!(
        [Revenue, Tax].map(|account| tenant.in_2027(account)),
        [[3100, 0, 0, 0], [310, 0, 0, 0]]
    );
}

#[test]
fn the_tax_in_a_debt_that_is_written_off_stays_owed_and_corrects_no_revenue() {
    let mut tenant = Scenario::on("2027-01-01");
    tenant.tax_at("19");
    tenant.order(monthly(10_000), having([])).unwrap();
    let id = tenant.account.invoices[0].id;
    tenant
        .act(|account, context| account.write_off(id, "Insolvent".into(), context))
        .unwrap();
    assert_eq!(
        [Revenue, BadDebt, UncollectedTax, Tax].map(|account| tenant.balance_of(account)),
        [0, 0, 1900, -1900]
    );
}

#[test]
fn a_gateways_invoice_is_earned_alike_and_a_chargeback_stops_that_until_it_is_won() {
    let mut tenant = Scenario::on("2027-01-01");
    let now = tenant.context.now;
    let line = Line {
        period: Some(Period {
            start: now,
            end: at("2027-04-01"),
        }),
        ..Line::single("Team", 9900)
    };
    let snapshot = InvoiceSnapshot {
        at: now,
        stage: Some(InvoiceStage::Paid),
        currency: Some(BRL),
        total: Some(9900),
        tax: Some(900),
        lines: Lines(vec![line]),
        ..Default::default()
    };
    let report = ChargeReport {
        invoice_id: Some("in_1".into()),
        received: 9900,
        paid_at: Some(now),
        ..Default::default()
    };
    let dispute = |status, day| Fact::Dispute {
        id: "dp_1".into(),
        report: DisputeReport {
            at: at(day),
            status,
            payment_id: "pi_1".into(),
            amount: 9900,
            currency: BRL,
            reason: None,
            evidence_due_at: None,
            opened_at: at("2027-02-01"),
        },
    };
    for (facts, earned) in [
        (
            vec![
                Fact::Invoice {
                    id: "in_1".into(),
                    snapshot,
                },
                Fact::Charge {
                    id: "pi_1".into(),
                    report,
                },
            ],
            [3100, 2800, 3100, 0],
        ),
        (
            vec![dispute(DisputeStatus::NeedsResponse, "2027-02-01")],
            [3100, 0, 0, 0],
        ),
        (
            vec![dispute(DisputeStatus::Won, "2027-03-01")],
            [3100, 0, 5900, 0],
        ),
    ] {
        tenant
            .act(|account, context| {
                account.mirror(Gateway::Stripe, &facts, context);
                Ok(())
            })
            .unwrap();
        assert_eq!(
            (tenant.in_2027(Revenue), tenant.balance_of(DeferredRevenue)),
            (earned, 0)
        );
    }
    assert_eq!(tenant.balance_of(Chargebacks), 0);
}

#[test]
fn usage_that_is_billed_for_three_months_at_once_is_earned_in_each() {
    let mut tenant = Scenario::metering("2027-01-15", Aggregation::Sum, each_at(0, "1"));
    // Nothing is invoiced for so long, as after an outage.
    tenant.context.rules.usage_grace = TimeDelta::days(20);
    tenant.advance(10);
    tenant.used("15");
    tenant.advance(10);
    tenant.used("17");
    tenant.advance(45);
    assert_eq!(
        (tenant.in_2027(Revenue), tenant.balance_of(Unbilled)),
        ([1500, 1700, 0, 0], 0)
    );
}

#[test]
fn a_waiting_charge_that_includes_tax_is_earned_without_it() {
    let mut tenant = Scenario::on("2027-01-01");
    tenant.tax_at("25");
    tenant
        .order(
            Price {
                tax_inclusive: true,
                ..monthly(12_500)
            },
            having([]),
        )
        .unwrap();
    let charge = ChargeRequest {
        description: "Training".into(),
        amount: 50.into(),
        currency: BRL,
        when: ChargeTiming::NextInvoice,
        tax_inclusive: true,
    };
    tenant
        .act(|account, context| account.charge(charge, context))
        .unwrap();
    assert_eq!(tenant.account.pending_lines[0].line.revenue(), 4000);
}

#[test]
fn what_is_earned_at_once_is_part_of_its_invoices_entry_and_debits_come_first() {
    let mut tenant = Scenario::quarter();
    tenant.charge(500, ChargeTiming::Now).unwrap();
    let kinds = |invoice: usize| {
        let entries = tenant
            .ledger
            .iter()
            .filter(|entry| entry.source_id == tenant.account.invoices[invoice].id);
        Vec::from_iter(entries.map(|entry| entry.kind))
    };
    assert_eq!(
        kinds(0),
        [
            EntryKind::Invoice,
            EntryKind::Recognition,
            EntryKind::Recognition,
            EntryKind::Recognition
        ]
    );
    assert_eq!(kinds(1), [EntryKind::Invoice]);
    assert!(tenant.ledger.iter().all(|entry| {
        entry
            .postings
            .is_sorted_by_key(|posting| posting.amount < 0)
    }));
}

#[test]
fn a_write_off_takes_its_tax_out_of_the_loss_and_a_later_payment_puts_it_back() {
    let mut tenant = Scenario::on("2027-01-01");
    tenant.tax_at("25");
    tenant.charge(8000, ChargeTiming::Now).unwrap();
    tenant.jump(5);
    tenant.write_off(0).unwrap();
    let losses =
        |tenant: &Scenario| [BadDebt, UncollectedTax].map(|account| tenant.balance_of(account));
    assert_eq!(losses(&tenant), [8000, 2000]);
    tenant.jump(5);
    tenant.pay(0, Some(2500)).unwrap();
    assert_eq!(losses(&tenant), [6000, 1500]);
}

#[test]
fn a_write_off_releases_what_was_deferred_without_its_tax() {
    let mut tenant = Scenario::on("2027-01-01");
    tenant.policies.clear();
    tenant.tax_at("25");
    tenant
        .order(Price::flat(Quarterly, 9000, BRL), having([]))
        .unwrap();
    tenant.pay(0, Some(5625)).unwrap();
    tenant.write_off(0).unwrap();
    assert_eq!(tenant.in_2027(Revenue), [1550, 1400, 1550, 0]);
}

#[test]
fn a_debt_from_an_old_system_is_no_revenue() {
    let mut tenant = Scenario::on("2027-01-01");
    let unpaid = UnpaidInvoice {
        number: None,
        amount: 4000,
        issued_on: None,
        due_on: None,
    };
    let balance = OpeningBalance {
        currency: BRL,
        invoices: vec![unpaid],
        credit: 0,
    };
    tenant
        .act(|account, context| account.go_live(&balance, context))
        .unwrap();
    assert_eq!(
        [Receivable, OpeningBalances, Revenue].map(|account| tenant.balance_of(account)),
        [4000, -4000, 0]
    );
}
