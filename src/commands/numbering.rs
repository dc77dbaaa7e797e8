//! `invoice-numbers`: where numbering goes on after a restore.

use anstream::println;
use anyhow::Result;
use dunlin_billing::invoices::series;
use dunlin_domain::invoicing::DocumentNumber;

use crate::settings::Settings;
use crate::startup;

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub struct Command {
    /// Begin a new series, as `dunlin restore` does
    #[arg(long)]
    new_series: bool,
    /// Go on after the last number that was given out, such as INV-2027-000120 or CN-2027-000004
    #[arg(long, value_name = "NUMBER")]
    after: Option<DocumentNumber>,
}

impl Command {
    pub async fn run(self) -> Result<()> {
        let (billing, _database) = startup::open_existing(&Settings::load()?).await?;
        match self.after {
            Some(last) => println!(
                "Numbers go on with {}.",
                series::continue_after(&billing.pool, &last).await?
            ),
            None => println!(
                "New invoices and credit notes are in the series {}.",
                series::begin_new(&billing.pool).await?
            ),
        }
        Ok(())
    }
}
