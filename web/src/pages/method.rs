//! The page on which a payer saves a method. No card's number is sent to it.

use askama::Template;
use dunlin_api::error::ApiError;
use dunlin_billing::Billing;
use dunlin_billing::collection::methods::Setup;
use dunlin_domain::Error;
use dunlin_domain::audit::Origin;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::locale::Locale;
use poem::http::StatusCode;
use poem::web::{Data, Path};
use poem::{Request, Response, handler};

use super::landing::{LandingPage, expired};

#[derive(Template)]
#[template(path = "method.html")]
struct MethodPage<'a> {
    language: &'static str,
    locale: Locale,
    title: String,
    consent: String,
    is_refused: bool,
    /// Without it, the page is a sandbox's.
    epayco_key: Option<&'a str>,
}

#[handler]
pub async fn show(
    request: &Request,
    billing: Data<&Billing>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    let setup = match Setup::find(&billing, &token).await {
        Err(Error::NotFound(_) | Error::Conflict(..)) => return expired(request),
        other => other?,
    };
    let locale = setup.tenant.locale;
    match setup.gateway_page(&billing).await {
        Ok(Some(url)) => Ok(super::redirect(&url)),
        Ok(None) => form(&billing, &setup, false),
        Err(Error::Gateway(_) | Error::TooManyRequests { .. }) => super::respond(
            &LandingPage::new(
                locale,
                locale.text("method-title"),
                locale.text("pay-unavailable"),
            ),
            StatusCode::SERVICE_UNAVAILABLE,
        ),
        Err(other) => Err(other.into()),
    }
}

#[handler]
pub async fn save(
    request: &Request,
    billing: Data<&Billing>,
    origin: Data<&Origin>,
    Path(token): Path<String>,
    body: poem::Body,
) -> Result<Response, ApiError> {
    let setup = match Setup::find(&billing, &token).await {
        Ok(setup) if matches!(setup.gateway, Gateway::Epayco | Gateway::Sandbox) => setup,
        Ok(_) | Err(Error::NotFound(_) | Error::Conflict(..)) => return expired(request),
        Err(other) => return Err(other.into()),
    };
    let card_token = super::read_form(body)
        .await?
        .remove("way")
        .unwrap_or_default();
    let locale = setup.tenant.locale;
    match setup
        .save(&billing, card_token, &super::by_payer(&origin))
        .await
    {
        Ok(()) => super::respond(
            &LandingPage::leading_to(
                locale,
                locale.text("landing-method-done-title"),
                setup.return_url,
            ),
            StatusCode::OK,
        ),
        Err(Error::Gateway(_) | Error::Invalid(_) | Error::TooManyRequests { .. }) => {
            form(&billing, &setup, true)
        }
        Err(other) => Err(other.into()),
    }
}

fn form(billing: &Billing, setup: &Setup, is_refused: bool) -> Result<Response, ApiError> {
    let (locale, credentials) = (setup.tenant.locale, billing.config.gateways.epayco.as_ref());
    let page = MethodPage {
        language: locale.tag(),
        locale,
        title: locale.text("method-title"),
        consent: locale.text_with("method-consent", &[("account", &setup.tenant.name)]),
        is_refused,
        epayco_key: credentials
            .filter(|_| setup.gateway == Gateway::Epayco)
            .map(|known| known.public_key.as_str()),
    };
    let status = if is_refused {
        StatusCode::UNPROCESSABLE_ENTITY
    } else {
        StatusCode::OK
    };
    match page.epayco_key {
        Some(_) => super::respond_for_epayco(&page, status),
        None => super::respond(&page, status),
    }
}
