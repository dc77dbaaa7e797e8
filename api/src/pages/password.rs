//! The pages that an invitation and a password reset open.

use std::sync::Arc;

use askama::Template;
use dunlin_billing::Billing;
use dunlin_billing::members::{self, Link, LinkState};
use dunlin_domain::cause::Origin;
use dunlin_domain::tenant::Locale;
use dunlin_domain::{Error, Result};
use dunlin_identity::self_service;
use dunlin_identity::tokens::{self, Purpose};
use poem::http::StatusCode;
use poem::web::{Data, Query};
use poem::{Request, Response, handler};
use serde::Deserialize;

use crate::HttpConfig;
use crate::access::billing_of;
use crate::error::ApiError;
use crate::wire::RawBody;

#[derive(Deserialize)]
struct Address {
    #[serde(default)]
    token: String,
}

#[handler]
pub async fn show_form(
    request: &Request,
    purpose: Data<&Purpose>,
    Query(address): Query<Address>,
) -> Result<Response, ApiError> {
    super::respond(
        &PasswordPage::new(request, **purpose, &address.token).await?,
        StatusCode::OK,
    )
}

#[handler]
pub async fn set_password(
    request: &Request,
    billing: Data<&Billing>,
    purpose: Data<&Purpose>,
    origin: Data<&Origin>,
    Query(Address { token }): Query<Address>,
    form: poem::Body,
) -> Result<Response, ApiError> {
    let mut page = PasswordPage::new(request, **purpose, &token).await?;
    let RawBody(form) = RawBody::read(form).await?;
    let typed = url::form_urlencoded::parse(&form).find(|(name, _)| name == "password");
    let password = match page.keeps_password || page.outcome.is_some() {
        // The form asked for none, and this one is not kept.
        true => tokens::random(),
        false => typed.unwrap_or_default().1.into_owned(),
    };
    let outcome = match **purpose {
        Purpose::Invitation => {
            members::accept_invitation(&billing, &token, &password, origin.clone())
                .await
                .map(drop)
        }
        _ => {
            self_service::reset_password(&billing.identity, &token, &password, origin.clone()).await
        }
    };
    let status = match outcome {
        Ok(()) => {
            page.outcome = Some(if page.keeps_password {
                page.words.joined
            } else {
                page.words.done
            });
            StatusCode::OK
        }
        Err(Error::Invalid(_)) => {
            page.problem = Some(page.words.password);
            StatusCode::UNPROCESSABLE_ENTITY
        }
        Err(Error::Unauthenticated(_)) => {
            page = PasswordPage::new(request, **purpose, &token).await?;
            StatusCode::UNAUTHORIZED
        }
        Err(other) => return Err(other.into()),
    };
    super::respond(&page, status)
}

#[derive(Template)]
#[template(path = "password.html")]
struct PasswordPage {
    language: &'static str,
    words: &'static Words,
    title: &'static str,
    note: Option<&'static str>,
    problem: Option<&'static str>,
    /// It takes the form's place.
    outcome: Option<&'static str>,
    keeps_password: bool,
    is_for_staff: bool,
    sign_in_url: Option<String>,
}

impl PasswordPage {
    async fn new(request: &Request, purpose: Purpose, token: &str) -> Result<Self> {
        let mut connection = billing_of(request)?.pool.acquire().await?;
        let link = members::find_link(&mut connection, token, purpose)
            .await?
            .unwrap_or(Link {
                locale: Locale::nearest_to(request.header("accept-language").unwrap_or_default()),
                is_for_staff: false,
                state: LinkState::Expired,
                keeps_password: false,
            });
        let (words, is_reset) = (Words::of(link.locale), purpose == Purpose::PasswordReset);
        let may_sign_in = !matches!(link.state, LinkState::Withdrawn | LinkState::TenantCanceled);
        let config = request.data::<Arc<HttpConfig>>().filter(|_| may_sign_in);
        Ok(Self {
            language: link.locale.tag(),
            words,
            title: if is_reset {
                words.reset
            } else {
                words.invitation
            },
            note: is_reset.then_some(words.signs_out),
            problem: None,
            outcome: match link.state {
                LinkState::Open => None,
                LinkState::Accepted => Some(words.accepted),
                LinkState::Withdrawn => Some(words.withdrawn),
                LinkState::TenantCanceled => Some(words.canceled),
                LinkState::Expired => Some(words.expired),
            },
            keeps_password: link.keeps_password,
            is_for_staff: link.is_for_staff && may_sign_in,
            sign_in_url: config.and_then(|config| config.sign_in_url.clone()),
        })
    }
}

struct Words {
    invitation: &'static str,
    reset: &'static str,
    signs_out: &'static str,
    password: &'static str,
    has_account: &'static str,
    submit: &'static str,
    sign_in: &'static str,
    done: &'static str,
    joined: &'static str,
    accepted: &'static str,
    withdrawn: &'static str,
    canceled: &'static str,
    expired: &'static str,
}

impl Words {
    fn of(locale: Locale) -> &'static Self {
        match locale {
            Locale::En => &Self {
                invitation: "Accept your invitation",
                reset: "Reset your password",
                signs_out: "This signs you out everywhere.",
                password: "Choose a password of at least 8 characters.",
                has_account: "You already have an account, and it keeps its password.",
                submit: "Continue",
                sign_in: "Sign in",
                done: "All set. You can sign in now.",
                joined: "You have joined. Sign in with the password that you already have.",
                accepted: "You have already accepted this invitation, and can sign in.",
                withdrawn: "Your access was deactivated, so this link no longer works. Please ask whoever invited you.",
                canceled: "The account that you were invited to is closed.",
                expired: "This link has expired or was already used. Please ask for a new one.",
            },
            Locale::Es => &Self {
                invitation: "Acepte su invitación",
                reset: "Restablezca su contraseña",
                signs_out: "Se cerrarán todas sus sesiones.",
                password: "Elija una contraseña de al menos 8 caracteres.",
                has_account: "Usted ya tiene una cuenta, y conserva su contraseña.",
                submit: "Continuar",
                sign_in: "Iniciar sesión",
                done: "Listo. Ya puede iniciar sesión.",
                joined: "Ya es miembro. Inicie sesión con la contraseña que ya tiene.",
                accepted: "Ya aceptó esta invitación, y puede iniciar sesión.",
                withdrawn: "Su acceso fue desactivado, y este enlace ya no funciona. Consulte a quien le invitó.",
                canceled: "La cuenta a la que le invitaron está cerrada.",
                expired: "Este enlace venció o ya fue usado. Por favor, pida uno nuevo.",
            },
            Locale::PtBr => &Self {
                invitation: "Aceite seu convite",
                reset: "Redefina sua senha",
                signs_out: "Todas as suas sessões serão encerradas.",
                password: "Escolha uma senha de pelo menos 8 caracteres.",
                has_account: "Você já tem uma conta, e ela mantém a senha atual.",
                submit: "Continuar",
                sign_in: "Entrar",
                done: "Pronto. Você já pode entrar.",
                joined: "Você agora é membro. Entre com a senha que você já tem.",
                accepted: "Você já aceitou este convite e pode entrar.",
                withdrawn: "Seu acesso foi desativado, e este link não funciona mais. Fale com quem convidou você.",
                canceled: "A conta para a qual você foi convidado foi encerrada.",
                expired: "Este link expirou ou já foi usado. Por favor, peça um novo.",
            },
        }
    }
}
