//! The host app's endpoints, and their secrets.

use crate::transaction::idempotency;
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::notifications::{Notice, NoticeKind, Topic};
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_identity::{audit, staff};
use dunlin_outbound::standard_webhooks;
use serde::Serialize;
use sqlx::{PgConnection, PgExecutor};
use uuid::Uuid;

use crate::Billing;

#[derive(Debug, Serialize)]
pub struct Endpoint {
    pub id: Uuid,
    /// Audit rows name only the host, since the rest may hold a token.
    #[serde(skip)]
    pub url: String,
    pub description: Option<String>,
    /// All of them, if absent.
    pub events: Option<Vec<String>>,
    pub old_secret_expires_at: Option<Timestamp>,
    pub disabled_at: Option<Timestamp>,
    pub disabled_reason: Option<String>,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
}

impl Endpoint {
    fn origin(&self) -> String {
        url::Url::parse(&self.url)
            .map(|url| url.origin().ascii_serialization())
            .unwrap_or_default()
    }

    /// Shows that the rest of the URL has changed, without giving it away.
    fn path_digest(&self) -> String {
        format!(
            "digest {:.8}",
            hex::encode(dunlin_identity::tokens::digest(
                self.url.strip_prefix(&self.origin()).unwrap_or(&self.url)
            ))
        )
    }

    fn change(&self, action: Action) -> Change {
        Change::new(action, Entity::WebhookEndpoint, self.id).named(self.origin())
    }
}

/// What is absent stays as it is. No topics means all of them.
#[derive(Debug, Default)]
pub struct EndpointEdit {
    pub url: Option<String>,
    pub description: Option<Option<String>>,
    pub topics: Option<Vec<Topic>>,
    pub is_active: Option<bool>,
}

pub async fn list(billing: &Billing) -> Result<Vec<Endpoint>> {
    load(&billing.pool, None).await
}

async fn find(executor: impl PgExecutor<'_>, id: Uuid) -> Result<Endpoint> {
    load(executor, Some(id))
        .await?
        .pop()
        .ok_or(Error::NotFound("Webhook endpoint"))
}

async fn load(executor: impl PgExecutor<'_>, id: Option<Uuid>) -> Result<Vec<Endpoint>> {
    let endpoints = sqlx::query_as!(
        Endpoint,
        "SELECT id, url, description, events, old_secret_expires_at, disabled_at, disabled_reason,
            created_at, updated_at
        FROM webhook_endpoints
        WHERE $1::uuid IS NULL OR id = $1
        ORDER BY id",
        id,
    );
    Ok(endpoints.fetch_all(executor).await?)
}

/// Returns the secret as well, which is never seen again.
pub async fn create(
    billing: &Billing,
    new: &EndpointEdit,
    cause: &Cause,
) -> Result<(Endpoint, String)> {
    let (id, secret) = (Uuid::now_v7(), standard_webhooks::new_secret());
    let mut transaction = billing.pool.begin().await?;
    if let Some(first_id) = idempotency::claim::<Uuid>(&mut transaction, cause).await? {
        let endpoint = find(&mut *transaction, first_id).await?;
        let sealed = sqlx::query_scalar!(
            "SELECT sealed_secret FROM webhook_endpoints WHERE id = $1",
            first_id
        );
        return Ok((
            endpoint,
            billing
                .identity
                .keyring
                .open(&sealed.fetch_one(&mut *transaction).await?)?,
        ));
    }
    sqlx::query!(
        "INSERT INTO webhook_endpoints (id, url, sealed_secret) VALUES ($1, $2, $3)",
        id,
        new.url,
        billing.identity.keyring.seal(&secret)?
    )
    .execute(&mut *transaction)
    .await?;
    let endpoint = store(billing, &mut transaction, id, new).await?;
    audit::record(
        &mut transaction,
        endpoint.change(Action::Created),
        cause,
        endpoint.created_at,
    )
    .await?;
    idempotency::commit(transaction, cause, id).await?;
    Ok((endpoint, secret))
}

pub async fn edit(
    billing: &Billing,
    id: Uuid,
    edit: &EndpointEdit,
    cause: &Cause,
) -> Result<Endpoint> {
    let mut transaction = billing.pool.begin().await?;
    let old = find(&mut *transaction, id).await?;
    let new = store(billing, &mut transaction, id, edit).await?;
    let change = new
        .change(Action::Updated)
        .between(&old, &new)
        .field("host", old.origin(), new.origin())
        .field("path", old.path_digest(), new.path_digest());
    audit::commit(transaction, change, cause).await?;
    Ok(new)
}

async fn store(
    billing: &Billing,
    connection: &mut PgConnection,
    id: Uuid,
    edit: &EndpointEdit,
) -> Result<Endpoint> {
    if let Some(url) = &edit.url {
        billing
            .config
            .http_sender
            .guard
            .check(url)
            .map_err(|problem| Error::invalid("url", problem))?;
    }
    let events = edit
        .topics
        .as_ref()
        .map(|topics| Vec::from_iter(topics.iter().map(Topic::to_string)));
    sqlx::query!(
        "UPDATE webhook_endpoints
        SET url = coalesce($2, url),
            description = CASE WHEN $6 THEN $3 ELSE description END,
            events = nullif(coalesce($4, events), '{}'),
            disabled_at = CASE $5::boolean
                WHEN true THEN NULL
                WHEN false THEN coalesce(disabled_at, now())
                ELSE disabled_at
            END,
            disabled_reason = CASE WHEN $5 THEN NULL ELSE disabled_reason END,
            updated_at = now()
        WHERE id = $1",
        id,
        edit.url,
        edit.description.clone().flatten(),
        events.as_deref(),
        edit.is_active,
        edit.description.is_some(),
    )
    .execute(&mut *connection)
    .await?;
    find(connection, id).await
}

/// Its deliveries go with it.
pub async fn delete(billing: &Billing, id: Uuid, cause: &Cause) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let endpoint = find(&mut *transaction, id).await?;
    sqlx::query!("DELETE FROM webhook_endpoints WHERE id = $1", id)
        .execute(&mut *transaction)
        .await?;
    audit::commit(transaction, endpoint.change(Action::Deleted), cause).await
}

/// The overlap, unless another is asked for.
pub const OVERLAP_HOURS: i32 = 24;

/// Deliveries are signed with both secrets while the overlap lasts.
pub async fn rotate_secret(
    billing: &Billing,
    id: Uuid,
    overlap_hours: i32,
    cause: &Cause,
) -> Result<(Endpoint, String)> {
    let secret = standard_webhooks::new_secret();
    let mut transaction = billing.pool.begin().await?;
    sqlx::query!(
        "UPDATE webhook_endpoints
        SET sealed_secret = $2,
            sealed_old_secret = sealed_secret,
            old_secret_expires_at = now() + make_interval(hours => $3),
            updated_at = now()
        WHERE id = $1",
        id,
        billing.identity.keyring.seal(&secret)?,
        overlap_hours,
    )
    .execute(&mut *transaction)
    .await?;
    let endpoint = find(&mut *transaction, id).await?;
    audit::commit(transaction, endpoint.change(Action::Rotated), cause).await?;
    Ok((endpoint, secret))
}

/// Disables an endpoint that has taken nothing since a moment, and tells staff.
pub(crate) async fn disable_if_dead(
    connection: &mut PgConnection,
    id: Uuid,
    since: Timestamp,
    reason: &str,
    cause: &Cause,
) -> Result<()> {
    let disabled =
        sqlx::query!(
        "UPDATE webhook_endpoints SET disabled_at = now(), disabled_reason = $3, updated_at = now()
        WHERE id = $1 AND disabled_at IS NULL AND coalesce(last_delivered_at < $2, true)",
        id, since, reason,
    );
    if disabled.execute(&mut *connection).await?.rows_affected() == 0 {
        return Ok(());
    }
    let endpoint = find(&mut *connection, id).await?;
    let change = endpoint
        .change(Action::Deactivated)
        .field("disabled_reason", (), reason);
    audit::record(connection, change, cause, endpoint.updated_at).await?;
    staff::alert(
        connection,
        None,
        &Notice::new(NoticeKind::EndpointDisabled, &endpoint.origin()),
        cause,
    )
    .await
}
