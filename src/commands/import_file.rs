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
        };
        let report = file::run(&billing, bytes, options, &Cause::command("dunlin import")).await?;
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
            let when = if first.is_issued_now {
                "now".into()
            } else {
                format!("on {}", first.day)
            };
            println!(
                "Row {}: {} is invoiced {amount} {when}.",
                first.row, first.name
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
