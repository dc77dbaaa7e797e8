//! Requests to gateways, and what they send as the domain's facts. There is no SQL here.

mod accounts;
pub mod remote;
pub mod stripe;

use dunlin_domain::Timestamp;
use dunlin_domain::facts::Fact;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::store::StoreNews;

pub use accounts::Accounts;

/// What identifies an event. The rest of it is read later, by a worker.
#[derive(Debug, Clone, PartialEq)]
pub struct Envelope {
    pub event_id: String,
    pub event_type: String,
}

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Refusal {
    #[error("{0}")]
    Signature(&'static str),
    #[error("{0}")]
    Payload(String),
}

#[derive(Debug, Clone, PartialEq)]
pub enum Reading {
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

/// News of a seller's connected account. It never touches the platform's own billing.
#[derive(Debug, Clone, PartialEq)]
pub struct StoreReport {
    pub account_id: String,
    pub is_test: bool,
    pub at: Timestamp,
    pub news: StoreNews,
}

impl Reading {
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
    Invoice(String),
    Payment(String),
}

impl Subject {
    pub fn id(&self) -> &str {
        match self {
            Self::Customer(id) | Self::Invoice(id) | Self::Payment(id) => id,
        }
    }
}

/// Reads a stored event. An error says why it cannot be read.
pub fn read(gateway: Gateway, body: &str, received_at: Timestamp) -> Result<Reading, String> {
    match gateway {
        Gateway::Stripe => stripe::read(body, received_at),
        other => Err(format!("Dunlin reads no events from '{other}'.")),
    }
}
