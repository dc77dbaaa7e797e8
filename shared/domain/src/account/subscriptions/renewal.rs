//! Renewing the subscriptions that Dunlin bills itself.

use chrono::TimeDelta;
use uuid::Uuid;

use crate::account::{Context, NewInvoice, PLAN_RETIRED, TenantAccount};
use crate::gateway::Biller;
use crate::invoicing::InvoiceKind;
use crate::invoicing::pipeline::PeriodCharge;
use crate::subscription::{BilledRate, BilledRates, Discount, Subscription, SubscriptionStatus};
use crate::time::Period;
use crate::{Result, Timestamp};

/// How long before it expires a subscription that does not renew gets its reminder.
const REMINDER_LEAD: TimeDelta = TimeDelta::days(5);
/// The card networks want a payer to be told a week before a trial's first charge.
const TRIAL_REMINDER_LEAD: TimeDelta = TimeDelta::days(7);
/// How long after a renewal is due its confirmation may take. Staff then still hear within a day.
const CONFIRMATION_WAIT: TimeDelta = TimeDelta::hours(22);

impl TenantAccount {
    /// Bills every period that has begun and is not billed yet, and notes what the next brings.
    pub fn renew(&mut self, context: &Context) -> Result<()> {
        while let Some((id, start)) = self
            .next_renewal()
            .filter(|(_, start)| *start <= context.now)
        {
            self.cross_period_end(id, start, context)?;
        }
        if self
            .running()
            .any(|subscription| subscription.gateway.can().repeat_fixed_amount)
        {
            self.derive_state(context);
        }
        for subscription in &mut self.subscriptions {
            if subscription.is_billed_here() {
                subscription.follow_plan(context.now, context);
            }
            if subscription
                .reminder_due_at()
                .is_some_and(|moment| moment <= context.now)
            {
                subscription.reminded_at = Some(context.now);
            }
        }
        Ok(())
    }

    /// All that time brings to subscriptions, also what takes a call to a gateway.
    pub fn run_due_work(&mut self, context: &Context) -> Result<()> {
        self.renew(context)?;
        self.give_up_on_unpaid(context)?;
        self.end_graces(context)?;
        self.follow_plans_at_gateways(context)
    }

    fn next_renewal(&self) -> Option<(Uuid, Timestamp)> {
        (self.subscriptions.iter())
            .filter(|subscription| subscription.is_billed_here())
            .filter_map(|subscription| Some((subscription.id, subscription.period_end?)))
            .min_by_key(|(_, end)| *end)
    }

    fn cross_period_end(&mut self, id: Uuid, moment: Timestamp, context: &Context) -> Result<()> {
        let subscription = self.subscription_mut(id)?;
        if subscription.status.never_started() {
            return self.end(id, SubscriptionStatus::IncompleteExpired, moment, context);
        }
        subscription.follow_plan(moment, context);
        if subscription.cancel_at.is_some() {
            return self.end(id, SubscriptionStatus::Canceled, moment, context);
        }
        if subscription.expires() {
            return self.end(id, SubscriptionStatus::Expired, moment, context);
        }
        if let Some(price) = subscription.next_price(&context.catalog) {
            subscription.set_price(price);
        }
        subscription.move_to_next_version(&context.catalog);
        self.begin_period(id, moment, InvoiceKind::Renewal, context)
    }

    pub(crate) fn begin_period(
        &mut self,
        id: Uuid,
        start: Timestamp,
        kind: InvoiceKind,
        context: &Context,
    ) -> Result<()> {
        let subscription = self.subscription_mut(id)?;
        let period = Period {
            start,
            end: subscription.cycles().at(start).end,
        };
        // That of its trial.
        subscription
            .reminded_at
            .take_if(|_| subscription.status == SubscriptionStatus::Trialing);
        subscription.set_period(period);
        subscription.discount = subscription.discount.and_then(Discount::advanced);
        subscription.period_discount = subscription.discount.map(|discount| discount.reduction);
        let awaits_payment = subscription.waits_to_take_over() || subscription.lapses_at.is_some();
        if subscription.status != SubscriptionStatus::PastDue && !awaits_payment {
            subscription.status = SubscriptionStatus::Active;
        }
        let ((rate, discount), currency) = (subscription.period_rate(), subscription.currency);
        let charge = PeriodCharge {
            plan: subscription.plan_name(context),
            items: &subscription.items.clone().within_limit()?,
            discount: subscription.period_discount,
            time: period,
        };
        let invoice = NewInvoice {
            kind,
            period: Some(charge),
            ..NewInvoice::of_pending(currency, Some(id))
        };
        let billed = BilledRate {
            rate: rate - discount,
            source_id: Some(self.issue(invoice, context)?),
        };
        self.subscription_mut(id)?.billed_rates = BilledRates(vec![billed]);
        Ok(())
    }
}

impl Subscription {
    fn is_billed_here(&self) -> bool {
        self.biller() == Biller::Dunlin && self.ended_at.is_none()
    }

    /// One that does not renew still has the one period that follows its trial.
    fn expires(&self) -> bool {
        !self.renews && self.status != SubscriptionStatus::Trialing
    }

    /// Reminds its owner that it expires or is first charged, or staff that its gateway has not reported a renewal.
    fn reminder_due_at(&self) -> Option<Timestamp> {
        let end = self.period_end?;
        if self.gateway.can().run_subscriptions
            || !self.status.gives_access()
            || self.cancel_at.is_some()
        {
            None
        } else if self.gateway.can().charge_card_token {
            (self.reminded_at < Some(end)).then(|| end + CONFIRMATION_WAIT)
        } else if self.status == SubscriptionStatus::Trialing && self.collects_at.is_some() {
            (self.reminded_at.is_none() && !self.is_free()).then(|| end - TRIAL_REMINDER_LEAD)
        } else {
            (self.expires() && self.reminded_at.is_none()).then(|| end - REMINDER_LEAD)
        }
    }

    pub(crate) fn next_due_at(&self) -> Option<Timestamp> {
        let renewal = self.period_end.filter(|_| self.is_billed_here());
        [
            renewal,
            self.reminder_due_at(),
            self.lapses_at,
            self.grace_due_at(),
        ]
        .into_iter()
        .flatten()
        .min()
    }

    /// Notes what its plan, as it stood at a moment, means for the end of its period.
    fn follow_plan(&mut self, moment: Timestamp, context: &Context) {
        let next = context.catalog.successor(self.plan_version_id, moment);
        self.next_version_id = next.map(|next| next.version.id);
        self.next_price_id = self
            .moved_price(&context.catalog, moment)
            .map(|price| price.id);
        if self.cancel_at.is_none() && self.has_retired_plan(moment, context) {
            self.set_ending(self.period_end, PLAN_RETIRED.into(), moment);
            self.ends_with_plan = true;
        }
    }

    pub(crate) fn plan_name<'a>(&self, context: &'a Context) -> &'a str {
        let entry = context.catalog.entry(self.plan_version_id);
        entry.map_or("Subscription", |entry| &entry.plan.name)
    }

    /// The price of a whole period, and what this period's discount takes off it.
    pub(crate) fn period_rate(&self) -> (i64, i64) {
        let rate = self.items.amount();
        (
            rate,
            self.period_discount.map_or(0, |discount| discount.of(rate)),
        )
    }
}
