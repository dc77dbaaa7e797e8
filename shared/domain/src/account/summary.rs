//! What the back office shows of a subscription. It is stored, so that a dashboard is one scan.

use serde::Serialize;
use uuid::Uuid;

use super::TenantAccount;
use crate::Timestamp;
use crate::access::{self, Access};
use crate::catalog::BillingCycle;
use crate::gateway::{Gateway, PaymentMethod};
use crate::money::Currency;
use crate::payments::{Dispute, Payment};
use crate::subscription::{Subscription, SubscriptionStatus};

named_enum! {
    /// The back office's five states.
    pub enum BackOfficeStatus as "back_office_status" { Active, Pending, Suspended, Cancelled, Expired }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Summary {
    pub subscription_id: Uuid,
    pub tenant_id: Uuid,
    pub plan_version_id: Option<Uuid>,
    pub gateway: Gateway,
    pub back_office_status: BackOfficeStatus,
    pub method: PaymentMethod,
    pub currency: Currency,
    /// What one period costs; the same if it is active and monthly; and what it brings a month.
    pub amount: i64,
    pub monthly_amount: i64,
    pub mrr: i64,
    pub collected: i64,
    pub refunded: i64,
    pub has_chargeback: bool,
    pub chargeback_count: i32,
    /// Since its last payment.
    pub payment_failures: i32,
    pub last_paid_at: Option<Timestamp>,
    pub started_at: Timestamp,
    pub expires_at: Option<Timestamp>,
}

impl crate::row::Row for Summary {
    fn id(&self) -> Uuid {
        self.subscription_id
    }
}

impl TenantAccount {
    /// Their figures of payments are of those in the account, so only a change in them counts.
    pub fn summaries(&self) -> Vec<Summary> {
        self.subscriptions
            .iter()
            .map(|subscription| self.summary_of(subscription))
            .collect()
    }

    pub fn summary_of(&self, subscription: &Subscription) -> Summary {
        let (id, back_office_status) = (subscription.id, self.back_office_status_of(subscription));
        let payments = Vec::from_iter(self.payments_of(id));
        let received = || {
            payments.iter().filter(|payment| {
                payment.was_received() && payment.currency == subscription.currency
            })
        };
        let last_paid_at = received().filter_map(|payment| payment.paid_at).max();
        let invoices = || {
            (self.invoices.iter()).filter(|invoice| {
                (invoice.subscription_id, invoice.currency) == (Some(id), subscription.currency)
            })
        };
        let chargebacks = Vec::from_iter(self.chargebacks_of(id));
        let mrr = subscription.mrr();
        let is_monthly = mrr > 0
            && back_office_status == BackOfficeStatus::Active
            && subscription.billing_cycle() == Some(BillingCycle::Monthly);
        let granted = self
            .tenant
            .access_until
            .filter(|_| self.tenant.subscription_id == Some(id));
        // Its period is not paid for, so only the extension says how long it has.
        let granted_to_debtor = granted.filter(|_| {
            subscription.status == SubscriptionStatus::PastDue
                && granted > subscription.period_start
        });
        Summary {
            subscription_id: id,
            tenant_id: self.tenant.id,
            plan_version_id: subscription.plan_version_id,
            gateway: subscription.payment_gateway(),
            back_office_status,
            method: subscription
                .payment_method
                .or(payments.last().map(|last| last.method))
                .unwrap_or(PaymentMethod::Other),
            currency: subscription.currency,
            amount: subscription.items.amount(),
            monthly_amount: if is_monthly {
                subscription.items.amount()
            } else {
                0
            },
            mrr,
            collected: invoices().map(|invoice| self.received_for(invoice)).sum(),
            refunded: invoices().map(|invoice| invoice.refunded_amount).sum(),
            has_chargeback: chargebacks
                .iter()
                .any(|dispute| dispute.resolved_at.is_none()),
            chargeback_count: chargebacks.len() as i32,
            payment_failures: payments
                .iter()
                .filter(|payment| payment.has_failed() && payment.failed_at > last_paid_at)
                .count() as i32,
            last_paid_at,
            started_at: subscription.created_at,
            expires_at: granted_to_debtor.or(subscription
                .ended_at
                .or(subscription.period_end)
                .max(granted)),
        }
    }

    /// Holds and extensions are the tenant's, so they show on its current subscription.
    pub fn back_office_status_of(&self, subscription: &Subscription) -> BackOfficeStatus {
        use SubscriptionStatus::*;
        let is_current = self.tenant.subscription_id == Some(subscription.id);
        let is_held = is_current && access::suspension(&self.holds).is_some();
        let is_extended = is_current
            && self.tenant.access != Access::None
            && self.tenant.access_until > subscription.grace_until;
        match subscription.status {
            _ if is_extended => BackOfficeStatus::Active,
            Canceled => BackOfficeStatus::Cancelled,
            Expired | IncompleteExpired => BackOfficeStatus::Expired,
            _ if is_held => BackOfficeStatus::Suspended,
            Unpaid | Paused => BackOfficeStatus::Suspended,
            Incomplete | Scheduled => BackOfficeStatus::Pending,
            Trialing | Active | PastDue => BackOfficeStatus::Active,
        }
    }

    /// With the attempts that failed.
    pub fn payments_of(&self, subscription_id: Uuid) -> impl Iterator<Item = &Payment> {
        self.payments.iter().filter(move |payment| {
            self.invoices_paid_by(payment, subscription_id)
                .next()
                .is_some()
        })
    }

    fn subscription_paid_by(&self, payment: &Payment) -> Option<Uuid> {
        self.invoice(payment.invoice_id?)?.subscription_id
    }

    pub fn chargebacks_of(&self, subscription_id: Uuid) -> impl Iterator<Item = &Dispute> {
        self.disputes.iter().filter(move |dispute| {
            dispute.status.is_chargeback()
                && self.subscription_disputed_by(dispute) == Some(subscription_id)
        })
    }

    /// One about a payment that belongs to no subscription counts against the current one.
    pub(crate) fn subscription_disputed_by(&self, dispute: &Dispute) -> Option<Uuid> {
        let payment = self.payments.iter().find(|payment| {
            payment.gateway_payment_id.as_ref() == Some(&dispute.gateway_payment_id)
        });
        dispute
            .flagged_subscription_id
            .or(payment.and_then(|payment| self.subscription_paid_by(payment)))
            .or(self.tenant.subscription_id)
    }
}
