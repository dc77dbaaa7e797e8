//! Collecting Dunlin's own invoices at a gateway. What is due is charged after any change of its account,
//! and the dunning sweep is the change that time brings.

pub mod methods;
pub mod pages;
pub mod retry_policy;

use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_domain::role::Actor;
use uuid::Uuid;

use crate::payments::attempts::require_not_declined;
use crate::transaction::{Outcome, Scope};
use crate::{Billing, invoices};

/// Charges a saved method now. A decline is the error.
pub async fn collect(
    billing: &Billing,
    invoice_id: Uuid,
    method_id: Option<Uuid>,
    actor: Actor,
    cause: &Cause,
) -> Result<Outcome<Uuid>> {
    let tenant_id = invoices::tenant_of(billing, invoice_id).await?;
    let outcome = billing
        .command(
            tenant_id,
            Scope::invoice(invoice_id),
            cause,
            |account, context| account.collect_now(invoice_id, method_id, actor, context),
        )
        .await?;
    require_not_declined(billing, &outcome)
        .await
        .map(|()| outcome)
}
