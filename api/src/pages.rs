//! What is not JSON: liveness, and the pages that mailed links open.

use askama::Template;
use dunlin_billing::{Billing, members};
use dunlin_domain::Error;
use dunlin_domain::cause::Origin;
use dunlin_domain::tenant::Locale;
use dunlin_identity::self_service;
use poem::http::{StatusCode, header};
use poem::web::{Data, Html, Query, Redirect};
use poem::{EndpointExt, IntoResponse, Response, Route, get, handler};
use serde::Deserialize;

use crate::error::ApiError;
use crate::wire::RawBody;

pub fn routes() -> Route {
    Route::new()
        .at("/", get(home))
        .at("/livez", get(liveness))
        .at(
            "/invitation",
            get(show_form).post(set_password).data(Errand::Invitation),
        )
        .at(
            "/reset-password",
            get(show_form).post(set_password).data(Errand::Reset),
        )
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

#[derive(Clone, Copy)]
enum Errand {
    Invitation,
    Reset,
}

#[handler]
async fn show_form(
    billing: Data<&Billing>,
    errand: Data<&Errand>,
    Query(link): Query<Link>,
) -> Result<Response, ApiError> {
    PasswordPage::new(&billing, **errand, &link)
        .await?
        .respond(StatusCode::OK)
}

#[handler]
async fn set_password(
    billing: Data<&Billing>,
    errand: Data<&Errand>,
    origin: Data<&Origin>,
    Query(link): Query<Link>,
    form: poem::Body,
) -> Result<Response, ApiError> {
    let page = PasswordPage::new(&billing, **errand, &link).await?;
    let RawBody(form) = RawBody::read(form).await?;
    let (_, password) = url::form_urlencoded::parse(&form)
        .find(|(name, _)| name == "password")
        .unwrap_or_default();
    let (token, origin) = (&link.token, origin.clone());
    let outcome = match **errand {
        Errand::Invitation => members::accept_invitation(&billing, token, &password, origin)
            .await
            .map(drop),
        Errand::Reset => {
            self_service::reset_password(&billing.identity, token, &password, origin).await
        }
    };
    let (status, problem) = match outcome {
        Ok(()) => (StatusCode::OK, None),
        Err(Error::Invalid(_)) => (StatusCode::UNPROCESSABLE_ENTITY, Some(page.words.password)),
        Err(Error::Unauthenticated(_)) => (StatusCode::UNAUTHORIZED, Some(page.words.expired)),
        Err(other) => return Err(other.into()),
    };
    PasswordPage {
        problem,
        done: problem.is_none(),
        ..page
    }
    .respond(status)
}

#[derive(Template)]
#[template(path = "password.html")]
struct PasswordPage {
    words: &'static Words,
    title: &'static str,
    note: &'static str,
    problem: Option<&'static str>,
    done: bool,
}

impl PasswordPage {
    async fn new(billing: &Billing, errand: Errand, link: &Link) -> Result<Self, ApiError> {
        let words = Words::of(members::locale_of_token(billing, &link.token).await?);
        let [title, note] = match errand {
            Errand::Invitation => words.invitation,
            Errand::Reset => words.reset,
        };
        Ok(Self {
            words,
            title,
            note,
            problem: None,
            done: false,
        })
    }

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

    /// A title and a note.
    invitation: [&'static str; 2],
    reset: [&'static str; 2],
    password: &'static str,
    submit: &'static str,
    done: &'static str,
    expired: &'static str,
}

impl Words {
    fn of(locale: Locale) -> &'static Self {
        match locale {
            Locale::En => &Self {
                language: "en",
                invitation: [
                    "Accept your invitation",
                    "If you already have a verified account, it keeps its password.",
                ],
                reset: ["Reset your password", "This signs you out everywhere."],
                password: "Choose a password of at least 8 characters.",
                submit: "Continue",
                done: "All set. You can sign in now.",
                expired: "This link has expired or was already used. Please ask for a new one.",
            },
            Locale::Es => &Self {
                language: "es",
                invitation: [
                    "Acepte su invitación",
                    "Si ya tiene una cuenta verificada, conserva su contraseña.",
                ],
                reset: [
                    "Restablezca su contraseña",
                    "Se cerrarán todas sus sesiones.",
                ],
                password: "Elija una contraseña de al menos 8 caracteres.",
                submit: "Continuar",
                done: "Listo. Ya puede iniciar sesión.",
                expired: "Este enlace venció o ya fue usado. Por favor, pida uno nuevo.",
            },
            Locale::PtBr => &Self {
                language: "pt-BR",
                invitation: [
                    "Aceite seu convite",
                    "Se você já tem uma conta verificada, ela mantém a senha atual.",
                ],
                reset: [
                    "Redefina sua senha",
                    "Todas as suas sessões serão encerradas.",
                ],
                password: "Escolha uma senha de pelo menos 8 caracteres.",
                submit: "Continuar",
                done: "Pronto. Você já pode entrar.",
                expired: "Este link expirou ou já foi usado. Por favor, peça um novo.",
            },
        }
    }
}
