//! Undoing a payment that staff recorded, and all that it settled.

use crate::invoicing::TimeBilled;
use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::invoicing::Invoice;
use crate::mirror::Command;
use crate::payments::{CreditGrant, Payment, PaymentStatus};
use crate::{Error, Reason, Result};

impl TenantAccount {
    /// The account must have the tenant's whole history.
    pub fn reverse_payment(&mut self, id: Uuid, reason: String, context: &Context) -> Result<()> {
        self.payment(id)
            .ok_or(Error::NotFound("Payment"))?
            .require_reversible()?;
        self.undo_payment(id, reason, context)
    }

    pub(crate) fn undo_payment(
        &mut self,
        id: Uuid,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        let payment = self
            .payments
            .iter_mut()
            .find(|payment| payment.id == id)
            .ok_or(Error::NotFound("Payment"))?;
        (payment.status, payment.reversed_at, payment.reversal_reason) =
            (PaymentStatus::Reversed, Some(context.now), Some(reason));
        let grant_id = self.take_back_overpayment(id, context)?;
        let mut invoices = Vec::<(Invoice, TimeBilled)>::new();
        for place in 0..self.allocations.len() {
            let allocation = &self.allocations[place];
            let Some(invoice) = self.invoice(allocation.invoice_id) else {
                continue;
            };
            // A void invoice has given the credit back already.
            let is_by_its_credit = grant_id.is_some()
                && allocation.grant_id == grant_id
                && invoice.voided_at.is_none();
            if allocation.payment_id == Some(id) || is_by_its_credit {
                if invoices.iter().all(|(known, _)| known.id != invoice.id) {
                    invoices.push((invoice.clone(), self.time_billed_by_item(invoice)));
                }
                self.allocations[place].reversed_at = Some(context.now);
            }
        }
        self.derive_invoices(context);
        invoices
            .iter()
            .try_for_each(|(was, time_billed)| self.reopen(was, time_billed, context))
    }

    /// Returns the grant that the payment's surplus became, if it had one.
    fn take_back_overpayment(
        &mut self,
        payment_id: Uuid,
        context: &Context,
    ) -> Result<Option<Uuid>> {
        let Some(grant) = self
            .grants
            .iter_mut()
            .find(|grant| grant.payment_id == Some(payment_id))
        else {
            return Ok(None);
        };
        let CreditGrant {
            id,
            currency,
            moved,
            ..
        } = *grant;
        (grant.remaining, grant.moved, grant.revoked) = (0, 0, grant.amount);
        if self
            .refunds
            .iter()
            .any(|refund| refund.grant_id == Some(id))
        {
            return Err(Reason::PaymentRefunded.conflict());
        }
        if moved > 0 {
            let holder = self.credit_holder().filter(|holder| holder.1 == currency);
            let (gateway, _) = holder.ok_or_else(|| {
                let moved = currency.money(moved);
                Error::conflict(
                    Reason::CreditCannotMove,
                    format!("{moved} of it went to a gateway that no longer bills the tenant. Charge the tenant instead."),
                )
            })?;
            self.queue_command(
                gateway,
                Command::AddCredit {
                    amount: -moved,
                    currency,
                },
                context,
            )?;
        }
        Ok(Some(id))
    }

    /// `was` is the invoice before the reversal, when its time was billed at `time_billed`.
    fn reopen(&mut self, was: &Invoice, time_billed: &TimeBilled, context: &Context) -> Result<()> {
        let invoice = self.invoice_mut(was.id)?.clone();
        if invoice.voided_at.is_some() {
            if !self.has_paid_for_what_went_back(&invoice) {
                let message = format!(
                    "A credit note gave it back from void invoice {}. Charge the tenant instead.",
                    invoice.label()
                );
                return Err(Error::conflict(Reason::InvoiceCredited, message));
            }
            return self.take_credit_back(was.id, time_billed);
        }
        // The credit that it gave rise to goes back to it.
        let unpaid = invoice.currency.money(invoice.unpaid());
        self.spend_credit(
            was.id,
            unpaid,
            |grant| grant.invoice_id == Some(was.id),
            context.now,
        );
        if !was.status.is_owed() {
            let invoice = self.invoice_mut(was.id)?;
            (invoice.reopened_at, invoice.exempted_at) = (Some(context.now), None);
            self.steps.retain(|step| step.invoice_id != was.id);
        }
        Ok(())
    }
}

impl Payment {
    pub fn require_reversible(&self) -> Result<()> {
        match self.status {
            _ if !self.is_recorded_by_staff() => Err(Error::conflict(
                Reason::PaymentOfGateway,
                format!(
                    "'{}' reported this payment, so only it can undo it. Refund its invoice instead.",
                    self.gateway
                ),
            )),
            PaymentStatus::Reversed => Err(Reason::PaymentAlreadyReversed.conflict()),
            PaymentStatus::Refunded => Err(Reason::PaymentRefunded.conflict()),
            _ => Ok(()),
        }
    }
}
