//! `import usage` and `rebuild-usage`.

use std::fs::File;
use std::path::PathBuf;

use anstream::{eprintln, println};
use anyhow::{Context, Result, ensure};
use dunlin_billing::usage::recounting::{self, Difference};
use dunlin_billing::usage::{Answer, file};
use dunlin_domain::time::Zone;
use indicatif::{ProgressBar, ProgressStyle};

use crate::settings::Settings;
use crate::startup;

const MAX_SHOWN: usize = 100;

#[derive(clap::Args)]
pub struct Import {
    /// With id, event, at, and tenant_id or external_id. Any other column is a property
    file: PathBuf,
    /// That of the times in a CSV file that name none, such as America/Sao_Paulo
    #[arg(long, value_name = "ZONE")]
    timezone: Option<Zone>,
}

impl Import {
    pub async fn run(self) -> Result<()> {
        let opened = File::open(&self.file)
            .with_context(|| format!("{} cannot be read", self.file.display()))?;
        let (billing, _database) = startup::open_existing(&Settings::load()?).await?;
        let bar = ProgressBar::new(opened.metadata()?.len()).with_style(
            ProgressStyle::with_template("{wide_bar} {percent}%, {eta} left")?,
        );
        let (mut accepted, mut duplicates, mut rejected) = (0, 0, 0);
        let outcome = file::import(
            &billing,
            bar.wrap_read(opened),
            self.timezone,
            |line, answer| match answer {
                Answer::Duplicate => duplicates += 1,
                Answer::Rejected(rejection) => {
                    rejected += 1;
                    if rejected <= MAX_SHOWN {
                        bar.suspend(|| eprintln!("Line {line}: {}", rejection.message));
                    }
                }
                _ => accepted += 1,
            },
        )
        .await;
        bar.finish_and_clear();
        outcome?;
        println!("Events accepted: {accepted}. Duplicates: {duplicates}. Rejected: {rejected}.");
        ensure!(
            rejected == 0,
            "Correct the rejected events, and import the file again. The others count only once."
        );
        Ok(())
    }
}

pub async fn rebuild(dry_run: bool) -> Result<()> {
    let (billing, _database) = startup::open_existing(&Settings::load()?).await?;
    let differences = recounting::rebuild(&billing, dry_run).await?;
    for Difference {
        tenant_id,
        period_start,
        meter,
        quantities: [stored, counted],
    } in &differences
    {
        println!(
            "Tenant {tenant_id}, from {period_start}: {meter} was {stored}, and its events come to {counted}."
        );
    }
    println!(
        "Totals that {}: {}.",
        if dry_run {
            "differ from their events"
        } else {
            "were corrected"
        },
        differences.len()
    );
    Ok(())
}
