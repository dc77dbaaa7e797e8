//! The languages of mail and pages, and how each writes money and dates.

use chrono::NaiveDate;

use crate::money::Currency;

named_enum! {
    pub enum Locale as "locale" {
        #[serde(rename = "pt_BR")]
        #[strum(serialize = "pt_BR")]
        #[sqlx(rename = "pt_BR")]
        PtBr,
        Es,
        En,
    }
}

impl Locale {
    pub fn tag(self) -> &'static str {
        match self {
            Self::PtBr => "pt-BR",
            Self::Es => "es",
            Self::En => "en",
        }
    }

    /// For a language tag such as `pt-PT`.
    pub fn nearest_to(tag: &str) -> Self {
        match tag.get(..2) {
            Some("pt") => Self::PtBr,
            Some("es") => Self::Es,
            _ => Self::En,
        }
    }

    /// The language of a country, by its two letters. English stands in for those that Dunlin lacks.
    pub fn of_country(country: &str) -> Self {
        const PORTUGUESE: &str = "AO BR CV GW MZ PT ST";
        const SPANISH: &str = "AR BO CL CO CR CU DO EC ES GQ GT HN MX NI PA PE PR PY SV UY VE";
        let is_among = |codes: &str| codes.split(' ').any(|code| code == country);
        match () {
            () if is_among(PORTUGUESE) => Self::PtBr,
            () if is_among(SPANISH) => Self::Es,
            () => Self::En,
        }
    }

    pub fn day(self, day: NaiveDate) -> String {
        day.format(if self == Self::En {
            "%B %-d, %Y"
        } else {
            "%d/%m/%Y"
        })
        .to_string()
    }

    pub fn money(self, minor_units: i64, currency: Currency) -> String {
        let decimal = currency.to_decimal(minor_units).abs().to_string();
        let (whole, fraction) = decimal.split_once('.').unwrap_or((&decimal, ""));
        let (thousands_mark, decimal_mark) = if self == Self::En {
            (',', '.')
        } else {
            ('.', ',')
        };
        let mut text = String::from(if minor_units < 0 { "-" } else { "" });
        for (place, digit) in whole.chars().enumerate() {
            if place > 0 && (whole.len() - place) % 3 == 0 {
                text.push(thousands_mark);
            }
            text.push(digit);
        }
        if !fraction.is_empty() {
            text = format!("{text}{decimal_mark}{fraction}");
        }
        // Most symbols mean several currencies. This one does not.
        let symbol = if currency == Currency::BRL {
            "R$"
        } else {
            currency.code()
        };
        format!("{symbol} {text}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn money_is_written_for_its_currency_and_reader() {
        for (amount, code, locale, expected) in [
            (123_456_789, "BRL", Locale::PtBr, "R$ 1.234.567,89"),
            (49_990, "USD", Locale::En, "USD 499.90"),
            (5000, "JPY", Locale::En, "JPY 5,000"),
            (5000, "KWD", Locale::Es, "KWD 5,000"),
        ] {
            assert_eq!(locale.money(amount, code.parse().unwrap()), expected);
        }
    }
}
