//! Requests to gateways, and what they send as the domain's facts. There is no SQL here.

mod accounts;
pub mod asaas;
pub mod client;
pub mod epayco;
mod fields;
mod http;
pub mod sandbox;
pub mod stripe;

use dunlin_domain::Timestamp;
use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::marketplace::StoreEvent;
use dunlin_domain::mirror::Fact;
use dunlin_domain::money::Currency;
use dunlin_domain::subscription::{Item, Items, SubscriptionSnapshot, Terms};
use dunlin_domain::time::Interval;

pub use accounts::Accounts;

/// What identifies an event. The rest of it is read later, by a worker.
#[derive(Debug, Clone, PartialEq)]
pub struct Envelope {
    pub event_id: String,
    pub event_type: String,
}

impl Envelope {
    fn new(event_id: String, event_type: String) -> Result<Self, String> {
        let is_name =
            |name: &str| (1..=255).contains(&name.len()) && !name.contains(char::is_control);
        if !is_name(&event_id) || !is_name(&event_type) {
            return Err("An event's id and type must be 1 to 255 printable characters.".into());
        }
        Ok(Self {
            event_id,
            event_type,
        })
    }
}

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Refusal {
    #[error("{0}")]
    Signature(&'static str),
    #[error("{0}")]
    Payload(String),
}

#[derive(Debug, Clone, PartialEq)]
pub enum ParsedEvent {
    Report(Report),
    Store(StoreReport),
    /// Why the event is of no use.
    Unused(String),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Report {
    pub gateway: Gateway,
    pub subject: Subject,
    pub is_test: bool,
    pub facts: Vec<Fact>,
}

impl Report {
    /// Whether its signature leaves out what it says, so that only a look-up counts.
    pub fn is_unverified(&self) -> bool {
        self.gateway == Gateway::Epayco
    }
}

/// News of a seller's connected account. It never touches the platform's own billing.
#[derive(Debug, Clone, PartialEq)]
pub struct StoreReport {
    pub account_id: String,
    pub is_test: bool,
    pub at: Timestamp,
    pub news: StoreEvent,
}

impl ParsedEvent {
    pub fn is_test(&self) -> bool {
        match self {
            Self::Report(Report { is_test, .. }) | Self::Store(StoreReport { is_test, .. }) => {
                *is_test
            }
            Self::Unused(_) => false,
        }
    }
}

/// What leads from an event to its tenant, by the gateway's id.
#[derive(Debug, Clone, PartialEq)]
pub enum Subject {
    Customer(String),
    Subscription(String),
    Invoice(String),
    Payment(String),
    /// By Dunlin's own id, for a payer who need not be a customer at the gateway.
    Attempt(String),
}

impl Subject {
    pub fn id(&self) -> &str {
        match self {
            Self::Customer(id)
            | Self::Subscription(id)
            | Self::Invoice(id)
            | Self::Attempt(id)
            | Self::Payment(id) => id,
        }
    }
}

/// Reads a stored event. An error says why it cannot be read.
pub fn read(gateway: Gateway, body: &str, received_at: Timestamp) -> Result<ParsedEvent, String> {
    match gateway {
        Gateway::Stripe => stripe::read(body, received_at),
        Gateway::Asaas => asaas::read(body, received_at),
        Gateway::Epayco => epayco::read(body),
        Gateway::Manual | Gateway::Sandbox => Err(format!("The {gateway} gateway has no events.")),
    }
}

/// One payment shows that its subscription exists, and hints at its terms. Any report of the
/// subscription itself outranks this.
fn implied_subscription(id: &str, payment_id: &str, amount: i64, currency: Currency) -> Fact {
    let snapshot = SubscriptionSnapshot {
        event_id: payment_id.to_owned(),
        terms: Some(flat_terms(
            amount,
            currency,
            BillingCycle::Monthly.interval(),
            None,
        )),
        ..SubscriptionSnapshot::default()
    };
    Fact::Subscription {
        id: id.to_owned(),
        snapshot,
    }
}

fn flat_terms(
    amount: i64,
    currency: Currency,
    interval: Interval,
    gateway_price_id: Option<String>,
) -> Terms {
    let item = Item {
        unit_amount: amount,
        quantity: 1,
        gateway_price_id,
        ..Item::default()
    };
    Terms {
        currency,
        interval,
        collection_pause: None,
        credits_as_billed: false,
        items: Items(vec![item]),
    }
}

/// How an attempt is marked where a gateway has only one field for that.
fn attempt_mark(id: uuid::Uuid) -> String {
    format!("dunlin-attempt-{}", id.simple())
}

fn marked_attempt(field: &serde_json::Value) -> Option<uuid::Uuid> {
    field
        .as_str()?
        .strip_prefix("dunlin-attempt-")?
        .parse()
        .ok()
}
