//! The summaries of subscriptions, which only reports read.

use dunlin_domain::{Result, row};
use sqlx::PgConnection;

use super::LockedAccount;

pub(super) async fn save(connection: &mut PgConnection, accounts: &[LockedAccount]) -> Result<()> {
    let (mut summaries, mut earlier) = (Vec::new(), Vec::new());
    for LockedAccount {
        stored,
        current: account,
        ..
    } in accounts
    {
        let (before, after) = (stored.summaries(), account.summaries());
        for (old, new) in row::differences(&before, &after) {
            summaries.push(new.clone());
            earlier.extend(old.cloned());
        }
    }
    if summaries.is_empty() {
        return Ok(());
    }
    // An account lacks old payments, so a stored figure moves by what the change did to the account's.
    sqlx::query!(
        "INSERT INTO summaries
         SELECT subscription_id, new.tenant_id, new.plan_version_id, new.gateway, new.back_office_status,
             CASE WHEN new.method = old.method THEN coalesce((stored).method, new.method) ELSE new.method END,
             new.currency, new.amount, new.monthly_amount, new.mrr,
             new.collected + coalesce((stored).collected - old.collected, 0),
             new.refunded + coalesce((stored).refunded - old.refunded, 0),
             new.has_chargeback, new.chargeback_count,
             new.payment_failures + CASE WHEN new.last_paid_at IS DISTINCT FROM old.last_paid_at THEN 0
                                         ELSE coalesce((stored).payment_failures - old.payment_failures, 0) END,
             CASE WHEN new.collected < old.collected THEN new.last_paid_at
                  ELSE greatest(new.last_paid_at, (stored).last_paid_at) END,
             new.started_at, new.expires_at
         FROM jsonb_populate_recordset(NULL::summaries, $1) AS new
         LEFT JOIN jsonb_populate_recordset(NULL::summaries, $2) AS old USING (subscription_id),
         LATERAL (SELECT (SELECT summaries FROM summaries WHERE summaries.subscription_id = new.subscription_id) AS stored OFFSET 0) AS found
         ON CONFLICT (subscription_id) DO UPDATE SET (
             subscription_id, tenant_id, plan_version_id, gateway, back_office_status, method, currency,
             amount, monthly_amount, mrr, collected, refunded, has_chargeback, chargeback_count,
             payment_failures, last_paid_at, started_at, expires_at
         ) = ROW(excluded.*)",
        serde_json::to_value(summaries)?,
         serde_json::to_value(earlier)?
    )
    .execute(connection)
    .await?;
    Ok(())
}
