//! Counts tries in the database, so that a limit holds across API processes.

use dunlin_domain::{Error, Result};
use sqlx::PgPool;

use crate::tokens::digest;

pub struct Limit {
    pub key: String,
    pub tries: i32,
    pub window_seconds: f64,
}

impl Limit {
    pub fn per_minute(tries: i32, key: String) -> Self {
        Self {
            key,
            tries,
            window_seconds: 60.0,
        }
    }

    /// Counts a try before it is made, so that tries in parallel cannot pass the limit.
    pub async fn take(&self, pool: &PgPool) -> Result<()> {
        let counter = sqlx::query!(
            r#"INSERT INTO rate_limits AS counter (key, tries, resets_at)
               VALUES ($1, 1, now() + make_interval(secs => $2))
               ON CONFLICT (key) DO UPDATE SET
                   tries = CASE WHEN counter.resets_at > now() THEN counter.tries + 1 ELSE 1 END,
                   resets_at = CASE
                       WHEN counter.resets_at > now() THEN counter.resets_at
                       ELSE excluded.resets_at
                   END
               RETURNING tries, ceil(extract(epoch FROM resets_at - now()))::bigint AS "seconds_left!""#,
            digest(&self.key),
            self.window_seconds,
        )
        .fetch_one(pool)
        .await?;
        if counter.tries > self.tries {
            return Err(Error::TooManyRequests {
                retry_after_seconds: counter.seconds_left,
            });
        }
        Ok(())
    }

    /// A try that succeeded does not count.
    pub async fn give_back(&self, pool: &PgPool) -> Result<()> {
        sqlx::query!(
            "UPDATE rate_limits SET tries = tries - 1 WHERE key = $1 AND tries > 0",
            digest(&self.key)
        )
        .execute(pool)
        .await?;
        Ok(())
    }
}

/// Makes an attempt that counts against every limit unless it succeeds.
pub async fn guard<T>(
    pool: &PgPool,
    limits: &[Limit],
    attempt: impl Future<Output = Result<T>>,
) -> Result<T> {
    for limit in limits {
        limit.take(pool).await?;
    }
    let value = attempt.await?;
    for limit in limits {
        limit.give_back(pool).await?;
    }
    Ok(value)
}
