//! Counters that the host app reports about a tenant. Billing does not read them.

use std::collections::BTreeMap;

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::{Error, Problems, Result, Timestamp, text};
use sqlx::types::Json;
use sqlx::{PgConnection, PgExecutor};
use uuid::Uuid;

use crate::Billing;
use crate::transaction::load;

const MAX_COUNTERS: usize = 100;
/// Fields of the reply that are not counters.
const RESERVED: [&str; 2] = ["tenant_id", "measured_at"];

pub type Counters = BTreeMap<String, i64>;

pub struct Metrics {
    pub counters: Counters,
    pub active_members: i64,
    /// Empty until the first report.
    pub measured_at: Option<Timestamp>,
}

pub async fn of(executor: impl PgExecutor<'_>, tenant_id: Uuid) -> Result<Metrics> {
    let row = sqlx::query!(
        r#"SELECT counters AS "counters?: Json<Counters>", measured_at AS "measured_at?",
               (SELECT count(*) FROM active_members WHERE tenant_id = $1) AS "members!"
           FROM tenants
           LEFT JOIN tenant_metrics ON tenant_id = id
           WHERE id = $1"#,
        tenant_id,
    );
    let row = row
        .fetch_optional(executor)
        .await?
        .ok_or(Error::NotFound("Tenant"))?;
    Ok(Metrics {
        counters: row.counters.unwrap_or_default().0,
        active_members: row.members,
        measured_at: row.measured_at,
    })
}

/// Each counter replaces the one of the same name.
pub async fn report(
    billing: &Billing,
    tenant_id: Uuid,
    reported: Counters,
    cause: &Cause,
) -> Result<()> {
    check(&reported)?;
    let mut transaction = billing.pool.begin().await?;
    let tenant = load::lock_tenant(&mut transaction, tenant_id).await?;
    let old = of(&mut *transaction, tenant_id).await?.counters;
    let new = Counters::from_iter(old.clone().into_iter().chain(reported));
    if new.len() > MAX_COUNTERS {
        return Err(Error::invalid(
            "body",
            format!("A tenant has at most {MAX_COUNTERS} counters."),
        ));
    }
    let now = billing.now(&mut *transaction).await?;
    store(&mut transaction, tenant_id, &new, now).await?;
    if new == old {
        return Ok(transaction.commit().await?);
    }
    let change = Change::new(Action::Updated, Entity::Metrics, tenant_id).between(&old, &new);
    billing
        .commit_audited(
            transaction,
            change.named(tenant.name).of_tenant(tenant_id),
            cause,
        )
        .await
}

fn check(counters: &Counters) -> Result<()> {
    let mut problems = Problems::default();
    for (name, count) in counters {
        problems.check(name, text::check_key(name));
        if RESERVED.contains(&name.as_str()) {
            problems.add(name, "Is not a counter.");
        } else if *count < 0 {
            problems.add(name, "Must be at least 0.");
        }
    }
    problems.into_result()
}

async fn store(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    counters: &Counters,
    now: Timestamp,
) -> Result<()> {
    sqlx::query!(
        "INSERT INTO tenant_metrics (tenant_id, counters, measured_at) VALUES ($1, $2, $3)
        ON CONFLICT (tenant_id) DO UPDATE SET counters = $2, measured_at = $3",
        tenant_id,
        serde_json::to_value(counters)?,
        now,
    )
    .execute(connection)
    .await?;
    Ok(())
}
