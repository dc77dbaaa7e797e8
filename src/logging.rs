//! The log, on standard error: for people, or one JSON object a line.

use std::io::{IsTerminal, stderr};

use anyhow::Result;
use tracing_subscriber::EnvFilter;

use crate::settings::Environment;

const DEFAULT_FILTER: &str = "warn,dunlin=info,apalis_core=error,sqlx=error";

pub fn start(environment: &Environment) -> Result<()> {
    let is_json = environment.read("DUNLIN_LOG_FORMAT", |format| match format {
        "text" | "json" => Ok(format == "json"),
        _ => Err("Must be text or json."),
    })?;
    let filter = environment.read("RUST_LOG", str::parse::<EnvFilter>)?;
    let log = tracing_subscriber::fmt()
        .with_env_filter(filter.unwrap_or_else(|| DEFAULT_FILTER.into()))
        // Or it reports a closed stderr on stderr, and whatever task was logging panics.
        .log_internal_errors(false)
        .with_writer(stderr);
    if is_json == Some(true) {
        log.json().flatten_event(true).with_span_list(false).init();
    } else {
        log.with_ansi(stderr().is_terminal()).init();
    }
    Ok(())
}
