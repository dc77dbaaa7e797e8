//! The rules of billing. Nothing here does I/O, and the time is always an argument.

#[macro_use]
mod stored;

pub mod access;
pub mod account;
pub mod accounting;
pub mod audit;
pub mod banking;
pub mod catalog;
pub mod customer;
pub mod dunning;
pub mod error;
pub mod gateway;
pub mod invoicing;
pub mod locale;
pub mod marketplace;
pub mod mirror;
pub mod money;
pub mod notifications;
pub mod page;
pub mod payments;
pub mod portal;
mod reason;
pub mod role;
pub mod row;
pub mod subscription;
pub mod tax;
pub mod text;
pub mod time;
pub mod usage;

pub use error::{Error, Problems, Result};
pub use reason::Reason;
pub use time::Timestamp;
