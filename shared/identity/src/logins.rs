//! Signing in. A short JWT names a login, and works only while that login exists.

use chrono::{TimeDelta, Utc};
use dunlin_domain::Result;
use dunlin_domain::audit::Origin;
use dunlin_domain::error::BadCredential;
use dunlin_domain::text::Email;
use sqlx::PgExecutor;
use uuid::Uuid;

use crate::jwt::{self, TokenKind};
use crate::rate_limit::{self, Limit};
use crate::tokens::{self, Grant, Purpose};
use crate::users::{self, User};
use crate::{Caller, Identity, passwords, second_factor};

#[derive(Debug, Clone, Copy)]
pub struct Lifetimes {
    pub access_seconds: i64,
    pub refresh_seconds: i64,
}

const PLATFORM: Lifetimes = Lifetimes {
    access_seconds: 3600,
    refresh_seconds: 30 * 86_400,
};

pub struct Tokens {
    pub access_token: String,
    pub refresh_token: String,
    pub expires_in_seconds: i64,
}

pub enum SignIn {
    Done(Box<User>, Tokens),
    /// The token to bring back with a code.
    Challenged(String),
}

pub async fn sign_in(
    identity: &Identity,
    email: &Email,
    password: &str,
    origin: &Origin,
) -> Result<SignIn> {
    let address = origin.ip_address.as_deref().unwrap_or_default();
    // The tightest limit is per address, so that a stranger cannot cheaply lock a user out.
    let limits = [
        Limit::per_minute(10, format!("login {email} from {address}")),
        Limit::per_minute(100, format!("login from {address}")),
        account_limit(email),
    ];
    let (user_id, hash) = rate_limit::guard(
        &identity.pool,
        &limits,
        check_password(identity, email, password),
    )
    .await?;
    let user = users::find(&identity.pool, user_id).await?;
    if !user.has_second_factor {
        return Ok(SignIn::Done(
            Box::new(user),
            open_rotating(identity, user_id, Some(&hash)).await?,
        ));
    }
    let challenge = format!("mfa_{}", tokens::random());
    tokens::store(
        &identity.pool,
        &challenge,
        Purpose::MfaChallenge,
        Grant::to(user_id),
    )
    .await?;
    Ok(SignIn::Challenged(challenge))
}

/// A wrong code leaves the challenge open for another try.
pub async fn answer_challenge(
    identity: &Identity,
    challenge: &str,
    code: &str,
) -> Result<(User, Tokens)> {
    let grant = tokens::find(&identity.pool, challenge, Purpose::MfaChallenge).await?;
    let user_id = grant.ok_or(BadCredential::MfaCode)?.user_id;
    second_factor::check(identity, user_id, code).await?;
    tokens::redeem(&identity.pool, challenge, Purpose::MfaChallenge)
        .await?
        .ok_or(BadCredential::MfaCode)?;
    let tokens = open_rotating(identity, user_id, None).await?;
    Ok((users::find(&identity.pool, user_id).await?, tokens))
}

/// The marketplace's way: in one request, and with a refresh token that is a JWT.
pub async fn sign_in_at_once(
    identity: &Identity,
    email: &Email,
    password: &str,
    code: Option<&str>,
    origin: &Origin,
) -> Result<Tokens> {
    let address = origin.ip_address.as_deref().unwrap_or_default();
    let limits = [
        identity
            .config
            .login_rate
            .of(format!("marketplace login from {address}")),
        account_limit(email),
    ];
    let (user_id, hash) = rate_limit::guard(
        &identity.pool,
        &limits,
        check_password(identity, email, password),
    )
    .await?;
    if users::find(&identity.pool, user_id)
        .await?
        .has_second_factor
    {
        second_factor::check(
            identity,
            user_id,
            code.ok_or(BadCredential::MissingMfaCode)?,
        )
        .await?;
    }
    let (login_id, lifetimes) = (Uuid::now_v7(), identity.config.lifetimes);
    let refresh_token = jwt::sign(
        identity,
        TokenKind::Refresh,
        user_id,
        login_id,
        lifetimes.refresh_seconds,
    )
    .await?;
    open(
        identity,
        user_id,
        Some(&hash),
        login_id,
        refresh_token,
        lifetimes,
    )
    .await
}

fn account_limit(email: &Email) -> Limit {
    Limit::per_minute(50, format!("login {email}"))
}

/// The user, and the hash that the password matched.
async fn check_password(
    identity: &Identity,
    email: &Email,
    password: &str,
) -> Result<(Uuid, String)> {
    let found = sqlx::query!(
        "SELECT id, password_hash FROM users WHERE email = $1 AND deactivated_at IS NULL",
        email.as_str()
    );
    let (id, stored) = found
        .fetch_optional(&identity.pool)
        .await?
        .map(|user| (user.id, user.password_hash))
        .unzip();
    if stored == Some(None) {
        crate::self_service::force_reset(identity, email).await?;
    }
    let stored = stored.flatten();
    let matches = passwords::matches(password, stored.clone()).await?;
    Ok(id
        .zip(stored)
        .filter(|_| matches)
        .ok_or(BadCredential::Password)?)
}

async fn open_rotating(
    identity: &Identity,
    user_id: Uuid,
    checked_hash: Option<&str>,
) -> Result<Tokens> {
    open(
        identity,
        user_id,
        checked_hash,
        Uuid::now_v7(),
        tokens::random(),
        PLATFORM,
    )
    .await
}

/// A password that was replaced while it was being checked opens nothing.
async fn open(
    identity: &Identity,
    user_id: Uuid,
    checked_hash: Option<&str>,
    login_id: Uuid,
    refresh_token: String,
    lifetimes: Lifetimes,
) -> Result<Tokens> {
    let opened = sqlx::query!(
        "WITH noted AS (
            UPDATE users SET last_login_at = now()
            WHERE id = $2 AND password_hash = coalesce($5, password_hash)
            RETURNING id
        )
        INSERT INTO logins (id, user_id, refresh_hash, expires_at)
        SELECT $1, id, $3, $4 FROM noted
        RETURNING id",
        login_id,
        user_id,
        tokens::digest(&refresh_token),
        Utc::now() + TimeDelta::seconds(lifetimes.refresh_seconds),
        checked_hash
    );
    opened
        .fetch_optional(&identity.pool)
        .await?
        .ok_or(BadCredential::Password)?;
    issue(identity, user_id, login_id, refresh_token, lifetimes).await
}

async fn issue(
    identity: &Identity,
    user_id: Uuid,
    login_id: Uuid,
    refresh_token: String,
    lifetimes: Lifetimes,
) -> Result<Tokens> {
    Ok(Tokens {
        access_token: jwt::sign(
            identity,
            TokenKind::Access,
            user_id,
            login_id,
            lifetimes.access_seconds,
        )
        .await?,
        refresh_token,
        expires_in_seconds: lifetimes.access_seconds,
    })
}

/// Replaces the refresh token. Of two requests with the same one, only one succeeds.
pub async fn refresh(identity: &Identity, refresh_token: &str) -> Result<Tokens> {
    let replacement = tokens::random();
    let login = sqlx::query!(
        "UPDATE logins SET refresh_hash = $2, expires_at = $3
        WHERE refresh_hash = $1 AND expires_at > now()
        RETURNING id, user_id",
        tokens::digest(refresh_token),
        tokens::digest(&replacement),
        Utc::now() + TimeDelta::seconds(PLATFORM.refresh_seconds),
    );
    let login = login
        .fetch_optional(&identity.pool)
        .await?
        .ok_or(BadCredential::RefreshToken)?;
    issue(identity, login.user_id, login.id, replacement, PLATFORM).await
}

/// The marketplace's way: a new access token, and the refresh token stays.
pub async fn renew_access(identity: &Identity, refresh_token: &str) -> Result<String> {
    let claims = jwt::verify(identity, TokenKind::Refresh, refresh_token)
        .ok_or(BadCredential::RefreshToken)?;
    let login = sqlx::query!(
        "SELECT id FROM logins WHERE refresh_hash = $1",
        tokens::digest(refresh_token)
    );
    login
        .fetch_optional(&identity.pool)
        .await?
        .ok_or(BadCredential::RefreshToken)?;
    let config = &identity.config;
    config
        .default_rate
        .of(format!("refresh by {}", claims.user_id))
        .take(&identity.pool)
        .await?;
    jwt::sign(
        identity,
        TokenKind::Access,
        claims.user_id,
        claims.login_id,
        config.lifetimes.access_seconds,
    )
    .await
}

pub(crate) async fn holder_of(identity: &Identity, access_token: &str) -> Result<Option<Caller>> {
    let Some(claims) = jwt::verify(identity, TokenKind::Access, access_token) else {
        return Ok(None);
    };
    let caller = sqlx::query_as!(
        Caller,
        r#"SELECT users.id, logins.id AS "login_id?", name, role, NULL::key_role AS purpose
           FROM logins
           JOIN users ON users.id = user_id
           WHERE logins.id = $1 AND deactivated_at IS NULL"#,
        claims.login_id,
    );
    Ok(caller.fetch_optional(&identity.pool).await?)
}

/// Trades a login's refresh token for a cookie's value, which nothing can be refreshed with.
pub async fn open_session(identity: &Identity, refresh_token: &str) -> Result<String> {
    let session = tokens::random();
    sqlx::query!(
        "UPDATE logins SET refresh_hash = $2 WHERE refresh_hash = $1",
        tokens::digest(refresh_token),
        session_digest(&session)
    )
    .execute(&identity.pool)
    .await?;
    Ok(session)
}

/// Longer than any digest of a refresh token.
fn session_digest(session: &str) -> Vec<u8> {
    [b"session".as_slice(), &tokens::digest(session)].concat()
}

/// A session works for twelve hours.
pub async fn holder_of_session(identity: &Identity, session: &str) -> Result<Caller> {
    let caller = sqlx::query_as!(
        Caller,
        r#"SELECT users.id, logins.id AS "login_id?", name, role, NULL::key_role AS purpose
           FROM logins JOIN users ON users.id = user_id
           WHERE refresh_hash = $1 AND deactivated_at IS NULL
             AND expires_at > now() AND logins.created_at > now() - interval '12 hours'"#,
        session_digest(session)
    );
    Ok(caller
        .fetch_optional(&identity.pool)
        .await?
        .ok_or(BadCredential::Bearer)?)
}

pub async fn sign_out(identity: &Identity, caller: &Caller) -> Result<()> {
    caller.user_id()?;
    sqlx::query!("DELETE FROM logins WHERE id = $1", caller.login_id)
        .execute(&identity.pool)
        .await?;
    Ok(())
}

/// Ends every login of a user, and whatever could begin one without the password.
pub(crate) async fn revoke_all(executor: impl PgExecutor<'_>, user_id: Uuid) -> Result<()> {
    sqlx::query!(
        "WITH signed_out AS (DELETE FROM logins WHERE user_id = $1),
            out_of_portal AS (DELETE FROM portal_passes WHERE user_id = $1 OR issuer_id = $1)
        DELETE FROM user_tokens
        WHERE user_id = $1 AND purpose IN ('mfa_challenge', 'password_reset')",
        user_id,
    )
    .execute(executor)
    .await?;
    Ok(())
}
