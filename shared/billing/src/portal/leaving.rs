//! Cancelling in the portal: the reason that is given, and the one offer that may be made.

use dunlin_domain::Result;
use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::portal::{CancellationReason, OfferKind, RetentionOffer};
use dunlin_domain::subscription::{Coupon, Subscription};
use dunlin_domain::{Error, Reason};
use uuid::Uuid;

use crate::Billing;
use crate::catalog::coupons;
use crate::transaction::{Outcome, Scope, load};

/// What the payer has said. Its id is that of their form, so one that is sent twice counts once.
pub struct Answer {
    pub id: Uuid,
    pub reason: CancellationReason,
    pub comment: Option<String>,
}

/// An offer, with what accepting it would make of the subscription.
pub struct Offer {
    pub terms: RetentionOffer,
    pub coupon: Option<Coupon>,
    pub afterwards: Subscription,
}

impl Offer {
    fn scope(terms: RetentionOffer, coupon: Option<&Coupon>) -> Scope {
        match terms {
            RetentionOffer::Plan(id) => Scope::plan(id),
            _ => Scope::open().redeeming(coupon.map(|coupon| coupon.code.as_str())),
        }
    }
}

/// The one that staff have set, if the subscription can take it and its tenant has never taken one.
pub async fn offer_for(billing: &Billing, subscription: &Subscription) -> Result<Option<Offer>> {
    let has_taken_one = sqlx::query_scalar!(
        r#"SELECT EXISTS (SELECT FROM cancellations WHERE tenant_id = $1 AND has_stayed) AS "any!""#,
        subscription.tenant_id
    );
    let has_taken_one = has_taken_one.fetch_one(&billing.pool).await?;
    let Some(terms) = super::settings(billing)
        .await?
        .offer
        .filter(|_| !has_taken_one)
    else {
        return Ok(None);
    };
    let coupon = match terms {
        RetentionOffer::Coupon(id) => Some(coupons::find(billing, id).await?),
        _ => None,
    };
    let (mut account, mut context) = load::read_with_context(
        billing,
        subscription.tenant_id,
        &Offer::scope(terms, coupon.as_ref()),
    )
    .await?;
    context.coupons = Vec::from_iter(coupon.clone());
    let afterwards = account
        .accept_offer(subscription.id, terms, &context)
        .ok()
        .and(account.subscription(subscription.id).cloned());
    Ok(afterwards.map(|afterwards| Offer {
        terms,
        coupon,
        afterwards,
    }))
}

pub async fn stay(
    billing: &Billing,
    subscription: &Subscription,
    answer: Answer,
    cause: &Cause,
) -> Result<Outcome> {
    let Some(offer) = offer_for(billing, subscription).await? else {
        return match is_recorded(billing, answer.id).await? {
            true => Ok(Outcome {
                value: (),
                operations: Vec::new(),
            }),
            false => Err(Error::conflict(
                Reason::PlanUnchanged,
                "The offer no longer stands.",
            )),
        };
    };
    let scope = Offer::scope(offer.terms, offer.coupon.as_ref());
    let accept = |account: &mut TenantAccount, context: &Context| {
        account.accept_offer(subscription.id, offer.terms, context)
    };
    let outcome = billing
        .command(subscription.tenant_id, scope, cause, accept)
        .await?;
    record(
        billing,
        subscription,
        answer,
        Some(offer.terms.kind()),
        true,
    )
    .await
    .map(|()| outcome)
}

/// With the end of its period.
pub async fn cancel(
    billing: &Billing,
    subscription: &Subscription,
    answer: Answer,
    cause: &Cause,
) -> Result<Outcome> {
    let offered = offer_for(billing, subscription)
        .await?
        .map(|offer| offer.terms.kind());
    let end = |account: &mut TenantAccount, context: &Context| {
        account.cancel_at_period_end(subscription.id, answer.reason.to_string(), context)
    };
    let outcome = billing
        .command(subscription.tenant_id, Scope::open(), cause, end)
        .await?;
    record(billing, subscription, answer, offered, false)
        .await
        .map(|()| outcome)
}

async fn is_recorded(billing: &Billing, id: Uuid) -> Result<bool> {
    Ok(
        sqlx::query!("SELECT id FROM cancellations WHERE id = $1", id)
            .fetch_optional(&billing.pool)
            .await?
            .is_some(),
    )
}

async fn record(
    billing: &Billing,
    subscription: &Subscription,
    answer: Answer,
    offer: Option<OfferKind>,
    has_stayed: bool,
) -> Result<()> {
    sqlx::query!(
        "INSERT INTO cancellations VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT DO NOTHING",
        answer.id,
        subscription.tenant_id,
        subscription.id,
        answer.reason,
        answer.comment,
        offer,
        has_stayed,
        billing.now(&billing.pool).await?
    )
    .execute(&billing.pool)
    .await?;
    Ok(())
}
