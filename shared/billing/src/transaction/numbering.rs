//! The numbers of invoices and credit notes, without gaps.

use chrono::{Datelike, NaiveDate};
use dunlin_domain::Result;
use dunlin_domain::customer::Company;
use dunlin_domain::gateway::Biller;
use dunlin_domain::invoicing::DocumentNumber;
use sqlx::PgConnection;

use super::LockedAccount;

pub(super) async fn number_new_documents(
    connection: &mut PgConnection,
    accounts: &mut [LockedAccount],
    company: &Company,
    today: NaiveDate,
) -> Result<()> {
    let invoices = (accounts
        .iter_mut()
        .flat_map(|locked| &mut locked.current.invoices))
    .filter(|invoice| invoice.biller() == Biller::Dunlin && invoice.number.is_none())
    .map(|invoice| invoice.number.insert(String::new()));
    let unnumbered = Vec::from_iter(invoices);
    assign(
        connection,
        company
            .invoice_prefix
            .as_deref()
            .unwrap_or(DocumentNumber::INVOICE),
        today.year(),
        unnumbered,
    )
    .await?;
    let notes = (accounts
        .iter_mut()
        .flat_map(|locked| &mut locked.current.credit_notes))
    .map(|note| &mut note.number);
    let unnumbered = Vec::from_iter(notes.filter(|number| number.is_empty()));
    assign(
        connection,
        DocumentNumber::CREDIT_NOTE,
        today.year(),
        unnumbered,
    )
    .await
}

/// The year's counter stays locked until the commit, and a rollback gives its numbers back.
async fn assign(
    connection: &mut PgConnection,
    prefix: &str,
    year: i32,
    numbers: Vec<&mut String>,
) -> Result<()> {
    let count = numbers.len() as i64;
    if count == 0 {
        return Ok(());
    }
    let counter = sqlx::query!(
        "INSERT INTO invoice_numbers (prefix, series, year, last)
         SELECT $1, CASE $1::text WHEN 'CN' THEN credit_note_series ELSE invoice_series END, $2, $3 FROM installation
         ON CONFLICT (prefix, series, year) DO UPDATE SET last = invoice_numbers.last + $3
         RETURNING series, last",
        prefix, year, count,
    ).fetch_one(connection).await?;
    for (sequence, number) in (counter.last - count + 1..).zip(numbers) {
        *number = DocumentNumber {
            prefix: prefix.into(),
            year,
            series: counter.series.clone(),
            sequence,
        }
        .to_string();
    }
    Ok(())
}
