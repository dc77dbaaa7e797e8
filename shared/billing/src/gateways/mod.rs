//! Choosing a gateway, and knowing its customers and prices.

pub mod gateway_choice;
pub(crate) mod links;
