use dunlin_billing::Billing;
use dunlin_billing::admin::maintenance;
use dunlin_billing::admin::schedules::Prune;
use dunlin_domain::Result;
use dunlin_domain::audit::Cause;

pub async fn prune(billing: Billing, _: Prune, cause: Cause) -> Result<()> {
    maintenance::run(&billing, &cause).await
}
