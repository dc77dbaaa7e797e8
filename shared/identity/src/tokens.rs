//! Random secrets. Only their hash is stored, and they are looked up by it,
//! so the time that a comparison takes says nothing about the secret.

use chrono::{TimeDelta, Utc};
use dunlin_domain::{Result, named_enum};
use sha2::{Digest, Sha256};
use sqlx::PgExecutor;
use uuid::Uuid;

named_enum! {
    pub enum Purpose as "token_purpose" {
        Invitation, AcceptedInvitation, PasswordReset, EmailCode, MfaChallenge, RecoveryCode,
    }
}

impl Purpose {
    fn lifetime(self) -> TimeDelta {
        match self {
            Self::Invitation => TimeDelta::days(7),
            Self::AcceptedInvitation => TimeDelta::days(365),
            Self::PasswordReset => TimeDelta::hours(1),
            Self::EmailCode => TimeDelta::minutes(15),
            Self::MfaChallenge => TimeDelta::minutes(5),
            Self::RecoveryCode => TimeDelta::days(100 * 365),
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

impl Grant {
    pub(crate) fn to(user_id: Uuid) -> Self {
        Self {
            user_id,
            tenant_id: None,
        }
    }
}

/// A code is too short to be unique by itself, so its user is part of the token.
pub(crate) fn personal(user_id: Uuid, code: &str) -> String {
    format!("{user_id} {}", code.replace([' ', '-'], "").to_lowercase())
}

pub(crate) async fn store(
    executor: impl PgExecutor<'_>,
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
    .execute(executor)
    .await?;
    Ok(())
}

pub(crate) async fn find(
    executor: impl PgExecutor<'_>,
    token: &str,
    purpose: Purpose,
) -> Result<Option<Grant>> {
    let grant = sqlx::query_as!(
        Grant,
        "SELECT user_id, tenant_id FROM user_tokens
        WHERE hash = $1 AND purpose = $2 AND expires_at > now()",
        digest(token),
        purpose
    );
    Ok(grant.fetch_optional(executor).await?)
}

/// Uses a token up, unless the transaction rolls back.
pub(crate) async fn redeem(
    executor: impl PgExecutor<'_>,
    token: &str,
    purpose: Purpose,
) -> Result<Option<Grant>> {
    let grant = sqlx::query_as!(
        Grant,
        "DELETE FROM user_tokens
        WHERE hash = $1 AND purpose = $2 AND expires_at > now()
            AND user_id IN (SELECT id FROM users WHERE deactivated_at IS NULL)
        RETURNING user_id, tenant_id",
        digest(token),
        purpose
    );
    Ok(grant.fetch_optional(executor).await?)
}

pub(crate) async fn withdraw(
    executor: impl PgExecutor<'_>,
    user_id: Uuid,
    purpose: Purpose,
) -> Result<()> {
    sqlx::query!(
        "DELETE FROM user_tokens WHERE user_id = $1 AND purpose = $2",
        user_id,
        purpose
    )
    .execute(executor)
    .await?;
    Ok(())
}
