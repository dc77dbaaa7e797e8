use dunlin_billing::customers::flags::{self, Flag, FlagEdit, NewFlag, Override};
use poem_openapi::param::{Path, Query};
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{
    Created, NamedRef, NoContent, PageReply, Reply, created, page_request, reply, reply_all,
    reply_page,
};
use crate::access::{Admin, SuperAdmin, Support};
use crate::error::ApiError;
use crate::wire::{Body, Moment, PageNumber, PageSize, Reason, Text, Wire, edited};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Flags")]
impl Routes {
    /// List feature flags
    #[oai(
        path = "/feature-flags",
        method = "get",
        operation_id = "listFeatureFlags"
    )]
    async fn list(&self, staff: Support) -> Reply<Vec<FeatureFlag>> {
        reply_all(flags::list(&staff.billing).await?)
    }

    /// Create a feature flag
    ///
    /// A tenant gets its default, unless its `settings.features` or an override says otherwise.
    /// - 409: The key is taken.
    #[oai(
        path = "/feature-flags",
        method = "post",
        operation_id = "createFeatureFlag"
    )]
    async fn create(
        &self,
        staff: SuperAdmin,
        Body(body): Body<NewFeatureFlag>,
    ) -> Result<Created<FeatureFlag>, ApiError> {
        created(flags::create(&staff.billing, &body.into(), &staff.cause).await?)
    }

    /// Change a feature flag
    #[oai(
        path = "/feature-flags/:id",
        method = "put",
        operation_id = "updateFeatureFlag"
    )]
    async fn edit(
        &self,
        staff: SuperAdmin,
        id: Path<Uuid>,
        Body(body): Body<FeatureFlagEdit>,
    ) -> Reply<FeatureFlag> {
        reply(flags::edit(&staff.billing, id.0, body.into(), &staff.cause).await?)
    }

    /// List a flag's overrides
    ///
    /// Newest first.
    #[oai(
        path = "/feature-flags/:id/overrides",
        method = "get",
        operation_id = "listFlagOverrides"
    )]
    async fn overrides(
        &self,
        staff: Support,
        id: Path<Uuid>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<FlagOverride> {
        reply_page(flags::overrides(&staff.billing, id.0, page_request(page, per_page)).await?)
    }

    /// Override a flag for one tenant
    ///
    /// - 409: The tenant already has an override of this flag.
    #[oai(
        path = "/feature-flags/:id/overrides",
        method = "post",
        operation_id = "createFlagOverride"
    )]
    async fn add_override(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<NewFlagOverride>,
    ) -> Result<Created<FlagOverride>, ApiError> {
        created(flags::add_override(&staff.billing, id.0, &body.into(), &staff.cause).await?)
    }

    /// Remove an override
    #[oai(
        path = "/feature-flags/:id/overrides/:override_id",
        method = "delete",
        operation_id = "deleteFlagOverride"
    )]
    async fn remove_override(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        override_id: Path<Uuid>,
    ) -> Result<NoContent, ApiError> {
        flags::remove_override(&staff.billing, id.0, override_id.0, &staff.cause).await?;
        Ok(NoContent::Done)
    }
}

#[derive(Object)]
pub struct NewFeatureFlag {
    /// In snake_case. It never changes.
    key: Text,
    name: Text,
    #[oai(validator(max_length = 2000))]
    description: Option<String>,
    default_value: bool,
}

impl From<NewFeatureFlag> for NewFlag {
    fn from(body: NewFeatureFlag) -> Self {
        Self {
            key: body.key.into(),
            name: body.name.into(),
            description: body.description,
            default_value: body.default_value,
        }
    }
}

#[derive(Object)]
pub struct FeatureFlagEdit {
    name: Option<Text>,
    #[oai(validator(max_length = 2000))]
    description: MaybeUndefined<String>,
    default_value: Option<bool>,
}

impl From<FeatureFlagEdit> for FlagEdit {
    fn from(body: FeatureFlagEdit) -> Self {
        Self {
            name: body.name.map(String::from),
            description: edited(body.description),
            default_value: body.default_value,
        }
    }
}

#[derive(Object)]
struct FeatureFlag {
    id: Uuid,
    key: String,
    name: String,
    description: Option<String>,
    default_value: bool,
    overrides_count: i64,
    created_at: Moment,
    updated_at: Moment,
}

impl From<Flag> for FeatureFlag {
    fn from(flag: Flag) -> Self {
        Self {
            id: flag.id,
            key: flag.key,
            name: flag.name,
            description: flag.description,
            default_value: flag.default_value,
            overrides_count: flag.overrides_count,
            created_at: Wire(flag.created_at),
            updated_at: Wire(flag.updated_at),
        }
    }
}

#[derive(Object)]
pub struct NewFlagOverride {
    tenant_id: Uuid,
    value: bool,
    reason: Reason,
}

impl From<NewFlagOverride> for flags::NewOverride {
    fn from(body: NewFlagOverride) -> Self {
        Self {
            tenant_id: body.tenant_id,
            value: body.value,
            reason: body.reason.into(),
        }
    }
}

#[derive(Object)]
struct FlagOverride {
    id: Uuid,
    feature_flag: FlagRef,
    tenant: NamedRef,
    value: bool,
    reason: String,
    /// A user or an API key.
    created_by: Option<NamedRef>,
    created_at: Moment,
}

#[derive(Object)]
struct FlagRef {
    id: Uuid,
    key: String,
}

impl From<Override> for FlagOverride {
    fn from(found: Override) -> Self {
        Self {
            id: found.id,
            feature_flag: FlagRef {
                id: found.flag_id,
                key: found.flag_key,
            },
            tenant: NamedRef {
                id: found.tenant_id,
                name: found.tenant_name,
            },
            value: found.value,
            reason: found.reason,
            created_by: found.creator_id.map(|id| NamedRef {
                id,
                name: found.creator_name,
            }),
            created_at: Wire(found.created_at),
        }
    }
}
