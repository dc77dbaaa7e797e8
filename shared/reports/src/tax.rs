//! The sales and the tax of some days, as returns ask for them. The tax adds up to the ledger's.

use dunlin_billing::{Billing, Days};
use dunlin_domain::Result;
use dunlin_domain::money::{Currency, Decimal};
use dunlin_domain::tax::{TaxCategory, TaxScheme};
use dunlin_queue::browse;
use uuid::Uuid;

/// Sales at one rate, less what was given back.
pub struct TaxRow {
    /// Absent, like the rate and the base, for the tax on gateways' invoices.
    pub scheme: Option<TaxScheme>,
    pub country: Option<String>,
    pub region: Option<String>,
    pub name: String,
    percent: Option<String>,
    pub currency: Currency,
    pub base: Option<i64>,
    pub tax: i64,
    /// The company's. Absent for documents in another that have no exchange rate.
    pub converted_currency: Option<Currency>,
    pub converted_base: Option<i64>,
    pub converted_tax: Option<i64>,
}

impl TaxRow {
    pub fn percent(&self) -> Option<Decimal> {
        self.percent.as_ref()?.parse().ok()
    }

    pub fn category(&self) -> Option<TaxCategory> {
        Some(self.scheme?.category(self.percent()?))
    }
}

/// What one buyer was sold under reverse charge.
pub struct ReverseCharge {
    pub vat_id: String,
    pub tenant_id: Uuid,
    pub tenant_name: String,
    pub currency: Currency,
    pub base: i64,
    pub converted_currency: Option<Currency>,
    pub converted_base: Option<i64>,
}

pub async fn by_rate(billing: &Billing, days: Days) -> Result<Vec<TaxRow>> {
    let (from, until) = days.bounds(billing.zone())?;
    let rows = sqlx::query_as!(
        TaxRow,
        r#"SELECT scheme AS "scheme: TaxScheme", country, region, name AS "name!", percent, currency AS "currency!: Currency",
            sum(base)::bigint AS base, sum(tax)::bigint AS "tax!", converted_currency AS "converted_currency: Currency",
            sum(converted_base)::bigint AS converted_base, sum(converted_tax)::bigint AS converted_tax
        FROM (
            SELECT posted_at, scheme, country, region, name, percent, currency, base, tax,
                converted_currency, converted_base, converted_tax
            FROM tax_postings
            UNION ALL SELECT posted_at, NULL, NULL, NULL, 'Charged by ' || gateway, NULL, currency, NULL, -amount, NULL, NULL, NULL
            FROM postings WHERE account = 'tax' AND gateway <> 'manual'
        ) AS both_kinds
        WHERE ($1::timestamptz IS NULL OR posted_at >= $1) AND ($2::timestamptz IS NULL OR posted_at < $2)
        GROUP BY scheme, country, region, name, percent, currency, converted_currency
        ORDER BY scheme, country, region NULLS FIRST, percent::numeric DESC, name, currency, converted_currency"#,
        from,
        until
    );
    let (mut rows, own) = (
        rows.fetch_all(&mut *browse(&billing.pool).await?).await?,
        billing.company(&billing.pool).await?.tax_currency,
    );
    for row in rows.iter_mut().filter(|row| Some(row.currency) == own) {
        (
            row.converted_currency,
            row.converted_base,
            row.converted_tax,
        ) = (own, row.base, Some(row.tax));
    }
    Ok(rows)
}

pub async fn reverse_charges(billing: &Billing, days: Days) -> Result<Vec<ReverseCharge>> {
    let (from, until) = days.bounds(billing.zone())?;
    let rows = sqlx::query_as!(
        ReverseCharge,
        r#"SELECT vat_id AS "vat_id!", tenant_id, tenants.name AS tenant_name, currency AS "currency: Currency",
            sum(base)::bigint AS "base!", converted_currency AS "converted_currency: Currency",
            sum(converted_base)::bigint AS converted_base
        FROM tax_postings JOIN tenants ON id = tenant_id
        WHERE scheme = 'reverse_charge'
            AND ($1::timestamptz IS NULL OR posted_at >= $1) AND ($2::timestamptz IS NULL OR posted_at < $2)
        GROUP BY vat_id, tenant_id, tenants.name, currency, converted_currency
        ORDER BY vat_id, tenant_id, currency, converted_currency"#,
        from,
        until
    );
    let (mut rows, own) = (
        rows.fetch_all(&mut *browse(&billing.pool).await?).await?,
        billing.company(&billing.pool).await?.tax_currency,
    );
    for row in rows.iter_mut().filter(|row| Some(row.currency) == own) {
        (row.converted_currency, row.converted_base) = (own, Some(row.base));
    }
    Ok(rows)
}
