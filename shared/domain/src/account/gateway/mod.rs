//! Subscriptions that a gateway bills: the commands to it, and what it leaves to Dunlin.

mod fixed_amount;
mod operations;
mod plan_changes;
mod rebilling;
mod repricing;

mod take_over;

pub use take_over::{TAKEN_OVER, TakeOver};
