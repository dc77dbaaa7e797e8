use std::net::IpAddr;

use dunlin_billing::gateways::gateway_choice::PaymentRequest;
use dunlin_billing::subscriptions;
use dunlin_domain::account::{ChangeRequest, ChangeSubject, DiscountRequest, TermsRequest};
use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::customer::ProfileEdit;
use dunlin_domain::gateway::{Biller, Gateway, PaymentMethod};
use dunlin_domain::money::Currency;
use dunlin_domain::role::Actor;
use dunlin_domain::subscription::{Anchor, ItemPrice, ItemRequest, When};
use dunlin_domain::{Error, Result};
use poem_openapi::Object;
use uuid::Uuid;

use crate::platform::pricing::Pricing;
use crate::platform::profile::BillingProfileEdit;
use crate::wire::{Amount, Choice, Exact, Moment, PageUrl, Reason, Text, Wire};

#[derive(Object)]
pub struct NewSubscription {
    plan_id: Uuid,
    /// Chooses among the plan's prices: by default the monthly one, else the first.
    billing_cycle: Option<Choice<BillingCycle>>,
    currency: Option<Wire<Currency>>,
    /// The seats, by default 1. They cost something only with `per_seat` or `seat_pricing`.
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
    #[oai(flatten)]
    terms: FirstTerms,
}

/// They hold from the first invoice on. With any but the profile, Dunlin bills the subscription.
#[derive(Object)]
pub struct FirstTerms {
    /// A code, in any letter case.
    coupon: Option<Text>,
    /// Add-ons and, from staff, negotiated prices.
    #[oai(validator(max_items = 52))]
    items: Option<Vec<NewItem>>,
    billing_profile: Option<BillingProfileEdit>,
    /// From staff.
    discount: Option<NewDiscount>,
    /// From staff: the fewest seats that it is billed for.
    #[oai(validator(minimum(value = "1"), maximum(value = "1000000")))]
    minimum_seats: Option<i64>,
    /// From staff: it is `scheduled` until then, and has no trial. It may be up to one cycle ago.
    starts_at: Option<Moment>,
    /// From staff: `calendar` renews on the first day of each week, month, quarter, half-year or year.
    anchor: Option<Choice<Anchor>>,
}

impl FirstTerms {
    pub fn read(self) -> Result<(TermsRequest, Option<ProfileEdit>)> {
        let items = self
            .items
            .into_iter()
            .flatten()
            .enumerate()
            .map(|(index, item)| {
                item.terms
                    .of(item.key.into())
                    .map_err(|error| error.within(&format!("items.{index}")))
            });
        let terms = TermsRequest {
            items: items.collect::<Result<_>>()?,
            coupon: self.coupon.map(String::from),
            discount: self.discount.map(Into::into),
            minimum_seats: self.minimum_seats,
            starts_at: self.starts_at.map(Wire::into_inner),
            anchor: self.anchor.map(Choice::into_inner).unwrap_or_default(),
        };
        Ok((terms, self.billing_profile.map(Into::into)))
    }
}

#[derive(Object)]
struct NewItem {
    /// That of one of the price's components, or `base` or `seats`.
    key: Text,
    #[oai(flatten)]
    terms: ItemTerms,
}

/// What is absent stays as it is.
#[derive(Object)]
struct ItemTerms {
    /// A whole number. A new add-on has 1 by default, and 0 removes it.
    quantity: Option<Wire<Exact>>,
    /// From staff: a negotiated base fee, or price of a unit, as a decimal.
    price: Option<Amount>,
    /// From staff: a negotiated pricing.
    pricing: Option<Pricing>,
    /// From staff: goes back to the plan's price.
    list_price: Option<bool>,
    /// From staff, with the key `base`: the least that a period costs.
    minimum: Option<Amount>,
    /// From staff, with the key `seats`: the fewest seats that it is billed for.
    minimum_seats: Option<i64>,
}

impl ItemTerms {
    fn of(self, key: String) -> Result<ItemRequest> {
        let whole = |Wire(Exact(quantity)): Wire<Exact>| {
            let whole = i64::try_from(quantity)
                .ok()
                .filter(|_| quantity.is_integer());
            whole.ok_or_else(|| Error::invalid("quantity", "An item is bought in whole units."))
        };
        let price = match (self.price, self.pricing, self.list_price == Some(true)) {
            (None, None, false) => None,
            (Some(amount), None, false) => Some(ItemPrice::Amount(amount.0)),
            (None, Some(pricing), false) => Some(ItemPrice::Pricing(pricing.read_alone()?)),
            (None, None, true) => Some(ItemPrice::List),
            _ => {
                return Err(Error::invalid(
                    "price",
                    "Give only one of price, pricing and list_price.",
                ));
            }
        };
        Ok(ItemRequest {
            key,
            quantity: self.quantity.map(whole).transpose()?,
            price,
            minimum: self.minimum.map(Wire::into_inner),
            minimum_seats: self.minimum_seats,
        })
    }
}

#[derive(Object)]
pub struct ItemChange {
    #[oai(flatten)]
    terms: ItemTerms,
    #[oai(flatten)]
    timing: Timing,
}

impl ItemChange {
    pub fn of(self, key: String, actor: Actor) -> Result<ChangeRequest> {
        Ok(self
            .timing
            .of(ChangeSubject::Item(self.terms.of(key)?), actor))
    }
}

#[derive(Object)]
pub struct Timing {
    /// `now`, which is the default, `period_end` or a time.
    pub when: Option<Wire<When>>,
    /// By default true. Only staff may turn it off.
    prorate: Option<bool>,
    /// From a preview of the last ten minutes. By default now.
    proration_date: Option<Moment>,
}

impl Timing {
    pub fn of(self, subject: ChangeSubject, actor: Actor) -> ChangeRequest {
        ChangeRequest {
            subject,
            when: self.when.map(Wire::into_inner).unwrap_or_default(),
            prorate: self.prorate.unwrap_or(true),
            prorate_at: self.proration_date.map(Wire::into_inner),
            actor,
        }
    }
}

#[derive(Object)]
pub struct NewPause {
    /// When it goes on by itself. By default it waits for `resume`.
    pub until: Option<Moment>,
}

impl NewSubscription {
    pub fn by(self, actor: Actor) -> Result<subscriptions::NewSubscription> {
        let (terms, profile) = self.terms.read()?;
        Ok(subscriptions::NewSubscription {
            terms,
            profile,
            plan_id: self.plan_id,
            quote: None,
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
        })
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
    #[oai(flatten)]
    timing: Timing,
}

impl PlanChange {
    pub fn by(self, actor: Actor) -> ChangeRequest {
        self.timing.of(
            ChangeSubject::Plan(self.plan_id, self.billing_cycle.map(Choice::into_inner)),
            actor,
        )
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

/// Give one of `coupon`, `percent` and `amount`.
#[derive(Object)]
pub struct NewDiscount {
    /// A code, in any letter case.
    coupon: Option<Text>,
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
            coupon: new.coupon.map(String::from),
            percent: new.percent.map(Wire::into_inner),
            amount: new.amount.map(Wire::into_inner),
            periods: new.periods,
        }
    }
}
