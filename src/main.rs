use std::process::ExitCode;

use anstream::eprintln;
use clap::Parser;
use dunlin::commands::Command;
use dunlin::logging;
use dunlin::settings::Environment;

/// The billing service that runs beside your app.
///
/// Settings come from the environment, or from a `.env` file in the current folder.
#[derive(Parser)]
#[command(version)]
struct CommandLine {
    #[command(subcommand)]
    command: Command,
}

#[tokio::main]
async fn main() -> ExitCode {
    let command = CommandLine::parse().command;
    match dunlin::commands::ABORT
        .run_until_cancelled(run(command))
        .await
    {
        None => ExitCode::from(130),
        Some(Ok(())) => ExitCode::SUCCESS,
        Some(Err(error)) => {
            eprintln!("dunlin: {error:#}");
            ExitCode::FAILURE
        }
    }
}

async fn run(command: Command) -> anyhow::Result<()> {
    dunlin_outbound::use_ring_for_tls();
    let _log = logging::start(&Environment::load()?)?;
    command.run().await
}
