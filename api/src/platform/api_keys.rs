use dunlin_identity::api_keys::{self, KeyRole};
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Created, NoContent, Reply, created, reply_all};
use crate::access::SuperAdmin;
use crate::error::ApiError;
use crate::wire::{Body, Choice, Moment, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Staff")]
impl Routes {
    /// List API keys
    #[oai(path = "/api-keys", method = "get", operation_id = "listApiKeys")]
    async fn list(&self, staff: SuperAdmin) -> Reply<Vec<ApiKey>> {
        reply_all(api_keys::list(&staff.billing.pool).await?)
    }

    /// Create an API key
    ///
    /// Send it as a bearer token. It acts as staff of its role.
    #[oai(path = "/api-keys", method = "post", operation_id = "createApiKey")]
    async fn create(
        &self,
        staff: SuperAdmin,
        Body(body): Body<NewApiKey>,
    ) -> Result<Created<CreatedApiKey>, ApiError> {
        let (name, expires_at) = (
            String::from(body.name),
            body.expires_at.map(Wire::into_inner),
        );
        let (record, key) = api_keys::create(
            &staff.billing.pool,
            &name,
            body.role.0,
            expires_at,
            &staff.cause,
        )
        .await?;
        created(CreatedApiKey {
            record: record.into(),
            key,
        })
    }

    /// Revoke an API key
    ///
    /// It stops working at once.
    #[oai(
        path = "/api-keys/:id",
        method = "delete",
        operation_id = "deleteApiKey"
    )]
    async fn revoke(&self, staff: SuperAdmin, id: Path<Uuid>) -> Result<NoContent, ApiError> {
        api_keys::revoke(&staff.billing.pool, id.0, &staff.cause).await?;
        Ok(NoContent::Done)
    }
}

#[derive(Object)]
pub struct NewApiKey {
    pub name: Text,
    /// A `scheduler` may only run schedules and follow their jobs. A `usage` key may only send usage and read entitlements.
    pub role: Choice<KeyRole>,
    /// By default never.
    pub expires_at: Option<Moment>,
}

#[derive(Object)]
struct ApiKey {
    id: Uuid,
    name: String,
    role: Choice<KeyRole>,
    /// The key's first characters.
    prefix: String,
    expires_at: Option<Moment>,
    created_at: Moment,
}

#[derive(Object)]
struct CreatedApiKey {
    #[oai(flatten)]
    record: ApiKey,
    /// Shown only here.
    key: String,
}

impl From<api_keys::ApiKey> for ApiKey {
    fn from(key: api_keys::ApiKey) -> Self {
        Self {
            id: key.id,
            name: key.name,
            role: Choice(key.role),
            prefix: key.prefix,
            expires_at: key.expires_at.map(Wire),
            created_at: Wire(key.created_at),
        }
    }
}
