use dunlin_billing::schedules::Prune;
use dunlin_billing::{Billing, maintenance};
use dunlin_domain::Result;
use dunlin_domain::cause::Cause;

pub async fn prune(billing: Billing, _: Prune, cause: Cause) -> Result<()> {
    maintenance::run(&billing, &cause).await
}
