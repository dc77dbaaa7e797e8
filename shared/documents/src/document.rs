//! An invoice, a credit note or a statement in its tenant's language, for a page or a PDF to lay out.

use dunlin_domain::banking::{CodeKind, TransferDetails};
use dunlin_domain::customer::{Address, BillingProfile, Seller};
use dunlin_domain::invoicing::reference;
use dunlin_domain::locale::Locale;
use serde_json::Value;
use std::collections::BTreeMap;

pub struct Document {
    pub locale: Locale,
    pub title: String,
    pub status: String,
    /// Lines under the title, such as what a refund or a void has made of it.
    pub remarks: Vec<String>,
    /// What is owed, or else the total.
    pub headline: String,
    /// A name, and then its details.
    pub issuer: Vec<String>,
    pub payer: Vec<String>,
    pub dates: Vec<(String, String)>,
    pub headings: [String; 3],
    /// A description and two figures.
    pub lines: Vec<[String; 3]>,
    /// By the line's place, where its quantity and this make its amount.
    pub unit_prices: BTreeMap<usize, String>,
    /// Why a line has its amount, by the line's place.
    pub explanations: BTreeMap<usize, String>,
    pub sums: Vec<(String, String)>,
    /// The label of the sum that matters most.
    pub main_sum: String,
    /// What the law asks it to say of its tax.
    pub notes: Vec<String>,
    /// The payer's page, while something is owed.
    pub pay_at: Option<String>,
    /// How to pay where no gateway has a page for it.
    pub instructions: Option<String>,
    /// Labels and values, for a transfer.
    pub transfer: Vec<(String, String)>,
    /// The same for a banking app to scan.
    pub code: Option<(CodeKind, String)>,
}

impl Document {
    /// With nothing but its title and its two parties.
    pub(crate) fn between(
        seller: &Seller,
        payer: &BillingProfile,
        locale: Locale,
        title: String,
    ) -> Self {
        let vat_id = |id: &Option<String>| {
            id.as_ref()
                .map(|id| locale.text_with("invoice-vat-id", &[("id", id)]))
        };
        let iban = seller.iban.as_ref().map(|iban| format!("IBAN: {iban}"));
        let order = payer
            .purchase_order
            .as_ref()
            .map(|number| locale.text_with("invoice-purchase-order", &[("number", number)]));
        Self {
            locale,
            title,
            status: String::new(),
            remarks: Vec::new(),
            headline: String::new(),
            issuer: lines_of([
                &seller.legal_name,
                &labelled(
                    &seller.document,
                    seller.country.as_deref(),
                    "invoice-register-number",
                    locale,
                ),
                &seller.address.as_ref().map(address_text),
                &vat_id(&seller.vat_id),
                &seller.email,
                &seller.phone,
                &iban,
            ]),
            payer: lines_of([
                &payer.legal_name,
                &labelled(
                    &payer.document,
                    payer.country.as_deref().or(seller.country.as_deref()),
                    "invoice-tax-id",
                    locale,
                ),
                &payer.address.as_ref().map(address_text),
                &vat_id(&payer.vat_id),
                &payer.email,
                &order,
            ]),
            notes: Vec::new(),
            dates: Vec::new(),
            headings: Default::default(),
            lines: Vec::new(),
            explanations: BTreeMap::new(),
            sums: Vec::new(),
            main_sum: String::new(),
            pay_at: None,
            instructions: None,
            unit_prices: BTreeMap::new(),
            transfer: Vec::new(),
            code: None,
        }
    }

    pub fn payable_by(self, transfer: Option<TransferDetails>) -> Self {
        let Some(TransferDetails {
            iban,
            pix_key,
            reference,
            code,
        }) = transfer
        else {
            return self;
        };
        let details = [
            ("IBAN".to_owned(), iban.as_deref().map(reference::printed)),
            (self.locale.text("invoice-pix-key"), pix_key),
            (
                self.locale.text("invoice-reference"),
                Some(reference::printed(&reference)),
            ),
        ];
        Self {
            transfer: details
                .into_iter()
                .filter_map(|(label, value)| Some((label, value?)))
                .collect(),
            code,
            ..self
        }
    }
}

/// One that was entered with a label of its own, such as `HRB 12345`, keeps that.
fn labelled(
    document: &Option<String>,
    country: Option<&str>,
    key: &str,
    locale: Locale,
) -> Option<String> {
    let id = document.as_deref()?;
    Some(match (country, id.len()) {
        _ if id.contains(' ') && id.starts_with(char::is_alphabetic) => id.into(),
        (Some("BR"), 14) if id.contains('-') => format!("CPF: {id}"),
        (Some("BR"), 18) if id.contains('/') => format!("CNPJ: {id}"),
        (Some("CO"), _) => format!("NIT: {id}"),
        _ => locale.text_with(key, &[("id", id)]),
    })
}

fn lines_of<const N: usize>(parts: [&Option<String>; N]) -> Vec<String> {
    parts
        .into_iter()
        .flatten()
        .flat_map(|part| part.lines())
        .filter(|line| !line.trim().is_empty())
        .map(str::to_owned)
        .collect()
}

/// One that has only the documented fields is set as on an envelope.
fn address_text(address: &Value) -> String {
    let is_documented = address.as_object().is_some_and(|fields| {
        fields
            .keys()
            .all(|name| Address::FIELDS.contains(&name.as_str()))
    });
    if !is_documented {
        return address_line(address);
    }
    let mut address = address.clone();
    if let Some(code) = Address::read(Some(&address)).country {
        address["country"] = code.into();
    }
    let line = |names: &[&str], between| {
        Vec::from_iter(
            names
                .iter()
                .map(|name| &address[name])
                .filter(|value| !value.is_null())
                .map(address_line),
        )
        .join(between)
    };
    [
        line(&["line1", "line2"], "\n"),
        line(&["postal_code", "city"], " "),
        line(&["region", "country"], ", "),
    ]
    .join("\n")
}

/// An address is any JSON. The fields that are usual come in their usual order, and then the rest.
fn address_line(address: &Value) -> String {
    const ORDER: [&str; 13] = [
        "street",
        "line1",
        "number",
        "complement",
        "line2",
        "neighborhood",
        "district",
        "city",
        "state",
        "region",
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
