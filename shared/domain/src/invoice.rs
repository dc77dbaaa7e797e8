//! Invoices: Dunlin's own, and copies of a gateway's.

use chrono::{NaiveDate, TimeDelta};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;
use uuid::Uuid;

use crate::Timestamp;
use crate::facts::{CreditNotes, InvoiceSnapshot};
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
    /// The invoice or the waiting line whose unused time it gives back or, above zero, takes back.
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

    /// Whether, while it waits, it stems from a change of plan or seats.
    pub(crate) fn is_proration(&self) -> bool {
        self.period.is_some() || self.returns_part_of.is_some()
    }
}

stored_list!(Lines of Line);

/// A charge or a credit that waits for the tenant's next invoice in its currency.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct PendingLine {
    pub id: Uuid,
    pub currency: Currency,
    pub line: Line,
    /// For credit that a gateway did not take. It is not sent again, since it may have arrived.
    #[serde(default)]
    pub stays_here: bool,
}

stored_list!(PendingLines of PendingLine);

impl Lines {
    pub fn sum(&self, part: fn(&Line) -> i64) -> i64 {
        self.iter().map(part).sum()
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

    /// For people, to whom an invoice with only a part refunded is a paid one.
    pub fn shown_status(&self) -> InvoiceStatus {
        match self.status {
            InvoiceStatus::Refunded if self.refunded_amount < self.paid_amount => {
                InvoiceStatus::Paid
            }
            status => status,
        }
    }

    /// The gateway's page for paying it.
    pub fn payment_url(&self) -> Option<&str> {
        self.snapshot.as_ref()?.payment_url.as_deref()
    }

    /// The same, unless that link may have stopped working.
    pub fn payment_url_at(&self, now: Timestamp) -> Option<&str> {
        let since = self.snapshot.as_ref()?.due_at.unwrap_or(self.created_at);
        let has_expired = |lifetime: TimeDelta| now >= since + lifetime;
        self.payment_url()
            .filter(|_| !self.gateway.link_lifetime().is_some_and(has_expired))
    }

    /// The part of its tax that its prices already hold.
    pub fn included_tax(&self) -> i64 {
        (self.subtotal - self.discount + self.tax - self.total).clamp(0, self.tax.max(0))
    }

    pub fn credit_notes(&self) -> CreditNotes {
        (self.snapshot.as_ref().and_then(|said| said.credit_notes)).unwrap_or_default()
    }

    /// What credit notes gave back after it was paid, other than as refunds.
    pub fn credited_after_payment(&self) -> i64 {
        let notes = self.credit_notes();
        (notes.after_payment - notes.refunded.unwrap_or(self.refunded_amount)).max(0)
    }

    pub(crate) fn credited(&self) -> i64 {
        self.credit_notes().before_payment + self.credited_after_payment()
    }

    /// What the customer's balance at its gateway paid of it or, below zero, added to it.
    pub fn paid_from_balance(&self) -> i64 {
        self.total.max(0) - self.credit_notes().before_payment - self.payable().max(0)
    }

    pub fn finalization_error(&self) -> Option<&str> {
        let error = self.snapshot.as_ref()?.finalization_error.as_deref();
        error.filter(|_| self.status == InvoiceStatus::Draft)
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

/// Such as `INV-2027-000042` or, in a series that a restore began, `INV-2027-KQTM-000042`.
#[derive(Debug, Clone, PartialEq)]
pub struct InvoiceNumber {
    pub year: i32,
    /// Empty for the first.
    pub series: String,
    pub sequence: i64,
}

impl fmt::Display for InvoiceNumber {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            year,
            series,
            sequence,
        } = self;
        let hyphen = if series.is_empty() { "" } else { "-" };
        write!(formatter, "INV-{year}-{series}{hyphen}{sequence:06}")
    }
}

impl FromStr for InvoiceNumber {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let read = || {
            let (year, rest) = text.strip_prefix("INV-")?.split_once('-')?;
            let (series, sequence) = rest.split_once('-').unwrap_or(("", rest));
            let sequence = sequence.parse::<u32>().ok()?.into();
            Some(Self {
                year: year.parse().ok()?,
                series: series.into(),
                sequence,
            })
        };
        read().ok_or("Must be an invoice's number, such as INV-2027-000042.")
    }
}
