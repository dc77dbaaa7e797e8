//! The payer's page, and invoices and credit notes as PDFs.

use askama::Template;
use dunlin_api::error::ApiError;
use dunlin_api::wire::Pdf;
use dunlin_billing::invoices::{InvoiceView, credit_notes};
use dunlin_billing::payments::paying::{self, PaymentCodes};
use dunlin_billing::{Billing, subscriptions};
use dunlin_documents::Document;
use dunlin_documents::qr;
use dunlin_domain::Error;
use dunlin_domain::locale::Locale;
use poem::http::{StatusCode, header};
use poem::web::{Data, Path, Redirect};
use poem::{IntoResponse, Request, Response, handler};

use super::landing::LandingPage;

#[derive(Template)]
#[template(path = "pay.html")]
struct PayerPage<'a> {
    language: &'static str,
    title: &'a str,
    document: &'a Document,

    view: &'a InvoiceView,
    codes: PaymentCodes,
    pix_picture: Option<String>,
    pix_expiry: Option<String>,

    return_url: Option<String>,
    online_url: Option<String>,
}

#[handler]
pub async fn show(
    request: &Request,
    billing: Data<&Billing>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    let view = match paying::invoice_of(&billing, &token).await {
        Err(Error::NotFound(_)) => return not_found(request),
        other => other?,
    };
    let (invoice, tenant) = (&view.invoice, &view.tenant);
    let (document, codes) = (
        view.document(&billing),
        paying::codes(&billing, invoice).await?,
    );

    let return_url = match invoice.subscription_id {
        Some(id) => {
            subscriptions::find(&billing, id)
                .await?
                .subscription
                .return_url
        }
        None => None,
    };
    let page = PayerPage {
        language: tenant.locale.tag(),
        title: &document.title,
        document: &document,
        view: &view,
        pix_picture: codes.pix_text.as_deref().and_then(qr::svg),
        pix_expiry: codes
            .pix_expires_at
            .map(|moment| tenant.locale.day(tenant.timezone.date_at(moment))),
        codes,
        return_url,
        online_url: invoice
            .payment_url()
            .map(|url| match invoice.gateway.can().link_lifetime {
                Some(_) => format!("{}/online", view.page_url),
                None => url.to_owned(),
            }),
    };
    super::respond(&page, StatusCode::OK)
}

#[handler]
pub async fn download(
    request: &Request,
    billing: Data<&Billing>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    match paying::invoice_of(&billing, &token).await {
        Err(Error::NotFound(_)) => not_found(request),
        view => Ok(Pdf::of_invoice(&billing, view?).await?.into_response()),
    }
}

#[handler]
pub async fn download_credit_note(
    request: &Request,
    billing: Data<&Billing>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    match credit_notes::find_linked(&billing, &token).await {
        Err(Error::NotFound(_)) => not_found(request),
        view => Ok(Pdf::of_credit_note(&billing, view?).await?.into_response()),
    }
}

/// A gateway's link expires, so it is asked for as the payer follows it.
#[handler]
pub async fn go_to_gateway(
    request: &Request,
    billing: Data<&Billing>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    let view = match paying::invoice_of(&billing, &token).await {
        Err(Error::NotFound(_)) => return not_found(request),
        other => other?,
    };
    let url = paying::gateway_page(&billing, &view.invoice).await?;
    Ok(Redirect::see_other(url.unwrap_or(view.page_url))
        .with_header(header::REFERRER_POLICY, "no-referrer")
        .into_response())
}

fn not_found(request: &Request) -> Result<Response, ApiError> {
    let locale = Locale::nearest_to(request.header("accept-language").unwrap_or_default());

    super::respond(
        &LandingPage {
            language: locale.tag(),
            title: locale.text("invoice-title"),
            text: locale.text("invoice-not-found"),
        },
        StatusCode::NOT_FOUND,
    )
}
