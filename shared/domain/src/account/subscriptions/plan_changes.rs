//! Changing the terms of a running subscription: its plan and its discount.

use crate::payments::Upgrade;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::account::{Context, NewInvoice, TenantAccount};
use crate::catalog::{BillingCycle, CatalogEntry, Price};
use crate::gateway::{Biller, Gateway};
use crate::invoicing::{Calculation, InvoiceKind, Line, Lines};
use crate::mirror::{Command, PriceChange, Pricing};
use crate::money::{Currency, Decimal};
use crate::role::Actor;
use crate::subscription::{Discount, Items, Reduction, Subscription, SubscriptionStatus};
use crate::time::last_second;
use crate::{Error, Reason, Result, Timestamp};

const PREVIEW_LIFETIME: chrono::TimeDelta = chrono::TimeDelta::minutes(10);

#[derive(Debug, Clone)]
pub struct PlanChange {
    pub plan_id: Uuid,
    /// The subscription's own, if absent.
    pub billing_cycle: Option<BillingCycle>,
    pub prorate: bool,
    /// The moment of a preview, so that the change costs exactly what that said.
    pub prorate_at: Option<Timestamp>,
    pub actor: Actor,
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
    /// What each period costs from then on, before any discount.
    #[serde(default)]
    pub price: i64,
}

const NEW_TERMS: &str = "The terms of the subscription that it was to replace changed.";

#[derive(Debug, Clone)]
pub struct DiscountRequest {
    pub percent: Option<Decimal>,
    pub amount: Option<Decimal>,
    pub periods: Option<i32>,
}

impl TenantAccount {
    /// Lines that a gateway works out are not in the result.
    pub fn change_plan(
        &mut self,
        id: Uuid,
        change: &PlanChange,
        context: &Context,
    ) -> Result<Proration> {
        let old = self.running_subscription(id, context)?;
        let (entry, price) = old.destination(change, context)?;
        let is_billed = old.status != SubscriptionStatus::Trialing;
        let starts_new_period = is_billed && old.interval() != price.billing_cycle.interval();
        let mut proration = Proration {
            previous_version_id: old.plan_version_id,
            currency: old.currency,
            lines: Lines::default(),
            starts_new_period,
            is_billed_now: old.biller() == Biller::Gateway,
            at: old.proration_moment(change.prorate_at, context)?,
            price: Items::of(price, old.items.quantity()).amount(),
        };
        self.prepare_new_terms(id, context)?;
        let prorate_at = Some(proration.at).filter(|_| is_billed && change.prorate);
        if old.biller() == Biller::Dunlin {
            let upgrade = Upgrade {
                subscription_id: id,
                plan_id: entry.plan.id,
                price_id: price.id,
                prorate_at,
                starts_new_period,
                basis: old.upgrade_basis(),
            };
            (proration.lines, proration.is_billed_now) =
                self.request_own_change(&upgrade, old.collects_at, context)?;
            return Ok(proration);
        }
        if old.gateway.can().repeat_fixed_amount {
            let pricing = Pricing {
                plan_version_id: Some(entry.version.id),
                ..old.pricing_at(entry, price, context)
            };
            proration.lines = self.reprice(
                &old,
                pricing,
                change.prorate.then_some(proration.at),
                context,
            )?;
        } else {
            let excess = prorate_at.and_then(|moment| self.excess_credit(&old, moment, context));
            let change = PriceChange {
                prorate_at,
                starts_new_period,
                // A correction is right only if the change is made now.
                can_wait: excess.is_none(),
                ..old.change_to(price, context)?
            };
            self.queue_for_subscription(&old, context, |_| Command::ChangePrice(change))?;
            if let Some(line) = excess {
                let (amount, currency) = (line.amount, old.currency);
                self.queue_for_subscription(&old, context, |_| Command::CorrectCredit {
                    amount,
                    currency,
                })?;
                proration.lines.0.push(line);
            }
        }
        if old.ends_with_plan {
            self.queue_resume(&old, context)?;
        }
        Ok(proration)
    }

    /// Returns what it bills, and whether that is invoiced at once.
    fn request_own_change(
        &mut self,
        upgrade: &Upgrade,
        collects_at: Option<Gateway>,
        context: &Context,
    ) -> Result<(Lines, bool)> {
        self.withdraw_upgrades(context)?;
        let mut changed = self.clone();
        let mut lines = changed.change_own_plan(upgrade, context)?;
        let invoice = changed.invoices.get(self.invoices.len());
        let due = invoice.map(|invoice| invoice.currency.money(invoice.amount()));
        if let Some(invoice) = invoice {
            // A total below zero shows as such, without the line that carries it forward.
            lines = Lines(
                invoice
                    .lines
                    .iter()
                    .filter(|line| !line.is_credit())
                    .cloned()
                    .collect(),
            );
            if let credit @ 1.. = invoice.credit_applied {
                lines.0.push(Line::calculated(
                    Calculation::EarlierCredit,
                    -credit,
                    None,
                    self.tenant.reader(),
                ));
            }
        }
        match collects_at.zip(due) {
            Some((gateway, due)) if self.collect_for_upgrade(upgrade, gateway, due, context)? => {}
            _ => *self = changed,
        }
        Ok((lines, due.is_some()))
    }

    /// A replacement has the old terms, and would bring them back when it takes over.
    fn prepare_new_terms(&mut self, id: Uuid, context: &Context) -> Result<()> {
        let is_paid =
            |other: &Subscription| other.replaces_id == Some(id) && !other.waits_to_take_over();
        if let Some(other) = self.running().find(|other| is_paid(other)) {
            return Err(Error::conflict(
                Reason::SubscriptionReplaced,
                format!(
                    "Subscription {} takes this one's place. Change that one.",
                    other.id
                ),
            ));
        }
        self.withdraw_replacement_of(id, NEW_TERMS, context)
    }

    /// Returns the lines of the change itself.
    pub(crate) fn change_own_plan(&mut self, change: &Upgrade, context: &Context) -> Result<Lines> {
        let Upgrade {
            subscription_id,
            price_id,
            prorate_at,
            starts_new_period,
            ..
        } = *change;
        let old = &self.subscription_mut(subscription_id)?.clone();
        let (entry, price) = context
            .catalog
            .price(price_id)
            .ok_or(Error::NotFound("Price"))?;
        let mut lines = Vec::new();
        if let Some(moment) = prorate_at {
            lines = self.credit_rest_of_period(old, moment, context)?;
        }
        if old.is_free() && price.amount > 0 && (prorate_at.is_some() || starts_new_period) {
            // A courtesy's access would outlast a debt for the plan that follows it.
            self.tenant
                .access_until
                .take_if(|until| Some(*until) == old.period_end);
        }
        let subscription = self.subscription_mut(old.id)?;
        subscription.set_version(Some(entry.version.id));
        subscription.set_price(price);
        if subscription.ends_with_plan {
            subscription.clear_ending();
        }
        let rate = subscription.period_rate();
        if starts_new_period {
            self.restart_period(old.id, context)?;
        } else if let Some(moment) = prorate_at {
            lines.extend(self.bill_rest_of_period(old.id, rate, None, moment, context)?);
            if old.collects_at.is_some() && lines.iter().map(Line::net).sum::<i64>() > 0 {
                self.issue(NewInvoice::of_pending(old.currency, Some(old.id)), context)?;
            }
            self.invoice_prorations_if_renewal_is_far(Some(old.id), context)?;
        }
        Ok(Lines(lines))
    }

    /// A change that waited for its payment leaves a retired plan only once it is made.
    pub(crate) fn resume_after_late_change(
        &mut self,
        before: &Self,
        context: &Context,
    ) -> Result<()> {
        let plan_of = |each: &Subscription| {
            context
                .catalog
                .entry(each.plan_version_id)
                .map(|entry| entry.plan.id)
        };
        let has_left_its_plan = |now: &&Subscription| {
            now.gateway.can().run_subscriptions
                && now.ends_with_plan
                && before
                    .subscription(now.id)
                    .is_some_and(|was| plan_of(was) != plan_of(now))
        };
        for id in Vec::from_iter(self.running().filter(has_left_its_plan).map(|each| each.id)) {
            let intended = self.with_pending_operations(id, context)?;
            if intended.ends_with_plan && context.can_command(intended.gateway) {
                self.queue_resume(&intended, context)?;
            }
        }
        Ok(())
    }

    /// Passes a plan's news on to gateways. They get a new price at once, unprorated, so that they
    /// bill it from the next period on even if Dunlin is down when that begins.
    pub(crate) fn follow_plans_at_gateways(&mut self, context: &Context) -> Result<()> {
        let running = self.subscriptions.iter().filter(|subscription| {
            subscription.biller() == Biller::Gateway && subscription.status.gives_access()
        });
        for id in Vec::from_iter(running.map(|subscription| subscription.id)) {
            let intended = self.with_pending_operations(id, context)?;
            let next = context
                .catalog
                .successor(intended.plan_version_id, context.now);
            let moved = intended.moved_price(&context.catalog, context.now);
            let stored = self.subscription_mut(id)?;
            if let Some(next) = next {
                stored.next_version_id = Some(next.version.id);
                stored.next_price_id = moved.map(|price| price.id);
            }
            if intended.ended_at.is_some() || !context.callable.contains(&intended.gateway) {
                continue;
            }
            // A price that is no longer offered is taken back.
            let wanted = moved.or(intended.period_price(&context.catalog));
            if let Some(price) = wanted.filter(|price| !intended.pays(price)) {
                self.send_next_price(&intended, price, context)?;
            }
            if intended.cancel_at.is_none() && intended.has_retired_plan(context.now, context) {
                self.cancel_with_plan(&intended, context)?;
            }
        }
        Ok(())
    }

    fn send_next_price(
        &mut self,
        subscription: &Subscription,
        price: &Price,
        context: &Context,
    ) -> Result<()> {
        if subscription.gateway.can().run_subscriptions {
            let change = subscription.change_to(price, context)?;
            self.queue_for_subscription(subscription, context, |_| Command::ChangePrice(change))?;
        } else if let Some((entry, _)) = context.catalog.price(price.id) {
            // A price that the gateway cannot take stays pending.
            let pricing = subscription.pricing_at(entry, price, context);
            if subscription.check_repricing(&pricing).is_err() {
                return Ok(());
            }
            self.reprice(subscription, pricing, None, context)?;
        }
        let billed = subscription.items.main().and_then(|item| item.price_id);
        self.subscription_mut(subscription.id)?.period_price_id =
            subscription.period_price_id.or(billed);
        Ok(())
    }

    fn restart_period(&mut self, id: Uuid, context: &Context) -> Result<()> {
        let timezone = self.tenant.timezone;
        let subscription = self.subscription_mut(id)?;
        (subscription.anchor, subscription.timezone) = (context.now, timezone);
        self.begin_period(id, context.now, InvoiceKind::Change, context)?;
        let subscription = self.subscription_mut(id)?;
        subscription.cancel_at = subscription.cancel_at.and(subscription.period_end);
        subscription.reminded_at = None;
        Ok(())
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
        self.prepare_new_terms(id, context)?;
        if subscription.gateway.can().repeat_fixed_amount {
            let pricing = Pricing {
                discount,
                ..subscription.pricing(context)
            };
            return self
                .reprice(&subscription, pricing, None, context)
                .map(drop);
        }
        if subscription.biller() == Biller::Gateway {
            return self.queue_for_subscription(&subscription, context, |subscription| {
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
    /// The command that gives its gateway another price, without proration.
    fn change_to(&self, price: &Price, context: &Context) -> Result<PriceChange> {
        let plan_of = |entry: Option<CatalogEntry>| entry.map(|entry| entry.plan.id);
        let keeps_plan = plan_of(context.catalog.entry(self.plan_version_id))
            == plan_of(context.catalog.price(price.id).map(|(entry, _)| entry));
        // A gateway may bill by the seat a price that its plan calls flat.
        let per_seat =
            price.per_seat || keeps_plan && self.items.main().is_some_and(|item| item.per_seat);
        Ok(PriceChange {
            subscription: self.gateway_subscription_id.clone().unwrap_or_default(),
            item: self.gateway_item()?,
            price_id: price.id,
            quantity: if per_seat { self.items.quantity() } else { 1 },
            per_seat,
            prorate_at: None,
            starts_new_period: false,
            can_wait: false,
        })
    }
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

    pub(crate) fn within_period(&self, moment: Timestamp) -> Timestamp {
        self.period().map_or(moment, |period| {
            moment.min(last_second(period.end)).max(period.start)
        })
    }

    /// The version and the price that a change leads to.
    fn destination<'a>(
        &self,
        change: &PlanChange,
        context: &'a Context,
    ) -> Result<(CatalogEntry<'a>, &'a Price)> {
        context
            .catalog
            .current(change.plan_id)
            .ok_or(Error::NotFound("Plan"))?;
        if !change.prorate && change.actor != Actor::Staff {
            return Err(Error::forbidden(
                Reason::StaffOnly,
                "Only staff can change a plan without proration.",
            ));
        }
        if !self.status.gives_access() {
            return Err(Error::conflict(
                Reason::SubscriptionNotActive,
                format!("The subscription is {}, not active.", self.status),
            ));
        }
        let cycle = change.billing_cycle.or(self.billing_cycle());
        let own = context.catalog.entry(self.plan_version_id);
        if own.is_some_and(|own| own.plan.id == change.plan_id) && cycle == self.billing_cycle() {
            return Err(Reason::PlanUnchanged.conflict());
        }
        if cycle != self.billing_cycle()
            && change.actor != Actor::Staff
            && self.discount.is_some_and(Discount::depends_on_cycle)
        {
            return Err(Error::conflict(
                Reason::StaffOnly,
                "The discount was given for this cycle, so only staff can change the cycle.",
            ));
        }
        let entry = (context.catalog.offer(change.plan_id, change.actor))
            .map_err(|problem| Error::invalid("plan_id", problem))?;
        let price = entry.version.prices.choose(cycle, Some(self.currency))?;
        Items::of(price, self.items.quantity()).within_limit()?;
        Ok((entry, price))
    }
}
