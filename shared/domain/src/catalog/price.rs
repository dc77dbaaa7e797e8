//! A plan's prices: one for each cycle and currency.

use super::{Component, ComponentKind, Pricing};
use std::collections::HashSet;

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::money::Currency;
use crate::time::{Interval, IntervalUnit};
use crate::{Error, Problems, Result};

named_enum! {
    pub enum BillingCycle { Weekly, Monthly, Quarterly, Semiannual, Yearly }
}

impl BillingCycle {
    pub fn interval(self) -> Interval {
        let (unit, count) = match self {
            Self::Weekly => (IntervalUnit::Week, 1),
            Self::Monthly => (IntervalUnit::Month, 1),
            Self::Quarterly => (IntervalUnit::Month, 3),
            Self::Semiannual => (IntervalUnit::Month, 6),
            Self::Yearly => (IntervalUnit::Year, 1),
        };
        Interval { unit, count }
    }

    /// A gateway may bill at an interval that no plan offers.
    pub fn of(interval: Interval) -> Option<Self> {
        match (interval.unit, interval.count) {
            (IntervalUnit::Week, 1) => Some(Self::Weekly),
            (IntervalUnit::Month, 1) => Some(Self::Monthly),
            (IntervalUnit::Month, 3) => Some(Self::Quarterly),
            (IntervalUnit::Month, 6) => Some(Self::Semiannual),
            (IntervalUnit::Month, 12) | (IntervalUnit::Year, 1) => Some(Self::Yearly),
            _ => None,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Price {
    pub id: Uuid,
    pub billing_cycle: BillingCycle,
    /// The base fee.
    pub amount: i64,
    pub currency: Currency,
    pub trial_days: i64,
    /// Whether the base fee is multiplied by the seats.
    pub per_seat: bool,
    /// What the seats cost on top of the base fee.
    pub seat_pricing: Option<Pricing>,
    /// The least that a period costs.
    #[serde(default)]
    pub minimum: i64,
    #[serde(default)]
    pub components: Vec<Component>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub monthly_credit: Option<MonthlyCredit>,
    /// Whether all of its amounts hold their tax.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub tax_inclusive: bool,
}

/// Credit for usage that each month of a subscription brings.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct MonthlyCredit {
    pub amount: i64,
    /// For how many more months what is left of it stays valid.
    pub rollover_months: i32,
}

impl Price {
    /// A base fee and nothing else.
    pub fn flat(billing_cycle: BillingCycle, amount: i64, currency: Currency) -> Self {
        Self {
            id: Uuid::now_v7(),
            billing_cycle,
            amount,
            currency,
            trial_days: 0,
            per_seat: false,
            seat_pricing: None,
            minimum: 0,
            components: Vec::new(),
            monthly_credit: None,
            tax_inclusive: false,
        }
    }

    pub(super) fn costs_the_same_as(&self, other: &Self) -> bool {
        *self
            == Self {
                id: self.id,
                trial_days: self.trial_days,
                ..other.clone()
            }
    }

    /// Whether it is one amount, or one for each seat. A gateway can bill no other.
    pub fn is_simple(&self) -> bool {
        self.seat_pricing.is_none()
            && self.minimum == 0
            && self.setup_fees().next().is_none()
            && self.metered().next().is_none()
    }

    pub fn counts_seats(&self) -> bool {
        self.per_seat || self.seat_pricing.is_some()
    }

    pub fn component(&self, key: &str) -> Option<&Component> {
        self.components
            .iter()
            .find(|component| component.key == key)
    }

    pub(crate) fn setup_fees(&self) -> impl Iterator<Item = &Component> {
        self.components
            .iter()
            .filter(|component| component.kind == ComponentKind::Setup)
    }

    pub fn metered(&self) -> impl Iterator<Item = &Component> {
        self.components
            .iter()
            .filter(|component| component.kind == ComponentKind::Usage)
    }

    fn check(&self, path: &str, problems: &mut Problems) {
        if self.monthly_credit.is_some()
            && (self.metered().next().is_none() || self.billing_cycle == BillingCycle::Weekly)
        {
            problems.add(
                &format!("{path}.monthly_credit"),
                "It pays for usage, so it takes a usage component, and a cycle of a month or more.",
            );
        }
        if let Some(pricing) = &self.seat_pricing {
            pricing.check_for_item(&format!("{path}.seat_pricing"), problems);
            if self.per_seat {
                problems.add(
                    &format!("{path}.per_seat"),
                    "Seats are priced either by this or by seat_pricing.",
                );
            }
        }
        if self.minimum < 0 {
            problems.add(&format!("{path}.minimum"), "Must not be negative.");
        }
        for (index, component) in self.components.iter().enumerate() {
            component.check(
                &format!("{path}.components.{index}"),
                &self.components[..index],
                problems,
            );
        }
    }
}

stored_list!(Prices of Price);

impl Prices {
    /// The price that fits what was asked for: the monthly one if several do, else the first.
    pub fn choose(
        &self,
        cycle: Option<BillingCycle>,
        currency: Option<Currency>,
    ) -> Result<&Price> {
        let in_currency = |price: &&Price| currency.is_none_or(|wanted| wanted == price.currency);
        self.iter()
            .filter(in_currency)
            .filter(|price| cycle.is_none_or(|wanted| wanted == price.billing_cycle))
            .min_by_key(|price| price.billing_cycle != BillingCycle::Monthly)
            .ok_or_else(|| {
                let has_currency = self.iter().any(|price| in_currency(&price));
                let offers: Vec<String> = (self.iter())
                    .map(|price| format!("{} in {}", price.billing_cycle, price.currency))
                    .collect();
                Error::invalid(
                    if has_currency {
                        "billing_cycle"
                    } else {
                        "currency"
                    },
                    format!(
                        "The plan has no such price. It offers: {}.",
                        offers.join(", ")
                    ),
                )
            })
    }

    /// The same prices for another version, since a price's id belongs to one.
    pub fn reissued(&self) -> Self {
        Self(
            self.iter()
                .map(|price| Price {
                    id: Uuid::now_v7(),
                    ..price.clone()
                })
                .collect(),
        )
    }

    /// Adds a price, or replaces the one with the same cycle and currency.
    pub fn set(&mut self, price: Price) {
        let terms = |price: &Price| (price.billing_cycle, price.currency);
        match self.0.iter_mut().find(|old| terms(old) == terms(&price)) {
            Some(old) => *old = price,
            None => self.0.push(price),
        }
    }

    pub fn check_meters(&self, meters: &[super::meter::Meter], problems: &mut Problems) {
        for (index, price) in self.iter().enumerate() {
            for (place, component) in price.components.iter().enumerate() {
                component.check_meter(
                    &format!("prices.{index}.components.{place}"),
                    meters,
                    problems,
                );
            }
        }
    }

    pub fn check(&self, problems: &mut Problems) {
        let mut seen = HashSet::new();
        for (index, price) in self.iter().enumerate() {
            price.check(&format!("prices.{index}"), problems);
            if !seen.insert((price.billing_cycle, price.currency)) {
                let problem = "Another price has the same cycle and currency.";
                problems.add(&format!("prices.{index}.billing_cycle"), problem);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::BillingCycle::{Monthly, Semiannual, Yearly};
    use super::*;

    #[test]
    fn the_monthly_price_is_chosen_where_several_fit_and_else_the_first() {
        let price = |(billing_cycle, currency, amount): (_, &str, _)| {
            Price::flat(billing_cycle, amount, currency.parse().unwrap())
        };
        let prices = Prices(
            [(Yearly, "USD", 1), (Yearly, "BRL", 2), (Monthly, "BRL", 3)]
                .map(price)
                .into(),
        );
        for (cycle, currency, chosen) in [
            (None, None, Some(3)),
            (Some(Yearly), None, Some(1)),
            (Some(Yearly), Some("BRL"), Some(2)),
            (None, Some("USD"), Some(1)),
            (Some(Monthly), Some("USD"), None),
            (Some(Semiannual), None, None),
        ] {
            let found = prices.choose(cycle, currency.map(|code| code.parse().unwrap()));
            assert_eq!(
                found.ok().map(|price| price.amount),
                chosen,
                "{cycle:?} {currency:?}"
            );
        }
    }
}
