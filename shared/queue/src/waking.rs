//! Wakes a queue's worker as soon as a job is enqueued, over one connection for all queues.

use std::collections::HashMap;
use std::sync::Arc;
use std::task::Poll;
use std::time::Duration;

use futures_util::Stream;
use futures_util::task::AtomicWaker;
use serde::Deserialize;
use sqlx::PgPool;
use sqlx::postgres::PgListener;
use tokio::sync::Notify;
use tokio::time::{sleep, timeout};

use crate::Queue;

const CHANNEL: &str = "apalis::job::insert";
/// Finds retries that have come due, and whatever a lost notification announced.
const POLL_INTERVAL: Duration = Duration::from_secs(1);
const ECHO_DELAY: Duration = Duration::from_millis(20);

#[derive(Default)]
pub(crate) struct WakeSignal {
    enqueued: Notify,
    worker: AtomicWaker,
}

impl WakeSignal {
    /// apalis fetches whenever it is woken, and ignores what the stream yields.
    pub(crate) fn stream(self: Arc<Self>) -> impl Stream<Item = ()> + Unpin + Send + 'static {
        futures_util::stream::poll_fn(move |context| {
            self.worker.register(context.waker());
            Poll::Pending
        })
    }

    pub(crate) async fn keep_ringing(self: Arc<Self>) {
        loop {
            if timeout(POLL_INTERVAL, self.enqueued.notified())
                .await
                .is_ok()
            {
                // A worker that is in the middle of a fetch sleeps through the first ring.
                self.worker.wake();
                sleep(ECHO_DELAY).await;
            }
            self.worker.wake();
        }
    }
}

#[derive(Deserialize)]
struct Enqueued {
    job_type: Queue,
}

pub(crate) async fn listen(pool: PgPool, alarms: HashMap<Queue, Arc<WakeSignal>>) {
    loop {
        let Err(error) = relay(&pool, &alarms).await;
        tracing::debug!("Not listening for new jobs: {error}");
        sleep(POLL_INTERVAL).await;
    }
}

async fn relay(
    pool: &PgPool,
    alarms: &HashMap<Queue, Arc<WakeSignal>>,
) -> sqlx::Result<std::convert::Infallible> {
    let mut listener = PgListener::connect_with(pool).await?;
    listener.listen(CHANNEL).await?;
    loop {
        let enqueued = serde_json::from_str::<Enqueued>(listener.recv().await?.payload());
        if let Some(alarm) = enqueued
            .ok()
            .and_then(|enqueued| alarms.get(&enqueued.job_type))
        {
            alarm.enqueued.notify_one();
        }
    }
}

/// Announces a job that became due without being inserted.
pub(crate) async fn announce(connection: &mut sqlx::PgConnection, queue: &str) -> sqlx::Result<()> {
    let payload = serde_json::json!({ "job_type": queue }).to_string();
    sqlx::query!("SELECT pg_notify($1, $2)", CHANNEL, payload)
        .execute(connection)
        .await?;
    Ok(())
}

/// They do not through a pooler in transaction mode, which hands a listening connection to others.
pub async fn notifications_arrive(pool: &PgPool) -> sqlx::Result<bool> {
    const PROBE: &str = "dunlin::probe";
    let mut listener = PgListener::connect_with(pool).await?;
    listener.listen(PROBE).await?;
    sqlx::query!("SELECT pg_notify($1, $2)", PROBE, "")
        .execute(pool)
        .await?;
    Ok(timeout(5 * POLL_INTERVAL, listener.recv()).await.is_ok())
}
