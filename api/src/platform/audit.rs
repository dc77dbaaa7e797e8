use dunlin_billing::admin::audit_log::{self, AuditFilter, Entry};
use dunlin_domain::audit::{Action, ActorKind, Entity};
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use serde_json::Value;
use uuid::Uuid;

use super::Tag;
use super::envelope::{PageReply, days, page_request, reply_page};
use crate::access::{Admin, Support};
use crate::wire::{Choice, Day, Moment, PageNumber, PageSize, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Audit")]
impl Routes {
    /// List the audit log
    ///
    /// Newest first. It has what people, API keys, schedules and events did.
    #[oai(path = "/audit-logs", method = "get", operation_id = "listAuditLogs")]
    async fn list(
        &self,
        staff: Admin,
        /// Who did it: a user or an API key.
        user_id: Query<Option<Uuid>>,
        tenant_id: Query<Option<Uuid>>,
        action: Query<Option<Choice<Action>>>,
        entity_type: Query<Option<Choice<Entity>>>,
        entity_id: Query<Option<Uuid>>,
        correlation_id: Query<Option<Text>>,
        /// On or after this day, in the company's time zone.
        date_from: Query<Option<Day>>,
        /// On or before this day.
        date_to: Query<Option<Day>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<AuditLog> {
        let filter = AuditFilter {
            user_id: user_id.0,
            tenant_id: tenant_id.0,
            action: action.0.map(Choice::into_inner),
            entity: entity_type.0.map(Choice::into_inner),
            entity_id: entity_id.0,
            correlation_id: correlation_id.0.map(String::from),
            happened: days(date_from, date_to),
            without_metrics: false,
        };
        reply_page(audit_log::list(&staff.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Get all that happened to a tenant
    ///
    /// Newest first, each with its cause. To learn why a tenant is suspended, read the `reason`
    /// of its latest `tenant.suspended`.
    #[oai(
        path = "/tenants/:id/timeline",
        method = "get",
        operation_id = "getTimeline"
    )]
    async fn timeline(
        &self,
        staff: Support,
        id: Path<Uuid>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<TimelineEntry> {
        reply_page(audit_log::timeline(&staff.billing, id.0, page_request(page, per_page)).await?)
    }
}

#[derive(Object)]
struct Happening {
    id: Uuid,
    action: String,
    entity_type: String,
    entity_id: Option<Uuid>,
    entity_name: Option<String>,
    /// Each changed field's `old` and `new` value, as stored: amounts are in minor units.
    changes: Option<Value>,
    cause: Cause,
    correlation_id: String,
    created_at: Moment,
}

#[derive(Object)]
struct Cause {
    #[oai(rename = "type")]
    kind: Choice<ActorKind>,
    /// Of the user, API key, event or job.
    id: Option<Uuid>,
    name: String,
}

impl From<Entry> for Happening {
    fn from(entry: Entry) -> Self {
        Self {
            id: entry.id,
            action: entry.action,
            entity_type: entry.entity_type,
            entity_id: entry.entity_id,
            entity_name: entry.entity_name,
            changes: entry.changes,
            cause: Cause {
                kind: Choice(entry.actor_kind),
                id: entry.actor_id,
                name: entry.actor_name,
            },
            correlation_id: entry.correlation_id,
            created_at: Wire(entry.created_at),
        }
    }
}

#[derive(Object)]
struct AuditLog {
    #[oai(flatten)]
    happening: Happening,
    /// Empty where the cause is not a person.
    user: Option<AuditedUser>,
    tenant_id: Option<Uuid>,
    metadata: AuditMetadata,
}

#[derive(Object)]
struct AuditedUser {
    id: Uuid,
    name: String,
    email: Option<String>,
}

#[derive(Object)]
struct AuditMetadata {
    ip_address: Option<String>,
    user_agent: Option<String>,
}

impl From<Entry> for AuditLog {
    fn from(mut entry: Entry) -> Self {
        let user_id = entry
            .actor_id
            .filter(|_| entry.actor_kind == ActorKind::User);
        Self {
            user: user_id.map(|id| AuditedUser {
                id,
                name: entry.actor_name.clone(),
                email: entry.actor_email.take(),
            }),
            tenant_id: entry.tenant_id,
            metadata: AuditMetadata {
                ip_address: entry.ip_address.take(),
                user_agent: entry.user_agent.take(),
            },
            happening: entry.into(),
        }
    }
}

#[derive(Object)]
struct TimelineEntry {
    #[oai(flatten)]
    happening: Happening,
    /// The entity's type and the action, such as `tenant.suspended`.
    #[oai(rename = "type")]
    kind: String,
    /// Why, where a person or a rule gave a reason.
    reason: Option<String>,
}

impl From<Entry> for TimelineEntry {
    fn from(entry: Entry) -> Self {
        Self {
            kind: format!("{}.{}", entry.entity_type, entry.action),
            reason: entry.reason().map(str::to_owned),
            happening: entry.into(),
        }
    }
}
