//! A queue in memory, for requests that can share one trip to the database. A batch is whatever
//! arrived during the one before, so nothing waits for company, and no answer is older than its question.

use std::panic::AssertUnwindSafe;
use std::time::Duration;

use dunlin_domain::{Error, Result};
use futures_util::FutureExt;
use tokio::sync::{mpsc, oneshot};
use tokio::time::timeout;

/// For a batch, so that a silent connection does not hold up the next, and for an asker in a long line.
const PATIENCE: Duration = Duration::from_secs(30);

type Request<Question, Answer> = (Question, oneshot::Sender<Result<Answer>>);

pub struct Batcher<Question, Answer>(mpsc::Sender<Request<Question, Answer>>);

impl<Question: Send + 'static, Answer: Send + 'static> Batcher<Question, Answer> {
    /// `work` answers in the order of the questions. Its task ends with the batcher's last clone.
    pub fn spawn<State, Work>(
        largest: usize,
        state: State,
        work: fn(State, Vec<Question>) -> Work,
    ) -> Self
    where
        State: Clone + Send + 'static,
        Work: Future<Output = Result<Vec<Answer>>> + Send + 'static,
    {
        let (sender, mut requests) = mpsc::channel::<Request<Question, Answer>>(largest);
        tokio::spawn(async move {
            let mut batch = Vec::new();
            while requests.recv_many(&mut batch, largest).await > 0 {
                let awaited = batch.drain(..).filter(|(_, asker)| !asker.is_closed());
                let (questions, askers) = awaited.unzip();
                reply(askers, contained(work(state.clone(), questions)).await);
            }
        });
        Self(sender)
    }

    pub async fn ask(&self, question: Question) -> Result<Answer> {
        let (asker, answer) = oneshot::channel();
        patiently(async {
            let request = (question, asker);
            self.0.send(request).await.map_err(Error::internal)?;
            answer.await.map_err(Error::internal)?
        })
        .await
    }
}

impl<Question, Answer> Clone for Batcher<Question, Answer> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

async fn contained<T>(work: impl Future<Output = Result<T>>) -> Result<T> {
    (AssertUnwindSafe(patiently(work)).catch_unwind().await)
        .map_err(|_| Error::internal("A batch crashed. The log has the cause."))?
}

async fn patiently<T>(work: impl Future<Output = Result<T>>) -> Result<T> {
    (timeout(PATIENCE, work).await)
        .map_err(|_| Error::Unavailable("The database does not answer.".into()))?
}

/// An asker that has hung up is no error.
fn reply<Answer>(askers: Vec<oneshot::Sender<Result<Answer>>>, outcome: Result<Vec<Answer>>) {
    match outcome {
        Ok(answers) => {
            for (asker, answer) in askers.into_iter().zip(answers) {
                asker.send(Ok(answer)).ok();
            }
        }
        Err(error) => {
            for asker in askers {
                asker.send(Err(error.clone())).ok();
            }
        }
    }
}
