//! Tenants, their members, flags and quotas.

pub mod flags;
pub mod members;
pub mod quotas;
pub mod tenants;
