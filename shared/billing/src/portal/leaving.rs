//! Cancelling in the portal: the reason that is given, and the one offer that may be made.

use dunlin_domain::Result;

use dunlin_domain::audit::Cause;
use dunlin_domain::portal::{CancellationReason, RetentionOffer};
use dunlin_domain::subscription::{Coupon, Subscription};
use dunlin_domain::{Error, Reason};
use uuid::Uuid;

use crate::Billing;
use crate::catalog::coupons;
use crate::transaction::{BillingTransaction, Outcome, Scope, idempotency, load};

/// What the payer has said.
pub struct Answer {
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
    conclude(billing, subscription, answer, true, cause).await
}

/// With the end of its period.
pub async fn cancel(
    billing: &Billing,
    subscription: &Subscription,
    answer: Answer,
    cause: &Cause,
) -> Result<Outcome> {
    conclude(billing, subscription, answer, false, cause).await
}

/// The answer commits with what it does to the subscription.
async fn conclude(
    billing: &Billing,
    subscription: &Subscription,
    answer: Answer,
    stays: bool,
    cause: &Cause,
) -> Result<Outcome> {
    let (id, tenant_id, offer) = (
        subscription.id,
        subscription.tenant_id,
        offer_for(billing, subscription).await?,
    );
    let gone = || Error::conflict(Reason::FormExpired, "The offer no longer stands.");
    let mut transaction = billing.pool.begin().await?;
    if let Some(operation_ids) = idempotency::claim::<Vec<Uuid>>(&mut transaction, cause).await? {
        drop(transaction);
        return billing.outcome((), &operation_ids).await;
    }
    let scope = offer.as_ref().map_or(Scope::open(), |offer| {
        Offer::scope(offer.terms, offer.coupon.as_ref())
    });
    let mut accounts =
        BillingTransaction::open_with(billing, &mut transaction, &[tenant_id], &scope).await?;
    let operation_ids = accounts.transact(tenant_id, cause, |account, context| {
        match stays {
            true => account.accept_offer(id, offer.as_ref().ok_or_else(gone)?.terms, context)?,
            false => account.cancel_at_period_end(id, answer.reason.to_string(), context)?,
        }
        billing.accept_operations(account)
    })?;
    let recorded = sqlx::query!(
        "INSERT INTO cancellations VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT DO NOTHING",
        Uuid::now_v7(),
        tenant_id,
        id,
        answer.reason,
        answer.comment,
        offer.map(|offer| offer.terms.kind()),
        stays,
        accounts.context.now
    );
    if recorded.execute(&mut *transaction).await?.rows_affected() == 0 {
        return Err(gone());
    }
    accounts.save(&mut transaction).await?;
    billing
        .outcome(
            (),
            &idempotency::commit(transaction, cause, operation_ids).await?,
        )
        .await
}
