//! What happens when an invoice stays unpaid.

mod holds;
mod steps;

pub(crate) use steps::overdue_reason;
