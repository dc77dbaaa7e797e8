//! Writing the rows that differ: one statement a table, however many tenants.
//! A list of columns here follows its table's order, and a missing one does not compile.

use dunlin_domain::account::TenantAccount;
use dunlin_domain::customer::Tenant;
use dunlin_domain::row::{self, Row};
use dunlin_domain::{Error, Result};
use serde::Serialize;
use serde_json::{Value, json};
use sqlx::{PgConnection, query};
use uuid::Uuid;

use super::LockedAccount;

pub(super) async fn differences(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
) -> Result<()> {
    if let Some(rows) = changed(accounts, |account| &account.subscriptions) {
        subscriptions(connection, rows).await?;
        items(connection, accounts).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.history) {
        history(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.invoices) {
        invoices(connection, rows).await?;
        lines(connection, accounts).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.payments) {
        payments(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.refunds) {
        refunds(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.charges) {
        charges(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.disputes) {
        disputes(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.operations) {
        operations(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.steps) {
        steps(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| std::slice::from_ref(&account.tenant)) {
        tenants(connection, rows).await?;
    }
    pending_lines(connection, accounts).await?;
    holds(connection, accounts).await
}

pub async fn new_tenant(connection: &mut PgConnection, tenant: &Tenant) -> Result<()> {
    tenants(connection, serde_json::to_value([tenant])?).await
}

fn changed<R: Row + Serialize>(
    accounts: &[LockedAccount],
    list: fn(&TenantAccount) -> &[R],
) -> Option<Value> {
    let rows: Vec<Value> = (accounts.iter())
        .flat_map(|locked| row::differences(list(&locked.stored), list(&locked.current)))
        .map(|(_, row)| columns_of(row))
        .collect();
    (!rows.is_empty()).then(|| rows.into())
}

/// Parsing these is much of what saving costs, so nulls and lists with tables of their own stay out.
fn columns_of(row: impl Serialize) -> Value {
    let mut row = json!(row);
    if let Some(columns) = row.as_object_mut() {
        columns.retain(|name, value| !value.is_null() && name != "items" && name != "lines");
    }
    row
}

async fn tenants(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO tenants SELECT * FROM jsonb_populate_recordset(NULL::tenants, $1)
         ON CONFLICT (id) DO UPDATE SET (
             id, name, slug, external_id, document, kind, country, timezone, locale, settings,
             profile, search_text, plan_id, subscription_id, status, access,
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
             status, currency, interval_unit, interval_count, discount, billed_rate,
             prepaid_seats, prepaid_until, payment_method, renews, anchor,
             period_start, period_end, trial_ends_at, cancel_at, canceled_at, cancel_reason,
             ended_at, reminded_at, replaces_id, takes_over_at, return_url, lapses_at, stopped_at,
             cut_short_at, grace_until, grace_ended_at, renewal_due_at, snapshots, created_at, updated_at,
             timezone, billed_rates, period_discount, next_price_id, period_price_id,
             features_version_id, collection_pause, ends_with_plan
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
             currency, subtotal, discount, tax, total, paid_amount, refunded_amount,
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
async fn holds(connection: &mut PgConnection, accounts: &[LockedAccount]) -> Result<()> {
    let Some(lists) = ChangedLists::of_tenants(accounts, |account| &account.holds) else {
        return Ok(());
    };
    query!(
        "DELETE FROM holds WHERE tenant_id = ANY($1)",
        &lists.parent_ids
    )
    .execute(&mut *connection)
    .await?;
    query!(
        "INSERT INTO holds SELECT * FROM jsonb_populate_recordset(NULL::holds, $1)",
        lists.rows
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// The lists that differ: their parents' ids, their lengths, and their entries as rows.
struct ChangedLists {
    parent_ids: Vec<Uuid>,
    lengths: Vec<i32>,
    rows: Value,
}

impl ChangedLists {
    fn of_tenants<T: Serialize + PartialEq>(
        accounts: &[LockedAccount],
        list: fn(&TenantAccount) -> &[T],
    ) -> Option<Self> {
        let lists = (accounts.iter()).map(|locked| {
            (
                locked.current.tenant.id,
                list(&locked.stored),
                list(&locked.current),
            )
        });
        Self::of("tenant_id", lists)
    }
    fn of<'a, T: Serialize + PartialEq + 'a>(
        parent: &str,
        lists: impl Iterator<Item = (Uuid, &'a [T], &'a [T])>,
    ) -> Option<Self> {
        let (mut parent_ids, mut lengths, mut rows) = (Vec::new(), Vec::new(), Vec::new());
        for (id, _, list) in lists.filter(|(_, old, new)| old != new) {
            parent_ids.push(id);
            lengths.push(list.len() as i32);
            for (position, entry) in list.iter().enumerate() {
                let row = rows.push_mut(columns_of(entry));
                (row[parent], row["position"]) = (json!(id), json!(position));
            }
        }
        (!parent_ids.is_empty()).then(|| Self {
            parent_ids,
            lengths,
            rows: rows.into(),
        })
    }
}

async fn items(connection: &mut PgConnection, accounts: &[LockedAccount]) -> Result<()> {
    let lists = (accounts.iter())
        .flat_map(|locked| {
            row::differences(&locked.stored.subscriptions, &locked.current.subscriptions)
        })
        .map(|(old, new)| {
            (
                new.id,
                old.map_or(&[][..], |old| &old.items),
                &new.items[..],
            )
        });
    let Some(lists) = ChangedLists::of("subscription_id", lists) else {
        return Ok(());
    };
    query!(
        "WITH surplus AS (
             DELETE FROM subscription_items USING unnest($1::uuid[], $2::int[]) AS lists (id, length)
             WHERE subscription_id = ANY($1) AND subscription_id = lists.id AND position >= length
         )
         INSERT INTO subscription_items SELECT * FROM jsonb_populate_recordset(NULL::subscription_items, $3)
         ON CONFLICT (subscription_id, position) DO UPDATE SET (
             subscription_id, position, unit_amount, quantity, per_seat, price_id, plan_version_id,
             gateway_item_id, gateway_price_id, valuation
         ) = ROW(excluded.*)",
        &lists.parent_ids, &lists.lengths, lists.rows,
    ).execute(connection).await?;
    Ok(())
}

async fn lines(connection: &mut PgConnection, accounts: &[LockedAccount]) -> Result<()> {
    let lists = (accounts.iter())
        .flat_map(|locked| row::differences(&locked.stored.invoices, &locked.current.invoices))
        .map(|(old, new)| {
            (
                new.id,
                old.map_or(&[][..], |old| &old.lines),
                &new.lines[..],
            )
        });
    let Some(lists) = ChangedLists::of("invoice_id", lists) else {
        return Ok(());
    };
    query!(
        "WITH surplus AS (
             DELETE FROM invoice_lines USING unnest($1::uuid[], $2::int[]) AS lists (id, length)
             WHERE invoice_id = ANY($1) AND invoice_id = lists.id AND position >= length
         )
         INSERT INTO invoice_lines SELECT * FROM jsonb_populate_recordset(NULL::invoice_lines, $3)
         ON CONFLICT (invoice_id, position) DO UPDATE SET (
             invoice_id, position, kind, description, quantity, unit_amount, amount, discount, tax,
             period, calculation, returns_part_of
         ) = ROW(excluded.*)",
        &lists.parent_ids,
        &lists.lengths,
        lists.rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}

async fn pending_lines(connection: &mut PgConnection, accounts: &[LockedAccount]) -> Result<()> {
    let Some(lists) = ChangedLists::of_tenants(accounts, |account| &account.pending_lines) else {
        return Ok(());
    };
    query!(
        "DELETE FROM pending_lines WHERE tenant_id = ANY($1)",
        &lists.parent_ids
    )
    .execute(&mut *connection)
    .await?;
    query!(
        "INSERT INTO pending_lines SELECT * FROM jsonb_populate_recordset(NULL::pending_lines, $1)",
        lists.rows
    )
    .execute(connection)
    .await?;
    Ok(())
}
