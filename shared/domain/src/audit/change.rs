//! What happened to one thing, as the audit log records it.

use serde::Serialize;
use serde_json::value::RawValue;
use serde_json::{Map, Value, json};
use std::collections::BTreeMap;
use uuid::Uuid;

named_enum! {
    pub enum Entity {
        Tenant, Plan, Coupon, Meter, Subscription,
        Invoice, CreditNote, Credit, Month, Payment, PaymentMethod, Attempt, User,
        DunningPolicy,
        Event,
        Queue,
        Job,
        Schedule, Clock,
        FeatureFlag, ApiKey, Member, Metrics, Mail, WebhookEndpoint, Delivery,
        Operation, Dispute, Reconciliation, Store, Order, Resource, Setting, Company, TaxRate, PortalLink, Import, BankStatement, BankTransaction, MailTemplate }
}

named_enum! {
    pub enum Action {
        Created,
        Updated,
        Deleted,
        Provisioned,
        Restricted,
        Suspended,
        Reactivated,
        Canceled,
        Paid,
        Overdue,
        Voided,
        Refunded,
        Reversed,
        WrittenOff,
        Locked,
        Failed,
        /// A dunning step was taken on an invoice.
        Chased,
        Joined,
        Replayed,
        Retried,
        Paused,
        Resumed,
        Triggered,
        /// Staff asked for something in the back office, with a reason.
        Requested,
        Invited,
        Deactivated,
        Erased,
        Rotated,
        /// A mail was put in the outbox.
        Posted,
        /// A bank transaction became a payment.
        Matched,
        Ignored,
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Change {
    pub action: Action,
    pub entity: Entity,
    pub entity_id: Option<Uuid>,
    pub entity_name: Option<String>,
    pub tenant_id: Option<Uuid>,
    /// Each changed field's `old` and `new` value.
    pub fields: Map<String, Value>,
}

/// Fields that change all the time, or that repeat others, and tell a reader nothing.
const BOOKKEEPING: &[&str] = &[
    "announced_access",
    "updated_at",
    "search_text",
    "dunning_due_at",
    "snapshot",
    "snapshots",
    "overdue_after",
    "renewal_due_at",
    "billed_rate",
    "billed_rates",
    "period_discount",
    "period_price_id",
    "prepaid_seats",
    "prepaid_until",
    "reported_at",
    "reminded_at",
    "issued_at",
    "lapses_at",
    "cut_short_at",
    "ends_with_plan",
    "next_attempt_at",
    "times_redeemed",
    "is_revenue_spread",
    "is_country_given",
];

impl Change {
    pub fn new(action: Action, entity: Entity, id: impl Into<Option<Uuid>>) -> Self {
        Self {
            action,
            entity,
            entity_id: id.into(),
            entity_name: None,
            tenant_id: None,
            fields: Map::new(),
        }
    }

    pub fn named(self, name: impl Into<String>) -> Self {
        Self {
            entity_name: Some(name.into()),
            ..self
        }
    }

    pub fn of_tenant(self, tenant_id: impl Into<Option<Uuid>>) -> Self {
        Self {
            tenant_id: tenant_id.into(),
            ..self
        }
    }

    pub fn field(mut self, name: &str, old: impl Serialize, new: impl Serialize) -> Self {
        let (old, new) = (json!(old), json!(new));
        if old != new {
            self.fields
                .insert(name.to_owned(), json!({ "old": old, "new": new }));
        }
        self
    }

    /// Adds every field that differs between two versions of a row.
    pub fn between<T: Serialize>(self, old: &T, new: &T) -> Self {
        // As text, since few fields differ, and making values of them all would be most of what a change costs.
        let [old, new] = [old, new].map(|row| serde_json::to_string(row).unwrap_or_default());
        let [old, new] = [&old, &new]
            .map(|row| serde_json::from_str::<BTreeMap<&str, &RawValue>>(row).unwrap_or_default());
        new.into_iter()
            .map(|(name, value)| (name, old.get(name), value))
            .filter(|(name, old, new)| {
                old.is_none_or(|old| old.get() != new.get()) && !BOOKKEEPING.contains(name)
            })
            .fold(self, |change, (name, old, new)| {
                change.field(name, old, new)
            })
    }
}
