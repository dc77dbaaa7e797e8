//! Issuing invoices and credit notes, and the lines that wait for an invoice.

mod credit_notes;
mod issuing;
mod pending_lines;
mod proration;

pub use credit_notes::{CreditNoteExtent, CreditNoteRequest, CreditTarget};
pub(crate) use issuing::NewInvoice;
pub use issuing::{ChargeRequest, ChargeTiming};
