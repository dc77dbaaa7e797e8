//! The tables that only reports read: summaries of subscriptions, and the journal.

use dunlin_domain::{Result, Timestamp, books};
use sqlx::PgConnection;

use super::Account;

pub(super) async fn save(
    connection: &mut PgConnection,
    accounts: &[Account],
    now: Timestamp,
) -> Result<()> {
    let (mut summaries, mut entries) = (Vec::new(), Vec::new());
    for Account { stored, books, .. } in accounts {
        let (before, after) = (stored.summaries(), books.summaries());
        summaries.extend(books::differences(&before, &after).map(|(_, summary)| summary.clone()));
        entries.extend(books.entries_since(stored, now));
    }
    if summaries.is_empty() && entries.is_empty() {
        return Ok(());
    }
    sqlx::query!(
        "WITH appended AS (
             INSERT INTO journal SELECT * FROM jsonb_populate_recordset(NULL::journal, $2)
         )
         INSERT INTO summaries SELECT * FROM jsonb_populate_recordset(NULL::summaries, $1)
         ON CONFLICT (subscription_id) DO UPDATE SET (
             subscription_id, tenant_id, plan_version_id, gateway, standing, method, currency,
             amount, monthly_amount, mrr, collected, refunded, has_chargeback, chargeback_count,
             payment_failures, last_paid_at, started_at, expires_at
         ) = ROW(excluded.*)",
        serde_json::to_value(summaries)?,
        serde_json::to_value(entries)?
    )
    .execute(connection)
    .await?;
    Ok(())
}
