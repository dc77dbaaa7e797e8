//! The payer's page, and the invoice as a PDF.

use askama::Template;
use dunlin_billing::invoices::InvoiceView;
use dunlin_billing::paying::{self, PaymentCodes};
use dunlin_billing::{Billing, subscriptions};
use dunlin_domain::Error;
use dunlin_domain::tenant::Locale;
use dunlin_reports::statement::Statement;
use dunlin_reports::words::Words;
use dunlin_reports::{pdf, qr};
use poem::http::{StatusCode, header};
use poem::web::{Data, Path, Redirect};
use poem::{IntoResponse, Request, Response, handler};
use poem_openapi::ApiResponse;
use poem_openapi::payload::Binary;

use super::landing::LandingPage;
use crate::error::ApiError;

#[derive(Template)]
#[template(path = "pay.html")]
struct PayerPage<'a> {
    language: &'static str,
    title: &'a str,
    statement: &'a Statement,
    words: &'static Words,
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
    let (invoice, tenant, company) = (&view.invoice, &view.tenant, &billing.config.company);
    let (statement, codes) = (
        Statement::new(&view, company),
        paying::codes(&billing, invoice).await?,
    );
    let words = statement.words;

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
        title: &statement.title,
        statement: &statement,
        words,
        view: &view,
        pix_picture: codes.pix_text.as_deref().and_then(qr::svg),
        pix_expiry: codes
            .pix_expires_at
            .map(|moment| tenant.locale.day(tenant.timezone.date_at(moment))),
        codes,
        return_url,
        online_url: invoice
            .payment_url()
            .map(|url| match invoice.gateway.link_lifetime() {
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
        view => Ok(Pdf::of(&billing, view?).await?.into_response()),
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
    let words = Words::of(locale);
    super::respond(
        &LandingPage {
            language: locale.tag(),
            title: words.invoice,
            text: words.not_found,
        },
        StatusCode::NOT_FOUND,
    )
}

#[derive(ApiResponse)]
pub enum Pdf {
    /// The document.
    #[oai(status = 200, content_type = "application/pdf")]
    Found(
        Binary<Vec<u8>>,
        #[oai(header = "Content-Disposition")] String,
    ),
}

impl Pdf {
    pub async fn of(billing: &Billing, view: InvoiceView) -> Result<Self, ApiError> {
        let statement = Statement::new(&view, &billing.config.company);
        let bytes = tokio::task::spawn_blocking(move || pdf::render(&statement))
            .await
            .map_err(Error::internal)??;
        let name = dunlin_domain::text::slugify(&view.invoice.label());
        Ok(Self::Found(
            Binary(bytes),
            format!("inline; filename=\"{name}.pdf\""),
        ))
    }
}
