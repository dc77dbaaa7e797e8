//! Applying events: load all, decide, write all. An event's status commits with its effects,
//! so it is applied once.

use std::panic::AssertUnwindSafe;

use chrono::Utc;
use dunlin_domain::audit::{ActorKind, Cause, Origin};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_gateways::{ParsedEvent, Report, StoreReport, Subject};
use futures_util::FutureExt;
use serde::Serialize;
use sqlx::PgConnection;
use uuid::Uuid;

use super::fetching::{FetchRound, FollowUpJobs};
use super::mirror::{LinkedTenant, Mirror};
use crate::Billing;
use crate::events::{self, EventStatus};
use crate::stores::{self, orders};

/// With the queue's backoff, the last comes about 20 seconds after the first.
const MAX_ATTEMPTS: i32 = 4;
/// A job with fewer events fills its batch up to this. Each may bring a tenant's account into memory.
const BACKLOG_SIZE: usize = 100;

struct Event {
    id: Uuid,
    gateway: Gateway,
    event_type: String,
    correlation_id: String,
    received_at: Timestamp,
    body: String,
}

#[derive(Serialize)]
struct EventResult {
    id: Uuid,
    status: EventStatus,
    outcome: String,
    tenant_id: Option<Uuid>,
    waits_for: Option<String>,
}

#[derive(Clone, Copy)]
enum Batch {
    /// So many from `first` on, of those that no job has tried or is trying.
    Backlog {
        first: Uuid,
        size: usize,
    },
    One(Uuid),
}

/// Large batches cost less for each event, so a job takes along what has piled up behind its own
/// events. Those that this leaves pending are tried one at a time, so that none blocks another.
pub async fn apply(billing: &Billing, event_ids: &[Uuid], cause: &Cause) -> Result<()> {
    let Some(&first) = event_ids.iter().min() else {
        return Ok(());
    };
    let size = event_ids.len().max(BACKLOG_SIZE);
    if let Err(error) = try_batch(billing, Batch::Backlog { first, size }, cause).await {
        tracing::debug!("A batch of events failed, and is split: {error}");
    }
    let mut outcome = Ok(());
    for id in still_pending(billing, event_ids).await? {
        match try_batch(billing, Batch::One(id), cause).await {
            Ok(()) => {}
            Err(error @ Error::Unavailable(_)) => return Err(error),
            Err(error) => {
                if count_failure(billing, id, &error).await? == Some(EventStatus::Pending) {
                    outcome = Err(Error::internal(format!("Event {id}: {error}")));
                }
            }
        }
    }
    outcome
}

/// The lock waits for other jobs' batches, but is too weak to hold up a replay within one.
async fn still_pending(billing: &Billing, ids: &[Uuid]) -> Result<Vec<Uuid>> {
    let ids = sqlx::query_scalar!(
        "SELECT id
         FROM events
         WHERE id = ANY($1) AND status = 'pending'
         ORDER BY id
         FOR KEY SHARE",
        ids,
    );
    Ok(ids.fetch_all(&billing.pool).await?)
}

async fn count_failure(billing: &Billing, id: Uuid, error: &Error) -> Result<Option<EventStatus>> {
    let status = sqlx::query_scalar!(
        "UPDATE events
         SET attempts = attempts + 1,
             status = CASE WHEN attempts + 1 < $3 THEN status ELSE 'failed' END,
             outcome = $2,
             processed_at = now()
         WHERE id = $1 AND status = 'pending'
         RETURNING status",
        id,
        error.to_string(),
        MAX_ATTEMPTS,
    );
    Ok(status.fetch_optional(&billing.pool).await?)
}

/// A panic is a failure like any other, or it would strand the rest of the batch.
async fn try_batch(billing: &Billing, batch: Batch, cause: &Cause) -> Result<()> {
    let outcome = AssertUnwindSafe(apply_batch(billing, batch, cause))
        .catch_unwind()
        .await;
    outcome.unwrap_or_else(|_| {
        Err(Error::internal(
            "Applying it crashed. The log has the cause.",
        ))
    })
}

async fn apply_batch(billing: &Billing, batch: Batch, cause: &Cause) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let pending = match batch {
        Batch::Backlog { first, size } => lock_backlog(&mut transaction, first, size).await?,
        Batch::One(id) => lock_if_pending(&mut transaction, id).await?,
    };
    if pending.is_empty() {
        return Ok(());
    }
    let (mut results, mut events, mut reports, mut store_news) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for event in pending {
        let lag = (Utc::now() - event.received_at)
            .to_std()
            .unwrap_or_default();
        metrics::histogram!("dunlin_event_lag_seconds").record(lag);
        match read(billing, &event) {
            Ok(ParsedEvent::Report(report)) => {
                events.push(event);
                reports.push(report);
            }
            Ok(ParsedEvent::Store(report)) => store_news.push((event, report)),
            Ok(ParsedEvent::Unused(reason)) => {
                results.push(event.result(EventStatus::Ignored, reason))
            }
            Err(problem) => results.push(event.result(EventStatus::Failed, problem)),
        }
    }
    results.extend(apply_to_stores(billing, &mut transaction, &store_news).await?);
    let mut mirror = Mirror::open(billing, &mut transaction, &mut reports).await?;
    let mut follow_ups = FollowUpJobs::default();
    for (event, report) in events.iter().zip(&reports) {
        results.push(apply_one(
            billing,
            &mut mirror,
            event,
            report,
            &mut follow_ups,
        )?);
    }
    // Before saving, which replays the events that wait for what this batch has brought.
    record(&mut transaction, &results).await?;
    mirror.save(&mut transaction, cause).await?;
    follow_ups.enqueue(&mut transaction, cause).await?;
    Ok(transaction.commit().await?)
}

fn apply_one(
    billing: &Billing,
    mirror: &mut Mirror,
    event: &Event,
    report: &Report,
    follow_ups: &mut FollowUpJobs,
) -> Result<EventResult> {
    follow_ups.look_up_unverified(report);
    let Some(LinkedTenant {
        tenant_id,
        adopted_at,
    }) = mirror.apply(report, &event.cause())?
    else {
        follow_ups.look_up_unknown(billing, report);
        return Ok(event.waiting_for(&report.subject));
    };
    if event.received_at < adopted_at {
        // It is history, which the customer has already heard from the gateway.
        mirror.accounts.withhold_latest_notices(tenant_id)?;
    } else if !report.is_unverified() {
        follow_ups.fetch_missing(mirror, tenant_id, report, FetchRound::First)?;
    }
    let outcome = if report.is_unverified() {
        "A job looks it up.".into()
    } else {
        mirror.accounts.latest_changes(tenant_id)?
    };
    Ok(EventResult {
        tenant_id: Some(tenant_id),
        ..event.result(EventStatus::Applied, outcome)
    })
}

async fn apply_to_stores(
    billing: &Billing,
    connection: &mut PgConnection,
    news: &[(Event, StoreReport)],
) -> Result<Vec<EventResult>> {
    let mut results = Vec::new();
    if !news.is_empty() {
        events::lock_subjects(
            connection,
            &Vec::from_iter(news.iter().map(|(_, report)| report.account_id.clone())),
        )
        .await?;
    }
    for (
        event,
        StoreReport {
            account_id,
            news,
            at,
            ..
        },
    ) in news
    {
        results.push(match stores::find(&mut *connection, account_id).await {
            Ok(store) => {
                let outcome =
                    orders::note(billing, connection, &store, news, *at, &event.cause()).await?;
                EventResult {
                    tenant_id: Some(store.tenant_id),
                    ..event.result(EventStatus::Applied, outcome)
                }
            }
            Err(Error::NotFound(_)) => {
                let outcome = format!("No store has the connected account {account_id}.");
                EventResult {
                    waits_for: Some(account_id.clone()),
                    ..event.result(EventStatus::Ignored, outcome)
                }
            }
            Err(error) => return Err(error),
        });
    }
    Ok(results)
}

async fn lock_backlog(
    connection: &mut PgConnection,
    first: Uuid,
    size: usize,
) -> Result<Vec<Event>> {
    let events = sqlx::query_as!(
        Event,
        "SELECT id, gateway, type AS event_type, correlation_id, received_at, body
         FROM events
         WHERE status = 'pending' AND id >= $1 AND attempts = 0
         ORDER BY id
         LIMIT $2
         FOR UPDATE SKIP LOCKED",
        first,
        size as i64,
    );
    Ok(events.fetch_all(connection).await?)
}

async fn lock_if_pending(connection: &mut PgConnection, id: Uuid) -> Result<Vec<Event>> {
    let events = sqlx::query_as!(
        Event,
        "SELECT id, gateway, type AS event_type, correlation_id, received_at, body
         FROM events
         WHERE id = $1 AND status = 'pending'
         FOR UPDATE",
        id,
    );
    Ok(events.fetch_all(connection).await?)
}

fn read(billing: &Billing, event: &Event) -> Result<ParsedEvent, String> {
    let takes_tests =
        billing.config.sandbox || billing.config.gateways.is_in_test_mode(event.gateway);
    let reading = dunlin_gateways::read(event.gateway, &event.body, event.received_at)?;
    if reading.is_test() && !takes_tests {
        return Ok(ParsedEvent::Unused(
            "It is from test mode, and these books are live.".into(),
        ));
    }
    Ok(reading)
}

async fn record(connection: &mut PgConnection, results: &[EventResult]) -> Result<()> {
    sqlx::query!(
        "UPDATE events
         SET status = result.status,
             outcome = result.outcome,
             tenant_id = result.tenant_id,
             waits_for = result.waits_for,
             attempts = events.attempts + 1,
             processed_at = now()
         FROM jsonb_populate_recordset(NULL::events, $1) AS result
         WHERE events.id = result.id AND events.id = ANY($2)",
        serde_json::to_value(results)?,
        &Vec::from_iter(results.iter().map(|result| result.id)),
    )
    .execute(connection)
    .await?;
    Ok(())
}

impl Event {
    fn cause(&self) -> Cause {
        Origin::following(self.correlation_id.clone()).by(
            ActorKind::Event,
            Some(self.id),
            &self.event_type,
        )
    }

    fn result(&self, status: EventStatus, outcome: impl Into<String>) -> EventResult {
        EventResult {
            id: self.id,
            status,
            outcome: outcome.into(),
            tenant_id: None,
            waits_for: None,
        }
    }

    fn waiting_for(&self, subject: &Subject) -> EventResult {
        let outcome = match subject {
            Subject::Customer(id) => {
                format!("The customer {id} is unknown: no tenant has adopted it.")
            }
            Subject::Subscription(id) => format!("The subscription {id} is unknown."),
            Subject::Attempt(id) => format!("The attempt {id} is unknown."),
            Subject::Invoice(id) => {
                format!("The invoice {id} is unknown. This is replayed if it arrives.")
            }
            Subject::Payment(id) => {
                format!("The payment {id} is unknown. This is replayed if it arrives.")
            }
        };
        EventResult {
            waits_for: Some(subject.id().to_owned()),
            ..self.result(EventStatus::Ignored, outcome)
        }
    }
}
