use dunlin_billing::Billing;
use dunlin_billing::accounting::checks;
use dunlin_billing::admin::maintenance;
use dunlin_billing::admin::schedules::{CheckBooks, Prune};
use dunlin_billing::tax::vat_ids::{self, CheckVatId, CheckVatIds};
use dunlin_domain::Result;
use dunlin_domain::audit::Cause;

pub async fn prune(billing: Billing, _: Prune, cause: Cause) -> Result<()> {
    maintenance::run(&billing, &cause).await
}

pub async fn check_books(billing: Billing, _: CheckBooks, cause: Cause) -> Result<()> {
    checks::run(&billing, &cause).await
}

pub async fn check_vat_id(billing: Billing, job: CheckVatId, cause: Cause) -> Result<()> {
    vat_ids::check(&billing, job.tenant_id, &cause).await
}

pub async fn check_vat_ids(billing: Billing, _: CheckVatIds, cause: Cause) -> Result<()> {
    vat_ids::check_due(&billing, &cause).await
}
