//! Meters, events, totals, and credit for usage.

pub mod credit;
pub mod events;
pub mod meters;
pub mod totals;
