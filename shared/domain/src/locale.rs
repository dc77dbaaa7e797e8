//! The languages of invoices, mail and pages. Each is one Fluent file under `languages/`.

use std::sync::LazyLock;

use chrono::{Datelike, NaiveDate};
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use icu_datetime::FixedCalendarDateTimeFormatter;
use icu_datetime::fieldsets::YMD;
use icu_datetime::options::{Alignment, YearStyle};
use icu_decimal::DecimalFormatter;
use strum::VariantArray;

use crate::money::{Currency, Decimal, Money};

named_enum! {
    pub enum Locale as "locale" {
        #[serde(rename = "pt_BR")]
        #[strum(serialize = "pt_BR")]
        #[sqlx(rename = "pt_BR")]
        PtBr,
        Es, En, De, Fr }
}

/// In the order of [`Locale`]. The files are part of the program, and a test reads each.
static BUNDLES: LazyLock<Vec<FluentBundle<FluentResource>>> = LazyLock::new(|| {
    let bundle = |locale: &Locale| {
        let (tag, file) = locale.source();
        let mut bundle = FluentBundle::new_concurrent(vec![tag.parse().expect("a language tag")]);
        // The marks that isolate a name would end up in mail headers and spreadsheets.
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(FluentResource::try_new(file.into()).expect("Fluent"));
        bundle
    };
    Locale::VARIANTS.iter().map(bundle).collect()
});

impl Locale {
    fn source(self) -> (&'static str, &'static str) {
        match self {
            Self::PtBr => ("pt-BR", include_str!("../languages/pt-BR.ftl")),
            Self::Es => ("es", include_str!("../languages/es.ftl")),
            Self::En => ("en", include_str!("../languages/en.ftl")),
            Self::De => ("de", include_str!("../languages/de.ftl")),
            Self::Fr => ("fr", include_str!("../languages/fr.ftl")),
        }
    }

    pub fn tag(self) -> &'static str {
        self.source().0
    }

    /// For a language tag such as `pt-PT`.
    pub fn nearest_to(tag: &str) -> Self {
        Self::first_or_english(|locale| tag.get(..2) == locale.tag().get(..2))
    }

    /// The language of a country, by its two letters.
    pub fn of_country(country: &str) -> Self {
        Self::first_or_english(|locale| {
            locale
                .text("countries")
                .split(' ')
                .any(|code| code == country)
        })
    }

    fn first_or_english(fits: impl Fn(&Self) -> bool) -> Self {
        Self::VARIANTS
            .iter()
            .copied()
            .find(fits)
            .unwrap_or(Self::En)
    }

    pub fn text(self, key: &str) -> String {
        self.text_with(key, &[])
    }

    /// A key that the language lacks is returned as it is.
    pub fn text_with(self, key: &str, values: &[(&str, &str)]) -> String {
        let bundle = &BUNDLES[self as usize];
        let Some(pattern) = bundle.get_message(key).and_then(|message| message.value()) else {
            return key.to_owned();
        };
        let values = FluentArgs::from_iter(values.iter().copied());
        bundle
            .format_pattern(pattern, Some(&values), &mut Vec::new())
            .into_owned()
    }

    pub fn day(self, day: NaiveDate) -> String {
        let style = match self.text("date-style").as_str() {
            "long" => YMD::long(),
            _ => YMD::short()
                .with_year_style(YearStyle::Full)
                .with_alignment(Alignment::Column),
        };
        let formatter = FixedCalendarDateTimeFormatter::try_new(self.for_icu().into(), style).ok();
        let date =
            icu_calendar::Date::try_new_gregorian(day.year(), day.month() as u8, day.day() as u8);
        (formatter.zip(date.ok())).map_or_else(
            || day.to_string(),
            |(formatter, date)| formatter.format(&date).to_string(),
        )
    }

    /// With as many decimals as it has.
    pub fn number(self, number: Decimal) -> String {
        let digits = number.to_string().parse::<fixed_decimal::Decimal>().ok();
        let formatter = DecimalFormatter::try_new(self.for_icu().into(), Default::default()).ok();
        formatter.zip(digits).map_or_else(
            || number.to_string(),
            |(formatter, digits)| formatter.format(&digits).to_string(),
        )
    }

    pub fn money(self, Money { amount, currency }: Money) -> String {
        self.price(currency.to_decimal(amount), currency)
    }

    /// With more decimals than its currency has, where it needs them.
    pub fn price(self, price: Decimal, currency: Currency) -> String {
        let mut size = price.abs().normalize();
        size.rescale(size.scale().max(currency.decimals()));
        // Most symbols mean several currencies. This one does not.
        let symbol = if currency == Currency::BRL {
            "R$"
        } else {
            currency.code()
        };
        format!(
            "{}{symbol} {}",
            if price < Decimal::ZERO { "-" } else { "" },
            self.number(size)
        )
    }

    fn for_icu(self) -> icu_locale_core::Locale {
        self.tag()
            .parse()
            .unwrap_or(icu_locale_core::Locale::UNKNOWN)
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
            (-5, "USD", Locale::En, "-USD 0.05"),
            (0, "BRL", Locale::PtBr, "R$ 0,00"),
            (5000, "JPY", Locale::En, "JPY 5,000"),
            (5000, "KWD", Locale::Es, "KWD 5,000"),
        ] {
            assert_eq!(
                locale.money(code.parse::<Currency>().unwrap().money(amount)),
                expected
            );
        }
    }

    #[test]
    fn a_day_is_written_for_its_reader() {
        let day = "2028-01-07".parse().unwrap();
        let written = Vec::from_iter(Locale::VARIANTS.iter().map(|locale| locale.day(day)));
        assert_eq!(
            written,
            [
                "07/01/2028",
                "07/01/2028",
                "January 7, 2028",
                "07.01.2028",
                "07/01/2028"
            ]
        );
    }

    #[test]
    fn each_language_has_the_same_keys_and_values_as_english() {
        let outline = |locale: Locale| {
            let messages = locale
                .source()
                .1
                .lines()
                .filter_map(|line| line.split_once(" = "));
            let mut outline = Vec::from_iter(messages.map(|(key, text)| {
                assert_ne!(locale.text(key), key);
                let mut values =
                    Vec::from_iter(text.split(' ').filter(|word| word.starts_with('$')));
                values.sort();
                values.dedup();
                (key, values)
            }));
            outline.sort();
            outline
        };
        for locale in Locale::VARIANTS {
            assert_eq!(outline(*locale), outline(Locale::En), "{locale}");
        }
    }

    #[test]
    fn a_country_or_a_tag_leads_to_its_language_or_to_english() {
        assert_eq!(
            ["AO", "MX", "AT", "FR", "JP"].map(Locale::of_country),
            [Locale::PtBr, Locale::Es, Locale::De, Locale::Fr, Locale::En]
        );
        assert_eq!(
            ["pt-PT", "es", "ja", ""].map(Locale::nearest_to),
            [Locale::PtBr, Locale::Es, Locale::En, Locale::En]
        );
    }
}
