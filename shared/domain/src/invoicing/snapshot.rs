//! What a gateway says of an invoice. It is stored, so a new field needs a default.

use serde::{Deserialize, Serialize};

use super::{InvoiceKind, Lines};
use crate::Timestamp;
use crate::money::Currency;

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
    /// Whether Dunlin has then billed its period again. No gateway says this.
    #[serde(default)]
    pub is_billed_again: bool,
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
