//! An import never bills, chases or drops anyone by surprise.

use crate::support::*;

fn with_plan() -> App {
    let app = App::start();
    let prices = json!([{ "billing_cycle": "monthly", "price": 5000, "per_seat": true }, { "billing_cycle": "yearly", "price": 50_000 }]);
    app.plan(json!({ "slug": "team", "prices": prices }));
    app
}

/// Each as `row cause`.
fn remarks(report: &Value, kind: &str) -> Vec<String> {
    let remarks = report[kind].as_array().unwrap().iter();
    remarks
        .map(|remark| format!("{} {}", remark["row"], remark.text("cause")))
        .collect()
}

#[track_caller]
fn assert_starts(found: Vec<String>, expected: &[&str]) {
    let is_alike = found.len() == expected.len()
        && found
            .iter()
            .zip(expected)
            .all(|(one, start)| one.starts_with(start));
    assert!(is_alike, "{found:#?}");
}

#[test]
fn with_a_column_unread_invoicing_anyone_needs_a_yes_and_each_invoice_is_mailed() {
    let app = with_plan();
    let rows = String::from_iter(
        (0..30).map(|number| format!("T{number},t{number}@example.com,team,2028-01-31\n")),
    );
    let file = |heading: &str| format!("name,email,plan,{heading}\n{rows}");
    for heading in ["paid_till", "Pago até"] {
        let report = app.import("", file(heading));
        assert_starts(
            remarks(&report, "errors"),
            &[&format!(
                "0 Invoices that may be wrong: 30. Columns that are not read: '{heading}'"
            )],
        );
    }
    let later = app.import(
        "",
        "name,email,plan,paid_until,quantiy\nA,a@example.com,team,2028-01-31,25",
    );
    assert_starts(
        remarks(&later, "errors"),
        &["0 Invoices that may be wrong: 1"],
    );
    assert_eq!(app.database.count("tenants"), 0);

    for (heading, date, issued_now) in [
        ("paid_till", "2028-01-10", true),
        ("paid_until", "2028-02-01", false),
    ] {
        let first =
            json!({ "date": date, "issued_now": issued_now, "amount": 50, "currency": "BRL" });
        app.import("dry_run=true", file(heading))
            .has(json!({ "created": 30, "invoices": vec![first; 30] }));
    }
    app.import("confirm_invoices=true", file("paid_till"))
        .has(json!({ "created": 30 }));
    assert_eq!(
        Vec::from_iter(
            app.mail_to("t7@example.com")
                .into_iter()
                .map(|mail| mail.kind)
        ),
        ["invoice"]
    );
}

#[test]
fn a_value_that_a_spreadsheet_did_not_find_is_an_error_where_it_would_change_the_bill() {
    let app = with_plan();
    let file = "name,email,plan,quantity,paid_until,phone\nA,a@example.com,team,#N/A,,\nB,b@example.com,team,2,n/a,\n\
                C,c@example.com,team,NaN,#REF!,\nD,d@example.com,team,,,n/a";
    let errors = remarks(&app.import("", file), "errors");
    assert_starts(
        errors,
        &[
            "2 quantity '#N/A'",
            "3 paid_until 'n/a'",
            "4 quantity 'NaN'",
            "4 paid_until '#REF!'",
        ],
    );
}

#[test]
fn one_owners_companies_are_told_apart_by_their_slugs_and_a_skip_says_what_matched() {
    let app = with_plan();
    let file = "name,email,plan,slug\nAurora,ana@example.com,team,aurora\nBoreal,ana@example.com,team,boreal";
    app.import("", file)
        .has(json!({ "created": 2, "skipped": 0 }));
    let skips = remarks(&app.import("", file), "warnings");
    assert_starts(
        skips,
        &[
            "2 Skipped: its email is that of the tenant 'Aurora'",
            "3 Skipped: its email is that of the tenant 'Boreal'",
        ],
    );
    assert_eq!(app.database.count("tenants"), 2);
}

#[test]
fn rows_that_contradict_each_other_or_their_plan_are_named() {
    let app = with_plan();
    let report = app.import(
        "dry_run=true",
        "name,email,plan,document,paid_until\n\
         Aurora,a@example.com,team,,2028-01-31\n\
         AURORA,b@example.com,team,,2028-01-31\n\
         Boreal,c@example.com,team,529.982.247-25,2028-01-31\n\
         Boreal SA,d@example.com,team,52998224725,2028-02-15\n\
         Cerrado,e@example.com,team,,2072-01-31\n\
         Duna,f@example.com,team,,2028-12-31",
    );
    assert_starts(
        remarks(&report, "errors"),
        &[
            "5 Row 4 has the same document",
            "6 paid_until '2072-01-31': Must be within",
        ],
    );
    assert_starts(
        remarks(&report, "warnings"),
        &[
            "3 Row 2 has the same name",
            "5 Skipped: its document",
            "7 paid_until '2028-12-31': That is well past one monthly",
        ],
    );
}

#[test]
fn two_ids_that_a_spreadsheet_did_not_find_are_not_the_same_id() {
    let app = with_plan();
    let file = "name,email,plan,external_id\nA,a@example.com,team,#NV\nB,b@example.com,team,#NV";
    assert_starts(
        remarks(
            &app.import("", format!("{file}\n#N/A,c@example.com,team,")),
            "errors",
        ),
        &["4 name '#N/A'"],
    );
    app.import("", file).has(json!({ "created": 2 }));
}
