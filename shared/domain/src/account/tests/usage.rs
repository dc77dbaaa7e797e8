use super::*;
use crate::catalog::Metering;
use crate::catalog::pricing::tests::graduated;
use crate::catalog::{BASE, Model, Tier};
use crate::money::Decimal;
use crate::usage::{Aggregation, Event, Meter, Refusal, Seen, Usage};

pub(super) fn number(text: &str) -> Decimal {
    text.parse().unwrap()
}

pub(super) fn metered(price: Price, pricing: Pricing) -> Price {
    let metering = Some(Metering {
        meter: "units".into(),
        ..Metering::default()
    });
    Price {
        components: vec![Component {
            metering,
            ..component("units", ComponentKind::Usage, pricing)
        }],
        ..price
    }
}

pub(super) fn each_at(base: i64, unit_price: &str) -> Price {
    metered(monthly(base), Pricing::per_unit(number(unit_price)))
}

impl Scenario {
    pub(super) fn metering(day: &str, aggregation: Aggregation, price: Price) -> Self {
        let mut tenant = Self::on(day);
        tenant.add_meter(aggregation);
        tenant.policies.clear();
        tenant.order(price, having([])).unwrap();
        tenant
    }

    pub(super) fn add_meter(&mut self, aggregation: Aggregation) {
        let (key, property) = ("units".to_owned(), Some("value".to_owned()));
        self.context.meters = vec![Meter {
            id: Uuid::nil(),
            name: key.clone(),
            event: key.clone(),
            key,
            aggregation,
            property,
            created_at: self.context.now,
        }];
    }

    pub(super) fn summing(price: Price) -> Self {
        Self::metering("2028-04-01", Aggregation::Sum, price)
    }

    pub(super) fn usage(&mut self) -> &mut Usage {
        self.account.usage.as_mut().unwrap()
    }

    pub(super) fn event(value: &str, at: Timestamp) -> Event {
        Event {
            id: Uuid::now_v7().to_string(),
            name: "units".into(),
            at,
            properties: [("value".into(), value.into())].into(),
        }
    }

    pub(super) fn used_at(&mut self, value: &str, at: Timestamp) {
        let meters = self.context.meters.clone();
        self.usage()
            .count(&Self::event(value, at), &meters, &mut Seen::default())
            .unwrap()
            .unwrap();
    }

    pub(super) fn used(&mut self, value: &str) {
        self.used_at(value, self.context.now);
    }

    pub(super) fn spend(&mut self, value: &str) -> Result<(), Refusal> {
        let (meters, now) = (self.context.meters.clone(), self.context.now);
        self.usage()
            .admit(&Self::event(value, now), &meters, &Seen::default(), now)
            .0
            .map_err(|rejection| rejection.reason)?;
        self.used(value);
        Ok(())
    }
}

#[test]
fn each_aggregation_makes_its_quantity_of_the_same_events() {
    use Aggregation::*;
    for (aggregation, quantity) in [(Count, "3"), (Sum, "45"), (Max, "20"), (Latest, "15")] {
        let mut tenant = Scenario::metering("2028-04-01", aggregation, each_at(0, "1"));
        // The stamp decides which is the latest.
        [
            ("15", "2028-04-04"),
            ("10", "2028-04-02"),
            ("20", "2028-04-03"),
        ]
        .iter()
        .for_each(|(value, day)| tenant.used_at(value, at(day)));
        assert_eq!(
            tenant.usage().periods[0].quantity_of("units"),
            number(quantity),
            "{aggregation}"
        );
    }
}

#[test]
fn a_level_is_billed_for_the_time_that_it_holds_and_carries_into_the_next_period() {
    let mut tenant = Scenario::metering("2028-03-01", Aggregation::TimeWeighted, each_at(0, "2"));
    tenant.used_at("20", at("2028-03-16"));
    tenant.used_at("30", at("2028-03-17"));
    tenant.advance(31 + 30 + 1);
    assert_eq!(tenant.totals(), [0, 3032, 6000]);
}

#[test]
fn a_period_is_rounded_once() {
    let percentage = Model::Percentage {
        percent: number("1.2"),
        fixed_price: number("0.1"),
        minimum: None,
        maximum: Some(5.into()),
    };
    for (price, values, total) in [
        (each_at(0, "0.0004"), vec!["1"; 1234], 49),
        (each_at(0, "1.005"), vec!["1"], 101),
        (
            metered(
                monthly(0),
                Pricing {
                    model: percentage,
                    included: Decimal::ZERO,
                },
            ),
            vec!["200", "1000"],
            750,
        ),
    ] {
        let mut tenant = Scenario::summing(price);
        values.into_iter().for_each(|value| tenant.used(value));
        assert_eq!(tenant.next_invoice().unwrap().total, total);
    }
}

#[test]
fn a_renewal_waits_an_hour_for_its_last_events_and_later_ones_are_priced_in_their_own_tiers() {
    let mut tenant = Scenario::summing(metered(monthly(1000), graduated("1000:1.5 :2")));
    tenant.advance(30);
    assert_eq!(
        (tenant.totals(), tenant.subscription().period_start),
        (vec![1000], Some(at("2028-05-01")))
    );
    tenant.used_at("900", at("2028-05-01") - TimeDelta::milliseconds(1));
    tenant.used("1");
    tenant.advance(1);
    assert_eq!(tenant.lines(), [1000, 135_000]);
    tenant.used_at("300", at("2028-04-15"));
    tenant.advance(31);
    assert_eq!(tenant.lines(), [1000, 55_000, 150]);
    let late = &tenant.account.invoices[2].lines[1];
    assert_eq!(
        late.explain(BRL, Locale::En).unwrap(),
        "1,000 × 1.50 + 200 × 2.00, less 1,350.00 billed before."
    );
}

#[test]
fn a_change_within_that_hour_bills_the_renewal_first() {
    let mut tenant = Scenario::summing(each_at(3000, "1"));
    tenant.used("5");
    tenant.advance(30);
    assert_eq!(tenant.change_to(Monthly, 1000).unwrap().0, -2000);
    assert_eq!(tenant.totals(), [3000, 3500]);
}

#[test]
fn usage_in_a_trial_is_free_and_keeps_to_the_limit() {
    let mut price = Price {
        trial_days: 7,
        ..each_at(0, "0.1")
    };
    price.components[0].metering.as_mut().unwrap().limit = Some(400.into());
    let mut tenant = Scenario::summing(price);
    assert_eq!(
        (tenant.spend("400"), tenant.spend("1")),
        (Ok(()), Err(Refusal::LimitReached))
    );
    tenant.advance(8);
    tenant.spend("100").unwrap();
    assert_eq!(tenant.next_invoice().unwrap().total, 1000);
}

#[test]
fn a_change_of_plan_splits_the_usage_and_renews_no_allowance() {
    for (included, lines) in [(0, [0, 2000, 500]), (1200, [0, 0, 300])] {
        let price = |unit_price| {
            metered(
                monthly(0),
                Pricing {
                    included: included.into(),
                    ..Pricing::per_unit(number(unit_price))
                },
            )
        };
        let mut tenant = Scenario::summing(price("0.02"));
        tenant.used("1000");
        tenant.advance(10);
        let plan_id = tenant.offer(price("0.01")).plan_id;
        tenant
            .ask(Actor::Staff, ChangeSubject::Plan(plan_id, None), When::Now)
            .unwrap();
        tenant.used("500");
        tenant.advance(21);
        assert_eq!(tenant.lines()[..3], lines);
    }
}

#[test]
fn a_late_event_from_before_a_change_of_plan_uses_the_allowance_once() {
    // Before the invoice, and after it.
    for days_late in [1, 21] {
        let price = |unit_price| {
            metered(
                monthly(0),
                Pricing {
                    included: 1200.into(),
                    ..Pricing::per_unit(number(unit_price))
                },
            )
        };
        let mut tenant = Scenario::summing(price("0.02"));
        let before_the_change = tenant.context.now + TimeDelta::days(9);
        tenant.advance(10);
        let plan_id = tenant.offer(price("0.01")).plan_id;
        tenant
            .ask(Actor::Staff, ChangeSubject::Plan(plan_id, None), When::Now)
            .unwrap();
        tenant.used("500");
        tenant.advance(days_late);
        tenant.used_at("1000", before_the_change);
        tenant.advance(62 - days_late);
        let billed = tenant.account.invoices.iter().map(|invoice| invoice.total);
        assert_eq!(billed.sum::<i64>(), 300, "{days_late}");
    }
}

#[test]
fn usage_counts_towards_a_minimum_and_what_is_missing_is_billed_afterwards() {
    let mut tenant = Scenario::summing(Price {
        minimum: 10_000,
        ..each_at(0, "1")
    });
    tenant.used("20");
    tenant.advance(15);
    let id = tenant.subscription().id;
    tenant
        .act(|account, context| account.cancel_now(id, "Bye".into(), context))
        .unwrap();
    tenant.advance(1);
    assert_eq!(tenant.lines(), [2000, 3000]);

    let mut tenant = Scenario::metering(
        "2028-05-01",
        Aggregation::Sum,
        Price {
            minimum: 1_000_000,
            ..each_at(10_000, "1")
        },
    );
    tenant.advance(14);
    let plan_id = tenant.offer(monthly(2000)).plan_id;
    tenant
        .ask(
            Actor::Customer,
            ChangeSubject::Plan(plan_id, None),
            When::PeriodEnd,
        )
        .unwrap();
    tenant.advance(18);
    assert_eq!(
        (tenant.totals()[0], tenant.lines()),
        (10_000, vec![2000, 990_000])
    );
}

#[test]
fn a_yearly_plan_bills_its_usage_each_month_and_its_minimum_once() {
    let mut tenant = Scenario::summing(Price {
        billing_cycle: Yearly,
        minimum: 50_000,
        ..each_at(10_000, "1")
    });
    tenant.used("30");
    tenant.advance(31);
    tenant.used("70");
    tenant.advance(365 - 31 + 1);
    assert_eq!(tenant.totals(), [10_000, 3000, 7000, 10_000 + 30_000]);
}

#[test]
fn a_period_that_began_on_the_31st_takes_the_29th_of_march() {
    let mut tenant = Scenario::metering("2027-01-31", Aggregation::Sum, each_at(0, "1"));
    tenant.advance(57);
    tenant.used("1");
    let time = tenant.usage().current().unwrap().time;
    assert_eq!(
        (tenant.context.now, time.start, time.end),
        (at("2027-03-29"), at("2027-02-28"), at("2027-03-31"))
    );
}

#[test]
fn a_percentage_lowers_usage_and_a_negotiated_price_outlives_an_edit() {
    let mut tenant = Scenario::summing(each_at(1000, "1"));
    tenant.set_discount(Some(10), None).unwrap();
    tenant
        .ask(
            Actor::Staff,
            ChangeSubject::Item(negotiated("units", 2)),
            When::PeriodEnd,
        )
        .unwrap();
    assert!(
        tenant
            .ask(Actor::Staff, item("units", 0), When::Now)
            .is_err()
    );
    tenant.advance(31);
    tenant.used("50");
    assert_eq!(tenant.next_invoice().unwrap().total, 900 + 9000);
    let items = tenant.subscription().items.after_edit(&each_at(2000, "5"));
    assert_eq!(
        (
            items.find(BASE).unwrap().amount(),
            items.metered().map(|each| each.pricing.clone()).collect()
        ),
        (2000, vec![Pricing::per_unit(2.into())])
    );
}

#[test]
fn each_threshold_is_told_once_a_period() {
    let mut tenant = Scenario::summing(metered(
        monthly(0),
        Pricing {
            included: 100.into(),
            ..Pricing::per_unit(1.into())
        },
    ));
    for (value, days, told) in [
        ("79", 1, 0),
        ("1", 1, 1),
        ("1", 1, 1),
        ("19", 1, 2),
        ("50", 30, 2),
        ("200", 1, 3),
    ] {
        tenant.used(value);
        tenant.advance(days);
        assert_eq!(
            tenant
                .notices
                .iter()
                .filter(|kind| **kind == NoticeKind::AllowanceUsed)
                .count(),
            told,
            "{value}"
        );
    }
}

#[test]
fn neither_a_new_subscription_nor_a_grace_renews_or_lifts_a_limit() {
    let mut price = each_at(0, "1");
    price.components[0].metering.as_mut().unwrap().limit = Some(100.into());
    let mut tenant = Scenario::summing(price.clone());
    tenant.spend("100").unwrap();
    tenant.advance(1);
    let id = tenant.subscription().id;
    tenant
        .act(|account, context| account.cancel_now(id, "Bye".into(), context))
        .unwrap();
    tenant.advance(1);
    tenant.order(price, having([])).unwrap();
    assert_eq!(tenant.spend("1"), Err(Refusal::LimitReached));

    let id = tenant.subscription().id;
    tenant
        .act(|account, context| account.cancel_at_period_end(id, "Bye".into(), context))
        .unwrap();
    tenant
        .act(|account, context| account.extend(id, Extension::Until(at("2028-05-20")), context))
        .unwrap();
    tenant.advance(35);
    assert_eq!(
        (tenant.spend("70"), tenant.spend("31")),
        (Ok(()), Err(Refusal::LimitReached))
    );
    tenant.advance(15);
    assert_eq!(
        (tenant.lines(), tenant.usage().current().is_none()),
        (vec![7000], true)
    );
}

#[test]
fn a_percentage_prices_each_payment_within_its_floor_and_cap() {
    for (percent, fixed_price, bounds, payments, total) in [
        ("1.2", "0.10", [None, None], ["200", "100", "50"], 450),
        (
            "2.99",
            "0",
            [Some("1.75"), Some("12")],
            ["10", "80", "10000"],
            1614,
        ),
    ] {
        let [minimum, maximum] = bounds.map(|bound| bound.map(number));
        let model = Model::Percentage {
            percent: number(percent),
            fixed_price: number(fixed_price),
            minimum,
            maximum,
        };
        let mut tenant = Scenario::summing(metered(
            monthly(0),
            Pricing {
                model,
                included: Decimal::ZERO,
            },
        ));
        payments
            .into_iter()
            .for_each(|payment| tenant.used(payment));
        assert_eq!(tenant.next_invoice().unwrap().total, total);
    }
}

#[test]
fn an_event_without_the_property_of_its_prices_takes_the_components_own() {
    let mut price = each_at(0, "0.20");
    let metering = price.components[0].metering.as_mut().unwrap();
    metering.prices_by = Some("region".into());
    metering.prices = [("eu", "0.10"), ("us", "0.15")]
        .map(|(region, price)| (region.into(), Pricing::per_unit(number(price))))
        .into();
    let mut tenant = Scenario::summing(price);
    let (meters, now) = (tenant.context.meters.clone(), tenant.context.now);
    for (units, region) in [("100", Some("eu")), ("50", Some("us")), ("10", None)] {
        let mut event = Scenario::event(units, now);
        event
            .properties
            .extend(region.map(|region| ("region".into(), region.into())));
        tenant
            .usage()
            .count(&event, &meters, &mut Seen::default())
            .unwrap();
    }
    assert_eq!(tenant.next_invoice().unwrap().total, 1950);
}

#[test]
fn a_period_without_events_bills_the_first_tiers_fee() {
    let tiers = vec![Tier {
        up_to: None,
        unit_price: 5.into(),
        flat_price: 10.into(),
    }];
    for model in [
        Model::Graduated {
            tiers: tiers.clone(),
        },
        Model::Volume { tiers },
    ] {
        let tenant = Scenario::summing(metered(
            monthly(0),
            Pricing {
                model,
                included: Decimal::ZERO,
            },
        ));
        assert_eq!(tenant.next_invoice().unwrap().total, 1000);
    }
}
