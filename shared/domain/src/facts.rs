//! What gateways report, in Dunlin's terms. `None` always means "not said".
//! Some of these are stored, so a field that is added must have a default.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Timestamp;
use crate::discount::Discount;
use crate::dispute::DisputeStatus;
use crate::invoice::{InvoiceKind, Lines};
use crate::money::Currency;
use crate::payment::{PaymentMethod, RefundStatus};
use crate::subscription::{CollectionPause, Items, SubscriptionStatus};
use crate::time::{Interval, Period};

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
    Collection {
        id: String,
        report: ChargeReport,
    },
    Dispute {
        id: String,
        report: DisputeReport,
    },
    /// It follows a fact about that subscription.
    TrialEnding {
        subscription_id: String,
    },
    /// Something happened to an object that the event does not hold.
    Mention(Target),
}

/// Something that can be fetched from a gateway, by its id there.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Target {
    Subscription(String),
    Invoice(String),
    Payment(String),
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct SubscriptionSnapshot {
    pub at: Timestamp,
    pub event_id: String,
    /// Whether Dunlin asked for it, and so knows that it is no older than `at`.
    pub is_fetched: bool,
    pub status: Option<SubscriptionStatus>,
    pub terms: Option<Terms>,
    /// None or one.
    pub discounts: Option<Vec<Discount>>,
    pub method: Option<PaymentMethod>,
    pub period: Option<Period>,
    pub anchor: Option<Timestamp>,
    pub trial_ends_at: Option<Timestamp>,
    pub ending: Option<Ending>,
    pub created_at: Option<Timestamp>,
    /// What this snapshot says came just before it.
    pub previous: Traits,
}

stored_list!(SubscriptionSnapshots of SubscriptionSnapshot);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Terms {
    pub currency: Currency,
    pub interval: Interval,
    pub items: Items,
    pub collection_pause: Option<CollectionPause>,
    /// Whether unused time is credited at what was billed for it, rather than at the current price.
    #[serde(default)]
    pub credits_as_billed: bool,
}

/// Reported as a whole, so that a subscription that is resumed loses its end date.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Ending {
    pub at_period_end: bool,
    pub cancel_at: Option<Timestamp>,
    pub canceled_at: Option<Timestamp>,
    pub ended_at: Option<Timestamp>,
    pub reason: Option<String>,
}

/// The values by which two snapshots of the same second can be put in order.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Traits {
    pub status: Option<SubscriptionStatus>,
    pub quantity: Option<i64>,
    pub price_id: Option<String>,
    pub ends_with_period: Option<bool>,
}

named_enum! {
    /// In the order in which an invoice can pass through them.
    pub enum InvoiceStage { Draft, Open, Uncollectible, Void, Paid }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct InvoiceSnapshot {
    pub at: Timestamp,
    pub stage: Option<InvoiceStage>,
    pub number: Option<String>,
    pub kind: Option<InvoiceKind>,
    pub subscription_id: Option<String>,
    pub currency: Option<Currency>,
    /// Kept on the invoice itself.
    #[serde(skip)]
    pub lines: Lines,
    pub has_more_lines: bool,
    pub subtotal: Option<i64>,
    pub discount: Option<i64>,
    pub tax: Option<i64>,
    pub total: Option<i64>,
    pub amount_due: Option<i64>,
    pub amount_paid: i64,
    /// Whether the money went past the gateway.
    pub was_paid_elsewhere: bool,
    /// When collecting it was first tried, for an invoice whose events were never seen.
    pub attempted_at: Option<Timestamp>,
    pub payment_url: Option<String>,
    pub created_at: Option<Timestamp>,
    pub due_at: Option<Timestamp>,
    pub paid_at: Option<Timestamp>,
    pub voided_at: Option<Timestamp>,
    pub uncollectible_at: Option<Timestamp>,
    #[serde(default)]
    pub is_fetched: bool,
    pub credit_notes: Option<CreditNotes>,
    /// The credit in the customer's balance, once this invoice had drawn on it.
    pub credit_left: Option<i64>,
    /// Why the gateway cannot issue it, while it is a draft.
    pub finalization_error: Option<String>,
    /// Whether it was its subscription's first, and is void after an attempt to collect it.
    #[serde(default)]
    pub is_failed_first: bool,
}

stored_as_json!(InvoiceSnapshot);

/// What the credit notes of an invoice add up to.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct CreditNotes {
    /// It lowers what is due.
    pub before_payment: i64,
    pub after_payment: i64,
    /// The part of that which went back as refunds. Only the notes themselves say.
    pub refunded: Option<i64>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct ChargeReport {
    pub invoice_id: Option<String>,
    /// What it was an attempt at, where it names no invoice.
    pub collects: Option<Collection>,
    pub currency: Option<Currency>,
    pub received: i64,
    pub paid_at: Option<Timestamp>,
    pub fee: Option<i64>,
    /// The part of what was received that is interest and fines.
    pub interest: i64,
    /// When a payment that takes days last began to be processed, and when it last was canceled.
    pub processing_at: Option<Timestamp>,
    pub canceled_at: Option<Timestamp>,
    /// The highest running total of refunds that was reported.
    pub refunded: i64,
    pub refunds: Vec<RefundReport>,
    pub refunded_at: Option<Timestamp>,
    pub method: Option<PaymentMethod>,
    pub charge_id: Option<String>,
    pub receipt_url: Option<String>,
    /// Oldest first.
    pub failures: Vec<Failure>,
}

stored_as_json!(ChargeReport);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Collection {
    pub subscription_id: String,
    pub amount: i64,
    pub at: Timestamp,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Failure {
    pub at: Timestamp,
    pub reason: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct RefundReport {
    pub id: String,
    pub status: RefundStatus,
    pub amount: i64,
    pub reason: Option<String>,
    pub created_at: Timestamp,
    /// Dunlin's, if it asked for the refund.
    pub operation_id: Option<Uuid>,
    /// A form that the payer must fill in before the money moves.
    pub request_url: Option<String>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct DisputeReport {
    pub at: Timestamp,
    pub payment_id: String,
    pub status: DisputeStatus,
    pub currency: Currency,
    pub amount: i64,
    pub reason: Option<String>,
    pub evidence_due_at: Option<Timestamp>,
    pub opened_at: Timestamp,
}
