//! Ending a subscription, now or with its period, and taking that back.

use uuid::Uuid;

use super::{Books, Context};
use crate::operation::Command;
use crate::subscription::{Subscription, SubscriptionStatus};
use crate::{Error, Result, Timestamp};

pub(super) const PLAN_RETIRED: &str = "The plan was deactivated.";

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
                "The subscription is already canceled, and is set to end.",
            ));
        }
        if subscription.gateway.is_mirrored() {
            // One that was never paid has no time to use up.
            let at_period_end = !subscription.status.never_started();
            return self.ask_about(&subscription, context, |subscription| Command::Cancel {
                subscription,
                reason,
                at_period_end,
            });
        }
        self.subscription_mut(id)?
            .set_ending(subscription.period_end, reason, context.now);
        Ok(())
    }

    /// Nothing is credited for the rest of the period, and any time that was granted is gone.
    pub fn cancel_now(&mut self, id: Uuid, reason: String, context: &Context) -> Result<()> {
        let subscription = self.running_subscription(id, context)?;
        self.tenant.access_until = None;
        self.end_now(&subscription, reason, context)
    }

    pub(super) fn cancel_all(&mut self, reason: &str, context: &Context) -> Result<()> {
        for index in 0..self.subscriptions.len() {
            let subscription = self.intended(self.subscriptions[index].id, context)?;
            if subscription.ended_at.is_none() {
                self.end_now(&subscription, reason.to_owned(), context)?;
            }
        }
        Ok(())
    }

    pub fn resume(&mut self, id: Uuid, context: &Context) -> Result<()> {
        let subscription = self.running_subscription(id, context)?;
        if subscription.cancel_at.is_none() {
            return Err(Error::conflict("The subscription is not set to end."));
        }
        if subscription.has_retired_plan(context.now, context) {
            return Err(Error::conflict(
                "The subscription's plan is deactivated. Change to another.",
            ));
        }
        if subscription.gateway.is_mirrored() {
            return self.ask_about(&subscription, context, |subscription| Command::Resume {
                subscription,
            });
        }
        self.subscription_mut(id)?.clear_ending();
        Ok(())
    }

    pub(super) fn end_now(
        &mut self,
        subscription: &Subscription,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        if subscription.gateway.is_mirrored() {
            return self.ask_about(subscription, context, |subscription| Command::Cancel {
                subscription,
                reason,
                at_period_end: false,
            });
        }
        self.subscription_mut(subscription.id)?
            .set_ending(None, reason, context.now);
        self.end(
            subscription.id,
            SubscriptionStatus::Canceled,
            context.now,
            context,
        )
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
    pub(super) fn set_ending(&mut self, at: Option<Timestamp>, reason: String, now: Timestamp) {
        (self.cancel_at, self.canceled_at, self.cancel_reason) = (at, Some(now), Some(reason));
    }

    pub(super) fn clear_ending(&mut self) {
        (self.cancel_at, self.canceled_at, self.cancel_reason) = (None, None, None);
    }

    pub(super) fn has_retired_plan(&self, moment: Timestamp, context: &Context) -> bool {
        let edition = context.catalog.edition(self.plan_version_id);
        edition.is_some_and(|edition| edition.plan.is_retired_at(moment))
    }

    pub(super) fn ends_with_its_plan(&self) -> bool {
        self.cancel_reason.as_deref() == Some(PLAN_RETIRED)
    }
}
