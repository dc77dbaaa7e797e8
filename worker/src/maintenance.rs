use dunlin_billing::Billing;
use dunlin_billing::accounting::checks;
use dunlin_billing::admin::maintenance;
use dunlin_billing::admin::schedules::{CheckBooks, Prune};
use dunlin_domain::Result;
use dunlin_domain::audit::Cause;

pub async fn prune(billing: Billing, _: Prune, cause: Cause) -> Result<()> {
    maintenance::run(&billing, &cause).await
}

pub async fn check_books(billing: Billing, _: CheckBooks, cause: Cause) -> Result<()> {
    checks::run(&billing, &cause).await
}
