use dunlin_billing::Billing;
use dunlin_billing::customers::members;
use dunlin_domain::audit::Origin;
use dunlin_domain::role::StaffRole;
use dunlin_domain::text::Email;
use dunlin_identity::logins::{self, SignIn, Tokens};
use dunlin_identity::self_service;
use dunlin_identity::users::User;
use poem::web::Data;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Accepted, NoContent, Reply, envelope, reply};
use crate::access::SignedIn;
use crate::error::ApiError;
use crate::wire::{Body, Choice, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/auth", tag = "Tag::Auth")]
impl Routes {
    /// Sign in
    ///
    /// For staff and for members of tenants. A user who has enrolled in two-factor authentication
    /// gets only an `mfa_token`.
    /// - 401: `INVALID_CREDENTIALS`: the address or the password is wrong.
    /// - 429: Too many wrong passwords. `details.retry_after` says how many seconds to wait.
    #[oai(path = "/platform/login", method = "post", operation_id = "login")]
    async fn login(
        &self,
        billing: Data<&Billing>,
        origin: Data<&Origin>,
        Body(body): Body<Credentials>,
    ) -> Reply<Login> {
        reply(
            match logins::sign_in(&billing.identity, &body.email.0, &body.password, &origin).await?
            {
                SignIn::Done(user, tokens) => Login {
                    access_token: Some(tokens.access_token),
                    refresh_token: Some(tokens.refresh_token),
                    expires_in: Some(tokens.expires_in_seconds),
                    user: Some((*user).into()),
                    ..Login::default()
                },
                SignIn::Challenged(token) => Login {
                    mfa_token: Some(token),
                    mfa_method: Some("totp".into()),
                    ..Login::default()
                },
            },
        )
    }

    /// Finish signing in with a code
    ///
    /// The code is from the authenticator, or a recovery code. Each works once.
    /// - 401: `INVALID_MFA_CODE`: the code or the token is wrong, expired or already used.
    /// - 429: Five wrong codes in five minutes.
    #[oai(
        path = "/platform/mfa/verify",
        method = "post",
        operation_id = "verifyMfa"
    )]
    async fn verify_mfa(
        &self,
        billing: Data<&Billing>,
        Body(body): Body<MfaAnswer>,
    ) -> Reply<VerifiedLogin> {
        let (user, tokens) =
            logins::answer_challenge(&billing.identity, &body.mfa_token, &body.code).await?;
        reply(VerifiedLogin {
            tokens: tokens.into(),
            user: user.into(),
        })
    }

    /// Ask for a password reset
    ///
    /// Mails a link that works for an hour. The reply is the same whether or not the address has an account.
    /// - 429: Too many requests for this address, or from this client.
    #[oai(
        path = "/password/forgot",
        method = "post",
        operation_id = "forgotPassword"
    )]
    async fn forgot_password(
        &self,
        billing: Data<&Billing>,
        origin: Data<&Origin>,
        Body(body): Body<WithEmail>,
    ) -> Result<Accepted<Notice>, ApiError> {
        self_service::forgot_password(&billing.identity, &body.email.0, origin.clone()).await?;
        Ok(Accepted::Accepted(envelope(Notice::new(
            "If the address has an account, a link is on its way.",
        ))))
    }

    /// Reset a password
    ///
    /// Takes the token in the mail's link, and signs the user out everywhere.
    /// - 401: `INVALID_TOKEN`: it is wrong, expired or already used.
    /// - 429: Too many wrong tokens.
    #[oai(
        path = "/password/reset",
        method = "post",
        operation_id = "resetPassword"
    )]
    async fn reset_password(
        &self,
        billing: Data<&Billing>,
        origin: Data<&Origin>,
        Body(body): Body<TokenAndPassword>,
    ) -> Reply<Notice> {
        self_service::reset_password(
            &billing.identity,
            &body.token,
            &body.password,
            origin.clone(),
        )
        .await?;
        reply(Notice::new("The password is changed."))
    }

    /// Refresh the tokens
    ///
    /// The refresh token that is sent stops working.
    /// - 401: `INVALID_REFRESH_TOKEN`: it is wrong, expired or already used.
    #[oai(
        path = "/token/refresh",
        method = "post",
        operation_id = "refreshTokens"
    )]
    async fn refresh(
        &self,
        billing: Data<&Billing>,
        Body(body): Body<Refresh>,
    ) -> Reply<TokenPair> {
        reply(logins::refresh(&billing.identity, &body.refresh_token).await?)
    }

    /// Sign out
    ///
    /// The access token and its refresh token stop working at once.
    #[oai(path = "/logout", method = "post", operation_id = "logout")]
    async fn logout(&self, user: SignedIn) -> Result<NoContent, ApiError> {
        logins::sign_out(&user.billing.identity, &user.caller).await?;
        Ok(NoContent::Done)
    }

    /// Accept an invitation
    ///
    /// Takes the token in the mail's link. An account that is already verified keeps its password.
    /// - 401: `INVALID_TOKEN`: it is wrong, expired or already used.
    /// - 429: Too many wrong tokens.
    #[oai(
        path = "/invitations/accept",
        method = "post",
        operation_id = "acceptInvitation"
    )]
    async fn accept(
        &self,
        billing: Data<&Billing>,
        origin: Data<&Origin>,
        Body(body): Body<TokenAndPassword>,
    ) -> Reply<Joined> {
        let (user, tenant_id) =
            members::accept_invitation(&billing, &body.token, &body.password, origin.clone())
                .await?;
        reply(Joined {
            user: user.into(),
            tenant_id,
        })
    }
}

#[derive(Object)]
struct Credentials {
    email: Wire<Email>,
    #[oai(validator(min_length = 1, max_length = 255))]
    password: String,
}

#[derive(Object)]
struct Refresh {
    #[oai(validator(min_length = 1))]
    refresh_token: String,
}

#[derive(Object)]
struct TokenAndPassword {
    #[oai(validator(min_length = 1))]
    token: String,
    #[oai(validator(min_length = 8, max_length = 255))]
    password: String,
}

#[derive(Object)]
struct TokenPair {
    access_token: String,
    /// Works once, within 30 days.
    refresh_token: String,
    /// The access token's life, in seconds.
    expires_in: i64,
}

impl From<Tokens> for TokenPair {
    fn from(tokens: Tokens) -> Self {
        Self {
            access_token: tokens.access_token,
            refresh_token: tokens.refresh_token,
            expires_in: tokens.expires_in_seconds,
        }
    }
}

/// Either the tokens and the user, or the two `mfa_` fields.
#[derive(Object, Default)]
#[oai(skip_serializing_if_is_none)]
struct Login {
    access_token: Option<String>,
    /// Works once, within 30 days.
    refresh_token: Option<String>,
    /// The access token's life, in seconds.
    expires_in: Option<i64>,
    user: Option<UserRef>,
    /// Send it with a code within five minutes.
    mfa_token: Option<String>,
    mfa_method: Option<String>,
}

#[derive(Object)]
struct MfaAnswer {
    #[oai(validator(min_length = 1))]
    mfa_token: String,
    #[oai(validator(min_length = 1, max_length = 64))]
    code: String,
}

#[derive(Object)]
struct VerifiedLogin {
    #[oai(flatten)]
    tokens: TokenPair,
    user: UserRef,
}

#[derive(Object)]
struct WithEmail {
    email: Wire<Email>,
}

#[derive(Object)]
pub struct Notice {
    message: String,
}

impl Notice {
    pub fn new(message: &str) -> Self {
        Self {
            message: message.into(),
        }
    }
}

#[derive(Object)]
struct Joined {
    user: UserRef,
    /// The tenant that was joined.
    tenant_id: Option<Uuid>,
}

#[derive(Object)]
pub struct UserRef {
    id: Uuid,
    name: String,
    email: String,
    /// Only staff have one.
    role: Option<Choice<StaffRole>>,
}

impl From<User> for UserRef {
    fn from(user: User) -> Self {
        Self {
            id: user.id,
            name: user.name,
            email: user.email,
            role: user.role.map(Choice),
        }
    }
}
