//! Recorded gateway payloads are not part of this repository. The tests that need them are
//! reported as ignored unless `DUNLIN_TEST_DATA` says where they are.

fn main() {
    println!("cargo::rerun-if-env-changed=DUNLIN_TEST_DATA");
    println!("cargo::rustc-check-cfg=cfg(test_data)");
    if std::env::var_os("DUNLIN_TEST_DATA").is_some_and(|folder| !folder.is_empty()) {
        println!("cargo::rustc-cfg=test_data");
    }
}
