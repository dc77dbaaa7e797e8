//! Reading again what may have changed, at a gateway that has no events to list.

use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::mirror::Target;
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;

use super::fetching::{FetchObject, FetchRound};
use super::mirror::Mirror;
use crate::Billing;

/// With hourly runs, these two use 7,200 of the 25,000 requests that Asaas allows in twelve hours.
const PAGES_A_RUN: usize = 500;
const DOUBTS_A_RUN: i64 = 100;

#[derive(Debug, Serialize, Deserialize)]
pub struct PollGateway {
    pub gateway: Gateway,
}

impl Job for PollGateway {
    const KIND: &'static str = "poll_gateway";
    const QUEUE: Queue = Queue::Sync;
    /// The next tick goes on from the same place.
    const MAX_ATTEMPTS: usize = 3;
}

pub async fn run(billing: &Billing, gateway: Gateway, cause: &Cause) -> Result<()> {
    let client = billing.config.gateways.client(gateway)?;
    client.resume_webhooks().await?;
    fetch_unsettled(billing, gateway, cause).await?;
    fetch_attempts(billing, gateway, cause).await?;
    let cursor = sqlx::query_scalar!(
        "SELECT cursor FROM resync_positions WHERE gateway = $1 AND account = ''",
        gateway
    );
    let mut after = cursor.fetch_optional(&billing.pool).await?.flatten();
    for _ in 0..PAGES_A_RUN {
        let batch = client.recent(after.as_deref()).await?;
        let mut reports =
            Vec::from_iter(batch.items.into_iter().filter_map(|listed| listed.report));
        let mut transaction = billing.pool.begin().await?;
        let mut mirror = Mirror::open(billing, &mut transaction, &mut reports).await?;
        for report in &reports {
            mirror.apply(report, cause)?;
        }
        mirror.save(&mut transaction, cause).await?;
        move_to(&mut transaction, gateway, batch.next.as_deref()).await?;
        transaction.commit().await?;
        let Some(next) = batch.next else { break };
        after = Some(next);
    }
    Ok(())
}

async fn move_to(
    connection: &mut PgConnection,
    gateway: Gateway,
    cursor: Option<&str>,
) -> Result<()> {
    sqlx::query!(
        "INSERT INTO resync_positions (gateway, position, cursor)
         VALUES ($1, now(), $2)
         ON CONFLICT (gateway, account) DO UPDATE SET (position, cursor) = (now(), $2)",
        gateway,
        cursor
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// Payments that are still being processed, and debts, which a list leaves out once they are deleted.
async fn fetch_unsettled(billing: &Billing, gateway: Gateway, cause: &Cause) -> Result<()> {
    let mut connection = billing.pool.acquire().await?;
    let warnings = sqlx::query!(
        r#"SELECT id AS "id!", tenant_id
           FROM (
               SELECT gateway_payment_id AS id, tenant_id
               FROM gateway_charges
               WHERE gateway = $1
                 AND report ->> 'processing_at' IS NOT NULL
                 AND report ->> 'received' = '0'
                 AND report -> 'failures' = '[]'
               UNION ALL
               SELECT gateway_invoice_id, tenant_id
               FROM invoices
               WHERE $2 AND gateway = $1 AND status IN ('overdue', 'written_off')
           ) AS doubts
           ORDER BY random()
           LIMIT $3"#,
        gateway,
        gateway.can().invoice_ahead,
        DOUBTS_A_RUN
    );
    let jobs = warnings
        .fetch_all(&mut *connection)
        .await?
        .into_iter()
        .map(|doubt| {
            let job = FetchObject {
                gateway,
                target: Target::Payment(doubt.id),
                tenant_id: doubt.tenant_id,
                round: FetchRound::Last,
            };
            (job, cause.correlation_id())
        });
    dunlin_queue::enqueue_all(&mut connection, jobs.collect()).await
}

/// Attempts whose outcome no event has told. A page that was closed here can still be paid there, for some days.
async fn fetch_attempts(billing: &Billing, gateway: Gateway, cause: &Cause) -> Result<()> {
    let mut connection = billing.pool.acquire().await?;
    let now = billing.now(&mut *connection).await?;
    let attempts = sqlx::query!(
        "SELECT id, tenant_id, gateway_id FROM attempts
         WHERE gateway = $1 AND (status IN ('processing', 'unknown')
             OR $2 AND cause = 'page' AND status IN ('open', 'canceled') AND created_at > $3::timestamptz - interval '3 days')
         ORDER BY random() LIMIT $4",
        gateway, !gateway.can().withdraw_charges, now, DOUBTS_A_RUN,
    );
    let jobs = attempts
        .fetch_all(&mut *connection)
        .await?
        .into_iter()
        .map(|attempt| {
            let target = Target::Attempt {
                id: attempt.id,
                gateway_id: attempt.gateway_id,
            };
            (
                FetchObject {
                    gateway,
                    target,
                    tenant_id: Some(attempt.tenant_id),
                    round: FetchRound::Last,
                },
                cause.correlation_id(),
            )
        });
    dunlin_queue::enqueue_all(&mut connection, jobs.collect()).await
}
