//! Subscriptions.

mod views;

pub use views::{SubscriptionFilter, SubscriptionView, find, list};
