//! What people read: invoices as pages, PDFs and e-invoices, the bodies of mail, and QR codes.

mod credit_note;
mod document;
mod invoice;
pub mod mail;
pub mod pdf;
pub mod qr;
mod statement;
mod tax;
pub mod ubl;

pub use document::Document;
