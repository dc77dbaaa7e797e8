use chrono::Utc;
use dunlin_billing::Billing;
use dunlin_billing::admin::operator;
use dunlin_domain::Error;
use dunlin_queue::queues;
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Accepted, Reply, envelope, reply};
use crate::access::{Admin, AdminOrScheduler, Support};
use crate::error::ApiError;
use crate::wire::{Moment, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Operations")]
impl Routes {
    /// List queues
    #[oai(path = "/queues", method = "get", operation_id = "listQueues")]
    async fn list(&self, staff: Support) -> Reply<Vec<QueueStatus>> {
        reply(statuses(&staff.billing).await?)
    }

    /// Pause a queue
    ///
    /// Jobs that are running finish. New ones wait, on every worker, also after a restart.
    #[oai(
        path = "/queues/:name/pause",
        method = "post",
        operation_id = "pauseQueue"
    )]
    async fn pause(&self, staff: Admin, name: Path<String>) -> Reply<QueueStatus> {
        set_paused(&staff, &name, true).await
    }

    /// Resume a queue
    #[oai(
        path = "/queues/:name/resume",
        method = "post",
        operation_id = "resumeQueue"
    )]
    async fn resume(&self, staff: Admin, name: Path<String>) -> Reply<QueueStatus> {
        set_paused(&staff, &name, false).await
    }

    /// List schedules
    #[oai(path = "/schedules", method = "get", operation_id = "listSchedules")]
    async fn schedules(&self, staff: Support) -> Reply<Vec<Schedule>> {
        let mut schedules = Vec::new();
        for schedule in &staff.billing.config.schedules {
            schedules.push(Schedule {
                name: schedule.name.to_owned(),
                cron: schedule
                    .cron
                    .as_ref()
                    .map_or_else(|| "off".to_owned(), ToString::to_string),
                last_run_at: schedule.last_run_at(&staff.billing.pool).await?.map(Wire),
                next_run_at: schedule.next_tick_after(Utc::now()).map(Wire),
            });
        }
        reply(schedules)
    }

    /// Run a schedule now
    ///
    /// Also when it is `off`. Follow the job at `/jobs/{id}`. A `scheduler` key may do both.
    #[oai(
        path = "/schedules/:name/run",
        method = "post",
        operation_id = "runSchedule"
    )]
    async fn run(
        &self,
        staff: AdminOrScheduler,
        name: Path<String>,
    ) -> Result<Accepted<ScheduleRun>, ApiError> {
        let job_id = operator::run_schedule(&staff.billing, &name, &staff.cause).await?;
        Ok(Accepted::Accepted(envelope(ScheduleRun { job_id })))
    }
}

async fn set_paused(staff: &Admin, name: &str, paused: bool) -> Reply<QueueStatus> {
    let queue = name.parse().map_err(|_| Error::NotFound("Queue"))?;
    operator::set_paused(&staff.billing, queue, paused, &staff.cause).await?;
    let statuses = statuses(&staff.billing).await?;
    reply(
        statuses
            .into_iter()
            .find(|status| status.name == name)
            .ok_or(Error::NotFound("Queue"))?,
    )
}

async fn statuses(billing: &Billing) -> Result<Vec<QueueStatus>, Error> {
    let done = queues::count_done(&billing.pool).await?;
    let statuses = queues::summaries(&billing.pool)
        .await?
        .into_iter()
        .map(|queue| QueueStatus {
            done: done.get(&queue.name).copied().unwrap_or(0),
            name: queue.name,
            paused: queue.paused,
            waiting: queue.waiting,
            scheduled: queue.scheduled,
            running: queue.running,
            retrying: queue.retrying,
            dead: queue.dead,
            oldest_waiting_seconds: queue.oldest_waiting_seconds,
            workers: queue.workers,
        });
    Ok(statuses.collect())
}

/// How many of a queue's jobs are in each state.
#[derive(Object)]
struct QueueStatus {
    name: String,
    paused: bool,
    waiting: i64,
    scheduled: i64,
    running: i64,
    retrying: i64,
    dead: i64,
    /// Kept for seven days.
    done: i64,
    /// Empty when none is waiting.
    oldest_waiting_seconds: Option<i64>,
    /// The processes that serve it.
    workers: i64,
}

#[derive(Object)]
struct Schedule {
    name: String,
    /// In the company's time zone; or `off`.
    cron: String,
    last_run_at: Option<Moment>,
    next_run_at: Option<Moment>,
}

#[derive(Object)]
struct ScheduleRun {
    job_id: Uuid,
}
