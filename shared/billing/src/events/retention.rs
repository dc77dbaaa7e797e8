//! Forgetting the bodies of old events, which are most of what the database would otherwise grow by.

use dunlin_domain::Result;
use uuid::Uuid;

use crate::Billing;

const PAGE_SIZE: i64 = 5000;

/// The row stays, so the event is still listed and still known when it comes again. One that has failed or waits keeps its body.
pub async fn forget_old_bodies(billing: &Billing) -> Result<()> {
    let Some(days) = billing.config.event_retention_days else {
        return Ok(());
    };
    let mut after = Some(Uuid::nil());
    while let Some(last) = after {
        let page = sqlx::query_scalar!(
            "UPDATE events SET body = '{}' WHERE id IN (
                 SELECT id FROM events
                 WHERE id > $1 AND received_at < now() - make_interval(days => $2)
                     AND status IN ('applied', 'ignored') AND waits_for IS NULL AND octet_length(body) > 2
                 ORDER BY id LIMIT $3
                 FOR UPDATE SKIP LOCKED
             ) RETURNING id",
            last,
            days,
            PAGE_SIZE
        );
        after = page.fetch_all(&billing.pool).await?.into_iter().max();
    }
    Ok(())
}
