//! Finding and listing stored events.

use dunlin_domain::gateway::Gateway;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_queue::browse;
use uuid::Uuid;

use super::{EventSource, EventStatus};
use crate::Billing;

pub struct EventRecord {
    pub id: Uuid,
    pub gateway: Gateway,
    pub gateway_event_id: String,
    pub event_type: String,
    pub source: EventSource,
    pub status: EventStatus,
    pub outcome: Option<String>,
    pub attempts: i32,
    pub tenant_id: Option<Uuid>,
    pub correlation_id: String,
    pub received_at: Timestamp,
    pub processed_at: Option<Timestamp>,
}

#[derive(Debug, Default)]
pub struct EventFilter {
    pub status: Option<EventStatus>,
    pub gateway: Option<Gateway>,
    pub event_type: Option<String>,
    pub tenant_id: Option<Uuid>,
    pub gateway_event_id: Option<String>,
}

/// Newest first.
pub async fn list(
    billing: &Billing,
    filter: &EventFilter,
    page: PageRequest,
) -> Result<Page<EventRecord>> {
    let found = sqlx::query!(
        r#"WITH matching AS NOT MATERIALIZED (
               SELECT id
               FROM events
               WHERE ($1::event_status IS NULL OR status = $1)
                 AND ($2::gateway IS NULL OR gateway = $2)
                 AND ($3::text IS NULL OR type = $3)
                 AND ($4::uuid IS NULL OR tenant_id = $4)
                 AND ($5::text IS NULL OR gateway_event_id = $5)
           )
           SELECT
               (SELECT count(*) FROM (SELECT FROM matching LIMIT $8) AS counted) AS "total!",
               ARRAY(SELECT id FROM matching ORDER BY id DESC LIMIT $6 OFFSET $7) AS "ids!""#,
        filter.status,
        filter.gateway,
        filter.event_type,
        filter.tenant_id,
        filter.gateway_event_id,
        page.size,
        page.offset(),
        page.count_limit,
    )
    .fetch_one(&mut *browse(&billing.pool).await?)
    .await?;
    Ok(page.of(load(billing, &found.ids).await?, found.total))
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<EventRecord> {
    load(billing, &[id])
        .await?
        .pop()
        .ok_or(Error::NotFound("Event"))
}

/// The event exactly as it was received.
pub async fn body_of(billing: &Billing, id: Uuid) -> Result<String> {
    let body = sqlx::query_scalar!("SELECT body FROM events WHERE id = $1", id);
    body.fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Event"))
}

async fn load(billing: &Billing, ids: &[Uuid]) -> Result<Vec<EventRecord>> {
    let events = sqlx::query_as!(
        EventRecord,
        "SELECT id, gateway, gateway_event_id, type AS event_type, source, status, outcome, attempts,
                tenant_id, correlation_id, received_at, processed_at
         FROM events
         WHERE id = ANY($1)
         ORDER BY id DESC",
        ids,
    );
    Ok(events.fetch_all(&billing.pool).await?)
}
