//! Sending a request that async-stripe has built, and sorting out what comes back.

use std::num::NonZeroU32;
use std::sync::Arc;
use std::time::Duration;

use dunlin_domain::Timestamp;
use dunlin_domain::error::{GatewayError, GatewayFault, root_cause};
use governor::{DefaultDirectRateLimiter, Quota, RateLimiter};
use reqwest::Method;
use secrecy::{ExposeSecret, SecretString};
use serde_json::Value;
use stripe_client_core::{RequestBuilder, StripeMethod, StripeRequest, VERSION};
use uuid::Uuid;

use crate::client::{Batch, Result};
use crate::fields::Fields;
use crate::http::{Exchange, HttpClient, found, header};
use crate::stripe::event::SourceObject;

static HTTP: HttpClient = HttpClient::to("Stripe");
const TIMEOUT: Duration = Duration::from_secs(20);
/// Before each further try. What fails after these is left to its job's backoff.
const PAUSES: [Duration; 2] = [Duration::from_millis(250), Duration::from_secs(1)];

#[derive(Clone)]
pub struct Client {
    http: reqwest::Client,
    base: String,
    key: SecretString,
    limiter: Arc<DefaultDirectRateLimiter>,
    /// The connected account that it acts as.
    account: Option<String>,
}

/// A request that is too small to be worth the build time of async-stripe's builder for it.
pub struct RawRequest {
    method: StripeMethod,
    path: String,
    form: String,
}

impl RawRequest {
    pub fn get(path: String, fields: &[(&str, &str)]) -> Self {
        Self {
            method: StripeMethod::Get,
            ..Self::post(path, fields)
        }
    }

    pub fn post(path: String, fields: &[(&str, &str)]) -> Self {
        let form = url::form_urlencoded::Serializer::new(String::new())
            .extend_pairs(fields)
            .finish();
        Self {
            method: StripeMethod::Post,
            path,
            form,
        }
    }
}

impl StripeRequest for RawRequest {
    type Output = ();

    fn build(&self) -> RequestBuilder {
        let mut request = RequestBuilder::new(self.method, self.path.clone());
        match self.method {
            StripeMethod::Post => request.body = Some(self.form.clone()),
            _ => request.query = Some(self.form.clone()),
        }
        request
    }
}

pub struct Reply {
    pub body: Value,
    /// When the request began, by Stripe's clock.
    pub at: Timestamp,
    /// Sorts after those of requests that began earlier.
    id: String,
}

impl Reply {
    /// The body itself, or an object in it.
    pub fn source<'a>(&'a self, object: &'a Value) -> SourceObject<'a> {
        SourceObject {
            object,
            previous: &Value::Null,
            event_id: &self.id,
            at: self.at,
            is_fetched: true,
        }
    }

    pub fn object_id(&self) -> Result<String> {
        self.body["id"]
            .id()
            .ok_or_else(|| unreadable("It has no id."))
    }

    fn next(&self) -> Option<String> {
        self.body
            .members()
            .last()
            .filter(|_| self.body["has_more"] == true)?
            .id()
    }

    pub fn batch<T>(&self, items: impl IntoIterator<Item = T>) -> Batch<T> {
        Batch {
            items: items.into_iter().collect(),
            next: self.next(),
            at: self.at,
        }
    }
}

/// Stripe may have acted all the same, so this is never a refusal.
pub fn unreadable(problem: impl std::fmt::Display) -> GatewayError {
    GatewayFault::Down.saying(format!("Stripe's reply is unreadable. {problem}"))
}

impl Client {
    pub fn new(
        http: reqwest::Client,
        base: &str,
        key: SecretString,
        requests_per_second: NonZeroU32,
    ) -> Self {
        Self {
            http,
            base: base.trim_end_matches('/').to_owned(),
            key,
            limiter: Arc::new(RateLimiter::direct(Quota::per_second(requests_per_second))),
            account: None,
        }
    }

    pub fn acting_as(&self, account: Option<&str>) -> Self {
        Self {
            account: account.map(str::to_owned),
            ..self.clone()
        }
    }

    pub async fn read(&self, request: &(impl StripeRequest + Sync)) -> Result<Reply> {
        self.send(&request.build(), None).await
    }

    /// `None` if Stripe has no such object.
    pub async fn find(&self, request: &(impl StripeRequest + Sync)) -> Result<Option<Reply>> {
        found(self.read(request).await)
    }

    pub async fn write(
        &self,
        request: &(impl StripeRequest + Sync),
        idempotency_key: &str,
    ) -> Result<Reply> {
        self.send(&request.build(), Some(idempotency_key)).await
    }

    pub async fn page(
        &self,
        request: &(impl StripeRequest + Sync),
        after: Option<&str>,
    ) -> Result<Reply> {
        let mut request = request.build();
        let query = url::form_urlencoded::Serializer::new(request.query.unwrap_or_default())
            .append_pair("limit", "100")
            .extend_pairs(after.map(|id| ("starting_after", id)))
            .finish();
        request.query = Some(query);
        self.send(&request, None).await
    }

    /// Every page of a list that is known to be short.
    pub async fn all(&self, request: &(impl StripeRequest + Sync)) -> Result<Reply> {
        let mut first = self.page(request, None).await?;
        let (mut members, mut next) = (first.body.members().to_vec(), first.next());
        while let Some(after) = next {
            let page = self.page(request, Some(&after)).await?;
            members.extend_from_slice(page.body.members());
            next = page.next();
        }
        first.body = members.into();
        Ok(first)
    }

    pub async fn send(
        &self,
        request: &RequestBuilder,
        idempotency_key: Option<&str>,
    ) -> Result<Reply> {
        let (mut pauses, mut doubt) = (PAUSES.into_iter(), None);
        loop {
            let (error, may_retry) = match self.try_once(request, idempotency_key).await {
                Ok(reply) => return Ok(reply),
                Err(failure) => failure,
            };
            // A key that is refused now says nothing of a try that got no answer.
            let error = doubt
                .filter(|_| error.kind == GatewayFault::BadKey)
                .unwrap_or(error);
            match pauses.next().filter(|_| may_retry) {
                Some(pause) => tokio::time::sleep(pause).await,
                None => return Err(error),
            }
            doubt = Some(error);
        }
    }

    /// A failure comes with whether trying again at once can help.
    async fn try_once(
        &self,
        request: &RequestBuilder,
        idempotency_key: Option<&str>,
    ) -> std::result::Result<Reply, (GatewayError, bool)> {
        self.limiter.until_ready().await;
        let unanswered = |error: reqwest::Error| {
            (
                GatewayFault::Down.saying(format!("Stripe did not answer: {}", root_cause(&error))),
                !error.is_timeout(),
            )
        };
        let exchange = HTTP.exchange(self.to_http(request, idempotency_key));
        let Exchange { response, at, id } = exchange.await.map_err(unanswered)?;
        let status = response.status().as_u16();
        let should_retry = header(&response, "stripe-should-retry").map(|advice| advice == "true");
        let body = serde_json::from_slice::<Value>(&response.bytes().await.map_err(unanswered)?);
        match body {
            Ok(body) if status == 200 && body.is_object() => Ok(Reply { body, at, id }),
            _ if status < 400 => Err((unreadable(format!("Its status is {status}.")), true)),
            body => {
                let error = error_in(status, &body.unwrap_or_default()["error"], should_retry);
                let may_retry = should_retry.unwrap_or(error.kind == GatewayFault::Down);
                Err((error, may_retry))
            }
        }
    }

    fn to_http(
        &self,
        request: &RequestBuilder,
        idempotency_key: Option<&str>,
    ) -> reqwest::RequestBuilder {
        let method = match request.method {
            StripeMethod::Get => Method::GET,
            StripeMethod::Post => Method::POST,
            StripeMethod::Delete => Method::DELETE,
        };
        // Only a POST has a body.
        let form = request.body.as_deref().filter(|_| method != Method::POST);
        let query = form
            .or(request.query.as_deref())
            .filter(|query| !query.is_empty())
            .map(|query| format!("?{query}"));
        let url = format!(
            "{}/v1{}{}",
            self.base,
            request.path,
            query.unwrap_or_default()
        );
        let http = self
            .http
            .request(method.clone(), url)
            .timeout(TIMEOUT)
            .bearer_auth(self.key.expose_secret())
            .header("stripe-version", VERSION.as_str());
        let http = self
            .account
            .iter()
            .fold(http, |http, account| http.header("stripe-account", account));
        if method != Method::POST {
            return http;
        }
        let key = idempotency_key.map_or_else(|| Uuid::now_v7().to_string(), str::to_owned);
        http.header("idempotency-key", key)
            .header("content-type", "application/x-www-form-urlencoded")
            .body(request.body.clone().unwrap_or_default())
    }
}

fn error_in(status: u16, error: &Value, should_retry: Option<bool>) -> GatewayError {
    let message = error["message"]
        .text()
        .unwrap_or_else(|| format!("Its status is {status}."));
    match status {
        // Stripe's message quotes part of the key.
        401 => GatewayFault::BadKey.saying("Stripe does not accept STRIPE_SECRET_KEY."),
        403 if error["code"] == "account_invalid" => GatewayFault::Conflict.saying(
            "Stripe gives no access to this connected account. It may have been disconnected.",
        ),
        403 => GatewayFault::BadKey.saying("STRIPE_SECRET_KEY lacks a permission for this."),
        409 | 424 | 429 | 500.. => {
            GatewayFault::Down.saying(format!("Stripe is busy or down: {message}"))
        }
        _ if should_retry == Some(true) => {
            GatewayFault::Down.saying(format!("Stripe is busy: {message}"))
        }
        402 => GatewayFault::Declined.saying(format!("Stripe declined the payment: {message}")),
        404 => GatewayFault::Missing.saying(format!("Stripe refused: {message}")),
        _ => GatewayFault::Refused.saying(format!("Stripe refused: {message}")),
    }
}
