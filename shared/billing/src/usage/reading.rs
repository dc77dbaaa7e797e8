//! A tenant's usage in its current period.

use chrono::NaiveDate;
use dunlin_domain::money::{Currency, Decimal};
use dunlin_domain::subscription::Subscription;
use dunlin_domain::time::Period;
use dunlin_domain::usage::{Meter, MeterUsage, Seen, Usage, UsagePeriod};
use dunlin_domain::{Result, Timestamp};
use futures_util::TryStreamExt;
use uuid::Uuid;

use super::recounting::event_of;
use crate::customers::tenants;
use crate::transaction::usage;
use crate::{Billing, subscriptions};

pub struct Report {
    pub time: Period,
    pub currency: Currency,
    /// Those that its plan prices come first.
    pub meters: Vec<(Meter, MeterUsage)>,
    /// If asked for: each day so far, with the quantity of each of `meters`.
    pub days: Vec<(NaiveDate, Vec<Decimal>)>,
}

/// With the time, and in the period that holds it.
pub async fn current(billing: &Billing, tenant_id: Uuid) -> Result<(Option<Usage>, Timestamp)> {
    let read = || usage::find(&billing.pool, tenant_id);
    let (found, now) = (read().await?, billing.now(&billing.pool).await?);
    if found.as_ref().is_some_and(|usage| usage.is_behind(now)) {
        billing.catch_usage_up(tenant_id).await?;
        return Ok((read().await?, now));
    }
    Ok((found, now))
}

/// `None` without a subscription that gives access. Only a meter without a price, or a series, takes reading events.
pub async fn report(billing: &Billing, tenant_id: Uuid, by_day: bool) -> Result<Option<Report>> {
    let (found, now) = current(billing, tenant_id).await?;
    let tenant = tenants::find(billing, tenant_id).await?.tenant;
    let Some(id) = tenant.subscription_id else {
        return Ok(None);
    };
    let subscription = subscriptions::find(billing, id).await?.subscription;
    if !subscription.status.gives_access() {
        return Ok(None);
    }
    let (time, mut unpriced, mut meters) = (
        subscription.usage_month(now),
        usage::meters(&billing.pool).await?,
        Vec::new(),
    );
    if let Some(found) = &found {
        for priced in billing.priced_meters(found, now).await? {
            meters.extend(
                unpriced
                    .iter()
                    .position(|meter| meter.key == priced.meter)
                    .map(|place| (unpriced.remove(place), priced)),
            );
        }
    }
    let counted = count(
        billing,
        &subscription,
        &unpriced,
        vec![UsagePeriod::counting(&subscription, &unpriced, time)],
    )
    .await?;
    meters.extend(
        unpriced
            .into_iter()
            .zip(counted.iter().flat_map(UsagePeriod::meters)),
    );
    let mut days = Vec::new();
    if by_day {
        let (all, zone) = (
            Vec::from_iter(meters.iter().map(|(meter, _)| meter.clone())),
            tenant.timezone,
        );
        let dates = Vec::from_iter(
            zone.date_at(time.start)
                .iter_days()
                .take_while(|day| *day <= zone.date_at(now)),
        );
        let day = |date: &NaiveDate| Period {
            start: zone.start_of(*date).max(time.start),
            end: zone.start_of(*date + chrono::Days::new(1)).min(time.end),
        };
        let mut periods = Vec::from_iter(
            dates
                .iter()
                .map(|date| UsagePeriod::counting(&subscription, &all, day(date))),
        );
        if let Some((first, open)) = periods
            .first_mut()
            .zip(found.as_ref().and_then(Usage::current))
        {
            first.start_over(&open.opening());
        }
        let quantities = |period: UsagePeriod| {
            all.iter()
                .map(|meter| period.quantity_of(&meter.key).normalize())
                .collect()
        };
        days = dates
            .into_iter()
            .zip(
                count(billing, &subscription, &all, periods)
                    .await?
                    .into_iter()
                    .map(quantities),
            )
            .collect();
    }
    Ok(Some(Report {
        time,
        currency: subscription.currency,
        meters,
        days,
    }))
}

/// Counts a tenant's events in some periods that follow each other, and are never stored.
pub(super) async fn count(
    billing: &Billing,
    subscription: &Subscription,
    meters: &[Meter],
    mut periods: Vec<UsagePeriod>,
) -> Result<Vec<UsagePeriod>> {
    let Some((first, last)) = periods
        .first()
        .zip(periods.last())
        .filter(|_| !meters.is_empty())
    else {
        return Ok(periods);
    };
    let names = Vec::from_iter(meters.iter().map(|meter| meter.event.clone()));
    let mut rows = sqlx::query!(
        "SELECT name, at, properties FROM usage_events
         WHERE tenant_id = $1 AND at >= $2 AND at < $3 AND status = 'accepted' AND name = ANY($4) ORDER BY at, number",
        subscription.tenant_id, first.time.start, last.time.end, &names,
    ).fetch(&billing.pool);
    let (mut next, mut levels) = (rows.try_next().await?, None::<Vec<_>>);
    for period in &mut periods {
        levels
            .into_iter()
            .for_each(|levels| period.start_over(&levels));
        let mut seen = Seen::default();
        while let Some(row) = next.take_if(|row| row.at < period.time.end) {
            period
                .count(
                    &event_of(row.name, row.at, &row.properties),
                    meters,
                    &mut seen,
                )
                .ok();
            next = rows.try_next().await?;
        }
        levels = Some(period.totals.clone());
    }
    Ok(periods)
}
