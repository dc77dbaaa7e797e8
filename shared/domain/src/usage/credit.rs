//! What usage that is not billed yet draws on the tenant's grants.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::Usage;
use crate::Timestamp;
use crate::money::{self, Currency, Decimal};

/// A grant as usage sees it. One that has expired still serves the late events of its time.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct UsableGrant {
    pub id: Uuid,
    pub currency: Currency,
    pub granted: i64,
    /// What no invoice has spent.
    pub unspent: i64,
    pub starts_at: Timestamp,
    pub expires_at: Option<Timestamp>,
    pub is_monthly: bool,
    /// Such a grant also pays the tax on what it pays for.
    #[serde(default)]
    pub is_prepaid: bool,
}

impl UsableGrant {
    pub fn has_expired(&self, moment: Timestamp) -> bool {
        self.expires_at.is_some_and(|end| end <= moment)
    }
}

pub struct Draws {
    /// The period, the grant and the amount.
    pub drawn: Vec<(Uuid, Uuid, i64)>,
    /// Of each of the usage's grants.
    pub left: Vec<i64>,
    /// What no grant pays.
    pub uncovered: i64,
}

impl Usage {
    /// Where the stretch begins that is in the same month as a moment, and in which the same grants are valid.
    pub fn stretch_of(&self, moment: Timestamp, period_start: Timestamp) -> Timestamp {
        let turns = self
            .grants
            .iter()
            .flat_map(|grant| [Some(grant.starts_at), grant.expires_at])
            .flatten();
        turns
            .chain(self.zone.map(|zone| zone.start_of_month(moment)))
            .filter(|turn| *turn <= moment)
            .fold(period_start, Timestamp::max)
    }

    pub fn draws(&self) -> Draws {
        let mut draws = Draws {
            drawn: Vec::new(),
            left: self.grants.iter().map(|grant| grant.unspent).collect(),
            uncovered: 0,
        };
        for period in &self.periods {
            let weight = |cost: Decimal| {
                i64::try_from(cost.max(Decimal::ZERO) * Decimal::from(1_000_000))
                    .unwrap_or(i64::MAX)
            };
            let (mut starts, mut weights): (Vec<Timestamp>, Vec<i64>) = period
                .unbilled
                .iter()
                .map(|(start, cost)| (*start, weight(*cost)))
                .unzip();
            // Voids may have left no stretch with a cost.
            if weights.iter().all(|weight| *weight == 0) {
                (starts, weights) = (vec![period.time.start], vec![1]);
            }
            for (start, mut due) in starts
                .into_iter()
                .zip(money::split(period.unbilled_amount(), &weights))
            {
                for (grant, left) in self.grants.iter().zip(&mut draws.left) {
                    let is_valid = grant.currency == period.terms.currency
                        && grant.starts_at <= start
                        && !grant.has_expired(start);
                    if let amount @ 1.. = due.min(*left)
                        && is_valid
                    {
                        (due, *left) = (due - amount, *left - amount);
                        draws.drawn.push((period.id, grant.id, amount));
                    }
                }
                draws.uncovered += due;
            }
        }
        draws
    }

    /// What is left of each grant once the usage so far is billed.
    pub fn left_of_grants(&self) -> impl Iterator<Item = (&UsableGrant, i64)> {
        self.grants.iter().zip(self.draws().left)
    }

    /// The credit that is valid now, less the usage that is not billed yet and its tax. It is in [`Usage::currency`].
    pub fn available(&self, now: Timestamp) -> i64 {
        let draws = self.draws();
        let prepaid = self
            .grants
            .iter()
            .zip(&draws.left)
            .filter(|(grant, _)| grant.is_prepaid)
            .map(|(grant, left)| grant.unspent - left);
        let tax = crate::tax::rounded(
            Decimal::from(prepaid.sum::<i64>() + draws.uncovered) * self.added_tax_percent
                / Decimal::ONE_HUNDRED,
        );
        let valid = self
            .grants
            .iter()
            .zip(draws.left)
            .filter(|(grant, _)| grant.currency == self.currency && !grant.has_expired(now));
        valid.map(|(_, left)| left).sum::<i64>() + self.other_credit - draws.uncovered - tax
    }
}
