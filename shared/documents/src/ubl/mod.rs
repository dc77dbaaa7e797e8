//! Invoices and credit notes to EN 16931, in UBL. `templates/ubl.xml` has the elements: the
//! schema fixes their order, which a template shows at a glance.

mod profile;

use std::collections::BTreeMap;

use askama::Template;
use chrono::NaiveDate;
use dunlin_domain::customer::{Address, BillingProfile, Reader, Seller};
use dunlin_domain::invoicing::{CreditNote, Invoice, Line};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::{self, Currency, Decimal};
use dunlin_domain::tax::{TaxCategory, TaxGroup, TaxGroups, Treatment};
use dunlin_domain::{Error, Result};

pub use profile::UblProfile;

/// A category and its percentage. The standard has one breakdown for each.
type Tax = (TaxCategory, Decimal);

#[derive(Template)]
#[template(path = "ubl.xml")]
pub struct EInvoice {
    profile: UblProfile,
    is_credit_note: bool,
    number: String,
    issued_on: NaiveDate,
    due_on: Option<NaiveDate>,
    /// The number of the invoice that a credit note corrects.
    corrects: Option<String>,
    note: Option<String>,
    period: Option<(NaiveDate, NaiveDate)>,
    currency: Currency,
    locale: Locale,
    seller: Party,
    buyer: Party,
    purchase_order: Option<String>,
    iban: Option<String>,
    /// Whether a saved method pays it, so that nobody should make a transfer.
    is_collected: bool,
    has_stacked_rates: bool,
    items: Vec<Item>,
    subtotals: BTreeMap<Tax, Subtotal>,
    prepaid: i64,
    /// In the company's currency.
    converted_tax: Option<(Currency, Decimal)>,
}

struct Party {
    name: Option<String>,
    document: Option<String>,
    vat_id: Option<String>,
    address: Address,
    email: Option<String>,
    phone: Option<String>,
}

/// Amounts are without tax, and before any allowance.
struct Item {
    name: String,
    explanation: Option<String>,
    quantity: i64,
    amount: i64,
    period: Option<(NaiveDate, NaiveDate)>,
    tax: Tax,
}

#[derive(Default)]
struct Subtotal {
    base: i64,
    tax: i64,
    discount: i64,
    promotional_credit: i64,
    /// Why it bears no tax.
    reasons: Vec<String>,
}

impl EInvoice {
    pub fn of_invoice(
        invoice: &Invoice,
        reader: Reader,
        seller: &Seller,
        is_collected: bool,
    ) -> Self {
        let (taxes, untaxed) = (
            or_untaxed(&invoice.taxes, invoice.total),
            Treatment::default(),
        );
        let mut document = Self {
            due_on: invoice.due_date,
            // Peppol wants it to hold the period of every line.
            period: invoice
                .lines
                .iter()
                .filter_map(|line| line.period)
                .map(|period| period.days(reader.zone))
                .reduce(|all, own| (all.0.min(own.0), all.1.max(own.1))),
            is_collected,
            prepaid: invoice.credit_applied - invoice.promotional_credit(),
            ..Self::between(
                seller,
                &invoice.profile,
                &taxes,
                invoice.currency,
                reader.locale,
                invoice.label(),
                seller.date_of_issue(invoice.created_at, reader.zone),
            )
        };
        for line in invoice.lines.iter() {
            let treatment = line.tax_treatment.as_ref().unwrap_or(&untaxed);
            let (tax, [discount, promotional_credit]) =
                (tax_of(treatment, &taxes), allowances_of(line, treatment));
            let subtotal = document.subtotals.entry(tax).or_default();
            (subtotal.discount, subtotal.promotional_credit) = (
                subtotal.discount + discount,
                subtotal.promotional_credit + promotional_credit,
            );
            document.items.push(Item {
                name: line.description.clone(),
                explanation: line.explain(invoice.currency, reader.locale),
                quantity: line.quantity.max(1),
                amount: line.revenue() - line.promotional_credit + discount + promotional_credit,
                period: line.period.map(|period| period.days(reader.zone)),
                tax,
            });
        }
        document
    }

    pub fn of_credit_note(
        note: &CreditNote,
        invoice_number: Option<&str>,
        reader: Reader,
        seller: &Seller,
    ) -> Self {
        let taxes = or_untaxed(&note.taxes, note.amount);
        let item = |name: String, amount, group: &TaxGroup| Item {
            name,
            explanation: None,
            quantity: 1,
            amount,
            period: None,
            tax: tax_of(&group.treatment, &taxes),
        };
        let names = note.lines.iter().map(|line| line.description.clone());
        let items = match &taxes[..] {
            [only] => names
                .zip(money::split(
                    only.base,
                    &Vec::from_iter(note.lines.iter().map(|line| line.amount)),
                ))
                .map(|(name, amount)| item(name, amount, only))
                .collect(),
            // Its lines do not say how each was taxed.
            several => several
                .iter()
                .map(|group| item(Vec::from_iter(names.clone()).join("; "), group.base, group))
                .collect(),
        };
        Self {
            is_credit_note: true,
            corrects: invoice_number.map(str::to_owned),
            note: Some(note.reason.clone()).filter(|reason| !reason.is_empty()),
            items,
            ..Self::between(
                seller,
                &note.profile,
                &taxes,
                note.currency,
                reader.locale,
                note.number.clone(),
                seller.date_of_issue(note.created_at, reader.zone),
            )
        }
    }

    /// With its parties and its tax, and no items yet.
    fn between(
        seller: &Seller,
        buyer: &BillingProfile,
        taxes: &TaxGroups,
        currency: Currency,
        locale: Locale,
        number: String,
        issued_on: NaiveDate,
    ) -> Self {
        let mut subtotals = BTreeMap::<Tax, Subtotal>::new();
        for group in taxes.iter() {
            let subtotal = subtotals
                .entry(tax_of(&group.treatment, taxes))
                .or_default();
            (subtotal.base, subtotal.tax) =
                (subtotal.base + group.base, subtotal.tax + group.tax());
            let reason = group
                .treatment
                .scheme
                .note(buyer.tax_exempt_reason.as_deref(), locale);
            subtotal.reasons.extend(reason.filter(|reason| {
                group.treatment.rates.is_empty() && !subtotal.reasons.contains(reason)
            }));
        }
        let converted = seller.exchange_rate.and_then(|exchange| {
            Some((
                exchange.currency,
                exchange
                    .currency
                    .to_decimal(exchange.convert(taxes.tax(), currency)?),
            ))
        });
        Self {
            profile: UblProfile::En16931,
            is_credit_note: false,
            number,
            issued_on,
            due_on: None,
            corrects: None,
            note: None,
            period: None,
            currency,
            locale,
            seller: Party {
                name: seller.legal_name.clone(),
                document: seller.document.clone(),
                vat_id: seller.vat_id.clone(),
                address: seller.place(),
                email: seller.email.clone(),
                phone: seller.phone.clone(),
            },
            buyer: Party {
                name: buyer.legal_name.clone(),
                document: buyer.document.clone(),
                // Time that was billed under reverse charge is given back under it, also once the id is gone.
                vat_id: buyer.vat_id.clone().or_else(|| {
                    taxes
                        .iter()
                        .find_map(|group| group.treatment.vat_id.clone())
                }),
                address: Address::in_country(buyer.address.as_ref(), buyer.country.clone()),
                email: buyer.email.clone(),
                phone: None,
            },
            purchase_order: buyer.purchase_order.clone(),
            iban: seller.iban.clone(),
            is_collected: false,
            has_stacked_rates: taxes.iter().any(|group| group.amounts.len() > 1),
            items: Vec::new(),
            subtotals,
            prepaid: 0,
            converted_tax: converted
                .filter(|(currency, tax)| currency.decimals() <= 2 && !tax.is_zero()),
        }
    }

    /// Without a profile, in the strictest that its details allow.
    pub fn render(mut self, profile: Option<UblProfile>) -> Result<String> {
        self.profile = self.choose_profile(profile)?;
        let xml = Template::render(&self).map_err(Error::internal)?;
        // XML cannot hold these, even escaped.
        Ok(xml.replace(
            |letter: char| {
                letter.is_control() && letter != '\n' || matches!(letter, '\u{fffe}' | '\u{ffff}')
            },
            " ",
        ))
    }

    /// Of the document, and of a line's quantity.
    fn element_names(&self) -> (&'static str, &'static str) {
        if self.is_credit_note {
            ("CreditNote", "CreditedQuantity")
        } else {
            ("Invoice", "InvoicedQuantity")
        }
    }

    fn amount(&self, minor_units: impl std::borrow::Borrow<i64>) -> Decimal {
        self.currency.to_decimal(*minor_units.borrow())
    }

    fn sum(&self, part: fn(&Subtotal) -> i64) -> i64 {
        self.subtotals.values().map(part).sum()
    }

    fn net(&self) -> i64 {
        self.sum(|each| each.base)
    }

    fn tax(&self) -> i64 {
        self.sum(|each| each.tax)
    }

    fn allowance_total(&self) -> i64 {
        self.sum(|each| each.discount + each.promotional_credit)
    }

    /// Each with its words and its code.
    fn allowances(&self) -> Vec<(Tax, i64, String, u8)> {
        let of_subtotals = self.subtotals.iter().flat_map(|(tax, each)| {
            [
                (
                    *tax,
                    each.discount,
                    self.locale.text("invoice-discount"),
                    95,
                ),
                (
                    *tax,
                    each.promotional_credit,
                    self.locale.text("credit-promotional"),
                    100,
                ),
            ]
        });
        of_subtotals
            .filter(|(_, amount, ..)| *amount != 0)
            .collect()
    }

    /// Such a document must name no VAT id.
    fn is_out_of_scope(&self) -> bool {
        self.subtotals
            .keys()
            .any(|(category, _)| *category == TaxCategory::OutOfScope)
    }
}

impl Item {
    /// No price is below zero, so the quantity has the sign.
    fn signed_quantity(&self) -> i64 {
        if self.amount < 0 {
            -self.quantity
        } else {
            self.quantity
        }
    }

    /// A price, and the quantity that it is for. That is all of them where one costs a fraction of a cent.
    fn price(&self) -> (i64, i64) {
        match self.amount % self.quantity {
            0 => (self.amount.abs() / self.quantity, 1),
            _ => (self.amount.abs(), self.quantity),
        }
    }
}

fn or_untaxed(taxes: &TaxGroups, total: i64) -> TaxGroups {
    match taxes.is_empty() {
        true => TaxGroups(vec![TaxGroup {
            base: total,
            ..TaxGroup::empty(Treatment::default())
        }]),
        false => taxes.clone(),
    }
}

/// The standard lets nothing stand beside a sale that is out of scope, so there such a part counts as exempt.
fn tax_of(treatment: &Treatment, all: &TaxGroups) -> Tax {
    match treatment.scheme.category(treatment.percent()) {
        TaxCategory::OutOfScope
            if all
                .by_rate()
                .any(|each| each.category() != TaxCategory::OutOfScope) =>
        {
            (TaxCategory::Exempt, Decimal::ZERO)
        }
        category => (category, treatment.percent().normalize()),
    }
}

/// Its discount and its promotional credit, without tax.
fn allowances_of(line: &Line, treatment: &Treatment) -> [i64; 2] {
    [line.discount, line.promotional_credit].map(|amount| {
        if line.tax_inclusive {
            treatment.without_tax(amount)
        } else {
            amount
        }
    })
}
