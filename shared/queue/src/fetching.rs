//! Fetching many jobs at once while they are quick, and one at a time while they are not.
//! A job that has been fetched escapes pausing, cancelling and the other workers, so none is held for long.

use std::collections::VecDeque;
use std::convert::Infallible;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll, Waker, ready};
use std::time::{Duration, Instant};

use apalis_core::backend::codec::Codec;
use apalis_core::backend::{Backend, BackendConfig, WireFormatBackend};
use apalis_core::worker::context::WorkerContext;
use apalis_postgres::{Error, PgTask, PostgresStorage, queries};
use futures_util::FutureExt;
use sqlx::PgPool;
use tokio::time::sleep;
use tokio_util::task::AbortOnDropHandle;

/// apalis's acknowledgement costs the square of its jobs.
pub(crate) const LARGEST_FETCH: usize = 200;
/// A worker fetches as many jobs as it has finished in this time.
const LOOK_BACK: Duration = Duration::from_millis(100);
/// A job that has not started this long after its fetch is handed back.
const LONGEST_HOLD: Duration = Duration::from_millis(500);

type Storage = PostgresStorage<Vec<u8>>;

/// The jobs of one fetch that have not started.
#[derive(Clone, Default)]
struct Held(Arc<Mutex<VecDeque<PgTask>>>);

impl Held {
    fn jobs(&self) -> MutexGuard<'_, VecDeque<PgTask>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// In a task of its own, since apalis does not ask its storage while it is full or stopping.
    /// Unlike apalis's own way of handing back, this costs the jobs no attempt.
    async fn expire(self, pool: PgPool, worker: WorkerContext, waker: Waker) {
        sleep(LONGEST_HOLD).await;
        let ids = Vec::from_iter(self.jobs().drain(..).map(|job| id_of(&job)));
        if ids.is_empty() {
            return;
        }
        waker.wake();
        let hand_back = || {
            sqlx::query!(
                "UPDATE apalis.jobs SET status = 'Pending', lock_by = NULL, lock_at = NULL
                 WHERE id = ANY($1) AND lock_by = $2 AND status = 'Queued'",
                &ids,
                worker.name()
            )
        };
        while hand_back().execute(&pool).await.is_err() {
            sleep(LONGEST_HOLD).await;
        }
    }
}

fn id_of(job: &PgTask) -> String {
    job.task_id().map(ToString::to_string).unwrap_or_default()
}

/// apalis's storage, which still registers the worker and acknowledges its jobs.
pub(crate) struct Fetcher {
    storage: Storage,
    /// A task of its own, so that it goes on while the jobs before it are acknowledged.
    fetching: Option<AbortOnDropHandle<Result<Held, Error>>>,
    /// How many jobs the latest fetch found, until that has been acted on.
    found: Option<usize>,
    held: Held,
    starts: VecDeque<Instant>,
}

impl Fetcher {
    pub fn new(storage: Storage) -> Self {
        Self {
            storage,
            fetching: None,
            found: None,
            held: Held::default(),
            starts: VecDeque::new(),
        }
    }

    fn fetch(&mut self, context: &Context<'_>, worker: &WorkerContext) {
        self.starts.retain(|start| start.elapsed() < LOOK_BACK);
        let finished = self.starts.len().saturating_sub(worker.task_count());
        let config = (self.storage.config().clone()).batch_size(finished.clamp(1, LARGEST_FETCH));
        let (pool, worker, waker) = (
            self.storage.pool().clone(),
            worker.clone(),
            context.waker().clone(),
        );
        self.fetching = Some(AbortOnDropHandle::new(tokio::spawn(async move {
            let mut jobs =
                queries::fetch_next(&mut *pool.acquire().await?, &config, &worker).await?;
            jobs.sort_by_cached_key(|job| (job.run_at(), id_of(job)));
            let held = Held(Arc::new(Mutex::new(jobs.into())));
            if !held.jobs().is_empty() {
                tokio::spawn(held.clone().expire(pool, worker, waker));
            }
            Ok(held)
        })));
    }

    fn poll_fetch(&mut self, context: &mut Context<'_>) -> Poll<Result<(), Error>> {
        if let Some(fetching) = &mut self.fetching {
            let outcome = ready!(fetching.poll_unpin(context));
            self.fetching = None;
            self.held = outcome.map_err(|_| sqlx::Error::WorkerCrashed)??;
            self.found = Some(self.held.jobs().len());
        }
        Poll::Ready(Ok(()))
    }
}

impl Backend for Fetcher {
    type Task = PgTask;
    type Error = Error;

    /// Acknowledgements wait until the held jobs have started, so that they share one commit.
    fn poll_ready(
        &mut self,
        context: &mut Context<'_>,
        worker: &WorkerContext,
    ) -> Poll<Result<(), Error>> {
        if !self.held.jobs().is_empty() {
            return Poll::Ready(Ok(()));
        }
        if self.found.take() == Some(LARGEST_FETCH) {
            self.fetch(context, worker);
        }
        ready!(self.storage.poll_ready(context, worker))?;
        self.poll_fetch(context)
    }

    fn poll_next(
        &mut self,
        context: &mut Context<'_>,
        worker: &WorkerContext,
    ) -> Poll<Option<Result<PgTask, Error>>> {
        if self.found.is_none() {
            self.fetch(context, worker);
            ready!(self.poll_fetch(context))?;
        }
        // With nothing due, the worker sleeps until its `WakeSignal` rings.
        let Some(job) = self.held.jobs().pop_front() else {
            return Poll::Pending;
        };
        self.starts.push_back(Instant::now());
        Poll::Ready(Some(Ok(job)))
    }

    /// The worker's supervisor hands back what it holds by then.
    fn poll_close(
        &mut self,
        context: &mut Context<'_>,
        worker: &WorkerContext,
    ) -> Poll<Result<(), Error>> {
        ready!(self.poll_fetch(context))?;
        self.storage.poll_close(context, worker)
    }
}

impl BackendConfig for Fetcher {
    type Args = Vec<u8>;
    type Id = <Storage as BackendConfig>::Id;
    type Kind = <Storage as BackendConfig>::Kind;
    type Config = <Storage as BackendConfig>::Config;
    type Layer = <Storage as BackendConfig>::Layer;

    fn config(&self) -> &Self::Config {
        self.storage.config()
    }

    fn middleware(&mut self, worker: &mut WorkerContext) -> Self::Layer {
        self.storage.middleware(worker)
    }
}

impl WireFormatBackend for Fetcher {
    type Codec = Verbatim;
    type Compact = Vec<u8>;

    fn codec(&self) -> &Verbatim {
        &Verbatim
    }
}

/// Leaves decoding to the attempt: when apalis cannot decode a job, its worker stops.
#[derive(Clone)]
pub(crate) struct Verbatim;

impl Codec<Vec<u8>> for Verbatim {
    type Error = Infallible;
    type Compact = Vec<u8>;

    fn encode(&self, bytes: &Vec<u8>) -> Result<Vec<u8>, Infallible> {
        Ok(bytes.clone())
    }

    fn decode(&self, bytes: &Vec<u8>) -> Result<Vec<u8>, Infallible> {
        Ok(bytes.clone())
    }
}
