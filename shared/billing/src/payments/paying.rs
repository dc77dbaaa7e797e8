//! The payer's page: its link, which needs no login, and the ways to pay that it shows.

use dunlin_domain::gateway::Gateway;
use dunlin_domain::payments::Attempt;
use std::time::Duration;

use dunlin_domain::invoicing::Invoice;
use dunlin_domain::{Error, Result};
use sqlx::types::Json;
use uuid::Uuid;

use crate::Billing;
use crate::invoices::{self, InvoiceView};
use crate::notifications::pay_links;

pub use dunlin_gateways::client::PaymentCodes;

/// A page shows without the codes rather than wait longer for them.
const CODES_TIMEOUT: Duration = Duration::from_secs(5);

pub async fn invoice_of(billing: &Billing, token: &str) -> Result<InvoiceView> {
    let id = pay_links::id_in(billing, token);
    let view = invoices::find(billing, id.ok_or(Error::NotFound("Invoice"))?).await?;
    view.tenant
        .erased_at
        .map_or(Ok(view), |_| Err(Error::NotFound("Invoice")))
}

/// What the payer's page shows besides its buttons. `page` is the one that is open for one of Dunlin's own invoices.
pub async fn codes(
    billing: &Billing,
    invoice: &Invoice,
    page: Option<&Attempt>,
) -> Result<PaymentCodes> {
    match page {
        Some(page) => fetch_codes(billing, invoice, page.gateway, page.gateway_id.as_ref()).await,
        None if invoice.gateway.can().invoice_ahead => {
            fetch_codes(
                billing,
                invoice,
                invoice.gateway,
                invoice.gateway_invoice_id.as_ref(),
            )
            .await
        }
        None => Ok(PaymentCodes::default()),
    }
}

/// Where that button leads. A link that expires is asked for anew, if the gateway answers.
pub async fn gateway_page(billing: &Billing, invoice: &Invoice) -> Result<Option<String>> {
    let fresh = match invoice.gateway.can().link_lifetime {
        Some(_) => {
            fetch_codes(
                billing,
                invoice,
                invoice.gateway,
                invoice.gateway_invoice_id.as_ref(),
            )
            .await?
            .page_url
        }
        None => None,
    };
    let url = fresh.or(invoice.payment_url().map(str::to_owned));
    Ok(url.filter(|_| invoice.status.is_owed()))
}

/// They are kept for an hour, since anyone with the link could use the gateway's quota up.
async fn fetch_codes(
    billing: &Billing,
    invoice: &Invoice,
    gateway: Gateway,
    id: Option<&String>,
) -> Result<PaymentCodes> {
    let at_gateway = id.filter(|_| invoice.status.is_owed());
    let Some((id, client)) = at_gateway.zip(billing.config.gateways.client(gateway).ok()) else {
        return Ok(PaymentCodes::default());
    };
    let kept = sqlx::query_scalar!(
        r#"SELECT codes AS "codes: Json<PaymentCodes>"
           FROM payment_codes
           WHERE invoice_id = $1 AND amount = $2 AND gateway_id = $3 AND fetched_at > now() - interval '1 hour'"#,
        invoice.id,
        invoice.amount_due(),
        id
    );
    if let Some(Json(codes)) = kept.fetch_optional(&billing.pool).await? {
        return Ok(codes);
    }
    let Ok(Ok(codes)) = tokio::time::timeout(CODES_TIMEOUT, client.payment_codes(id)).await else {
        tracing::warn!(
            "The gateway gave no payment codes for invoice {}.",
            invoice.id
        );
        return Ok(PaymentCodes::default());
    };
    sqlx::query!(
        "INSERT INTO payment_codes (invoice_id, amount, codes, gateway_id) VALUES ($1, $2, $3, $4)
         ON CONFLICT (invoice_id) DO UPDATE SET (amount, codes, gateway_id, fetched_at) = ($2, $3, $4, now())",
        invoice.id, invoice.amount_due(), serde_json::to_value(&codes)?, id
    )
    .execute(&billing.pool)
    .await?;
    Ok(codes)
}

/// Of the invoice that a subscription owes.
pub async fn codes_for(billing: &Billing, invoice_id: Option<Uuid>) -> Result<PaymentCodes> {
    match invoice_id {
        Some(id) => codes(billing, &invoices::find(billing, id).await?.invoice, None).await,
        None => Ok(PaymentCodes::default()),
    }
}
