//! Finding and listing deliveries.

use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_queue::browse;
use serde::Deserialize;
use sqlx::types::Json;
use uuid::Uuid;

use super::{DeliveryKind, DeliveryStatus};
use crate::Billing;

pub struct Delivery {
    pub id: Uuid,
    pub kind: DeliveryKind,
    pub endpoint_id: Option<Uuid>,
    pub account_id: Option<String>,
    pub tenant_id: Uuid,
    pub event: String,
    pub body: String,
    pub status: DeliveryStatus,
    pub correlation_id: String,
    pub created_at: Timestamp,
    /// Of its endpoint or its store, as it is now.
    pub url: Option<String>,
    /// While it is pending.
    pub next_attempt_at: Option<Timestamp>,
    /// Oldest first.
    pub attempts: Json<Vec<Attempt>>,
}

#[derive(Debug, Deserialize)]
pub struct Attempt {
    pub at: Timestamp,
    pub status_code: Option<i32>,
    pub error: Option<String>,
    pub duration_ms: i32,
}

#[derive(Debug, Default)]
pub struct DeliveryFilter {
    pub status: Option<DeliveryStatus>,
    pub tenant_id: Option<Uuid>,
    pub endpoint_id: Option<Uuid>,
    pub event: Option<String>,
}

/// Newest first.
pub async fn list(
    billing: &Billing,
    filter: &DeliveryFilter,
    page: PageRequest,
) -> Result<Page<Delivery>> {
    let found = sqlx::query!(
        r#"WITH matching AS NOT MATERIALIZED (
               SELECT id FROM deliveries
               WHERE ($1::delivery_status IS NULL OR status = $1)
                   AND ($2::uuid IS NULL OR tenant_id = $2)
                   AND ($3::uuid IS NULL OR endpoint_id = $3)
                   AND ($4::text IS NULL OR event = $4)
           )
           SELECT (SELECT count(*) FROM (SELECT FROM matching LIMIT $7) AS counted) AS "total!",
               ARRAY(SELECT id FROM matching ORDER BY id DESC LIMIT $5 OFFSET $6) AS "ids!""#,
        filter.status,
        filter.tenant_id,
        filter.endpoint_id,
        filter.event,
        page.size,
        page.offset(),
        page.count_limit,
    )
    .fetch_one(&mut *browse(&billing.pool).await?)
    .await?;
    Ok(page.of(load(billing, &found.ids).await?, found.total))
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<Delivery> {
    load(billing, &[id])
        .await?
        .pop()
        .ok_or(Error::NotFound("Delivery"))
}

async fn load(billing: &Billing, ids: &[Uuid]) -> Result<Vec<Delivery>> {
    let deliveries = sqlx::query_as!(
        Delivery,
        r#"SELECT id, kind, endpoint_id, account_id, tenant_id, event, body, status, correlation_id, created_at,
            NULL::timestamptz AS next_attempt_at,
            coalesce(
                (SELECT url FROM webhook_endpoints WHERE id = endpoint_id),
                (SELECT domain FROM stores WHERE account_id = deliveries.account_id)
            ) AS url,
            (
                   SELECT coalesce(json_agg(delivery_attempts ORDER BY id), '[]')
                   FROM delivery_attempts
                   WHERE delivery_id = deliveries.id
               ) AS "attempts!: Json<Vec<Attempt>>"
           FROM deliveries
           WHERE id = ANY($1)
           ORDER BY id DESC"#,
        ids,
    );
    let mut deliveries = deliveries.fetch_all(&billing.pool).await?;
    for delivery in deliveries
        .iter_mut()
        .filter(|delivery| delivery.status == DeliveryStatus::Pending)
    {
        let job = super::Deliver {
            delivery_id: delivery.id,
            tenant_id: delivery.tenant_id,
        };
        delivery.next_attempt_at = dunlin_queue::jobs::next_run_of(&billing.pool, &job).await?;
    }
    Ok(deliveries)
}
