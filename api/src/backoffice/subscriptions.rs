use dunlin_billing::admin::support::{SubscriptionDetails, SubscriptionEdit};
use dunlin_domain::Error;
use dunlin_domain::account::{BackOfficeStatus, Extension};
use dunlin_domain::gateway::{Gateway, PaymentMethod};
use dunlin_reports::documents;
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use serde_json::{Value, json};
use uuid::Uuid;

use super::envelope::{DocsPerPage, DocsReply, PageIndex, Resource, Search, batch, named};
use super::payment_bodies::GatewayIds;
use super::{Tag, support_action};
use crate::access::{Admin, Support};
use crate::error::ApiError;
use crate::platform::tenants::WithReason;
use crate::platform::{Changed, changed};
use crate::wire::{Body, Choice, Moment, Reason, Text, Wire};

const SUBSCRIPTIONS: Resource = Resource {
    collection: documents::SUBSCRIPTIONS,
    path: "/api/v1/subscriptions",
    actions: &[("PUT", "update document")],
};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Subscriptions")]
impl Routes {
    /// List subscriptions
    #[oai(
        path = "/subscriptions",
        method = "get",
        operation_id = "findSubscriptions"
    )]
    async fn list(
        &self,
        staff: Support,
        #[oai(name = "_id")] id: Query<Option<Uuid>>,
        query: Query<Option<String>>,
        sort: Query<Option<String>>,
        current_page: Query<Option<PageIndex>>,
        qty_docs_page: Query<Option<DocsPerPage>>,
    ) -> DocsReply<Subscription> {
        let search = Search::new(query, sort, current_page, qty_docs_page)?;
        list(&staff, None, id.0, search).await
    }

    /// List subscriptions at Stripe
    #[oai(
        path = "/admin/stripe/subscriptions",
        method = "get",
        operation_id = "findStripeSubscriptions"
    )]
    async fn list_at_stripe(
        &self,
        staff: Support,
        #[oai(name = "_id")] id: Query<Option<Uuid>>,
        query: Query<Option<String>>,
        sort: Query<Option<String>>,
        current_page: Query<Option<PageIndex>>,
        qty_docs_page: Query<Option<DocsPerPage>>,
    ) -> DocsReply<Subscription> {
        let search = Search::new(query, sort, current_page, qty_docs_page)?;
        list(&staff, Some(Gateway::Stripe), id.0, search).await
    }

    /// List subscriptions at Asaas
    #[oai(
        path = "/admin/asaas/subscriptions",
        method = "get",
        operation_id = "findAsaasSubscriptions"
    )]
    async fn list_at_asaas(
        &self,
        staff: Support,
        #[oai(name = "_id")] id: Query<Option<Uuid>>,
        query: Query<Option<String>>,
        sort: Query<Option<String>>,
        current_page: Query<Option<PageIndex>>,
        qty_docs_page: Query<Option<DocsPerPage>>,
    ) -> DocsReply<Subscription> {
        let search = Search::new(query, sort, current_page, qty_docs_page)?;
        list(&staff, Some(Gateway::Asaas), id.0, search).await
    }

    /// Edit subscriptions by hand
    ///
    /// One after another. `status` adds a hold, lifts them all or cancels; `expires_at` extends; and
    /// `plan_id` changes the plan without proration. What a gateway has yet to do is listed in
    /// `info.pending_operations`, and still completes.
    /// - 404: No subscription has the id, or no plan the slug.
    /// - 409: The subscription cannot get there from where it stands.
    #[oai(
        path = "/subscriptions",
        method = "put",
        operation_id = "editSubscriptions"
    )]
    async fn edit(
        &self,
        staff: Admin,
        #[oai(name = "_id")] id: Query<Option<Uuid>>,
        Body(body): Body<Vec<ManualEdit>>,
    ) -> DocsReply<Subscription> {
        let (entries, mut pending) = (batch(body)?, Vec::new());
        let ids = entries.iter().map(|entry| named(entry.id, &id));
        let ids = ids.collect::<dunlin_domain::Result<Vec<Uuid>>>()?;
        for (entry, id) in entries.into_iter().zip(&ids) {
            let reason = entry.reason.map_or("Edited by hand.".into(), String::from);
            let edit = SubscriptionEdit {
                back_office_status: entry.status.map(Choice::into_inner),
                expires_at: entry.expires_at.map(Wire::into_inner),
                plan_slug: entry.plan_id.map(String::from),
            };
            let outcome = support_action(&staff, &reason).edit(*id, edit).await?;
            pending.extend(outcome.pending().map(|operation| operation.id));
        }
        let info = json!({ "pending_operations": pending });
        SUBSCRIPTIONS.show(&staff.billing, &ids, info).await
    }

    /// Cancel a subscription now
    ///
    /// - 409: It has already ended.
    #[oai(
        path = "/subscriptions/:id/cancel",
        method = "post",
        operation_id = "cancelSubscriptionNow"
    )]
    async fn cancel(
        &self,
        staff: Admin,
        id: Path<Uuid>,
    ) -> Result<Changed<Cancellation>, ApiError> {
        cancel(&staff, id.0, None).await
    }

    /// Cancel a subscription now at Stripe
    ///
    /// - 409: It has already ended.
    /// - 422: The subscription is at another gateway.
    #[oai(
        path = "/admin/stripe/subscriptions/:id/cancel",
        method = "post",
        operation_id = "cancelStripeSubscriptionNow"
    )]
    async fn cancel_at_stripe(
        &self,
        staff: Admin,
        id: Path<Uuid>,
    ) -> Result<Changed<Cancellation>, ApiError> {
        cancel(&staff, id.0, Some(Gateway::Stripe)).await
    }

    /// Cancel a subscription now at Asaas
    ///
    /// - 409: It has already ended.
    /// - 422: The subscription is at another gateway.
    #[oai(
        path = "/admin/asaas/subscriptions/:id/cancel",
        method = "post",
        operation_id = "cancelAsaasSubscriptionNow"
    )]
    async fn cancel_at_asaas(
        &self,
        staff: Admin,
        id: Path<Uuid>,
    ) -> Result<Changed<Cancellation>, ApiError> {
        cancel(&staff, id.0, Some(Gateway::Asaas)).await
    }

    /// Extend access
    ///
    /// No charge moves. Dunning's holds are set aside meanwhile; a manual or a chargeback hold stays.
    /// - 409: It is not the customer's current subscription.
    #[oai(
        path = "/admin/subscriptions/:id/extend",
        method = "post",
        operation_id = "extendSubscription"
    )]
    async fn extend(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<NewExtension>,
    ) -> DocsReply<Subscription> {
        let until = support_action(&staff, &body.reason)
            .extend(id.0, body.extension()?)
            .await?
            .value;
        let info = json!({
            "message": "Subscription extended by admin",
            "subscription_id": id.0,
            "new_expires_at": until,
            "reason": body.reason,
            "admin": staff.caller.name,
        });
        SUBSCRIPTIONS.show(&staff.billing, &[id.0], info).await
    }

    /// Take an extension back
    ///
    /// Access follows what is paid again, from now on.
    /// - 409: Its access is not extended.
    #[oai(
        path = "/admin/subscriptions/:id/end-extension",
        method = "post",
        operation_id = "endExtension"
    )]
    async fn end_extension(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<WithReason>,
    ) -> DocsReply<Subscription> {
        let reason = String::from(body.reason);
        support_action(&staff, &reason).end_extension(id.0).await?;
        let info = json!({
            "message": "Extension ended by admin",
            "subscription_id": id.0,
            "reason": reason,
            "admin": staff.caller.name,
        });
        SUBSCRIPTIONS.show(&staff.billing, &[id.0], info).await
    }

    /// Give a customer a plan for nothing
    ///
    /// What it had is canceled. The courtesy is `manual`, has no invoice, and adds no MRR.
    /// - 409: The customer is canceled.
    #[oai(
        path = "/admin/subscriptions/:customer_id/activate",
        method = "post",
        operation_id = "activateCourtesy"
    )]
    async fn activate(
        &self,
        staff: Admin,
        customer_id: Path<Uuid>,
        Body(body): Body<Courtesy>,
    ) -> DocsReply<Subscription> {
        let plan = String::from(body.plan_id);
        let id = support_action(&staff, &body.reason)
            .grant_courtesy(customer_id.0, &plan, body.days.unwrap_or(30))
            .await?
            .value;
        let info = json!({
            "message": "Subscription activated manually by admin",
            "subscription_id": id,
            "customer_id": customer_id.0,
            "plan_id": plan,
            "expires_at": SubscriptionDetails::of(&staff.billing, id, None).await?.subscription.period_end,
            "reason": body.reason,
            "admin": staff.caller.name,
        });
        SUBSCRIPTIONS.show(&staff.billing, &[id], info).await
    }
}

async fn list(
    staff: &Support,
    gateway: Option<Gateway>,
    id: Option<Uuid>,
    search: Search,
) -> DocsReply<Subscription> {
    let search = search.and("_id", json!(id)).and("gateway", json!(gateway));
    SUBSCRIPTIONS.list(&staff.billing, &search).await
}

async fn cancel(
    staff: &Admin,
    id: Uuid,
    gateway: Option<Gateway>,
) -> Result<Changed<Cancellation>, ApiError> {
    SubscriptionDetails::of(&staff.billing, id, gateway).await?;
    let outcome = support_action(staff, "Cancelled by admin.")
        .cancel(id)
        .await?;
    let details = SubscriptionDetails::of(&staff.billing, id, None).await?;
    let cancellation = Cancellation {
        message: "Subscription cancelled by admin".into(),
        ids: GatewayIds::of(&details),
        cancelled_at: details.subscription.ended_at.map(Wire),
        gateway_response: json!({ "status": details.subscription.status }),
    };
    Ok(changed(&outcome, cancellation))
}

#[derive(Object)]
struct Subscription {
    #[oai(rename = "_id")]
    id: Uuid,
    customer_id: Uuid,
    /// The plan's slug.
    plan_id: Option<String>,
    status: Choice<BackOfficeStatus>,
    gateway: Choice<Gateway>,
    payment_method: Choice<PaymentMethod>,
    amount: i64,
    currency: String,
    started_at: Moment,
    /// The end of its period, or of an extension.
    expires_at: Option<Moment>,
    cancelled_at: Option<Moment>,
    has_chargeback: bool,
    chargeback_count: i64,
    /// Since its last payment.
    payment_failures: i64,
    total_refunded: i64,
    last_payment_at: Option<Moment>,
    stripe_subscription_id: Option<String>,
    asaas_subscription_id: Option<String>,
    created_at: Moment,
    updated_at: Moment,
}

#[derive(Object)]
struct ManualEdit {
    #[oai(rename = "_id")]
    id: Option<Uuid>,
    status: Option<Choice<BackOfficeStatus>>,
    expires_at: Option<Moment>,
    plan_id: Option<Text>,
    reason: Option<Reason>,
}

#[derive(Object)]
struct Cancellation {
    message: String,
    #[oai(flatten)]
    ids: GatewayIds,
    cancelled_at: Option<Moment>,
    gateway_response: Value,
}

#[derive(Object)]
pub struct NewExtension {
    /// From the end of its paid time, or from now if that is past or the customer owes.
    #[oai(validator(minimum(value = "1"), maximum(value = "365")))]
    days: Option<i64>,
    expires_at: Option<Moment>,
    #[oai(validator(min_length = 5, max_length = 500))]
    pub reason: String,
}

impl NewExtension {
    pub fn extension(&self) -> Result<Extension, Error> {
        match (self.days, &self.expires_at) {
            (Some(days), None) => Ok(Extension::Days(days)),
            (None, Some(moment)) => Ok(Extension::Until(moment.0)),
            _ => Err(Error::invalid("days", "Give either days or expires_at.")),
        }
    }
}

#[derive(Object)]
struct Courtesy {
    /// The plan's slug.
    plan_id: Text,
    /// By default 30.
    #[oai(validator(minimum(value = "1"), maximum(value = "365")))]
    days: Option<i64>,
    #[oai(validator(min_length = 5, max_length = 500))]
    reason: String,
}
