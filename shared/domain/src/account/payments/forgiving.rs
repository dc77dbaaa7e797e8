//! Giving a debt up. A void says that it should not have been billed, and a write-off that it will not be paid.

use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::gateway::Biller;
use crate::invoicing::{Invoice, Line, LineKind};
use crate::mirror::Command;
use crate::{Error, Reason, Result};

impl TenantAccount {
    /// What was already paid on it stays paid, and the credit that it spent comes back.
    pub fn void_invoice(
        &mut self,
        invoice_id: Uuid,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        let invoice = self.unsettled_invoice(invoice_id)?;
        if invoice.biller() == Biller::Gateway {
            return self.queue_for_invoice(&invoice, context, |invoice| Command::Void {
                invoice,
                reason,
            });
        }
        self.void_own_invoice(&invoice, reason, context)
    }

    /// A payment that is on its way becomes credit.
    pub(crate) fn void_own_invoice(
        &mut self,
        invoice: &Invoice,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        if !self.has_paid_for_what_went_back(invoice) {
            let message = "Its credit notes gave back more than is paid of it. Issue a credit note for the rest instead.";
            return Err(Error::conflict(Reason::InvoiceCredited, message));
        }
        self.credit_void(invoice, invoice.credit_in_lines(), context.now);
        self.mark_void(invoice, reason, context)?;
        self.invoice_prorations_if_renewal_is_far(invoice.subscription_id, context)
    }

    /// Voids an own invoice whose period another subscription bills. Its other lines wait again.
    pub(crate) fn void_period(
        &mut self,
        invoice: &Invoice,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        let notes = self.corrections_of(invoice.id).credit_notes;
        let credited = Vec::from_iter(notes.into_iter().flat_map(|note| note.lines.0.clone()));
        for (place, line) in invoice.lines.iter().enumerate() {
            let credited: i64 = (credited.iter().filter(|each| each.line == Some(place)))
                .map(|each| each.amount)
                .sum();
            let line = if credited > 0 {
                line.with_amount(line.discount + line.price_of(line.total() - credited))
            } else {
                line.clone()
            };
            match line.kind {
                LineKind::Subscription | LineKind::Minimum => {}
                LineKind::Credit => self.credit_void(invoice, -line.amount, context.now),
                _ if line.net() == 0 => {}
                // The void invoice goes on counting as what gave that time back.
                _ => drop(self.push_pending_line(
                    invoice.currency,
                    Line {
                        returns_part_of: None,
                        ..line
                    },
                )),
            }
        }
        self.mark_void(invoice, reason, context)
    }

    fn mark_void(&mut self, invoice: &Invoice, reason: String, context: &Context) -> Result<()> {
        self.return_credit(invoice.id);
        let stored = self.invoice_mut(invoice.id)?;
        (stored.voided_at, stored.void_reason) = (Some(context.now), Some(reason));
        self.take_credit_back(invoice.id, &self.time_billed_by_item(invoice))
    }

    /// Only a reversal makes this false. A void would then leave the tenant with money that it never paid.
    pub(crate) fn has_paid_for_what_went_back(&self, invoice: &Invoice) -> bool {
        self.corrections_of(invoice.id).given_back() <= invoice.paid_amount
    }

    /// It is no longer owed or chased, but can still be paid. A gateway is not told.
    pub fn write_off(&mut self, invoice_id: Uuid, reason: String, context: &Context) -> Result<()> {
        if self.unsettled_invoice(invoice_id)?.written_off_at.is_some() {
            return Err(Error::conflict(
                Reason::InvoiceNotOpen,
                "The invoice is already written off.",
            ));
        }
        let invoice = self.invoice_mut(invoice_id)?;
        (invoice.written_off_at, invoice.write_off_reason) = (Some(context.now), Some(reason));
        Ok(())
    }
}
