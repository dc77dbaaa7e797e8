//! Appending a change's entries to the ledger.

use dunlin_domain::{Result, Timestamp};
use serde_json::{Value, json};
use sqlx::PgConnection;

use super::LockedAccount;

/// What belongs to a locked month is posted today instead.
pub(super) async fn append(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
    now: Timestamp,
) -> Result<()> {
    let mut rows = Vec::new();
    for entry in accounts
        .iter()
        .flat_map(|locked| locked.current.entries_since(&locked.stored, now))
    {
        rows.extend(entry.postings.iter().enumerate().map(|(position, posting)| json!({
            "entry_id": entry.id, "tenant_id": entry.tenant_id, "source_id": entry.source_id, "gateway": entry.gateway,
            "kind": entry.kind, "currency": entry.currency, "occurred_at": entry.occurred_at, "position": position,
            "account": posting.account, "invoice_id": posting.invoice_id, "amount": posting.amount,
        })));
    }
    if rows.is_empty() {
        return Ok(());
    }
    sqlx::query!(
        "INSERT INTO postings
         SELECT CASE WHEN occurred_at < locked_until THEN greatest($2, locked_until) ELSE occurred_at END,
             amount, account, gateway, kind, position, occurred_at, $2, entry_id, tenant_id, source_id, currency, invoice_id
         FROM jsonb_populate_recordset(NULL::postings, $1), (SELECT max(ends_at) AS locked_until FROM locked_months) AS months",
        Value::from(rows), now,
    ).execute(connection).await?;
    Ok(())
}
