//! Posting a signed body to someone else's server.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};
use std::time::{Duration, Instant};

use dunlin_domain::error::root_cause;
use reqwest::{Client, Response};

use crate::guard::{Guard, PublicResolver};

const TIMEOUT: Duration = Duration::from_secs(15);
/// A small part of the queue's workers, so that a receiver that hangs leaves the rest free.
const MAX_REQUESTS_TO_ONE_RECEIVER: usize = 8;
const MAX_QUOTED_CHARACTERS: usize = 300;

// No proxy: it would look the name up again, past the guard.
static GUARDED: LazyLock<reqwest::Result<Client>> = LazyLock::new(|| {
    crate::http_client()
        .no_proxy()
        .dns_resolver(PublicResolver)
        .build()
});
static UNGUARDED: LazyLock<reqwest::Result<Client>> =
    LazyLock::new(|| crate::http_client().no_proxy().build());

#[derive(Clone, Default)]
pub struct HttpSender {
    pub guard: Guard,
    /// Each request that is under way holds a clone of its receiver's marker.
    receivers: Arc<Mutex<HashMap<String, Arc<()>>>>,
}

#[derive(Debug, Default)]
pub struct Answer {
    pub status_code: Option<u16>,
    /// Empty if the receiver took it.
    pub error: Option<String>,
    pub duration: Duration,
}

impl HttpSender {
    pub fn new(guard: Guard) -> Self {
        Self {
            guard,
            ..Self::default()
        }
    }

    pub fn without_internal_hosts(&self) -> Self {
        Self {
            guard: self.guard.without_internal_hosts(),
            ..self.clone()
        }
    }

    /// `None` if the receiver has too many requests under way, and nothing was sent.
    pub async fn post(&self, url: &str, headers: &[(&str, String)], body: &str) -> Option<Answer> {
        let _turn = self.take_turn(url)?;
        let started = Instant::now();
        let (status_code, error) = match self.send(url, headers, body).await {
            Ok(response) => (Some(response.status().as_u16()), refusal_in(response).await),
            Err(error) => (None, Some(error)),
        };
        Some(Answer {
            status_code,
            error,
            duration: started.elapsed(),
        })
    }

    fn take_turn(&self, url: &str) -> Option<Arc<()>> {
        let mut receivers = self
            .receivers
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        receivers.retain(|_, marker| Arc::strong_count(marker) > 1);
        let marker = receivers.entry(url.to_owned()).or_default();
        (Arc::strong_count(marker) <= MAX_REQUESTS_TO_ONE_RECEIVER).then(|| marker.clone())
    }

    async fn send(
        &self,
        url: &str,
        headers: &[(&str, String)],
        body: &str,
    ) -> Result<Response, String> {
        let url = self
            .guard
            .check(url)
            .map_err(|problem| format!("url: {problem}"))?;
        let client = if self.guard.exempts(&url) {
            &UNGUARDED
        } else {
            &GUARDED
        };
        let request = client
            .as_ref()
            .map_err(ToString::to_string)?
            .post(url)
            .timeout(TIMEOUT)
            .header("content-type", "application/json");
        let request = headers.iter().fold(request, |request, (name, value)| {
            request.header(*name, value)
        });
        request
            .body(body.to_owned())
            .send()
            .await
            .map_err(|error| root_cause(&error.without_url()))
    }
}

async fn refusal_in(mut response: Response) -> Option<String> {
    let status = Some(response.status()).filter(|status| !status.is_success())?;
    if status.is_redirection() {
        return Some(format!(
            "It answered {status}, and redirects are not followed."
        ));
    }
    let start = response.chunk().await.ok().flatten().unwrap_or_default();
    let quote: String = (String::from_utf8_lossy(&start).chars())
        .filter(|letter| !letter.is_control())
        .take(MAX_QUOTED_CHARACTERS)
        .collect();
    Some(format!("It answered {status}. {quote}").trim().to_owned())
}
