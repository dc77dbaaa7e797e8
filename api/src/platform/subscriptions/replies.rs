use dunlin_billing::Billing;
use dunlin_billing::payments::paying;
use dunlin_billing::subscriptions::{self, SubscriptionView};

use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::gateway::{Biller, Gateway, PaymentMethod};

use dunlin_domain::money::Currency;
use dunlin_domain::subscription::{self, Anchor, ItemKind, SubscriptionStatus};
use dunlin_domain::time::IntervalUnit;
use dunlin_domain::{Error, Result};
use poem_openapi::Object;
use uuid::Uuid;

use super::costs::ScheduledChange;
use crate::platform::envelope::{TenantRef, last_second};
use crate::platform::pricing::Pricing;
use crate::wire::{Amount, Choice, Exact, Moment, Wire};

#[derive(Object)]
pub struct Subscription {
    id: Uuid,
    tenant: TenantRef,
    plan: Option<SubscribedPlan>,
    status: Choice<SubscriptionStatus>,
    /// Who takes its money.
    gateway: Choice<Gateway>,
    /// Who works out its invoices.
    billing: Choice<Biller>,
    stripe_subscription_id: Option<String>,
    gateway_subscription_id: Option<String>,
    /// The one whose place it takes once it is paid.
    replaces_id: Option<Uuid>,
    /// Whether it runs at its gateway beside the tenant's current one, and so needs a look.
    is_extra: bool,
    /// The seats.
    quantity: i64,
    /// What one period costs, before any discount.
    amount: Amount,
    /// False where a gateway's price, such as a metered one, is missing from `amount` and from MRR.
    is_amount_known: bool,
    items: Vec<SubscriptionItem>,
    /// The least that a period costs.
    minimum: Option<Amount>,
    /// The fewest seats that it is billed for.
    minimum_seats: Option<i64>,
    discount: Option<Discount>,
    /// In the order in which they take effect.
    scheduled_changes: Vec<ScheduledChange>,
    /// Set from when a pause is asked for until it ends.
    pause: Option<Pause>,
    /// Set while it is `scheduled`.
    starts_at: Option<Moment>,
    anchor: Choice<Anchor>,
    /// Set while its gateway collects nothing for it.
    collection_pause: Option<CollectionPause>,
    method: Option<Choice<PaymentMethod>>,
    renews: bool,
    /// Where to pay what it owes, or to save a method for its trial.
    payment_url: Option<String>,
    currency: Wire<Currency>,
    interval: Choice<IntervalUnit>,
    interval_count: i32,
    trial_ends_at: Option<Moment>,
    current_period_start: Option<Moment>,
    /// The period's last second.
    current_period_end: Option<Moment>,
    cancel_at_period_end: bool,
    /// When cancelling was asked for.
    canceled_at: Option<Moment>,
    cancel_reason: Option<String>,
    /// When it ended, or the last second before it will.
    effective_cancel_date: Option<Moment>,
    created_at: Moment,
    updated_at: Moment,
}

#[derive(Object)]
struct SubscribedPlan {
    id: Uuid,
    name: String,
    slug: String,
    version: i32,
    /// The version that it moves to when it renews.
    next_version: Option<i32>,
    /// The subscription's own price, for one seat if it is per seat.
    price: Amount,
    /// Empty where a gateway bills at another interval.
    billing_cycle: Option<Choice<BillingCycle>>,
}

impl From<SubscriptionView> for Subscription {
    fn from(view: SubscriptionView) -> Self {
        let SubscriptionView {
            subscription,
            tenant,
            plan,
            next_version,
            payment_url,
            upcoming_changes,
            ..
        } = view;
        let money = |minor_units| Wire(subscription.currency.to_decimal(minor_units));
        Self {
            id: subscription.id,
            replaces_id: subscription.replaces_id,
            gateway_subscription_id: subscription.gateway_subscription_id.clone(),
            is_extra: subscription.ended_at.is_none()
                && subscription.replaces_id.is_none()
                && tenant.subscription_id != Some(subscription.id),
            tenant: tenant.into(),
            plan: plan.map(|(plan, version)| SubscribedPlan {
                id: plan.id,
                name: plan.name,
                slug: plan.slug,
                version,
                next_version,
                price: money(subscription.items.main().map_or(0, |item| item.unit_amount)),
                billing_cycle: subscription.billing_cycle().map(Choice),
            }),
            status: Choice(subscription.status),
            gateway: Choice(subscription.payment_gateway()),
            billing: Choice(subscription.biller()),
            quantity: subscription.items.quantity(),
            amount: money(subscription.items.amount()),
            is_amount_known: subscription.items.is_amount_known(),
            collection_pause: (subscription.collection_pause).map(|pause| CollectionPause {
                resumes_at: pause.resumes_at.map(Wire),
            }),
            items: subscription
                .items
                .shown()
                .map(|item| SubscriptionItem::new(item, &subscription))
                .collect(),
            minimum: subscription
                .items
                .main()
                .and_then(|main| main.minimum)
                .map(money),
            minimum_seats: subscription
                .items
                .main()
                .and_then(|main| main.minimum_seats),
            discount: subscription
                .discount
                .as_ref()
                .map(|discount| Discount::new(discount, subscription.currency)),
            scheduled_changes: ScheduledChange::all(&upcoming_changes, subscription.currency),
            pause: subscription.pause.map(|pause| Pause {
                from: subscription.period_end.map(Wire),
                until: pause.until.map(Wire),
            }),
            starts_at: (subscription.status == SubscriptionStatus::Scheduled)
                .then_some(Wire(subscription.anchor)),
            anchor: Choice(subscription.anchoring),
            method: subscription.payment_method.map(Choice),
            renews: subscription.renews,
            payment_url,
            currency: Wire(subscription.currency),
            interval: Choice(subscription.interval_unit),
            interval_count: subscription.interval_count,
            trial_ends_at: subscription.trial_ends_at.map(Wire),
            current_period_start: subscription.period_start.map(Wire),
            current_period_end: subscription.period_end.map(last_second),
            cancel_at_period_end: subscription.cancels_at_period_end(),
            canceled_at: subscription.canceled_at.map(Wire),
            effective_cancel_date: subscription
                .ended_at
                .map(Wire)
                .or(subscription.cancel_at.map(last_second)),
            created_at: Wire(subscription.created_at),
            updated_at: Wire(subscription.updated_at),
            cancel_reason: subscription.cancel_reason,
            stripe_subscription_id: (subscription.gateway_subscription_id)
                .filter(|_| subscription.gateway == Gateway::Stripe),
        }
    }
}

#[derive(Object)]
struct SubscriptionItem {
    /// A gateway's add-on goes by the gateway's id.
    key: String,
    /// A set-up fee is listed until it is billed.
    kind: Choice<ItemKind>,
    name: Option<String>,
    quantity: Wire<Exact>,
    /// The base fee, or the price of a unit of a gateway's item.
    price: Option<Amount>,
    pricing: Option<Pricing>,
    /// What it costs a period, before any discount.
    amount: Amount,
    /// Whether staff gave it its price, which edits of the plan then leave alone.
    is_negotiated: bool,
    gateway_price_id: Option<String>,
}

impl SubscriptionItem {
    fn new(item: &subscription::Item, of: &subscription::Subscription) -> Self {
        let ((key, kind), component) = (of.items.key_and_kind(item), item.component.as_ref());
        Self {
            key: key.into(),
            kind: Choice(kind),
            name: component.map(|component| component.name.clone()),
            quantity: Exact::of(item.billed_quantity()),
            price: component
                .is_none()
                .then(|| Wire(of.currency.to_decimal(item.unit_amount))),
            pricing: component.map(|component| (&component.pricing).into()),
            amount: Wire(of.currency.to_decimal(item.amount())),
            is_negotiated: item.is_negotiated,
            gateway_price_id: item.gateway_price_id.clone(),
        }
    }
}

#[derive(Object)]
struct Pause {
    /// The end of the last period that is billed.
    from: Option<Moment>,
    /// Empty if it waits for `resume`.
    until: Option<Moment>,
}

#[derive(Object)]
struct CollectionPause {
    /// Empty if no end is set.
    resumes_at: Option<Moment>,
}

#[derive(Object)]
struct Discount {
    percent: Option<Amount>,
    amount: Option<Amount>,
    /// Empty if it is for good, or counts months.
    periods: Option<i32>,
    /// Including the current one.
    periods_used: i32,
    /// The code that gave it.
    coupon: Option<String>,
    months: Option<i32>,
    /// A period that begins then or later has no discount. It is set by the first that has.
    ends_at: Option<Moment>,
}

impl Discount {
    fn new(discount: &subscription::Discount, currency: Currency) -> Self {
        let ((percent, amount), coupon) = (
            discount.reduction.as_given(currency),
            discount.coupon.as_ref(),
        );
        Self {
            percent: percent.map(Wire),
            amount: amount.map(Wire),
            periods: discount.periods,
            periods_used: discount.periods_used,
            coupon: coupon.map(|coupon| coupon.code.clone()),
            months: coupon.and_then(|coupon| coupon.months),
            ends_at: coupon.and_then(|coupon| coupon.ends_at).map(Wire),
        }
    }
}

#[derive(Object)]
pub struct PendingSubscription {
    pub tenant_id: Uuid,
    /// Empty. The subscription has it, once the operation has made that.
    pub payment_url: Option<String>,
}

#[derive(Object)]
pub struct PayableSubscription {
    #[oai(flatten)]
    subscription: Subscription,
    /// What a Pix QR code holds, and what can be pasted into a bank's app.
    pix_text: Option<String>,
    pix_expires_at: Option<Moment>,
    boleto_line: Option<String>,
}

impl PayableSubscription {
    pub async fn find(billing: &Billing, id: Option<Uuid>) -> Result<Self> {
        let view = subscriptions::find(billing, id.ok_or(Error::NotFound("Subscription"))?).await?;
        let codes = paying::codes_for(billing, view.owed_invoice_id).await?;
        Ok(Self {
            subscription: view.into(),
            pix_text: codes.pix_text,
            pix_expires_at: codes.pix_expires_at.map(Wire),
            boleto_line: codes.boleto_line,
        })
    }
}
