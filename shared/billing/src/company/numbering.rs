//! Where the company's invoice numbers go on, such as after those of an earlier system.

use chrono::{Datelike, Utc};
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::customer::Company;
use dunlin_domain::invoicing::DocumentNumber;
use dunlin_domain::{Error, Result};
use dunlin_identity::audit;
use sqlx::PgConnection;

use crate::Billing;

pub async fn next_invoice_number(billing: &Billing, company: &Company) -> Result<DocumentNumber> {
    let next = sqlx::query_as!(
        DocumentNumber,
        r#"SELECT $1::text AS "prefix!", $2::integer AS "year!", invoice_series AS series,
            coalesce((SELECT last FROM invoice_numbers WHERE (prefix, year, series) = ($1, $2, invoice_series)), 0) + 1 AS "sequence!"
        FROM installation"#,
        prefix_of(company),
        billing.today().await?.year()
    );
    Ok(next.fetch_one(&billing.pool).await?)
}

fn prefix_of(company: &Company) -> &str {
    company
        .invoice_prefix
        .as_deref()
        .unwrap_or(DocumentNumber::INVOICE)
}

/// It can go down again, to mend a slip, but not to a number that an invoice has.
pub(super) async fn set_next(
    connection: &mut PgConnection,
    company: &Company,
    year: i32,
    next: i64,
    cause: &Cause,
) -> Result<()> {
    let prefix = prefix_of(company);
    // The counter stays locked, so no invoice gets a number meanwhile.
    let counter = sqlx::query!(
        "INSERT INTO invoice_numbers AS counter (prefix, series, year, last) SELECT $1, invoice_series, $2, 0 FROM installation
        ON CONFLICT (prefix, series, year) DO UPDATE SET last = counter.last RETURNING series, last",
        prefix,
        year
    );
    let counter = counter.fetch_one(&mut *connection).await?;
    if next == counter.last + 1 {
        return Ok(());
    }
    let highest = sqlx::query_scalar!(
        r#"SELECT max(substring(number FROM '\d+$')::numeric)::bigint FROM invoices
        WHERE gateway = 'manual' AND number ~ ('^' || concat_ws('-', $1::text, $2::integer, nullif($3, '')) || '-\d{6,10}$')"#,
        prefix,
        year,
        counter.series
    );
    if let Some(highest) = highest
        .fetch_one(&mut *connection)
        .await?
        .filter(|highest| next <= *highest)
    {
        return Err(Error::invalid(
            "next_invoice_number",
            format!("Must be above {highest}, which an invoice has."),
        ));
    }
    sqlx::query!(
        "UPDATE invoice_numbers SET last = $4, skipped = skipped + $4 - last WHERE (prefix, series, year) = ($1, $2, $3)",
        prefix,
        counter.series,
        year,
        next - 1
    )
    .execute(&mut *connection)
    .await?;
    let change = Change::new(Action::Updated, Entity::Company, None).named(company.name());
    audit::record(
        connection,
        change.field("next_invoice_number", counter.last + 1, next),
        cause,
        Utc::now(),
    )
    .await
}
