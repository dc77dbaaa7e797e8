//! Asaas. A subscription there is one amount and a cycle, and each of its payments is both an
//! invoice and the charge that settles it.

mod client;
mod collecting;
mod commands;
mod listing;
mod payment;
mod subscription;

use chrono::{NaiveDate, NaiveTime, TimeDelta};
use dunlin_domain::Timestamp;
use dunlin_domain::gateway::{Gateway, PaymentMethod};
use dunlin_domain::mirror::Fact;
use dunlin_domain::money::Currency;
use secrecy::{ExposeSecret, SecretString};
use serde_json::Value;
use subtle::ConstantTimeEq;

use crate::fields::Fields;
use crate::{Envelope, ParsedEvent, Refusal, Report, Subject};

pub use client::Asaas;

/// Its times have no offset, and are taken to be Brasília's.
const HOURS_BEHIND: i64 = 3;

#[derive(Debug, Clone, Default)]
pub struct Credentials {
    pub api_key: Option<SecretString>,
    pub webhook_tokens: Vec<SecretString>,
}

impl Credentials {
    pub fn has_live_key(&self) -> bool {
        self.api_key
            .as_ref()
            .is_some_and(|key| key.expose_secret().contains("aact_prod"))
    }

    /// Checks that a delivery is from Asaas, and is an event.
    pub fn admit(&self, token: Option<&str>, body: &[u8]) -> Result<Envelope, Refusal> {
        if self.webhook_tokens.is_empty() {
            return Err(Refusal::Signature(
                "No token can be verified, because ASAAS_WEBHOOK_TOKEN is not set.",
            ));
        }
        let offered = token.unwrap_or_default().as_bytes();
        if !self
            .webhook_tokens
            .iter()
            .any(|known| known.expose_secret().as_bytes().ct_eq(offered).into())
        {
            return Err(Refusal::Signature(
                "The asaas-access-token header does not match ASAAS_WEBHOOK_TOKEN.",
            ));
        }
        let event: Value = serde_json::from_slice(body)
            .map_err(|error| Refusal::Payload(format!("The body is not JSON: {error}")))?;
        Envelope::new(
            event["id"].text().unwrap_or_default(),
            event["event"].text().unwrap_or_default(),
        )
        .map_err(Refusal::Payload)
    }
}

/// One object, as an event or a fetch reported it.
struct SourceObject<'a> {
    object: &'a Value,
    event_id: &'a str,
    /// None for a fetch.
    event_type: Option<&'a str>,
    at: Timestamp,
}

impl SourceObject<'_> {
    /// `None` if it names no customer.
    fn report(
        &self,
        read: fn(&Self, String) -> Result<Vec<Fact>, String>,
    ) -> Result<Option<Report>, String> {
        let facts = read(self, self.object["id"].id().ok_or("The object has no id.")?)?;
        Ok(self.object["customer"].id().map(|id| Report {
            gateway: Gateway::Asaas,
            subject: Subject::Customer(id),
            is_test: false,
            facts,
        }))
    }
}

pub fn read(body: &str, received_at: Timestamp) -> Result<ParsedEvent, String> {
    let event: Value = serde_json::from_str(body).map_err(|error| error.to_string())?;
    let event_type = event["event"].as_str().unwrap_or_default();
    let source = |object| SourceObject {
        object: &event[object],
        event_id: event["id"].as_str().unwrap_or_default(),
        event_type: Some(event_type),
        at: event["dateCreated"]
            .local_time(HOURS_BEHIND)
            .unwrap_or(received_at),
    };
    let report = match event_type.split_once('_') {
        Some(("PAYMENT", _)) => source("payment").report(payment::read)?,
        Some(("SUBSCRIPTION", _)) => source("subscription").report(subscription::read)?,
        _ => {
            return Ok(ParsedEvent::Unused(format!(
                "Dunlin does not use {event_type} events."
            )));
        }
    };
    Ok(report.map_or_else(
        || ParsedEvent::Unused("It names no customer.".into()),
        ParsedEvent::Report,
    ))
}

fn reais(value: &Value) -> Result<Option<i64>, String> {
    value.decimal_amount(Currency::BRL)
}

fn day_of(moment: Timestamp) -> NaiveDate {
    (moment - TimeDelta::hours(HOURS_BEHIND)).date_naive()
}

/// A moment that is on this day in nearly every time zone.
fn noon_of(day: NaiveDate) -> Timestamp {
    day.and_time(NaiveTime::MIN).and_utc() + TimeDelta::hours(12)
}

/// When something that is dated by its day happened at the latest, given that it has by `seen_at`.
fn by_end_of(day: Option<NaiveDate>, seen_at: Timestamp) -> Timestamp {
    let end =
        day.map(|day| noon_of(day) + TimeDelta::hours(12 + HOURS_BEHIND) - TimeDelta::seconds(1));
    end.map_or(seen_at, |end| end.min(seen_at))
}

const METHODS: [(&str, PaymentMethod); 3] = [
    ("CREDIT_CARD", PaymentMethod::CreditCard),
    ("BOLETO", PaymentMethod::Boleto),
    ("PIX", PaymentMethod::Pix),
];

fn method_of(object: &Value) -> Option<PaymentMethod> {
    METHODS
        .iter()
        .find(|(name, _)| object["billingType"] == *name)
        .map(|(_, method)| *method)
}
