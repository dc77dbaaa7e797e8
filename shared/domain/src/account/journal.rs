//! An account as dated movements of money. Whatever a change adds, moves or corrects is appended to
//! the journal, so a month's close can tell what was known in time from what came later.

use std::collections::BTreeMap;

use serde::Serialize;
use uuid::Uuid;

use crate::Timestamp;
use crate::account::TenantAccount;
use crate::gateway::Gateway;
use crate::invoicing::{Invoice, InvoiceStatus};
use crate::money::Currency;
use crate::payments::DisputeStatus;

named_enum! {
    pub enum EntryKind as "entry_kind" { Billed, Voided, Collected, Interest, Fee, Refund, Chargeback }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Entry {
    pub tenant_id: Uuid,
    /// The invoice, payment, refund or dispute.
    pub source_id: Uuid,
    pub gateway: Gateway,
    pub kind: EntryKind,
    pub currency: Currency,
    pub amount: i64,
    pub at: Timestamp,
    pub recorded_at: Timestamp,
}

type Key = (Uuid, Gateway, EntryKind, &'static str, Timestamp);

impl TenantAccount {
    /// What turns the movements of `before` into those of this account.
    pub fn entries_since(&self, before: &Self, now: Timestamp) -> Vec<Entry> {
        let mut sums = BTreeMap::<Key, Entry>::new();
        for (account, sign) in [(self, 1), (before, -1)] {
            for entry in account.movements(now) {
                let key = (
                    entry.source_id,
                    entry.gateway,
                    entry.kind,
                    entry.currency.code(),
                    entry.at,
                );
                sums.entry(key)
                    .or_insert(Entry { amount: 0, ..entry })
                    .amount += sign * entry.amount;
            }
        }
        sums.into_values()
            .filter(|entry| entry.amount != 0)
            .collect()
    }

    fn movements(&self, recorded_at: Timestamp) -> Vec<Entry> {
        let mut entries = Vec::new();
        let mut add = |(source_id, gateway, currency), kind, amount, at: Option<Timestamp>| {
            entries.extend(at.map(|at| Entry {
                tenant_id: self.tenant.id,
                source_id,
                gateway,
                kind,
                currency,
                amount,
                at,
                recorded_at,
            }));
        };
        for invoice in self
            .invoices
            .iter()
            .filter(|invoice| invoice.issued_at.is_some())
        {
            let source = (invoice.id, invoice.gateway, invoice.currency);
            let unpaid = (invoice.payable() - invoice.paid_amount).max(0);
            add(
                source,
                EntryKind::Billed,
                invoice.payable().max(0),
                invoice.issued_at,
            );
            add(source, EntryKind::Voided, unpaid, self.voided_at(invoice));
            // A gateway may call an invoice paid without saying how.
            add(source, EntryKind::Collected, unpaid, invoice.paid_at);
        }
        for payment in self
            .payments
            .iter()
            .filter(|payment| payment.was_received() && payment.invoice_id.is_some())
        {
            let source = (payment.id, payment.gateway, payment.currency);
            add(
                source,
                EntryKind::Collected,
                payment.amount - payment.interest,
                payment.paid_at,
            );
            add(
                source,
                EntryKind::Interest,
                payment.interest,
                payment.paid_at,
            );
            add(
                source,
                EntryKind::Fee,
                payment.fee.unwrap_or(0),
                payment.paid_at,
            );
            for refund in self
                .refunds
                .iter()
                .filter(|refund| refund.payment_id == payment.id && refund.counts())
            {
                add(
                    (refund.id, payment.gateway, payment.currency),
                    EntryKind::Refund,
                    refund.amount,
                    Some(refund.created_at),
                );
            }
        }
        for dispute in self.disputes.iter().filter(|dispute| dispute.moves_money()) {
            let source = (dispute.id, dispute.gateway, dispute.currency);
            add(
                source,
                EntryKind::Chargeback,
                dispute.amount,
                Some(dispute.opened_at),
            );
            add(
                source,
                EntryKind::Chargeback,
                -dispute.amount,
                (dispute.status == DisputeStatus::Won).then_some(dispute.status_since),
            );
        }
        entries
    }

    fn voided_at(&self, invoice: &Invoice) -> Option<Timestamp> {
        let stopped_at = || self.subscription(invoice.subscription_id?)?.stopped_at;
        invoice
            .voided_at
            .or_else(stopped_at)
            .max(invoice.issued_at)
            .filter(|_| invoice.status == InvoiceStatus::Void)
    }
}
