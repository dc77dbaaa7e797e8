//! Renewing the subscriptions that Dunlin bills itself.

use chrono::TimeDelta;
use uuid::Uuid;

use super::cancellation::PLAN_RETIRED;
use super::{Books, Context};
use crate::discount::Discount;
use crate::invoice::{InvoiceKind, Line, Lines};
use crate::money::MAX_AMOUNT;
use crate::subscription::{BilledRate, BilledRates, Items, Subscription, SubscriptionStatus};
use crate::time::Period;
use crate::{Error, Result, Timestamp};

/// How long before it expires a subscription that does not renew gets its reminder.
const REMINDER_LEAD: TimeDelta = TimeDelta::days(5);
/// How long after a renewal is due its confirmation may take. Staff then still hear within a day.
const CONFIRMATION_WAIT: TimeDelta = TimeDelta::hours(22);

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
        if let Some(price) = subscription.next_price(&context.catalog) {
            subscription.set_price(price);
        }
        subscription.move_to_next_version(&context.catalog);
        self.begin_period(id, moment, InvoiceKind::Renewal, context)
    }

    pub(super) fn begin_period(
        &mut self,
        id: Uuid,
        start: Timestamp,
        kind: InvoiceKind,
        context: &Context,
    ) -> Result<()> {
        let zone = self.tenant.timezone;
        let subscription = self.subscription_mut(id)?;
        let period = Period {
            start,
            end: subscription.cycles().at(start).end,
        };
        subscription.set_period(period);
        subscription.discount = subscription.discount.and_then(Discount::advanced);
        subscription.period_discount = subscription.discount.map(|discount| discount.reduction);
        if subscription.status != SubscriptionStatus::PastDue && !subscription.waits_to_take_over()
        {
            subscription.status = SubscriptionStatus::Active;
        }
        let description = format!(
            "{} ({})",
            subscription.plan_name(context),
            period.describe(zone)
        );
        let lines = subscription.lines_for(period, &description)?;
        let (currency, rate) = (subscription.currency, lines.sum(Line::net));
        let invoice = self.issue(kind, currency, lines, context);
        invoice.subscription_id = Some(id);
        invoice.set_period(Some(period));
        let billed = BilledRate {
            rate,
            source_id: Some(invoice.id),
        };
        self.subscription_mut(id)?.billed_rates = BilledRates(vec![billed]);
        Ok(())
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

    /// Reminds its owner that it expires, or staff that its gateway has not reported a renewal.
    fn reminder_due_at(&self) -> Option<Timestamp> {
        let end = self.period_end?;
        if self.gateway.runs_subscriptions()
            || !self.status.gives_access()
            || self.cancel_at.is_some()
        {
            None
        } else if self.gateway.charges_a_token() {
            (self.reminded_at < Some(end)).then(|| end + CONFIRMATION_WAIT)
        } else {
            (self.expires() && self.reminded_at.is_none()).then(|| end - REMINDER_LEAD)
        }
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
        self.next_price_id = self
            .moved_price(&context.catalog, moment)
            .map(|price| price.id);
        if self.cancel_at.is_none() && self.has_retired_plan(moment, context) {
            self.set_ending(self.period_end, PLAN_RETIRED.into(), moment);
        }
    }

    pub(crate) fn plan_name<'a>(&self, context: &'a Context) -> &'a str {
        let edition = context.catalog.edition(self.plan_version_id);
        edition.map_or("Subscription", |edition| &edition.plan.name)
    }

    /// The price of a whole period, and what this period's discount takes off it.
    pub(super) fn period_rate(&self) -> (i64, i64) {
        let rate = self.items.amount();
        (
            rate,
            self.period_discount.map_or(0, |discount| discount.of(rate)),
        )
    }

    fn lines_for(&self, period: Period, description: &str) -> Result<Lines> {
        let items = self.items.clone().within_limit()?;
        let lines = items.iter().map(|item| Line {
            description: description.to_owned(),
            quantity: item.billed_quantity(),
            unit_amount: item.unit_amount,
            amount: item.amount(),
            period: Some(period),
            ..Line::default()
        });
        let mut lines = Lines(lines.collect());
        if let Some(discount) = self.period_discount {
            discount.apply(&mut lines);
        }
        Ok(lines)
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
