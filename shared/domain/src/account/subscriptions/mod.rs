//! Starting, changing, renewing and ending subscriptions.

mod cancellation;
mod change_checks;
mod changes;
mod discounts;
mod grace;
mod next_invoice;
mod pausing;
mod payment_choice;
mod renewal;
mod replacement;
mod scheduling;
mod seats;
mod self_service;
mod signup;
mod subscribing;

pub(crate) use cancellation::{Cancellation, PLAN_RETIRED};
pub use changes::{ChangeRequest, ChangeSubject, Proration};
pub use discounts::DiscountRequest;
pub use payment_choice::PaymentChoice;
pub use signup::{Signup, SignupTerms, TermsRequest};
pub(crate) use subscribing::FIRST_PAYMENT_WAIT;
