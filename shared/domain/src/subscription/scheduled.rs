//! Changes of a subscription's plan or items, and those that wait for their time.

use super::SubscriptionStatus;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{ItemRequest, Subscription};
use crate::catalog::{BillingCycle, Catalog, Price};
use crate::time::Interval;
use crate::{Error, Reason, Result, Timestamp};

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum When {
    #[default]
    Now,
    PeriodEnd,
    At(Timestamp),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum TermsChange {
    Plan {
        plan_id: Uuid,
        price_id: Uuid,
    },
    Item {
        request: ItemRequest,
        /// A negotiated price holds only on the plan and the cycle that it was agreed for.
        agreed_for: (Option<Uuid>, Interval),
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ScheduledChange {
    pub id: Uuid,
    pub when: When,
    pub change: TermsChange,
    pub prorate: bool,
    /// Whether staff set it for a date or negotiated it. An owner cannot undo such a step of a contract.
    pub is_agreed: bool,
    pub created_at: Timestamp,
}

stored_list!(ScheduledChanges of ScheduledChange);

/// A scheduled change, with the terms that it leads to.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct UpcomingChange {
    pub scheduled: ScheduledChange,
    pub at: Timestamp,
    /// Its id and its name.
    pub plan: Option<(Uuid, String)>,
    pub billing_cycle: Option<BillingCycle>,
    /// What a period costs from then on, before any discount.
    pub amount: i64,
}

impl TermsChange {
    pub fn plan_id(&self) -> Option<Uuid> {
        match self {
            Self::Plan { plan_id, .. } => Some(*plan_id),
            Self::Item { .. } => None,
        }
    }

    pub fn item(&self) -> Option<&ItemRequest> {
        match self {
            Self::Plan { .. } => None,
            Self::Item { request, .. } => Some(request),
        }
    }
}

impl Subscription {
    pub(crate) fn plan_id(&self, catalog: &Catalog) -> Option<Uuid> {
        Some(catalog.entry(self.plan_version_id)?.plan.id)
    }

    /// Whether staff have negotiated its terms, or agreed a step for later.
    pub(crate) fn has_agreed_terms(&self) -> bool {
        self.items.are_negotiated() || self.scheduled_changes.iter().any(|each| each.is_agreed)
    }

    /// The plans that it is going to change to.
    pub fn scheduled_plan_ids(&self) -> impl Iterator<Item = Uuid> {
        self.scheduled_changes
            .iter()
            .filter_map(|each| each.change.plan_id())
    }

    /// Its own price, and then its plan's current one, which may sell newer add-ons.
    pub fn prices_on_offer<'a>(&self, catalog: &'a Catalog) -> Vec<&'a Price> {
        let own = self
            .items
            .main()
            .and_then(|main| Some(catalog.price(main.price_id?)?.1));
        let current =
            self.plan_id(catalog)
                .zip(self.billing_cycle())
                .and_then(|(plan_id, cycle)| {
                    catalog
                        .current(plan_id)?
                        .version
                        .prices
                        .choose(Some(cycle), Some(self.currency))
                        .ok()
                });
        own.into_iter().chain(current).collect()
    }

    /// Changes its terms, and bills nothing. A change that is refused leaves them as they were.
    pub(crate) fn apply(&mut self, change: &TermsChange, catalog: &Catalog) -> Result<()> {
        let own = (self.plan_id(catalog), self.interval());
        match change {
            TermsChange::Item {
                request,
                agreed_for,
            } => {
                if request.price.is_some() | request.minimum.is_some() && *agreed_for != own {
                    return Err(Error::invalid(
                        "price",
                        "It was agreed for another plan or cycle.",
                    ));
                }
                self.items = self.items.clone().with(
                    request,
                    &self.prices_on_offer(catalog),
                    self.currency,
                )?;
            }
            TermsChange::Plan { plan_id, price_id } => {
                let (entry, price) = catalog.price(*price_id).ok_or(Error::NotFound("Price"))?;
                if own == (Some(*plan_id), price.billing_cycle.interval()) {
                    return Err(Reason::PlanUnchanged.conflict());
                }
                let items = self.items.moved_to(price);
                let has_had_its_fees =
                    !self.status.never_started() && self.status != SubscriptionStatus::Trialing;
                self.items = if own.0 == Some(*plan_id) && has_had_its_fees {
                    items
                } else {
                    items.with_setup_fees(price)
                }
                .within_limit()?;
                self.set_version(Some(entry.version.id));
                self.set_interval(price.billing_cycle.interval());
                if self
                    .coupon()
                    .is_some_and(|coupon| !coupon.covers(Some(*plan_id)))
                {
                    (self.discount, self.period_discount) = (None, None);
                }
            }
        }
        Ok(())
    }

    /// The moment that a day stands for: when a period begins on it, or else when the day does.
    pub fn moment_on(&self, day: chrono::NaiveDate) -> Timestamp {
        let start = self.timezone.start_of(day);
        let renewal = self.cycles().at(crate::time::last_second(start)).end;
        if self.timezone.date_at(renewal) == day {
            renewal
        } else {
            start
        }
    }

    /// `None` for now, and for the end of a period while it is in none.
    pub(crate) fn moment_of(&self, when: When) -> Option<Timestamp> {
        match when {
            When::Now => None,
            When::PeriodEnd => self.period_end.filter(|_| self.status.gives_access()),
            When::At(moment) => Some(moment),
        }
    }

    /// The earliest, and among equals the first that was asked for.
    pub(crate) fn next_change(&self) -> Option<(Timestamp, &ScheduledChange)> {
        let timed = self
            .scheduled_changes
            .iter()
            .filter_map(|each| Some((self.moment_of(each.when)?, each)));
        timed.min_by_key(|(moment, _)| *moment)
    }

    pub(crate) fn take_change_due(
        &mut self,
        by: Timestamp,
    ) -> Option<(Timestamp, ScheduledChange)> {
        let (moment, due) = self.next_change().filter(|(moment, _)| *moment <= by)?;
        let due = due.clone();
        self.scheduled_changes.0.retain(|each| each.id != due.id);
        Some((moment, due))
    }

    /// Makes the changes that are due, and bills nothing. One that no longer fits is dropped.
    pub(crate) fn apply_changes_due(
        &mut self,
        by: Timestamp,
        catalog: &Catalog,
    ) -> Vec<UpcomingChange> {
        let mut made = Vec::new();
        while let Some((at, scheduled)) = self.take_change_due(by) {
            if self.apply(&scheduled.change, catalog).is_ok() {
                let plan = catalog
                    .entry(self.plan_version_id)
                    .map(|entry| (entry.plan.id, entry.plan.name.clone()));
                made.push(UpcomingChange {
                    scheduled,
                    at,
                    plan,
                    billing_cycle: self.billing_cycle(),
                    amount: self.items.amount(),
                });
            }
        }
        made
    }

    /// In the order in which they take effect.
    pub fn upcoming_changes(&self, catalog: &Catalog) -> Vec<UpcomingChange> {
        if self.scheduled_changes.is_empty() {
            Vec::new()
        } else {
            self.clone().apply_changes_due(Timestamp::MAX_UTC, catalog)
        }
    }

    /// Such as more of an add-on that the plan by then does not sell.
    pub(crate) fn drop_changes_that_no_longer_fit(&mut self, catalog: &Catalog) {
        let upcoming = self.upcoming_changes(catalog);
        self.scheduled_changes.0.retain(|each| {
            upcoming
                .iter()
                .any(|fitting| fitting.scheduled.id == each.id)
        });
    }

    /// A change of the plan, or of an item, replaces its like for the same moment. One that is made now
    /// replaces its like for the period's end. The other steps of a contract stay.
    pub(crate) fn drop_changes_replaced_by(
        &mut self,
        item: Option<&ItemRequest>,
        moment: Option<Timestamp>,
    ) {
        let is_replaced = |old: &ScheduledChange| {
            let is_alike = match (item, old.change.item()) {
                (Some(new), Some(old)) => new.covers(old),
                // It would end the terms that are being agreed.
                (Some(new), None) => new.is_negotiated() && moment.is_none(),
                (None, old) => old.is_none(),
            };
            is_alike
                && moment.map_or(old.when == When::PeriodEnd, |moment| {
                    self.moment_of(old.when) == Some(moment)
                })
        };
        self.scheduled_changes = ScheduledChanges(
            self.scheduled_changes
                .iter()
                .filter(|old| !is_replaced(old))
                .cloned()
                .collect(),
        );
    }
}
