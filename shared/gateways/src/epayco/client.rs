//! Calls to ePayco.

use std::time::{Duration, Instant};

use async_trait::async_trait;
use dunlin_domain::error::{GatewayError, GatewayFault};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::mirror::{Command, CommandResult, Fact, Payer, TakeOverFindings, Target};
use dunlin_domain::subscription::SubscriptionStatus;
use reqwest::RequestBuilder;
use secrecy::ExposeSecret;
use serde_json::{Value, json};
use tokio::sync::Mutex;

use super::{Credentials, reading};
use crate::client::{self, Batch, Call, GatewayClient, Listed, Result};
use crate::fields::Fields;
use crate::http::{self, Answer, HttpClient, found, segment};
use crate::{Report, Subject};

static HTTP: HttpClient = HttpClient::to("ePayco");

/// ePayco's own library keeps a token for 14 minutes.
const TOKEN_LIFETIME: Duration = Duration::from_secs(10 * 60);

pub struct Epayco {
    http: reqwest::Client,
    /// Of its API, of the host that looks transactions up, and of Apify, its second API.
    bases: [String; 3],
    credentials: Credentials,
    pub(super) is_test: bool,
    token: Mutex<Option<(String, Instant)>>,
}

impl Epayco {
    pub fn new(
        http: reqwest::Client,
        bases: [&str; 3],
        credentials: Credentials,
        is_test: bool,
    ) -> Self {
        let bases = bases.map(|base| base.trim_end_matches('/').to_owned());
        Self {
            http,
            bases,
            credentials,
            is_test,
            token: Mutex::default(),
        }
    }

    pub(super) fn public_key(&self) -> &str {
        &self.credentials.public_key
    }

    fn posting(&self, path: &str, body: &Value) -> RequestBuilder {
        self.http
            .post(format!("{}/{path}", self.bases[0]))
            .header("content-type", "application/json")
            .body(body.to_string())
    }

    async fn token(&self) -> Result<String> {
        let mut kept = self.token.lock().await;
        if let Some((token, _)) = kept
            .as_ref()
            .filter(|(_, since)| since.elapsed() < TOKEN_LIFETIME)
        {
            return Ok(token.clone());
        }
        let keys = json!({ "public_key": self.public_key(), "private_key": self.credentials.private_key.expose_secret() });
        let answer = HTTP.send(self.posting("v1/auth/login", &keys)).await?;
        let token = answer.body["bearer_token"].text().ok_or_else(bad_keys)?;
        Ok(kept.insert((token, Instant::now())).0.clone())
    }

    /// Shows that ePayco is there, and leaves a token that cannot have expired.
    pub(super) async fn log_in_anew(&self) -> Result<()> {
        self.token.lock().await.take();
        self.token().await.map(drop)
    }

    /// It says in the body that it refuses, whatever the status.
    async fn send(&self, request: RequestBuilder) -> Result<Answer> {
        let answer = HTTP
            .send(
                request
                    .bearer_auth(self.token().await?)
                    .header("type", "sdk-jwt"),
            )
            .await?;
        let body = &answer.body;
        let errors = &body["data"]["errors"];
        let said = [&body["message"], &body["data"]["description"], errors]
            .into_iter()
            .filter_map(Fields::text)
            .chain((errors.is_object() || errors.is_array()).then(|| errors.to_string()));
        let message = format!("ePayco refused. {}", Vec::from_iter(said).join(" "));
        match answer.status {
            401 => {
                self.token.lock().await.take();
                Err(GatewayFault::Down.saying("ePayco's token has expired."))
            }
            404 => Err(GatewayFault::Missing.saying(message.trim())),
            ..300 if body["status"] != false && body["success"] != false => Ok(answer),
            _ => Err(GatewayFault::Refused.saying(message.trim())),
        }
    }

    pub(super) async fn post(&self, path: &str, mut body: Value) -> Result<Answer> {
        body["test"] = if self.is_test { "TRUE" } else { "FALSE" }.into();
        self.send(self.posting(path, &body)).await
    }

    /// It is called seldom, so its token is not kept.
    pub(super) async fn post_to_apify(&self, path: &str, body: &Value) -> Result<Answer> {
        let posting = |path: &str| {
            self.http
                .post(format!("{}/{path}", self.bases[2]))
                .header("content-type", "application/json")
        };
        let login = posting("login").basic_auth(
            self.public_key(),
            Some(self.credentials.private_key.expose_secret()),
        );
        let token = HTTP.send(login).await?.body["token"]
            .text()
            .ok_or_else(bad_keys)?;
        let answer = HTTP
            .send(posting(path).bearer_auth(token).body(body.to_string()))
            .await?;
        match answer.status < 300 && answer.body["success"] != false {
            true => Ok(answer),
            false => Err(GatewayFault::Refused.saying(
                format!(
                    "ePayco refused. {}",
                    answer.body["textResponse"].text().unwrap_or_default()
                )
                .trim(),
            )),
        }
    }

    /// The path gets the public key as its last segment.
    pub(super) async fn get(&self, path: &str) -> Result<Answer> {
        self.send(self.http.get(format!(
            "{}/{path}/{}",
            self.bases[0],
            segment(self.public_key())
        )))
        .await
    }

    /// The answer's body is the subscription.
    pub(super) async fn subscription(&self, id: &str) -> Result<Option<Answer>> {
        let answer = match self
            .get(&format!("recurring/v1/subscription/{}", segment(id)))
            .await
        {
            Err(error) if error.kind == GatewayFault::Refused => None,
            other => found(other)?,
        };
        Ok(answer.map(|answer| Answer {
            body: answer.body["data"].or(&answer.body).clone(),
            ..answer
        }))
    }

    /// The answer's body is the transaction. A reference comes from ePayco, so one that it does not
    /// know is only late.
    pub(super) async fn transaction(&self, reference: &str) -> Result<Answer> {
        let query = format!(
            "ref_payco={}&public_key={}",
            segment(reference),
            segment(self.public_key())
        );
        let request = self.http.get(format!(
            "{}/restpagos/transaction/response.json?{query}",
            self.bases[1]
        ));
        let mut answer = self.send(request).await.map_err(http::in_doubt)?;
        answer.body = answer.body["data"].take();
        Ok(answer)
    }

    /// One that belongs to no subscription of this account is some other sale.
    async fn look_up(&self, reference: &str) -> Result<Option<Report>> {
        let Answer {
            body: transaction,
            at,
            ..
        } = self.transaction(reference).await?;
        let is_foreign = !self.is_test && transaction["x_test_request"] == "TRUE";
        if is_foreign {
            return Ok(None);
        }
        if let Some(fact) = reading::attempt(&transaction, reference, at).map_err(unreadable)? {
            return Ok(report_of_attempt(vec![fact]));
        }
        for id in reading::subscriptions_of(&transaction) {
            let Some(answer) = self.subscription(&id).await? else {
                continue;
            };
            let mut facts = vec![reading::subscription(&answer, &answer.body, &id)];
            facts.extend(
                reading::transaction(&transaction, reference, &id, at).map_err(unreadable)?,
            );
            let customer = reading::customer_of(&answer.body).or(transaction["x_extra2"].id());
            return Ok(Some(report(id, customer, facts)));
        }
        Ok(None)
    }
}

fn report(subscription_id: String, customer: Option<String>, facts: Vec<Fact>) -> Report {
    let subject = customer.map_or(Subject::Subscription(subscription_id), Subject::Customer);
    Report {
        gateway: Gateway::Epayco,
        subject,
        is_test: false,
        facts,
    }
}

fn bad_keys() -> GatewayError {
    GatewayFault::BadKey.saying("ePayco does not accept EPAYCO_PUBLIC_KEY and EPAYCO_PRIVATE_KEY.")
}

fn report_of_attempt(facts: Vec<Fact>) -> Option<Report> {
    let subject = Subject::Attempt(facts.first()?.attempt_id()?.to_string());
    Some(Report {
        gateway: Gateway::Epayco,
        subject,
        is_test: false,
        facts,
    })
}

pub(super) fn unreadable(problem: impl std::fmt::Display) -> GatewayError {
    GatewayFault::Down.saying(format!("ePayco's reply is unreadable. {problem}"))
}

#[async_trait]
impl GatewayClient for Epayco {
    fn why_unsupported(&self, command: &Command) -> Option<&'static str> {
        match command {
            Command::Subscribe(order) if !order.renews => Some(
                "An ePayco subscription always renews. Subscribe, and then cancel it with its period.",
            ),
            Command::Resume { .. } => Some(
                "ePayco cannot take a cancellation back. Subscribe again: the new subscription \
                 starts where the paid time ends.",
            ),
            Command::Charge(_) => Some(
                "ePayco charges only a subscription's own price. Send a payment link from its \
                 dashboard.",
            ),
            Command::Refund(_) => Some(
                "ePayco has no refund call. Reverse the transaction in its dashboard, and Dunlin \
                 records that.",
            ),
            _ => None,
        }
    }

    async fn create_customer(&self, payer: &Payer) -> Result<String> {
        self.add_customer(payer).await
    }

    async fn perform(&self, call: &Call<'_>) -> Result<CommandResult> {
        match &call.operation.command {
            Command::SaveCustomer(_) => Ok(CommandResult::default()),
            Command::Subscribe(order) => self.subscribe(call, order).await,
            Command::SaveMethod(card) => self.adopt_card(call, card).await,
            Command::Collect { collection, method } => self.collect(call, collection, method).await,
            Command::OpenPage { collection, .. } => self.open_page(call, collection).await,
            Command::TakeOver { subscription, .. } => self.hand_over(call, subscription).await,
            Command::Cancel { subscription, .. } => self.cancel(subscription).await,
            Command::Void { invoice, .. } => Ok(super::commands::closed(call, invoice, None)),
            Command::MarkPaid {
                invoice, amount, ..
            } => Ok(super::commands::closed(call, invoice, Some(*amount))),
            _ => client::cannot("do that"),
        }
    }

    async fn fetch(&self, target: &Target) -> Result<Option<Report>> {
        match target {
            Target::Payment(reference) => self.look_up(reference).await,
            Target::Subscription(id) => Ok(self.subscription(id).await?.map(|answer| {
                report(
                    id.clone(),
                    reading::customer_of(&answer.body),
                    vec![reading::subscription(&answer, &answer.body, id)],
                )
            })),
            Target::Attempt { id, .. } => self.find_attempt(*id).await.map(report_of_attempt),
            Target::Invoice(_) | Target::Method(_) => Ok(None),
        }
    }

    async fn check_key(&self) -> Result<()> {
        self.token().await.map(drop)
    }

    async fn inspect(&self, subscription: &str) -> Result<TakeOverFindings> {
        self.inspect_subscription(subscription).await
    }

    /// No notice tells of a cancellation.
    async fn recent(&self, _: Option<&str>) -> Result<Batch<Listed>> {
        let answer = self.get("recurring/v1/subscriptions").await?;
        let stopped = answer
            .body
            .members()
            .iter()
            .filter(|object| reading::status_of(object) != SubscriptionStatus::Active)
            .filter_map(|object| {
                let id = object["_id"].id()?;
                let report = report(
                    id.clone(),
                    None,
                    vec![reading::subscription(&answer, object, &id)],
                );
                Some(Listed {
                    id,
                    report: Some(report),
                    caveats: Vec::new(),
                })
            });
        Ok(Batch {
            items: stopped.collect(),
            next: None,
            at: answer.at,
        })
    }
}
