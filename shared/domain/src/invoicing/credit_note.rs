//! Credit notes: Dunlin's own, and copies of a gateway's.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Timestamp;
use crate::customer::{BillingProfile, Seller, Tenant};
use crate::gateway::Gateway;
use crate::money::Currency;
use crate::tax::TaxGroups;

/// Takes back a part of what was billed. `applied`, `credited` and `refunded` add up to its amount.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct CreditNote {
    pub id: Uuid,
    pub tenant_id: Uuid,
    /// Empty on one for unused time, which can stem from several invoices.
    pub invoice_id: Option<Uuid>,
    pub gateway: Gateway,
    pub gateway_credit_note_id: Option<String>,
    /// Dunlin's own get theirs as they are stored.
    pub number: String,
    pub currency: Currency,
    pub amount: i64,
    /// The part of the amount that is tax.
    pub tax: i64,
    /// What it took off the invoice's debt.
    pub applied: i64,
    /// What became the tenant's credit.
    pub credited: i64,
    pub refunded: i64,
    pub reason: String,
    pub profile: BillingProfile,
    /// Only a gateway voids one.
    pub voided_at: Option<Timestamp>,
    pub created_at: Timestamp,
    pub lines: CreditNoteLines,
    /// They come to its amount, less any promotional credit that it gives back.
    pub taxes: TaxGroups,
    pub seller: Option<Seller>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CreditNoteLine {
    /// The place of the invoice's line that it credits, from zero.
    pub line: Option<usize>,
    pub description: String,
    /// With its tax.
    pub amount: i64,
}

stored_list!(CreditNoteLines of CreditNoteLine);

impl CreditNote {
    /// One of nothing yet.
    pub(crate) fn blank(tenant: &Tenant, currency: Currency, now: Timestamp) -> Self {
        Self {
            id: Uuid::now_v7(),
            tenant_id: tenant.id,
            invoice_id: None,
            gateway: Gateway::Manual,
            gateway_credit_note_id: None,
            number: String::new(),
            currency,
            amount: 0,
            tax: 0,
            applied: 0,
            credited: 0,
            refunded: 0,
            reason: String::new(),
            profile: tenant.invoiced_as(),
            voided_at: None,
            created_at: now,
            lines: CreditNoteLines::default(),
            taxes: TaxGroups::default(),
            seller: None,
        }
    }

    /// The words that its tax calls for.
    pub fn tax_note(&self, locale: crate::locale::Locale) -> Option<String> {
        self.taxes
            .note(self.profile.tax_exempt_reason.as_deref(), locale)
    }
}

/// What a gateway says of a credit note.
#[derive(Debug, Clone, PartialEq)]
pub struct CreditNoteReport {
    pub invoice_id: String,
    pub number: Option<String>,
    pub currency: Currency,
    pub amount: i64,
    pub tax: i64,
    pub applied: i64,
    pub refunded: i64,
    pub reason: Option<String>,
    pub voided_at: Option<Timestamp>,
    pub created_at: Timestamp,
}
