//! Fetching the events that no webhook brought, into the same inbox.

use chrono::Utc;
use dunlin_domain::cause::Cause;
use dunlin_domain::error::GatewayFault;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::notice::{Notice, NoticeKind};
use dunlin_domain::{Result, Timestamp};
use dunlin_gateways::remote::Remote;
use dunlin_identity::staff;
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;

use crate::events::{self, Arrival, EventSource};
use crate::{Billing, reconciliation};

pub const STRIPE_SCHEDULE: &str = "stripe-resync";
/// A longer run goes on in a job of its own, so that it holds up no other in its queue.
const PAGES_A_JOB: usize = 20;

#[derive(Debug, Serialize, Deserialize)]
pub struct ResyncEvents {
    pub gateway: Gateway,
}

impl Job for ResyncEvents {
    const KIND: &'static str = "resync_events";
    const QUEUE: Queue = Queue::Sync;
    /// The next tick tries again, from the same position.
    const MAX_ATTEMPTS: usize = 5;
}

/// The list runs from the newest event back, so the position moves only once a run is through.
#[derive(Debug, PartialEq)]
struct Position {
    position: Timestamp,
    next_position: Option<Timestamp>,
    cursor: Option<String>,
}

pub async fn run(billing: &Billing, job: &ResyncEvents, cause: &Cause) -> Result<()> {
    let remote = billing.config.gateways.remote(job.gateway)?;
    for _ in 0..PAGES_A_JOB {
        if !store_page(billing, job.gateway, remote, cause).await? {
            return Ok(());
        }
    }
    dunlin_queue::enqueue(
        &mut *billing.pool.acquire().await?,
        job,
        cause.correlation_id(),
    )
    .await
    .map(drop)
}

/// Whether there is another page. A page commits with the cursor, so a crash loses no place.
async fn store_page(
    billing: &Billing,
    gateway: Gateway,
    remote: &dyn Remote,
    cause: &Cause,
) -> Result<bool> {
    let from = position_of(&mut *billing.pool.acquire().await?, gateway).await?;
    let since = from.position - billing.config.resync_lookback;
    let page = match remote.events(since, from.cursor.as_deref()).await {
        // The cursor's event has grown too old to be named, so the run starts over.
        Err(error)
            if from.cursor.is_some()
                && matches!(error.kind, GatewayFault::Missing | GatewayFault::Refused) =>
        {
            move_to(
                &mut *billing.pool.acquire().await?,
                gateway,
                &Position {
                    next_position: None,
                    cursor: None,
                    ..from
                },
            )
            .await?;
            return Ok(true);
        }
        other => other?,
    };
    let mut transaction = billing.pool.begin().await?;
    if position_of(&mut transaction, gateway).await? != from {
        // Another worker is on the same run.
        return Ok(false);
    }
    let arrival = |(envelope, body)| Arrival {
        gateway,
        envelope,
        body,
        correlation_id: cause.correlation_id().to_owned(),
    };
    events::store(
        &mut transaction,
        EventSource::Resync,
        &Vec::from_iter(page.items.into_iter().rev().map(arrival)),
    )
    .await?;
    let began_at = from.next_position.unwrap_or(page.at);
    let to = match page.next {
        Some(cursor) => Position {
            next_position: Some(began_at),
            cursor: Some(cursor),
            ..from
        },
        None => Position {
            position: began_at,
            next_position: None,
            cursor: None,
        },
    };
    if to.cursor.is_none() && from.position < page.at - remote.keeps_events_for() {
        report_loss(billing, &mut transaction, gateway, from.position, cause).await?;
    }
    move_to(&mut transaction, gateway, &to).await?;
    transaction.commit().await?;
    Ok(to.cursor.is_some())
}

/// The first run begins now. Inside a transaction, the position stays locked.
async fn position_of(connection: &mut PgConnection, gateway: Gateway) -> Result<Position> {
    let position = sqlx::query_as!(
        Position,
        "INSERT INTO resync_positions (gateway, position) VALUES ($1, $2)
        ON CONFLICT (gateway, account) DO UPDATE SET gateway = $1
        RETURNING position, next_position, cursor",
        gateway,
        Utc::now(),
    );
    Ok(position.fetch_one(connection).await?)
}

async fn move_to(connection: &mut PgConnection, gateway: Gateway, to: &Position) -> Result<()> {
    sqlx::query!(
        "UPDATE resync_positions SET (position, next_position, cursor) = ($2, $3, $4)
        WHERE gateway = $1 AND account = ''",
        gateway,
        to.position,
        to.next_position,
        to.cursor,
    )
    .execute(connection)
    .await?;
    Ok(())
}

async fn report_loss(
    billing: &Billing,
    connection: &mut PgConnection,
    gateway: Gateway,
    since: Timestamp,
    cause: &Cause,
) -> Result<()> {
    reconciliation::start_or_restart(connection, gateway, cause).await?;
    let notice = Notice {
        day: Some(billing.config.zone.date_at(since)),
        ..Notice::new(NoticeKind::EventsLost, gateway.into())
    };
    staff::alert(connection, None, &notice, cause).await
}
