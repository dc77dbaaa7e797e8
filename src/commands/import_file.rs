//! `import tenants`: a CSV or XLSX file.

use std::path::PathBuf;

use anstream::{eprintln, println};
use anyhow::{Context, Result, ensure};
use dunlin_billing::import::file::{self, DateOrder, Options, RowMessage};
use dunlin_domain::audit::Cause;

use crate::settings::Settings;
use crate::startup;

#[derive(clap::Args)]
pub struct Command {
    /// With the columns name, email and plan
    file: PathBuf,
    /// Only report what would be imported
    #[arg(long)]
    dry_run: bool,
    /// Issue the invoices that are due now, although a column is not read
    #[arg(long)]
    confirm_invoices: bool,
    /// How to read a date such as 03/04/2027: dmy or mdy
    #[arg(long, value_name = "ORDER")]
    date_order: Option<DateOrder>,
    /// Bill and mail nothing until staff go live in the console
    #[arg(long)]
    hold: bool,
    /// Match headings that are no column's name by their meaning
    #[arg(long)]
    match_headings: bool,
    /// Read a heading as a column, such as Kunde=name. Notiz= leaves one unread
    #[arg(long, value_name = "HEADING=COLUMN", value_parser = Options::read_column)]
    column: Vec<(String, String)>,
    /// Make no users, for an app with its own sign-in
    #[arg(long)]
    without_users: bool,
}

impl Command {
    pub async fn run(self) -> Result<()> {
        let bytes = std::fs::read(&self.file)
            .with_context(|| format!("{} cannot be read", self.file.display()))?;
        let settings = Settings::load()?;
        let (billing, _database) = startup::open_existing(&settings).await?;
        let options = Options {
            dry_run: self.dry_run,
            confirm_invoices: self.confirm_invoices,
            date_order: self.date_order,
            hold: self.hold,
            matches_headings: self.match_headings,
            columns: self.column,
            without_users: self.without_users,
        };
        let report = file::run(&billing, bytes, &options, &Cause::command("dunlin import")).await?;
        for column in report.columns.iter().filter(|_| self.match_headings) {
            column
                .read_as
                .into_iter()
                .for_each(|name| println!("'{}' is read as {name}.", column.heading));
        }
        for RowMessage { row, cause } in report.warnings.iter().chain(&report.errors) {
            match row {
                0 => eprintln!("{cause}"),
                _ => eprintln!("Row {row}: {cause}"),
            }
        }
        ensure!(
            report.errors.is_empty(),
            "Nothing was imported, because of {} errors.",
            report.errors.len()
        );
        for first in &report.invoices {
            let amount = first.currency.money(first.amount);
            let when = if first.is_issued_now && self.hold {
                "when you go live".into()
            } else if first.is_issued_now {
                "now".into()
            } else {
                format!("on {}", first.day)
            };
            println!(
                "Row {}: {} is invoiced {amount} {when}.",
                first.row, first.name
            );
        }
        for total in &report.balances {
            let [owed, credit] =
                [total.owed, total.credit].map(|amount| total.currency.money(amount));
            println!(
                "Opening balances: {owed} is owed on {} invoices, and {credit} is credit.",
                total.invoices
            );
        }
        if let Some(id) = report.import_id.filter(|_| self.hold) {
            println!(
                "Go live, or undo it, at {}/console/import/{id}",
                billing.identity.public_url
            );
        }
        let verb = if self.dry_run {
            "Would import"
        } else {
            "Imported"
        };
        println!(
            "{verb} {} tenants into the {} books, and skipped {}.",
            report.created,
            settings.mode(),
            report.skipped
        );
        Ok(())
    }
}
