//! A stretch of time in which usage has one set of prices, and the totals of its events.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{
    Aggregation, Commitment, Event, Level, Meter, Refusal, Rejection, Seen, SeenValue, Total,
};
use crate::Timestamp;
use crate::catalog::{Component, Model, Pricing};
use crate::money::{Currency, Decimal};
use crate::subscription::AppliedDiscount;
use crate::time::Period;

const MAX_UNIQUE_VALUES: i64 = 1_000_000;
/// In major units. It leaves an invoice room for its other lines.
const MAX_COST: i64 = 10_000_000_000;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct UsageTerms {
    pub subscription_id: Uuid,
    pub currency: Currency,
    /// In a trial.
    pub is_free: bool,
    pub components: Vec<Component>,
    pub monthly_credit: Option<crate::catalog::MonthlyCredit>,
    /// Only a percentage lowers usage.
    pub discount: Option<AppliedDiscount>,
    #[serde(default)]
    pub tax_inclusive: bool,
}

/// It is a month or a shorter cycle, or the part of one before or after a change of its terms.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct UsagePeriod {
    pub id: Uuid,
    pub plan: String,
    pub terms: UsageTerms,
    pub time: Period,
    /// The whole that it is a part of.
    pub month: Period,
    pub is_closed: bool,
    pub totals: Vec<Total>,
    /// How many events it has taken. Each event keeps its place in that order.
    pub events: i64,
    /// What is not billed yet, by the start of a stretch in which the same grants were valid.
    pub unbilled: Vec<(Timestamp, Decimal)>,
    /// The amounts that are billed, by [`super::UsageCharge::slot`]. `None` until its first invoice.
    pub billed: Option<BTreeMap<String, i64>>,
    /// Each with the number of events that the period had by then.
    pub invoices: Vec<(i64, Uuid)>,
    pub earlier: Earlier,
    pub commitment: Option<Commitment>,
    /// What is not billed yet and has been earned in months that are over, each with its last moment.
    #[serde(default)]
    pub accrued: Vec<(Timestamp, i64)>,
}

/// What the earlier parts of its month used, so that a change of plan renews no allowance, limit or cap.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Earlier {
    /// By meter: the quantity, and the part of it that was free.
    pub used: BTreeMap<String, (Decimal, Decimal)>,
    pub amount: i64,
}

/// `earlier` holds for a period that opens before `until`, whatever subscription or cycle that is of.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Carried {
    pub earlier: Earlier,
    pub until: Timestamp,
    pub was_free: bool,
    pub levels: Vec<Total>,
}

/// What counting an event did.
pub struct Counted {
    pub cost: Decimal,
    /// A level came out of order, so the totals are right only once the events are counted again.
    pub needs_recount: bool,
}

impl UsagePeriod {
    pub fn new(plan: &str, terms: UsageTerms, time: Period, month: Period) -> Self {
        let mut period = Self {
            id: Uuid::now_v7(),
            plan: plan.into(),
            terms,
            time,
            month,
            is_closed: false,
            totals: Vec::new(),
            events: 0,
            unbilled: Vec::new(),
            billed: None,
            invoices: Vec::new(),
            earlier: Earlier::default(),
            commitment: None,
            accrued: Vec::new(),
        };
        period.start_over(&[]);
        period
    }

    pub fn holds(&self, moment: Timestamp) -> bool {
        (self.time.start..self.time.end).contains(&moment)
    }

    pub fn component_of(&self, meter: &str) -> Option<&Component> {
        self.terms
            .components
            .iter()
            .find(|component| component.meter() == Some(meter))
    }

    pub(super) fn pricing_of(&self, total: &Total) -> Option<std::borrow::Cow<'_, Pricing>> {
        let component = self.component_of(&total.meter)?;
        let mut pricing = std::borrow::Cow::Borrowed(component.pricing_for(total.group.as_deref()));
        if let Some((_, free)) = self
            .earlier
            .used
            .get(&total.meter)
            .filter(|_| total.group.is_none())
        {
            pricing.to_mut().included = (pricing.included - free).max(Decimal::ZERO);
        }
        Some(pricing)
    }

    pub fn quantity_of(&self, meter: &str) -> Decimal {
        self.totals
            .iter()
            .filter(|total| total.meter == meter)
            .map(|total| total.quantity)
            .sum()
    }

    /// With the earlier parts of its month.
    pub fn used_of(&self, meter: &str) -> Decimal {
        self.quantity_of(meter)
            + self
                .earlier
                .used
                .get(meter)
                .map_or(Decimal::ZERO, |(used, _)| *used)
    }

    /// Before any discount and rounding.
    pub fn cost(&self) -> Decimal {
        self.totals
            .iter()
            .filter(|_| !self.terms.is_free)
            .map(|total| total.cost)
            .sum()
    }

    /// Forgets every event, and begins at the levels that some totals end with.
    pub fn start_over(&mut self, previous: &[Total]) {
        let meters = self.terms.components.iter().filter_map(Component::meter);
        self.totals = Vec::from_iter(meters.map(|meter| Total {
            meter: meter.into(),
            ..Total::default()
        }));
        for (total, level) in previous
            .iter()
            .filter_map(|total| Some((total, total.level?.current)))
        {
            let Some(component) = self.component_of(&total.meter) else {
                continue;
            };
            let group = total
                .group
                .as_deref()
                .filter(|group| component.has_group(group));
            let (place, (time, month)) =
                (self.place_of(&total.meter, group), (self.time, self.month));
            let own = &mut self.totals[place];
            let opening = own.level.map_or(level, |own| own.opening + level);
            own.add_level(level, time.start, time.end, month);
            own.level = own.level.map(|own| Level {
                opening,
                current: opening,
                ..own
            });
        }
        self.reprice();
    }

    /// The totals that its own began from.
    pub fn opening(&self) -> Vec<Total> {
        let at_start = |total: &Total| Total {
            level: total.level.map(|level| Level {
                current: level.opening,
                ..level
            }),
            ..total.clone()
        };
        self.totals.iter().map(at_start).collect()
    }

    /// What it leaves to the next period.
    pub(crate) fn carried(&self, meters: &[Meter]) -> Carried {
        let is_additive = |total: &Total| {
            meters.iter().any(|meter| {
                meter.key == total.meter
                    && matches!(meter.aggregation, Aggregation::Count | Aggregation::Sum)
            })
        };
        let mut earlier = Earlier {
            amount: self.earlier.amount + self.amount(),
            ..self.earlier.clone()
        };
        for total in self.totals.iter().filter(|total| is_additive(total)) {
            let included = self
                .pricing_of(total)
                .filter(|_| total.group.is_none())
                .map_or(Decimal::ZERO, |pricing| pricing.included);
            let (used, free) = earlier.used.entry(total.meter.clone()).or_default();
            (*used, *free) = (*used + total.quantity, *free + total.quantity.min(included));
        }
        let levels = self
            .totals
            .iter()
            .filter(|total| total.level.is_some())
            .cloned()
            .collect();
        Carried {
            earlier,
            until: self.month.end,
            was_free: self.terms.is_free,
            levels,
        }
    }

    pub(crate) fn begin_with(&mut self, carried: Option<Carried>) {
        if let Some(carried) = carried {
            self.take_over(&carried);
            self.start_over(&carried.levels);
        }
        self.unbilled = self.opening_cost();
    }

    /// Takes note of what the earlier parts of its month have used, if there are any. Returns what that adds to its cost.
    pub(super) fn take_over(&mut self, carried: &Carried) -> Decimal {
        let before = self.cost();
        if self.time.start < carried.until && carried.was_free == self.terms.is_free {
            self.earlier.clone_from(&carried.earlier);
            self.reprice();
        }
        self.cost() - before
    }

    /// Before its first event: a flat fee, or a level that was carried in.
    pub fn opening_cost(&self) -> Vec<(Timestamp, Decimal)> {
        Vec::from_iter(Some((self.time.start, self.cost())).filter(|(_, cost)| !cost.is_zero()))
    }

    pub(crate) fn end_at(&mut self, end: Timestamp) {
        for total in &mut self.totals {
            if let Some(level) = total.level {
                total.add_level(level.current, self.time.end, end, self.month);
            }
        }
        self.time.end = end;
        self.reprice();
    }

    fn reprice(&mut self) {
        for place in 0..self.totals.len() {
            let total = &self.totals[place];
            let pricing = self
                .pricing_of(total)
                .filter(|pricing| !matches!(pricing.model, Model::Percentage { .. }));
            if let Some(rating) = pricing.and_then(|pricing| pricing.rate(total.quantity)) {
                self.totals[place].cost = rating.exact.min(MAX_COST.into());
            }
        }
    }

    fn place_of(&mut self, meter: &str, group: Option<&str>) -> usize {
        let known = self
            .totals
            .iter()
            .position(|total| total.meter == meter && total.group.as_deref() == group);
        known.unwrap_or_else(|| {
            self.totals.push(Total {
                meter: meter.into(),
                group: group.map(Into::into),
                ..Total::default()
            });
            self.totals.len() - 1
        })
    }

    /// Adds an event to every meter that it prices, or to none.
    pub fn count(
        &mut self,
        event: &Event,
        meters: &[Meter],
        seen: &mut Seen,
    ) -> Result<Counted, Rejection> {
        let (mut totals, mut values, mut needs_recount) = (Vec::new(), Vec::new(), false);
        for meter in meters {
            // A meter that was made later may meet values that it cannot read.
            let Some((mut value, component)) = meter
                .read(event)
                .ok()
                .flatten()
                .zip(self.component_of(&meter.key))
            else {
                continue;
            };
            let group = component.group_of(event);
            let old = self
                .totals
                .iter()
                .find(|total| total.meter == meter.key && total.group.as_deref() == group);
            let old = old.cloned().unwrap_or_else(|| Total {
                meter: meter.key.clone(),
                group: group.map(Into::into),
                ..Total::default()
            });
            if let Some(text) = meter
                .text_in(event)
                .filter(|_| meter.aggregation == Aggregation::Unique)
            {
                let key = SeenValue {
                    period_id: self.id,
                    meter: meter.key.clone(),
                    group: group.unwrap_or_default().into(),
                    value: text.clone(),
                };
                if seen.stored.contains(&key) || seen.new.contains(&key) {
                    value = Decimal::ZERO;
                } else if old.quantity >= MAX_UNIQUE_VALUES.into() {
                    return Err(Refusal::TooManyValues.saying(format!(
                        "{} has {MAX_UNIQUE_VALUES} distinct values in this period.",
                        meter.key
                    )));
                } else {
                    values.push(key);
                }
            }
            needs_recount |= meter.aggregation == Aggregation::TimeWeighted
                && (self.is_closed || Some(event.at) < old.last_at);
            let new = self.pricing_of(&old).and_then(|pricing| {
                old.with(
                    meter.aggregation,
                    value,
                    event.at,
                    [self.time, self.month],
                    &pricing,
                )
            });
            totals.push(
                new.filter(|new| new.cost < MAX_COST.into())
                    .ok_or_else(|| {
                        Refusal::BadValue.saying(format!(
                            "With it, {} would cost over {MAX_COST} in one period.",
                            meter.key
                        ))
                    })?,
            );
        }
        let before = self.cost();
        for total in totals {
            let place = self.place_of(&total.meter, total.group.as_deref());
            self.totals[place] = total;
        }
        seen.new.extend(values);
        Ok(Counted {
            cost: self.cost() - before,
            needs_recount,
        })
    }

    /// The invoice that billed the event with a place in its order.
    pub fn invoice_of(&self, position: i64) -> Option<Uuid> {
        self.invoices
            .iter()
            .find(|(events, _)| position <= *events)
            .map(|(_, id)| *id)
    }
}
