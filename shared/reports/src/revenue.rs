//! Recurring revenue over time, from the subscriptions' history. A tenant is compared with itself
//! from the end of one month to the end of the next, so a change of subscription is no churn.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use dunlin_billing::Billing;
use dunlin_domain::Result;
use dunlin_domain::money::{self, Currency};

use crate::ratio;
use dunlin_domain::time::Month;

/// How many whole months a forecast looks back.
const LOOKBACK_MONTHS: usize = 6;

pub const FORECAST_METHOD: &str = "MRR goes on changing by the mean of its net change in the last six whole months, and the range \
    by the worst and the best of them. Each is reduced by the share of that time's payments that was refunded.";

/// Of the tenants that signed up in one month, in one later month.
struct Movement {
    currency: Currency,
    cohort: NaiveDate,
    month: NaiveDate,
    kind: String,
    tenants: i64,
    amount: i64,
}

pub struct History {
    by_currency: BTreeMap<&'static str, Vec<Movement>>,
    this_month: Month,
}

/// Contraction and churn are negative.
#[derive(Debug, Clone, Copy)]
pub struct MrrMonth {
    pub currency: Currency,
    pub month: Month,
    pub opening: i64,
    pub new: i64,
    pub expansion: i64,
    pub contraction: i64,
    pub churn: i64,
    pub reactivation: i64,
    pub closing: i64,
}

pub struct Cohort {
    pub currency: Currency,
    pub month: Month,
    /// Those of its tenants that have ever brought MRR.
    pub size: i64,
    /// At the end of each month from its own on: who brings MRR, their share, and how much.
    pub retention: Vec<(Month, i64, f64, i64)>,
}

pub struct Forecast {
    pub currency: Currency,
    pub mrr: i64,
    pub months_observed: usize,
    pub refund_rate: f64,
    /// The low, the expected and the high.
    pub months: Vec<(Month, [i64; 3])>,
}

impl History {
    pub async fn read(billing: &Billing) -> Result<Self> {
        let (now, zone) = (billing.now(&billing.pool).await?, billing.zone());
        let movements = sqlx::query_as!(
            Movement,
            r#"WITH steps AS (
                   SELECT subscription_id, currency, at,
                       mrr - lag(mrr, 1, 0::bigint) OVER (
                           PARTITION BY subscription_id, currency
                           ORDER BY at, status <> 'incomplete',
                               status IN ('incomplete_expired', 'canceled', 'expired'), id
                       ) AS change
                   FROM subscription_history
                   WHERE at <= $1
               ),
               months AS (
                   SELECT tenant_id, steps.currency, date_trunc('month', at AT TIME ZONE $2) AS month,
                       sum(change) AS change
                   FROM steps JOIN subscriptions ON id = subscription_id
                   GROUP BY 1, 2, 3
                   HAVING sum(change) <> 0
               ),
               levels AS (
                   SELECT *, sum(change) OVER so_far AS closing, count(*) OVER so_far = 1 AS is_first
                   FROM months
                   WINDOW so_far AS (PARTITION BY tenant_id, currency ORDER BY month)
               )
               SELECT currency AS "currency!: Currency",
                   date_trunc('month', created_at AT TIME ZONE $2)::date AS "cohort!",
                   month::date AS "month!",
                   CASE
                       WHEN is_first THEN 'new'
                       WHEN closing = change THEN 'reactivation'
                       WHEN closing = 0 THEN 'churn'
                       WHEN change > 0 THEN 'expansion'
                       ELSE 'contraction'
                   END AS "kind!",
                   count(*) AS "tenants!", sum(change)::bigint AS "amount!"
               FROM levels JOIN tenants ON id = tenant_id
               GROUP BY 1, 2, 3, 4
               ORDER BY 3"#,
            now,
            zone.to_string()
        );
        let mut by_currency = BTreeMap::<_, Vec<Movement>>::new();
        for movement in movements.fetch_all(&billing.pool).await? {
            by_currency
                .entry(movement.currency.code())
                .or_default()
                .push(movement);
        }
        Ok(Self {
            by_currency,
            this_month: Month::of(zone.date_at(now)),
        })
    }

    /// Every month from each currency's first to this one, which is not over.
    pub fn months(&self) -> Vec<MrrMonth> {
        self.by_currency
            .values()
            .flat_map(|movements| self.months_of(movements))
            .collect()
    }

    fn months_of(&self, movements: &[Movement]) -> Vec<MrrMonth> {
        let (currency, mut closing) = (movements[0].currency, 0);
        let months = Month(movements[0].month)
            .through(self.this_month)
            .map(|month| {
                let in_month = || {
                    movements
                        .iter()
                        .filter(|movement| movement.month == month.0)
                };
                let sum = |kind| {
                    in_month()
                        .filter(|movement| movement.kind == kind)
                        .map(|movement| movement.amount)
                        .sum()
                };
                let opening = closing;
                closing += in_month().map(|movement| movement.amount).sum::<i64>();
                MrrMonth {
                    currency,
                    month,
                    opening,
                    closing,
                    new: sum("new"),
                    expansion: sum("expansion"),
                    contraction: sum("contraction"),
                    churn: sum("churn"),
                    reactivation: sum("reactivation"),
                }
            });
        months.collect()
    }

    pub fn cohorts(&self) -> Vec<Cohort> {
        let mut groups = BTreeMap::<_, Vec<&Movement>>::new();
        for movement in self.by_currency.values().flatten() {
            groups
                .entry((movement.currency.code(), movement.cohort))
                .or_default()
                .push(movement);
        }
        groups
            .values()
            .map(|movements| self.cohort_of(movements))
            .collect()
    }

    fn cohort_of(&self, movements: &[&Movement]) -> Cohort {
        let (currency, month) = (movements[0].currency, Month(movements[0].cohort));
        let size = movements
            .iter()
            .filter(|movement| movement.kind == "new")
            .map(|movement| movement.tenants)
            .sum();
        let retention = month.through(self.this_month).map(|later| {
            let so_far = || {
                movements
                    .iter()
                    .filter(|movement| movement.month <= later.0)
            };
            let paying = so_far().map(|movement| movement.tenants_gained()).sum();
            (
                later,
                paying,
                ratio(paying, size, 4),
                so_far().map(|movement| movement.amount).sum(),
            )
        });
        Cohort {
            currency,
            month,
            size,
            retention: retention.collect(),
        }
    }

    pub async fn forecast(&self, billing: &Billing, months_ahead: usize) -> Result<Vec<Forecast>> {
        let mut forecasts = Vec::new();
        for movements in self.by_currency.values() {
            let months = self.months_of(movements);
            let Some((current, whole)) = months.split_last() else {
                continue;
            };
            let observed = &whole[whole.len().saturating_sub(LOOKBACK_MONTHS)..];
            let changes =
                Vec::from_iter(observed.iter().map(|month| month.closing - month.opening));
            let mean = changes.iter().sum::<i64>() / changes.len().max(1) as i64;
            let trends = [changes.iter().min(), Some(&mean), changes.iter().max()]
                .map(|change| change.copied().unwrap_or(0));
            let (collected, refunded) = self
                .refunds_since(billing, observed.first().unwrap_or(current))
                .await?;
            let net = |mrr: i64| mrr - money::share(mrr, refunded.min(collected), collected);
            let ahead =
                std::iter::successors(Some(self.this_month.next()), |month| Some(month.next()))
                    .zip(1..)
                    .take(months_ahead);
            forecasts.push(Forecast {
                currency: current.currency,
                mrr: current.closing,
                months_observed: observed.len(),
                refund_rate: ratio(refunded, collected, 4),
                months: ahead
                    .map(|(month, steps)| {
                        (
                            month,
                            trends.map(|trend| net((current.closing + steps * trend).max(0))),
                        )
                    })
                    .collect(),
            });
        }
        Ok(forecasts)
    }

    /// What was collected and refunded, up to this month.
    async fn refunds_since(&self, billing: &Billing, first: &MrrMonth) -> Result<(i64, i64)> {
        let sums = sqlx::query!(
            "SELECT sum(amount) FILTER (WHERE kind IN ('payment', 'reversal'))::bigint AS collected,
                 -sum(amount) FILTER (WHERE kind = 'refund')::bigint AS refunded
             FROM postings
             WHERE account = 'cash' AND currency = $1 AND posted_at >= $2 AND posted_at < $3",
            first.currency.code(),
            billing.zone().start_of(first.month.0),
            billing.zone().start_of(self.this_month.0)
        );
        let sums = sums.fetch_one(&billing.pool).await?;
        Ok((sums.collected.unwrap_or(0), sums.refunded.unwrap_or(0)))
    }
}

impl Movement {
    fn tenants_gained(&self) -> i64 {
        match self.kind.as_str() {
            "new" | "reactivation" => self.tenants,
            "churn" => -self.tenants,
            _ => 0,
        }
    }
}
