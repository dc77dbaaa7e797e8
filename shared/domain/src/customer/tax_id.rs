//! Tax identifiers: Brazil's CPF and CNPJ, and Colombia's NIT.

/// A well-formed identifier, without punctuation and in upper case.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Document {
    pub bare: String,
    /// False when it is accepted although its check digits do not fit.
    pub verified: bool,
}

impl Document {
    pub fn parse(text: &str, country: &str) -> Result<Self, String> {
        let bare = without_punctuation(text).to_ascii_uppercase();
        if !(3..=32).contains(&bare.len()) || !bare.bytes().all(|byte| byte.is_ascii_alphanumeric())
        {
            return Err(
                "Must be 3 to 32 letters and digits, with optional . / - between them.".into(),
            );
        }
        let values: Vec<u32> = bare.bytes().map(|byte| u32::from(byte - b'0')).collect();
        let verified = match country {
            "BR" => check_brazilian(&values)?,
            "CO" => check_colombian(&values)?,
            _ => true,
        };
        Ok(Self { bare, verified })
    }

    pub fn warning(&self) -> Option<String> {
        (!self.verified).then(|| "The document's check digits are wrong.".into())
    }
}

pub fn without_punctuation(text: &str) -> String {
    text.replace(['.', '/', '-', ' '], "")
}

/// The identifier as it is printed in its country.
pub fn masked(bare: &str, country: &str) -> String {
    let mask = match (country, bare.len()) {
        ("BR", 11) => "###.###.###-##",
        ("BR", 14) => "##.###.###/####-##",
        ("CO", 10) if bare.starts_with(['8', '9']) => "###.###.###-#",
        _ => return bare.to_owned(),
    };
    let mut characters = bare.chars();
    mask.chars()
        .filter_map(|place| {
            if place == '#' {
                characters.next()
            } else {
                Some(place)
            }
        })
        .collect()
}

fn check_brazilian(values: &[u32]) -> Result<bool, String> {
    let digits_from = |start: usize| values[start..].iter().all(|value| *value <= 9);
    let repeated = values.iter().all(|value| *value == values[0]);
    match values.len() {
        _ if repeated => Err("Must not be one digit repeated.".into()),
        11 if digits_from(0) && has_brazilian_check_digits(values, 11) => Ok(true),
        11 if digits_from(0) => Err("The CPF's check digits are wrong.".into()),
        14 if digits_from(12) => Ok(has_brazilian_check_digits(values, 9)),
        _ => Err("Must be a CNPJ (12.345.678/0001-95) or a CPF (123.456.789-09).".into()),
    }
}

fn has_brazilian_check_digits(values: &[u32], highest_weight: u32) -> bool {
    (values.len() - 2..values.len()).all(|place| {
        let remainder = weighted_sum(&values[..place], (2..=highest_weight).cycle()) % 11;
        values[place] == if remainder < 2 { 0 } else { 11 - remainder }
    })
}

/// A person's number has no check digit, so one that does not fit is only unverified.
fn check_colombian(values: &[u32]) -> Result<bool, String> {
    const WEIGHTS: [u32; 15] = [3, 7, 13, 17, 19, 23, 29, 37, 41, 43, 47, 53, 59, 67, 71];
    match values.split_last() {
        Some((last, base))
            if (5..=15).contains(&base.len()) && values.iter().all(|value| *value <= 9) =>
        {
            let remainder = weighted_sum(base, WEIGHTS.into_iter()) % 11;
            Ok(*last
                == if remainder < 2 {
                    remainder
                } else {
                    11 - remainder
                })
        }
        _ => Err("Must be a NIT, such as 900.123.456-8.".into()),
    }
}

fn weighted_sum(values: &[u32], weights_from_right: impl Iterator<Item = u32>) -> u32 {
    values
        .iter()
        .rev()
        .zip(weights_from_right)
        .map(|(value, weight)| value * weight)
        .sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn documents_are_verified_unverified_or_refused() {
        for (text, country, expected) in [
            ("123.456.789-09", "BR", Some(true)),
            ("00000000191", "BR", Some(true)),
            ("11.222.333/0001-81", "BR", Some(true)),
            ("12abc34501de35", "BR", Some(true)),
            ("00.000.000/E08G-12", "BR", Some(true)),
            ("11.222.333/0001-80", "BR", Some(false)),
            ("12.ABC.345/01DE-36", "BR", Some(false)),
            ("123.456.789-00", "BR", None),
            ("111.111.111-11", "BR", None),
            ("1234567890", "BR", None),
            ("12ABC34501DE3A", "BR", None),
            ("12.345.678/0001-9é", "BR", None),
            ("900.123.456-8", "CO", Some(true)),
            ("213.123.432-1", "CO", Some(true)),
            ("213.123.432-5", "CO", Some(false)),
            ("DE123456789", "DE", Some(true)),
        ] {
            let verified = Document::parse(text, country)
                .ok()
                .map(|document| document.verified);
            assert_eq!(verified, expected, "{text}");
        }
    }

    #[test]
    fn a_document_is_shown_with_its_mask() {
        assert_eq!(masked("12ABC34501DE35", "BR"), "12.ABC.345/01DE-35");
        assert_eq!(masked("12345678909", "BR"), "123.456.789-09");
    }
}
