//! Counts tries in the database, so that a limit holds across API processes.

use std::str::FromStr;

use dunlin_domain::audit::Origin;
use dunlin_domain::{Error, Result};
use sqlx::PgPool;

use crate::tokens::digest;

#[derive(Debug, Clone, Copy)]
pub struct Rate {
    pub tries: i32,
    pub window_seconds: u32,
}

impl Rate {
    pub fn of(self, key: String) -> Limit {
        Limit { key, rate: self }
    }
}

/// `100/hour`, or `100 per hour`.
impl FromStr for Rate {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const EXPECTED: &str = "Must be a count per second, minute, hour or day, such as 100/hour.";
        let (tries, unit) = text
            .split_once('/')
            .or(text.split_once(" per "))
            .ok_or(EXPECTED)?;
        let window_seconds = match unit.trim() {
            "second" => 1,
            "minute" => 60,
            "hour" => 3600,
            "day" => 86_400,
            _ => return Err(EXPECTED),
        };
        let tries = tries
            .trim()
            .parse()
            .ok()
            .filter(|tries| *tries > 0)
            .ok_or(EXPECTED)?;
        Ok(Self {
            tries,
            window_seconds,
        })
    }
}

pub struct Limit {
    key: String,
    rate: Rate,
}

impl Limit {
    pub fn per_minute(tries: i32, key: String) -> Self {
        Rate {
            tries,
            window_seconds: 60,
        }
        .of(key)
    }

    pub fn per_hour(tries: i32, key: String) -> Self {
        Rate {
            tries,
            window_seconds: 3600,
        }
        .of(key)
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
            f64::from(self.rate.window_seconds),
        )
        .fetch_one(pool)
        .await?;
        if counter.tries > self.rate.tries {
            return Err(Error::TooManyRequests {
                retry_after_seconds: counter.seconds_left,
            });
        }
        Ok(())
    }

    /// Refuses once the tries are used up, and counts none. Many that are right may then come at once.
    pub async fn require_room(&self, pool: &PgPool) -> Result<()> {
        let wait = sqlx::query_scalar!(
            r#"SELECT ceil(extract(epoch FROM resets_at - now()))::bigint AS "seconds_left!"
        FROM rate_limits WHERE key = $1 AND tries >= $2 AND resets_at > now()"#,
            digest(&self.key),
            self.rate.tries
        );
        match wait.fetch_optional(pool).await? {
            Some(retry_after_seconds) => Err(Error::TooManyRequests {
                retry_after_seconds,
            }),
            None => Ok(()),
        }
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

/// The limit on a client's wrong guesses at a token from a mail.
pub fn of_mailed_tokens(origin: &Origin) -> Limit {
    let address = origin.ip_address.as_deref().unwrap_or_default();
    Limit::per_minute(30, format!("mailed tokens from {address}"))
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
