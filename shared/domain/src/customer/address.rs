//! An address is stored as it was sent, in any shape. This is what can be read from it.

use iso_currency::Country;
use serde_json::Value;

use crate::text;

const MAX_BYTES: usize = 2000;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Address {
    pub line1: Option<String>,
    pub line2: Option<String>,
    pub city: Option<String>,
    pub postal_code: Option<String>,
    pub region: Option<String>,
    /// Its two letters.
    pub country: Option<String>,
}

impl Address {
    pub const FIELDS: [&str; 6] = ["line1", "line2", "postal_code", "city", "region", "country"];

    pub fn read(stored: Option<&Value>) -> Self {
        let stored = stored.unwrap_or(&Value::Null);
        let field = |names: &[&str]| names.iter().find_map(|name| text_of(&stored[name]));
        let street = field(&["street"]).map(|street| {
            field(&["number"]).map_or(street.clone(), |number| format!("{street} {number}"))
        });
        Self {
            line1: field(&["line1"]).or(street).or(text_of(stored)),
            line2: field(&["line2", "complement"]),
            city: field(&["city"]),
            postal_code: field(&["postal_code", "zip"]),
            region: field(&["region", "state"]),
            country: field(&["country"]).and_then(|text| Self::country_code(&text).ok()),
        }
    }

    /// With the country that counts for its party, which may come from elsewhere.
    pub fn in_country(stored: Option<&Value>, country: Option<String>) -> Self {
        let address = Self::read(stored);
        Self {
            country: address.country.or(country),
            ..address
        }
    }

    /// A region may be written with its country, as in `ES-CN`.
    pub(crate) fn is_in_region(&self, region: &str) -> bool {
        let prefix = text::fold(self.country.as_deref().unwrap_or_default()) + "-";
        let bare = |region: &str| text::fold(region).trim_start_matches(&prefix).to_owned();
        self.region
            .as_deref()
            .is_some_and(|own| bare(own) == bare(region))
    }

    /// Each one's two letters and its name in English, by name.
    pub fn countries() -> Vec<(&'static str, &'static str)> {
        let mut all = Vec::from_iter(
            iso_country::data::all()
                .into_iter()
                .map(|country| (country.alpha2, country.name)),
        );
        all.sort_by_key(|(_, name)| text::fold(name));
        all
    }

    /// From a code in any letter case, or a name in English.
    pub fn country_code(text: &str) -> Result<String, String> {
        let code = match text.trim().to_uppercase().as_str() {
            // The EU's own spellings.
            "UK" => "GB".into(),
            "EL" => "GR".into(),
            code => code.to_owned(),
        };
        let country = code
            .parse()
            .ok()
            .or_else(|| Country::from_name(text.trim()));
        (country
            .map(|country| country.to_string())
            .filter(|code| !code.is_empty()))
        .ok_or_else(|| format!("'{text:.40}' is not a country's two letters, such as DE."))
    }

    /// An address that is too long is an error. One whose country cannot be read gives a warning.
    pub fn check(stored: &Value) -> Result<Option<String>, String> {
        if stored.to_string().len() > MAX_BYTES {
            return Err("Must be under 2 kB.".into());
        }
        Ok(text_of(&stored["country"]).and_then(|country| Self::country_code(&country).err()))
    }

    /// In the order of [`Self::FIELDS`].
    pub fn values(self) -> [Option<String>; 6] {
        [
            self.line1,
            self.line2,
            self.postal_code,
            self.city,
            self.region,
            self.country,
        ]
    }
}

fn text_of(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.trim().to_owned()).filter(|text| !text.is_empty()),
        Value::Number(number) => Some(number.to_string()),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn an_address_is_read_from_the_shapes_that_are_stored() {
        for (stored, expected) in [
            (
                json!({ "line1": " Ring 1 ", "postal_code": 10115, "city": "Berlin", "country": "de" }),
                "Ring 1||10115|Berlin||DE",
            ),
            (
                json!({ "street": "Rua A", "number": 7, "zip": "50000", "state": "PE", "country": "Brazil" }),
                "Rua A 7||50000||PE|BR",
            ),
            (json!({ "line2": "", "country": "UK" }), "|||||GB"),
            (json!({ "country": "XX" }), "|||||"),
            (json!("Rua A, Recife"), "Rua A, Recife|||||"),
            (json!(["Rua A"]), "|||||"),
        ] {
            assert_eq!(
                Address::read(Some(&stored))
                    .values()
                    .map(Option::unwrap_or_default)
                    .join("|"),
                expected
            );
        }
    }
}
