//! Plans.

pub mod plan_edits;
pub mod plans;
