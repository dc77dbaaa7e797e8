//! Counting stored events: those that waited for their period, and all of a period again.

use std::collections::HashMap;

use chrono::TimeDelta;
use dunlin_domain::usage::{
    Aggregation, Event, FURTHEST_AHEAD, Meter, Seen, Usage, UsagePeriod, read_properties,
};
use dunlin_domain::{Result, Timestamp};
use futures_util::TryStreamExt;
use sqlx::PgConnection;
use uuid::Uuid;

use super::values;
use crate::Billing;
use crate::admin::schedules::RenewSubscriptions;
use crate::transaction::{LockedAccount, usage};

/// The periods of this time still have all their events.
pub const RECOUNTED: TimeDelta = TimeDelta::days(330);

pub(super) fn event_of(name: String, at: Timestamp, properties: &str) -> Event {
    Event {
        id: String::new(),
        name,
        at,
        properties: read_properties(properties).unwrap_or_default(),
    }
}

/// Has the renewals sweep run now, if any of them calls for it.
pub(super) async fn save_and_wake(
    connection: &mut PgConnection,
    mut changed: Vec<(Uuid, Usage)>,
    now: Timestamp,
) -> Result<()> {
    let now = chrono::SubsecRound::trunc_subsecs(now, 0);
    if changed
        .iter_mut()
        .fold(false, |is_due, (_, usage)| usage.wake(now) | is_due)
    {
        dunlin_queue::enqueue(
            connection,
            &RenewSubscriptions {},
            &Uuid::now_v7().to_string(),
        )
        .await?;
    }
    usage::save(connection, changed).await
}

/// Those that came before their period was opened.
pub(crate) async fn count_waiting_events(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
    now: Timestamp,
) -> Result<()> {
    let new_time = |locked: &LockedAccount| {
        let periods = &locked.current.usage.as_ref()?.periods;
        let known_until = |id| {
            locked
                .stored
                .usage
                .as_ref()?
                .periods
                .iter()
                .find(|old| old.id == id)
                .map(|old| old.time.end)
        };
        let starts = periods.iter().map(|period| {
            (
                known_until(period.id).unwrap_or(period.time.start),
                period.time.end,
            )
        });
        Some((
            locked.current.tenant.id,
            starts.filter(|(start, end)| start < end).min()?.0,
            periods.last()?.time.end,
        ))
    };
    let (tenant_ids, starts, ends): (Vec<_>, Vec<_>, Vec<_>) =
        accounts.iter().filter_map(new_time).collect();
    if tenant_ids.is_empty() {
        return Ok(());
    }
    let rows = sqlx::query!(
        r#"SELECT opened.id AS "tenant_id!", found.* FROM unnest($1::uuid[], $2::timestamptz[], $3::timestamptz[]) AS opened (id, starts_at, ends_at), LATERAL (
               SELECT number, name, at, properties FROM usage_events
               WHERE tenant_id = opened.id AND at >= starts_at AND at < ends_at AND period_id IS NULL AND status = 'accepted' OFFSET 0
           ) AS found ORDER BY 1, at, number"#,
        &tenant_ids,
        &starts,
        &ends,
    );
    let rows = rows.fetch_all(&mut *connection).await?;
    let waiting = Vec::from_iter(rows.into_iter().map(|row| {
        (
            row.tenant_id,
            row.number,
            event_of(row.name, row.at, &row.properties),
        )
    }));
    if waiting.is_empty() {
        return Ok(());
    }
    let meters = usage::meters(&mut *connection).await?;
    let mut seen = values::seen_of(
        connection,
        &meters,
        waiting
            .iter()
            .map(|(id, _, event)| (*id, event.name.as_str(), &event.properties))
            .collect(),
    )
    .await?;
    let mut changed = usage::read(
        &mut *connection,
        &Vec::from_iter(waiting.iter().map(|(id, ..)| *id)),
    )
    .await?;
    for (tenant_id, usage) in &mut changed {
        let own = Vec::from_iter(waiting.iter().filter(|(id, ..)| id == tenant_id));
        usage::recall(&mut *connection, *tenant_id, usage, own[0].2.at).await?;
        let (seen, mut needs_recount) = (seen.entry(*tenant_id).or_default(), false);
        // One that is too much for its period goes on waiting, and the list of events shows that.
        let counted = own.iter().filter_map(|(_, number, event)| {
            let place = usage.count(event, &meters, seen).ok()??;
            needs_recount |= place.needs_recount;
            Some((*number, place.period_id, place.position))
        });
        let (numbers, period_ids, positions): (Vec<_>, Vec<_>, Vec<_>) = counted.collect();
        sqlx::query!(
            "UPDATE usage_events SET period_id = counted.period_id, position = counted.position
             FROM unnest($1::bigint[], $2::uuid[], $3::bigint[]) AS counted (number, period_id, position) WHERE usage_events.number = counted.number",
            &numbers, &period_ids, &positions,
        ).execute(&mut *connection).await?;
        if needs_recount {
            recount_levels(connection, *tenant_id, usage, &meters, own[0].2.at).await?;
        }
    }
    values::store(connection, seen).await?;
    save_and_wake(connection, changed, now).await
}

pub(super) async fn recount_levels(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    usage: &mut Usage,
    meters: &[Meter],
    since: Timestamp,
) -> Result<()> {
    let is_level = |meter: &&Meter| meter.aggregation == Aggregation::TimeWeighted;
    recount_some(connection, tenant_id, usage, meters, is_level, since).await
}

/// Works the totals out from the events, in the period that holds a moment and in all later ones.
pub(super) async fn recount(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    usage: &mut Usage,
    meters: &[Meter],
    at: Timestamp,
) -> Result<()> {
    recount_some(connection, tenant_id, usage, meters, |_| true, at).await
}

async fn recount_some(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    usage: &mut Usage,
    all_meters: &[Meter],
    is_wanted: fn(&&Meter) -> bool,
    at: Timestamp,
) -> Result<()> {
    let meters = &Vec::from_iter(all_meters.iter().filter(is_wanted).cloned());
    // An event that was stamped ahead may lie past the end of a period that was cut short.
    let since = at - FURTHEST_AHEAD;
    usage::recall(&mut *connection, tenant_id, usage, since).await?;
    let (keys, names): (Vec<_>, Vec<_>) = meters
        .iter()
        .map(|meter| (meter.key.clone(), meter.event.clone()))
        .unzip();
    let mut previous: Option<UsagePeriod> = None;
    for place in 0..usage.periods.len() {
        let (old, mut seen) = (&usage.periods[place], Seen::default());
        if old.time.end < since {
            continue;
        }
        let mut new = old.clone();
        new.start_over(
            &previous
                .filter(|previous| previous.time.end == old.time.start)
                .map_or_else(|| old.opening(), |previous| previous.totals),
        );
        let mut costs = new.opening_cost();
        let mut rows = sqlx::query!(
            "SELECT name, at, properties FROM usage_events
             WHERE tenant_id = $1 AND at >= $2 AND at < $3 AND period_id = $4 AND status = 'accepted' AND name = ANY($5) ORDER BY at, position",
            tenant_id, old.time.start, old.month.end, old.id, &names,
        ).fetch(&mut *connection);
        while let Some(row) = rows.try_next().await? {
            if let Ok(counted) = new.count(
                &event_of(row.name, row.at, &row.properties),
                meters,
                &mut seen,
            ) {
                let start = usage.stretch_of(row.at, old.time.start);
                let earlier = costs
                    .pop_if(|(last, _)| *last == start)
                    .unwrap_or_default()
                    .1;
                costs.push((start, earlier + counted.cost));
            }
        }
        drop(rows);
        new.totals.retain(|total| keys.contains(&total.meter));
        new.totals.extend(
            old.totals
                .iter()
                .filter(|total| !keys.contains(&total.meter))
                .cloned(),
        );
        new.totals.sort_by_key(|total| {
            old.totals
                .iter()
                .position(|was| (&was.meter, &was.group) == (&total.meter, &total.group))
                .unwrap_or(usize::MAX)
        });
        if meters
            .iter()
            .any(|meter| meter.aggregation == Aggregation::Unique)
        {
            sqlx::query!(
                "DELETE FROM usage_values WHERE tenant_id = $1 AND period_id = $2",
                tenant_id,
                old.id
            )
            .execute(&mut *connection)
            .await?;
            values::store(connection, HashMap::from([(tenant_id, seen)])).await?;
        }
        let cost = new.cost() - old.cost();
        let is_whole =
            old.billed.is_none() && old.totals.iter().all(|total| keys.contains(&total.meter));
        (usage.periods[place], previous) = (new.clone(), Some(new));
        usage.add_cost(place, at, cost);
        // Only then is it known when each part of what is not billed happened.
        if is_whole {
            usage.periods[place].unbilled = costs;
        }
        usage.pass_on(place, all_meters);
    }
    Ok(())
}

/// A total that differed from its events.
pub struct Difference {
    pub tenant_id: Uuid,
    pub period_start: Timestamp,
    pub meter: String,
    /// The stored quantity, and that of the events.
    pub quantities: [dunlin_domain::money::Decimal; 2],
}

/// Works every total out anew, one tenant at a time. The next invoice bills or credits what that changes.
pub async fn rebuild(billing: &Billing, dry_run: bool) -> Result<Vec<Difference>> {
    let mut differences = Vec::new();
    for tenant_id in sqlx::query_scalar!(
        "SELECT tenant_id FROM usage_accounts WHERE state IS NOT NULL AND NOT is_erased"
    )
    .fetch_all(&billing.pool)
    .await?
    {
        let mut transaction = billing.pool.begin().await?;
        usage::lock(&mut transaction, &[tenant_id]).await?;
        let Some(mut usage) = usage::find(&mut *transaction, tenant_id).await? else {
            continue;
        };
        let (now, meters) = (
            billing.now(&mut *transaction).await?,
            usage::meters(&mut *transaction).await?,
        );
        let since = now - RECOUNTED;
        usage::recall(
            &mut *transaction,
            tenant_id,
            &mut usage,
            since - FURTHEST_AHEAD,
        )
        .await?;
        let stored = usage.periods.clone();
        recount(&mut transaction, tenant_id, &mut usage, &meters, since).await?;
        for (old, new) in stored.iter().zip(&usage.periods) {
            let differing = meters.iter().filter(|meter| {
                (old.quantity_of(&meter.key), old.amount_of_meter(&meter.key))
                    != (new.quantity_of(&meter.key), new.amount_of_meter(&meter.key))
            });
            differences.extend(differing.map(|meter| Difference {
                tenant_id,
                period_start: old.time.start,
                meter: meter.key.clone(),
                quantities: [old, new].map(|period| period.quantity_of(&meter.key)),
            }));
        }
        if !dry_run {
            save_and_wake(&mut transaction, vec![(tenant_id, usage)], now).await?;
            transaction.commit().await?;
        }
    }
    Ok(differences)
}
