use dunlin_billing::notifications::deliveries::{
    self, DeliveryFilter, DeliveryKind, DeliveryStatus,
};
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use serde_json::Value;
use uuid::Uuid;

use super::Tag;
use super::envelope::{Accepted, PageReply, Reply, envelope, page_request, reply, reply_page};
use crate::access::{Admin, Support};
use crate::error::ApiError;
use crate::wire::{Choice, Moment, PageNumber, PageSize, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Webhooks")]
impl Routes {
    /// List deliveries
    ///
    /// Newest first. A webhook's is kept for 30 days.
    #[oai(path = "/deliveries", method = "get", operation_id = "listDeliveries")]
    async fn list(
        &self,
        staff: Support,
        status: Query<Option<Choice<DeliveryStatus>>>,
        tenant_id: Query<Option<Uuid>>,
        endpoint_id: Query<Option<Uuid>>,
        event: Query<Option<Text>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Delivery> {
        let filter = DeliveryFilter {
            status: status.0.map(Choice::into_inner),
            tenant_id: tenant_id.0,
            endpoint_id: endpoint_id.0,
            event: event.0.map(String::from),
        };
        reply_page(deliveries::list(&staff.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Get a delivery
    #[oai(path = "/deliveries/:id", method = "get", operation_id = "getDelivery")]
    async fn get(&self, staff: Support, id: Path<Uuid>) -> Reply<Delivery> {
        reply(deliveries::find(&staff.billing, id.0).await?)
    }

    /// Replay a delivery
    ///
    /// The same body goes out under the same `webhook-id`, with a full set of retries.
    /// - 409: Its endpoint is disabled.
    #[oai(
        path = "/deliveries/:id/replay",
        method = "post",
        operation_id = "replayDelivery"
    )]
    async fn replay(&self, staff: Admin, id: Path<Uuid>) -> Result<Accepted<Delivery>, ApiError> {
        deliveries::replay(&staff.billing, id.0, &staff.cause).await?;
        Ok(Accepted::Accepted(envelope(
            deliveries::find(&staff.billing, id.0).await?,
        )))
    }
}

#[derive(Object)]
struct Delivery {
    /// Also its `webhook-id`.
    id: Uuid,
    kind: Choice<DeliveryKind>,
    endpoint_id: Option<Uuid>,
    /// The store of a dispatch.
    account_id: Option<String>,
    tenant_id: Uuid,
    event: String,
    status: Choice<DeliveryStatus>,
    payload: Value,
    /// While it is pending.
    next_attempt_at: Option<Moment>,
    /// Oldest first.
    attempts: Vec<DeliveryAttempt>,
    correlation_id: String,
    created_at: Moment,
}

#[derive(Object)]
struct DeliveryAttempt {
    at: Moment,
    /// Empty if no answer came.
    status_code: Option<i32>,
    /// Empty if the receiver took it.
    error: Option<String>,
    duration_ms: i32,
}

impl From<deliveries::Delivery> for Delivery {
    fn from(delivery: deliveries::Delivery) -> Self {
        let attempts = delivery
            .attempts
            .0
            .into_iter()
            .map(|attempt| DeliveryAttempt {
                at: Wire(attempt.at),
                status_code: attempt.status_code,
                error: attempt.error,
                duration_ms: attempt.duration_ms,
            });
        Self {
            id: delivery.id,
            kind: Choice(delivery.kind),
            endpoint_id: delivery.endpoint_id,
            account_id: delivery.account_id,
            tenant_id: delivery.tenant_id,
            event: delivery.event,
            status: Choice(delivery.status),
            payload: serde_json::from_str(&delivery.body).unwrap_or_default(),
            attempts: attempts.collect(),
            next_attempt_at: delivery.next_attempt_at.map(Wire),
            correlation_id: delivery.correlation_id,
            created_at: Wire(delivery.created_at),
        }
    }
}
