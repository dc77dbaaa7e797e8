//! One supervised apalis worker for each queue.

use std::collections::HashMap;
use std::convert::Infallible;
use std::sync::Arc;
use std::time::Duration;

use apalis::layers::WorkerBuilderExt;

use apalis_core::backend::ext::BackendExt;
use apalis_core::error::WorkerError;
use apalis_core::worker::builder::WorkerBuilder;
use apalis_postgres::{Config, PostgresStorage};
use dunlin_domain::Result;
use futures_util::future::join_all;
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{Executor, PgPool};
use strum::VariantArray;
use tokio::task::JoinSet;
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use crate::activity::ActivityByQueue;
use crate::attempt::Attempt;
use crate::fetching::{Fetcher, LARGEST_FETCH};
use crate::waking::{self, WakeSignal};
use crate::{Handlers, Queue, processes};

const HEARTBEAT: Duration = Duration::from_secs(5);
/// After 20 seconds of silence, a worker's jobs go to the others.
const MISSED_HEARTBEATS: usize = 4;
const RESTART_DELAY: Duration = Duration::from_secs(1);
/// The listener, and fetches, acknowledgements and heartbeats, which are all short.
const CONNECTIONS: u32 = 5;
/// Or each of apalis's acknowledgements would read the whole table, unless that is very large.
const BY_INDEX: &str = "SET enable_seqscan = off; SET enable_hashjoin = off; SET enable_mergejoin = off; SET jit = off";

#[derive(Clone)]
pub struct Workers {
    /// Apart from the handlers' pool, so that busy handlers cannot starve a heartbeat.
    pub(crate) pool: PgPool,
    pub(crate) handlers: Arc<Handlers>,
    pub(crate) tally: ActivityByQueue,
}

impl Workers {
    pub fn new(database: PgConnectOptions, handlers: Handlers) -> Self {
        let pool = PgPoolOptions::new()
            .max_connections(CONNECTIONS)
            .acquire_timeout(HEARTBEAT)
            .after_connect(|connection, _| {
                Box::pin(async move { connection.execute(BY_INDEX).await.map(drop) })
            })
            .connect_lazy_with(database);
        Self {
            pool,
            handlers: Arc::new(handlers),
            tally: ActivityByQueue::default(),
        }
    }

    /// Works until `stop` is cancelled, and then finishes the jobs that are running.
    pub async fn run(self, stop: CancellationToken) {
        let alarms: HashMap<Queue, Arc<WakeSignal>> = (Queue::VARIANTS.iter())
            .filter(|queue| self.handlers.serves(**queue))
            .map(|queue| (*queue, Arc::default()))
            .collect();
        let mut background = JoinSet::new();
        background.spawn(waking::listen(self.pool.clone(), alarms.clone()));
        background.spawn(self.tally.clone().keep_flushing(self.pool.clone()));
        let supervisors = alarms.into_iter().map(|(queue, alarm)| {
            background.spawn(alarm.clone().keep_ringing());
            self.supervise(queue, alarm, &stop)
        });
        join_all(supervisors).await;
        self.tally.flush(&self.pool).await;
    }

    /// An apalis worker ends with the first database error, so each gets a successor.
    async fn supervise(&self, queue: Queue, alarm: Arc<WakeSignal>, stop: &CancellationToken) {
        while !stop.is_cancelled() {
            let name = processes::worker_name(queue);
            let work =
                tokio::spawn(
                    self.clone()
                        .work(queue, name.clone(), alarm.clone(), stop.clone()),
                );
            let outcome = tokio::select! {
                outcome = work => outcome,
                never = self.keep_alive(&name) => match never {},
            };
            if !matches!(outcome, Ok(Ok(()))) {
                tracing::warn!(%queue, "The worker stopped, and restarts: {outcome:?}");
                stop.run_until_cancelled(sleep(RESTART_DELAY)).await;
            }
            // If this fails, the missed heartbeats have the same effect a little later.
            self.retire(&name).await.ok();
        }
    }

    async fn work(
        self,
        queue: Queue,
        name: String,
        alarm: Arc<WakeSignal>,
        stop: CancellationToken,
    ) -> Result<(), WorkerError> {
        let config = Config::default()
            .queue(queue.to_string())
            .batch_size(LARGEST_FETCH)
            .lock_tasks(false)
            .heartbeat_interval(HEARTBEAT)
            .missed_heartbeats(MISSED_HEARTBEATS);
        let storage = PostgresStorage::new(&self.pool).with_config(config);
        WorkerBuilder::new(name)
            .backend(Fetcher::new(storage).poll_with_stream(alarm.stream()))
            .concurrency(queue.concurrency())
            .build(move |args: Vec<u8>, attempt: Attempt| attempt.run(args, queue, self.clone()))
            .run_until(async move {
                stop.cancelled().await;
                Ok::<(), WorkerError>(())
            })
            .await
    }

    /// apalis sends no heartbeat while it is full or draining, and its jobs would run twice.
    async fn keep_alive(&self, name: &str) -> Infallible {
        loop {
            sleep(HEARTBEAT).await;
            let beat = sqlx::query!(
                "UPDATE apalis.workers SET last_seen = now() WHERE id = $1",
                name
            );
            if let Err(error) = beat.execute(&self.pool).await {
                tracing::debug!("A heartbeat was missed: {error}");
            }
        }
    }

    /// Hands back what a worker that has ended still holds, and takes it off the list.
    async fn retire(&self, name: &str) -> Result<()> {
        sqlx::query!(
            "WITH released AS (
                 UPDATE apalis.jobs
                 SET status = 'Pending', lock_by = NULL, lock_at = NULL
                 WHERE lock_by = $1 AND status IN ('Queued', 'Running')
             )
             UPDATE apalis.workers SET last_seen = now() - interval '1 minute' WHERE id = $1",
            name,
        )
        .execute(&self.pool)
        .await?;
        Ok(())
    }
}
