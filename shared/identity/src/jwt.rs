//! Signing and verifying JSON web tokens.

use chrono::Utc;
use dunlin_domain::{Error, Result};
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use secrecy::ExposeSecret;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Identity;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum TokenKind {
    Access,
    Refresh,
}

#[derive(Serialize, Deserialize)]
pub struct Claims {
    #[serde(rename = "sub")]
    pub user_id: Uuid,
    #[serde(rename = "sid")]
    pub login_id: Uuid,
    #[serde(rename = "type")]
    used_for: TokenKind,
    jti: Uuid,
    exp: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    stripe_account_id: Option<String>,
}

/// A seller's token names their first connected account.
pub async fn sign(
    identity: &Identity,
    used_for: TokenKind,
    user_id: Uuid,
    login_id: Uuid,
    seconds: i64,
) -> Result<String> {
    let account = sqlx::query_scalar!(
        "SELECT account_id FROM stores WHERE user_id = $1 ORDER BY created_at LIMIT 1",
        user_id
    );
    let claims = Claims {
        user_id,
        login_id,
        used_for,
        jti: Uuid::now_v7(),
        exp: Utc::now().timestamp() + seconds,
        stripe_account_id: account.fetch_optional(&identity.pool).await?,
    };
    let key = EncodingKey::from_secret(&keys(identity)[0]).map_err(Error::internal)?;
    jsonwebtoken::encode(&Header::default(), &claims, &key).map_err(Error::internal)
}

pub fn verify(identity: &Identity, used_for: TokenKind, token: &str) -> Option<Claims> {
    let mut validation = Validation::new(Algorithm::HS256);
    validation.leeway = 0;
    let claims: Claims = keys(identity).iter().find_map(|key| {
        let key = DecodingKey::from_secret(key).ok()?;
        Some(jsonwebtoken::decode(token, &key, &validation).ok()?.claims)
    })?;
    (claims.used_for == used_for).then_some(claims)
}

/// Newest first, and never empty.
fn keys(identity: &Identity) -> Vec<Vec<u8>> {
    match identity.config.jwt_secrets.as_slice() {
        [] => identity
            .keyring
            .derive("access tokens")
            .into_iter()
            .map(Vec::from)
            .collect(),
        secrets => secrets
            .iter()
            .map(|secret| secret.expose_secret().into())
            .collect(),
    }
}
