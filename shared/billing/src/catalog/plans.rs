//! Plans and their versions.

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::catalog::{Catalog, Features, Plan, PlanVersion, Prices};
use dunlin_domain::{Error, Problems, Reason, Result};
use dunlin_identity::audit;
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::{PgConnection, PgTransaction};
use uuid::Uuid;

use crate::Billing;
use crate::customers::quotas;
use crate::transaction::load_plans::catalog;

#[derive(Clone)]
pub struct NewPlan {
    pub name: String,
    pub slug: String,
    pub description: Option<String>,
    pub public: bool,
    pub prices: Prices,
    pub features: Features,
}

pub async fn create(billing: &Billing, plan: NewPlan, cause: &Cause) -> Result<Uuid> {
    let mut transaction = billing.pool.begin().await?;
    let version = create_on(billing, &mut transaction, plan, cause).await?;
    transaction.commit().await?;
    Ok(version.plan_id)
}

/// Returns its first version.
pub(crate) async fn create_on(
    billing: &Billing,
    connection: &mut PgConnection,
    plan: NewPlan,
    cause: &Cause,
) -> Result<PlanVersion> {
    let (id, now) = (Uuid::now_v7(), billing.now(&mut *connection).await?);
    let version = PlanVersion {
        id: Uuid::now_v7(),
        plan_id: id,
        version: 1,
        prices: plan.prices,
        features: plan.features,
        moves_subscribers: true,
        features_now: false,
        created_at: now,
        moved_price_ids: Vec::new(),
        moves_features: false,
    };
    check(&version)?;
    sqlx::query!(
        "INSERT INTO plans (id, name, slug, description, public, created_at, updated_at)
         VALUES ($1, $2, $3, $4, $5, $6, $6)",
        id,
        plan.name,
        plan.slug,
        plan.description,
        plan.public,
        now,
    )
    .execute(&mut *connection)
    .await
    .map_err(Error::or_taken(&["slug"]))?;
    add_version(connection, &version).await?;
    let change = Change::new(Action::Created, Entity::Plan, id).named(plan.name);
    audit::record(connection, change, cause, now)
        .await
        .map(|()| version)
}

/// Returns how many subscriptions end with their period.
pub async fn deactivate(
    billing: &Billing,
    id: Uuid,
    keep_subscribers: bool,
    cause: &Cause,
) -> Result<i64> {
    let mut transaction = billing.pool.begin().await?;
    let (old, _) = lock(&mut transaction, id).await?;
    if old.deactivated_at.is_some() {
        return Err(Error::conflict(
            Reason::PlanDeactivated,
            "The plan is already deactivated.",
        ));
    }
    let now = billing.now(&mut *transaction).await?;
    let plan = Plan {
        deactivated_at: Some(now),
        keeps_subscribers: keep_subscribers,
        updated_at: now,
        ..old.clone()
    };
    let change = Change::new(Action::Deactivated, Entity::Plan, id).between(&old, &plan);
    publish(transaction, &plan, change, !keep_subscribers, cause).await
}

/// The plan and its current version.
pub(crate) async fn lock(connection: &mut PgConnection, id: Uuid) -> Result<(Plan, PlanVersion)> {
    sqlx::query!("SELECT id FROM plans WHERE id = $1 FOR NO KEY UPDATE", id)
        .fetch_optional(&mut *connection)
        .await?;
    let catalog = catalog(connection, &[id]).await?;
    let entry = catalog.current(id).ok_or(Error::NotFound("Plan"))?;
    Ok((entry.plan.clone(), entry.version.clone()))
}

#[derive(Debug, Serialize, Deserialize)]
pub struct FollowPlan {
    pub plan_id: Uuid,
}

impl Job for FollowPlan {
    const KIND: &'static str = "follow_plan";
    const QUEUE: Queue = Queue::Billing;
}

/// Commits a changed plan, and returns how many subscriptions a job is going to tell.
pub(crate) async fn publish(
    mut transaction: PgTransaction<'_>,
    plan: &Plan,
    change: Change,
    concerns_subscribers: bool,
    cause: &Cause,
) -> Result<i64> {
    let affected = sqlx::query_scalar!(
        r#"UPDATE plans
           SET (name, description, public, deactivated_at, keeps_subscribers, updated_at)
               = ($2, $3, $4, $5, $6, $7)
           WHERE id = $1
           RETURNING (
               SELECT count(*)
               FROM subscriptions
               JOIN plan_versions ON plan_versions.id = plan_version_id
               WHERE $8 AND plan_id = $1 AND ended_at IS NULL
           ) AS "affected!""#,
        plan.id,
        plan.name,
        plan.description,
        plan.public,
        plan.deactivated_at,
        plan.keeps_subscribers,
        plan.updated_at,
        concerns_subscribers
    )
    .fetch_one(&mut *transaction)
    .await?;
    quotas::review(&mut transaction, &[], Some(plan.id), cause).await?;
    if affected > 0 {
        dunlin_queue::enqueue(
            &mut transaction,
            &FollowPlan { plan_id: plan.id },
            cause.correlation_id(),
        )
        .await?;
    }
    audit::record(
        &mut transaction,
        change.named(&plan.name),
        cause,
        plan.updated_at,
    )
    .await?;
    transaction.commit().await?;
    Ok(affected)
}

pub(crate) fn check(version: &PlanVersion) -> Result<()> {
    let mut problems = Problems::default();
    version.prices.check(&mut problems);
    version.features.check("features", &mut problems);
    problems.into_result()
}

pub(crate) async fn add_version(
    connection: &mut PgConnection,
    version: &PlanVersion,
) -> Result<()> {
    // Shared, so that no meter changes while a price that names it is on its way.
    sqlx::query!("SELECT id FROM meters FOR SHARE")
        .fetch_all(&mut *connection)
        .await?;
    let mut problems = Problems::default();
    version.prices.check_meters(
        &crate::transaction::usage::meters(&mut *connection).await?,
        &mut problems,
    );
    problems.into_result()?;
    sqlx::query!(
        "INSERT INTO plan_versions SELECT * FROM jsonb_populate_record(NULL::plan_versions, $1)",
        serde_json::to_value(version)?,
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// Every plan, oldest first.
pub async fn list(billing: &Billing) -> Result<Catalog> {
    let mut connection = billing.pool.acquire().await?;
    let ids = sqlx::query_scalar!("SELECT id FROM plans")
        .fetch_all(&mut *connection)
        .await?;
    catalog(&mut connection, &ids).await
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<Catalog> {
    catalog(&mut *billing.pool.acquire().await?, &[id]).await
}

pub(crate) async fn with_slug(billing: &Billing, slug: &str) -> Result<Uuid> {
    let id = sqlx::query_scalar!(
        "SELECT id FROM plans WHERE slug = $1 OR id::text = $1",
        slug
    );
    id.fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Plan"))
}

pub async fn of_version(billing: &Billing, version_id: Option<Uuid>) -> Result<Option<Plan>> {
    Ok(
        catalog(&mut *billing.pool.acquire().await?, version_id.as_slice())
            .await?
            .plans
            .pop(),
    )
}
