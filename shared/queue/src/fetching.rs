//! Fetching many jobs at once while they are quick, and one at a time while they are not.
//! A job that has been fetched escapes pausing, cancelling and the other workers, so none is held for long.

use std::collections::VecDeque;
use std::convert::Infallible;
use std::task::{Context, Poll, ready};
use std::time::{Duration, Instant};

use apalis_core::backend::codec::Codec;
use apalis_core::backend::{Backend, BackendConfig, WireFormatBackend};
use apalis_core::worker::context::WorkerContext;
use apalis_postgres::{Error, PgTask, PostgresStorage, queries};
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use tokio_util::task::AbortOnDropHandle;

/// apalis's acknowledgement costs the square of its jobs.
pub(crate) const LARGEST_FETCH: usize = 200;
/// A worker fetches as many jobs as it has finished in this time.
const LOOK_BACK: Duration = Duration::from_millis(100);
/// A job that has not started this long after its fetch is handed back.
const LONGEST_HOLD: Duration = Duration::from_millis(500);

type Storage = PostgresStorage<Vec<u8>>;

/// apalis's storage, which still registers the worker and acknowledges its jobs.
pub(crate) struct Fetcher {
    storage: Storage,
    /// A task of its own, so that it goes on while the jobs before it are acknowledged.
    fetching: Option<AbortOnDropHandle<Result<Vec<PgTask>, Error>>>,
    /// How many jobs the latest fetch found, until that has been acted on.
    found: Option<usize>,
    handing_back: Option<BoxFuture<'static, sqlx::Result<()>>>,
    held: VecDeque<PgTask>,
    fetched_at: Instant,
    starts: VecDeque<Instant>,
}

impl Fetcher {
    pub fn new(storage: Storage) -> Self {
        Self {
            storage,
            fetching: None,
            found: None,
            handing_back: None,
            held: VecDeque::new(),
            fetched_at: Instant::now(),
            starts: VecDeque::new(),
        }
    }

    fn fetch(&mut self, worker: &WorkerContext) {
        self.starts.retain(|start| start.elapsed() < LOOK_BACK);
        let finished = self.starts.len().saturating_sub(worker.task_count());
        let config = (self.storage.config().clone()).batch_size(finished.clamp(1, LARGEST_FETCH));
        let (pool, worker) = (self.storage.pool().clone(), worker.clone());
        self.fetching = Some(AbortOnDropHandle::new(tokio::spawn(async move {
            let mut tasks =
                queries::fetch_next(&mut *pool.acquire().await?, &config, &worker).await?;
            tasks.sort_by_cached_key(|task| (task.run_at(), id_of(task)));
            Ok(tasks)
        })));
    }

    /// Unlike apalis's own way, this costs the jobs no attempt.
    fn hand_back(&mut self, worker: &WorkerContext) {
        let ids = Vec::from_iter(self.held.drain(..).map(|task| id_of(&task)));
        let (pool, name) = (self.storage.pool().clone(), worker.name().to_owned());
        self.handing_back = Some(Box::pin(async move {
            sqlx::query!(
                "UPDATE apalis.jobs SET status = 'Pending', lock_by = NULL, lock_at = NULL
                 WHERE id = ANY($1) AND lock_by = $2",
                &ids,
                name
            )
            .execute(&pool)
            .await
            .map(drop)
        }));
    }

    fn poll_fetch(&mut self, context: &mut Context<'_>) -> Poll<Result<(), Error>> {
        if let Some(fetching) = &mut self.fetching {
            let outcome = ready!(fetching.poll_unpin(context));
            (self.fetching, self.fetched_at) = (None, Instant::now());
            self.held = outcome.map_err(|_| sqlx::Error::WorkerCrashed)??.into();
            self.found = Some(self.held.len());
        }
        Poll::Ready(Ok(()))
    }
}

fn id_of(task: &PgTask) -> String {
    task.task_id().map(ToString::to_string).unwrap_or_default()
}

impl Backend for Fetcher {
    type Task = PgTask;
    type Error = Error;

    /// apalis asks this each time that it is woken, also while all its slots are busy.
    fn poll_ready(
        &mut self,
        context: &mut Context<'_>,
        worker: &WorkerContext,
    ) -> Poll<Result<(), Error>> {
        if !self.held.is_empty() && self.fetched_at.elapsed() > LONGEST_HOLD {
            self.hand_back(worker);
        }
        if let Some(handing_back) = &mut self.handing_back {
            let outcome = ready!(handing_back.poll_unpin(context));
            self.handing_back = None;
            outcome?;
        }
        // Acknowledgements wait until the held jobs have started, so that they share one commit.
        if !self.held.is_empty() {
            return Poll::Ready(Ok(()));
        }
        if self.found.take() == Some(LARGEST_FETCH) {
            self.fetch(worker);
        }
        ready!(self.storage.poll_ready(context, worker))?;
        self.poll_fetch(context)
    }

    fn poll_next(
        &mut self,
        context: &mut Context<'_>,
        worker: &WorkerContext,
    ) -> Poll<Option<Result<PgTask, Error>>> {
        if self.held.is_empty() && self.found.is_none() {
            self.fetch(worker);
            ready!(self.poll_fetch(context))?;
        }
        // With nothing due, the worker sleeps until its `WakeSignal` rings.
        let Some(task) = self.held.pop_front() else {
            return Poll::Pending;
        };
        self.starts.push_back(Instant::now());
        Poll::Ready(Some(Ok(task)))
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
