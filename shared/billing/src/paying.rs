//! The payer's page: its link, which needs no login, and the ways to pay that it shows.

use std::time::Duration;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, *};
use dunlin_domain::invoice::Invoice;
use dunlin_domain::money::Currency;
use dunlin_domain::tenant::Region;
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_outbound::hmac_sha256;
use sqlx::types::Json;
use subtle::ConstantTimeEq;
use uuid::Uuid;

use crate::Billing;
use crate::invoices::{self, InvoiceView};
use crate::subscriptions::SubscriptionView;

pub use dunlin_gateways::remote::PaymentCodes;

/// A page shows without the codes rather than wait longer for them.
const PATIENCE: Duration = Duration::from_secs(5);

/// Who issues the invoices.
#[derive(Debug, Clone)]
pub struct Company {
    pub name: String,
    pub document: Option<String>,
    pub address: Option<String>,
    pub email: Option<String>,
    /// How to pay an invoice that has no gateway.
    pub payment_instructions: Option<String>,
    /// What a tenant or a price has where it names none.
    pub region: Region,
    pub currency: Currency,
}

/// The invoice's id and a signature of it, under each secret key.
fn tokens(billing: &Billing, invoice_id: Uuid) -> impl Iterator<Item = Vec<u8>> {
    let keys = billing.identity.keyring.derive("payer's page").into_iter();
    keys.map(move |key| {
        [
            invoice_id.as_bytes(),
            &hmac_sha256(&key, invoice_id.as_bytes())[..14],
        ]
        .concat()
    })
}

pub fn page_url(billing: &Billing, invoice_id: Uuid) -> String {
    let token = tokens(billing, invoice_id).next().unwrap_or_default();
    format!(
        "{}/pay/{}",
        billing.identity.public_url,
        BASE64_URL_SAFE_NO_PAD.encode(token)
    )
}

pub async fn invoice_of(billing: &Billing, token: &str) -> Result<InvoiceView> {
    let offered = BASE64_URL_SAFE_NO_PAD.decode(token).unwrap_or_default();
    let id = offered.first_chunk().map(|bytes| Uuid::from_bytes(*bytes));
    let id = id.filter(|id| tokens(billing, *id).any(|token| token.ct_eq(&offered).into()));
    let view = invoices::find(billing, id.ok_or(Error::NotFound("Invoice"))?).await?;
    view.tenant
        .erased_at
        .map_or(Ok(view), |_| Err(Error::NotFound("Invoice")))
}

/// What the payer's page shows besides its button.
pub async fn codes(billing: &Billing, invoice: &Invoice) -> Result<PaymentCodes> {
    match invoice.gateway.bills_ahead() {
        true => fetch_codes(billing, invoice).await,
        false => Ok(PaymentCodes::default()),
    }
}

/// Where that button leads. A link that expires is asked for anew, if the gateway answers.
pub async fn gateway_page(billing: &Billing, invoice: &Invoice) -> Result<Option<String>> {
    let fresh = match invoice.gateway.link_lifetime() {
        Some(_) => fetch_codes(billing, invoice).await?.page_url,
        None => None,
    };
    let url = fresh.or(invoice.payment_url().map(str::to_owned));
    Ok(url.filter(|_| invoice.status.is_owed()))
}

/// For the API: the gateway's page while its link is sure to work, and else the payer's.
pub(crate) fn payment_url(billing: &Billing, invoice: &Invoice, now: Timestamp) -> String {
    invoice
        .payment_url_at(now)
        .map_or_else(|| page_url(billing, invoice.id), str::to_owned)
}

/// They are kept for an hour, since anyone with the link could use the gateway's quota up.
async fn fetch_codes(billing: &Billing, invoice: &Invoice) -> Result<PaymentCodes> {
    let at_gateway = invoice
        .gateway_invoice_id
        .as_ref()
        .filter(|_| invoice.status.is_owed());
    let Some((id, remote)) = at_gateway.zip(billing.config.gateways.remote(invoice.gateway).ok())
    else {
        return Ok(PaymentCodes::default());
    };
    let kept = sqlx::query_scalar!(
        r#"SELECT codes AS "codes: Json<PaymentCodes>"
           FROM payment_codes
           WHERE invoice_id = $1 AND amount = $2 AND fetched_at > now() - interval '1 hour'"#,
        invoice.id,
        invoice.amount_due()
    );
    if let Some(Json(codes)) = kept.fetch_optional(&billing.pool).await? {
        return Ok(codes);
    }
    let Ok(Ok(codes)) = tokio::time::timeout(PATIENCE, remote.payment_codes(id)).await else {
        tracing::warn!(
            "The gateway gave no payment codes for invoice {}.",
            invoice.id
        );
        return Ok(PaymentCodes::default());
    };
    sqlx::query!(
        "INSERT INTO payment_codes (invoice_id, amount, codes)
         VALUES ($1, $2, $3)
         ON CONFLICT (invoice_id) DO UPDATE SET (amount, codes, fetched_at) = ($2, $3, now())",
        invoice.id,
        invoice.amount_due(),
        serde_json::to_value(&codes)?
    )
    .execute(&billing.pool)
    .await?;
    Ok(codes)
}

/// Of the invoice that a subscription owes.
pub async fn codes_for(billing: &Billing, view: &SubscriptionView) -> Result<PaymentCodes> {
    match view.owed_invoice_id {
        Some(id) => codes(billing, &invoices::find(billing, id).await?.invoice).await,
        None => Ok(PaymentCodes::default()),
    }
}
