//! Stripe's amounts, in its minor units.

use dunlin_domain::error::{GatewayError, GatewayFault};
use dunlin_domain::money::{Currency, MAX_AMOUNT};
use serde_json::Value;

use crate::fields::Fields;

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

    /// Stripe's minor unit is ISO's, except for three currencies.
    pub fn read(self, amount: &Value) -> Result<Option<i64>, String> {
        if amount.is_null() {
            return Ok(None);
        }
        let minor_units =
            amount
                .as_i64()
                .and_then(|units| match self.currency.map(Currency::code) {
                    Some("ISK" | "UGX") => Some(units / 100),
                    Some("MGA") => units.checked_mul(100),
                    _ => Some(units),
                });
        match minor_units {
            Some(units) if (-MAX_AMOUNT..=MAX_AMOUNT).contains(&units) => Ok(Some(units)),
            _ => Err(format!(
                "The amount {amount} is not a whole number of up to 15 digits."
            )),
        }
    }

    /// The reverse of [`Amounts::read`].
    pub fn write(currency: Currency, minor_units: i64) -> Result<i64, GatewayError> {
        match currency.code() {
            "ISK" | "UGX" => Ok(minor_units * 100),
            "MGA" if minor_units % 100 != 0 => Err(GatewayFault::Refused.saying(format!(
                "Stripe takes only whole MGA, not {}.",
                currency.to_decimal(minor_units)
            ))),
            "MGA" => Ok(minor_units / 100),
            _ => Ok(minor_units),
        }
    }

    /// The sum of a list of `{"amount": …}`.
    pub fn sum(self, list: &Value) -> Result<i64, String> {
        (list.members().iter()).try_fold(0, |sum: i64, part| {
            (sum.checked_add(self.read(&part["amount"])?.unwrap_or(0)))
                .ok_or("The amounts are too large to add up.".into())
        })
    }
}
