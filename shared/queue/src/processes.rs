//! The processes that work, as operators see them. Each has one apalis worker for each queue.

use dunlin_domain::{Result, Timestamp};
use sqlx::PgPool;
use uuid::Uuid;

use crate::Queue;

pub struct Process {
    /// Its host and its process id.
    pub name: String,
    pub live_queues: i64,
    pub running_jobs: i64,
    pub last_seen: Timestamp,
}

/// A successor needs a name of its own.
pub(crate) fn worker_name(queue: Queue) -> String {
    let host = nix::unistd::gethostname().unwrap_or_default();
    format!(
        "{}:{}/{queue}/{}",
        host.display(),
        std::process::id(),
        Uuid::now_v7()
    )
}

/// Those that were heard from in the last hour, the live ones first.
pub async fn recent(pool: &PgPool) -> Result<Vec<Process>> {
    let processes = sqlx::query_as!(
        Process,
        r#"SELECT
               split_part(id, '/', 1) AS "name!",
               count(*) FILTER (WHERE id IN (SELECT id FROM live_workers)) AS "live_queues!",
               sum(held.jobs)::bigint AS "running_jobs!",
               max(last_seen) AS "last_seen!"
           FROM apalis.workers, LATERAL (
               SELECT count(*) AS jobs
               FROM apalis.jobs
               WHERE lock_by = workers.id AND status IN ('Queued', 'Running')
           ) AS held
           WHERE last_seen > now() - interval '1 hour'
           GROUP BY 1
           ORDER BY 2 DESC, 1"#
    );
    Ok(processes.fetch_all(pool).await?)
}
