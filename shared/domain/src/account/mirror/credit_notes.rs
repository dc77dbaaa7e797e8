//! A gateway's credit note is a copy of a document. Its money is in its invoice's sums.

use super::{earliest, find_or_add};
use crate::account::{Context, TenantAccount};
use crate::gateway::Gateway;
use crate::invoicing::{CreditNote, CreditNoteReport, InvoiceSnapshot, InvoiceStage};

impl TenantAccount {
    pub(crate) fn mirror_credit_note(
        &mut self,
        gateway: Gateway,
        id: &str,
        report: &CreditNoteReport,
        context: &Context,
    ) {
        if self.mirrored_invoice(gateway, &report.invoice_id).is_none() {
            // It stands in until the invoice arrives.
            let draft = InvoiceSnapshot {
                stage: Some(InvoiceStage::Draft),
                currency: Some(report.currency),
                ..InvoiceSnapshot::default()
            };
            self.mirror_invoice(gateway, &report.invoice_id, &draft, context);
        }
        let invoice_id = self
            .mirrored_invoice(gateway, &report.invoice_id)
            .map(|invoice| invoice.id);
        let note = find_or_add(
            &mut self.credit_notes,
            |known| known.gateway == gateway && known.gateway_credit_note_id.as_deref() == Some(id),
            || CreditNote {
                invoice_id,
                gateway,
                gateway_credit_note_id: Some(id.to_owned()),
                number: report.number.clone().unwrap_or_else(|| id.to_owned()),
                amount: report.amount,
                tax: report.tax,
                applied: report.applied,
                credited: report.amount - report.applied - report.refunded,
                refunded: report.refunded,
                reason: report.reason.clone().unwrap_or_default(),
                ..CreditNote::blank(&self.tenant, report.currency, report.created_at)
            },
        );
        note.voided_at = earliest(note.voided_at, report.voided_at);
    }
}
