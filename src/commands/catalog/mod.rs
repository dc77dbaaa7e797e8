//! `catalog`: meters, plans, coupons and tax rates as one file, to keep in git and to carry from a sandbox to live.

mod changes;
mod file;

use std::path::{Path, PathBuf};

use anstream::println;
use anyhow::{Context, Result, ensure};
use clap::Subcommand;
use dunlin_domain::audit::Cause;

use crate::settings::Settings;
use crate::startup;
use file::Contents;

const MAX_BYTES: u64 = 8 << 20;

#[derive(Subcommand)]
pub enum Command {
    /// Print the catalogue as JSON
    Export,
    /// Create and change what differs from a file. Nothing is deleted
    Apply {
        file: PathBuf,
        /// Only show the difference, and who is affected
        #[arg(long)]
        dry_run: bool,
        /// Leave today's subscribers with their prices and features
        #[arg(long)]
        keep_subscribers: bool,
    },
}

impl Command {
    pub async fn run(self) -> Result<()> {
        let settings = Settings::load()?;
        let (billing, _database) = startup::open_existing(&settings).await?;
        let stored = Contents::stored(&billing).await?;
        let Self::Apply {
            file,
            dry_run,
            keep_subscribers,
        } = self
        else {
            println!("{:#}", stored.to_json());
            return Ok(());
        };
        let wanted = read(&file)
            .and_then(|text| Contents::read(&text, &stored, billing.currency()))
            .with_context(|| format!("{} changed nothing", file.display()))?;
        let changes = changes::between(&billing, &stored, &wanted, keep_subscribers)
            .await
            .with_context(|| format!("{} changed nothing", file.display()))?;
        changes.iter().for_each(|change| println!("{change}"));
        let others = changes::not_in(&wanted, &stored);
        if !others.is_empty() {
            println!(
                "These are not in the file, and stay: {}.",
                others.join(", ")
            );
        }
        let (count, cause) = (changes.len(), Cause::command("dunlin catalog apply"));
        for change in changes.into_iter().filter(|_| !dry_run) {
            let name = change.name.clone();
            change.make(&billing, &cause).await.with_context(|| {
                format!("The changes before {name} are made. Mend it, and apply the file again")
            })?;
        }
        println!(
            "Changes {} in the {} books: {count}.",
            if dry_run { "to make" } else { "made" },
            settings.mode()
        );
        Ok(())
    }
}

fn read(path: &Path) -> Result<String> {
    ensure!(
        std::fs::metadata(path)?.len() <= MAX_BYTES,
        "It is over 8 MiB."
    );
    let bytes = std::fs::read(path)?;
    let (text, _, has_errors) = encoding_rs::UTF_8.decode(&bytes);
    ensure!(!has_errors, "It is not UTF-8. Save it in that encoding.");
    Ok(text.into())
}
