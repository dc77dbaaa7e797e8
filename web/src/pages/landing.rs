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
}

#[derive(Template)]
#[template(path = "landing.html")]
pub struct LandingPage {
    pub language: &'static str,
    pub title: String,
    pub text: String,
}

#[handler]
pub fn show(request: &Request, landing: Data<&Landing>) -> Result<Response, ApiError> {
    let locale = Locale::nearest_to(request.header("accept-language").unwrap_or_default());
    let [title, text] =
        ["title", "text"].map(|part| locale.text(&format!("landing-{}-{part}", *landing)));
    super::respond(
        &LandingPage {
            language: locale.tag(),
            title,
            text,
        },
        StatusCode::OK,
    )
}
