use dunlin_billing::Billing;
use dunlin_billing::schedules::Prune;
use dunlin_domain::Result;
use dunlin_domain::cause::Cause;
use dunlin_queue::jobs;

pub async fn prune(billing: Billing, _: Prune, _: Cause) -> Result<()> {
    jobs::prune(&billing.pool).await?;
    billing.identity.prune().await
}
