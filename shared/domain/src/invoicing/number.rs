//! The numbers of Dunlin's own invoices and credit notes.

use std::fmt;
use std::str::FromStr;

/// Such as `INV-2027-000042` or, in a series that a restore began, `INV-2027-KQTM-000042`.
#[derive(Debug, Clone, PartialEq)]
pub struct DocumentNumber {
    /// [`Self::CREDIT_NOTE`], or the company's for invoices, which by default is [`Self::INVOICE`].
    pub prefix: String,
    pub year: i32,
    /// Empty for the first.
    pub series: String,
    pub sequence: i64,
}

impl DocumentNumber {
    pub const INVOICE: &str = "INV";
    pub const CREDIT_NOTE: &str = "CN";
}

impl fmt::Display for DocumentNumber {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            prefix,
            year,
            series,
            sequence,
        } = self;
        let hyphen = if series.is_empty() { "" } else { "-" };
        write!(formatter, "{prefix}-{year}-{series}{hyphen}{sequence:06}")
    }
}

impl FromStr for DocumentNumber {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let read = || {
            let (prefix, rest) = text.split_once('-').filter(|(prefix, _)| {
                *prefix == Self::CREDIT_NOTE
                    || crate::customer::Company::read_prefix(prefix).as_deref() == Ok(prefix)
            })?;
            let (year, rest) = rest.split_once('-')?;
            let (series, sequence) = rest.split_once('-').unwrap_or(("", rest));
            let sequence = sequence.parse::<u32>().ok()?.into();
            Some(Self {
                prefix: prefix.into(),
                year: year.parse().ok()?,
                series: series.into(),
                sequence,
            })
        };
        read().ok_or("Must be a document's number, such as INV-2027-000042 or CN-2027-000003.")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_reads_back_as_it_is_written() {
        for (text, written) in [
            ("INV-2027-000042", Ok("INV-2027-000042")),
            ("INV-2027-KQTM-42", Ok("INV-2027-KQTM-000042")),
            ("INV-2027-1234567", Ok("INV-2027-1234567")),
            ("CN-2027-3", Ok("CN-2027-000003")),
            ("INV-2027", Err(())),
            ("2027-000042", Err(())),
        ] {
            let found = text
                .parse::<DocumentNumber>()
                .map(|number| number.to_string());
            assert_eq!(found.as_deref().map_err(drop), written);
        }
    }
}
