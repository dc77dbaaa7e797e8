//! How a sale to one buyer is taxed on one day.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{TaxRate, eu};
use crate::Timestamp;
use crate::customer::Seller;
use crate::customer::{Address, Company, EuVat, Tenant, vat_id};
use crate::money::{Currency, Decimal};
use crate::time::Zone;

named_enum! {
    /// Why a sale is taxed as it is.
    #[derive(Default)]
    pub enum TaxScheme as "tax_scheme" {
        /// At the rates of the company's country.
        Domestic,
        /// At the rate of another member state.
        Oss,
        /// At rates that staff have entered for any other country.
        Abroad,
        ReverseCharge,
        Exempt,
        OutsideEu,
        /// No rate applies, or tax was off.
        #[default]
        Untaxed,
        /// Buying credit. Using it is taxed.
        Prepayment,
    }
}

/// The codes of EN 16931.
#[derive(
    Debug,
    Clone,
    Copy,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    strum::Display,
    strum::EnumString,
    strum::VariantArray,
)]
pub enum TaxCategory {
    #[strum(serialize = "S")]
    Standard,
    #[strum(serialize = "Z")]
    ZeroRated,
    #[strum(serialize = "AE")]
    ReverseCharge,
    #[strum(serialize = "E")]
    Exempt,
    #[strum(serialize = "O")]
    OutOfScope,
}

impl TaxScheme {
    pub fn category(self, percent: Decimal) -> TaxCategory {
        match self {
            Self::Domestic | Self::Oss | Self::Abroad if percent.is_zero() => {
                TaxCategory::ZeroRated
            }
            Self::Domestic | Self::Oss | Self::Abroad => TaxCategory::Standard,
            Self::ReverseCharge => TaxCategory::ReverseCharge,
            Self::Exempt => TaxCategory::Exempt,
            Self::OutsideEu | Self::Untaxed | Self::Prepayment => TaxCategory::OutOfScope,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Rate {
    pub name: String,
    pub percent: Decimal,
    pub region: Option<String>,
}

/// By default, that of a sale from when tax was off.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Treatment {
    pub scheme: TaxScheme,
    /// The country whose tax it is, or else the buyer's.
    pub country: Option<String>,
    pub rates: Vec<Rate>,
    /// What an exemption or reverse charge spares the buyer. It comes out of a price that includes tax.
    pub waived_percent: Decimal,
    /// The buyer's, under reverse charge.
    pub vat_id: Option<String>,
}

impl Treatment {
    pub fn percent(&self) -> Decimal {
        self.rates.iter().map(|rate| rate.percent).sum()
    }

    /// What is left of a price that includes tax, once that is taken out.
    pub fn without_tax(&self, price: i64) -> i64 {
        let percent = self.percent() + self.waived_percent;
        price
            - super::groups::rounded(
                Decimal::from(price) * percent / (Decimal::ONE_HUNDRED + percent),
            )
    }

    fn waived(self, scheme: TaxScheme, country: Option<String>, vat_id: Option<String>) -> Self {
        Self {
            scheme,
            country,
            rates: Vec::new(),
            waived_percent: self.percent(),
            vat_id,
        }
    }
}

/// All that decides a sale's tax, besides its buyer.
#[derive(Clone, Copy)]
pub struct TaxSetup<'a> {
    pub company: &'a Company,
    pub rates: &'a [TaxRate],
    pub zone: Zone,
    pub now: Timestamp,
}

impl TaxSetup<'_> {
    fn day(self) -> NaiveDate {
        self.zone.date_at(self.now)
    }

    pub fn is_on(self) -> bool {
        self.company.eu_vat != EuVat::Off
            || self.rates.iter().any(|rate| !rate.has_ended(self.day()))
    }

    /// The copy for a document that is issued now.
    pub fn seller_in(self, currency: Currency) -> Seller {
        Seller {
            timezone: self.is_on().then_some(self.zone),
            ..self.company.seller_in(currency)
        }
    }

    /// `None` while tax is off. A buyer without a country counts as a domestic one.
    pub fn treatment_of(self, buyer: &Tenant) -> Option<Treatment> {
        if !self.is_on() {
            return None;
        }
        let home = self.company.seller.place();
        let place = match buyer.known_country() {
            None => home.clone(),
            country => Address::in_country(buyer.profile.address.as_ref(), country),
        };
        let treatment = match eu::member_state(&home).filter(|_| self.company.eu_vat != EuVat::Off)
        {
            Some(own_state) => self.under_eu_vat(buyer, &place, &home, own_state),
            None if place.country == home.country => {
                self.at(&place, TaxScheme::Domestic, TaxScheme::Untaxed, |_| true)
            }
            None => self.at(&place, TaxScheme::Abroad, TaxScheme::Untaxed, |_| true),
        };
        Some(match buyer.profile.tax_exempt_reason {
            Some(_) if !treatment.rates.is_empty() => {
                treatment.waived(TaxScheme::Exempt, place.country, None)
            }
            _ => treatment,
        })
    }

    fn under_eu_vat(
        self,
        buyer: &Tenant,
        place: &Address,
        home: &Address,
        own_state: &str,
    ) -> Treatment {
        let Some(state) = eu::member_state(place) else {
            // A state's own rate does not reach its territories outside the VAT area.
            return self.at(place, TaxScheme::Abroad, TaxScheme::OutsideEu, |rate| {
                rate.region.is_some() || !eu::is_member(&rate.country)
            });
        };
        let for_consumer = match self.company.eu_vat {
            _ if state == own_state => {
                return self.in_member_state(place, state, TaxScheme::Domestic);
            }
            EuVat::Oss => self.in_member_state(place, state, TaxScheme::Oss),
            _ => self.in_member_state(home, own_state, TaxScheme::Domestic),
        };
        // Also while VIES has not answered for it yet.
        let is_believed = buyer.vat_id_status.is_some() && !buyer.had_vat_id_rejected;
        match buyer
            .profile
            .vat_id
            .clone()
            .filter(|id| is_believed && vat_id::country_of(id).as_deref() != Some(own_state))
        {
            Some(id) => for_consumer.waived(TaxScheme::ReverseCharge, Some(state.into()), Some(id)),
            None => for_consumer,
        }
    }

    /// Any rates that staff have entered take the place of the standard one.
    fn in_member_state(self, place: &Address, state: &str, scheme: TaxScheme) -> Treatment {
        let mut treatment = self.at(
            &Address {
                country: Some(state.into()),
                ..place.clone()
            },
            scheme,
            scheme,
            |_| true,
        );
        if treatment.rates.is_empty() {
            treatment
                .rates
                .extend(eu::standard_rate(state, self.day()).map(|percent| Rate {
                    name: eu::VAT.into(),
                    percent,
                    region: None,
                }));
        } else if treatment.rates.iter().any(|rate| rate.region.is_some()) {
            // A sale bears one VAT, so that of the Azores is not added to Portugal's.
            treatment.rates.retain(|rate| rate.region.is_some());
        }
        treatment
    }

    /// With the rates that staff have entered for a place.
    fn at(
        self,
        place: &Address,
        scheme: TaxScheme,
        without_any: TaxScheme,
        is_wanted: fn(&TaxRate) -> bool,
    ) -> Treatment {
        let found = self
            .rates
            .iter()
            .filter(|rate| rate.applies(place, self.day()) && is_wanted(rate));
        let mut rates = Vec::from_iter(found.map(|rate| Rate {
            name: rate.name.clone(),
            percent: rate.percent,
            region: rate.region.clone(),
        }));
        rates.sort_by_key(|rate| (rate.region.is_some(), rate.name.clone()));
        Treatment {
            scheme: if rates.is_empty() {
                without_any
            } else {
                scheme
            },
            country: place.country.clone(),
            rates,
            ..Treatment::default()
        }
    }
}

#[cfg(test)]
mod tests;
