//! What a job is, and how it gets into a queue.

use std::collections::HashMap;

use apalis_core::task::builder::TaskBuilder;
use apalis_core::task::metadata::MetadataStore;
use apalis_core::task::task_id::TaskId;
use apalis_postgres::PgTask;
use dunlin_domain::{Error, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use sqlx::PgConnection;
use ulid::Ulid;
use uuid::Uuid;

use crate::Queue;

tokio::task_local! {
    /// The job whose handler this task runs, which is the cause of what it enqueues.
    pub(crate) static RUNNING_JOB: Uuid;
}

/// A job's arguments. They are stored, so they hold ids rather than data or secrets,
/// and a field that is added needs a default. A job must be safe to run twice.
pub trait Job: Serialize + DeserializeOwned + Send + 'static {
    const KIND: &'static str;
    const QUEUE: Queue;
    /// With the usual backoff, the last of 16 comes about a day after the first.
    const MAX_ATTEMPTS: usize = 16;

    fn tenant_id(&self) -> Option<Uuid> {
        None
    }
}

/// A job of any kind, ready to be enqueued.
#[derive(Debug, Clone)]
pub struct NewJob {
    pub(crate) queue: Queue,
    pub kind: &'static str,
    args: Vec<u8>,
    max_attempts: usize,
    tenant_id: Option<Uuid>,
}

impl NewJob {
    pub fn of<J: Job>(job: &J) -> Result<Self> {
        Ok(Self {
            queue: J::QUEUE,
            kind: J::KIND,
            args: serde_json::to_vec(job)?,
            max_attempts: J::MAX_ATTEMPTS,
            tenant_id: job.tenant_id(),
        })
    }

    pub async fn enqueue(
        self,
        connection: &mut PgConnection,
        correlation_id: &str,
    ) -> Result<Uuid> {
        let (id, queue) = (Uuid::now_v7(), self.queue);
        push(connection, queue, vec![self.into_task(id, correlation_id)]).await?;
        Ok(id)
    }

    fn into_task(self, id: Uuid, correlation_id: &str) -> PgTask {
        let mut metadata = HashMap::from([
            ("kind".to_owned(), self.kind.to_owned()),
            ("correlation_id".to_owned(), correlation_id.to_owned()),
        ]);
        metadata.extend(
            self.tenant_id
                .map(|id| ("tenant_id".to_owned(), id.to_string())),
        );
        metadata.extend(RUNNING_JOB.try_with(|id| ("caused_by".to_owned(), id.to_string())));
        TaskBuilder::new(self.args)
            .task_id(TaskId::from_ulid(Ulid(id.as_u128())))
            .max_attempts(self.max_attempts)
            .with_metadata(MetadataStore::from_map(metadata))
            .build()
    }
}

/// Enqueues on the caller's connection: if its transaction rolls back, there is no job.
pub async fn enqueue<J: Job>(
    connection: &mut PgConnection,
    job: &J,
    correlation_id: &str,
) -> Result<Uuid> {
    NewJob::of(job)?.enqueue(connection, correlation_id).await
}

/// Has a tenant's job run now: the same one if it is unfinished, and else a new one.
pub async fn hurry<J: Job>(
    connection: &mut PgConnection,
    job: &J,
    correlation_id: &str,
) -> Result<()> {
    keep_one(connection, job, true, correlation_id).await
}

/// Enqueues a tenant's job unless the same one is unfinished, whose backoff then stays.
pub async fn ensure<J: Job>(
    connection: &mut PgConnection,
    job: &J,
    correlation_id: &str,
) -> Result<()> {
    keep_one(connection, job, false, correlation_id).await
}

async fn keep_one<J: Job>(
    connection: &mut PgConnection,
    job: &J,
    runs_now: bool,
    correlation_id: &str,
) -> Result<()> {
    let new = NewJob::of(job)?;
    let unfinished = sqlx::query!(
        "UPDATE apalis.jobs SET run_at = CASE WHEN $4 THEN least(run_at, now()) ELSE run_at END
         WHERE metadata -> 'tenant_id' = $1 AND metadata -> 'kind' = $2 AND job = $3
           AND state_of(jobs) IN ('waiting', 'scheduled', 'running', 'retrying')",
        new.tenant_id.map(|id| id.to_string()),
        new.kind,
        new.args,
        runs_now
    );
    if unfinished.execute(&mut *connection).await?.rows_affected() == 0 {
        new.enqueue(connection, correlation_id).await?;
    }
    Ok(())
}

/// Enqueues many jobs, each with its correlation id, in one statement.
pub async fn enqueue_all<J: Job>(
    connection: &mut PgConnection,
    jobs: Vec<(J, &str)>,
) -> Result<()> {
    let tasks = (jobs.into_iter())
        .map(
            |(job, correlation_id)| Ok(NewJob::of(&job)?.into_task(Uuid::now_v7(), correlation_id)),
        )
        .collect::<Result<Vec<PgTask>>>()?;
    if tasks.is_empty() {
        Ok(())
    } else {
        push(connection, J::QUEUE, tasks).await
    }
}

async fn push(connection: &mut PgConnection, queue: Queue, tasks: Vec<PgTask>) -> Result<()> {
    apalis_postgres::queries::push_tasks(connection, queue.into(), tasks)
        .await
        .map_err(|error| match error {
            apalis_postgres::Error::Database(cause) => cause.into(),
            other => Error::internal(other),
        })
}

/// apalis stores a ULID. Dunlin shows the same 128 bits as a UUID.
pub(crate) fn stored_id(id: Uuid) -> String {
    Ulid(id.as_u128()).to_string()
}

pub(crate) fn public_id(stored: &str) -> Uuid {
    Ulid::from_string(stored).map_or(Uuid::nil(), |id| Uuid::from_u128(id.0))
}
