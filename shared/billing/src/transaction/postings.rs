//! Appending a change's entries to the ledger.

use dunlin_domain::Result;
use dunlin_domain::account::Context;
use dunlin_domain::accounting::Entry;
use serde_json::{Value, json};
use sqlx::PgConnection;

use super::LockedAccount;

/// What belongs to a locked month is posted today instead.
pub(super) async fn append(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
    context: &Context,
) -> Result<()> {
    let entries = Vec::from_iter(
        accounts
            .iter()
            .flat_map(|locked| locked.current.entries_since(&locked.stored, context)),
    );
    if entries.is_empty() {
        return Ok(());
    }
    sqlx::query!(
        "WITH months AS (SELECT max(ends_at) AS locked_until FROM locked_months), taxes AS (
            INSERT INTO tax_postings
            SELECT CASE WHEN posted_at < locked_until THEN greatest($2, locked_until) ELSE posted_at END,
                entry_id, tenant_id, currency, scheme, country, region, name, percent, vat_id, base, tax,
                converted_currency, converted_base, converted_tax
            FROM jsonb_populate_recordset(NULL::tax_postings, $3), months
        )
        INSERT INTO postings
        SELECT CASE WHEN occurred_at < locked_until THEN greatest($2, locked_until) ELSE occurred_at END,
            amount, account, gateway, kind, position, occurred_at, $2, entry_id, tenant_id, source_id, currency, invoice_id
        FROM jsonb_populate_recordset(NULL::postings, $1), months",
        Value::from_iter(entries.iter().flat_map(postings)),
        context.now,
        Value::from_iter(entries.iter().flat_map(tax_postings)),
    )
    .execute(connection)
    .await?;
    Ok(())
}

fn postings(entry: &Entry) -> impl Iterator<Item = Value> {
    entry.postings.iter().enumerate().map(|(position, posting)| {
        json!({
            "entry_id": entry.id, "tenant_id": entry.tenant_id, "source_id": entry.source_id, "gateway": entry.gateway,
            "kind": entry.kind, "currency": entry.currency, "occurred_at": entry.occurred_at, "position": position,
            "account": posting.account, "invoice_id": posting.invoice_id, "amount": posting.amount,
        })
    })
}

fn tax_postings(entry: &Entry) -> impl Iterator<Item = Value> {
    entry.taxes.iter().flat_map(move |(group, exchange)| {
        group.by_rate().map(move |each| {
            let converted = |amount| exchange.and_then(|exchange| exchange.convert(amount, entry.currency));
            json!({
                "posted_at": entry.occurred_at, "entry_id": entry.id, "tenant_id": entry.tenant_id, "currency": entry.currency,
                "scheme": each.treatment.scheme, "country": each.treatment.country, "vat_id": each.treatment.vat_id,
                "region": each.rate.map(|rate| &rate.region), "name": each.name(), "percent": each.percent(),
                "base": each.base, "tax": each.amount, "converted_currency": exchange.map(|exchange| exchange.currency),
                "converted_base": converted(each.base), "converted_tax": converted(each.amount),
            })
        })
    })
}
