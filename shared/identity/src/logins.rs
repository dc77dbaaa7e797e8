//! Signing in. A short JWT names a login, and works only while that login exists.

use chrono::{TimeDelta, Utc};
use dunlin_domain::cause::{ActorKind, Cause, Origin};
use dunlin_domain::error::BadCredential;
use dunlin_domain::role::StaffRole;
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Result};
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::rate_limit::{self, Limit};
use crate::users::{self, User};
use crate::{Identity, passwords, tokens};

const ACCESS_SECONDS: i64 = 3600;
const REFRESH_LIFETIME: TimeDelta = TimeDelta::days(30);
const KEY_PURPOSE: &str = "access tokens";

pub struct Tokens {
    pub access_token: String,
    pub refresh_token: String,
    pub expires_in_seconds: i64,
}

/// Who is making a request.
#[derive(Debug, Clone)]
pub struct Caller {
    pub user_id: Uuid,
    pub login_id: Uuid,
    pub name: String,
    pub role: Option<StaffRole>,
}

impl Caller {
    pub fn cause(&self, origin: Origin) -> Cause {
        origin.by(ActorKind::User, Some(self.user_id), &self.name)
    }

    pub fn is_at_least(&self, role: StaffRole) -> bool {
        self.role >= Some(role)
    }
}

#[derive(Serialize, Deserialize)]
struct Claims {
    sub: Uuid,
    sid: Uuid,
    jti: Uuid,
    exp: i64,
}

pub async fn sign_in(
    identity: &Identity,
    email: &Email,
    password: &str,
    origin: &Origin,
) -> Result<(User, Tokens)> {
    let address = origin.ip_address.as_deref().unwrap_or_default();
    // The tightest limit is per address, so that a stranger cannot cheaply lock a user out.
    let limits = [
        Limit::per_minute(10, format!("login {email} from {address}")),
        Limit::per_minute(100, format!("login from {address}")),
        Limit::per_minute(50, format!("login {email}")),
    ];
    let user_id = rate_limit::guard(
        &identity.pool,
        &limits,
        check_password(identity, email, password),
    )
    .await?;
    let tokens = open(identity, user_id).await?;
    Ok((users::find(&identity.pool, user_id).await?, tokens))
}

async fn check_password(identity: &Identity, email: &Email, password: &str) -> Result<Uuid> {
    let found = sqlx::query!(
        "SELECT id, password_hash FROM users WHERE email = $1 AND deactivated_at IS NULL",
        email.as_str(),
    );
    let (id, stored) = found
        .fetch_optional(&identity.pool)
        .await?
        .map(|user| (user.id, user.password_hash))
        .unzip();
    let matches = passwords::matches(password, stored.flatten()).await?;
    Ok(id.filter(|_| matches).ok_or(BadCredential::Password)?)
}

async fn open(identity: &Identity, user_id: Uuid) -> Result<Tokens> {
    let (login_id, refresh_token) = (Uuid::now_v7(), tokens::random());
    sqlx::query!(
        "WITH noted AS (UPDATE users SET last_login_at = now() WHERE id = $2)
         INSERT INTO logins (id, user_id, refresh_hash, expires_at) VALUES ($1, $2, $3, $4)",
        login_id,
        user_id,
        tokens::digest(&refresh_token),
        Utc::now() + REFRESH_LIFETIME,
    )
    .execute(&identity.pool)
    .await?;
    issue(identity, user_id, login_id, refresh_token)
}

/// Replaces the refresh token. Of two requests with the same one, only one succeeds.
pub async fn refresh(identity: &Identity, refresh_token: &str) -> Result<Tokens> {
    let replacement = tokens::random();
    let login = sqlx::query!(
        "UPDATE logins
         SET refresh_hash = $2, expires_at = $3
         WHERE refresh_hash = $1 AND expires_at > now()
         RETURNING id, user_id",
        tokens::digest(refresh_token),
        tokens::digest(&replacement),
        Utc::now() + REFRESH_LIFETIME,
    );
    let login = login
        .fetch_optional(&identity.pool)
        .await?
        .ok_or(BadCredential::RefreshToken)?;
    issue(identity, login.user_id, login.id, replacement)
}

fn issue(
    identity: &Identity,
    user_id: Uuid,
    login_id: Uuid,
    refresh_token: String,
) -> Result<Tokens> {
    let exp = Utc::now().timestamp() + ACCESS_SECONDS;
    let claims = Claims {
        sub: user_id,
        sid: login_id,
        jti: Uuid::now_v7(),
        exp,
    };
    let key = EncodingKey::from_secret(&identity.keyring.derive(KEY_PURPOSE)[0])
        .map_err(Error::internal)?;
    let access_token =
        jsonwebtoken::encode(&Header::default(), &claims, &key).map_err(Error::internal)?;
    Ok(Tokens {
        access_token,
        refresh_token,
        expires_in_seconds: ACCESS_SECONDS,
    })
}

pub async fn authenticate(identity: &Identity, access_token: &str) -> Result<Caller> {
    let claims = verify(identity, access_token).ok_or(BadCredential::Bearer)?;
    let caller = sqlx::query_as!(
        Caller,
        "SELECT users.id AS user_id, logins.id AS login_id, name, role
         FROM logins
         JOIN users ON users.id = user_id
         WHERE logins.id = $1 AND deactivated_at IS NULL",
        claims.sid,
    );
    Ok(caller
        .fetch_optional(&identity.pool)
        .await?
        .ok_or(BadCredential::Bearer)?)
}

fn verify(identity: &Identity, token: &str) -> Option<Claims> {
    let mut validation = Validation::new(Algorithm::HS256);
    validation.leeway = 0;
    identity.keyring.derive(KEY_PURPOSE).iter().find_map(|key| {
        let key = DecodingKey::from_secret(key).ok()?;
        Some(jsonwebtoken::decode(token, &key, &validation).ok()?.claims)
    })
}

pub async fn sign_out(identity: &Identity, caller: &Caller) -> Result<()> {
    sqlx::query!("DELETE FROM logins WHERE id = $1", caller.login_id)
        .execute(&identity.pool)
        .await?;
    Ok(())
}
