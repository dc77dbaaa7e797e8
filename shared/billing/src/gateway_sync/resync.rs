//! Fetching the events that no webhook brought, into the same inbox.

use chrono::{TimeDelta, Utc};
use dunlin_domain::audit::Cause;
use dunlin_domain::error::GatewayFault;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::notifications::{Notice, NoticeKind};
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_identity::staff;
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;
use uuid::Uuid;

use super::reconciliation;
use crate::Billing;
use crate::events::{self, EventSource, IncomingEvent};
use crate::stores::orders::{self, FindSales};

pub const STRIPE_SCHEDULE: &str = "stripe-resync";
/// A longer run goes on in a job of its own, so that it holds up no other in its queue.
const PAGES_A_JOB: usize = 20;
/// How long after its session began a boleto can still be paid.
const LONGEST_PAYMENT: TimeDelta = TimeDelta::days(61);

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

/// A connected account's events. Each has a job and a position, so that none waits for another.
#[derive(Debug, Serialize, Deserialize)]
pub struct ResyncStore {
    pub account_id: String,
    pub tenant_id: Uuid,
}

impl Job for ResyncStore {
    const KIND: &'static str = "resync_store";
    const QUEUE: Queue = Queue::Sync;

    fn tenant_id(&self) -> Option<Uuid> {
        Some(self.tenant_id)
    }
}

/// Whose events are listed: the company's own, if `account` is empty.
#[derive(Clone, Copy)]
struct Feed<'a> {
    gateway: Gateway,
    account: &'a str,
}

pub async fn run(billing: &Billing, job: &ResyncEvents, cause: &Cause) -> Result<()> {
    if job.gateway == Gateway::Stripe {
        resync_stores(billing, cause).await?;
    }
    follow(
        billing,
        Feed {
            gateway: job.gateway,
            account: "",
        },
        job,
        cause,
    )
    .await
}

/// How far the events of one account have been fetched.
pub struct Progress {
    pub gateway: Gateway,
    /// Empty for the company's own.
    pub account: String,
    pub position: Timestamp,
    /// Why the latest run stopped short.
    pub error: Option<String>,
}

/// The company's own first, then those that fail, then those furthest behind.
pub async fn progress(billing: &Billing) -> Result<Vec<Progress>> {
    let found = sqlx::query_as!(
        Progress,
        "SELECT gateway, account, position, error
         FROM resync_positions
         ORDER BY account <> '', error IS NULL, position
         LIMIT 50"
    );
    Ok(found.fetch_all(&billing.pool).await?)
}

/// Has the first resync read from now on, however much later it runs.
pub(crate) async fn begin(billing: &Billing, gateway: Gateway) -> Result<()> {
    position_of(
        &mut *billing.pool.acquire().await?,
        Feed {
            gateway,
            account: "",
        },
    )
    .await
    .map(drop)
}

async fn resync_stores(billing: &Billing, cause: &Cause) -> Result<()> {
    orders::resume_stranded(billing, cause).await?;
    let mut connection = billing.pool.acquire().await?;
    let jobs = sqlx::query_as!(
        ResyncStore,
        // Stripe allows 500 reads for each sale, so a quiet store is read daily. So is one that is
        // disconnected: its seller may have connected again, and only its events say so.
        "UPDATE stores SET resynced_at = now()
         WHERE coalesce(resynced_at < now() - interval '1 day', true)
            OR is_connected AND (
                created_at > now() - interval '3 days'
                OR EXISTS (
                    SELECT FROM orders WHERE orders.account_id = stores.account_id AND orders.created_at
                        > now() - CASE status WHEN 'pending' THEN 7 ELSE 3 END * interval '1 day'
                )
            )
         RETURNING account_id, tenant_id"
    );
    for job in jobs.fetch_all(&mut *connection).await? {
        dunlin_queue::ensure(&mut connection, &job, cause.correlation_id()).await?;
    }
    Ok(())
}

/// A failure at the gateway is shown on the store, and the next tick tries again.
pub async fn run_for_store(billing: &Billing, job: &ResyncStore, cause: &Cause) -> Result<()> {
    match follow(
        billing,
        Feed {
            gateway: Gateway::Stripe,
            account: &job.account_id,
        },
        job,
        cause,
    )
    .await
    {
        Err(Error::Gateway(_)) => Ok(()),
        other => other,
    }
}

async fn follow(
    billing: &Billing,
    feed: Feed<'_>,
    job: &(impl Job + Sync),
    cause: &Cause,
) -> Result<()> {
    for _ in 0..PAGES_A_JOB {
        match store_page(billing, feed, cause).await {
            Ok(true) => {}
            Ok(false) => return Ok(()),
            Err(error) => return note_failure(billing, feed, &error).await.and(Err(error)),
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

async fn note_failure(billing: &Billing, feed: Feed<'_>, error: &Error) -> Result<()> {
    sqlx::query!(
        "UPDATE resync_positions SET error = $3 WHERE gateway = $1 AND account = $2",
        feed.gateway,
        feed.account,
        error.to_string()
    )
    .execute(&billing.pool)
    .await?;
    Ok(())
}

/// Whether there is another page. A page commits with the cursor, so a crash loses no place.
async fn store_page(billing: &Billing, feed: Feed<'_>, cause: &Cause) -> Result<bool> {
    let (gateways, gateway) = (&billing.config.gateways, feed.gateway);
    let client = gateways.client(gateway)?;
    let from = position_of(&mut *billing.pool.acquire().await?, feed).await?;
    let (since, after) = (
        from.position - billing.config.resync_lookback,
        from.cursor.as_deref(),
    );
    let listed = match feed.account {
        "" => client.events(since, after).await,
        account => gateways.connect()?.events(account, since, after).await,
    };
    let page = match listed {
        // The cursor's event has grown too old to be named, so the run starts over.
        Err(error)
            if from.cursor.is_some()
                && matches!(error.kind, GatewayFault::Missing | GatewayFault::Refused) =>
        {
            move_to(
                &mut *billing.pool.acquire().await?,
                feed,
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
    if position_of(&mut transaction, feed).await? != from {
        // Another worker is on the same run.
        return Ok(false);
    }
    let arrival = |(envelope, body)| IncomingEvent {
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
    if to.cursor.is_none() && from.position < page.at - client.keeps_events_for() {
        report_loss(billing, &mut transaction, feed, since, cause).await?;
    }
    move_to(&mut transaction, feed, &to).await?;
    transaction.commit().await?;
    Ok(to.cursor.is_some())
}

/// The first run begins now. Inside a transaction, the position stays locked.
async fn position_of(connection: &mut PgConnection, feed: Feed<'_>) -> Result<Position> {
    let position = sqlx::query_as!(
        Position,
        "INSERT INTO resync_positions (gateway, account, position) VALUES ($1, $2, $3)
         ON CONFLICT (gateway, account) DO UPDATE SET gateway = $1
         RETURNING position, next_position, cursor",
        feed.gateway,
        feed.account,
        Utc::now()
    );
    Ok(position.fetch_one(connection).await?)
}

async fn move_to(connection: &mut PgConnection, feed: Feed<'_>, to: &Position) -> Result<()> {
    sqlx::query!(
        "UPDATE resync_positions SET (position, next_position, cursor, error) = ($3, $4, $5, NULL)
         WHERE gateway = $1 AND account = $2",
        feed.gateway,
        feed.account,
        to.position,
        to.next_position,
        to.cursor
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// The objects outlast their events, so they are read instead.
async fn report_loss(
    billing: &Billing,
    connection: &mut PgConnection,
    Feed { gateway, account }: Feed<'_>,
    since: Timestamp,
    cause: &Cause,
) -> Result<()> {
    if !account.is_empty() {
        let job = FindSales {
            account_id: account.to_owned(),
            payment_id: None,
            since: Some(since - LONGEST_PAYMENT),
        };
        return dunlin_queue::enqueue(connection, &job, cause.correlation_id())
            .await
            .map(drop);
    }
    reconciliation::start_or_restart(connection, gateway, cause).await?;
    let notice = Notice {
        day: Some(billing.zone().date_at(since)),
        ..Notice::new(NoticeKind::EventsLost, gateway.into())
    };
    staff::alert(connection, None, &notice, cause).await
}
