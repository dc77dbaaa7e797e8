//! The pages that an invitation and a password reset open.

use std::sync::Arc;

use askama::Template;
use dunlin_api::HttpConfig;
use dunlin_api::access::billing_of;
use dunlin_api::error::ApiError;

use dunlin_billing::Billing;
use dunlin_billing::customers::members::{self, Link, LinkState};
use dunlin_domain::audit::Origin;
use dunlin_domain::locale::Locale;
use dunlin_domain::{Error, Result};
use dunlin_identity::self_service;
use dunlin_identity::tokens::{self, Purpose};
use poem::http::StatusCode;
use poem::web::{Data, Query};
use poem::{Request, Response, handler};
use serde::Deserialize;

#[derive(Deserialize)]
struct Address {
    #[serde(default)]
    token: String,
}

#[handler]
pub async fn show_form(
    request: &Request,
    purpose: Data<&Purpose>,
    Query(address): Query<Address>,
) -> Result<Response, ApiError> {
    super::respond(
        &PasswordPage::new(request, **purpose, &address.token).await?,
        StatusCode::OK,
    )
}

#[handler]
pub async fn set_password(
    request: &Request,
    billing: Data<&Billing>,
    purpose: Data<&Purpose>,
    origin: Data<&Origin>,
    Query(Address { token }): Query<Address>,
    form: poem::Body,
) -> Result<Response, ApiError> {
    let mut page = PasswordPage::new(request, **purpose, &token).await?;
    let typed = super::read_form(form).await?.remove("password");
    let password = match page.keeps_password || page.outcome.is_some() {
        // The form asked for none, and this one is not kept.
        true => tokens::random(),
        false => typed.unwrap_or_default(),
    };
    let outcome = match **purpose {
        Purpose::Invitation => {
            members::accept_invitation(&billing, &token, &password, origin.clone())
                .await
                .map(drop)
        }
        _ => {
            self_service::reset_password(&billing.identity, &token, &password, origin.clone()).await
        }
    };
    let status = match outcome {
        Ok(()) => {
            page.outcome = Some(if page.keeps_password {
                page.locale.text("link-joined")
            } else {
                page.locale.text("link-done")
            });
            StatusCode::OK
        }
        Err(Error::Invalid(_)) => {
            page.problem = Some(page.locale.text("link-password"));
            StatusCode::UNPROCESSABLE_ENTITY
        }
        Err(Error::Unauthenticated(_)) => {
            page = PasswordPage::new(request, **purpose, &token).await?;
            StatusCode::UNAUTHORIZED
        }
        Err(other) => return Err(other.into()),
    };
    super::respond(&page, status)
}

#[derive(Template)]
#[template(path = "password.html")]
struct PasswordPage {
    language: &'static str,
    locale: Locale,
    title: String,
    note: Option<String>,
    problem: Option<String>,
    /// It takes the form's place.
    outcome: Option<String>,
    keeps_password: bool,
    leads_to_portal: bool,
    is_for_staff: bool,
    sign_in_url: Option<String>,
}

impl PasswordPage {
    async fn new(request: &Request, purpose: Purpose, token: &str) -> Result<Self> {
        let link = members::find_link(
            &mut *billing_of(request)?.pool.acquire().await?,
            token,
            purpose,
        )
        .await?
        .unwrap_or(Link {
            locale: Locale::nearest_to(request.header("accept-language").unwrap_or_default()),
            is_for_staff: false,
            state: LinkState::Expired,
            keeps_password: false,
        });
        let (locale, is_reset) = (link.locale, purpose == Purpose::PasswordReset);
        let may_sign_in = !matches!(link.state, LinkState::Withdrawn | LinkState::TenantCanceled);
        let config = request.data::<Arc<HttpConfig>>().filter(|_| may_sign_in);
        Ok(Self {
            language: link.locale.tag(),
            locale,
            title: if is_reset {
                locale.text("link-reset")
            } else {
                locale.text("link-invitation")
            },
            note: is_reset.then_some(locale.text("link-signs-out")),
            problem: None,
            outcome: match link.state {
                LinkState::Open => None,
                LinkState::Accepted => Some(locale.text("link-accepted")),
                LinkState::Withdrawn => Some(locale.text("link-withdrawn")),
                LinkState::TenantCanceled => Some(locale.text("link-canceled")),
                LinkState::Expired => Some(locale.text("link-expired")),
            },
            keeps_password: link.keeps_password,
            is_for_staff: link.is_for_staff && may_sign_in,
            leads_to_portal: may_sign_in
                && !link.is_for_staff
                && super::leads_to_portal(billing_of(request)?, request).await?,
            sign_in_url: config.and_then(|config| config.sign_in_url.clone()),
        })
    }
}
