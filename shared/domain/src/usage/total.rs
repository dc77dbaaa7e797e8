//! A meter's running total, and what it costs.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::Aggregation;
use crate::Timestamp;
use crate::catalog::{Model, Pricing};
use crate::money::Decimal;
use crate::time::Period;

/// Of a quantity that is a quotient.
const DECIMALS: u32 = 6;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Total {
    pub meter: String,
    /// The value of `prices_by` that it is for, if that has a price of its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub group: Option<String>,
    pub events: i64,
    pub quantity: Decimal,
    /// Before rounding.
    pub cost: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub last_at: Option<Timestamp>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub level: Option<Level>,
}

/// It counts as holding until its period ends.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct Level {
    pub opening: Decimal,
    pub current: Decimal,
    /// The level times the seconds that it holds.
    pub area: Decimal,
}

/// A value that a `unique` meter has counted.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct SeenValue {
    pub period_id: Uuid,
    pub meter: String,
    pub group: String,
    pub value: String,
}

/// `stored` need only have those that the events at hand may repeat.
#[derive(Debug, Clone, Default)]
pub struct Seen {
    pub stored: HashSet<SeenValue>,
    pub new: HashSet<SeenValue>,
}

impl Total {
    /// `None` if it grows too large to hold. `time` ends where its period does, and `month` is what a level is priced for.
    pub(super) fn with(
        mut self,
        aggregation: Aggregation,
        value: Decimal,
        at: Timestamp,
        [time, month]: [Period; 2],
        pricing: &Pricing,
    ) -> Option<Self> {
        match aggregation {
            Aggregation::Count | Aggregation::Sum | Aggregation::Unique => {
                self.quantity = self.quantity.checked_add(value)?
            }
            Aggregation::Max => self.quantity = self.quantity.max(value),
            Aggregation::Latest if Some(at) < self.last_at => {}
            Aggregation::Latest => (self.quantity, self.last_at) = (value, Some(at)),
            Aggregation::TimeWeighted => {
                let old = std::mem::replace(&mut self.level.get_or_insert_default().current, value);
                self.last_at = self.last_at.max(Some(at));
                self.add_level(value - old, at.min(time.end), time.end, month);
            }
        }
        self.events += 1;
        self.cost = match pricing.model {
            Model::Percentage { .. } => self.cost.checked_add(pricing.rate(value)?.exact)?,
            _ => pricing.rate(self.quantity)?.exact,
        };
        Some(self)
    }

    pub(super) fn add_level(
        &mut self,
        rise: Decimal,
        from: Timestamp,
        to: Timestamp,
        month: Period,
    ) {
        let level = self.level.get_or_insert_default();
        level.area += rise * Decimal::new((to - from).num_milliseconds(), 3);
        self.quantity = (level.area / Decimal::from(month.seconds().max(1)))
            .round_dp(DECIMALS)
            .max(Decimal::ZERO);
    }
}
