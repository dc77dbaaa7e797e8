//! Why something was refused, in the payer's language.

use dunlin_domain::Error;

use super::visit::{Guest, say};

/// The rules' own messages are in English and for developers, so a text goes by the field or the reason.
pub fn explain(guest: &Guest, error: &Error) -> String {
    let of_field = |path: &str| {
        let name = path.trim_start_matches("billing_profile.");
        let label = || {
            guest
                .text_if_any(format!("field-{name}"))
                .map(|label| say!(guest, "problem-field", field = label))
        };
        guest.text_if_any(format!("problem-{name}")).or_else(label)
    };
    let found = match error {
        Error::Invalid(problems) => problems.0.keys().find_map(|path| of_field(path)),
        _ if error.may_pass() => guest.text_if_any("problem-unavailable"),
        _ => guest.text_if_any(format!("problem-{}", error.reason())),
    };
    found.unwrap_or_else(|| say!(guest, "problem-other"))
}
