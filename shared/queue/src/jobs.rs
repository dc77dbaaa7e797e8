//! Looking at stored jobs, and retrying, cancelling and pruning them.

use std::time::Duration;

use dunlin_domain::audit::Cause;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Reason, Result, Timestamp, named_enum};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use sqlx::types::Json;
use sqlx::{PgConnection, PgExecutor, PgPool};
use strum::VariantArray;
use uuid::Uuid;

use crate::job::{public_id, stored_id};
use crate::{Job, Queue, browse, waking};

named_enum! {
    pub enum JobState as "job_state" { Waiting, Scheduled, Running, Retrying, Dead, Canceled, Done }
}

#[derive(Debug, Serialize)]
pub struct JobRecord {
    pub id: Uuid,
    pub kind: String,
    pub queue: String,
    pub state: JobState,
    pub args: Value,
    pub attempts: i32,
    pub max_attempts: i32,
    pub tenant_id: Option<Uuid>,
    pub correlation_id: Option<String>,
    /// The job that enqueued it.
    pub caused_by: Option<Uuid>,
    pub run_at: Timestamp,
    pub finished_at: Option<Timestamp>,
    pub errors: Vec<AttemptError>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct AttemptError {
    pub attempt: i32,
    pub error: String,
    pub at: Option<Timestamp>,
}

impl JobState {
    pub fn can_be_retried(self) -> bool {
        matches!(
            self,
            Self::Scheduled | Self::Retrying | Self::Dead | Self::Canceled
        )
    }

    pub fn can_be_canceled(self) -> bool {
        matches!(
            self,
            Self::Waiting | Self::Scheduled | Self::Retrying | Self::Dead
        )
    }

    fn all_that(can: fn(Self) -> bool) -> Vec<Self> {
        Self::VARIANTS
            .iter()
            .copied()
            .filter(|state| can(*state))
            .collect()
    }
}

/// The SQL function `jobs_matching` reads it as JSON.
#[derive(Debug, Default, Serialize)]
pub struct JobFilter {
    pub queue: Option<Queue>,
    pub state: Option<JobState>,
    pub kind: Option<String>,
    pub tenant_id: Option<Uuid>,
    pub correlation_id: Option<String>,
    pub caused_by: Option<Uuid>,
}

/// Newest first.
pub async fn list(pool: &PgPool, filter: &JobFilter, page: PageRequest) -> Result<Page<JobRecord>> {
    let mut connection = browse(pool).await?;
    let found = sqlx::query!(
        r#"SELECT
               (SELECT count(*) FROM (SELECT FROM jobs_matching($1) LIMIT $4) AS counted) AS "total!",
               ARRAY(SELECT id FROM jobs_matching($1) ORDER BY id DESC LIMIT $2 OFFSET $3) AS "ids!""#,
        json!(filter),
        page.size,
        page.offset(),
        page.count_limit,
    )
    .fetch_one(&mut *connection)
    .await?;
    Ok(page.of(load(&mut *connection, &found.ids).await?, found.total))
}

pub async fn find(executor: impl PgExecutor<'_>, id: Uuid) -> Result<JobRecord> {
    load(executor, &[stored_id(id)])
        .await?
        .pop()
        .ok_or(Error::NotFound("Job"))
}

/// When a tenant's job that is not finished runs next.
pub async fn next_run_of<J: Job>(pool: &PgPool, job: &J) -> Result<Option<Timestamp>> {
    let moment = sqlx::query_scalar!(
        "SELECT min(run_at) FROM apalis.jobs WHERE metadata -> 'tenant_id' = $1 AND job = $2 AND state_of(jobs) < 'dead'",
        job.tenant_id().map(|id| id.to_string()),
        serde_json::to_vec(job)?
    );
    Ok(moment.fetch_one(pool).await?)
}

/// The arguments of those of these jobs that are of one kind.
pub async fn of_kind<J: Job>(connection: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<J>> {
    let stored = sqlx::query_scalar!(
        "SELECT job FROM apalis.jobs WHERE id = ANY($1) AND metadata -> 'kind' = $2",
        &Vec::from_iter(ids.iter().copied().map(stored_id)),
        J::KIND,
    );
    let stored = stored.fetch_all(connection).await?;
    Ok(stored
        .iter()
        .filter_map(|job| serde_json::from_slice(job).ok())
        .collect())
}

async fn load(executor: impl PgExecutor<'_>, ids: &[String]) -> Result<Vec<JobRecord>> {
    let rows = sqlx::query!(
        r#"SELECT
               id, job_type, job, attempts, max_attempts, run_at, done_at,
               state_of(jobs) AS "state!",
               metadata -> 'kind' AS kind,
               (metadata -> 'tenant_id')::uuid AS tenant_id,
               metadata -> 'correlation_id' AS correlation_id,
               (metadata -> 'caused_by')::uuid AS caused_by,
               (SELECT coalesce(json_agg(job_errors), '[]') FROM job_errors WHERE job_id = jobs.id)
                   AS "errors!: Json<Vec<AttemptError>>"
           FROM apalis.jobs
           WHERE id = ANY($1)
           ORDER BY id DESC"#,
        ids,
    );
    let records = rows
        .fetch_all(executor)
        .await?
        .into_iter()
        .map(|row| JobRecord {
            id: public_id(&row.id),
            kind: row.kind.unwrap_or_default(),
            queue: row.job_type,
            state: row.state,
            args: serde_json::from_slice(&row.job)
                .unwrap_or_else(|_| String::from_utf8_lossy(&row.job).into()),
            attempts: row.attempts,
            max_attempts: row.max_attempts,
            tenant_id: row.tenant_id,
            correlation_id: row.correlation_id,
            caused_by: row.caused_by,
            run_at: row.run_at,
            finished_at: row.done_at.filter(|_| row.state >= JobState::Dead),
            errors: one_per_attempt(
                &row.errors,
                row.attempts - i32::from(row.state == JobState::Done),
            ),
        });
    Ok(records.collect())
}

/// An attempt whose worker was killed could not record that itself.
fn one_per_attempt(recorded: &[AttemptError], failed_attempts: i32) -> Vec<AttemptError> {
    let interrupted = |attempt| AttemptError {
        attempt,
        error: "The worker stopped before the job finished.".into(),
        at: None,
    };
    (1..=failed_attempts)
        .map(|attempt| {
            let found = recorded.iter().find(|error| error.attempt == attempt);
            found.cloned().unwrap_or_else(|| interrupted(attempt))
        })
        .collect()
}

/// Runs a job now. One that had no attempts left gets one more.
pub async fn retry(connection: &mut PgConnection, id: Uuid) -> Result<JobRecord> {
    let changed = retry_each(connection, &[stored_id(id)]).await?;
    changed_or_refused(connection, id, &changed, "retried").await
}

/// Returns those that could be retried.
pub async fn retry_all(connection: &mut PgConnection, filter: &JobFilter) -> Result<Vec<Uuid>> {
    let ids = not_done(connection, filter).await?;
    retry_each(connection, &ids).await
}

async fn retry_each(connection: &mut PgConnection, ids: &[String]) -> Result<Vec<Uuid>> {
    let retried = sqlx::query!(
        r#"WITH retried AS (
               UPDATE apalis.jobs
               SET status = 'Pending',
                   run_at = now(),
                   max_attempts = greatest(max_attempts, attempts + 1),
                   lock_by = NULL,
                   done_at = NULL,
                   last_result = NULL
               WHERE id = ANY($1) AND state_of(jobs) = ANY($2)
               RETURNING id, job_type
           )
           SELECT job_type, array_agg(id) AS "ids!" FROM retried GROUP BY job_type"#,
        ids,
        JobState::all_that(JobState::can_be_retried) as _,
    );
    let queues = retried.fetch_all(&mut *connection).await?;
    for queue in &queues {
        waking::announce(connection, &queue.job_type).await?;
    }
    Ok(queues
        .iter()
        .flat_map(|queue| &queue.ids)
        .map(|id| public_id(id))
        .collect())
}

/// Puts a running job back without using up an attempt. Its worker no longer holds it,
/// so apalis ignores whatever that worker reports.
pub async fn postpone(pool: &PgPool, running: &Cause, delay: Duration) -> Result<()> {
    sqlx::query!(
        "UPDATE apalis.jobs
        SET status = 'Pending', lock_by = NULL, run_at = now() + make_interval(secs => $2)
        WHERE id = $1",
        running.actor_id.map(stored_id),
        delay.mul_f64(rand::random_range(1.0..3.0)).as_secs_f64()
    )
    .execute(pool)
    .await?;
    Ok(())
}

/// Errors can quote an address or a receiver's reply.
pub async fn erase_errors_of(connection: &mut PgConnection, tenant_id: Uuid) -> Result<()> {
    sqlx::query!(
        "WITH erased AS (
            UPDATE apalis.jobs SET last_result = NULL
            WHERE metadata -> 'tenant_id' = $1 AND state_of(jobs) <> 'canceled'
        )
        UPDATE job_errors SET error = 'Erased'
        WHERE job_id IN (SELECT id FROM apalis.jobs WHERE metadata -> 'tenant_id' = $1)",
        tenant_id.to_string()
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub async fn cancel(connection: &mut PgConnection, id: Uuid) -> Result<JobRecord> {
    let changed = cancel_each(connection, &[stored_id(id)]).await?;
    changed_or_refused(connection, id, &changed, "canceled").await
}

/// Returns those that could be canceled.
pub async fn cancel_all(connection: &mut PgConnection, filter: &JobFilter) -> Result<Vec<Uuid>> {
    let ids = not_done(connection, filter).await?;
    cancel_each(connection, &ids).await
}

/// For tenants that are no more.
pub async fn cancel_those_of(connection: &mut PgConnection, tenant_ids: &[Uuid]) -> Result<()> {
    let ids = sqlx::query_scalar!(
        "SELECT id FROM apalis.jobs WHERE metadata -> 'tenant_id' = ANY($1) AND status <> 'Done'",
        &Vec::from_iter(tenant_ids.iter().map(Uuid::to_string))
    );
    let ids = ids.fetch_all(&mut *connection).await?;
    cancel_each(connection, &ids).await.map(drop)
}

async fn cancel_each(connection: &mut PgConnection, ids: &[String]) -> Result<Vec<Uuid>> {
    let canceled = sqlx::query_scalar!(
        r#"UPDATE apalis.jobs SET status = 'Killed', done_at = now(), last_result = '"canceled"'
           WHERE id = ANY($1) AND state_of(jobs) = ANY($2) RETURNING id"#,
        ids,
        JobState::all_that(JobState::can_be_canceled) as _,
    );
    Ok(canceled
        .fetch_all(connection)
        .await?
        .iter()
        .map(|id| public_id(id))
        .collect())
}

async fn not_done(connection: &mut PgConnection, filter: &JobFilter) -> Result<Vec<String>> {
    let ids = sqlx::query_scalar!(
        r#"SELECT id AS "id!" FROM jobs_matching($1) WHERE status <> 'Done'"#,
        json!(filter)
    );
    Ok(ids.fetch_all(connection).await?)
}

async fn changed_or_refused(
    connection: &mut PgConnection,
    id: Uuid,
    changed: &[Uuid],
    verb: &str,
) -> Result<JobRecord> {
    let job = find(connection, id).await?;
    if changed.is_empty() {
        return Err(Error::conflict(
            Reason::JobState,
            format!("The job is {}, so it cannot be {verb}.", job.state),
        ));
    }
    Ok(job)
}

/// Forgets jobs that were done or canceled over a week ago, and workers long gone.
/// Dead jobs stay until someone retries or cancels them.
pub async fn prune(pool: &PgPool) -> Result<()> {
    loop {
        let page = sqlx::query!(
            "DELETE FROM apalis.jobs
             WHERE id IN (
                 SELECT id
                 FROM apalis.jobs
                 WHERE done_at < now() - interval '7 days' AND state_of(jobs) IN ('done', 'canceled')
                 LIMIT 10000
                 FOR UPDATE SKIP LOCKED
             )"
        );
        if page.execute(pool).await?.rows_affected() == 0 {
            break;
        }
    }
    sqlx::query!(
        "WITH old_minutes AS (DELETE FROM queue_minutes WHERE minute < now() - interval '7 days')
         DELETE FROM apalis.workers
         WHERE last_seen < now() - interval '1 day'
           AND NOT EXISTS (
               SELECT FROM apalis.jobs WHERE lock_by = workers.id AND status IN ('Queued', 'Running')
           )"
    )
    .execute(pool)
    .await?;
    Ok(())
}
