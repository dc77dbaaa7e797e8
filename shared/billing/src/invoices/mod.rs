//! Invoices: one-off charges, voiding, and reading them and their credit notes.

pub mod credit_notes;
pub mod series;
mod views;

use dunlin_domain::account::ChargeRequest;
use dunlin_domain::audit::Cause;
use dunlin_domain::{Error, Result};
use std::collections::HashMap;
use uuid::Uuid;

use crate::transaction::{BillingTransaction, Outcome, Scope};
use crate::{Billing, invoices};

pub use views::{InvoiceFilter, InvoiceTotals, InvoiceView, find, list, totals};

pub async fn void(billing: &Billing, id: Uuid, reason: String, cause: &Cause) -> Result<Outcome> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .command(tenant_id, Scope::invoice(id), cause, |account, context| {
            account.void_invoice(id, reason, context)
        })
        .await
}

pub async fn remove_pending_item(
    billing: &Billing,
    tenant_id: Uuid,
    id: Uuid,
    cause: &Cause,
) -> Result<()> {
    billing
        .change(tenant_id, cause, |account, context| {
            account.remove_pending_line(id, context)
        })
        .await
}

/// Returns the invoice, if one is issued now.
pub async fn charge(
    billing: &Billing,
    tenant_id: Uuid,
    charge: ChargeRequest,
    cause: &Cause,
) -> Result<Outcome<Option<Uuid>>> {
    let mut outcome = billing
        .command(tenant_id, Scope::open(), cause, |account, context| {
            account.charge(charge, context)
        })
        .await?;
    outcome.value = outcome.value.or(outcome.invoice_id());
    Ok(outcome)
}

/// Whether the company has its first invoice, and its first that is paid.
pub async fn first_steps(billing: &Billing) -> Result<(bool, bool)> {
    let found = sqlx::query!(
        r#"SELECT EXISTS (SELECT FROM invoices) AS "is_issued!",
            EXISTS (SELECT FROM invoices WHERE status IN ('paid', 'refunded') AND total > 0) AS "is_paid!""#
    );
    Ok(found
        .fetch_one(&billing.pool)
        .await
        .map(|row| (row.is_issued, row.is_paid))?)
}

pub async fn tenant_of(billing: &Billing, id: Uuid) -> Result<Uuid> {
    let tenant_id = sqlx::query_scalar!("SELECT tenant_id FROM invoices WHERE id = $1", id);
    tenant_id
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Invoice"))
}

/// Each invoice's number, or else its gateway's id.
pub(crate) async fn numbers(
    connection: &mut sqlx::PgConnection,
    ids: &[Uuid],
) -> Result<HashMap<Uuid, String>> {
    let rows = sqlx::query!(
        "SELECT id, coalesce(number, gateway_invoice_id) AS number FROM invoices WHERE id = ANY($1)",
        ids
    );
    let rows = rows.fetch_all(connection).await?.into_iter();
    Ok(rows.filter_map(|row| Some((row.id, row.number?))).collect())
}

/// Mails an invoice again: with what is owed on it or, once it is paid, as a receipt.
pub async fn resend_invoice(billing: &Billing, id: Uuid, cause: &Cause) -> Result<()> {
    let tenant_id = invoices::tenant_of(billing, id).await?;
    let mut transaction = billing.pool.begin().await?;
    let mut accounts =
        BillingTransaction::open_with(billing, &mut transaction, &[tenant_id], &Scope::invoice(id))
            .await?;
    let effects = accounts.get(tenant_id)?.effects_of_resending(id)?;
    accounts.announce(tenant_id, cause, |_| effects)?;
    accounts.save(&mut transaction).await?;
    Ok(transaction.commit().await?)
}
