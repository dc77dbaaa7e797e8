//! What an operator should look at. The console's overview and the metrics both read it.

use dunlin_billing::Billing;
use dunlin_domain::{Result, named_enum};
use dunlin_queue::browse;
use uuid::Uuid;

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
    pub unmatched_transfers: i64,
    pub held_imports: i64,
    /// What the latest check of the books found.
    pub books_problems: Vec<String>,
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
               ) AS "urgent_disputes!",
               (SELECT count(*) FROM bank_transactions WHERE status = 'unmatched') AS "unmatched_transfers!",
            (SELECT count(*) FROM imports WHERE live_at IS NULL) AS "held_imports!",
            (SELECT books_problems FROM installation) AS "books_problems!""#,
        billing.now(&billing.pool).await?,
    );
    Ok(attention
        .fetch_one(&mut *browse(&billing.pool).await?)
        .await?)
}

named_enum! {
    /// What keeps one tenant from being billed as it should.
    pub enum BillingProblem { FailedProvisioning, UnconfirmedRenewal, UnfinalizedInvoice, UnknownAmount, StrandedCharge, UnknownCharge, NoCountry, RejectedVatId }
}

pub struct TenantWithProblem {
    pub id: Uuid,
    pub name: String,
    pub trouble: BillingProblem,
}

/// Up to twenty with each trouble.
pub async fn tenants(billing: &Billing) -> Result<Vec<TenantWithProblem>> {
    let rows = sqlx::query!(
        r#"SELECT DISTINCT id AS "id!", name, trouble AS "trouble!" FROM (
               (SELECT 'failed_provisioning' AS trouble, tenant_id AS id
                FROM provisionings JOIN tenants ON id = tenant_id WHERE has_failed AND status = 'provisioning' LIMIT 20)
               UNION ALL
               (SELECT 'unconfirmed_renewal', tenant_id FROM subscriptions
                WHERE gateway = 'epayco' AND ended_at IS NULL AND reminded_at >= period_end LIMIT 20)
               UNION ALL
               (SELECT 'unknown_charge', tenant_id FROM attempts WHERE finished_at IS NULL AND status = 'unknown' LIMIT 20)
               UNION ALL (SELECT 'no_country', id FROM tenants WHERE is_taxed_without_country LIMIT 20)
            UNION ALL (SELECT 'rejected_vat_id', id FROM tenants WHERE vat_id_status = 'invalid' AND canceled_at IS NULL LIMIT 20)
            UNION ALL (SELECT 'unfinalized_invoice', tenant_id FROM invoices
                WHERE status = 'draft' AND snapshot ->> 'finalization_error' IS NOT NULL LIMIT 20)
               UNION ALL
               (SELECT DISTINCT 'unknown_amount', tenant_id FROM subscription_items JOIN subscriptions ON id = subscription_id
                WHERE ended_at IS NULL AND valuation ->> 'gap' IS NOT NULL LIMIT 20)
               UNION ALL
               (SELECT DISTINCT 'stranded_charge', tenant_id FROM pending_lines AS pending
                WHERE NOT EXISTS (
                    SELECT FROM subscriptions WHERE tenant_id = pending.tenant_id AND ended_at IS NULL
                        AND gateway = 'manual' AND currency = pending.currency
                ) LIMIT 20)
           ) AS troubled JOIN tenants USING (id) ORDER BY 3, name"#
    );
    let rows = rows
        .fetch_all(&mut *browse(&billing.pool).await?)
        .await?
        .into_iter();
    let tenants = rows.filter_map(|row| {
        Some(TenantWithProblem {
            id: row.id,
            name: row.name,
            trouble: row.trouble.parse().ok()?,
        })
    });
    Ok(tenants.collect())
}
