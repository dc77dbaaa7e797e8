//! Which mails a change of an account calls for.

use crate::gateway::Biller;
use crate::invoicing::CreditNote;
use crate::notifications::CreditNoteSummary;
use crate::payments::CreditOrigin;
use std::collections::BTreeMap;
use uuid::Uuid;

use crate::access::{self, Access};
use crate::account::{Context, TenantAccount};
use crate::dunning::{DunningAction, Step};
use crate::invoicing::{Invoice, InvoiceKind, InvoiceStatus};
use crate::notifications::{InvoiceSummary, Notice, NoticeKind};
use crate::payments::Payment;
use crate::row::added;

/// A notice whose invoice or credit note may not have its number yet.
#[derive(Debug, Clone, PartialEq)]
pub struct PendingNotice {
    pub(super) notice: Notice,
    invoice_id: Option<Uuid>,
    credit_note_id: Option<Uuid>,
    pub(crate) amount: i64,
}

impl PendingNotice {
    pub fn kind(&self) -> NoticeKind {
        self.notice.kind
    }

    pub(crate) fn because(mut self, reason: Option<String>) -> Self {
        self.notice.reason = reason;
        self
    }
}

impl From<&Invoice> for InvoiceSummary {
    fn from(invoice: &Invoice) -> Self {
        Self {
            id: invoice.id,
            number: invoice.label(),
            amount: invoice.amount_due(),
            currency: invoice.currency,
            due_date: invoice.due_date.filter(|_| !invoice.waits_for_next()),
            page_url: None,
        }
    }
}

impl From<&CreditNote> for CreditNoteSummary {
    fn from(note: &CreditNote) -> Self {
        let CreditNote {
            id,
            currency,
            applied,
            credited,
            refunded,
            ..
        } = *note;
        Self {
            id,
            number: note.number.clone(),
            currency,
            applied,
            credited,
            refunded,
            pdf_url: None,
        }
    }
}

impl TenantAccount {
    pub fn complete_notice(&self, pending: &PendingNotice) -> Notice {
        let invoice =
            (pending.invoice_id.and_then(|id| self.invoice(id))).map(|invoice| InvoiceSummary {
                amount: pending.amount,
                ..invoice.into()
            });
        let credit_note =
            (pending.credit_note_id.and_then(|id| self.credit_note(id))).map(Into::into);
        Notice {
            invoice,
            credit_note,
            ..pending.notice.clone()
        }
    }

    pub(crate) fn notices_since(&mut self, before: &Self, context: &Context) -> Vec<PendingNotice> {
        let mut notices = self.invoice_notices(before);
        notices.extend(self.credit_notices(before));
        notices.extend(self.refund_notices(before));
        notices.extend(self.failure_notices(before));
        notices.extend(self.collection_notices(before));
        let access_notice = self.access_notice(before, context);
        notices.extend(self.step_notices(before, access_notice.as_ref()));
        notices.extend(access_notice);
        notices.extend(self.subscription_notices(before, context));
        notices
    }

    pub(crate) fn notice_of_pausing(&self, count: usize) -> PendingNotice {
        let mut pending = self.notice(NoticeKind::ResourcesPaused, None);
        pending.notice.count = Some(count);
        pending
    }

    pub(crate) fn notice(&self, kind: NoticeKind, invoice_id: Option<Uuid>) -> PendingNotice {
        let invoice = invoice_id.and_then(|id| self.invoice(id));
        PendingNotice {
            notice: Notice::new(kind, &self.tenant.name),
            invoice_id,
            credit_note_id: None,
            amount: invoice.map_or(0, |invoice| invoice.amount_due()),
        }
    }

    fn invoice_notices(&self, before: &Self) -> Vec<PendingNotice> {
        let mut notices = Vec::new();
        for new in &self.invoices {
            let old = before.invoice(new.id);
            let was_unannounced = old.is_none_or(|old| {
                old.status == InvoiceStatus::Draft || before.awaits_first_charge(old)
            });
            let has_other_mail = self.failures_of(new.id).next().is_some()
                || self.awaits_first_charge(new)
                || new.biller() == Biller::Dunlin && self.is_clearing(new);
            // A business needs it for its own books, even if credit has paid it.
            let is_paid_by_credit =
                new.was_issued_here() && new.credit_applied > 0 && new.amount() == 0;
            if was_unannounced
                && (new.amount_due() > 0 || is_paid_by_credit)
                && !has_other_mail
                && new.kind != InvoiceKind::Opening
            {
                notices.push(self.notice(NoticeKind::Invoice, Some(new.id)));
            }
            if new.is_billed_again() && !old.is_some_and(Invoice::is_billed_again) {
                notices.extend(
                    [NoticeKind::DebitFailed, NoticeKind::BilledAgain]
                        .map(|kind| self.notice(kind, Some(new.id))),
                );
            }
            if let Some(reason) = new.finalization_error().filter(|_| old.is_none()) {
                let mut pending = self.notice(NoticeKind::FinalizationFailed, Some(new.id));
                pending.notice.reason = Some(reason.to_owned());
                notices.push(pending);
            }
            if old.is_some_and(|old| new.is_reopened_since(old)) {
                notices.push(self.notice(NoticeKind::PaymentReversed, Some(new.id)));
            }
            // The invoice of a change that a gateway could not collect was never the payer's to pay.
            let was_withdrawn = new.biller() == Biller::Gateway && new.kind == InvoiceKind::Change
                || new.is_billed_again();
            if new.status == InvoiceStatus::Void
                && !was_unannounced
                && !was_withdrawn
                && old.is_some_and(|old| old.amount_due() > 0)
            {
                notices.push(self.notice(NoticeKind::Void, Some(new.id)));
            }
            let amount = new.paid_amount - old.map_or(0, |old| old.paid_amount);
            if amount > 0 {
                notices.push(PendingNotice {
                    amount,
                    ..self.notice(NoticeKind::Receipt, Some(new.id))
                });
            }
        }
        notices
    }

    /// A gateway mails its own credit notes.
    fn credit_notices(&self, before: &Self) -> Vec<PendingNotice> {
        let notes = added(&before.credit_notes, &self.credit_notes)
            .filter(|note| note.gateway.biller() == Biller::Dunlin);
        let mut notices = Vec::from_iter(notes.map(|note| PendingNotice {
            credit_note_id: Some(note.id),
            ..self.notice_of_note(note)
        }));
        for grant in added(&before.grants, &self.grants)
            .filter(|grant| grant.origin == CreditOrigin::Overpayment)
        {
            let is_collected = grant
                .payment_id
                .and_then(|id| self.payment(id))
                .is_some_and(|payment| payment.attempt_id.is_some());
            for kind in [NoticeKind::Overpayment]
                .into_iter()
                .chain(is_collected.then_some(NoticeKind::PaidTwice))
            {
                notices.push_mut(self.notice(kind, None)).notice.price =
                    Some(grant.currency.money(grant.amount));
            }
        }
        notices
    }

    fn notice_of_note(&self, note: &CreditNote) -> PendingNotice {
        let kind = if note.refunded > 0 {
            NoticeKind::Refund
        } else {
            NoticeKind::CreditNote
        };
        let mut pending = self.notice(kind, note.invoice_id);
        pending.notice.price = (note.refunded > 0).then(|| note.currency.money(note.refunded));
        pending
    }

    /// Of the refunds that have no credit note of Dunlin's: those of a gateway's invoice, and of credit.
    fn refund_notices(&self, before: &Self) -> Vec<PendingNotice> {
        let mut sums = BTreeMap::new();
        // A gateway may report only a total that grows, and list its refunds later.
        for (account, sign) in [(self, 1), (before, -1)] {
            for refund in account
                .refunds
                .iter()
                .filter(|refund| refund.counts() && refund.credit_note_id.is_none())
            {
                if let Some(payment) = account.payment(refund.payment_id) {
                    *sums
                        .entry((refund.invoice_id, payment.currency))
                        .or_insert(0) += sign * refund.amount;
                }
            }
        }
        let notices = sums.into_iter().filter(|(_, amount)| *amount > 0).map(
            |((invoice_id, currency), amount)| {
                let mut pending = self.notice(NoticeKind::Refund, invoice_id);
                pending.notice.price = Some(currency.money(amount));
                pending
            },
        );
        notices.collect()
    }

    /// Only an invoice's latest attempt is news, and only while it is still chased.
    fn failure_notices(&self, before: &Self) -> Vec<PendingNotice> {
        (self.invoices.iter())
            .filter(|invoice| invoice.biller() == Biller::Gateway && self.is_in_dunning(invoice))
            .filter(|invoice| {
                let latest = self
                    .failures_of(invoice.id)
                    .max_by_key(|failure| failure.attempt);
                latest
                    .is_some_and(|latest| before.payments.iter().all(|known| known.id != latest.id))
            })
            .map(|invoice| self.notice(NoticeKind::PaymentFailed, Some(invoice.id)))
            .collect()
    }

    fn failures_of(&self, invoice_id: Uuid) -> impl Iterator<Item = &Payment> {
        (self.payments.iter())
            .filter(move |payment| payment.invoice_id == Some(invoice_id) && payment.has_failed())
    }

    /// Holds are announced once they are what decides the access, which a gateway's
    /// subscription may bring about a moment after its invoice has.
    fn access_notice(&mut self, before: &Self, context: &Context) -> Option<PendingNotice> {
        let awaited = self.awaited_hold(context);
        let access = awaited.unwrap_or(self.tenant.access);
        let is_subscribed = self
            .current_subscription()
            .is_some_and(|current| current.ended_at.is_none());
        let has_changed = access != before.tenant.access && access == access::ceiling(&self.holds);
        if awaited.is_none() && !has_changed && access == before.tenant.access {
            // A hold that waited for its notice may be due no more.
            self.tenant.announced_access = self.tenant.announced_access.max(access);
        }
        if !(awaited.is_some() || has_changed && is_subscribed)
            || access == self.tenant.announced_access
        {
            return None;
        }
        self.tenant.announced_access = access;
        let kind = match access {
            Access::Full => NoticeKind::Restored,
            Access::Restricted => NoticeKind::Restricted,
            Access::None => NoticeKind::Suspended,
        };
        let blamed = (self.steps.iter())
            .filter(|step| step.access == access && kind != NoticeKind::Restored)
            .find(|step| {
                self.invoice(step.invoice_id)
                    .is_some_and(|invoice| self.is_in_dunning(invoice))
            });
        Some(self.notice(kind, blamed.map(|step| step.invoice_id)))
    }

    /// After downtime an invoice takes several steps at once, and only the last is announced.
    fn step_notices(
        &self,
        before: &Self,
        access_notice: Option<&PendingNotice>,
    ) -> Vec<PendingNotice> {
        let taken = Vec::from_iter(added(&before.steps, &self.steps));
        let mut notices = Vec::new();
        for invoice in &self.invoices {
            let on_invoice = || {
                taken
                    .iter()
                    .copied()
                    .filter(|step| step.invoice_id == invoice.id)
            };
            if on_invoice().any(Step::suspended_instead_of_canceling) {
                notices.push(self.notice(NoticeKind::CancelByHand, Some(invoice.id)));
            }
            let Some(last) = on_invoice().next_back() else {
                continue;
            };
            let subscription = invoice
                .subscription_id
                .and_then(|id| before.subscription(id));
            let was_running =
                subscription.is_some_and(|subscription| subscription.ended_at.is_none());
            let is_announced =
                access_notice.is_some() || access::ceiling(&before.holds) <= last.access;
            let kind = match last.action {
                DunningAction::SendReminder => NoticeKind::Reminder,
                // A warning speaks of losing access, which an imported debt never costs.
                _ if invoice.kind == InvoiceKind::Opening => NoticeKind::Reminder,
                DunningAction::SendWarning => NoticeKind::Warning,
                _ if !invoice.kind.bills_subscription() => NoticeKind::Warning,
                DunningAction::CancelSubscription if was_running && last.access == Access::Full => {
                    NoticeKind::Canceled
                }
                _ if is_announced => continue,
                _ => NoticeKind::Warning,
            };
            notices.push(self.notice(kind, Some(invoice.id)));
        }
        notices
    }
}

impl Invoice {
    /// Only a reversal raises what is owed on one of Dunlin's own.
    pub(super) fn is_reopened_since(&self, old: &Self) -> bool {
        self.biller() == Biller::Dunlin && self.amount_due() > old.amount_due()
    }
}

impl Step {
    fn suspended_instead_of_canceling(&self) -> bool {
        self.action == DunningAction::CancelSubscription && self.access == Access::None
    }
}
