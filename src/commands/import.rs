//! `import`: adopting an account that exists at a gateway.

use anstream::println;
use anyhow::Result;
use clap::Args;
use dunlin_billing::import::{self, Options, Progress};
use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::Gateway;
use indicatif::{ProgressBar, ProgressStyle};

use crate::settings::Settings;
use crate::startup;

#[derive(clap::Subcommand)]
pub enum Source {
    /// The products, customers, subscriptions, invoices and payments of a Stripe account
    Stripe(Command),
    /// The same of an Asaas account
    Asaas(Command),
    /// Tenants from a CSV or XLSX file
    Tenants(super::import_file::Command),
    /// Usage events from a file of CSV or JSON lines
    Usage(super::usage::Import),
}

impl Source {
    pub async fn run(self) -> Result<()> {
        match self {
            Self::Stripe(command) => command.run(Gateway::Stripe).await,
            Self::Asaas(command) => command.run(Gateway::Asaas).await,
            Self::Tenants(command) => command.run().await,
            Self::Usage(command) => command.run().await,
        }
    }
}

#[derive(Args)]
pub struct Command {
    /// Only count, and list what Dunlin cannot represent
    #[arg(long)]
    dry_run: bool,
    /// Tie a price or a product to a plan that exists, such as price_123=team
    #[arg(long, value_name = "ID=SLUG", value_delimiter = ',', value_parser = pair)]
    plan_map: Vec<(String, String)>,
    /// The key of a customer's metadata that holds your app's id. By default DUNLIN_EXTERNAL_ID_KEY
    #[arg(long, value_name = "KEY")]
    external_id: Option<String>,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    let (id, slug) = text.split_once('=').ok_or("Must be like price_123=team.")?;
    Ok((id.trim().to_owned(), slug.trim().to_owned()))
}

impl Command {
    async fn run(self, gateway: Gateway) -> Result<()> {
        let settings = Settings::load()?;

        settings.billing.gateways.require_commands(gateway)?;
        let (billing, _database) = startup::open_existing(&settings).await?;
        let options = Options {
            gateway,
            dry_run: self.dry_run,
            plan_map: self.plan_map,
            external_id_key: self
                .external_id
                .or(settings.billing.external_id_key.clone()),
        };
        let mut tally = ImportProgress::new()?;
        let outcome = import::run(
            &billing,
            &options,
            &mut |progress| tally.note(progress),
            &Cause::command("dunlin import"),
        )
        .await;
        tally.bar.finish_and_clear();
        outcome?;
        let verb = if self.dry_run {
            "Would import"
        } else {
            "Imported"
        };
        println!(
            "{verb} into the {} books: {}.",
            settings.mode(),
            tally.summary()
        );
        Ok(())
    }
}

/// A gateway's lists do not say how long they are, so the bar counts up.
struct ImportProgress {
    bar: ProgressBar,
    counts: Vec<(&'static str, usize)>,
}

impl ImportProgress {
    fn new() -> Result<Self> {
        let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}")?;
        Ok(Self {
            bar: ProgressBar::no_length().with_style(style),
            counts: Vec::new(),
        })
    }

    fn note(&mut self, progress: Progress) {
        match progress {
            Progress::Caveat { id, text } => self.bar.suspend(|| println!("{id}: {text}")),
            Progress::Counted(kind, more) => {
                match self.counts.iter_mut().find(|(known, _)| *known == kind) {
                    Some((_, count)) => *count += more,
                    None => self.counts.push((kind, more)),
                }
            }
        }
        self.bar.set_message(self.summary());
        self.bar.tick();
    }

    fn summary(&self) -> String {
        Vec::from_iter(
            self.counts
                .iter()
                .map(|(kind, count)| format!("{count} {kind}")),
        )
        .join(", ")
    }
}
