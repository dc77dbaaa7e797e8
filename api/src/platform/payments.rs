use dunlin_billing::payments::{self, PaymentFilter, PaymentView};
use dunlin_domain::gateway::{Biller, Gateway, PaymentMethod};
use dunlin_domain::money::Currency;
use dunlin_domain::payments::PaymentStatus;
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{PageReply, Reply, TenantRef, days, page_request, reply, reply_page};
use crate::access::Support;
use crate::wire::{Amount, Choice, Day, Moment, PageNumber, PageSize, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Payments")]
impl Routes {
    /// List payments
    ///
    /// The latest to be recorded first.
    #[oai(path = "/payments", method = "get", operation_id = "listPayments")]
    async fn list(
        &self,
        staff: Support,
        tenant_id: Query<Option<Uuid>>,
        invoice_id: Query<Option<Uuid>>,
        status: Query<Option<Choice<PaymentStatus>>>,
        method: Query<Option<Choice<PaymentMethod>>>,
        /// Paid, or failed, on or after this day, in the company's time zone.
        date_from: Query<Option<Day>>,
        /// Paid, or failed, on or before this day.
        date_to: Query<Option<Day>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Payment> {
        let filter = PaymentFilter {
            tenant_id: tenant_id.0,
            invoice_id: invoice_id.0,
            status: status.0.map(Choice::into_inner),
            method: method.0.map(Choice::into_inner),
            happened: days(date_from, date_to),
        };
        reply_page(payments::list(&staff.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Get a payment
    #[oai(path = "/payments/:id", method = "get", operation_id = "getPayment")]
    async fn get(&self, staff: Support, id: Path<Uuid>) -> Reply<Payment> {
        reply(payments::find(&staff.billing, id.0).await?)
    }
}

#[derive(Object)]
struct Payment {
    id: Uuid,
    tenant: TenantRef,
    /// Empty until the gateway's invoice arrives.
    invoice: Option<InvoiceRef>,
    amount: Amount,
    /// What the gateway kept, once that is known.
    fee: Option<Amount>,
    currency: Wire<Currency>,
    /// `other` also where the gateway has not said.
    method: Choice<PaymentMethod>,
    /// `refunded` also after a partial refund.
    status: Choice<PaymentStatus>,
    reference: Option<String>,
    gateway: Choice<Gateway>,
    gateway_payment_id: Option<String>,
    gateway_response: Option<GatewayResponse>,
    paid_at: Option<Moment>,
    failed_at: Option<Moment>,
    failure_reason: Option<String>,
    refunded_at: Option<Moment>,
    refunded_amount: Option<Amount>,
    /// When Dunlin learned of it.
    created_at: Moment,
    updated_at: Moment,
}

#[derive(Object)]
pub struct InvoiceRef {
    pub id: Uuid,
    pub number: String,
}

#[derive(Object)]
struct GatewayResponse {
    charge_id: Option<String>,
    receipt_url: Option<String>,
}

impl From<PaymentView> for Payment {
    fn from(
        PaymentView {
            payment,
            tenant,
            invoice_number,
        }: PaymentView,
    ) -> Self {
        let money = |minor_units| Wire(payment.currency.to_decimal(minor_units));
        let response = GatewayResponse {
            charge_id: payment.charge_id,
            receipt_url: payment.receipt_url,
        };
        Self {
            id: payment.id,
            tenant: tenant.into(),
            invoice: payment
                .invoice_id
                .zip(invoice_number)
                .map(|(id, number)| InvoiceRef { id, number }),
            amount: money(payment.amount),
            fee: payment.fee.map(money),
            currency: Wire(payment.currency),
            method: Choice(payment.method),
            status: Choice(payment.status),
            reference: payment.reference,
            gateway: Choice(payment.gateway),
            gateway_payment_id: payment.gateway_payment_id,
            gateway_response: (payment.gateway.biller() == Biller::Gateway).then_some(response),
            paid_at: payment.paid_at.map(Wire),
            failed_at: payment.failed_at.map(Wire),
            failure_reason: payment.failure_reason,
            refunded_at: payment.refunded_at.map(Wire),
            refunded_amount: (payment.refunded_amount > 0).then(|| money(payment.refunded_amount)),
            created_at: Wire(payment.created_at),
            updated_at: Wire(payment.updated_at),
        }
    }
}
