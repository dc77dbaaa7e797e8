//! Whom a tenant's invoices are made out to.

use dunlin_domain::Result;
use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::customer::ProfileEdit;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::mirror::Command;
use dunlin_domain::role::Actor;
use uuid::Uuid;

use crate::Billing;
use crate::notifications::recipients;

/// Invoices that were issued keep the profile of their day. Returns any warning.
pub async fn edit(
    billing: &Billing,
    tenant_id: Uuid,
    edit: ProfileEdit,
    actor: Actor,
    cause: &Cause,
) -> Result<Option<String>> {
    let update = ProfileUpdate::prepare(billing, tenant_id, edit).await?;
    billing
        .change(tenant_id, cause, |account, context| {
            update.apply(account, actor, context)
        })
        .await
}

/// An edit, with the gateways that have to hear of it.
pub(crate) struct ProfileUpdate {
    edit: ProfileEdit,
    gateways: Vec<Gateway>,
    owner_address: Option<String>,
}

impl ProfileUpdate {
    pub async fn prepare(billing: &Billing, tenant_id: Uuid, edit: ProfileEdit) -> Result<Self> {
        let mut connection = billing.pool.acquire().await?;
        let gateways = sqlx::query_scalar!(
            "SELECT gateway FROM gateway_customers WHERE tenant_id = $1",
            tenant_id
        );
        Ok(Self {
            edit,
            gateways: gateways.fetch_all(&mut *connection).await?,
            owner_address: recipients::owner_address(&mut connection, tenant_id).await?,
        })
    }

    pub fn apply(
        self,
        account: &mut TenantAccount,
        actor: Actor,
        context: &Context,
    ) -> Result<Option<String>> {
        let has_address = self.edit.address.is_some();
        let warning = account.tenant.edit_profile(self.edit, actor)?;
        if has_address {
            account.require_readable_country(context)?;
        }
        for gateway in self
            .gateways
            .into_iter()
            .filter(|gateway| context.callable.contains(gateway))
        {
            account.queue_command(
                gateway,
                Command::SaveCustomer(account.payer(self.owner_address.clone())),
                context,
            )?;
        }
        Ok(warning)
    }
}
