use dunlin_domain::dunning::DunningAction;
use dunlin_domain::money::Currency;
use dunlin_domain::payments::AttemptCause;
use dunlin_domain::time::Month;
use dunlin_reports::recovery;
use dunlin_reports::revenue::{self, History};
use poem_openapi::param::Query;
use poem_openapi::{Object, OpenApi};

use super::Tag;
use super::envelope::{Reply, days, money, reply_all};
use crate::access::Support;
use crate::wire::{Amount, Choice, Counted, Day, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform/reports", tag = "Tag::Reports")]
impl Routes {
    /// Get MRR by month
    ///
    /// For each currency, oldest first. A month's opening plus its movements is its closing.
    #[oai(path = "/mrr", method = "get", operation_id = "getMrrReport")]
    async fn mrr(
        &self,
        staff: Support,
        from: Query<Option<Wire<Month>>>,
        to: Query<Option<Wire<Month>>>,
    ) -> Reply<Vec<MrrMonth>> {
        let (from, to) = (from.0.map(Wire::into_inner), to.0.map(Wire::into_inner));
        let months = History::read(&staff.billing).await?.months().into_iter();
        reply_all(
            months.filter(|row| Some(row.month) >= from && to.is_none_or(|to| row.month <= to)),
        )
    }

    /// Get retention by month of sign-up
    #[oai(path = "/cohorts", method = "get", operation_id = "getCohortReport")]
    async fn cohorts(&self, staff: Support) -> Reply<Vec<Cohort>> {
        reply_all(History::read(&staff.billing).await?.cohorts())
    }

    /// Get a forecast of MRR, net of refunds
    #[oai(path = "/forecast", method = "get", operation_id = "getForecast")]
    async fn forecast(
        &self,
        staff: Support,
        months: Query<Option<Wire<Counted<36, 6>>>>,
    ) -> Reply<Vec<Forecast>> {
        let history = History::read(&staff.billing).await?;
        reply_all(
            history
                .forecast(&staff.billing, Counted::or_default(months.0) as usize)
                .await?,
        )
    }

    /// Get what dunning recovered, by step
    ///
    /// A payment is credited to the last step before it. The days select steps by when they were taken.
    #[oai(path = "/recovery", method = "get", operation_id = "getRecoveryReport")]
    async fn recovery(
        &self,
        staff: Support,
        date_from: Query<Option<Day>>,
        date_to: Query<Option<Day>>,
    ) -> Reply<Vec<Recovery>> {
        reply_all(recovery::by_step(&staff.billing, days(date_from, date_to)).await?)
    }

    /// Get what each retry brought in
    ///
    /// Counts the attempts that followed a failure, by their cause. The days select them by when they were made.
    #[oai(
        path = "/recovery/retries",
        method = "get",
        operation_id = "getRetryReport"
    )]
    async fn retries(
        &self,
        staff: Support,
        date_from: Query<Option<Day>>,
        date_to: Query<Option<Day>>,
    ) -> Reply<Vec<RetryRecovery>> {
        reply_all(recovery::by_retry(&staff.billing, days(date_from, date_to)).await?)
    }
}

#[derive(Object)]
struct MrrMonth {
    currency: Wire<Currency>,
    month: Wire<Month>,
    opening: Amount,
    new: Amount,
    expansion: Amount,
    /// This and churn are negative.
    contraction: Amount,
    churn: Amount,
    reactivation: Amount,
    closing: Amount,
}

impl From<revenue::MrrMonth> for MrrMonth {
    fn from(row: revenue::MrrMonth) -> Self {
        let money = money(row.currency);
        Self {
            currency: Wire(row.currency),
            month: Wire(row.month),
            opening: money(row.opening),
            new: money(row.new),
            expansion: money(row.expansion),
            contraction: money(row.contraction),
            churn: money(row.churn),
            reactivation: money(row.reactivation),
            closing: money(row.closing),
        }
    }
}

#[derive(Object)]
struct Cohort {
    currency: Wire<Currency>,
    month: Wire<Month>,
    /// Those of its tenants that have ever brought MRR.
    size: i64,
    /// At the end of each month, from its own on.
    retention: Vec<Retention>,
}

#[derive(Object)]
struct Retention {
    month: Wire<Month>,
    tenants: i64,
    rate: f64,
    mrr: Amount,
}

impl From<revenue::Cohort> for Cohort {
    fn from(cohort: revenue::Cohort) -> Self {
        let retention = cohort
            .retention
            .into_iter()
            .map(|(month, tenants, rate, mrr)| Retention {
                month: Wire(month),
                tenants,
                rate,
                mrr: money(cohort.currency)(mrr),
            });
        Self {
            currency: Wire(cohort.currency),
            month: Wire(cohort.month),
            size: cohort.size,
            retention: retention.collect(),
        }
    }
}

#[derive(Object)]
struct Forecast {
    currency: Wire<Currency>,
    method: String,
    current_mrr: Amount,
    months_observed: usize,
    refund_rate: f64,
    months: Vec<ForecastMonth>,
}

#[derive(Object)]
struct ForecastMonth {
    month: Wire<Month>,
    low: Amount,
    expected: Amount,
    high: Amount,
}

impl From<revenue::Forecast> for Forecast {
    fn from(forecast: revenue::Forecast) -> Self {
        let months = forecast.months.into_iter().map(|(month, range)| {
            let [low, expected, high] = range.map(money(forecast.currency));
            ForecastMonth {
                month: Wire(month),
                low,
                expected,
                high,
            }
        });
        Self {
            currency: Wire(forecast.currency),
            method: revenue::FORECAST_METHOD.into(),
            current_mrr: money(forecast.currency)(forecast.mrr),
            months_observed: forecast.months_observed,
            refund_rate: forecast.refund_rate,
            months: months.collect(),
        }
    }
}

#[derive(Object)]
struct Recovery {
    currency: Wire<Currency>,
    action: Choice<DunningAction>,
    days_overdue: i32,
    /// The invoices that took the step.
    reached: i64,
    /// Those that were paid in full before another.
    recovered: i64,
    recovered_amount: Amount,
}

impl From<recovery::StepOutcome> for Recovery {
    fn from(step: recovery::StepOutcome) -> Self {
        Self {
            currency: Wire(step.currency),
            action: Choice(step.action),
            days_overdue: step.days_overdue,
            reached: step.reached,
            recovered: step.recovered,
            recovered_amount: money(step.currency)(step.recovered_amount),
        }
    }
}

#[derive(Object)]
struct RetryRecovery {
    currency: Wire<Currency>,
    cause: Choice<AttemptCause>,
    /// The day of the retry policy, where the cause is `retry`.
    retry_day: Option<i32>,
    attempts: i64,
    /// Those that succeeded.
    recovered: i64,
    recovered_amount: Amount,
}

impl From<recovery::RetryOutcome> for RetryRecovery {
    fn from(retry: recovery::RetryOutcome) -> Self {
        Self {
            currency: Wire(retry.currency),
            cause: Choice(retry.cause),
            retry_day: retry.retry_day,
            attempts: retry.attempts,
            recovered: retry.recovered,
            recovered_amount: money(retry.currency)(retry.recovered_amount),
        }
    }
}
