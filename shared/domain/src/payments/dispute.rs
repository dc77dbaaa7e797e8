//! A payer's claim, through their bank, against a payment.

use serde::Serialize;
use uuid::Uuid;

use crate::Timestamp;
use crate::gateway::Gateway;
use crate::money::Currency;

named_enum! {
    /// In the order that settles a tie. A dispute that was lost can still be won.
    pub enum DisputeStatus as "dispute_status" {
        WarningNeedsResponse, WarningUnderReview, WarningClosed,
        NeedsResponse, UnderReview, Prevented, Lost, Won,
    }
}

impl DisputeStatus {
    /// An inquiry is not one, nor is a dispute that was headed off.
    pub fn is_chargeback(self) -> bool {
        self.is_open() || matches!(self, Self::Lost | Self::Won)
    }

    pub fn is_open(self) -> bool {
        matches!(self, Self::NeedsResponse | Self::UnderReview)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Dispute {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub gateway: Gateway,
    pub gateway_dispute_id: String,
    pub gateway_payment_id: String,
    pub status: DisputeStatus,
    pub currency: Currency,
    pub amount: i64,
    pub reason: Option<String>,
    pub evidence_due_at: Option<Timestamp>,
    pub opened_at: Timestamp,
    /// When the gateway last and first said that it had this status.
    pub reported_at: Timestamp,
    pub status_since: Timestamp,
    /// When it added the chargeback hold.
    pub held_at: Option<Timestamp>,
    /// Set where staff flagged it, and no gateway reported it.
    pub flagged_subscription_id: Option<Uuid>,
    /// When staff cleared its flag.
    pub resolved_at: Option<Timestamp>,
}

impl Dispute {
    pub fn moves_money(&self) -> bool {
        self.status.is_chargeback() && self.flagged_subscription_id.is_none()
    }
}
