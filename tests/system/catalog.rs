//! The catalogue as a file.

use crate::billing::usage::{meter, priced};
use crate::support::*;

fn export(app: &App) -> Value {
    serde_json::from_str(&app.setup.run(&["catalog", "export"]).unwrap()).unwrap()
}

fn apply(app: &App, contents: impl AsRef<[u8]>, options: &[&str]) -> Result<String, String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, contents).unwrap();
    app.setup.run(
        &[
            &["catalog", "apply", file.path().to_str().unwrap()],
            options,
        ]
        .concat(),
    )
}

#[test]
fn an_export_makes_the_same_catalogue_elsewhere_and_applying_it_twice_changes_nothing() {
    let (first, second) = (App::start(), App::start());
    meter(&first, "units", "sum", Some("units"));
    let storage = json!({ "key": "storage", "name": "Storage", "kind": "add_on", "pricing": { "model": "graduated", "tiers": [{ "up_to": 5, "unit_price": "2.50" }, { "flat_price": 1 }] } });
    let prices = json!([{ "billing_cycle": "monthly", "price": 1000, "trial_days": 7, "minimum": 12, "monthly_credit": { "amount": 3 }, "components": [priced("units", "0.0037"), storage] }, { "billing_cycle": "yearly", "price": 9000, "currency": "JPY" }]);
    let plan = first.plan(json!({ "slug": "team", "prices": prices }));
    first
        .post(
            "/coupons",
            json!({ "code": "Launch", "percent": 12.5, "months": 3, "plan_ids": [plan] }),
        )
        .expect(201);
    first.post("/tax-rates", json!({ "name": "QST", "percent": 9.975, "country": "CA", "region": "QC", "from": "2020-01-01" })).expect(201);
    let file = export(&first);
    assert!(
        apply(&second, file.to_string(), &["--dry-run"])
            .unwrap()
            .contains("to make in the sandbox books: 4.")
    );
    assert_eq!(second.database.count("plans"), 0);
    apply(
        &second,
        format!("\u{feff}{file:#}").replace('\n', "\r\n"),
        &[],
    )
    .unwrap();
    assert_eq!(export(&second), file);
    assert_eq!(
        second.list("/coupons")[0]["plan_ids"],
        json!([second.list("/plans")[0]["id"]])
    );
    assert!(
        apply(&second, file.to_string(), &[])
            .unwrap()
            .contains("books: 0.")
    );
    assert_eq!(second.database.count("plan_versions"), 1);
}

#[test]
fn applying_names_who_is_affected_and_moves_nobody_whose_price_it_leaves_alone() {
    let app = App::start();
    let prices = |monthly: i64, yearly: i64| json!([{ "billing_cycle": "monthly", "price": monthly }, { "billing_cycle": "yearly", "price": yearly }]);
    let plan = app.plan(json!({ "slug": "team", "prices": prices(1000, 9000) }));
    let [monthly, _] = ["monthly", "yearly"]
        .map(|cycle| app.tenant(cycle, json!({ "plan_id": plan, "billing_cycle": cycle })));
    app.put(
        &format!("/plans/{plan}"),
        json!({ "prices": prices(1000, 9900), "keep_subscribers": true }),
    )
    .expect(200);
    let mut file = export(&app);
    file["plans"][0]["prices"] = prices(1200, 9900);
    let output = apply(&app, file.to_string(), &[]).unwrap();
    for words in [
        "prices.monthly BRL.price: 1000 -> 1200",
        "pay more: 1; less: 0; the same: 1",
        "monthly: R$ 10.00 -> R$ 12.00",
    ] {
        assert!(output.contains(words), "{output}");
    }
    file["plans"][0]["prices"] = json!([prices(1200, 9900)[1]]);
    assert!(
        apply(&app, file.to_string(), &["--dry-run"])
            .unwrap()
            .contains("pay more: 0")
    );
    app.drain();
    app.get(&monthly.subscription_path("next-invoice"))
        .data()
        .has(json!({ "total": 12 }));
}

#[test]
fn a_file_with_a_fault_names_it_and_changes_nothing() {
    let app = App::start();
    let plan = json!({ "slug": "team", "name": "Team", "prices": [{ "billing_cycle": "monthly", "price": 1000 }] });
    let rate = |from: &str| json!({ "name": "VAT", "percent": 20, "country": "GB", "from": from });
    for (file, words) in [
        (
            json!({ "plans": [plan], "coupon": [] }),
            "unknown field `coupon`",
        ),
        (
            json!({ "plans": [plan, plan] }),
            "plans.1: The plan team is in the file twice",
        ),
        (
            json!({ "plans": [merged(plan.clone(), json!({ "pubic": true }))] }),
            "plans.0: pubic",
        ),
        (
            json!({ "plans": [plan], "coupons": [{ "code": "A", "percent": 5, "plans": ["teem"] }] }),
            "No plan has the slug teem",
        ),
        (
            json!({ "plans": [plan], "tax_rates": [rate("2020-01-01"), rate("2021-01-01")] }),
            "both would be charged",
        ),
    ] {
        let output = apply(&app, file.to_string(), &[]).unwrap_err();
        assert!(output.contains(words), "{output}");
    }
    assert_eq!(app.database.count("plans"), 0);
}
