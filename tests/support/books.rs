//! Reading the ledger, also with hledger.

use std::collections::BTreeMap;

use super::database::{Database, RUNTIME};
use super::{Client, Fields, Reply, Value, cents};

impl Database {
    /// What `dunlin doctor` would say of the books.
    pub fn problems_of_books(&self) -> Vec<String> {
        RUNTIME
            .block_on(dunlin_billing::accounting::checks::problems(&self.pool))
            .unwrap()
    }
}

impl Client {
    /// In hundredths, by account and currency. A debit is above zero, and a zero is left out.
    pub fn trial_balance(&self, parameters: &str) -> BTreeMap<String, i64> {
        let rows = self
            .list(&format!("/reports/trial-balance?{parameters}"))
            .into_iter();
        let balances = rows.map(|row| {
            (
                format!("{} {}", row.text("account"), row.text("currency")),
                cents(&row["debit"]) - cents(&row["credit"]),
            )
        });
        balances.filter(|(_, balance)| *balance != 0).collect()
    }

    /// It does nothing unless `DUNLIN_HLEDGER` names the program.
    pub fn assert_hledger_agrees(&self) {
        let Some(program) = std::env::var_os("DUNLIN_HLEDGER") else {
            return;
        };
        let file = tempfile::Builder::new()
            .suffix(".journal")
            .tempfile()
            .unwrap();
        std::fs::write(
            &file,
            Reply::to(self.request("GET", "/exports/ledger?format=hledger&to=9000-01-01"))
                .expect(200)
                .html(),
        )
        .unwrap();
        let run = |arguments: &[&str]| {
            let output = std::process::Command::new(&program)
                .env("LANG", "C.UTF-8")
                .arg("-f")
                .arg(file.path())
                .args(arguments)
                .output()
                .unwrap();
            assert!(
                output.status.success(),
                "{}",
                String::from_utf8_lossy(&output.stderr)
            );
            output.stdout
        };
        run(&["check", "--strict", "ordereddates"]);
        let report: Value =
            serde_json::from_slice(&run(&["balance", "--flat", "--output-format", "json"]))
                .unwrap();
        let balances = report[0].as_array().unwrap().iter().flat_map(|row| {
            row[3].as_array().unwrap().iter().map(|amount| {
                (
                    format!("{} {}", row[0].as_str().unwrap(), amount.text("acommodity")),
                    cents(&amount["aquantity"]["floatingPoint"]),
                )
            })
        });
        let theirs = BTreeMap::from_iter(balances.filter(|(_, balance)| *balance != 0));
        assert!(theirs.len() > 2, "{theirs:?}");
        assert_eq!(theirs, self.trial_balance("as_of=9000-01-01"));
    }
}
