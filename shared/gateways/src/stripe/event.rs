//! An event's envelope, and which reader its type calls for.

use dunlin_domain::Timestamp;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::invoicing::InvoiceStage;
use dunlin_domain::mirror::Fact;
use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use super::{connected, invoice, method, payment, subscription};
use crate::fields::Fields;
use crate::{Envelope, ParsedEvent, Report, StoreReport, Subject};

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

    let is_thin = outline.object.as_deref() == Some("v2.core.event");
    if !is_thin
        && !outline
            .data
            .is_some_and(|data| data.object.get().starts_with('{'))
    {
        return Err("The event has no data.object.".into());
    }
    Envelope::new(outline.id, outline.r#type)
}

/// One object, as an event or a fetch reported it.
#[derive(Clone, Copy)]
pub struct SourceObject<'a> {
    pub object: &'a Value,
    pub previous: &'a Value,
    pub event_id: &'a str,
    pub at: Timestamp,
    pub is_fetched: bool,
}

impl SourceObject<'_> {
    pub fn object_id(&self) -> Result<String, String> {
        self.object["id"]
            .id()
            .ok_or_else(|| "The event's object has no id.".into())
    }
}

pub fn read(body: &str, received_at: Timestamp) -> Result<ParsedEvent, String> {
    let event: Value = serde_json::from_str(body).map_err(|error| error.to_string())?;
    let event_type = event["type"].as_str().unwrap_or_default();
    let source = SourceObject {
        object: &event["data"]["object"],
        previous: &event["data"]["previous_attributes"],
        event_id: event["id"].as_str().unwrap_or_default(),
        is_fetched: false,
        at: event["created"].time().unwrap_or(received_at),
    };
    if let Some(account_id) = event["account"].id() {
        return Ok(match connected::read(event_type, &source)? {
            Some(news) => ParsedEvent::Store(StoreReport {
                account_id,
                is_test: event["livemode"] == false,
                at: source.at,
                news,
            }),
            None => ParsedEvent::Unused(format!(
                "Dunlin does not use {event_type} events of a connected account."
            )),
        });
    }
    let Some(read) = reader_of(event_type) else {
        return Ok(ParsedEvent::Unused(format!(
            "Dunlin does not use {event_type} events."
        )));
    };
    let facts = read(&source)?;
    let subject = if event_type == "customer.created" {
        source.object.id().map(Subject::Customer)
    } else {
        subject_of(source.object)
    };
    let Some(subject) = subject else {
        return Ok(ParsedEvent::Unused("It names no customer.".into()));
    };
    Ok(ParsedEvent::Report(Report {
        gateway: Gateway::Stripe,
        subject,
        is_test: event["livemode"] == false,
        facts,
    }))
}

pub fn subject_of(object: &Value) -> Option<Subject> {
    let named = |field: &str, subject: fn(String) -> Subject| object[field].id().map(subject);
    // A refund or a dispute has only its payment to go by. A session without a customer is a guest's.
    let payment = || {
        payment::key_of(object)
            .filter(|_| object.get("charge").is_some())
            .map(Subject::Payment)
    };
    named("customer", Subject::Customer)
        .or_else(|| named("invoice", Subject::Invoice))
        .or_else(payment)
}

type Reader = fn(&SourceObject) -> Result<Vec<Fact>, String>;

pub fn reader_of(event_type: &str) -> Option<Reader> {
    Some(match event_type {
        "customer.created" => |_| Ok(Vec::new()),
        "customer.subscription.created"
        | "customer.subscription.updated"
        | "customer.subscription.pending_update_applied"
        | "customer.subscription.pending_update_expired"
        | "customer.subscription.paused"
        | "customer.subscription.resumed" => |seen| subscription::read(seen, false),
        "customer.subscription.deleted" => |seen| subscription::read(seen, true),
        "customer.subscription.trial_will_end" => subscription::read_trial_ending,
        "checkout.session.completed"
        | "checkout.session.async_payment_succeeded"
        | "checkout.session.async_payment_failed" => subscription::read_checkout,
        "invoice.finalized" | "invoice.payment_action_required" => {
            |seen| invoice::read(seen, InvoiceStage::Open)
        }
        "invoice.updated" => invoice::read_update,
        "invoice.finalization_failed" => |seen| invoice::read(seen, InvoiceStage::Draft),
        "invoice.deleted" => invoice::read_deletion,
        "credit_note.created" | "credit_note.updated" | "credit_note.voided" => {
            invoice::read_credit_note
        }
        "invoice.paid" => |seen| invoice::read(seen, InvoiceStage::Paid),
        "invoice.voided" => |seen| invoice::read(seen, InvoiceStage::Void),
        "invoice.marked_uncollectible" => |seen| invoice::read(seen, InvoiceStage::Uncollectible),
        "invoice.payment_failed" => invoice::read_failure,
        "setup_intent.succeeded" => method::read_setup,
        "payment_method.automatically_updated" | "payment_method.updated" => method::read_update,
        "invoice_payment.paid" => payment::read_link,
        "payment_intent.succeeded" => payment::read_success,
        "payment_intent.payment_failed" => payment::read_failure,
        "payment_intent.processing" | "payment_intent.canceled" => payment::read_progress,
        "charge.refunded" | "charge.updated" => payment::read_charge,
        "refund.created" | "refund.updated" | "refund.failed" | "charge.refund.updated" => {
            payment::read_refund
        }
        "charge.dispute.created"
        | "charge.dispute.updated"
        | "charge.dispute.closed"
        | "charge.dispute.funds_withdrawn"
        | "charge.dispute.funds_reinstated" => payment::read_dispute,
        _ => return None,
    })
}
