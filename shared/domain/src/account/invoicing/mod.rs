//! Issuing invoices, and the lines that wait for one.

mod issuing;
mod pending_lines;
mod proration;

pub(crate) use issuing::NewInvoice;
pub use issuing::{ChargeRequest, ChargeTiming};
