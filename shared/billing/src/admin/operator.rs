//! What operators do to queues, jobs and schedules, each with its audit row.

use std::time::Duration;

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::{Error, Result};
use dunlin_queue::jobs::{self, JobFilter, JobRecord};
use dunlin_queue::{JobState, Queue, queues};
use sqlx::PgConnection;
use tokio::time::{Instant, sleep};
use uuid::Uuid;

use crate::Billing;
use crate::customers::tenants::provisioning::{self, ProvisionTenant};
use crate::events::{self, ApplyEvents};
use crate::notifications::deliveries::{self, Deliver};

pub async fn set_paused(
    billing: &Billing,
    queue: Queue,
    paused: bool,
    cause: &Cause,
) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    queues::set_paused(&mut transaction, queue, paused).await?;
    let action = if paused {
        Action::Paused
    } else {
        Action::Resumed
    };
    billing
        .commit_audited(
            transaction,
            Change::new(action, Entity::Queue, None).named(queue.to_string()),
            cause,
        )
        .await
}

pub async fn retry_job(billing: &Billing, id: Uuid, cause: &Cause) -> Result<JobRecord> {
    let mut transaction = billing.pool.begin().await?;
    let job = jobs::retry(&mut transaction, id).await?;
    mark_subjects(&mut transaction, &[id], false).await?;
    billing
        .commit_audited(transaction, job_change(Action::Retried, &job), cause)
        .await?;
    Ok(job)
}

pub async fn cancel_job(billing: &Billing, id: Uuid, cause: &Cause) -> Result<JobRecord> {
    let mut transaction = billing.pool.begin().await?;
    let job = jobs::cancel(&mut transaction, id).await?;
    mark_subjects(&mut transaction, &[id], true).await?;
    billing
        .commit_audited(transaction, job_change(Action::Canceled, &job), cause)
        .await?;
    Ok(job)
}

/// Returns how many were retried.
pub async fn retry_jobs(billing: &Billing, filter: &JobFilter, cause: &Cause) -> Result<u64> {
    let mut transaction = billing.pool.begin().await?;
    let ids = jobs::retry_all(&mut transaction, filter).await?;
    mark_subjects(&mut transaction, &ids, false).await?;
    let count = ids.len() as u64;
    let change = bulk_change(Action::Retried, filter, count);
    billing
        .commit_audited(transaction, change, cause)
        .await
        .map(|()| count)
}

/// Returns how many were canceled.
pub async fn cancel_jobs(billing: &Billing, filter: &JobFilter, cause: &Cause) -> Result<u64> {
    let mut transaction = billing.pool.begin().await?;
    let ids = jobs::cancel_all(&mut transaction, filter).await?;
    mark_subjects(&mut transaction, &ids, true).await?;
    let count = ids.len() as u64;
    let change = bulk_change(Action::Canceled, filter, count);
    billing
        .commit_audited(transaction, change, cause)
        .await
        .map(|()| count)
}

/// What a canceled job was to do shows as failed, until it is run again.
async fn mark_subjects(
    connection: &mut PgConnection,
    job_ids: &[Uuid],
    has_failed: bool,
) -> Result<()> {
    let jobs = jobs::of_kind::<ApplyEvents>(connection, job_ids).await?;
    let ids = Vec::from_iter(jobs.into_iter().flat_map(|job| job.event_ids));
    events::set_failed(connection, &ids, has_failed).await?;

    let jobs = jobs::of_kind::<Deliver>(connection, job_ids).await?;
    let ids = Vec::from_iter(jobs.iter().map(|job| job.delivery_id));
    deliveries::set_failed(connection, &ids, has_failed).await?;

    let jobs = jobs::of_kind::<ProvisionTenant>(connection, job_ids).await?;
    let ids = Vec::from_iter(jobs.iter().map(|job| job.tenant_id));
    provisioning::set_failed(connection, &ids, has_failed).await
}

fn bulk_change(action: Action, filter: &JobFilter, count: u64) -> Change {
    Change::new(action, Entity::Job, None)
        .named(format!("All that matched: {count}"))
        .of_tenant(filter.tenant_id)
        .field("filter", (), filter)
}

fn job_change(action: Action, job: &JobRecord) -> Change {
    Change::new(action, Entity::Job, job.id)
        .named(&job.kind)
        .of_tenant(job.tenant_id)
}

/// Returns the id of the job that runs it.
pub async fn run_schedule(billing: &Billing, name: &str, cause: &Cause) -> Result<Uuid> {
    let schedule = billing
        .config
        .schedules
        .iter()
        .find(|schedule| schedule.name == name);
    let schedule = schedule.ok_or(Error::NotFound("Schedule"))?;
    let mut transaction = billing.pool.begin().await?;
    let job_id = schedule
        .trigger(&mut transaction, cause.correlation_id())
        .await?;
    billing
        .commit_audited(
            transaction,
            Change::new(Action::Triggered, Entity::Schedule, None).named(name),
            cause,
        )
        .await?;
    Ok(job_id)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Health {
    Healthy,
    NoWorker,
    NoDatabase,
}

pub async fn health(billing: &Billing) -> Health {
    match tokio::time::timeout(
        Duration::from_secs(2),
        queues::has_live_worker(&billing.pool),
    )
    .await
    {
        Ok(Ok(true)) => Health::Healthy,
        Ok(Ok(false)) => Health::NoWorker,
        _ => Health::NoDatabase,
    }
}

/// Whether a schedule enqueues jobs of this kind.
pub fn is_scheduled(billing: &Billing, job: &JobRecord) -> bool {
    billing
        .config
        .schedules
        .iter()
        .any(|schedule| schedule.job.kind == job.kind)
}

/// Runs a schedule, and waits a few seconds for its job and the rest of its queue.
/// Returns the job as it then stands.
pub async fn run_and_await(billing: &Billing, name: &str, cause: &Cause) -> Result<JobRecord> {
    let id = run_schedule(billing, name, cause).await?;
    let deadline = Instant::now() + Duration::from_secs(10);
    loop {
        let job = jobs::find(&billing.pool, id).await?;
        let is_unfinished = matches!(job.state, JobState::Waiting | JobState::Running);
        if !is_unfinished && !queues::is_busy(&billing.pool, job.queue.parse().ok()).await?
            || Instant::now() >= deadline
        {
            return Ok(job);
        }
        sleep(Duration::from_millis(40)).await;
    }
}
