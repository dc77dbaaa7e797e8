//! One attempt at a delivery, and its record.

use std::time::Duration;

use chrono::Utc;
use dunlin_domain::cause::Cause;
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_outbound::{Answer, standard_webhooks};
use secrecy::ExposeSecret;
use sqlx::PgConnection;
use uuid::Uuid;

use super::{DeliveryKind, DeliveryStatus};
use crate::Billing;
use crate::webhooks::endpoints;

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

struct Parcel {
    id: Uuid,
    kind: DeliveryKind,
    body: String,
    correlation_id: String,
    created_at: Timestamp,
    endpoint_id: Option<Uuid>,
    /// Empty unless it goes to an endpoint that is enabled.
    url: Option<String>,
    sealed_secrets: Vec<String>,
}

/// A failure that leaves attempts is an error, so that the job is tried again.
pub async fn attempt(billing: &Billing, id: Uuid, cause: &Cause) -> Result<Progress> {
    let Some(parcel) = pending(billing, id).await? else {
        return Ok(Progress::Finished);
    };
    let (answer, is_last) = match parcel.address(billing)? {
        Ok((url, secrets)) => {
            let mut headers = Vec::from(standard_webhooks::headers(
                &id.to_string(),
                Utc::now(),
                &parcel.body,
                &secrets,
            ));
            headers.push(("x-correlation-id", parcel.correlation_id.clone()));
            let Some(answer) = billing
                .config
                .courier
                .post(&url, &headers, &parcel.body)
                .await
            else {
                let age = (Utc::now() - parcel.created_at)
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
    let status = record(&mut transaction, &parcel, &answer, is_last).await?;
    if let (Some(DeliveryStatus::Failed), Some(endpoint_id)) = (status, parcel.endpoint_id) {
        let since = if is_last {
            Utc::now()
        } else {
            parcel.created_at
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

async fn pending(billing: &Billing, id: Uuid) -> Result<Option<Parcel>> {
    let parcel = sqlx::query_as!(
        Parcel,
        r#"SELECT deliveries.id, kind, body, correlation_id, deliveries.created_at, endpoint_id,
            url AS "url?",
            array_remove(
                ARRAY[sealed_secret, CASE WHEN old_secret_expires_at > now() THEN sealed_old_secret END],
                NULL
            ) AS "sealed_secrets!"
        FROM deliveries
        LEFT JOIN webhook_endpoints ON webhook_endpoints.id = endpoint_id AND disabled_at IS NULL
        WHERE deliveries.id = $1 AND status = 'pending'"#,
        id,
    );
    Ok(parcel.fetch_optional(&billing.pool).await?)
}

impl Parcel {
    /// Its URL and the secrets to sign it with, or why it has nowhere to go.
    fn address(&self, billing: &Billing) -> Result<Result<(String, Vec<String>), &'static str>> {
        Ok(match self.kind {
            DeliveryKind::Webhook => {
                let secrets = self
                    .sealed_secrets
                    .iter()
                    .map(|sealed| billing.identity.keyring.open(sealed));
                self.url
                    .clone()
                    .zip(Some(secrets.collect::<Result<_>>()?))
                    .ok_or("The endpoint is disabled.")
            }
            DeliveryKind::ProvisioningHook => (billing.config.provisioning_hook.as_ref())
                .map(|hook| {
                    (
                        hook.url.clone(),
                        hook.secrets
                            .iter()
                            .map(|secret| secret.expose_secret().to_owned())
                            .collect(),
                    )
                })
                .ok_or("DUNLIN_PROVISION_URL is not set."),
        })
    }
}

/// Returns the delivery's status, unless it has been deleted meanwhile.
async fn record(
    connection: &mut PgConnection,
    parcel: &Parcel,
    answer: &Answer,
    is_last: bool,
) -> Result<Option<DeliveryStatus>> {
    // The endpoint first, which is the order in which deleting one takes its locks.
    sqlx::query!(
        "UPDATE webhook_endpoints
        SET last_delivered_at = CASE WHEN $2 THEN now() ELSE last_delivered_at END
        WHERE id = $1",
        parcel.endpoint_id,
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
        parcel.id,
        answer.status_code.map(i32::from),
        answer.error,
        answer.duration.as_millis() as i32,
        is_last,
    );
    Ok(status.fetch_optional(connection).await?)
}
