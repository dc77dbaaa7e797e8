//! The EU's VAT area, and its standard rates.

use chrono::NaiveDate;

use crate::customer::{Address, Company, EuVat, vat_id};
use crate::money::Decimal;
use crate::{Problems, Result};

/// What the rates of this file are called. Documents translate it.
pub const VAT: &str = "VAT";

/// Each state's rate in tenths of a percent, from 1 July 2021, when the One Stop Shop began.
#[rustfmt::skip]
const RATES: [(&str, i64); 27] = [
    ("AT", 200), ("BE", 210), ("BG", 200), ("CY", 190), ("CZ", 210), ("DE", 190), ("DK", 250),
    ("EE", 200), ("ES", 210), ("FI", 240), ("FR", 200), ("GR", 240), ("HR", 250), ("HU", 270),
    ("IE", 230), ("IT", 220), ("LT", 210), ("LU", 170), ("LV", 210), ("MT", 180), ("NL", 210),
    ("PL", 230), ("PT", 230), ("RO", 190), ("SE", 250), ("SI", 220), ("SK", 200),
];
const FIRST_DAY: NaiveDate = day(2021, 7, 1);

/// Each with its first day, oldest first.
const CHANGES: [(&str, NaiveDate, i64); 7] = [
    ("LU", day(2023, 1, 1), 160),
    ("LU", day(2024, 1, 1), 170),
    ("EE", day(2024, 1, 1), 220),
    ("FI", day(2024, 9, 1), 255),
    ("SK", day(2025, 1, 1), 230),
    ("EE", day(2025, 7, 1), 240),
    ("RO", day(2025, 8, 1), 210),
];

/// The parts of member states that Article 6 of the VAT directive leaves out: by how their postal codes begin,
/// and by what their regions are called. Those with a country code of their own are also outside under that.
#[rustfmt::skip]
const TERRITORIES: [(&str, &[&str], &[&str]); 6] = [
    // Heligoland and Büsingen.
    ("DE", &["27498", "78266"], &[]),
    ("ES", &["35", "38", "51", "52"], &[
        "cn", "gc", "tf", "ce", "ml", "canarias", "islas canarias", "canary islands", "las palmas",
        "santa cruz de tenerife", "ceuta", "melilla",
    ]),
    ("FI", &["22"], &["aland", "ahvenanmaa"]),
    ("FR", &["97", "984", "986", "987", "988"], &[
        "guadeloupe", "martinique", "guyane", "reunion", "la reunion", "mayotte",
    ]),
    ("GR", &["63086", "63087"], &["mount athos", "agion oros"]),
    // Livigno and Campione d'Italia.
    ("IT", &["23041", "22061"], &[]),
];

const fn day(year: i32, month: u32, day: u32) -> NaiveDate {
    NaiveDate::from_ymd_opt(year, month, day).expect("a day of the calendar")
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct StandardRate {
    pub country: &'static str,
    pub percent: Decimal,
    pub first_day: NaiveDate,
    pub last_day: Option<NaiveDate>,
}

/// By country, oldest first.
pub fn standard_rates() -> impl Iterator<Item = StandardRate> {
    RATES.into_iter().flat_map(|(country, first)| {
        let changes = CHANGES
            .into_iter()
            .filter(move |change| change.0 == country);
        let ends = changes
            .clone()
            .map(|(_, day, _)| day.pred_opt())
            .chain([None]);
        [(country, FIRST_DAY, first)]
            .into_iter()
            .chain(changes)
            .zip(ends)
            .map(|((country, first_day, tenths), last_day)| StandardRate {
                country,
                percent: Decimal::new(tenths, 1).normalize(),
                first_day,
                last_day,
            })
    })
}

pub fn standard_rate(country: &str, day: NaiveDate) -> Option<Decimal> {
    let holds = |rate: &StandardRate| {
        rate.country == country && rate.last_day.is_none_or(|last| day <= last)
    };
    standard_rates().find(holds).map(|rate| rate.percent)
}

pub fn is_member(country: &str) -> bool {
    RATES.iter().any(|(member, _)| *member == country)
}

/// The state whose VAT holds at an address, unless that is outside the VAT area.
pub fn member_state(address: &Address) -> Option<&str> {
    let country = match address.country.as_deref()? {
        "MC" => return Some("FR"),
        country => country,
    };
    let digits = address
        .postal_code
        .as_deref()
        .unwrap_or_default()
        .replace(|letter: char| !letter.is_ascii_digit(), "");
    let is_left_out = TERRITORIES.iter().any(|(state, codes, regions)| {
        *state == country
            && (digits.len() == 5 && codes.iter().any(|code| digits.starts_with(code))
                || regions.iter().any(|region| address.is_in_region(region)))
    });
    (is_member(country) && !is_left_out).then_some(country)
}

/// A company that charges VAT needs what its invoices must say of it.
pub fn check_company(company: &Company) -> Result<()> {
    let (seller, mut problems) = (&company.seller, Problems::default());
    if company.eu_vat == EuVat::Off {
        return Ok(());
    }
    if seller.legal_name.is_none() {
        problems.add("legal_name", "Is required with eu_vat.");
    }
    if member_state(&seller.place()).is_none() {
        problems.add(
            "address.country",
            "With eu_vat, the company must be in the EU's VAT area.",
        );
    }
    if !seller.vat_id.as_deref().is_some_and(vat_id::is_of_eu) {
        problems.add(
            "vat_id",
            "With eu_vat, the company needs a VAT id of the EU.",
        );
    }
    problems.into_result()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rate_holds_from_its_first_day() {
        for (country, day, percent) in [
            ("FI", "2024-08-31", "24"),
            ("FI", "2024-09-01", "25.5"),
            ("LU", "2023-06-01", "16"),
            ("LU", "2028-01-01", "17"),
            ("EE", "2025-06-30", "22"),
            ("EE", "2025-07-01", "24"),
        ] {
            assert_eq!(
                standard_rate(country, day.parse().unwrap()),
                percent.parse().ok(),
                "{country} {day}"
            );
        }
    }

    #[test]
    fn some_parts_of_member_states_are_outside_the_vat_area() {
        for (country, postal_code, region, state) in [
            ("ES", "28001", "Madrid", Some("ES")),
            ("ES", "35001", "", None),
            ("ES", "", "ES-CN", None),
            // Alicante's 03501, sent as a number.
            ("ES", "3501", "", Some("ES")),
            ("DE", "D-27498", "", None),
            ("FI", "", "Åland", None),
            ("AX", "22100", "", None),
            ("FR", "97400", "", None),
            ("FR", "98000", "", Some("FR")),
            ("MC", "98000", "", Some("FR")),
            ("GR", "630 86", "", None),
            ("CH", "8001", "", None),
        ] {
            let [country, postal_code, region] =
                [country, postal_code, region].map(|text| Some(text.to_owned()));
            let address = Address {
                country,
                postal_code,
                region,
                ..Address::default()
            };
            assert_eq!(member_state(&address), state, "{address:?}");
        }
    }
}
