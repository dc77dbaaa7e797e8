//! Subscribing, changing the terms, cancelling and coming back.

mod plan_change;
mod views;

use dunlin_domain::books::{DiscountRequest, Signup};
use dunlin_domain::cause::Cause;
use dunlin_domain::money::Currency;

use dunlin_domain::plan::BillingCycle;
use dunlin_domain::{Error, Result, Timestamp};
use uuid::Uuid;

use crate::gateway_choice::PaymentRequest;

use crate::Billing;
use crate::operations::Outcome;

pub use plan_change::{change_plan, preview_plan_change};
pub use views::{SubscriptionFilter, SubscriptionView, find, list};

#[derive(Debug)]
pub struct NewSubscription {
    pub plan_id: Uuid,
    pub billing_cycle: Option<BillingCycle>,
    pub currency: Option<Currency>,
    pub quantity: i64,
    pub renews: bool,
    pub payment: PaymentRequest,
}

/// The subscription is absent while its gateway has yet to make it.
pub async fn subscribe(
    billing: &Billing,
    tenant_id: Uuid,
    new: &NewSubscription,
    cause: &Cause,
) -> Result<Outcome<Option<Uuid>>> {
    let (choice, by_staff) = (
        new.payment.resolve(billing, cause).await?,
        new.payment.by_staff,
    );
    let mut outcome = billing
        .command(tenant_id, Some(new.plan_id), cause, |books, context| {
            let edition = (context.catalog.offer(new.plan_id, by_staff))
                .map_err(|problem| Error::invalid("plan_id", problem))?;
            let price = edition
                .version
                .prices
                .choose(new.billing_cycle, new.currency)?;
            // On a flat price, seats that an owner names would be seats that nobody pays for.
            let quantity = if price.per_seat || by_staff {
                new.quantity
            } else {
                1
            };
            books.subscribe(
                &Signup {
                    choice,
                    price_id: price.id,
                    quantity,
                    renews: new.renews,
                },
                context,
            )
        })
        .await?;
    outcome.value = outcome.value.or(outcome.subscription_id());
    Ok(outcome)
}

/// Returns the subscription to pay, unless its gateway has yet to make it.
pub async fn change_payment_method(
    billing: &Billing,
    id: Uuid,
    request: &PaymentRequest,
    cause: &Cause,
) -> Result<Outcome<Option<Uuid>>> {
    let (tenant_id, choice) = (
        tenant_of(billing, id).await?,
        request.resolve(billing, cause).await?,
    );
    let mut outcome = billing
        .command(tenant_id, None, cause, |books, context| {
            books.change_payment_method(id, &choice, context)
        })
        .await?;
    outcome.value = outcome.value.or(outcome.subscription_id());
    Ok(outcome)
}

/// Cancels with a grace period, and returns when access ends.
pub async fn leave(billing: &Billing, id: Uuid, cause: &Cause) -> Result<Outcome<Timestamp>> {
    billing
        .command(
            tenant_of(billing, id).await?,
            None,
            cause,
            |books, context| books.leave(id, context),
        )
        .await
}

pub async fn tenant_of(billing: &Billing, id: Uuid) -> Result<Uuid> {
    let tenant_id = sqlx::query_scalar!("SELECT tenant_id FROM subscriptions WHERE id = $1", id);
    tenant_id
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Subscription"))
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
) -> Result<Outcome> {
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
        .command(
            tenant_of(billing, id).await?,
            None,
            cause,
            |books, context| {
                if at_period_end {
                    books.cancel_at_period_end(id, reason, context)
                } else {
                    books.cancel_now(id, reason, context)
                }
            },
        )
        .await
}

pub async fn resume(billing: &Billing, id: Uuid, cause: &Cause) -> Result<Outcome> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .command(tenant_id, None, cause, |books, context| {
            books.resume(id, context)
        })
        .await
}

/// `None` removes the discount.
pub async fn set_discount(
    billing: &Billing,
    id: Uuid,
    request: Option<DiscountRequest>,
    cause: &Cause,
) -> Result<Outcome> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .command(tenant_id, None, cause, |books, context| {
            books.set_discount(id, request.as_ref(), context)
        })
        .await
}
