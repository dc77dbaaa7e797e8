//! What a tenant may use right now. The host app asks on every request, so those that arrive
//! together share one query.

use crate::transaction::usage;
use dunlin_domain::money::Currency;
use dunlin_domain::usage::MeterUsage;
use std::collections::BTreeMap;

use dunlin_domain::access::{self, Access, Hold};
use dunlin_domain::catalog::Features;
use dunlin_domain::subscription::{Items, SubscriptionStatus};
use dunlin_domain::{Error, Result, Timestamp, customer};
use dunlin_queue::Batcher;
use serde_json::Value;
use sqlx::types::Json;
use sqlx::{PgConnection, PgExecutor, PgPool};
use uuid::Uuid;

use crate::Billing;

const LARGEST_BATCH: usize = 200;

pub struct Entitlements {
    pub access: Access,
    pub access_until: Option<Timestamp>,
    pub holds: Vec<Hold>,
    pub subscription_id: Option<Uuid>,
    pub subscription_status: Option<SubscriptionStatus>,
    pub plan: Option<EntitledPlan>,
    pub features: BTreeMap<String, Value>,
    pub flags: BTreeMap<String, bool>,
    pub seats_paid: i64,
    pub seats_used: i64,
    /// Of the meters that its plan prices.
    pub usage: Vec<MeterUsage>,
    pub currency: Option<Currency>,
}

#[derive(Debug, Clone, serde::Deserialize)]
pub struct EntitledPlan {
    pub id: Uuid,
    pub name: String,
    pub slug: String,
    features: Features,
}

/// Each flag's default, and any override.
type Flags = BTreeMap<String, (bool, Option<bool>)>;

#[derive(Clone)]
struct Row {
    id: Uuid,
    access_until: Option<Timestamp>,
    canceled_at: Option<Timestamp>,
    subscription_id: Option<Uuid>,
    status: Option<SubscriptionStatus>,
    items: Option<Items>,
    holds: Json<Vec<Hold>>,
    plan: Option<Json<EntitledPlan>>,
    switches: Option<Value>,
    flags: Option<Json<Flags>>,
    members: i64,
    usage: Option<String>,
}

#[derive(Clone)]
pub struct EntitlementsReader(Batcher<Uuid, Option<Row>>);

impl EntitlementsReader {
    pub fn new(pool: PgPool) -> Self {
        Self(Batcher::spawn(
            LARGEST_BATCH,
            pool,
            |pool, ids| async move { rows_of(&pool, &ids).await },
        ))
    }
}

pub async fn of(billing: &Billing, tenant_id: Uuid) -> Result<Entitlements> {
    let now = billing.now(&billing.pool).await?;
    let ask = async || -> Result<_> {
        let row = billing.entitlements.0.ask(tenant_id).await?;
        Ok((
            usage::parse(row.as_ref().and_then(|row| row.usage.as_deref()))?,
            row,
        ))
    };
    let (mut usage, mut row) = ask().await?;
    if usage.as_ref().is_some_and(|usage| usage.is_behind(now)) {
        billing.catch_usage_up(tenant_id).await?;
        (usage, row) = ask().await?;
    }
    let mut entitlements = derive(row, now)?;
    if let Some(usage) = usage {
        (entitlements.usage, entitlements.currency) = (
            billing.priced_meters(&usage, now).await?,
            Some(usage.currency),
        );
    }
    Ok(entitlements)
}

/// As a transaction sees them, and without usage.
pub(crate) async fn read(
    billing: &Billing,
    connection: &mut PgConnection,
    tenant_id: Uuid,
) -> Result<Entitlements> {
    let row = rows_of(&mut *connection, &[tenant_id]).await?.remove(0);
    derive(row, billing.now(connection).await?)
}

async fn rows_of(executor: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Option<Row>>> {
    // `OFFSET 0` keeps the join from scanning a table of a few thousand rows for each batch.
    // The last subquery hides the array's length, for which each batch would be planned anew.
    let rows = sqlx::query_as!(
        Row,
        r#"SELECT
               tenants.id AS "id!", access_until, tenants.canceled_at, subscription_id,
               subscriptions.status AS "status?",
               array_to_json(ARRAY(
                   SELECT item FROM subscription_items AS item WHERE subscription_id = subscriptions.id ORDER BY position
               )) AS "items?: Items",
               (
                   SELECT coalesce(json_agg(holds ORDER BY kind), '[]')
                   FROM holds
                   WHERE tenant_id = tenants.id
               ) AS "holds!: Json<Vec<Hold>>",
               (
                   SELECT json_build_object(
                       'id', plans.id, 'name', plans.name, 'slug', plans.slug, 'features', features
                   )
                   FROM plans
                   JOIN plan_versions ON plan_id = plans.id
                   WHERE plans.id = tenants.plan_id AND (
                       plan_versions.id = coalesce(
                           features_version_id, subscriptions.plan_version_id, plan_versions.id
                       )
                       OR features_now
                   )
                   ORDER BY version DESC
                   LIMIT 1
               ) AS "plan: Json<EntitledPlan>",
               settings -> 'features' AS switches,
               (
                   SELECT json_object_agg(key, json_build_array(default_value, (
                       SELECT value
                       FROM flag_overrides
                       WHERE flag_id = feature_flags.id AND tenant_id = tenants.id
                   )))
                   FROM feature_flags
               ) AS "flags: Json<Flags>",
               (SELECT count(*) FROM active_members WHERE tenant_id = tenants.id) AS "members!",
               (SELECT state FROM usage_accounts WHERE tenant_id = tenants.id) AS usage
           FROM tenants
           LEFT JOIN LATERAL (
               SELECT id, status, plan_version_id, features_version_id
               FROM subscriptions WHERE id = tenants.subscription_id OFFSET 0
           ) AS subscriptions ON true
           WHERE tenants.id = ANY((SELECT $1::uuid[])::uuid[])"#,
        ids,
    );
    let rows = rows.fetch_all(executor).await?;
    let row_of = |id: &Uuid| rows.iter().find(|row| row.id == *id).cloned();
    Ok(ids.iter().map(row_of).collect())
}

fn derive(row: Option<Row>, now: Timestamp) -> Result<Entitlements> {
    let row = row.ok_or(Error::NotFound("Tenant"))?;
    let plan = row.plan.map(|plan| plan.0);
    let mut features = (plan.as_ref())
        .map(|plan| plan.features.typed())
        .unwrap_or_default();
    for (of_add_on, units) in row.items.iter().flat_map(Items::features) {
        of_add_on.add_to(&mut features, units);
    }
    Ok(Entitlements {
        access: access::derive(
            row.canceled_at.is_none() && row.status.is_some_and(SubscriptionStatus::gives_access),
            row.access_until,
            &row.holds,
            now,
        ),
        access_until: row.access_until,
        holds: row.holds.0,
        subscription_id: row.subscription_id,
        subscription_status: row.status,
        features,
        flags: merge_flags(
            row.flags.unwrap_or_default().0,
            &row.switches.unwrap_or_default(),
        ),
        plan,
        seats_paid: (row.status.zip(row.items))
            .map_or(0, |(status, items)| items.paid_seats(status)),
        seats_used: row.members,
        usage: Vec::new(),
        currency: None,
    })
}

/// A flag's default, then the tenant's own settings, then an override.
fn merge_flags(flags: Flags, switches: &Value) -> BTreeMap<String, bool> {
    let mut merged = customer::switches_in(switches);
    for (key, (default, overridden)) in flags {
        let value = overridden.or(merged.get(&key).copied()).unwrap_or(default);
        merged.insert(key, value);
    }
    merged
}
