use dunlin_billing::invoices::{self, InvoiceFilter, InvoiceView};
use dunlin_domain::books::Receipt;
use dunlin_domain::dunning::DunningAction;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::invoice::{InvoiceKind, InvoiceStatus, Line};
use dunlin_domain::money::Currency;
use dunlin_domain::payment::PaymentMethod;
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{
    PageReply, Reply, TenantRef, days, last_second, page_request, reply, reply_page,
};
use super::tenants::WithReason;
use crate::access::{Admin, Member, Support};
use crate::wire::{Amount, Body, Choice, Day, Moment, PageNumber, PageSize, Text, Wire};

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
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Invoice> {
        let filter = InvoiceFilter {
            tenant_id: tenant_id.0,
            status: status.0.map(Choice::into_inner),
            issued: days(date_from, date_to),
        };
        reply_page(invoices::list(&staff.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Get an invoice
    #[oai(path = "/invoices/:id", method = "get", operation_id = "getInvoice")]
    async fn get(&self, member: Member, id: Path<Uuid>) -> Reply<Invoice> {
        let view = invoices::find(&member.billing, id.0).await?;
        member.of_tenant(view.tenant.id).await?;
        reply(view)
    }

    /// Record a payment
    ///
    /// For money that was received outside Dunlin. Once the invoice is paid in full, the access
    /// that dunning took is back.
    /// - 409: The invoice is neither open nor overdue, or it belongs to a gateway.
    #[oai(
        path = "/invoices/:id/pay",
        method = "post",
        operation_id = "payInvoice"
    )]
    async fn pay(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<NewPayment>,
    ) -> Reply<Invoice> {
        let receipt = Receipt {
            method: body.method.0,
            amount: body.amount.map(Wire::into_inner),
            reference: body.reference.map(String::from),
            paid_at: body.paid_at.map(Wire::into_inner),
        };
        invoices::pay(&staff.billing, id.0, receipt, &staff.cause).await?;
        reply(invoices::find(&staff.billing, id.0).await?)
    }

    /// Void an invoice
    ///
    /// It keeps its number and any payments, and is no longer owed or chased.
    /// - 409: The invoice is neither open nor overdue, or it belongs to a gateway.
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
    ) -> Reply<Invoice> {
        invoices::void(&staff.billing, id.0, body.reason.into(), &staff.cause).await?;
        reply(invoices::find(&staff.billing, id.0).await?)
    }
}

/// Any other field is refused: a misspelt `amount` would record all that is owed.
#[derive(Object)]
#[oai(deny_unknown_fields)]
struct NewPayment {
    method: Choice<PaymentMethod>,
    /// By default all that is owed.
    amount: Option<Amount>,
    /// Such as the bank's id for the transfer.
    reference: Option<Text>,
    /// By default now.
    paid_at: Option<Moment>,
}

#[derive(Object)]
pub struct Invoice {
    id: Uuid,
    tenant: TenantRef,
    subscription: Option<InvoicedSubscription>,
    /// Dunlin's own have no gaps. A gateway's invoice keeps its number, or else shows its id.
    number: String,
    kind: Choice<InvoiceKind>,
    status: Choice<InvoiceStatus>,
    gateway: Choice<Gateway>,
    stripe_invoice_id: Option<String>,
    currency: Wire<Currency>,
    subtotal: Amount,
    discount: Amount,
    tax: Amount,
    /// The total.
    amount: Amount,
    amount_paid: Amount,
    amount_due: Amount,
    refunded_amount: Amount,
    items: Vec<InvoiceItem>,
    period_start: Option<Moment>,
    /// The period's last second.
    period_end: Option<Moment>,
    /// In the tenant's time zone. The invoice is overdue from the day after.
    due_date: Option<Day>,
    /// The gateway's page for paying it.
    payment_url: Option<String>,
    /// The steps taken, oldest first.
    dunning: Vec<DunningStep>,
    /// Whether a reactivation took it out of dunning.
    dunning_exempt: bool,
    paid_at: Option<Moment>,
    voided_at: Option<Moment>,
    void_reason: Option<String>,
    created_at: Moment,
    updated_at: Moment,
}

#[derive(Object)]
struct InvoicedSubscription {
    id: Uuid,
    plan_name: Option<String>,
}

#[derive(Object)]
pub struct InvoiceItem {
    description: String,
    quantity: i64,
    unit_price: Amount,
    /// Before discount and tax.
    amount: Amount,
    discount: Amount,
    tax: Amount,
}

impl InvoiceItem {
    pub fn new(line: &Line, currency: Currency) -> Self {
        let money = |minor_units| Wire(currency.to_decimal(minor_units));
        Self {
            description: line.description.clone(),
            quantity: line.quantity,
            unit_price: money(line.unit_amount),
            amount: money(line.amount),
            discount: money(line.discount),
            tax: money(line.tax),
        }
    }
}

#[derive(Object)]
struct DunningStep {
    action: Choice<DunningAction>,
    days_overdue: i32,
    at: Moment,
}

impl From<InvoiceView> for Invoice {
    fn from(
        InvoiceView {
            invoice,
            tenant,
            plan_name,
            steps,
        }: InvoiceView,
    ) -> Self {
        let money = |minor_units| Wire(invoice.currency.to_decimal(minor_units));
        let steps = (steps.iter()).map(|step| DunningStep {
            action: Choice(step.action),
            days_overdue: step.days_overdue,
            at: Wire(step.at),
        });
        Self {
            id: invoice.id,
            tenant: tenant.into(),
            subscription: invoice
                .subscription_id
                .map(|id| InvoicedSubscription { id, plan_name }),
            number: invoice.label(),
            kind: Choice(invoice.kind),
            status: Choice(invoice.status),
            gateway: Choice(invoice.gateway),
            currency: Wire(invoice.currency),
            subtotal: money(invoice.subtotal),
            discount: money(invoice.discount),
            tax: money(invoice.tax),
            amount: money(invoice.total),
            amount_paid: money(invoice.paid_amount),
            amount_due: money(invoice.amount_due()),
            refunded_amount: money(invoice.refunded_amount),
            items: invoice
                .lines
                .iter()
                .map(|line| InvoiceItem::new(line, invoice.currency))
                .collect(),
            period_start: invoice.period_start.map(Wire),
            period_end: invoice.period_end.map(last_second),
            due_date: invoice.due_date.map(Wire),
            payment_url: invoice.payment_url().map(str::to_owned),
            dunning: steps.collect(),
            dunning_exempt: invoice.exempted_at.is_some(),
            paid_at: invoice.paid_at.map(Wire),
            voided_at: invoice.voided_at.map(Wire),
            created_at: Wire(invoice.created_at),
            updated_at: Wire(invoice.updated_at),
            void_reason: invoice.void_reason,
            stripe_invoice_id: invoice
                .gateway_invoice_id
                .filter(|_| invoice.gateway == Gateway::Stripe),
        }
    }
}
