use dunlin_billing::subscriptions;
use dunlin_billing::subscriptions::account::{self, AccountSubscription};
use dunlin_domain::{Error, Reason, Result};
use poem::http::StatusCode;
use poem_openapi::param::{Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{ApiResponse, Object, OpenApi};
use uuid::Uuid;

use super::replies::{Payment, Subscription, SubscriptionHistory};
use super::{Member, Owner, Tag, missing};
use crate::access::{Level, Limited};
use crate::error::ApiError;
use crate::wire::{Moment, Text, Wire};

const NO_SUBSCRIPTION: &str = "notfound.subscription.do.not.exists";
const NO_HISTORY: &str = "notfound.subscription.history.do.not.exists";
const GATEWAY_FAILED: &str = "error.subscription.cancel.on.payment.gateway.failed";

pub struct Routes;

#[OpenApi(prefix_path = "/v1/subscriptions", tag = "Tag::Subscriptions")]
impl Routes {
    /// Get the current subscription
    ///
    /// - 404: The account has none.
    #[oai(
        path = "/current",
        method = "get",
        operation_id = "getCurrentSubscription"
    )]
    async fn current(
        &self,
        member: Member,
        #[oai(name = "accountId")] account_id: Query<Option<Uuid>>,
    ) -> Result<Json<Subscription>, ApiError> {
        let current = of_account(&member, account_id.0)
            .await
            .and_then(|all| first(all, |each| each.is_current));
        Ok(Json((&current.map_err(missing(NO_SUBSCRIPTION))?).into()))
    }

    /// List every subscription, with its plan and its payments
    ///
    /// Newest first.
    /// - 404: The account has none.
    #[oai(
        path = "/history",
        method = "get",
        operation_id = "getSubscriptionHistory"
    )]
    async fn history(
        &self,
        member: Member,
        #[oai(name = "accountId")] account_id: Query<Option<Uuid>>,
    ) -> Result<Json<Vec<SubscriptionHistory>>, ApiError> {
        let all = of_account(&member, account_id.0)
            .await
            .map_err(missing(NO_HISTORY))?;
        Ok(Json(all.iter().map(Into::into).collect()))
    }

    /// Get a subscription
    #[oai(path = "/:id", method = "get", operation_id = "getAccountSubscription")]
    async fn get(&self, member: Member, id: Path<Text>) -> Result<Json<Subscription>, ApiError> {
        Ok(Json((&find(&member, id.0).await?).into()))
    }

    /// List a subscription's payments
    ///
    /// Oldest first, with the attempts that failed.
    #[oai(
        path = "/:id/payments",
        method = "get",
        operation_id = "listSubscriptionPayments"
    )]
    async fn payments(
        &self,
        member: Member,
        id: Path<Text>,
    ) -> Result<Json<Vec<Payment>>, ApiError> {
        Ok(Json(Payment::all_of(&find(&member, id.0).await?)))
    }

    /// Cancel a subscription
    ///
    /// Charges stop at once. One that was ever paid and owes nothing keeps its access for 30 days, or to
    /// the end of its paid period if that is later. Then the account moves to the free plan.
    /// - 400: It is already canceled, or its gateway refused and nothing changed.
    #[oai(
        path = "/:id/cancel",
        method = "post",
        operation_id = "cancelAccountSubscription"
    )]
    async fn cancel(&self, owner: Owner, id: Path<Text>) -> Result<Canceled, ApiError> {
        let id = find(&owner, id.0).await?.subscription.id;
        let outcome = subscriptions::leave(&owner.billing, id, &owner.cause)
            .await
            .map_err(|error| match error {
                Error::Gateway(refusal) => ApiError::new(
                    StatusCode::BAD_REQUEST,
                    GATEWAY_FAILED,
                    Reason::GatewayRefused,
                    refusal.message,
                ),
                other => other.into(),
            })?;
        let reply = |message: &str| {
            Json(Cancellation {
                message: message.into(),
                effective_cancellation_date: Wire(outcome.value),
            })
        };
        Ok(match outcome.pending() {
            None => Canceled::Done(reply("The subscription is canceled.")),
            Some(_) => Canceled::Pending(reply("The cancellation waits for the gateway.")),
        })
    }
}

/// There is at least one.
async fn of_account(member: &Member, named: Option<Uuid>) -> Result<Vec<AccountSubscription>> {
    let all = account::subscriptions(&member.billing, member.tenant(named).await?).await?;
    if all.is_empty() {
        Err(Error::NotFound("Subscription"))
    } else {
        Ok(all)
    }
}

fn first(
    all: Vec<AccountSubscription>,
    is_it: impl Fn(&AccountSubscription) -> bool,
) -> Result<AccountSubscription> {
    all.into_iter()
        .find(is_it)
        .ok_or(Error::NotFound("Subscription"))
}

async fn find<L: Level>(caller: &Limited<L>, id: Text) -> Result<AccountSubscription, ApiError> {
    let id = String::from(id).parse().unwrap_or_default();
    let tenant_id = subscriptions::tenant_of(&caller.billing, id)
        .await
        .map_err(missing(NO_SUBSCRIPTION))?;
    caller.require_tenant(tenant_id).await?;
    Ok(first(
        account::subscriptions(&caller.billing, tenant_id).await?,
        |each| each.subscription.id == id,
    )?)
}

#[derive(ApiResponse)]
enum Canceled {
    /// Done.
    #[oai(status = 200)]
    Done(Json<Cancellation>),
    /// It is not confirmed yet, and still completes.
    #[oai(status = 202)]
    Pending(Json<Cancellation>),
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
struct Cancellation {
    message: String,
    effective_cancellation_date: Moment,
}
