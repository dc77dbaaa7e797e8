//! A gateway that only reports its attempts has no invoices, so they are made here. In the order
//! of time, attempts share an invoice until one succeeds or the next period comes.

use chrono::TimeDelta;

use super::find_or_add;
use crate::books::{Books, Context};
use crate::facts::{Collection, InvoiceSnapshot};
use crate::invoice::{Invoice, Line, Lines};
use crate::payment::Charge;
use crate::subscription::Subscription;

/// A renewal may be charged this much before the last attempt's period is over.
const EARLINESS: TimeDelta = TimeDelta::days(3);

impl Books {
    pub(super) fn invoice_collections(&mut self, context: &Context) {
        let collected = self
            .subscriptions
            .iter()
            .filter(|known| known.gateway.charges_a_token());
        for subscription in Vec::from_iter(collected.cloned()) {
            self.invoice_attempts_at(&subscription, context);
        }
    }

    fn invoice_attempts_at(&mut self, subscription: &Subscription, context: &Context) {
        let mut attempts = Vec::from_iter(self.charges.iter().enumerate().filter_map(
            |(index, charge)| {
                Some((
                    subscription.attempt_in(charge)?.clone(),
                    &charge.gateway_payment_id,
                    index,
                ))
            },
        ));
        attempts.sort_by_key(|(attempt, id, _)| (attempt.at, *id));
        let attempts = Vec::from_iter(
            attempts
                .into_iter()
                .map(|(attempt, _, index)| (attempt, index)),
        );

        let (mut count, mut open_until) = (0, None);
        for (attempt, index) in attempts {
            let id_of = |count| format!("{}/{count}", attempt.subscription_id);
            if open_until.is_none_or(|until| attempt.at >= until) {
                count += 1;
                let period = subscription.interval().period_from(attempt.at, attempt.at);
                open_until = Some(period.end - EARLINESS);
                self.describe_invoice(&id_of(count), subscription, &attempt, context);
            }
            let report = &mut self.charges[index].report;
            report.invoice_id = Some(id_of(count));
            open_until = open_until.filter(|_| report.received == 0);
        }
    }

    /// What staff did to it stays.
    fn describe_invoice(
        &mut self,
        id: &str,
        subscription: &Subscription,
        first: &Collection,
        context: &Context,
    ) {
        let gateway = subscription.gateway;
        let invoice = find_or_add(
            &mut self.invoices,
            |known| known.is(gateway, id),
            || Invoice {
                gateway_invoice_id: Some(id.to_owned()),
                ..Invoice::blank(&self.tenant, gateway, subscription.currency, context.now)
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
        invoice.adopt(snapshot, self.tenant.timezone);
    }
}

impl Subscription {
    /// Anyone can pay the company a small amount and name a subscription, so that does not count.
    fn attempt_in<'a>(&self, charge: &'a Charge) -> Option<&'a Collection> {
        let attempt = charge.report.collects.as_ref()?;
        let is_its_own = self.is(charge.gateway, &attempt.subscription_id);
        let is_in_full =
            charge.report.currency == Some(self.currency) && attempt.amount >= self.net_amount();
        (is_its_own && (is_in_full || charge.report.invoice_id.is_some())).then_some(attempt)
    }
}
