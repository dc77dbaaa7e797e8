use dunlin_billing::admin::maintenance;
use dunlin_billing::admin::schedules::ResumeOperations;
use dunlin_billing::events::FetchCustomer;
use dunlin_billing::gateway_sync::fetching::{self, FetchObject};
use dunlin_billing::gateway_sync::operations::{self, PerformOperation};
use dunlin_billing::{Billing, import};
use dunlin_domain::Result;
use dunlin_domain::audit::Cause;

pub async fn perform_operation(
    billing: Billing,
    job: PerformOperation,
    cause: Cause,
) -> Result<()> {
    operations::perform(&billing, &job, &cause).await
}

pub async fn resume_operations(billing: Billing, _: ResumeOperations, cause: Cause) -> Result<()> {
    maintenance::resume_stranded(&billing, &cause).await
}

pub async fn fetch_object(billing: Billing, job: FetchObject, cause: Cause) -> Result<()> {
    fetching::fetch(&billing, &job, &cause).await
}

pub async fn fetch_customer(billing: Billing, job: FetchCustomer, cause: Cause) -> Result<()> {
    import::fetch_customer(&billing, &job, &cause).await
}
