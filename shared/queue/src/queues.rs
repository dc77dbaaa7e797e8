//! The queues, their counts, and pausing them.

use std::collections::HashMap;
use std::time::Duration;

use dunlin_domain::{Result, named_enum};
use sqlx::{PgConnection, PgPool};
use strum::VariantArray;
use tokio::time::{Instant, sleep};

use crate::{JobState, waking};

named_enum! {
    pub enum Queue { Provisioning, Events, Billing, Dunning, Gateway, Sync, Deliveries, Mail, Maintenance }
}

impl Queue {
    /// Jobs at once in each worker process. Those that wait on the network get more.
    pub(crate) fn concurrency(self) -> usize {
        match self {
            Self::Maintenance => 1,
            // Two for a sweep, so that one page is worked out while PostgreSQL saves another.
            Self::Billing | Self::Dunning => 3,
            // Fewer jobs take larger batches, which cost less for each event.
            Self::Events => 2,
            Self::Provisioning | Self::Sync => 4,
            Self::Gateway | Self::Mail => 8,
            Self::Deliveries => 256,
        }
    }
}

#[derive(Debug)]
pub struct QueueSummary {
    pub name: String,
    pub paused: bool,
    pub waiting: i64,
    pub scheduled: i64,
    pub running: i64,
    pub retrying: i64,
    pub dead: i64,
    pub oldest_waiting_seconds: Option<i64>,
    pub workers: i64,
}

impl QueueSummary {
    pub fn counts(&self) -> [(JobState, i64); 5] {
        [
            (JobState::Waiting, self.waiting),
            (JobState::Scheduled, self.scheduled),
            (JobState::Running, self.running),
            (JobState::Retrying, self.retrying),
            (JobState::Dead, self.dead),
        ]
    }

    /// A job has waited five minutes for its turn, and not because of a pause.
    pub fn is_stalled(&self) -> bool {
        !self.paused && self.oldest_waiting_seconds >= Some(300)
    }
}

/// By queue. Unlike the summaries, this reads every job that is kept.
pub async fn count_done(pool: &PgPool) -> Result<HashMap<String, i64>> {
    let rows = sqlx::query!(
        r#"SELECT job_type, count(*) AS "count!" FROM apalis.jobs WHERE status = 'Done' GROUP BY job_type"#
    );
    Ok(rows
        .fetch_all(pool)
        .await?
        .into_iter()
        .map(|row| (row.job_type, row.count))
        .collect())
}

pub async fn summaries(pool: &PgPool) -> Result<Vec<QueueSummary>> {
    let names: Vec<String> = Queue::VARIANTS.iter().map(Queue::to_string).collect();
    let summaries = sqlx::query_as!(
        QueueSummary,
        r#"SELECT
               queue.name AS "name!",
               queue.name IN (SELECT name FROM paused_queues) AS "paused!",
               count(*) FILTER (WHERE state = 'waiting') AS "waiting!",
               count(*) FILTER (WHERE state = 'scheduled') AS "scheduled!",
               count(*) FILTER (WHERE state = 'running') AS "running!",
               count(*) FILTER (WHERE state = 'retrying') AS "retrying!",
               count(*) FILTER (WHERE state = 'dead') AS "dead!",
               extract(epoch FROM now() - min(run_at) FILTER (WHERE state = 'waiting'))::bigint
                   AS oldest_waiting_seconds,
               (SELECT count(*) FROM live_workers WHERE worker_type = queue.name) AS "workers!"
           FROM unnest($1::text[]) WITH ORDINALITY AS queue (name, place)
           LEFT JOIN (
               SELECT job_type, run_at, state_of(jobs) AS state FROM apalis.jobs WHERE status <> 'Done'
           ) AS job ON job_type = queue.name
           GROUP BY queue.name, queue.place
           ORDER BY queue.place"#,
        &names,
    );
    Ok(summaries
        .fetch_all(&mut *crate::browse(pool).await?)
        .await?)
}

/// A paused queue hands out no job. Those that are running finish.
pub async fn set_paused(connection: &mut PgConnection, queue: Queue, paused: bool) -> Result<()> {
    let name: &str = queue.into();
    if paused {
        sqlx::query!(
            "INSERT INTO paused_queues VALUES ($1) ON CONFLICT DO NOTHING",
            name
        )
        .execute(connection)
        .await?;
    } else {
        sqlx::query!("DELETE FROM paused_queues WHERE name = $1", name)
            .execute(&mut *connection)
            .await?;
        waking::announce(connection, name).await?;
    }
    Ok(())
}

pub async fn is_paused(pool: &PgPool, queue: Queue) -> Result<bool> {
    let found = sqlx::query!(
        "SELECT name FROM paused_queues WHERE name = $1",
        queue.to_string()
    );
    Ok(found.fetch_optional(pool).await?.is_some())
}

/// How many more long jobs a queue's workers can take, and each still have room for a short one.
pub async fn spare_slots(pool: &PgPool, queue: Queue) -> Result<i64> {
    let spare = sqlx::query_scalar!(
        r#"SELECT coalesce(sum($2::bigint - 1 - (
               SELECT count(*) FROM apalis.jobs WHERE lock_by = live_workers.id AND status IN ('Queued', 'Running')
           )), 0)::bigint AS "spare!"
           FROM live_workers WHERE worker_type = $1"#,
        queue.to_string(),
        queue.concurrency() as i64
    );
    Ok(spare.fetch_one(pool).await?)
}

pub async fn has_live_worker(pool: &PgPool) -> Result<bool> {
    Ok(
        sqlx::query_scalar!(r#"SELECT EXISTS (SELECT FROM live_workers) AS "any!""#)
            .fetch_one(pool)
            .await?,
    )
}

/// Waits until no job is running or about to, in one queue or in all. A queue that is stuck
/// ends the wait after half a minute. Retries and paused or unserved queues do not count.
pub async fn await_idle(pool: &PgPool, queue: Option<Queue>) -> Result<()> {
    let deadline = Instant::now() + Duration::from_secs(30);
    while is_busy(pool, queue).await? && Instant::now() < deadline {
        sleep(Duration::from_millis(10)).await;
    }
    Ok(())
}

pub async fn is_busy(pool: &PgPool, queue: Option<Queue>) -> Result<bool> {
    let busy = sqlx::query_scalar!(
        r#"WITH served AS (
               SELECT id, worker_type FROM live_workers WHERE $1::text IS NULL OR worker_type = $1
           )
           SELECT EXISTS (
               SELECT FROM apalis.jobs
               WHERE status IN ('Queued', 'Running') AND lock_by IN (SELECT id FROM served)
           ) OR EXISTS (
               SELECT FROM apalis.jobs
               WHERE status = 'Pending' AND run_at <= now()
                   AND job_type IN (SELECT worker_type FROM served)
                   AND job_type NOT IN (SELECT name FROM paused_queues)
           ) AS "busy!""#,
        queue.map(|queue| queue.to_string()),
    );
    Ok(busy.fetch_one(pool).await?)
}
