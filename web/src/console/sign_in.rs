//! Signing in to the console, with a second factor where there is one, and out again.

use askama::Template;
use dunlin_api::access::SESSION_COOKIE;
use dunlin_api::error::ApiError;
use dunlin_billing::Billing;
use dunlin_domain::audit::Origin;
use dunlin_domain::{Error, Reason, Result};
use dunlin_identity::logins::{self, SignIn};
use dunlin_identity::self_service;
use poem::http::{Method, StatusCode, header};
use poem::web::{Data, Redirect};
use poem::{Body, IntoResponse, Request, Response, handler};
use url::form_urlencoded::byte_serialize;

use super::serving::{Done, explanation, html, local_path};
use super::visit::{Fields, Visit};

pub const PATH: &str = "/console/sign-in";

#[derive(Template, Default)]
#[template(path = "console/sign_in.html")]
struct Form {
    email: String,
    /// The password was right, and this waits for a code.
    challenge: String,
    has_forgotten: bool,
    problem: Option<String>,
    notice: Option<&'static str>,
}

pub fn ask(request: &Request) -> Response {
    let wanted = request
        .uri()
        .path_and_query()
        .filter(|_| request.method() == Method::GET);
    let next: String =
        byte_serialize(wanted.map_or("", |wanted| wanted.as_str()).as_bytes()).collect();
    Redirect::see_other(format!("{PATH}?next={next}")).into_response()
}

#[handler]
pub fn show(request: &Request) -> Response {
    html(
        &Form {
            has_forgotten: request.uri().query() == Some("forgot=1"),
            ..Form::default()
        },
        StatusCode::OK,
    )
}

#[handler]
pub async fn submit(
    request: &Request,
    body: Body,
    billing: Data<&Billing>,
    origin: Data<&Origin>,
) -> Result<Response, ApiError> {
    let fields = Fields::of(request, body).await?;
    let form = Form {
        email: fields.raw("email").into(),
        challenge: fields.raw("challenge").into(),
        has_forgotten: fields.is_checked("forgot"),
        ..Form::default()
    };
    let outcome = if form.has_forgotten {
        send_reset_link(&billing, &fields, &origin)
            .await
            .map(|()| None)
    } else {
        check(&billing, &fields, &origin).await.map(Some)
    };
    Ok(match outcome.map_err(ApiError::from) {
        Ok(Some(SignIn::Done(_, tokens))) => {
            let session = logins::open_session(&billing.identity, &tokens.refresh_token).await?;
            let cookie = crate::pages::session_cookie(&billing, SESSION_COOKIE, &session);
            Redirect::see_other(local_path(fields.raw("next")))
                .with_header(header::SET_COOKIE, cookie)
                .into_response()
        }
        Ok(Some(SignIn::Challenged(challenge))) => {
            html(&Form { challenge, ..form }, StatusCode::OK)
        }
        Ok(None) => html(
            &Form {
                notice: Some("If the address has an account, a link is on its way."),
                ..form
            },
            StatusCode::OK,
        ),
        Err(error) => html(
            &Form {
                problem: Some(explanation(&error)),
                ..form
            },
            error.status,
        ),
    })
}

async fn send_reset_link(billing: &Billing, fields: &Fields, origin: &Origin) -> Result<()> {
    self_service::forgot_password(
        &billing.identity,
        &fields.required("email")?,
        origin.clone(),
    )
    .await
}

async fn check(billing: &Billing, fields: &Fields, origin: &Origin) -> Result<SignIn> {
    let outcome = match fields.raw("challenge") {
        "" => {
            logins::sign_in(
                &billing.identity,
                &fields.required("email")?,
                fields.raw("password"),
                origin,
            )
            .await?
        }
        challenge => {
            let (user, tokens) =
                logins::answer_challenge(&billing.identity, challenge, fields.raw("code")).await?;
            SignIn::Done(Box::new(user), tokens)
        }
    };
    match outcome {
        SignIn::Done(user, _) if user.role.is_none() => Err(Error::forbidden(
            Reason::RoleRequired,
            "The console is for staff.",
        )),
        outcome => Ok(outcome),
    }
}

pub async fn sign_out(visit: Visit) -> Result<Done> {
    logins::sign_out(&visit.billing.identity, &visit.caller).await?;
    Ok(Done::At(PATH.into(), String::new()))
}
