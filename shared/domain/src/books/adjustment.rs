//! Changing the terms of a running subscription: its plan and its discount.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{Books, Context};
use crate::discount::{Discount, Reduction};
use crate::invoice::{InvoiceKind, Line, Lines};
use crate::money::{self, Currency, Decimal};
use crate::plan::{BillingCycle, Edition, Price};
use crate::subscription::{Items, Subscription, SubscriptionStatus};
use crate::time::Period;
use crate::{Error, Result};

#[derive(Debug, Clone)]
pub struct PlanChange {
    pub plan_id: Uuid,
    /// The subscription's own, if absent.
    pub billing_cycle: Option<BillingCycle>,
    pub prorate: bool,
    pub by_staff: bool,
}

/// What a change of plan bills.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Proration {
    pub previous_version_id: Option<Uuid>,
    pub currency: Currency,
    pub lines: Lines,
    /// Whether the lines are billed at once, rather than on the next invoice.
    pub starts_new_period: bool,
}

#[derive(Debug, Clone)]
pub struct DiscountRequest {
    pub percent: Option<Decimal>,
    pub amount: Option<Decimal>,
    pub periods: Option<i32>,
}

impl Books {
    pub fn change_plan(
        &mut self,
        id: Uuid,
        change: &PlanChange,
        context: &Context,
    ) -> Result<Proration> {
        let subscription = self.running_subscription(id, context)?;
        let (edition, price) = subscription.destination(change, context)?;
        let old = subscription.clone();
        (subscription.plan_version_id, subscription.next_version_id) =
            (Some(edition.version.id), None);
        subscription.set_price(price);
        if subscription.ends_with_its_plan() {
            subscription.clear_ending();
        }
        let is_billed = old.status != SubscriptionStatus::Trialing;
        let starts_new_period = is_billed && old.interval() != subscription.interval();
        let mut lines = Vec::from_iter(old.unused_time(context).filter(|_| change.prorate));
        if is_billed && change.prorate && !starts_new_period {
            lines.extend(subscription.bill_remaining_time(context));
        }
        self.defer(old.currency, lines.clone())?;
        if starts_new_period {
            lines.extend(self.restart_period(id, context)?.0);
        }
        Ok(Proration {
            previous_version_id: old.plan_version_id,
            currency: old.currency,
            lines: Lines(lines),
            starts_new_period,
        })
    }

    fn restart_period(&mut self, id: Uuid, context: &Context) -> Result<Lines> {
        self.subscription_mut(id)?.anchor = context.now;
        let lines = self.begin_period(id, context.now, InvoiceKind::Change, context)?;
        let subscription = self.subscription_mut(id)?;
        subscription.cancel_at = subscription.cancel_at.and(subscription.period_end);
        subscription.reminded_at = None;
        Ok(lines)
    }

    /// It replaces any other, and begins with the next period.
    pub fn set_discount(
        &mut self,
        id: Uuid,
        request: &DiscountRequest,
        context: &Context,
    ) -> Result<()> {
        let subscription = self.running_subscription(id, context)?;
        let reduction = Reduction::new(request.percent, request.amount, subscription.currency)?;
        subscription.discount = Some(Discount {
            reduction,
            periods: request.periods,
            periods_used: 0,
        });
        Ok(())
    }

    pub fn remove_discount(&mut self, id: Uuid, context: &Context) -> Result<()> {
        self.running_subscription(id, context)?.discount = None;
        Ok(())
    }
}

impl Subscription {
    /// The version and the price that a change leads to.
    fn destination<'a>(
        &self,
        change: &PlanChange,
        context: &'a Context,
    ) -> Result<(Edition<'a>, &'a Price)> {
        context
            .catalog
            .current(change.plan_id)
            .ok_or(Error::NotFound("Plan"))?;
        if !change.prorate && !change.by_staff {
            return Err(Error::Forbidden(
                "Only staff can change a plan without proration.".into(),
            ));
        }
        if !self.status.gives_access() {
            return Err(Error::conflict(format!(
                "The subscription is {}, not active.",
                self.status
            )));
        }
        let cycle = change.billing_cycle.or(self.billing_cycle());
        let own = context.catalog.edition(self.plan_version_id);
        if own.is_some_and(|own| own.plan.id == change.plan_id) && cycle == self.billing_cycle() {
            return Err(Error::conflict("The subscription already has this plan."));
        }
        if cycle != self.billing_cycle()
            && !change.by_staff
            && self.discount.is_some_and(Discount::depends_on_cycle)
        {
            return Err(Error::conflict(
                "The discount was given for this cycle, so only staff can change the cycle.",
            ));
        }
        let edition = (context.catalog.offer(change.plan_id, change.by_staff))
            .map_err(|problem| Error::invalid("plan_id", problem))?;
        let price = edition.version.prices.choose(cycle, Some(self.currency))?;
        Items::of(price, self.items.quantity()).within_limit()?;
        Ok((edition, price))
    }

    /// What is left of the period, and a function that takes that share of an amount.
    fn rest_of_period(&self, context: &Context) -> Option<(Period, impl Fn(i64) -> i64 + use<>)> {
        let whole = self.period()?;
        let rest = Period {
            start: context.now.max(whole.start),
            end: whole.end,
        };
        Some((rest, move |amount| {
            money::share(amount, rest.seconds(), whole.seconds())
        }))
    }

    /// Gives back what was really billed, which is not the price after a change without proration.
    fn unused_time(&self, context: &Context) -> Option<Line> {
        let (rest, share) = self.rest_of_period(context)?;
        let description = format!("Unused time on {} ({rest})", self.plan_name(context));
        (self.billed_rate > 0).then(|| Line {
            period: Some(rest),
            returns_part_of: self.billed_invoice_id,
            ..Line::single(description, -share(self.billed_rate))
        })
    }

    fn bill_remaining_time(&mut self, context: &Context) -> Option<Line> {
        let (rest, share) = self.rest_of_period(context)?;
        let whole = self.lines_for(rest, context);
        (self.billed_rate, self.billed_invoice_id) = (whole.sum(Line::net), None);
        let description = format!("Remaining time on {} ({rest})", self.plan_name(context));
        Some(Line {
            discount: share(whole.sum(|line| line.discount)),
            period: Some(rest),
            ..Line::single(description, share(whole.sum(|line| line.amount)))
        })
    }
}
