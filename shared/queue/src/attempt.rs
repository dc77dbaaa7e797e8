//! One attempt at a job: finding its handler, containing a panic, and storing the backoff.

use std::collections::HashMap;
use std::convert::Infallible;
use std::time::{Duration, Instant, SystemTime};

use apalis_core::error::{AbortError, BoxDynError};
use apalis_core::task::from_request::FromRequest;
use apalis_postgres::PgTask;
use dunlin_domain::audit::{ActorKind, Cause, Origin};
use dunlin_domain::{Error, Result};
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use sqlx::PgPool;
use tokio_util::task::AbortOnDropHandle;
use tracing::Instrument;

use crate::job::{RUNNING_JOB, public_id};
use crate::{Job, Queue, Workers};

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// Tried again after a delay, while attempts remain.
    #[error("{0}")]
    Retry(String),
    /// Kept and shown, and tried again only by hand.
    #[error("{0}")]
    Dead(String),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        if error.may_pass() {
            Self::Retry(error.to_string())
        } else {
            Self::Dead(error.to_string())
        }
    }
}

type Work = BoxFuture<'static, Result<(), Failure>>;
type Handler = Box<dyn Fn(&[u8], Cause) -> serde_json::Result<Work> + Send + Sync>;

/// The handler of each kind of job.
#[derive(Default)]
pub struct Handlers {
    by_kind: HashMap<&'static str, (Queue, Handler)>,
}

impl Handlers {
    pub fn on<State, J, F>(mut self, state: &State, handler: fn(State, J, Cause) -> F) -> Self
    where
        State: Clone + Send + Sync + 'static,
        J: Job,
        F: Future<Output = Result<()>> + Send + 'static,
    {
        let state = state.clone();
        let erased: Handler = Box::new(move |args, cause| {
            let work = handler(state.clone(), serde_json::from_slice(args)?, cause);
            Ok(work.map(|result| result.map_err(Failure::from)).boxed())
        });
        self.by_kind.insert(J::KIND, (J::QUEUE, erased));
        self
    }

    pub(crate) fn serves(&self, queue: Queue) -> bool {
        self.by_kind.values().any(|(served, _)| *served == queue)
    }
}

pub(crate) struct Attempt {
    stored_id: String,
    kind: String,
    correlation_id: String,
    number: usize,
    limit: usize,
    waited: Duration,
}

impl FromRequest<PgTask> for Attempt {
    type Error = Infallible;

    async fn from_request(task: &PgTask) -> Result<Self, Infallible> {
        let label = |key| task.metadata().get(key).unwrap_or_default().to_owned();
        let stored_id = task.task_id().map(ToString::to_string).unwrap_or_default();
        // `run_at` has whole seconds, so for a first attempt the id's own time is closer.
        let run_at = SystemTime::UNIX_EPOCH + Duration::from_secs(task.run_at().unwrap_or(0));
        let enqueued_at = public_id(&stored_id)
            .get_timestamp()
            .map_or(run_at, SystemTime::from);
        Ok(Self {
            stored_id,
            waited: run_at.max(enqueued_at).elapsed().unwrap_or_default(),
            kind: label("kind"),
            correlation_id: label("correlation_id"),
            number: task.attempt(),
            limit: task.max_attempts().unwrap_or(1),
        })
    }
}

impl Attempt {
    /// Runs the job, and answers in the terms that apalis understands.
    pub(crate) async fn run(
        self,
        args: Vec<u8>,
        queue: Queue,
        workers: Workers,
    ) -> Result<(), BoxDynError> {
        let span = tracing::info_span!(
            "job",
            kind = self.kind,
            correlation_id = self.correlation_id
        );
        let exported = tracing::info_span!(
        target: crate::TRACES,
        "job",
        otel.name = self.kind,
        otel.kind = "consumer",
        otel.status_code = tracing::field::Empty,
        %queue,
        attempt = self.number,
        correlation_id = self.correlation_id,
        );
        let started = Instant::now();
        let outcome = self
            .work(&args, &workers.handlers)
            .instrument(span.clone())
            .instrument(exported.clone())
            .await;
        exported.record("otel.status_code", outcome.is_err().then_some("error"));
        let labels = [("queue", queue.to_string()), ("kind", self.kind.clone())];
        metrics::histogram!("dunlin_job_duration_seconds", &labels).record(started.elapsed());
        metrics::counter!("dunlin_job_failures_total", &labels).increment(outcome.is_err().into());
        workers.tally.note(queue, outcome.is_ok(), self.waited);
        let Err(failure) = outcome else {
            return Ok(());
        };
        let is_dead = matches!(failure, Failure::Dead(_)) || self.number >= self.limit;
        let id = public_id(&self.stored_id);
        tracing::warn!(parent: &span, %id, attempt = self.number, is_dead, "{failure}");
        if let Err(error) = self.record(&failure, &workers.pool).await {
            tracing::warn!(parent: &span, "The failure could not be recorded: {error}");
        }
        Err(if is_dead {
            Box::new(AbortError::new(failure))
        } else {
            Box::new(failure)
        })
    }

    async fn work(&self, args: &[u8], handlers: &Handlers) -> Result<(), Failure> {
        // apalis hands a job out for ever if each attempt takes its worker down.
        if self.number > self.limit {
            return Err(Failure::Dead(
                "No attempts are left after its worker stopped.".into(),
            ));
        }
        // During an upgrade, a newer worker may know the kind.
        let (_, handler) = (handlers.by_kind.get(self.kind.as_str()))
            .ok_or_else(|| Failure::Retry(format!("This worker knows no job '{}'.", self.kind)))?;
        let origin = Origin::following(self.correlation_id.clone());
        let id = public_id(&self.stored_id);
        let cause = origin.by(ActorKind::Job, Some(id), &self.kind);
        let work = handler(args, cause).map_err(|error| {
            Failure::Dead(format!("The job's arguments are unreadable: {error}"))
        })?;
        // The task ends with its worker, since apalis then gives the job to another.
        AbortOnDropHandle::new(tokio::spawn(RUNNING_JOB.scope(id, work).in_current_span()))
            .await
            .unwrap_or_else(|panic| Err(Failure::Dead(format!("The job crashed: {panic}"))))
    }

    /// apalis has no backoff, but it respects `run_at` and leaves it alone.
    async fn record(&self, failure: &Failure, pool: &PgPool) -> Result<()> {
        sqlx::query!(
            "WITH delayed AS (
                 UPDATE apalis.jobs
                 SET run_at = now() + make_interval(secs => $4)
                 WHERE id = $1
             )
             INSERT INTO job_errors (job_id, attempt, error)
             VALUES ($1, $2, $3)
             ON CONFLICT (job_id, attempt) DO UPDATE SET error = excluded.error, at = now()",
            self.stored_id,
            i32::try_from(self.number).unwrap_or(i32::MAX),
            failure
                .to_string()
                .replace('\0', "")
                .chars()
                .take(2000)
                .collect::<String>(),
            backoff(self.number).as_secs_f64(),
        )
        .execute(pool)
        .await?;
        Ok(())
    }
}

/// Two seconds, then 2.5 times as long each time, up to six hours; give or take a fifth.
fn backoff(failed_attempts: usize) -> Duration {
    let seconds = 2.0 * 2.5_f64.powi(failed_attempts.clamp(1, 30) as i32 - 1);
    Duration::from_secs_f64(seconds.min(6.0 * 3600.0) * rand::random_range(0.8..1.2))
}
