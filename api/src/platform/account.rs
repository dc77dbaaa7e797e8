use dunlin_billing::customers::members::{self, Membership};
use dunlin_billing::customers::tenants::{self, OwnTenant};
use dunlin_domain::access::Access;
use dunlin_domain::customer::TenantStatus;
use dunlin_domain::locale::Locale;
use dunlin_domain::role::MemberRole;
use dunlin_domain::time::Zone;
use dunlin_identity::{second_factor, self_service, users};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::auth::{Notice, UserRef};
use super::envelope::{Accepted, Created, Reply, created, envelope, reply};
use super::tenants::{TenantDetail, detail};
use crate::access::{IdempotencyKey, SignedIn};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Draft, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Account")]
impl Routes {
    /// Get the signed-in user, with their tenants
    #[oai(path = "/me", method = "get", operation_id = "getMe")]
    async fn me(&self, user: SignedIn) -> Reply<Me> {
        me(&user).await
    }

    /// Create a tenant of one's own
    ///
    /// The caller owns it at once. It has no plan until it subscribes.
    /// - 403: `DUNLIN_SIGNUP` is off.
    /// - 429: Too many tenants in an hour.
    #[oai(
        path = "/me/tenants",
        method = "post",
        operation_id = "createOwnTenant"
    )]
    async fn create_tenant(
        &self,
        user: SignedIn,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewOwnTenant>,
    ) -> Result<Created<TenantDetail>, ApiError> {
        let (body, cause) = user.once(key, draft)?;
        let own = OwnTenant {
            name: body.name.into(),
            timezone: body.timezone.map(Wire::into_inner),
            locale: body.locale.map(Choice::into_inner),
            billing_email: None,
        };
        let id = tenants::create_own(&user.billing, user.caller.user_id()?, own, &cause)
            .await?
            .value;
        created(detail(&user.billing, id).await?)
    }

    /// Mail a code that verifies the address
    ///
    /// - 409: The address is already verified.
    /// - 429: Five codes in an hour.
    #[oai(
        path = "/auth/email/send-code",
        method = "post",
        operation_id = "sendEmailCode"
    )]
    async fn send_code(&self, user: SignedIn) -> Result<Accepted<Notice>, ApiError> {
        self_service::send_email_code(&user.billing.identity, user.caller.user_id()?, &user.cause)
            .await?;
        Ok(Accepted::Accepted(envelope(Notice::new(
            "A code is on its way. It works for 15 minutes.",
        ))))
    }

    /// Verify the address
    ///
    /// - 429: Five wrong codes in an hour.
    #[oai(
        path = "/auth/email/verify",
        method = "post",
        operation_id = "verifyEmail"
    )]
    async fn verify_email(&self, user: SignedIn, Body(body): Body<WithCode>) -> Reply<Me> {
        self_service::verify_email(
            &user.billing.identity,
            user.caller.user_id()?,
            &body.code,
            &user.cause,
        )
        .await?;
        me(&user).await
    }

    /// Begin two-factor authentication
    ///
    /// Give the secret to an authenticator, and then confirm with its code.
    /// - 409: It is already on.
    #[oai(path = "/auth/mfa/enroll", method = "post", operation_id = "enrollMfa")]
    async fn enroll(&self, user: SignedIn) -> Reply<MfaEnrolment> {
        let enrolment =
            second_factor::enroll(&user.billing.identity, user.caller.user_id()?).await?;
        reply(MfaEnrolment {
            secret: enrolment.secret,
            otpauth_url: enrolment.otpauth_url,
        })
    }

    /// Turn two-factor authentication on
    ///
    /// - 401: `INVALID_MFA_CODE`: the code is wrong. Or the bearer token is.
    /// - 409: No enrolment waits to be confirmed.
    /// - 429: Five wrong codes in five minutes.
    #[oai(
        path = "/auth/mfa/confirm",
        method = "post",
        operation_id = "confirmMfa"
    )]
    async fn confirm(&self, user: SignedIn, Body(body): Body<WithCode>) -> Reply<RecoveryCodes> {
        let recovery_codes = second_factor::confirm(
            &user.billing.identity,
            user.caller.user_id()?,
            &body.code,
            &user.cause,
        )
        .await?;
        reply(RecoveryCodes { recovery_codes })
    }
}

async fn me(access: &SignedIn) -> Reply<Me> {
    let user = users::find(&access.billing.pool, access.caller.user_id()?).await?;
    let memberships = members::memberships_of(&access.billing, user.id).await?;
    reply(Me {
        email_verified: user.email_verified_at.is_some(),
        mfa_enabled: user.has_second_factor,
        memberships: memberships.into_iter().map(OwnMembership::from).collect(),
        user: user.into(),
    })
}

#[derive(Object)]
struct Me {
    #[oai(flatten)]
    user: UserRef,
    email_verified: bool,
    mfa_enabled: bool,
    /// Oldest first.
    memberships: Vec<OwnMembership>,
}

#[derive(Object)]
struct OwnMembership {
    tenant_id: Uuid,
    tenant: OwnTenantRef,
    role: Choice<MemberRole>,
}

#[derive(Object)]
struct OwnTenantRef {
    id: Uuid,
    name: String,
    slug: String,
    status: Choice<TenantStatus>,
    access: Choice<Access>,
    /// The current subscription.
    subscription_id: Option<Uuid>,
}

impl From<Membership> for OwnMembership {
    fn from(found: Membership) -> Self {
        let tenant = OwnTenantRef {
            id: found.tenant_id,
            name: found.name,
            slug: found.slug,
            status: Choice(found.status),
            access: Choice(found.access),
            subscription_id: found.subscription_id,
        };
        Self {
            tenant_id: found.tenant_id,
            tenant,
            role: Choice(found.role),
        }
    }
}

#[derive(Object)]
struct NewOwnTenant {
    name: Text,
    /// By default the company's.
    timezone: Option<Wire<Zone>>,
    /// By default the user's.
    locale: Option<Choice<Locale>>,
}

#[derive(Object)]
struct WithCode {
    #[oai(validator(min_length = 1, max_length = 64))]
    code: String,
}

#[derive(Object)]
struct MfaEnrolment {
    /// In base 32, for codes of six digits every 30 seconds.
    secret: String,
    /// The same, for a QR code.
    otpauth_url: String,
}

#[derive(Object)]
struct RecoveryCodes {
    /// Shown only here. Each stands in for a code once.
    recovery_codes: Vec<String>,
}
