//! The subcommands.

mod admin;
mod backup;
mod catalog;
mod demo;
mod doctor;
mod import;
mod import_file;
mod jobs;
mod numbering;
mod serve;
mod take_over;
mod usage;

use std::path::PathBuf;

use anstream::{print, println};
use anyhow::{Context, Result};
use clap::Subcommand;
use dunlin_billing::admin::resealing;

use crate::settings::Settings;
use crate::startup;
use serve::RunMode;

pub use serve::ABORT;

#[derive(Subcommand)]
pub enum Command {
    /// Run the API, the workers and the scheduler
    Serve,
    /// Run only the API
    Api,
    /// Run only the workers and the scheduler
    Worker,
    /// Fill a throwaway sandbox with months of billing, and serve it
    Demo,
    /// Bring the database up to date, as every start also does
    Migrate,
    /// Check the settings, the database, mail and the workers
    Doctor,
    /// Manage staff
    #[command(subcommand)]
    Admin(admin::Command),
    /// Look at jobs, and retry or cancel them
    #[command(subcommand)]
    Jobs(jobs::Command),
    /// Adopt a gateway account, or the tenants in a file
    #[command(subcommand)]
    Import(import::Source),
    /// Export meters, plans, coupons and tax rates, or apply a file of them
    #[command(subcommand)]
    Catalog(catalog::Command),
    /// Have Dunlin bill every subscription that a gateway runs, from its next period
    TakeOver(take_over::Command),
    /// Copy the embedded database and its secret key into a new folder, also while Dunlin runs
    Backup { folder: PathBuf },
    /// Fill an empty data folder from a backup
    Restore { folder: PathBuf },
    /// Say how invoice numbers go on after a restore
    InvoiceNumbers(numbering::Command),
    /// Work the usage totals out again from their events
    RebuildUsage {
        /// Only say which differ
        #[arg(long)]
        dry_run: bool,
    },
    /// Encrypt every stored secret with the newest DUNLIN_SECRET_KEY
    Reseal,
    /// Print an OpenAPI document
    Openapi {
        #[arg(default_value = "platform")]
        surface: String,
        /// Write every surface's document into this folder instead
        #[arg(long, value_name = "FOLDER")]
        out: Option<PathBuf>,
    },
}

impl Command {
    pub async fn run(self) -> Result<()> {
        match self {
            Self::Serve => serve::run(Settings::load()?, RunMode::Both).await,
            Self::Api => serve::run(Settings::load()?, RunMode::Api).await,
            Self::Worker => serve::run(Settings::load()?, RunMode::Worker).await,
            Self::Demo => demo::run().await,
            Self::Migrate => {
                startup::open(&Settings::load()?).await?;
                println!("The database is up to date.");
                Ok(())
            }
            Self::Doctor => doctor::run().await,
            Self::Admin(command) => command.run().await,
            Self::Import(command) => command.run().await,
            Self::TakeOver(command) => command.run().await,
            Self::Catalog(command) => command.run().await,
            Self::Jobs(command) => command.run().await,
            Self::Backup { folder } => backup::take(&Settings::load()?, &folder).await,
            Self::Restore { folder } => backup::restore(&Settings::load()?, &folder).await,
            Self::InvoiceNumbers(command) => command.run().await,
            Self::Reseal => reseal().await,
            Self::RebuildUsage { dry_run } => usage::rebuild(dry_run).await,
            Self::Openapi { surface, out } => openapi(&surface, out),
        }
    }
}

async fn reseal() -> Result<()> {
    let settings = Settings::load()?;
    let (billing, _database) = startup::open_existing(&settings).await?;
    let count = resealing::reseal_all(&billing.pool, &billing.identity.keyring).await?;
    println!(
        "Secrets of the {} books that now need only the newest key: {count}.",
        settings.mode()
    );
    Ok(())
}

fn openapi(surface: &str, out: Option<PathBuf>) -> Result<()> {
    let specs = dunlin_api::specs();
    let Some(folder) = out else {
        let names: Vec<&str> = specs.iter().map(|(name, _)| *name).collect();
        let found = specs.iter().find(|(name, _)| *name == surface);
        let (_, spec) = found.with_context(|| {
            format!(
                "There is no surface '{surface}'. There are: {}.",
                names.join(", ")
            )
        })?;
        print!("{spec}");
        return Ok(());
    };
    std::fs::create_dir_all(&folder)?;
    for (name, spec) in specs {
        std::fs::write(folder.join(format!("{name}.json")), spec)?;
    }
    Ok(())
}
