//! An account as entries of the ledger. A change posts the difference between the entries that the
//! account stands for afterwards and before, so no rule can forget one, and a correction is a new entry.

mod cash;
mod movements;
mod revenue;

use std::collections::BTreeMap;

use uuid::Uuid;

use crate::Timestamp;
use crate::account::{Context, TenantAccount};
use crate::accounting::LedgerAccount::*;
use crate::accounting::{Entry, EntryKind, Posting};
use crate::gateway::{Biller, Gateway};
use crate::invoicing::{CreditNote, Invoice, InvoiceKind, InvoiceStatus};
use crate::mirror::{Command, OperationStatus};
use crate::money::Currency;
use crate::payments::{CreditGrant, CreditOrigin};
use crate::tax::TaxGroup;
use crate::time::Zone;
use movements::{Movement, Movements, Sums};

/// A posting to `receivable`: its currency, its time and its amount.
type DebtChange = (Currency, Option<Timestamp>, i64);

impl TenantAccount {
    /// What turns the ledger of `before` into that of this account, oldest first.
    pub fn entries_since(&self, before: &Self, context: &Context) -> Vec<Entry> {
        let mut movements = self.movements(context.rules.zone);
        movements.subtract(before.movements(context.rules.zone));
        // An imported invoice brings its past with it.
        let issued_at = |id| {
            self.invoice(id)
                .filter(|_| before.invoice(id).is_none())?
                .issued_at
        };
        let mut entries = Vec::new();
        for (
            Movement {
                source_id,
                gateway,
                currency,
                kind,
                at,
            },
            Sums {
                postings: sums,
                taxes,
                exchange_rate,
            },
        ) in movements.0
        {
            let taxes = taxes
                .0
                .into_iter()
                .filter(|group| *group != TaxGroup::empty(group.treatment.clone()));
            let taxes = Vec::from_iter(taxes.map(|group| (group, exchange_rate)));
            let sums = sums.into_iter().filter(|(_, amount)| *amount != 0);
            let mut postings =
                Vec::from_iter(sums.map(|((account, invoice_id), amount)| Posting {
                    account,
                    invoice_id,
                    amount,
                }));
            postings.sort_by_key(|posting| posting.amount < 0);
            if !postings.is_empty() || !taxes.is_empty() {
                let occurred_at = at.or_else(|| issued_at(source_id)).unwrap_or(context.now);
                entries.push(Entry {
                    id: Uuid::nil(),
                    tenant_id: self.tenant.id,
                    source_id,
                    gateway,
                    kind,
                    currency,
                    occurred_at,
                    postings,
                    taxes,
                });
            }
        }
        entries.sort_by_key(|entry| (entry.occurred_at, entry.kind));
        entries
            .iter_mut()
            .for_each(|entry| entry.id = Uuid::now_v7());
        entries
    }

    fn movements(&self, zone: Zone) -> Movements {
        let mut ledger = Movements::default();
        self.invoices
            .iter()
            .for_each(|invoice| self.post_invoice(&mut ledger, invoice));
        self.payments
            .iter()
            .for_each(|payment| self.post_payment(&mut ledger, payment));
        self.refunds
            .iter()
            .for_each(|refund| self.post_refund(&mut ledger, refund));
        self.credit_notes
            .iter()
            .for_each(|note| post_credit_note(&mut ledger, note));
        self.grants
            .iter()
            .for_each(|grant| post_grant(&mut ledger, grant));
        self.post_disputes(&mut ledger);
        self.post_balance_corrections(&mut ledger);
        for (id, postings) in ledger.postings_to(&[Receivable]) {
            if let Some(invoice) = self.invoice(id) {
                let postings = Vec::from_iter(
                    postings
                        .into_iter()
                        .map(|(movement, _, amount)| (movement.currency, movement.at, amount)),
                );
                let overpayments = self.post_overpayments(&mut ledger, invoice, &postings);
                post_write_off(
                    &mut ledger,
                    invoice,
                    postings.into_iter().chain(overpayments),
                );
            }
        }
        self.post_revenue(&mut ledger, zone);
        ledger
    }

    fn post_invoice(&self, ledger: &mut Movements, invoice: &Invoice) {
        if invoice.issued_at.is_none() {
            return;
        }
        let (id, source) = (invoice.id, (invoice.id, invoice.gateway, invoice.currency));
        let (unpaid, from_balance) = (
            invoice.unpaid(),
            invoice.paid_from_balance() + invoice.total.min(0),
        );
        let (kind, origin) = match invoice.kind {
            InvoiceKind::Opening => (EntryKind::OpeningBalance, OpeningBalances),
            _ => (EntryKind::Invoice, Revenue),
        };
        (ledger.entry(source, kind, invoice.issued_at).about(id))
            .post(Receivable, origin, invoice.total)
            .tax(Revenue, &invoice.taxes, invoice.seller.as_ref(), 1)
            // A gateway's invoice does not give its tax by rate.
            .post(Revenue, Tax, invoice.tax - invoice.taxes.tax())
            .post(GatewayCredit, Receivable, from_balance);
        let mut returned = Vec::new();
        for spent in self
            .allocations_of(id)
            .filter(|each| each.grant_id.is_some())
        {
            // The revenue report follows prepaid credit by its grant.
            let prepaid = self.grants.iter().find(|grant| {
                Some(grant.id) == spent.grant_id && grant.origin == CreditOrigin::Prepaid
            });
            let source = (
                prepaid.map_or(id, |grant| grant.id),
                invoice.gateway,
                invoice.currency,
            );
            (ledger
                .entry(source, EntryKind::CreditApplied, Some(spent.at))
                .about(id))
            .post(Credit, Receivable, spent.amount);
            returned.push((source, spent.amount));
        }
        if invoice.biller() == Biller::Gateway {
            (ledger.entry(source, EntryKind::CreditNote, None).about(id))
                .reduce(
                    invoice,
                    CreditNotes,
                    Receivable,
                    invoice.credited_before_payment,
                )
                .reduce(
                    invoice,
                    CreditNotes,
                    GatewayCredit,
                    invoice.credited_after_payment,
                );
        }
        match invoice.status {
            InvoiceStatus::Void => {
                // An imported debt was never Dunlin's revenue.
                let voids = if invoice.kind == InvoiceKind::Opening {
                    OpeningBalances
                } else {
                    Voids
                };
                let grants = self.grants.iter().filter(|grant| {
                    (grant.origin, grant.invoice_id) == (CreditOrigin::Void, Some(id))
                });
                let taxes = invoice.tax_of_void(
                    &self.corrections_of(id),
                    grants.map(|grant| grant.amount).sum(),
                );
                (ledger
                    .entry(source, EntryKind::Void, self.voided_at(invoice))
                    .about(id))
                .reduce(invoice, voids, Receivable, unpaid)
                .reduce(invoice, Voids, GatewayCredit, from_balance)
                .tax(Voids, &taxes, invoice.seller.as_ref(), -1);
                for (source, amount) in returned {
                    (ledger
                        .entry(source, EntryKind::Void, self.voided_at(invoice))
                        .about(id))
                    .post(voids, Credit, amount);
                }
            }

            // A gateway may call an invoice paid without saying how.
            InvoiceStatus::Paid | InvoiceStatus::Refunded => {
                (ledger
                    .entry(source, EntryKind::Payment, invoice.paid_at)
                    .about(id))
                .post(Cash, Receivable, unpaid);
            }
            _ => {}
        }
    }

    fn voided_at(&self, invoice: &Invoice) -> Option<Timestamp> {
        let stopped_at = || self.subscription(invoice.subscription_id?)?.stopped_at;
        invoice.voided_at.or_else(stopped_at).max(invoice.issued_at)
    }

    /// Credit for unused time that a gateway should not have given.
    fn post_balance_corrections(&self, ledger: &mut Movements) {
        for operation in self
            .operations
            .iter()
            .filter(|each| each.status == OperationStatus::Succeeded)
        {
            if let Command::CorrectCredit { amount, currency } = operation.command {
                let source = (operation.id, operation.gateway, currency);
                (ledger.entry(source, EntryKind::CreditNote, None)).post(
                    GatewayCredit,
                    Revenue,
                    amount,
                );
            }
        }
    }

    /// A gateway can collect an invoice twice, or after it is void. That is owed to the tenant, and is what
    /// a refund gives back first.
    fn post_overpayments(
        &self,
        ledger: &mut Movements,
        invoice: &Invoice,
        changes: &[DebtChange],
    ) -> Vec<DebtChange> {
        if invoice.biller() == Biller::Dunlin {
            return Vec::new();
        }
        let unpaid = if invoice.status.is_unsettled() {
            invoice.unpaid()
        } else {
            0
        };
        let mut surpluses = BTreeMap::from([(invoice.currency, unpaid)]);
        changes
            .iter()
            .for_each(|(currency, _, amount)| *surpluses.entry(*currency).or_default() -= amount);
        let at = changes.iter().filter_map(|(_, at, _)| *at).max();
        for (&currency, &surplus) in &surpluses {
            let source = |id| (id, invoice.gateway, currency);
            (ledger
                .entry(source(invoice.id), EntryKind::Overpayment, at)
                .about(invoice.id))
            .post(Receivable, GatewayCredit, surplus);
            let mut left = surplus;
            for refund in self.corrections_of(invoice.id).refunds {
                let part = refund.amount.min(left.max(0));
                left -= part;
                let entry = ledger.entry(
                    source(refund.id),
                    EntryKind::Refund,
                    Some(refund.created_at),
                );
                entry
                    .about(invoice.id)
                    .reduce(invoice, Refunds, GatewayCredit, -part);
            }
        }
        (surpluses.into_iter())
            .map(|(currency, surplus)| (currency, at, surplus))
            .collect()
    }
}

/// From its write-off on an invoice is no receivable, so whatever settles it later is bad debt recovered.
fn post_write_off(
    ledger: &mut Movements,
    invoice: &Invoice,
    changes: impl Iterator<Item = DebtChange>,
) {
    let Some(written_off_at) = invoice.written_off_at else {
        return;
    };
    for (currency, at, amount) in changes {
        let (source, at) = (
            (invoice.id, invoice.gateway, currency),
            at.map(|at| at.max(written_off_at)),
        );
        (ledger
            .entry(source, EntryKind::WriteOff, at)
            .about(invoice.id))
        .post(BadDebt, Receivable, amount);
    }
}

/// What is refunded passes through the tenant's credit, which its refund takes out again.
/// A gateway's notes are posted from their invoice's sums.
fn post_credit_note(ledger: &mut Movements, note: &CreditNote) {
    if note.gateway.biller() == Biller::Dunlin {
        let source = (note.id, note.gateway, note.currency);
        (ledger
            .entry(source, EntryKind::CreditNote, Some(note.created_at))
            .about(note.invoice_id))
        .post(CreditNotes, Receivable, note.applied)
        .post(CreditNotes, Credit, note.credited)
        .post(Refunds, Credit, note.refunded)
        .tax(CreditNotes, &note.taxes, note.seller.as_ref(), -1)
        .post(
            CreditNotes,
            Refunds,
            crate::money::share(note.tax, note.refunded, note.amount),
        );
    }
}

fn post_grant(ledger: &mut Movements, grant: &CreditGrant) {
    let source = (grant.id, Gateway::Manual, grant.currency);
    (ledger.entry(source, EntryKind::CreditMoved, None)).post(Credit, GatewayCredit, grant.moved);
    let (kind, account, amount) = match grant.origin {
        // Its invoice has posted the sale as revenue, which it becomes only when it is used or expires.
        CreditOrigin::Prepaid => {
            (ledger
                .entry(source, EntryKind::CreditGranted, None)
                .about(grant.invoice_id))
            .post(Revenue, DeferredRevenue, grant.revoked);
            (
                EntryKind::CreditGranted,
                Revenue,
                grant.amount - grant.revoked,
            )
        }
        CreditOrigin::Goodwill | CreditOrigin::Promotional | CreditOrigin::Monthly => (
            EntryKind::CreditGranted,
            Goodwill,
            grant.amount - grant.revoked,
        ),
        CreditOrigin::Opening => (EntryKind::OpeningBalance, OpeningBalances, grant.amount),
        CreditOrigin::Void => (EntryKind::CreditGranted, Voids, grant.amount),
        CreditOrigin::Gateway => (EntryKind::CreditMoved, GatewayCredit, grant.amount),
        // The payment or the credit note has posted these, and a failed refund leaves its amount there.
        CreditOrigin::ReturnedGoodwill => (EntryKind::CreditGranted, Goodwill, -grant.revoked),
        CreditOrigin::Overpayment
        | CreditOrigin::CreditNote
        | CreditOrigin::FailedRefund
        | CreditOrigin::UnusedTime => return,
    };
    (ledger.entry(source, kind, None).about(grant.invoice_id)).post(account, Credit, amount);
    (ledger
        .entry(source, EntryKind::CreditExpired, None)
        .about(grant.invoice_id))
    .post(Credit, account, grant.expired);
}
