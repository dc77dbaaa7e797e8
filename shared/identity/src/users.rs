//! People who can sign in: staff, who have a role, and members of tenants.

use chrono::Utc;
use dunlin_domain::cause::Cause;
use dunlin_domain::change::{Action, Change, Entity};
use dunlin_domain::role::StaffRole;
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Result, Timestamp};
use serde::Serialize;
use sqlx::{PgConnection, PgExecutor, PgPool};
use uuid::Uuid;

use crate::{audit, passwords};

#[derive(Debug, Clone, Serialize)]
pub struct User {
    pub id: Uuid,
    pub email: String,
    pub name: String,
    pub role: Option<StaffRole>,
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
        "SELECT id, email, name, role, email_verified_at, deactivated_at, last_login_at,
                created_at, updated_at
         FROM users
         WHERE id = ANY($1)
         ORDER BY id",
        ids,
    );
    Ok(users.fetch_all(executor).await?)
}

/// The user with this address. One who is new cannot sign in before accepting an invitation.
pub async fn find_or_add(connection: &mut PgConnection, email: &Email, name: &str) -> Result<User> {
    let id = sqlx::query_scalar!(
        "INSERT INTO users (id, email, name) VALUES ($1, $2, $3)
         ON CONFLICT (email) DO UPDATE SET name = users.name
         RETURNING id",
        Uuid::now_v7(),
        email.as_str(),
        name,
    )
    .fetch_one(&mut *connection)
    .await?;
    find(connection, id).await
}

pub struct NewStaff {
    pub email: Email,
    pub name: String,
    pub role: StaffRole,
    pub password: String,
}

/// Adds a member of staff who can sign in at once.
pub async fn create_staff(pool: &PgPool, staff: &NewStaff, cause: &Cause) -> Result<User> {
    let password_hash = passwords::hash(&staff.password).await?;
    let mut transaction = pool.begin().await?;
    let id = sqlx::query_scalar!(
        "INSERT INTO users (id, email, name, role, password_hash, email_verified_at)
         VALUES ($1, $2, $3, $4, $5, now())
         RETURNING id",
        Uuid::now_v7(),
        staff.email.as_str(),
        staff.name,
        staff.role,
        password_hash,
    )
    .fetch_one(&mut *transaction)
    .await
    .map_err(Error::or_taken(&["email"]))?;
    let user = find(&mut *transaction, id).await?;
    audit::record(
        &mut transaction,
        user.change(Action::Created),
        cause,
        Utc::now(),
    )
    .await?;
    transaction.commit().await?;
    Ok(user)
}

pub async fn super_admin_addresses(executor: impl PgExecutor<'_>) -> Result<Vec<String>> {
    let addresses = sqlx::query_scalar!(
        "SELECT email FROM users WHERE role = 'super_admin' AND deactivated_at IS NULL"
    );
    Ok(addresses.fetch_all(executor).await?)
}

/// Sets a password that came with proof of the address, and signs the user out everywhere.
pub(crate) async fn set_proven_password(
    connection: &mut PgConnection,
    user_id: Uuid,
    password_hash: &str,
) -> Result<()> {
    sqlx::query!(
        "WITH signed_out AS (DELETE FROM logins WHERE user_id = $1)
         UPDATE users
         SET password_hash = $2,
             email_verified_at = coalesce(email_verified_at, now()),
             updated_at = now()
         WHERE id = $1",
        user_id,
        password_hash,
    )
    .execute(connection)
    .await?;
    Ok(())
}
