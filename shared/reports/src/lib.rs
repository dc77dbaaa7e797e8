//! What is only read: reports, exports, the back office's lists, and invoices as PDFs.

pub mod attention;
pub mod close;
pub mod dashboard;
pub mod disputes;
pub mod documents;
pub mod export;
pub mod insights;
pub mod query;
pub mod recovery;
pub mod revenue;
pub mod webhook_log;

use std::fmt::{self, Display};
use std::str::FromStr;

use chrono::{Datelike, Months, NaiveDate};

/// A calendar month, by its first day.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Month(pub NaiveDate);

impl Month {
    pub fn of(day: NaiveDate) -> Self {
        Self(day.with_day(1).unwrap_or(day))
    }

    pub fn next(self) -> Self {
        Self(self.0 + Months::new(1))
    }

    /// Both ends included.
    pub fn through(self, last: Self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |month| Some(month.next()))
            .take_while(move |month| *month <= last)
    }
}

impl FromStr for Month {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let first_day = format!("{text}-01")
            .parse::<NaiveDate>()
            .ok()
            .filter(|day| (1970..=9998).contains(&day.year()));
        first_day
            .map(Self)
            .ok_or_else(|| "Must be a month, such as 2027-03.".into())
    }
}

impl Display for Month {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.0.format("%Y-%m"))
    }
}

/// To so many decimal places. Nothing out of nothing is zero.
fn ratio(part: i64, whole: i64, places: i32) -> f64 {
    let scale = 10_f64.powi(places);
    if whole == 0 {
        0.0
    } else {
        (part as f64 / whole as f64 * scale).round() / scale
    }
}
