//! What a tenant may use right now. The host app asks on every request, so this is one query.

use std::collections::BTreeMap;

use dunlin_domain::access::{self, Access, Hold};
use dunlin_domain::plan::Features;
use dunlin_domain::subscription::{Items, SubscriptionStatus};
use dunlin_domain::{Error, Result, Timestamp, tenant};
use serde_json::Value;
use sqlx::PgConnection;
use sqlx::types::Json;
use uuid::Uuid;

use crate::Billing;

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
}

#[derive(Debug, serde::Deserialize)]
pub struct EntitledPlan {
    pub id: Uuid,
    pub name: String,
    pub slug: String,

    features: Features,
}

pub async fn of(billing: &Billing, tenant_id: Uuid) -> Result<Entitlements> {
    read(billing, &mut *billing.pool.acquire().await?, tenant_id).await
}

pub(crate) async fn read(
    billing: &Billing,
    connection: &mut PgConnection,
    tenant_id: Uuid,
) -> Result<Entitlements> {
    let row = sqlx::query!(
        r#"SELECT access_until, subscription_id, tenants.canceled_at,
           
                  settings -> 'features' AS switches,
                  subscriptions.status AS "status?",
                  subscriptions.items AS "items?: Items",
                  (SELECT coalesce(json_agg(holds ORDER BY kind), '[]') FROM holds WHERE tenant_id = $1)
                      AS "holds!: Json<Vec<Hold>>",
                  (
                      SELECT json_build_object(
                       'id', plans.id, 'name', plans.name, 'slug', plans.slug, 'features', features
                   )
                   FROM plans
                   JOIN plan_versions ON plan_id = plans.id
                   WHERE plans.id = tenants.plan_id AND (
                       plan_versions.id = coalesce(subscriptions.plan_version_id, plan_versions.id)
                       OR features_now
                   )
                   ORDER BY version DESC
                   LIMIT 1
               ) AS "plan: Json<EntitledPlan>",
               (
                   SELECT json_object_agg(key, json_build_array(default_value, value))
                   FROM feature_flags
                   LEFT JOIN flag_overrides ON flag_id = feature_flags.id AND tenant_id = $1
               ) AS "flags: Json<BTreeMap<String, (bool, Option<bool>)>>",
               (SELECT count(*) FROM active_members WHERE tenant_id = $1) AS "members!"
           FROM tenants
              LEFT JOIN subscriptions ON subscriptions.id = subscription_id
              WHERE tenants.id = $1"#,
        tenant_id,
    );
    let row = row
        .fetch_optional(&mut *connection)
        .await?
        .ok_or(Error::NotFound("Tenant"))?;
    let now = billing.now(connection).await?;
    let plan = row.plan.map(|plan| plan.0);
    let features = plan.iter().flat_map(|plan| plan.features.iter());
    Ok(Entitlements {
        access: access::derive(
            row.status.filter(|_| row.canceled_at.is_none()),
            row.access_until,
            &row.holds,
            now,
        ),
        access_until: row.access_until,
        holds: row.holds.0,
        subscription_id: row.subscription_id,
        subscription_status: row.status,
        features: features
            .filter_map(|feature| Some((feature.key.clone(), feature.typed_value().ok()?)))
            .collect(),
        flags: merge_flags(
            row.flags.unwrap_or_default().0,
            &row.switches.unwrap_or_default(),
        ),
        plan,
        seats_paid: row.items.map_or(0, |items| items.quantity()),
        seats_used: row.members,
    })
}

/// A flag's default, then the tenant's own settings, then an override.
fn merge_flags(
    flags: BTreeMap<String, (bool, Option<bool>)>,
    switches: &Value,
) -> BTreeMap<String, bool> {
    let mut merged = tenant::switches_in(switches);
    for (key, (default, overridden)) in flags {
        let value = overridden.or(merged.get(&key).copied()).unwrap_or(default);
        merged.insert(key, value);
    }
    merged
}
