use super::tax::{buyer, in_berlin, profile_in};
use super::usage::{event, meter, priced, send};
use crate::support::*;

/// Each month's figures, in minor units.
fn figures<const N: usize>(app: &App, months: &str, names: [&str; N]) -> Vec<[i64; N]> {
    app.list(&format!("/reports/revenue?{months}"))
        .iter()
        .map(|row| names.map(|name| cents(&row[name])))
        .collect()
}

#[test]
fn a_year_is_spread_over_its_months_and_a_refund_changes_only_those_that_follow() {
    let app = in_berlin(&[]);
    let tenant = buyer(
        &app,
        "aurora",
        json!({ "billing_cycle": "yearly", "price": 36_500 }),
        profile_in("DE", json!({})),
    );
    app.pay(&tenant.invoices()[0]).expect(200);
    let names = ["billed", "recognized", "deferred"];
    assert_eq!(
        figures(&app, "from=2028-04&to=2028-06", names),
        [[36_500, 3000, 33_500], [0, 3100, 30_400], [0, 3000, 27_400]]
    );
    // What is written ahead of its date is listed only for those days.
    assert_eq!(
        [
            app.list("/ledger/entries?cause=recognition").len(),
            app.list("/ledger/entries?cause=recognition&to=2030-01-01")
                .len()
        ],
        [0, 12]
    );
    app.advance(30);
    app.post("/reports/close", json!({ "month": "2028-04" }))
        .expect(200);
    tenant
        .on_invoice(0, "refund", json!({ "amount": 43.44, "reason": "A tenth" }))
        .expect(200);
    assert_eq!(
        figures(
            &app,
            "from=2028-04-01&to=2028-06-30",
            ["billed", "earned", "corrections", "deferred"]
        ),
        [
            [36_500, 3000, 0, 33_500],
            [-3650, 2790, 300, 27_360],
            [0, 2700, 0, 24_660]
        ]
    );
    app.get("/reports/revenue/waterfall").data()[0]
        .has(json!({ "billed_in": "2028-04", "later": 273.6 }));
    let all = figures(&app, "from=2028-01&to=2029-12", names);
    assert_eq!(
        (
            all.iter().map(|row| row[1]).sum::<i64>(),
            all.last().unwrap()[2]
        ),
        (32_850, 0)
    );
    app.get("/exports/revenue?format=csv")
        .says("2028-05,EUR,-36.50,27.90,3.00,24.90,273.60");
    assert_eq!(
        app.get("/reports/revenue?from=2028-05&to=2028-04")
            .bad_fields(),
        ["to"]
    );
    app.assert_hledger_agrees();
}

#[test]
fn prepaid_credit_is_deferred_until_usage_earns_it_month_by_month() {
    let app = in_berlin(&[]);
    app.advance(14);
    meter(&app, "units", "sum", Some("units"));
    let tenant = buyer(
        &app,
        "aurora",
        json!({ "price": 0, "components": [priced("units", "1")] }),
        profile_in("US", json!({})),
    );
    app.post(
        &tenant.path("/credits"),
        json!({ "kind": "prepaid", "amount": 50, "currency": "EUR" }),
    )
    .expect(201);
    app.pay(&tenant.invoices()[1]).expect(200);
    send(&app, [event("a", 15)]);
    app.advance(19);
    send(&app, [event("b", 17)]);
    let names = ["billed", "recognized", "deferred", "unbilled"];
    assert_eq!(
        figures(&app, "", names),
        [[5000, 1500, 5000, 1500], [0, 0, 5000, 1500]]
    );
    app.advance(12);
    assert_eq!(
        figures(&app, "", names),
        [[5000, 1500, 5000, 1500], [0, 1700, 1800, 0]]
    );
}
