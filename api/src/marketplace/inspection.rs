use std::sync::Arc;

use dunlin_billing::stores::{self, Store};
use dunlin_domain::page::PageRequest;
use poem::web::Data;
use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use crate::HttpConfig;
use crate::access::{Admin, Support};
use crate::error::ApiError;
use crate::wire::Text;

const NEWEST: PageRequest = PageRequest::first(10_000);

pub struct Routes;

#[OpenApi(tag = "Tag::Inspection")]
impl Routes {
    /// Audit the settings
    #[oai(path = "/config/audit", method = "get", operation_id = "auditSettings")]
    async fn audit(&self, _staff: Admin, config: Data<&Arc<HttpConfig>>) -> Json<Vec<SettingView>> {
        Json(config.settings.clone())
    }

    /// List stores
    ///
    /// The newest 10,000. The platform API has them all, in pages.
    #[oai(
        path = "/stores/list",
        method = "get",
        operation_id = "listStoreSummaries"
    )]
    async fn list(&self, staff: Support) -> Result<Json<Vec<StoreSummary>>, ApiError> {
        Ok(Json(
            stores::list(&staff.billing, NEWEST)
                .await?
                .items
                .into_iter()
                .map(Into::into)
                .collect(),
        ))
    }

    /// Get a store
    #[oai(
        path = "/stores/get/:account_id",
        method = "get",
        operation_id = "getStoreSummary"
    )]
    async fn get(
        &self,
        staff: Support,
        account_id: Path<Text>,
    ) -> Result<Json<StoreSummary>, ApiError> {
        Ok(Json(
            stores::find(&staff.billing.pool, &String::from(account_id.0))
                .await?
                .into(),
        ))
    }
}

#[derive(Debug, Clone, Object)]
pub struct SettingView {
    pub group: String,
    pub key: String,
    /// Empty for a secret.
    pub value: Option<String>,
    /// In the place of a secret that is set.
    pub masked: Option<String>,
    /// Whether something does not work without it.
    pub required: bool,
    pub ok: bool,
    pub message: String,
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
struct StoreSummary {
    account_id: String,
    tenant_id: Uuid,
    user_id: Option<Uuid>,
    user_email: Option<String>,
    email: String,
    store_domain: Option<String>,
}

impl From<Store> for StoreSummary {
    fn from(store: Store) -> Self {
        Self {
            account_id: store.account_id,
            tenant_id: store.tenant_id,
            user_id: store.user_id,
            user_email: store.user_email,
            email: store.email,
            store_domain: store.domain,
        }
    }
}
