//! Links and sessions. Each opens one tenant's portal, and only its hash is stored.

use chrono::{SubsecRound, TimeDelta, Utc};
use dunlin_domain::audit::{Action, ActorKind, Cause, Change, Entity, Origin};
use dunlin_domain::customer::Tenant;
use dunlin_domain::error::BadCredential;
use dunlin_domain::notifications::{Notice, NoticeKind};
use dunlin_domain::portal::PortalPage;
use dunlin_domain::role::MemberRole;
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Reason, Result, Timestamp, named_enum};
use dunlin_identity::users::{self, User};
use dunlin_identity::{second_factor, self_service, tokens};
use dunlin_outbound::mail::{self, Mail};
use sqlx::PgExecutor;
use uuid::Uuid;

use crate::Billing;
use crate::customers::{members, tenants};

/// An address that owns more tenants gets links to the newest.
const MAX_MAILED_LINKS: i64 = 5;

named_enum! {
    pub enum PassKind as "pass_kind" {
        /// It works any number of times until it expires, so no preview of it can use it up.
        Link,
        /// It works once, and only when a button is pressed.
        MailedLink,
        Session,
    }
}

impl PassKind {
    fn lifetime(self) -> TimeDelta {
        match self {
            Self::Link => TimeDelta::minutes(15),
            Self::MailedLink => TimeDelta::hours(1),
            Self::Session => TimeDelta::hours(2),
        }
    }
}

#[derive(Debug, Clone, Default)]
pub struct Pass {
    pub tenant_id: Uuid,
    /// With one, the pass is worth what that user's membership is at each request.
    pub user_id: Option<Uuid>,
    pub is_read_only: bool,
    /// Only a password opens a user's other tenants.
    pub may_switch: bool,
    pub return_url: Option<String>,
    /// Whoever asked for the link. It ends when their own logins do.
    pub issuer_id: Option<Uuid>,
}

/// Whoever holds a pass that works.
pub struct Visitor {
    pub pass: Pass,
    pub tenant: Tenant,
    pub user: Option<User>,
    pub may_act: bool,
}

impl Visitor {
    pub fn cause(&self, origin: Origin) -> Cause {
        match &self.user {
            Some(user) => user.cause(origin),
            None => origin.by(
                ActorKind::Payer,
                Some(self.tenant.id),
                "The payer, in the portal",
            ),
        }
    }
}

pub struct Link {
    pub url: String,
    pub expires_at: Timestamp,
}

async fn store(
    executor: impl PgExecutor<'_>,
    kind: PassKind,
    pass: &Pass,
) -> Result<(String, Timestamp)> {
    let (token, expires_at) = (
        tokens::random(),
        Utc::now().trunc_subsecs(0) + kind.lifetime(),
    );
    sqlx::query!(
        "INSERT INTO portal_passes VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)",
        tokens::digest(&token),
        kind,
        pass.tenant_id,
        pass.user_id,
        pass.is_read_only,
        pass.may_switch,
        pass.return_url,
        expires_at,
        pass.issuer_id
    )
    .execute(executor)
    .await?;
    Ok((token, expires_at))
}

pub async fn create_link(
    billing: &Billing,
    pass: &Pass,
    page: PortalPage,
    cause: &Cause,
) -> Result<Link> {
    if tenants::find(billing, pass.tenant_id)
        .await?
        .tenant
        .erased_at
        .is_some()
    {
        return Err(Reason::TenantErased.conflict());
    }
    let mut transaction = billing.pool.begin().await?;
    let (token, expires_at) = store(
        &mut *transaction,
        PassKind::Link,
        &Pass {
            issuer_id: cause.actor_id,
            ..pass.clone()
        },
    )
    .await?;
    let change = Change::new(Action::Created, Entity::PortalLink, None)
        .of_tenant(pass.tenant_id)
        .field("read_only", (), pass.is_read_only);
    billing.commit_audited(transaction, change, cause).await?;
    Ok(Link {
        url: format!(
            "{}/portal/open?token={token}&page={page}",
            billing.identity.public_url
        ),
        expires_at,
    })
}

/// One for each tenant that the address owns, or pays for while it has no members. It answers alike whether or not there is any.
pub async fn mail_links(billing: &Billing, email: &Email, origin: &Origin) -> Result<()> {
    let send = async {
        let mut transaction = billing.pool.begin().await?;
        let owned = sqlx::query!(
            r#"SELECT user_id, id AS "tenant_id!", name, locale FROM (
                SELECT user_id, tenant_id AS id, memberships.created_at AS since FROM memberships JOIN users ON users.id = user_id
                WHERE email = $1 AND memberships.role = 'owner' AND active AND deactivated_at IS NULL
                UNION ALL
                SELECT NULL, id, created_at FROM tenants WHERE profile ->> 'email' IS NOT NULL AND lower(profile ->> 'email') = $1
                    AND NOT EXISTS (SELECT FROM memberships WHERE tenant_id = tenants.id)
            ) AS owned JOIN tenants USING (id) WHERE erased_at IS NULL ORDER BY since DESC LIMIT $2"#,
            email.as_str(),
            MAX_MAILED_LINKS
        );
        for each in owned.fetch_all(&mut *transaction).await? {
            let pass = Pass {
                tenant_id: each.tenant_id,
                user_id: each.user_id,
                ..Pass::default()
            };
            let (token, _) = store(&mut *transaction, PassKind::MailedLink, &pass).await?;
            let link = format!("{}/portal/link?token={token}", billing.identity.public_url);
            let mail = Mail::new(
                Some(each.tenant_id),
                email.as_str(),
                each.locale,
                Notice::new(NoticeKind::PortalLink, &each.name),
            );
            let cause = origin.clone().by(ActorKind::Payer, None, "The payer");
            mail::post_secret(
                &mut transaction,
                &billing.identity.keyring,
                mail,
                &link,
                &cause,
            )
            .await?;
        }
        Ok(transaction.commit().await?)
    };
    self_service::mail_discreetly(&billing.identity, "portal links", email, origin, send).await
}

/// Uses nothing up.
pub async fn visitor(billing: &Billing, kind: PassKind, token: &str) -> Result<Visitor> {
    let pass = sqlx::query_as!(
        Pass,
        "SELECT tenant_id, user_id, is_read_only, may_switch, return_url, issuer_id FROM portal_passes
        WHERE hash = $1 AND kind = $2 AND expires_at > now()",
        tokens::digest(token),
        kind
    );
    let pass = pass
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(BadCredential::MailedToken)?;
    let (mut role, mut user) = (Some(MemberRole::Owner), None);
    if let Some(id) = pass.user_id {
        // A mailed link proves the address, as accepting the invitation would.
        let members = members::list(&billing.pool, pass.tenant_id).await?;
        let found = users::find(&billing.pool, id).await?;
        role = members
            .iter()
            .find(|member| member.user_id == id && member.active && found.deactivated_at.is_none())
            .map(|member| member.role);
        user = Some(found);
    }
    let tenant = tenants::find(billing, pass.tenant_id).await?.tenant;
    if role.is_none() || tenant.erased_at.is_some() {
        return Err(BadCredential::MailedToken.into());
    }
    Ok(Visitor {
        may_act: role == Some(MemberRole::Owner)
            && !pass.is_read_only
            && tenant.canceled_at.is_none(),
        pass,
        tenant,
        user,
    })
}

/// Returns the session.
pub async fn enter_by_link(billing: &Billing, token: &str) -> Result<String> {
    let visitor = visitor(billing, PassKind::Link, token).await?;
    Ok(store(&billing.pool, PassKind::Session, &visitor.pass)
        .await?
        .0)
}

/// Returns the session. A mailbox is only one factor, so a user who has a second gives its code.
pub async fn enter_by_mailed_link(billing: &Billing, token: &str, code: &str) -> Result<String> {
    let visitor = visitor(billing, PassKind::MailedLink, token).await?;
    if let Some(user) = visitor.user.filter(|user| user.has_second_factor) {
        second_factor::check(&billing.identity, user.id, code).await?;
    }
    let mut transaction = billing.pool.begin().await?;
    end(&mut *transaction, token)
        .await?
        .then_some(())
        .ok_or(BadCredential::MailedToken)?;
    let (session, _) = store(&mut *transaction, PassKind::Session, &visitor.pass).await?;
    transaction.commit().await?;
    Ok(session)
}

/// For a user who has given their password. Without a tenant, it is the first that they joined, and they may switch. Returns the session.
pub async fn enter_as(
    billing: &Billing,
    user_id: Uuid,
    tenant_id: Option<Uuid>,
    return_url: Option<String>,
) -> Result<String> {
    let mut memberships = members::memberships_of(billing, user_id).await?;
    memberships.retain(|each| tenant_id.is_none_or(|id| id == each.tenant_id));
    let first = memberships
        .iter()
        .min_by_key(|each| each.status == dunlin_domain::customer::TenantStatus::Canceled);
    let first = first.ok_or_else(|| {
        Error::forbidden(
            Reason::MembershipRequired,
            "This user belongs to no tenant.",
        )
    })?;
    let pass = Pass {
        tenant_id: first.tenant_id,
        user_id: Some(user_id),
        may_switch: tenant_id.is_none(),
        return_url,
        ..Pass::default()
    };
    Ok(store(&billing.pool, PassKind::Session, &pass).await?.0)
}

/// To another of its user's tenants. Returns a new session, which ends when the old one would have.
pub async fn switch(billing: &Billing, session: &str, tenant_id: Uuid) -> Result<String> {
    let new = tokens::random();
    let switched = sqlx::query!(
        "UPDATE portal_passes SET hash = $2, tenant_id = $3
        WHERE hash = $1 AND may_switch AND user_id IN (SELECT user_id FROM active_members WHERE tenant_id = $3)",
        tokens::digest(session), tokens::digest(&new), tenant_id
    );
    (switched.execute(&billing.pool).await?.rows_affected() == 1)
        .then_some(new)
        .ok_or(Error::NotFound("Tenant"))
}

/// Says whether there was such a pass.
pub async fn end(executor: impl PgExecutor<'_>, token: &str) -> Result<bool> {
    let ended = sqlx::query!(
        "DELETE FROM portal_passes WHERE hash = $1",
        tokens::digest(token)
    );
    Ok(ended.execute(executor).await?.rows_affected() == 1)
}
