//! Storing a tenant's usage. Its row is a lock of its own, which a change of the account takes after the tenant's.

use dunlin_domain::audit::Cause;
use dunlin_domain::usage::{Meter, MeterUsage, Seen, Usage, UsagePeriod};
use dunlin_domain::{Result, Timestamp};
use sqlx::types::Json;
use sqlx::{PgConnection, PgExecutor};
use uuid::Uuid;

use crate::Billing;

pub(super) async fn insert(connection: &mut PgConnection, tenant_id: Uuid) -> Result<()> {
    sqlx::query!(
        "INSERT INTO usage_accounts (tenant_id) VALUES ($1)",
        tenant_id
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub fn parse(state: Option<&str>) -> Result<Option<Usage>> {
    Ok(state.map(serde_json::from_str).transpose()?)
}

pub async fn lock(connection: &mut PgConnection, tenant_ids: &[Uuid]) -> Result<()> {
    sqlx::query!(
        "SELECT tenant_id FROM usage_accounts WHERE tenant_id = ANY($1) ORDER BY tenant_id FOR NO KEY UPDATE",
        tenant_ids
    )
    .fetch_all(connection)
    .await?;
    Ok(())
}

/// Of those tenants that have any.
pub async fn read(
    executor: impl PgExecutor<'_>,
    tenant_ids: &[Uuid],
) -> Result<Vec<(Uuid, Usage)>> {
    let rows = sqlx::query!(
        r#"SELECT tenant_id, state AS "state!" FROM usage_accounts WHERE tenant_id = ANY($1) AND state IS NOT NULL"#,
        tenant_ids
    );
    rows.fetch_all(executor)
        .await?
        .into_iter()
        .map(|row| Ok((row.tenant_id, serde_json::from_str(&row.state)?)))
        .collect()
}

pub async fn find(executor: impl PgExecutor<'_>, tenant_id: Uuid) -> Result<Option<Usage>> {
    Ok(read(executor, &[tenant_id])
        .await?
        .pop()
        .map(|(_, usage)| usage))
}

/// Settled periods leave the state, so that it stays small.
pub async fn save(connection: &mut PgConnection, changed: Vec<(Uuid, Usage)>) -> Result<()> {
    let (mut ids, mut states, mut due, mut settled) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (tenant_id, mut usage) in changed {
        let is_done = |period: &mut UsagePeriod| {
            period.is_settled()
                && usage
                    .reservations
                    .iter()
                    .all(|each| !period.holds(each.event.at))
        };
        for period in usage.periods.extract_if(.., is_done) {
            settled.push(serde_json::json!({ "id": period.id, "tenant_id": tenant_id, "ends_at": period.time.end, "period": period }));
        }
        ids.push(tenant_id);
        states.push(serde_json::to_string(&usage)?);
        due.push(usage.due_at);
    }
    if !settled.is_empty() {
        sqlx::query!(
            "INSERT INTO usage_periods SELECT * FROM jsonb_populate_recordset(NULL::usage_periods, $1)
             ON CONFLICT (id) DO UPDATE SET period = excluded.period",
            serde_json::Value::from(settled),
        ).execute(&mut *connection).await?;
    }
    if !ids.is_empty() {
        sqlx::query!(
            "UPDATE usage_accounts SET state = new.state, due_at = new.due_at
             FROM unnest((SELECT $1::uuid[]), $2::text[], $3::timestamptz[]) AS new (id, state, due_at) WHERE tenant_id = new.id",
            &ids, &states, &due as &[Option<Timestamp>],
        ).execute(connection).await?;
    }
    Ok(())
}

/// Brings back the settled periods that last until a moment or longer.
pub async fn recall(
    executor: impl PgExecutor<'_>,
    tenant_id: Uuid,
    usage: &mut Usage,
    since: Timestamp,
) -> Result<()> {
    if usage.closed_until >= Some(since) {
        let periods = sqlx::query_scalar!(
            r#"SELECT period AS "period: Json<UsagePeriod>" FROM usage_periods WHERE tenant_id = $1 AND ends_at >= $2"#,
            tenant_id,
            since
        );
        usage.recall(
            periods
                .fetch_all(executor)
                .await?
                .into_iter()
                .map(|period| period.0),
        );
    }
    Ok(())
}

pub async fn meters(executor: impl PgExecutor<'_>) -> Result<Vec<Meter>> {
    Ok(sqlx::query_as!(Meter, "SELECT * FROM meters ORDER BY key")
        .fetch_all(executor)
        .await?)
}

impl Billing {
    /// Opens the tenant's next usage period, without waiting for the sweep.
    pub(crate) async fn catch_usage_up(&self, tenant_id: Uuid) -> Result<()> {
        self.change(tenant_id, &Cause::command("usage"), |account, context| {
            account.renew(context)
        })
        .await
    }

    /// What is reserved is not used yet, and does not remain either.
    pub(crate) async fn priced_meters(
        &self,
        usage: &Usage,
        now: Timestamp,
    ) -> Result<Vec<MeterUsage>> {
        let mut shown = usage.current().map(UsagePeriod::meters).unwrap_or_default();
        if !usage.reservations.is_empty() {
            let reserved =
                usage.with_reservations(&meters(&self.pool).await?, &mut Seen::default(), now);
            for (meter, reserved) in shown
                .iter_mut()
                .zip(reserved.current().into_iter().flat_map(UsagePeriod::meters))
            {
                meter.remaining = reserved.remaining;
            }
        }
        Ok(shown)
    }
}
