//! The signed link to an invoice's page, which needs no login.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, *};
use dunlin_domain::Timestamp;
use dunlin_domain::invoicing::Invoice;
use dunlin_outbound::hmac_sha256;
use uuid::Uuid;

use crate::Billing;

/// The invoice's id and a signature of it, under each secret key.
pub(crate) fn tokens(billing: &Billing, invoice_id: Uuid) -> impl Iterator<Item = Vec<u8>> {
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

/// For the API: the gateway's page while its link is sure to work, and else the payer's.
pub(crate) fn payment_url(billing: &Billing, invoice: &Invoice, now: Timestamp) -> String {
    invoice
        .payment_url_at(now)
        .map_or_else(|| page_url(billing, invoice.id), str::to_owned)
}
