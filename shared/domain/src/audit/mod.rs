//! Who or what caused a change, and how the audit log records it.

mod cause;
mod change;

pub use cause::{ActorKind, Cause, Origin, RequestKey};
pub use change::{Action, Change, Entity};
