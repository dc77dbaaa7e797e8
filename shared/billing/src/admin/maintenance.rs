//! The daily tidying up.

use dunlin_domain::Result;
use dunlin_domain::audit::Cause;

use crate::{Billing, events};

pub async fn run(billing: &Billing, cause: &Cause) -> Result<()> {
    events::resume_stranded(billing, cause).await?;
    dunlin_queue::jobs::prune(&billing.pool).await?;
    billing.identity.prune().await?;
    events::retention::forget_old_bodies(billing).await?;
    let kept_since = billing.now(&billing.pool).await? - dunlin_domain::usage::RETENTION;
    sqlx::query!(
        "WITH old_values AS (
             DELETE FROM usage_values WHERE period_id IN (SELECT id FROM usage_periods WHERE ends_at < $1)
         )
         SELECT drop_usage_partitions($1)::text",
        kept_since,
    ).fetch_one(&billing.pool).await?;
    sqlx::query!(
        "WITH old_keys AS (DELETE FROM idempotency_keys WHERE expires_at < now()),
              old_setups AS (DELETE FROM method_setups WHERE expires_at < now()),
        old_files AS (DELETE FROM import_files WHERE created_at < now() - interval '1 day'),
            old_passes AS (DELETE FROM portal_passes WHERE expires_at < now()),
         old_previews AS (
                  DELETE FROM plan_change_previews WHERE created_at < now() - interval '1 day'
              )
        DELETE FROM deliveries
        WHERE kind = 'webhook' AND status <> 'pending' AND created_at < now() - interval '30 days'"
    )
    .execute(&billing.pool)
    .await?;
    Ok(())
}

/// Takes up work that has lost its job. One kind's failure does not hold up the others.
pub async fn resume_stranded(billing: &Billing, cause: &Cause) -> Result<()> {
    let outcomes = [
        crate::gateway_sync::operations::resume_stranded(billing, cause).await,
        crate::stores::orders::resume_stranded(billing, cause).await,
        crate::events::retry_failed(billing, cause).await,
        crate::mailing::resume_stranded(billing, cause).await,
        crate::gateway_sync::reconciliation::resume_stranded(billing, cause).await,
    ];
    outcomes.into_iter().collect()
}
