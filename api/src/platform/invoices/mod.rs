mod replies;

use dunlin_billing::customers::tenants;
use dunlin_billing::invoices::{self, InvoiceFilter};
use dunlin_billing::{accounting, payments};
use dunlin_documents::ubl::UblProfile;
use dunlin_domain::account::{FinanceAction, ManualPayment, PaidAt, RefundRequest};
use dunlin_domain::gateway::PaymentMethod;
use dunlin_domain::invoicing::InvoiceStatus;
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{
    Accepted, PageReply, Reply, days, envelope, page_request, reply, reply_page,
};
use super::operations::{CommandReply, commanded};
use super::tenants::WithReason;
use crate::access::{Admin, IdempotencyKey, Member, OfInvoice, OfTenant, SuperAdmin, Support};
use crate::error::ApiError;
use crate::wire::{
    Amount, Body, Choice, Day, Draft, PageNumber, PageSize, Pdf, Reason, Text, Wire, Xml,
};

pub use replies::{Attempt, Invoice, InvoiceItem};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Invoices")]
impl Routes {
    /// List invoices
    ///
    /// Newest first.
    #[oai(path = "/invoices", method = "get", operation_id = "listInvoices")]
    async fn list(
        &self,
        staff: Support,
        tenant_id: Query<Option<Uuid>>,
        status: Query<Option<Choice<InvoiceStatus>>>,
        /// Issued on or after this day, in the company's time zone.
        date_from: Query<Option<Day>>,
        /// Issued on or before this day.
        date_to: Query<Option<Day>>,
        /// A part of its number, or its payment reference or an id.
        search: Query<Option<crate::wire::Text>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Invoice> {
        let filter = InvoiceFilter {
            search: search.0.map(String::from),
            tenant_id: tenant_id.0,
            status: status.0.map(Choice::into_inner),
            issued: days(date_from, date_to),
        };
        reply_page(invoices::list(&staff.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Get an invoice
    #[oai(path = "/invoices/:id", method = "get", operation_id = "getInvoice")]
    async fn get(&self, member: Member<OfInvoice>, id: Path<Uuid>) -> Reply<Invoice> {
        reply(invoices::find(&member.billing, id.0).await?)
    }

    /// Get an invoice as a PDF
    ///
    /// In the tenant's language.
    #[oai(
        path = "/invoices/:id/pdf",
        method = "get",
        operation_id = "getInvoicePdf"
    )]
    async fn pdf(&self, member: Member<OfInvoice>, id: Path<Uuid>) -> Result<Pdf, ApiError> {
        Ok(Pdf::of_invoice(
            &member.billing,
            invoices::find(&member.billing, id.0).await?,
        )
        .await?)
    }

    /// Get an invoice as an e-invoice
    ///
    /// EN 16931, in UBL.
    ///
    /// - 409: A gateway issued it, or it lacks a detail, which the message names.
    #[oai(
        path = "/invoices/:id/ubl",
        method = "get",
        operation_id = "getInvoiceUbl"
    )]
    async fn ubl(
        &self,
        member: Member<OfInvoice>,
        id: Path<Uuid>,
        /// By default the strictest that its details allow: `xrechnung` for a buyer in Germany, else `peppol`.
        profile: Query<Option<Choice<UblProfile>>>,
    ) -> Result<Xml, ApiError> {
        let view = invoices::find(&member.billing, id.0).await?;
        Ok(Xml::named(
            &view.invoice.label(),
            view.e_invoice(&member.billing, profile.0.map(Choice::into_inner))
                .await?,
        ))
    }

    /// List a tenant's invoices
    ///
    /// Newest first.
    #[oai(
        path = "/tenants/:id/invoices",
        method = "get",
        operation_id = "listTenantInvoices"
    )]
    async fn of_tenant(
        &self,
        member: Member<OfTenant>,
        id: Path<Uuid>,
        status: Query<Option<Choice<InvoiceStatus>>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Invoice> {
        tenants::find(&member.billing, id.0).await?;
        let filter = InvoiceFilter {
            tenant_id: Some(id.0),
            status: status.0.map(Choice::into_inner),
            ..InvoiceFilter::default()
        };
        reply_page(invoices::list(&member.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Record a payment
    ///
    /// For money that was received outside Dunlin. Once the invoice is paid in full, the access
    /// that dunning took is back. A gateway's invoice can only be recorded as paid in full. For a payment
    /// of several invoices, or of more than is owed, record it for the tenant.
    /// - 409: The invoice is neither open nor overdue, or a payment of it is being processed.
    #[oai(
        path = "/invoices/:id/pay",
        method = "post",
        operation_id = "payInvoice"
    )]
    async fn pay(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewPayment>,
    ) -> CommandReply<Invoice> {
        let (body, cause) = staff.once(key, draft)?;
        let outcome = payments::pay(&staff.billing, id.0, body.into(), &cause).await?;
        commanded(&outcome, invoices::find(&staff.billing, id.0).await?)
    }

    /// Refund an invoice
    ///
    /// In part or in full. A partly refunded invoice is `refunded`, and takes more refunds up to
    /// what was paid. One of Dunlin's own gets a credit note. A gateway sends back what it took, and you send back what staff recorded. Credit for unused
    /// time shrinks with what is refunded of that time, so that nothing comes back twice.
    /// - 409: The invoice is not paid, or is already refunded in full.
    #[oai(
        path = "/invoices/:id/refund",
        method = "post",
        operation_id = "refundInvoice"
    )]
    async fn refund(
        &self,
        staff: SuperAdmin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewRefund>,
    ) -> CommandReply<Invoice> {
        let (body, cause) = staff.once(key, draft)?;
        let outcome = payments::refund(&staff.billing, id.0, &body.into(), &cause).await?;
        commanded(&outcome, invoices::find(&staff.billing, id.0).await?)
    }

    /// Void an invoice
    ///
    /// It keeps its number and any payments, and is no longer owed or chased. Credit that it
    /// spent comes back.
    /// - 409: The invoice is neither open nor overdue, or a payment of it is being processed.
    #[oai(
        path = "/invoices/:id/void",
        method = "post",
        operation_id = "voidInvoice"
    )]
    async fn void(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<WithReason>,
    ) -> CommandReply<Invoice> {
        let outcome =
            invoices::void(&staff.billing, id.0, body.reason.into(), &staff.cause).await?;
        commanded(&outcome, invoices::find(&staff.billing, id.0).await?)
    }

    /// Write an invoice off
    ///
    /// It is no longer owed or chased, and a later payment is still taken. Its gateway is not told.
    /// - 409: The invoice is neither open nor overdue, or a payment of it is being processed.
    #[oai(
        path = "/invoices/:id/write-off",
        method = "post",
        operation_id = "writeOffInvoice"
    )]
    async fn write_off(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<WithReason>,
    ) -> Reply<Invoice> {
        let (body, cause) = staff.once(key, draft)?;
        let action = FinanceAction::WriteOff {
            invoice_id: id.0,
            reason: body.reason.into(),
        };
        accounting::perform(
            &staff.billing,
            invoices::tenant_of(&staff.billing, id.0).await?,
            &action,
            None,
            &cause,
        )
        .await?;
        reply(invoices::find(&staff.billing, id.0).await?)
    }

    /// Pay an invoice from the tenant's credit
    ///
    /// A new invoice spends credit by itself. This is for one that was issued before the credit came.
    /// - 409: The invoice is not owed, a gateway issued it, or the tenant has no credit in its currency.
    #[oai(
        path = "/invoices/:id/apply-credit",
        method = "post",
        operation_id = "applyCredit"
    )]
    async fn apply_credit(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
    ) -> Reply<Invoice> {
        let (action, cause) = (
            FinanceAction::ApplyCredit { invoice_id: id.0 },
            staff.cause_under(key, &serde_json::Value::Null),
        );
        accounting::perform(
            &staff.billing,
            invoices::tenant_of(&staff.billing, id.0).await?,
            &action,
            None,
            &cause,
        )
        .await?;
        reply(invoices::find(&staff.billing, id.0).await?)
    }

    /// Mail an invoice again
    ///
    /// To whoever gets the tenant's mail now. A paid one goes as a receipt.
    /// - 409: It is neither owed nor paid, or the tenant is erased.
    #[oai(
        path = "/invoices/:id/send",
        method = "post",
        operation_id = "sendInvoice"
    )]
    async fn send(&self, staff: Admin, id: Path<Uuid>) -> Result<Accepted<Invoice>, ApiError> {
        invoices::resend_invoice(&staff.billing, id.0, &staff.cause).await?;
        Ok(Accepted::Accepted(envelope(
            invoices::find(&staff.billing, id.0).await?,
        )))
    }
}

/// Any other field is refused: a misspelt `amount` would record all that is owed.
#[derive(Object)]
#[oai(deny_unknown_fields)]
pub struct NewPayment {
    method: Choice<PaymentMethod>,
    /// By default all that is owed.
    amount: Option<Amount>,
    /// Such as the bank's id for the transfer.
    reference: Option<Text>,
    /// A time, or a day in the tenant's time zone. Not before the invoice was issued. By default now.
    paid_at: Option<Wire<PaidAt>>,
}

impl From<NewPayment> for ManualPayment {
    fn from(body: NewPayment) -> Self {
        Self {
            method: body.method.0,
            amount: body.amount.map(Wire::into_inner),
            reference: body.reference.map(String::from),
            paid_at: body.paid_at.map(Wire::into_inner),
        }
    }
}

/// Any other field is refused: a misspelt `amount` would refund everything.
#[derive(Object)]
#[oai(deny_unknown_fields)]
pub struct NewRefund {
    /// By default all that is left.
    amount: Option<Amount>,
    /// The place in `items` of the line that it is for, from 0. By default it is spread over them all.
    #[oai(validator(minimum(value = "0"), maximum(value = "100000")))]
    line: Option<i32>,
    reason: Reason,
}

impl From<NewRefund> for RefundRequest {
    fn from(body: NewRefund) -> Self {
        Self {
            amount: body.amount.map(Wire::into_inner),
            line: body.line,
            payment_id: None,
            reason: body.reason.into(),
        }
    }
}
