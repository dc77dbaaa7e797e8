//! The console and the pages for payers.

pub mod console_actions;
pub mod console_browser;
mod console_daily;
pub mod console_finance;
pub mod console_pricing;
pub mod console_repairs;
pub mod console_slips;
mod console_tax;
mod console_usage;
pub mod failed_work;
pub mod invitation_pages;
pub mod invoice_pages;
mod moving_in;
pub mod payer;
pub mod portal;
mod portal_browser;
mod portal_entry;
pub mod store_pages;
