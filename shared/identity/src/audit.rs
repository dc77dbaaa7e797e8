//! Who changed what. Rows are written in the transaction that makes the change.

use chrono::Utc;
use dunlin_domain::audit::{Cause, Change};
use dunlin_domain::{Result, Timestamp};
use serde_json::{Value, json};
use sqlx::{PgConnection, PgTransaction};
use uuid::Uuid;

pub async fn record(
    connection: &mut PgConnection,
    change: Change,
    cause: &Cause,
    at: Timestamp,
) -> Result<()> {
    record_all(connection, &[(change, cause)], at).await
}

/// Records a change to something that lives in real time, and commits it.
pub async fn commit(
    mut transaction: PgTransaction<'_>,
    change: Change,
    cause: &Cause,
) -> Result<()> {
    record(&mut transaction, change, cause, Utc::now()).await?;
    Ok(transaction.commit().await?)
}

pub async fn record_all(
    connection: &mut PgConnection,
    changes: &[(Change, &Cause)],
    at: Timestamp,
) -> Result<()> {
    if changes.is_empty() {
        return Ok(());
    }
    let rows: Value = changes
        .iter()
        .map(|(change, cause)| row(change, cause, at))
        .collect();
    sqlx::query!(
        "INSERT INTO audit_log SELECT * FROM jsonb_populate_recordset(NULL::audit_log, $1)",
        rows
    )
    .execute(connection)
    .await?;
    Ok(())
}

fn row(change: &Change, cause: &Cause, at: Timestamp) -> Value {
    json!({
        "id": Uuid::now_v7(),
        "tenant_id": change.tenant_id,
        "action": change.action,
        "entity_type": change.entity,
        "entity_id": change.entity_id,
        "entity_name": change.entity_name,
        "changes": (!change.fields.is_empty()).then_some(&change.fields),
        "actor_kind": cause.actor_kind,
        "actor_id": cause.actor_id,
        "actor_name": cause.actor_name,
        "ip_address": cause.origin.ip_address,
        "user_agent": cause.origin.user_agent,
        "correlation_id": cause.origin.correlation_id,
        "created_at": at,
    })
}
