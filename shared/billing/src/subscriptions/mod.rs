//! Subscribing, changing the terms, cancelling and coming back.

mod views;

use dunlin_domain::books::{DiscountRequest, PlanChange, Proration, Signup};
use dunlin_domain::cause::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_domain::payment::PaymentMethod;
use dunlin_domain::plan::BillingCycle;
use dunlin_domain::{Error, Result};
use uuid::Uuid;

pub use views::{SubscriptionFilter, SubscriptionView, find, list};

use crate::Billing;
use crate::ledger::load;

#[derive(Debug)]
pub struct NewSubscription {
    pub plan_id: Uuid,
    pub billing_cycle: Option<BillingCycle>,
    pub currency: Option<Currency>,
    pub quantity: i64,
    pub gateway: Option<Gateway>,
    pub method: Option<PaymentMethod>,
    pub renews: bool,
    pub by_staff: bool,
}

pub async fn subscribe(
    billing: &Billing,
    tenant_id: Uuid,
    new: &NewSubscription,
    cause: &Cause,
) -> Result<Uuid> {
    let default_gateway = billing.config.gateways.default_gateway();
    let gateway = new.gateway.unwrap_or(default_gateway);
    if gateway == Gateway::Manual && gateway != default_gateway && !new.by_staff {
        return Err(Error::invalid(
            "gateway",
            "Only staff can choose 'manual' here.",
        ));
    }
    billing.config.gateways.require_commands(gateway)?;
    billing
        .change_with_plan(tenant_id, Some(new.plan_id), cause, |books, context| {
            let edition = (context.catalog.offer(new.plan_id, new.by_staff))
                .map_err(|problem| Error::invalid("plan_id", problem))?;
            let price = edition
                .version
                .prices
                .choose(new.billing_cycle, new.currency)?;
            let signup = Signup {
                price_id: price.id,

                // On a flat price, seats that an owner names would be seats that nobody pays for.
                quantity: if price.per_seat || new.by_staff {
                    new.quantity
                } else {
                    1
                },
                method: new.method,
                renews: new.renews,
            };
            books.subscribe(&signup, context)
        })
        .await
}

pub async fn tenant_of(billing: &Billing, id: Uuid) -> Result<Uuid> {
    let tenant_id = sqlx::query_scalar!("SELECT tenant_id FROM subscriptions WHERE id = $1", id);
    tenant_id
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Subscription"))
}

pub async fn change_plan(
    billing: &Billing,
    id: Uuid,
    change: &PlanChange,
    cause: &Cause,
) -> Result<Proration> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .change_with_plan(tenant_id, Some(change.plan_id), cause, |books, context| {
            books.change_plan(id, change, context)
        })
        .await
}

/// Makes the very same change, in books that are then thrown away.
pub async fn preview_plan_change(
    billing: &Billing,
    id: Uuid,
    change: &PlanChange,
) -> Result<Proration> {
    let tenant_id = tenant_of(billing, id).await?;
    let mut connection = billing.pool.acquire().await?;
    let mut shelf = load::read_books(&mut connection, &[tenant_id]).await?;
    let context = load::context_for(billing, &mut connection, &shelf, Some(change.plan_id)).await?;
    shelf
        .pop()
        .ok_or(Error::NotFound("Tenant"))?
        .change_plan(id, change, &context)
}

pub struct Cancellation {
    pub reason: String,
    pub at_period_end: bool,
    pub by_staff: bool,
}

pub async fn cancel(
    billing: &Billing,
    id: Uuid,
    cancellation: Cancellation,
    cause: &Cause,
) -> Result<()> {
    let Cancellation {
        reason,
        at_period_end,
        by_staff,
    } = cancellation;
    if !at_period_end && !by_staff {
        return Err(Error::Forbidden(
            "Only staff can cancel before the period ends.".into(),
        ));
    }
    billing
        .change(tenant_of(billing, id).await?, cause, |books, context| {
            if at_period_end {
                books.cancel_at_period_end(id, reason, context)
            } else {
                books.cancel_now(id, reason, context)
            }
        })
        .await
}

pub async fn resume(billing: &Billing, id: Uuid, cause: &Cause) -> Result<()> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .change(tenant_id, cause, |books, context| books.resume(id, context))
        .await
}

/// `None` removes the discount.
pub async fn set_discount(
    billing: &Billing,
    id: Uuid,
    request: Option<DiscountRequest>,
    cause: &Cause,
) -> Result<()> {
    billing
        .change(
            tenant_of(billing, id).await?,
            cause,
            |books, context| match request {
                Some(request) => books.set_discount(id, &request, context),
                None => books.remove_discount(id, context),
            },
        )
        .await
}
