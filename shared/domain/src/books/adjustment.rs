//! Changing the terms of a running subscription: its plan and its discount.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::cancellation::PLAN_RETIRED;
use super::{Books, Context};
use crate::discount::{Discount, Reduction};
use crate::invoice::{InvoiceKind, Line, Lines};
use crate::money::{self, Currency, Decimal};
use crate::operation::{Command, PriceChange, Pricing};
use crate::plan::{BillingCycle, Edition, Price};
use crate::subscription::{Items, Subscription, SubscriptionStatus};
use crate::time::{Period, last_second};
use crate::{Error, Result, Timestamp};

const PREVIEW_LIFETIME: chrono::TimeDelta = chrono::TimeDelta::minutes(10);

#[derive(Debug, Clone)]
pub struct PlanChange {
    pub plan_id: Uuid,
    /// The subscription's own, if absent.
    pub billing_cycle: Option<BillingCycle>,
    pub prorate: bool,
    /// The moment of a preview, so that the change costs exactly what that said.
    pub prorate_at: Option<Timestamp>,
    pub by_staff: bool,
}

/// What a change of plan bills.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Proration {
    pub previous_version_id: Option<Uuid>,
    pub currency: Currency,
    pub lines: Lines,
    pub starts_new_period: bool,
    /// Whether the lines are billed at once, rather than on the next invoice.
    pub is_billed_now: bool,
    pub at: Timestamp,
}

#[derive(Debug, Clone)]
pub struct DiscountRequest {
    pub percent: Option<Decimal>,
    pub amount: Option<Decimal>,
    pub periods: Option<i32>,
}

impl Books {
    /// A gateway's lines are its own to work out, so they are not in the result.
    pub fn change_plan(
        &mut self,
        id: Uuid,
        change: &PlanChange,
        context: &Context,
    ) -> Result<Proration> {
        let old = self.running_subscription(id, context)?;
        let (edition, price) = old.destination(change, context)?;
        let is_billed = old.status != SubscriptionStatus::Trialing;
        let starts_new_period = is_billed && old.interval() != price.billing_cycle.interval();
        let mut proration = Proration {
            previous_version_id: old.plan_version_id,
            currency: old.currency,
            lines: Lines::default(),
            starts_new_period,
            is_billed_now: starts_new_period || old.gateway.is_mirrored(),
            at: old.proration_moment(change.prorate_at, context)?,
        };
        let prorate_at = Some(proration.at).filter(|_| is_billed && change.prorate);
        if old.gateway.is_mirrored() {
            if old.gateway.only_collects() {
                let pricing = Pricing {
                    plan_version_id: Some(edition.version.id),
                    ..old.pricing_at(edition, price, context)
                };
                proration.lines = self.reprice(
                    &old,
                    pricing,
                    change.prorate.then_some(proration.at),
                    context,
                )?;
            } else {
                self.ask_for_price(
                    &old,
                    price,
                    prorate_at,
                    proration.starts_new_period,
                    context,
                )?;
            }
            if old.ends_with_its_plan() {
                self.ask_to_resume(&old, context)?;
            }
            return Ok(proration);
        }
        let subscription = self.subscription_mut(id)?;
        (subscription.plan_version_id, subscription.next_version_id) =
            (Some(edition.version.id), None);
        subscription.set_price(price);
        if subscription.ends_with_its_plan() {
            subscription.clear_ending();
        }
        let lines = &mut proration.lines.0;
        if let Some(now) = prorate_at {
            let then = Context {
                now,
                ..context.clone()
            };
            lines.extend(old.unused_time(&then));
            if !proration.starts_new_period {
                lines.extend(subscription.bill_remaining_time(&then));
            }
        }
        self.defer(old.currency, lines.clone())?;
        if proration.starts_new_period {
            lines.extend(self.restart_period(id, context)?.0);
        }
        Ok(proration)
    }

    fn ask_for_price(
        &mut self,
        subscription: &Subscription,
        price: &Price,
        prorate_at: Option<Timestamp>,
        starts_new_period: bool,
        context: &Context,
    ) -> Result<()> {
        let item = subscription.gateway_item()?;
        let plan_of = |edition: Option<Edition>| edition.map(|edition| edition.plan.id);
        let keeps_plan = plan_of(context.catalog.edition(subscription.plan_version_id))
            == plan_of(context.catalog.price(price.id).map(|(edition, _)| edition));
        // A gateway may bill by the seat a price that its plan calls flat.
        let per_seat = price.per_seat
            || keeps_plan && subscription.items.main().is_some_and(|item| item.per_seat);
        let quantity = if per_seat {
            subscription.items.quantity()
        } else {
            1
        };
        self.ask_about(subscription, context, |subscription| {
            Command::ChangePrice(PriceChange {
                subscription,
                item,
                price_id: price.id,
                quantity,
                per_seat,
                prorate_at,
                starts_new_period,
            })
        })
    }

    /// Passes a plan's news on to gateways. They get a new price at once, unprorated, so that they
    /// bill it from the next period on even if Dunlin is down when that begins.
    pub(super) fn follow_plans_at_gateways(&mut self, context: &Context) -> Result<()> {
        let running = self.subscriptions.iter().filter(|subscription| {
            subscription.gateway.is_mirrored() && subscription.status.gives_access()
        });
        for id in Vec::from_iter(running.map(|subscription| subscription.id)) {
            let intended = self.intended(id, context)?;
            let next = context
                .catalog
                .successor(intended.plan_version_id, context.now);
            let stored = self.subscription_mut(id)?;
            stored.next_version_id = next.map(|next| next.version.id).or(stored.next_version_id);
            if intended.ended_at.is_some() || !context.callable.contains(&intended.gateway) {
                continue;
            }
            match next.and_then(|next| Some((next, intended.other_price_in(next.version)?))) {
                Some((_, price)) if intended.gateway.runs_subscriptions() => {
                    self.ask_for_price(&intended, price, None, false, context)?
                }
                Some((next, price)) => {
                    // A price that the gateway cannot take stays pending.
                    let pricing = intended.pricing_at(next, price, context);
                    if intended.check_repricing(&pricing).is_ok() {
                        self.reprice(&intended, pricing, None, context)?;
                    }
                }
                None => {}
            }
            if intended.cancel_at.is_none() && intended.has_retired_plan(context.now, context) {
                self.cancel_at_period_end(id, PLAN_RETIRED.into(), context)?;
            }
        }
        Ok(())
    }

    fn restart_period(&mut self, id: Uuid, context: &Context) -> Result<Lines> {
        self.subscription_mut(id)?.anchor = context.now;
        let lines = self.begin_period(id, context.now, InvoiceKind::Change, context)?;
        let subscription = self.subscription_mut(id)?;
        subscription.cancel_at = subscription.cancel_at.and(subscription.period_end);
        subscription.reminded_at = None;
        Ok(lines)
    }

    /// It replaces any other, and begins with the next period. `None` removes it.
    pub fn set_discount(
        &mut self,
        id: Uuid,
        request: Option<&DiscountRequest>,
        context: &Context,
    ) -> Result<()> {
        let subscription = self.running_subscription(id, context)?;
        let (currency, interval) = (subscription.currency, subscription.interval());
        let discount = match request {
            Some(request) => Some(Discount {
                reduction: Reduction::new(request.percent, request.amount, currency)?,
                periods: request.periods,
                periods_used: 0,
            }),
            None => None,
        };
        if subscription.gateway.only_collects() {
            let pricing = Pricing {
                discount,
                ..subscription.pricing(context)
            };
            return self
                .reprice(&subscription, pricing, None, context)
                .map(drop);
        }
        if subscription.gateway.is_mirrored() {
            return self.ask_about(&subscription, context, |subscription| {
                Command::SetDiscount {
                    subscription,
                    discount,
                    currency,
                    interval,
                }
            });
        }
        self.subscription_mut(id)?.discount = discount;
        Ok(())
    }
}

impl Subscription {
    /// A preview's moment holds for a few minutes, and only while the subscription stays as it is.
    fn proration_moment(&self, asked: Option<Timestamp>, context: &Context) -> Result<Timestamp> {
        let now = self.within_period(context.now);
        let earliest = self.within_period(self.updated_at.max(context.now - PREVIEW_LIFETIME));
        match asked {
            Some(moment) if !(earliest..=now).contains(&moment) => Err(Error::invalid(
                "proration_date",
                "Must be that of a preview from the last ten minutes, since which the subscription has not changed.",
            )),
            _ => Ok(asked.unwrap_or(now)),
        }
    }

    pub(super) fn within_period(&self, moment: Timestamp) -> Timestamp {
        self.period().map_or(moment, |period| {
            moment.min(last_second(period.end)).max(period.start)
        })
    }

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
    pub(super) fn rest_of_period(
        &self,
        context: &Context,
    ) -> Option<(Period, impl Fn(i64) -> i64 + use<>)> {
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
