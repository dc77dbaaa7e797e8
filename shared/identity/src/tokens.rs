//! Random secrets. Only their hash is stored, and they are looked up by it,
//! so the time that a comparison takes says nothing about the secret.

use chrono::{TimeDelta, Utc};
use dunlin_domain::error::BadCredential;
use dunlin_domain::{Result, named_enum};
use sha2::{Digest, Sha256};
use sqlx::PgConnection;
use uuid::Uuid;

named_enum! {
    pub enum Purpose as "token_purpose" { Invitation }
}

impl Purpose {
    fn lifetime(self) -> TimeDelta {
        match self {
            Self::Invitation => TimeDelta::days(7),
        }
    }
}

pub fn random() -> String {
    hex::encode(rand::random::<[u8; 32]>())
}

pub fn digest(secret: &str) -> Vec<u8> {
    Sha256::digest(secret).to_vec()
}

/// What a token that works once stands for.
pub struct Grant {
    pub user_id: Uuid,
    pub tenant_id: Option<Uuid>,
}

pub async fn store(
    connection: &mut PgConnection,
    token: &str,
    purpose: Purpose,
    grant: Grant,
) -> Result<()> {
    sqlx::query!(
        "INSERT INTO user_tokens (hash, user_id, purpose, tenant_id, expires_at)
         VALUES ($1, $2, $3, $4, $5)",
        digest(token),
        grant.user_id,
        purpose,
        grant.tenant_id,
        Utc::now() + purpose.lifetime(),
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// Uses a token up, unless the transaction rolls back.
pub async fn redeem(connection: &mut PgConnection, token: &str, purpose: Purpose) -> Result<Grant> {
    let grant = sqlx::query_as!(
        Grant,
        "DELETE FROM user_tokens
         WHERE hash = $1
           AND purpose = $2
           AND expires_at > now()
           AND user_id IN (SELECT id FROM users WHERE deactivated_at IS NULL)
         RETURNING user_id, tenant_id",
        digest(token),
        purpose,
    );
    Ok(grant
        .fetch_optional(connection)
        .await?
        .ok_or(BadCredential::MailedToken)?)
}
