//! What staff, schedules and the command line do across the subjects.

pub mod audit_log;
pub mod installation;
pub mod maintenance;
pub mod operator;
pub mod resealing;
pub mod sandbox;
pub mod schedules;
pub mod support;
pub mod sweeps;
