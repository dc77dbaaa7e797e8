//! The series that invoices are numbered in. A restored database does not know which numbers went
//! out after its backup.

use dunlin_domain::Result;
use dunlin_domain::invoicing::InvoiceNumber;
use dunlin_identity::tokens;
use sqlx::PgPool;

/// Returns its name, which is random because one backup can be restored twice.
pub async fn begin_new(pool: &PgPool) -> Result<String> {
    let series = format!("R{:.5}", tokens::random().to_uppercase());
    sqlx::query!("UPDATE installation SET invoice_series = $1", series)
        .execute(pool)
        .await?;
    Ok(series)
}

/// Goes on in the series of a number, after it or after any higher one that is known.
pub async fn continue_after(pool: &PgPool, number: &InvoiceNumber) -> Result<InvoiceNumber> {
    let next = sqlx::query_as!(
        InvoiceNumber,
        r#"WITH chosen AS (UPDATE installation SET invoice_series = $1)
           INSERT INTO invoice_numbers (series, year, last) VALUES ($1, $2, $3)
           ON CONFLICT (series, year) DO UPDATE SET last = greatest(invoice_numbers.last, $3)
           RETURNING series, year, last + 1 AS "sequence!""#,
        number.series,
        number.year,
        number.sequence,
    );
    Ok(next.fetch_one(pool).await?)
}
