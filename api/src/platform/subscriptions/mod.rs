pub(super) mod changes;
mod costs;
mod replies;
pub mod requests;

use dunlin_billing::subscriptions::{self, SubscriptionFilter};
use dunlin_domain::subscription::SubscriptionStatus;
use poem_openapi::OpenApi;
use poem_openapi::param::{Path, Query};
use uuid::Uuid;

use super::Tag;
use super::envelope::{PageReply, Reply, envelope, page_request, reply, reply_page};
use super::operations::{Awaiting, CommandReply, CreateResponse, commanded};
use crate::access::{Admin, IdempotencyKey, Member, OfSubscription, OfTenant, Owner, Support};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Draft, PageNumber, PageSize};
use replies::{PayableSubscription, PendingSubscription};
use requests::{
    NewDiscount, NewPause, NewPaymentMethod, NewSubscription, SubscriptionCancellation,
};

pub use replies::Subscription;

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
    async fn get(&self, member: Member<OfSubscription>, id: Path<Uuid>) -> Reply<Subscription> {
        reply(subscriptions::find(&member.billing, id.0).await?)
    }

    /// Subscribe
    ///
    /// Also for coming back after leaving. An owner chooses among the active, public plans. It starts
    /// with the price's trial, unless the tenant has had one. At a gateway it is `incomplete` until it is
    /// paid at `payment_url`, and subscribing again returns that one.
    /// Where Dunlin bills, other terms replace it.
    /// - 409: The tenant has a subscription that has not ended, or is canceled; or the gateway is off.
    /// - 429: Too many wrong coupon codes.
    #[oai(
        path = "/tenants/:id/subscriptions",
        method = "post",
        operation_id = "subscribe"
    )]
    async fn subscribe(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewSubscription>,
    ) -> Result<CreateResponse<PayableSubscription, PendingSubscription>, ApiError> {
        let (body, cause) = owner.once(key, draft)?;
        let outcome =
            subscriptions::subscribe(&owner.billing, id.0, &body.by(owner.actor())?, &cause)
                .await?;
        if let Err(awaiting) = Awaiting::of(
            &outcome,
            PendingSubscription {
                tenant_id: id.0,
                payment_url: None,
            },
        ) {
            return Ok(CreateResponse::Pending(envelope(awaiting)));
        }
        Ok(CreateResponse::Created(envelope(
            PayableSubscription::find(&owner.billing, outcome.value).await?,
        )))
    }

    /// Move to another way to pay
    ///
    /// One that Dunlin bills only changes the gateway that collects, and keeps its id. Any other move
    /// returns the subscription to pay, at `payment_url`. It has the same terms and starts where the paid
    /// time ends. The old one and its open invoice close once it is paid. If the old one is paid first,
    /// the new one is withdrawn.
    /// - 409: It has ended, its terms cannot move, the gateway cannot wait for the paid time to end, or it cannot spend the tenant's credit.
    #[oai(
        path = "/subscriptions/:id/payment-method",
        method = "post",
        operation_id = "changePaymentMethod"
    )]
    async fn change_payment_method(
        &self,
        owner: Owner<OfSubscription>,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewPaymentMethod>,
    ) -> CommandReply<PayableSubscription> {
        let (body, cause) = owner.once(key, draft)?;
        let outcome = subscriptions::change_payment_method(
            &owner.billing,
            id.0,
            &body.by(owner.actor()),
            &cause,
        )
        .await?;
        commanded(
            &outcome,
            PayableSubscription::find(&owner.billing, outcome.value.or(Some(id.0))).await?,
        )
    }

    /// Pause a subscription
    ///
    /// The pause begins when the paid period ends. It bills nothing and gives no access. Asking again changes `until`.
    ///
    /// - 409: It is not active, ends with its period, or already has this pause.
    #[oai(
        path = "/subscriptions/:id/pause",
        method = "post",
        operation_id = "pauseSubscription"
    )]
    async fn pause(
        &self,
        owner: Owner<OfSubscription>,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewPause>,
    ) -> Reply<Subscription> {
        let (body, cause) = owner.once(key, draft)?;
        subscriptions::pause(
            &owner.billing,
            id.0,
            body.until.map(|until| until.0),
            owner.actor(),
            &cause,
        )
        .await?;
        reply(subscriptions::find(&owner.billing, id.0).await?)
    }

    /// Cancel a subscription
    ///
    /// By default with its period. Only staff can end it at once, which credits nothing. Charges that
    /// wait for the next invoice are billed when it ends.
    /// - 409: It is already canceled.
    #[oai(
        path = "/subscriptions/:id/cancel",
        method = "post",
        operation_id = "cancelSubscription"
    )]
    async fn cancel(
        &self,
        owner: Owner<OfSubscription>,
        id: Path<Uuid>,
        Body(body): Body<SubscriptionCancellation>,
    ) -> CommandReply<Subscription> {
        let cancellation = body.by(owner.actor());
        let outcome =
            subscriptions::cancel(&owner.billing, id.0, cancellation, &owner.cause).await?;
        commanded(&outcome, subscriptions::find(&owner.billing, id.0).await?)
    }

    /// Take a cancellation back, or end a pause
    ///
    /// One that is paused starts a new period, and is invoiced for it.
    ///
    /// - 409: It is neither set to end nor paused, has ended, or its plan is deactivated.
    #[oai(
        path = "/subscriptions/:id/resume",
        method = "post",
        operation_id = "resumeSubscription"
    )]
    async fn resume(
        &self,
        owner: Owner<OfSubscription>,
        id: Path<Uuid>,
    ) -> CommandReply<Subscription> {
        let outcome = subscriptions::resume(&owner.billing, id.0, &owner.cause).await?;
        commanded(&outcome, subscriptions::find(&owner.billing, id.0).await?)
    }

    /// Give a discount, or redeem a coupon
    ///
    /// It replaces any other, and begins with the next period.
    /// - 409: The subscription has ended.
    /// - 429: Too many wrong coupon codes.
    #[oai(
        path = "/subscriptions/:id/discount",
        method = "put",
        operation_id = "setDiscount"
    )]
    async fn set_discount(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<NewDiscount>,
    ) -> CommandReply<Subscription> {
        let outcome =
            subscriptions::set_discount(&staff.billing, id.0, Some(body.into()), &staff.cause)
                .await?;
        commanded(&outcome, subscriptions::find(&staff.billing, id.0).await?)
    }

    /// Remove a discount
    ///
    /// - 409: The subscription has ended.
    #[oai(
        path = "/subscriptions/:id/discount",
        method = "delete",
        operation_id = "removeDiscount"
    )]
    async fn remove_discount(&self, staff: Admin, id: Path<Uuid>) -> CommandReply<Subscription> {
        let outcome = subscriptions::set_discount(&staff.billing, id.0, None, &staff.cause).await?;
        commanded(&outcome, subscriptions::find(&staff.billing, id.0).await?)
    }
}
