use dunlin_billing::{Billing, members};
use dunlin_domain::cause::Origin;
use dunlin_domain::role::StaffRole;
use dunlin_domain::text::Email;
use dunlin_identity::logins::{self, Tokens};
use dunlin_identity::users::User;
use poem::web::Data;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{NoContent, Reply, reply};
use crate::access::SignedIn;
use crate::error::ApiError;
use crate::wire::{Body, Choice, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/auth", tag = "Tag::Auth")]
impl Routes {
    /// Sign in
    ///
    /// For staff and for members of tenants.
    /// - 401: `INVALID_CREDENTIALS`: the address or the password is wrong.
    /// - 429: Too many wrong passwords. `details.retry_after` says how many seconds to wait.
    #[oai(path = "/platform/login", method = "post", operation_id = "login")]
    async fn login(
        &self,
        billing: Data<&Billing>,
        origin: Data<&Origin>,
        Body(body): Body<Credentials>,
    ) -> Reply<Login> {
        let (user, tokens) =
            logins::sign_in(&billing.identity, &body.email.0, &body.password, &origin).await?;
        reply(Login {
            tokens: tokens.into(),
            user: user.into(),
        })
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

#[derive(Object)]
struct Login {
    #[oai(flatten)]
    tokens: TokenPair,
    user: UserRef,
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
