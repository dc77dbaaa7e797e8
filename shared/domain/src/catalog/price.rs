//! A plan's prices: one for each cycle and currency.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::money::Currency;
use crate::time::{Interval, IntervalUnit};
use crate::{Error, Problems, Result};

named_enum! {
    pub enum BillingCycle { Monthly, Semiannual, Yearly }
}

impl BillingCycle {
    pub fn interval(self) -> Interval {
        let (unit, count) = match self {
            Self::Monthly => (IntervalUnit::Month, 1),
            Self::Semiannual => (IntervalUnit::Month, 6),
            Self::Yearly => (IntervalUnit::Year, 1),
        };
        Interval { unit, count }
    }

    /// A gateway may bill at an interval that no plan offers.
    pub fn of(interval: Interval) -> Option<Self> {
        match (interval.unit, interval.count) {
            (IntervalUnit::Month, 1) => Some(Self::Monthly),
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
    pub amount: i64,
    pub currency: Currency,
    pub trial_days: i64,
    pub per_seat: bool,
}

impl Price {
    pub(super) fn costs_the_same_as(&self, other: &Self) -> bool {
        (self.amount, self.per_seat) == (other.amount, other.per_seat)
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

    pub fn check(&self, problems: &mut Problems) {
        let mut seen = HashSet::new();
        for (index, price) in self.iter().enumerate() {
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
        let price = |(billing_cycle, currency, amount): (_, &str, _)| Price {
            id: Uuid::nil(),
            billing_cycle,
            amount,
            currency: currency.parse().unwrap(),
            trial_days: 0,
            per_seat: false,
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
