//! Ending a subscription, now or with its period, and taking that back.

use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::gateway::Biller;
use crate::mirror::Command;
use crate::subscription::{Subscription, SubscriptionStatus};
use crate::{Error, Reason, Result, Timestamp};

pub(crate) const PLAN_RETIRED: &str = "The plan was deactivated.";

pub(crate) struct Cancellation {
    pub reason: String,
    pub at_period_end: bool,
    pub grace_until: Option<Timestamp>,
    /// Whether its plan was deactivated.
    pub with_plan: bool,
}

impl TenantAccount {
    pub fn cancel_at_period_end(
        &mut self,
        id: Uuid,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        let subscription = self.running_subscription(id, context)?;
        if subscription.cancel_at.is_some() {
            return Err(Error::conflict(
                Reason::SubscriptionAlreadyCanceled,
                "The subscription is already canceled, and is set to end.",
            ));
        }
        self.withdraw_replacement_of(id, &reason, context)?;
        // One that was never paid, or is paused, has no time to use up.
        let is_paused = subscription.status == SubscriptionStatus::Paused
            && subscription.biller() == Biller::Dunlin;
        let at_period_end = !subscription.status.never_started() && !is_paused;
        self.stop(
            &subscription,
            Cancellation {
                reason,
                at_period_end,
                grace_until: None,
                with_plan: false,
            },
            context,
        )
    }

    pub(crate) fn cancel_with_plan(
        &mut self,
        subscription: &Subscription,
        context: &Context,
    ) -> Result<()> {
        self.withdraw_replacement_of(subscription.id, PLAN_RETIRED, context)?;
        let cancellation = Cancellation {
            reason: PLAN_RETIRED.into(),
            at_period_end: true,
            grace_until: None,
            with_plan: true,
        };
        self.stop(subscription, cancellation, context)
    }

    /// Nothing is credited for the rest of the period, and any time that was granted is gone.
    pub fn cancel_now(&mut self, id: Uuid, reason: String, context: &Context) -> Result<()> {
        let subscription = self.running_subscription(id, context)?;
        self.withdraw_replacement_of(id, &reason, context)?;
        self.tenant.access_until.take_if(|_| {
            !subscription.status.never_started() || self.tenant.subscription_id == Some(id)
        });
        self.subscription_mut(id)?.grace_until = subscription.grace_until.map(|_| context.now);
        self.end_now(&subscription, reason, context)
    }

    pub(crate) fn cancel_all(&mut self, reason: &str, context: &Context) -> Result<()> {
        for index in 0..self.subscriptions.len() {
            let subscription =
                self.with_pending_operations(self.subscriptions[index].id, context)?;
            if subscription.ended_at.is_none() {
                self.end_now(&subscription, reason.to_owned(), context)?;
            }
        }
        Ok(())
    }

    /// Takes a cancellation back, and ends a pause.
    pub fn resume(&mut self, id: Uuid, context: &Context) -> Result<()> {
        let subscription = self.running_subscription(id, context)?;
        if subscription.cancel_at.is_none() && subscription.pause.is_none() {
            return Err(Reason::SubscriptionNotCanceled.conflict());
        }
        if subscription.has_retired_plan(context.now, context)
            && !subscription.leaves_plan_with_period()
        {
            return Err(Error::conflict(
                Reason::PlanDeactivated,
                "The subscription's plan is deactivated. Change to another.",
            ));
        }
        if self.is_being_replaced(id) {
            return Err(Reason::SubscriptionReplaced.conflict());
        }
        if subscription.biller() == Biller::Gateway {
            return self.queue_resume(&subscription, context);
        }
        self.subscription_mut(id)?.clear_ending();
        self.end_pause(id, context)
    }

    pub(crate) fn queue_resume(
        &mut self,
        subscription: &Subscription,
        context: &Context,
    ) -> Result<()> {
        let next_due_on = subscription
            .cancel_at
            .map(|moment| self.tenant.timezone.date_at(moment));
        self.queue_for_subscription(subscription, context, |subscription| Command::Resume {
            subscription,
            next_due_on,
        })
    }

    pub(crate) fn end_now(
        &mut self,
        subscription: &Subscription,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        self.stop(
            subscription,
            Cancellation {
                reason,
                at_period_end: false,
                grace_until: None,
                with_plan: false,
            },
            context,
        )
    }

    /// Unless it is ending already, or its gateway cannot be called.
    pub(crate) fn end_if_possible(
        &mut self,
        id: Uuid,
        reason: &str,
        context: &Context,
    ) -> Result<()> {
        let subscription = self.with_pending_operations(id, context)?;
        if subscription.ended_at.is_some() || !context.can_command(subscription.gateway) {
            return Ok(());
        }
        self.end_now(&subscription, reason.to_owned(), context)
    }

    pub(crate) fn stop(
        &mut self,
        subscription: &Subscription,
        cancellation: Cancellation,
        context: &Context,
    ) -> Result<()> {
        let Cancellation {
            reason,
            at_period_end,
            grace_until,
            with_plan,
        } = cancellation;
        let (id, forgives) = (subscription.id, subscription.status.never_started());
        if subscription.biller() == Biller::Gateway {
            return self.queue_for_subscription(subscription, context, |subscription| {
                Command::Cancel {
                    subscription,
                    reason,
                    at_period_end,
                    forgives,
                    with_plan,
                    grace_until,
                }
            });
        }
        self.begin_grace(id, grace_until)?;
        self.subscription_mut(id)?.set_ending(
            subscription.period_end.filter(|_| at_period_end),
            reason,
            context.now,
        );
        match (at_period_end, forgives) {
            (true, _) => Ok(()),
            (false, true) => self.end(
                id,
                SubscriptionStatus::IncompleteExpired,
                context.now,
                context,
            ),
            (false, false) => self.end(id, SubscriptionStatus::Canceled, context.now, context),
        }
    }

    pub(crate) fn end(
        &mut self,
        id: Uuid,
        status: SubscriptionStatus,
        at: Timestamp,
        context: &Context,
    ) -> Result<()> {
        self.issue_held_renewal(context)?;
        let subscription = self.subscription_mut(id)?;
        (subscription.status, subscription.ended_at) = (status, Some(at));
        (subscription.next_version_id, subscription.next_price_id) = (None, None);
        (subscription.pause, subscription.scheduled_changes) = Default::default();
        // A trial that never began is not the tenant's one trial.
        subscription
            .trial_ends_at
            .take_if(|_| status.never_started());
        // Nor has it used its coupon.
        let coupon_id = subscription
            .coupon()
            .filter(|_| status.never_started())
            .map(|coupon| coupon.id);
        self.coupon_ids
            .retain(|redeemed| Some(*redeemed) != coupon_id);
        let unused = self
            .invoices_of(id)
            .filter(|invoice| status.never_started() && invoice.status.is_owed());
        for invoice in Vec::from_iter(unused.cloned()) {
            self.void_own_invoice(&invoice, "Its subscription never started.".into(), context)?;
        }
        self.invoice_pending(Some(id), context)
    }
}

impl Subscription {
    pub(crate) fn set_ending(&mut self, at: Option<Timestamp>, reason: String, now: Timestamp) {
        (self.cancel_at, self.canceled_at, self.cancel_reason) = (at, Some(now), Some(reason));
        self.ends_with_plan = false;
    }

    pub(crate) fn clear_ending(&mut self) {
        (self.cancel_at, self.canceled_at, self.cancel_reason) = (None, None, None);
        self.ends_with_plan = false;
    }

    pub(crate) fn has_retired_plan(&self, moment: Timestamp, context: &Context) -> bool {
        let entry = context.catalog.entry(self.plan_version_id);
        entry.is_some_and(|entry| entry.plan.is_retired_at(moment))
    }
}
