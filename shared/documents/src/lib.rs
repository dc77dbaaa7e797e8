//! What people read: invoices as pages and PDFs, the bodies of mail, and QR codes.

pub mod invoice;
pub mod mail;
pub mod pdf;
pub mod qr;
