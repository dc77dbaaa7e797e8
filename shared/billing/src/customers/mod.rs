//! Tenants, their members, flags and quotas.

pub(crate) mod coupon_guesses;
pub mod flags;
pub mod members;
pub mod quotas;
pub mod tenants;
