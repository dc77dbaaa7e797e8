//! A tenant's credit, and what payments and credit have settled.

use serde::Serialize;
use uuid::Uuid;

use crate::Timestamp;
use crate::money::Currency;

named_enum! {
    pub enum CreditOrigin as "credit_origin" {
        /// Staff gave it, by a negative charge.
        Goodwill,
        /// Goodwill that had paid an invoice, and came back by a credit note or as unused time.
        ReturnedGoodwill,
        Overpayment,
        CreditNote,
        /// It outweighed the invoice that listed it.
        UnusedTime,
        /// Unused time that had lowered an invoice which was then voided.
        Void,
        /// It came from the tenant's balance at a gateway.
        Gateway,
/// A gateway refused a refund, or a bank sent it back.
FailedRefund,
    }
}

/// An amount that the tenant's next invoices spend.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct CreditGrant {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub origin: CreditOrigin,
    pub description: String,
    /// The payment or the invoice that it came from.
    pub payment_id: Option<Uuid>,
    pub invoice_id: Option<Uuid>,
    pub currency: Currency,
    pub amount: i64,
    pub remaining: i64,
    /// What went to the tenant's balance at a gateway.
    pub moved: i64,
    /// What staff took back.
    pub revoked: i64,
    /// A gateway did not take it. It is not sent again, since it may have arrived.
    pub refused_by_gateway: bool,
    pub created_at: Timestamp,
}

impl CreditGrant {
    /// Nobody has paid for it, so it can be removed and cannot be refunded.
    pub fn is_goodwill(&self) -> bool {
        matches!(
            self.origin,
            CreditOrigin::Goodwill | CreditOrigin::ReturnedGoodwill
        )
    }
}

/// What a payment, or else a grant, has settled of one of Dunlin's own invoices.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Allocation {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub invoice_id: Uuid,
    pub payment_id: Option<Uuid>,
    pub grant_id: Option<Uuid>,
    pub amount: i64,
    /// Never before the invoice.
    pub at: Timestamp,
    pub reversed_at: Option<Timestamp>,
}
