//! The ledger, its reports and its checks.

use calamine::Reader;

use crate::support::database::RUNTIME;
use crate::support::*;

fn close(app: &App, month: &str) -> Value {
    app.list(&format!("/reports/close?month={month}")).remove(0)
}

#[test]
fn a_locked_month_never_changes_and_what_is_learned_later_keeps_its_own_date() {
    let app = App::start();
    let [early, late] =
        ["early", "late"].map(|slug| app.tenant(slug, json!({ "plan_id": app.plan_at(10_000) })));
    let lock = |month: &str| app.post("/reports/close", json!({ "month": month }));
    assert_eq!(lock("2028-01").reason(), "month_not_over");
    app.advance(24);
    early
        .transfer(100.0, json!({ "paid_at": "2028-01-31" }))
        .expect(201);

    let locked = lock("2028-01").data()[0].clone();
    locked.has(json!({ "billed": 200, "collected": 100, "closing_receivables": 100, "recorded_late": { "collected": 100 }, "locked_at": "2028-02-03T12:00:00Z" }));
    let balances = app.trial_balance("as_of=2028-01-31");
    late.transfer(130.0, json!({ "paid_at": "2028-01-31" }))
        .expect(201);
    assert_eq!(
        (
            close(&app, "2028-01"),
            app.trial_balance("as_of=2028-01-31")
        ),
        (locked.clone(), balances)
    );
    assert_eq!(lock("2028-01").data()[0], locked);
    close(&app, "2028-02").has(json!({ "opening_receivables": 100, "collected": 100, "overpaid": 30, "closing_receivables": 0, "locked_at": null, "from_locked_months": { "collected": 100 } }));
    json!(app.list(&format!("/ledger/entries?tenant_id={}&from=2028-02-01", late.id))).has(json!([{
        "cause": "payment", "at": "2028-02-03T12:00:00Z", "occurred_at": "2028-01-31T15:00:00Z",
        "postings": [{ "account": "cash:manual", "debit": 130 }, { "account": "receivable", "credit": 100 }, { "account": "credit", "credit": 30 }],
    }]));
}

#[test]
fn payments_that_race_a_lock_are_in_the_locked_figures_or_in_the_next_month() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan_at(10_000) }));
    app.advance(24);
    let replies = at_once(0..9, |index| match index {
        4 => app
            .post("/reports/close", json!({ "month": "2028-01" }))
            .data(),
        _ => tenant
            .transfer(1.0, json!({ "paid_at": "2028-01-31" }))
            .data(),
    });
    assert_eq!(close(&app, "2028-01"), replies[4][0]);
    assert_eq!(close(&app, "2028-02")["closing_receivables"], 92.0);
}

#[test]
fn aging_sorts_debts_by_their_days_overdue_on_any_day() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan(json!({ "prices": [{ "billing_cycle": "yearly", "price": 10_000 }] })) }));
    app.advance(100);
    tenant.transfer(40.0, json!({})).expect(201);
    // It was due on 17 January.
    for (day, bucket, amount) in [
        ("2028-01-17", "not_due", 100),
        ("2028-01-18", "days_1_to_30", 100),
        ("2028-02-16", "days_1_to_30", 100),
        ("2028-02-17", "days_31_to_60", 100),
        ("2028-04-16", "days_61_to_90", 100),
        ("2028-04-17", "days_over_90", 100),
        ("2028-04-19", "days_over_90", 60),
    ] {
        json!(app.list(&format!("/reports/aging?as_of={day}")))
            .has(json!([{ bucket: amount, "total": amount }]));
    }
    assert_eq!(
        app.list("/reports/aging?as_of=2028-01-09"),
        [] as [Value; 0]
    );
    json!(app.list(&tenant.path("/balance")))
        .has(json!([{ "currency": "BRL", "owed": 60, "overdue": 60, "credit": 0 }]));
}

#[test]
fn every_format_of_the_export_has_every_posting_and_keeps_a_name_as_text() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "name": "=A1; (x) | date:2001-01-01 ü" }));
    tenant
        .transfer(600.0, json!({ "reference": "a;b" }))
        .expect(201);
    // More than is read at a time.
    app.database.execute(
        "INSERT INTO postings SELECT copy.* FROM postings AS original, generate_series(1, 1200) AS n,
             jsonb_populate_record(original, jsonb_build_object('entry_id', md5(entry_id::text || n))) AS copy",
    );
    app.skip_check_of_books();
    let count = app.database.count("postings") as usize;
    let file = |format: &str| {
        app.request(
            "GET",
            &format!("/exports/ledger?format={format}&to=2100-01-01"),
        )
        .send()
        .unwrap()
        .bytes()
        .unwrap()
    };

    let csv = String::from_utf8(file("csv").to_vec()).unwrap();
    assert_eq!(
        (csv.lines().count(), csv.matches(",'=A1;").count()),
        (count + 1, count)
    );
    let json: Value = serde_json::from_slice(&file("json")).unwrap();
    assert_eq!(
        (
            json["sheets"]["Ledger"].as_array().unwrap().len(),
            &json["meta"]["total_rows"]
        ),
        (count, &json!(count))
    );
    let mut workbook = calamine::Xlsx::new(std::io::Cursor::new(file("xlsx"))).unwrap();
    assert_eq!(
        workbook.worksheet_range("Ledger").unwrap().height(),
        count + 3
    );
    app.assert_hledger_agrees();
    assert_eq!(
        app.get("/exports/ledger?date_from=2028-02-01&date_to=2028-01-01")
            .bad_fields(),
        ["date_to"]
    );
}

#[test]
fn the_database_refuses_to_change_the_ledger_or_a_credit_note() {
    let app = App::start();
    app.payer("aurora", 10_000)
        .on_invoice(0, "credit-notes", json!({ "reason": "Outage" }))
        .expect(201);
    app.advance(30);
    app.post("/reports/close", json!({ "month": "2028-01" }))
        .expect(200);
    let copy = "INSERT INTO postings SELECT copy.* FROM postings AS original,
        jsonb_populate_record(original, jsonb_build_object('entry_id', md5(entry_id::text))) AS copy";
    for (statement, refusal) in [
        ("UPDATE postings SET amount = -amount", "only ever added to"),
        ("DELETE FROM postings", "only ever added to"),
        (
            &format!("{copy} WHERE original.position = 0"),
            "must equal its credits",
        ),
        (copy, "locked month"),
        ("DELETE FROM locked_months", "stays locked"),
        (
            "UPDATE credit_notes SET amount = 1, credited = 1",
            "cannot change",
        ),
        ("UPDATE credit_note_lines SET amount = 1", "cannot change"),
    ] {
        let error = RUNTIME
            .block_on(sqlx::raw_sql(sqlx::AssertSqlSafe(statement)).execute(&app.database.pool))
            .unwrap_err();
        assert!(error.to_string().contains(refusal), "{statement}: {error}");
    }
}

#[test]
fn doctor_and_the_daily_check_name_each_way_in_which_the_books_can_be_wrong() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan_at(10_000) }));
    tenant.charge(-30.0, "next_invoice").expect(201);
    app.run_schedule("books");
    assert!(app.setup.run(&["doctor"]).unwrap().contains("ok    books"));
    assert_eq!(app.mail_to(ADMIN_EMAIL).len(), 0);

    app.skip_check_of_books();
    app.database.execute(
        "BEGIN; SET LOCAL session_replication_role = replica;
         DELETE FROM postings WHERE account = 'revenue';
         UPDATE invoices SET paid_amount = 1;
         UPDATE credit_grants SET remaining = 2000;
         UPDATE invoice_numbers SET last = 2;
         COMMIT",
    );
    let report = app.setup.run(&["doctor"]).unwrap_err();
    for problem in [
        "credits of entry",
        "whose invoices owe 99.99 BRL",
        "whose grants hold 20.00 BRL",
        "numbers of INV-2028 have a gap",
    ] {
        assert!(report.contains(problem), "{report}");
    }
    app.run_schedule("books");
    assert_eq!(app.mail_to(ADMIN_EMAIL)[0].kind, "books_wrong");
    Session::sign_in(&app, ADMIN_EMAIL)
        .get("/console")
        .says("The books do not add up");
}

#[test]
fn numbers_that_went_out_before_a_restore_are_no_gap() {
    let app = App::start();
    let tenant = app.payer("aurora", 10_000);
    let after = |last| app.setup.run(&["invoice-numbers", "--after", last]);
    assert!(
        after("CM-2028-000900")
            .unwrap_err()
            .contains("No number begins with CM")
    );
    assert!(after("INV-2027-000900").unwrap().contains("It is 2028 now"));
    for last in ["INV-2028-000120", "CN-2028-000004"] {
        after(last).unwrap();
    }
    let note = tenant
        .on_invoice(0, "credit-notes", json!({ "reason": "Outage" }))
        .data();
    let invoice = tenant.charge(5.0, "now").data()["invoice"].clone();
    assert_eq!(
        [note.text("number"), invoice.text("number")],
        ["CN-2028-000005", "INV-2028-000121"]
    );
    assert_eq!(app.database.problems_of_books(), [] as [String; 0]);
}
