//! A gateway that only reports its attempts has no invoices, so they are made here. A period's
//! attempts share one, which is named after the first to be seen, and keep it.

use chrono::TimeDelta;

use super::find_or_add;
use crate::Timestamp;
use crate::account::{Context, TenantAccount};
use crate::invoicing::{Invoice, InvoiceSnapshot, Line, Lines};
use crate::payments::{Charge, CollectionAttempt};
use crate::subscription::Subscription;

/// A renewal may be charged this much before the last attempt's period is over.
const EARLINESS: TimeDelta = TimeDelta::days(3);

impl TenantAccount {
    pub(crate) fn invoice_attempts(&mut self, context: &Context) {
        let collected = self
            .subscriptions
            .iter()
            .filter(|known| known.mirrored_at().can().charge_card_token);
        for subscription in Vec::from_iter(collected.cloned()) {
            self.invoice_attempts_at(&subscription, context);
        }
    }

    fn invoice_attempts_at(&mut self, subscription: &Subscription, context: &Context) {
        for index in 0..self.charges.len() {
            let charge = &self.charges[index];
            let Some(attempt) = subscription
                .attempt_in(charge)
                .filter(|_| charge.report.invoice_id.is_none())
                .cloned()
            else {
                continue;
            };
            let joined = self
                .invoices
                .iter()
                .find(|invoice| self.takes(invoice, charge, &attempt, subscription));
            let id = joined
                .and_then(|invoice| invoice.gateway_invoice_id.clone())
                .unwrap_or_else(|| {
                    format!("{}/{}", attempt.subscription_id, charge.gateway_payment_id)
                });
            if joined.is_none_or(|invoice| attempt.at < invoice.created_at) {
                self.describe_invoice(&id, subscription, &attempt, context);
            }
            self.charges[index].report.invoice_id = Some(id);
        }
    }

    /// Whether an attempt is of an invoice's period: close to the others, and none after a success.
    fn takes(
        &self,
        invoice: &Invoice,
        charge: &Charge,
        attempt: &CollectionAttempt,
        subscription: &Subscription,
    ) -> bool {
        let reach = subscription
            .interval()
            .starting_at(attempt.at, subscription.timezone)
            .end
            - EARLINESS
            - attempt.at;
        let succeeds = charge.report.received > 0;
        let is_closed_by_staff = invoice
            .snapshot
            .as_ref()
            .is_some_and(|said| said.stage.is_some());
        let members = self
            .charges
            .iter()
            .filter(|other| other.report.invoice_id == invoice.gateway_invoice_id);
        let mut members = members
            .filter_map(|other| {
                Some((
                    subscription.attempt_in(other)?.at,
                    other.report.received > 0,
                ))
            })
            .peekable();
        let fits = |(at, succeeded): (Timestamp, bool)| {
            let is_in_order = if succeeds {
                !succeeded && at <= attempt.at
            } else {
                !succeeded || attempt.at <= at
            };
            is_in_order && (at - attempt.at).abs() < reach
        };
        invoice.gateway == subscription.mirrored_at()
            && !(succeeds && is_closed_by_staff)
            && members.peek().is_some()
            && members.all(fits)
    }

    /// What staff did to it stays.
    fn describe_invoice(
        &mut self,
        id: &str,
        subscription: &Subscription,
        first: &CollectionAttempt,
        context: &Context,
    ) {
        let gateway = subscription.mirrored_at();
        let invoice = find_or_add(
            &mut self.invoices,
            |known| known.is(gateway, id),
            || {
                Invoice::mirrored(
                    &self.tenant,
                    gateway,
                    id,
                    subscription.currency,
                    context.now,
                )
            },
        );
        let description = invoice
            .lines
            .first()
            .map_or(subscription.plan_name(context), |line| &line.description);
        let snapshot = InvoiceSnapshot {
            subscription_id: Some(first.subscription_id.clone()),
            lines: Lines(vec![Line::single(description, first.amount)]),
            total: Some(first.amount),
            created_at: Some(first.at),
            due_at: Some(first.at),
            ..invoice.snapshot.take().unwrap_or_default()
        };
        invoice.apply_snapshot(snapshot, self.tenant.timezone);
    }
}

impl Subscription {
    /// Anyone can pay the company a small amount and name a subscription, so that does not count.
    fn attempt_in<'a>(&self, charge: &'a Charge) -> Option<&'a CollectionAttempt> {
        let attempt = charge.report.collects.as_ref()?;
        let is_its_own = self.is(charge.gateway, &attempt.subscription_id);
        let is_in_full = charge.report.currency == Some(self.currency)
            && (attempt.amount >= self.net_amount() || self.taken_over_from.is_some());
        (is_its_own && (is_in_full || charge.report.invoice_id.is_some())).then_some(attempt)
    }
}
