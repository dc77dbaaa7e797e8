//! How many attempts ended in each minute, and how long their jobs had waited. Each process
//! counts in memory and adds to the table every few seconds, so a crash loses only those.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use dunlin_domain::{Result, Timestamp};
use sqlx::PgPool;

use crate::Queue;

const FLUSH_INTERVAL: Duration = Duration::from_secs(2);

#[derive(Debug, Clone, Copy, Default)]
pub struct Activity {
    pub done: i64,
    pub failed: i64,
    /// Of all the attempts together.
    pub waited_milliseconds: i64,
}

impl Activity {
    pub fn mean_wait_milliseconds(self) -> i64 {
        self.waited_milliseconds / (self.done + self.failed).max(1)
    }
}

#[derive(Clone, Default)]
pub(crate) struct ActivityByQueue(Arc<Mutex<HashMap<Queue, Activity>>>);

impl ActivityByQueue {
    pub fn note(&self, queue: Queue, succeeded: bool, waited: Duration) {
        let mut counts = self.counts();
        let activity = counts.entry(queue).or_default();
        activity.done += i64::from(succeeded);
        activity.failed += i64::from(!succeeded);
        activity.waited_milliseconds += waited.as_millis() as i64;
    }

    pub async fn keep_flushing(self, pool: PgPool) {
        loop {
            tokio::time::sleep(FLUSH_INTERVAL).await;
            self.flush(&pool).await;
        }
    }

    pub async fn flush(&self, pool: &PgPool) {
        let counts = std::mem::take(&mut *self.counts());
        for (queue, activity) in counts {
            let added = sqlx::query!(
                "INSERT INTO queue_minutes AS old VALUES (date_trunc('minute', now()), $1, $2, $3, $4)
                 ON CONFLICT (minute, queue) DO UPDATE SET
                     done = old.done + $2,
                     failed = old.failed + $3,
                     waited_milliseconds = old.waited_milliseconds + $4",
                queue.to_string(),
                activity.done,
                activity.failed,
                activity.waited_milliseconds,
            );
            if let Err(error) = added.execute(pool).await {
                tracing::debug!("Some attempts are missing from the charts: {error}");
            }
        }
    }

    fn counts(&self) -> MutexGuard<'_, HashMap<Queue, Activity>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The latest `steps` stretches of `step_minutes` each, by their starts, oldest first.
pub async fn history(
    pool: &PgPool,
    queue: Option<Queue>,
    steps: i32,
    step_minutes: i32,
) -> Result<Vec<(Timestamp, Activity)>> {
    let rows = sqlx::query!(
        r#"SELECT
               start AS "start!",
               coalesce(sum(done), 0)::bigint AS "done!",
               coalesce(sum(failed), 0)::bigint AS "failed!",
               coalesce(sum(waited_milliseconds), 0)::bigint AS "waited_milliseconds!"
           FROM make_interval(mins => $3) AS step
           CROSS JOIN date_bin(step, now(), 'epoch') AS latest
           CROSS JOIN generate_series(latest - step * ($2::integer - 1), latest, step) AS start
           LEFT JOIN queue_minutes
               ON minute >= start AND minute < start + step AND ($1::text IS NULL OR queue = $1)
           GROUP BY start
           ORDER BY start"#,
        queue.map(|queue| queue.to_string()),
        steps,
        step_minutes,
    );
    let rows = rows
        .fetch_all(&mut *crate::browse(pool).await?)
        .await?
        .into_iter()
        .map(|row| {
            let activity = Activity {
                done: row.done,
                failed: row.failed,
                waited_milliseconds: row.waited_milliseconds,
            };
            (row.start, activity)
        });
    Ok(rows.collect())
}
