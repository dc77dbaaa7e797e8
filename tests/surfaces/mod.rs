//! Signing in, access and the shape of each API.

pub mod access_levels;
pub mod account;
pub mod auth;
pub mod backoffice_people;
pub mod backoffice_support;
mod entitlements;
pub mod idempotency;
pub mod input;
pub mod limits;
pub mod marketplace;
pub mod members;
pub mod self_service;
pub mod staff;
pub mod store_dispatch;
pub mod two_factor;
pub mod webhooks;
