//! The provisioning step in which the host app sets up its own side of a tenant.

use dunlin_domain::audit::Cause;
use dunlin_domain::notifications::WebhookSubject;
use dunlin_domain::{Error, Reason, Result};
use serde_json::json;
use uuid::Uuid;

use crate::Billing;
use crate::notifications::deliveries::{self, DeliveryKind, DeliveryStatus, NewDelivery};
use crate::notifications::payloads;
use crate::transaction::{Scope, context, load};

const EVENT: &str = "tenant.provisioning";

/// Fails until the host app has taken the call, so that the owner is not invited before.
pub async fn call(billing: &Billing, tenant_id: Uuid, cause: &Cause) -> Result<()> {
    let Some(id) = prepare(billing, tenant_id, cause).await? else {
        return Ok(());
    };
    deliveries::attempt(billing, id, cause).await?;
    match deliveries::find(billing, id).await?.status {
        DeliveryStatus::Delivered => Ok(()),
        DeliveryStatus::Pending => Err(Error::Unavailable("The provisioning hook is busy.".into())),
        DeliveryStatus::Failed => Err(Error::conflict(
            Reason::HookFailed,
            format!("The provisioning hook failed. Replay delivery {id}, and then retry this job."),
        )),
    }
}

/// The tenant's one delivery of this kind, unless it needs none.
async fn prepare(billing: &Billing, tenant_id: Uuid, cause: &Cause) -> Result<Option<Uuid>> {
    let mut connection = billing.pool.acquire().await?;
    let accounts = load::read_accounts(&mut connection, &[tenant_id], &Scope::open()).await?;
    let Some(account) = accounts.iter().find(|account| {
        account
            .tenant
            .provisioned_at
            .or(account.tenant.canceled_at)
            .is_none()
    }) else {
        return Ok(None);
    };
    let context = context::context_for(billing, &mut connection, &accounts, &[]).await?;
    let owner = sqlx::query!(
        "SELECT id, name, email FROM provisionings JOIN users ON id = owner_id WHERE tenant_id = $1",
        tenant_id
    );
    let owner = owner.fetch_one(&mut *connection).await?;
    let mut data = payloads::data(billing, account, &WebhookSubject::Tenant, &context.catalog);
    data["owner"] = json!({ "id": owner.id, "name": owner.name, "email": owner.email });
    let body = json!({ "event": EVENT, "data": data, "created_at": context.now, "sequence": 0 });
    let new = NewDelivery::new(
        DeliveryKind::ProvisioningHook,
        tenant_id,
        EVENT,
        &body,
        cause,
    );
    deliveries::store(&mut connection, &[new]).await?;
    let id = sqlx::query_scalar!(
        "SELECT id FROM deliveries WHERE tenant_id = $1 AND kind = 'provisioning_hook'",
        tenant_id
    );
    Ok(id.fetch_optional(&mut *connection).await?)
}
