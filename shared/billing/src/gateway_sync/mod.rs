//! Keeping in step with gateways: applying their events, sending them commands, and reading them again.

pub mod apply_events;
pub mod fetching;
pub(crate) mod mirror;
pub mod operations;
pub mod polling;
pub mod reconciliation;
pub mod resync;
