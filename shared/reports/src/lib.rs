//! What is only read: reports, the ledger, exports, and the back office's lists.

pub mod aging;
pub mod attention;
pub mod balances;
pub mod cancellations;
pub mod close;
pub mod dashboard;
pub mod disputes;
pub mod documents;
pub mod export;
pub mod insights;
pub mod ledger;
pub mod pulse;
pub mod query;
pub mod recognition;
pub mod recovery;
pub mod revenue;
pub mod tax;
pub mod webhook_log;

/// To so many decimal places. Nothing out of nothing is zero.
fn ratio(part: i64, whole: i64, places: i32) -> f64 {
    let scale = 10_f64.powi(places);
    if whole == 0 {
        0.0
    } else {
        (part as f64 / whole as f64 * scale).round() / scale
    }
}
