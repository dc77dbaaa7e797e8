use dunlin_billing::accounting;
use dunlin_billing::payments::{self, PaymentFilter, PaymentView};
use dunlin_domain::account::{FinanceAction, PaidAt, TenantPayment};
use dunlin_domain::gateway::{Gateway, PaymentMethod};
use dunlin_domain::money::Currency;
use dunlin_domain::payments::PaymentStatus;
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{
    Created, PageReply, Reply, TenantRef, created, days, page_request, reply, reply_page,
};
use super::operations::{CommandReply, commanded};
use super::tenants::WithReason;
use crate::access::{Admin, IdempotencyKey, Support};
use crate::error::ApiError;
use crate::wire::{Amount, Choice, Day, Draft, Moment, PageNumber, PageSize, Text, Wire};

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
        /// A part of its reference, or its id here or at its gateway.
        search: Query<Option<crate::wire::Text>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Payment> {
        let filter = PaymentFilter {
            search: search.0.map(String::from),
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

    /// Record a tenant's payment
    ///
    /// For money that was received outside Dunlin. It settles the tenant's invoices, and the rest becomes credit,
    /// which its next invoices spend.
    /// - 409: An invoice is not owed, or a gateway issued it.
    #[oai(
        path = "/tenants/:id/payments",
        method = "post",
        operation_id = "createPayment"
    )]
    async fn create(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewTenantPayment>,
    ) -> Result<Created<Payment>, ApiError> {
        let (body, cause) = staff.once(key, draft)?;
        let outcome = accounting::perform(&staff.billing, id.0, &body.into(), None, &cause).await?;
        created(payments::find(&staff.billing, outcome.value.unwrap_or_default()).await?)
    }

    /// Reverse a payment
    ///
    /// For one that staff recorded by mistake, or that bounced. Its invoices are owed again, and so is what its
    /// credit paid. The tenant is told, and dunning starts over.
    /// - 409: A gateway reported it, it is already reversed, or a part of it was refunded.
    #[oai(
        path = "/payments/:id/reverse",
        method = "post",
        operation_id = "reversePayment"
    )]
    async fn reverse(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<WithReason>,
    ) -> CommandReply<Payment> {
        let (body, cause) = staff.once(key, draft)?;
        let tenant_id = payments::find(&staff.billing, id.0).await?.tenant.id;
        let action = FinanceAction::ReversePayment {
            payment_id: id.0,
            reason: body.reason.into(),
        };
        let outcome = accounting::perform(&staff.billing, tenant_id, &action, None, &cause).await?;
        commanded(&outcome, payments::find(&staff.billing, id.0).await?)
    }
}

#[derive(Object)]
#[oai(deny_unknown_fields)]
pub struct NewTenantPayment {
    amount: Amount,
    currency: Wire<Currency>,
    method: Choice<PaymentMethod>,
    /// Such as the bank's id for the transfer.
    reference: Option<Text>,
    /// A time, or a day in the tenant's time zone. By default now.
    paid_at: Option<Wire<PaidAt>>,
    /// In the order in which to settle them. By default all that are owed, oldest first. With none, all of it is credit.
    #[oai(validator(max_items = 200))]
    invoice_ids: Option<Vec<Uuid>>,
}

impl From<NewTenantPayment> for FinanceAction {
    fn from(body: NewTenantPayment) -> Self {
        Self::RecordPayment(TenantPayment {
            method: body.method.0,
            amount: body.amount.0,
            currency: body.currency.0,
            reference: body.reference.map(String::from),
            paid_at: body.paid_at.map(Wire::into_inner),
            invoice_ids: body.invoice_ids,
        })
    }
}

#[derive(Object)]
struct Allocation {
    invoice_id: Uuid,
    invoice_number: String,
    amount: Amount,
}

#[derive(Object)]
struct Payment {
    id: Uuid,
    tenant: TenantRef,
    /// The first that it settled. Empty until the gateway's invoice arrives, and if all of it became credit.
    invoice: Option<InvoiceRef>,
    /// What it settled of each invoice when it was received.
    allocations: Vec<Allocation>,
    /// What became credit.
    unallocated: Amount,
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
    reversed_at: Option<Moment>,
    reversal_reason: Option<String>,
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
    fn from(view: PaymentView) -> Self {
        let unallocated = view.unallocated();
        let PaymentView {
            payment,
            tenant,
            allocations,
        } = view;
        let invoice = (allocations.first()).map(|first| InvoiceRef {
            id: first.invoice_id,
            number: first.invoice_number.clone(),
        });
        let has_failed = payment.has_failed();
        let money = |minor_units| Wire(payment.currency.to_decimal(minor_units));
        let response = GatewayResponse {
            charge_id: payment.charge_id,
            receipt_url: payment.receipt_url,
        };
        Self {
            id: payment.id,
            tenant: tenant.into(),
            invoice,
            allocations: (allocations.into_iter().filter(|_| !has_failed))
                .map(|each| Allocation {
                    invoice_id: each.invoice_id,
                    invoice_number: each.invoice_number,
                    amount: money(each.amount),
                })
                .collect(),
            unallocated: money(unallocated),
            reversed_at: payment.reversed_at.map(Wire),
            reversal_reason: payment.reversal_reason,
            amount: money(payment.amount),
            fee: payment.fee.map(money),
            currency: Wire(payment.currency),
            method: Choice(payment.method),
            status: Choice(payment.status),
            reference: payment.reference,
            gateway: Choice(payment.gateway),
            gateway_payment_id: payment.gateway_payment_id,
            gateway_response: (payment.gateway != Gateway::Manual).then_some(response),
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
