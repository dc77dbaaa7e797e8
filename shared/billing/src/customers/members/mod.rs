//! Who belongs to a tenant, and in which role.

mod invitations;
mod links;

use dunlin_domain::access::Access;
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::customer::TenantStatus;
use dunlin_domain::role::MemberRole;
use dunlin_domain::{Error, Reason, Result, Timestamp};
use serde::Serialize;
use sqlx::{PgConnection, PgExecutor};
use uuid::Uuid;

use crate::Billing;
use crate::transaction::load;

pub(crate) use invitations::invite_unless_joined;
pub use invitations::{Invitee, accept_invitation, invite};
pub use links::{Link, LinkState, find_link};

#[derive(Debug, Clone, Serialize)]
pub struct Member {
    pub user_id: Uuid,
    pub name: String,
    pub email: String,
    pub role: MemberRole,
    pub active: bool,
    /// Empty until the invitation is accepted.
    pub joined_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

impl Member {
    fn change(&self, action: Action, tenant_id: Uuid) -> Change {
        Change::new(action, Entity::Member, self.user_id)
            .named(&self.email)
            .of_tenant(tenant_id)
    }
}

/// Oldest first. Inviting an address does not reveal the name of its account.
pub async fn list(executor: impl PgExecutor<'_>, tenant_id: Uuid) -> Result<Vec<Member>> {
    let members = sqlx::query_as!(
        Member,
        r#"SELECT user_id, email, memberships.role, active, joined_at, memberships.created_at,
               CASE WHEN joined_at IS NULL AND password_hash IS NOT NULL THEN email ELSE name END
                   AS "name!"
           FROM memberships
           JOIN users ON users.id = user_id
           WHERE tenant_id = $1
           ORDER BY memberships.created_at, user_id"#,
        tenant_id,
    );
    Ok(members.fetch_all(executor).await?)
}

pub(crate) async fn find(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    user_id: Uuid,
) -> Result<Member> {
    let members = list(connection, tenant_id).await?;
    members
        .into_iter()
        .find(|member| member.user_id == user_id)
        .ok_or(Error::NotFound("Member"))
}

/// Without `joined_at`, the user has no access until they accept their invitation.
pub(crate) async fn add(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    user_id: Uuid,
    role: MemberRole,
    joined_at: Option<Timestamp>,
) -> Result<()> {
    sqlx::query!(
        "INSERT INTO memberships (tenant_id, user_id, role, joined_at) VALUES ($1, $2, $3, $4)
        ON CONFLICT DO NOTHING",
        tenant_id,
        user_id,
        role,
        joined_at,
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// What is absent stays as it is.
#[derive(Debug, Clone, Copy)]
pub struct MemberEdit {
    pub role: Option<MemberRole>,
    pub active: Option<bool>,
}

pub async fn edit(
    billing: &Billing,
    tenant_id: Uuid,
    user_id: Uuid,
    edit: MemberEdit,
    cause: &Cause,
) -> Result<Member> {
    let mut transaction = billing.pool.begin().await?;
    load::lock_tenant(&mut transaction, tenant_id).await?;
    let (member, change) = store(&mut transaction, tenant_id, user_id, edit).await?;
    billing.commit_audited(transaction, change, cause).await?;
    Ok(member)
}

/// The tenant is locked, or two owners could each demote the other.
pub(crate) async fn store(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    user_id: Uuid,
    edit: MemberEdit,
) -> Result<(Member, Change)> {
    let before = list(&mut *connection, tenant_id).await?;
    let old = before
        .iter()
        .find(|member| member.user_id == user_id)
        .ok_or(Error::NotFound("Member"))?;
    let new = Member {
        role: edit.role.unwrap_or(old.role),
        active: edit.active.unwrap_or(old.active),
        ..old.clone()
    };
    let others = before.iter().filter(|member| member.user_id != user_id);
    if ownership(others.chain([&new])) < ownership(before.iter()) {
        return Err(Reason::LastOwner.conflict());
    }
    sqlx::query!(
        "UPDATE memberships SET role = $3, active = $4 WHERE tenant_id = $1 AND user_id = $2",
        tenant_id,
        user_id,
        new.role,
        new.active
    )
    .execute(connection)
    .await?;
    let change = new.change(Action::Updated, tenant_id).between(old, &new);
    Ok((new, change))
}

/// No owner ranks below one who is only invited, and that below one who has joined.
fn ownership<'a>(members: impl Iterator<Item = &'a Member>) -> Option<bool> {
    let owners = members.filter(|member| member.active && member.role == MemberRole::Owner);
    owners.map(|owner| owner.joined_at.is_some()).max()
}

pub async fn role_of(
    billing: &Billing,
    tenant_id: Uuid,
    user_id: Uuid,
) -> Result<Option<MemberRole>> {
    let role = sqlx::query_scalar!(
        r#"SELECT role AS "role!: MemberRole" FROM active_members WHERE tenant_id = $1 AND user_id = $2"#,
        tenant_id,
        user_id
    );
    Ok(role.fetch_optional(&billing.pool).await?)
}

pub struct Membership {
    pub tenant_id: Uuid,
    pub name: String,
    pub slug: String,
    pub status: TenantStatus,
    pub access: Access,
    pub subscription_id: Option<Uuid>,
    pub role: MemberRole,
}

/// Oldest first.
pub async fn memberships_of(billing: &Billing, user_id: Uuid) -> Result<Vec<Membership>> {
    let memberships = sqlx::query_as!(
        Membership,
        r#"SELECT id AS tenant_id, name, slug, status, access, subscription_id,
               role AS "role!: MemberRole"
           FROM active_members
           JOIN tenants ON id = tenant_id
           WHERE user_id = $1
           ORDER BY active_members.created_at, id"#,
        user_id,
    );
    Ok(memberships.fetch_all(&billing.pool).await?)
}
