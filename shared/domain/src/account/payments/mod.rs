//! Recording payments, voiding and refunding.

mod recording;
mod refunds;

pub(crate) use recording::part_of;
pub use recording::{ManualPayment, PaidAt};
pub use refunds::RefundRequest;
