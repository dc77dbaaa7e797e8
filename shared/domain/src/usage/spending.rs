//! Whether a tenant may use more: its limits, its cap and its prepaid credit, with all that is reserved.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{Event, Meter, Refusal, Rejection, Seen, Usage, UsagePeriod};
use crate::Timestamp;
use crate::money::Decimal;

const MAX_RESERVATIONS: usize = 1000;

/// Amounts are in major units of the tenant's currency.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Spending {
    pub cap: Option<Decimal>,
    pub prepaid_only: bool,
    pub top_up: Option<TopUp>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct TopUp {
    pub below: Decimal,
    pub amount: Decimal,
    pub monthly_cap: Decimal,
}

/// The automatic top-ups so far.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct TopUps {
    /// The first day of the latest one's month, and what that month's come to.
    pub month: Option<(NaiveDate, Decimal)>,
    /// No other follows until it is paid.
    pub unpaid_invoice_id: Option<Uuid>,
    pub paused_until: Option<Timestamp>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Reservation {
    pub event: Event,
    pub until: Timestamp,
}

/// A meter in the current period.
#[derive(Debug, Clone, PartialEq)]
pub struct MeterUsage {
    pub meter: String,
    pub quantity: Decimal,
    pub included: Decimal,
    pub limit: Option<Decimal>,
    /// Of the limit, or else of what is included.
    pub remaining: Option<Decimal>,
    pub amount: i64,
}

impl UsagePeriod {
    pub fn meters(&self) -> Vec<MeterUsage> {
        let metered = self
            .terms
            .components
            .iter()
            .filter_map(|component| Some((component, component.metering.as_ref()?)));
        let usage = metered.map(|(component, metering)| {
            let (meter, included) = (&metering.meter, component.pricing.included);
            let most = metering
                .limit
                .or(Some(included).filter(|included| !included.is_zero()));
            MeterUsage {
                meter: meter.clone(),
                quantity: self.used_of(meter).normalize(),
                included,
                limit: metering.limit,
                remaining: most
                    .map(|most| (most - self.used_of(meter)).max(Decimal::ZERO).normalize()),
                amount: self.amount_of_meter(meter),
            }
        });
        usage.collect()
    }

    /// The more of its rounded and its exact amount, so that many events below a cent do not pass a cap.
    pub(super) fn spent(&self) -> Decimal {
        let amount = |minor_units| self.terms.currency.to_decimal(minor_units);
        amount(self.amount()).max(self.exact_amount()) + amount(self.earlier.amount)
    }
}

impl Usage {
    /// As it would be if all that is reserved were used.
    pub fn with_reservations(&self, meters: &[Meter], seen: &mut Seen, now: Timestamp) -> Self {
        let mut reserved = Self {
            periods: self.periods.clone(),
            grants: self.grants.clone(),
            spending: self.spending.clone(),
            other_credit: self.other_credit,
            added_tax_percent: self.added_tax_percent,
            ..Self::new(self.currency)
        };
        for each in self.reservations.iter().filter(|each| each.until > now) {
            // Work that began in the period before is billed there, and takes nothing from this one.
            reserved.count(&each.event, meters, seen).ok();
        }
        reserved
    }

    /// Whether an event may be counted, and what is then left of its tightest meter. An event that raises nothing always may.
    pub fn admit(
        &self,
        event: &Event,
        meters: &[Meter],
        seen: &Seen,
        now: Timestamp,
    ) -> (Result<(), Rejection>, Option<Decimal>) {
        let mut seen = seen.clone();
        let before = self.with_reservations(meters, &mut seen, now);
        let mut after = before.clone();
        let outcome = after
            .count(event, meters, &mut seen)
            .and_then(|_| after.check_since(&before, now));
        let is_read = |usage: &MeterUsage| {
            meters.iter().any(|meter| {
                meter.key == usage.meter && meter.read(event).is_ok_and(|value| value.is_some())
            })
        };
        let shown = if outcome.is_ok() { &after } else { &before };
        let read = Vec::from_iter(
            shown
                .current()
                .into_iter()
                .flat_map(UsagePeriod::meters)
                .filter(is_read),
        );
        let tightest = read
            .iter()
            .filter(|usage| usage.remaining.is_some())
            .min_by_key(|usage| (usage.limit.is_none(), usage.remaining));
        (outcome, tightest.and_then(|usage| usage.remaining))
    }

    fn check_since(&self, before: &Self, now: Timestamp) -> Result<(), Rejection> {
        let Some((old, new)) = before.current().zip(self.current()) else {
            return Ok(());
        };
        for usage in new.meters() {
            if let Some(limit) = usage
                .limit
                .filter(|limit| usage.quantity > old.used_of(&usage.meter).max(*limit))
            {
                return Err(Refusal::LimitReached
                    .saying(format!("{} is limited to {limit} a period.", usage.meter)));
            }
        }
        if new.cost() <= old.cost() {
            return Ok(());
        }
        if let Some(cap) = self.spending.cap.filter(|cap| new.spent() > *cap) {
            return Err(Refusal::CapReached.saying(format!(
                "The period's usage is capped at {cap} {}.",
                self.currency
            )));
        }
        let amount = |minor_units| self.currency.to_decimal(minor_units);
        let unrounded = (new.exact_amount() - amount(new.amount())).max(Decimal::ZERO);
        if self.spending.prepaid_only && amount(self.available(now)) < unrounded {
            return Err(Refusal::NoCredit.saying("The tenant's credit does not cover it."));
        }
        Ok(())
    }

    pub fn reserve(
        &mut self,
        event: Event,
        until: Timestamp,
        now: Timestamp,
    ) -> Result<(), Rejection> {
        self.reservations.retain(|each| each.until > now);
        if self.reservations.len() >= MAX_RESERVATIONS {
            return Err(Refusal::TooManyReservations.saying(format!(
                "The tenant has {MAX_RESERVATIONS} open reservations."
            )));
        }
        self.reservations.push(Reservation { event, until });
        Ok(())
    }

    /// What an automatic top-up would buy now.
    pub(crate) fn top_up_due(&self, now: Timestamp) -> Option<Decimal> {
        let top_up = self.spending.top_up.filter(|_| self.current().is_some())?;
        let is_waiting =
            self.top_ups.unpaid_invoice_id.is_some() || self.top_ups.paused_until > Some(now);
        (!is_waiting && self.currency.to_decimal(self.available(now)) < top_up.below)
            .then_some(top_up.amount)
    }
}
