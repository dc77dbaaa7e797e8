//! Starting, renewing and ending the subscriptions that Dunlin bills itself.

use chrono::{Days, TimeDelta};
use uuid::Uuid;

use super::{Books, Context};
use crate::gateway::Gateway;
use crate::invoice::{Invoice, InvoiceKind, InvoiceStatus, Line, Lines};
use crate::money::{Currency, MAX_AMOUNT};
use crate::subscription::{Items, Subscription, SubscriptionStatus};
use crate::time::Period;
use crate::{Error, Result, Timestamp};

impl Books {
    /// Starts with the price's trial, unless the tenant has had one; else with an invoice.
    pub fn subscribe(&mut self, price_id: Uuid, quantity: i64, context: &Context) -> Result<Uuid> {
        let (edition, price) = context
            .catalog
            .price(price_id)
            .ok_or(Error::NotFound("Price"))?;
        if self
            .subscriptions
            .iter()
            .any(|subscription| subscription.ended_at.is_none())
        {
            return Err(Error::conflict("The tenant already has a subscription."));
        }
        let mut subscription = Subscription {
            plan_version_id: Some(edition.version.id),
            items: Items::of(price, quantity).within_limit()?,
            ..Subscription::blank(self.tenant.id, Gateway::Manual, price.currency, context.now)
        };
        subscription.set_interval(price.billing_cycle.interval());
        let had_trial = self
            .subscriptions
            .iter()
            .any(|earlier| earlier.trial_ends_at.is_some());
        let (id, has_trial) = (subscription.id, price.trial_days > 0 && !had_trial);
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
            self.begin_period(id, context.now, context)?;
        }
        Ok(id)
    }

    /// Bills every period that has begun and is not billed yet.
    pub fn renew(&mut self, context: &Context) -> Result<()> {
        while let Some((id, start)) = self
            .next_renewal()
            .filter(|(_, start)| *start <= context.now)
        {
            self.begin_period(id, start, context)?;
        }
        Ok(())
    }

    fn next_renewal(&self) -> Option<(Uuid, Timestamp)> {
        (self.subscriptions.iter())
            .filter(|subscription| {
                !subscription.gateway.is_mirrored() && subscription.ended_at.is_none()
            })
            .find_map(|subscription| Some((subscription.id, subscription.period_end?)))
    }

    fn begin_period(&mut self, id: Uuid, start: Timestamp, context: &Context) -> Result<()> {
        let subscription = self.subscription_mut(id)?;
        let period = subscription
            .interval()
            .period_from(start, subscription.anchor);
        subscription.set_period(period);
        if subscription.status != SubscriptionStatus::PastDue {
            subscription.status = SubscriptionStatus::Active;
        }
        let (currency, lines) = (
            subscription.currency,
            period_lines(subscription, period, context),
        );
        let invoice = self.issue(InvoiceKind::Renewal, currency, lines, context);
        invoice.subscription_id = Some(id);
        invoice.set_period(Some(period));
        Ok(())
    }

    fn issue(
        &mut self,
        kind: InvoiceKind,
        currency: Currency,
        lines: Lines,
        context: &Context,
    ) -> &mut Invoice {
        let today = self.tenant.timezone.date_at(context.now);
        let (subtotal, discount) = (
            lines.sum(|line| line.amount),
            lines.sum(|line| line.discount),
        );
        self.invoices.push_mut(Invoice {
            kind,
            status: InvoiceStatus::Open,
            lines,
            subtotal,
            discount,
            total: subtotal - discount,
            due_date: Some(today + Days::new(context.rules.days_until_due.into())),
            ..Invoice::blank(&self.tenant, Gateway::Manual, currency, context.now)
        })
    }

    pub(super) fn cancel_now(&mut self, id: Uuid, reason: String, context: &Context) -> Result<()> {
        let subscription = self.subscription_mut(id)?;
        subscription.canceled_at = Some(context.now);
        subscription.cancel_reason = Some(reason);
        subscription.cancel_at = None;
        subscription.end(context.now);
        Ok(())
    }
}

fn period_lines(subscription: &Subscription, period: Period, context: &Context) -> Lines {
    let edition = context.catalog.edition(subscription.plan_version_id);
    let name = edition.map_or("Subscription", |edition| &edition.plan.name);
    let last_day = (period.end - TimeDelta::seconds(1)).date_naive();
    let lines = subscription.items.iter().map(|item| Line {
        description: format!("{name} ({} – {last_day})", period.start.date_naive()),
        quantity: item.billed_quantity(),
        unit_amount: item.unit_amount,
        amount: item.amount(),
        discount: 0,
        tax: 0,
        period: Some(period),
    });
    Lines(lines.collect())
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
