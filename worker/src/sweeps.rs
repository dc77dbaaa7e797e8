use dunlin_billing::Billing;
use dunlin_billing::admin::schedules::{
    EraseTenants, RenewSubscriptions, RunDunning, ShareDunning, ShareRenewals,
};
use dunlin_billing::admin::sweeps::{self, Sweep};
use dunlin_billing::catalog::plans::FollowPlan;
use dunlin_billing::customers::quotas::{self, EnforceQuotas};
use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_queue::{Queue, queues};

pub async fn renew_subscriptions(
    billing: Billing,
    _: RenewSubscriptions,
    cause: Cause,
) -> Result<()> {
    Sweep::Renewals.run(&billing, &cause).await
}

pub async fn run_dunning(billing: Billing, _: RunDunning, cause: Cause) -> Result<()> {
    // After an outage, a payment may be among the events that have piled up.
    queues::await_idle(&billing.pool, Some(Queue::Events)).await?;
    Sweep::Dunning.run(&billing, &cause).await
}

pub async fn share_renewals(billing: Billing, _: ShareRenewals, cause: Cause) -> Result<()> {
    Sweep::Renewals.run_share(&billing, &cause).await
}

pub async fn share_dunning(billing: Billing, _: ShareDunning, cause: Cause) -> Result<()> {
    Sweep::Dunning.run_share(&billing, &cause).await
}

pub async fn follow_plan(billing: Billing, job: FollowPlan, cause: Cause) -> Result<()> {
    sweeps::apply_plan_edit(&billing, job.plan_id, &cause).await
}

pub async fn erase_tenants(billing: Billing, _: EraseTenants, cause: Cause) -> Result<()> {
    Sweep::Erasure.run(&billing, &cause).await
}

pub async fn enforce_quotas(billing: Billing, job: EnforceQuotas, cause: Cause) -> Result<()> {
    quotas::enforce(&billing, job.tenant_id, &cause).await
}
