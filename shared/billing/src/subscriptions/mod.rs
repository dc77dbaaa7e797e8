//! Subscribing, changing the terms, cancelling and coming back.

pub mod account;
mod changes;
pub mod checkout;
pub mod seats;
mod subscribing;
pub mod take_over;
mod views;

use dunlin_domain::account::DiscountRequest;
use dunlin_domain::audit::Cause;

use dunlin_domain::invoicing::Invoice;

use dunlin_domain::role::Actor;
use dunlin_domain::{Error, Reason, Result, Timestamp};
use uuid::Uuid;

use crate::Billing;
use crate::customers::coupon_guesses;

use crate::gateways::gateway_choice::PaymentRequest;
use crate::transaction::{Outcome, Scope, load};

pub use changes::{ChangePreview, change, preview_change, withdraw_change};
pub use subscribing::{NewSubscription, SubscriptionPreview, preview_subscription, subscribe};
pub use views::{SubscriptionFilter, SubscriptionView, find, list};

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
        .command(tenant_id, Scope::open(), cause, |account, context| {
            account.change_payment_method(id, &choice, context)
        })
        .await?;
    outcome.value = outcome.value.or(outcome.subscription_id());
    Ok(outcome)
}

/// Cancels with a grace period, and returns when access ends.
pub async fn leave(billing: &Billing, id: Uuid, cause: &Cause) -> Result<Outcome<Timestamp>> {
    // Only its history says whether it was ever paid.
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .command(
            tenant_id,
            Scope::history(tenant_id),
            cause,
            |account, context| account.leave(id, context),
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
    pub actor: Actor,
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
        actor,
    } = cancellation;
    if !at_period_end && actor != Actor::Staff {
        return Err(Error::forbidden(
            Reason::StaffOnly,
            "Only staff can cancel before the period ends.",
        ));
    }
    billing
        .command(
            tenant_of(billing, id).await?,
            Scope::open(),
            cause,
            |account, context| {
                if at_period_end {
                    account.cancel_at_period_end(id, reason, context)
                } else {
                    account.cancel_now(id, reason, context)
                }
            },
        )
        .await
}

pub async fn resume(billing: &Billing, id: Uuid, cause: &Cause) -> Result<Outcome> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .command(tenant_id, Scope::open(), cause, |account, context| {
            account.resume(id, context)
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
    let (tenant_id, code) = (
        tenant_of(billing, id).await?,
        request
            .as_ref()
            .and_then(|request| request.coupon.as_deref()),
    );
    coupon_guesses::admit(billing, code, Some(tenant_id), Actor::Staff, cause).await?;
    billing
        .command(
            tenant_id,
            Scope::open().redeeming(code),
            cause,
            |account, context| account.set_discount(id, request.as_ref(), context),
        )
        .await
}

pub async fn redeem_coupon(billing: &Billing, id: Uuid, code: &str, cause: &Cause) -> Result<()> {
    let tenant_id = tenant_of(billing, id).await?;
    coupon_guesses::admit(billing, Some(code), Some(tenant_id), Actor::Customer, cause).await?;
    billing
        .change_with(
            tenant_id,
            Scope::open().redeeming(Some(code)),
            cause,
            |account, context| account.redeem_coupon(id, code, context),
        )
        .await
}

pub async fn pause(
    billing: &Billing,
    id: Uuid,
    until: Option<Timestamp>,
    actor: Actor,
    cause: &Cause,
) -> Result<()> {
    billing
        .change(tenant_of(billing, id).await?, cause, |account, context| {
            account.pause(id, until, actor, context)
        })
        .await
}

/// As it will be issued, if nothing changes until then.
pub async fn next_invoice(billing: &Billing, id: Uuid) -> Result<Option<Invoice>> {
    let (account, context) =
        load::read_with_context(billing, tenant_of(billing, id).await?, &Scope::open()).await?;
    account.next_invoice(id, context)
}
