//! The log, on standard error: for people, or one JSON object a line.

use crate::traces::Traces;
use opentelemetry::trace::TracerProvider;
use std::io::{IsTerminal, stderr};
use tracing::Level;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use anyhow::Result;
use tracing_subscriber::EnvFilter;

use crate::settings::Environment;

const DEFAULT_FILTER: &str = "warn,dunlin=info,apalis_core=error,sqlx=error";

/// Keep what it returns until the process ends.
pub fn start(environment: &Environment) -> Result<impl Sized + use<>> {
    let is_json = environment.read("DUNLIN_LOG_FORMAT", |format| match format {
        "text" | "json" => Ok(format == "json"),
        _ => Err("Must be text or json."),
    })?;
    let filter = environment.read("RUST_LOG", str::parse::<EnvFilter>)?;
    let log = tracing_subscriber::fmt::layer()
        // Or it reports a closed stderr on stderr, and whatever task was logging panics.
        .log_internal_errors(false)
        .with_writer(stderr);
    let log = match is_json {
        Some(true) => log.json().flatten_event(true).with_span_list(false).boxed(),
        _ => log.with_ansi(stderr().is_terminal()).boxed(),
    };
    let traces = Traces::start(environment)?;
    // Only the spans that are made for it, since a log line can hold an address or a link.
    let export = traces.as_ref().map(|Traces(provider)| {
        let only_traces = Targets::new().with_target(dunlin_queue::TRACES, Level::INFO);
        tracing_opentelemetry::layer()
            .with_tracer(provider.tracer("dunlin"))
            .with_filter(only_traces)
    });
    tracing_subscriber::registry()
        .with(log.with_filter(filter.unwrap_or_else(|| DEFAULT_FILTER.into())))
        .with(export)
        .init();
    Ok(traces)
}
