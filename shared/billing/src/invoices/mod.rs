//! Invoices: recording a payment, voiding, and reading them.

mod views;

use dunlin_domain::books::Receipt;
use dunlin_domain::cause::Cause;
use dunlin_domain::{Error, Result};
use uuid::Uuid;

pub use views::{InvoiceFilter, InvoiceView, find, list};

use crate::Billing;

pub async fn pay(billing: &Billing, id: Uuid, receipt: Receipt, cause: &Cause) -> Result<()> {
    let tenant_id = tenant_to_change(billing, id).await?;
    billing
        .change(tenant_id, cause, |books, context| {
            books.record_payment(id, receipt, context)
        })
        .await
}

pub async fn void(billing: &Billing, id: Uuid, reason: String, cause: &Cause) -> Result<()> {
    let tenant_id = tenant_to_change(billing, id).await?;
    billing
        .change(tenant_id, cause, |books, context| {
            books.void_invoice(id, reason, context)
        })
        .await
}

/// The invoice's tenant, if the invoice is one that Dunlin can change.
async fn tenant_to_change(billing: &Billing, id: Uuid) -> Result<Uuid> {
    let found = sqlx::query!("SELECT tenant_id, gateway FROM invoices WHERE id = $1", id);
    let invoice = found
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Invoice"))?;
    billing.config.gateways.require_commands(invoice.gateway)?;
    Ok(invoice.tenant_id)
}
