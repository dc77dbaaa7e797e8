//! People who can sign in: staff, who have a role, and members of tenants.

use dunlin_domain::audit::{Action, ActorKind, Cause, Change, Entity, Origin};
use dunlin_domain::locale::Locale;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::role::StaffRole;
use dunlin_domain::text::{self, Email};
use dunlin_domain::{Error, Result, Timestamp};
use serde::Serialize;
use sqlx::{PgConnection, PgExecutor};
use uuid::Uuid;

use crate::logins;

#[derive(Debug, Clone, Serialize)]
pub struct User {
    pub id: Uuid,
    pub email: String,
    pub name: String,
    pub role: Option<StaffRole>,
    /// The language of mail that is about no tenant.
    pub locale: Locale,
    pub username: Option<String>,
    pub avatar_id: Option<Uuid>,
    pub has_password: bool,
    pub has_second_factor: bool,
    pub invited_at: Option<Timestamp>,
    pub email_verified_at: Option<Timestamp>,
    pub deactivated_at: Option<Timestamp>,
    pub last_login_at: Option<Timestamp>,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
}

impl User {
    pub fn change(&self, action: Action) -> Change {
        Change::new(action, Entity::User, self.id).named(&self.name)
    }

    /// Anyone can register any address. Only mail proves whose it is.
    pub fn may_be_an_impostor(&self) -> bool {
        self.has_password && self.email_verified_at.is_none()
    }

    /// For what a user does before signing in.
    pub fn cause(&self, origin: Origin) -> Cause {
        origin.by(ActorKind::User, Some(self.id), &self.name)
    }
}

pub async fn find(executor: impl PgExecutor<'_>, id: Uuid) -> Result<User> {
    load(executor, &[id])
        .await?
        .pop()
        .ok_or(Error::NotFound("User"))
}

pub async fn load(executor: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<User>> {
    let users = sqlx::query_as!(
        User,
        r#"SELECT id, email, name, role, locale, invited_at, email_verified_at, deactivated_at,
               username, avatar_id, last_login_at, created_at, updated_at, password_hash IS NOT NULL AS "has_password!",
               EXISTS (SELECT FROM second_factors WHERE user_id = id AND confirmed_at IS NOT NULL)
                   AS "has_second_factor!"
           FROM users
           WHERE id = ANY($1)
           ORDER BY id"#,
        ids,
    );
    Ok(users.fetch_all(executor).await?)
}

/// Newest first. `search` is part of a name or an address.
pub async fn list(
    connection: &mut PgConnection,
    search: Option<&str>,
    page: PageRequest,
) -> Result<Page<User>> {
    let found = sqlx::query!(
        r#"WITH matching AS NOT MATERIALIZED (
               SELECT id FROM users
               WHERE $1::text IS NULL OR (email || ' ' || lower(name)) LIKE lower($1)
           )
           SELECT (SELECT count(*) FROM matching) AS "total!",
                  ARRAY(SELECT id FROM matching ORDER BY id DESC LIMIT $2 OFFSET $3) AS "ids!""#,
        search.map(text::containing),
        page.size,
        page.offset()
    )
    .fetch_one(&mut *connection)
    .await?;
    Ok(page.of(
        load(connection, &found.ids)
            .await?
            .into_iter()
            .rev()
            .collect(),
        found.total,
    ))
}

#[derive(Debug)]
pub struct NewUser {
    pub email: Email,
    pub name: String,
    pub role: Option<StaffRole>,
    pub locale: Locale,
}

/// Without a password, the user cannot sign in before accepting an invitation.
pub(crate) async fn add(
    connection: &mut PgConnection,
    new: &NewUser,
    password_hash: Option<&str>,
) -> Result<User> {
    let id = insert(connection, new, password_hash).await?;
    find(connection, id.ok_or(Error::Taken { field: "email" })?).await
}

/// The user with this address, who is added if there is none.
pub async fn find_or_add(connection: &mut PgConnection, new: &NewUser) -> Result<User> {
    insert(connection, new, None).await?;
    with_email(connection, &new.email)
        .await?
        .ok_or(Error::NotFound("User"))
}

/// The same for someone from another system. Only a user who is new gets the password.
/// Also says whether the account is known to be theirs.
pub async fn find_or_import(
    connection: &mut PgConnection,
    new: &NewUser,
    password_hash: Option<&str>,
) -> Result<(User, bool)> {
    insert(connection, new, password_hash).await?;
    let user = with_email(connection, &new.email)
        .await?
        .ok_or(Error::NotFound("User"))?;
    let same_password = sqlx::query!(
        "SELECT id FROM users WHERE id = $1 AND password_hash = $2",
        user.id,
        password_hash
    );
    let is_theirs =
        !user.may_be_an_impostor() || same_password.fetch_optional(connection).await?.is_some();
    Ok((user, is_theirs))
}

async fn insert(
    connection: &mut PgConnection,
    new: &NewUser,
    password_hash: Option<&str>,
) -> Result<Option<Uuid>> {
    let id = sqlx::query_scalar!(
        "INSERT INTO users (id, email, name, role, locale, password_hash)
        VALUES ($1, $2, $3, $4, $5, $6)
        ON CONFLICT (email) DO NOTHING
        RETURNING id",
        Uuid::now_v7(),
        new.email.as_str(),
        new.name,
        new.role,
        new.locale,
        password_hash,
    );
    Ok(id.fetch_optional(connection).await?)
}

pub(crate) async fn with_email(
    connection: &mut PgConnection,
    email: &Email,
) -> Result<Option<User>> {
    let id = sqlx::query_scalar!(
        "SELECT id FROM users WHERE email = $1 FOR KEY SHARE",
        email.as_str()
    );
    let id = id.fetch_optional(&mut *connection).await?;
    Ok(load(connection, id.as_slice()).await?.pop())
}

/// Sets a password that came with proof of the address, and signs the user out everywhere.
pub(crate) async fn set_proven_password(
    connection: &mut PgConnection,
    user_id: Uuid,
    password_hash: &str,
) -> Result<()> {
    sqlx::query!(
        "UPDATE users SET password_hash = $2 WHERE id = $1",
        user_id,
        password_hash
    )
    .execute(&mut *connection)
    .await?;
    mark_verified(connection, user_id).await?;
    logins::revoke_all(connection, user_id).await
}

pub(crate) async fn mark_verified(connection: &mut PgConnection, user_id: Uuid) -> Result<()> {
    sqlx::query!(
        "UPDATE users
        SET email_verified_at = coalesce(email_verified_at, now()), updated_at = now()
        WHERE id = $1",
        user_id,
    )
    .execute(connection)
    .await?;
    Ok(())
}
