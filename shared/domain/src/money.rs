//! Amounts are whole minor units. Decimals exist only at the edges.

use std::fmt::{self, Display};
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::Error;

pub use rust_decimal::Decimal;

/// Fifteen digits: the most that a JSON number carries exactly.
pub const MAX_AMOUNT: i64 = 999_999_999_999_999;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Currency(iso_currency::Currency);

stored_as_text!(Currency);

/// By code.
impl Ord for Currency {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.code().cmp(other.code())
    }
}

impl PartialOrd for Currency {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl Currency {
    pub const BRL: Self = Self(iso_currency::Currency::BRL);
    pub const EUR: Self = Self(iso_currency::Currency::EUR);

    /// The one that a country uses, by its two letters, unless it has several.
    pub fn of_country(country: &str) -> Option<Self> {
        let mut used = iso_currency::Currency::from_country(country.parse().ok()?);
        used.retain(|each| !each.is_fund() && !each.is_special() && each.is_superseded().is_none());
        (used.len() == 1).then(|| Self(used[0]))
    }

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

    /// To minor units, half away from zero. `None` if that has more than 15 digits.
    pub fn round(self, exact: Decimal) -> Option<i64> {
        let strategy = rust_decimal::RoundingStrategy::MidpointAwayFromZero;
        self.to_minor_units(exact.round_dp_with_strategy(self.decimals(), strategy))
            .ok()
    }

    pub fn money(self, minor_units: i64) -> Money {
        Money {
            amount: minor_units,
            currency: self,
        }
    }
}

/// An amount in minor units. Its arithmetic never wraps or clamps, and never mixes currencies.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "(i64, Currency)", into = "(i64, Currency)")]
pub struct Money {
    pub amount: i64,
    pub currency: Currency,
}

impl Money {
    pub fn plus(self, other: Self) -> crate::Result<Self> {
        if self.currency != other.currency {
            let problem = format!("{other} cannot be added to {self}.");
            return Err(Error::invalid("currency", problem));
        }
        self.with(self.amount.checked_add(other.amount))
    }

    pub fn minus(self, other: Self) -> crate::Result<Self> {
        self.plus(other.times(-1)?)
    }

    pub fn times(self, quantity: i64) -> crate::Result<Self> {
        self.with(self.amount.checked_mul(quantity))
    }

    pub fn sum(currency: Currency, amounts: impl IntoIterator<Item = i64>) -> crate::Result<Self> {
        (amounts.into_iter()).try_fold(currency.money(0), |sum, amount| {
            sum.plus(currency.money(amount))
        })
    }

    fn with(self, amount: Option<i64>) -> crate::Result<Self> {
        let amount = amount.ok_or_else(|| Error::invalid("amount", "The amount is too large."))?;
        Ok(Self { amount, ..self })
    }
}

/// For messages to staff and developers, such as `499.90 BRL`.
impl Display for Money {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{} {}",
            self.currency.to_decimal(self.amount),
            self.currency
        )
    }
}

impl From<(i64, Currency)> for Money {
    fn from((amount, currency): (i64, Currency)) -> Self {
        Self { amount, currency }
    }
}

impl From<Money> for (i64, Currency) {
    fn from(money: Money) -> Self {
        (money.amount, money.currency)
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

/// A number as people type it, with either mark for decimals. What could mean two things is refused.
pub fn read_typed(typed: &str) -> Result<Decimal, String> {
    const MARKS: [char; 2] = ['.', ','];
    let text = typed.replace(char::is_whitespace, "");
    let (whole, fraction) = match text.rfind(MARKS).map(|place| text.split_at(place)) {
        Some((whole, rest)) if !whole.contains(&rest[..1]) => (whole, &rest[1..]),
        _ => (text.as_str(), ""),
    };
    let groups = Vec::from_iter(whole.trim_start_matches('-').split(MARKS));
    let can_lead = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    let is_grouped = can_lead && groups[1..].iter().all(|group| group.len() == 3);
    let number = Decimal::from_str_exact(&format!("{}.{fraction}", whole.replace(MARKS, "")));
    match number.ok().filter(|_| groups.len() == 1 || is_grouped) {
        Some(number) if groups.len() == 1 && can_lead && fraction.len() == 3 => Err(format!(
            "'{typed}' could mean two things. Type {whole}{fraction}, or {number}0."
        )),
        Some(number) => Ok(number.normalize()),
        None => Err(format!("'{typed:.40}' is not a number, such as 49.90.")),
    }
}

/// `part` out of `whole` of an amount, rounded half away from zero.
pub fn share(amount: i64, part: i64, whole: i64) -> i64 {
    let (product, whole) = (
        i128::from(amount) * i128::from(part),
        i128::from(whole.max(1)),
    );
    i64::try_from((2 * product + product.signum() * whole) / (2 * whole)).unwrap_or(i64::MAX)
}

/// Splits an amount over weights that are not negative, so that the parts add up to it.
/// What is left after rounding down goes to the largest remainders, and among equals to the first.
pub fn split(amount: i64, weights: &[i64]) -> Vec<i64> {
    let whole: i128 = weights.iter().map(|weight| i128::from(*weight)).sum();
    if whole <= 0 {
        return vec![0; weights.len()];
    }
    let product = |place: usize| i128::from(amount).abs() * i128::from(weights[place]);
    let mut places = Vec::from_iter(0..weights.len());
    let mut parts = Vec::from_iter(
        places
            .iter()
            .map(|place| product(*place).div_euclid(whole) as i64),
    );
    let left = amount.unsigned_abs() - parts.iter().sum::<i64>().unsigned_abs();
    places.sort_by_key(|place| std::cmp::Reverse(product(*place).rem_euclid(whole)));
    places
        .iter()
        .take(left as usize)
        .for_each(|place| parts[*place] += 1);
    parts
        .into_iter()
        .map(|part| part * amount.signum())
        .collect()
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
    fn money_neither_overflows_nor_mixes_currencies() {
        let (real, dollar) = (
            Currency::BRL.money(100),
            "USD".parse::<Currency>().unwrap().money(100),
        );
        assert_eq!(
            real.times(3).unwrap().minus(real).unwrap().to_string(),
            "2.00 BRL"
        );
        assert!(real.plus(dollar).is_err() && real.times(i64::MAX).is_err());
        assert!(Money::sum(Currency::BRL, [i64::MAX, 1]).is_err());
    }

    #[test]
    fn a_share_is_rounded_half_away_from_zero() {
        for (amount, part, whole, expected) in [
            (-5, 1, 2, -3),
            (-10, 1, 1, -10),
            (100, 1, 3, 33),
            (100, 2, 3, 67),
            (5, 1, 2, 3),
            (MAX_AMOUNT, 31_622_400, 31_622_400, MAX_AMOUNT),
        ] {
            assert_eq!(share(amount, part, whole), expected);
        }
    }

    #[test]
    fn a_typed_number_has_one_meaning_or_is_refused() {
        for (typed, read) in [
            ("49,90", "49.9"),
            ("49.90", "49.9"),
            ("-5", "-5"),
            ("1.234,50", "1234.5"),
            ("1,234.50", "1234.5"),
            ("1 234,5", "1234.5"),
            ("1.234.567", "1234567"),
            ("0,125", "0.125"),
            ("1.2340", "1.234"),
        ] {
            assert_eq!(
                read_typed(typed).map(|number| number.to_string()),
                Ok(read.into())
            );
        }
        for typed in ["1.234", "4,990", "1,23,4", "49,90.5", "abc", "", "."] {
            assert!(read_typed(typed).is_err(), "{typed}");
        }
    }

    #[test]
    fn the_parts_of_a_split_add_up() {
        assert_eq!(split(100, &[1, 1, 1]), [34, 33, 33]);
        assert_eq!(split(100, &[333, 333, 334]), [33, 33, 34]);
        assert_eq!(split(-100, &[333, 333, 334]), [-33, -33, -34]);
        assert_eq!(split(60, &[100, 0, 60]), [38, 0, 22]);
        assert_eq!(split(5, &[0, 0]), [0, 0]);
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

    #[test]
    fn a_country_has_a_currency_only_if_it_has_just_one() {
        for (country, code) in [
            ("DE", Some("EUR")),
            ("US", Some("USD")),
            ("CH", Some("CHF")),
            ("PA", None),
            ("XX", None),
        ] {
            assert_eq!(
                Currency::of_country(country)
                    .map(|currency| currency.to_string())
                    .as_deref(),
                code
            );
        }
        assert!(Currency::BRL < Currency::EUR);
    }

    #[test]
    fn an_amount_is_a_json_number_with_all_its_digits() {
        assert_eq!(
            to_json(Decimal::new(999_999_999_999_999, 2)).to_string(),
            "9999999999999.99"
        );
    }
}
