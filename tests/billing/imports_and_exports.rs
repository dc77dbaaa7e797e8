//! Importing tenants from files, and exports.

use calamine::{Data, Reader, Xlsx};

use crate::support::*;

const FILE: &str = "name,email,plan,document,paid_until\nCondomínio São João,ana@example.com,team,012.345.678-90,2028-01-25\n";

fn with_plan() -> App {
    let app = App::start();
    app.plan(json!({ "slug": "team" }));
    app
}

fn as_workbook() -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "Notes").unwrap();
    let sheet = workbook.add_worksheet();
    sheet
        .write_row(2, 1, ["Name", "E-mail", "Plan", "Document", "Paid Until"])
        .unwrap();
    sheet
        .write_row(4, 1, ["Condomínio São João", "ana@example.com", "Team"])
        .unwrap()
        .write(4, 4, 1_234_567_890)
        .unwrap();
    sheet
        .write_with_format(
            4,
            5,
            46_777,
            &rust_xlsxwriter::Format::new().set_num_format("mm/dd/yy"),
        )
        .unwrap();
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_file_gives_the_same_tenant_however_it_was_saved() {
    let app = with_plan();
    let brazilian = format!(
        "Clientes;;\r\n\r\n{};;;;\r\n",
        FILE.replace(',', ";")
            .replace("2028-01-25", "25/01/2028")
            .replace("name;email", " NAME ;E-Mail")
    );
    let forms: [Vec<u8>; 5] = [
        format!("\u{feff}{FILE}").into(),
        brazilian.clone().into(),
        format!("\u{feff}{FILE}")
            .replace(',', "\t")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        FILE.replace("012.345.678-90", "1234567890")
            .replace('\n', "\r")
            .into(),
        as_workbook(),
    ];
    let latin_1 = Vec::from_iter(brazilian.chars().map(|letter| letter as u8));
    assert!(
        app.import("", latin_1)["errors"][0]
            .text("cause")
            .contains("Save the file as UTF-8")
    );
    for (number, form) in forms.into_iter().enumerate() {
        app.import("dry_run=true", form.clone())
            .has(json!({ "created": 1, "errors": [] }));
        app.import("", form.clone())
            .has(json!({ "created": 1, "warnings": [] }));
        app.import("", form)
            .has(json!({ "created": 0, "skipped": 1 }));
        let tenant = app.tenant_with_id(app.list("/tenants?search=condominio")[0].text("id"));
        tenant.get().has(json!({ "name": "Condomínio São João", "document": "012.345.678-90", "status": "active" }));
        tenant
            .subscription()
            .has(json!({ "current_period_end": "2028-01-26T02:59:59Z", "status": "active" }));
        assert_eq!(
            (
                tenant.invoices().len(),
                app.mail_to("ana@example.com").len()
            ),
            (0, 0)
        );
        app.database.execute(&format!("UPDATE tenants SET document = NULL, search_text = ''; UPDATE users SET email = '{number}@example.com' WHERE email LIKE 'ana@%'"));
    }
}

#[test]
fn a_file_with_errors_names_each_row_and_cause_and_imports_nothing() {
    let app = with_plan();
    let file = format!(
        "{FILE}\nB,b@example.com,team,,03/04/2028\nC,not an address,gold\nD, Ltda,d@example.com,team,,2028-02-01\n"
    );
    let report = app.import("", file);
    let errors = Vec::from_iter(
        report["errors"]
            .as_array()
            .unwrap()
            .iter()
            .map(|error| format!("{} {}", error["row"], error.text("cause"))),
    );
    let expected = [
        "4 paid_until '03/04/2028': It could be 2028-04-03 or 2028-03-04",
        "5 email",
        "5 plan 'gold'",
        "6 It has more cells",
    ];
    assert!(
        errors.len() == 4
            && errors
                .iter()
                .zip(expected)
                .all(|(error, start)| error.starts_with(start)),
        "{errors:?}"
    );
    assert_eq!(
        (report["created"].clone(), app.list("/tenants").len()),
        (json!(0), 0)
    );
    let swallowing = "name,email,plan,notes\nA,a@example.com,team,\"VIP\nB,b@example.com,team,";
    app.import("", swallowing)
        .has(json!({ "created": 0, "errors": [{ "row": 2 }] }));
    app.import(
        "date_order=dmy",
        "name,email,plan,paid_until\nB,b@example.com,team,03/04/2028",
    )
    .has(json!({ "created": 1 }));
    assert_eq!(
        Reply::to(app.request("POST", "/imports/tenants").body("nome,plano")).bad_fields(),
        ["file"]
    );
}

#[test]
fn imported_owners_keep_their_password_or_are_sent_a_link_when_they_try_one() {
    let app = with_plan();
    let (hash, path) = (
        bcrypt::hash("old secret", 4).unwrap(),
        app.setup.folder.path().join("tenants.csv"),
    );
    let rows = format!(
        "A,a@example.com,team,{hash}\nB,b@example.com,team,\nRoot,{ADMIN_EMAIL},team,{hash}"
    );
    std::fs::write(&path, format!("name,email,plan,password_hash\n{rows}")).unwrap();
    for expected in ["Imported 3 ", "Imported 0 "] {
        assert!(
            app.setup
                .run(&["import", "tenants", path.to_str().unwrap()])
                .unwrap()
                .contains(expected)
        );
    }
    assert_eq!(
        (
            app.list("/invoices").len(),
            app.mail_to("b@example.com").len()
        ),
        (3, 1)
    );
    assert_eq!(
        ["a@example.com", "b@example.com", ADMIN_EMAIL]
            .map(|email| app.login(email, "old secret").status),
        [200, 401, 401]
    );
    assert_eq!(app.mail_to("b@example.com")[1].kind, "password_reset");
}

#[test]
fn exports_have_real_numbers_and_dates_and_a_formula_stays_text() {
    let app = App::start();
    let (paying, leaving) = (
        app.tenant("paying", json!({ "name": "=1+1" })),
        app.tenant("leaving", json!({})),
    );
    app.pay(&paying.invoices()[0]).expect(200);
    paying
        .on_invoice(0, "refund", json!({ "amount": 99.9, "reason": "Outage" }))
        .expect(200);
    leaving
        .ask(
            "cancel",
            json!({ "reason": "Bye", "cancel_at_period_end": false }),
        )
        .expect(200);
    let export = |parameters: &str| {
        app.anonymous().request(
            "GET",
            &format!(
                "/api/v1/admin/customers/export?token={}&{parameters}",
                app.token.as_ref().unwrap()
            ),
        )
    };

    assert_eq!(Reply::to(export("segment=")).bad_fields(), ["segment"]);
    let workbook = export("segment=active").send().unwrap();
    assert_eq!(
        workbook.headers()["content-disposition"],
        "attachment; filename=\"customers_active_20280110_120000.xlsx\""
    );
    let sheet = Xlsx::new(std::io::Cursor::new(workbook.bytes().unwrap()))
        .unwrap()
        .worksheet_range("Customers")
        .unwrap();
    let row = sheet.rows().nth(3).unwrap();
    assert_eq!(
        (sheet.height(), &row[1], &row[10], &row[11]),
        (
            4,
            &Data::String("=1+1".into()),
            &Data::Float(400.0),
            &Data::Bool(false)
        )
    );
    assert!(matches!(row[5], Data::DateTime(moment) if moment.as_f64() == 46_762.5));

    let text = export("segment=all&format=csv")
        .send()
        .unwrap()
        .bytes()
        .unwrap();
    assert!(text.starts_with("\u{feff}customer_id,".as_bytes()));
    assert!(str::from_utf8(&text).unwrap().contains(",'=1+1,paying@example.com,,,2028-01-10T12:00:00Z,active,manual,Team,2028-01-10T12:00:00Z,400.00,false"));
    let rows = |parameters| {
        Reply::to(export(&format!("format=json&{parameters}"))).body["sheets"]["Customers"].clone()
    };
    rows("segment=cancelled&end=2028-01-10")
        .has(json!([{ "full_name": "leaving", "total_revenue_cents": 0 }]));
    assert_eq!(
        [
            rows("segment=all&start=2028-01-11"),
            rows("segment=without_subscription"),
            rows("segment=all&gateway=asaas")
        ],
        [json!([]), json!([]), json!([])]
    );
    Reply::to(export("segment=all&start=10/01/2028")).expect(400);

    for (report, sheet, first) in [
        (
            "subscriptions",
            "Subscriptions",
            json!({ "tenant": "=1+1", "mrr": 499.9 }),
        ),
        (
            "invoices",
            "Invoices",
            json!({ "number": "INV-2028-000001", "refunded": 99.9, "due_date": "2028-01-17" }),
        ),
        (
            "payments",
            "Payments",
            json!({ "method": "pix", "fee": null }),
        ),
        (
            "refunds",
            "Refunds",
            json!({ "amount": 99.9, "reason": "Outage" }),
        ),
    ] {
        app.get(&format!("/exports/{report}?format=json&gateway=manual"))
            .body["sheets"][sheet][0]
            .has(first);
        app.get(&format!("/exports/{report}")).expect(200);
    }
}

#[test]
fn quoted_cells_keep_their_text_and_count_as_one_row() {
    let app = with_plan();
    let file = "name,email,plan,notes\n\"Acme, \"\"Sul\"\" Ltda\", \"ana@example.com\",team,\"two\nlines\"\n";
    app.import(
        "confirm_invoices=true",
        format!("{file}B,b@example.com,gold\n"),
    )
    .has(json!({ "errors": [{ "row": 3 }] }));
    app.import("confirm_invoices=true", file)
        .has(json!({ "created": 1 }));
    app.list("/tenants")[0].has(json!({ "name": "Acme, \"Sul\" Ltda" }));
}
