use dunlin_billing::Billing;
use dunlin_billing::notifications::deliveries::{self, Deliver, Progress};
use dunlin_billing::notifications::entitlements::AnnounceEntitlements;
use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_queue::jobs;

pub async fn deliver(billing: Billing, job: Deliver, cause: Cause) -> Result<()> {
    match deliveries::attempt(&billing, job.delivery_id, &cause).await? {
        Progress::Finished => Ok(()),
        Progress::ReceiverBusy { pause } => jobs::postpone(&billing.pool, &cause, pause).await,
    }
}

pub async fn announce_entitlements(
    billing: Billing,
    job: AnnounceEntitlements,
    cause: Cause,
) -> Result<()> {
    job.run(&billing, &cause).await
}
