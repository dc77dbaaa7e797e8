//! What each release under `tests/released/` offered and stored still works.

pub mod billing_goes_on;
mod interface;
mod recording;
mod rolling;
mod stored_data;

use std::path::PathBuf;

use crate::support::*;

fn releases() -> Vec<PathBuf> {
    let found = Vec::from_iter(
        std::fs::read_dir("tests/released")
            .unwrap()
            .map(|entry| entry.unwrap().path()),
    );
    assert!(!found.is_empty());
    found
}

fn read_json(path: impl AsRef<std::path::Path>) -> Value {
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}
