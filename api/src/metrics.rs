//! Prometheus metrics. Each process counts its own work, and reads the gauges when it is asked.

use dunlin_identity::tokens;
use dunlin_reports::pulse;
use std::collections::HashMap;
use std::sync::LazyLock;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;
use std::time::Instant;

use dunlin_billing::Billing;
use dunlin_domain::role::StaffRole;
use dunlin_domain::{Error, Result};
use dunlin_queue::queues;
use dunlin_reports::attention;
use metrics::gauge;
use metrics_exporter_prometheus::{PrometheusBuilder, PrometheusHandle};
use poem::http::Method;
use poem::{IntoResponse, PathPattern, Request, Response, handler};

use crate::access::{billing_of, caller_of};
use crate::error::ApiError;

const BUCKET_SECONDS: [f64; 11] = [
    0.005, 0.025, 0.1, 0.25, 0.5, 1.0, 2.5, 10.0, 30.0, 120.0, 600.0,
];
const SCRAPER_MEMORY: Duration = Duration::from_secs(600);
const UPKEEP_INTERVAL: Duration = Duration::from_secs(5);

static RECORDER: LazyLock<Option<PrometheusHandle>> = LazyLock::new(|| {
    let builder = PrometheusBuilder::new().set_buckets(&BUCKET_SECONDS).ok()?;
    builder.install_recorder().ok()
});

/// Until this is called, nothing is counted.
pub fn start_counting() {
    if let Some(recorder) = &*RECORDER {
        // An alert on a rise would miss the first events of a series that begins with them.
        dunlin_billing::usage::count_outcomes(&[]);
        // Without it, samples pile up for as long as nobody asks for them.
        tokio::spawn(async {
            loop {
                tokio::time::sleep(UPKEEP_INTERVAL).await;
                recorder.run_upkeep();
            }
        });
    }
}

/// By the route's pattern, so that no client can make up a label.
pub fn count_request(method: &Method, response: &Response, took: Duration) {
    let known = ["GET", "POST", "PUT", "PATCH", "DELETE"]
        .into_iter()
        .find(|name| method == name);
    let route = response
        .data::<PathPattern>()
        .map(|pattern| pattern.0.clone());
    metrics::histogram!(
        "dunlin_http_request_duration_seconds",
        "method" => known.unwrap_or("other"),
        "route" => route.unwrap_or_else(|| "other".into()),
        "status" => response.status().as_str().to_owned(),
    )
    .record(took);
}

#[handler]
pub async fn show(request: &Request) -> Result<Response, ApiError> {
    let is_up = match admit(request).await? {
        true => measure(billing_of(request)?)
            .await
            .inspect_err(|error| tracing::warn!("The gauges cannot be read: {error}"))
            .is_ok(),
        false => false,
    };
    gauge!("dunlin_database_up").set(f64::from(is_up));
    let recorder = RECORDER
        .as_ref()
        .ok_or_else(|| Error::internal("Nothing is being counted."))?;
    Ok(recorder
        .render()
        .with_content_type("text/plain; version=0.0.4")
        .into_response())
}

/// Says whether the database answered. While it does not, those who scraped just before may go on.
async fn admit(request: &Request) -> Result<bool> {
    static SCRAPERS: LazyLock<Mutex<HashMap<Vec<u8>, Instant>>> = LazyLock::new(Mutex::default);
    let caller = caller_of(request).await;
    let key = request.header("authorization").map(tokens::digest);
    let mut scrapers = SCRAPERS.lock().unwrap_or_else(PoisonError::into_inner);
    scrapers.retain(|_, at| at.elapsed() < SCRAPER_MEMORY);
    if matches!(caller, Err(Error::Unavailable(_)))
        && key.as_ref().is_some_and(|key| scrapers.contains_key(key))
    {
        return Ok(false);
    }
    scrapers.retain(|known, _| Some(known) != key.as_ref());
    caller?.require(StaffRole::Support)?;

    scrapers.extend(key.map(|key| (key, Instant::now())));
    Ok(true)
}

async fn measure(billing: &Billing) -> Result<()> {
    measure_queues(billing).await?;
    measure_attention(billing).await?;
    let pulse = pulse::read(billing).await?;
    gauge!("dunlin_renewals_oldest_due_seconds").set(pulse.oldest_due_seconds as f64);
    gauge!("dunlin_charges_last_hour", "status" => "succeeded").set(pulse.succeeded_charges as f64);
    gauge!("dunlin_charges_last_hour", "status" => "failed").set(pulse.failed_charges as f64);
    gauge!("dunlin_charges_unknown").set(pulse.unknown_charges as f64);
    gauge!("dunlin_books_check_age_seconds").set(pulse.seconds_since_books_check as f64);
    Ok(())
}

async fn measure_queues(billing: &Billing) -> Result<()> {
    for queue in queues::summaries(&billing.pool).await? {
        for (state, count) in queue.counts() {
            gauge!("dunlin_queue_jobs", "queue" => queue.name.clone(), "state" => state.to_string()).set(count as f64);
        }
        for (name, value) in [
            (
                "dunlin_queue_oldest_waiting_seconds",
                queue.oldest_waiting_seconds.unwrap_or(0),
            ),
            ("dunlin_queue_workers", queue.workers),
            ("dunlin_queue_paused", queue.paused.into()),
        ] {
            gauge!(name, "queue" => queue.name.clone()).set(value as f64);
        }
    }
    Ok(())
}

async fn measure_attention(billing: &Billing) -> Result<()> {
    let found = attention::read(billing).await?;
    for (name, value) in [
        ("dunlin_events_failed", found.failed_events),
        (
            "dunlin_events_oldest_pending_seconds",
            found.oldest_pending_event_seconds,
        ),
        ("dunlin_deliveries_failed", found.failed_deliveries),
        ("dunlin_endpoints_disabled", found.disabled_endpoints),
        ("dunlin_operations_stuck", found.stuck_operations),
        ("dunlin_resyncs_failing", found.failing_resyncs),
        ("dunlin_reconciliation_differences", found.differences),
        ("dunlin_transfers_unmatched", found.unmatched_transfers),
        ("dunlin_disputes_urgent", found.urgent_disputes),
        ("dunlin_books_problems", found.books_problems.len() as i64),
    ] {
        gauge!(name).set(value as f64);
    }
    Ok(())
}
