//! Whether a request may change a subscription, and which change it then stands for.

use crate::account::{ChangeRequest, ChangeSubject, Context};
use crate::catalog::{CatalogEntry, Price};
use crate::gateway::Biller;
use crate::role::Actor;
use crate::subscription::{
    Discount, ItemKind, Subscription, SubscriptionStatus, TermsChange, When,
};
use crate::time::last_second;
use crate::{Error, Reason, Result, Timestamp};

const PREVIEW_LIFETIME: chrono::TimeDelta = chrono::TimeDelta::minutes(10);

impl Subscription {
    pub(super) fn require_changeable(
        &self,
        request: &ChangeRequest,
        context: &Context,
    ) -> Result<()> {
        match request.plan_id() {
            Some(id) => drop(context.catalog.current(id).ok_or(Error::NotFound("Plan"))?),
            None => self.require_own("key")?,
        }
        if request.when != When::Now {
            self.require_own("when")?;
        }
        if matches!(request.when, When::At(_)) {
            // It would hold today's price for years, and be made without waiting for its payment.
            request.actor.require_staff("set a change for a time")?;
        }
        if !request.prorate {
            request
                .actor
                .require_staff("change a subscription without proration")?;
        }
        let waits_for_a_period = self.biller() == Biller::Dunlin
            && matches!(
                self.status,
                SubscriptionStatus::Scheduled | SubscriptionStatus::Paused
            );
        if !self.status.gives_access() && !waits_for_a_period {
            return Err(Error::conflict(
                Reason::SubscriptionNotActive,
                format!("The subscription is {}, not active.", self.status),
            ));
        }
        Ok(())
    }

    /// The change that a request asks for, if its sender may make it.
    pub(super) fn resolve(
        &self,
        request: &ChangeRequest,
        context: &Context,
    ) -> Result<TermsChange> {
        let Some(asked) = request.item() else {
            let (entry, price) = self.destination(request, context)?;
            return Ok(TermsChange::Plan {
                plan_id: entry.plan.id,
                price_id: price.id,
            });
        };
        let is_fee = |price: &&Price| price.setup_fees().any(|fee| fee.key == asked.key);
        let is_billed_fee = match self.items.find(&asked.key) {
            Some(item) => item.kind() == ItemKind::Setup && item.quantity == 0,
            None => self.prices_on_offer(&context.catalog).iter().any(is_fee),
        };
        if is_billed_fee {
            return Err(Reason::SetupFeeBilled.conflict());
        }
        Ok(TermsChange::Item {
            request: asked.by(request.actor, &self.items)?,
            agreed_for: (self.plan_id(&context.catalog), self.interval()),
        })
    }

    /// The version and the price that a change of plan leads to.
    pub(crate) fn destination<'a>(
        &self,
        request: &ChangeRequest,
        context: &'a Context,
    ) -> Result<(CatalogEntry<'a>, &'a Price)> {
        let ChangeSubject::Plan(plan_id, cycle) = request.subject else {
            return Err(Error::NotFound("Plan"));
        };
        let cycle = cycle.or(self.billing_cycle());
        if self.plan_id(&context.catalog) == Some(plan_id) && cycle == self.billing_cycle() {
            return Err(Reason::PlanUnchanged.conflict());
        }
        if request.actor != Actor::Staff {
            if cycle != self.billing_cycle()
                && self
                    .discount
                    .as_ref()
                    .is_some_and(Discount::depends_on_cycle)
            {
                return Err(Error::conflict(
                    Reason::StaffOnly,
                    "The discount was given for this cycle, so only staff can change the cycle.",
                ));
            }
            if self.items.are_negotiated() {
                request
                    .actor
                    .require_staff("change a plan for which a price or a minimum was negotiated")?;
            }
        }
        let entry = (context.catalog.offer(plan_id, request.actor))
            .map_err(|problem| Error::invalid("plan_id", problem))?;
        Ok((
            entry,
            entry.version.prices.choose(cycle, Some(self.currency))?,
        ))
    }

    /// A preview's moment holds for a few minutes, and only while the subscription stays as it is.
    pub(super) fn proration_moment(
        &self,
        asked: Option<Timestamp>,
        context: &Context,
    ) -> Result<Timestamp> {
        let now = self.within_period(context.now);
        let earliest = self.within_period(self.updated_at.max(context.now - PREVIEW_LIFETIME));
        match asked {
            Some(moment) if !(earliest..=now).contains(&moment) => Err(Error::invalid(
                "proration_date",
                "Must be that of a preview from the last ten minutes, since which the subscription has not changed.",
            )),
            _ => Ok(asked.unwrap_or(now)),
        }
    }

    pub(crate) fn within_period(&self, moment: Timestamp) -> Timestamp {
        self.period().map_or(moment, |period| {
            moment.min(last_second(period.end)).max(period.start)
        })
    }
}
