//! Keys for the host app and other programs. Only their hashes are stored.

use chrono::Utc;
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::role::StaffRole;
use dunlin_domain::{Error, Result, Timestamp, named_enum};
use dunlin_queue::Batcher;
use sqlx::PgPool;
use uuid::Uuid;

use crate::{Caller, audit, tokens};

pub(crate) const PREFIX: &str = "dunlin_";
const LARGEST_BATCH: usize = 200;

named_enum! {
    pub enum KeyRole as "key_role" { Scheduler, Usage, Support, Admin, SuperAdmin }
}

impl KeyRole {
    fn staff_role(self) -> Option<StaffRole> {
        match self {
            Self::Scheduler | Self::Usage => None,
            Self::Support => Some(StaffRole::Support),
            Self::Admin => Some(StaffRole::Admin),
            Self::SuperAdmin => Some(StaffRole::SuperAdmin),
        }
    }
}

pub struct ApiKey {
    pub id: Uuid,
    pub name: String,
    pub role: KeyRole,
    /// The key's first characters, by which people tell it from others.
    pub prefix: String,
    pub expires_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

/// Returns the key itself as well, which is never seen again.
pub async fn create(
    pool: &PgPool,
    name: &str,
    role: KeyRole,
    expires_at: Option<Timestamp>,
    cause: &Cause,
) -> Result<(ApiKey, String)> {
    if expires_at.is_some_and(|moment| moment <= Utc::now()) {
        return Err(Error::invalid("expires_at", "Must be in the future."));
    }
    let secret = format!("{PREFIX}{}", tokens::random());
    let mut transaction = pool.begin().await?;
    let key = sqlx::query_as!(
        ApiKey,
        "INSERT INTO api_keys (id, name, role, hash, prefix, expires_at)
        VALUES ($1, $2, $3, $4, $5, $6)
        RETURNING id, name, role, prefix, expires_at, created_at",
        Uuid::now_v7(),
        name,
        role,
        tokens::digest(&secret),
        &secret[..PREFIX.len() + 4],
        expires_at,
    )
    .fetch_one(&mut *transaction)
    .await?;
    let change = Change::new(Action::Created, Entity::ApiKey, key.id)
        .named(name)
        .field("role", (), role);
    audit::commit(transaction, change, cause).await?;
    Ok((key, secret))
}

pub async fn list(pool: &PgPool) -> Result<Vec<ApiKey>> {
    let keys = sqlx::query_as!(
        ApiKey,
        "SELECT id, name, role, prefix, expires_at, created_at FROM api_keys ORDER BY id"
    );
    Ok(keys.fetch_all(pool).await?)
}

pub async fn revoke(pool: &PgPool, id: Uuid, cause: &Cause) -> Result<()> {
    let mut transaction = pool.begin().await?;
    let name = sqlx::query_scalar!("DELETE FROM api_keys WHERE id = $1 RETURNING name", id);
    let name = name
        .fetch_optional(&mut *transaction)
        .await?
        .ok_or(Error::NotFound("API key"))?;
    audit::commit(
        transaction,
        Change::new(Action::Deleted, Entity::ApiKey, id).named(name),
        cause,
    )
    .await
}

/// Finds whose key a secret is. The host app sends one with each of its own requests.
#[derive(Clone)]
pub struct KeyHolders(Batcher<Vec<u8>, Option<Caller>>);

impl KeyHolders {
    pub fn new(pool: PgPool) -> Self {
        Self(Batcher::spawn(LARGEST_BATCH, pool, linked_tenants))
    }

    pub(crate) async fn find(&self, secret: &str) -> Result<Option<Caller>> {
        self.0.ask(tokens::digest(secret)).await
    }
}

async fn linked_tenants(pool: PgPool, hashes: Vec<Vec<u8>>) -> Result<Vec<Option<Caller>>> {
    // The subquery hides the array's length, for which each batch would be planned anew.
    let keys = sqlx::query!(
        "SELECT id, name, role, hash
         FROM api_keys
         WHERE hash = ANY((SELECT $1::bytea[])::bytea[])
             AND (expires_at IS NULL OR expires_at > now())",
        &hashes,
    );
    let keys = keys.fetch_all(&pool).await?;
    let holder_of = |hash: &Vec<u8>| {
        let key = keys.iter().find(|key| key.hash == *hash)?;
        Some(Caller {
            id: key.id,
            login_id: None,
            name: key.name.clone(),
            role: key.role.staff_role(),
            purpose: Some(key.role).filter(|role| role.staff_role().is_none()),
        })
    };
    Ok(hashes.iter().map(holder_of).collect())
}
