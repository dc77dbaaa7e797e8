//! The company that runs Dunlin.

use crate::locale::Locale;
use std::collections::BTreeMap;

use chrono::NaiveDate;
use iban::IbanLike;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Address, vat_id};
use crate::money::{Currency, Decimal};
use crate::time::Zone;
use crate::{Problems, Result, Timestamp};

const MAX_EXCHANGE_RATE: i64 = 1_000_000;

named_enum! {
    #[derive(Default)]
    pub enum EuVat {
        #[default]
        Off,
        /// Under the threshold for distance sales: a consumer in another member state pays the company's rate.
        Domestic,
        /// The One Stop Shop: that consumer pays the rate of their own state.
        Oss,
    }
}

/// Who issued a document, which keeps this copy.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Seller {
    pub legal_name: Option<String>,
    pub document: Option<String>,
    pub vat_id: Option<String>,
    pub address: Option<Value>,
    /// That of its address, or else of the settings.
    pub country: Option<String>,
    pub email: Option<String>,
    pub phone: Option<String>,
    pub iban: Option<String>,
    /// For a document in another currency than the company's tax.
    pub exchange_rate: Option<ExchangeRate>,
    /// For a document with tax, whose date must be the one that the company declares it on.
    pub timezone: Option<Zone>,
}

stored_as_json!(Seller);

impl Seller {
    pub fn place(&self) -> Address {
        Address::in_country(self.address.as_ref(), self.country.clone())
    }

    /// The date that its document bears.
    pub fn date_of_issue(&self, issued_at: Timestamp, buyers_zone: Zone) -> NaiveDate {
        self.timezone.unwrap_or(buyers_zone).date_at(issued_at)
    }
}

/// What one unit of a document's currency is worth in `currency`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ExchangeRate {
    pub currency: Currency,
    pub rate: Decimal,
}

impl ExchangeRate {
    /// `None` if that has more than 15 digits.
    pub fn convert(self, amount: i64, from: Currency) -> Option<i64> {
        self.currency
            .round(from.to_decimal(amount).checked_mul(self.rate)?)
    }
}

/// What a tenant or a price has where it names none. What is absent comes from the settings.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Home {
    pub country: Option<String>,
    pub currency: Option<Currency>,
    pub locale: Option<Locale>,
    /// Its days and months are those of the books.
    pub timezone: Option<Zone>,
}

impl Home {
    /// Another country than that of the defaults brings its own currency and language.
    fn or(self, defaults: &Self) -> Self {
        let moved_to = self
            .country
            .as_deref()
            .filter(|own| Some(*own) != defaults.country.as_deref());
        Self {
            currency: self
                .currency
                .or(moved_to.and_then(Currency::of_country))
                .or(defaults.currency),
            locale: self
                .locale
                .or(moved_to.map(Locale::of_country))
                .or(defaults.locale),
            timezone: self.timezone.or(defaults.timezone),
            country: self.country.or(defaults.country.clone()),
        }
    }
}

/// What staff have entered, the defaults from the settings, or the two together.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Company {
    #[serde(flatten)]
    pub seller: Seller,
    /// How to pay an invoice that has no gateway.
    pub payment_instructions: Option<String>,
    pub invoice_prefix: Option<String>,
    pub eu_vat: EuVat,
    /// The one that it declares tax in.
    pub tax_currency: Option<Currency>,
    /// What one unit of each is worth in that.
    pub exchange_rates: BTreeMap<Currency, Decimal>,
    /// Tells one logo from another, in its address.
    pub logo_version: Option<String>,
    pub pix_key: Option<String>,
    /// The address that mail comes from.
    pub mail_from: Option<String>,
    pub home: Home,
}

stored_as_json!(Company);

/// What is absent stays as it is, and `Some(None)` removes.
#[derive(Debug, Clone, Default)]
pub struct CompanyEdit {
    pub legal_name: Option<Option<String>>,
    pub document: Option<Option<String>>,
    pub vat_id: Option<Option<String>>,
    pub address: Option<Option<Value>>,
    pub email: Option<Option<String>>,
    pub phone: Option<Option<String>>,
    pub iban: Option<Option<String>>,
    pub payment_instructions: Option<Option<String>>,
    pub invoice_prefix: Option<Option<String>>,
    pub eu_vat: Option<EuVat>,
    pub tax_currency: Option<Option<Currency>>,
    pub exchange_rates: Option<BTreeMap<Currency, Decimal>>,
    pub pix_key: Option<Option<String>>,
    pub mail_from: Option<Option<String>>,
    /// Each part that is absent stays as it is.
    pub home: Home,
    /// The last part of the next invoice's number.
    pub next_invoice_number: Option<i64>,
}

impl Company {
    pub fn name(&self) -> &str {
        self.seller.legal_name.as_deref().unwrap_or_default()
    }

    /// Whether its invoices say how to pay without a gateway.
    pub fn takes_transfers(&self) -> bool {
        self.seller.iban.is_some() || self.pix_key.is_some() || self.payment_instructions.is_some()
    }

    /// With the defaults, where nothing was entered.
    pub fn or(self, defaults: &Self) -> Self {
        let (own, fallback) = (self.seller, defaults.seller.clone());
        let country = Address::read(own.address.as_ref())
            .country
            .or(self.home.country.clone())
            .filter(|country| Some(country) != fallback.country.as_ref());
        Self {
            tax_currency: self
                .tax_currency
                .or(country.as_deref().and_then(Currency::of_country))
                .or(defaults.tax_currency),
            payment_instructions: self
                .payment_instructions
                .or(defaults.payment_instructions.clone()),
            home: self.home.or(&defaults.home),
            seller: Seller {
                legal_name: own.legal_name.or(fallback.legal_name),
                document: own.document.or(fallback.document),
                address: own.address.or(fallback.address),
                email: own.email.or(fallback.email),
                country: country.or(fallback.country),
                ..own
            },
            ..self
        }
    }

    pub(crate) fn seller_in(&self, currency: Currency) -> Seller {
        let rate = self
            .tax_currency
            .filter(|own| *own != currency)
            .zip(self.exchange_rates.get(&currency));
        Seller {
            exchange_rate: rate.map(|(currency, rate)| ExchangeRate {
                currency,
                rate: *rate,
            }),
            ..self.seller.clone()
        }
    }

    pub fn edited(self, edit: CompanyEdit, defaults: &Self) -> Result<Self> {
        let mut problems = Problems::default();
        let mut read =
            |field, given: Option<Option<String>>, parse: fn(&str) -> Result<String, String>| {
                given.map(|text| problems.check(field, parse(&text?)))
            };
        let (vat_id, iban) = (
            read("vat_id", edit.vat_id, vat_id::read),
            read("iban", edit.iban, read_iban),
        );
        let invoice_prefix = read("invoice_prefix", edit.invoice_prefix, Self::read_prefix);
        let pix_key = read("pix_key", edit.pix_key, super::pix_key::read);
        let country = read(
            "default_country",
            edit.home.country.map(Some),
            Address::country_code,
        )
        .flatten();
        if let Some(Some(address)) = &edit.address {
            let warning = problems.check("address", Address::check(address)).flatten();
            problems.check("address.country", warning.map_or(Ok(()), Err));
        }
        for (currency, rate) in edit.exchange_rates.iter().flatten() {
            if *rate <= Decimal::ZERO
                || *rate > MAX_EXCHANGE_RATE.into()
                || rate.normalize().scale() > 10
            {
                problems.add(
                    &format!("exchange_rates.{currency}"),
                    format!(
                        "Must be above 0 and up to {MAX_EXCHANGE_RATE}, with up to ten decimals."
                    ),
                );
            }
        }
        problems.into_result()?;
        let (old_currency, old, keeps_rates) = (
            self.clone().or(defaults).tax_currency,
            self.seller,
            edit.exchange_rates.is_none(),
        );
        let mut new = Self {
            seller: Seller {
                legal_name: edit.legal_name.unwrap_or(old.legal_name),
                document: edit.document.unwrap_or(old.document),
                vat_id: vat_id.unwrap_or(old.vat_id),
                address: edit.address.unwrap_or(old.address),
                email: edit.email.unwrap_or(old.email),
                phone: edit.phone.unwrap_or(old.phone),
                iban: iban.unwrap_or(old.iban),
                ..old
            },
            payment_instructions: edit
                .payment_instructions
                .unwrap_or(self.payment_instructions),
            invoice_prefix: invoice_prefix.unwrap_or(self.invoice_prefix),
            eu_vat: edit.eu_vat.unwrap_or(self.eu_vat),
            tax_currency: edit.tax_currency.unwrap_or(self.tax_currency),
            exchange_rates: edit.exchange_rates.unwrap_or(self.exchange_rates),
            logo_version: self.logo_version,
            pix_key: pix_key.unwrap_or(self.pix_key),
            mail_from: edit.mail_from.unwrap_or(self.mail_from),
            home: Home {
                country: country.or(self.home.country),
                currency: edit.home.currency.or(self.home.currency),
                locale: edit.home.locale.or(self.home.locale),
                timezone: edit.home.timezone.or(self.home.timezone),
            },
        };
        // They were rates into the old currency.
        if keeps_rates && new.clone().or(defaults).tax_currency != old_currency {
            new.exchange_rates.clear();
        }
        Ok(new)
    }

    /// What an invoice's number begins with. `CN` is taken by credit notes.
    pub fn read_prefix(text: &str) -> Result<String, String> {
        let prefix = text.trim().trim_end_matches('-').to_uppercase();
        let is_word = prefix.starts_with(|first: char| first.is_ascii_alphabetic())
            && prefix.bytes().all(|byte| byte.is_ascii_alphanumeric());
        (is_word && prefix.len() <= 10 && prefix != "CN")
            .then_some(prefix)
            .ok_or_else(|| {
                "Must be up to 10 letters and digits that begin with a letter, other than CN."
                    .into()
            })
    }
}

fn read_iban(text: &str) -> Result<String, String> {
    let iban = text
        .replace(char::is_whitespace, "")
        .to_uppercase()
        .parse::<iban::Iban>();
    iban.map(|iban| iban.electronic_str().to_owned())
        .map_err(|_| {
            "Must be an IBAN with the right check digits, such as DE89 3704 0044 0532 0130 00."
                .into()
        })
}
