//! What a plan's subscribers would have paid at other prices, on their real usage. It changes nothing.

use dunlin_domain::catalog::Prices;
use dunlin_domain::money::Currency;
use dunlin_domain::subscription::{Items, Subscription};
use dunlin_domain::time::Period;
use dunlin_domain::usage::UsagePeriod;
use dunlin_domain::{Error, Problems, Result};
use uuid::Uuid;

use super::reading;
use crate::Billing;
use crate::catalog::plans;
use crate::transaction::usage;

const MAX_SUBSCRIBERS: usize = 5000;

/// Both amounts are before discounts and credit, and at the subscriber's present seats and add-ons.
pub struct Comparison {
    pub tenant_id: Uuid,
    pub tenant_name: String,
    pub currency: Currency,
    pub time: Period,
    pub paid: i64,
    pub proposed: i64,
}

/// The largest rise comes first. A subscriber in a trial, or without a proposed price in its cycle and currency, is left out.
pub async fn run(
    billing: &Billing,
    plan_id: Uuid,
    prices: &Prices,
    months: usize,
) -> Result<Vec<Comparison>> {
    plans::find(billing, plan_id).await?;
    let (meters, now, mut problems) = (
        usage::meters(&billing.pool).await?,
        billing.now(&billing.pool).await?,
        Problems::default(),
    );
    prices.check(&mut problems);
    prices.check_meters(&meters, &mut problems);
    problems.into_result()?;
    let subscriptions = sqlx::query_as!(
        Subscription,
        r#"SELECT *, items_of(id) AS "items!: Items" FROM subscriptions
           WHERE status IN ('active', 'past_due') AND plan_version_id IN (SELECT id FROM plan_versions WHERE plan_id = $1) LIMIT $2"#,
        plan_id, MAX_SUBSCRIBERS as i64 + 1,
    ).fetch_all(&billing.pool).await?;
    if subscriptions.len() > MAX_SUBSCRIBERS {
        return Err(Error::invalid(
            "id",
            format!(
                "The plan has over {MAX_SUBSCRIBERS} subscribers, which is more than one simulation takes."
            ),
        ));
    }
    let mut comparisons = Vec::new();
    for subscription in subscriptions {
        let (tenant_id, currency) = (subscription.tenant_id, subscription.currency);
        let Some(price) = subscription
            .billing_cycle()
            .and_then(|cycle| prices.choose(Some(cycle), Some(currency)).ok())
        else {
            continue;
        };
        let (items, past) = (
            subscription.items.after_edit(price),
            subscription.past_months(months, now),
        );
        let time = Period {
            start: past[0].start,
            end: past[past.len() - 1].end,
        };
        let mut billed = Vec::new();
        if let Some(mut found) = usage::find(&billing.pool, tenant_id).await? {
            usage::recall(&billing.pool, tenant_id, &mut found, time.start).await?;
            billed = found.periods;
        }
        let priced = Vec::from_iter(
            meters
                .iter()
                .filter(|meter| {
                    items
                        .metered()
                        .any(|component| component.meter() == Some(&meter.key))
                })
                .cloned(),
        );
        let periods = past.into_iter().map(|month| {
            UsagePeriod::priced_at(&subscription, items.metered().cloned().collect(), month)
        });
        let (mut paid, mut proposed) = (0, 0);
        for month in reading::count(billing, &subscription, &priced, periods.collect()).await? {
            let really = billed
                .iter()
                .filter(|period| {
                    month.holds(period.time.start) && period.terms.currency == currency
                })
                .map(UsagePeriod::gross_amount)
                .sum();
            paid += subscription.cost_of(month.time, &subscription.items, really);
            proposed += subscription.cost_of(month.time, &items, month.gross_amount());
        }
        let tenant_name = sqlx::query_scalar!("SELECT name FROM tenants WHERE id = $1", tenant_id)
            .fetch_one(&billing.pool)
            .await?;
        comparisons.push(Comparison {
            tenant_id,
            tenant_name,
            currency,
            time,
            paid,
            proposed,
        });
    }
    comparisons.sort_by_key(|each| (each.paid - each.proposed, each.tenant_id));
    Ok(comparisons)
}
