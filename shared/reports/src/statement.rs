//! An invoice put into its tenant's language, for a page or a PDF to lay out.

use dunlin_billing::invoices::InvoiceView;
use dunlin_billing::paying::Company;
use dunlin_domain::invoice::{Invoice, InvoiceStatus};
use serde_json::Value;

use crate::words::Words;

pub struct Statement {
    pub words: &'static Words,
    pub title: String,
    pub status: &'static str,
    /// What a refund or a void has made of it.
    pub remark: Option<String>,
    /// What is owed, or else the total.
    pub headline: String,
    /// A name, and then its details.
    pub issuer: Vec<String>,
    pub payer: Vec<String>,
    pub dates: Vec<(&'static str, String)>,
    /// A description, a quantity and an amount.
    pub lines: Vec<[String; 3]>,
    pub sums: Vec<(&'static str, String)>,
    /// The label of the sum that matters most.
    pub main_sum: &'static str,
    /// The payer's page, while something is owed.
    pub pay_at: Option<String>,
    /// How to pay where no gateway has a page for it.
    pub instructions: Option<String>,
}

impl Statement {
    pub fn new(view: &InvoiceView, company: &Company) -> Self {
        let InvoiceView {
            invoice,
            tenant,
            page_url,
            ..
        } = view;
        let (is_owed, is_void) = (
            invoice.status.is_owed(),
            invoice.status == InvoiceStatus::Void,
        );
        let (locale, words, profile) = (tenant.locale, Words::of(tenant.locale), &invoice.profile);
        let money = |minor_units| locale.money(minor_units, invoice.currency);
        let day_of = |moment| tenant.timezone.date_at(moment);
        let dates = [
            (words.issued, Some(day_of(invoice.created_at))),
            (words.due, invoice.due_date.filter(|_| !is_void)),
            (words.paid_on, invoice.paid_at.map(day_of)),
            (words.voided_on, invoice.voided_at.map(day_of)),
        ];
        let refunded = view.latest_refund().map(|latest| {
            (words
                .refunded_on
                .replace("{amount}", &money(invoice.refunded_amount)))
            .replace("{day}", &locale.day(day_of(latest.created_at)))
        });
        let address = profile.address.as_ref().map(address_line);
        Self {
            words,
            title: format!("{} {}", words.invoice, invoice.label()),
            status: words.status(invoice.shown_status()),
            remark: refunded.or(is_void.then(|| words.nothing_to_pay.into())),
            headline: match () {
                () if is_void => words.nothing_to_pay.into(),
                () if is_owed => money(invoice.amount_due()),
                () => money(invoice.total),
            },
            main_sum: if is_owed || is_void {
                words.amount_due
            } else {
                words.total
            },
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
            pay_at: is_owed.then(|| page_url.clone()),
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
    let shows_due = invoice.status.is_owed() || invoice.status == InvoiceStatus::Void;
    let unless_zero = |label, amount| (amount != 0).then_some((label, amount));
    [
        (invoice.subtotal != invoice.total).then_some((words.subtotal, invoice.subtotal)),
        unless_zero(words.discount, -invoice.discount),
        unless_zero(words.tax, invoice.tax - invoice.included_tax()),
        Some((words.total, invoice.total)),
        unless_zero(words.included_tax, invoice.included_tax()),
        unless_zero(words.credited, -invoice.credit_notes().before_payment),
        unless_zero(words.balance, -invoice.paid_from_balance()),
        unless_zero(words.paid, invoice.paid_amount),
        unless_zero(words.refunded, invoice.refunded_amount),
        unless_zero(words.credited, invoice.credited_after_payment()),
        shows_due.then_some((words.amount_due, invoice.amount_due())),
    ]
    .into_iter()
    .flatten()
}

fn lines_of(parts: [&Option<String>; 4]) -> Vec<String> {
    parts
        .into_iter()
        .flatten()
        .flat_map(|part| part.lines())
        .filter(|line| !line.trim().is_empty())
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
            let parts = fields.into_iter().map(|(_, value)| address_line(value));
            Vec::from_iter(parts.filter(|part| !part.is_empty())).join(", ")
        }
        Value::String(text) => text.trim().to_owned(),
        other => other.to_string(),
    }
}
