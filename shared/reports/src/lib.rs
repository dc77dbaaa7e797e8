//! What is only read: statements of invoices, as data and as PDFs.

pub mod pdf;
pub mod qr;
pub mod statement;
pub mod words;
