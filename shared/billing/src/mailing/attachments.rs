//! The files that go with a mail.

use dunlin_domain::customer::{BillingProfile, vat_id};

use dunlin_domain::notifications::{Notice, NoticeKind};
use dunlin_domain::{Error, Result};
use dunlin_outbound::mail::Attachment;

use crate::invoices::{self, credit_notes};
use crate::{Billing, company};

/// The PDF of one of Dunlin's own documents and, for a business in the EU, its e-invoice. An invoice that
/// a saved method pays has no mail but its receipt.
pub async fn of(billing: &Billing, notice: &Notice) -> Result<Vec<Attachment>> {
    let is_eu_business =
        |buyer: &BillingProfile| buyer.vat_id.as_deref().is_some_and(vat_id::is_of_eu);
    let (number, document, e_invoice) = match (notice.kind, &notice.invoice, &notice.credit_note) {
        (_, _, Some(note)) => {
            let view = credit_notes::find(billing, note.id).await?;
            let e_invoice = if is_eu_business(&view.note.profile) {
                Some(view.e_invoice(billing, None).await)
            } else {
                None
            };
            (&note.number, view.document(billing).await?, e_invoice)
        }
        (NoticeKind::Invoice | NoticeKind::Receipt, Some(invoice), _) => {
            let view = invoices::find(billing, invoice.id).await?;
            if !view.invoice.was_issued_here() {
                return Ok(Vec::new());
            }
            let e_invoice = if is_eu_business(&view.invoice.profile) {
                Some(view.e_invoice(billing, None).await)
            } else {
                None
            };
            (&invoice.number, view.document(billing).await?, e_invoice)
        }
        _ => return Ok(Vec::new()),
    };
    let name = number.replace(|letter: char| !letter.is_ascii_alphanumeric(), "-");
    let file = |ending, content_type, bytes| Attachment {
        name: format!("{name}.{ending}"),
        content_type,
        bytes,
    };
    let mut files = vec![file(
        "pdf",
        "application/pdf",
        company::print(billing, document).await?,
    )];
    match e_invoice {
        // A detail that is missing holds no mail up.
        None | Some(Err(Error::Conflict(..))) => {}
        Some(made) => files.push(file("xml", "application/xml", made?.into())),
    }
    Ok(files)
}
