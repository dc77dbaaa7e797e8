use dunlin_billing::Billing;
use dunlin_domain::audit::Origin;
use dunlin_domain::locale::Locale;
use dunlin_domain::text::Email;
use dunlin_identity::users::NewUser;
use dunlin_identity::{logins, self_service};
use poem::web::Data;
use poem_openapi::payload::Json;
use poem_openapi::{ApiResponse, Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use crate::access::Bearer;
use crate::error::ApiError;
use crate::wire::{Body, Choice, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/auth", tag = "Tag::Auth")]
impl Routes {
    /// Register
    ///
    /// Creates only a user, who can then sign in and create a tenant.
    /// - 403: `DUNLIN_SIGNUP` is off.
    /// - 409: The address already has an account.
    /// - 429: Over `RATE_LIMIT_DEFAULT`.
    #[oai(path = "/register", method = "post", operation_id = "register")]
    async fn register(
        &self,
        billing: Data<&Billing>,
        origin: Data<&Origin>,
        Body(body): Body<Registration>,
    ) -> Result<Registered, ApiError> {
        let new = NewUser {
            name: body
                .name
                .map_or_else(|| body.email.0.to_string(), String::from),
            email: body.email.0,
            role: None,
            locale: body
                .locale
                .map_or(billing.region().locale, Choice::into_inner),
        };
        let user =
            self_service::register(&billing.identity, &new, &body.password, origin.clone()).await?;
        Ok(Registered::Created(Json(RegisteredUser {
            id: user.id,
            email: user.email,
        })))
    }

    /// Sign in, in one request
    ///
    /// The access token works on every surface.
    /// - 401: `invalid_credentials`; or `mfa_required` or `invalid_mfa_code`, which are about `code`.
    /// - 429: More wrong passwords than `RATE_LIMIT_LOGIN`.
    #[oai(path = "/login", method = "post", operation_id = "loginAtOnce")]
    async fn login(
        &self,
        billing: Data<&Billing>,
        origin: Data<&Origin>,
        Body(body): Body<CredentialsAndCode>,
    ) -> Result<Json<IssuedTokens>, ApiError> {
        let tokens = logins::sign_in_at_once(
            &billing.identity,
            &body.email.0,
            &body.password,
            body.code.as_deref(),
            &origin,
        )
        .await?;
        Ok(Json(IssuedTokens {
            access_token: tokens.access_token,
            refresh_token: tokens.refresh_token,
        }))
    }

    /// Get a new access token
    ///
    /// Send the refresh token from `/api/v1/auth/login` as the bearer token. It keeps working.
    /// - 401: The refresh token is missing, invalid or expired.
    /// - 429: Over `RATE_LIMIT_DEFAULT`.
    #[oai(path = "/refresh", method = "post", operation_id = "renewAccessToken")]
    async fn refresh(
        &self,
        billing: Data<&Billing>,
        bearer: Bearer,
    ) -> Result<Json<AccessToken>, ApiError> {
        Ok(Json(AccessToken {
            access_token: logins::renew_access(&billing.identity, &bearer.0).await?,
        }))
    }
}

#[derive(Object)]
struct Registration {
    email: Wire<Email>,
    #[oai(validator(min_length = 6, max_length = 255))]
    password: String,
    /// By default the address.
    name: Option<Text>,
    /// The language of the user's mail, and of the tenants they create. By default the company's.
    locale: Option<Choice<Locale>>,
}

#[derive(ApiResponse)]
enum Registered {
    /// Registered.
    #[oai(status = 201)]
    Created(Json<RegisteredUser>),
}

#[derive(Object)]
struct RegisteredUser {
    id: Uuid,
    email: String,
}

#[derive(Object)]
struct CredentialsAndCode {
    email: Wire<Email>,
    #[oai(validator(min_length = 1, max_length = 255))]
    password: String,
    /// From the authenticator, or a recovery code. Only for a user who has enrolled.
    #[oai(validator(max_length = 64))]
    code: Option<String>,
}

#[derive(Object)]
struct IssuedTokens {
    access_token: String,
    refresh_token: String,
}

#[derive(Object)]
struct AccessToken {
    access_token: String,
}
