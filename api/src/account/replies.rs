use dunlin_billing::subscriptions::account::AccountSubscription;
use dunlin_domain::gateway::PaymentMethod;
use dunlin_domain::money::Currency;
use dunlin_domain::payments::PaymentStatus;
use dunlin_domain::subscription::SubscriptionStatus;
use poem_openapi::{Enum, Object};
use uuid::Uuid;

use crate::wire::{Amount, Choice, Moment, Wire};

#[derive(Enum)]
#[oai(rename = "Standing", rename_all = "SCREAMING_SNAKE_CASE")]
enum SubscriptionState {
    /// It waits for its first payment.
    Created,
    Active,
    /// Its gateway has paused it, or given up on collecting.
    Suspended,
    /// It is charged no more, and access lasts until `effectiveCancellationDate`.
    CancelledOnPaymentGateway,
    Cancelled,
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
pub struct Subscription {
    id: Uuid,
    account_id: Uuid,
    plan_id: Option<Uuid>,
    status: SubscriptionState,
    external_id: Option<String>,
    external_payer_reference: Option<String>,
    effective_cancellation_date: Option<Moment>,
    /// Of its latest payment.
    payment_date: Option<Moment>,
    created_at: Moment,
    updated_at: Moment,
}

impl From<&AccountSubscription> for Subscription {
    fn from(found: &AccountSubscription) -> Self {
        let subscription = &found.subscription;
        let status = match subscription.status {
            _ if subscription.grace_due_at() > subscription.ended_at => {
                SubscriptionState::CancelledOnPaymentGateway
            }
            _ if subscription.ended_at.is_some() => SubscriptionState::Cancelled,
            _ if subscription.cancel_at.is_some() => SubscriptionState::CancelledOnPaymentGateway,
            SubscriptionStatus::Incomplete => SubscriptionState::Created,
            status if status.gives_access() => SubscriptionState::Active,
            _ => SubscriptionState::Suspended,
        };
        Self {
            id: subscription.id,
            account_id: subscription.tenant_id,
            plan_id: found.plan.as_ref().map(|(plan, _)| plan.id),
            status,
            external_id: subscription.gateway_subscription_id.clone(),
            external_payer_reference: found.customer_id.clone(),
            effective_cancellation_date: subscription
                .grace_until
                .or(subscription.ended_at)
                .or(subscription.cancel_at)
                .map(Wire),
            payment_date: found
                .payments
                .iter()
                .filter_map(|(payment, _)| payment.paid_at)
                .max()
                .map(Wire),
            created_at: Wire(subscription.created_at),
            updated_at: Wire(subscription.updated_at),
        }
    }
}

#[derive(Object)]
pub struct SubscriptionHistory {
    #[oai(flatten)]
    subscription: Subscription,
    plan: Option<Plan>,
    payments: Vec<Payment>,
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
struct Plan {
    id: Uuid,
    name: String,
    price: Amount,
    free_trial_days: i64,
    max_advertisements: Option<i64>,
    max_photos: Option<i64>,
}

impl From<&AccountSubscription> for SubscriptionHistory {
    fn from(found: &AccountSubscription) -> Self {
        let subscription = &found.subscription;
        let plan = found.plan.as_ref().map(|(plan, version)| {
            let limit = |key: &str| found.features.get(key)?.as_i64();
            Plan {
                id: plan.id,
                name: plan.name.clone(),
                price: Wire(
                    subscription
                        .currency
                        .to_decimal(subscription.items.amount()),
                ),
                free_trial_days: subscription
                    .price_in(version)
                    .map_or(0, |price| price.trial_days),
                max_advertisements: limit("max_advertisements"),
                max_photos: limit("max_photos"),
            }
        });
        Self {
            subscription: found.into(),
            plan,
            payments: Payment::all_of(found),
        }
    }
}

#[derive(Enum)]
#[oai(rename_all = "SCREAMING_SNAKE_CASE")]
#[oai(rename = "Verdict")]
enum PaymentResult {
    Pending,
    Approved,
    Rejected,
    Refunded,
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
pub struct Payment {
    id: Uuid,
    subscription_id: Uuid,
    account_id: Uuid,
    external_id: Option<String>,
    /// Always `subscription`.
    #[oai(rename = "type")]
    kind: String,
    method: Choice<PaymentMethod>,
    description: String,
    amount: Amount,
    currency: Wire<Currency>,
    status: PaymentResult,
    payment_date: Option<Moment>,
    created_at: Moment,
    updated_at: Moment,
}

impl Payment {
    pub fn all_of(found: &AccountSubscription) -> Vec<Self> {
        let payments = found.payments.iter().map(|(payment, description)| Self {
            id: payment.id,
            subscription_id: found.subscription.id,
            account_id: payment.tenant_id,
            external_id: payment.gateway_payment_id.clone(),
            kind: "subscription".into(),
            method: Choice(payment.method),
            description: description.clone(),
            amount: Wire(payment.currency.to_decimal(payment.amount)),
            currency: Wire(payment.currency),
            status: match payment.status {
                PaymentStatus::Pending => PaymentResult::Pending,
                PaymentStatus::Succeeded => PaymentResult::Approved,
                PaymentStatus::Failed | PaymentStatus::Reversed => PaymentResult::Rejected,
                PaymentStatus::Refunded => PaymentResult::Refunded,
            },
            payment_date: payment.paid_at.or(payment.failed_at).map(Wire),
            created_at: Wire(payment.created_at),
            updated_at: Wire(payment.updated_at),
        });
        payments.collect()
    }
}
