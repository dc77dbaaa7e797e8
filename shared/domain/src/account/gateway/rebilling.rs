//! Invoices that a gateway gives up on while their subscription goes on.

use chrono::TimeDelta;

use crate::account::{Context, NewInvoice, TenantAccount};
use crate::invoicing::{Calculation, Invoice, InvoiceStatus, Line};
use crate::mirror::{Command, OneOffCharge};
use crate::subscription::Subscription;
use crate::{Result, Timestamp};

const BILLED_AGAIN: &str = "Its payment failed, so its period is billed again.";

/// As long as a gateway keeps its events.
const LONGEST_DELAY: TimeDelta = TimeDelta::days(30);

impl TenantAccount {
    pub(crate) fn rebill_uncollected(&mut self, context: &Context) -> Result<()> {
        let mut has_changed = false;
        for index in 0..self.invoices.len() {
            let invoice = &self.invoices[index];
            let subscription = (invoice.subscription_id.and_then(|id| self.subscription(id)))
                .filter(|subscription| subscription.gateway.can().run_subscriptions);
            if subscription.is_some_and(|subscription| {
                self.leaves_period_free(invoice, subscription, context.now)
            }) {
                self.bill_again(&invoice.clone(), context)?;
                let invoice = &mut self.invoices[index];
                invoice.void_reason = Some(BILLED_AGAIN.into());
                (invoice.snapshot.iter_mut()).for_each(|snapshot| snapshot.is_billed_again = true);
                has_changed = true;
            } else if subscription
                .is_some_and(|subscription| is_waived_by_pause(invoice, subscription))
            {
                self.invoices[index].exempted_at = Some(context.now);
                has_changed = true;
            }
        }
        if has_changed {
            self.derive_state(context);
        }
        Ok(())
    }

    /// A subscription can start while a bank debit is on its way, and outlives that debit's failure.
    /// What happened long ago, or before the tenant came to Dunlin, is left alone.
    fn leaves_period_free(
        &self,
        invoice: &Invoice,
        subscription: &Subscription,
        now: Timestamp,
    ) -> bool {
        invoice.status == InvoiceStatus::Void
            && (invoice.snapshot.as_ref()).is_some_and(|said| said.is_failed_first)
            && invoice.void_reason.is_none()
            && invoice.exempted_at.is_none()
            && invoice.voided_at >= Some(self.tenant.created_at.max(now - LONGEST_DELAY))
            && subscription.status.gives_access()
            && self.tenant.canceled_at.is_none()
            && self
                .pending_operations()
                .all(|operation| operation.invoice_id != Some(invoice.id))
    }

    /// At the gateway if it can be called, and else by an invoice of Dunlin's own.
    fn bill_again(&mut self, void: &Invoice, context: &Context) -> Result<()> {
        let calculation = Calculation::BilledAgain {
            invoice: void.label(),
        };
        let line = Line::calculated(calculation, void.total, None, self.tenant.reader());
        let charge = OneOffCharge {
            description: line.description.clone(),
            // The gateway adds the tax again.
            amount: void.subtotal - void.discount,
            currency: void.currency,
            invoiced_now: true,
            due_on: self.due_date(context),
        };
        if let Ok(operation) = self.queue_command(void.gateway, Command::Charge(charge), context) {
            operation.subscription_id = void.subscription_id;
        } else {
            let invoice = NewInvoice::of_pending(void.currency, void.subscription_id);
            self.issue(
                NewInvoice {
                    charges: vec![line],
                    ..invoice
                },
                context,
            )?;
        }
        Ok(())
    }
}

/// A pause can have the gateway write each invoice off as it makes it. Nobody is meant to pay those.
fn is_waived_by_pause(invoice: &Invoice, subscription: &Subscription) -> bool {
    let written_off_at = invoice
        .snapshot
        .as_ref()
        .and_then(|said| said.uncollectible_at);
    subscription.collection_pause.is_some()
        && invoice.exempted_at.is_none()
        && written_off_at.is_some_and(|moment| moment < invoice.created_at + TimeDelta::days(1))
}

impl Invoice {
    pub(crate) fn is_billed_again(&self) -> bool {
        (self.snapshot.as_ref()).is_some_and(|snapshot| snapshot.is_billed_again)
    }
}
