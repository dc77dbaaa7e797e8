//! The key under which a Brazilian account takes Pix payments.

use uuid::Uuid;

use super::tax_id::Document;
use crate::text::Email;

/// As the central bank's directory spells it, which is what a code must carry.
pub fn read(typed: &str) -> Result<String, String> {
    let typed = typed.trim();
    let digits = typed.replace(|letter: char| !letter.is_ascii_digit(), "");
    let key = if let Ok(random) = Uuid::try_parse(typed) {
        Some(random.to_string())
    } else if typed.contains('@') {
        typed
            .parse::<Email>()
            .ok()
            .map(|address| address.to_string())
    } else if typed.starts_with('+') {
        (digits.starts_with("55") && (12..=13).contains(&digits.len()))
            .then(|| format!("+{digits}"))
    } else {
        Document::parse(typed, "BR")
            .ok()
            .filter(|document| document.verified)
            .map(|document| document.bare)
    };
    key.filter(|key| key.len() <= 77)
        .ok_or_else(|| "Must be a CNPJ, a CPF, an e-mail address, a phone number that begins with +55, or a random key.".into())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_key_is_read_as_the_directory_spells_it() {
        for (typed, key) in [
            ("11.222.333/0001-81", Some("11222333000181")),
            ("Pix@Example.com ", Some("pix@example.com")),
            ("+55 (11) 91234-5678", Some("+5511912345678")),
            (
                "123E4567E89B12D3A456426614174000",
                Some("123e4567-e89b-12d3-a456-426614174000"),
            ),
            ("11.222.333/0001-80", None),
            ("(11) 91234-5678", None),
            ("+49 30 123456789", None),
        ] {
            assert_eq!(super::read(typed).ok().as_deref(), key, "{typed}");
        }
    }
}
