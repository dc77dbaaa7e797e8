//! The command line, the settings, start-up and the embedded database.
//! This is a library only so that the tests can start the same database.

pub mod commands;
pub mod embedded;
pub mod logging;
pub mod settings;
mod startup;
mod traces;
