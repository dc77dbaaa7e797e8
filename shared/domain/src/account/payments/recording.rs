//! What staff do to an invoice that is owed: record a payment, or void it.

use chrono::{NaiveDate, TimeDelta};
use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::gateway::{Biller, Gateway, PaymentMethod};
use crate::invoicing::{Calculation, Invoice, Line, LineKind};
use crate::mirror::Command;
use crate::money::{Currency, Decimal};
use crate::payments::{Charge, Payment};
use crate::time::Zone;
use crate::{Error, Problems, Reason, Result, Timestamp};

#[derive(Debug, Clone, Copy)]
pub enum PaidAt {
    Moment(Timestamp),
    /// In the tenant's time zone.
    Day(NaiveDate),
}

/// A payment that was made outside Dunlin.
#[derive(Debug, Clone)]
pub struct ManualPayment {
    pub method: PaymentMethod,
    /// All that is owed, if absent.
    pub amount: Option<Decimal>,
    pub reference: Option<String>,
    pub paid_at: Option<PaidAt>,
}

impl TenantAccount {
    pub fn record_payment(
        &mut self,
        invoice_id: Uuid,
        receipt: ManualPayment,
        context: &Context,
    ) -> Result<()> {
        let invoice = &self.owed_invoice(invoice_id)?;
        let mut problems = Problems::default();
        let amount = problems.check("amount", amount_paid(invoice, receipt.amount));
        let paid_at = receipt.paid_at.and_then(|paid_at| {
            problems.check(
                "paid_at",
                paid_at.moment(invoice, self.tenant.timezone, context.now),
            )
        });
        problems.into_result()?;
        if invoice.biller() == Biller::Gateway {
            let (method, reference) = (receipt.method, receipt.reference);
            return self.queue_for_invoice(invoice, context, |invoice| Command::MarkPaid {
                invoice,
                amount: amount.unwrap_or_default(),
                method,
                reference,
                paid_at,
            });
        }
        let payment = Payment {
            invoice_id: Some(invoice_id),
            method: receipt.method,
            amount: amount.unwrap_or_default(),
            reference: receipt.reference,
            paid_at: Some(paid_at.unwrap_or(context.now)),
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
        if invoice.biller() == Biller::Gateway {
            return self.queue_for_invoice(&invoice, context, |invoice| Command::Void {
                invoice,
                reason,
            });
        }
        if let credit @ 1.. = invoice.credit_spent() {
            let calculation = Calculation::CreditOfVoid {
                invoice: invoice.label(),
            };
            self.push_pending_line(
                invoice.currency,
                Line::calculated(calculation, -credit, None, self.tenant.reader()),
            );
        }
        self.mark_void(&invoice, reason, context)?;
        self.invoice_prorations_if_renewal_is_far(invoice.subscription_id, context)
    }

    /// Voids an own invoice whose period another subscription bills. Its other lines wait again.
    pub(crate) fn void_period(
        &mut self,
        invoice: &Invoice,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        for line in invoice
            .lines
            .iter()
            .filter(|line| line.kind != LineKind::Subscription)
        {
            // The void invoice goes on counting as what gave that time back.
            self.push_pending_line(
                invoice.currency,
                Line {
                    returns_part_of: None,
                    ..line.clone()
                },
            );
        }
        self.mark_void(invoice, reason, context)
    }

    fn mark_void(&mut self, invoice: &Invoice, reason: String, context: &Context) -> Result<()> {
        let stored = self.invoice_mut(invoice.id)?;
        (stored.voided_at, stored.void_reason) = (Some(context.now), Some(reason));
        self.take_credit_back(invoice.id, invoice.time_billed(&[]))
    }

    fn owed_invoice(&self, id: Uuid) -> Result<Invoice> {
        let invoice = self.invoice(id).ok_or(Error::NotFound("Invoice"))?;
        if !invoice.status.is_owed() {
            return Err(Error::conflict(
                Reason::InvoiceNotOpen,
                format!("The invoice is {}, not open or overdue.", invoice.status),
            ));
        }
        if self.is_being_paid(invoice) {
            return Err(Reason::InvoiceBeingPaid.conflict());
        }
        Ok(invoice.clone())
    }

    /// By the payer, or by staff whose request waits for the gateway.
    pub(crate) fn is_being_paid(&self, invoice: &Invoice) -> bool {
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
    fn queue_for_invoice(
        &mut self,
        invoice: &Invoice,
        context: &Context,
        command: impl FnOnce(String) -> Command,
    ) -> Result<()> {
        let command = command(invoice.gateway_invoice_id.clone().unwrap_or_default());
        self.queue_command(invoice.gateway, command, context)?
            .invoice_id = Some(invoice.id);
        Ok(())
    }
}

/// A caller whose clock is a little ahead is not lying about the future.
const CLOCK_SKEW: TimeDelta = TimeDelta::minutes(5);

impl PaidAt {
    /// Never before the invoice, so that no month has collected what it had not billed.
    fn moment(self, invoice: &Invoice, zone: Zone, now: Timestamp) -> Result<Timestamp, String> {
        let issued_at = invoice.issued_at.unwrap_or(invoice.created_at);
        let (day, moment) = match self {
            Self::Moment(moment) => (zone.date_at(moment), moment),
            Self::Day(day) => (day, (zone.start_of(day) + TimeDelta::hours(12)).min(now)),
        };
        if moment > now + CLOCK_SKEW || day > zone.date_at(now + CLOCK_SKEW) {
            Err("Must not be in the future.".into())
        } else if day < zone.date_at(issued_at) {
            Err(format!(
                "Must not be before the invoice was issued, on {}.",
                zone.date_at(issued_at)
            ))
        } else {
            Ok(moment.max(issued_at))
        }
    }
}

fn amount_paid(invoice: &Invoice, amount: Option<Decimal>) -> Result<i64, String> {
    match part_of(invoice.amount_due(), amount, invoice.currency, "owed")? {
        part if part < invoice.amount_due() && invoice.biller() == Biller::Gateway => {
            Err("A gateway's invoice can only be recorded as paid in full.".into())
        }
        amount => Ok(amount),
    }
}

/// The amount that was asked for, or else the whole.
pub(crate) fn part_of(
    whole: i64,
    asked: Option<Decimal>,
    currency: Currency,
    what: &str,
) -> Result<i64, String> {
    match asked.map_or(Ok(whole), |asked| currency.to_positive_units(asked))? {
        amount if amount > whole => Err(format!(
            "Must not exceed the {} that is {what}.",
            currency.money(whole)
        )),
        amount => Ok(amount),
    }
}
