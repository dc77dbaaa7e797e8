//! Starting a subscription, here or at a gateway.

use chrono::TimeDelta;
use uuid::Uuid;

use crate::account::{Context, PaymentChoice, Signup, TenantAccount};
use crate::catalog::Price;
use crate::gateway::{Biller, Gateway};
use crate::invoicing::InvoiceKind;
use crate::mirror::{Command, RecurringPrice, SubscriptionOrder};

use crate::subscription::{Subscription, SubscriptionStatus, net_amount};
use crate::time::Period;
use crate::{Error, Reason, Result};

/// How long after its first payment is due a subscription waits for it. A boleto takes days.
pub(crate) const FIRST_PAYMENT_WAIT: TimeDelta = TimeDelta::days(7);

impl TenantAccount {
    /// Starts with the price's trial, unless the tenant has had one; else with an invoice.
    /// Returns the subscription, unless its gateway has yet to make it.
    pub fn subscribe(&mut self, signup: &Signup, context: &Context) -> Result<Option<Uuid>> {
        self.renew(context)?;
        let (_, price) = context
            .catalog
            .price(signup.price_id)
            .ok_or(Error::NotFound("Price"))?;
        let choice = signup.settled_choice(price)?;
        let (gateway, signup) = (
            choice.gateway,
            &Signup {
                choice,
                ..signup.clone()
            },
        );
        let outgoing = self
            .paid_subscriptions()
            .find(|running| running.is_ending_for(gateway))
            .cloned();
        match self.require_no_other(outgoing.as_ref())?.cloned() {
            // Its payer has changed their mind, and must not be sent to pay for the first choice.
            Some(unpaid)
                if unpaid.collects_at.is_some()
                    && unpaid.replaces_id.is_none()
                    && !signup.is_that_of(&unpaid, price) =>
            {
                if self
                    .invoices_of(unpaid.id)
                    .any(|invoice| self.may_be_collected(invoice.id))
                {
                    return Err(Reason::InvoiceBeingPaid.conflict());
                }
                self.end(
                    unpaid.id,
                    SubscriptionStatus::IncompleteExpired,
                    context.now,
                    context,
                )?;
            }
            Some(unpaid) if signup.choice.is_that_of(&unpaid) => {
                return self
                    .save_card_of(&signup.choice, context)
                    .map(|()| Some(unpaid.id));
            }
            Some(_) => {
                return Err(Reason::AlreadySubscribed.conflict());
            }
            None if self.await_subscription() => return Ok(None),
            None => {}
        }
        let order = self.order(signup, outgoing.as_ref(), context)?;
        self.place(&signup.choice, order, context)
    }

    /// The operation that is making one at a gateway.
    pub fn subscription_under_way(&self) -> Option<Uuid> {
        let found = self
            .pending_operations()
            .find(|operation| matches!(operation.command, Command::Subscribe(_)));
        found.map(|operation| operation.id)
    }

    /// Whether one is being made, which the request then waits for.
    pub(crate) fn await_subscription(&mut self) -> bool {
        let operation_id = self.subscription_under_way();
        self.awaited.extend(operation_id);
        operation_id.is_some()
    }

    /// Refuses a second subscription, except to return one that waits for its first payment.
    pub fn check_can_subscribe(&self) -> Result<Option<&Subscription>> {
        self.require_no_other(None)
    }

    pub(crate) fn require_no_other(
        &self,
        outgoing: Option<&Subscription>,
    ) -> Result<Option<&Subscription>> {
        self.tenant.require_not_canceled()?;
        if self
            .paid_subscriptions()
            .any(|running| outgoing.is_none_or(|outgoing| outgoing.id != running.id))
        {
            return Err(Reason::AlreadySubscribed.conflict());
        }
        Ok(self
            .running()
            .find(|running| running.status.never_started()))
    }

    /// Those that have started and cost something, and any that is agreed for later.
    fn paid_subscriptions(&self) -> impl Iterator<Item = &Subscription> {
        self.running().filter(|running| {
            !running.status.never_started() && !running.is_free()
                || running.status == SubscriptionStatus::Scheduled
        })
    }

    /// A tenant gets one trial.
    pub fn trial_days_of(&self, price: &Price) -> i64 {
        let has_had_one = self
            .subscriptions
            .iter()
            .any(|earlier| earlier.trial_ends_at.is_some());
        if has_had_one { 0 } else { price.trial_days }
    }

    pub(crate) fn order(
        &self,
        signup: &Signup,
        replaced: Option<&Subscription>,
        context: &Context,
    ) -> Result<SubscriptionOrder> {
        let (entry, price) = context
            .catalog
            .price(signup.price_id)
            .ok_or(Error::NotFound("Price"))?;
        let (items, interval) = (
            signup.terms.items_at(price, signup.quantity)?,
            price.billing_cycle.interval(),
        );
        let discount = signup.terms.discount.clone();
        let (starts_at, trial_days) = match (replaced, signup.terms.starts_at) {
            (Some(_), Some(_)) => {
                return Err(Error::invalid(
                    "starts_at",
                    "It starts where the tenant's current subscription ends. Leave this out.",
                ));
            }
            (Some(old), None) => self.replacement_start(
                old,
                signup.choice.gateway,
                net_amount(&items, discount.as_ref()),
                context,
            )?,
            (None, Some(agreed)) => (agreed, 0),
            (None, None) => (
                context.now + TimeDelta::days(self.trial_days_of(price)),
                self.trial_days_of(price),
            ),
        };

        let due_at = [
            starts_at.max(context.now),
            interval.starting_at(starts_at, self.tenant.timezone).end,
        ];
        Ok(SubscriptionOrder {
            price_id: price.id,
            quantity: items[0].billed_quantity(),
            trial_days,
            method: signup.choice.method,
            renews: signup.renews,
            pricing: RecurringPrice {
                description: entry.plan.name.clone(),
                plan_version_id: Some(entry.version.id),
                items,
                discount,
                currency: price.currency,
                interval,
            },
            starts_at,
            due_on: due_at.map(|moment| self.tenant.timezone.date_at(moment)),
            anchor: signup.terms.anchor,
            replaces_id: replaced.map(|old| old.id),
            document: self.tenant.invoiced_as().document,
            card: signup.choice.card.clone(),
            return_url: signup.choice.return_url.clone(),
        })
    }

    pub(crate) fn place(
        &mut self,
        choice: &PaymentChoice,
        order: SubscriptionOrder,
        context: &Context,
    ) -> Result<Option<Uuid>> {
        let has_nothing_to_collect =
            choice.gateway.can().repeat_fixed_amount && order.pricing.amount() == 0;
        if choice.gateway.biller() == Biller::Dunlin || has_nothing_to_collect {
            return self.start_own(choice, &order, context).map(Some);
        }
        choice.check(order.pricing.currency, order.document.is_some())?;
        self.queue_command(choice.gateway, Command::Subscribe(Box::new(order)), context)
            .map(|_| None)
    }

    /// One that a gateway collects gives access once it is paid or, for a trial, once a method is saved.
    fn start_own(
        &mut self,
        choice: &PaymentChoice,
        order: &SubscriptionOrder,
        context: &Context,
    ) -> Result<Uuid> {
        let is_collected = choice.collects_at.is_some() && order.pricing.items.amount() > 0;
        if is_collected {
            choice.check(order.pricing.currency, order.document.is_some())?;
        }
        // Staff have agreed its start, whether or not it is paid by then.
        let is_agreed =
            order.starts_at != context.now && order.trial_days == 0 && order.replaces_id.is_none();
        let is_scheduled = is_agreed && order.starts_at > context.now;
        let waits = is_collected
            && order.pricing.amount() > 0
            && !is_agreed
            && !self.tenant.has_payment_terms();
        if !waits && !is_scheduled {
            self.end_free_subscriptions(None, context)?;
        }
        self.save_card_of(choice, context)?;
        let mut subscription = Subscription::blank(
            &self.tenant,
            Gateway::Manual,
            order.pricing.currency,
            context.now,
        );
        subscription.apply_order(order, context);
        subscription.collects_at = choice.collects_at;
        subscription.lapses_at = waits.then(|| {
            order.starts_at.max(context.now) - TimeDelta::days(order.trial_days)
                + FIRST_PAYMENT_WAIT
        });
        let id = subscription.id;
        if order.trial_days > 0 {
            subscription.set_period(Period {
                start: context.now,
                end: order.starts_at,
            });
        }
        if is_scheduled {
            subscription.status = SubscriptionStatus::Scheduled;
        }
        // The unpaid one whose place it takes may just have given the same coupon back.
        self.coupon_ids
            .extend(subscription.coupon().map(|coupon| coupon.id));
        self.subscriptions.push(subscription);
        if order.trial_days == 0 && !is_scheduled {
            self.begin_period(id, order.starts_at, InvoiceKind::Renewal, context)?;
        }
        self.start_awaiting_trials(context);
        // One that is dated back may be past its first period.
        self.renew(context)?;
        if waits {
            // Here, so that the request waits for the charge.
            self.derive_invoices(context);
            self.charge_what_is_due(context);
        }
        Ok(id)
    }

    pub(crate) fn save_card_of(&mut self, choice: &PaymentChoice, context: &Context) -> Result<()> {
        choice
            .collects_at
            .zip(choice.card.clone())
            .map_or(Ok(()), |(gateway, card)| {
                self.adopt_method(gateway, card, context)
            })
    }

    /// Follows every change. A trial has its whole length from the moment that it can be charged for.
    pub(crate) fn start_awaiting_trials(&mut self, context: &Context) {
        let can_start = |account: &Self, each: &Subscription| {
            each.awaits_method()
                && (each.net_amount() == 0
                    || account.tenant.has_payment_terms()
                    || !each.payment_gateway().can().save_without_paying
                    || !account.methods_for(each.currency).is_empty())
        };
        while let Some(place) = self
            .subscriptions
            .iter()
            .position(|each| can_start(self, each))
        {
            let subscription = &mut self.subscriptions[place];
            let end =
                context.now + TimeDelta::seconds(subscription.period().map_or(0, Period::seconds));
            (
                subscription.status,
                subscription.anchor,
                subscription.trial_ends_at,
            ) = (SubscriptionStatus::Trialing, end, Some(end));
            subscription.set_period(Period {
                start: context.now,
                end,
            });
        }
    }
}

impl Subscription {
    /// Takes from its order what its gateway does not keep.
    pub(crate) fn apply_order(&mut self, order: &SubscriptionOrder, context: &Context) {
        (self.payment_method, self.renews) = (order.method, order.renews);
        (self.replaces_id, self.takes_over_at) = (
            order.replaces_id,
            order.replaces_id.map(|_| order.starts_at),
        );
        self.return_url.clone_from(&order.return_url);
        if !self.gateway.can().run_subscriptions {
            self.set_pricing(&order.pricing);
            (self.anchor, self.anchoring) = (order.starts_at, order.anchor);
            self.trial_ends_at = (order.trial_days > 0).then_some(order.starts_at);
        }
        if self.gateway.can().repeat_fixed_amount {
            self.created_at = context.now;
            self.lapses_at = Some(order.starts_at.max(context.now) + FIRST_PAYMENT_WAIT);
        }
    }
}
