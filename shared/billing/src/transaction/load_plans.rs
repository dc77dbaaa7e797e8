//! Loading plans with all their versions.

use dunlin_domain::Result;
use dunlin_domain::catalog::{Catalog, Plan, PlanVersion};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;

/// The plan that has a price, in any of its versions.
pub(crate) async fn with_price(billing: &Billing, price_id: Uuid) -> Result<Catalog> {
    let mut connection = billing.pool.acquire().await?;
    let id = holder_of_price(&mut connection, price_id).await?;
    catalog(&mut connection, id.as_slice()).await
}

pub(crate) async fn holder_of_price(
    connection: &mut PgConnection,
    price_id: Uuid,
) -> Result<Option<Uuid>> {
    let id = sqlx::query_scalar!(
        "SELECT plan_id FROM plan_versions WHERE prices @> $1",
        serde_json::json!([{ "id": price_id }])
    );
    Ok(id.fetch_optional(connection).await?)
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
