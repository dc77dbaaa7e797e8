//! Joining a tenant takes the token that was mailed to the member's address.

use dunlin_domain::audit::{Action, ActorKind, Cause, Origin};
use dunlin_domain::customer::Tenant;
use dunlin_domain::error::BadCredential;
use dunlin_domain::role::MemberRole;
use dunlin_domain::text::Email;
use dunlin_domain::{Reason, Result};
use dunlin_identity::invitations::{self, Invitation};
use dunlin_identity::passwords;
use dunlin_identity::rate_limit::{self, Limit};
use dunlin_identity::tokens::Purpose;
use dunlin_identity::users::{self, NewUser, User};
use sqlx::PgConnection;
use uuid::Uuid;

use super::{LinkState, Member, MemberEdit};
use crate::Billing;
use crate::transaction::{idempotency, load};

pub struct Invitee {
    pub email: Email,
    pub name: Option<String>,
    /// By default a member, or what an earlier invitation said.
    pub role: Option<MemberRole>,
}

/// Someone who has not accepted yet is invited again.
pub async fn invite(
    billing: &Billing,
    tenant_id: Uuid,
    invitee: Invitee,
    cause: &Cause,
) -> Result<Member> {
    // Anyone can own a tenant, and must not be able to mail the world through it.
    if let Some(inviter) = cause
        .actor_id
        .filter(|_| matches!(cause.actor_kind, ActorKind::User | ActorKind::Payer))
    {
        Limit::per_hour(200, format!("invitations by {inviter}"))
            .take(&billing.pool)
            .await?;
    }
    let mut transaction = billing.pool.begin().await?;
    if let Some(user_id) = idempotency::claim(&mut transaction, cause).await? {
        return super::find(&mut transaction, tenant_id, user_id).await;
    }
    let tenant = load::lock_tenant(&mut transaction, tenant_id).await?;
    tenant.require_not_canceled()?;
    let name = invitee.name.unwrap_or_else(|| invitee.email.to_string());
    let new = NewUser {
        email: invitee.email,
        name,
        role: None,
        locale: tenant.locale,
    };
    let user_id = users::find_or_add(&mut transaction, &new).await?.id;
    super::add(
        &mut transaction,
        tenant_id,
        user_id,
        MemberRole::Member,
        None,
    )
    .await?;
    if !invite_unless_joined(billing, &mut transaction, &tenant, user_id, cause).await? {
        return Err(Reason::AlreadyMember.conflict());
    }
    let edit = MemberEdit {
        role: invitee.role,
        active: Some(true),
    };
    let (member, _) = super::store(&mut transaction, tenant_id, user_id, edit).await?;
    let change = member
        .change(Action::Invited, tenant_id)
        .field("role", (), member.role);
    let now = billing.now(&mut *transaction).await?;
    dunlin_identity::audit::record(&mut transaction, change, cause, now).await?;
    idempotency::commit(transaction, cause, user_id)
        .await
        .map(|_| member)
}

/// Whether an invitation was sent.
pub(crate) async fn invite_unless_joined(
    billing: &Billing,
    connection: &mut PgConnection,
    tenant: &Tenant,
    user_id: Uuid,
    cause: &Cause,
) -> Result<bool> {
    if super::find(connection, tenant.id, user_id)
        .await?
        .joined_at
        .is_some()
    {
        return Ok(false);
    }
    let user = users::find(&mut *connection, user_id).await?;
    let invitation = Invitation {
        tenant_id: Some(tenant.id),
        account: &tenant.name,
        locale: tenant.locale,
    };
    invitations::send(&billing.identity, connection, &user, invitation, cause).await?;
    Ok(true)
}

/// Returns the user, and the tenant that they joined.
pub async fn accept_invitation(
    billing: &Billing,
    token: &str,
    password: &str,
    origin: Origin,
) -> Result<(User, Option<Uuid>)> {
    let limits = [rate_limit::of_mailed_tokens(&origin)];
    rate_limit::guard(
        &billing.pool,
        &limits,
        join(billing, token, password, origin),
    )
    .await
}

async fn join(
    billing: &Billing,
    token: &str,
    password: &str,
    origin: Origin,
) -> Result<(User, Option<Uuid>)> {
    let password_hash = passwords::hash(password).await?;
    let mut transaction = billing.pool.begin().await?;
    let link = super::find_link(&mut transaction, token, Purpose::Invitation).await?;
    if link
        .is_some_and(|link| matches!(link.state, LinkState::Withdrawn | LinkState::TenantCanceled))
    {
        return Err(BadCredential::MailedToken.into());
    }
    let (user, tenant_id) = invitations::redeem(&mut transaction, token, &password_hash).await?;
    sqlx::query!(
        "UPDATE memberships SET joined_at = $3
        WHERE tenant_id = $1 AND user_id = $2 AND joined_at IS NULL",
        tenant_id,
        user.id,
        billing.now(&mut *transaction).await?,
    )
    .execute(&mut *transaction)
    .await?;
    let change = user.change(Action::Joined).of_tenant(tenant_id);
    billing
        .commit_audited(transaction, change, &user.cause(origin))
        .await?;
    Ok((user, tenant_id))
}
