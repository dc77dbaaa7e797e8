//! Plans and coupons.

pub mod coupons;
pub mod plan_edits;
pub mod plans;
