//! An invoice put into its tenant's language, for a page or a PDF to lay out.

use dunlin_billing::invoices::InvoiceView;
use dunlin_billing::paying::Company;
use dunlin_domain::invoice::Invoice;
use serde_json::Value;

use crate::words::Words;

pub struct Statement {
    pub words: &'static Words,
    pub title: String,
    pub status: &'static str,
    /// A name, and then its details.
    pub issuer: Vec<String>,
    pub payer: Vec<String>,
    pub dates: Vec<(&'static str, String)>,
    /// A description, a quantity and an amount.
    pub lines: Vec<[String; 3]>,
    /// The last is what matters most.
    pub sums: Vec<(&'static str, String)>,
    /// The payer's page, while something is owed.
    pub pay_at: Option<String>,
    /// How to pay where no gateway has a page for it.
    pub instructions: Option<String>,
}

impl Statement {
    pub fn new(
        InvoiceView {
            invoice,
            tenant,
            page_url,
            ..
        }: &InvoiceView,
        company: &Company,
    ) -> Self {
        let (locale, words, profile) = (tenant.locale, Words::of(tenant.locale), &invoice.profile);
        let money = |minor_units| locale.money(minor_units, invoice.currency);
        let day_of = |moment| tenant.timezone.date_at(moment);
        let dates = [
            (words.issued, Some(day_of(invoice.created_at))),
            (words.due, invoice.due_date),
            (words.paid_on, invoice.paid_at.map(day_of)),
        ];
        let address = profile.address.as_ref().map(address_line);
        Self {
            words,
            title: format!("{} {}", words.invoice, invoice.label()),
            status: words.status(invoice.status),
            issuer: lines_of([
                &Some(company.name.clone()),
                &company.document,
                &company.address,
                &company.email,
            ]),
            payer: lines_of([
                &profile.legal_name,
                &profile.document,
                &address,
                &profile.email,
            ]),
            dates: dates
                .into_iter()
                .filter_map(|(label, day)| Some((label, locale.day(day?))))
                .collect(),
            lines: invoice
                .lines
                .iter()
                .map(|line| {
                    [
                        line.description.clone(),
                        line.quantity.to_string(),
                        money(line.amount),
                    ]
                })
                .collect(),
            sums: sums_of(invoice, words)
                .map(|(label, amount)| (label, money(amount)))
                .collect(),
            pay_at: invoice.status.is_owed().then(|| page_url.clone()),
            instructions: match invoice.payment_url() {
                Some(_) => None,
                None if invoice.gateway.is_mirrored() => Some(words.card_on_file.into()),
                None => company
                    .payment_instructions
                    .clone()
                    .or(Some(words.contact_us.into())),
            },
        }
    }
}

fn sums_of(invoice: &Invoice, words: &Words) -> impl Iterator<Item = (&'static str, i64)> {
    let is_owed = invoice.status.is_owed();
    let unless_zero = |label, amount| (amount != 0).then_some((label, amount));
    [
        (invoice.subtotal != invoice.total).then_some((words.subtotal, invoice.subtotal)),
        unless_zero(words.discount, -invoice.discount),
        unless_zero(words.tax, invoice.tax),
        Some((words.total, invoice.total)),
        unless_zero(words.paid, invoice.paid_amount),
        unless_zero(words.refunded, invoice.refunded_amount),
        is_owed.then_some((words.amount_due, invoice.amount_due())),
    ]
    .into_iter()
    .flatten()
}

fn lines_of(parts: [&Option<String>; 4]) -> Vec<String> {
    parts
        .into_iter()
        .flatten()
        .flat_map(|part| part.lines())
        .map(str::to_owned)
        .collect()
}

/// An address is any JSON. The fields that are usual come in their usual order, and then the rest.
fn address_line(address: &Value) -> String {
    const ORDER: [&str; 12] = [
        "street",
        "line1",
        "number",
        "complement",
        "line2",
        "neighborhood",
        "district",
        "city",
        "state",
        "postal_code",
        "zip",
        "country",
    ];
    match address {
        Value::Object(fields) => {
            let mut fields = Vec::from_iter(fields.iter().filter(|(_, value)| !value.is_null()));
            fields.sort_by_key(|(name, _)| {
                ORDER
                    .iter()
                    .position(|known| known == name)
                    .unwrap_or(ORDER.len())
            });
            Vec::from_iter(fields.into_iter().map(|(_, value)| address_line(value))).join(", ")
        }
        Value::String(text) => text.clone(),
        other => other.to_string(),
    }
}
