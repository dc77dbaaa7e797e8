use dunlin_billing::admin::support::SubscriptionDetails;
use dunlin_domain::account::BackOfficeStatus;
use dunlin_domain::gateway::{Gateway, PaymentMethod};
use dunlin_domain::payments::{self, Dispute, DisputeStatus, RefundStatus};
use poem_openapi::{Enum, Object};
use serde_json::Value;
use uuid::Uuid;

use crate::wire::{Amount, Choice, Day, Moment, Text, Wire};

#[derive(Object)]
pub struct GatewayIds {
    pub subscription_id: Uuid,
    pub customer_id: Uuid,
    pub gateway: Choice<Gateway>,
    pub stripe_subscription_id: Option<String>,
    pub stripe_customer_id: Option<String>,
    pub asaas_subscription_id: Option<String>,
    pub asaas_customer_id: Option<String>,
}

impl GatewayIds {
    pub fn of(
        SubscriptionDetails {
            subscription,
            customer_id,
            ..
        }: &SubscriptionDetails,
    ) -> Self {
        let at = |gateway, id: &Option<String>| {
            id.clone()
                .filter(|_| subscription.payment_gateway() == gateway)
        };
        Self {
            subscription_id: subscription.id,
            customer_id: subscription.tenant_id,
            gateway: Choice(subscription.payment_gateway()),
            stripe_subscription_id: at(Gateway::Stripe, &subscription.gateway_subscription_id),
            stripe_customer_id: at(Gateway::Stripe, customer_id),
            asaas_subscription_id: at(Gateway::Asaas, &subscription.gateway_subscription_id),
            asaas_customer_id: at(Gateway::Asaas, customer_id),
        }
    }
}

#[derive(Object)]
pub struct PaymentIds {
    /// The gateway's id, or else Dunlin's.
    pub payment_id: String,
    pub payment_intent_id: Option<String>,
}

impl PaymentIds {
    pub fn of(details: &SubscriptionDetails, id: Uuid) -> Self {
        let payment = details
            .account
            .payments
            .iter()
            .find(|payment| payment.id == id);
        let at_gateway = payment.and_then(|payment| payment.gateway_payment_id.clone());
        Self {
            payment_intent_id: at_gateway
                .clone()
                .filter(|_| details.subscription.gateway == Gateway::Stripe),
            payment_id: at_gateway.unwrap_or_else(|| id.to_string()),
        }
    }
}

#[derive(Object)]
pub struct Payments {
    #[oai(flatten)]
    pub ids: GatewayIds,
    /// Newest first, with the attempts that failed.
    pub payments: Vec<Payment>,
}

#[derive(Object)]
pub struct Payment {
    pub id: String,
    pub payment_intent: Option<String>,
    /// `succeeded` or `failed`. At Asaas: `RECEIVED`, `CONFIRMED`, `REFUNDED` or `FAILED`.
    pub status: String,
    pub billing_type: String,
    pub amount: i64,
    pub amount_refunded: i64,
    /// Whether all of it is.
    pub refunded: bool,
    pub currency: String,
    /// In seconds since 1970.
    pub created: i64,
    pub description: Option<String>,
    /// These three are decimals.
    pub value: Amount,
    pub net_value: Amount,
    pub refunded_value: Amount,
    pub due_date: Option<Day>,
    pub payment_date: Option<Day>,
}

impl Payments {
    pub fn of(details: &SubscriptionDetails) -> Self {
        let mut payments = Vec::from_iter(
            details
                .account
                .payments_of(details.subscription.id)
                .map(|payment| Payment::of(details, payment)),
        );
        payments.sort_by_key(|payment| payment.created);
        payments.reverse();
        Self {
            ids: GatewayIds::of(details),
            payments,
        }
    }
}

impl Payment {
    fn of(details: &SubscriptionDetails, payment: &payments::Payment) -> Self {
        let (ids, invoice) = (
            PaymentIds::of(details, payment.id),
            payment
                .invoice_id
                .and_then(|id| details.account.invoice(id)),
        );
        let (money, refunded) = (
            |amount| Wire(payment.currency.to_decimal(amount)),
            payment.refunded_amount == payment.amount,
        );
        let status = match (payment.gateway == Gateway::Asaas, payment.has_failed()) {
            (false, false) => "succeeded",
            (false, true) => "failed",
            (true, true) => "FAILED",
            _ if refunded => "REFUNDED",
            _ if payment.method == PaymentMethod::CreditCard => "CONFIRMED",
            _ => "RECEIVED",
        };
        Self {
            id: payment.charge_id.clone().unwrap_or(ids.payment_id),
            payment_intent: ids.payment_intent_id,
            status: status.into(),
            billing_type: payment.method.to_string().to_uppercase(),
            amount: payment.amount,
            amount_refunded: payment.refunded_amount,
            refunded,
            currency: payment.currency.code().to_lowercase(),
            created: payment.happened_at().timestamp(),
            description: invoice
                .and_then(|invoice| Some(invoice.lines.first()?.description.clone())),
            value: money(payment.amount),
            net_value: money(payment.amount - payment.fee.unwrap_or(0)),
            refunded_value: money(payment.refunded_amount),
            due_date: invoice.and_then(|invoice| invoice.due_date).map(Wire),
            payment_date: payment
                .paid_at
                .map(|moment| Wire(details.account.tenant.timezone.date_at(moment))),
        }
    }
}

/// Any other field is refused: a misspelt `value` would refund everything.
#[derive(Object)]
#[oai(deny_unknown_fields)]
pub struct NewRefund {
    pub payment_intent_id: Option<Text>,
    pub payment_id: Option<Text>,
    /// A decimal. By default all that is left.
    pub value: Option<Amount>,
    #[oai(validator(min_length = 5, max_length = 500))]
    pub reason: String,
}

#[derive(Object)]
pub struct Refunded {
    pub message: String,
    #[oai(flatten)]
    pub ids: GatewayIds,
    #[oai(flatten)]
    pub payment: PaymentIds,
    pub refund_amount: i64,
    pub refund_amount_centavos: i64,
    pub gateway_response: Value,
    /// A form that the payer must fill in before a boleto's refund moves.
    pub request_url: Option<String>,
    pub reason: String,
    pub refunded_at: Option<Moment>,
    pub admin: String,
}

#[derive(Object)]
pub struct Refunds {
    #[oai(flatten)]
    pub ids: GatewayIds,
    pub total_refunded: i64,
    pub has_chargeback: bool,
    pub chargeback_count: i32,
    pub refunds: Vec<Refund>,
    pub chargebacks: Vec<Chargeback>,
}

#[derive(Object)]
pub struct Refund {
    pub event_id: Uuid,
    #[oai(rename = "type")]
    pub kind: String,
    #[oai(flatten)]
    pub payment: PaymentIds,
    pub amount: i64,
    pub status: Choice<RefundStatus>,
    pub reason: Option<String>,
    /// Empty for one that was made at the gateway.
    pub admin: Option<String>,
    pub processed_at: Moment,
}

#[derive(Object)]
pub struct Chargeback {
    pub dispute_id: String,
    pub status: Choice<DisputeStatus>,
    pub amount: i64,
    pub reason: Option<String>,
    pub evidence_due_at: Option<Moment>,
    pub opened_at: Moment,
    pub resolved_at: Option<Moment>,
}

impl From<&Dispute> for Chargeback {
    fn from(dispute: &Dispute) -> Self {
        Self {
            dispute_id: dispute.gateway_dispute_id.clone(),
            status: Choice(dispute.status),
            amount: dispute.amount,
            reason: dispute.reason.clone(),
            evidence_due_at: dispute.evidence_due_at.map(Wire),
            opened_at: Wire(dispute.opened_at),
            resolved_at: dispute.resolved_at.map(Wire),
        }
    }
}

#[derive(Clone, Copy, Enum)]
#[oai(rename_all = "lowercase")]
pub enum ChargebackAction {
    Suspend,
    Resolve,
}

#[derive(Object)]
pub struct ChargebackOrder {
    pub action: ChargebackAction,
    #[oai(validator(min_length = 5, max_length = 500))]
    pub reason: String,
    /// The gateway's, for reference.
    pub dispute_id: Option<Text>,
}

#[derive(Object)]
pub struct ChargebackOutcome {
    #[oai(flatten)]
    pub ids: GatewayIds,
    pub action: ChargebackAction,
    pub status: Choice<BackOfficeStatus>,
    pub has_chargeback: bool,
    pub chargeback_count: i32,
    pub reason: String,
    pub admin: String,
}
