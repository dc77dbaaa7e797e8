//! Renewing the subscriptions that Dunlin bills itself.

use chrono::TimeDelta;
use uuid::Uuid;

use super::cancellation::PLAN_RETIRED;
use super::{Books, Context};
use crate::discount::Discount;
use crate::invoice::{InvoiceKind, Line, Lines};
use crate::money::MAX_AMOUNT;
use crate::subscription::{Items, Subscription, SubscriptionStatus};
use crate::time::Period;
use crate::{Error, Result, Timestamp};

/// How long before it expires a subscription that does not renew gets its reminder.
const REMINDER_LEAD: TimeDelta = TimeDelta::days(5);

impl Books {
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
            .any(|subscription| subscription.gateway.only_collects())
        {
            self.settle(context);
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
    pub fn attend(&mut self, context: &Context) -> Result<()> {
        self.renew(context)?;
        self.give_up_on_unpaid(context)?;
        self.end_graces(context)?;
        self.follow_plans_at_gateways(context)
    }

    fn next_renewal(&self) -> Option<(Uuid, Timestamp)> {
        (self.subscriptions.iter())
            .filter(|subscription| subscription.is_billed_here())
            .find_map(|subscription| Some((subscription.id, subscription.period_end?)))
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
        if let Some(next) = context.catalog.edition(subscription.next_version_id.take()) {
            subscription.plan_version_id = Some(next.version.id);
            if let Some(price) = subscription.price_in(next.version) {
                subscription.set_price(price);
            }
        }
        self.begin_period(id, moment, InvoiceKind::Renewal, context)
            .map(drop)
    }

    /// Returns the lines of the period itself.
    pub(super) fn begin_period(
        &mut self,
        id: Uuid,
        start: Timestamp,
        kind: InvoiceKind,
        context: &Context,
    ) -> Result<Lines> {
        let subscription = self.subscription_mut(id)?;
        let period = subscription
            .interval()
            .period_from(start, subscription.anchor);
        subscription.set_period(period);
        subscription.discount = subscription.discount.and_then(Discount::advanced);
        if subscription.status != SubscriptionStatus::PastDue && !subscription.waits_to_take_over()
        {
            subscription.status = SubscriptionStatus::Active;
        }
        let (currency, lines) = (
            subscription.currency,
            subscription.lines_for(period, context),
        );
        subscription.billed_rate = lines.sum(Line::net);
        let invoice = self.issue(kind, currency, lines.clone(), context);
        invoice.subscription_id = Some(id);
        invoice.set_period(Some(period));
        let invoice_id = invoice.id;
        self.subscription_mut(id)?.billed_invoice_id = Some(invoice_id);
        Ok(lines)
    }
}

impl Subscription {
    fn is_billed_here(&self) -> bool {
        !self.gateway.is_mirrored() && self.ended_at.is_none()
    }

    /// One that does not renew still has the one period that follows its trial.
    fn expires(&self) -> bool {
        !self.renews && self.status != SubscriptionStatus::Trialing
    }

    fn reminder_due_at(&self) -> Option<Timestamp> {
        let is_timed_here = !self.gateway.runs_subscriptions() && self.status.gives_access();
        let is_owed = is_timed_here
            && self.expires()
            && self.reminded_at.is_none()
            && self.cancel_at.is_none();
        self.period_end
            .filter(|_| is_owed)
            .map(|end| end - REMINDER_LEAD)
    }

    pub(super) fn next_due_at(&self) -> Option<Timestamp> {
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
        if self.cancel_at.is_none() && self.has_retired_plan(moment, context) {
            self.set_ending(self.period_end, PLAN_RETIRED.into(), moment);
        }
    }

    pub(crate) fn plan_name<'a>(&self, context: &'a Context) -> &'a str {
        let edition = context.catalog.edition(self.plan_version_id);
        edition.map_or("Subscription", |edition| &edition.plan.name)
    }

    /// The price of one whole period, described as covering `period`.
    pub(super) fn lines_for(&self, period: Period, context: &Context) -> Lines {
        let lines = self.items.iter().map(|item| Line {
            description: format!("{} ({period})", self.plan_name(context)),
            quantity: item.billed_quantity(),
            unit_amount: item.unit_amount,
            amount: item.amount(),
            period: Some(period),
            ..Line::default()
        });
        let mut lines = Lines(lines.collect());
        if let Some(discount) = self.discount.filter(|discount| discount.periods_used > 0) {
            discount.reduction.apply(&mut lines);
        }
        lines
    }
}

impl Items {
    pub fn within_limit(self) -> Result<Self> {
        if self.amount() > MAX_AMOUNT {
            return Err(Error::invalid(
                "quantity",
                "The price times this has more than 15 digits.",
            ));
        }
        Ok(self)
    }
}
