use dunlin_billing::collection::{self, retry_policy};
use dunlin_billing::transaction::Outcome;
use dunlin_billing::{invoices, subscriptions};
use dunlin_domain::account;
use dunlin_domain::payments;
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Reply, money, reply};
use super::invoices::{Attempt, Invoice};
use super::operations::{CommandReply, commanded};
use super::subscriptions::Subscription;
use crate::access::{Admin, IdempotencyKey, OfInvoice, Owner, Support};
use crate::wire::{Amount, Body, Draft, Moment, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Collection")]
impl Routes {
    /// Charge a saved method now
    ///
    /// For what is due on one of Dunlin's own invoices. A decline is a 402, and a debit that takes days a 202.
    ///
    /// - 402: The charge was declined.
    /// - 409: It is not owed or too small, a payment may be on its way, or no method can be charged.
    #[oai(
        path = "/invoices/:id/collect",
        method = "post",
        operation_id = "collectInvoice"
    )]
    async fn collect(
        &self,
        owner: Owner<OfInvoice>,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewCollection>,
    ) -> CommandReply<Invoice> {
        let (body, cause) = owner.once(key, draft)?;
        let outcome =
            collection::collect(&owner.billing, id.0, body.payment_method_id, &cause).await?;
        commanded(&outcome, invoices::find(&owner.billing, id.0).await?)
    }

    /// Say that an attempt was not charged
    ///
    /// For one that is `unknown`, once you have looked for it at its gateway. Its invoice is then charged and chased as usual.
    ///
    /// - 409: Its outcome is known.
    #[oai(
        path = "/attempts/:id/dismiss",
        method = "post",
        operation_id = "dismissAttempt"
    )]
    async fn dismiss(&self, staff: Admin, id: Path<Uuid>) -> Reply<Attempt> {
        reply(collection::dismiss(&staff.billing, id.0, &staff.cause).await?)
    }

    /// Get the retry policy
    #[oai(
        path = "/retry-policy",
        method = "get",
        operation_id = "getRetryPolicy"
    )]
    async fn retry_policy(&self, staff: Support) -> Reply<RetryPolicy> {
        reply(retry_policy::get(&staff.billing).await?)
    }

    /// Set the retry policy
    ///
    /// It also applies to the invoices that have already failed.
    #[oai(
        path = "/retry-policy",
        method = "put",
        operation_id = "setRetryPolicy"
    )]
    async fn set_retry_policy(
        &self,
        staff: Admin,
        Body(body): Body<RetryPolicy>,
    ) -> Reply<RetryPolicy> {
        reply(retry_policy::set(&staff.billing, body.days, &staff.cause).await?)
    }

    /// Take a mirrored subscription over
    ///
    /// Its gateway stops with the current period, and Dunlin bills the next on the same terms and
    /// with the same saved method. It keeps its id, and the payer does nothing.
    ///
    /// - 409: It cannot move. The message says why, as does `obstacle` in a dry run.
    #[oai(
        path = "/subscriptions/:id/take-over",
        method = "post",
        operation_id = "takeOverSubscription"
    )]
    async fn take_over(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        /// Only says what would happen.
        dry_run: Query<Option<bool>>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
    ) -> CommandReply<TakeOver> {
        let outcome = match dry_run.0 {
            Some(true) => Outcome {
                value: subscriptions::take_over::preview(&staff.billing, id.0).await?,
                operations: Vec::new(),
            },
            _ => {
                subscriptions::take_over::perform(
                    &staff.billing,
                    id.0,
                    &staff.cause_under(key, &serde_json::Value::Null),
                )
                .await?
            }
        };
        commanded(
            &outcome,
            TakeOver::new(
                outcome.value.clone(),
                subscriptions::find(&staff.billing, id.0).await?,
            ),
        )
    }
}

#[derive(Object)]
#[oai(deny_unknown_fields)]
struct NewCollection {
    /// By default the first that can be charged.
    payment_method_id: Option<Uuid>,
}

#[derive(Object)]
struct RetryPolicy {
    /// The days after an invoice's first failure on which it is tried again: up to eight, from 1 to 60, in order.
    days: Vec<i32>,
}

impl From<payments::RetryPolicy> for RetryPolicy {
    fn from(policy: payments::RetryPolicy) -> Self {
        Self { days: policy.days }
    }
}

#[derive(Object)]
struct TakeOver {
    #[oai(flatten)]
    subscription: Subscription,
    /// Why it cannot move. Only a dry run has one.
    obstacle: Option<String>,
    /// When Dunlin issues its first invoice.
    starts_at: Option<Moment>,
    /// What that invoice bills, after any discount.
    first_amount: Amount,
    /// What would not go on as before.
    differences: Vec<String>,
}

impl TakeOver {
    fn new(plan: account::TakeOver, view: subscriptions::SubscriptionView) -> Self {
        Self {
            first_amount: money(view.subscription.currency)(plan.amount),
            subscription: view.into(),
            obstacle: plan.obstacle,
            starts_at: plan.starts_at.map(Wire),
            differences: plan.differences,
        }
    }
}
