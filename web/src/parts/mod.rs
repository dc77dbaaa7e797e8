//! What the console and the portal both build their pages from.

pub mod address;
mod chart;
mod field;
mod fields;

use std::fmt::Display;

use dunlin_domain::named_enum;

pub use chart::Chart;
pub use field::{Field, Input};
pub use fields::{Fields, UploadLimit};

named_enum! {
    pub enum Tone { Neutral, Good, Warning, Bad, Info }
}

/// A name from the code, such as `past_due`, as people write it.
pub fn words(name: impl Display) -> String {
    name.to_string().replace('_', " ")
}
