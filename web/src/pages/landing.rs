//! Where a gateway sends people back to, when no other site is known.

use askama::Template;
use dunlin_api::error::ApiError;
use dunlin_domain::locale::Locale;
use poem::http::StatusCode;
use poem::web::Data;
use poem::{Endpoint, EndpointExt, Request, Response, handler};

#[derive(Clone, Copy, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Landing {
    CheckedOut,
    Canceled,
    Onboarded,
    LinkExpired,
    MethodDone,
}

#[derive(Template)]
#[template(path = "landing.html")]
pub struct LandingPage {
    pub language: &'static str,
    pub title: String,
    pub text: String,
    /// A label and an address.
    pub link: Option<(String, String)>,
    /// Whether the browser follows the link by itself.
    pub moves_on: bool,
}

impl LandingPage {
    pub fn new(locale: Locale, title: String, text: String) -> Self {
        Self {
            language: locale.tag(),
            title,
            text,
            link: None,
            moves_on: false,
        }
    }

    /// A form's policy forbids a redirect to another site, so a page leads there.
    pub fn leading_to(locale: Locale, title: String, url: String) -> Self {
        Self {
            link: Some((locale.text("mail-proceed"), url)),
            moves_on: true,
            ..Self::new(locale, title, String::new())
        }
    }
}

/// For a route under a signed link. Where that names nothing, the payer gets a page that says so.
pub fn linked(endpoint: impl Endpoint<Output = Response> + 'static) -> impl Endpoint {
    endpoint.around(|endpoint, request| async move {
        let locale = locale_of(&request);
        match endpoint.call(request).await {
            Err(error) if error.status() == StatusCode::NOT_FOUND => {
                Ok(refuse(locale, "invoice-not-found")?)
            }
            other => other,
        }
    })
}

pub fn expired(request: &Request) -> Result<Response, ApiError> {
    refuse(locale_of(request), "link-expired")
}

fn refuse(locale: Locale, key: &str) -> Result<Response, ApiError> {
    super::respond(
        &LandingPage::new(locale, locale.text(key), String::new()),
        StatusCode::NOT_FOUND,
    )
}

#[handler]
pub fn show(request: &Request, landing: Data<&Landing>) -> Result<Response, ApiError> {
    let locale = locale_of(request);
    let [title, text] =
        ["title", "text"].map(|part| locale.text(&format!("landing-{}-{part}", *landing)));
    super::respond(&LandingPage::new(locale, title, text), StatusCode::OK)
}

fn locale_of(request: &Request) -> Locale {
    Locale::nearest_to(request.header("accept-language").unwrap_or_default())
}
