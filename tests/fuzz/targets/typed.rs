//! What people type into a field or a cell. What a parser accepts, it must accept again as it writes it.

#![no_main]

use std::fmt::{Debug, Display};

use dunlin_billing::spreadsheet::{DateOrder, spelling};
use dunlin_domain::customer::{Company, read_country, vat_id};
use dunlin_domain::invoicing::DocumentNumber;
use dunlin_domain::money::{self, Currency};
use dunlin_domain::text::Email;
use dunlin_domain::time::Month;

fn is_stable<T: Display, E: Debug>(text: &str, read: impl Fn(&str) -> Result<T, E>) {
    if let Ok(written) = read(text).map(|value| value.to_string()) {
        assert_eq!(read(&written).unwrap().to_string(), written);
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    for order in [None, Some(DateOrder::Dmy), Some(DateOrder::Mdy)] {
        is_stable(text, |text| spelling::date(text, order));
    }
    is_stable(text, spelling::count);
    is_stable(text, spelling::country);
    is_stable(text, read_country);
    is_stable(text, vat_id::read);
    is_stable(text, Company::read_prefix);
    is_stable(text, str::parse::<DocumentNumber>);
    is_stable(text, str::parse::<Currency>);
    is_stable(text, str::parse::<Email>);
    is_stable(text, str::parse::<Month>);
    // These refuse what could mean two things, such as 1.234, so only a panic counts.
    money::read_typed(text).ok();
    for (country, currency) in [("BR", "BRL"), ("CO", "JPY"), ("DE", "KWD")] {
        spelling::document(text, country).ok();
        spelling::amount_in(text, currency.parse().unwrap()).ok();
    }
    spelling::date_order_of(text.lines());
});
