//! What a gateway says of a payment. It is stored, so a new field needs a default.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{Decline, DisputeStatus, MethodReport, RefundStatus};
use crate::Timestamp;
use crate::gateway::PaymentMethod;
use crate::money::Currency;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct ChargeReport {
    pub invoice_id: Option<String>,
    /// What it was an attempt at, where it names no invoice.
    pub collects: Option<CollectionAttempt>,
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
    /// Dunlin's attempt that it belongs to. Only such a charge has the fields below.
    pub attempt_id: Option<Uuid>,
    pub decline: Option<Decline>,
    /// What paid it, if that can be charged again.
    pub saved_method: Option<MethodReport>,
    /// Whether it can no longer be paid.
    #[serde(default)]
    pub is_withdrawn: bool,
    /// When the payer's bank sent a debit back that had succeeded.
    pub returned_at: Option<Timestamp>,
}

stored_as_json!(ChargeReport);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CollectionAttempt {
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

impl DisputeReport {
    /// A debit that fails after it has succeeded comes as a dispute, which nobody raised.
    pub fn as_failed_debit(&self) -> Option<Decline> {
        match self.reason.as_deref()? {
            "insufficient_funds" => Some(Decline::InsufficientFunds),
            "bank_cannot_process" => Some(Decline::Declined),
            "incorrect_account_details" => Some(Decline::Unusable),
            _ => None,
        }
    }
}
