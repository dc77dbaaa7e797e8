//! The warnings that a tenant's usage calls for. Each is given once.

use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::Usage;
use crate::Timestamp;
use crate::money::Decimal;

const THRESHOLDS: [i64; 2] = [80, 100];
pub(super) const EXPIRY_LEAD: TimeDelta = TimeDelta::days(7);
/// Credit is low below this part of what its valid grants gave.
const LOW_CREDIT_DIVISOR: i64 = 5;

named_enum! {
    pub enum Bound { Allowance, Limit, Cap }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Warning {
    Threshold {
        month_start: Timestamp,
        bound: Bound,
        meter: Option<String>,
        of: Decimal,
        percent: i64,
    },
    LowCredit,
    ExpiringCredit {
        grant_id: Uuid,
    },
}

impl Usage {
    /// Those that hold now.
    pub(super) fn warnings_due(&self, now: Timestamp) -> Vec<Warning> {
        let Some(period) = self.current() else {
            return Vec::new();
        };
        let mut bounds = Vec::from_iter(
            self.spending
                .cap
                .map(|cap| (Bound::Cap, None, period.spent(), cap)),
        );
        for usage in period.meters() {
            // An allowance that reaches the limit is never passed.
            if usage.limit.is_none_or(|limit| limit > usage.included) {
                bounds.push((
                    Bound::Allowance,
                    Some(usage.meter.clone()),
                    usage.quantity,
                    usage.included,
                ));
            }
            bounds.extend(
                usage
                    .limit
                    .map(|limit| (Bound::Limit, Some(usage.meter), usage.quantity, limit)),
            );
        }
        let mut warnings = Vec::new();
        for (bound, meter, used, of) in bounds.into_iter().filter(|(.., of)| !of.is_zero()) {
            let reached = THRESHOLDS
                .into_iter()
                .filter(|percent| used >= of * Decimal::new(*percent, 2));
            warnings.extend(reached.map(|percent| Warning::Threshold {
                month_start: period.month.start,
                bound,
                meter: meter.clone(),
                of: of.normalize(),
                percent,
            }));
        }
        if self.grants.is_empty() {
            return warnings;
        }
        let valid = Vec::from_iter(
            self.left_of_grants()
                .filter(|(grant, _)| grant.currency == self.currency && !grant.has_expired(now)),
        );
        let granted: i64 = valid.iter().map(|(grant, _)| grant.granted).sum();
        let low = self
            .spending
            .top_up
            .and_then(|top_up| self.currency.round(top_up.below))
            .unwrap_or(granted / LOW_CREDIT_DIVISOR);
        warnings.extend((granted > 0 && self.available(now) < low).then_some(Warning::LowCredit));
        let expiring = valid.iter().filter(|(grant, left)| {
            *left > 0 && !grant.is_monthly && grant.has_expired(now + EXPIRY_LEAD)
        });
        warnings.extend(expiring.map(|(grant, _)| Warning::ExpiringCredit { grant_id: grant.id }));
        warnings
    }

    /// A threshold is remembered for its month, even if a void takes the usage back below it.
    pub(crate) fn warn(&mut self, now: Timestamp) {
        let (due, start) = (
            self.warnings_due(now),
            self.current().map(|period| period.month.start),
        );
        let is_short = self.available(now) <= 0;
        self.warnings.retain(|given| match given {
            Warning::Threshold { month_start, .. } => Some(*month_start) == start,
            Warning::LowCredit => is_short || due.contains(given),
            Warning::ExpiringCredit { grant_id } => {
                self.grants.iter().any(|grant| grant.id == *grant_id)
            }
        });
        let new = Vec::from_iter(
            due.into_iter()
                .filter(|warning| !self.warnings.contains(warning)),
        );
        self.warnings.extend(new);
    }
}
