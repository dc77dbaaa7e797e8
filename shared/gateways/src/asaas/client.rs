//! Calls to Asaas.

use async_trait::async_trait;
use dunlin_domain::error::{GatewayError, GatewayFault};
use dunlin_domain::gateway::PaymentMethod;
use dunlin_domain::mirror::{Command, CommandResult, Payer, TakeOverFindings, Target};
use dunlin_domain::money::Currency;
use dunlin_domain::payments::MethodReport;
use reqwest::Method;
use secrecy::{ExposeSecret, SecretString};
use serde_json::{Value, json};

use super::{HOURS_BEHIND, SourceObject, payment, subscription};
use crate::Report;
use crate::client::{
    self, Batch, Call, Customer, GatewayClient, Listed, ListedPrice, Listing, PaymentCodes, Result,
};
use crate::fields::Fields;
use crate::http::{Answer, HttpClient, found, segment};

static HTTP: HttpClient = HttpClient::to("Asaas");

pub struct Asaas {
    http: reqwest::Client,
    base: String,
    key: SecretString,
}

impl Asaas {
    /// `base` may end in `/v3` or not.
    pub fn new(http: reqwest::Client, base: &str, key: SecretString) -> Self {
        Self {
            http,
            base: base
                .trim_end_matches('/')
                .trim_end_matches("/v3")
                .to_owned(),
            key,
        }
    }

    pub(super) async fn get(&self, path: &str) -> Result<Answer> {
        self.send(Method::GET, path, Value::Null).await
    }

    /// Fields that are null are left out.
    pub(super) async fn send(&self, method: Method, path: &str, body: Value) -> Result<Answer> {
        let mut request = self
            .http
            .request(method, format!("{}/v3/{path}", self.base))
            .header("access_token", self.key.expose_secret())
            .header("user-agent", "Dunlin");
        if let Value::Object(mut fields) = body {
            fields.retain(|_, value| !value.is_null());
            request = request
                .header("content-type", "application/json")
                .body(Value::Object(fields).to_string());
        }
        let answer = HTTP.send(request).await?;
        let errors = answer.body["errors"]
            .members()
            .iter()
            .filter_map(|error| error["description"].text());
        let message = format!(
            "Asaas refused with status {}. {}",
            answer.status,
            Vec::from_iter(errors).join(" ")
        );
        match answer.status {
            200 => Ok(answer),
            401 => Err(GatewayFault::BadKey.saying("Asaas does not accept ASAAS_API_KEY.")),
            // It also says so when too many requests were made. The job's backoff waits that out.
            403 if is_rate_limit(&message) => Err(GatewayFault::Down.saying(message.trim())),
            403 => Err(GatewayFault::BadKey.saying(format!(
                "ASAAS_API_KEY lacks a permission. {}",
                message.trim()
            ))),
            404 => Err(GatewayFault::Missing.saying(message.trim())),
            _ => Err(GatewayFault::Refused.saying(message.trim())),
        }
    }
}

impl Answer {
    pub(super) fn source<'a>(&'a self, object: &'a Value) -> SourceObject<'a> {
        SourceObject {
            object,
            event_id: &self.id,
            event_type: None,
            at: self.at,
        }
    }
}

pub(super) fn unreadable(problem: String) -> GatewayError {
    GatewayFault::Down.saying(format!("Asaas's reply is unreadable. {problem}"))
}

fn is_rate_limit(message: &str) -> bool {
    let message = message.to_lowercase();
    ["temporariamente bloqueado", "limite de requisi"]
        .iter()
        .any(|words| message.contains(words))
}

#[async_trait]
impl GatewayClient for Asaas {
    fn why_unsupported(&self, command: &Command) -> Option<&'static str> {
        match command {
            Command::Charge(one_off) if !one_off.invoiced_now => Some(
                "Asaas keeps no credit and adds nothing to a later invoice. Charge now, or \
                 refund a payment.",
            ),
            Command::Charge(one_off) if one_off.currency != Currency::BRL => {
                Some("Asaas charges only in BRL.")
            }
            Command::Refund(refund)
                if refund.method == PaymentMethod::Boleto && refund.is_partial =>
            {
                Some(
                    "Asaas refunds a boleto only in full. Refund all of it, or send the part by \
                     bank transfer.",
                )
            }
            _ => None,
        }
    }

    async fn create_customer(&self, payer: &Payer) -> Result<String> {
        self.find_or_create_customer(payer).await
    }

    async fn perform(&self, call: &Call<'_>) -> Result<CommandResult> {
        match &call.operation.command {
            Command::SaveCustomer(payer) => self.update_customer(call, payer).await,
            Command::Subscribe(order) => self.subscribe(call, order).await,
            // Nothing shows a token, so a wrong one is found out when it is charged.
            Command::SaveMethod(card) => Ok(CommandResult {
                saved_method: Some(MethodReport::card(&card.token)),
                ..CommandResult::default()
            }),
            Command::Collect { collection, method } => self.collect(call, collection, method).await,
            Command::OpenPage { collection, .. } => self.open_page(call, collection).await,
            Command::Withdraw { gateway_id, .. } => self.withdraw(gateway_id).await,
            Command::TakeOver { subscription, .. } => self.hand_over(call, subscription).await,
            Command::Reprice(repricing) => self.reprice(repricing).await,
            Command::Cancel {
                subscription,
                forgives,
                ..
            } => self.cancel(subscription, *forgives).await,
            Command::Resume {
                subscription,
                next_due_on,
            } => self.resume(call, subscription, *next_due_on).await,
            Command::Charge(one_off) => self.charge(call, one_off).await,
            Command::MarkPaid {
                invoice,
                amount,
                paid_at,
                ..
            } => self.mark_paid(invoice, *amount, *paid_at).await,
            Command::AddCredit { .. }
            | Command::CorrectCredit { .. }
            | Command::ReclaimCredit { .. } => client::cannot("keep credit"),
            Command::Void { invoice, .. } => self.void(invoice).await,
            Command::Refund(refund_command) => self.refund(call, refund_command).await,
            Command::ChangePrice(_) | Command::SetSeats(_) | Command::SetDiscount { .. } => {
                client::cannot("keep prices")
            }
        }
    }

    async fn fetch(&self, target: &Target) -> Result<Option<Report>> {
        let (path, read): (_, fn(&SourceObject, String) -> _) = match target {
            Target::Subscription(id) => {
                (format!("subscriptions/{}", segment(id)), subscription::read)
            }
            Target::Attempt {
                gateway_id: None, ..
            }
            | Target::Method(_) => return Ok(None),
            Target::Attempt {
                gateway_id: Some(id),
                ..
            }
            | Target::Invoice(id)
            | Target::Payment(id) => (format!("payments/{}", segment(id)), payment::read),
        };
        let Some(answer) = found(self.get(&path).await)? else {
            return Ok(None);
        };
        answer.source(&answer.body).report(read).map_err(unreadable)
    }

    async fn inspect(&self, subscription: &str) -> Result<TakeOverFindings> {
        self.inspect_subscription(subscription).await
    }

    async fn payment_codes(&self, invoice: &str) -> Result<PaymentCodes> {
        let path = format!("payments/{}", segment(invoice));
        let payment = self.get(&path).await?.body;
        let ask = async |what: &str, types: &[&str]| {
            if !types.iter().any(|name| payment["billingType"] == *name) {
                return Ok(Value::Null);
            }
            match self.get(&format!("{path}/{what}")).await {
                Err(error) if matches!(error.kind, GatewayFault::Down | GatewayFault::BadKey) => {
                    Err(error)
                }
                other => Ok(other.map(|answer| answer.body).unwrap_or_default()),
            }
        };
        let pix = ask("pixQrCode", &["PIX", "BOLETO", "UNDEFINED"]).await?;
        let boleto = ask("identificationField", &["BOLETO", "UNDEFINED"]).await?;
        Ok(PaymentCodes {
            pix_text: pix["payload"].text(),
            pix_expires_at: pix["expirationDate"].local_time(HOURS_BEHIND),
            boleto_line: boleto["identificationField"].text(),
            boleto_url: payment["bankSlipUrl"].text(),
            page_url: None,
        })
    }

    /// Only those that lead to a Dunlin: the account may serve other programs too.
    async fn resume_webhooks(&self) -> Result<()> {
        for webhook in self.all("webhooks?").await?.body.members() {
            let is_ours = webhook["url"]
                .as_str()
                .is_some_and(|url| url.contains("/api/v1/webhooks/asaas"));
            if let Some(id) = webhook["id"]
                .id()
                .filter(|_| is_ours && webhook["interrupted"] == true)
            {
                self.send(
                    Method::PUT,
                    &format!("webhooks/{}", segment(&id)),
                    json!({ "interrupted": false }),
                )
                .await?;
            }
        }
        Ok(())
    }

    async fn recent(&self, after: Option<&str>) -> Result<Batch<Listed>> {
        self.list_recent(after).await
    }

    async fn list(
        &self,
        listing: Listing,
        customer: Option<&str>,
        after: Option<&str>,
    ) -> Result<Batch<Listed>> {
        self.list_objects(listing, customer, after).await
    }

    async fn customers(&self, after: Option<&str>) -> Result<Batch<Customer>> {
        Ok(self
            .page("customers?", after)
            .await?
            .read(|_, object| super::listing::customer(object)))
    }

    async fn customer(&self, id: &str) -> Result<Option<Customer>> {
        let answer = found(self.get(&format!("customers/{}", segment(id))).await)?;
        Ok(answer.and_then(|answer| super::listing::customer(&answer.body)))
    }

    /// Those of the subscriptions that Dunlin did not make.
    async fn prices(&self, after: Option<&str>) -> Result<Batch<ListedPrice>> {
        let page = self.page("subscriptions?", after).await?;
        Ok(page.read(|_, object| {
            subscription::price_of(object)
                .ok()
                .filter(|_| super::listing::mark_of(object).is_none())
        }))
    }
}
