//! Writing the rows that differ: one statement a table, however many tenants.
//! A list of columns here follows its table's order, and a missing one does not compile.

use dunlin_domain::books::{self, Books};
use dunlin_domain::tenant::Tenant;
use dunlin_domain::{Error, Result};
use serde::Serialize;
use serde_json::Value;
use sqlx::{PgConnection, query};
use uuid::Uuid;

use super::Account;

pub(super) async fn differences(connection: &mut PgConnection, accounts: &[Account]) -> Result<()> {
    if let Some(rows) = changed(accounts, |books| &books.subscriptions)? {
        subscriptions(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |books| &books.history)? {
        history(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |books| &books.invoices)? {
        invoices(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |books| &books.payments)? {
        payments(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |books| &books.refunds)? {
        refunds(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |books| &books.charges)? {
        charges(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |books| &books.disputes)? {
        disputes(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |books| &books.operations)? {
        operations(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |books| &books.steps)? {
        steps(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |books| std::slice::from_ref(&books.tenant))? {
        tenants(connection, rows).await?;
    }
    holds(connection, accounts).await
}

pub async fn new_tenant(connection: &mut PgConnection, tenant: &Tenant) -> Result<()> {
    tenants(connection, serde_json::to_value([tenant])?).await
}

fn changed<Row: PartialEq + Serialize>(
    accounts: &[Account],
    list: fn(&Books) -> &[Row],
) -> Result<Option<Value>> {
    let rows: Vec<&Row> = (accounts.iter())
        .flat_map(|account| books::differences(list(&account.stored), list(&account.books)))
        .map(|(_, row)| row)
        .collect();
    Ok((!rows.is_empty())
        .then(|| serde_json::to_value(rows))
        .transpose()?)
}

async fn tenants(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO tenants SELECT * FROM jsonb_populate_recordset(NULL::tenants, $1)
         ON CONFLICT (id) DO UPDATE SET (
             id, name, slug, external_id, document, kind, country, timezone, locale, settings,
             profile, pending_lines, search_text, plan_id, subscription_id, status, access,
             announced_access, access_until, dunning_due_at, provisioned_at, reactivated_at,
             canceled_at, cancel_reason, retained_until, erased_at, created_at, updated_at
         ) = ROW(excluded.*)",
        rows,
    )
    .execute(connection)
    .await
    .map_err(Error::or_taken(&["slug", "document", "external_id"]))?;
    Ok(())
}

async fn subscriptions(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO subscriptions SELECT * FROM jsonb_populate_recordset(NULL::subscriptions, $1)
         ON CONFLICT (id) DO UPDATE SET (
             id, tenant_id, plan_version_id, next_version_id, gateway, gateway_subscription_id,
             status, currency, interval_unit, interval_count, items, discount, billed_rate,
             prepaid_seats, prepaid_until, payment_method, renews, anchor,
             period_start, period_end, trial_ends_at, cancel_at, canceled_at, cancel_reason,
             ended_at, reminded_at, replaces_id, takes_over_at, return_url, lapses_at, stopped_at,
             cut_short_at, grace_until, grace_ended_at, renewal_due_at, snapshots, created_at, updated_at,
             timezone, billed_rates, period_discount, next_price_id, period_price_id,
             features_version_id, collection_pause
         ) = ROW(excluded.*)",
        rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// An event that is replayed has its row already.
async fn history(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO subscription_history
         SELECT * FROM jsonb_populate_recordset(NULL::subscription_history, $1)
         ON CONFLICT DO NOTHING",
        rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}

async fn invoices(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO invoices SELECT * FROM jsonb_populate_recordset(NULL::invoices, $1)
         ON CONFLICT (id) DO UPDATE SET (
             id, tenant_id, subscription_id, gateway, gateway_invoice_id, number, kind, status,
             currency, lines, subtotal, discount, tax, total, paid_amount, refunded_amount,
             profile, period_start, period_end, issued_at, due_date, overdue_after, paid_at,
             voided_at, void_reason, exempted_at, snapshot, created_at, updated_at
         ) = ROW(excluded.*)",
        rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}

async fn payments(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO payments SELECT * FROM jsonb_populate_recordset(NULL::payments, $1)
         ON CONFLICT (id) DO UPDATE SET (
             id, tenant_id, invoice_id, gateway, gateway_payment_id, status, method, currency,
             amount, fee, interest, refunded_amount, attempt, reference, charge_id, receipt_url,
             failure_reason, paid_at, failed_at, refunded_at, created_at, updated_at
         ) = ROW(excluded.*)",
        rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}

async fn refunds(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO refunds SELECT * FROM jsonb_populate_recordset(NULL::refunds, $1)
        ON CONFLICT (id) DO UPDATE SET (
             id, tenant_id, payment_id, gateway_refund_id, status, amount, reason, request_url, created_at, line
         ) = ROW(excluded.*)",
        rows
    )
    .execute(connection)
    .await?;
    Ok(())
}

async fn disputes(connection: &mut PgConnection, rows: Value) -> Result<()> {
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

async fn operations(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO operations SELECT * FROM jsonb_populate_recordset(NULL::operations, $1)
        ON CONFLICT (id) DO UPDATE SET (
             id, position, tenant_id, gateway, subscription_id, invoice_id, command, status,
             failure, started_at, finished_at, created_at, is_stuck, awaits_payment
         ) = ROW(excluded.*)",
        rows
    )
    .execute(connection)
    .await?;
    Ok(())
}

async fn charges(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO gateway_charges SELECT * FROM jsonb_populate_recordset(NULL::gateway_charges, $1)
         ON CONFLICT (id) DO UPDATE SET report = excluded.report",
        rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}

async fn steps(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO dunning_steps SELECT * FROM jsonb_populate_recordset(NULL::dunning_steps, $1)",
        rows
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// Holds come and go, so a tenant's are replaced together.
async fn holds(connection: &mut PgConnection, accounts: &[Account]) -> Result<()> {
    let changed = || {
        accounts
            .iter()
            .filter(|account| account.stored.holds != account.books.holds)
    };
    let tenant_ids: Vec<Uuid> = changed().map(|account| account.books.tenant.id).collect();
    if tenant_ids.is_empty() {
        return Ok(());
    }
    let rows = serde_json::to_value(
        changed()
            .flat_map(|account| &account.books.holds)
            .collect::<Vec<_>>(),
    )?;
    query!("DELETE FROM holds WHERE tenant_id = ANY($1)", &tenant_ids)
        .execute(&mut *connection)
        .await?;
    query!(
        "INSERT INTO holds SELECT * FROM jsonb_populate_recordset(NULL::holds, $1)",
        rows
    )
    .execute(connection)
    .await?;
    Ok(())
}
