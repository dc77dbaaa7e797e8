//! What is not JSON: liveness, and the page that a mailed link opens.

use askama::Template;
use dunlin_billing::{Billing, members};
use dunlin_domain::Error;
use dunlin_domain::cause::Origin;
use dunlin_domain::tenant::Locale;
use poem::http::{StatusCode, header};
use poem::web::{Data, Html, Query, Redirect};
use poem::{IntoResponse, Response, Route, get, handler};
use serde::Deserialize;

use crate::error::ApiError;
use crate::wire::RawBody;

pub fn routes() -> Route {
    Route::new()
        .at("/", get(home))
        .at("/livez", get(liveness))
        .at("/invitation", get(show_invitation).post(accept_invitation))
}

#[handler]
fn home() -> Redirect {
    Redirect::temporary("/docs")
}

/// The process is up, whatever the database does.
#[handler]
pub fn liveness() -> &'static str {
    "ok\n"
}

#[derive(Deserialize)]
struct Link {
    #[serde(default)]
    token: String,
}

#[handler]
async fn show_invitation(
    billing: Data<&Billing>,
    Query(link): Query<Link>,
) -> Result<Response, ApiError> {
    let words = Words::of(members::locale_of_token(&billing, &link.token).await?);
    PasswordPage {
        words,
        problem: None,
        done: false,
    }
    .respond(StatusCode::OK)
}

#[handler]
async fn accept_invitation(
    billing: Data<&Billing>,
    origin: Data<&Origin>,
    Query(link): Query<Link>,
    form: poem::Body,
) -> Result<Response, ApiError> {
    let words = Words::of(members::locale_of_token(&billing, &link.token).await?);
    let RawBody(form) = RawBody::read(form).await?;
    let password = url::form_urlencoded::parse(&form)
        .find(|(name, _)| name == "password")
        .unwrap_or_default()
        .1;
    let (status, problem) =
        match members::accept_invitation(&billing, &link.token, &password, origin.clone()).await {
            Ok(_) => (StatusCode::OK, None),
            Err(Error::Invalid(_)) => (StatusCode::UNPROCESSABLE_ENTITY, Some(words.password)),
            Err(Error::Unauthenticated(_)) => (StatusCode::UNAUTHORIZED, Some(words.expired)),
            Err(other) => return Err(other.into()),
        };
    PasswordPage {
        words,
        problem,
        done: problem.is_none(),
    }
    .respond(status)
}

#[derive(Template)]
#[template(path = "password.html")]
struct PasswordPage {
    words: &'static Words,
    problem: Option<&'static str>,
    done: bool,
}

impl PasswordPage {
    /// The page's address holds the token, so it is neither cached nor passed on.
    fn respond(self, status: StatusCode) -> Result<Response, ApiError> {
        let policy = "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'";
        Ok(Html(self.render().map_err(Error::internal)?)
            .with_status(status)
            .with_header(header::CONTENT_SECURITY_POLICY, policy)
            .with_header(header::REFERRER_POLICY, "no-referrer")
            .with_header(header::CACHE_CONTROL, "no-store")
            .into_response())
    }
}

struct Words {
    language: &'static str,
    title: &'static str,
    password: &'static str,
    submit: &'static str,
    note: &'static str,
    done: &'static str,
    expired: &'static str,
}

impl Words {
    fn of(locale: Locale) -> &'static Self {
        match locale {
            Locale::En => &Self {
                language: "en",
                title: "Accept your invitation",
                password: "Choose a password of at least 8 characters.",
                submit: "Continue",
                note: "If you already have a verified account, it keeps its password.",
                done: "All set. You can sign in now.",
                expired: "This link has expired or was already used. Please ask for a new one.",
            },
            Locale::Es => &Self {
                language: "es",
                title: "Acepte su invitación",
                password: "Elija una contraseña de al menos 8 caracteres.",
                submit: "Continuar",
                note: "Si ya tiene una cuenta verificada, conserva su contraseña.",
                done: "Listo. Ya puede iniciar sesión.",
                expired: "Este enlace venció o ya fue usado. Por favor, pida uno nuevo.",
            },
            Locale::PtBr => &Self {
                language: "pt-BR",
                title: "Aceite seu convite",
                password: "Escolha uma senha de pelo menos 8 caracteres.",
                submit: "Continuar",
                note: "Se você já tem uma conta verificada, ela mantém a senha atual.",
                done: "Pronto. Você já pode entrar.",
                expired: "Este link expirou ou já foi usado. Por favor, peça um novo.",
            },
        }
    }
}
