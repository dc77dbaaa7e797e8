//! Invoices: Dunlin's own, and copies of a gateway's.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Timestamp;
use crate::facts::InvoiceSnapshot;
use crate::gateway::Gateway;
use crate::money::Currency;
use crate::tenant::{BillingProfile, Tenant};
use crate::time::Period;

named_enum! {
    pub enum InvoiceKind as "invoice_kind" { Renewal, Change, OneOff }
}

named_enum! {
    pub enum InvoiceStatus as "invoice_status" { Draft, Open, Paid, Overdue, Refunded, Void }
}

impl InvoiceStatus {
    pub fn is_owed(self) -> bool {
        matches!(self, Self::Open | Self::Overdue)
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub description: String,
    pub quantity: i64,
    pub unit_amount: i64,
    /// Before discount and tax.
    pub amount: i64,
    pub discount: i64,
    pub tax: i64,
    pub period: Option<Period>,
    /// Whether it spends the tenant's credit, or adds to it.
    pub is_credit: bool,
    /// The invoice whose unused time it gives back.
    pub returns_part_of: Option<Uuid>,
}

impl Line {
    pub fn single(description: impl Into<String>, amount: i64) -> Self {
        Self {
            description: description.into(),
            quantity: 1,
            unit_amount: amount,
            amount,
            ..Self::default()
        }
    }

    pub(crate) fn credit(description: impl Into<String>, amount: i64) -> Self {
        Self {
            is_credit: true,
            ..Self::single(description, amount)
        }
    }

    pub fn net(&self) -> i64 {
        self.amount - self.discount
    }
}

stored_list!(Lines of Line);

/// A charge or a credit that waits for the tenant's next invoice in its currency.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct PendingLine {
    pub currency: Currency,
    pub line: Line,
}

stored_list!(PendingLines of PendingLine);

impl Lines {
    pub fn sum(&self, part: fn(&Line) -> i64) -> i64 {
        self.iter().map(part).fold(0, i64::saturating_add)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Invoice {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub subscription_id: Option<Uuid>,
    pub gateway: Gateway,
    pub gateway_invoice_id: Option<String>,
    /// Dunlin's own invoices get theirs as they are stored.
    pub number: Option<String>,
    pub kind: InvoiceKind,
    pub status: InvoiceStatus,
    pub currency: Currency,
    pub lines: Lines,
    pub subtotal: i64,
    pub discount: i64,
    pub tax: i64,
    pub total: i64,
    pub paid_amount: i64,
    pub refunded_amount: i64,
    pub profile: BillingProfile,
    pub period_start: Option<Timestamp>,
    pub period_end: Option<Timestamp>,
    /// When it became a debt. A draft never has, even once it is void.
    pub issued_at: Option<Timestamp>,
    pub due_date: Option<NaiveDate>,
    /// The day from which days overdue are counted.
    pub overdue_after: Option<NaiveDate>,
    pub paid_at: Option<Timestamp>,
    pub voided_at: Option<Timestamp>,
    pub void_reason: Option<String>,
    /// When staff took it out of dunning.
    pub exempted_at: Option<Timestamp>,
    /// All that its gateway has said about it.
    pub snapshot: Option<InvoiceSnapshot>,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
}

impl Invoice {
    /// Money that went past the gateway is sent back by hand, and its refund is only recorded.
    pub fn is_refunded_by_gateway(&self) -> bool {
        (self.snapshot.as_ref()).is_some_and(|snapshot| !snapshot.was_paid_elsewhere)
    }

    /// An invoice with no lines yet.
    pub(crate) fn blank(
        tenant: &Tenant,
        gateway: Gateway,
        currency: Currency,
        now: Timestamp,
    ) -> Self {
        Self {
            id: Uuid::now_v7(),
            tenant_id: tenant.id,
            subscription_id: None,
            gateway,
            gateway_invoice_id: None,
            number: None,
            kind: InvoiceKind::OneOff,
            status: InvoiceStatus::Draft,
            currency,
            lines: Lines::default(),
            subtotal: 0,
            discount: 0,
            tax: 0,
            total: 0,
            paid_amount: 0,
            refunded_amount: 0,
            profile: tenant.invoiced_as(),
            period_start: None,
            period_end: None,
            issued_at: None,
            due_date: None,
            overdue_after: None,
            paid_at: None,
            voided_at: None,
            void_reason: None,
            exempted_at: None,
            snapshot: None,
            created_at: now,
            updated_at: now,
        }
    }

    pub fn amount_due(&self) -> i64 {
        if self.status.is_owed() {
            (self.payable() - self.paid_amount).max(0)
        } else {
            0
        }
    }

    /// A gateway may have covered part of the total from the customer's balance.
    pub(crate) fn payable(&self) -> i64 {
        self.snapshot
            .as_ref()
            .and_then(|snapshot| snapshot.amount_due)
            .unwrap_or(self.total)
    }

    /// The gateway's page for paying it.
    pub fn payment_url(&self) -> Option<&str> {
        self.snapshot.as_ref()?.payment_url.as_deref()
    }

    pub fn label(&self) -> String {
        (self
            .number
            .clone()
            .or_else(|| self.gateway_invoice_id.clone()))
        .unwrap_or_else(|| self.id.to_string())
    }

    pub fn period(&self) -> Option<Period> {
        Some(Period {
            start: self.period_start?,
            end: self.period_end?,
        })
    }

    pub(crate) fn set_period(&mut self, period: Option<Period>) {
        self.period_start = period.map(|period| period.start);
        self.period_end = period.map(|period| period.end);
    }
}

pub fn own_number(year: i32, sequence: i64) -> String {
    format!("INV-{year}-{sequence:06}")
}
