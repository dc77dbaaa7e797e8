//! Starting, changing, renewing and ending subscriptions.

mod cancellation;
mod grace;
mod plan_changes;
mod renewal;
mod replacement;
mod seats;
mod subscribing;

pub(crate) use cancellation::{Cancellation, PLAN_RETIRED};
pub use plan_changes::{DiscountRequest, PlanChange, Proration};
pub(crate) use subscribing::FIRST_PAYMENT_WAIT;
pub use subscribing::{PaymentChoice, Signup};
