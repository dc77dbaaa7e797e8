//! What a usage period comes to, and its lines. Each charge is rounded once, for the whole period.

use crate::time::{Zone, last_second};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{Total, UsagePeriod};
use crate::Timestamp;
use crate::catalog::{MINIMUM, Model};
use crate::customer::Reader;
use crate::invoicing::{Breakdown, Calculation, Line};
use crate::money::{self, Decimal};

/// What the usage of a billing period must come to at least: the price's minimum, less its items.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Commitment {
    pub billing_period_start: Timestamp,
    /// For a whole cycle, from `since` on. `accrued` is for the time before that.
    pub rate: i64,
    pub cycle_seconds: i64,
    pub since: Timestamp,
    pub accrued: i64,
    /// What the billing period's earlier usage periods came to.
    pub earlier: Vec<(Uuid, i64)>,
    /// Whether the billing period ends with this usage period, which then bills what is missing.
    pub is_due: bool,
}

impl Commitment {
    fn until(&self, moment: Timestamp) -> i64 {
        self.accrued
            + money::share(
                self.rate,
                (moment - self.since).num_seconds(),
                self.cycle_seconds,
            )
    }

    pub(crate) fn set_rate(&mut self, rate: i64, moment: Timestamp) {
        if rate != self.rate {
            (self.accrued, self.since, self.rate) = (self.until(moment), moment, rate);
        }
    }
}

/// Amounts are before the discount.
pub struct UsageCharge<'a> {
    /// `None` for what is missing to the minimum.
    pub total: Option<&'a Total>,
    pub slot: String,
    pub amount: i64,
    pub billed: i64,
}

impl UsagePeriod {
    fn amount_of(&self, total: &Total) -> i64 {
        self.terms
            .currency
            .round(total.cost)
            .filter(|_| !self.terms.is_free)
            .unwrap_or(0)
    }

    pub fn gross_amount(&self) -> i64 {
        self.totals.iter().map(|total| self.amount_of(total)).sum()
    }

    pub fn net(&self, amount: i64) -> i64 {
        amount
            - self
                .terms
                .discount
                .as_ref()
                .map_or(0, |discount| discount.reduction.of(amount))
    }

    /// What its usage comes to, after the discount.
    pub fn amount(&self) -> i64 {
        self.totals
            .iter()
            .map(|total| self.net(self.amount_of(total)))
            .sum()
    }

    pub fn amount_of_meter(&self, meter: &str) -> i64 {
        self.totals
            .iter()
            .filter(|total| total.meter == meter)
            .map(|total| self.net(self.amount_of(total)))
            .sum()
    }

    /// The same before rounding, in major units.
    pub(super) fn exact_amount(&self) -> Decimal {
        self.cost() * Decimal::new(self.net(10_000), 4)
    }

    pub fn charges(&self) -> Vec<UsageCharge<'_>> {
        let charge = |total, slot: String, amount| {
            let billed = self
                .billed
                .as_ref()
                .and_then(|billed| billed.get(&slot))
                .copied()
                .unwrap_or(0);
            UsageCharge {
                total,
                slot,
                amount,
                billed,
            }
        };
        let usage = self.totals.iter().map(|total| {
            charge(
                Some(total),
                format!(
                    "{}/{}",
                    total.meter,
                    total.group.as_deref().unwrap_or_default()
                ),
                self.amount_of(total),
            )
        });
        let missing = self
            .commitment
            .as_ref()
            .filter(|commitment| commitment.is_due)
            .map(|commitment| {
                let used = self.gross_amount()
                    + commitment
                        .earlier
                        .iter()
                        .map(|(_, amount)| amount)
                        .sum::<i64>();
                charge(
                    None,
                    MINIMUM.into(),
                    (commitment.until(self.time.end) - used).max(0),
                )
            });
        let mut charges = Vec::from_iter(usage.chain(missing));
        // A group whose events were all voided has no total any more.
        for slot in self.billed.iter().flat_map(|billed| billed.keys()) {
            if charges.iter().all(|known| known.slot != *slot) {
                charges.push(charge(None, slot.clone(), 0));
            }
        }
        charges
    }

    /// The usage that its next invoice bills, after the discount.
    pub(super) fn unbilled_amount(&self) -> i64 {
        if self.billed.is_none() {
            return self.amount();
        }
        let usage = self
            .charges()
            .into_iter()
            .filter(|charge| charge.total.is_some());
        usage
            .map(|charge| (self.net(charge.amount) - self.net(charge.billed)).max(0))
            .sum()
    }

    /// Whether it is over, and billed for exactly what it comes to.
    pub fn is_settled(&self) -> bool {
        self.is_closed
            && self.billed.is_some()
            && self
                .charges()
                .iter()
                .all(|charge| charge.amount == charge.billed)
    }

    /// For what is not billed yet. Its first invoice also lists the usage that cost nothing.
    pub(crate) fn lines(&self, reader: Reader) -> Vec<Line> {
        let is_first = self.billed.is_none() && !self.terms.is_free;
        let is_listed = |charge: &UsageCharge| {
            charge.amount > charge.billed
                || is_first && charge.total.is_some_and(|total| total.events > 0)
        };
        let mut lines = Vec::from_iter(
            self.charges()
                .into_iter()
                .filter(is_listed)
                .map(|charge| self.line(&charge, reader)),
        );
        let weights = Vec::from_iter(lines.iter().map(|line| line.net().max(0)));
        for (at, amount) in &self.accrued {
            for (line, part) in lines.iter_mut().zip(money::split(*amount, &weights)) {
                if let Some(Calculation::Usage { accrued, .. }) = &mut line.calculation {
                    accrued.extend((part != 0).then_some((*at, part)));
                }
            }
        }
        lines
    }

    /// Notes what its events have earned in each month that is over. `revenue_of` takes any tax out of a price.
    pub(crate) fn accrue(&mut self, now: Timestamp, zone: Zone, revenue_of: impl Fn(i64) -> i64) {
        let (mut by_month, mut cost) = (std::collections::BTreeMap::new(), Decimal::ZERO);
        for (start, added) in &self.unbilled {
            cost += added;
            let (month_end, amount) = (
                zone.end_of_month(*start),
                self.net(self.terms.currency.round(cost).unwrap_or(0)),
            );
            if month_end <= now {
                by_month.insert(
                    last_second(month_end.min(self.time.end)),
                    revenue_of(amount.clamp(0, self.unbilled_amount())),
                );
            }
        }
        let earlier = [0].into_iter().chain(by_month.values().copied());
        self.accrued = by_month
            .iter()
            .zip(earlier)
            .map(|((at, sum), earlier)| (*at, sum - earlier))
            .filter(|(_, amount)| *amount != 0)
            .collect();
    }

    fn line(&self, charge: &UsageCharge, reader: Reader) -> Line {
        let component = charge
            .total
            .and_then(|total| self.component_of(&total.meter));
        let name =
            component.map(
                |component| match charge.total.and_then(|total| total.group.as_ref()) {
                    Some(group) => format!("{}, {group}", component.name),
                    None => component.name.clone(),
                },
            );
        let calculation = Calculation::Usage {
            plan: self.plan.clone(),
            name,
            period_id: self.id,
            slot: charge.slot.clone(),
            is_late: self.billed.is_some(),
            accrued: Vec::new(),
        };
        let pricing = charge.total.and_then(|total| self.pricing_of(total));
        let is_by_event = pricing
            .as_ref()
            .is_some_and(|pricing| matches!(pricing.model, Model::Percentage { .. }));
        let breakdown = Breakdown {
            rate: charge.amount,
            rating: pricing
                .filter(|_| !is_by_event)
                .zip(charge.total)
                .and_then(|(pricing, total)| pricing.rate(total.quantity)),
            events: charge
                .total
                .filter(|_| is_by_event)
                .map(|total| total.events),
            minimum: self
                .commitment
                .as_ref()
                .filter(|_| charge.total.is_none())
                .map(|commitment| commitment.until(self.time.end)),
            billed_before: Some(charge.billed).filter(|billed| *billed > 0),
            discount: self.terms.discount.clone(),
            ..Breakdown::default()
        };
        let amount = charge.amount - charge.billed;
        // A fraction, or a correction, shows only in the explanation.
        let whole = charge
            .total
            .filter(|total| self.billed.is_none() && total.quantity.is_integer())
            .and_then(|total| i64::try_from(total.quantity).ok());
        let quantity = whole.unwrap_or(1).max(1);
        Line {
            tax_inclusive: self.terms.tax_inclusive,
            quantity,
            unit_amount: money::share(amount, 1, quantity),
            discount: amount - (self.net(charge.amount) - self.net(charge.billed)),
            item_key: Some(component.map_or(MINIMUM, |component| &component.key).into()),
            breakdown: Some(breakdown),
            ..Line::calculated(calculation, amount, Some(self.time), reader)
        }
    }

    /// Takes note that its lines are billed, by an invoice unless they came to nothing.
    pub(crate) fn mark_billed(&mut self, invoice_id: Option<Uuid>) {
        let billed = self
            .charges()
            .into_iter()
            .map(|charge| (charge.slot, charge.amount.max(charge.billed)));
        self.billed = Some(billed.filter(|(_, amount)| *amount > 0).collect());
        self.invoices.extend(invoice_id.map(|id| (self.events, id)));
        self.unbilled.clear();
        self.accrued.clear();
    }
}
