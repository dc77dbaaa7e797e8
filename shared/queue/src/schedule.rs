//! Cron schedules. Every worker process ticks; the database lets one of them enqueue.

use std::fmt::{self, Display};
use std::str::FromStr;
use std::time::Duration;

use chrono::{TimeDelta, Utc};
use dunlin_domain::audit::Origin;
use dunlin_domain::time::Zone;
use dunlin_domain::{Result, Timestamp};
use sqlx::{PgConnection, PgPool};
use tokio_util::sync::CancellationToken;
use uuid::Uuid;

use crate::NewJob;

/// The usual five fields, or six with seconds first.
#[derive(Debug, Clone)]
pub struct Cron {
    text: String,
    parsed: cron::Schedule,
}

impl FromStr for Cron {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut fields: Vec<String> = text.split_whitespace().map(str::to_owned).collect();
        if fields.len() == 5 {
            fields.insert(0, "0".into());
        }
        if let Some(weekdays) = fields.get_mut(5) {
            *weekdays = with_weekday_names(weekdays);
        }
        let parsed = (fields.join(" ").parse())
            .map_err(|_| "Must be a cron expression, such as '*/5 * * * *', or 'off'.")?;
        Ok(Self {
            text: text.trim().to_owned(),
            parsed,
        })
    }
}

/// Everywhere else Sunday is 0 or 7, but the cron crate counts it as 1.
fn with_weekday_names(field: &str) -> String {
    const NAMES: [&str; 8] = ["SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT", "SUN"];
    let day = |text: &str| text.parse::<usize>().ok().filter(|day| *day < NAMES.len());
    let parts = field.split(',').map(|part| {
        let (range, step) = part.split_once('/').unwrap_or((part, "1"));
        let (first, last) = range.split_once('-').unwrap_or((range, range));
        match (day(first), day(last), step.parse::<usize>()) {
            (Some(first), Some(last), Ok(step @ 1..)) if first <= last => (first..=last)
                .step_by(step)
                .map(|day| NAMES[day])
                .collect::<Vec<_>>()
                .join(","),
            _ => part.to_owned(),
        }
    });
    parts.collect::<Vec<String>>().join(",")
}

impl Display for Cron {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

#[derive(Debug, Clone)]
pub struct Schedule {
    pub name: &'static str,
    /// `None` when it is off, and something outside triggers it.
    pub cron: Option<Cron>,
    pub zone: Zone,
    pub job: NewJob,
}

impl Schedule {
    pub fn next_tick_after(&self, moment: Timestamp) -> Option<Timestamp> {
        let mut ticks = self
            .cron
            .as_ref()?
            .parsed
            .after(&moment.with_timezone(&self.zone.0));
        ticks.next().map(|tick| tick.to_utc())
    }

    fn latest_tick(&self, now: Timestamp) -> Option<Timestamp> {
        let soon = (now + TimeDelta::seconds(1)).with_timezone(&self.zone.0);
        let ticks = self.cron.as_ref()?.parsed.after(&soon).rev();
        ticks.map(|tick| tick.to_utc()).find(|tick| *tick <= now)
    }

    pub async fn last_run_at(&self, pool: &PgPool) -> Result<Option<Timestamp>> {
        let last = sqlx::query_scalar!(
            "SELECT last_run_at FROM schedule_runs WHERE name = $1",
            self.name
        );
        Ok(last.fetch_optional(pool).await?)
    }

    /// Enqueues the schedule's job now, whatever its cron says.
    pub async fn trigger(
        &self,
        connection: &mut PgConnection,
        correlation_id: &str,
    ) -> Result<Uuid> {
        sqlx::query!(
            "INSERT INTO schedule_runs (name) VALUES ($1)
             ON CONFLICT (name) DO UPDATE SET last_run_at = now()",
            self.name,
        )
        .execute(&mut *connection)
        .await?;
        self.job.clone().enqueue(connection, correlation_id).await
    }

    /// Enqueues the job unless some process has already done so for this tick.
    async fn fire(&self, pool: &PgPool, tick: Timestamp) -> Result<()> {
        let mut transaction = pool.begin().await?;
        let claim = sqlx::query!(
            "INSERT INTO schedule_runs (name, last_tick_at) VALUES ($1, $2)
             ON CONFLICT (name) DO UPDATE SET last_tick_at = $2, last_run_at = now()
             WHERE schedule_runs.last_tick_at IS NULL OR schedule_runs.last_tick_at < $2",
            self.name,
            tick,
        );
        if claim.execute(&mut *transaction).await?.rows_affected() == 1 {
            self.job
                .clone()
                .enqueue(&mut transaction, &Origin::fresh().correlation_id)
                .await?;
        }
        Ok(transaction.commit().await?)
    }
}

/// Fires each schedule's latest tick, so ticks missed during downtime become one run.
pub async fn run(pool: &PgPool, schedules: &[Schedule], stop: &CancellationToken) {
    let mut fired: Vec<Option<Timestamp>> = vec![None; schedules.len()];
    while !stop.is_cancelled() {
        for (schedule, fired) in schedules.iter().zip(&mut fired) {
            let Some(tick) = schedule
                .latest_tick(Utc::now())
                .filter(|tick| Some(*tick) > *fired)
            else {
                continue;
            };
            match stop.run_until_cancelled(schedule.fire(pool, tick)).await {
                Some(Err(error)) => {
                    tracing::warn!(schedule = schedule.name, "Not enqueued yet: {error}")
                }
                _ => *fired = Some(tick),
            }
        }
        stop.run_until_cancelled(tokio::time::sleep(Duration::from_millis(500)))
            .await;
    }
}
