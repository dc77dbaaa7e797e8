//! Which tax a sale bears, and how much.

pub mod eu;
mod groups;
mod rate;
mod treatment;

pub(crate) use groups::rounded;
pub use groups::{TaxAmount, TaxGroup, TaxGroups};
pub use rate::{TaxRate, TaxRateEdit, TaxRates};
pub use treatment::{Rate, TaxCategory, TaxScheme, TaxSetup, Treatment};
