//! Recording payments, refunding them, and reading them.

pub mod paying;
mod records;

pub use records::{PaymentFilter, PaymentView, find, list};

use dunlin_domain::Result;
use dunlin_domain::account::{ManualPayment, RefundRequest};
use dunlin_domain::audit::Cause;
use dunlin_domain::invoicing::Invoice;
use uuid::Uuid;

use crate::Billing;
use crate::invoices::tenant_of;
use crate::transaction::{Outcome, Scope, load};

pub async fn pay(
    billing: &Billing,
    id: Uuid,
    receipt: ManualPayment,
    cause: &Cause,
) -> Result<Outcome> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .command(tenant_id, Scope::invoice(id), cause, |account, context| {
            account.record_payment(id, receipt, context)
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
        .command(tenant_id, Scope::invoice(id), cause, |account, context| {
            account.refund(id, request, context).map(drop)
        })
        .await
}

/// The most that a refund can give back now, beside those that are under way.
pub async fn refundable(billing: &Billing, invoice: &Invoice) -> Result<i64> {
    let (mut connection, scope) = (billing.pool.acquire().await?, Scope::invoice(invoice.id));
    Ok(
        load::read_account(&mut connection, invoice.tenant_id, &scope)
            .await?
            .refundable(invoice),
    )
}
