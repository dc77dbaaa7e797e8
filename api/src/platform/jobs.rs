use dunlin_billing::admin::operator;
use dunlin_domain::{Error, Reason};
use dunlin_queue::jobs::{self, JobFilter, JobRecord};
use dunlin_queue::{JobState, Queue};
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use serde_json::Value;
use uuid::Uuid;

use super::Tag;
use super::envelope::{PageReply, Reply, page_request, reply, reply_page};
use crate::access::{Admin, Support, SupportOrScheduler};
use crate::wire::{Choice, Moment, PageNumber, PageSize, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Operations")]
impl Routes {
    /// List jobs
    ///
    /// Newest first.
    #[oai(path = "/jobs", method = "get", operation_id = "listJobs")]
    async fn list(
        &self,
        staff: Support,
        queue: Query<Option<Choice<Queue>>>,
        state: Query<Option<Choice<JobState>>>,
        kind: Query<Option<Text>>,
        tenant_id: Query<Option<Uuid>>,
        correlation_id: Query<Option<Text>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Job> {
        let filter = JobFilter {
            queue: queue.0.map(Choice::into_inner),
            state: state.0.map(Choice::into_inner),
            kind: kind.0.map(String::from),
            tenant_id: tenant_id.0,
            correlation_id: correlation_id.0.map(String::from),
            caused_by: None,
        };
        reply_page(jobs::list(&staff.billing.pool, &filter, page_request(page, per_page)).await?)
    }

    /// Get a job
    #[oai(path = "/jobs/:id", method = "get", operation_id = "getJob")]
    async fn get(&self, staff: SupportOrScheduler, id: Path<Uuid>) -> Reply<Job> {
        let job = jobs::find(&staff.billing.pool, id.0).await?;
        if staff.caller.purpose.is_some() && !operator::is_scheduled(&staff.billing, &job) {
            return Err(Error::forbidden(
                Reason::RoleRequired,
                "A scheduler may only follow the jobs of schedules.",
            )
            .into());
        }
        reply(job)
    }

    /// Retry a job now
    ///
    /// One that has no attempts left gets one more.
    /// - 409: It is waiting, running or done.
    #[oai(path = "/jobs/:id/retry", method = "post", operation_id = "retryJob")]
    async fn retry(&self, staff: Admin, id: Path<Uuid>) -> Reply<Job> {
        reply(operator::retry_job(&staff.billing, id.0, &staff.cause).await?)
    }

    /// Cancel a job
    ///
    /// This is also how a dead job is dismissed. It can be retried for seven more days.
    /// Its delivery, events or provisioning show as failed until then.
    /// - 409: It is running, done or already canceled.
    #[oai(path = "/jobs/:id/cancel", method = "post", operation_id = "cancelJob")]
    async fn cancel(&self, staff: Admin, id: Path<Uuid>) -> Reply<Job> {
        reply(operator::cancel_job(&staff.billing, id.0, &staff.cause).await?)
    }
}

#[derive(Object)]
struct Job {
    id: Uuid,
    kind: String,
    queue: String,
    state: Choice<JobState>,
    args: Value,
    attempts: i32,
    max_attempts: i32,
    tenant_id: Option<Uuid>,
    correlation_id: Option<String>,
    /// When it is, or was, next due.
    run_at: Moment,
    finished_at: Option<Moment>,
    /// One for each attempt that failed.
    errors: Vec<JobError>,
}

#[derive(Object)]
struct JobError {
    attempt: i32,
    error: String,
    at: Option<Moment>,
}

impl From<JobRecord> for Job {
    fn from(job: JobRecord) -> Self {
        let errors = (job.errors.into_iter()).map(|failed| JobError {
            attempt: failed.attempt,
            error: failed.error,
            at: failed.at.map(Wire),
        });
        Self {
            id: job.id,
            kind: job.kind,
            queue: job.queue,
            state: Choice(job.state),
            args: job.args,
            attempts: job.attempts,
            max_attempts: job.max_attempts,
            tenant_id: job.tenant_id,
            correlation_id: job.correlation_id,
            run_at: Wire(job.run_at),
            finished_at: job.finished_at.map(Wire),
            errors: errors.collect(),
        }
    }
}
