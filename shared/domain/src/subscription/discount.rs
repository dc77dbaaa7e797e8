//! A reduction of a subscription's price, for some periods or for good.

use super::RedeemedCoupon;
use crate::time::{Interval, IntervalUnit, Zone};
use serde::{Deserialize, Serialize};

use crate::money::{self, Currency, Decimal};
use crate::{Error, Result, Timestamp};

const BASIS_POINTS: i64 = 10_000;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Reduction {
    /// Hundredths of a percent.
    BasisPoints(i64),
    /// Off each period's price.
    Amount(i64),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Discount {
    pub reduction: Reduction,
    /// For good, if absent.
    pub periods: Option<i32>,
    /// The periods that it has reduced, including the current one.
    pub periods_used: i32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub coupon: Option<RedeemedCoupon>,
}

/// The discount of one period.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct AppliedDiscount {
    pub reduction: Reduction,
    /// The code.
    pub coupon: Option<String>,
}

stored_as_json!(Discount);
stored_as_json!(Reduction);

impl Reduction {
    pub fn new(
        percent: Option<Decimal>,
        amount: Option<Decimal>,
        currency: impl Into<Option<Currency>>,
    ) -> Result<Self> {
        match (percent, amount) {
            (Some(percent), None) => Self::percent(percent).ok_or_else(|| {
                Error::invalid(
                    "percent",
                    "Must be from 0.01 to 100, with up to two decimals.",
                )
            }),
            (None, Some(amount)) => {
                let currency = currency
                    .into()
                    .ok_or_else(|| Error::invalid("currency", "Is required with an amount."))?;
                (currency.to_positive_units(amount).map(Self::Amount))
                    .map_err(|problem| Error::invalid("amount", problem))
            }
            _ => Err(Error::invalid("percent", "Give either percent or amount.")),
        }
    }

    fn percent(percent: Decimal) -> Option<Self> {
        let points = percent
            .checked_mul(Decimal::ONE_HUNDRED)
            .filter(Decimal::is_integer)?;
        let points = i64::try_from(points).ok()?;
        (1..=BASIS_POINTS)
            .contains(&points)
            .then_some(Self::BasisPoints(points))
    }

    pub fn of(self, price: i64) -> i64 {
        match self {
            Self::BasisPoints(points) => money::share(price, points, BASIS_POINTS),
            Self::Amount(amount) => amount.min(price),
        }
    }

    /// The percentage or else the amount, as requests give them.
    pub fn as_given(self, currency: Currency) -> (Option<Decimal>, Option<Decimal>) {
        match self {
            Self::BasisPoints(points) => (Some(Decimal::new(points, 2)), None),
            Self::Amount(amount) => (None, Some(currency.to_decimal(amount))),
        }
    }
}

impl Discount {
    /// One free month must not become a free year.
    pub(crate) fn depends_on_cycle(&self) -> bool {
        self.has_end() || matches!(self.reduction, Reduction::Amount(_))
    }

    pub fn has_end(&self) -> bool {
        self.periods.is_some()
            || self
                .coupon
                .as_ref()
                .is_some_and(|coupon| coupon.months.is_some())
    }

    /// The discount in the period that begins at a moment, if it lasts that long.
    pub(crate) fn advanced(mut self, start: Timestamp, zone: Zone) -> Option<Self> {
        if let Some(RedeemedCoupon {
            months: Some(count),
            ends_at,
            ..
        }) = &mut self.coupon
        {
            let months = Interval {
                unit: IntervalUnit::Month,
                count: *count,
            };
            if start >= *ends_at.get_or_insert(months.starting_at(start, zone).end) {
                return None;
            }
        }
        self.periods_used += 1;
        self.periods
            .is_none_or(|periods| self.periods_used <= periods)
            .then_some(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_discount_is_a_percentage_or_an_amount_and_never_more_than_the_price() {
        for (percent, amount, off_999) in [
            (Some("50"), None, Some(500)),
            (Some("0.01"), None, Some(0)),
            (Some("100"), None, Some(999)),
            (Some("100.01"), None, None),
            (Some("12.345"), None, None),
            (Some("0"), None, None),
            (None, Some("2.50"), Some(250)),
            (None, Some("20"), Some(999)),
            (None, Some("-1"), None),
            (Some("5"), Some("5"), None),
            (None, None, None),
        ] {
            let read = |text: Option<&str>| text.map(|text| text.parse().unwrap());
            let reduction = Reduction::new(read(percent), read(amount), Currency::BRL);
            assert_eq!(
                reduction.ok().map(|reduction| reduction.of(999)),
                off_999,
                "{percent:?} {amount:?}"
            );
        }
    }

    #[test]
    fn only_a_percentage_without_an_end_is_worth_the_same_in_any_cycle() {
        for (reduction, periods, depends) in [
            (Reduction::BasisPoints(1000), None, false),
            (Reduction::BasisPoints(1000), Some(1), true),
            (Reduction::Amount(500), None, true),
        ] {
            assert_eq!(
                Discount {
                    reduction,
                    periods,
                    periods_used: 0,
                    coupon: None
                }
                .depends_on_cycle(),
                depends
            );
        }
    }
}
