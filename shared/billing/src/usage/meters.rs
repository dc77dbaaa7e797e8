//! Creating and editing meters.

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::usage::{Aggregation, Meter};
use dunlin_domain::{Error, Reason, Result};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;
use crate::transaction::usage;

const MAX_METERS: usize = 200;

pub struct NewMeter {
    pub key: String,
    pub name: String,
    pub event: String,
    pub aggregation: Aggregation,
    pub property: Option<String>,
}

/// What is absent stays as it is.
pub struct MeterEdit {
    pub name: Option<String>,
    pub event: Option<String>,
    pub aggregation: Option<Aggregation>,
    pub property: Option<Option<String>>,
}

pub async fn list(billing: &Billing) -> Result<Vec<Meter>> {
    usage::meters(&billing.pool).await
}

pub async fn create(
    billing: &Billing,
    NewMeter {
        key,
        name,
        event,
        aggregation,
        property,
    }: NewMeter,
    cause: &Cause,
) -> Result<Meter> {
    let mut transaction = billing.pool.begin().await?;
    if usage::meters(&mut *transaction).await?.len() >= MAX_METERS {
        return Err(Error::invalid(
            "key",
            format!("There are already {MAX_METERS} meters."),
        ));
    }
    let meter = Meter {
        id: Uuid::now_v7(),
        key,
        name,
        event,
        aggregation,
        property,
        created_at: billing.now(&mut *transaction).await?,
    };
    store(&mut transaction, &meter).await?;
    let change = Change::new(Action::Created, Entity::Meter, meter.id).named(&meter.key);
    billing
        .commit_audited(transaction, change, cause)
        .await
        .map(|()| meter)
}

pub async fn edit(billing: &Billing, key: &str, edit: MeterEdit, cause: &Cause) -> Result<Meter> {
    let mut transaction = billing.pool.begin().await?;
    let old = sqlx::query_as!(Meter, "SELECT * FROM meters WHERE key = $1 FOR UPDATE", key)
        .fetch_optional(&mut *transaction)
        .await?
        .ok_or(Error::NotFound("Meter"))?;
    let new = Meter {
        name: edit.name.unwrap_or(old.name.clone()),
        event: edit.event.unwrap_or(old.event.clone()),
        aggregation: edit.aggregation.unwrap_or(old.aggregation),
        property: edit.property.unwrap_or(old.property.clone()),
        ..old.clone()
    };
    check_edit(&mut *transaction, &old, &new).await?;
    store(&mut transaction, &new).await?;
    let change = Change::new(Action::Updated, Entity::Meter, new.id)
        .named(key)
        .between(&old, &new);
    billing
        .commit_audited(transaction, change, cause)
        .await
        .map(|()| new)
}

/// Totals that were counted one way cannot go on in another, so a meter that has a price only takes a new name.
pub async fn check_edit(
    executor: impl sqlx::PgExecutor<'_>,
    old: &Meter,
    new: &Meter,
) -> Result<()> {
    let is_priced = sqlx::query_scalar!(
        r#"SELECT EXISTS (SELECT FROM plan_versions WHERE jsonb_path_query_array(prices, '$[*].components[*].metering.meter') ? $1) AS "any!""#,
        old.key
    );
    if (&new.event, new.aggregation, &new.property) != (&old.event, old.aggregation, &old.property)
        && is_priced.fetch_one(executor).await?
    {
        return Err(Reason::MeterInUse.conflict());
    }
    Ok(())
}

async fn store(connection: &mut PgConnection, meter: &Meter) -> Result<()> {
    meter.check()?;
    sqlx::query!(
        "INSERT INTO meters SELECT * FROM jsonb_populate_record(NULL::meters, $1)
         ON CONFLICT (id) DO UPDATE SET (id, key, name, event, aggregation, property, created_at) = ROW(excluded.*)",
        serde_json::to_value(meter)?,
    ).execute(connection).await.map_err(Error::or_taken(&["key"]))?;
    Ok(())
}
