use dunlin_billing::Billing;
use dunlin_billing::schedules::{ChaseInvoices, RenewSubscriptions};
use dunlin_billing::sweeps::Sweep;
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
