use dunlin_billing::notifications::endpoints::{self, Endpoint, EndpointEdit};
use dunlin_domain::notifications::Topic;
use poem_openapi::param::Path;
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};
use serde_json::{Value, json};
use strum::{EnumMessage, VariantArray};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Created, NoContent, Reply, created, reply, reply_all};
use crate::access::Admin;
use crate::error::ApiError;
use crate::spec;
use crate::wire::{Body, Choice, Moment, Reason, Text, Wire, edited};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Webhooks")]
impl Routes {
    /// List webhook endpoints
    #[oai(
        path = "/webhook-endpoints",
        method = "get",
        operation_id = "listWebhookEndpoints"
    )]
    async fn list(&self, staff: Admin) -> Reply<Vec<WebhookEndpoint>> {
        reply_all(endpoints::list(&staff.billing).await?)
    }

    /// Add a webhook endpoint
    ///
    /// Deliveries follow Standard Webhooks, and their body is a `WebhookEvent`.
    #[oai(
        path = "/webhook-endpoints",
        method = "post",
        operation_id = "createWebhookEndpoint"
    )]
    async fn create(
        &self,
        staff: Admin,
        Body(body): Body<NewWebhookEndpoint>,
    ) -> Result<Created<EndpointWithSecret>, ApiError> {
        let new = WebhookEndpointEdit {
            url: Some(body.url),
            description: MaybeUndefined::from_opt_undefined(body.description),
            events: body.events,
            is_active: None,
        };
        created(endpoints::create(&staff.billing, &new.into(), &staff.cause).await?)
    }

    /// Change a webhook endpoint
    ///
    /// What is absent stays as it is. Deliveries that are pending go to the new URL.
    #[oai(
        path = "/webhook-endpoints/:id",
        method = "put",
        operation_id = "updateWebhookEndpoint"
    )]
    async fn edit(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<WebhookEndpointEdit>,
    ) -> Reply<WebhookEndpoint> {
        reply(endpoints::edit(&staff.billing, id.0, &body.into(), &staff.cause).await?)
    }

    /// Delete a webhook endpoint, and its deliveries
    #[oai(
        path = "/webhook-endpoints/:id",
        method = "delete",
        operation_id = "deleteWebhookEndpoint"
    )]
    async fn delete(&self, staff: Admin, id: Path<Uuid>) -> Result<NoContent, ApiError> {
        endpoints::delete(&staff.billing, id.0, &staff.cause).await?;
        Ok(NoContent::Done)
    }

    /// Rotate an endpoint's secret
    ///
    /// During the overlap, each delivery is signed with both the new secret and the one before.
    #[oai(
        path = "/webhook-endpoints/:id/rotate-secret",
        method = "post",
        operation_id = "rotateWebhookSecret"
    )]
    async fn rotate_secret(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<Rotation>,
    ) -> Reply<EndpointWithSecret> {
        reply(
            endpoints::rotate_secret(
                &staff.billing,
                id.0,
                body.overlap_hours.unwrap_or(endpoints::OVERLAP_HOURS),
                &staff.cause,
            )
            .await?,
        )
    }
}

/// Adds the bodies of outgoing webhooks, and an entry for each event, to a document's supplement.
pub fn describe_in(mut supplement: Value) -> Value {
    let topics = Topic::VARIANTS
        .iter()
        .map(|topic| (topic.to_string(), topic.get_documentation()));
    let hook = (
        "tenant.provisioning".to_owned(),
        Some("Sent only to DUNLIN_PROVISION_URL. Provisioning waits until it is taken."),
    );
    let content = json!({ "application/json": { "schema": { "$ref": "#/components/schemas/WebhookEvent" } } });
    for (name, description) in topics.chain([hook]) {
        supplement["webhooks"][name] = json!({ "post": {
            "description": description,
            "requestBody": { "content": content },
            "responses": { "200": { "description": "Any 2xx takes it. 410 disables the endpoint." } },
        } });
    }
    supplement["schemas"] = spec::parse(include_str!("webhooks.json"));
    supplement
}

#[derive(Object)]
struct NewWebhookEndpoint {
    /// A private address needs `DUNLIN_INTERNAL_HOSTS`.
    url: Reason,
    description: Option<Text>,
    /// By default all, also those that a later release adds.
    #[oai(validator(max_items = 100))]
    events: Option<Vec<Choice<Topic>>>,
}

#[derive(Object)]
pub struct WebhookEndpointEdit {
    url: Option<Reason>,
    description: MaybeUndefined<Text>,
    /// An empty list means all.
    #[oai(validator(max_items = 100))]
    events: Option<Vec<Choice<Topic>>>,
    /// While it is disabled, its deliveries are recorded as `failed`, and can be replayed later.
    is_active: Option<bool>,
}

impl From<WebhookEndpointEdit> for EndpointEdit {
    fn from(edit: WebhookEndpointEdit) -> Self {
        Self {
            url: edit.url.map(String::from),
            description: edited(edit.description),
            topics: edit
                .events
                .map(|events| events.into_iter().map(Choice::into_inner).collect()),
            is_active: edit.is_active,
        }
    }
}

#[derive(Object)]
struct Rotation {
    /// By default 24.
    #[oai(validator(minimum(value = "0"), maximum(value = "720")))]
    overlap_hours: Option<i32>,
}

#[derive(Object)]
struct WebhookEndpoint {
    id: Uuid,
    url: String,
    description: Option<String>,
    /// Empty means all.
    events: Vec<String>,
    is_active: bool,
    disabled_at: Option<Moment>,
    /// The last error, if Dunlin disabled it.
    disabled_reason: Option<String>,
    old_secret_expires_at: Option<Moment>,
    created_at: Moment,
    updated_at: Moment,
}

impl From<Endpoint> for WebhookEndpoint {
    fn from(endpoint: Endpoint) -> Self {
        Self {
            id: endpoint.id,
            url: endpoint.url,
            description: endpoint.description,
            events: endpoint.events.unwrap_or_default(),
            is_active: endpoint.disabled_at.is_none(),
            disabled_at: endpoint.disabled_at.map(Wire),
            disabled_reason: endpoint.disabled_reason,
            old_secret_expires_at: endpoint.old_secret_expires_at.map(Wire),
            created_at: Wire(endpoint.created_at),
            updated_at: Wire(endpoint.updated_at),
        }
    }
}

#[derive(Object)]
struct EndpointWithSecret {
    #[oai(flatten)]
    endpoint: WebhookEndpoint,
    /// Shown only here.
    secret: String,
}

impl From<(Endpoint, String)> for EndpointWithSecret {
    fn from((endpoint, secret): (Endpoint, String)) -> Self {
        Self {
            endpoint: endpoint.into(),
            secret,
        }
    }
}
