//! The owners' addresses, which get a tenant's mail unless its billing profile has one.

use std::collections::HashMap;

use dunlin_domain::Result;
use sqlx::PgConnection;
use uuid::Uuid;

pub(crate) async fn owner_address(
    connection: &mut PgConnection,
    tenant_id: Uuid,
) -> Result<Option<String>> {
    Ok(owner_addresses(connection, &[tenant_id])
        .await?
        .into_values()
        .flatten()
        .next())
}

pub(crate) async fn owner_addresses(
    connection: &mut PgConnection,
    tenant_ids: &[Uuid],
) -> Result<HashMap<Uuid, Vec<String>>> {
    let owners = sqlx::query!(
        r#"SELECT tenant_id, array_agg(email ORDER BY memberships.created_at) AS "addresses!"
           FROM memberships
           JOIN users ON users.id = user_id
           WHERE tenant_id = ANY($1) AND memberships.role = 'owner' AND active
           GROUP BY tenant_id"#,
        tenant_ids,
    );
    Ok(owners
        .fetch_all(connection)
        .await?
        .into_iter()
        .map(|row| (row.tenant_id, row.addresses))
        .collect())
}
