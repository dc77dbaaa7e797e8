//! The payer's page, and invoices and credit notes as PDFs.

use askama::Template;
use dunlin_api::error::ApiError;
use dunlin_api::wire::{Pdf, Xml};
use dunlin_billing::collection::pages::{self, PayOptions};
use dunlin_billing::invoices::{InvoiceView, credit_notes};
use dunlin_billing::payments::paying::{self, PaymentCodes};
use dunlin_billing::{Billing, subscriptions};
use dunlin_documents::Document;
use dunlin_documents::qr;
use dunlin_domain::banking::CodeKind;

use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::locale::Locale;
use poem::http::StatusCode;
use poem::web::{Data, Path};
use poem::{IntoResponse, Request, Response, handler};

use super::payment::CODES;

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
    has_e_invoice: bool,
    leads_to_portal: bool,
    locale: Locale,
    /// Why the last try did not work.
    problem: Option<String>,
    notes: Vec<String>,
    /// Each one's value and label.
    buttons: Vec<(&'static str, String)>,
    options: PayOptions,
}

impl PayerPage<'_> {
    fn has_sandbox(&self) -> bool {
        self.options.gateways.contains(&Gateway::Sandbox)
    }

    fn can_save(&self) -> bool {
        self.options
            .gateways
            .iter()
            .any(|gateway| gateway.can().save_on_page)
    }
}

fn buttons(options: &PayOptions, has_codes: bool, locale: Locale) -> Vec<(&'static str, String)> {
    let mut buttons = Vec::new();
    for gateway in options
        .gateways
        .iter()
        .filter(|gateway| **gateway != Gateway::Sandbox)
    {
        if *gateway == Gateway::Asaas && !has_codes {
            buttons.push((CODES, locale.text("pay-by-code")));
        }
        buttons.push((gateway.into(), locale.text(&format!("pay-at-{gateway}"))));
    }
    buttons
}

fn notes(view: &InvoiceView, options: &PayOptions) -> Vec<String> {
    let locale = view.tenant.locale;
    let notes = [
        options.is_being_paid.then(|| locale.text("pay-processing")),
        view.invoice
            .waits_for_next()
            .then(|| locale.text("pay-waits-for-next")),
        options
            .with_carried
            .map(|money| locale.text_with("pay-with-carried", &[("amount", &locale.money(money))])),
    ];
    notes.into_iter().flatten().collect()
}

/// That of the button that was just pressed, or else of the latest charge.
fn problem(request: &Request, view: &InvoiceView) -> Option<String> {
    let locale = view.tenant.locale;
    match request.uri().query() {
        Some("problem=declined") => Some(locale.text("pay-declined")),
        Some("problem=unavailable") => Some(locale.text("pay-unavailable")),
        _ => {
            let decline = view
                .attempts
                .iter()
                .rfind(|attempt| !attempt.is_page())?
                .decline?;
            Some(format!(
                "{} {}",
                locale.text("pay-last-failure"),
                decline.describe(locale)
            ))
        }
    }
}

#[handler]
pub async fn show(
    request: &Request,
    billing: Data<&Billing>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    let view = paying::invoice_of(&billing, &token).await?;
    let (invoice, tenant) = (&view.invoice, &view.tenant);
    let options = match invoice.biller() {
        Biller::Dunlin if invoice.status.is_owed() => pages::options(&billing, invoice).await?,
        _ => PayOptions::default(),
    };
    let (document, codes) = (
        view.document(&billing).await?,
        paying::codes(&billing, invoice, options.open_page.as_ref()).await?,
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
        leads_to_portal: super::leads_to_portal(&billing, request).await?,
        locale: tenant.locale,
        has_e_invoice: !invoice.taxes.is_empty() && view.e_invoice(&billing, None).await.is_ok(),
        problem: problem(request, &view).filter(|_| !options.is_being_paid),
        notes: notes(&view, &options),
        buttons: buttons(
            &options,
            codes.pix_text.is_some() || codes.boleto_line.is_some(),
            tenant.locale,
        ),
        options,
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
    billing: Data<&Billing>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    let view = paying::invoice_of(&billing, &token).await?;
    Ok(Pdf::of_invoice(&billing, view).await?.into_response())
}

#[handler]
pub async fn download_e_invoice(
    billing: Data<&Billing>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    let view = paying::invoice_of(&billing, &token).await?;
    Ok(Xml::named(&view.invoice.label(), view.e_invoice(&billing, None).await?).into_response())
}

#[handler]
pub async fn download_credit_note(
    billing: Data<&Billing>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    let view = credit_notes::find_linked(&billing, &token).await?;
    Ok(Pdf::of_credit_note(&billing, view).await?.into_response())
}

/// A gateway's link expires, so it is asked for as the payer follows it.
#[handler]
pub async fn go_to_gateway(
    billing: Data<&Billing>,
    Path(token): Path<String>,
) -> Result<Response, ApiError> {
    let view = paying::invoice_of(&billing, &token).await?;
    let url = paying::gateway_page(&billing, &view.invoice).await?;
    Ok(super::redirect(&url.unwrap_or(view.page_url)))
}
