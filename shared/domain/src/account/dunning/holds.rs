//! Holds lower a tenant's access. Staff place some; the others follow from unpaid invoices.

use crate::access::{Access, Hold, HoldKind};
use crate::account::{Context, MailService, TenantAccount, overdue_reason};
use crate::invoicing::{Invoice, InvoiceStatus};
use crate::{Reason, Result};

impl TenantAccount {
    pub fn suspend(&mut self, reason: String, context: &Context) -> Result<()> {
        self.tenant.require_not_canceled()?;
        if self.holds.iter().any(|hold| hold.kind == HoldKind::Manual) {
            return Err(Reason::TenantAlreadySuspended.conflict());
        }
        self.set_hold(HoldKind::Manual, Some((Access::None, reason)), context);
        Ok(())
    }

    /// Lifts every hold, and takes what is overdue out of dunning so that none comes back.
    pub fn reactivate(&mut self, context: &Context) -> Result<()> {
        self.tenant.require_not_canceled()?;
        if self.holds.is_empty() {
            return Err(Reason::TenantNotHeld.conflict());
        }
        self.derive_state(context);
        self.holds.clear();
        self.tenant.reactivated_at = Some(context.now);
        for invoice in self
            .invoices
            .iter_mut()
            .filter(|invoice| invoice.status == InvoiceStatus::Overdue)
        {
            invoice.exempted_at.get_or_insert(context.now);
        }
        Ok(())
    }

    /// Keeps what an import has just brought from being chased or held against the tenant.
    pub fn exempt_history(&mut self, before: &Self, context: &Context) {
        self.derive_invoices(context);
        let new_invoices = self
            .invoices
            .iter_mut()
            .filter(|invoice| before.invoice(invoice.id).is_none());
        let would_be_claimed = |invoice: &&mut Invoice| {
            invoice.status == InvoiceStatus::Overdue
                || (invoice.snapshot.as_ref()).is_some_and(|said| said.is_failed_first)
        };
        for invoice in new_invoices.filter(would_be_claimed) {
            invoice.exempted_at = Some(context.now);
        }
        for dispute in self
            .disputes
            .iter_mut()
            .filter(|dispute| before.disputes.iter().all(|known| known.id != dispute.id))
            .filter(|dispute| dispute.status.is_chargeback() && !dispute.status.is_open())
        {
            dispute.held_at = Some(context.now);
        }
    }

    /// Each chargeback adds the hold once, so that a reactivation lasts.
    fn hold_for_disputes(&mut self, context: &Context) {
        while let Some(dispute) = self
            .disputes
            .iter_mut()
            .find(|dispute| dispute.status.is_chargeback() && dispute.held_at.is_none())
        {
            dispute.held_at = Some(context.now);
            let reason = format!(
                "A payment of {} was disputed.",
                dispute.currency.money(dispute.amount)
            );
            self.set_hold(HoldKind::Chargeback, Some((Access::None, reason)), context);
        }
    }

    pub(crate) fn derive_holds(&mut self, context: &Context) {
        self.hold_for_disputes(context);
        // Access sinks no lower than it is until the tenant has been told.
        let floor = match context.rules.mail {
            MailService::Off => Access::None,
            _ => self.tenant.access,
        };
        for (kind, due) in self.holds_for_debts(context) {
            let in_force = due.map(|(access, reason)| (access.max(floor), reason));
            self.set_hold(
                kind,
                in_force.filter(|(access, _)| *access < Access::Full),
                context,
            );
        }
    }

    fn holds_for_debts(&self, context: &Context) -> [(HoldKind, Option<(Access, String)>); 2] {
        let applies = self
            .tenant
            .access_until
            .is_none_or(|until| until <= context.now);
        [
            (HoldKind::Dunning, self.dunning_hold().filter(|_| applies)),
            (
                HoldKind::PaymentFailures,
                self.payment_failures_hold(context).filter(|_| applies),
            ),
        ]
    }

    /// What a hold that waits for its notice is going to leave.
    pub(crate) fn awaited_hold(&self, context: &Context) -> Option<Access> {
        let due = (self.holds_for_debts(context).into_iter()).filter_map(|(_, due)| Some(due?.0));
        due.min().filter(|access| *access < self.tenant.access)
    }

    /// The tenant has been told that it keeps only this much, so the holds that are due can begin.
    pub fn note_told_of(&mut self, access: Access) {
        self.tenant.access = self.tenant.access.min(access);
    }

    fn dunning_hold(&self) -> Option<(Access, String)> {
        (self.steps.iter())
            .filter(|step| step.access < Access::Full)
            .filter_map(|step| Some((step, self.invoice(step.invoice_id)?)))
            .filter(|(_, invoice)| self.is_in_dunning(invoice))
            .min_by_key(|(step, _)| step.access)
            .map(|(step, invoice)| (step.access, overdue_reason(invoice, step.days_overdue)))
    }

    fn payment_failures_hold(&self, context: &Context) -> Option<(Access, String)> {
        let limit = context.rules.max_payment_failures?;
        let last_paid_at = (self
            .payments
            .iter()
            .filter(|payment| payment.was_received()))
        .filter_map(|payment| payment.paid_at)
        .max();
        let counts_from = last_paid_at.max(self.tenant.reactivated_at);
        let in_a_row = (self.payments.iter())
            .filter(|payment| payment.has_failed() && payment.failed_at > counts_from)
            .filter_map(|payment| self.invoice(payment.invoice_id?))
            .filter(|invoice| invoice.kind.bills_subscription() && self.is_in_dunning(invoice))
            .count();
        (in_a_row >= limit).then(|| (Access::None, format!("{limit} payments failed in a row.")))
    }

    fn set_hold(&mut self, kind: HoldKind, wanted: Option<(Access, String)>, context: &Context) {
        let position = self.holds.iter().position(|hold| hold.kind == kind);
        let existing = position.map(|index| self.holds.remove(index));
        if let Some((access, reason)) = wanted {
            let since = existing
                .filter(|hold| hold.access == access)
                .map_or(context.now, |hold| hold.since);
            self.holds.push(Hold {
                tenant_id: self.tenant.id,
                kind,
                access,
                reason,
                since,
            });
            self.holds.sort_by_key(|hold| hold.kind);
        }
    }
}
