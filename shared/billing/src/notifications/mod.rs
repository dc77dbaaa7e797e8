//! Mail, webhooks and alerts.

pub mod alerts;
pub(crate) mod announce;
pub mod deliveries;
pub mod endpoints;
pub mod entitlements;
pub(crate) mod pay_links;
pub(crate) mod payloads;
pub(crate) mod recipients;
pub(crate) mod webhooks;
