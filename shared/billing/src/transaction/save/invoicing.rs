//! Invoices and credit notes, with their lines.

use dunlin_domain::Result;
use dunlin_domain::row;
use serde_json::Value;
use sqlx::{PgConnection, query};

use super::{ChangedLists, LockedAccount};

pub(super) async fn invoices(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO invoices SELECT * FROM jsonb_populate_recordset(NULL::invoices, $1)
         ON CONFLICT (id) DO UPDATE SET (
             id, tenant_id, subscription_id, gateway, gateway_invoice_id, number, kind, status,
             currency, subtotal, discount, tax, total, paid_amount, refunded_amount,
             profile, period_start, period_end, issued_at, due_date, overdue_after, paid_at,
             voided_at, void_reason, exempted_at, snapshot, created_at, updated_at,
             credit_applied, credited_amount, credited_before_payment, credited_after_payment,
             written_off_at, write_off_reason, reopened_at, next_attempt_at,
            taxes, seller, is_revenue_spread
        ) = ROW(excluded.*)",
        rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub(super) async fn lines(connection: &mut PgConnection, accounts: &[LockedAccount]) -> Result<()> {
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
             period, calculation, returns_part_of, item_key, breakdown,
            tax_inclusive, tax_treatment, included_tax, promotional_credit
        ) = ROW(excluded.*)",
        &lists.parent_ids,
        &lists.lengths,
        lists.rows,
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub(super) async fn pending_lines(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
) -> Result<()> {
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

pub(super) async fn credit_notes(connection: &mut PgConnection, rows: Value) -> Result<()> {
    query!(
        "INSERT INTO credit_notes SELECT * FROM jsonb_populate_recordset(NULL::credit_notes, $1)
         ON CONFLICT (id) DO UPDATE SET (reason, profile, voided_at) = (excluded.reason, excluded.profile, excluded.voided_at)",
        rows,
    ).execute(connection).await?;
    Ok(())
}

pub(super) async fn credit_note_lines(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
) -> Result<()> {
    let lists = (accounts.iter())
        .flat_map(|locked| {
            row::differences(&locked.stored.credit_notes, &locked.current.credit_notes)
        })
        .map(|(old, new)| {
            (
                new.id,
                old.map_or(&[][..], |old| &old.lines),
                &new.lines[..],
            )
        });
    let Some(lists) = ChangedLists::of("credit_note_id", lists) else {
        return Ok(());
    };
    query!(
        "INSERT INTO credit_note_lines SELECT * FROM jsonb_populate_recordset(NULL::credit_note_lines, $1)
         ON CONFLICT (credit_note_id, position) DO UPDATE SET description = excluded.description",
        lists.rows,
    ).execute(connection).await?;
    Ok(())
}
