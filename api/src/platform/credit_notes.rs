use super::tax::{ConvertedTax, Tax};
use dunlin_billing::accounting;
use dunlin_billing::invoices::credit_notes::{self, CreditNoteFilter, CreditNoteView};
use dunlin_billing::invoices::{self};
use dunlin_documents::ubl::UblProfile;
use dunlin_domain::account::{CreditNoteExtent, CreditNoteRequest, CreditTarget, FinanceAction};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::invoicing::Invoice;
use dunlin_domain::money::Currency;
use dunlin_domain::role::StaffRole;
use dunlin_domain::{Error, Result};
use dunlin_identity::Caller;
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{
    Created, PageReply, Reply, TenantRef, created, days, money, page_request, reply, reply_page,
};
use super::payments::InvoiceRef;
use crate::access::{Admin, IdempotencyKey, Member, OfCreditNote, Support};
use crate::error::ApiError;
use crate::wire::{
    Amount, Choice, Day, Draft, Moment, PageNumber, PageSize, Pdf, Reason, Wire, Xml,
};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Invoices")]
impl Routes {
    /// Issue a credit note
    ///
    /// It first lowers what is owed on the invoice, and the rest goes where `to` says. An invoice's credit notes
    /// never exceed its total. The tenant gets it by mail.
    /// - 409: A gateway issued the invoice, or nothing of it is left to credit.
    #[oai(
        path = "/invoices/:id/credit-notes",
        method = "post",
        operation_id = "createCreditNote"
    )]
    async fn create(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewCreditNote>,
    ) -> Result<Created<CreditNote>, ApiError> {
        let (body, cause) = staff.once(key, draft)?;
        let (action, tenant_id) = (
            body.on(id.0, &staff.caller)?,
            invoices::tenant_of(&staff.billing, id.0).await?,
        );
        let outcome = accounting::perform(&staff.billing, tenant_id, &action, None, &cause).await?;
        created(credit_notes::find(&staff.billing, outcome.value.unwrap_or_default()).await?)
    }

    /// List credit notes
    ///
    /// Newest first.
    #[oai(
        path = "/credit-notes",
        method = "get",
        operation_id = "listCreditNotes"
    )]
    async fn list(
        &self,
        staff: Support,
        tenant_id: Query<Option<Uuid>>,
        invoice_id: Query<Option<Uuid>>,
        /// Issued on or after this day, in the company's time zone.
        date_from: Query<Option<Day>>,
        /// Issued on or before this day.
        date_to: Query<Option<Day>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<CreditNote> {
        let filter = CreditNoteFilter {
            tenant_id: tenant_id.0,
            invoice_id: invoice_id.0,
            issued: days(date_from, date_to),
        };
        reply_page(credit_notes::list(&staff.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Get a credit note
    #[oai(
        path = "/credit-notes/:id",
        method = "get",
        operation_id = "getCreditNote"
    )]
    async fn get(&self, member: Member<OfCreditNote>, id: Path<Uuid>) -> Reply<CreditNote> {
        reply(credit_notes::find(&member.billing, id.0).await?)
    }

    /// Get a credit note as an e-invoice
    ///
    /// EN 16931, in UBL.
    ///
    /// - 409: A gateway issued it, or it lacks a detail, which the message names.
    #[oai(
        path = "/credit-notes/:id/ubl",
        method = "get",
        operation_id = "getCreditNoteUbl"
    )]
    async fn ubl(
        &self,
        member: Member<OfCreditNote>,
        id: Path<Uuid>,
        /// As for an invoice.
        profile: Query<Option<Choice<UblProfile>>>,
    ) -> Result<Xml, ApiError> {
        let view = credit_notes::find(&member.billing, id.0).await?;
        Ok(Xml::named(
            &view.note.number,
            view.e_invoice(&member.billing, profile.0.map(Choice::into_inner))
                .await?,
        ))
    }

    /// Get a credit note as a PDF
    ///
    /// In the tenant's language.
    #[oai(
        path = "/credit-notes/:id/pdf",
        method = "get",
        operation_id = "getCreditNotePdf"
    )]
    async fn pdf(&self, member: Member<OfCreditNote>, id: Path<Uuid>) -> Result<Pdf, ApiError> {
        Ok(Pdf::of_credit_note(
            &member.billing,
            credit_notes::find(&member.billing, id.0).await?,
        )
        .await?)
    }
}

/// With neither `amount` nor `items`, it credits all that is left. So any other field is refused.
#[derive(Object)]
#[oai(deny_unknown_fields)]
pub struct NewCreditNote {
    /// It is printed on the credit note.
    reason: Reason,
    /// With its tax. It is spread over the invoice's items.
    amount: Option<Amount>,
    #[oai(validator(max_items = 500))]
    items: Option<Vec<ItemToCredit>>,
    /// It can only be the invoice's.
    currency: Option<Wire<Currency>>,
    /// By default `credit`. A `refund` takes a `super_admin`, and only records money that you send back yourself.
    to: Option<Choice<CreditTarget>>,
}

#[derive(Object)]
#[oai(deny_unknown_fields)]
struct ItemToCredit {
    /// That of one of the invoice's `items`.
    id: Uuid,
    /// After its discount, and without any tax that was added to it. By default all that is left of it.
    amount: Option<Amount>,
}

impl NewCreditNote {
    pub fn on(self, invoice_id: Uuid, caller: &Caller) -> Result<FinanceAction> {
        let target = self.to.map_or(CreditTarget::Credit, Choice::into_inner);
        if target == CreditTarget::Refund {
            caller.require(StaffRole::SuperAdmin)?;
        }
        let extent = match (self.amount, self.items) {
            (Some(_), Some(_)) => {
                return Err(Error::invalid(
                    "amount",
                    "Give either an amount or items, and not both.",
                ));
            }
            (None, Some(items)) => CreditNoteExtent::Lines(
                (items.into_iter())
                    .map(|item| (item.id, item.amount.map(Wire::into_inner)))
                    .collect(),
            ),
            (amount, None) => CreditNoteExtent::Amount(amount.map(Wire::into_inner)),
        };
        let request = CreditNoteRequest {
            extent,
            currency: self.currency.map(Wire::into_inner),
            target,
            reason: self.reason.into(),
        };
        Ok(FinanceAction::IssueCreditNote {
            invoice_id,
            request,
        })
    }
}

#[derive(Object)]
struct CreditNote {
    #[oai(flatten)]
    summary: CreditNoteSummary,
    tenant: TenantRef,
    /// Empty on one for unused time, which can stem from several invoices.
    invoice: Option<InvoiceRef>,
    invoice_id: Option<Uuid>,
    gateway: Choice<Gateway>,
    gateway_credit_note_id: Option<String>,
    tax_note: Option<String>,
    /// Empty on a gateway's.
    items: Vec<CreditNoteItem>,
}

#[derive(Object)]
pub struct CreditNoteSummary {
    id: Uuid,
    /// Dunlin's own have no gaps. A gateway's keeps its number.
    number: String,
    currency: Wire<Currency>,
    /// `applied`, `credited` and `refunded` add up to it.
    amount: Amount,
    /// The part of the amount that is tax.
    tax: Amount,
    taxes: Vec<Tax>,
    converted_tax: Option<ConvertedTax>,
    /// What it took off the invoice's debt.
    applied: Amount,
    /// What became the tenant's credit.
    credited: Amount,
    refunded: Amount,
    reason: String,
    /// It needs no login.
    pdf_url: String,
    /// Only a gateway voids one.
    voided_at: Option<Moment>,
    created_at: Moment,
}

#[derive(Object)]
struct CreditNoteItem {
    /// That of the invoice's item.
    id: Option<Uuid>,
    description: String,
    /// With its tax.
    amount: Amount,
}

impl CreditNoteSummary {
    pub fn new(note: &dunlin_domain::invoicing::CreditNote, pdf_url: String) -> Self {
        let money = money(note.currency);
        Self {
            id: note.id,
            number: note.number.clone(),
            currency: Wire(note.currency),
            amount: money(note.amount),
            tax: money(note.tax),
            taxes: Tax::all(&note.taxes, note.currency),
            converted_tax: ConvertedTax::of(note.tax, note.currency, note.seller.as_ref()),
            applied: money(note.applied),
            credited: money(note.credited),
            refunded: money(note.refunded),
            reason: note.reason.clone(),
            pdf_url,
            voided_at: note.voided_at.map(Wire),
            created_at: Wire(note.created_at),
        }
    }
}

impl From<CreditNoteView> for CreditNote {
    fn from(
        CreditNoteView {
            note,
            tenant,
            invoice_number,
            pdf_url,
        }: CreditNoteView,
    ) -> Self {
        let items = note.lines.iter().map(|credited| CreditNoteItem {
            id: (note.invoice_id.zip(credited.line))
                .map(|(invoice_id, place)| Invoice::id_of_line(invoice_id, place)),
            description: credited.description.clone(),
            amount: money(note.currency)(credited.amount),
        });
        Self {
            summary: CreditNoteSummary::new(&note, pdf_url),
            tax_note: note.tax_note(tenant.locale),
            tenant: tenant.into(),
            invoice: note
                .invoice_id
                .zip(invoice_number)
                .map(|(id, number)| InvoiceRef { id, number }),
            invoice_id: note.invoice_id,
            gateway: Choice(note.gateway),
            items: items.collect(),
            gateway_credit_note_id: note.gateway_credit_note_id,
        }
    }
}
