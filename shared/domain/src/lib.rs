//! The rules of billing. Nothing here does I/O, and the time is always an argument.

#[macro_use]
mod stored;

pub mod access;
pub mod books;
pub mod cause;
pub mod change;
pub mod discount;
pub mod dispute;
pub mod document;
pub mod dunning;
pub mod error;
pub mod facts;
pub mod gateway;
pub mod invoice;
pub mod journal;
mod locale;
mod mirror;
pub mod money;
pub mod notice;
pub mod operation;
pub mod page;
pub mod payment;
pub mod plan;
mod plan_moves;
pub mod quota;
mod refundable;
pub mod role;
pub mod store;
pub mod subscription;
pub mod summary;
pub mod tenant;
pub mod text;
pub mod time;
pub mod topic;

pub use error::{Error, Problems, Result};
pub use mirror::Difference;
pub use time::Timestamp;
