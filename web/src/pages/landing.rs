//! Where a gateway sends people back to, when no other site is known.

use askama::Template;
use dunlin_api::error::ApiError;
use dunlin_domain::locale::Locale;
use poem::http::StatusCode;
use poem::web::Data;
use poem::{Request, Response, handler};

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

pub fn not_found(request: &Request) -> Result<Response, ApiError> {
    refuse(request, "invoice-not-found")
}

pub fn expired(request: &Request) -> Result<Response, ApiError> {
    refuse(request, "link-expired")
}

fn refuse(request: &Request, key: &str) -> Result<Response, ApiError> {
    let locale = Locale::nearest_to(request.header("accept-language").unwrap_or_default());
    super::respond(
        &LandingPage::new(locale, locale.text(key), String::new()),
        StatusCode::NOT_FOUND,
    )
}

#[handler]
pub fn show(request: &Request, landing: Data<&Landing>) -> Result<Response, ApiError> {
    let locale = Locale::nearest_to(request.header("accept-language").unwrap_or_default());
    let [title, text] =
        ["title", "text"].map(|part| locale.text(&format!("landing-{}-{part}", *landing)));
    super::respond(&LandingPage::new(locale, title, text), StatusCode::OK)
}
