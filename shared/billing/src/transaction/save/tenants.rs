//! Tenants, their subscriptions, and what is being done about them.

use dunlin_domain::row;
use dunlin_domain::{Error, Result};
use serde_json::Value;
use sqlx::{PgConnection, query};

use super::{ChangedLists, LockedAccount};

pub(super) async fn tenants(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO tenants SELECT * FROM jsonb_populate_recordset(NULL::tenants, $1)
         ON CONFLICT (id) DO UPDATE SET (
             id, name, slug, external_id, document, kind, country, timezone, locale, settings,
             profile, search_text, plan_id, subscription_id, status, access,
             announced_access, access_until, dunning_due_at, provisioned_at, reactivated_at,
             canceled_at, cancel_reason, retained_until, erased_at, created_at, updated_at,
            is_country_given, is_taxed_without_country, vat_id_status, had_vat_id_rejected, awaits_go_live
        ) = ROW(excluded.*)",
        rows,
    )
    .execute(connection)
    .await
    .map_err(Error::or_taken(&["slug", "document", "external_id"]))?;
    Ok(())
}

pub(super) async fn subscriptions(connection: &mut PgConnection, rows: Value) -> Result<()> {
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
             features_version_id, collection_pause, ends_with_plan, collects_at, taken_over_from, anchoring, pause, scheduled_changes
         ) = ROW(excluded.*)",
        rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub(super) async fn items(connection: &mut PgConnection, accounts: &[LockedAccount]) -> Result<()> {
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
             gateway_item_id, gateway_price_id, valuation, component, is_negotiated, minimum, minimum_seats, tax_inclusive
        ) = ROW(excluded.*)",
        &lists.parent_ids, &lists.lengths, lists.rows,
    ).execute(connection).await?;
    Ok(())
}

/// An event that is replayed has its row already.
pub(super) async fn history(connection: &mut PgConnection, rows: Value) -> Result<()> {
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

pub(super) async fn operations(connection: &mut PgConnection, rows: Value) -> Result<()> {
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

pub(super) async fn steps(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO dunning_steps SELECT * FROM jsonb_populate_recordset(NULL::dunning_steps, $1)",
        rows
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// Holds come and go, so a tenant's are replaced together.
pub(super) async fn holds(connection: &mut PgConnection, accounts: &[LockedAccount]) -> Result<()> {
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
