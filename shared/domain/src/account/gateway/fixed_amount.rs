//! How a subscription stands at a gateway that only collects. It all follows from its invoices,
//! and from whether the gateway has stopped making them.

use chrono::{Days, NaiveDate};

use crate::account::{Context, FIRST_PAYMENT_WAIT, TenantAccount};
use crate::invoicing::{Invoice, InvoiceKind, InvoiceStatus};
use crate::subscription::{Subscription, SubscriptionStatus};
use crate::time::{Period, Zone};
use crate::{Result, Timestamp};

impl TenantAccount {
    /// Gives each invoice its period, and keeps those that are no debt from being owed.
    pub(crate) fn derive_fixed_amount_invoices(&mut self, context: &Context) {
        for index in 0..self.invoices.len() {
            let invoice = &self.invoices[index];
            let is_fixed_amount =
                invoice.gateway.can().repeat_fixed_amount && invoice.kind == InvoiceKind::Renewal;
            let subscription = invoice
                .subscription_id
                .filter(|_| is_fixed_amount)
                .and_then(|id| self.subscription(id));
            let Some((subscription, due_date)) = subscription.zip(invoice.due_date) else {
                continue;
            };
            let period = subscription.period_due_on(due_date, self.tenant.timezone);
            let status = self.fixed_amount_status(subscription, invoice, period, context);
            let invoice = &mut self.invoices[index];
            invoice.status = status;
            invoice.update_mirrored(|content| content.set_period(Some(period)));
        }
    }

    fn fixed_amount_status(
        &self,
        subscription: &Subscription,
        invoice: &Invoice,
        period: Period,
        context: &Context,
    ) -> InvoiceStatus {
        if !invoice.status.is_owed() {
            return invoice.status;
        }
        let has_started = self.has_started(subscription);
        let is_first = || {
            self.invoices_of(subscription.id)
                .all(|other| other.due_date >= invoice.due_date)
        };
        match subscription.stopped_at {
            Some(stopped_at) if !has_started || period.start > stopped_at => InvoiceStatus::Void,
            _ if !has_started && is_first() => invoice.status,
            _ if self.opens_at(invoice, context) > Some(context.now) => InvoiceStatus::Draft,
            _ => invoice.status,
        }
    }

    /// A bill that is made weeks ahead is announced as long before it is due as Dunlin's own are.
    pub(crate) fn opens_at(&self, invoice: &Invoice, context: &Context) -> Option<Timestamp> {
        let day = invoice
            .due_date?
            .checked_sub_days(Days::new(context.rules.days_until_due.into()))?;
        Some(self.tenant.timezone.start_of(day))
    }

    fn has_started(&self, subscription: &Subscription) -> bool {
        subscription.trial_ends_at.is_some()
            || self
                .invoices_of(subscription.id)
                .any(|invoice| invoice.paid_at.is_some())
    }

    pub(crate) fn derive_fixed_amount_subscription(&mut self, index: usize, context: &Context) {
        let stored = &self.subscriptions[index];
        let billed = self
            .invoices_of(stored.id)
            .filter(|invoice| invoice.status != InvoiceStatus::Void);
        let periods = Vec::from_iter(billed.filter_map(|invoice| invoice.period()));
        let has_started = self.has_started(stored);

        let subscription = &mut self.subscriptions[index];
        if !has_started && subscription.status.gives_access() {
            // Its only payment was undone.
            subscription.lapses_at = Some(context.now + FIRST_PAYMENT_WAIT);
        }
        let ends_at = subscription.derive_ending(has_started, &periods);
        subscription.ended_at = ends_at.filter(|moment| *moment <= context.now);
        subscription.status = subscription.fixed_amount_status(has_started, context.now);
        if has_started && let Some(period) = subscription.period_at(context.now, &periods) {
            subscription.set_period(period);
        }
        // A trial ends in a first charge, which may never have been set up.
        let is_billed =
            has_started && (!periods.is_empty() || subscription.gateway.can().invoice_ahead);
        if is_billed || subscription.stopped_at.is_some() {
            subscription.lapses_at = None;
        }
        subscription.move_once_billed(&context.catalog);
    }

    /// The next moment at which time alone changes it or one of its invoices.
    pub(crate) fn next_change_at(
        &self,
        subscription: &Subscription,
        context: &Context,
    ) -> Option<Timestamp> {
        let billed = self
            .invoices_of(subscription.id)
            .filter(|invoice| invoice.status != InvoiceStatus::Void);
        billed
            .flat_map(|invoice| {
                [
                    self.opens_at(invoice, context),
                    invoice.period_start,
                    invoice.period_end,
                ]
            })
            .chain([subscription.trial_ends_at, subscription.cancel_at])
            .flatten()
            .filter(|moment| *moment > context.now && subscription.ended_at.is_none())
            .min()
    }

    /// The gateway would go on billing for ever.
    pub(crate) fn give_up_on_unpaid(&mut self, context: &Context) -> Result<()> {
        for index in 0..self.subscriptions.len() {
            let Subscription { id, lapses_at, .. } = self.subscriptions[index];
            if lapses_at.is_none_or(|moment| moment > context.now) {
                continue;
            }
            let may_be_paid = |invoice: &Invoice| {
                self.is_being_paid(invoice) || self.may_be_collected(invoice.id)
            };
            if self.invoices_of(id).any(may_be_paid) {
                self.subscriptions[index].lapses_at = Some(context.now + Days::new(1));
            } else {
                self.subscriptions[index].lapses_at = None;
                self.end_if_possible(id, "Its first payment was not made.", context)?;
            }
        }
        Ok(())
    }
}

impl Subscription {
    /// A period begins on the day that it is due, except a replacement's first.
    fn period_due_on(&self, day: NaiveDate, zone: Zone) -> Period {
        let beginning_at = |start| self.interval().starting_at(start, self.timezone);
        let first = self
            .takes_over_at
            .filter(|_| self.mirrored_at().can().invoice_ahead)
            .map(beginning_at);
        first
            .filter(|first| day < zone.date_at(first.end))
            .unwrap_or_else(|| beginning_at(zone.start_of(day)))
    }

    /// Returns when it ends, if it does: with the last period that was billed.
    fn derive_ending(&mut self, has_started: bool, periods: &[Period]) -> Option<Timestamp> {
        let billed_until = periods
            .iter()
            .map(|period| period.end)
            .chain(self.trial_ends_at)
            .max();
        let Some(stopped_at) = self.stopped_at else {
            self.clear_ending();
            self.cut_short_at = None;
            return billed_until.filter(|_| has_started && !self.renews);
        };
        self.canceled_at.get_or_insert(stopped_at);
        self.cancel_at = billed_until
            .filter(|until| has_started && self.cut_short_at.is_none() && *until > stopped_at);
        self.cancel_at.or(self.cut_short_at).or(Some(stopped_at))
    }

    fn fixed_amount_status(&self, has_started: bool, now: Timestamp) -> SubscriptionStatus {
        match self.ended_at {
            None if !has_started => SubscriptionStatus::Incomplete,
            None if self.trial_ends_at > Some(now) => SubscriptionStatus::Trialing,
            None => SubscriptionStatus::Active,
            Some(_) if !has_started => SubscriptionStatus::IncompleteExpired,
            Some(_) if self.stopped_at.is_some() => SubscriptionStatus::Canceled,
            Some(_) => SubscriptionStatus::Expired,
        }
    }

    /// The trial, else the latest period to have begun, else the first one, paid ahead.
    fn period_at(&self, now: Timestamp, periods: &[Period]) -> Option<Period> {
        let trial = self.trial_ends_at.map(|end| Period {
            start: self.created_at,
            end,
        });
        let begun = periods
            .iter()
            .copied()
            .filter(|period| period.start <= now)
            .max_by_key(|period| period.start);
        let first = periods.iter().copied().min_by_key(|period| period.start);
        trial
            .filter(|trial| now < trial.end)
            .or(begun)
            .or(trial)
            .or(first)
    }
}
