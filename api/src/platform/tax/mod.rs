//! Tax rates, checks of VAT ids, and the reports of tax and revenue.

pub mod rates;
pub mod reports;
pub mod vat_checks;

use dunlin_domain::customer::Seller;
use dunlin_domain::money::Currency;
use dunlin_domain::tax::{TaxCategory, TaxGroups, TaxScheme};
use poem_openapi::Object;

use super::envelope::money;
use crate::wire::{Amount, Choice, Exact, Wire};

/// A document's tax at one rate.
#[derive(Object)]
pub struct Tax {
    name: String,
    percent: Amount,
    /// As in EN 16931: `S` is taxed, `Z` at 0%, `AE` reverse charge, `E` exempt and `O` out of scope.
    category: Choice<TaxCategory>,
    scheme: Choice<TaxScheme>,
    /// Whose tax it is, or else the buyer's.
    country: Option<String>,
    base: Amount,
    amount: Amount,
}

impl Tax {
    pub fn all(taxes: &TaxGroups, currency: Currency) -> Vec<Self> {
        let all = taxes.by_rate().map(|each| Self {
            name: each.name().into(),
            percent: Wire(each.percent()),
            category: Choice(each.category()),
            scheme: Choice(each.treatment.scheme),
            country: each.treatment.country.clone(),
            base: money(currency)(each.base),
            amount: money(currency)(each.amount),
        });
        all.collect()
    }
}

/// A document's tax in the currency that the company declares it in.
#[derive(Object)]
pub struct ConvertedTax {
    currency: Wire<Currency>,
    /// What one unit of the document's currency is worth.
    rate: Wire<Exact>,
    amount: Amount,
}

impl ConvertedTax {
    pub fn of(tax: i64, currency: Currency, seller: Option<&Seller>) -> Option<Self> {
        let exchange = seller?.exchange_rate?;
        Some(Self {
            currency: Wire(exchange.currency),
            rate: Exact::of(exchange.rate),
            amount: money(exchange.currency)(exchange.convert(tax, currency)?),
        })
    }
}
