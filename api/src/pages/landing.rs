//! Where a gateway sends people back to, when no other site is known.

use askama::Template;
use dunlin_domain::tenant::Locale;
use poem::http::StatusCode;
use poem::web::Data;
use poem::{Request, Response, handler};

use crate::error::ApiError;

#[derive(Clone, Copy)]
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
    pub title: &'static str,
    pub text: &'static str,
}

#[handler]
pub fn show(request: &Request, landing: Data<&Landing>) -> Result<Response, ApiError> {
    let locale = Locale::nearest_to(request.header("accept-language").unwrap_or_default());
    let [title, text] = words(**landing, locale);
    super::respond(
        &LandingPage {
            language: locale.tag(),
            title,
            text,
        },
        StatusCode::OK,
    )
}

fn words(landing: Landing, locale: Locale) -> [&'static str; 2] {
    use {Landing::*, Locale::*};
    match (landing, locale) {
        (CheckedOut, En) => [
            "Thank you",
            "Your order goes ahead as soon as the payment is confirmed.",
        ],
        (CheckedOut, Es) => [
            "Gracias",
            "Su pedido sigue adelante en cuanto se confirme el pago.",
        ],
        (CheckedOut, PtBr) => [
            "Obrigado",
            "Seu pedido segue assim que o pagamento for confirmado.",
        ],
        (Canceled, En) => [
            "Payment canceled",
            "Nothing was charged. You can close this page.",
        ],
        (Canceled, Es) => [
            "Pago cancelado",
            "No se hizo ningún cobro. Puede cerrar esta página.",
        ],
        (Canceled, PtBr) => [
            "Pagamento cancelado",
            "Nada foi cobrado. Você pode fechar esta página.",
        ],
        (Onboarded, En) => [
            "Details saved",
            "Go back to the platform to see your account's status.",
        ],
        (Onboarded, Es) => [
            "Datos guardados",
            "Vuelva a la plataforma para ver el estado de su cuenta.",
        ],
        (Onboarded, PtBr) => [
            "Dados salvos",
            "Volte à plataforma para ver a situação da sua conta.",
        ],
        (LinkExpired, En) => [
            "This link has expired",
            "Go back to the platform and ask for a new one.",
        ],
        (LinkExpired, Es) => [
            "Este enlace venció",
            "Vuelva a la plataforma y pida uno nuevo.",
        ],
        (LinkExpired, PtBr) => ["Este link expirou", "Volte à plataforma e peça um novo."],
    }
}
