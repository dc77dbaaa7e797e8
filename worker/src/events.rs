use dunlin_billing::Billing;
use dunlin_billing::events::{self, ApplyEvents};
use dunlin_domain::Result;
use dunlin_domain::cause::Cause;

pub async fn apply_events(billing: Billing, job: ApplyEvents, cause: Cause) -> Result<()> {
    events::apply(&billing, &job.event_ids, &cause).await
}
