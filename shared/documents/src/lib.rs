//! What people read: invoices as pages and PDFs, the bodies of mail, and QR codes.

mod credit_note;
mod document;
mod invoice;
pub mod mail;
pub mod pdf;
pub mod qr;
mod statement;

pub use document::Document;
