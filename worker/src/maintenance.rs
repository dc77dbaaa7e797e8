use dunlin_billing::schedules::Prune;
use dunlin_billing::{Billing, events};
use dunlin_domain::Result;
use dunlin_domain::cause::Cause;
use dunlin_queue::jobs;

pub async fn prune(billing: Billing, _: Prune, cause: Cause) -> Result<()> {
    events::resume_stranded(&billing, &cause).await?;
    jobs::prune(&billing.pool).await?;
    billing.identity.prune().await
}
