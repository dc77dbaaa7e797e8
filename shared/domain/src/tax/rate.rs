//! The rates that staff enter.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::customer::Address;
use crate::money::Decimal;
use crate::{Error, Problems, Reason, Result, Timestamp, text};

/// Every change of an account reads them all.
const MAX_RATES: usize = 500;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct TaxRate {
    pub id: Uuid,
    pub name: String,
    pub percent: Decimal,
    pub country: String,
    pub region: Option<String>,
    pub first_day: Option<NaiveDate>,
    pub last_day: Option<NaiveDate>,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
}

stored_list!(TaxRates of TaxRate);

/// What is absent stays as it is, and `Some(None)` removes. A new rate needs a name, a percentage and a country.
#[derive(Debug, Default)]
pub struct TaxRateEdit {
    pub name: Option<String>,
    pub percent: Option<Decimal>,
    pub country: Option<String>,
    pub region: Option<Option<String>>,
    pub first_day: Option<Option<NaiveDate>>,
    pub last_day: Option<Option<NaiveDate>>,
}

impl TaxRate {
    pub(super) fn applies(&self, address: &Address, day: NaiveDate) -> bool {
        Some(&self.country) == address.country.as_ref()
            && self
                .region
                .as_deref()
                .is_none_or(|region| address.is_in_region(region))
            && self.first_day <= Some(day)
            && !self.has_ended(day)
    }

    pub fn has_ended(&self, day: NaiveDate) -> bool {
        self.last_day.is_some_and(|last| last < day)
    }

    fn is_same_tax_as(&self, other: &Self) -> bool {
        let key = |rate: &Self| {
            (
                text::fold(&rate.name),
                rate.country.clone(),
                rate.region.as_deref().map(text::fold),
            )
        };
        let ends_before =
            |one: &Self, other: &Self| other.first_day.is_some_and(|day| one.has_ended(day));
        key(self) == key(other) && !ends_before(self, other) && !ends_before(other, self)
    }
}

impl TaxRates {
    /// The rate that an edit makes of one of these or, without an id, a new one.
    pub fn edited(&self, id: Option<Uuid>, edit: TaxRateEdit, now: Timestamp) -> Result<TaxRate> {
        let old = id
            .map(|id| {
                self.iter()
                    .find(|rate| rate.id == id)
                    .ok_or(Error::NotFound("Tax rate"))
            })
            .transpose()?;
        let (mut problems, required) = (Problems::default(), || "Is required.".to_owned());
        let name = problems.check(
            "name",
            edit.name
                .or(old.map(|old| old.name.clone()))
                .ok_or_else(required),
        );
        let percent = problems.check(
            "percent",
            edit.percent
                .or(old.map(|old| old.percent))
                .ok_or_else(required)
                .and_then(check_percent),
        );
        let country = edit
            .country
            .or(old.map(|old| old.country.clone()))
            .ok_or_else(required);
        let rate = TaxRate {
            id: id.unwrap_or_else(Uuid::now_v7),
            name: name.unwrap_or_default(),
            percent: percent.unwrap_or_default(),
            country: problems
                .check(
                    "country",
                    country.and_then(|text| Address::country_code(&text)),
                )
                .unwrap_or_default(),
            region: edit
                .region
                .unwrap_or(old.and_then(|old| old.region.clone())),
            first_day: edit.first_day.unwrap_or(old.and_then(|old| old.first_day)),
            last_day: edit.last_day.unwrap_or(old.and_then(|old| old.last_day)),
            created_at: old.map_or(now, |old| old.created_at),
            updated_at: now,
        };
        if rate.first_day.is_some_and(|first| rate.has_ended(first)) {
            problems.add("until", "Must not be before from.");
        }
        if old.is_none() && self.len() >= MAX_RATES {
            problems.add("name", format!("There are already {MAX_RATES} tax rates."));
        }
        problems.into_result()?;
        match self
            .iter()
            .find(|other| other.id != rate.id && other.is_same_tax_as(&rate))
        {
            Some(other) => Err(Error::conflict(
                Reason::TaxRateOverlaps,
                format!(
                    "{} at {}% holds there on some of these days, and both would be charged. Give it a last day first.",
                    other.name, other.percent
                ),
            )),
            None => Ok(rate),
        }
    }
}

fn check_percent(percent: Decimal) -> Result<Decimal, String> {
    let is_good = (Decimal::ZERO..=Decimal::ONE_HUNDRED).contains(&percent)
        && percent.normalize().scale() <= 4;
    is_good
        .then(|| percent.normalize())
        .ok_or_else(|| "Must be from 0 to 100, with up to four decimals.".into())
}
