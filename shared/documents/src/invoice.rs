//! What an invoice says.

use dunlin_domain::Timestamp;
use dunlin_domain::customer::{Company, Tenant};
use dunlin_domain::gateway::Biller;
use dunlin_domain::invoicing::InvoiceKind;
use dunlin_domain::invoicing::{Invoice, InvoiceStatus};
use dunlin_domain::locale::Locale;

use crate::{Document, tax};

impl Document {
    /// `refunded_at` is the time of its latest refund.
    pub fn of_invoice(
        invoice: &Invoice,
        tenant: &Tenant,
        company: &Company,
        page_url: &str,
        refunded_at: Option<Timestamp>,
        is_payable_online: bool,
    ) -> Self {
        let (is_owed, is_void) = (
            invoice.status.is_owed(),
            invoice.status == InvoiceStatus::Void,
        );
        let (locale, is_credited) = (tenant.locale, invoice.is_wholly_credited());
        let money = |minor_units| locale.money(invoice.currency.money(minor_units));
        let day_of = |moment| tenant.timezone.date_at(moment);
        let dates = [
            (
                locale.text("invoice-issued"),
                Some(
                    invoice
                        .seller
                        .as_ref()
                        .unwrap_or(&company.seller)
                        .date_of_issue(invoice.created_at, tenant.timezone),
                ),
            ),
            (
                locale.text("invoice-due"),
                invoice
                    .due_date
                    .filter(|_| !is_void && !invoice.waits_for_next()),
            ),
            (
                locale.text("invoice-paid-on"),
                invoice.paid_at.filter(|_| !is_credited).map(day_of),
            ),
            (
                locale.text("invoice-voided-on"),
                invoice.voided_at.map(day_of),
            ),
        ];
        let refunded = refunded_at.map(|moment| {
            let (amount, day) = (money(invoice.refunded_amount), locale.day(day_of(moment)));
            locale.text_with("invoice-refunded-on", &[("amount", &amount), ("day", &day)])
        });
        // The invoice itself is the old system's, and this must not pass for a second one.
        let title = if invoice.kind == InvoiceKind::Opening {
            "invoice-opening-title"
        } else {
            "invoice-title"
        };
        let title = format!("{} {}", locale.text(title), invoice.label());
        let priced =
            invoice.lines.iter().enumerate().filter(|(_, line)| {
                line.unit_amount.checked_mul(line.quantity) == Some(line.amount)
            });

        Self {
            status: invoice.describe_status(locale),
            remarks: Vec::from_iter(
                refunded.or(is_void.then(|| locale.text("invoice-nothing-to-pay"))),
            ),
            headings: ["invoice-description", "invoice-quantity", "invoice-amount"]
                .map(|key| locale.text(key)),
            headline: match () {
                () if is_void || is_credited => locale.text("invoice-nothing-to-pay"),
                () if is_owed => money(invoice.amount_due()),
                () => money(invoice.amount()),
            },
            main_sum: if is_owed || is_void {
                locale.text("invoice-amount-due")
            } else {
                locale.text("invoice-total")
            },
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
            unit_prices: priced
                .map(|(place, line)| (place, money(line.unit_amount)))
                .collect(),
            explanations: (invoice.lines.iter().enumerate())
                .filter_map(|(place, line)| Some((place, line.explain(invoice.currency, locale)?)))
                .collect(),
            sums: sums_of(invoice, locale)
                .map(|(label, amount)| (label, money(amount)))
                .collect(),
            notes: invoice
                .tax_note(locale)
                .into_iter()
                .chain(tax::conversion(
                    invoice.tax,
                    &company.seller,
                    invoice.currency,
                    locale,
                ))
                .collect(),
            pay_at: is_owed.then(|| page_url.to_owned()),
            instructions: match invoice.payment_url() {
                Some(_) => None,
                None if invoice.biller() == Biller::Gateway => {
                    Some(locale.text("invoice-card-on-file"))
                }
                None => company.payment_instructions.clone().or_else(|| {
                    let has_account = company.seller.iban.is_some()
                        || company.pix_key.is_some()
                            && invoice.currency == dunlin_domain::money::Currency::BRL;
                    (!is_payable_online && !has_account).then(|| locale.text("invoice-contact-us"))
                }),
            },
            ..Self::between(&company.seller, &invoice.profile, locale, title)
        }
    }
}

fn sums_of(invoice: &Invoice, locale: Locale) -> impl Iterator<Item = (String, i64)> {
    let shows_due = invoice.status.is_owed() || invoice.status == InvoiceStatus::Void;
    let unless_zero = |label, amount| (amount != 0).then_some((label, amount));
    // Promotional credit stands before the tax that it lowers, and so is no part of the total that is shown.
    let (promotional, total) = (
        invoice.promotional_credit(),
        invoice.total - invoice.promotional_credit(),
    );
    let (added, included) = tax_sums(invoice, locale);
    let before_tax = [
        (invoice.subtotal != total).then_some((locale.text("invoice-subtotal"), invoice.subtotal)),
        unless_zero(locale.text("invoice-discount"), -invoice.discount),
        unless_zero(locale.text("credit-promotional"), -promotional),
        unless_zero(locale.text("tax-removed"), -invoice.removed_tax()),
    ];
    let settled = [
        unless_zero(
            locale.text("invoice-credit-applied"),
            promotional - invoice.credit_applied,
        ),
        unless_zero(
            locale.text("invoice-credited"),
            -invoice.credited_before_payment,
        ),
        unless_zero(locale.text("invoice-balance"), -invoice.paid_from_balance()),
        unless_zero(locale.text("invoice-paid"), invoice.paid_amount),
        unless_zero(locale.text("invoice-refunded"), invoice.refunded_amount),
        unless_zero(
            locale.text("invoice-credited-later"),
            invoice.credited_after_payment,
        ),
        unless_zero(
            locale.text("status-written-off"),
            invoice.written_off_amount(),
        ),
        shows_due.then_some((locale.text("invoice-amount-due"), invoice.amount_due())),
    ];
    before_tax
        .into_iter()
        .flatten()
        .chain(added)
        .chain([(locale.text("invoice-total"), total)])
        .chain(included)
        .chain(settled.into_iter().flatten())
}

type Sums = Vec<(String, i64)>;

/// Those before the total, which add to it, and those after it, which it includes.
fn tax_sums(invoice: &Invoice, locale: Locale) -> (Sums, Sums) {
    let plain = |key, amount| Vec::from_iter((amount != 0).then(|| (locale.text(key), amount)));
    let (by_rate, included) = (
        |key| tax::sums(&invoice.taxes, key, invoice.currency, locale),
        invoice.included_tax(),
    );
    match included {
        _ if invoice.taxes.is_empty() => (
            plain("invoice-tax", invoice.tax - included),
            plain("invoice-included-tax", included),
        ),
        0 => (by_rate("tax-on-base"), Vec::new()),
        _ => (
            plain("invoice-tax", invoice.tax - included),
            by_rate("tax-included-on-base"),
        ),
    }
}
