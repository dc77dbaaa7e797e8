use std::io::{IsTerminal, stderr};
use std::process::ExitCode;

use clap::Parser;
use dunlin::commands::Command;
use tracing_subscriber::EnvFilter;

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
    let filter = EnvFilter::try_from_default_env()
        .unwrap_or_else(|_| "warn,dunlin=info,apalis_core=error,sqlx=error".into());
    tracing_subscriber::fmt()
        .with_env_filter(filter)
        .with_writer(stderr)
        .with_ansi(stderr().is_terminal())
        .init();
    dunlin_outbound::use_ring_for_tls();
    match command.run().await {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("dunlin: {error:#}");
            ExitCode::FAILURE
        }
    }
}
