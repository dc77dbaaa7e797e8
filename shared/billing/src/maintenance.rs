//! The daily tidying up.

use dunlin_domain::Result;
use dunlin_domain::cause::Cause;

use crate::{Billing, events};

pub async fn run(billing: &Billing, cause: &Cause) -> Result<()> {
    events::resume_stranded(billing, cause).await?;
    dunlin_queue::jobs::prune(&billing.pool).await?;
    billing.identity.prune().await?;
    sqlx::query!(
        "WITH old_keys AS (DELETE FROM idempotency_keys WHERE expires_at < now())
        DELETE FROM deliveries
        WHERE kind = 'webhook' AND status <> 'pending' AND created_at < now() - interval '30 days'"
    )
    .execute(&billing.pool)
    .await?;
    Ok(())
}
