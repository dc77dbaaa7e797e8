use dunlin_billing::events::{self, EventFilter, EventRecord, EventSource, EventStatus, Inbox};
use dunlin_domain::audit::Origin;
use dunlin_domain::gateway::Gateway;
use poem::Request;
use poem::web::Data;
use poem_openapi::param::{Header, Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use serde_json::Value;
use uuid::Uuid;

use super::Tag;
use super::envelope::{Accepted, PageReply, Reply, envelope, page_request, reply, reply_page};
use super::tenants::WithReason;
use crate::access::{Admin, Support};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Moment, PageNumber, PageSize, RawBody, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Events")]
impl Routes {
    /// Receive an event from Stripe
    ///
    /// Stripe calls this. A 200 means that the event is stored; a worker then applies it.
    /// - 400: `INVALID_PAYLOAD`: the body is not an event.
    /// - 403: `INVALID_SIGNATURE`: the signature is missing, wrong or stale.
    #[oai(
        path = "/webhooks/stripe",
        method = "post",
        operation_id = "receiveStripeEvent"
    )]
    async fn stripe(
        &self,
        inbox: Data<&Inbox>,
        origin: Data<&Origin>,
        #[oai(name = "Stripe-Signature")] signature: Header<Option<String>>,
        RawBody(body): RawBody,
    ) -> Result<Json<Received>, ApiError> {
        inbox
            .receive_from_stripe(signature.0.as_deref(), body, &origin)
            .await??;
        Ok(Json(Received { received: true }))
    }

    /// Receive an event from Asaas
    ///
    /// Asaas calls this. A 200 means that the event is stored; a worker then applies it.
    /// - 400: `INVALID_PAYLOAD`: the body is not an event.
    /// - 403: `INVALID_SIGNATURE`: the token is missing or wrong.
    #[oai(
        path = "/webhooks/asaas",
        method = "post",
        operation_id = "receiveAsaasEvent"
    )]
    async fn asaas(
        &self,
        inbox: Data<&Inbox>,
        origin: Data<&Origin>,
        #[oai(name = "asaas-access-token")] token: Header<Option<String>>,
        RawBody(body): RawBody,
    ) -> Result<Json<Received>, ApiError> {
        inbox
            .receive_from_asaas(token.0.as_deref(), body, &origin)
            .await??;
        Ok(Json(Received { received: true }))
    }

    /// Receive a confirmation from ePayco, in the query
    ///
    /// A 200 means that it is stored. A worker then looks the transaction up.
    /// - 403: `INVALID_SIGNATURE`: `x_signature` is missing or wrong.
    #[oai(
        path = "/webhooks/epayco",
        method = "get",
        operation_id = "receiveEpaycoQuery"
    )]
    async fn epayco_query(
        &self,
        inbox: Data<&Inbox>,
        origin: Data<&Origin>,
        request: &Request,
    ) -> Result<Json<Confirmed>, ApiError> {
        confirm(&inbox, request, &[], &origin).await
    }

    /// Receive a confirmation from ePayco
    ///
    /// Its fields may be in the query, a form or JSON.
    /// - 400: `INVALID_PAYLOAD`: it names no transaction.
    /// - 403: `INVALID_SIGNATURE`: `x_signature` is missing or wrong.
    #[oai(
        path = "/webhooks/epayco",
        method = "post",
        operation_id = "receiveEpaycoForm"
    )]
    async fn epayco_form(
        &self,
        inbox: Data<&Inbox>,
        origin: Data<&Origin>,
        request: &Request,
        RawBody(body): RawBody,
    ) -> Result<Json<Confirmed>, ApiError> {
        confirm(&inbox, request, &body, &origin).await
    }

    /// List events
    ///
    /// Newest first.
    #[oai(path = "/platform/events", method = "get", operation_id = "listEvents")]
    async fn list(
        &self,
        staff: Support,
        status: Query<Option<Choice<EventStatus>>>,
        gateway: Query<Option<Choice<Gateway>>>,
        #[oai(name = "type")] event_type: Query<Option<Text>>,
        tenant_id: Query<Option<Uuid>>,
        gateway_event_id: Query<Option<Text>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Event> {
        let filter = EventFilter {
            status: status.0.map(Choice::into_inner),
            gateway: gateway.0.map(Choice::into_inner),
            event_type: event_type.0.map(String::from),
            tenant_id: tenant_id.0,
            gateway_event_id: gateway_event_id.0.map(String::from),
        };
        reply_page(events::list(&staff.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Get an event, with its payload
    #[oai(
        path = "/platform/events/:id",
        method = "get",
        operation_id = "getEvent"
    )]
    async fn get(&self, staff: Support, id: Path<Uuid>) -> Reply<EventDetail> {
        let body = events::body_of(&staff.billing, id.0).await?;
        let payload = serde_json::from_str(&body).unwrap_or(Value::String(body));
        reply(EventDetail {
            event: events::find(&staff.billing, id.0).await?.into(),
            payload,
        })
    }

    /// Replay an event
    ///
    /// It is `pending` again until a worker gets to it. Applying an event twice changes nothing.
    #[oai(
        path = "/platform/events/:id/replay",
        method = "post",
        operation_id = "replayEvent"
    )]
    async fn replay(&self, staff: Admin, id: Path<Uuid>) -> Result<Accepted<Event>, ApiError> {
        events::replay(&staff.billing, id.0, &staff.cause).await?;
        Ok(Accepted::Accepted(envelope(
            events::find(&staff.billing, id.0).await?,
        )))
    }

    /// Dismiss a failed event
    ///
    /// For one that can never be applied. It becomes `ignored`, and can still be replayed.
    /// - 409: It has not failed.
    #[oai(
        path = "/platform/events/:id/dismiss",
        method = "post",
        operation_id = "dismissEvent"
    )]
    async fn dismiss(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<WithReason>,
    ) -> Reply<Event> {
        events::dismiss(
            &staff.billing,
            id.0,
            &String::from(body.reason),
            &staff.cause,
        )
        .await?;
        reply(events::find(&staff.billing, id.0).await?)
    }
}

#[derive(Object)]
struct Received {
    received: bool,
}

#[derive(Object)]
struct Confirmed {
    message: String,
}

async fn confirm(
    inbox: &Inbox,
    request: &Request,
    body: &[u8],
    origin: &Origin,
) -> Result<Json<Confirmed>, ApiError> {
    inbox
        .receive_from_epayco(request.uri().query().unwrap_or_default(), body, origin)
        .await??;
    Ok(Json(Confirmed {
        message: "The payment notice is stored.".into(),
    }))
}

#[derive(Object)]
struct Event {
    id: Uuid,
    gateway: Choice<Gateway>,
    gateway_event_id: String,
    #[oai(rename = "type")]
    event_type: String,
    source: Choice<EventSource>,
    status: Choice<EventStatus>,
    /// What it changed, why it was ignored, or how it failed.
    outcome: Option<String>,
    attempts: i32,
    tenant_id: Option<Uuid>,
    correlation_id: String,
    received_at: Moment,
    processed_at: Option<Moment>,
}

#[derive(Object)]
struct EventDetail {
    #[oai(flatten)]
    event: Event,
    payload: Value,
}

impl From<EventRecord> for Event {
    fn from(event: EventRecord) -> Self {
        Self {
            id: event.id,
            gateway: Choice(event.gateway),
            gateway_event_id: event.gateway_event_id,
            event_type: event.event_type,
            source: Choice(event.source),
            status: Choice(event.status),
            outcome: event.outcome,
            attempts: event.attempts,
            tenant_id: event.tenant_id,
            correlation_id: event.correlation_id,
            received_at: Wire(event.received_at),
            processed_at: event.processed_at.map(Wire),
        }
    }
}
