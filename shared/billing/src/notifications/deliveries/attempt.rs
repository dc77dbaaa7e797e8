//! One attempt at a delivery, and its record.

use std::time::Duration;

use chrono::Utc;
use dunlin_domain::audit::Cause;
use dunlin_domain::{Error, Result};
use dunlin_outbound::Answer;
use sqlx::PgConnection;
use uuid::Uuid;

use super::DeliveryStatus;
use super::signing::{Address, OutgoingRequest};
use crate::Billing;
use crate::notifications::endpoints;

/// By this status a receiver says that it wants no more.
const GONE: u16 = 410;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    /// It arrived or was given up, now or before.
    Finished,
    /// Nothing was sent, because the receiver has too many requests under way. The longer a delivery
    /// has waited, the longer it may pause, so that a backlog does not keep the workers busy.
    ReceiverBusy { pause: Duration },
}

/// A failure that leaves attempts is an error, so that the job is tried again.
pub async fn attempt(billing: &Billing, id: Uuid, cause: &Cause) -> Result<Progress> {
    let Some(request) = OutgoingRequest::pending(billing, id).await? else {
        return Ok(Progress::Finished);
    };
    let (answer, is_last) = match request.address(billing)? {
        Ok(Address {
            url,
            headers,
            http_sender,
        }) => {
            let Some(answer) = http_sender.post(&url, &headers, &request.body).await else {
                let age = (Utc::now() - request.created_at)
                    .to_std()
                    .unwrap_or_default();
                return Ok(Progress::ReceiverBusy {
                    pause: (age / 10).clamp(Duration::from_secs(1), Duration::from_secs(120)),
                });
            };
            let is_gone = answer.status_code == Some(GONE);
            (answer, is_gone)
        }
        Err(reason) => (
            Answer {
                error: Some(reason.into()),
                ..Answer::default()
            },
            true,
        ),
    };
    let mut transaction = billing.pool.begin().await?;
    let status = record(&mut transaction, &request, &answer, is_last).await?;
    if let (Some(DeliveryStatus::Failed), Some(endpoint_id)) = (status, request.endpoint_id) {
        let since = if is_last {
            Utc::now()
        } else {
            request.created_at
        };
        let reason = answer.error.as_deref().unwrap_or_default();
        endpoints::disable_if_dead(&mut transaction, endpoint_id, since, reason, cause).await?;
    }
    transaction.commit().await?;
    match (status, answer.error) {
        (Some(DeliveryStatus::Pending), Some(error)) => {
            Err(Error::Unavailable(format!("Delivery {id}: {error}")))
        }
        _ => Ok(Progress::Finished),
    }
}

/// Returns the delivery's status, unless it has been deleted meanwhile.
async fn record(
    connection: &mut PgConnection,
    request: &OutgoingRequest,
    answer: &Answer,
    is_last: bool,
) -> Result<Option<DeliveryStatus>> {
    // The endpoint first, which is the order in which deleting one takes its locks.
    sqlx::query!(
        "UPDATE webhook_endpoints
        SET last_delivered_at = CASE WHEN $2 THEN now() ELSE last_delivered_at END
        WHERE id = $1",
        request.endpoint_id,
        answer.error.is_none(),
    )
    .execute(&mut *connection)
    .await?;
    let status = sqlx::query_scalar!(
        "WITH tried AS (
            UPDATE deliveries
            SET attempts_left = attempts_left - 1,
                status = CASE
                    WHEN $4::text IS NULL THEN 'delivered'
                    WHEN status = 'pending' AND ($6 OR attempts_left <= 1) THEN 'failed'
                    ELSE status
                END
            WHERE id = $2
            RETURNING id, status
        ), noted AS (
            INSERT INTO delivery_attempts (id, delivery_id, status_code, error, duration_ms)
            SELECT $1, id, $3, $4, $5 FROM tried
        )
        SELECT status FROM tried",
        Uuid::now_v7(),
        request.id,
        answer.status_code.map(i32::from),
        answer.error,
        answer.duration.as_millis() as i32,
        is_last,
    );
    Ok(status.fetch_optional(connection).await?)
}
