//! Parts of a period: what the rest of one costs, and what giving it up brings back.

use chrono::TimeDelta;
use uuid::Uuid;

use crate::account::{Context, NewInvoice, TenantAccount};
use crate::invoicing::{
    Calculation, Invoice, InvoiceKind, InvoiceStatus, ItemChange, Line, RestOfPeriod, TimeBilled,
};
use crate::mirror::Command;
use crate::subscription::{BilledRate, Subscription};
use crate::time::Period;
use crate::{Result, Timestamp, money};

/// The longest that a rise waits for the next invoice.
const LONGEST_WAIT: TimeDelta = TimeDelta::days(35);

impl TenantAccount {
    /// Bills the rest of the period at the subscription's prices, on the next invoice.
    pub(crate) fn bill_rest_of_period(
        &mut self,
        id: Uuid,
        from: Timestamp,
        context: &Context,
    ) -> Result<Vec<Line>> {
        let subscription = self.subscription_mut(id)?.clone();
        let rest = self.rest_to_prorate(&subscription, from, context);
        let lines = rest
            .map(RestOfPeriod::charge_all)
            .unwrap_or_default()
            .into_iter();
        lines
            .map(|(line, rate)| self.bill_time(&subscription, line, rate))
            .collect()
    }

    /// Bills or credits the rest of the period by what the change of one item does to the whole price.
    pub(crate) fn prorate_item(
        &mut self,
        [old, new]: [&Subscription; 2],
        change: &ItemChange,
        from: Timestamp,
        context: &Context,
    ) -> Result<Vec<Line>> {
        let Some(rest) = self.rest_to_prorate(new, from, context) else {
            return Ok(Vec::new());
        };
        let ((old_rate, old_discount), (new_rate, new_discount)) =
            (old.period_rate(), new.period_rate());
        let (rate, discount) = (new_rate - old_rate, new_discount - old_discount);
        if rate > 0 {
            return Ok(vec![self.bill_time(
                new,
                rest.charge_for(change, rate, discount),
                rate - discount,
            )?]);
        }
        let billed = self.subscription_mut(new.id)?.billed_rates.take(
            &change.key,
            discount - rate,
            &new.period_rates(None),
        );
        self.add_pending_lines(new.currency, rest.credit(&billed, Some(change)))
    }

    fn bill_time(&mut self, subscription: &Subscription, line: Line, rate: i64) -> Result<Line> {
        let source_id = Some(self.add_pending_line(subscription.currency, line.clone())?);
        let billed = BilledRate {
            rate,
            source_id,
            item_key: line.item_key.clone(),
        };
        self.subscription_mut(subscription.id)?
            .billed_rates
            .0
            .push(billed);
        Ok(line)
    }

    fn rest_to_prorate<'a>(
        &self,
        subscription: &'a Subscription,
        from: Timestamp,
        context: &'a Context,
    ) -> Option<RestOfPeriod<'a>> {
        Some(RestOfPeriod {
            subscription,
            plan: subscription.plan_name(context),
            time: subscription.rest_of_period(from)?,
            reader: self.tenant.reader(),
        })
    }

    /// Gives back what was really billed, which is not the price after a change without proration.
    /// `old` is the subscription as it was.
    pub(crate) fn credit_rest_of_period(
        &mut self,
        old: &Subscription,
        from: Timestamp,
        context: &Context,
    ) -> Result<Vec<Line>> {
        let Some(rest) = self.rest_to_prorate(old, from, context) else {
            return Ok(Vec::new());
        };
        let billed = std::mem::take(&mut self.subscription_mut(old.id)?.billed_rates);
        self.add_pending_lines(old.currency, rest.credit(&billed, None))
    }

    /// Invoices the prorations that wait, if they come to a charge and the renewal is far off.
    pub(crate) fn invoice_prorations_if_renewal_is_far(
        &mut self,
        id: Option<Uuid>,
        context: &Context,
    ) -> Result<()> {
        let is_due = |each: &&Subscription| {
            Some(each.id) == id
                && each.renews_late(context.now)
                && self.pending_proration(each.currency) > 0
        };
        let currency = self
            .running()
            .find(is_due)
            .map(|subscription| subscription.currency);
        if let Some(currency) = currency {
            self.issue(NewInvoice::of_pending(currency, id), context)?;
        }
        Ok(())
    }

    /// An item's time on an invoice or a waiting line was billed at `before`, and now is at `after`.
    /// It earns that much less credit. Returns how much of the credit that it has earned is void.
    pub(crate) fn reduce_billed_time(
        &mut self,
        source_id: Uuid,
        key: &str,
        before: i64,
        after: i64,
    ) -> i64 {
        if after >= before {
            return 0;
        }
        let rates = (self.subscriptions.iter_mut()).flat_map(|each| &mut each.billed_rates.0);
        for billed in
            rates.filter(|billed| billed.source_id == Some(source_id) && billed.item() == key)
        {
            billed.rate = money::share(billed.rate, after, before);
        }
        let waiting = self.pending_lines.iter().map(|pending| &pending.line);
        let credited: i64 = (self
            .invoices
            .iter()
            .filter(|invoice| invoice.id != source_id)
            .flat_map(|invoice| invoice.lines.iter()))
        .chain(waiting)
        .filter(|line| line.returns_part_of == Some(source_id) && line.item() == key)
        .map(|line| -line.amount)
        .sum();
        money::share(credited.max(0), before - after, before)
    }

    pub(crate) fn time_billed(&self, invoice: &Invoice) -> i64 {
        invoice.time_billed(&self.corrections_of(invoice.id))
    }

    pub(crate) fn time_billed_by_item(&self, invoice: &Invoice) -> TimeBilled {
        invoice.time_billed_by_item(&self.corrections_of(invoice.id))
    }

    /// After a credit note or a void. `before` is what the invoice's time was billed at until then.
    pub(crate) fn take_credit_back(&mut self, invoice_id: Uuid, before: &TimeBilled) -> Result<()> {
        let invoice = self.invoice_mut(invoice_id)?.clone();
        for (key, after) in self.time_billed_by_item(&invoice) {
            self.take_back_credit_for(
                &invoice,
                &key,
                before.get(&key).copied().unwrap_or(0),
                after,
            );
        }
        Ok(())
    }

    pub(crate) fn take_back_credit_for(
        &mut self,
        invoice: &Invoice,
        key: &str,
        before: i64,
        after: i64,
    ) {
        if let amount @ 1.. = self.reduce_billed_time(invoice.id, key, before, after) {
            let calculation = Calculation::CreditTakenBack {
                invoice: invoice.label(),
                is_void: invoice.voided_at.is_some(),
            };
            let line = Line {
                returns_part_of: Some(invoice.id),
                item_key: Some(key.into()),
                ..Line::calculated(calculation, amount, None, self.tenant.reader())
            };
            self.push_pending_line(invoice.currency, line.taxed_as(invoice));
        }
    }

    /// A gateway credits unused time whatever was refunded or forgiven of it, and perhaps at the
    /// price that it already has for the next period. Below zero, it credits too little.
    pub(crate) fn excess_credit(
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
                .as_ref()
                .map_or(0, |discount| discount.reduction.of(price));
        let credited = if old.credits_as_billed() {
            billed
        } else {
            old.net_amount()
        };

        let whole = invoice.lines.sum(time_of);
        let left = self.time_billed(invoice) - invoice.credited();
        let excess = credited - billed + money::share(billed, whole - left.clamp(0, whole), whole);
        let amount = invoice.with_tax(money::share(
            excess,
            rest.seconds(),
            old.period()?.seconds(),
        ));
        let calculation = Calculation::CreditCorrection {
            invoice: invoice.label(),
        };
        (amount != 0).then(|| Line::calculated(calculation, amount, None, self.tenant.reader()))
    }

    /// A gateway keeps the credit that it gave for the time of an invoice that is then voided.
    pub(crate) fn correct_credit_of_voided(&mut self, before: &Self, context: &Context) {
        let is_newly_void = |invoice: &&Invoice| {
            invoice.gateway.can().keep_credit
                && (invoice.kind, invoice.status) == (InvoiceKind::Renewal, InvoiceStatus::Void)
                && !invoice.is_billed_again()
                && (before.invoice(invoice.id)).is_some_and(|was| was.status.is_unsettled())
        };
        for void in Vec::from_iter(self.invoices.iter().filter(is_newly_void).cloned()) {
            if let amount @ 1.. = self.credit_for_time_of(&void) {
                let command = Command::CorrectCredit {
                    amount,
                    currency: void.currency,
                };
                // Without a key, or with a full line of operations, the credit stays.
                self.queue_command(void.gateway, command, context).ok();
            }
        }
    }

    /// What a later change at its gateway gave back of the time that an invoice billed.
    pub(crate) fn credit_for_time_of(&self, invoice: &Invoice) -> i64 {
        let is_later_change = |other: &&Invoice| {
            other.gateway.can().keep_credit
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
        let terms = (self.snapshots.newest()).and_then(|latest| latest.terms.as_ref());
        terms.is_some_and(|terms| terms.credits_as_billed)
    }
    pub(crate) fn rest_of_period(&self, from: Timestamp) -> Option<Period> {
        let Period { start, end } = self.period()?;
        Some(Period {
            start: from.clamp(start, end.max(start)),
            end,
        })
    }

    /// Whether its next invoice is too far off for a rise to wait for it.
    pub(crate) fn renews_late(&self, now: Timestamp) -> bool {
        self.period_end > Some(now + LONGEST_WAIT)
    }
}
