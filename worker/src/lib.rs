//! The workers: which use case each kind of job runs, and the scheduler beside them.

mod deliveries;
mod events;
mod gateway;
mod mail;
mod maintenance;
mod provisioning;
mod sweeps;
mod sync;

use dunlin_billing::Billing;
use dunlin_queue::{Handlers, Workers, schedule};
use tokio_util::sync::CancellationToken;

fn handlers(billing: &Billing) -> Handlers {
    Handlers::default()
        .on(billing, provisioning::provision_tenant)
        .on(billing, events::apply_events)
        .on(billing, sweeps::renew_subscriptions)
        .on(billing, sweeps::run_dunning)
        .on(billing, sweeps::share_renewals)
        .on(billing, sweeps::share_dunning)
        .on(billing, sweeps::follow_plan)
        .on(billing, sweeps::enforce_quotas)
        .on(billing, sweeps::erase_tenants)
        .on(billing, gateway::perform_operation)
        .on(billing, gateway::resume_operations)
        .on(billing, gateway::fetch_object)
        .on(billing, gateway::fetch_customer)
        .on(billing, sync::resync_events)
        .on(billing, sync::resync_store)
        .on(billing, sync::find_sales)
        .on(billing, sync::reconcile)
        .on(billing, sync::poll_gateway)
        .on(billing, sync::adopt_customer)
        .on(billing, deliveries::deliver)
        .on(billing, deliveries::announce_entitlements)
        .on(billing, mail::send_mail)
        .on(billing, maintenance::prune)
        .on(billing, maintenance::check_books)
        .on(billing, maintenance::check_vat_id)
        .on(billing, maintenance::check_vat_ids)
}

/// Works until `stop` is cancelled, and then finishes the jobs that are running.
pub async fn run(billing: Billing, stop: CancellationToken) {
    let workers = Workers::new(
        billing.pool.connect_options().as_ref().clone(),
        handlers(&billing),
    );
    tokio::join!(
        workers.run(stop.clone()),
        schedule::run(&billing.pool, &billing.config.schedules, &stop)
    );
}
