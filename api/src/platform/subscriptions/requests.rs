use std::net::IpAddr;

use dunlin_billing::gateways::gateway_choice::PaymentRequest;
use dunlin_billing::subscriptions;
use dunlin_domain::account::{self, DiscountRequest};
use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::gateway::{Biller, Gateway, PaymentMethod};
use dunlin_domain::money::Currency;
use dunlin_domain::role::Actor;
use poem_openapi::Object;
use uuid::Uuid;

use crate::wire::{Amount, Choice, Moment, PageUrl, Reason, Text, Wire};

#[derive(Object)]
pub struct NewSubscription {
    plan_id: Uuid,
    /// Chooses among the plan's prices: by default the monthly one, else the first.
    billing_cycle: Option<Choice<BillingCycle>>,
    currency: Option<Wire<Currency>>,
    /// The seats, by default 1. It multiplies only a `per_seat` price.
    #[oai(validator(minimum(value = "1"), maximum(value = "1000000")))]
    quantity: Option<i64>,
    /// By default the first that takes the method, beginning with the default gateway. Owners may
    /// choose `manual` only where it is the default.
    gateway: Option<Choice<Gateway>>,
    /// Who works out the invoices. By default the gateway if it can, unless `DUNLIN_BILLING` is `dunlin`.
    billing: Option<Choice<Biller>>,
    method: Option<Choice<PaymentMethod>>,
    /// For ePayco, whose script makes it in the browser.
    card_token: Option<Text>,
    /// The payer's, for ePayco's fraud check. By default the caller's.
    ip_address: Option<Wire<IpAddr>>,
    /// Where the payer's page leads back to.
    return_url: Option<PageUrl>,
    /// By default true. One that does not renew gets a reminder, and expires with its period.
    renews: Option<bool>,
}

impl NewSubscription {
    pub fn by(self, actor: Actor) -> subscriptions::NewSubscription {
        subscriptions::NewSubscription {
            plan_id: self.plan_id,
            billing_cycle: self.billing_cycle.map(Choice::into_inner),
            currency: self.currency.map(Wire::into_inner),
            quantity: self.quantity.unwrap_or(1),
            renews: self.renews.unwrap_or(true),
            payment: NewPaymentMethod {
                gateway: self.gateway,
                billing: self.billing,
                method: self.method,
                card_token: self.card_token,
                return_url: self.return_url,
                ip_address: self.ip_address,
                leave_credit: None,
            }
            .by(actor),
        }
    }
}

/// The fields mean what they do when subscribing.
#[derive(Object)]
pub struct NewPaymentMethod {
    gateway: Option<Choice<Gateway>>,
    billing: Option<Choice<Biller>>,
    method: Option<Choice<PaymentMethod>>,
    card_token: Option<Text>,
    /// The payer's, for ePayco's fraud check. By default the caller's.
    ip_address: Option<Wire<IpAddr>>,
    return_url: Option<PageUrl>,
    /// Moves although the gateway cannot spend the tenant's credit, which then goes on waiting.
    leave_credit: Option<bool>,
}

impl NewPaymentMethod {
    pub fn by(self, actor: Actor) -> PaymentRequest {
        PaymentRequest {
            gateway: self.gateway.map(Choice::into_inner),
            biller: self.billing.map(Choice::into_inner),
            method: self.method.map(Choice::into_inner),
            card_token: self.card_token.map(String::from),
            return_url: self.return_url.map(String::from),
            ip_address: self.ip_address.map(|address| address.0.to_string()),
            leaves_credit: self.leave_credit.unwrap_or(false),
            actor,
        }
    }
}

#[derive(Object)]
pub struct PlanChange {
    plan_id: Uuid,
    /// By default the subscription's own.
    billing_cycle: Option<Choice<BillingCycle>>,
    /// By default true. Only staff may turn it off.
    prorate: Option<bool>,
    /// From a preview of the last ten minutes. By default now.
    proration_date: Option<Moment>,
}

impl PlanChange {
    pub fn by(self, actor: Actor) -> account::PlanChange {
        account::PlanChange {
            plan_id: self.plan_id,
            billing_cycle: self.billing_cycle.map(Choice::into_inner),
            prorate: self.prorate.unwrap_or(true),
            prorate_at: self.proration_date.map(Wire::into_inner),
            actor,
        }
    }
}

#[derive(Object)]
pub struct SubscriptionCancellation {
    reason: Reason,
    /// By default true.
    cancel_at_period_end: Option<bool>,
}

impl SubscriptionCancellation {
    pub fn by(self, actor: Actor) -> subscriptions::Cancellation {
        subscriptions::Cancellation {
            reason: self.reason.into(),
            at_period_end: self.cancel_at_period_end.unwrap_or(true),
            actor,
        }
    }
}

/// Give either `percent` or `amount`.
#[derive(Object)]
pub struct NewDiscount {
    percent: Option<Amount>,
    /// Off each period's price, in the subscription's currency.
    amount: Option<Amount>,
    /// By default for good.
    #[oai(validator(minimum(value = "1"), maximum(value = "1200")))]
    periods: Option<i32>,
}

impl From<NewDiscount> for DiscountRequest {
    fn from(new: NewDiscount) -> Self {
        Self {
            percent: new.percent.map(Wire::into_inner),
            amount: new.amount.map(Wire::into_inner),
            periods: new.periods,
        }
    }
}
