//! Reading fields that may be absent, null, expanded or of a type that Dunlin does not expect.

use dunlin_domain::Timestamp;
use dunlin_domain::money::{Currency, MAX_AMOUNT};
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
    /// The members of an array, or of a Stripe list.
    fn members(&self) -> &[Value];
    /// This value, unless it is null.
    fn or<'a>(&'a self, other: &'a Value) -> &'a Value;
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
}

/// Reads one object's amounts. Unlike other fields, money that makes no sense is an error.
#[derive(Clone, Copy)]
pub struct Amounts {
    pub currency: Option<Currency>,
}

impl Amounts {
    pub fn in_currency(code: &Value) -> Result<Self, String> {
        let parse = |code: String| {
            code.parse()
                .map_err(|_| format!("The currency '{code}' is unknown."))
        };
        Ok(Self {
            currency: code.text().map(parse).transpose()?,
        })
    }

    /// Stripe's minor unit is ISO's, except for two currencies.
    pub fn read(self, amount: &Value) -> Result<Option<i64>, String> {
        if amount.is_null() {
            return Ok(None);
        }
        let minor_units = amount
            .as_i64()
            .map(|units| match self.currency.map(Currency::code) {
                Some("ISK") => units / 100,
                Some("MGA") => units.saturating_mul(100),
                _ => units,
            });
        match minor_units {
            Some(units) if (-MAX_AMOUNT..=MAX_AMOUNT).contains(&units) => Ok(Some(units)),
            _ => Err(format!(
                "The amount {amount} is not a whole number of up to 15 digits."
            )),
        }
    }

    /// The reverse of [`Amounts::read`].
    pub fn write(currency: Currency, minor_units: i64) -> i64 {
        match currency.code() {
            "ISK" => minor_units.saturating_mul(100),
            "MGA" => minor_units / 100,
            _ => minor_units,
        }
    }

    /// The sum of a list of `{"amount": …}`.
    pub fn sum(self, list: &Value) -> Result<i64, String> {
        (list.members().iter()).try_fold(0, |sum: i64, part| {
            Ok(sum.saturating_add(self.read(&part["amount"])?.unwrap_or(0)))
        })
    }
}
