//! Durable jobs on apalis and PostgreSQL. Every workaround for apalis lives in this crate
//! and in the first migration; `docs/queue.md` lists them.

mod attempt;
mod job;
pub mod jobs;
pub mod queues;
pub mod schedule;
mod waking;
mod workers;

pub use attempt::{Failure, Handlers};
pub use job::{Job, NewJob, enqueue, enqueue_all, ensure, hurry};
pub use jobs::JobState;
pub use queues::Queue;
pub use workers::Workers;

use dunlin_domain::{Error, Result};

/// Creates or updates apalis's own schema. Dunlin's migrations build on it.
pub async fn migrate(pool: &sqlx::PgPool) -> Result<()> {
    apalis_postgres::PostgresStorage::setup(pool)
        .await
        .map_err(Error::internal)
}
