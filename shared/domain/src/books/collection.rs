//! What staff do to an invoice that Dunlin issued: record a payment, or void it.

use uuid::Uuid;

use super::{Books, Context};
use crate::gateway::Gateway;
use crate::invoice::Invoice;
use crate::money::Decimal;
use crate::payment::{Payment, PaymentMethod};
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

    /// What was already paid on it stays paid.
    pub fn void_invoice(
        &mut self,
        invoice_id: Uuid,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        let invoice = self.owed_invoice(invoice_id)?;
        invoice.voided_at = Some(context.now);
        invoice.void_reason = Some(reason);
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
        Ok(invoice)
    }
}

/// A caller whose clock is a little ahead is not lying about the future.
const CLOCK_SKEW: chrono::TimeDelta = chrono::TimeDelta::minutes(5);

fn amount_paid(invoice: &Invoice, amount: Option<Decimal>) -> Result<i64, String> {
    let owed = invoice.amount_due();
    match amount.map_or(Ok(owed), |amount| invoice.currency.to_minor_units(amount))? {
        ..=0 => Err("Must be more than zero.".into()),
        amount if amount > owed => Err(format!(
            "Must not exceed the {} that is owed.",
            invoice.currency.describe(owed)
        )),
        amount => Ok(amount),
    }
}
