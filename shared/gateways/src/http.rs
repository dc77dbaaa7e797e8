//! What the gateways' clients have in common.

use std::time::Duration;

use chrono::{DateTime, SubsecRound, TimeDelta, Utc};
use dunlin_domain::Timestamp;
use dunlin_domain::error::{GatewayError, GatewayFault, root_cause};
use reqwest::{RequestBuilder, Response};
use serde_json::Value;
use uuid::Uuid;

use crate::remote::Result;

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

/// Sends a request once. Without idempotency keys, only its job may try again, after a look.
pub async fn send(gateway: &str, request: RequestBuilder) -> Result<Answer> {
    let down =
        |cause: String| GatewayFault::Down.saying(format!("{gateway} is busy or down: {cause}"));
    let (id, started) = (
        format!("fetch_{}", Uuid::now_v7()),
        std::time::Instant::now(),
    );
    let response = measured(gateway, request.timeout(TIMEOUT))
        .await
        .map_err(|error| down(root_cause(&error)))?;
    let status = response.status().as_u16();
    let at = clock_in(&response) - TimeDelta::seconds(started.elapsed().as_secs().cast_signed());
    let bytes = response
        .bytes()
        .await
        .map_err(|error| down(root_cause(&error)))?;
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

/// Sends a request, and counts it by its status.
pub async fn measured(gateway: &str, request: RequestBuilder) -> reqwest::Result<Response> {
    let started = std::time::Instant::now();
    let outcome = request.send().await;
    let status = outcome.as_ref().map_or("none".into(), |response| {
        response.status().as_str().to_owned()
    });
    metrics::histogram!("dunlin_gateway_call_duration_seconds", "gateway" => gateway.to_lowercase(), "status" => status)
        .record(started.elapsed());
    outcome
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

/// Events bear their gateway's time, so what is compared with them must too.
pub fn clock_in(response: &Response) -> Timestamp {
    let date = header(response, "date").and_then(|date| DateTime::parse_from_rfc2822(date).ok());
    date.map_or_else(|| Utc::now().trunc_subsecs(0), |date| date.to_utc())
}
