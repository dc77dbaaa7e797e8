//! Signed requests to other servers: stored with their cause, tried until they arrive,
//! and replayed on request.

mod attempt;
mod records;
mod signing;

use std::collections::HashSet;

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::{Error, Reason, Result, named_enum};
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;

pub use attempt::{Progress, attempt};
pub use records::{Attempt, Delivery, DeliveryFilter, find, list};

/// With the queue's backoff, the last comes about three days after the first.
pub(crate) const ATTEMPTS: i32 = 23;

named_enum! {
    pub enum DeliveryKind as "delivery_kind" { Webhook, ProvisioningHook, StoreDispatch, Alert }
}

named_enum! {
    pub enum DeliveryStatus as "delivery_status" { Pending, Delivered, Failed }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Deliver {
    pub delivery_id: Uuid,
    pub tenant_id: Uuid,
}

impl Job for Deliver {
    const KIND: &'static str = "deliver";
    const QUEUE: Queue = Queue::Deliveries;
    /// The delivery counts its own attempts. The rest are for workers that stop in the middle.
    const MAX_ATTEMPTS: usize = 2 * ATTEMPTS as usize;

    fn tenant_id(&self) -> Option<Uuid> {
        Some(self.tenant_id)
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct NewDelivery {
    pub id: Uuid,
    pub kind: DeliveryKind,
    pub endpoint_id: Option<Uuid>,
    pub account_id: Option<String>,
    pub order_id: Option<String>,
    pub tenant_id: Uuid,
    pub event: String,
    pub body: String,
    pub correlation_id: String,
}

impl NewDelivery {
    pub fn new(
        kind: DeliveryKind,
        tenant_id: Uuid,
        event: &str,
        body: &Value,
        cause: &Cause,
    ) -> Self {
        Self {
            id: Uuid::now_v7(),
            kind,
            endpoint_id: None,
            account_id: None,
            order_id: None,
            tenant_id,
            event: event.to_owned(),
            body: body.to_string(),
            correlation_id: cause.correlation_id().to_owned(),
        }
    }
}

/// Stores deliveries for a caller that attempts them itself, and returns those that are new.
pub(crate) async fn store(connection: &mut PgConnection, new: &[NewDelivery]) -> Result<Vec<Uuid>> {
    let ids = sqlx::query_scalar!(
        "INSERT INTO deliveries
             (id, kind, endpoint_id, account_id, order_id, tenant_id, event, body, correlation_id, attempts_left)
         SELECT id, kind, endpoint_id, account_id, order_id, tenant_id, event, body, correlation_id, $2
         FROM jsonb_populate_recordset(NULL::deliveries, $1)
         ON CONFLICT DO NOTHING
         RETURNING id",
        serde_json::to_value(new)?,
        ATTEMPTS
    );
    Ok(ids.fetch_all(connection).await?)
}

/// Returns how many are new.
pub(crate) async fn dispatch(connection: &mut PgConnection, new: &[NewDelivery]) -> Result<usize> {
    if new.is_empty() {
        return Ok(0);
    }
    let stored = HashSet::<Uuid>::from_iter(store(connection, new).await?);
    let jobs = new
        .iter()
        .filter(|delivery| stored.contains(&delivery.id))
        .map(|delivery| {
            (
                Deliver {
                    delivery_id: delivery.id,
                    tenant_id: delivery.tenant_id,
                },
                delivery.correlation_id.as_str(),
            )
        });
    dunlin_queue::enqueue_all(connection, jobs.collect())
        .await
        .map(|()| stored.len())
}

/// Tries all that a store has not taken now, each with a full set of attempts.
pub(crate) async fn restart_dispatches(
    connection: &mut PgConnection,
    account_id: &str,
    cause: &Cause,
) -> Result<()> {
    let jobs = sqlx::query_as!(
        Deliver,
        "UPDATE deliveries SET status = 'pending', attempts_left = $2
         WHERE account_id = $1 AND status <> 'delivered'
         RETURNING id AS delivery_id, tenant_id",
        account_id,
        ATTEMPTS
    );
    for job in jobs.fetch_all(&mut *connection).await? {
        dunlin_queue::hurry(connection, &job, cause.correlation_id()).await?;
    }
    Ok(())
}

/// A dispatch that was given up gets another try every six hours, for 30 days.
/// So does one that has lost its job.
pub(crate) async fn resume_dispatches(billing: &Billing, cause: &Cause) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let jobs = sqlx::query_as!(
        Deliver,
        "UPDATE deliveries SET status = 'pending', attempts_left = greatest(attempts_left, 1)
         WHERE kind = 'store_dispatch' AND status <> 'delivered' AND created_at > now() - interval '30 days'
             AND NOT EXISTS (
                 SELECT FROM delivery_attempts WHERE delivery_id = deliveries.id AND at > now() - interval '6 hours'
             )
         RETURNING id AS delivery_id, tenant_id"
    );
    for job in jobs.fetch_all(&mut *transaction).await? {
        dunlin_queue::ensure(&mut transaction, &job, cause.correlation_id()).await?;
    }
    Ok(transaction.commit().await?)
}

/// For those whose jobs are canceled, or are retried after that.
pub(crate) async fn set_failed(
    connection: &mut PgConnection,
    ids: &[Uuid],
    has_failed: bool,
) -> Result<()> {
    sqlx::query!(
        "UPDATE deliveries SET status = CASE WHEN $2 THEN 'failed' ELSE 'pending' END::delivery_status
         WHERE id = ANY($1) AND status <> 'delivered' AND attempts_left > 0",
        ids,
        has_failed,
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// Replays those that match and have failed, oldest first, except for endpoints that are disabled. Returns how many.
pub async fn replay_failed(
    billing: &Billing,
    filter: &DeliveryFilter,
    cause: &Cause,
) -> Result<usize> {
    let mut transaction = billing.pool.begin().await?;
    let jobs = sqlx::query_as!(
        Deliver,
        "WITH replayed AS (
            UPDATE deliveries SET status = 'pending', attempts_left = $4
            WHERE status = 'failed' AND ($1::uuid IS NULL OR tenant_id = $1) AND ($2::uuid IS NULL OR endpoint_id = $2)
                AND ($3::text IS NULL OR event = $3)
                AND NOT EXISTS (SELECT FROM webhook_endpoints WHERE id = endpoint_id AND disabled_at IS NOT NULL)
            RETURNING id, tenant_id
        )
        SELECT id AS delivery_id, tenant_id FROM replayed ORDER BY id",
        filter.tenant_id,
        filter.endpoint_id,
        filter.event,
        ATTEMPTS
    );
    let jobs = Vec::from_iter(
        jobs.fetch_all(&mut *transaction)
            .await?
            .into_iter()
            .map(|job| (job, cause.correlation_id())),
    );
    let count = jobs.len();
    dunlin_queue::enqueue_all(&mut transaction, jobs).await?;
    let change = Change::new(Action::Replayed, Entity::Delivery, None).field("count", (), count);
    billing
        .commit_audited(transaction, change.of_tenant(filter.tenant_id), cause)
        .await
        .map(|()| count)
}

/// Sends the same body under the same id, with a full set of attempts.
pub async fn replay(billing: &Billing, id: Uuid, cause: &Cause) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let delivery = sqlx::query!(
        r#"UPDATE deliveries SET status = 'pending', attempts_left = $2
           WHERE id = $1
           RETURNING tenant_id, event,
               (SELECT disabled_at FROM webhook_endpoints WHERE id = endpoint_id),
               (SELECT status = 'pending' FROM deliveries WHERE id = $1) AS "was_pending!""#,
        id,
        ATTEMPTS,
    );
    let delivery = delivery
        .fetch_optional(&mut *transaction)
        .await?
        .ok_or(Error::NotFound("Delivery"))?;
    if delivery.disabled_at.is_some() {
        return Err(Reason::EndpointDisabled.conflict());
    }
    let job = Deliver {
        delivery_id: id,
        tenant_id: delivery.tenant_id,
    };
    if delivery.was_pending {
        dunlin_queue::hurry(&mut transaction, &job, cause.correlation_id()).await?;
    } else {
        dunlin_queue::enqueue(&mut transaction, &job, cause.correlation_id()).await?;
    }
    let change = Change::new(Action::Replayed, Entity::Delivery, id).named(delivery.event);
    billing
        .commit_audited(transaction, change.of_tenant(job.tenant_id), cause)
        .await
}
