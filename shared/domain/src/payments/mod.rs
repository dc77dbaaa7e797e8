//! Money received, and attempts that failed.

mod attempt;
mod credit;
mod dispute;
mod method;
mod report;
mod retries;

pub use attempt::{Attempt, AttemptCause, AttemptStatus, Upgrade};
pub use credit::{Allocation, CreditGrant, CreditOrigin, DEFAULT_PRIORITY};
pub use method::{Decline, MethodReport, MethodType, SavedMethod};
pub(crate) use retries::NextAttempt;
pub use retries::RetryPolicy;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Timestamp;
use crate::gateway::{Gateway, PaymentMethod};
use crate::money::Currency;

pub use dispute::{Dispute, DisputeStatus};
pub use report::{ChargeReport, CollectionAttempt, DisputeReport, Failure, RefundReport};

named_enum! {
    pub enum PaymentStatus as "payment_status" { Pending, Succeeded, Failed, Refunded, Reversed }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Payment {
    pub id: Uuid,
    pub tenant_id: Uuid,
    /// Empty while the gateway's invoice has not arrived. For one that staff recorded, the first that it settled.
    pub invoice_id: Option<Uuid>,
    pub gateway: Gateway,
    pub gateway_payment_id: Option<String>,
    pub status: PaymentStatus,
    pub method: PaymentMethod,
    pub currency: Currency,
    pub amount: i64,
    pub fee: Option<i64>,
    pub interest: i64,
    pub refunded_amount: i64,
    /// Which of the invoice's attempts failed.
    pub attempt: Option<i32>,
    pub reference: Option<String>,
    pub charge_id: Option<String>,
    pub receipt_url: Option<String>,
    pub failure_reason: Option<String>,
    pub paid_at: Option<Timestamp>,
    pub failed_at: Option<Timestamp>,
    pub refunded_at: Option<Timestamp>,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
    pub reversed_at: Option<Timestamp>,
    pub reversal_reason: Option<String>,
    /// Set where a gateway collected it for Dunlin.
    pub attempt_id: Option<Uuid>,
}

impl Payment {
    pub fn happened_at(&self) -> Timestamp {
        self.paid_at.or(self.failed_at).unwrap_or(self.created_at)
    }

    /// A payment of nothing yet.
    pub(crate) fn blank(
        tenant_id: Uuid,
        gateway: Gateway,
        currency: Currency,
        now: Timestamp,
    ) -> Self {
        Self {
            id: Uuid::now_v7(),
            tenant_id,
            invoice_id: None,
            gateway,
            gateway_payment_id: None,
            status: PaymentStatus::Succeeded,
            method: PaymentMethod::Other,
            currency,
            amount: 0,
            fee: None,
            interest: 0,
            refunded_amount: 0,
            attempt: None,
            reference: None,
            charge_id: None,
            receipt_url: None,
            failure_reason: None,
            paid_at: None,
            failed_at: None,
            refunded_at: None,
            created_at: now,
            updated_at: now,
            reversed_at: None,
            reversal_reason: None,
            attempt_id: None,
        }
    }

    pub fn was_received(&self) -> bool {
        matches!(
            self.status,
            PaymentStatus::Succeeded | PaymentStatus::Refunded
        )
    }

    pub fn has_failed(&self) -> bool {
        self.status == PaymentStatus::Failed
    }

    /// Only such a one can be reversed, and is refunded by hand.
    pub fn is_recorded_by_staff(&self) -> bool {
        self.gateway == Gateway::Manual
    }

    /// Such a payment is the tenant's, and allocations say what it settled. Any other belongs to a gateway's invoice.
    pub fn is_allocated(&self) -> bool {
        !self.has_failed() && (self.is_recorded_by_staff() || self.attempt_id.is_some())
    }
}

/// All that a gateway has said about one attempt to collect. Payments are derived from these.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Charge {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub gateway: Gateway,
    pub gateway_payment_id: String,
    pub report: ChargeReport,
}

named_enum! {
    /// In the order in which a refund can pass through them: a bank can send one back.
    pub enum RefundStatus as "refund_status" { Pending, Succeeded, Failed }
}

/// Money given back from one payment.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Refund {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub payment_id: Uuid,
    pub gateway_refund_id: Option<String>,
    pub status: RefundStatus,
    pub amount: i64,
    pub reason: Option<String>,
    pub created_at: Timestamp,
    /// A form that the payer must fill in before the money moves.
    pub request_url: Option<String>,
    /// The place of the invoice's line that it is for, from zero.
    pub line: Option<i32>,
    /// Empty for a refund of credit, which has a grant instead.
    pub invoice_id: Option<Uuid>,
    pub credit_note_id: Option<Uuid>,
    pub grant_id: Option<Uuid>,
}

impl Refund {
    /// One that has gone through.
    pub(crate) fn of(payment: &Payment, amount: i64, now: Timestamp) -> Self {
        Self {
            id: Uuid::now_v7(),
            tenant_id: payment.tenant_id,
            payment_id: payment.id,
            gateway_refund_id: None,
            status: RefundStatus::Succeeded,
            amount,
            reason: None,
            created_at: now,
            request_url: None,
            line: None,
            invoice_id: None,
            credit_note_id: None,
            grant_id: None,
        }
    }
    pub fn counts(&self) -> bool {
        self.status != RefundStatus::Failed && self.amount > 0
    }
}
