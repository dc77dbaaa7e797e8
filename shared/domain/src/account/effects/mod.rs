//! Effects follow from what differs in the account, never from what was asked or announced.
//! So doing the same thing twice has none the second time.

mod alerts;
mod collection;
mod notices;
mod quotas;
mod refreshing;
mod subscription_notices;
mod usage;
mod webhooks;

use crate::invoicing::CreditNote;
use crate::payments::CreditGrant;
use serde_json::Value;
use uuid::Uuid;

use super::{Context, TenantAccount};
use crate::Timestamp;
use crate::access::{self, Access, Hold};
use crate::audit::{Action, Change, Entity};
use crate::invoicing::{Invoice, InvoiceStatus};
use crate::mirror::Operation;
use crate::notifications::{Topic, WebhookEvent, WebhookSubject};
use crate::payments::{Dispute, Payment, PaymentStatus};
use crate::row::{added, differences};
use crate::subscription::{Subscription, SubscriptionStatus};

pub use alerts::{Alert, AlertKind};
pub use notices::PendingNotice;

#[derive(Debug, Default)]
pub struct Effects {
    pub changes: Vec<Change>,
    pub notices: Vec<PendingNotice>,
    pub webhooks: Vec<WebhookEvent>,
    pub alerts: Vec<Alert>,
}

impl Effects {
    /// The one change that has no earlier account to be compared with.
    pub fn of_creating(tenant_id: Uuid) -> Self {
        Self {
            changes: vec![
                Change::new(Action::Created, Entity::Tenant, tenant_id).of_tenant(tenant_id),
            ],
            notices: Vec::new(),
            alerts: Vec::new(),
            webhooks: vec![(Topic::TenantCreated, WebhookSubject::Tenant)],
        }
    }
}

impl TenantAccount {
    pub(crate) fn derive_effects(&mut self, before: &Self, context: &Context) -> Effects {
        let mut effects = Effects {
            changes: self
                .remark
                .take()
                .into_iter()
                .chain(self.changes_since(before))
                .collect(),
            alerts: self.alerts_since(before),
            notices: [
                self.notices_since(before, context),
                self.usage_notices(before, context.now),
                self.tax_notices(before),
            ]
            .concat(),
            webhooks: [
                self.webhooks_since(before),
                self.usage_webhooks(before, context.now),
                self.tax_webhooks(before),
            ]
            .concat(),
        };
        effects
            .notices
            .retain(|notice| !self.tenant.awaits_go_live || notice.kind().is_for_staff());
        self.add_history(before, context.now);
        self.set_updated_at(&effects.changes, context.now);
        effects
    }

    fn changes_since(&self, before: &Self) -> Vec<Change> {
        let payments = differences(&before.payments, &self.payments).map(payment_change);
        let refund_reason =
            added(&before.refunds, &self.refunds).find_map(|refund| refund.reason.as_ref());
        let invoices = differences(&before.invoices, &self.invoices)
            .map(invoice_change)
            .map(|change| match change.action {
                Action::Refunded => change.field("refund_reason", Value::Null, refund_reason),
                _ => change,
            });
        let steps = added(&before.steps, &self.steps).map(|step| {
            Change::new(Action::Chased, Entity::Invoice, step.invoice_id)
                .field("action", Value::Null, step.action)
                .field("days_overdue", Value::Null, step.days_overdue)
        });
        let subscriptions =
            differences(&before.subscriptions, &self.subscriptions).map(subscription_change);
        let operations = differences(&before.operations, &self.operations).map(operation_change);
        let disputes = differences(&before.disputes, &self.disputes).map(dispute_change);
        let notes = differences(&before.credit_notes, &self.credit_notes).map(credit_note_change);
        let grants = differences(&before.grants, &self.grants).map(grant_change);
        (operations
            .chain(subscriptions)
            .chain(payments)
            .chain(notes)
            .chain(grants)
            .chain(invoices)
            .chain(steps)
            .chain(disputes)
            .chain(self.collection_changes(before)))
        .chain([self.tenant_change(before)])
        .filter(|change| change.action != Action::Updated || !change.fields.is_empty())
        .map(|change| change.of_tenant(self.tenant.id))
        .collect()
    }

    fn tenant_change(&self, before: &Self) -> Change {
        let (old, new) = (&before.tenant, &self.tenant);
        let is_new = |hold: &&Hold| {
            !before
                .holds
                .iter()
                .any(|was| (was.kind, was.access) == (hold.kind, hold.access))
        };
        let added = self
            .holds
            .iter()
            .filter(is_new)
            .map(|hold| hold.access)
            .min();
        let action = match added {
            _ if new.erased_at > old.erased_at => Action::Erased,
            _ if old.canceled_at != new.canceled_at => Action::Canceled,
            _ if access::ceiling(&self.holds) > access::ceiling(&before.holds) => {
                Action::Reactivated
            }
            Some(Access::None) => Action::Suspended,
            Some(_) => Action::Restricted,
            None if old.provisioned_at != new.provisioned_at => Action::Provisioned,
            None => Action::Updated,
        };
        let change = Change::new(action, Entity::Tenant, new.id);
        let [old_spending, new_spending] = [before, self].map(|account| {
            account
                .usage
                .as_ref()
                .map(|usage| usage.spending.clone())
                .unwrap_or_default()
        });
        let change = change.field("spending", old_spending, new_spending);
        if old == new && before.holds == self.holds && before.pending_lines == self.pending_lines {
            return change;
        }
        let reason = |holds| access::suspension(holds).map(|hold| &hold.reason);
        change
            .between(old, new)
            .field("holds", &before.holds, &self.holds)
            .field("pending_lines", &before.pending_lines, &self.pending_lines)
            .field(
                "suspended_reason",
                reason(&before.holds),
                reason(&self.holds),
            )
    }

    /// Where a gateway runs a subscription, its history comes from its snapshots instead.
    fn add_history(&mut self, before: &Self, now: Timestamp) {
        for (old, new) in differences(&before.subscriptions, &self.subscriptions) {
            let new_period = new
                .period_start
                .filter(|start| old.is_some_and(|old| old.period_start != Some(*start)));
            let paused_at = new.period_end.filter(|_| {
                new.status == SubscriptionStatus::Paused
                    && old.is_some_and(|old| old.status != new.status)
            });
            let at = match new.gateway.can().repeat_fixed_amount || new.replaces_id.is_some() {
                // Its periods may be dated back, or paid ahead.
                true => now.max(new.period_start.unwrap_or(now)),
                false => new.ended_at.or(paused_at).or(new_period).unwrap_or(now),
            };
            let row = new.history_row(at);
            let is_news = old.is_none_or(|old| !old.history_row(now).says_the_same_as(&row));
            if is_news && !new.gateway.can().run_subscriptions {
                self.history.push(row);
            }
        }
    }

    fn set_updated_at(&mut self, changes: &[Change], now: Timestamp) {
        let rows = [(self.tenant.id, &mut self.tenant.updated_at)]
            .into_iter()
            .chain(
                self.subscriptions
                    .iter_mut()
                    .map(|row| (row.id, &mut row.updated_at)),
            )
            .chain(
                self.invoices
                    .iter_mut()
                    .map(|row| (row.id, &mut row.updated_at)),
            )
            .chain(
                self.payments
                    .iter_mut()
                    .map(|row| (row.id, &mut row.updated_at)),
            );
        for (id, updated_at) in rows {
            if changes.iter().any(|change| change.entity_id == Some(id)) {
                *updated_at = now;
            }
        }
    }
}

fn subscription_change((old, new): (Option<&Subscription>, &Subscription)) -> Change {
    let change = |action| Change::new(action, Entity::Subscription, new.id);
    match old {
        None => change(Action::Created).field("status", Value::Null, new.status),
        Some(old) if new.ended_at > old.ended_at || new.canceled_at > old.canceled_at => {
            change(Action::Canceled).between(old, new)
        }
        Some(old) => change(Action::Updated).between(old, new),
    }
}

fn invoice_change((old, new): (Option<&Invoice>, &Invoice)) -> Change {
    let change = |action| Change::new(action, Entity::Invoice, new.id);
    let Some(old) = old else {
        return change(Action::Created)
            .field("status", Value::Null, new.status)
            .field("total", Value::Null, new.total);
    };
    let action = match new.status {
        _ if new.refunded_amount > old.refunded_amount => Action::Refunded,
        status if status == old.status => Action::Updated,
        InvoiceStatus::Paid => Action::Paid,
        InvoiceStatus::Overdue => Action::Overdue,
        InvoiceStatus::Void => Action::Voided,
        InvoiceStatus::WrittenOff => Action::WrittenOff,
        _ => Action::Updated,
    };
    change(action).between(old, new)
}

fn payment_change((old, new): (Option<&Payment>, &Payment)) -> Change {
    let change = |action| Change::new(action, Entity::Payment, new.id);
    match old {
        None => change(if new.status == PaymentStatus::Failed {
            Action::Failed
        } else {
            Action::Created
        })
        .field("amount", Value::Null, new.amount)
        .field("method", Value::Null, new.method)
        .field("reference", Value::Null, &new.reference),
        Some(old) if new.reversed_at > old.reversed_at => {
            change(Action::Reversed).between(old, new)
        }
        Some(old) if new.refunded_amount > old.refunded_amount => {
            change(Action::Refunded).between(old, new)
        }
        Some(old) => change(Action::Updated).between(old, new),
    }
}

fn credit_note_change((old, new): (Option<&CreditNote>, &CreditNote)) -> Change {
    let change = |action| Change::new(action, Entity::CreditNote, new.id);
    match old {
        None => (change(Action::Created).field("amount", Value::Null, new.amount)).field(
            "reason",
            Value::Null,
            &new.reason,
        ),
        Some(old) => change(Action::Updated).between(old, new),
    }
}

fn grant_change((old, new): (Option<&CreditGrant>, &CreditGrant)) -> Change {
    let change = |action| Change::new(action, Entity::Credit, new.id);
    match old {
        None => (change(Action::Created).field("amount", Value::Null, new.amount))
            .field("origin", Value::Null, new.origin)
            .field("description", Value::Null, &new.description),
        Some(old) => change(Action::Updated).between(old, new),
    }
}

fn operation_change((old, new): (Option<&Operation>, &Operation)) -> Change {
    let change = |action| Change::new(action, Entity::Operation, new.id);
    match (old, &new.failure) {
        (None, _) => change(Action::Created).field("command", Value::Null, &new.command),
        (_, Some(failure)) => change(Action::Failed).field("reason", Value::Null, &failure.message),
        _ => change(Action::Updated),
    }
}

fn dispute_change((old, new): (Option<&Dispute>, &Dispute)) -> Change {
    let change = |action| Change::new(action, Entity::Dispute, new.id);
    match old {
        None => change(Action::Created)
            .field("status", Value::Null, new.status)
            .field("amount", Value::Null, new.amount)
            .field("reason", Value::Null, &new.reason),
        Some(old) => change(Action::Updated).between(old, new),
    }
}
