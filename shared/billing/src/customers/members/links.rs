//! What a mailed link leads to, before anything is done with it.

use dunlin_domain::Result;
use dunlin_domain::locale::Locale;
use dunlin_identity::tokens::{self, Purpose};
use dunlin_identity::{invitations, users};
use sqlx::PgConnection;

/// Whom a link is for, and how it stands.
pub struct Link {
    pub locale: Locale,
    pub is_for_staff: bool,
    pub state: LinkState,
    /// Whether accepting it leaves the account with the password that it has.
    pub keeps_password: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum LinkState {
    Open,
    Accepted,
    /// The user or their membership is deactivated.
    Withdrawn,
    TenantCanceled,
    Expired,
}

/// Absent for a token that is unknown, or that is for something else.
pub async fn find_link(
    connection: &mut PgConnection,
    token: &str,
    purpose: Purpose,
) -> Result<Option<Link>> {
    let found = sqlx::query!(
        r#"SELECT user_tokens.user_id, tenants.locale AS "locale?: Locale",
               expires_at <= now() AS "has_expired!",
               purpose = 'accepted_invitation' OR joined_at IS NOT NULL AS "is_accepted!",
               active IS FALSE AS "is_inactive!", canceled_at IS NOT NULL AS "is_canceled!"
           FROM user_tokens
           LEFT JOIN tenants ON tenants.id = tenant_id
           LEFT JOIN memberships USING (tenant_id, user_id)
           WHERE hash = $1 AND (purpose::text = $2 OR purpose::text = 'accepted_' || $2)"#,
        tokens::digest(token),
        purpose.to_string(),
    );
    let Some(found) = found.fetch_optional(&mut *connection).await? else {
        return Ok(None);
    };
    let user = users::find(connection, found.user_id).await?;
    let state = match () {
        () if found.is_canceled => LinkState::TenantCanceled,
        () if found.is_inactive || user.deactivated_at.is_some() => LinkState::Withdrawn,
        () if found.is_accepted => LinkState::Accepted,
        () if found.has_expired => LinkState::Expired,
        () => LinkState::Open,
    };
    Ok(Some(Link {
        locale: found.locale.unwrap_or(user.locale),
        is_for_staff: user.role.is_some(),
        state,
        keeps_password: purpose == Purpose::Invitation && invitations::keeps_password(&user),
    }))
}
