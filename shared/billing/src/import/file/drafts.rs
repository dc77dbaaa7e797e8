//! A file that waits while staff match its columns.

use dunlin_domain::{Error, Result};
use uuid::Uuid;

use crate::Billing;

pub async fn keep(billing: &Billing, bytes: &[u8]) -> Result<Uuid> {
    let id = Uuid::now_v7();
    sqlx::query!(
        "INSERT INTO import_files (id, bytes) VALUES ($1, $2)",
        id,
        bytes
    )
    .execute(&billing.pool)
    .await?;
    Ok(id)
}

pub async fn read(billing: &Billing, id: Uuid) -> Result<Vec<u8>> {
    let bytes = sqlx::query_scalar!("SELECT bytes FROM import_files WHERE id = $1", id);
    bytes
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("File"))
}

pub async fn delete(billing: &Billing, id: Uuid) -> Result<()> {
    sqlx::query!("DELETE FROM import_files WHERE id = $1", id)
        .execute(&billing.pool)
        .await?;
    Ok(())
}
