//! Amounts are whole minor units. Decimals exist only at the edges.

use std::fmt::{self, Display};
use std::str::FromStr;

pub use rust_decimal::Decimal;
use serde_json::Value;

/// Fifteen digits: the most that a JSON number carries exactly.
pub const MAX_AMOUNT: i64 = 999_999_999_999_999;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Currency(iso_currency::Currency);

stored_as_text!(Currency);

impl Currency {
    pub const BRL: Self = Self(iso_currency::Currency::BRL);

    pub fn code(self) -> &'static str {
        self.0.code()
    }

    pub fn decimals(self) -> u32 {
        self.0.exponent().map_or(0, u32::from)
    }

    pub fn to_decimal(self, minor_units: i64) -> Decimal {
        Decimal::new(minor_units, self.decimals())
    }

    /// Refuses to round: an amount that the currency cannot express is a mistake.
    pub fn to_minor_units(self, amount: Decimal) -> Result<i64, String> {
        if amount.normalize().scale() > self.decimals() {
            return Err(format!("{self} has {} decimal places.", self.decimals()));
        }
        amount
            .checked_mul(Decimal::from(10_i64.pow(self.decimals())))
            .and_then(|minor_units| i64::try_from(minor_units).ok())
            .filter(|minor_units| (-MAX_AMOUNT..=MAX_AMOUNT).contains(minor_units))
            .ok_or_else(|| "Must have at most 15 digits.".into())
    }

    pub fn to_positive_units(self, amount: Decimal) -> Result<i64, String> {
        match self.to_minor_units(amount)? {
            ..=0 => Err("Must be more than zero.".into()),
            minor_units => Ok(minor_units),
        }
    }

    /// For messages to staff and developers, such as `499.90 BRL`.
    pub fn describe(self, minor_units: i64) -> String {
        format!("{} {self}", self.to_decimal(minor_units))
    }
}

impl FromStr for Currency {
    type Err = String;

    fn from_str(code: &str) -> Result<Self, String> {
        iso_currency::Currency::from_code(&code.trim().to_ascii_uppercase())
            .filter(|currency| currency.exponent().is_some())
            .map(Self)
            .ok_or_else(|| "Must be an ISO 4217 currency code, such as BRL.".into())
    }
}

impl Display for Currency {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.code())
    }
}

/// Through its decimal text, which a JSON number carries exactly up to 15 digits.
pub fn to_json(amount: Decimal) -> Value {
    amount
        .to_string()
        .parse()
        .map_or(Value::Null, Value::Number)
}

/// `part` out of `whole` of an amount that is not negative, rounded half up.
pub fn share(amount: i64, part: i64, whole: i64) -> i64 {
    let (product, whole) = (
        i128::from(amount) * i128::from(part),
        i128::from(whole.max(1)),
    );
    i64::try_from((2 * product + whole) / (2 * whole)).unwrap_or(i64::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn minor_units_follow_the_currency() {
        for (code, shown) in [("jpy", "5000"), ("BRL", "50.00"), ("KWD", "5.000")] {
            let currency: Currency = code.parse().unwrap();
            assert_eq!(currency.to_decimal(5000).to_string(), shown);
            assert_eq!(currency.to_minor_units(shown.parse().unwrap()), Ok(5000));
        }
    }

    #[test]
    fn a_share_is_rounded_half_up() {
        for (amount, part, whole, expected) in [
            (100, 1, 3, 33),
            (100, 2, 3, 67),
            (5, 1, 2, 3),
            (MAX_AMOUNT, 31_622_400, 31_622_400, MAX_AMOUNT),
        ] {
            assert_eq!(share(amount, part, whole), expected);
        }
    }

    #[test]
    fn an_amount_is_never_rounded_or_wrapped() {
        for amount in [
            "0.001",
            "10000000000000.00",
            "79228162514264337593543950335",
        ] {
            assert!(
                Currency::BRL
                    .to_minor_units(amount.parse().unwrap())
                    .is_err(),
                "{amount}"
            );
        }
    }
}
