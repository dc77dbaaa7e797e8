//! An invoice put into its tenant's language, for a page or a PDF to lay out.

use dunlin_domain::Timestamp;
use dunlin_domain::customer::{Company, Tenant};
use dunlin_domain::gateway::Biller;
use dunlin_domain::invoicing::{Invoice, InvoiceStatus};
use dunlin_domain::locale::Locale;
use serde_json::Value;

pub struct InvoiceDocument {
    pub locale: Locale,
    pub title: String,
    pub status: String,
    /// What a refund or a void has made of it.
    pub remark: Option<String>,
    /// What is owed, or else the total.
    pub headline: String,
    /// A name, and then its details.
    pub issuer: Vec<String>,
    pub payer: Vec<String>,
    pub dates: Vec<(String, String)>,
    /// A description, a quantity and an amount.
    pub lines: Vec<[String; 3]>,
    pub sums: Vec<(String, String)>,
    /// The label of the sum that matters most.
    pub main_sum: String,
    /// The payer's page, while something is owed.
    pub pay_at: Option<String>,
    /// How to pay where no gateway has a page for it.
    pub instructions: Option<String>,
}

impl InvoiceDocument {
    /// `refunded_at` is the time of its latest refund.
    pub fn new(
        invoice: &Invoice,
        tenant: &Tenant,
        company: &Company,
        page_url: &str,
        refunded_at: Option<Timestamp>,
    ) -> Self {
        let (is_owed, is_void) = (
            invoice.status.is_owed(),
            invoice.status == InvoiceStatus::Void,
        );
        let (locale, profile) = (tenant.locale, &invoice.profile);
        let money = |minor_units| locale.money(invoice.currency.money(minor_units));
        let day_of = |moment| tenant.timezone.date_at(moment);
        let dates = [
            (
                locale.text("invoice-issued"),
                Some(day_of(invoice.created_at)),
            ),
            (
                locale.text("invoice-due"),
                invoice.due_date.filter(|_| !is_void),
            ),
            (locale.text("invoice-paid-on"), invoice.paid_at.map(day_of)),
            (
                locale.text("invoice-voided-on"),
                invoice.voided_at.map(day_of),
            ),
        ];
        let refunded = refunded_at.map(|moment| {
            let (amount, day) = (money(invoice.refunded_amount), locale.day(day_of(moment)));
            locale.text_with("invoice-refunded-on", &[("amount", &amount), ("day", &day)])
        });
        let address = profile.address.as_ref().map(address_line);
        Self {
            locale,
            title: format!("{} {}", locale.text("invoice-title"), invoice.label()),
            status: locale.text(&format!("status-{}", invoice.shown_status())),
            remark: refunded.or(is_void.then(|| locale.text("invoice-nothing-to-pay"))),
            headline: match () {
                () if is_void => locale.text("invoice-nothing-to-pay"),
                () if is_owed => money(invoice.amount_due()),
                () => money(invoice.total),
            },
            main_sum: if is_owed || is_void {
                locale.text("invoice-amount-due")
            } else {
                locale.text("invoice-total")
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
            sums: sums_of(invoice, locale)
                .map(|(label, amount)| (label, money(amount)))
                .collect(),
            pay_at: is_owed.then(|| page_url.to_owned()),
            instructions: match invoice.payment_url() {
                Some(_) => None,
                None if invoice.biller() == Biller::Gateway => {
                    Some(locale.text("invoice-card-on-file"))
                }
                None => company
                    .payment_instructions
                    .clone()
                    .or(Some(locale.text("invoice-contact-us"))),
            },
        }
    }
}

fn sums_of(invoice: &Invoice, locale: Locale) -> impl Iterator<Item = (String, i64)> {
    let shows_due = invoice.status.is_owed() || invoice.status == InvoiceStatus::Void;
    let unless_zero = |label, amount| (amount != 0).then_some((label, amount));
    [
        (invoice.subtotal != invoice.total)
            .then_some((locale.text("invoice-subtotal"), invoice.subtotal)),
        unless_zero(locale.text("invoice-discount"), -invoice.discount),
        unless_zero(
            locale.text("invoice-tax"),
            invoice.tax - invoice.included_tax(),
        ),
        Some((locale.text("invoice-total"), invoice.total)),
        unless_zero(locale.text("invoice-included-tax"), invoice.included_tax()),
        unless_zero(
            locale.text("invoice-credited"),
            -invoice.credit_notes().before_payment,
        ),
        unless_zero(locale.text("invoice-balance"), -invoice.paid_from_balance()),
        unless_zero(locale.text("invoice-paid"), invoice.paid_amount),
        unless_zero(locale.text("invoice-refunded"), invoice.refunded_amount),
        unless_zero(
            locale.text("invoice-credited"),
            invoice.credited_after_payment(),
        ),
        shows_due.then_some((locale.text("invoice-amount-due"), invoice.amount_due())),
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
