//! A batch's rows, and the earlier ones that have its ids.

use std::collections::HashMap;

use chrono::TimeDelta;
use dunlin_domain::money::Decimal;
use dunlin_domain::usage::{Event, OLDEST_EVENT, Refusal, Rejection};
use dunlin_domain::{Result, Timestamp};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::usage::recounting::event_of;
use crate::usage::{Submission, UsageStatus};

pub struct Row {
    pub tenant_id: Option<Uuid>,
    pub id: String,
    pub name: String,
    pub at: Timestamp,
    pub properties: String,
    pub status: UsageStatus,
    /// Its period, and its position there.
    pub place: Option<(Uuid, i64)>,
    pub refusal: Option<Rejection>,
    pub remaining: Option<Decimal>,
}

pub struct Earlier {
    pub event: Event,
    pub status: UsageStatus,
    pub refusal: Option<Rejection>,
    pub remaining: Option<Decimal>,
}

impl Row {
    pub fn of(tenant_id: Option<Uuid>, event: &Event, properties: String) -> Self {
        Self {
            tenant_id,
            id: event.id.clone(),
            name: event.name.clone(),
            at: event.at,
            properties,
            status: UsageStatus::Accepted,
            place: None,
            refusal: None,
            remaining: None,
        }
    }
}

/// An id is remembered until its event would be refused as too old.
pub async fn earlier(
    connection: &mut PgConnection,
    sent: &[(Uuid, &Submission)],
    now: Timestamp,
) -> Result<HashMap<(Uuid, String), Vec<Earlier>>> {
    let (tenant_ids, ids): (Vec<Uuid>, Vec<&str>) = sent
        .iter()
        .map(|(tenant_id, event)| (*tenant_id, event.id.as_str()))
        .unzip();
    // The offset keeps each a lookup by id, whatever the planner thinks of a new partition.
    let rows = sqlx::query!(
        r#"SELECT sent.tenant_id AS "tenant_id!", found.* FROM unnest((SELECT $1::uuid[]), $2::text[]) AS sent (tenant_id, id), LATERAL (
               SELECT number, id, name, at, properties, status, refusal, message, remaining FROM usage_events
               WHERE tenant_id = sent.tenant_id AND id = sent.id AND received_at > $3 AND status <> 'rejected' OFFSET 0
           ) AS found ORDER BY number"#,
        &tenant_ids,
        &ids as &[&str],
        now - OLDEST_EVENT - TimeDelta::days(1),
    );
    let mut found = HashMap::<_, Vec<_>>::new();
    for row in rows.fetch_all(connection).await? {
        found
            .entry((row.tenant_id, row.id.clone()))
            .or_default()
            .push(Earlier {
                event: Event {
                    id: row.id,
                    ..event_of(row.name, row.at, &row.properties)
                },
                status: row.status,
                refusal: row
                    .refusal
                    .map(|reason| reason.saying(row.message.unwrap_or_default())),
                remaining: row.remaining.and_then(|text| text.parse().ok()),
            });
    }
    Ok(found)
}

pub async fn insert(connection: &mut PgConnection, rows: Vec<Row>, now: Timestamp) -> Result<()> {
    if rows.is_empty() {
        return Ok(());
    }
    let columns = rows.into_iter().map(|row| {
        let ((period_id, position), (refusal, message)) = (
            row.place.unzip(),
            row.refusal.map(|each| (each.reason, each.message)).unzip(),
        );
        (
            row.at,
            row.tenant_id,
            period_id,
            position,
            row.status,
            refusal,
            row.id,
            row.name,
            row.properties,
            message,
            row.remaining.map(|number| number.to_string()),
        )
    });
    let (
        at,
        tenant_ids,
        period_ids,
        positions,
        statuses,
        refusals,
        ids,
        names,
        properties,
        messages,
        remaining,
    ): (
        Vec<_>,
        Vec<_>,
        Vec<_>,
        Vec<_>,
        Vec<_>,
        Vec<_>,
        Vec<_>,
        Vec<_>,
        Vec<_>,
        Vec<_>,
        Vec<_>,
    ) = columns.collect();
    sqlx::query!(
        "INSERT INTO usage_events (received_at, at, tenant_id, period_id, position, status, refusal, id, name, properties, message, remaining)
         SELECT $1, * FROM unnest($2::timestamptz[], $3::uuid[], $4::uuid[], $5::bigint[], $6::usage_status[], $7::usage_refusal[],
             $8::text[], $9::text[], $10::text[], $11::text[], $12::text[])",
        now, &at, &tenant_ids as &[Option<Uuid>], &period_ids as &[Option<Uuid>], &positions as &[Option<i64>], &statuses as &[UsageStatus],
        &refusals as &[Option<Refusal>], &ids, &names, &properties, &messages as &[Option<String>], &remaining as &[Option<String>],
    ).execute(connection).await?;
    Ok(())
}
