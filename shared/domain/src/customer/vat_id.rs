//! VAT ids. Only their form is checked here: VIES says whether one is in use.

use super::Address;
use super::tax_id::without_punctuation;

named_enum! {
    /// What VIES last said of an id of the EU.
    pub enum VatIdStatus as "vat_id_status" {
        Unchecked,
        Valid,
        Invalid,
    }
}

/// With its country's prefix, in upper case and without punctuation.
pub fn read(text: &str) -> Result<String, String> {
    let bare = without_punctuation(&text.replace(char::is_whitespace, "")).to_uppercase();
    let is_plain =
        (4..=17).contains(&bare.len()) && bare.bytes().all(|byte| byte.is_ascii_alphanumeric());
    match eu_vat::Vat::parse(&bare) {
        Ok(id) => Ok(id.to_string()),
        Err(eu_vat::Error::UnknownCountry(_)) if is_plain && country_of(&bare).is_some() => {
            Ok(bare)
        }
        Err(eu_vat::Error::BadChecksum) => {
            Err("Its check digits are wrong. Look for a typing slip.".into())
        }
        Err(_) => Err("Must be a country's two letters and a number in that country's form, such as DE136695976.".into()),
    }
}

pub fn country_of(id: &str) -> Option<String> {
    Address::country_code(id.get(..2)?).ok()
}

/// Northern Ireland's are of the EU only for goods.
pub fn is_of_eu(id: &str) -> bool {
    !id.starts_with("XI") && eu_vat::validate(id).is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_is_checked_by_the_rules_of_its_country() {
        for (typed, expected) in [
            ("de 136.695-976", Some(("DE136695976", true))),
            ("FR\u{a0}40 303 265 045", Some(("FR40303265045", true))),
            ("GR094259216", Some(("EL094259216", true))),
            ("GB 980 7806 84", Some(("GB980780684", false))),
            ("CHE-116.281.710 MWST", Some(("CHE116281710MWST", false))),
            ("DE136695977", None),
            ("DE1366959", None),
            ("136695976", None),
            ("ZZ123456", None),
            ("DÉ136695976", None),
        ] {
            let found = read(typed).ok();
            assert_eq!(
                found.as_deref().map(|id| (id, is_of_eu(id))),
                expected,
                "{typed}"
            );
        }
    }
}
