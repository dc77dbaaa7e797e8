//! An invitation is a mailed token. Whoever brings it back owns the address.

use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_domain::error::BadCredential;
use dunlin_domain::locale::Locale;
use dunlin_domain::notifications::{Notice, NoticeKind};
use dunlin_outbound::mail::{self, Mail};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::tokens::{self, Grant, Purpose};
use crate::users::{self, User};
use crate::{Identity, second_factor};

/// What someone is invited to: a tenant, or the staff.
pub struct Invitation<'a> {
    pub tenant_id: Option<Uuid>,
    pub account: &'a str,
    pub locale: Locale,
}

pub async fn send(
    identity: &Identity,
    connection: &mut PgConnection,
    user: &User,
    invitation: Invitation<'_>,
    cause: &Cause,
) -> Result<()> {
    let (token, tenant_id) = (tokens::random(), invitation.tenant_id);
    tokens::store(
        &mut *connection,
        &token,
        Purpose::Invitation,
        Grant {
            user_id: user.id,
            tenant_id,
        },
    )
    .await?;
    sqlx::query!("UPDATE users SET invited_at = now() WHERE id = $1", user.id)
        .execute(&mut *connection)
        .await?;
    let link = format!("{}/invitation?token={token}", identity.public_url);
    let notice = Notice::new(NoticeKind::Invitation, invitation.account);
    let mail = Mail::new(tenant_id, &user.email, invitation.locale, notice);
    mail::post_secret(connection, &identity.keyring, mail, &link, cause).await
}

/// Anyone could have registered an unverified account, so it loses its password and second factor.
/// A verified account keeps its own.
pub async fn redeem(
    connection: &mut PgConnection,
    token: &str,
    password_hash: &str,
) -> Result<(User, Option<Uuid>)> {
    let grant = tokens::redeem(&mut *connection, token, Purpose::Invitation)
        .await?
        .ok_or(BadCredential::MailedToken)?;
    let user = users::find(&mut *connection, grant.user_id).await?;
    if !keeps_password(&user) {
        second_factor::remove(connection, user.id).await?;
        users::set_proven_password(connection, user.id, password_hash).await?;
    }
    let tenant_id = grant.tenant_id;
    tokens::store(connection, token, Purpose::AcceptedInvitation, grant).await?;
    Ok((user, tenant_id))
}

pub fn keeps_password(user: &User) -> bool {
    user.email_verified_at.is_some() && user.has_password
}
