//! Issuing Dunlin's own invoices, with the charges and the credit that wait for one.

use chrono::{Days, NaiveDate};
use uuid::Uuid;

use super::{Books, Context};
use crate::gateway::Gateway;
use crate::invoice::{Invoice, InvoiceKind, InvoiceStatus, Line, Lines, PendingLine};
use crate::money::{Currency, Decimal};
use crate::operation::{Command, Extra};
use crate::{Error, Result};

named_enum! {
    pub enum ChargeTiming { Now, NextInvoice }
}

/// A charge outside the subscription's price. A negative one is credit.
#[derive(Debug, Clone)]
pub struct OneOff {
    pub description: String,
    pub amount: Decimal,
    pub currency: Currency,
    pub when: ChargeTiming,
}

impl Books {
    /// Returns the invoice, if one is issued now. It is, where no later invoice is to come.
    pub fn charge(&mut self, charge: OneOff, context: &Context) -> Result<Option<Uuid>> {
        self.tenant.require_not_canceled()?;
        self.renew(context)?;
        let OneOff {
            description,
            currency,
            ..
        } = charge;
        let amount = match currency.to_minor_units(charge.amount) {
            Ok(0) => Err(Error::invalid("amount", "Must not be zero.")),
            other => other.map_err(|problem| Error::invalid("amount", problem)),
        }?;
        let current = self.current_subscription();
        let running = current.filter(|current| current.ended_at.is_none());
        let will_invoice = running.is_some_and(|running| !running.status.never_started());
        let invoiced_now = amount > 0 && (charge.when == ChargeTiming::Now || !will_invoice);
        if let Some(billed_in) = current.map(|current| current.currency)
            && billed_in != currency
            && !invoiced_now
        {
            return Err(Error::invalid(
                "currency",
                format!("The next invoice is in {billed_in}."),
            ));
        }
        let gateway = running.map_or(Gateway::Manual, |running| running.gateway);
        if gateway.is_mirrored() {
            let due_on = self.due_date(context);
            let extra = Extra {
                description,
                amount,
                currency,
                invoiced_now,
                due_on,
            };
            self.ask(gateway, Command::Charge(extra), context)?;
        } else if invoiced_now {
            let lines = Lines(vec![Line::single(description, amount)]);
            return Ok(Some(
                self.issue(InvoiceKind::OneOff, currency, lines, context).id,
            ));
        } else if amount < 0 {
            self.defer(currency, Line::credit(description, amount))?;
        } else {
            self.defer(currency, Line::single(description, amount))?;
        }
        Ok(None)
    }

    pub(super) fn issue(
        &mut self,
        kind: InvoiceKind,
        currency: Currency,
        mut lines: Lines,
        context: &Context,
    ) -> &mut Invoice {
        // A one-off invoice adds no hold when it goes unpaid, so it takes only what lowers it.
        let is_lowered = self.waiting_proration(currency) < 0;
        let taken = self.take_waiting(currency, |PendingLine { line, .. }| match kind {
            InvoiceKind::OneOff => is_lowered && line.is_proration(),
            _ => !line.is_credit,
        });
        let blank = Invoice::blank(&self.tenant, Gateway::Manual, currency, context.now);
        for billed in (self.subscriptions.iter_mut()).flat_map(|each| &mut each.billed_rates.0) {
            if taken
                .iter()
                .any(|pending| billed.source_id == Some(pending.id))
            {
                billed.source_id = Some(blank.id);
            }
        }
        let is_taken = |id: Option<Uuid>| taken.iter().any(|pending| id == Some(pending.id));
        lines
            .0
            .extend(taken.iter().map(|PendingLine { line, .. }| Line {
                returns_part_of: if is_taken(line.returns_part_of) {
                    Some(blank.id)
                } else {
                    line.returns_part_of
                },
                ..line.clone()
            }));
        self.balance_with_credit(currency, &mut lines);
        let due_date = Some(self.due_date(context));
        self.invoices.push_mut(Invoice {
            kind,
            status: InvoiceStatus::Open,
            subtotal: lines.sum(|line| line.amount),
            discount: lines.sum(|line| line.discount),
            total: lines.sum(Line::net),
            lines,
            due_date,
            ..blank
        })
    }

    /// Of an invoice that is issued now.
    pub(super) fn due_date(&self, context: &Context) -> NaiveDate {
        self.tenant.timezone.date_at(context.now) + Days::new(context.rules.days_until_due.into())
    }

    /// Spends credit as far as the total goes, and turns a total below zero into credit.
    fn balance_with_credit(&mut self, currency: Currency, lines: &mut Lines) {
        let mut total = lines.sum(Line::net);
        for mut credit in self.take_waiting(currency, |pending| pending.line.is_credit) {
            let spent = total.clamp(0, -credit.line.amount);
            if spent > 0 {
                lines.0.push(Line::credit(&credit.line.description, -spent));
            }
            total -= spent;
            credit.line = Line::credit(credit.line.description, credit.line.amount + spent);
            if credit.line.amount < 0 {
                self.tenant.pending_lines.0.push(credit);
            }
        }
        if total < 0 {
            lines
                .0
                .push(Line::credit("Carried forward as credit", -total));
            self.keep(
                currency,
                Line::credit("Credit from an earlier invoice", total),
            );
        }
    }
}
