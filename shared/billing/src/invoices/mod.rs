//! Invoices: one-off charges, recording a payment, voiding, refunding, and reading them.

pub mod series;
mod views;

use dunlin_domain::books::{OneOff, Receipt, RefundRequest};
use dunlin_domain::cause::Cause;
use dunlin_domain::invoice::Invoice;
use dunlin_domain::{Error, Result};
use uuid::Uuid;

pub use views::{InvoiceFilter, InvoiceView, find, list};

use crate::Billing;
use crate::ledger::load;
use crate::operations::Outcome;

pub async fn pay(billing: &Billing, id: Uuid, receipt: Receipt, cause: &Cause) -> Result<Outcome> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .command(tenant_id, None, cause, |books, context| {
            books.record_payment(id, receipt, context)
        })
        .await
}

pub async fn void(billing: &Billing, id: Uuid, reason: String, cause: &Cause) -> Result<Outcome> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .command(tenant_id, None, cause, |books, context| {
            books.void_invoice(id, reason, context)
        })
        .await
}

pub async fn refund(
    billing: &Billing,
    id: Uuid,
    request: &RefundRequest,
    cause: &Cause,
) -> Result<Outcome> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .command(tenant_id, None, cause, |books, context| {
            books.refund(id, request, context).map(drop)
        })
        .await
}

/// The most that a refund can give back now, beside those that are under way.
pub async fn refundable(billing: &Billing, invoice: &Invoice) -> Result<i64> {
    let shelf = load::read_books(&mut *billing.pool.acquire().await?, &[invoice.tenant_id]).await?;
    Ok(shelf.first().map_or(0, |books| books.refundable(invoice)))
}

pub async fn remove_pending_item(
    billing: &Billing,
    tenant_id: Uuid,
    id: Uuid,
    cause: &Cause,
) -> Result<()> {
    billing
        .change(tenant_id, cause, |books, context| {
            books.remove_waiting_line(id, context)
        })
        .await
}

/// Returns the invoice, if one is issued now.
pub async fn charge(
    billing: &Billing,
    tenant_id: Uuid,
    charge: OneOff,
    cause: &Cause,
) -> Result<Outcome<Option<Uuid>>> {
    let mut outcome = billing
        .command(tenant_id, None, cause, |books, context| {
            books.charge(charge, context)
        })
        .await?;
    outcome.value = outcome.value.or(outcome.invoice_id());
    Ok(outcome)
}

pub async fn any_exists(billing: &Billing) -> Result<bool> {
    Ok(
        sqlx::query_scalar!(r#"SELECT EXISTS (SELECT FROM invoices) AS "any!""#)
            .fetch_one(&billing.pool)
            .await?,
    )
}

pub async fn tenant_of(billing: &Billing, id: Uuid) -> Result<Uuid> {
    let tenant_id = sqlx::query_scalar!("SELECT tenant_id FROM invoices WHERE id = $1", id);
    tenant_id
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Invoice"))
}
