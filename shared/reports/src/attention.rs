//! What an operator should look at. The console's overview and the metrics both read it.

use dunlin_billing::Billing;
use dunlin_domain::Result;
use dunlin_queue::browse;

pub struct Attention {
    /// Of the last seven days, as are the failed deliveries.
    pub failed_events: i64,
    pub oldest_pending_event_seconds: i64,
    pub failed_deliveries: i64,
    /// Those that Dunlin gave up on.
    pub disabled_endpoints: i64,
    /// First tried over five minutes ago.
    pub stuck_operations: i64,
    pub failing_resyncs: i64,
    /// What each gateway's latest whole reconciliation found and did not repair.
    pub differences: i64,
    /// Unanswered, with a deadline in under seven days.
    pub urgent_disputes: i64,
}

pub async fn read(billing: &Billing) -> Result<Attention> {
    let attention = sqlx::query_as!(
        Attention,
        r#"SELECT
               (
                   SELECT count(*) FROM events
                   WHERE status = 'failed' AND received_at > now() - interval '7 days'
               ) AS "failed_events!",
               (
                   SELECT coalesce(extract(epoch FROM now() - min(received_at)), 0)::bigint
                   FROM events
                   WHERE status = 'pending'
               ) AS "oldest_pending_event_seconds!",
               (
                   SELECT count(*) FROM deliveries
                   WHERE status = 'failed' AND created_at > now() - interval '7 days'
               ) AS "failed_deliveries!",
               (SELECT count(disabled_reason) FROM webhook_endpoints) AS "disabled_endpoints!",
               (
                   SELECT count(*) FROM operations
                   WHERE status = 'pending' AND started_at < now() - interval '5 minutes'
               ) AS "stuck_operations!",
               (SELECT count(error) FROM resync_positions) AS "failing_resyncs!",
               (
                   SELECT count(*) FROM reconciliation_differences
                   WHERE NOT repaired AND reconciliation_id IN (
                       SELECT DISTINCT ON (gateway) id
                       FROM reconciliations
                       WHERE finished_at IS NOT NULL AND error IS NULL
                       ORDER BY gateway, id DESC
                   )
               ) AS "differences!",
               (
                   SELECT count(*) FROM disputes
                   WHERE status IN ('needs_response', 'warning_needs_response')
                     AND resolved_at IS NULL
                     AND evidence_due_at < $1::timestamptz + interval '7 days'
               ) AS "urgent_disputes!""#,
        billing.now(&billing.pool).await?,
    );
    Ok(attention
        .fetch_one(&mut *browse(&billing.pool).await?)
        .await?)
}
