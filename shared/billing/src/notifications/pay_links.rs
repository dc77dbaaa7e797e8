//! The signed links to an invoice's page and a credit note's PDF, which need no login.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, *};
use dunlin_domain::Timestamp;
use dunlin_domain::invoicing::Invoice;
use dunlin_domain::notifications::{Notice, NoticeKind};
use dunlin_outbound::hmac_sha256;
use subtle::ConstantTimeEq;
use uuid::Uuid;

use crate::Billing;

/// The document's id and a signature of it, under each secret key.
fn tokens(billing: &Billing, id: Uuid) -> impl Iterator<Item = Vec<u8>> {
    let keys = billing.identity.keyring.derive("payer's page").into_iter();
    keys.map(move |key| [id.as_bytes(), &hmac_sha256(&key, id.as_bytes())[..14]].concat())
}

/// The id that a token names, if Dunlin signed it.
pub(crate) fn id_in(billing: &Billing, token: &str) -> Option<Uuid> {
    let offered = BASE64_URL_SAFE_NO_PAD.decode(token).ok()?;
    let id = Uuid::from_bytes(*offered.first_chunk()?);
    tokens(billing, id)
        .any(|token| token.ct_eq(&offered).into())
        .then_some(id)
}

fn link(billing: &Billing, folder: &str, id: Uuid) -> String {
    let token = BASE64_URL_SAFE_NO_PAD.encode(tokens(billing, id).next().unwrap_or_default());
    format!("{}/{folder}/{token}", billing.identity.public_url)
}

pub fn page_url(billing: &Billing, invoice_id: Uuid) -> String {
    link(billing, "pay", invoice_id)
}

pub(crate) fn credit_note_url(billing: &Billing, id: Uuid) -> String {
    link(billing, "credit-notes", id)
}

/// Leads to an attempt's page at its gateway.
pub fn attempt_url(billing: &Billing, id: Uuid) -> String {
    link(billing, "payment", id)
}

/// For saving a method. The id is of a set-up, of a subscription that waits for a method, or of the card to replace.
pub(crate) fn setup_url(billing: &Billing, id: Uuid) -> String {
    link(billing, "payment-method", id)
}

/// They are made as a mail is posted, and again as it is sent.
pub(crate) fn add_to(billing: &Billing, notice: &mut Notice) {
    for invoice in notice.invoice.iter_mut().chain(&mut notice.also_owed) {
        invoice.page_url = Some(page_url(billing, invoice.id));
    }
    if let Some(method) = notice
        .method
        .as_mut()
        .filter(|_| notice.kind == NoticeKind::CardExpiring)
    {
        method.setup_url = Some(setup_url(billing, method.id));
    }
    if let Some(note) = &mut notice.credit_note {
        note.pdf_url = Some(credit_note_url(billing, note.id));
    }
}

/// For the API: the gateway's page while its link is sure to work, and else the payer's.
pub(crate) fn payment_url(billing: &Billing, invoice: &Invoice, now: Timestamp) -> String {
    invoice
        .payment_url_at(now)
        .map_or_else(|| page_url(billing, invoice.id), str::to_owned)
}
