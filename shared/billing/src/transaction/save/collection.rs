//! Saved methods, and attempts to collect.

use dunlin_domain::Result;
use serde_json::Value;
use sqlx::{PgConnection, query};

pub(super) async fn methods(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO saved_methods SELECT * FROM jsonb_populate_recordset(NULL::saved_methods, $1)
         ON CONFLICT (id) DO UPDATE SET (
             id, tenant_id, gateway, gateway_method_id, kind, brand, last4, expires_on, ip_address,
             is_default, last_decline, failed_at, reminded_at, removed_at, created_at
         ) = ROW(excluded.*)",
        rows
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub(super) async fn attempts(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO attempts SELECT * FROM jsonb_populate_recordset(NULL::attempts, $1)
         ON CONFLICT (id) DO UPDATE SET (
             id, tenant_id, invoice_id, carried_ids, upgrade, gateway, gateway_id, page_url, method_id,
             saves_method, cause, retry_day, currency, amount, status, decline, created_at, finished_at
         ) = ROW(excluded.*)",
        rows
    ).execute(connection).await?;
    Ok(())
}
