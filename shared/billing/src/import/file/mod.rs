//! Importing tenants from a CSV or XLSX file: all of it or nothing, and each once. The tenants are first recorded
//! with no money, and going live then opens their balances and begins their billing.

mod admission;
mod balances;
mod columns;
pub mod drafts;
pub mod forecast;
pub mod held;
mod items;
mod report;
mod rows;
mod warnings;

pub use columns::{COLUMNS, Column};
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::{Error, Result};
pub use report::{FirstInvoice, OpeningTotal, Report, RowMessage};
pub use rows::ImportRow;

use crate::catalog::plans;
pub use crate::spreadsheet::DateOrder;
use crate::spreadsheet::Spreadsheet;
use crate::transaction::Suppress;
use crate::{Billing, events};

pub const MAX_BYTES: usize = 10 << 20;
const MAX_ROWS: usize = 10_000;
const ROWS_SHOWN: usize = 10;
const BATCH_SIZE: usize = 200;

#[derive(Debug, Clone, Default)]
pub struct Options {
    pub dry_run: bool,
    /// Whether it waits until staff let it go live.
    pub hold: bool,
    /// Whether to invoice although a column is not read.
    pub confirm_invoices: bool,
    pub date_order: Option<DateOrder>,
    /// Whether a heading that is no column's name is matched to one by its meaning.
    pub matches_headings: bool,
    /// A heading or a place from 1, and the column that it is read as. An empty name leaves it unread.
    pub columns: Vec<(String, String)>,
    /// For an app with its own sign-in: each address only gets the tenant's mail.
    pub without_users: bool,
}

impl Options {
    /// From `Kunde=name`.
    pub fn read_column(text: &str) -> Result<(String, String), String> {
        let (heading, name) = text
            .rsplit_once('=')
            .ok_or("Must be a heading and a column, such as Kunde=name.")?;
        Ok((heading.trim().into(), name.trim().into()))
    }
}

pub async fn run(
    billing: &Billing,
    bytes: Vec<u8>,
    options: &Options,
    cause: &Cause,
) -> Result<Report> {
    let (import_rows, mut report) = read(billing, bytes, options).await?;
    warnings::raise(&import_rows, billing.today().await?, &mut report);
    let mut transaction = billing.pool.begin().await?;
    lock(&mut transaction).await?;
    let id = admission::admit_all(
        billing,
        &mut transaction,
        &import_rows,
        options,
        &mut report,
        cause,
    )
    .await?;
    report.first_rows = import_rows.into_iter().take(ROWS_SHOWN).collect();
    report.require_consent(options);
    report.warnings.sort_by_key(|warning| warning.row);
    report.errors.sort_by_key(|error| error.row);
    if !report.errors.is_empty() {
        report.created = 0;
    } else if !options.dry_run && report.created > 0 {
        if !options.hold {
            held::open_accounts(
                billing,
                &mut transaction,
                id,
                Some(Suppress::AllButInvoices),
                cause,
            )
            .await?;
        }
        let change =
            Change::new(Action::Created, Entity::Import, id).field("tenants", (), report.created);
        billing.commit_audited(transaction, change, cause).await?;
        report.import_id = Some(id);
    }
    Ok(report)
}

/// Whether it is a file of tenants at all.
pub async fn check(billing: &Billing, bytes: Vec<u8>, options: &Options) -> Result<()> {
    read(billing, bytes, options).await.map(drop)
}

async fn read(
    billing: &Billing,
    bytes: Vec<u8>,
    options: &Options,
) -> Result<(Vec<ImportRow>, Report)> {
    let (catalog, home, options) = (
        plans::list(billing).await?,
        billing.region(),
        options.clone(),
    );
    let read = move || {
        if bytes.len() > MAX_BYTES {
            return Err(format!("It is over {} MiB.", MAX_BYTES >> 20));
        }
        let table = columns::find_table(&Spreadsheet::read(&bytes, MAX_ROWS)?, &options)?;
        let mut report = Report {
            columns: columns::match_all(&table, &catalog, &options)?,
            ..Report::default()
        };
        Ok((
            rows::read(&table, &catalog, &home, options.date_order, &mut report),
            report,
        ))
    };
    let outcome = tokio::task::spawn_blocking(read)
        .await
        .map_err(Error::internal)?;
    outcome.map_err(|problem| Error::invalid("file", problem))
}

/// Or two imports at once would each miss the other's tenants.
async fn lock(connection: &mut sqlx::PgConnection) -> Result<()> {
    events::lock_subjects(connection, &["import of tenants".into()]).await
}
