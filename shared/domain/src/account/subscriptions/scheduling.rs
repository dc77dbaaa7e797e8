//! Changes that wait for the period's end, or for a time.

use uuid::Uuid;

use crate::account::{ChangeRequest, Context, TenantAccount};
use crate::role::Actor;
use crate::subscription::{ScheduledChange, Subscription, UpcomingChange, When};
use crate::{Error, Reason, Result, Timestamp, time};

const MAX_SCHEDULED: usize = 50;

impl TenantAccount {
    /// The request is held against the subscription as it will be by then.
    pub(super) fn schedule_change(
        &mut self,
        id: Uuid,
        request: &ChangeRequest,
        moment: Timestamp,
        context: &Context,
    ) -> Result<UpcomingChange> {
        let (subscription, catalog) = (self.subscription_mut(id)?, &context.catalog);
        let (when, moment) = match request.when {
            When::At(_) => time::planned(moment, context.now)
                .map(|moment| (When::At(moment), moment))
                .map_err(|problem| Error::invalid("when", problem))?,
            other => (other, moment),
        };
        if subscription.ends_with_plan
            && request.plan_id().is_some()
            && Some(moment) <= subscription.cancel_at
        {
            subscription.clear_ending();
        }
        if subscription
            .cancel_at
            .or(subscription.period_end.filter(|_| subscription.expires()))
            .is_some_and(|end| end <= moment)
        {
            return Err(Error::conflict(
                Reason::SubscriptionAlreadyCanceled,
                "The subscription ends before the change would be made.",
            ));
        }
        subscription.drop_changes_replaced_by(request.item(), Some(moment));
        if subscription.scheduled_changes.len() >= MAX_SCHEDULED {
            return Err(Error::invalid(
                "when",
                format!("The subscription already has {MAX_SCHEDULED} scheduled changes."),
            ));
        }
        let mut by_then = subscription.clone();
        by_then.apply_changes_due(moment, catalog);
        let change = by_then.resolve(request, context)?;
        by_then.apply(&change, catalog)?;
        let is_negotiated = request.item().is_some_and(|item| item.is_negotiated());
        let is_agreed = request.actor == Actor::Staff && (is_negotiated || when != When::PeriodEnd);
        let change_id = Uuid::now_v7();
        subscription.scheduled_changes.0.push(ScheduledChange {
            id: change_id,
            when,
            change,
            prorate: request.prorate,
            is_agreed,
            created_at: context.now,
        });
        subscription.drop_changes_that_no_longer_fit(catalog);
        let mut upcoming = subscription.upcoming_changes(catalog).into_iter();
        upcoming
            .find(|each| each.scheduled.id == change_id)
            .ok_or(Error::NotFound("Scheduled change"))
    }

    /// Later changes that counted on it go with it. Returns all that went.
    pub fn withdraw_change(
        &mut self,
        id: Uuid,
        change_id: Uuid,
        actor: Actor,
        context: &Context,
    ) -> Result<Vec<UpcomingChange>> {
        let old = self.running_subscription(id, context)?;
        let subscription = self.subscription_mut(id)?;
        let place = subscription
            .scheduled_changes
            .iter()
            .position(|each| each.id == change_id);
        subscription
            .scheduled_changes
            .0
            .remove(place.ok_or(Error::NotFound("Scheduled change"))?);
        subscription.drop_changes_that_no_longer_fit(&context.catalog);
        // It may be left on a plan that is deactivated.
        self.renew(context)?;
        self.changes_dropped_since(&old, actor, context)
    }

    pub(super) fn changes_dropped_since(
        &self,
        old: &Subscription,
        actor: Actor,
        context: &Context,
    ) -> Result<Vec<UpcomingChange>> {
        let left = &self
            .subscription(old.id)
            .ok_or(Error::NotFound("Subscription"))?
            .scheduled_changes;
        let mut dropped = old.upcoming_changes(&context.catalog);
        dropped.retain(|each| left.iter().all(|kept| kept.id != each.scheduled.id));
        if dropped.iter().any(|each| each.scheduled.is_agreed) {
            actor.require_staff("undo a change that staff have agreed for later, as this would")?;
        }
        Ok(dropped)
    }

    /// One that falls within a period. If it cannot be made, it must not hold the renewals up.
    pub(super) fn make_scheduled_change(
        &mut self,
        id: Uuid,
        moment: Timestamp,
        context: &Context,
    ) -> Result<()> {
        let Some((_, due)) = self.subscription_mut(id)?.take_change_due(moment) else {
            return Ok(());
        };
        let make = |account: &mut Self| {
            account.make_change(
                id,
                &due.change,
                due.prorate.then_some(moment),
                moment,
                context,
            )
        };
        // There may be no room for its lines among those that wait.
        if self.if_possible(make).is_none() {
            self.if_possible(|account| {
                account
                    .invoice_pending(Some(id), context)
                    .and_then(|()| make(account))
            });
        }
        Ok(())
    }

    /// All of a change, or nothing of it.
    pub(crate) fn if_possible<T>(
        &mut self,
        change: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Option<T> {
        let mut changed = self.clone();
        let result = change(&mut changed).ok()?;
        *self = changed;
        Some(result)
    }
}

impl Subscription {
    /// Whether it is on another plan by the time that its next period begins.
    pub(crate) fn leaves_plan_with_period(&self) -> bool {
        self.scheduled_changes.iter().any(|each| {
            each.change.plan_id().is_some() && self.moment_of(each.when) <= self.next_period_start()
        })
    }
}
