//! The values that `unique` meters have counted.

use std::collections::HashMap;

use dunlin_domain::Result;
use dunlin_domain::usage::{Aggregation, Meter, Properties, Seen, SeenValue};
use sqlx::PgConnection;
use uuid::Uuid;

/// By tenant, those that some events may repeat. Each event is its tenant, its name and its properties.
pub async fn seen_of(
    connection: &mut PgConnection,
    meters: &[Meter],
    events: Vec<(Uuid, &str, &Properties)>,
) -> Result<HashMap<Uuid, Seen>> {
    let (mut tenant_ids, mut values, mut seen) =
        (Vec::new(), Vec::new(), HashMap::<Uuid, Seen>::new());
    for meter in meters
        .iter()
        .filter(|meter| meter.aggregation == Aggregation::Unique)
    {
        for (tenant_id, _, properties) in events.iter().filter(|(_, name, _)| *name == meter.event)
        {
            if let Some(value) = meter
                .property
                .as_ref()
                .and_then(|name| properties.get(name))
            {
                tenant_ids.push(*tenant_id);
                values.push(value.clone());
            }
        }
    }
    if values.is_empty() {
        return Ok(seen);
    }
    let rows = sqlx::query!(
        "SELECT found.* FROM unnest($1::uuid[], $2::text[]) AS sent (tenant_id, value), LATERAL (
             SELECT * FROM usage_values WHERE tenant_id = sent.tenant_id AND md5(value) = md5(sent.value) OFFSET 0
         ) AS found",
        &tenant_ids, &values,
    );
    for row in rows.fetch_all(connection).await? {
        seen.entry(row.tenant_id)
            .or_default()
            .stored
            .insert(SeenValue {
                period_id: row.period_id,
                meter: row.meter,
                group: row.price_group,
                value: row.value,
            });
    }
    Ok(seen)
}

pub async fn store(connection: &mut PgConnection, seen: HashMap<Uuid, Seen>) -> Result<()> {
    let new = seen.into_iter().flat_map(|(tenant_id, seen)| {
        seen.new.into_iter().map(move |each| {
            (
                tenant_id,
                each.period_id,
                each.meter,
                each.group,
                each.value,
            )
        })
    });
    let (tenant_ids, period_ids, meters, groups, values): (Vec<_>, Vec<_>, Vec<_>, Vec<_>, Vec<_>) =
        new.collect();
    if !values.is_empty() {
        sqlx::query!(
            "INSERT INTO usage_values SELECT * FROM unnest($1::uuid[], $2::uuid[], $3::text[], $4::text[], $5::text[])",
            &tenant_ids,
            &period_ids,
            &meters,
            &groups,
            &values,
        )
        .execute(connection)
        .await?;
    }
    Ok(())
}
