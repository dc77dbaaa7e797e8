//! Commands to gateways. A request commits an operation, a job performs it, and the request
//! waits a few seconds for that.

mod performing;

use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::error::GatewayFault;
use dunlin_domain::mirror::Operation;
use dunlin_domain::{Error, Reason, Result};
use uuid::Uuid;

use crate::Billing;
use crate::transaction::load_operations;

pub(crate) use performing::start_next;
pub use performing::{PerformOperation, perform, resume_stranded};

/// The oldest that have yet to finish, of one tenant or of all.
pub async fn pending(billing: &Billing, tenant_id: Option<Uuid>) -> Result<Vec<Operation>> {
    let operations = sqlx::query_as!(
        Operation,
        "SELECT * FROM operations
         WHERE status = 'pending' AND coalesce(tenant_id = $1, true)
         ORDER BY created_at, position
         LIMIT 100",
        tenant_id
    );
    Ok(operations.fetch_all(&billing.pool).await?)
}

/// Lets the tenant's later operations go ahead. If the gateway has acted after all, its events
/// still reach the account.
pub async fn abandon(billing: &Billing, id: Uuid, reason: &str, cause: &Cause) -> Result<()> {
    let failure = Err(GatewayFault::Refused.saying(format!("Staff abandoned it: {reason}")));
    let abandon = |account: &mut TenantAccount, context: &Context| {
        if account
            .pending_operations()
            .all(|operation| operation.id != id)
        {
            return Err(Reason::OperationFinished.conflict());
        }
        if account
            .pending_operations()
            .any(|operation| operation.id == id && operation.started_at.is_some())
        {
            // So that a charge counts as unknown, and is not tried again by itself.
            account.note_stuck(id);
        }
        account.finish_operation(id, &failure, context)
    };
    billing
        .change(find(billing, id).await?.tenant_id, cause, abandon)
        .await
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<Operation> {
    load_operations(billing, &[id])
        .await?
        .pop()
        .ok_or(Error::NotFound("Operation"))
}
