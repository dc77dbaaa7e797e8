//! The workarounds for apalis, with jobs made to misbehave.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use dunlin_domain::audit::Cause;
use dunlin_domain::{Error, Result};
use dunlin_queue::jobs::{self, JobRecord};
use dunlin_queue::{Handlers, Job, JobState, Queue, Workers};
use serde::{Deserialize, Serialize};
use tokio::sync::Semaphore;
use tokio_util::sync::CancellationToken;
use uuid::Uuid;

use crate::support::database::{Database, RUNTIME};
use crate::support::*;

#[derive(Serialize, Deserialize)]
enum Probe {
    Succeed,
    Fail,
    Panic,
    Block,
}

impl Job for Probe {
    const KIND: &'static str = "probe";
    /// One job at a time.
    const QUEUE: Queue = Queue::Maintenance;
    const MAX_ATTEMPTS: usize = 5;
}

struct Observed {
    starts: AtomicUsize,
    release: Semaphore,
}

async fn probe(observed: Arc<Observed>, job: Probe, _: Cause) -> Result<()> {
    observed.starts.fetch_add(1, Ordering::SeqCst);
    match job {
        Probe::Succeed => Ok(()),
        Probe::Fail => Err(Error::internal("planted failure")),
        Probe::Panic => panic!("planted panic"),
        Probe::Block => observed
            .release
            .acquire()
            .await
            .map(drop)
            .map_err(Error::internal),
    }
}

struct Bench {
    database: Database,
    observed: Arc<Observed>,
    stop: CancellationToken,
}

impl Bench {
    fn new() -> Self {
        let observed = Arc::new(Observed {
            starts: AtomicUsize::new(0),
            release: Semaphore::new(0),
        });
        Self {
            database: Database::sandbox(),
            observed,
            stop: CancellationToken::new(),
        }
    }

    fn start_worker(&self) -> CancellationToken {
        let (_context, stop) = (RUNTIME.enter(), self.stop.child_token());
        let workers = Workers::new(
            self.database.url.parse().unwrap(),
            Handlers::default().on(&self.observed, probe),
        );
        RUNTIME.spawn(workers.run(stop.clone()));
        stop
    }

    fn enqueue(&self, job: Probe) -> Uuid {
        RUNTIME
            .block_on(async {
                dunlin_queue::enqueue(
                    &mut self.database.pool.acquire().await.unwrap(),
                    &job,
                    "test",
                )
                .await
            })
            .unwrap()
    }

    fn job(&self, id: Uuid) -> JobRecord {
        RUNTIME
            .block_on(jobs::find(&self.database.pool, id))
            .unwrap()
    }

    fn await_state(&self, id: Uuid, state: JobState) -> JobRecord {
        until(&format!("the job is {state}"), || {
            Some(self.job(id)).filter(|job| job.state == state)
        })
    }

    fn starts(&self) -> usize {
        self.observed.starts.load(Ordering::SeqCst)
    }
}

impl Drop for Bench {
    fn drop(&mut self) {
        self.stop.cancel();
    }
}

#[test]
fn a_panic_or_an_unreadable_payload_kills_only_its_own_job() {
    let bench = Bench::new();
    let garbled = bench.enqueue(Probe::Succeed);
    bench
        .database
        .execute(r"UPDATE apalis.jobs SET job = '\xff00'");
    let (panicked, fine) = (bench.enqueue(Probe::Panic), bench.enqueue(Probe::Succeed));
    bench.start_worker();
    bench.await_state(fine, JobState::Done);
    assert!(
        bench.await_state(garbled, JobState::Dead).errors[0]
            .error
            .contains("unreadable")
    );
    assert!(
        bench.await_state(panicked, JobState::Dead).errors[0]
            .error
            .contains("planted panic")
    );
    assert_eq!(
        bench.database.count("apalis.workers"),
        1,
        "the worker was restarted"
    );
}

#[test]
fn each_failure_stores_a_longer_backoff() {
    let bench = Bench::new();
    let id = bench.enqueue(Probe::Fail);
    bench.start_worker();
    for (attempt, seconds) in [(1, 1.5..2.5), (2, 3.9..6.1), (3, 9.9..15.1)] {
        let job = until("it fails again", || {
            Some(bench.job(id)).filter(|job| job.attempts >= attempt)
        });
        let delay = job.run_at - job.errors[attempt as usize - 1].at.unwrap();
        assert!(
            job.attempts == attempt && seconds.contains(&delay.as_seconds_f64()),
            "{job:?}"
        );
        bench.database.skip_backoff();
    }
}

#[test]
fn a_job_whose_attempts_all_took_their_worker_down_is_not_run_again() {
    let bench = Bench::new();
    let id = bench.enqueue(Probe::Succeed);
    bench
        .database
        .execute("UPDATE apalis.jobs SET attempts = max_attempts");
    bench.start_worker();
    assert_eq!(
        bench.await_state(id, JobState::Dead).errors[0].error,
        "The worker stopped before the job finished."
    );
    assert_eq!(bench.starts(), 0);
}

#[test]
fn a_long_job_on_a_draining_worker_is_not_given_to_another() {
    let bench = Bench::new();
    let id = bench.enqueue(Probe::Block);
    let draining = bench.start_worker();
    until("the job starts", || (bench.starts() == 1).then_some(()));
    draining.cancel();
    bench.start_worker();
    let outlived = "apalis.workers, apalis.jobs WHERE workers.id <> lock_by AND last_seen > lock_at + interval '27 seconds'";
    until("the other worker has had its chance", || {
        (bench.database.count(outlived) > 0 || bench.starts() > 1).then_some(())
    });
    assert_eq!(bench.starts(), 1);
    bench.observed.release.add_permits(1);
    assert_eq!(bench.await_state(id, JobState::Done).attempts, 1);
}

#[test]
fn a_job_behind_a_busy_worker_is_not_fetched_ahead_and_can_be_canceled() {
    let bench = Bench::new();
    let (running, waiting) = (bench.enqueue(Probe::Block), bench.enqueue(Probe::Succeed));
    bench.start_worker();
    until("the first job starts", || {
        (bench.starts() == 1).then_some(())
    });
    let cancel = |id| {
        RUNTIME.block_on(async {
            jobs::cancel(&mut bench.database.pool.acquire().await.unwrap(), id).await
        })
    };
    assert!(matches!(cancel(running), Err(Error::Conflict(..))));
    cancel(waiting).unwrap();
    bench.observed.release.add_permits(1);
    bench.await_state(bench.enqueue(Probe::Succeed), JobState::Done);
    assert_eq!(bench.starts(), 2);
}

#[test]
fn jobs_that_were_fetched_with_quick_ones_go_to_another_worker_when_one_is_slow() {
    let bench = Bench::new();
    for _ in 0..300 {
        bench.enqueue(Probe::Succeed);
    }
    bench.enqueue(Probe::Block);
    let behind = Vec::from_iter((0..20).map(|_| bench.enqueue(Probe::Succeed)));
    bench.start_worker();
    until("the slow job starts", || {
        (bench.starts() == 301).then_some(())
    });
    bench.await_state(behind[0], JobState::Waiting);
    bench.start_worker();
    for id in behind {
        assert_eq!(bench.await_state(id, JobState::Done).attempts, 1);
    }
    assert_eq!(bench.starts(), 321);
    bench.observed.release.add_permits(1);
}

#[test]
fn fetching_a_job_reads_none_of_the_finished_ones() {
    let bench = Bench::new();
    bench.database.execute(
        "INSERT INTO apalis.jobs (id, job, job_type, status, run_at)
         SELECT n::text, '', 'mail', CASE WHEN n % 100 = 0 THEN 'Pending' ELSE 'Done' END, now() - interval '1 day'
         FROM generate_series(1, 20000) AS n;
         ANALYZE apalis.jobs",
    );
    let rows_read: i64 = RUNTIME.block_on(async {
        let mut transaction = bench.database.pool.begin().await.unwrap();
        let read = "SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_xact_user_tables WHERE relname = 'jobs'";
        let before: i64 = sqlx::query_scalar(read).fetch_one(&mut *transaction).await.unwrap();
        sqlx::query("SELECT FROM apalis.get_jobs('worker', 'mail', 1)").execute(&mut *transaction).await.unwrap();
        let after: i64 = sqlx::query_scalar(read).fetch_one(&mut *transaction).await.unwrap();
        transaction.rollback().await.unwrap();
        after - before
    });
    assert!((1..10).contains(&rows_read), "{rows_read}");
}

#[test]
fn one_connection_listens_for_all_queues() {
    let app = App::start();
    let listeners = "pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN %'";
    assert_eq!(
        until("it listens", || Some(app.database.count(listeners))
            .filter(|count| *count > 0)),
        1
    );
}
