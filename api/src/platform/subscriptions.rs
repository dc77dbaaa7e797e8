use dunlin_billing::subscriptions::{self, SubscriptionFilter, SubscriptionView};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_domain::plan::BillingCycle;
use dunlin_domain::subscription::SubscriptionStatus;
use dunlin_domain::time::IntervalUnit;
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{PageReply, Reply, TenantRef, last_second, page_request, reply, reply_page};
use crate::access::{Member, Support};
use crate::wire::{Amount, Choice, Moment, PageNumber, PageSize, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Subscriptions")]
impl Routes {
    /// List subscriptions
    ///
    /// Newest first.
    #[oai(
        path = "/subscriptions",
        method = "get",
        operation_id = "listSubscriptions"
    )]
    async fn list(
        &self,
        staff: Support,
        tenant_id: Query<Option<Uuid>>,
        status: Query<Option<Choice<SubscriptionStatus>>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Subscription> {
        let filter = SubscriptionFilter {
            tenant_id: tenant_id.0,
            status: status.0.map(Choice::into_inner),
        };
        reply_page(
            subscriptions::list(&staff.billing, &filter, page_request(page, per_page)).await?,
        )
    }

    /// Get a subscription
    #[oai(
        path = "/subscriptions/:id",
        method = "get",
        operation_id = "getSubscription"
    )]
    async fn get(&self, member: Member, id: Path<Uuid>) -> Reply<Subscription> {
        let view = subscriptions::find(&member.billing, id.0).await?;
        member.of_tenant(view.tenant.id).await?;
        reply(view)
    }
}

#[derive(Object)]
pub struct Subscription {
    id: Uuid,
    tenant: TenantRef,
    plan: Option<SubscribedPlan>,
    status: Choice<SubscriptionStatus>,
    gateway: Choice<Gateway>,
    stripe_subscription_id: Option<String>,
    /// Whether it runs at its gateway beside the tenant's current one, and so needs a look.
    is_extra: bool,
    /// The seats.
    quantity: i64,
    /// What one period costs.
    amount: Amount,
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
    /// The subscription's own price, for one seat if it is per seat.
    price: Amount,
    /// Empty where a gateway bills at another interval.
    billing_cycle: Option<Choice<BillingCycle>>,
}

impl From<SubscriptionView> for Subscription {
    fn from(
        SubscriptionView {
            subscription,
            tenant,
            plan,
        }: SubscriptionView,
    ) -> Self {
        let money = |minor_units| Wire(subscription.currency.to_decimal(minor_units));
        Self {
            id: subscription.id,
            is_extra: subscription.ended_at.is_none()
                && tenant.subscription_id != Some(subscription.id),
            tenant: tenant.into(),
            plan: plan.map(|(plan, version)| SubscribedPlan {
                id: plan.id,
                name: plan.name,
                slug: plan.slug,
                version,
                price: money(
                    subscription
                        .items
                        .first()
                        .map_or(0, |item| item.unit_amount),
                ),
                billing_cycle: subscription.billing_cycle().map(Choice),
            }),
            status: Choice(subscription.status),
            gateway: Choice(subscription.gateway),
            quantity: subscription.items.quantity(),
            amount: money(subscription.items.amount()),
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
