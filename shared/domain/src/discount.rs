//! A reduction of a subscription's price, for some periods or for good.

use serde::{Deserialize, Serialize};

use crate::invoice::Lines;
use crate::money::{self, Currency, Decimal};
use crate::{Error, Result};

const BASIS_POINTS: i64 = 10_000;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Reduction {
    /// Hundredths of a percent.
    BasisPoints(i64),
    /// Off each period's price.
    Amount(i64),
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Discount {
    pub reduction: Reduction,
    /// For good, if absent.
    pub periods: Option<i32>,
    /// The periods that it has reduced, including the current one.
    pub periods_used: i32,
}

stored_as_json!(Discount);
stored_as_json!(Reduction);

impl Reduction {
    pub fn new(
        percent: Option<Decimal>,
        amount: Option<Decimal>,
        currency: Currency,
    ) -> Result<Self> {
        match (percent, amount) {
            (Some(percent), None) => Self::percent(percent).ok_or_else(|| {
                Error::invalid(
                    "percent",
                    "Must be from 0.01 to 100, with up to two decimals.",
                )
            }),
            (None, Some(amount)) => (currency.to_positive_units(amount).map(Self::Amount))
                .map_err(|problem| Error::invalid("amount", problem)),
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

    /// Reduces the lines of one whole period, the first ones first.
    pub(crate) fn apply(self, lines: &mut Lines) {
        let mut left = self.of(lines.sum(|line| line.amount));
        for line in &mut lines.0 {
            line.discount = left.min(line.amount);
            left -= line.discount;
        }
    }
}

impl Discount {
    /// One free month must not become a free year.
    pub(crate) fn depends_on_cycle(self) -> bool {
        self.periods.is_some() || matches!(self.reduction, Reduction::Amount(_))
    }

    /// The discount in the next period, if it lasts that long.
    pub(crate) fn advanced(self) -> Option<Self> {
        let lasts = self
            .periods
            .is_none_or(|periods| self.periods_used < periods);
        lasts.then_some(Self {
            periods_used: self.periods_used + 1,
            ..self
        })
    }
}
