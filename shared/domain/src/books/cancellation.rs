//! Ending a subscription, now or with its period, and taking that back.

use uuid::Uuid;

use super::{Books, Context};
use crate::subscription::{Subscription, SubscriptionStatus};
use crate::{Error, Result, Timestamp};

const PLAN_RETIRED: &str = "The plan was deactivated.";

impl Books {
    pub fn cancel_at_period_end(
        &mut self,
        id: Uuid,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        let subscription = self.running_subscription(id, context)?;
        if subscription.cancel_at.is_some() {
            return Err(Error::conflict(
                "The subscription is already canceled, and ends with its period.",
            ));
        }
        subscription.set_ending(subscription.period_end, reason, context.now);
        Ok(())
    }

    /// Nothing is credited for the rest of the period, and any time that was granted is gone.
    pub fn cancel_now(&mut self, id: Uuid, reason: String, context: &Context) -> Result<()> {
        self.running_subscription(id, context)?;
        self.tenant.access_until = None;
        self.end_now(id, reason, context)
    }

    pub fn resume(&mut self, id: Uuid, context: &Context) -> Result<()> {
        let subscription = self.running_subscription(id, context)?;
        if subscription.cancel_at.is_none() {
            return Err(Error::conflict("The subscription is not set to end."));
        }
        let edition = context.catalog.edition(subscription.plan_version_id);
        if edition.is_some_and(|edition| edition.plan.is_retired_at(context.now)) {
            return Err(Error::conflict(
                "The subscription's plan is deactivated. Change to another.",
            ));
        }
        subscription.clear_ending();
        Ok(())
    }

    pub(super) fn end_now(&mut self, id: Uuid, reason: String, context: &Context) -> Result<()> {
        self.subscription_mut(id)?
            .set_ending(None, reason, context.now);
        self.end(id, SubscriptionStatus::Canceled, context.now, context)
    }

    pub(super) fn end(
        &mut self,
        id: Uuid,
        status: SubscriptionStatus,
        at: Timestamp,
        context: &Context,
    ) -> Result<()> {
        let subscription = self.subscription_mut(id)?;
        (subscription.status, subscription.ended_at) = (status, Some(at));
        subscription.next_version_id = None;
        self.invoice_pending(Some(id), context);
        Ok(())
    }
}

impl Subscription {
    fn set_ending(&mut self, at: Option<Timestamp>, reason: String, now: Timestamp) {
        (self.cancel_at, self.canceled_at, self.cancel_reason) = (at, Some(now), Some(reason));
    }

    pub(super) fn clear_ending(&mut self) {
        (self.cancel_at, self.canceled_at, self.cancel_reason) = (None, None, None);
    }

    pub(super) fn end_with_its_plan(&mut self, now: Timestamp) {
        self.set_ending(self.period_end, PLAN_RETIRED.into(), now);
    }

    pub(super) fn ends_with_its_plan(&self) -> bool {
        self.cancel_reason.as_deref() == Some(PLAN_RETIRED)
    }
}
