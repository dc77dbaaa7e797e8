//! The company's own people, and their roles.

use chrono::Utc;
use dunlin_domain::audit::{Action, Cause};
use dunlin_domain::locale::Locale;
use dunlin_domain::notifications::Notice;
use dunlin_domain::role::StaffRole;
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Reason, Result};
use dunlin_outbound::mail::{self, Mail};
use sqlx::{PgConnection, PgExecutor, PgPool};
use uuid::Uuid;

use crate::invitations::{self, Invitation};
use crate::profile::{self, ProfileEdit};
use crate::users::{self, NewUser, User};
use crate::{Caller, Identity, audit, logins, passwords, second_factor};

pub struct NewStaff {
    pub email: Email,
    pub name: String,
    pub role: StaffRole,
}

impl NewStaff {
    fn into_user(self) -> NewUser {
        NewUser {
            email: self.email,
            name: self.name,
            role: Some(self.role),
            locale: Locale::En,
        }
    }
}

/// Adds a member of staff who can sign in at once.
pub async fn create(pool: &PgPool, staff: NewStaff, password: &str, cause: &Cause) -> Result<User> {
    let password_hash = passwords::hash(password).await?;
    let mut transaction = pool.begin().await?;
    let user = users::add(&mut transaction, &staff.into_user(), Some(&password_hash)).await?;
    users::mark_verified(&mut transaction, user.id).await?;
    audit::commit(transaction, user.change(Action::Created), cause).await?;
    Ok(user)
}

pub async fn invite(identity: &Identity, staff: NewStaff, cause: &Cause) -> Result<User> {
    let mut transaction = identity.pool.begin().await?;
    let user = users::add(&mut transaction, &staff.into_user(), None).await?;
    let invitation = Invitation {
        tenant_id: None,
        account: "Dunlin",
        locale: user.locale,
    };
    invitations::send(identity, &mut transaction, &user, invitation, cause).await?;
    audit::commit(transaction, user.change(Action::Created), cause).await?;
    users::find(&identity.pool, user.id).await
}

/// The earlier link stops working.
pub async fn invite_again(identity: &Identity, id: Uuid, cause: &Cause) -> Result<()> {
    let mut transaction = identity.pool.begin().await?;
    let user = lock(&mut transaction, id).await?;
    if user.has_password {
        return Err(Error::conflict(
            Reason::AlreadyMember,
            "The user has accepted their invitation.",
        ));
    }
    sqlx::query!("DELETE FROM user_tokens WHERE user_id = $1 AND purpose = 'invitation' AND tenant_id IS NULL", id)
        .execute(&mut *transaction)
        .await?;
    invitations::send(
        identity,
        &mut transaction,
        &user,
        Invitation {
            tenant_id: None,
            account: "Dunlin",
            locale: user.locale,
        },
        cause,
    )
    .await?;
    audit::commit(transaction, user.change(Action::Invited), cause).await
}

pub async fn list(pool: &PgPool) -> Result<Vec<User>> {
    let ids = sqlx::query_scalar!("SELECT id FROM users WHERE role IS NOT NULL");
    users::load(pool, &ids.fetch_all(pool).await?).await
}

/// What is absent stays as it is.
#[derive(Debug, Default)]
pub struct StaffEdit {
    pub name: Option<String>,
    pub role: Option<StaffRole>,
    pub is_active: Option<bool>,
    pub removes_second_factor: bool,
}

pub async fn edit(pool: &PgPool, id: Uuid, edit: StaffEdit, cause: &Cause) -> Result<User> {
    let mut transaction = pool.begin().await?;
    let old = match edit {
        // Members lose their devices too.
        StaffEdit {
            name: None,
            role: None,
            is_active: None,
            removes_second_factor: true,
        } => users::find(&mut *transaction, id).await?,
        _ => lock(&mut transaction, id).await?,
    };
    let new = store(&mut transaction, id, &edit).await?;
    audit::commit(
        transaction,
        new.change(Action::Updated).between(&old, &new),
        cause,
    )
    .await?;
    Ok(new)
}

pub async fn deactivate(pool: &PgPool, id: Uuid, cause: &Cause) -> Result<User> {
    let mut transaction = pool.begin().await?;
    let old = lock(&mut transaction, id).await?;
    if old.deactivated_at.is_some() {
        return Err(Reason::UserDeactivated.conflict());
    }
    let edit = StaffEdit {
        is_active: Some(false),
        ..StaffEdit::default()
    };
    let new = store(&mut transaction, id, &edit).await?;
    audit::commit(
        transaction,
        new.change(Action::Deactivated).between(&old, &new),
        cause,
    )
    .await?;
    Ok(new)
}

/// A member of staff as the back office gives one. What is absent stays as it is.
pub struct Entry {
    /// None for one who is new.
    pub id: Option<Uuid>,
    pub profile: ProfileEdit,
    pub role: Option<StaffRole>,
    pub is_active: Option<bool>,
    pub password: Option<String>,
}

/// Saves all or none, and returns their ids.
pub async fn save_all(
    pool: &PgPool,
    entries: Vec<Entry>,
    caller: &Caller,
    cause: &Cause,
) -> Result<Vec<Uuid>> {
    let mut hashes = Vec::new();
    for entry in &entries {
        hashes.push(match &entry.password {
            Some(password) => Some(passwords::hash(password).await?),
            None => None,
        });
    }
    let (mut transaction, mut ids) = (pool.begin().await?, Vec::new());
    for (entry, password_hash) in entries.into_iter().zip(hashes) {
        let (old, action) = match entry.id {
            Some(id) => (lock(&mut transaction, id).await?, Action::Updated),
            None => (
                add_blank(&mut transaction, &entry.profile).await?,
                Action::Created,
            ),
        };
        profile::store(&mut transaction, old.id, &entry.profile, caller).await?;
        if let Some(password_hash) = password_hash {
            users::set_proven_password(&mut transaction, old.id, &password_hash).await?;
        }
        let edit = StaffEdit {
            role: entry.role,
            is_active: entry.is_active,
            ..StaffEdit::default()
        };
        let new = store(&mut transaction, old.id, &edit).await?;
        audit::record(
            &mut transaction,
            new.change(action).between(&old, &new),
            cause,
            Utc::now(),
        )
        .await?;
        ids.push(new.id);
    }
    transaction.commit().await?;
    Ok(ids)
}

async fn add_blank(connection: &mut PgConnection, profile: &ProfileEdit) -> Result<User> {
    let email = profile
        .email
        .clone()
        .ok_or_else(|| Error::invalid("email", "Is required."))?;
    let staff = NewStaff {
        name: email.to_string(),
        email,
        role: StaffRole::Admin,
    };
    users::add(connection, &staff.into_user(), None).await
}

/// Deletes all or none. One who belongs to a tenant stays as its member.
pub async fn delete_all(pool: &PgPool, ids: &[Uuid], cause: &Cause) -> Result<()> {
    let mut transaction = pool.begin().await?;
    for id in ids {
        let old = lock(&mut transaction, *id).await?;
        store(
            &mut transaction,
            *id,
            &StaffEdit {
                is_active: Some(false),
                ..StaffEdit::default()
            },
        )
        .await?;
        sqlx::query!(
            "UPDATE users SET role = NULL, deactivated_at = $2 WHERE id = $1",
            id,
            old.deactivated_at
        )
        .execute(&mut *transaction)
        .await?;
        sqlx::query!(
            "DELETE FROM users
             WHERE id = $1
               AND NOT EXISTS (SELECT FROM memberships WHERE user_id = $1)
               AND NOT EXISTS (SELECT FROM provisionings WHERE owner_id = $1)
               AND NOT EXISTS (SELECT FROM files WHERE owner_id = $1)",
            id
        )
        .execute(&mut *transaction)
        .await?;
        audit::record(
            &mut transaction,
            old.change(Action::Deleted),
            cause,
            Utc::now(),
        )
        .await?;
    }
    Ok(transaction.commit().await?)
}

/// Staff change one at a time, or two requests could each remove the other `super_admin`.
async fn lock(connection: &mut PgConnection, id: Uuid) -> Result<User> {
    let staff = sqlx::query_scalar!(
        "SELECT id FROM users WHERE role IS NOT NULL ORDER BY id FOR NO KEY UPDATE"
    );
    if !staff.fetch_all(&mut *connection).await?.contains(&id) {
        return Err(Error::NotFound("User"));
    }
    users::find(connection, id).await
}

async fn store(connection: &mut PgConnection, id: Uuid, edit: &StaffEdit) -> Result<User> {
    sqlx::query!(
        "UPDATE users
        SET name = coalesce($2, name),
            role = coalesce($3, role),
            deactivated_at = CASE $4::boolean
                WHEN true THEN NULL
                WHEN false THEN coalesce(deactivated_at, $5)
                ELSE deactivated_at
            END,
            updated_at = $5
        WHERE id = $1",
        id,
        edit.name,
        edit.role,
        edit.is_active,
        Utc::now(),
    )
    .execute(&mut *connection)
    .await?;
    if super_admin_addresses(&mut *connection).await?.is_empty() {
        return Err(Reason::LastSuperAdmin.conflict());
    }
    if edit.is_active == Some(false) {
        logins::revoke_all(&mut *connection, id).await?;
    }
    if edit.removes_second_factor {
        second_factor::remove(connection, id).await?;
    }
    users::find(connection, id).await
}

/// Those who can sign in: one who has only been invited may never come.
pub async fn super_admin_addresses(executor: impl PgExecutor<'_>) -> Result<Vec<String>> {
    let addresses = sqlx::query_scalar!(
        "SELECT email FROM users
        WHERE role = 'super_admin' AND deactivated_at IS NULL AND password_hash IS NOT NULL"
    );
    Ok(addresses.fetch_all(executor).await?)
}

/// Mails every `super_admin`.
pub async fn alert(
    connection: &mut PgConnection,
    tenant_id: Option<Uuid>,
    notice: &Notice,
    cause: &Cause,
) -> Result<()> {
    let addresses = super_admin_addresses(&mut *connection).await?;
    let mail_to = |address: &String| {
        (
            Mail::new(tenant_id, address, Locale::En, notice.clone()),
            cause.correlation_id(),
        )
    };
    mail::post(connection, &Vec::from_iter(addresses.iter().map(mail_to))).await
}
