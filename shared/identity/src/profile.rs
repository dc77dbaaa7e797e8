//! A user's own details, and their password.

use dunlin_domain::audit::{Action, Cause};
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Reason, Result};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::rate_limit::{self, Limit};
use crate::{Caller, Identity, audit, passwords, users};

/// What is absent stays as it is.
#[derive(Default)]
pub struct ProfileEdit {
    pub username: Option<String>,
    pub email: Option<Email>,
    pub name: Option<String>,
    pub avatar_id: Option<Option<Uuid>>,
}

pub async fn edit(
    identity: &Identity,
    caller: &Caller,
    edit: &ProfileEdit,
    cause: &Cause,
) -> Result<()> {
    let mut transaction = identity.pool.begin().await?;
    let old = users::find(&mut *transaction, caller.user_id()?).await?;
    if edit
        .email
        .as_ref()
        .is_some_and(|email| email.as_str() != old.email)
    {
        check_address_change(&mut transaction, &old).await?;
    }
    store(&mut transaction, old.id, edit, caller).await?;
    let new = users::find(&mut *transaction, old.id).await?;
    audit::commit(
        transaction,
        new.change(Action::Updated).between(&old, &new),
        cause,
    )
    .await
}

/// Whoever has the address can reset the password, and accept what was sent to it.
async fn check_address_change(connection: &mut PgConnection, user: &users::User) -> Result<()> {
    if user.has_second_factor {
        return Err(Error::conflict(
            Reason::TwoFactorOn,
            "Turn two-factor authentication off before you change your address.",
        ));
    }
    let invitation = sqlx::query!(
        "SELECT tenant_id FROM memberships WHERE user_id = $1 AND joined_at IS NULL",
        user.id
    );
    match invitation.fetch_optional(connection).await? {
        Some(_) => Err(Error::conflict(
            Reason::InvitationPending,
            "Accept the invitation that was sent to your address before you change it.",
        )),
        None => Ok(()),
    }
}

/// A new address is unverified, and what was mailed to the old one stops working.
pub(crate) async fn store(
    connection: &mut PgConnection,
    id: Uuid,
    edit: &ProfileEdit,
    caller: &Caller,
) -> Result<()> {
    // Waits for any link that is being mailed to the old address, so that it is withdrawn too.
    sqlx::query!("SELECT id FROM users WHERE id = $1 FOR UPDATE", id)
        .fetch_optional(&mut *connection)
        .await?;
    if let Some(Some(file_id)) = edit.avatar_id {
        let picture = sqlx::query!(
            "SELECT id FROM files WHERE id = $1 AND content_type LIKE 'image/%' AND (owner_id = $2 OR $3)",
            file_id,
            caller.id,
            caller.role.is_some()
        );
        picture
            .fetch_optional(&mut *connection)
            .await?
            .ok_or_else(|| {
                Error::invalid(
                    "avatar_id",
                    "Must be the id of a picture that you uploaded.",
                )
            })?;
    }
    sqlx::query!(
        "WITH withdrawn AS (
             DELETE FROM user_tokens USING users
             WHERE user_id = $1 AND users.id = $1 AND email <> $3
               AND purpose IN ('invitation', 'password_reset', 'email_code')
         )
         UPDATE users SET
             username = coalesce(lower($2), username),
             email_verified_at = CASE WHEN email <> $3 THEN NULL ELSE email_verified_at END,
             email = coalesce($3, email),
             name = coalesce($4, name),
             avatar_id = CASE WHEN $5 THEN $6 ELSE avatar_id END,
             updated_at = now()
         WHERE id = $1",
        id,
        edit.username,
        edit.email.as_ref().map(Email::as_str),
        edit.name,
        edit.avatar_id.is_some(),
        edit.avatar_id.flatten()
    )
    .execute(connection)
    .await
    .map_err(Error::or_taken(&["username", "email"]))?;
    Ok(())
}

/// Every other login of the user's ends.
pub async fn change_password(
    identity: &Identity,
    caller: &Caller,
    current: &str,
    new: &str,
    cause: &Cause,
) -> Result<()> {
    let (pool, id) = (&identity.pool, caller.user_id()?);
    passwords::check_strength(new).map_err(|problem| Error::invalid("new_password", problem))?;
    let attempt = async {
        let stored = sqlx::query_scalar!("SELECT password_hash FROM users WHERE id = $1", id)
            .fetch_one(pool)
            .await?;
        let is_right = passwords::matches(current, stored).await?;
        is_right
            .then_some(())
            .ok_or_else(|| Error::invalid("password", "The current password is incorrect."))
    };
    rate_limit::guard(
        pool,
        &[Limit::per_minute(10, format!("password changes by {id}"))],
        attempt,
    )
    .await?;
    let (password_hash, mut transaction) = (passwords::hash(new).await?, pool.begin().await?);
    sqlx::query!(
        "WITH signed_out AS (DELETE FROM logins WHERE user_id = $1 AND id <> $3),
         withdrawn AS (
             DELETE FROM user_tokens WHERE user_id = $1 AND purpose IN ('password_reset', 'mfa_challenge')
         )
         UPDATE users SET password_hash = $2, updated_at = now() WHERE id = $1",
        id,
        password_hash,
        caller.login_id
    )
    .execute(&mut *transaction)
    .await?;
    let change = users::find(&mut *transaction, id)
        .await?
        .change(Action::Updated);
    audit::commit(
        transaction,
        change.field("password", "(hidden)", "(changed)"),
        cause,
    )
    .await
}

/// Staff say whether an address is its user's. Any code that was sent stops working.
pub async fn vouch_for_address(
    connection: &mut PgConnection,
    id: Uuid,
    is_verified: bool,
) -> Result<()> {
    sqlx::query!(
        "WITH withdrawn AS (DELETE FROM user_tokens WHERE user_id = $1 AND purpose = 'email_code')
         UPDATE users SET
             email_verified_at = CASE WHEN $2 THEN coalesce(email_verified_at, now()) END,
             updated_at = now()
         WHERE id = $1",
        id,
        is_verified
    )
    .execute(connection)
    .await?;
    Ok(())
}
