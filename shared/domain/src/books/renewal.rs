//! Starting and renewing the subscriptions that Dunlin bills itself.

use chrono::TimeDelta;
use uuid::Uuid;

use super::cancellation::PLAN_RETIRED;
use super::{Books, Context};
use crate::discount::Discount;
use crate::gateway::Gateway;
use crate::invoice::{InvoiceKind, Line, Lines};
use crate::money::MAX_AMOUNT;
use crate::operation::{Command, Order};
use crate::payment::PaymentMethod;
use crate::plan::{Edition, Price};
use crate::subscription::{Items, Subscription, SubscriptionStatus};
use crate::time::Period;
use crate::{Error, Result, Timestamp};

/// How long before it expires a subscription that does not renew gets its reminder.
const REMINDER_LEAD: TimeDelta = TimeDelta::days(5);

const ALREADY_SUBSCRIBED: &str = "The tenant already has a subscription.";

#[derive(Debug, Clone)]
pub struct Signup {
    pub gateway: Gateway,
    pub price_id: Uuid,
    pub quantity: i64,
    pub method: Option<PaymentMethod>,
    pub renews: bool,
}

impl Books {
    /// Starts with the price's trial, unless the tenant has had one; else with an invoice.
    /// Returns the subscription, unless its gateway has yet to make it.
    pub fn subscribe(&mut self, signup: &Signup, context: &Context) -> Result<Option<Uuid>> {
        let (edition, price) = context
            .catalog
            .price(signup.price_id)
            .ok_or(Error::NotFound("Price"))?;
        self.renew(context)?;
        if let Some(unpaid) = self.room_to_subscribe()? {
            return if unpaid.gateway == signup.gateway {
                Ok(Some(unpaid.id))
            } else {
                Err(Error::conflict(ALREADY_SUBSCRIBED))
            };
        }
        if let Some(operation_id) = self.subscription_under_way() {
            self.awaited.push(operation_id);
            return Ok(None);
        }
        if !signup.gateway.is_mirrored() {
            return self.start_own(signup, edition, price, context).map(Some);
        }
        let quantity = Items::of(price, signup.quantity).within_limit()?[0].billed_quantity();
        let order = Order {
            price_id: price.id,
            quantity,
            trial_days: self.trial_days_of(price),
            method: signup.method,
            renews: signup.renews,
        };
        self.ask(signup.gateway, Command::Subscribe(order), context)
            .map(|_| None)
    }

    /// The operation that is making one at a gateway.
    pub fn subscription_under_way(&self) -> Option<Uuid> {
        let found = self
            .pending_operations()
            .find(|operation| matches!(operation.command, Command::Subscribe(_)));
        found.map(|operation| operation.id)
    }

    /// Refuses a second subscription, except to return one that waits for its first payment.
    pub fn room_to_subscribe(&self) -> Result<Option<&Subscription>> {
        self.tenant.require_not_canceled()?;
        let running = || {
            self.subscriptions
                .iter()
                .filter(|subscription| subscription.ended_at.is_none())
        };
        if running().any(|subscription| !subscription.status.never_started()) {
            return Err(Error::conflict(ALREADY_SUBSCRIBED));
        }
        Ok(running().next())
    }

    fn start_own(
        &mut self,
        signup: &Signup,
        edition: Edition,
        price: &Price,
        context: &Context,
    ) -> Result<Uuid> {
        let mut subscription = Subscription {
            plan_version_id: Some(edition.version.id),
            items: Items::of(price, signup.quantity).within_limit()?,
            payment_method: signup.method,
            renews: signup.renews,
            ..Subscription::blank(self.tenant.id, Gateway::Manual, price.currency, context.now)
        };
        subscription.set_interval(price.billing_cycle.interval());
        let (id, has_trial) = (subscription.id, self.trial_days_of(price) > 0);
        if has_trial {
            let end = context.now + TimeDelta::days(price.trial_days);
            subscription.status = SubscriptionStatus::Trialing;
            subscription.set_period(Period {
                start: context.now,
                end,
            });
            (subscription.trial_ends_at, subscription.anchor) = (Some(end), end);
        }
        self.subscriptions.push(subscription);
        if !has_trial {
            self.begin_period(id, context.now, InvoiceKind::Renewal, context)?;
        }
        Ok(id)
    }

    /// A tenant gets one trial.
    pub fn trial_days_of(&self, price: &Price) -> i64 {
        let has_had_one = self
            .subscriptions
            .iter()
            .any(|earlier| earlier.trial_ends_at.is_some());
        if has_had_one { 0 } else { price.trial_days }
    }

    /// Bills every period that has begun and is not billed yet, and notes what the next brings.
    pub fn renew(&mut self, context: &Context) -> Result<()> {
        while let Some((id, start)) = self
            .next_renewal()
            .filter(|(_, start)| *start <= context.now)
        {
            self.cross_period_end(id, start, context)?;
        }
        for subscription in self
            .subscriptions
            .iter_mut()
            .filter(|subscription| subscription.is_billed_here())
        {
            subscription.follow_plan(context.now, context);
            if subscription
                .reminder_due_at()
                .is_some_and(|moment| moment <= context.now)
            {
                subscription.reminded_at = Some(context.now);
            }
        }
        Ok(())
    }

    fn next_renewal(&self) -> Option<(Uuid, Timestamp)> {
        (self.subscriptions.iter())
            .filter(|subscription| subscription.is_billed_here())
            .find_map(|subscription| Some((subscription.id, subscription.period_end?)))
    }

    fn cross_period_end(&mut self, id: Uuid, moment: Timestamp, context: &Context) -> Result<()> {
        let subscription = self.subscription_mut(id)?;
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
        if subscription.status != SubscriptionStatus::PastDue {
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
        let is_owed = self.expires() && self.reminded_at.is_none() && self.cancel_at.is_none();
        self.period_end
            .filter(|_| is_owed)
            .map(|end| end - REMINDER_LEAD)
    }

    pub(super) fn next_due_at(&self) -> Option<Timestamp> {
        self.reminder_due_at()
            .or(self.period_end)
            .filter(|_| self.is_billed_here())
    }

    /// Notes what its plan, as it stood at a moment, means for the end of its period.
    fn follow_plan(&mut self, moment: Timestamp, context: &Context) {
        let next = context.catalog.successor(self.plan_version_id, moment);
        self.next_version_id = next.map(|next| next.version.id);
        if self.cancel_at.is_none() && self.has_retired_plan(moment, context) {
            self.set_ending(self.period_end, PLAN_RETIRED.into(), moment);
        }
    }

    pub(super) fn plan_name<'a>(&self, context: &'a Context) -> &'a str {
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
