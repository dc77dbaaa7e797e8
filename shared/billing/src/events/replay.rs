//! Sending stored events through again: on request, or when what they waited for arrives.

use dunlin_domain::audit::{Action, ActorKind, Cause, Change, Entity, Origin};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::{Error, Reason, Result};
use sqlx::PgConnection;
use uuid::Uuid;

use super::{ApplyEvents, BATCH_SIZE};
use crate::Billing;

/// Any event that still has its body may be replayed, since a repeat has no effects.
pub async fn replay(billing: &Billing, id: Uuid, cause: &Cause) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let event = sqlx::query!(
        "UPDATE events
         SET status = 'pending', attempts = 0, waits_for = NULL
         WHERE id = $1
         RETURNING gateway_event_id, tenant_id, octet_length(body) > 2 AS has_body",
        id,
    );
    let event = event
        .fetch_optional(&mut *transaction)
        .await?
        .ok_or(Error::NotFound("Event"))?;
    if event.has_body == Some(false) {
        return Err(Reason::EventForgotten.conflict());
    }
    enqueue(&mut transaction, vec![id], cause).await?;
    let change = Change::new(Action::Replayed, Entity::Event, id)
        .named(event.gateway_event_id)
        .of_tenant(event.tenant_id);
    billing.commit_audited(transaction, change, cause).await
}

/// For one that can never be applied. It can still be replayed.
pub async fn dismiss(billing: &Billing, id: Uuid, reason: &str, cause: &Cause) -> Result<()> {
    let event = super::find(billing, id).await?;
    let mut transaction = billing.pool.begin().await?;
    let dismissed = sqlx::query!(
        "UPDATE events SET status = 'ignored', outcome = $2 WHERE id = $1 AND status = 'failed'",
        id,
        format!("Dismissed: {reason}"),
    );
    if dismissed.execute(&mut *transaction).await?.rows_affected() == 0 {
        return Err(Error::conflict(
            Reason::EventNotFailed,
            format!("The event is {}, not failed.", event.status),
        ));
    }
    let change = Change::new(Action::Canceled, Entity::Event, id)
        .named(event.gateway_event_id)
        .of_tenant(event.tenant_id)
        .field("failure", event.outcome, ())
        .field("reason", (), reason);
    billing.commit_audited(transaction, change, cause).await
}

/// For those whose jobs are canceled, or are retried after that.
pub(crate) async fn set_failed(
    connection: &mut PgConnection,
    ids: &[Uuid],
    has_failed: bool,
) -> Result<()> {
    sqlx::query!(
        "UPDATE events SET status = CASE WHEN $2 THEN 'failed' ELSE 'pending' END::event_status,
             outcome = CASE WHEN $2 THEN coalesce(outcome, 'Its job was canceled.') ELSE outcome END,
             processed_at = now()
         WHERE id = ANY($1) AND status = CASE WHEN $2 THEN 'pending' ELSE 'failed' END::event_status",
        ids,
        has_failed,
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// For an event that its gateway has sent again. One that still waits is left alone.
pub(super) async fn repeat(
    billing: &Billing,
    gateway: Gateway,
    event_id: &str,
    origin: &Origin,
) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let ids = sqlx::query_scalar!(
        "UPDATE events SET status = 'pending', attempts = 0, waits_for = NULL
         WHERE gateway = $1 AND gateway_event_id = $2 AND status <> 'pending' AND octet_length(body) > 2
         RETURNING id",
        gateway,
        event_id
    );
    let ids = ids.fetch_all(&mut *transaction).await?;
    enqueue(
        &mut transaction,
        ids,
        &origin.clone().by(ActorKind::Event, None, event_id),
    )
    .await?;
    Ok(transaction.commit().await?)
}

/// For three days, each time after half as long as it has waited so far.
pub async fn retry_failed(billing: &Billing, cause: &Cause) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let ids = sqlx::query_scalar!(
        "UPDATE events SET status = 'pending'
         WHERE status = 'failed' AND received_at > now() - interval '3 days'
           AND now() - processed_at >= (processed_at - received_at) / 2
         RETURNING id"
    );
    let ids = ids.fetch_all(&mut *transaction).await?;
    enqueue(&mut transaction, ids, cause).await?;
    Ok(transaction.commit().await?)
}

/// An event whose job died has been acknowledged, and will not come again.
pub async fn resume_stranded(billing: &Billing, cause: &Cause) -> Result<()> {
    let mut connection = billing.pool.acquire().await?;
    let ids = sqlx::query_scalar!(
        "SELECT id FROM events WHERE status = 'pending' AND received_at < now() - interval '1 hour'"
    );
    let ids = ids.fetch_all(&mut *connection).await?;
    enqueue(&mut connection, ids, cause).await
}

/// Whoever finds a customer, invoice or payment unknown, and whoever makes it known, first takes this
/// lock. Otherwise each could miss the other, and an event would wait for ever.
pub(crate) async fn lock_subjects(connection: &mut PgConnection, ids: &[String]) -> Result<()> {
    sqlx::query!(
        "SELECT count(pg_advisory_xact_lock(key))
         FROM (SELECT DISTINCT hashtextextended(id, 0) AS key FROM unnest($1::text[]) AS id ORDER BY key) AS keys",
        ids,
    )
    .fetch_one(connection)
    .await?;
    Ok(())
}

/// For a customer or a connected account that has just become known.
pub(crate) async fn replay_for(
    connection: &mut PgConnection,
    subject: &str,
    cause: &Cause,
) -> Result<()> {
    let subjects = [subject.to_owned()];
    lock_subjects(connection, &subjects).await?;
    replay_waiting(connection, &subjects, cause).await
}

pub(crate) async fn replay_waiting(
    connection: &mut PgConnection,
    subjects: &[String],
    cause: &Cause,
) -> Result<()> {
    if subjects.is_empty() {
        return Ok(());
    }
    let ids = sqlx::query_scalar!(
        "UPDATE events SET status = 'pending', attempts = 0, waits_for = NULL WHERE waits_for = ANY($1) RETURNING id",
        subjects,
    )
    .fetch_all(&mut *connection)
    .await?;
    enqueue(connection, ids, cause).await
}

async fn enqueue(connection: &mut PgConnection, mut ids: Vec<Uuid>, cause: &Cause) -> Result<()> {
    ids.sort_unstable();
    let jobs = ids.chunks(BATCH_SIZE).map(|ids| {
        (
            ApplyEvents {
                event_ids: ids.to_vec(),
            },
            cause.correlation_id(),
        )
    });
    dunlin_queue::enqueue_all(connection, jobs.collect()).await
}
