//! What the gateways' clients have in common.

use std::sync::atomic::{AtomicI64, Ordering};
use std::time::{Duration, Instant};

use chrono::{DateTime, SubsecRound, TimeDelta, Utc};
use dunlin_domain::Timestamp;
use dunlin_domain::error::{GatewayError, GatewayFault, root_cause};
use reqwest::{RequestBuilder, Response};
use serde_json::Value;
use uuid::Uuid;

use crate::client::Result;

/// A card can take this long to be checked.
const TIMEOUT: Duration = Duration::from_secs(60);

pub struct Answer {
    pub status: u16,
    /// Null, if it is not JSON.
    pub body: Value,
    /// When the request began, by the gateway's clock.
    pub at: Timestamp,
    /// Sorts after those of requests that began earlier.
    pub id: String,
}

/// The way to one gateway. Events bear its time, so what is compared with them must too.
pub struct HttpClient {
    gateway: &'static str,
    /// The latest `Date` among its replies, in seconds.
    last_heard: AtomicI64,
}

/// A reply whose body is still to be read. `at` and `id` are as in [`Answer`].
pub struct Exchange {
    pub response: Response,
    pub at: Timestamp,
    pub id: String,
}

impl HttpClient {
    pub const fn to(gateway: &'static str) -> Self {
        Self {
            gateway,
            last_heard: AtomicI64::new(0),
        }
    }

    /// Sends a request once. Without idempotency keys, only its job may try again, after a look.
    pub async fn send(&self, request: RequestBuilder) -> Result<Answer> {
        let down = |cause: String| {
            GatewayFault::Down.saying(format!("{} is busy or down: {cause}", self.gateway))
        };
        let unanswered = |error: reqwest::Error| down(root_cause(&error));
        let Exchange { response, at, id } =
            (self.exchange(request.timeout(TIMEOUT)).await).map_err(unanswered)?;
        let status = response.status().as_u16();
        let bytes = response.bytes().await.map_err(unanswered)?;
        let body: Value = serde_json::from_slice(&bytes).unwrap_or_default();
        match status {
            408 | 429 | 500.. => Err(down(format!("Its status is {status}."))),
            ..400 if !body.is_object() => Err(down("Its reply is unreadable.".into())),
            _ => Ok(Answer {
                status,
                body,
                at,
                id,
            }),
        }
    }

    /// Sends a request, counts it by its status, and dates it.
    pub async fn exchange(&self, request: RequestBuilder) -> reqwest::Result<Exchange> {
        let (id, started) = (format!("fetch_{}", Uuid::now_v7()), Instant::now());
        let heard_before = self.last_heard.load(Ordering::Relaxed);
        let outcome = request.send().await;
        let status = outcome.as_ref().map_or("none".into(), |response| {
            response.status().as_str().to_owned()
        });
        let labels = [("gateway", self.gateway.to_lowercase()), ("status", status)];
        metrics::histogram!("dunlin_gateway_call_duration_seconds", &labels)
            .record(started.elapsed());
        let response = outcome?;
        let date = date_of(&response);
        self.last_heard
            .fetch_max(date.timestamp(), Ordering::Relaxed);
        // A reply that was slow on its way back is still no older than those that came before it.
        let seconds = started.elapsed().as_secs().cast_signed();
        let took = seconds.min(date.timestamp() - heard_before).max(0);
        let at = date - TimeDelta::seconds(took);
        Ok(Exchange { response, at, id })
    }
}

/// Where a gateway has acted, or may have, no later failure means that the command failed.
pub fn in_doubt(error: GatewayError) -> GatewayError {
    GatewayFault::Down.saying(error.message)
}

/// `None` if the gateway has no such object.
pub fn found<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if error.kind == GatewayFault::Missing => Ok(None),
        other => other.map(Some),
    }
}

/// An id from outside, as one segment of a path.
pub fn segment(id: &str) -> String {
    url::form_urlencoded::byte_serialize(id.as_bytes()).collect()
}

pub fn header<'a>(response: &'a Response, name: &str) -> Option<&'a str> {
    response.headers().get(name)?.to_str().ok()
}

fn date_of(response: &Response) -> Timestamp {
    let date = header(response, "date").and_then(|date| DateTime::parse_from_rfc2822(date).ok());
    date.map_or_else(|| Utc::now().trunc_subsecs(0), |date| date.to_utc())
}
