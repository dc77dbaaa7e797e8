//! The company's own people, and their roles.

use chrono::Utc;
use dunlin_domain::cause::Cause;
use dunlin_domain::change::Action;
use dunlin_domain::notice::Notice;
use dunlin_domain::role::StaffRole;
use dunlin_domain::tenant::Locale;
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Result};
use dunlin_outbound::mail::{self, Mail};
use sqlx::{PgConnection, PgExecutor, PgPool};
use uuid::Uuid;

use crate::invitations::{self, Invitation};
use crate::users::{self, NewUser, User};
use crate::{Identity, audit, logins, passwords, second_factor};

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
        return Err(Error::conflict("The user is already deactivated."));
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
        return Err(Error::conflict(
            "This is the last active super_admin who can sign in.",
        ));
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
