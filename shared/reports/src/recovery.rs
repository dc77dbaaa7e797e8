//! What is overdue, and what dunning recovered. A payment is credited to the last step that came before it.

use dunlin_billing::{Billing, Days};
use dunlin_domain::Result;
use dunlin_domain::dunning::DunningAction;
use dunlin_domain::money::Currency;
use dunlin_domain::payments::AttemptCause;

pub struct StepOutcome {
    pub currency: Currency,
    pub action: DunningAction,
    pub days_overdue: i32,
    /// The invoices that took the step, and those that were paid in full before another.
    pub reached: i64,
    pub recovered: i64,
    pub recovered_amount: i64,
}

/// Of the steps that were taken on some days.
pub async fn by_step(billing: &Billing, taken: Days) -> Result<Vec<StepOutcome>> {
    let (from, until) = taken.bounds(billing.zone())?;
    let steps = sqlx::query_as!(
        StepOutcome,
        r#"WITH steps AS (
               SELECT *, lead(at, 1, 'infinity') OVER (PARTITION BY invoice_id ORDER BY at, id) AS next_at
               FROM dunning_steps
           )
           SELECT currency, action AS "action!", days_overdue AS "days_overdue!",
               count(*) AS "reached!",
               count(*) FILTER (WHERE paid_at >= at AND paid_at < next_at) AS "recovered!",
               coalesce(sum(paid.amount), 0)::bigint AS "recovered_amount!"
           FROM steps
           JOIN invoices ON invoices.id = invoice_id,
           LATERAL (
               SELECT sum(amount) AS amount FROM (
                   SELECT amount, paid_at AS at FROM payments WHERE invoice_id = steps.invoice_id AND gateway <> 'manual' AND attempt_id IS NULL
                   UNION ALL
                   SELECT amount, at FROM allocations
                   WHERE invoice_id = steps.invoice_id AND payment_id IS NOT NULL AND reversed_at IS NULL
               ) AS parts
               WHERE parts.at >= steps.at AND parts.at < next_at
           ) AS paid
           WHERE coalesce(at >= $1, true) AND coalesce(at < $2, true)
           GROUP BY 1, 2, 3
           ORDER BY 1, 3"#,
        from,
        until
    );
    Ok(steps.fetch_all(&billing.pool).await?)
}

/// One kind of charge that followed a failure.
pub struct RetryOutcome {
    pub currency: Currency,
    pub cause: AttemptCause,
    pub retry_day: Option<i32>,
    pub attempts: i64,
    pub recovered: i64,
    pub recovered_amount: i64,
}

/// Of the attempts that were made on some days.
pub async fn by_retry(billing: &Billing, made: Days) -> Result<Vec<RetryOutcome>> {
    let (from, until) = made.bounds(billing.zone())?;
    let retries = sqlx::query_as!(
        RetryOutcome,
        r#"SELECT currency AS "currency: Currency", cause, retry_day, count(*) AS "attempts!",
               count(*) FILTER (WHERE status = 'succeeded') AS "recovered!",
               coalesce(sum(amount) FILTER (WHERE status = 'succeeded'), 0)::bigint AS "recovered_amount!"
           FROM attempts
           WHERE status <> 'canceled' AND coalesce(created_at >= $1, true) AND coalesce(created_at < $2, true)
               AND EXISTS (SELECT FROM attempts AS earlier WHERE invoice_id = attempts.invoice_id AND id < attempts.id AND status = 'failed')
           GROUP BY 1, 2, 3 ORDER BY 1, 2, 3"#,
        from,
        until
    );
    Ok(retries.fetch_all(&billing.pool).await?)
}

pub struct Overdue {
    pub currency: Currency,
    pub invoices: i64,
    pub amount: i64,
}

pub async fn overdue(billing: &Billing) -> Result<Vec<Overdue>> {
    let sums = sqlx::query_as!(
        Overdue,
        r#"SELECT
               currency,
               count(*) AS "invoices!",
               sum(amount_due(invoices))::bigint
                   AS "amount!"
           FROM invoices
           WHERE status = 'overdue'
           GROUP BY currency
           ORDER BY currency"#
    );
    Ok(sums.fetch_all(&billing.pool).await?)
}
