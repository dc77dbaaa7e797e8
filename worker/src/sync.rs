use dunlin_billing::Billing;
use dunlin_billing::import::{self, AdoptCustomer};
use dunlin_billing::reconciliation::{self, Reconcile};
use dunlin_billing::resync::{self, ResyncEvents};
use dunlin_domain::Result;
use dunlin_domain::cause::Cause;

pub async fn resync_events(billing: Billing, job: ResyncEvents, cause: Cause) -> Result<()> {
    resync::run(&billing, &job, &cause).await
}

pub async fn reconcile(billing: Billing, job: Reconcile, cause: Cause) -> Result<()> {
    reconciliation::compare_page(&billing, job.reconciliation_id, &cause).await
}

pub async fn adopt_customer(billing: Billing, job: AdoptCustomer, cause: Cause) -> Result<()> {
    import::adopt_customer(&billing, &job, &cause).await
}
