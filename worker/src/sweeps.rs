use dunlin_billing::Billing;
use dunlin_billing::plans::FollowPlan;
use dunlin_billing::quotas::{self, EnforceQuotas};
use dunlin_billing::schedules::{ChaseInvoices, EraseTenants, RenewSubscriptions};
use dunlin_billing::sweeps::{self, Sweep};
use dunlin_domain::Result;
use dunlin_domain::cause::Cause;
use dunlin_queue::{Queue, queues};

pub async fn renew_subscriptions(
    billing: Billing,
    _: RenewSubscriptions,
    cause: Cause,
) -> Result<()> {
    Sweep::Renewals.run(&billing, &cause).await
}

pub async fn chase_invoices(billing: Billing, _: ChaseInvoices, cause: Cause) -> Result<()> {
    // After an outage, a payment may be among the events that have piled up.
    queues::await_idle(&billing.pool, Some(Queue::Events)).await?;
    Sweep::Dunning.run(&billing, &cause).await
}

pub async fn follow_plan(billing: Billing, job: FollowPlan, cause: Cause) -> Result<()> {
    sweeps::visit_subscribers(&billing, job.plan_id, &cause).await
}

pub async fn erase_tenants(billing: Billing, _: EraseTenants, cause: Cause) -> Result<()> {
    Sweep::Erasure.run(&billing, &cause).await
}

pub async fn enforce_quotas(billing: Billing, job: EnforceQuotas, cause: Cause) -> Result<()> {
    quotas::enforce(&billing, job.tenant_id, &cause).await
}
