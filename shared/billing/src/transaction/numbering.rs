//! Invoice numbers without gaps.

use chrono::{Datelike, NaiveDate};
use dunlin_domain::Result;
use dunlin_domain::gateway::Biller;
use dunlin_domain::invoicing::{Invoice, InvoiceNumber};
use sqlx::PgConnection;

use super::LockedAccount;

/// The year's counter stays locked until the commit, and a rollback gives its numbers back.
pub(super) async fn number_new_invoices(
    connection: &mut PgConnection,
    accounts: &mut [LockedAccount],
    today: NaiveDate,
) -> Result<()> {
    let unnumbered: Vec<&mut Invoice> = (accounts.iter_mut())
        .flat_map(|locked| &mut locked.current.invoices)
        .filter(|invoice| invoice.biller() == Biller::Dunlin && invoice.number.is_none())
        .collect();
    let count = unnumbered.len() as i64;
    if count == 0 {
        return Ok(());
    }
    let counter = sqlx::query!(
        "INSERT INTO invoice_numbers (series, year, last) SELECT invoice_series, $1, $2 FROM installation
         ON CONFLICT (series, year) DO UPDATE SET last = invoice_numbers.last + $2
         RETURNING series, last",
        today.year(),
        count,
    )
    .fetch_one(connection)
    .await?;
    for (sequence, invoice) in (counter.last - count + 1..).zip(unnumbered) {
        let (year, series) = (today.year(), counter.series.clone());
        invoice.number = Some(
            InvoiceNumber {
                year,
                series,
                sequence,
            }
            .to_string(),
        );
    }
    Ok(())
}
