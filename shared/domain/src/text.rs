//! Text that has a form: e-mail addresses, slugs and search keys.

use std::fmt::{self, Display};
use std::str::FromStr;

use email_address::EmailAddress;

/// An address in its one spelling: trimmed and in lower case.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Email(String);

impl Email {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for Email {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let address = text.trim().to_lowercase();
        let plain = address.len() <= 254
            && address
                .chars()
                .all(|letter| letter.is_ascii_graphic() && !"<>\"[]".contains(letter));
        if plain && EmailAddress::is_valid(&address) {
            Ok(Self(address))
        } else {
            Err("Must be an e-mail address, such as ana@example.com.".into())
        }
    }
}

impl Display for Email {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

pub fn check_slug(text: &str) -> Result<(), String> {
    let is_word = |word: &str| {
        !word.is_empty()
            && word
                .bytes()
                .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9'))
    };
    if text.len() <= 100 && text.split(['-', '_']).all(is_word) {
        Ok(())
    } else {
        Err("Must be up to 100 lower-case letters and digits, joined by single hyphens.".into())
    }
}

/// The name of a flag or a counter.
pub fn check_key(text: &str) -> Result<(), String> {
    let is_key = text.starts_with(|first: char| first.is_ascii_lowercase())
        && text
            .bytes()
            .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'));
    if is_key && text.len() <= 100 {
        Ok(())
    } else {
        Err("Must be snake_case of up to 100 characters, such as bulk_messaging.".into())
    }
}

/// A slug made from a name. It is empty if the name has no letter or digit.
pub fn slugify(name: &str) -> String {
    let folded = fold(name);
    let words = folded.split(|letter: char| !letter.is_ascii_alphanumeric());
    Vec::from_iter(words.filter(|word| !word.is_empty())).join("-")
}

/// Text without case or accents, as searches compare it.
pub fn fold(text: &str) -> String {
    deunicode::deunicode(text.trim()).to_lowercase()
}

/// Its letters and digits, so that `E-mail`, `Paid Until` and `paidUntil` compare by their words alone.
pub fn compact(text: &str) -> String {
    fold(text).replace(|letter: char| !letter.is_ascii_alphanumeric(), "")
}

/// A `LIKE` pattern in which the user's `%` and `_` are only characters.
pub fn containing(text: &str) -> String {
    format!(
        "%{}%",
        text.replace('\\', "\\\\")
            .replace('%', "\\%")
            .replace('_', "\\_")
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_has_one_spelling() {
        assert_eq!(
            " Ana@Example.COM ".parse::<Email>().unwrap().as_str(),
            "ana@example.com"
        );
        for bad in [
            "",
            "ana",
            "a@b@c",
            "Ana <ana@example.com>",
            "a@example.com\r\nBcc: b@c.d",
        ] {
            assert!(bad.parse::<Email>().is_err(), "{bad}");
        }
    }

    #[test]
    fn a_slug_is_words_joined_by_hyphens() {
        assert!(check_slug("residencial-aurora-2").is_ok());
        for bad in ["", "Aurora", "a b", "-a", "a--b", "são"] {
            assert!(check_slug(bad).is_err(), "{bad}");
        }
    }
}
