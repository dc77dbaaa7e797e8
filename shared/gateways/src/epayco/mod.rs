//! ePayco. Its notices are signed, but the signature leaves out the state and the subscription,
//! so a notice only says which transaction to look up.

mod client;
mod collecting;
mod commands;
mod reading;

use dunlin_domain::gateway::Gateway;
use dunlin_domain::mirror::{Fact, Target};
use secrecy::{ExposeSecret, SecretString};
use serde_json::{Map, Value};
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;
use url::form_urlencoded;

use crate::fields::Fields;
use crate::{Envelope, ParsedEvent, Refusal, Report, Subject};

pub use client::Epayco;

#[derive(Debug, Clone)]
pub struct Credentials {
    pub public_key: String,
    pub private_key: SecretString,
    /// These two sign notices.
    pub customer_id: String,
    pub signing_key: SecretString,
}

impl Credentials {
    /// Takes a notice's fields from the query and from the body, which is a form or JSON.
    /// Returns them as JSON, which is how they are stored.
    pub fn admit(&self, query: &str, body: &[u8]) -> Result<(Envelope, String), Refusal> {
        let mut fields: Map<String, Value> = serde_json::from_slice(body).unwrap_or_default();
        let form = if fields.is_empty() { body } else { &[] };
        let pairs = form_urlencoded::parse(query.as_bytes()).chain(form_urlencoded::parse(form));
        fields.extend(pairs.map(|(name, value)| (name.into_owned(), value.into())));
        let notice = Value::Object(fields);

        let signed = [
            "x_ref_payco",
            "x_transaction_id",
            "x_amount",
            "x_currency_code",
        ]
        .map(|name| written(&notice[name]));
        let digest = Sha256::digest(format!(
            "{}^{}^{}",
            self.customer_id,
            self.signing_key.expose_secret(),
            signed.join("^")
        ));
        if !bool::from(
            hex::encode(digest)
                .as_bytes()
                .ct_eq(written(&notice["x_signature"]).as_bytes()),
        ) {
            return Err(Refusal::Signature(
                "x_signature does not match the fields, EPAYCO_P_CUST_ID and EPAYCO_P_KEY.",
            ));
        }
        let state = reading::state_of(&notice);
        let envelope = Envelope::new(
            format!("{}:{state}", signed[0]),
            format!("transaction.{state}"),
        );
        Ok((envelope.map_err(Refusal::Payload)?, notice.to_string()))
    }
}

/// ePayco writes the same field now as text and now as a number.
fn written(value: &Value) -> String {
    value
        .text()
        .or(value.as_number().map(ToString::to_string))
        .unwrap_or_default()
}

pub fn read(body: &str) -> Result<ParsedEvent, String> {
    let notice: Value = serde_json::from_str(body).map_err(|error| error.to_string())?;
    let reference = Value::from(written(&notice["x_ref_payco"]))
        .id()
        .ok_or("The notice has no x_ref_payco.")?;
    Ok(ParsedEvent::Report(Report {
        gateway: Gateway::Epayco,
        subject: notice["x_extra2"]
            .id()
            .map_or_else(|| Subject::Payment(reference.clone()), Subject::Customer),
        is_test: false,
        facts: vec![Fact::Mention(Target::Payment(reference))],
    }))
}
