//! Changes of plan, and edits of a plan, for a subscription that a gateway bills.

use crate::Result;
use crate::account::{ChangeRequest, Context, Proration, TenantAccount};
use crate::catalog::{CatalogEntry, Price};
use crate::gateway::Biller;
use crate::mirror::{Command, PriceChange, RecurringPrice};
use crate::subscription::{Items, Subscription};

impl TenantAccount {
    /// Lines that the gateway works out are not in the result.
    pub(crate) fn change_mirrored_plan(
        &mut self,
        old: &Subscription,
        request: &ChangeRequest,
        mut proration: Proration,
        context: &Context,
    ) -> Result<Proration> {
        let (entry, price) = old.destination(request, context)?;
        if !price.is_simple() {
            old.require_own("plan_id")?;
        }
        proration.price = Items::of(price, old.items.quantity())
            .within_limit()?
            .amount();
        proration.starts_new_period =
            old.is_in_billed_period() && old.interval() != price.billing_cycle.interval();
        if old.gateway.can().repeat_fixed_amount {
            let pricing = RecurringPrice {
                plan_version_id: Some(entry.version.id),
                ..old.pricing_at(entry, price, context)
            };
            proration.lines = self.reprice(
                old,
                pricing,
                request.prorate.then_some(proration.at),
                context,
            )?;
        } else {
            let prorate_at =
                Some(proration.at).filter(|_| old.is_in_billed_period() && request.prorate);
            let excess = prorate_at.and_then(|moment| self.excess_credit(old, moment, context));
            let change = PriceChange {
                prorate_at,
                starts_new_period: proration.starts_new_period,
                // A correction is right only if the change is made now.
                can_wait: excess.is_none(),
                ..old.change_to(price, context)?
            };
            self.queue_for_subscription(old, context, |_| Command::ChangePrice(change))?;
            if let Some(line) = excess {
                let (amount, currency) = (line.amount, old.currency);
                self.queue_for_subscription(old, context, |_| Command::CorrectCredit {
                    amount,
                    currency,
                })?;
                proration.lines.0.push(line);
            }
        }
        if old.ends_with_plan {
            self.queue_resume(old, context)?;
        }
        Ok(proration)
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
}
