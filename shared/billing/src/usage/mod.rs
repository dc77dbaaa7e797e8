//! Meters, usage events, and credit for usage.

pub mod credit;
pub mod events;
pub mod file;
mod intake;
pub mod meters;
pub mod reading;
pub mod recounting;
pub mod simulation;
mod submission;
mod values;

use dunlin_domain::named_enum;

pub use intake::{Answer, Intake, MAX_BATCH, count_outcomes, record, spend};
pub(crate) use recounting::count_waiting_events;
pub use submission::Submission;

named_enum! {
    pub enum UsageStatus as "usage_status" {
        Accepted,
        Voided,
        /// `spend` has allowed it, and its real figure is yet to come.
        Reserved,
        /// `spend` did not allow it.
        Refused,
        /// Something is wrong with it.
        Rejected,
    }
}
