//! A host app's server, which keeps what it is sent.

use std::sync::atomic::{AtomicU16, Ordering};
use std::sync::{Arc, Mutex};

use poem::http::{HeaderMap, StatusCode};
use poem::{Endpoint, Request, Response};
use serde_json::Value;

use super::database::RUNTIME;

/// In place of a status: never answer.
const HANG: u16 = 0;

#[derive(Clone)]
pub struct Received {
    pub headers: HeaderMap,
    pub bytes: Vec<u8>,
    pub body: Value,
    pub answer: u16,
}

impl Received {
    /// By the official library.
    pub fn is_signed_with(&self, secret: &str) -> bool {
        standardwebhooks::Webhook::new(secret)
            .unwrap()
            .verify(&self.bytes, &self.headers)
            .is_ok()
    }
}

#[derive(Clone)]
pub struct Receiver {
    pub url: String,
    status: Arc<AtomicU16>,
    received: Arc<Mutex<Vec<Received>>>,
}

impl Receiver {
    pub fn answering(status: u16) -> Self {
        let (status, received) = (Arc::new(status.into()), Arc::default());
        let (url, listener) = super::listen();
        let receiver = Self {
            url: format!("{url}/hook"),
            status,
            received,
        };
        RUNTIME.spawn(listener.run(receiver.clone()));
        receiver
    }

    pub fn hanging() -> Self {
        Self::answering(HANG)
    }

    pub fn answer(&self, status: u16) {
        self.status.store(status, Ordering::SeqCst);
    }

    /// In the order of their `sequence`.
    pub fn received(&self) -> Vec<Received> {
        let mut received = self.received.lock().unwrap().clone();
        received.sort_by_key(|each| each.body["sequence"].as_i64());
        received
    }

    pub fn count(&self) -> usize {
        self.received.lock().unwrap().len()
    }

    pub fn events(&self) -> Vec<String> {
        self.received()
            .iter()
            .map(|each| each.body["event"].as_str().unwrap().to_owned())
            .collect()
    }
}

impl Endpoint for Receiver {
    type Output = Response;

    async fn call(&self, mut request: Request) -> poem::Result<Response> {
        let bytes = request.take_body().into_vec().await?;
        let body = serde_json::from_slice(&bytes).unwrap_or_default();
        let answer = self.status.load(Ordering::SeqCst);
        self.received.lock().unwrap().push(Received {
            headers: request.headers().clone(),
            bytes,
            body,
            answer,
        });
        match answer {
            HANG => std::future::pending().await,
            status => Ok(Response::builder()
                .status(StatusCode::from_u16(status).unwrap())
                .header("location", &self.url)
                .body("from the receiver")),
        }
    }
}
