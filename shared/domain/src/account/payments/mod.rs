//! Recording, reversing and refunding payments, and giving debts up.

mod forgiving;
mod recording;
mod refunds;
mod reversal;

pub(crate) use recording::part_of;
pub use recording::{ManualPayment, PaidAt, TenantPayment};
pub use refunds::{CreditRefund, RefundRequest};
