//! The entries of money that comes and goes: payments, refunds and chargebacks.

use super::movements::Movements;
use crate::Timestamp;
use crate::account::TenantAccount;
use crate::accounting::EntryKind;
use crate::accounting::LedgerAccount::*;
use crate::gateway::Gateway;
use crate::payments::{DisputeStatus, Payment, Refund};

impl TenantAccount {
    pub(super) fn post_payment(&self, ledger: &mut Movements, payment: &Payment) {
        let (source, at) = (
            (payment.id, payment.gateway, payment.currency),
            payment.paid_at,
        );
        if payment.is_allocated() {
            self.post_allocated_payment(ledger, payment);
        } else if let Some(id) = payment.invoice_id.filter(|_| payment.was_received()) {
            (ledger.entry(source, EntryKind::Payment, at).about(id)).post(
                Cash,
                Receivable,
                payment.amount - payment.interest,
            );
            (ledger.entry(source, EntryKind::Interest, at).about(id)).post(
                Cash,
                Interest,
                payment.interest,
            );
            (ledger.entry(source, EntryKind::Fee, at).about(id)).post(
                Fees,
                Cash,
                payment.fee.unwrap_or(0),
            );
        }
    }

    /// The money is credit for as long as it settles no invoice. A reversal by staff says that it never came, so it has the payment's dates.
    /// A gateway's cash reaches Dunlin's own invoices through `clearing`, so that each side's close adds up.
    fn post_allocated_payment(&self, ledger: &mut Movements, payment: &Payment) {
        let (source, at_gateway) = (
            (payment.id, Gateway::Manual, payment.currency),
            (payment.id, payment.gateway, payment.currency),
        );
        let (account, reversed_on) = match payment.is_recorded_by_staff() {
            true => (Cash, payment.paid_at),
            false => (Clearing, payment.reversed_at),
        };
        (ledger
            .entry(at_gateway, EntryKind::Fee, payment.paid_at)
            .about(payment.invoice_id))
        .post(Fees, Cash, payment.fee.unwrap_or(0));
        let mut post = |kind, at: Option<Timestamp>, sign: i64| {
            let (interest, principal) = (
                sign * payment.interest,
                sign * (payment.amount - payment.interest),
            );
            if account == Clearing {
                (ledger
                    .entry(at_gateway, EntryKind::Collection, at)
                    .about(payment.invoice_id))
                .post(Cash, Clearing, principal);
                (ledger
                    .entry(at_gateway, EntryKind::Interest, at)
                    .about(payment.invoice_id))
                .post(Cash, Interest, interest);
            }
            ledger
                .entry(source, kind, at)
                .post(account, Credit, principal);
            for allocation in self
                .allocations
                .iter()
                .filter(|each| each.payment_id == Some(payment.id))
            {
                let (entry, amount) = (
                    ledger.entry(source, kind, at.max(Some(allocation.at))),
                    sign * allocation.amount,
                );
                entry
                    .add(Credit, amount)
                    .about(allocation.invoice_id)
                    .add(Receivable, -amount);
            }
        };
        post(EntryKind::Payment, payment.paid_at, 1);
        if payment.reversed_at.is_some() {
            post(EntryKind::Reversal, reversed_on, -1);
        }
    }

    pub(super) fn post_refund(&self, ledger: &mut Movements, refund: &Refund) {
        let Some(payment) = self
            .payment(refund.payment_id)
            .filter(|payment| payment.was_received() && refund.counts())
        else {
            return;
        };
        let source = (refund.id, payment.gateway, payment.currency);
        let entry = (ledger.entry(source, EntryKind::Refund, Some(refund.created_at)))
            .about(refund.invoice_id);
        if refund.credit_note_id.or(refund.grant_id).is_some() {
            entry.post(Credit, Cash, refund.amount);
        } else if let Some(invoice) = refund.invoice_id.and_then(|id| self.invoice(id)) {
            entry.reduce(invoice, Refunds, Cash, refund.amount);
        } else if payment.is_allocated() {
            entry.post(Refunds, Cash, refund.amount);
        }
    }

    pub(super) fn post_disputes(&self, ledger: &mut Movements) {
        for dispute in self.disputes.iter().filter(|dispute| dispute.moves_money()) {
            let (source, kind) = (
                (dispute.id, dispute.gateway, dispute.currency),
                EntryKind::Chargeback,
            );
            (ledger.entry(source, kind, Some(dispute.opened_at))).post(
                Chargebacks,
                Cash,
                dispute.amount,
            );
            if dispute.status == DisputeStatus::Won {
                (ledger.entry(source, kind, Some(dispute.status_since))).post(
                    Cash,
                    Chargebacks,
                    dispute.amount,
                );
            }
        }
    }
}
