//! From a button on an invoice's page to the gateway, and back.

use askama::Template;
use dunlin_api::error::ApiError;
use dunlin_billing::Billing;
use dunlin_billing::collection::pages::{self, Behavior, Page};
use dunlin_billing::payments::paying;
use dunlin_domain::Error;
use dunlin_domain::audit::Origin;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::locale::Locale;
use dunlin_domain::payments::AttemptStatus;
use poem::http::{StatusCode, header};
use poem::web::{Data, Path};
use poem::{IntoResponse, Response, handler};

use super::landing::LandingPage;
use super::{by_payer, read_form, redirect, respond};

/// What a button asks for besides a gateway's page: Asaas's Pix and boleto, shown on the invoice's own.
pub const CODES: &str = "codes";

#[derive(Template)]
#[template(path = "payment.html")]
struct PaymentPage {
    language: &'static str,
    locale: Locale,
    title: String,
    amount: String,
    /// ePayco's session, and whether it is a test. Without it, the page is a sandbox's.
    checkout: Option<(String, bool)>,
}

#[handler]
pub async fn begin(
    billing: Data<&Billing>,
    origin: Data<&Origin>,
    Path(token): Path<String>,
    body: poem::Body,
) -> Result<Response, ApiError> {
    let view = paying::invoice_of(&billing, &token).await?;
    let (form, cause) = (read_form(body).await?, by_payer(&origin));
    let way = form.get("way").map_or("", String::as_str);
    let behavior = way.parse::<Behavior>().ok();
    let gateway = match way {
        CODES => Gateway::Asaas,
        _ if behavior.is_some() => Gateway::Sandbox,
        _ => way.parse().unwrap_or(Gateway::Manual),
    };
    let page = match pages::open(
        &billing,
        &view.invoice,
        gateway,
        form.contains_key("save"),
        &cause,
    )
    .await
    {
        Ok(page) => page,
        // The invoice's page says why: it is paid, or being paid.
        Err(Error::Conflict(..)) => return Ok(redirect(&view.page_url)),
        Err(Error::Gateway(_) | Error::Invalid(_) | Error::TooManyRequests { .. }) => {
            return Ok(redirect(&format!("{}?problem=unavailable", view.page_url)));
        }
        Err(other) => return Err(other.into()),
    };
    match behavior {
        Some(behavior @ (Behavior::Pay | Behavior::Decline))
            if page.attempt.status == AttemptStatus::Open =>
        {
            outcome(
                page.play(&billing, behavior, &cause).await?,
                behavior == Behavior::Decline,
            )
        }
        _ if way == CODES && page.attempt.status == AttemptStatus::Open => {
            Ok(redirect(&view.page_url))
        }
        _ => Ok(redirect(&page.url)),
    }
}

#[handler]
pub async fn show(
    billing: Data<&Billing>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    let page = Page::find(&billing, &token).await?;
    let (attempt, locale, title) = (&page.attempt, page.tenant.locale, page.description.clone());
    let own_page = |checkout| PaymentPage {
        language: locale.tag(),
        locale,
        title: title.clone(),
        amount: locale.money(attempt.currency.money(attempt.amount)),
        checkout,
    };
    match (attempt.status, &attempt.page_url, attempt.gateway) {
        (AttemptStatus::Pending, ..) => {
            let waiting = respond(
                &LandingPage::new(locale, title, locale.text("pay-preparing")),
                StatusCode::OK,
            )?;
            Ok(waiting.with_header(header::REFRESH, "3").into_response())
        }
        (AttemptStatus::Open, Some(url), _) => respond(
            &LandingPage::leading_to(locale, title, url.clone()),
            StatusCode::OK,
        ),
        (AttemptStatus::Open, None, Gateway::Sandbox) => respond(&own_page(None), StatusCode::OK),
        (AttemptStatus::Open, None, _) => super::respond_for_epayco(
            &own_page(
                attempt
                    .gateway_id
                    .clone()
                    .map(|id| (id, billing.config.sandbox)),
            ),
            StatusCode::OK,
        ),
        _ => outcome(page, false),
    }
}

/// The buttons of a sandbox's page.
#[handler]
pub async fn play(
    billing: Data<&Billing>,
    origin: Data<&Origin>,
    Path(token): Path<String>,
    body: poem::Body,
) -> Result<Response, ApiError> {
    let page = Page::find(&billing, &token).await?;
    let behavior = read_form(body)
        .await?
        .get("way")
        .and_then(|way| way.parse().ok())
        .unwrap_or(Behavior::Decline);
    outcome(
        page.play(&billing, behavior, &by_payer(&origin)).await?,
        behavior != Behavior::Pay,
    )
}

/// Where a gateway sends the payer back to, whether or not they have paid.
#[handler]
pub async fn finish(
    billing: Data<&Billing>,
    origin: Data<&Origin>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    let page = Page::find(&billing, &token).await?;
    outcome(page.look_up(&billing, &by_payer(&origin)).await?, false)
}

/// An invoice's page says where things stand. An upgrade that is not paid has none.
fn outcome(page: Page, is_declined: bool) -> Result<Response, ApiError> {
    let locale = page.tenant.locale;
    let text = match (
        page.attempt.invoice_id.and(page.return_url.as_ref()),
        page.attempt.status,
    ) {
        (Some(url), _) if is_declined => return Ok(redirect(&format!("{url}?problem=declined"))),
        (Some(url), _) => return Ok(redirect(url)),
        _ if is_declined => "pay-declined",
        (_, AttemptStatus::Succeeded) => "landing-checked-out-text",
        (_, AttemptStatus::Processing) => "pay-processing",
        _ => "pay-closed",
    };
    let link = match page.attempt.status {
        AttemptStatus::Open => Some((locale.text("mail-pay"), page.url)),
        _ => Some((
            locale.text("invoice-go-back"),
            page.return_url.unwrap_or("/portal".into()),
        )),
    };
    respond(
        &LandingPage {
            link,
            ..LandingPage::new(locale, page.description, locale.text(text))
        },
        StatusCode::OK,
    )
}
