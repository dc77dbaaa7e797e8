//! Reading the audit log. A tenant's timeline is its part of it.

use dunlin_domain::audit::{Action, ActorKind, Entity};
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Result, Timestamp};
use dunlin_queue::browse;
use serde_json::Value;
use uuid::Uuid;

use crate::customers::tenants;
use crate::{Billing, Days};

pub struct Entry {
    pub id: Uuid,
    pub tenant_id: Option<Uuid>,
    pub action: String,
    pub entity_type: String,
    pub entity_id: Option<Uuid>,
    pub entity_name: Option<String>,
    /// Each changed field's `old` and `new` value.
    pub changes: Option<Value>,
    pub actor_kind: ActorKind,
    pub actor_id: Option<Uuid>,
    pub actor_name: String,
    pub actor_email: Option<String>,
    pub ip_address: Option<String>,
    pub user_agent: Option<String>,
    pub correlation_id: String,
    pub created_at: Timestamp,
}

impl Entry {
    /// Why it was done, where someone or some rule gave a reason.
    pub fn reason(&self) -> Option<&str> {
        let changes = self.changes.as_ref()?;
        let new = |field: &str| changes[field]["new"].as_str();
        let given = [
            "suspended_reason",
            "cancel_reason",
            "void_reason",
            "refund_reason",
            "reason",
        ]
        .into_iter()
        .find_map(new);
        given.or_else(|| changes["holds"]["new"].as_array()?.last()?["reason"].as_str())
    }
}

#[derive(Debug, Default)]
pub struct AuditFilter {
    pub user_id: Option<Uuid>,
    pub tenant_id: Option<Uuid>,
    pub action: Option<Action>,
    pub entity: Option<Entity>,
    pub entity_id: Option<Uuid>,
    pub correlation_id: Option<String>,
    pub happened: Days,
    /// Leaves out what the host app reports all day.
    pub without_metrics: bool,
}

/// Newest first.
pub async fn timeline(
    billing: &Billing,
    tenant_id: Uuid,
    page: PageRequest,
) -> Result<Page<Entry>> {
    tenants::find(billing, tenant_id).await?;
    let filter = AuditFilter {
        tenant_id: Some(tenant_id),
        without_metrics: true,
        ..AuditFilter::default()
    };
    list(billing, &filter, page).await
}

/// Newest first.
pub async fn list(
    billing: &Billing,
    filter: &AuditFilter,
    page: PageRequest,
) -> Result<Page<Entry>> {
    let (from, until) = filter.happened.bounds(billing.zone())?;
    let found = sqlx::query!(
        r#"WITH matching AS NOT MATERIALIZED (
               SELECT id FROM audit_log
               WHERE ($1::uuid IS NULL OR actor_id = $1 AND actor_kind IN ('user', 'api_key'))
                   AND ($2::uuid IS NULL OR tenant_id = $2)
                   AND ($3::text IS NULL OR action = $3)
                   AND ($4::text IS NULL OR entity_type = $4)
                   AND ($5::uuid IS NULL OR entity_id = $5)
                   AND ($6::text IS NULL OR correlation_id = $6)
                   AND ($7::timestamptz IS NULL OR created_at >= $7)
                   AND ($8::timestamptz IS NULL OR created_at < $8)
                   AND NOT ($9 AND entity_type = 'metrics')
           )
           SELECT (SELECT count(*) FROM (SELECT FROM matching LIMIT $12) AS counted) AS "total!",
               ARRAY(SELECT id FROM matching ORDER BY id DESC LIMIT $10 OFFSET $11) AS "ids!""#,
        filter.user_id,
        filter.tenant_id,
        filter.action.map(<&str>::from),
        filter.entity.map(<&str>::from),
        filter.entity_id,
        filter.correlation_id,
        from,
        until,
        filter.without_metrics,
        page.size,
        page.offset(),
        page.count_limit,
    )
    .fetch_one(&mut *browse(&billing.pool).await?)
    .await?;
    Ok(page.of(load(billing, &found.ids).await?, found.total))
}

/// The first change by a person, a key or a command: what set the rest off.
pub async fn first_under(billing: &Billing, correlation_id: &str) -> Result<Option<Entry>> {
    let id = sqlx::query_scalar!(
        "SELECT id FROM audit_log
         WHERE correlation_id = $1 AND actor_kind IN ('user', 'api_key', 'command')
         ORDER BY created_at, id
         LIMIT 1",
        correlation_id
    );
    Ok(
        load(billing, id.fetch_optional(&billing.pool).await?.as_slice())
            .await?
            .pop(),
    )
}

async fn load(billing: &Billing, ids: &[Uuid]) -> Result<Vec<Entry>> {
    let entries = sqlx::query_as!(
        Entry,
        "SELECT *, (SELECT email FROM users WHERE id = actor_id) AS actor_email
         FROM audit_log
         WHERE id = ANY($1)
         ORDER BY id DESC",
        ids,
    );
    Ok(entries.fetch_all(&billing.pool).await?)
}
