//! How long a debt has been overdue.

use std::ops::RangeInclusive;

named_enum! {
    pub enum AgeBucket { NotDue, UpTo30, UpTo60, UpTo90, Over90 }
}

impl AgeBucket {
    /// An invoice is one day overdue on the day after its due date.
    pub fn days_overdue(self) -> RangeInclusive<i32> {
        match self {
            Self::NotDue => i32::MIN..=0,
            Self::UpTo30 => 1..=30,
            Self::UpTo60 => 31..=60,
            Self::UpTo90 => 61..=90,
            Self::Over90 => 91..=i32::MAX,
        }
    }
}
