use dunlin_billing::Billing;
use dunlin_billing::events::ApplyEvents;
use dunlin_billing::gateway_sync::apply_events;
use dunlin_domain::Result;
use dunlin_domain::audit::Cause;

pub async fn apply_events(billing: Billing, job: ApplyEvents, cause: Cause) -> Result<()> {
    apply_events::apply(&billing, &job.event_ids, &cause).await
}
