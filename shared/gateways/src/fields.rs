//! Reading fields that may be absent, null, expanded or of a type that Dunlin does not expect.

use chrono::{NaiveDate, NaiveTime, TimeDelta};
use dunlin_domain::Timestamp;
use dunlin_domain::money::{Currency, Decimal};
use serde_json::Value;

/// The first second of the year 10000.
const END_OF_TIME: i64 = 253_402_300_800;
const MAX_ID_LENGTH: usize = 255;

pub trait Fields {
    /// Non-empty, and without the NUL that PostgreSQL cannot store.
    fn text(&self) -> Option<String>;
    /// An id, or the id of an expanded object.
    fn id(&self) -> Option<String>;
    fn time(&self) -> Option<Timestamp>;
    /// The members of an array, or of a list that has them as `data`.
    fn members(&self) -> &[Value];
    /// This value, unless it is null.
    fn or<'a>(&'a self, other: &'a Value) -> &'a Value;
    /// An amount in whole units of its currency, as a number or as text. One that makes no sense is an error.
    fn decimal_amount(&self, currency: Currency) -> Result<Option<i64>, String>;
    /// A day, as `2026-07-14` or `14/07/2026`.
    fn day(&self) -> Option<NaiveDate>;
    /// Such a day with a time, on a clock that is so many hours behind UTC.
    fn local_time(&self, hours_behind: i64) -> Option<Timestamp>;
}

impl Fields for Value {
    fn text(&self) -> Option<String> {
        self.as_str()
            .map(|text| text.replace('\0', ""))
            .filter(|text| !text.is_empty())
    }

    fn id(&self) -> Option<String> {
        self.text()
            .or_else(|| self["id"].text())
            .filter(|id| id.len() <= MAX_ID_LENGTH)
    }

    fn time(&self) -> Option<Timestamp> {
        let seconds = self
            .as_i64()
            .filter(|seconds| (0..END_OF_TIME).contains(seconds))?;
        Timestamp::from_timestamp(seconds, 0)
    }

    fn members(&self) -> &[Value] {
        self["data"].or(self).as_array().map_or(&[], Vec::as_slice)
    }

    fn or<'a>(&'a self, other: &'a Value) -> &'a Value {
        if self.is_null() { other } else { self }
    }

    fn decimal_amount(&self, currency: Currency) -> Result<Option<i64>, String> {
        if self.is_null() {
            return Ok(None);
        }
        let text = self
            .as_str()
            .map_or_else(|| self.to_string(), str::to_owned);
        let decimal = text
            .parse::<Decimal>()
            .ok()
            .filter(Decimal::is_sign_positive);
        let minor_units = decimal.and_then(|decimal| currency.to_minor_units(decimal).ok());
        minor_units
            .map(Some)
            .ok_or_else(|| format!("{text:.40} is not an amount of {currency}."))
    }

    fn day(&self) -> Option<NaiveDate> {
        let text = self.as_str()?.get(..10)?;
        ["%Y-%m-%d", "%d/%m/%Y"]
            .iter()
            .find_map(|format| NaiveDate::parse_from_str(text, format).ok())
    }

    fn local_time(&self, hours_behind: i64) -> Option<Timestamp> {
        let time = NaiveTime::parse_from_str(self.as_str()?.get(11..19)?, "%T").ok()?;
        Some(self.day()?.and_time(time).and_utc() + TimeDelta::hours(hours_behind))
    }
}
