//! An address in a form.

use dunlin_domain::customer::Address;
use serde_json::Value;

use super::{Field, Fields};

const LABELS: [&str; 6] = [
    "Street",
    "Second line",
    "Postal code",
    "City",
    "Region",
    "Country, in two letters",
];

fn field_name(part: &str) -> String {
    format!("address.{part}")
}

pub fn fields(stored: Option<&Value>) -> impl Iterator<Item = Field> {
    let parts = Address::FIELDS
        .into_iter()
        .zip(LABELS)
        .zip(Address::read(stored).values());
    parts.map(|((part, label), value)| {
        Field::text(&field_name(part), label).holding(value.unwrap_or_default())
    })
}

/// `None` unless one of its fields was changed, so that an address of another shape stays.
pub fn typed(visit: &Fields) -> Option<Value> {
    let parts = Address::FIELDS
        .map(|part| (part, visit.raw(&field_name(part)).trim()))
        .into_iter()
        .filter(|(_, text)| !text.is_empty());
    let address = Some(Value::from_iter(parts))
        .filter(|address| address.as_object().is_some_and(|parts| !parts.is_empty()));
    Address::FIELDS
        .iter()
        .any(|part| visit.has_changed(&field_name(part)))
        .then(|| address.unwrap_or_default())
}

pub fn in_one_line(stored: Option<&Value>) -> Option<String> {
    let parts = Vec::from_iter(Address::read(stored).values().into_iter().flatten());
    (!parts.is_empty()).then(|| parts.join(", "))
}
