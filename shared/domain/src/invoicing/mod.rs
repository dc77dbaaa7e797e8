//! Invoices: Dunlin's own, and copies of a gateway's.

mod breakdown;
mod credit_note;
mod line;
mod number;
pub mod pipeline;
mod proration;
pub mod reference;
mod refundable;
mod snapshot;
pub(crate) mod taxing;

use chrono::{NaiveDate, TimeDelta};
use serde::Serialize;
use uuid::Uuid;

use crate::customer::{BillingProfile, Seller, Tenant};
use crate::gateway::{Biller, Gateway};
use crate::money::{self, Currency};
use crate::tax::TaxGroups;
use crate::time::Period;
use crate::{Error, Reason, Result, Timestamp};

pub use breakdown::Breakdown;
pub use credit_note::{CreditNote, CreditNoteLine, CreditNoteLines, CreditNoteReport};
pub use line::{Calculation, Line, LineKind, Lines, PendingLine};
pub use number::DocumentNumber;
pub(crate) use proration::{ItemChange, RestOfPeriod};
pub(crate) use refundable::{Corrections, TimeBilled};
pub use snapshot::{CreditNotes, InvoiceSnapshot, InvoiceStage};

named_enum! {
    pub enum InvoiceKind as "invoice_kind" {
        Renewal,
        Change,
        OneOff,
        /// What was still owed on an invoice of the system that Dunlin took over from.
        Opening,
    }
}

named_enum! {
    pub enum InvoiceStatus as "invoice_status" { Draft, Open, Paid, Overdue, Refunded, Void, WrittenOff }
}

impl InvoiceKind {
    /// Only a debt for a subscription's time can cost a tenant its access.
    pub fn bills_subscription(self) -> bool {
        matches!(self, Self::Renewal | Self::Change)
    }
}

impl InvoiceStatus {
    pub fn is_owed(self) -> bool {
        matches!(self, Self::Open | Self::Overdue)
    }

    /// A debt that was written off can still be settled.
    pub fn is_unsettled(self) -> bool {
        self.is_owed() || self == Self::WrittenOff
    }
}

/// What an invoice says. Amounts are minor units of its currency.
#[derive(Debug, Clone, PartialEq, Serialize, sqlx::FromRow)]
pub struct InvoiceContent {
    pub kind: InvoiceKind,
    pub currency: Currency,
    pub lines: Lines,
    pub subtotal: i64,
    pub discount: i64,
    pub tax: i64,
    pub total: i64,
    /// Empty while tax is off, and on a gateway's invoice.
    pub taxes: TaxGroups,
    pub profile: BillingProfile,
    /// Absent on a gateway's invoice, and on one from 0.1.0.
    pub seller: Option<Seller>,
    pub period_start: Option<Timestamp>,
    pub period_end: Option<Timestamp>,
    pub due_date: Option<NaiveDate>,
    pub created_at: Timestamp,
}

/// Its content is read through it, and can be changed only on a copy of a gateway's invoice.
#[derive(Debug, Clone, PartialEq, Serialize, sqlx::FromRow)]
pub struct Invoice {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub subscription_id: Option<Uuid>,
    pub gateway: Gateway,
    pub gateway_invoice_id: Option<String>,
    /// Dunlin's own invoices get theirs as they are stored.
    pub number: Option<String>,
    #[serde(flatten)]
    #[sqlx(flatten)]
    content: InvoiceContent,
    pub status: InvoiceStatus,
    pub paid_amount: i64,
    pub refunded_amount: i64,
    /// What the tenant's credit has paid of it.
    pub credit_applied: i64,
    /// The sum of its credit notes.
    pub credited_amount: i64,
    /// The part of that which lowered the debt.
    pub credited_before_payment: i64,
    /// The part that became credit. The rest was refunded.
    pub credited_after_payment: i64,
    /// When it became a debt. A draft never has, even once it is void.
    pub issued_at: Option<Timestamp>,
    /// The day from which days overdue are counted.
    pub overdue_after: Option<NaiveDate>,
    pub paid_at: Option<Timestamp>,
    pub voided_at: Option<Timestamp>,
    pub void_reason: Option<String>,
    pub written_off_at: Option<Timestamp>,
    pub write_off_reason: Option<String>,
    /// When a reversal made it owed again. Its dunning starts over from then.
    pub reopened_at: Option<Timestamp>,
    /// When staff took it out of dunning.
    pub exempted_at: Option<Timestamp>,
    /// When a saved method is next charged for it.
    pub next_attempt_at: Option<Timestamp>,
    /// All that its gateway has said about it.
    pub snapshot: Option<InvoiceSnapshot>,
    /// Whether the ledger has its revenue by when it is earned. One from 0.1.0 gets that with its tenant's next change.
    pub is_revenue_spread: bool,
    pub updated_at: Timestamp,
}

impl std::ops::Deref for Invoice {
    type Target = InvoiceContent;

    fn deref(&self) -> &InvoiceContent {
        &self.content
    }
}

impl InvoiceContent {
    /// With no lines yet.
    pub(crate) fn blank(tenant: &Tenant, currency: Currency, now: Timestamp) -> Self {
        Self {
            kind: InvoiceKind::OneOff,
            currency,
            lines: Lines::default(),
            subtotal: 0,
            discount: 0,
            tax: 0,
            total: 0,
            profile: tenant.invoiced_as(),
            seller: None,
            taxes: TaxGroups::default(),
            period_start: None,
            period_end: None,
            due_date: None,
            created_at: now,
        }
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

impl Invoice {
    /// Money that went past the gateway is sent back by hand, and its refund is only recorded.
    pub fn is_refunded_by_gateway(&self) -> bool {
        (self.snapshot.as_ref()).is_some_and(|snapshot| !snapshot.was_paid_elsewhere)
    }

    pub(crate) fn own(id: Uuid, tenant_id: Uuid, content: InvoiceContent) -> Self {
        Self {
            id,
            tenant_id,
            subscription_id: None,
            gateway: Gateway::Manual,
            gateway_invoice_id: None,
            number: None,
            status: InvoiceStatus::Open,
            paid_amount: 0,
            refunded_amount: 0,
            credit_applied: 0,
            credited_amount: 0,
            credited_before_payment: 0,
            credited_after_payment: 0,
            written_off_at: None,
            write_off_reason: None,
            reopened_at: None,
            issued_at: None,
            overdue_after: None,
            paid_at: None,
            voided_at: None,
            void_reason: None,
            exempted_at: None,
            next_attempt_at: None,
            snapshot: None,
            is_revenue_spread: true,
            updated_at: content.created_at,
            content,
        }
    }

    /// A gateway's invoice of which nothing is known yet.
    pub(crate) fn mirrored(
        tenant: &Tenant,
        gateway: Gateway,
        id: &str,
        currency: Currency,
        now: Timestamp,
    ) -> Self {
        Self {
            gateway,
            gateway_invoice_id: Some(id.to_owned()),
            status: InvoiceStatus::Draft,
            ..Self::own(
                Uuid::now_v7(),
                tenant.id,
                InvoiceContent::blank(tenant, currency, now),
            )
        }
    }

    pub fn biller(&self) -> Biller {
        self.gateway.biller()
    }

    /// `advice` says what to do instead.
    pub fn require_own(&self, advice: &str) -> Result<()> {
        match self.biller() {
            Biller::Dunlin => Ok(()),
            Biller::Gateway => Err(Error::conflict(
                Reason::InvoiceOfGateway,
                format!(
                    "Invoice {} was issued by '{}'. {advice}",
                    self.label(),
                    self.gateway
                ),
            )),
        }
    }

    /// Does nothing to an invoice that Dunlin has issued.
    pub(crate) fn update_mirrored(&mut self, update: impl FnOnce(&mut InvoiceContent)) {
        if self.biller() == Biller::Gateway {
            update(&mut self.content);
        }
    }

    /// Amounts, dates and the number stay.
    pub(crate) fn erase(&mut self, placeholder: &str) {
        self.content.profile = BillingProfile::default();
        (self.void_reason, self.write_off_reason) = (None, None);
        (self.content.lines.0.iter_mut()).for_each(|line| line.description = placeholder.into());
        (self.snapshot.iter_mut()).for_each(|snapshot| snapshot.payment_url = None);
    }

    /// What the payer is asked for, after credit.
    pub fn amount(&self) -> i64 {
        self.total - self.credit_applied
    }

    pub fn amount_due(&self) -> i64 {
        if self.status.is_owed() {
            self.unpaid()
        } else {
            0
        }
    }

    /// Whether it is too small to collect, and so is neither overdue nor chased.
    pub fn waits_for_next(&self) -> bool {
        self.biller() == Biller::Dunlin && self.status.is_owed() && self.overdue_after.is_none()
    }

    /// Not by a gateway, nor by the system that its tenant was imported from.
    pub fn was_issued_here(&self) -> bool {
        self.biller() == Biller::Dunlin && self.kind != InvoiceKind::Opening
    }

    pub fn written_off_amount(&self) -> i64 {
        if self.status == InvoiceStatus::WrittenOff {
            self.unpaid()
        } else {
            0
        }
    }

    /// What nothing has settled, whether or not it is still owed.
    pub fn unpaid(&self) -> i64 {
        (self.payable() - self.paid_amount).max(0)
    }

    /// A gateway may have covered part of the total from the customer's balance.
    pub(crate) fn payable(&self) -> i64 {
        self.snapshot
            .as_ref()
            .and_then(|snapshot| snapshot.amount_due)
            .unwrap_or(self.amount() - self.credited_before_payment)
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
            .filter(|_| !self.gateway.can().link_lifetime.is_some_and(has_expired))
    }

    /// The part of its tax that its prices already hold.
    pub fn included_tax(&self) -> i64 {
        match self.biller() {
            Biller::Dunlin => self
                .lines
                .sum(|line| if line.tax_inclusive { line.tax } else { 0 }),
            Biller::Gateway => {
                (self.subtotal - self.discount + self.tax - self.total).clamp(0, self.tax.max(0))
            }
        }
    }

    /// The tax that was taken out of its prices, for a buyer who does not pay it.
    pub fn removed_tax(&self) -> i64 {
        self.lines.sum(|line| {
            if line.tax_inclusive {
                line.included_tax - line.tax
            } else {
                0
            }
        })
    }

    /// The words that its tax calls for.
    pub fn tax_note(&self, locale: crate::locale::Locale) -> Option<String> {
        self.taxes
            .note(self.profile.tax_exempt_reason.as_deref(), locale)
    }

    /// The tax in a part of its total.
    pub(crate) fn tax_in(&self, part: i64) -> i64 {
        if self.total > 0 {
            money::share(part, self.tax, self.total)
        } else {
            0
        }
    }

    pub fn describe_status(&self, locale: crate::locale::Locale) -> String {
        match self.is_wholly_credited() {
            true => locale.text("status-credited"),
            false => locale.text(&format!("status-{}", self.shown_status()).replace('_', "-")),
        }
    }

    /// Whether credit notes, and nothing else, have settled it.
    pub fn is_wholly_credited(&self) -> bool {
        self.total > 0 && self.credited_before_payment >= self.total
    }

    pub fn line_id(&self, place: usize) -> Uuid {
        Self::id_of_line(self.id, place)
    }

    /// Lines are known by their place, so a line's id is made from that.
    pub fn id_of_line(invoice_id: Uuid, place: usize) -> Uuid {
        Uuid::from_u128(invoice_id.as_u128() ^ (place as u128 + 1))
    }

    /// What its credit notes gave back, other than as refunds.
    pub fn credited(&self) -> i64 {
        self.credited_before_payment + self.credited_after_payment
    }

    /// What the customer's balance at its gateway paid of it or, below zero, added to it.
    pub fn paid_from_balance(&self) -> i64 {
        self.amount().max(0) - self.credited_before_payment - self.payable().max(0)
    }

    pub fn finalization_error(&self) -> Option<&str> {
        let error = self.snapshot.as_ref()?.finalization_error.as_deref();
        error.filter(|_| self.status == InvoiceStatus::Draft)
    }

    /// What to quote with a transfer. A gateway's invoice has none.
    pub fn payment_reference(&self) -> Option<String> {
        self.number
            .as_deref()
            .filter(|_| self.biller() == Biller::Dunlin)
            .map(reference::of)
    }

    pub fn label(&self) -> String {
        (self
            .number
            .clone()
            .or_else(|| self.gateway_invoice_id.clone()))
        .unwrap_or_else(|| self.id.to_string())
    }
}
