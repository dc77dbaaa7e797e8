//! `Idempotency-Key`. A key commits with its change, so a request that failed leaves none.

use dunlin_domain::audit::Cause;
use dunlin_domain::{Reason, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use sqlx::{PgConnection, PgTransaction};

/// The first request's result, if this one repeats it. A repeat that comes while the first
/// is still at work waits here for it.
pub async fn claim<T: DeserializeOwned>(
    connection: &mut PgConnection,
    cause: &Cause,
) -> Result<Option<T>> {
    let Some(request) = &cause.request_key else {
        return Ok(None);
    };
    let claimed = sqlx::query!(
        "INSERT INTO idempotency_keys (key, request, expires_at)
        VALUES ($1, $2, now() + interval '24 hours')
        ON CONFLICT (key) DO UPDATE SET request = $2, expires_at = excluded.expires_at
        WHERE idempotency_keys.expires_at < now()",
        request.key,
        request.body,
    );
    if claimed.execute(&mut *connection).await?.rows_affected() == 1 {
        return Ok(None);
    }
    let first = sqlx::query!(
        "SELECT request, result FROM idempotency_keys WHERE key = $1",
        request.key
    );
    let first = first.fetch_one(connection).await?;
    if first.request != request.body {
        return Err(Reason::IdempotencyKeyReused.conflict());
    }
    Ok(Some(serde_json::from_value(
        first.result.unwrap_or_default(),
    )?))
}

pub async fn commit<T: Serialize>(
    mut transaction: PgTransaction<'_>,
    cause: &Cause,
    result: T,
) -> Result<T> {
    if let Some(request) = &cause.request_key {
        sqlx::query!(
            "UPDATE idempotency_keys SET result = $2 WHERE key = $1",
            request.key,
            serde_json::to_value(&result)?
        )
        .execute(&mut *transaction)
        .await?;
    }
    transaction.commit().await?;
    Ok(result)
}
