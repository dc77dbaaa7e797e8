//! Finding and listing stores.

use dunlin_domain::audit::{Action, Change, Entity};
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Result, Timestamp};
use serde::Serialize;
use sqlx::PgExecutor;
use uuid::Uuid;

use crate::Billing;

#[derive(Debug, Serialize)]
pub struct Store {
    pub account_id: String,
    pub tenant_id: Uuid,
    /// The seller who connected it.
    pub user_id: Option<Uuid>,
    pub user_email: Option<String>,
    pub email: String,
    pub domain: Option<String>,
    pub has_own_secret: bool,
    pub is_connected: bool,
    /// These three are empty until the gateway has said.
    pub charges_enabled: Option<bool>,
    pub payouts_enabled: Option<bool>,
    pub details_submitted: Option<bool>,
    /// Why its last resync failed.
    pub resync_error: Option<String>,
    pub created_at: Timestamp,
}

impl Store {
    pub(super) fn change(&self, action: Action) -> Change {
        Change::new(action, Entity::Store, None)
            .named(&self.account_id)
            .of_tenant(self.tenant_id)
    }
}

pub async fn find(executor: impl PgExecutor<'_>, account_id: &str) -> Result<Store> {
    load(executor, &[account_id.to_owned()])
        .await?
        .pop()
        .ok_or(Error::NotFound("Store"))
}

/// Newest first.
pub async fn list(billing: &Billing, page: PageRequest) -> Result<Page<Store>> {
    let found = sqlx::query!(
        r#"SELECT (SELECT count(*) FROM stores) AS "total!",
           ARRAY(
               SELECT account_id FROM stores ORDER BY created_at DESC, account_id LIMIT $1 OFFSET $2
           ) AS "ids!""#,
        page.size,
        page.offset()
    )
    .fetch_one(&billing.pool)
    .await?;
    Ok(page.of(load(&billing.pool, &found.ids).await?, found.total))
}

/// The stores of every tenant that a user owns.
pub async fn owned_by(billing: &Billing, user_id: Uuid) -> Result<Vec<Store>> {
    let ids = sqlx::query_scalar!(
        "SELECT account_id FROM stores
         WHERE tenant_id IN (SELECT tenant_id FROM active_members WHERE user_id = $1 AND role = 'owner')",
        user_id);
    load(&billing.pool, &ids.fetch_all(&billing.pool).await?).await
}

async fn load(executor: impl PgExecutor<'_>, ids: &[String]) -> Result<Vec<Store>> {
    let stores = sqlx::query_as!(
        Store,
        r#"SELECT account_id, tenant_id, user_id, email, domain, is_connected,
                  charges_enabled, payouts_enabled, details_submitted, created_at,
                  sealed_secret IS NOT NULL AS "has_own_secret!",
                  (SELECT email FROM users WHERE id = user_id) AS user_email,
                  (SELECT error FROM resync_positions WHERE gateway = 'stripe' AND account = account_id)
                      AS resync_error
           FROM stores WHERE account_id = ANY($1)
           ORDER BY created_at DESC, account_id"#,
        ids
    );
    Ok(stores.fetch_all(executor).await?)
}
