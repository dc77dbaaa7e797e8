//! Proration: what the rest of a period costs, and what giving it up brings back.

use super::{Calculation, Line};
use crate::customer::Reader;
use crate::subscription::BilledRate;
use crate::time::{Cycles, Period};

/// The rest of a subscription's period, from the moment of a change.
#[derive(Debug, Clone, Copy)]
pub struct RestOfPeriod<'a> {
    pub plan: &'a str,
    pub time: Period,
    pub cycles: Cycles,
    pub reader: Reader,
}

impl RestOfPeriod<'_> {
    /// Bills it at a rate and a discount, both for a whole cycle.
    pub fn charge(self, rate: i64, discount: i64, added_seats: Option<i64>) -> Line {
        let calculation = Calculation::RemainingTime {
            plan: self.plan.into(),
            rate,
            added_seats,
        };
        Line {
            discount: self.cycles.cost(self.time, discount),
            ..self.line(calculation, self.cycles.cost(self.time, rate))
        }
    }

    /// Gives back what was really billed for it: one line for each invoice or pending line that did.
    pub fn credit(self, billed: &[BilledRate]) -> Vec<Line> {
        let line = |alike: &[BilledRate]| {
            let rate = alike.iter().map(|billed| billed.rate).sum();
            let calculation = Calculation::UnusedTime {
                plan: self.plan.into(),
                rate,
            };
            Line {
                returns_part_of: alike[0].source_id,
                ..self.line(calculation, -self.cycles.cost(self.time, rate))
            }
        };
        let by_source = billed.chunk_by(|one, other| one.source_id == other.source_id);
        by_source.map(line).filter(|line| line.amount < 0).collect()
    }

    fn line(self, calculation: Calculation, amount: i64) -> Line {
        Line::calculated(calculation, amount, Some(self.time), self.reader)
    }
}
