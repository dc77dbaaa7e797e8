//! The pages that customers are sent to, which need no login.

mod landing;
mod method;
mod password;
mod payer;
mod payment;

use std::collections::HashMap;

use askama::Template;
use dunlin_api::access::cookie;
use dunlin_api::error::ApiError;
use dunlin_api::wire::{Download, RawBody};
use dunlin_billing::{Billing, portal};
use dunlin_domain::Error;
use dunlin_domain::audit::{ActorKind, Cause, Origin};
use dunlin_domain::locale::Locale;
use dunlin_domain::portal::PortalFeature;
use dunlin_identity::tokens::Purpose;
use poem::endpoint::make_sync;
use poem::http::{StatusCode, header};
use poem::web::{Html, Redirect};
use poem::{Endpoint, EndpointExt, IntoResponse, Response, Route, get, handler};

use landing::{Landing, linked};
use password::{set_password, show_form};

pub const PORTAL_COOKIE: &str = "dunlin_portal";
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self'; \
     form-action 'self'; frame-ancestors 'none'";

/// ePayco's scripts may talk to ePayco, and not to Dunlin.
const POLICY_FOR_EPAYCO: &str = "default-src 'none'; script-src 'self' https://*.epayco.co https://code.jquery.com; \
    connect-src https://*.epayco.co https://*.payco.co; frame-src https://*.epayco.co; img-src 'self' https://*.epayco.co data:; \
    style-src 'self' 'unsafe-inline' https://*.epayco.co; form-action 'self'; frame-ancestors 'none'";

pub fn routes() -> Route {
    Route::new()
        .at("/", get(home))
        .at("/pay/:token", linked(get(payer::show)))
        .at("/pay/:token/pdf", linked(get(payer::download)))
        .at("/pay/:token/ubl", linked(get(payer::download_e_invoice)))
        .at("/logo", get(logo))
        .at("/brand.css", get(brand))
        .at(
            "/pay/:token/online",
            linked(get(payer::go_to_gateway).post(payment::begin)),
        )
        .at(
            "/payment/:token",
            linked(get(payment::show).post(payment::play)),
        )
        .at("/payment/:token/done", linked(get(payment::finish)))
        .at(
            "/payment-method/:token",
            get(method::show).post(method::save),
        )
        .at(
            "/payment-method-done",
            get(landing::show).data(Landing::MethodDone),
        )
        .at(
            "/epayco.js",
            asset("text/javascript", include_str!("../../assets/epayco.js")),
        )
        .at(
            "/credit-notes/:token",
            linked(get(payer::download_credit_note)),
        )
        .at(
            "/pay.js",
            asset("text/javascript", include_str!("../../assets/pay.js")),
        )
        .at(
            "/invitation",
            get(show_form).post(set_password).data(Purpose::Invitation),
        )
        .at(
            "/reset-password",
            get(show_form)
                .post(set_password)
                .data(Purpose::PasswordReset),
        )
        .at(
            "/checkout/success",
            get(landing::show).data(Landing::CheckedOut),
        )
        .at(
            "/checkout/cancel",
            get(landing::show).data(Landing::Canceled),
        )
        .at(
            "/onboarding/done",
            get(landing::show).data(Landing::Onboarded),
        )
        .at(
            "/onboarding/expired",
            get(landing::show).data(Landing::LinkExpired),
        )
}

#[handler]
fn home() -> Redirect {
    Redirect::temporary("/console")
}

/// Without one it is a picture of no size, so no page has to ask whether there is one.
#[handler]
async fn logo(billing: poem::web::Data<&Billing>) -> Result<Response, ApiError> {
    let nothing = || {
        Download::new(
            "image/svg+xml",
            None,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="0" height="0"/>"#,
        )
    };
    let picture = dunlin_billing::company::logo(&billing)
        .await?
        .map_or_else(nothing, Download::from);
    let mut response = picture.into_response();
    response.headers_mut().insert(
        header::CACHE_CONTROL,
        header::HeaderValue::from_static("max-age=300"),
    );
    Ok(response)
}

#[handler]
async fn brand(billing: poem::web::Data<&Billing>) -> Result<Response, ApiError> {
    let settings = portal::settings(&billing).await?;
    let style = format!(
        ":root {{ --brand: {}; --on-brand: {} }}",
        settings.color(),
        settings.text_color()
    );
    Ok(style
        .with_content_type("text/css")
        .with_header(header::CACHE_CONTROL, "no-cache")
        .into_response())
}

/// Whether a page may lead to the portal: its reader is in there, or could sign in.
async fn leads_to_portal(billing: &Billing, request: &poem::Request) -> Result<bool, Error> {
    Ok(cookie(request, PORTAL_COOKIE).is_some()
        || portal::settings(billing)
            .await?
            .allows(PortalFeature::SignIn))
}

pub fn session_cookie(billing: &Billing, name: &str, session: &str) -> String {
    let secure = if billing.identity.public_url.starts_with("https:") {
        "; Secure"
    } else {
        ""
    };
    format!("{name}={session}; Path=/; HttpOnly; SameSite=Lax{secure}")
}

/// After a form, to an address that may be another site's.
pub fn lead_to(locale: Locale, title: String, url: String) -> Result<Response, ApiError> {
    respond(
        &landing::LandingPage::leading_to(locale, title, url),
        StatusCode::OK,
    )
}

/// A page's address may hold a token, so it is neither cached nor passed on.
pub fn respond(page: &impl Template, status: StatusCode) -> Result<Response, ApiError> {
    Ok(Html(page.render().map_err(Error::internal)?)
        .with_status(status)
        .with_header(header::CONTENT_SECURITY_POLICY, POLICY)
        .with_header(header::REFERRER_POLICY, "no-referrer")
        .with_header(header::CACHE_CONTROL, "no-store")
        .into_response())
}

/// For a page that runs ePayco's scripts.
fn respond_for_epayco(page: &impl Template, status: StatusCode) -> Result<Response, ApiError> {
    let mut response = respond(page, status)?;
    response.headers_mut().insert(
        header::CONTENT_SECURITY_POLICY,
        header::HeaderValue::from_static(POLICY_FOR_EPAYCO),
    );
    Ok(response)
}

pub fn redirect(url: &str) -> Response {
    Redirect::see_other(url)
        .with_header(header::REFERRER_POLICY, "no-referrer")
        .into_response()
}

async fn read_form(body: poem::Body) -> Result<HashMap<String, String>, ApiError> {
    let RawBody(form) = RawBody::read(body).await?;
    Ok(url::form_urlencoded::parse(&form).into_owned().collect())
}

/// Whoever has the link.
fn by_payer(origin: &Origin) -> Cause {
    origin.clone().by(ActorKind::Payer, None, "The payer")
}

pub fn asset(content_type: &'static str, text: &'static str) -> impl Endpoint {
    get(make_sync(move |_| {
        text.with_content_type(content_type)
            .with_header(header::CACHE_CONTROL, "max-age=300")
    }))
}
