use std::collections::BTreeMap;

use dunlin_billing::customers::quotas::{self, Registration, ResourceKey};
use dunlin_domain::customer::{self, Counts};
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use serde_json::Value;
use uuid::Uuid;

use super::Tag;
use super::envelope::{NoContent, PageReply, Reply, page_request, reply, reply_page};
use crate::access::{Admin, Support};
use crate::error::ApiError;
use crate::wire::{Body, Moment, PageNumber, PageSize, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Tenants")]
impl Routes {
    /// List a tenant's resources of one kind
    ///
    /// Oldest first.
    #[oai(
        path = "/tenants/:id/resources/:kind",
        method = "get",
        operation_id = "listResources"
    )]
    async fn list(
        &self,
        staff: Support,
        id: Path<Uuid>,
        kind: Path<Text>,
        paused: Query<Option<bool>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Resource> {
        reply_page(
            quotas::list(
                &staff.billing,
                id.0,
                &String::from(kind.0),
                paused.0,
                page_request(page, per_page),
            )
            .await?,
        )
    }

    /// Register something that plans limit
    ///
    /// The feature `max_<kind>` limits how many are active, and `max_<count>` the size of each. One that
    /// does not fit is kept, and `paused`. Fields that are absent stay as they are.
    /// - 409: The tenant is erased.
    #[oai(
        path = "/tenants/:id/resources/:kind/:external_id",
        method = "put",
        operation_id = "putResource"
    )]
    async fn put(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        kind: Path<Text>,
        external_id: Path<Text>,
        Body(body): Body<NewResource>,
    ) -> Reply<Resource> {
        let key = ResourceKey {
            tenant_id: id.0,
            kind: &String::from(kind.0),
            external_id: &String::from(external_id.0),
        };
        let registration = Registration {
            created_at: body.created_at.map(Wire::into_inner),
            counts: body.counts.map(Counts),
            attributes: body.attributes.map(Value::from_iter),
            reactivates: body.reactivate.unwrap_or(false),
        };
        reply(quotas::register(&staff.billing, key, registration, &staff.cause).await?)
    }

    /// Forget a resource
    #[oai(
        path = "/tenants/:id/resources/:kind/:external_id",
        method = "delete",
        operation_id = "deleteResource"
    )]
    async fn delete(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        kind: Path<Text>,
        external_id: Path<Text>,
    ) -> Result<NoContent, ApiError> {
        let key = ResourceKey {
            tenant_id: id.0,
            kind: &String::from(kind.0),
            external_id: &String::from(external_id.0),
        };
        quotas::remove(&staff.billing, key).await?;
        Ok(NoContent::Done)
    }
}

#[derive(Object)]
struct NewResource {
    /// By default now. When there are too many, the oldest are paused.
    created_at: Option<Moment>,
    /// Such as `{"photos": 8}`.
    counts: Option<BTreeMap<String, i64>>,
    /// The host app's own fields, which the account API shows.
    attributes: Option<BTreeMap<String, Value>>,
    /// Makes one that is paused active again, if it fits.
    reactivate: Option<bool>,
}

#[derive(Object)]
struct Resource {
    kind: String,
    external_id: String,
    /// `active` or `paused`.
    status: String,
    /// `too_large` or `too_many`.
    pause_reason: Option<String>,
    /// The limit that it does not fit.
    limit: Option<i64>,
    counts: BTreeMap<String, i64>,
    attributes: Value,
    created_at: Moment,
    updated_at: Moment,
}

impl From<customer::Resource> for Resource {
    fn from(resource: customer::Resource) -> Self {
        let excess = resource.excess.as_ref();
        Self {
            status: excess.map_or("active", |_| "paused").into(),
            pause_reason: excess.map(|excess| excess.reason().into()),
            limit: excess.map(|excess| excess.limit),
            kind: resource.kind,
            external_id: resource.external_id,
            counts: resource.counts.0,
            attributes: resource.attributes,
            created_at: Wire(resource.created_at),
            updated_at: Wire(resource.updated_at),
        }
    }
}
