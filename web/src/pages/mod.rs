//! The pages that customers are sent to, which need no login.

mod landing;
mod password;
mod payer;

use askama::Template;
use dunlin_api::error::ApiError;
use dunlin_domain::Error;
use dunlin_identity::tokens::Purpose;
use poem::endpoint::make_sync;
use poem::http::{StatusCode, header};
use poem::web::{Html, Redirect};
use poem::{Endpoint, EndpointExt, IntoResponse, Response, Route, get, handler};

use landing::Landing;
use password::{set_password, show_form};

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; \
     form-action 'self'; frame-ancestors 'none'";

pub fn routes() -> Route {
    Route::new()
        .at("/", get(home))
        .at("/pay/:token", get(payer::show))
        .at("/pay/:token/pdf", get(payer::download))
        .at("/pay/:token/online", get(payer::go_to_gateway))
        .at("/credit-notes/:token", get(payer::download_credit_note))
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

/// A page's address may hold a token, so it is neither cached nor passed on.
fn respond(page: &impl Template, status: StatusCode) -> Result<Response, ApiError> {
    Ok(Html(page.render().map_err(Error::internal)?)
        .with_status(status)
        .with_header(header::CONTENT_SECURITY_POLICY, POLICY)
        .with_header(header::REFERRER_POLICY, "no-referrer")
        .with_header(header::CACHE_CONTROL, "no-store")
        .into_response())
}

pub fn asset(content_type: &'static str, text: &'static str) -> impl Endpoint {
    get(make_sync(move |_| {
        text.with_content_type(content_type)
            .with_header(header::CACHE_CONTROL, "max-age=300")
    }))
}
