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
        /// The tenant had it in the system that Dunlin took over from.
        Opening,
        /// These three pay only for usage.
        Promotional,
        Prepaid,
        /// A plan's price gives it.
        Monthly,
    }
}

pub const DEFAULT_PRIORITY: i32 = 50;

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
    /// What staff took back or, of prepaid credit, what is not paid for.
    pub revoked: i64,
    /// A gateway did not take it. It is not sent again, since it may have arrived.
    pub refused_by_gateway: bool,
    pub created_at: Timestamp,
    /// Usage from then on draws on it. Prepaid credit has none until it is paid.
    pub starts_at: Option<Timestamp>,
    pub expires_at: Option<Timestamp>,
    pub expired: i64,
    /// Lower numbers are spent first.
    pub priority: i32,
}

impl CreditGrant {
    /// Nobody has paid for it, so it can be removed and cannot be refunded.
    pub fn is_goodwill(&self) -> bool {
        matches!(
            self.origin,
            CreditOrigin::Goodwill
                | CreditOrigin::ReturnedGoodwill
                | CreditOrigin::Promotional
                | CreditOrigin::Monthly
        )
    }

    /// Up to an amount. Returns how much.
    pub(crate) fn revoke(&mut self, most: i64) -> i64 {
        let amount = most.min(self.remaining);
        (self.remaining, self.revoked) = (self.remaining - amount, self.revoked + amount);
        amount
    }

    pub fn is_for_usage(&self) -> bool {
        matches!(
            self.origin,
            CreditOrigin::Promotional | CreditOrigin::Prepaid | CreditOrigin::Monthly
        )
    }

    /// Prepaid credit is paid back by refunding its invoice instead.
    pub fn is_refundable(&self) -> bool {
        !self.is_goodwill() && !self.is_for_usage()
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
