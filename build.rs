//! Some tests need what is not part of this repository: recorded gateway payloads, a browser, axe-core, a shell with curl and jq, a reader of QR codes, or the EN 16931 rules.
//! They are reported as ignored unless a variable says that it is there.

fn main() {
    for (variable, name) in [
        ("DUNLIN_TEST_DATA", "test_data"),
        ("DUNLIN_CHROMEDRIVER", "browser"),
        ("DUNLIN_AXE", "axe"),
        ("DUNLIN_TEST_SHELL", "shell"),
        ("DUNLIN_TEST_SCANNER", "scanner"),
        ("DUNLIN_TEST_E_INVOICES", "e_invoices"),
    ] {
        println!("cargo::rerun-if-env-changed={variable}");
        println!("cargo::rustc-check-cfg=cfg({name})");
        if std::env::var_os(variable).is_some_and(|path| !path.is_empty()) {
            println!("cargo::rustc-cfg={name}");
        }
    }
}
