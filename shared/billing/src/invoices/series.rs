//! The series that invoices and credit notes are numbered in. A restored database does not know which
//! numbers went out after its backup.

use dunlin_domain::Result;
use dunlin_domain::invoicing::DocumentNumber;
use dunlin_identity::tokens;
use sqlx::{PgConnection, PgPool};

/// Returns its name, which is random because one backup can be restored twice.
pub async fn begin_new(pool: &PgPool) -> Result<String> {
    let series = format!("R{:.5}", tokens::random().to_uppercase());
    sqlx::query!(
        "UPDATE installation SET invoice_series = $1, credit_note_series = $1",
        series
    )
    .execute(pool)
    .await?;
    Ok(series)
}

/// Goes on in the series of a number, after it or after any higher one that is known.
pub async fn continue_after(pool: &PgPool, number: &DocumentNumber) -> Result<DocumentNumber> {
    let mut transaction = pool.begin().await?;
    sqlx::query!(
        "UPDATE installation SET
             invoice_series = CASE $2::text WHEN 'CN' THEN invoice_series ELSE $1 END,
             credit_note_series = CASE $2 WHEN 'CN' THEN $1 ELSE credit_note_series END",
        number.series,
        number.prefix,
    )
    .execute(&mut *transaction)
    .await?;
    let next = skip_past(&mut transaction, number).await?;
    transaction.commit().await?;
    Ok(next)
}

/// Keeps Dunlin from ever giving out a number that an imported invoice has.
pub(crate) async fn reserve(connection: &mut PgConnection, imported: &str) -> Result<()> {
    if let Ok(number) = imported.parse::<DocumentNumber>()
        && number.to_string() == imported
    {
        skip_past(connection, &number).await?;
    }
    Ok(())
}

/// Returns the number that its series gives out next.
async fn skip_past(
    connection: &mut PgConnection,
    number: &DocumentNumber,
) -> Result<DocumentNumber> {
    let next = sqlx::query_as!(
        DocumentNumber,
        r#"INSERT INTO invoice_numbers AS counter (prefix, series, year, last, skipped) VALUES ($1, $2, $3, $4, $4)
           ON CONFLICT (prefix, series, year) DO UPDATE
           SET last = greatest(counter.last, $4), skipped = counter.skipped + greatest($4 - counter.last, 0)
           RETURNING prefix, series, year, last + 1 AS "sequence!""#,
        number.prefix,
        number.series,
        number.year,
        number.sequence,
    );
    Ok(next.fetch_one(connection).await?)
}
