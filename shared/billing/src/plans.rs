//! Plans and their versions.

use dunlin_domain::cause::Cause;
use dunlin_domain::change::{Action, Change, Entity};
use dunlin_domain::plan::{Catalog, Features, Plan, PlanVersion, Prices};
use dunlin_domain::{Error, Problems, Result};
use dunlin_identity::audit;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;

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
    let (id, now) = (Uuid::now_v7(), billing.now(&mut *transaction).await?);
    let version = PlanVersion {
        id: Uuid::now_v7(),
        plan_id: id,
        version: 1,
        prices: plan.prices,
        features: plan.features,
        created_at: now,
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
    .execute(&mut *transaction)
    .await
    .map_err(Error::or_taken(&["slug"]))?;
    add_version(&mut transaction, &version).await?;
    let change = Change::new(Action::Created, Entity::Plan, id).named(plan.name);
    audit::record(&mut transaction, change, cause, now).await?;
    transaction.commit().await?;
    Ok(id)
}

fn check(version: &PlanVersion) -> Result<()> {
    let mut problems = Problems::default();
    version.prices.check(&mut problems);
    version.features.check(&mut problems);
    problems.into_result()
}

async fn add_version(connection: &mut PgConnection, version: &PlanVersion) -> Result<()> {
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

/// The plans that have one of these ids, or a version that has.
pub(crate) async fn catalog(connection: &mut PgConnection, ids: &[Uuid]) -> Result<Catalog> {
    let mut ids = ids.to_vec();
    ids.sort_unstable();
    ids.dedup();
    let plans = sqlx::query_as!(
        Plan,
        "SELECT * FROM plans
         WHERE id = ANY($1) OR id IN (SELECT plan_id FROM plan_versions WHERE id = ANY($1))
         ORDER BY id",
        &ids,
    )
    .fetch_all(&mut *connection)
    .await?;
    let plan_ids: Vec<Uuid> = plans.iter().map(|plan| plan.id).collect();
    let versions = sqlx::query_as!(
        PlanVersion,
        "SELECT * FROM plan_versions WHERE plan_id = ANY($1)",
        &plan_ids
    );
    Ok(Catalog {
        plans,
        versions: versions.fetch_all(connection).await?,
    })
}
