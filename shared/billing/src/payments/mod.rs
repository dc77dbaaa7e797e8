//! Recording payments, refunding them, and reading them.

pub(crate) mod attempts;
pub mod paying;
mod records;

pub use records::{AllocationView, PaymentFilter, PaymentTotals, PaymentView, find, list, totals};

use dunlin_domain::Result;
use dunlin_domain::account::{ManualPayment, RefundRequest};
use dunlin_domain::audit::Cause;
use uuid::Uuid;

use crate::Billing;
use crate::invoices::tenant_of;
use crate::transaction::{Outcome, Scope};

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
