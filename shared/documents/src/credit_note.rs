//! What a credit note says.

use dunlin_domain::customer::{Seller, Tenant};
use dunlin_domain::invoicing::CreditNote;
use dunlin_domain::locale::Locale;
use dunlin_domain::notifications::CreditNoteSummary;

use crate::{Document, tax};

impl Document {
    pub fn of_credit_note(
        note: &CreditNote,
        invoice_number: Option<&str>,
        tenant: &Tenant,
        seller: &Seller,
    ) -> Self {
        let locale = tenant.locale;
        let money = |minor_units| locale.money(note.currency.money(minor_units));
        let dated = |key, moment| {
            (
                locale.text(key),
                locale.day(seller.date_of_issue(moment, tenant.timezone)),
            )
        };
        let corrects = invoice_number
            .map(|number| locale.text_with("credit-note-of-invoice", &[("invoice", number)]));
        let reason = (!note.reason.is_empty())
            .then(|| locale.text_with("credit-note-reason", &[("reason", &note.reason)]));
        let mut lines = Vec::from_iter(
            (note.lines.iter())
                .map(|line| [line.description.clone(), String::new(), money(line.amount)]),
        );
        if lines.is_empty() {
            // The lines of a gateway's are not copied.
            lines.push([
                corrects.clone().unwrap_or_default(),
                String::new(),
                money(note.amount),
            ]);
        }
        let mut taxes = tax::sums(&note.taxes, "tax-included-on-base", note.currency, locale);
        if note.taxes.is_empty() {
            taxes.extend((note.tax != 0).then(|| (locale.text("invoice-included-tax"), note.tax)));
        } else if let promotional @ 1.. = note.amount - note.taxes.total() {
            taxes.push((locale.text("credit-promotional"), promotional));
        }
        let total = (locale.text("invoice-total"), money(note.amount));
        let title = format!("{} {}", locale.text("credit-note-title"), note.number);
        Self {
            status: note
                .voided_at
                .map(|_| locale.text("status-void"))
                .unwrap_or_default(),
            remarks: corrects.into_iter().chain(reason).collect(),
            dates: ([dated("invoice-issued", note.created_at)].into_iter())
                .chain(
                    note.voided_at
                        .map(|moment| dated("invoice-voided-on", moment)),
                )
                .collect(),
            headings: [
                locale.text("invoice-description"),
                String::new(),
                locale.text("invoice-amount"),
            ],
            notes: note
                .tax_note(locale)
                .into_iter()
                .chain(tax::conversion(note.tax, seller, note.currency, locale))
                .collect(),
            lines,
            main_sum: total.0.clone(),
            sums: [total]
                .into_iter()
                .chain(
                    taxes
                        .into_iter()
                        .map(|(label, amount)| (label, money(amount))),
                )
                .chain(parts_of(&note.into(), locale))
                .collect(),
            ..Self::between(seller, &note.profile, locale, title)
        }
    }
}

/// Where its amount went.
pub(crate) fn parts_of(note: &CreditNoteSummary, locale: Locale) -> Vec<(String, String)> {
    let parts = [
        ("credit-note-applied", note.applied),
        ("credit-note-credited", note.credited),
        ("credit-note-refunded", note.refunded),
    ];
    (parts.into_iter().filter(|(_, amount)| *amount != 0))
        .map(|(key, amount)| (locale.text(key), locale.money(note.currency.money(amount))))
        .collect()
}
