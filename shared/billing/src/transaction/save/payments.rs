//! Money that came in or went back, and credit.

use dunlin_domain::Result;
use serde_json::Value;
use sqlx::{PgConnection, query};

pub(super) async fn payments(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO payments SELECT * FROM jsonb_populate_recordset(NULL::payments, $1)
         ON CONFLICT (id) DO UPDATE SET (
             id, tenant_id, invoice_id, gateway, gateway_payment_id, status, method, currency,
             amount, fee, interest, refunded_amount, attempt, reference, charge_id, receipt_url,
             failure_reason, paid_at, failed_at, refunded_at, created_at, updated_at,
             reversed_at, reversal_reason, attempt_id
         ) = ROW(excluded.*)",
        rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub(super) async fn refunds(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO refunds SELECT * FROM jsonb_populate_recordset(NULL::refunds, $1)
        ON CONFLICT (id) DO UPDATE SET (
             id, tenant_id, payment_id, gateway_refund_id, status, amount, reason, request_url, created_at, line,
             invoice_id, credit_note_id, grant_id
         ) = ROW(excluded.*)",
        rows
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub(super) async fn charges(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO gateway_charges SELECT * FROM jsonb_populate_recordset(NULL::gateway_charges, $1)
         ON CONFLICT (id) DO UPDATE SET report = excluded.report",
        rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub(super) async fn disputes(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO disputes SELECT * FROM jsonb_populate_recordset(NULL::disputes, $1)
        ON CONFLICT (id) DO UPDATE SET (
             id, tenant_id, gateway, gateway_dispute_id, gateway_payment_id, status, currency,
             amount, reason, evidence_due_at, opened_at, reported_at, status_since, held_at,
             flagged_subscription_id, resolved_at
         ) = ROW(excluded.*)",
        rows
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub(super) async fn grants(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO credit_grants SELECT * FROM jsonb_populate_recordset(NULL::credit_grants, $1)
         ON CONFLICT (id) DO UPDATE SET (
             id, tenant_id, origin, description, payment_id, invoice_id, currency, amount, remaining, moved, revoked,
             refused_by_gateway, created_at, starts_at, expires_at, expired, priority
         ) = ROW(excluded.*)",
        rows,
    ).execute(connection).await?;
    Ok(())
}

pub(super) async fn allocations(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO allocations SELECT * FROM jsonb_populate_recordset(NULL::allocations, $1)
         ON CONFLICT (id) DO UPDATE SET reversed_at = excluded.reversed_at",
        rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}
