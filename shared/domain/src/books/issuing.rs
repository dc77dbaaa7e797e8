//! Issuing Dunlin's own invoices, with the charges and the credit that wait for one.

use chrono::{Days, NaiveDate};
use uuid::Uuid;

use super::{Books, Context};
use crate::gateway::Gateway;
use crate::invoice::{Invoice, InvoiceKind, InvoiceStatus, Line, Lines, PendingLine};
use crate::money::{Currency, Decimal};
use crate::operation::{Command, Extra};
use crate::{Error, Result};

const MAX_PENDING_LINES: usize = 200;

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
    /// Returns the invoice, if one is issued now.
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
        let running = self
            .current_subscription()
            .filter(|current| current.ended_at.is_none());
        let (gateway, billed_in) = running.map_or((Gateway::Manual, currency), |running| {
            (running.gateway, running.currency)
        });
        match charge.when {
            ChargeTiming::NextInvoice if amount > 0 && billed_in != currency => {
                return Err(Error::invalid(
                    "currency",
                    format!("The next invoice is in {billed_in}."),
                ));
            }
            when if gateway.is_mirrored() => {
                let invoiced_now = when == ChargeTiming::Now && amount > 0;
                self.ask(
                    gateway,
                    Command::Charge(Extra {
                        description,
                        amount,
                        currency,
                        invoiced_now,
                        due_on: self.due_date(context),
                    }),
                    context,
                )?;
            }
            _ if amount < 0 => self.defer(currency, [Line::credit(description, amount)])?,
            ChargeTiming::NextInvoice => {
                self.defer(currency, [Line::single(description, amount)])?
            }
            ChargeTiming::Now => {
                let lines = Lines(vec![Line::single(description, amount)]);
                return Ok(Some(
                    self.issue(InvoiceKind::OneOff, currency, lines, context).id,
                ));
            }
        }
        Ok(None)
    }

    /// Leaves lines for the next invoice.
    pub(super) fn defer(
        &mut self,
        currency: Currency,
        lines: impl IntoIterator<Item = Line>,
    ) -> Result<()> {
        if self.tenant.pending_lines.len() >= MAX_PENDING_LINES {
            return Err(Error::conflict(format!(
                "{MAX_PENDING_LINES} lines already wait for the tenant's next invoice."
            )));
        }
        self.keep(currency, lines);
        Ok(())
    }

    pub(super) fn keep(&mut self, currency: Currency, lines: impl IntoIterator<Item = Line>) {
        self.tenant
            .pending_lines
            .0
            .extend(lines.into_iter().map(|line| PendingLine { currency, line }));
    }

    fn take_pending(&mut self, currency: Currency, is_credit: bool) -> Vec<Line> {
        let is_wanted = |pending: &mut PendingLine| {
            (pending.currency, pending.line.is_credit) == (currency, is_credit)
        };
        let taken = self.tenant.pending_lines.0.extract_if(.., is_wanted);
        taken.map(|pending| pending.line).collect()
    }

    /// Bills the lines that have no later invoice to wait for.
    pub(super) fn invoice_pending(&mut self, subscription_id: Option<Uuid>, context: &Context) {
        while let Some(pending) = self
            .tenant
            .pending_lines
            .iter()
            .find(|pending| !pending.line.is_credit)
        {
            let invoice = self.issue(
                InvoiceKind::Change,
                pending.currency,
                Lines::default(),
                context,
            );
            invoice.subscription_id = subscription_id;
        }
    }

    pub(super) fn issue(
        &mut self,
        kind: InvoiceKind,
        currency: Currency,
        mut lines: Lines,
        context: &Context,
    ) -> &mut Invoice {
        // A one-off invoice adds no hold when it goes unpaid, so other charges stay off it.
        if kind != InvoiceKind::OneOff {
            lines.0.extend(self.take_pending(currency, false));
        }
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
            ..Invoice::blank(&self.tenant, Gateway::Manual, currency, context.now)
        })
    }

    /// Of an invoice that is issued now.
    pub(super) fn due_date(&self, context: &Context) -> NaiveDate {
        self.tenant.timezone.date_at(context.now) + Days::new(context.rules.days_until_due.into())
    }

    /// Spends credit as far as the total goes, and turns a total below zero into credit.
    fn balance_with_credit(&mut self, currency: Currency, lines: &mut Lines) {
        let mut total = lines.sum(Line::net);
        for credit in self.take_pending(currency, true) {
            let spent = total.clamp(0, -credit.amount);
            let part =
                |amount: i64| (amount != 0).then(|| Line::credit(&credit.description, amount));
            lines.0.extend(part(-spent));
            self.keep(currency, part(credit.amount + spent));
            total -= spent;
        }
        if total < 0 {
            lines
                .0
                .push(Line::credit("Carried forward as credit", -total));
            self.keep(
                currency,
                [Line::credit("Credit from an earlier invoice", total)],
            );
        }
    }
}
