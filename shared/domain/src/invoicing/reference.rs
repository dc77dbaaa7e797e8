//! The creditor reference of ISO 11649, which a payer quotes with a transfer.

use crate::text;

const MAX_BODY_LENGTH: usize = 21;

/// `RF`, two check digits, and the letters and digits of an invoice's number. A long one keeps its end.
pub fn of(number: &str) -> String {
    let whole = text::compact(number).to_uppercase();
    let body = &whole[whole.len().saturating_sub(MAX_BODY_LENGTH)..];
    let values = body
        .chars()
        .chain("RF00".chars())
        .filter_map(|letter| letter.to_digit(36));
    let remainder = values.fold(0, |rest, value| {
        (rest * if value < 10 { 10 } else { 100 } + value) % 97
    });
    format!("RF{:02}{body}", 98 - remainder)
}

/// In groups of four, as it is printed. An IBAN is printed the same way.
pub fn printed(reference: &str) -> String {
    let letters = Vec::from_iter(reference.chars());
    Vec::from_iter(letters.chunks(4).map(String::from_iter)).join(" ")
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_check_digits_are_those_of_the_standard() {
        // The first two are the standard's own examples.
        for (number, reference) in [
            ("539007547034", "RF18539007547034"),
            ("2348231", "RF712348231"),
            ("g72-uur", "RF45G72UUR"),
        ] {
            assert_eq!(super::of(number), reference);
        }
        assert_eq!(super::printed("RF18539007547034"), "RF18 5390 0754 7034");
        assert_eq!(
            &super::of("ABCDEFGHIJ-2027-R1A2B3-000042")[4..],
            "FGHIJ2027R1A2B3000042"
        );
    }
}
