//! A tenant's usage as it stands. Events change it under a lock of its own, since they are too frequent for the tenant's.
//! So it carries all that deciding on an event takes, and each change of the account brings that up to date.

mod charges;
mod credit;
mod period;
mod simulation;
mod spending;
mod total;
mod warnings;

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Timestamp;
use crate::money::{Currency, Decimal};

pub use crate::catalog::meter::{
    Aggregation, Event, FURTHEST_AHEAD, Meter, OLDEST_EVENT, Properties, RETENTION, Refusal,
    Rejection, check_text, read_properties,
};
pub use charges::{Commitment, UsageCharge};
pub use credit::UsableGrant;
pub use period::{Carried, UsagePeriod, UsageTerms};
pub use spending::{MeterUsage, Reservation, Spending, TopUp, TopUps};
pub use total::{Level, Seen, SeenValue, Total};
pub use warnings::{Bound, Warning};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Usage {
    pub currency: Currency,
    /// The open one and those that are not settled, oldest first. Others join them when a late event needs them.
    pub periods: Vec<UsagePeriod>,
    /// Where the latest period that has closed ends.
    pub closed_until: Option<Timestamp>,
    /// What that period leaves to the next.
    pub carried: Option<Carried>,
    /// In the order in which usage draws on them.
    pub grants: Vec<UsableGrant>,
    /// The credit that pays for anything.
    pub other_credit: i64,
    /// The monthly credit that was last granted, and its month.
    pub monthly_credit: Option<(i64, crate::time::Period)>,
    pub spending: Spending,
    /// Then the owner cannot turn `prepaid_only` off.
    pub is_prepaid_by_staff: bool,
    pub top_ups: TopUps,
    pub reservations: Vec<Reservation>,
    /// Those that have been given, and still stand.
    pub warnings: Vec<Warning>,
    /// When the periods that have ended are invoiced.
    pub invoice_at: Option<Timestamp>,
    /// The subscription whose renewal waits for that invoice.
    pub held_renewal: Option<Uuid>,
    /// When the renewals sweep next has to look at it.
    pub due_at: Option<Timestamp>,
    /// The company's, in whose months revenue is counted.
    pub zone: Option<crate::time::Zone>,
    /// What tax adds to the price of usage.
    #[serde(default)]
    pub added_tax_percent: Decimal,
}

/// Where an event was counted.
pub struct Place {
    pub period_id: Uuid,
    pub position: i64,
    pub needs_recount: bool,
}

impl Usage {
    pub fn new(currency: Currency) -> Self {
        Self {
            currency,
            periods: Vec::new(),
            closed_until: None,
            carried: None,
            grants: Vec::new(),
            other_credit: 0,
            monthly_credit: None,
            spending: Spending::default(),
            is_prepaid_by_staff: false,
            top_ups: TopUps::default(),
            reservations: Vec::new(),
            warnings: Vec::new(),
            invoice_at: None,
            held_renewal: None,
            due_at: None,
            zone: None,
            added_tax_percent: Decimal::ZERO,
        }
    }

    pub fn current(&self) -> Option<&UsagePeriod> {
        self.periods.last().filter(|period| !period.is_closed)
    }

    /// Whether its period is over, and the next has yet to be opened.
    pub fn is_behind(&self, now: Timestamp) -> bool {
        self.current().is_some_and(|period| period.time.end <= now)
    }

    /// Adds periods that were settled, unless it has them.
    pub fn recall(&mut self, periods: impl IntoIterator<Item = UsagePeriod>) {
        let missing = Vec::from_iter(
            periods
                .into_iter()
                .filter(|period| self.periods.iter().all(|known| known.id != period.id)),
        );
        self.periods.extend(missing);
        self.periods
            .sort_by_key(|period| (period.time.start, period.time.end, !period.is_closed));
    }

    /// `None` if no period holds its time. It then waits for one that does.
    pub fn count(
        &mut self,
        event: &Event,
        meters: &[Meter],
        seen: &mut Seen,
    ) -> Result<Option<Place>, Rejection> {
        let Some(place) = self
            .periods
            .iter()
            .rposition(|period| period.holds(event.at))
        else {
            return Ok(None);
        };
        let counted = self.periods[place].count(event, meters, seen)?;
        self.add_cost(place, event.at, counted.cost);
        self.pass_on(place, meters);
        let period = &mut self.periods[place];
        period.events += 1;
        Ok(Some(Place {
            period_id: period.id,
            position: period.events,
            needs_recount: counted.needs_recount,
        }))
    }

    /// After a late event or a void in a period that has closed, the rest of its month has less or more of the allowance left.
    pub fn pass_on(&mut self, place: usize, meters: &[Meter]) {
        for place in place..self.periods.len() {
            if !self.periods[place].is_closed {
                return;
            }
            let carried = self.periods[place].carried(meters);
            if let Some(next) = self.periods.get_mut(place + 1) {
                let (start, cost) = (next.time.start, next.take_over(&carried));
                self.add_cost(place + 1, start, cost);
            } else if let Some(waiting) = &mut self.carried {
                waiting.earlier = carried.earlier;
            }
        }
    }

    /// Takes note that a period has come to cost more or less, for something that happened at a moment.
    pub fn add_cost(&mut self, place: usize, at: Timestamp, cost: Decimal) {
        if cost.is_zero() {
            return;
        }
        let start = self.stretch_of(at, self.periods[place].time.start);
        let period = &mut self.periods[place];
        match period
            .unbilled
            .binary_search_by_key(&start, |(start, _)| *start)
        {
            Ok(found) => period.unbilled[found].1 += cost,
            Err(gap) => period.unbilled.insert(gap, (start, cost)),
        }
        if period.commitment.is_some() {
            let (id, amount) = (period.id, period.gross_amount());
            let later = self
                .periods
                .iter_mut()
                .filter_map(|period| period.commitment.as_mut())
                .flat_map(|commitment| &mut commitment.earlier);
            later
                .filter(|(earlier_id, _)| *earlier_id == id)
                .for_each(|entry| entry.1 = amount);
        }
    }

    /// Whether something is left to bill or credit after its last period.
    pub(crate) fn has_no_next_invoice(&self) -> bool {
        self.current().is_none() && self.periods.iter().any(|period| !period.is_settled())
    }

    /// Makes it due if its events call for a warning, a top-up or an invoice. Says whether that is news.
    pub fn wake(&mut self, now: Timestamp) -> bool {
        let is_stranded = || self.invoice_at.is_none() && self.has_no_next_invoice();
        let is_news = self.due_at.is_none_or(|due_at| due_at > now)
            && (is_stranded()
                || self.top_up_due(now).is_some()
                || self
                    .warnings_due(now)
                    .iter()
                    .any(|warning| !self.warnings.contains(warning)));
        if is_news {
            self.due_at = Some(now);
        }
        is_news
    }

    /// The next moment at which a period ends or is invoiced.
    pub(crate) fn next_turn(&self) -> Option<Timestamp> {
        self.current()
            .map(|period| period.time.end)
            .into_iter()
            .chain(self.invoice_at)
            .min()
    }

    pub(crate) fn set_due_at(&mut self, now: Timestamp) {
        let expiries = self.grants.iter().filter_map(|grant| {
            Some([
                Some(grant.expires_at?),
                grant
                    .expires_at
                    .filter(|_| !grant.is_monthly)
                    .map(|end| end - warnings::EXPIRY_LEAD),
            ])
        });
        // What a month has earned is posted as it ends.
        let month_end = self
            .zone
            .filter(|_| self.current().is_some())
            .map(|zone| zone.end_of_month(now));
        let later = expiries
            .flatten()
            .chain([self.top_ups.paused_until, month_end])
            .flatten()
            .filter(|moment| *moment > now);
        self.due_at = later.chain(self.next_turn()).min();
    }
}

impl UsagePeriod {
    /// The commitment that the next period goes on with, if it is in the same billing period.
    pub(crate) fn pass_commitment_on(
        &mut self,
        billing_period_start: Timestamp,
    ) -> Option<Commitment> {
        let entry = (self.id, self.gross_amount());
        let own = self
            .commitment
            .as_mut()
            .filter(|own| own.billing_period_start == billing_period_start)?;
        own.is_due = false;
        let mut next = own.clone();
        next.earlier.push(entry);
        Some(next)
    }
}
