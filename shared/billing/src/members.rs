//! Who belongs to a tenant.

use std::collections::HashMap;

use dunlin_domain::Result;
use dunlin_domain::cause::{ActorKind, Cause, Origin};
use dunlin_domain::change::Action;
use dunlin_domain::role::MemberRole;
use dunlin_domain::tenant::{Locale, Tenant};
use dunlin_identity::invitations::{self, Invitation};
use dunlin_identity::rate_limit::{self, Limit};
use dunlin_identity::users::User;
use dunlin_identity::{audit, passwords, tokens};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;

/// The user has no access until they accept their invitation.
pub(crate) async fn add(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    user_id: Uuid,
    role: MemberRole,
) -> Result<()> {
    sqlx::query!(
        "INSERT INTO memberships (tenant_id, user_id, role) VALUES ($1, $2, $3)",
        tenant_id,
        user_id,
        role
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub(crate) async fn send_invitation(
    billing: &Billing,
    connection: &mut PgConnection,
    tenant: &Tenant,
    user: &User,
    cause: &Cause,
) -> Result<()> {
    let invitation = Invitation {
        tenant_id: Some(tenant.id),
        account: &tenant.name,
        locale: tenant.locale,
    };
    invitations::send(&billing.identity, connection, user, invitation, cause).await
}

/// The language of the page that a mailed token opens.
pub async fn locale_of_token(billing: &Billing, token: &str) -> Result<Locale> {
    let locale = sqlx::query_scalar!(
        "SELECT locale FROM user_tokens JOIN tenants ON tenants.id = tenant_id WHERE hash = $1",
        tokens::digest(token),
    );
    Ok(locale
        .fetch_optional(&billing.pool)
        .await?
        .unwrap_or(Locale::En))
}

/// Returns the user, and the tenant that they joined.
pub async fn accept_invitation(
    billing: &Billing,
    token: &str,
    password: &str,
    origin: Origin,
) -> Result<(User, Option<Uuid>)> {
    let address = origin.ip_address.as_deref().unwrap_or_default();
    let limits = [Limit::per_minute(30, format!("invitation from {address}"))];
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
    let (user, tenant_id) = invitations::redeem(&mut transaction, token, &password_hash).await?;
    let now = billing.now(&mut *transaction).await?;
    sqlx::query!(
        "UPDATE memberships SET joined_at = $3 WHERE tenant_id = $1 AND user_id = $2 AND joined_at IS NULL",
        tenant_id,
        user.id,
        now,
    )
    .execute(&mut *transaction)
    .await?;
    let cause = origin.by(ActorKind::User, Some(user.id), &user.name);
    audit::record(
        &mut transaction,
        user.change(Action::Joined).of_tenant(tenant_id),
        &cause,
        now,
    )
    .await?;
    transaction.commit().await?;
    Ok((user, tenant_id))
}

pub async fn role_of(
    billing: &Billing,
    tenant_id: Uuid,
    user_id: Uuid,
) -> Result<Option<MemberRole>> {
    let role = sqlx::query_scalar!(
        "SELECT role FROM memberships
         WHERE tenant_id = $1 AND user_id = $2 AND active AND joined_at IS NOT NULL",
        tenant_id,
        user_id,
    );
    Ok(role.fetch_optional(&billing.pool).await?)
}

pub(crate) async fn owner_addresses(
    connection: &mut PgConnection,
    tenant_ids: &[Uuid],
) -> Result<HashMap<Uuid, Vec<String>>> {
    let owners = sqlx::query!(
        r#"SELECT tenant_id, array_agg(email) AS "addresses!"
           FROM memberships
           JOIN users ON users.id = user_id
           WHERE tenant_id = ANY($1) AND memberships.role = 'owner' AND active
           GROUP BY tenant_id"#,
        tenant_ids,
    );
    Ok(owners
        .fetch_all(connection)
        .await?
        .into_iter()
        .map(|row| (row.tenant_id, row.addresses))
        .collect())
}
