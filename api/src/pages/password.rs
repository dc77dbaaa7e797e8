//! The pages that an invitation and a password reset open.

use askama::Template;
use dunlin_billing::{Billing, members};
use dunlin_domain::Error;
use dunlin_domain::cause::Origin;
use dunlin_domain::tenant::Locale;
use dunlin_identity::self_service;
use poem::http::StatusCode;
use poem::web::{Data, Query};
use poem::{Response, handler};
use serde::Deserialize;

use crate::error::ApiError;
use crate::wire::RawBody;

#[derive(Deserialize)]
struct Link {
    #[serde(default)]
    token: String,
}

#[derive(Clone, Copy)]
pub enum Errand {
    Invitation,
    Reset,
}

#[handler]
pub async fn show_form(
    billing: Data<&Billing>,
    errand: Data<&Errand>,
    Query(link): Query<Link>,
) -> Result<Response, ApiError> {
    super::respond(
        &PasswordPage::new(&billing, **errand, &link).await?,
        StatusCode::OK,
    )
}

#[handler]
pub async fn set_password(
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
    super::respond(
        &PasswordPage {
            problem,
            done: problem.is_none(),
            ..page
        },
        status,
    )
}

#[derive(Template)]
#[template(path = "password.html")]
struct PasswordPage {
    language: &'static str,
    words: &'static Words,
    title: &'static str,
    note: &'static str,
    problem: Option<&'static str>,
    done: bool,
    is_for_staff: bool,
}

impl PasswordPage {
    async fn new(billing: &Billing, errand: Errand, link: &Link) -> Result<Self, ApiError> {
        let reader = members::reader_of(billing, &link.token).await?;
        let words = Words::of(reader.locale);
        let [title, note] = match errand {
            Errand::Invitation => words.invitation,
            Errand::Reset => words.reset,
        };
        Ok(Self {
            language: reader.locale.tag(),
            is_for_staff: reader.is_staff,
            words,
            title,
            note,
            problem: None,
            done: false,
        })
    }
}

struct Words {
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
