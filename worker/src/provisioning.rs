use dunlin_billing::Billing;
use dunlin_billing::customers::tenants::provisioning::{self, ProvisionTenant};
use dunlin_domain::Result;
use dunlin_domain::audit::Cause;

pub async fn provision_tenant(billing: Billing, job: ProvisionTenant, cause: Cause) -> Result<()> {
    provisioning::resume(&billing, job.tenant_id, &cause).await
}
