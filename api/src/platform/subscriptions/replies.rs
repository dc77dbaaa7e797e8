use dunlin_billing::Billing;
use dunlin_billing::payments::paying;
use dunlin_billing::subscriptions::{self, SubscriptionView};
use dunlin_domain::account::Proration;
use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::gateway::{Biller, Gateway, PaymentMethod};
use dunlin_domain::invoicing::Line;
use dunlin_domain::money::{Currency, Decimal};
use dunlin_domain::subscription::{self, Reduction, SubscriptionStatus};
use dunlin_domain::time::IntervalUnit;
use dunlin_domain::{Error, Result};
use poem_openapi::Object;
use uuid::Uuid;

use crate::platform::envelope::{NamedRef, TenantRef, last_second};
use crate::platform::invoices::InvoiceItem;
use crate::wire::{Amount, Choice, Moment, Wire};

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
    discount: Option<Discount>,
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
            discount: subscription
                .discount
                .map(|discount| Discount::new(discount, subscription.currency)),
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
struct CollectionPause {
    /// Empty if no end is set.
    resumes_at: Option<Moment>,
}

#[derive(Object)]
struct Discount {
    percent: Option<Amount>,
    amount: Option<Amount>,
    /// Empty if it is for good.
    periods: Option<i32>,
    /// Including the current one.
    periods_used: i32,
}

impl Discount {
    fn new(discount: subscription::Discount, currency: Currency) -> Self {
        let (percent, amount) = match discount.reduction {
            Reduction::BasisPoints(points) => (Some(Wire(Decimal::new(points, 2))), None),
            Reduction::Amount(amount) => (None, Some(Wire(currency.to_decimal(amount)))),
        };
        Self {
            percent,
            amount,
            periods: discount.periods,
            periods_used: discount.periods_used,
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

#[derive(Object)]
pub struct ChangedSubscription {
    #[oai(flatten)]
    pub subscription: Subscription,
    pub previous_plan: Option<NamedRef>,
    #[oai(flatten)]
    pub proration: PlanChangeCost,
}

#[derive(Object)]
pub struct PlanChangeCost {
    /// What the lines add up to, after discounts. Below zero, it carries forward as credit.
    prorate_amount: Amount,
    lines: Vec<InvoiceItem>,
    /// Whether a whole new period begins.
    starts_new_period: bool,
    /// Whether the lines are invoiced at once. Otherwise they join the next invoice.
    billed_now: bool,
}

impl From<Proration> for PlanChangeCost {
    fn from(
        Proration {
            currency,
            lines,
            starts_new_period,
            is_billed_now,
            ..
        }: Proration,
    ) -> Self {
        Self {
            prorate_amount: Wire(currency.to_decimal(lines.sum(Line::net))),
            lines: lines
                .iter()
                .map(|line| InvoiceItem::new(line, currency))
                .collect(),
            starts_new_period,
            billed_now: is_billed_now,
        }
    }
}

#[derive(Object)]
pub struct PlanChangePreview {
    currency: Wire<Currency>,
    proration_date: Moment,
    #[oai(flatten)]
    cost: PlanChangeCost,
}

impl From<Proration> for PlanChangePreview {
    fn from(proration: Proration) -> Self {
        Self {
            currency: Wire(proration.currency),
            proration_date: Wire(proration.at),
            cost: proration.into(),
        }
    }
}
