//! What staff do to an invoice: record a payment, void it, or refund it.

use uuid::Uuid;

use super::{Books, Context};
use crate::dispute::{Dispute, DisputeStatus};
use crate::gateway::Gateway;
use crate::invoice::{Invoice, Line};
use crate::money::{Currency, Decimal};
use crate::operation::{Command, Repayment};
use crate::payment::{Charge, Payment, PaymentMethod, Refund, RefundStatus};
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
        let invoice = &self.owed_invoice(invoice_id)?;
        let mut problems = Problems::default();
        let amount = problems.check("amount", amount_paid(invoice, receipt.amount));
        if receipt
            .paid_at
            .is_some_and(|paid_at| paid_at > context.now + CLOCK_SKEW)
        {
            problems.add("paid_at", "Must not be in the future.");
        }
        problems.into_result()?;
        if invoice.gateway.is_mirrored() {
            let (method, reference) = (receipt.method, receipt.reference);
            return self.ask_about_invoice(invoice, context, |invoice| Command::MarkPaid {
                invoice,
                amount: amount.unwrap_or_default(),
                method,
                reference,
            });
        }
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
        if invoice.gateway.is_mirrored() {
            return self.ask_about_invoice(&invoice, context, |invoice| Command::Void {
                invoice,
                reason,
            });
        }
        let stored = self.invoice_mut(invoice_id)?;
        (stored.voided_at, stored.void_reason) = (Some(context.now), Some(reason));
        let forgiven = invoice.amount_due();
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

    /// By default all that is left, from the latest payment first.
    pub fn refund(
        &mut self,
        invoice_id: Uuid,
        amount: Option<Decimal>,
        reason: &str,
        context: &Context,
    ) -> Result<()> {
        self.refund_from(invoice_id, None, amount, reason, context)
    }

    pub(super) fn refund_from(
        &mut self,
        invoice_id: Uuid,
        only_payment: Option<Uuid>,
        amount: Option<Decimal>,
        reason: &str,
        context: &Context,
    ) -> Result<()> {
        let invoice = self.invoice_mut(invoice_id)?.clone();
        let paid = self.payments.iter().rev().filter(|payment| {
            payment.invoice_id == Some(invoice_id)
                && payment.was_received()
                && only_payment.is_none_or(|id| id == payment.id)
        });
        let refundable =
            Vec::from_iter(paid.map(|payment| (payment.clone(), self.refundable_of(payment))));
        let mut left = amount_to_refund(
            &invoice,
            refundable.iter().map(|(_, most)| most).sum(),
            amount,
        )?;
        self.unbill(invoice_id, left);
        for (payment, most) in refundable {
            let amount = left.min(most);
            left -= amount;
            match payment.gateway_payment_id {
                _ if amount == 0 => {}
                _ if !invoice.is_refunded_by_gateway() => self.refunds.push(Refund {
                    id: Uuid::now_v7(),
                    tenant_id: payment.tenant_id,
                    payment_id: payment.id,
                    gateway_refund_id: None,
                    status: RefundStatus::Succeeded,
                    amount,
                    reason: Some(reason.to_owned()),
                    request_url: None,
                    created_at: context.now,
                }),
                Some(id) => {
                    let repayment = Repayment {
                        payment: id,
                        amount,
                        method: payment.method,
                        is_partial: amount < payment.amount,
                        refunded_before: payment.amount - most,
                        currency: invoice.currency,
                        reason: reason.to_owned(),
                    };
                    self.ask(invoice.gateway, Command::Refund(repayment), context)?
                        .invoice_id = Some(invoice_id);
                }
                None if !context.callable.contains(&invoice.gateway) => {
                    return Err(invoice.gateway.lacks_key());
                }
                None => {
                    return Err(Error::conflict(
                        "The gateway has not named this invoice's payment yet. Try again shortly.",
                    ));
                }
            }
        }
        Ok(())
    }

    /// A refund that is under way reserves its amount, until the gateway reports it.
    pub(super) fn refundable_of(&self, payment: &Payment) -> i64 {
        let is_taken_back = |dispute: &Dispute| {
            dispute.moves_money()
                && dispute.status != DisputeStatus::Won
                && Some(&dispute.gateway_payment_id) == payment.gateway_payment_id.as_ref()
        };
        if self.disputes.iter().any(is_taken_back) {
            return 0;
        }
        let reports = || {
            self.charges
                .iter()
                .flat_map(|charge| &charge.report.refunds)
        };
        let reserved = self
            .pending_operations()
            .filter(|operation| reports().all(|refund| refund.operation_id != Some(operation.id)))
            .map(|operation| match &operation.command {
                Command::Refund(asked)
                    if Some(&asked.payment) == payment.gateway_payment_id.as_ref() =>
                {
                    asked.amount
                }
                _ => 0,
            });
        (payment.amount - payment.refunded_amount - reserved.sum::<i64>()).max(0)
    }

    fn owed_invoice(&self, id: Uuid) -> Result<Invoice> {
        let invoice = self.invoice(id).ok_or(Error::NotFound("Invoice"))?;
        if !invoice.status.is_owed() {
            return Err(Error::conflict(format!(
                "The invoice is {}, not open or overdue.",
                invoice.status
            )));
        }
        if self.is_being_paid(invoice) {
            return Err(Error::conflict(
                "A payment or a change of this invoice is being processed.",
            ));
        }
        Ok(invoice.clone())
    }

    /// By the payer, or by staff whose request waits for the gateway.
    pub(super) fn is_being_paid(&self, invoice: &Invoice) -> bool {
        let is_its_own = |charge: &&Charge| {
            charge.report.invoice_id.is_some()
                && charge.report.invoice_id == invoice.gateway_invoice_id
        };
        self.charges
            .iter()
            .filter(is_its_own)
            .any(|charge| charge.report.is_processing())
            || self
                .pending_operations()
                .any(|operation| operation.invoice_id == Some(invoice.id))
    }

    /// `command` is given the gateway's id of the invoice.
    fn ask_about_invoice(
        &mut self,
        invoice: &Invoice,
        context: &Context,
        command: impl FnOnce(String) -> Command,
    ) -> Result<()> {
        let command = command(invoice.gateway_invoice_id.clone().unwrap_or_default());
        self.ask(invoice.gateway, command, context)?.invoice_id = Some(invoice.id);
        Ok(())
    }
}

/// A caller whose clock is a little ahead is not lying about the future.
const CLOCK_SKEW: chrono::TimeDelta = chrono::TimeDelta::minutes(5);

fn amount_paid(invoice: &Invoice, amount: Option<Decimal>) -> Result<i64, String> {
    match part_of(invoice.amount_due(), amount, invoice.currency, "owed")? {
        part if part < invoice.amount_due() && invoice.gateway.is_mirrored() => {
            Err("A gateway's invoice can only be recorded as paid in full.".into())
        }
        amount => Ok(amount),
    }
}

fn amount_to_refund(invoice: &Invoice, left: i64, amount: Option<Decimal>) -> Result<i64> {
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
