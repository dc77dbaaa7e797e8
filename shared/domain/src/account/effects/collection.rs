//! What attempts and saved methods announce.

use serde_json::Value;

use super::PendingNotice;
use crate::account::TenantAccount;
use crate::audit::{Action, Change, Entity};
use crate::invoicing::Invoice;
use crate::notifications::{MethodSummary, NoticeKind, Topic, WebhookEvent, WebhookSubject};
use crate::payments::{Attempt, AttemptCause, AttemptStatus, Decline, SavedMethod};
use crate::row::differences;

impl TenantAccount {
    /// Whether its payer first hears of it with the outcome of a charge: a receipt, or why it failed.
    pub(super) fn awaits_first_charge(&self, invoice: &Invoice) -> bool {
        let mut charges = self
            .attempts_of(invoice.id)
            .filter(|each| !each.is_page() && each.status != AttemptStatus::Canceled);
        match charges.next() {
            Some(first) => matches!(
                first.status,
                AttemptStatus::Pending | AttemptStatus::Unknown
            ),
            None => invoice.next_attempt_at.is_some(),
        }
    }

    pub(super) fn collection_notices(&self, before: &Self) -> Vec<PendingNotice> {
        let attempts = differences(&before.attempts, &self.attempts)
            .filter(|(old, new)| old.is_none_or(|old| old.status != new.status));
        let reminded = differences(&before.methods, &self.methods)
            .filter(|(old, new)| new.reminded_at > old.and_then(|old| old.reminded_at));
        let reminders = reminded.map(|(_, method)| {
            let mut pending = self.notice(NoticeKind::CardExpiring, None);
            (pending.notice.method, pending.notice.day) = (Some(method.into()), method.expires_on);
            pending
        });
        attempts
            .filter_map(|(old, new)| self.attempt_notice(old, new))
            .chain(reminders)
            .collect()
    }

    /// Of several methods that fail one after the other, only the last is news.
    fn attempt_notice(&self, old: Option<&Attempt>, new: &Attempt) -> Option<PendingNotice> {
        let invoice = new.invoice_id.and_then(|id| self.invoice(id));
        let is_open =
            invoice.is_some_and(|invoice| invoice.status.is_owed() && !self.is_being_paid(invoice));
        let kind = match (new.status, new.decline) {
            (AttemptStatus::Unknown, _) => NoticeKind::AttemptUnresolved,
            (AttemptStatus::Processing, _) if invoice.is_some() => NoticeKind::PaymentProcessing,
            (AttemptStatus::Failed, Some(Decline::AuthenticationRequired)) if is_open => {
                NoticeKind::AuthenticationRequired
            }
            (AttemptStatus::Failed, Some(Decline::AuthenticationRequired)) => return None,
            (AttemptStatus::Failed, _) if invoice.is_none() => NoticeKind::UpgradeFailed,
            // A returned debit is announced as a reversal.
            (AttemptStatus::Failed, _) if old?.status == AttemptStatus::Succeeded => return None,
            // The payer is not at fault, and only needs the invoice.
            (AttemptStatus::Failed, Some(Decline::GatewayError)) => return None,
            // Whoever asked for it has had the answer.
            (AttemptStatus::Failed, _)
                if new.cause == AttemptCause::Request && old?.status == AttemptStatus::Pending =>
            {
                return None;
            }
            (AttemptStatus::Failed, _) if is_open => NoticeKind::PaymentFailed,
            _ => return None,
        };
        let mut pending = self.notice(kind, new.invoice_id);
        let notice = &mut pending.notice;
        (notice.decline, notice.price) = (new.decline, Some(new.currency.money(new.amount)));
        notice.method = self
            .methods
            .iter()
            .find(|method| Some(method.id) == new.method_id)
            .map(Into::into);
        notice.reason = (kind == NoticeKind::AttemptUnresolved)
            .then(|| format!("{} ({})", new.id.simple(), new.gateway));
        Some(pending)
    }

    pub(super) fn method_webhooks<'a>(
        &'a self,
        before: &'a Self,
    ) -> impl Iterator<Item = WebhookEvent> {
        let shown =
            |method: &SavedMethod| (method.is_default, method.is_usable(), method.expires_on);
        differences(&before.methods, &self.methods).flat_map(move |(old, new)| {
            let topic = match old {
                None => Some(Topic::MethodSaved),
                Some(old) if old.removed_at.is_some() => None,
                Some(_) if new.removed_at.is_some() => Some(Topic::MethodRemoved),
                Some(old) => (shown(old) != shown(new)).then_some(Topic::MethodUpdated),
            };
            let expiring = (new.reminded_at > old.and_then(|old| old.reminded_at))
                .then_some(Topic::MethodExpiring);
            topic
                .into_iter()
                .chain(expiring)
                .map(|topic| (topic, WebhookSubject::Method(new.id)))
        })
    }

    pub(super) fn collection_changes<'a>(
        &'a self,
        before: &'a Self,
    ) -> impl Iterator<Item = Change> {
        let methods = differences(&before.methods, &self.methods).map(|(old, new)| {
            let change =
                |action| Change::new(action, Entity::PaymentMethod, new.id).named(new.label());
            match old {
                None => change(Action::Created).field("gateway", Value::Null, new.gateway),
                Some(old) if new.removed_at > old.removed_at => change(Action::Deleted),
                Some(old) => {
                    (change(Action::Updated).field("is_default", old.is_default, new.is_default))
                        .field("is_usable", old.is_usable(), new.is_usable())
                        .field("expires_on", old.expires_on, new.expires_on)
                }
            }
        });
        let attempts = differences(&before.attempts, &self.attempts).map(|(old, new)| {
            let change = |action| Change::new(action, Entity::Attempt, new.id);
            match old {
                None => change(Action::Created)
                    .field("cause", Value::Null, new.cause)
                    .field("amount", Value::Null, new.amount),
                Some(old) => change(Action::Updated)
                    .field("status", old.status, new.status)
                    .field("decline", old.decline, new.decline),
            }
        });
        methods.chain(attempts)
    }
}

impl From<&SavedMethod> for MethodSummary {
    fn from(method: &SavedMethod) -> Self {
        Self {
            id: method.id,
            label: method.label(),
            setup_url: None,
        }
    }
}
