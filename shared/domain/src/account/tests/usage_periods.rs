//! What a period counts, what it passes on, and what its lines say.

use super::usage::{each_at, metered, number};
use super::*;
use crate::catalog::Model;
use crate::invoicing::Line;
use crate::usage::{Aggregation, Refusal, Seen, UsagePeriod};

impl Scenario {
    fn open_period(&mut self) -> &mut UsagePeriod {
        self.usage().periods.last_mut().unwrap()
    }

    fn usage_lines(&self, invoice: usize) -> Vec<Line> {
        let lines = self.account.invoices[invoice].lines.iter();
        Vec::from_iter(
            lines
                .filter(|line| line.item_key.as_deref() == Some("units"))
                .cloned(),
        )
    }

    fn move_to(&mut self, price: Price) {
        let plan_id = self.offer(price).plan_id;
        self.ask(Actor::Staff, ChangeSubject::Plan(plan_id, None), When::Now)
            .unwrap();
    }

    /// As a void does: the first period is counted again, with only this much.
    fn recount_as(&mut self, value: &str) {
        let (meters, usage) = (self.context.meters.clone(), self.usage());
        let (event, before) = (
            Self::event(value, usage.periods[0].time.start),
            usage.periods[0].cost(),
        );
        usage.periods[0].start_over(&[]);
        usage.periods[0]
            .count(&event, &meters, &mut Seen::default())
            .unwrap();
        usage.add_cost(0, event.at, usage.periods[0].cost() - before);
    }

    fn credit_overbilled(&mut self) -> Vec<i64> {
        let ids = self
            .act(|account, context| account.credit_overbilled_usage("Our bug", context))
            .unwrap();
        Vec::from_iter(
            ids.iter()
                .map(|id| self.account.credit_note(*id).unwrap().amount),
        )
    }
}

#[test]
fn a_first_line_has_its_quantity_and_a_late_one_says_what_was_billed_before() {
    let mut tenant = Scenario::summing(each_at(1000, "2"));
    tenant.set_discount(Some(10), None).unwrap();
    tenant.advance(31);
    tenant.used("30");
    let may = tenant.context.now;
    tenant.advance(31);
    tenant.used_at("5", may);
    tenant.advance(30);
    let described = |line: &Line| {
        let breakdown = line.breakdown.as_ref().unwrap();
        (
            line.quantity,
            line.unit_amount,
            line.discount,
            breakdown.rate,
            breakdown.billed_before,
            breakdown.discount.is_some(),
        )
    };
    assert_eq!(
        Vec::from_iter(tenant.usage_lines(2).iter().map(described)),
        [(30, 200, 600, 6000, None, true)]
    );
    assert_eq!(
        Vec::from_iter(tenant.usage_lines(3).iter().map(described)),
        [(1, 1000, 100, 7000, Some(6000), true)]
    );
    let (period, ids) = (
        &tenant.account.usage.as_ref().unwrap().periods[1],
        [2, 3].map(|place| Some(tenant.account.invoices[place].id)),
    );
    assert_eq!(
        [1, 2, 3].map(|position| period.invoice_of(position)),
        [ids[0], ids[1], None]
    );
    assert!(period.is_settled());
    assert_eq!(
        [
            period.amount_of_meter("units"),
            period.amount_of_meter("other")
        ],
        [6300, 0]
    );
}

#[test]
fn a_line_of_percentages_counts_its_events_and_one_for_a_minimum_names_it() {
    let model = Model::Percentage {
        percent: 10.into(),
        fixed_price: 0.into(),
        minimum: None,
        maximum: None,
    };
    let mut tenant = Scenario::summing(Price {
        minimum: 5000,
        tax_inclusive: true,
        ..metered(
            monthly(0),
            Pricing {
                model,
                included: 0.into(),
            },
        )
    });
    tenant.used("100");
    tenant.used("50");
    tenant.advance(31);
    let lines = tenant
        .account
        .invoices
        .last()
        .unwrap()
        .lines
        .iter()
        .filter(|line| line.amount > 0);
    let lines = lines.map(|line| {
        (
            line.amount,
            line.tax_inclusive,
            line.breakdown
                .as_ref()
                .map(|each| (each.events, each.minimum)),
        )
    });
    assert_eq!(
        Vec::from_iter(lines),
        [
            (1500, true, Some((Some(2), None))),
            (3500, true, Some((None, Some(5000))))
        ]
    );
}

#[test]
fn a_minimum_that_changes_counts_at_each_rate_for_its_time() {
    let price = each_at(0, "1");
    let components = [price.components.clone(), with_extra(monthly(0)).components].concat();
    let mut tenant = Scenario::summing(Price {
        minimum: 10_000,
        components,
        ..price
    });
    tenant.advance(15);
    tenant.set_item("extra", 1);
    tenant.advance(16);
    // April comes to its minimum, of which the add-on is 15.00. May's add-on is 30.00.
    assert_eq!(tenant.totals().iter().sum::<i64>(), 13_000);
}

#[test]
fn usage_that_turns_out_less_is_credited_from_its_latest_invoice_back_and_only_once() {
    let mut tenant = Scenario::summing(each_at(1000, "1"));
    let april = tenant.context.now;
    tenant.used("30");
    tenant.advance(31);
    tenant.used_at("5", april);
    tenant.used("7");
    tenant.advance(31);
    assert_eq!(tenant.credit_overbilled(), [] as [i64; 0]);
    tenant.recount_as("33");
    assert_eq!(tenant.credit_overbilled(), [200]);
    tenant.recount_as("20");
    assert_eq!(tenant.credit_overbilled(), [300, 1000]);
    assert_eq!(tenant.credit_overbilled(), [] as [i64; 0]);
    tenant.advance(30);
    assert_eq!(tenant.lines(), [1000]);
}

#[test]
fn late_usage_after_the_end_gets_an_invoice_of_its_own_after_the_grace() {
    let mut tenant = Scenario::summing(each_at(1000, "1"));
    let (id, april) = (tenant.subscription().id, tenant.context.now);
    tenant.advance(10);
    tenant
        .act(|account, context| account.cancel_now(id, "The end".into(), context))
        .unwrap();
    tenant.advance(2);
    let issued = tenant.account.invoices.len();
    tenant.used_at("5", april);
    tenant.jump(0);
    assert_eq!(tenant.account.invoices.len(), issued);
    tenant.jump(1);
    assert_eq!(
        (
            tenant.lines(),
            tenant.account.invoices[issued].subscription_id
        ),
        (vec![500], Some(id))
    );
}

#[test]
fn a_renewal_does_not_wait_for_the_usage_of_a_trial() {
    let mut tenant = Scenario::summing(Price {
        trial_days: 10,
        ..each_at(1000, "1")
    });
    tenant.used("5");
    tenant.advance(10);
    assert_eq!(tenant.lines(), [1000]);
}

#[test]
fn a_change_of_plan_passes_on_what_the_month_has_cost_and_only_quantities_that_add_up() {
    for (aggregation, used) in [(Aggregation::Sum, 37), (Aggregation::Max, 0)] {
        let mut tenant = Scenario::metering("2028-04-01", aggregation, each_at(0, "1"));
        for (value, unit_price) in [("30", "2"), ("7", "3")] {
            tenant.used(value);
            tenant.advance(5);
            tenant.move_to(each_at(0, unit_price));
        }
        assert_eq!(
            (
                tenant.open_period().earlier.amount,
                tenant.open_period().used_of("units")
            ),
            (4400, used.into())
        );
    }
}

#[test]
fn a_level_goes_on_into_the_next_period_and_is_owed_from_its_start() {
    let mut tenant = Scenario::metering("2028-04-01", Aggregation::TimeWeighted, each_at(0, "1"));
    assert_eq!(tenant.open_period().unbilled, []);
    tenant.used("10");
    tenant.advance(30);
    assert_eq!(
        tenant.open_period().unbilled,
        [(at("2028-05-01"), 10.into())]
    );
    tenant.advance(5);
    tenant.used("50");
    let period = tenant.open_period();
    period.start_over(&period.opening());
    assert_eq!(period.quantity_of("units"), 10.into());
}

#[test]
fn only_a_level_that_comes_out_of_order_or_after_the_close_needs_a_recount() {
    for (aggregation, day, needs_recount) in [
        (Aggregation::TimeWeighted, "2028-05-04", false),
        (Aggregation::TimeWeighted, "2028-05-03", false),
        (Aggregation::TimeWeighted, "2028-05-02", true),
        (Aggregation::TimeWeighted, "2028-04-20", true),
        (Aggregation::Latest, "2028-04-20", false),
    ] {
        let mut tenant = Scenario::metering("2028-04-01", aggregation, each_at(0, "1"));
        tenant.jump(34);
        tenant.used_at("10", at("2028-05-03"));
        let meters = tenant.context.meters.clone();
        let place = tenant.usage().count(
            &Scenario::event("20", at(day)),
            &meters,
            &mut Seen::default(),
        );
        assert_eq!(
            place.unwrap().unwrap().needs_recount,
            needs_recount,
            "{aggregation} {day}"
        );
    }
}

#[test]
fn of_two_latest_values_of_one_moment_the_second_counts() {
    let mut tenant = Scenario::metering("2028-04-01", Aggregation::Latest, each_at(0, "1"));
    tenant.used("10");
    tenant.used("20");
    assert_eq!(tenant.open_period().quantity_of("units"), 20.into());
}

#[test]
fn a_distinct_value_counts_once_whether_it_is_stored_or_in_the_same_batch() {
    let mut tenant = Scenario::metering("2028-04-01", Aggregation::Unique, each_at(0, "1"));
    let (meters, now, mut seen) = (
        tenant.context.meters.clone(),
        tenant.context.now,
        Seen::default(),
    );
    let period = tenant.open_period();
    for batch in [["ana", "ana"], ["ana", "bia"]] {
        for value in batch {
            period
                .count(&Scenario::event(value, now), &meters, &mut seen)
                .unwrap();
        }
        seen.stored.extend(std::mem::take(&mut seen.new));
    }
    assert_eq!(period.quantity_of("units"), 2.into());
}

#[test]
fn a_period_may_cost_just_under_ten_billion() {
    let mut tenant = Scenario::summing(each_at(0, "1"));
    tenant.used("9999999999");
    let (meters, event) = (
        tenant.context.meters.clone(),
        Scenario::event("1", tenant.context.now),
    );
    let refused = tenant
        .usage()
        .count(&event, &meters, &mut Seen::default())
        .err()
        .unwrap();
    assert_eq!(refused.reason, Refusal::BadValue);
}

#[test]
fn each_value_with_a_price_of_its_own_has_its_own_total_and_level() {
    let mut price = each_at(0, "1");
    let metering = price.components[0].metering.as_mut().unwrap();
    metering.prices_by = Some("disk".into());
    metering
        .prices
        .insert("fast".into(), Pricing::per_unit(number("3")));
    let mut tenant = Scenario::metering("2028-04-01", Aggregation::TimeWeighted, price);
    let meters = tenant.context.meters.clone();
    for (disk, value) in [("fast", "10"), ("slow", "4")] {
        let mut event = Scenario::event(value, tenant.context.now);
        event.properties.insert("disk".into(), disk.into());
        tenant
            .usage()
            .count(&event, &meters, &mut Seen::default())
            .unwrap();
    }
    tenant.advance(30);
    assert_eq!(tenant.open_period().cost(), 34.into());
    // A plan that prices them alike begins with both.
    tenant.move_to(each_at(0, "1"));
    assert_eq!(
        tenant.open_period().totals[0]
            .level
            .map(|level| level.current),
        Some(14.into())
    );
}

#[test]
fn a_late_event_draws_on_a_grant_that_has_expired_since() {
    let mut tenant = Scenario::summing(each_at(0, "1"));
    let april = tenant.context.now;
    tenant.grant(GrantKind::Promotional, 50, Some("2028-04-10"), None);
    tenant.grant(GrantKind::Promotional, 20, Some("2028-04-12"), None);
    tenant.used("10");
    tenant.advance(15);
    let grants = |tenant: &Scenario| {
        Vec::from_iter(
            tenant
                .account
                .grants
                .iter()
                .map(|grant| (grant.remaining, grant.expired)),
        )
    };
    assert_eq!(grants(&tenant), [(1000, 4000), (0, 2000)]);
    tenant.used_at("15", april);
    tenant.jump(16);
    assert_eq!(
        (grants(&tenant), tenant.position().0.iter().sum()),
        (vec![(0, 2500), (0, 2000)], 0)
    );
    // No event can be that late any more.
    tenant.jump(100);
    assert_eq!(tenant.usage().grants, []);
}

#[test]
fn what_is_available_counts_other_credit_and_no_grant_that_has_expired() {
    let mut tenant = Scenario::summing(each_at(0, "1"));
    tenant.grant(GrantKind::Promotional, 50, Some("2028-04-10"), None);
    tenant.charge(-700, ChargeTiming::NextInvoice).unwrap();
    assert_eq!(tenant.available(), 5700);
    tenant.advance(10);
    assert_eq!(tenant.available(), 700);
}

#[test]
fn a_late_event_that_uses_up_the_allowance_is_owed_at_once_in_the_rest_of_the_month() {
    let price = |unit_price: i64| {
        metered(
            monthly(0),
            Pricing {
                included: 100.into(),
                ..Pricing::per_unit(unit_price.into())
            },
        )
    };
    let mut tenant = Scenario::summing(price(1));
    let before_the_change = tenant.context.now;
    tenant.advance(10);
    tenant.move_to(price(2));
    tenant.used("110");
    tenant.used_at("30", before_the_change);
    assert_eq!(tenant.available(), -8000);
}

#[test]
fn bought_credit_is_an_untaxed_prepayment_and_promotional_credit_comes_off_before_tax() {
    let mut tenant = Scenario::summing(each_at(0, "1"));
    tenant.tax_at("25");
    tenant.grant(GrantKind::Prepaid, 50, None, None);
    assert_eq!(
        (
            tenant.account.invoices[1].taxes[0].treatment.scheme,
            tenant.account.tenant.is_taxed_without_country
        ),
        (crate::tax::TaxScheme::Prepayment, false)
    );
    tenant.pay(1, None).unwrap();
    tenant.grant(GrantKind::Promotional, 20, None, None);
    tenant.used("100");
    tenant.advance(31);
    let invoice = tenant.account.invoices[2].clone();
    assert_eq!(
        (
            invoice.promotional_credit(),
            invoice.tax,
            tenant.account.tenant.is_taxed_without_country
        ),
        (2000, 2000, true)
    );
    // The revenue report follows bought credit by its grant, and other credit by its invoice.
    let spent = tenant
        .ledger
        .iter()
        .filter(|entry| entry.kind == crate::accounting::EntryKind::CreditApplied);
    let mut spent =
        Vec::from_iter(spent.map(|entry| (entry.sum_in(LedgerAccount::Credit), entry.source_id)));
    spent.sort();
    assert_eq!(
        spent,
        [(2000, invoice.id), (5000, tenant.account.grants[0].id)]
    );
    // The taxed part is given back first.
    let notes = [10_000, 2000].map(|cents| {
        tenant
            .credit(2, amount(Some(cents)), CreditTarget::Credit)
            .unwrap()
            .tax
    });
    assert_eq!(notes, [2000, 0]);
}

#[test]
fn a_downgrade_takes_back_only_monthly_credit() {
    let price = |amount| Price {
        monthly_credit: Some(crate::catalog::MonthlyCredit {
            amount,
            rollover_months: 0,
        }),
        ..each_at(1000, "1")
    };
    let mut tenant = Scenario::summing(price(6000));
    tenant.grant(GrantKind::Promotional, 50, Some("2028-06-01"), None);
    tenant.advance(15);
    tenant.move_to(price(2000));
    assert_eq!(
        Vec::from_iter(tenant.account.grants.iter().map(|grant| grant.remaining)),
        [4000, 5000]
    );
}

#[test]
fn only_a_periods_first_invoice_lists_usage_that_costs_nothing() {
    let mut tenant = Scenario::summing(metered(
        monthly(1000),
        Pricing {
            included: 100.into(),
            ..Pricing::per_unit(1.into())
        },
    ));
    tenant.used("30");
    tenant.advance(31);
    let reader = tenant.account.tenant.reader();
    assert_eq!(
        (tenant.lines(), tenant.usage().periods[0].lines(reader)),
        (vec![1000, 0], vec![])
    );
}

#[test]
fn bought_credit_pays_for_the_tax_on_usage_unless_it_has_expired() {
    for (expires_on, owed, other_credit) in [(None, 0, 700), (Some("2028-04-20"), 300, 0)] {
        let mut tenant = Scenario::summing(each_at(0, "1"));
        tenant.tax_at("25");
        tenant.grant(GrantKind::Prepaid, 100, expires_on, None);
        tenant.pay(1, None).unwrap();
        assert_eq!(
            tenant.account.invoices[1].kind,
            crate::invoicing::InvoiceKind::OneOff
        );
        tenant.charge(-700, ChargeTiming::NextInvoice).unwrap();
        tenant.used("40");
        tenant.advance(31);
        assert_eq!(tenant.position(), (vec![0, 0, owed], other_credit));
    }
}

#[test]
fn a_cap_counts_usage_after_its_discount() {
    let mut tenant = Scenario::summing(each_at(0, "1"));
    tenant.set_discount(Some(50), None).unwrap();
    tenant.advance(31);
    tenant.usage().spending.cap = Some(10.into());
    assert_eq!(
        (tenant.spend("20"), tenant.spend("1").is_ok()),
        (Ok(()), false)
    );
}
