//! An event's envelope, and which reader its type calls for.

use dunlin_domain::Timestamp;
use dunlin_domain::facts::{Fact, InvoiceStage};
use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use super::fields::Fields;
use super::{invoice, payment, subscription};
use crate::{Envelope, Reading, Report, Subject};

/// Just enough to store an event, without building the rest of it in memory.
#[derive(Deserialize)]
struct Outline<'a> {
    id: String,
    r#type: String,
    object: Option<String>,
    #[serde(borrow)]
    data: Option<OutlineData<'a>>,
}

#[derive(Deserialize)]
struct OutlineData<'a> {
    #[serde(borrow)]
    object: &'a RawValue,
}

pub fn envelope(body: &[u8]) -> Result<Envelope, String> {
    let text = str::from_utf8(body).map_err(|_| "The body is not UTF-8.")?;
    let outline: Outline = serde_json::from_str(text)
        .map_err(|error| format!("The body is not a Stripe event: {error}"))?;
    let is_name = |name: &str| (1..=255).contains(&name.len()) && !name.contains(char::is_control);
    if !is_name(&outline.id) || !is_name(&outline.r#type) {
        return Err("An event's id and type must be 1 to 255 printable characters.".into());
    }
    let is_thin = outline.object.as_deref() == Some("v2.core.event");
    if !is_thin
        && !outline
            .data
            .is_some_and(|data| data.object.get().starts_with('{'))
    {
        return Err("The event has no data.object.".into());
    }
    Ok(Envelope {
        event_id: outline.id,
        event_type: outline.r#type,
    })
}

/// One object, as an event reported it.
pub struct Sighting<'a> {
    pub object: &'a Value,
    pub previous: &'a Value,
    pub event_id: String,
    pub at: Timestamp,
}

impl Sighting<'_> {
    pub fn object_id(&self) -> Result<String, String> {
        self.object["id"]
            .id()
            .ok_or_else(|| "The event's object has no id.".into())
    }
}

pub fn read(body: &str, received_at: Timestamp) -> Result<Reading, String> {
    let event: Value = serde_json::from_str(body).map_err(|error| error.to_string())?;
    let event_type = event["type"].as_str().unwrap_or_default();
    let sighting = Sighting {
        object: &event["data"]["object"],
        previous: &event["data"]["previous_attributes"],
        event_id: event["id"].text().unwrap_or_default(),
        at: event["created"].time().unwrap_or(received_at),
    };
    let Some(facts) = facts_of(event_type, &sighting)? else {
        return Ok(Reading::Unused(format!(
            "Dunlin does not use {event_type} events."
        )));
    };
    if let Some(account) = event["account"].text() {
        return Ok(Reading::Unused(format!(
            "It belongs to the connected account {account}."
        )));
    }
    let customer = sighting.object["customer"].id().map(Subject::Customer);
    let Some(subject) = customer.or_else(|| sighting.object["invoice"].id().map(Subject::Invoice))
    else {
        return Ok(Reading::Unused("It names no customer.".into()));
    };
    Ok(Reading::Report(Report {
        subject,
        is_test: event["livemode"] == false,
        facts,
    }))
}

fn facts_of(event_type: &str, sighting: &Sighting) -> Result<Option<Vec<Fact>>, String> {
    Ok(Some(match event_type {
        "customer.subscription.created" | "customer.subscription.updated" => {
            subscription::read(sighting, false)?
        }
        "customer.subscription.deleted" => subscription::read(sighting, true)?,
        "invoice.finalized" => invoice::read(sighting, InvoiceStage::Open)?,
        "invoice.paid" => invoice::read(sighting, InvoiceStage::Paid)?,
        "invoice.voided" => invoice::read(sighting, InvoiceStage::Void)?,
        "invoice.marked_uncollectible" => invoice::read(sighting, InvoiceStage::Uncollectible)?,
        "invoice.payment_failed" => invoice::read_failure(sighting)?,
        "invoice_payment.paid" => payment::read_link(sighting)?,
        "payment_intent.succeeded" => payment::read_success(sighting)?,
        "payment_intent.payment_failed" => payment::read_failure(sighting)?,
        "charge.refunded" => payment::read_refund(sighting)?,
        _ => return Ok(None),
    }))
}
