use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::random_changes::{assert_the_books_add_up, change_something};
use super::usage::each_at;
use super::*;
use crate::accounting::LedgerAccount::{DeferredRevenue, Revenue, Tax, Unbilled};
use crate::tax::{TaxGroups, TaxRateEdit};

impl Scenario {
    /// One rate for the company's own country, from now on.
    pub(super) fn tax_at(&mut self, percent: &str) {
        let edit = TaxRateEdit {
            name: Some("VAT".into()),
            percent: percent.parse().ok(),
            country: Some("BR".into()),
            ..TaxRateEdit::default()
        };
        self.context.tax_rates = TaxRates(vec![
            TaxRates::default()
                .edited(None, edit, self.context.now)
                .unwrap(),
        ]);
        self.context.company.seller.country = Some("BR".into());
    }

    fn taxed(percent: &str, price: Price) -> Self {
        let mut tenant = Self::on("2028-04-01");
        tenant.policies.clear();
        tenant.tax_at(percent);
        tenant.order(price, having([])).unwrap();
        tenant
    }

    /// Of the latest invoice: its tax, and what it asks for.
    fn tax_and_due(&self) -> (i64, i64) {
        self.account
            .invoices
            .last()
            .map(|invoice| (invoice.tax, invoice.amount_due()))
            .unwrap()
    }

    /// Returns the credit note's amount and its tax.
    fn credit_price(&mut self, cents: i64) -> (i64, i64) {
        let line = (
            self.account.invoices[0].line_id(0),
            Some(BRL.to_decimal(cents)),
        );
        self.credit(0, CreditNoteExtent::Lines(vec![line]), CreditTarget::Credit)
            .map(|note| (note.amount, note.tax))
            .unwrap()
    }

    /// What the tax report would have.
    fn reported(&self) -> TaxGroups {
        let mut sum = TaxGroups::default();
        self.ledger
            .iter()
            .flat_map(|entry| &entry.taxes)
            .for_each(|(group, _)| sum.add(&TaxGroups(vec![group.clone()]), 1));
        sum
    }
}

#[test]
fn a_credit_note_gives_tax_back_and_its_parts_round_the_running_sum() {
    assert_eq!(
        Scenario::taxed("23.33", monthly(2999)).credit_price(2571),
        (3171, 600)
    );
    let mut tenant = Scenario::taxed("19", monthly(1005));
    tenant.tax_at("25");
    assert_eq!(
        [335; 3].map(|part| tenant.credit_price(part)),
        [(399, 64), (398, 63), (399, 64)]
    );
    assert_eq!(tenant.balance_of(Tax), 0);
}

#[test]
fn crediting_an_invoice_in_any_number_of_parts_returns_exactly_its_tax() {
    for seed in 0..200 {
        let mut random = StdRng::seed_from_u64(seed);
        let percent = |random: &mut StdRng| {
            format!(
                "{}.{}",
                random.random_range(0..30),
                random.random_range(0..100)
            )
        };
        let price = Price {
            tax_inclusive: random.random_bool(0.5),
            ..with_extra(monthly(random.random_range(1..50_000)))
        };
        let mut tenant = Scenario::taxed(&percent(&mut random), price);
        tenant.set_item("extra", 2);
        tenant.jump(random.random_range(1..29));
        tenant
            .change_to(Monthly, random.random_range(50_000..90_000))
            .unwrap();
        // The renewal then has unused time at the old rate, beside lines at the new one.
        tenant.tax_at(&percent(&mut random));
        tenant.jump(30);
        let (invoice, mut given) = (tenant.account.invoices[1].clone(), TaxGroups::default());
        while let left @ 1.. = tenant.account.creditable(&tenant.account.invoices[1]) {
            let line = (
                invoice.line_id(random.random_range(0..invoice.lines.len())),
                Some(BRL.to_decimal(random.random_range(1..=left))),
            );
            let extent = if random.random_bool(0.5) {
                CreditNoteExtent::Lines(vec![line])
            } else {
                amount(Some(random.random_range(1..=left)))
            };
            if let Ok(note) = tenant.credit(1, extent, CreditTarget::Credit) {
                assert_eq!(note.taxes.total(), note.amount, "seed {seed}");
                given.add(&note.taxes, 1);
            }
        }
        given.0.sort_by_key(|group| {
            invoice
                .taxes
                .iter()
                .position(|own| own.treatment == group.treatment)
        });
        assert_eq!(given, invoice.taxes, "seed {seed}");
    }
}

#[test]
fn unused_time_gives_tax_back_at_the_rate_that_was_billed() {
    let mut tenant = Scenario::taxed("19", monthly(10_000));
    tenant.pay(0, None).unwrap();
    tenant.jump(15);
    tenant.tax_at("20");
    tenant.change_to(Monthly, 1000).unwrap();
    tenant.jump(15);
    // 59.50 of unused time, less 6.00 for the rest of April and 12.00 for May.
    let (invoice, note) = (&tenant.account.invoices[1], &tenant.account.credit_notes[0]);
    assert_eq!((invoice.total, note.amount, note.tax), (0, 4150, 663));
    assert_eq!(
        Vec::from_iter(
            tenant
                .reported()
                .by_rate()
                .map(|each| (each.base, each.amount))
        ),
        [(5000, 950), (1500, 300)]
    );
}

#[test]
fn time_that_was_billed_before_tax_was_on_gives_none_back() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.jump(15);
    tenant.tax_at("20");
    tenant.change_to(Monthly, 20_000).unwrap();
    tenant.jump(15);
    assert_eq!(tenant.tax_and_due(), (6000, 31_000));
    assert!(tenant.account.tenant.is_taxed_without_country);
}

#[test]
fn a_void_gives_back_the_tax_in_what_is_not_paid() {
    let mut tenant = Scenario::taxed("20", monthly(10_000));
    tenant.pay(0, Some(3000)).and(tenant.void(0)).unwrap();
    assert_eq!(tenant.balance_of(Tax), -500);
    tenant.refund(0, None).unwrap();
    assert_eq!((tenant.balance_of(Tax), tenant.reported().total()), (0, 0));
}

#[test]
fn bought_credit_comes_off_after_tax_and_a_gift_before() {
    for (kind, credit, available, expected) in [
        (GrantKind::Prepaid, 30, -9000, (2000, 9000)),
        (GrantKind::Promotional, 30, -8400, (1400, 8400)),
        (GrantKind::Prepaid, 500, 38_000, (2000, 0)),
        (GrantKind::Promotional, 500, 40_000, (0, 0)),
    ] {
        let mut tenant = Scenario::summing(each_at(0, "1"));
        tenant.tax_at("20");
        tenant.grant(kind, credit, None, None);
        if kind == GrantKind::Prepaid {
            assert_eq!(tenant.tax_and_due(), (0, credit * 100));
            tenant.pay(1, None).unwrap();
        }
        tenant.used("100");
        assert_eq!(tenant.available(), available, "{kind} {credit}");
        tenant.advance(31);
        assert_eq!(
            (tenant.tax_and_due(), tenant.available()),
            (expected, available.max(0)),
            "{kind} {credit}"
        );
    }
}

#[test]
fn usage_that_is_credited_gives_its_taxed_part_back_before_the_gift() {
    let mut tenant = Scenario::summing(each_at(0, "1"));
    tenant.tax_at("20");
    tenant.grant(GrantKind::Promotional, 30, None, None);
    tenant.used("100");
    tenant.advance(31);
    let line = tenant.account.invoices[1].line_id(1);
    let mut credit = |price: i64| {
        tenant
            .credit(
                1,
                CreditNoteExtent::Lines(vec![(line, Some(price.into()))]),
                CreditTarget::Credit,
            )
            .map(|note| (note.amount, note.tax))
            .unwrap()
    };
    assert_eq!([credit(30), credit(70)], [(3600, 600), (7800, 800)]);
}

#[test]
fn after_any_changes_the_report_equals_the_ledger_and_all_that_was_billed_is_earned() {
    let seeds = std::env::var("DUNLIN_TEST_SEEDS").map_or(60, |count| count.parse().unwrap());
    for seed in 0..seeds {
        let (mut tenant, mut random) = (
            Scenario::taxed("19", monthly(10_000)),
            StdRng::seed_from_u64(seed),
        );
        for step in 0..40 {
            let when = format!("seed {seed}, step {step}");
            match random.random_range(0..14) {
                0 => tenant.tax_at(["0", "7", "25.5"][random.random_range(0..3)]),
                1 => {
                    tenant.account.tenant.profile.tax_exempt_reason =
                        random.random_bool(0.4).then(|| "A charity".into())
                }
                2 => {
                    let plan_id = tenant
                        .offer(Price {
                            tax_inclusive: true,
                            ..monthly(random.random_range(1..30_000))
                        })
                        .plan_id;
                    tenant
                        .ask(
                            Actor::Staff,
                            ChangeSubject::Plan(plan_id, Some(Monthly)),
                            When::Now,
                        )
                        .ok();
                }
                _ => drop(change_something(&mut tenant, &mut random)),
            }
            assert_the_books_add_up(&tenant, &when);
            assert_eq!(tenant.reported().tax(), -tenant.balance_of(Tax), "{when}");
        }
        tenant
            .act(|account, context| account.cancel_tenant("The end".into(), 30, context))
            .unwrap();
        assert_eq!(
            [DeferredRevenue, Unbilled].map(|account| tenant.balance_of(account)),
            [0, 0],
            "seed {seed}"
        );
        let TenantAccount {
            invoices,
            credit_notes,
            ..
        } = &tenant.account;
        for invoice in invoices {
            let taxes = &invoice.taxes;
            assert_eq!(
                (
                    taxes.total(),
                    taxes.tax(),
                    invoice.lines.sum(|line| line.tax)
                ),
                (invoice.total, invoice.tax, invoice.tax),
                "seed {seed}"
            );
        }
        for each in invoices
            .iter()
            .map(|invoice| &invoice.taxes)
            .chain(credit_notes.iter().map(|note| &note.taxes))
            .flat_map(TaxGroups::by_rate)
        {
            let exact = crate::money::Decimal::from(each.base) * each.percent()
                / crate::money::Decimal::ONE_HUNDRED;
            assert!(
                (exact - crate::money::Decimal::from(each.amount)).abs() < 2.into(),
                "seed {seed}: {} on {}",
                each.amount,
                each.base
            );
        }

        let written_off: i64 = invoices
            .iter()
            .map(|invoice| {
                invoice.written_off_amount() - invoice.tax_in(invoice.written_off_amount())
            })
            .sum();
        let recognized = -[Revenue]
            .iter()
            .chain(&LedgerAccount::CORRECTIONS)
            .map(|account| tenant.balance_of(*account))
            .sum::<i64>();
        assert_eq!(
            recognized,
            tenant
                .reported()
                .iter()
                .map(|group| group.base)
                .sum::<i64>()
                - written_off,
            "seed {seed}"
        );
    }
}
