//! Whether billing keeps up, for the metrics.

use dunlin_billing::Billing;
use dunlin_domain::Result;
use dunlin_queue::browse;

pub struct Pulse {
    /// How long the renewal or the usage period that has waited longest has been due.
    pub oldest_due_seconds: i64,
    /// Of saved methods, in the last hour.
    pub succeeded_charges: i64,
    pub failed_charges: i64,
    /// Sent to a gateway that has not said what became of them.
    pub unknown_charges: i64,
    /// `None` before the first check.
    pub seconds_since_books_check: i64,
}

pub async fn read(billing: &Billing) -> Result<Pulse> {
    let pulse = sqlx::query_as!(
        Pulse,
        r#"SELECT
               greatest(0, extract(epoch FROM $1::timestamptz - least(
                   (SELECT min(renewal_due_at) FROM subscriptions), (SELECT min(due_at) FROM usage_accounts)
               )))::bigint AS "oldest_due_seconds!",
               count(*) FILTER (WHERE status = 'succeeded') AS "succeeded_charges!",
               count(*) FILTER (WHERE status = 'failed') AS "failed_charges!",
               (SELECT count(*) FROM attempts WHERE finished_at IS NULL AND status = 'unknown') AS "unknown_charges!",
               (SELECT extract(epoch FROM now() - books_checked_at)::bigint FROM installation) AS "seconds_since_books_check!"
           FROM attempts
           WHERE method_id IS NOT NULL AND finished_at > $1 - interval '1 hour'"#,
        billing.now(&billing.pool).await?,
    );
    Ok(pulse.fetch_one(&mut *browse(&billing.pool).await?).await?)
}
