//! `jobs`: the queues from a terminal.

use std::fmt::Write;

use anstream::print;
use anyhow::Result;
use clap::Subcommand;
use dunlin_billing::admin::operator;
use dunlin_domain::audit::Cause;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_queue::jobs::{self, JobFilter, JobRecord};
use dunlin_queue::{JobState, Queue};
use uuid::Uuid;

use crate::settings::Settings;
use crate::startup;

#[derive(Subcommand)]
pub enum Command {
    /// List jobs, newest first
    List {
        /// provisioning, events, billing, dunning, gateway, sync, deliveries, mail or maintenance
        #[arg(long)]
        queue: Option<Queue>,
        /// waiting, scheduled, running, retrying, dead, canceled or done
        #[arg(long)]
        state: Option<JobState>,
        #[arg(long)]
        kind: Option<String>,
        #[arg(long)]
        tenant_id: Option<Uuid>,
        #[arg(long)]
        correlation_id: Option<String>,
        #[arg(long, default_value_t = 50, value_parser = clap::value_parser!(i64).range(1..=10_000))]
        limit: i64,
    },
    /// Print a job as JSON, with each attempt's error
    Show { id: Uuid },
    /// Run a dead, canceled or retrying job now
    Retry { id: Uuid },
    /// Cancel a job that is not running, or dismiss a dead one
    Cancel { id: Uuid },
}

impl Command {
    pub async fn run(self) -> Result<()> {
        let settings = Settings::load()?;
        let (billing, _database) = startup::open_existing(&settings).await?;
        let cause = Cause::command("dunlin jobs");
        let outcome = |job: JobRecord| format!("Job {} is {}.\n", job.id, job.state);
        let text = match self {
            Self::List {
                queue,
                state,
                kind,
                tenant_id,
                correlation_id,
                limit,
            } => {
                let filter = JobFilter {
                    queue,
                    state,
                    kind,
                    tenant_id,
                    correlation_id,
                    caused_by: None,
                };
                let page = PageRequest::first(limit);
                table(
                    &jobs::list(&billing.pool, &filter, page).await?,
                    settings.mode(),
                )?
            }
            Self::Show { id } => {
                serde_json::to_string_pretty(&jobs::find(&billing.pool, id).await?)? + "\n"
            }
            Self::Retry { id } => outcome(operator::retry_job(&billing, id, &cause).await?),
            Self::Cancel { id } => outcome(operator::cancel_job(&billing, id, &cause).await?),
        };
        print!("{text}");
        Ok(())
    }
}

fn table(page: &Page<JobRecord>, mode: &str) -> Result<String> {
    let mut text = format!(
        "{:36}  {:12}  {:20}  {:9}  ATTEMPTS  LAST ERROR\n",
        "ID", "QUEUE", "KIND", "STATE"
    );
    for JobRecord {
        id,
        queue,
        kind,
        state,
        attempts,
        errors,
        ..
    } in &page.items
    {
        let error = errors
            .last()
            .and_then(|last| last.error.lines().next())
            .unwrap_or_default();
        writeln!(
            text,
            "{id}  {queue:12}  {kind:20}  {state:9}  {attempts:8}  {error:.70}"
        )?;
    }
    writeln!(
        text,
        "{} of {} jobs in the {mode} books.",
        page.items.len(),
        page.total
    )?;
    Ok(text)
}
