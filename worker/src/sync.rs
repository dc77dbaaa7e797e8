use dunlin_billing::gateway_sync::fetching::AdoptCustomer;
use dunlin_billing::gateway_sync::polling::{self, PollGateway};
use dunlin_billing::gateway_sync::reconciliation::{self, Reconcile};
use dunlin_billing::gateway_sync::resync::{self, ResyncEvents, ResyncStore};
use dunlin_billing::stores::orders::{self, FindSales};
use dunlin_billing::{Billing, import};
use dunlin_domain::Result;
use dunlin_domain::audit::Cause;

pub async fn resync_events(billing: Billing, job: ResyncEvents, cause: Cause) -> Result<()> {
    resync::run(&billing, &job, &cause).await
}

pub async fn reconcile(billing: Billing, job: Reconcile, cause: Cause) -> Result<()> {
    reconciliation::compare_page(&billing, job.reconciliation_id, &cause).await
}

pub async fn adopt_customer(billing: Billing, job: AdoptCustomer, cause: Cause) -> Result<()> {
    import::adopt_customer(&billing, &job, &cause).await
}

pub async fn resync_store(billing: Billing, job: ResyncStore, cause: Cause) -> Result<()> {
    resync::run_for_store(&billing, &job, &cause).await
}

pub async fn find_sales(billing: Billing, job: FindSales, cause: Cause) -> Result<()> {
    orders::find_sales(&billing, &job, &cause).await
}

pub async fn poll_gateway(billing: Billing, job: PollGateway, cause: Cause) -> Result<()> {
    polling::run(&billing, job.gateway, &cause).await
}
