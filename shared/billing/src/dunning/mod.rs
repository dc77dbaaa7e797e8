//! The dunning policies. `sweeps` applies them.

mod preview;

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::dunning::{DunningAction, Policy};
use dunlin_domain::{Error, Result};
use dunlin_identity::audit;
use sqlx::{PgConnection, PgExecutor};
use uuid::Uuid;

use crate::Billing;

pub use preview::{Forecast, PreviewedStep, ProposedPolicy, preview};

pub async fn policies(executor: impl PgExecutor<'_>) -> Result<Vec<Policy>> {
    Ok(sqlx::query_as!(
        Policy,
        "SELECT * FROM dunning_policies ORDER BY days_overdue"
    )
    .fetch_all(executor)
    .await?)
}

/// The policies, which cannot change until the transaction ends.
pub(crate) async fn hold_policies(connection: &mut PgConnection) -> Result<Vec<Policy>> {
    sqlx::query!("LOCK TABLE dunning_policies IN SHARE MODE")
        .execute(&mut *connection)
        .await?;
    policies(connection).await
}

pub async fn create_policy(
    billing: &Billing,
    days_overdue: i32,
    action: DunningAction,
    is_active: bool,
    cause: &Cause,
) -> Result<Policy> {
    let mut transaction = billing.pool.begin().await?;
    let now = billing.now(&mut *transaction).await?;
    let policy = Policy {
        id: Uuid::now_v7(),
        days_overdue,
        action,
        is_active,
        created_at: now,
        updated_at: now,
    };
    let change = Change::new(Action::Created, Entity::DunningPolicy, policy.id);
    store(&mut transaction, &policy, change, cause).await?;
    transaction.commit().await?;
    Ok(policy)
}

/// What is absent stays as it is.
pub struct PolicyEdit {
    pub days_overdue: Option<i32>,
    pub action: Option<DunningAction>,
    pub is_active: Option<bool>,
}

pub async fn edit_policy(
    billing: &Billing,
    id: Uuid,
    edit: PolicyEdit,
    cause: &Cause,
) -> Result<Policy> {
    let mut transaction = billing.pool.begin().await?;
    sqlx::query!("LOCK TABLE dunning_policies IN SHARE ROW EXCLUSIVE MODE")
        .execute(&mut *transaction)
        .await?;
    let old = policies(&mut *transaction)
        .await?
        .into_iter()
        .find(|policy| policy.id == id);
    let old = old.ok_or(Error::NotFound("Dunning policy"))?;
    let policy = Policy {
        days_overdue: edit.days_overdue.unwrap_or(old.days_overdue),
        action: edit.action.unwrap_or(old.action),
        is_active: edit.is_active.unwrap_or(old.is_active),
        updated_at: billing.now(&mut *transaction).await?,
        ..old
    };
    let change = Change::new(Action::Updated, Entity::DunningPolicy, id).between(&old, &policy);
    store(&mut transaction, &policy, change, cause).await?;
    transaction.commit().await?;
    Ok(policy)
}

/// Stores a policy, and has the next sweep look again at every tenant that is overdue.
async fn store(
    connection: &mut PgConnection,
    policy: &Policy,
    change: Change,
    cause: &Cause,
) -> Result<()> {
    sqlx::query!(
        "INSERT INTO dunning_policies SELECT * FROM jsonb_populate_record(NULL::dunning_policies, $1)
         ON CONFLICT (id) DO UPDATE SET
             days_overdue = excluded.days_overdue,
             action = excluded.action,
             is_active = excluded.is_active,
             updated_at = excluded.updated_at",
        serde_json::to_value(policy)?,
    )
    .execute(&mut *connection)
    .await
    .map_err(Error::or_taken(&["days_overdue"]))?;
    sqlx::query!(
        "UPDATE tenants
         SET dunning_due_at = least(dunning_due_at, $1)
         WHERE id IN (
             SELECT id
             FROM tenants
             WHERE id IN (SELECT tenant_id FROM invoices WHERE status = 'overdue')
             ORDER BY id
            FOR NO KEY UPDATE
         )",
        policy.updated_at,
    )
    .execute(&mut *connection)
    .await?;
    let name = format!("Day {}: {}", policy.days_overdue, policy.action);
    audit::record(connection, change.named(name), cause, policy.updated_at).await
}
