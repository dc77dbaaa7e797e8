//! A statement of 50,000 entries, each of which pays another tenant's invoice.

use dunlin_domain::invoicing::reference;

use super::{multiply, seconds};
use crate::support::statements::{Transfer, camt};
use crate::support::*;

const ENTRIES: i64 = 50_000;

#[test]
#[ignore = "a benchmark"]
fn benchmark_bank_statement() {
    let app = App::start();
    app.tenant("aurora", json!({ "plan_id": app.plan_at(10_000) }));
    multiply(&app, 1..ENTRIES + 1);
    app.post("/queues/mail/pause", json!({})).expect(200);
    let transfers = (1..=ENTRIES).map(|n| {
        Transfer::new(
            n,
            "2028-01-10",
            10_000,
            &format!("Payer {n}"),
            &reference::of(&format!("COPY-{n}")),
        )
    });
    let file = camt(&Vec::from_iter(transfers));
    let [first, again] = ["matched", "duplicates"].map(|count| {
        seconds(|| {
            assert_eq!(
                app.upload_statement("", file.clone()).data()[count],
                ENTRIES
            )
        })
    });
    let tables = [
        "bank_transactions",
        "payments",
        "allocations",
        "postings",
        "invoices",
        "audit_log",
        "mails",
        "apalis.jobs",
    ];
    let copies = tables
        .iter()
        .enumerate()
        .map(|(place, table)| format!("CREATE TABLE copy_{place} (LIKE {table} INCLUDING ALL); INSERT INTO copy_{place} SELECT * FROM {table};"));
    let copying = seconds(|| app.database.execute(&String::from_iter(copies)));
    println!(
        "{} MB booked in {first:.1} s (target 60), {:.1} times the copying of the rows that it wrote.",
        file.len() >> 20,
        first / copying
    );
    println!(
        "The same file again: {again:.1} s. Peak memory: {} MB",
        app.process.peak_megabytes()
    );
    app.database
        .execute("DELETE FROM apalis.jobs WHERE job_type = 'mail'");
}
