//! Commands, queues, crashes and damaged input.

pub mod backup;
pub mod catalog;
pub mod chaos;
pub mod commands;
pub mod fuzz;
pub mod layout;
pub mod metrics;
pub mod operations;
pub mod queue;
pub mod recovery;
pub mod running;
