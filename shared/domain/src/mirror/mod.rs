//! What gateways report, in Dunlin's terms. `None` always means "not said".
//! Some of these are stored, so a field that is added must have a default.

mod operation;

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Timestamp;
use crate::invoicing::{CreditNoteReport, InvoiceSnapshot};
use crate::payments::{ChargeReport, DisputeReport, MethodReport};
use crate::subscription::SubscriptionSnapshot;

pub use operation::{
    Card, Collection, Command, CommandResult, OneOffCharge, Opened, Operation, OperationStatus,
    Payer, PriceChange, RecurringPrice, RefundCommand, Repricing, SeatCount, SubscriptionOrder,
    TakeOverFindings,
};

#[derive(Debug, Clone, PartialEq)]
pub enum Fact {
    Subscription {
        id: String,
        snapshot: SubscriptionSnapshot,
    },
    Invoice {
        id: String,
        snapshot: InvoiceSnapshot,
    },
    /// An attempt to collect an invoice failed. It follows a fact about that invoice.
    FailedAttempt {
        invoice_id: String,
        attempt: i32,
        at: Timestamp,
    },
    Charge {
        id: String,
        report: ChargeReport,
    },
    /// A charge of a subscription that has no invoices at its gateway. It follows a fact about that.
    CollectionAttempt {
        id: String,
        report: ChargeReport,
    },
    Dispute {
        id: String,
        report: DisputeReport,
    },
    CreditNote {
        id: String,
        report: CreditNoteReport,
    },
    /// It follows a fact about that subscription.
    TrialEnding {
        subscription_id: String,
    },
    /// The payer saved it on a page that Dunlin opened.
    MethodSaved(MethodReport),
    /// It may be of a method that Dunlin does not know.
    MethodUpdated(MethodReport),
    /// Something happened to an object that the event does not hold.
    Mention(Target),
}

impl Fact {
    pub fn attempt_id(&self) -> Option<Uuid> {
        match self {
            Self::Charge { report, .. } => report.attempt_id,
            _ => None,
        }
    }

    /// Of the objects that mirroring it may change.
    pub fn gateway_ids(&self) -> Vec<&String> {
        match self {
            Self::Subscription { id, .. } | Self::Invoice { id, .. } => vec![id],
            Self::FailedAttempt { invoice_id, .. } => vec![invoice_id],
            Self::Charge { id, report } | Self::CollectionAttempt { id, report } => {
                [id].into_iter().chain(&report.invoice_id).collect()
            }
            Self::Dispute { report, .. } => vec![&report.payment_id],
            Self::CreditNote { report, .. } => vec![&report.invoice_id],
            Self::TrialEnding { .. }
            | Self::Mention(_)
            | Self::MethodSaved(_)
            | Self::MethodUpdated(_) => Vec::new(),
        }
    }
}

/// Something that can be fetched from a gateway, by its id there.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Target {
    Subscription(String),
    Invoice(String),
    Payment(String),
    /// One that was just saved.
    Method(String),
    /// Whatever bears the mark of one of Dunlin's attempts.
    Attempt {
        id: Uuid,
        gateway_id: Option<String>,
    },
}
