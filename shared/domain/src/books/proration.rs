//! Parts of a period: what the rest of one costs, and what giving it up brings back.

use chrono::TimeDelta;
use uuid::Uuid;

use super::uncollected::BILLED_AGAIN;
use super::{Books, Context};
use crate::invoice::{Invoice, InvoiceKind, InvoiceStatus, Line, Lines};
use crate::operation::Command;
use crate::subscription::{BilledRate, Subscription};
use crate::time::Period;
use crate::{Result, Timestamp, money};

/// The longest that a rise waits for the next invoice.
const LONGEST_WAIT: TimeDelta = TimeDelta::days(35);

impl Books {
    /// Bills the rest of the period at a rate with a discount, on the next invoice.
    pub(super) fn bill_rest_of_period(
        &mut self,
        id: Uuid,
        what: &str,
        (rate, discount): (i64, i64),
        from: Timestamp,
    ) -> Result<Option<Line>> {
        let subscription = self.subscription_mut(id)?.clone();
        let Some(rest) = subscription.rest_of_period(from) else {
            return Ok(None);
        };
        let days = rest.describe(self.tenant.timezone);
        let line = Line {
            discount: subscription.cycles().cost(rest, discount),
            period: Some(rest),
            ..Line::single(
                format!("Remaining time on {what} ({days})"),
                subscription.cycles().cost(rest, rate),
            )
        };
        let source_id = Some(self.defer(subscription.currency, line.clone())?);
        let billed = BilledRate {
            rate: rate - discount,
            source_id,
        };
        self.subscription_mut(id)?.billed_rates.0.push(billed);
        Ok(Some(line))
    }

    /// Gives back what was really billed, which is not the price after a change without proration.
    /// `old` is the subscription as it was.
    pub(super) fn credit_rest_of_period(
        &mut self,
        old: &Subscription,
        from: Timestamp,
        context: &Context,
    ) -> Result<Vec<Line>> {
        let Some(rest) = old.rest_of_period(from) else {
            return Ok(Vec::new());
        };
        let days = rest.describe(self.tenant.timezone);
        let description = format!("Unused time on {} ({days})", old.plan_name(context));
        let mut lines = Vec::new();
        let rates = std::mem::take(&mut self.subscription_mut(old.id)?.billed_rates);
        for alike in rates.chunk_by(|one, other| one.source_id == other.source_id) {
            let amount = old
                .cycles()
                .cost(rest, alike.iter().map(|billed| billed.rate).sum());
            if amount > 0 {
                let line = Line {
                    period: Some(rest),
                    returns_part_of: alike[0].source_id,
                    ..Line::single(&description, -amount)
                };
                self.defer(old.currency, line.clone())?;
                lines.push(line);
            }
        }
        Ok(lines)
    }

    pub(super) fn invoice_distant_rise(&mut self, subscription: &Subscription, context: &Context) {
        let currency = subscription.currency;
        if subscription.renews_late(context.now) && self.waiting_proration(currency) > 0 {
            let invoice = self.issue(InvoiceKind::Change, currency, Lines::default(), context);
            invoice.subscription_id = Some(subscription.id);
        }
    }

    /// The same for credit that a refund or a void of an invoice has taken back.
    pub(super) fn invoice_distant_takeback(&mut self, invoice: &Invoice, context: &Context) {
        let running = self
            .running()
            .find(|each| Some(each.id) == invoice.subscription_id);
        if let Some(subscription) = running.cloned() {
            self.invoice_distant_rise(&subscription, context);
        }
    }

    /// The time of an invoice or a waiting line was billed at `before`, and now is at `after`.
    /// It earns that much less credit. Returns how much of the credit that it has earned is void.
    pub(super) fn unbill(&mut self, source_id: Uuid, before: i64, after: i64) -> i64 {
        if after >= before {
            return 0;
        }
        let rates = (self.subscriptions.iter_mut()).flat_map(|each| &mut each.billed_rates.0);
        for billed in rates.filter(|billed| billed.source_id == Some(source_id)) {
            billed.rate = money::share(billed.rate, after, before);
        }
        let waiting = self
            .tenant
            .pending_lines
            .iter()
            .map(|pending| &pending.line);
        let credited: i64 = (self
            .invoices
            .iter()
            .filter(|invoice| invoice.id != source_id)
            .flat_map(|invoice| invoice.lines.iter()))
        .chain(waiting)
        .filter(|line| line.returns_part_of == Some(source_id))
        .map(|line| -line.amount)
        .sum();
        money::share(credited.max(0), before - after, before)
    }

    /// After a refund or a void. `before` is what the invoice's time was billed at until then.
    pub(super) fn take_credit_back(
        &mut self,
        invoice_id: Uuid,
        before: i64,
        why: &str,
    ) -> Result<()> {
        let invoice = self.invoice_mut(invoice_id)?.clone();
        let after = invoice.time_billed(&self.refunds_of(invoice_id));
        if let amount @ 1.. = self.unbill(invoice_id, before, after) {
            let description = format!("Credit taken back for {why} invoice {}", invoice.label());
            let line = Line {
                returns_part_of: Some(invoice_id),
                ..Line::single(description, amount)
            };
            self.keep(invoice.currency, line);
        }
        Ok(())
    }

    /// A gateway credits unused time whatever was refunded or forgiven of it, and perhaps at the
    /// price that it already has for the next period. Below zero, it credits too little.
    pub(super) fn excess_credit(
        &self,
        old: &Subscription,
        from: Timestamp,
        context: &Context,
    ) -> Option<Line> {
        let rest = old.rest_of_period(from)?;
        let invoice = (self.invoices_of(old.id))
            .filter(|invoice| invoice.period_end == old.period_end && invoice.issued_at.is_some())
            .filter(|invoice| invoice.kind == InvoiceKind::Renewal || invoice.voided_at.is_none())
            .max_by_key(|invoice| (invoice.created_at, invoice.id))?;
        let price = old.amount_at(old.period_price(&context.catalog));
        let billed = price
            - old
                .discount
                .map_or(0, |discount| discount.reduction.of(price));
        let credited = if old.credits_as_billed() {
            billed
        } else {
            old.net_amount()
        };

        let whole = invoice.lines.sum(time_of);
        let left = invoice.time_billed(&self.refunds_of(invoice.id)) - invoice.credited();
        let excess = credited - billed + money::share(billed, whole - left.clamp(0, whole), whole);
        let amount = invoice.with_tax(money::share(
            excess,
            rest.seconds(),
            old.period()?.seconds(),
        ));
        let description = format!(
            "Unused time, at what was paid of invoice {}",
            invoice.label()
        );
        (amount != 0).then(|| Line::single(description, amount))
    }

    /// A gateway keeps the credit that it gave for the time of an invoice that is then voided.
    pub(super) fn correct_credit_of_voided(&mut self, before: &Self, context: &Context) {
        let is_newly_void = |invoice: &&Invoice| {
            invoice.gateway.keeps_credit()
                && (invoice.kind, invoice.status) == (InvoiceKind::Renewal, InvoiceStatus::Void)
                && invoice.void_reason.as_deref() != Some(BILLED_AGAIN)
                && (before.invoice(invoice.id)).is_some_and(|was| was.status.is_owed())
        };
        for void in Vec::from_iter(self.invoices.iter().filter(is_newly_void).cloned()) {
            if let amount @ 1.. = self.credit_for_time_of(&void) {
                let command = Command::CorrectCredit {
                    amount,
                    currency: void.currency,
                };
                // Without a key, or with a full line of operations, the credit stays.
                self.ask(void.gateway, command, context).ok();
            }
        }
    }

    /// What a later change at its gateway gave back of the time that an invoice billed.
    pub(super) fn credit_for_time_of(&self, invoice: &Invoice) -> i64 {
        let is_later_change = |other: &&Invoice| {
            other.gateway.keeps_credit()
                && other.subscription_id == invoice.subscription_id
                && other.kind == InvoiceKind::Change
                && other.voided_at.is_none()
                && (invoice.kind == InvoiceKind::Renewal
                    || (other.created_at, other.id) > (invoice.created_at, invoice.id))
        };
        let given_back = |line: &Line| {
            let billed = line.period?;
            let unused = (self.invoices.iter().filter(is_later_change))
                .flat_map(|change| change.lines.iter().filter(|line| line.amount < 0))
                .filter_map(|line| line.period.filter(|time| time.end == billed.end))
                .map(|time| time.seconds().min(billed.seconds()))
                .max()?;
            Some(money::share(time_of(line), unused, billed.seconds()))
        };
        invoice.with_tax(invoice.lines.iter().filter_map(given_back).sum())
    }
}

/// What a line bills for time.
fn time_of(line: &Line) -> i64 {
    line.period.map_or(0, |_| line.net().max(0))
}

impl Invoice {
    /// A part of it, with its share of the tax that is added.
    fn with_tax(&self, part: i64) -> i64 {
        part + money::share(
            part,
            self.tax - self.included_tax(),
            (self.subtotal - self.discount).max(0),
        )
    }
}

impl Subscription {
    fn credits_as_billed(&self) -> bool {
        let terms = (self.snapshots.winner()).and_then(|latest| latest.terms.as_ref());
        terms.is_some_and(|terms| terms.credits_as_billed)
    }
    pub(super) fn rest_of_period(&self, from: Timestamp) -> Option<Period> {
        let Period { start, end } = self.period()?;
        Some(Period {
            start: from.clamp(start, end.max(start)),
            end,
        })
    }

    /// Whether its next invoice is too far off for a rise to wait for it.
    pub(super) fn renews_late(&self, now: Timestamp) -> bool {
        self.period_end > Some(now + LONGEST_WAIT)
    }
}
