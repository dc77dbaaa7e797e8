//! The host app's resources, and keeping the active ones within a plan's limits. Every change
//! here holds the tenant's lock.

use dunlin_domain::audit::Cause;
use dunlin_domain::customer::{Counts, Limits, Resource};
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Problems, Result, Timestamp, text};
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use sqlx::PgConnection;
use uuid::Uuid;

use super::tenants::entitlements;
use crate::Billing;
use crate::transaction::{BillingTransaction, LockedAccount};

const MAX_BYTES: usize = 16_000;

#[derive(Debug, Clone, Copy)]
pub struct ResourceKey<'a> {
    pub tenant_id: Uuid,
    pub kind: &'a str,
    pub external_id: &'a str,
}

/// What is absent stays as it is.
pub struct Registration {
    pub created_at: Option<Timestamp>,
    pub counts: Option<Counts>,
    pub attributes: Option<Value>,
    /// Whether one that is paused is to be active again, if it fits.
    pub reactivates: bool,
}

impl Registration {
    fn check(&self, kind: &str) -> Result<()> {
        let mut problems = Problems::default();
        problems.check("kind", text::check_key(kind));
        for (name, count) in self.counts.iter().flat_map(|counts| &counts.0) {
            let field = format!("counts.{name}");
            problems.check(&field, text::check_key(name));
            if *count < 0 {
                problems.add(&field, "Must not be negative.");
            }
        }
        if json!([self.counts, self.attributes]).to_string().len() > MAX_BYTES {
            problems.add("attributes", "With the counts, they must be under 16 kB.");
        }
        problems.into_result()
    }
}

/// One that does not fit is kept, and paused.
pub async fn register(
    billing: &Billing,
    key: ResourceKey<'_>,
    new: Registration,
    cause: &Cause,
) -> Result<Resource> {
    new.check(key.kind)?;
    let mut transaction = billing.pool.begin().await?;
    let mut accounts =
        BillingTransaction::open(billing, &mut transaction, &[key.tenant_id]).await?;
    accounts.get(key.tenant_id)?.tenant.require_not_erased()?;
    let (old, now) = (find(&mut transaction, key).await?, accounts.context.now);
    let known = old.as_ref();
    let mut resource = Resource {
        tenant_id: key.tenant_id,
        kind: key.kind.to_owned(),
        external_id: key.external_id.to_owned(),
        counts: new
            .counts
            .or(known.map(|old| old.counts.clone()))
            .unwrap_or_default(),
        attributes: new
            .attributes
            .or(known.map(|old| old.attributes.clone()))
            .unwrap_or(json!({})),
        excess: known.and_then(|old| old.excess.clone()),
        created_at: new
            .created_at
            .or(known.map(|old| old.created_at))
            .unwrap_or(now),
        updated_at: now,
    };
    let (limits, was_paused) = (
        limits_of(billing, &mut transaction, key.tenant_id).await?,
        resource.excess.is_some(),
    );
    if known.is_none() || was_paused && new.reactivates {
        resource.excess = limits.excess_of(&resource, count_active(&mut transaction, key).await?);
    } else if !was_paused {
        resource.excess = limits.oversize(&resource);
    }
    let changed = std::slice::from_ref(&resource);
    store(&mut transaction, changed).await?;
    if resource.excess.is_some() != was_paused {
        accounts.announce(key.tenant_id, cause, |account| {
            account.effects_on(changed, false)
        })?;
    }
    accounts.save(&mut transaction).await?;
    transaction.commit().await?;
    Ok(resource)
}

/// It comes back still paused, with the limit that it breaks, if it does not fit.
pub async fn reactivate(
    billing: &Billing,
    key: ResourceKey<'_>,
    cause: &Cause,
) -> Result<Resource> {
    find(&mut *billing.pool.acquire().await?, key)
        .await?
        .ok_or(Error::NotFound("Resource"))?;
    register(
        billing,
        key,
        Registration {
            created_at: None,
            counts: None,
            attributes: None,
            reactivates: true,
        },
        cause,
    )
    .await
}

pub async fn remove(billing: &Billing, key: ResourceKey<'_>) -> Result<()> {
    let removal = sqlx::query!(
        "DELETE FROM resources WHERE (tenant_id, kind, external_id) = ($1, $2, $3)",
        key.tenant_id,
        key.kind,
        key.external_id
    );
    match removal.execute(&billing.pool).await?.rows_affected() {
        0 => Err(Error::NotFound("Resource")),
        _ => Ok(()),
    }
}

/// Oldest first.
pub async fn list(
    billing: &Billing,
    tenant_id: Uuid,
    kind: &str,
    paused: Option<bool>,
    page: PageRequest,
) -> Result<Page<Resource>> {
    let total = sqlx::query_scalar!(
        r#"SELECT (
               SELECT count(*)
               FROM resources
               WHERE tenant_id = $1 AND kind = $2 AND coalesce((excess IS NOT NULL) = $3, true)
           ) AS "total!"
           FROM tenants
           WHERE id = $1"#,
        tenant_id,
        kind,
        paused
    );
    let total = total
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Tenant"))?;
    let resources = sqlx::query_as!(
        Resource,
        "SELECT * FROM resources
         WHERE tenant_id = $1 AND kind = $2 AND coalesce((excess IS NOT NULL) = $3, true)
         ORDER BY created_at, external_id
         LIMIT $4 OFFSET $5",
        tenant_id,
        kind,
        paused,
        page.size,
        page.offset()
    );
    Ok(page.of(resources.fetch_all(&billing.pool).await?, total))
}

#[derive(Debug, Serialize, Deserialize)]
pub struct EnforceQuotas {
    pub tenant_id: Uuid,
}

impl Job for EnforceQuotas {
    const KIND: &'static str = "enforce_quotas";
    const QUEUE: Queue = Queue::Billing;

    fn tenant_id(&self) -> Option<Uuid> {
        Some(self.tenant_id)
    }
}

/// For the tenants whose limits may have shrunk: these, and all those of a plan.
pub(crate) async fn review(
    connection: &mut PgConnection,
    tenant_ids: &[Uuid],
    plan_id: Option<Uuid>,
    cause: &Cause,
) -> Result<()> {
    let jobs = sqlx::query_as!(
        EnforceQuotas,
        "SELECT id AS tenant_id
         FROM tenants
         WHERE (id = ANY($1) OR plan_id = $2)
           AND EXISTS (SELECT FROM resources WHERE tenant_id = id)",
        tenant_ids,
        plan_id
    );
    let jobs = jobs.fetch_all(&mut *connection).await?.into_iter();
    dunlin_queue::enqueue_all(
        connection,
        jobs.map(|job| (job, cause.correlation_id())).collect(),
    )
    .await
}

/// For the tenants that a change has given another plan or version.
pub(crate) async fn review_changed(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
) -> Result<()> {
    for locked in accounts {
        let has_changed = locked.stored.source_of_features() != locked.current.source_of_features();
        if let Some(cause) = locked.latest_cause().filter(|_| has_changed) {
            review(connection, &[locked.current.tenant.id], None, cause).await?;
        }
    }
    Ok(())
}

pub async fn enforce(billing: &Billing, tenant_id: Uuid, cause: &Cause) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let mut accounts = BillingTransaction::open(billing, &mut transaction, &[tenant_id]).await?;
    let active = sqlx::query_as!(
        Resource,
        "SELECT * FROM resources WHERE tenant_id = $1 AND excess IS NULL FOR UPDATE",
        tenant_id
    );
    let active = active.fetch_all(&mut *transaction).await?;
    let mut paused = limits_of(billing, &mut transaction, tenant_id)
        .await?
        .enforce(active);
    paused
        .iter_mut()
        .for_each(|resource| resource.updated_at = accounts.context.now);
    store(&mut transaction, &paused).await?;
    accounts.announce(tenant_id, cause, |account| {
        account.effects_on(&paused, true)
    })?;
    accounts.save(&mut transaction).await?;
    Ok(transaction.commit().await?)
}

async fn limits_of(
    billing: &Billing,
    connection: &mut PgConnection,
    tenant_id: Uuid,
) -> Result<Limits> {
    Ok(Limits(
        entitlements::read(billing, connection, tenant_id)
            .await?
            .features,
    ))
}

async fn find(connection: &mut PgConnection, key: ResourceKey<'_>) -> Result<Option<Resource>> {
    let found = sqlx::query_as!(
        Resource,
        "SELECT * FROM resources WHERE (tenant_id, kind, external_id) = ($1, $2, $3) FOR UPDATE",
        key.tenant_id,
        key.kind,
        key.external_id
    );
    Ok(found.fetch_optional(connection).await?)
}

async fn count_active(connection: &mut PgConnection, key: ResourceKey<'_>) -> Result<i64> {
    let count = sqlx::query_scalar!(
        r#"SELECT count(*) AS "count!"
           FROM resources
           WHERE tenant_id = $1 AND kind = $2 AND excess IS NULL"#,
        key.tenant_id,
        key.kind
    );
    Ok(count.fetch_one(connection).await?)
}

async fn store(connection: &mut PgConnection, resources: &[Resource]) -> Result<()> {
    sqlx::query!(
        "INSERT INTO resources SELECT * FROM jsonb_populate_recordset(NULL::resources, $1)
         ON CONFLICT (tenant_id, kind, external_id) DO UPDATE
         SET (tenant_id, kind, external_id, counts, attributes, excess, created_at, updated_at)
             = ROW(excluded.*)",
        serde_json::to_value(resources)?
    )
    .execute(connection)
    .await?;
    Ok(())
}
