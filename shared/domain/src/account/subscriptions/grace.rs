//! Leaving with a grace period: charges stop at once, access stays for a while, and then the
//! tenant moves to the free plan.

use chrono::TimeDelta;
use uuid::Uuid;

use crate::account::{Cancellation, Context, PaymentChoice, Signup, TenantAccount};
use crate::gateway::{Biller, Gateway};
use crate::invoicing::Invoice;
use crate::role::Actor;
use crate::subscription::Subscription;
use crate::{Error, Reason, Result, Timestamp};

const REASON: &str = "The owner canceled it.";

impl TenantAccount {
    /// Returns when access ends. Only what was ever paid and owes nothing earns the extra days.
    pub fn leave(&mut self, id: Uuid, context: &Context) -> Result<Timestamp> {
        let subscription = self.running_subscription(id, context)?;
        if subscription.grace_until.is_some() || subscription.cancel_at.is_some() {
            return Err(Error::conflict(
                Reason::SubscriptionAlreadyCanceled,
                "The subscription is already canceled.",
            ));
        }
        let is_debt = |invoice: &Invoice| {
            invoice.status.is_owed() && invoice.period_start <= Some(context.now)
        };
        let at_period_end =
            subscription.status.gives_access() && !self.invoices_of(id).any(is_debt);
        let was_paid = self
            .invoices_of(id)
            .any(|invoice| self.received_for(invoice) > 0);
        let extra_days = TimeDelta::days(if was_paid {
            context.rules.grace_days.into()
        } else {
            0
        });
        let paid_until = subscription
            .period_end
            .max(self.paid_until(id))
            .unwrap_or(context.now);
        let until = if at_period_end {
            paid_until.max(context.now + extra_days)
        } else {
            context.now
        };
        self.withdraw_replacement_of(id, REASON, context)?;
        self.stop(
            &subscription,
            Cancellation {
                reason: REASON.into(),
                at_period_end,
                grace_until: Some(until),
                with_plan: false,
            },
            context,
        )?;
        Ok(until)
    }

    pub(crate) fn begin_grace(&mut self, id: Uuid, until: Option<Timestamp>) -> Result<()> {
        let subscription = self.subscription_mut(id)?;
        subscription.grace_until = until.or(subscription.grace_until);
        self.tenant.access_until = self.tenant.access_until.max(until);
        Ok(())
    }

    /// A cancellation that is taken back takes its grace with it.
    pub(crate) fn withdraw_resumed_graces(&mut self) {
        let resumed = self
            .subscriptions
            .iter_mut()
            .filter(|known| known.ended_at.is_none() && known.cancel_at.is_none());
        for until in resumed.filter_map(|known| known.grace_until.take()) {
            self.tenant
                .access_until
                .take_if(|granted| *granted == until);
        }
    }

    pub(crate) fn end_graces(&mut self, context: &Context) -> Result<()> {
        let is_due = |known: &Subscription| {
            known
                .grace_due_at()
                .is_some_and(|moment| moment <= context.now)
        };
        while let Some(index) = self.subscriptions.iter().position(is_due) {
            let left = &self.subscriptions[index];
            let goes_on = |other: &Subscription| {
                other.status.gives_access() || other.grace_due_at() > Some(context.now)
            };
            let is_back = self
                .subscriptions
                .iter()
                .any(|other| other.id != left.id && goes_on(other));
            if is_back || self.tenant.canceled_at.is_some() {
                self.subscriptions[index].grace_until = None;
            } else {
                self.subscriptions[index].grace_ended_at = Some(context.now);
                self.start_free_plan(context)?;
            }
        }
        Ok(())
    }

    fn start_free_plan(&mut self, context: &Context) -> Result<()> {
        let entry = context
            .free_plan_id
            .and_then(|id| context.catalog.offer(id, Actor::Staff).ok());
        let price = entry.and_then(|entry| {
            entry.version.prices.iter().find(|price| {
                price.setup_fees().next().is_none()
                    && price.seat_pricing.is_none()
                    && crate::subscription::Items::of(price, 1).are_free()
            })
        });
        let Some(price) = price.filter(|_| {
            self.running()
                .all(|running| running.biller() == Biller::Gateway)
        }) else {
            return Ok(());
        };
        let signup = Signup::new(PaymentChoice::any_at(Gateway::Manual), price.id, 1);
        let order = self.order(&signup, None, context)?;
        self.place(&signup.choice, order, context).map(drop)
    }
}

impl Subscription {
    pub fn grace_due_at(&self) -> Option<Timestamp> {
        self.grace_until.filter(|_| self.grace_ended_at.is_none())
    }
}
