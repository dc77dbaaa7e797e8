//! Durable jobs on apalis and PostgreSQL. Every workaround for apalis lives in this crate
//! and in the first migration; `docs/queue.md` lists them.

pub mod activity;
mod attempt;
mod batcher;
mod fetching;
mod job;
pub mod jobs;
pub mod processes;
pub mod queues;
pub mod schedule;
mod waking;
mod workers;

use dunlin_domain::{Error, Result};

pub use attempt::{Failure, Handlers};
pub use batcher::Batcher;
pub use job::{Job, NewJob, enqueue, enqueue_all, ensure, hurry};
pub use jobs::JobState;
pub use queues::Queue;
pub use waking::notifications_arrive;
pub use workers::Workers;

/// The target of the spans that are exported as traces. The log leaves them out.
pub const TRACES: &str = "traces";

/// Creates or updates apalis's own schema. Dunlin's migrations build on it.
pub async fn migrate(pool: &sqlx::PgPool) -> Result<()> {
    apalis_postgres::PostgresStorage::setup(pool)
        .await
        .map_err(Error::internal)
}

/// For a query with optional filters. PostgreSQL would soon settle on one plan for all of them,
/// which can use the index of none.
pub async fn browse(pool: &sqlx::PgPool) -> Result<sqlx::PgTransaction<'static>> {
    Ok(pool
        .begin_with(
            "BEGIN READ ONLY; SET LOCAL plan_cache_mode = force_custom_plan; SET LOCAL jit = off",
        )
        .await?)
}
