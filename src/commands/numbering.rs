//! `invoice-numbers`: where numbering goes on after a restore.

use anstream::println;
use anyhow::{Result, ensure};
use dunlin_billing::invoices::series;
use dunlin_billing::{Billing, company};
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
            Some(last) => continue_after(&billing, &last).await?,
            None => println!(
                "New invoices and credit notes are in the series {}.",
                series::begin_new(&billing.pool).await?
            ),
        }
        Ok(())
    }
}

async fn continue_after(billing: &Billing, last: &DocumentNumber) -> Result<()> {
    let company = billing.company(&billing.pool).await?;
    let DocumentNumber { prefix, year, .. } =
        company::next_invoice_number(billing, &company).await?;
    ensure!(
        [&*prefix, DocumentNumber::CREDIT_NOTE].contains(&&*last.prefix),
        "No number begins with {}: invoices have {prefix} and credit notes CN. The invoices' prefix is set under Company in the console.",
        last.prefix
    );
    let next = series::continue_after(&billing.pool, last).await?;
    if next.year == year {
        println!("Numbers go on with {next}.");
    } else {
        println!(
            "Those of {} go on with {next}. It is {year} now, so also give this year's last number, if one went out.",
            next.year
        );
    }
    Ok(())
}
