//! Feature flags, and their overrides for single tenants. Entitlements merge them.

use std::collections::HashMap;

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Reason, Result, Timestamp, text};
use serde::Serialize;
use sqlx::PgExecutor;
use uuid::Uuid;

use crate::Billing;
use crate::notifications::entitlements::AnnounceEntitlements;
use crate::transaction::load;

#[derive(Debug, Serialize)]
pub struct Flag {
    pub id: Uuid,
    pub key: String,
    pub name: String,
    pub description: Option<String>,
    pub default_value: bool,
    pub overrides_count: i64,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
}

impl Flag {
    fn change(&self, action: Action) -> Change {
        Change::new(action, Entity::FeatureFlag, self.id).named(&self.key)
    }
}

pub struct NewFlag {
    pub key: String,
    pub name: String,
    pub description: Option<String>,
    pub default_value: bool,
}

/// What is absent stays as it is.
pub struct FlagEdit {
    pub name: Option<String>,
    pub description: Option<Option<String>>,
    pub default_value: Option<bool>,
}

pub async fn list(billing: &Billing) -> Result<Vec<Flag>> {
    load(&billing.pool, None).await
}

pub async fn find(executor: impl PgExecutor<'_>, id: Uuid) -> Result<Flag> {
    load(executor, Some(id))
        .await?
        .pop()
        .ok_or(Error::NotFound("Feature flag"))
}

async fn load(executor: impl PgExecutor<'_>, id: Option<Uuid>) -> Result<Vec<Flag>> {
    let flags = sqlx::query_as!(
        Flag,
        r#"SELECT *,
               (SELECT count(*) FROM flag_overrides WHERE flag_id = feature_flags.id)
                   AS "overrides_count!"
           FROM feature_flags
           WHERE $1::uuid IS NULL OR id = $1
           ORDER BY id"#,
        id,
    );
    Ok(flags.fetch_all(executor).await?)
}

pub async fn create(billing: &Billing, new: &NewFlag, cause: &Cause) -> Result<Flag> {
    text::check_key(&new.key).map_err(|problem| Error::invalid("key", problem))?;
    let (id, mut transaction) = (Uuid::now_v7(), billing.pool.begin().await?);
    sqlx::query!(
        "INSERT INTO feature_flags (id, key, name, description, default_value)
        VALUES ($1, $2, $3, $4, $5)",
        id,
        new.key,
        new.name,
        new.description,
        new.default_value,
    )
    .execute(&mut *transaction)
    .await
    .map_err(Error::or_taken(&["key"]))?;
    let flag = find(&mut *transaction, id).await?;
    AnnounceEntitlements::default()
        .enqueue(&mut transaction, cause)
        .await?;
    billing
        .commit_audited(transaction, flag.change(Action::Created), cause)
        .await?;
    Ok(flag)
}

pub async fn edit(billing: &Billing, id: Uuid, edit: FlagEdit, cause: &Cause) -> Result<Flag> {
    let mut transaction = billing.pool.begin().await?;
    let old = find(&mut *transaction, id).await?;
    sqlx::query!(
        "UPDATE feature_flags
        SET name = coalesce($2, name),
            description = CASE WHEN $3 THEN $4 ELSE description END,
            default_value = coalesce($5, default_value),
            updated_at = now()
        WHERE id = $1",
        id,
        edit.name,
        edit.description.is_some(),
        edit.description.flatten(),
        edit.default_value,
    )
    .execute(&mut *transaction)
    .await?;
    let new = find(&mut *transaction, id).await?;
    if new.default_value != old.default_value {
        AnnounceEntitlements::default()
            .enqueue(&mut transaction, cause)
            .await?;
    }
    billing
        .commit_audited(
            transaction,
            new.change(Action::Updated).between(&old, &new),
            cause,
        )
        .await?;
    Ok(new)
}

pub struct Override {
    pub id: Uuid,
    pub flag_id: Uuid,
    pub flag_key: String,
    pub tenant_id: Uuid,
    pub tenant_name: String,
    pub value: bool,
    pub reason: String,
    pub creator_id: Option<Uuid>,
    pub creator_name: String,
    pub created_at: Timestamp,
}

pub struct NewOverride {
    pub tenant_id: Uuid,
    pub value: bool,
    pub reason: String,
}

/// Newest first.
pub async fn overrides(
    billing: &Billing,
    flag_id: Uuid,
    page: PageRequest,
) -> Result<Page<Override>> {
    let total = find(&billing.pool, flag_id).await?.overrides_count;
    Ok(page.of(
        load_overrides(&billing.pool, flag_id, None, page).await?,
        total,
    ))
}

/// Each flag that a tenant has an override of, and that override's id.
pub async fn overridden_for(billing: &Billing, tenant_id: Uuid) -> Result<HashMap<Uuid, Uuid>> {
    let rows = sqlx::query!(
        "SELECT flag_id, id FROM flag_overrides WHERE tenant_id = $1",
        tenant_id
    );
    Ok(rows
        .fetch_all(&billing.pool)
        .await?
        .into_iter()
        .map(|row| (row.flag_id, row.id))
        .collect())
}

async fn load_overrides(
    executor: impl PgExecutor<'_>,
    flag_id: Uuid,
    id: Option<Uuid>,
    page: PageRequest,
) -> Result<Vec<Override>> {
    let overrides = sqlx::query_as!(
        Override,
        "SELECT flag_overrides.*, key AS flag_key, tenants.name AS tenant_name
        FROM flag_overrides
        JOIN feature_flags ON feature_flags.id = flag_id
        JOIN tenants ON tenants.id = tenant_id
        WHERE flag_id = $1 AND ($2::uuid IS NULL OR flag_overrides.id = $2)
        ORDER BY flag_overrides.id DESC
        LIMIT $3 OFFSET $4",
        flag_id,
        id,
        page.size,
        page.offset(),
    );
    Ok(overrides.fetch_all(executor).await?)
}

pub async fn add_override(
    billing: &Billing,
    flag_id: Uuid,
    new: &NewOverride,
    cause: &Cause,
) -> Result<Override> {
    let (id, mut transaction) = (Uuid::now_v7(), billing.pool.begin().await?);
    let flag = find(&mut *transaction, flag_id).await?;
    load::lock_tenant(&mut transaction, new.tenant_id).await?;
    sqlx::query!(
        "INSERT INTO flag_overrides (id, flag_id, tenant_id, value, reason, creator_id, creator_name)
        VALUES ($1, $2, $3, $4, $5, $6, $7)
        ON CONFLICT DO NOTHING",
        id, flag_id, new.tenant_id, new.value, new.reason, cause.actor_id, cause.actor_name,
    ).execute(&mut *transaction).await?;
    let added = load_overrides(&mut *transaction, flag_id, Some(id), PageRequest::first(1))
        .await?
        .pop();
    let added = added.ok_or_else(|| Reason::OverrideExists.conflict())?;
    announce_to(&mut transaction, new.tenant_id, cause).await?;
    let change = flag
        .change(Action::Updated)
        .field("override", (), new.value)
        .field("reason", (), &new.reason);
    billing
        .commit_audited(transaction, change.of_tenant(new.tenant_id), cause)
        .await?;
    Ok(added)
}

async fn announce_to(
    connection: &mut sqlx::PgConnection,
    tenant_id: Uuid,
    cause: &Cause,
) -> Result<()> {
    AnnounceEntitlements {
        tenant_id: Some(tenant_id),
        ..Default::default()
    }
    .enqueue(connection, cause)
    .await
}

pub async fn remove_override(
    billing: &Billing,
    flag_id: Uuid,
    id: Uuid,
    cause: &Cause,
) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let flag = find(&mut *transaction, flag_id).await?;
    let removed = sqlx::query!(
        "DELETE FROM flag_overrides WHERE id = $1 AND flag_id = $2 RETURNING tenant_id, value",
        id,
        flag_id
    );
    let removed = removed
        .fetch_optional(&mut *transaction)
        .await?
        .ok_or(Error::NotFound("Override"))?;
    announce_to(&mut transaction, removed.tenant_id, cause).await?;
    let change = flag
        .change(Action::Updated)
        .field("override", removed.value, ());
    billing
        .commit_audited(transaction, change.of_tenant(removed.tenant_id), cause)
        .await
}
