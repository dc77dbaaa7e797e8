//! Counting events again, at other prices or at none.

use super::{Meter, UsagePeriod, UsageTerms};
use crate::Timestamp;
use crate::catalog::Metering;
use crate::catalog::{Component, ComponentKind, Features, Pricing};
use crate::money::Decimal;
use crate::subscription::{Items, Subscription};
use crate::time::{Period, last_second};

impl UsagePeriod {
    /// One that is never billed, for some time within a month of a subscription.
    pub fn priced_at(
        subscription: &Subscription,
        components: Vec<Component>,
        time: Period,
    ) -> Self {
        let terms = UsageTerms {
            tax_inclusive: subscription.items.include_tax(),
            subscription_id: subscription.id,
            currency: subscription.currency,
            is_free: false,
            components,
            monthly_credit: None,
            discount: None,
        };
        Self::new("", terms, time, subscription.usage_month(time.start))
    }

    /// The same, only to count.
    pub fn counting(subscription: &Subscription, meters: &[Meter], time: Period) -> Self {
        let component = |meter: &Meter| Component {
            key: meter.key.clone(),
            name: meter.name.clone(),
            kind: ComponentKind::Usage,
            pricing: Pricing::per_unit(Decimal::ZERO),
            currency: subscription.currency,
            features: Features::default(),
            metering: Some(Metering {
                meter: meter.key.clone(),
                ..Metering::default()
            }),
        };
        Self::priced_at(subscription, meters.iter().map(component).collect(), time)
    }
}

impl Subscription {
    /// Its last whole usage months after any trial, oldest first. Without one, the month that it is in.
    pub fn past_months(&self, count: usize, now: Timestamp) -> Vec<Period> {
        let began_at = self
            .trial_ends_at
            .unwrap_or(self.created_at)
            .min(self.period_start.unwrap_or(now));
        let all = std::iter::successors(Some(self.usage_month(now)), |month| {
            (month.start > began_at).then(|| self.usage_month(last_second(month.start)))
        });
        let mut months = Vec::from_iter(all.take(count + 1).map(|month| Period {
            start: month.start.max(began_at),
            ..month
        }));
        months.reverse();
        months.truncate((months.len() - 1).max(1));
        months
    }

    /// What some time costs with some items and an amount of usage, before any discount.
    pub fn cost_of(&self, time: Period, items: &Items, usage: i64) -> i64 {
        let minimum = items.main().and_then(|main| main.minimum).unwrap_or(0);
        (self.cycles().cost(time, items.amount()) + usage).max(self.cycles().cost(time, minimum))
    }
}
