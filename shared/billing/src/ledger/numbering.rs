//! Invoice numbers without gaps.

use chrono::{Datelike, NaiveDate};
use dunlin_domain::Result;
use dunlin_domain::invoice::{self, Invoice};
use sqlx::PgConnection;

use super::Account;

/// The year's counter stays locked until the commit, and a rollback gives its numbers back.
pub(super) async fn number_new_invoices(
    connection: &mut PgConnection,
    accounts: &mut [Account],
    today: NaiveDate,
) -> Result<()> {
    let unnumbered: Vec<&mut Invoice> = (accounts.iter_mut())
        .flat_map(|account| &mut account.books.invoices)
        .filter(|invoice| !invoice.gateway.is_mirrored() && invoice.number.is_none())
        .collect();
    let count = unnumbered.len() as i64;
    if count == 0 {
        return Ok(());
    }
    let last = sqlx::query_scalar!(
        "INSERT INTO invoice_numbers (year, last) VALUES ($1, $2)
         ON CONFLICT (year) DO UPDATE SET last = invoice_numbers.last + $2
         RETURNING last",
        today.year(),
        count,
    )
    .fetch_one(connection)
    .await?;
    for (sequence, invoice) in (last - count + 1..).zip(unnumbered) {
        invoice.number = Some(invoice::own_number(today.year(), sequence));
    }
    Ok(())
}
