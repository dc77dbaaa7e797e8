//! Collecting Dunlin's own invoices at a gateway. What is due is charged after any change of its account,
//! and the dunning sweep is the change that time brings.

pub mod methods;
pub mod pages;
pub mod retry_policy;

use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_domain::payments::Attempt;
use uuid::Uuid;

use crate::payments::attempts::{self, require_not_declined};
use crate::transaction::{Outcome, Scope};
use crate::{Billing, invoices};

/// Charges a saved method now. A decline is the error.
pub async fn collect(
    billing: &Billing,
    invoice_id: Uuid,
    method_id: Option<Uuid>,
    cause: &Cause,
) -> Result<Outcome<Uuid>> {
    let tenant_id = invoices::tenant_of(billing, invoice_id).await?;
    let outcome = billing
        .command(
            tenant_id,
            Scope::invoice(invoice_id),
            cause,
            |account, context| account.collect_now(invoice_id, method_id, context),
        )
        .await?;
    require_not_declined(billing, &outcome)
        .await
        .map(|()| outcome)
}

/// Collection and dunning go on as if it had never been made.
pub async fn dismiss(billing: &Billing, id: Uuid, cause: &Cause) -> Result<Attempt> {
    let tenant_id = attempts::find(billing, id).await?.tenant_id;
    billing
        .change_with(tenant_id, Scope::attempt(id), cause, |account, context| {
            account.dismiss_attempt(id, context)
        })
        .await?;
    attempts::find(billing, id).await
}
