//! Collecting Dunlin's own invoices at a gateway.

mod charging;
mod debts;
mod methods;
mod pages;
mod refunds;
mod results;
mod upgrades;

use uuid::Uuid;

use super::{Context, TenantAccount};
use crate::Timestamp;
use crate::payments::Attempt;

pub use debts::Debt;

impl TenantAccount {
    /// Follows every change.
    pub(crate) fn collect(&mut self, context: &Context) {
        if !self.methods.is_empty() || !self.attempts.is_empty() {
            self.withdraw_stale_attempts(context);
            self.charge_what_is_due(context);
            self.remind_of_expiring_cards(context);
        }
    }

    /// The moments at which time alone gives [`TenantAccount::collect`] work.
    pub(crate) fn collection_due_at(&self) -> impl Iterator<Item = Timestamp> {
        (self
            .invoices
            .iter()
            .filter_map(|invoice| invoice.next_attempt_at))
        .chain(self.attempts.iter().filter_map(Attempt::expires_at))
        .chain(
            self.methods
                .iter()
                .filter_map(|method| self.expiry_reminder_due_at(method)),
        )
    }

    pub fn attempt(&self, id: Uuid) -> Option<&Attempt> {
        self.attempts.iter().find(|attempt| attempt.id == id)
    }

    /// Whether an attempt's money may be on its way to an invoice.
    pub fn may_be_collected(&self, invoice_id: Uuid) -> bool {
        self.attempts_of(invoice_id).any(Attempt::may_be_paying)
    }

    /// With those that carry it.
    pub fn attempts_of(&self, invoice_id: Uuid) -> impl DoubleEndedIterator<Item = &Attempt> {
        self.attempts
            .iter()
            .filter(move |attempt| attempt.invoice_ids().any(|id| id == invoice_id))
    }
}
