//! What staff do to an invoice that Dunlin issued: record a payment, void it, or refund it.

use uuid::Uuid;

use super::{Books, Context};
use crate::gateway::Gateway;
use crate::invoice::{Invoice, Line};
use crate::money::{Currency, Decimal};
use crate::payment::{Payment, PaymentMethod, PaymentStatus, Refund, RefundStatus};
use crate::{Error, Problems, Result, Timestamp};

/// A payment that was made outside Dunlin.
#[derive(Debug, Clone)]
pub struct Receipt {
    pub method: PaymentMethod,
    /// All that is owed, if absent.
    pub amount: Option<Decimal>,
    pub reference: Option<String>,
    pub paid_at: Option<Timestamp>,
}

impl Books {
    pub fn record_payment(
        &mut self,
        invoice_id: Uuid,
        receipt: Receipt,
        context: &Context,
    ) -> Result<()> {
        let invoice = self.owed_invoice(invoice_id)?;
        let mut problems = Problems::default();
        let amount = problems.check("amount", amount_paid(invoice, receipt.amount));
        if receipt
            .paid_at
            .is_some_and(|paid_at| paid_at > context.now + CLOCK_SKEW)
        {
            problems.add("paid_at", "Must not be in the future.");
        }
        problems.into_result()?;
        let payment = Payment {
            invoice_id: Some(invoice_id),
            method: receipt.method,
            amount: amount.unwrap_or_default(),
            reference: receipt.reference,
            paid_at: Some(receipt.paid_at.unwrap_or(context.now)),
            ..Payment::blank(
                invoice.tenant_id,
                Gateway::Manual,
                invoice.currency,
                context.now,
            )
        };
        self.payments.push(payment);
        Ok(())
    }

    /// What was already paid on it stays paid, and the credit that it spent comes back.
    pub fn void_invoice(
        &mut self,
        invoice_id: Uuid,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        let invoice = self.owed_invoice(invoice_id)?;
        (invoice.voided_at, invoice.void_reason) = (Some(context.now), Some(reason));
        let (forgiven, invoice) = (invoice.amount_due(), invoice.clone());
        let returned = forgiven.min(self.returned_of(invoice_id));
        let description = format!(
            "Unused time that was credited, of voided invoice {}",
            invoice.label()
        );
        self.keep(
            invoice.currency,
            (returned > 0).then(|| Line::single(description, returned)),
        );
        self.keep(
            invoice.currency,
            invoice.lines.0.into_iter().filter(|line| line.is_credit),
        );
        self.unbill(invoice_id, forgiven);
        Ok(())
    }

    /// What changes of plan have already given back of an invoice.
    fn returned_of(&self, invoice_id: Uuid) -> i64 {
        let pending = self
            .tenant
            .pending_lines
            .iter()
            .map(|pending| &pending.line);
        let lines = self
            .invoices
            .iter()
            .flat_map(|invoice| invoice.lines.iter())
            .chain(pending);
        lines
            .filter(|line| line.returns_part_of == Some(invoice_id))
            .map(|line| -line.amount)
            .sum()
    }

    /// Time that was forgiven or refunded earns no credit in a later change of plan.
    fn unbill(&mut self, invoice_id: Uuid, amount: i64) {
        for subscription in self
            .subscriptions
            .iter_mut()
            .filter(|subscription| subscription.billed_invoice_id == Some(invoice_id))
        {
            subscription.billed_rate = (subscription.billed_rate - amount).max(0);
        }
    }

    /// Records that money was given back: by default all that is left, from the latest payment first.
    pub fn refund(
        &mut self,
        invoice_id: Uuid,
        amount: Option<Decimal>,
        reason: &str,
        context: &Context,
    ) -> Result<()> {
        let invoice = self.invoice_mut(invoice_id)?;
        invoice.gateway.require_own_books()?;
        let mut left = amount_to_refund(invoice, amount)?;
        self.unbill(invoice_id, left);
        let payments = self.payments.iter_mut().rev();
        for payment in payments
            .filter(|payment| payment.invoice_id == Some(invoice_id) && payment.was_received())
        {
            let amount = left.min(payment.amount - payment.refunded_amount);
            if amount > 0 {
                left -= amount;
                payment.refunded_amount += amount;
                (payment.status, payment.refunded_at) =
                    (PaymentStatus::Refunded, Some(context.now));
                self.refunds.push(Refund {
                    id: Uuid::now_v7(),
                    tenant_id: payment.tenant_id,
                    payment_id: payment.id,
                    gateway_refund_id: None,
                    status: RefundStatus::Succeeded,
                    amount,
                    reason: Some(reason.to_owned()),
                    created_at: context.now,
                });
            }
        }
        Ok(())
    }

    fn owed_invoice(&mut self, id: Uuid) -> Result<&mut Invoice> {
        let invoice = self.invoice_mut(id)?;
        if !invoice.status.is_owed() {
            let status = invoice.status;
            return Err(Error::conflict(format!(
                "The invoice is {status}, not open or overdue."
            )));
        }
        invoice.gateway.require_own_books()?;
        Ok(invoice)
    }
}

/// A caller whose clock is a little ahead is not lying about the future.
const CLOCK_SKEW: chrono::TimeDelta = chrono::TimeDelta::minutes(5);

fn amount_paid(invoice: &Invoice, amount: Option<Decimal>) -> Result<i64, String> {
    part_of(invoice.amount_due(), amount, invoice.currency, "owed")
}

fn amount_to_refund(invoice: &Invoice, amount: Option<Decimal>) -> Result<i64> {
    let left = invoice.paid_amount - invoice.refunded_amount;
    if invoice.status.is_owed() {
        return Err(Error::conflict(format!(
            "The invoice is {}, not paid.",
            invoice.status
        )));
    }
    if left == 0 {
        return Err(Error::conflict(
            "The invoice has no payment left to refund.",
        ));
    }
    part_of(left, amount, invoice.currency, "left to refund")
        .map_err(|problem| Error::invalid("amount", problem))
}

/// The amount that was asked for, or else the whole.
fn part_of(
    whole: i64,
    asked: Option<Decimal>,
    currency: Currency,
    what: &str,
) -> Result<i64, String> {
    match asked.map_or(Ok(whole), |asked| currency.to_positive_units(asked))? {
        amount if amount > whole => Err(format!(
            "Must not exceed the {} that is {what}.",
            currency.describe(whole)
        )),
        amount => Ok(amount),
    }
}
