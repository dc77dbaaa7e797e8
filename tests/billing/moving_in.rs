//! Setting the company up, importing balances, going live, and tenants without users.

use super::bank::counts;
use crate::support::*;

const FILE: &str = "name,email,plan,paid_until,unpaid_invoice,unpaid_amount,unpaid_issued_on,unpaid_due_on,opening_credit,city,vat_id,locale
Aurora,aurora@example.com,team,2028-01-12,2027/0412,\"R$ 1.190,00\",2027-10-01,2027-10-15,,Porto,DE136695976,Deutsch
Aurora,aurora@example.com,team,2028-01-12,INV-2028-000007,50,2028-01-03,2028-01-30,,Porto,,
Boreal,boreal@example.com,team,,,,,,30,,,
";

fn with_plan(settings: &[(&str, &str)]) -> App {
    let app = App::with(settings);
    app.plan(json!({ "slug": "team", "prices": [{ "billing_cycle": "monthly", "price": 10_000, "per_seat": true }] }));
    app
}

fn named<'a>(app: &'a App, name: &str) -> Tenant<'a> {
    app.tenant_with_id(app.list(&format!("/tenants?search={name}"))[0].text("id"))
}

#[test]
fn a_held_import_bills_and_mails_nobody_until_it_goes_live_with_its_balances() {
    let (app, receiver) = (
        with_plan(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")]),
        Receiver::answering(200),
    );
    app.post(
        "/webhook-endpoints",
        json!({ "url": receiver.url, "events": ["tenant.live"] }),
    )
    .expect(201);
    let report = app.import("hold=true", FILE);
    let balances = json!([{ "currency": "BRL", "unpaid_invoices": 2, "owed": 1240, "credit": 30 }]);
    report.has(json!({ "created": 2, "skipped": 0, "errors": [], "opening_balances": balances }));
    let (path, aurora, boreal) = (
        format!("/imports/{}", report.text("import_id")),
        named(&app, "aurora"),
        named(&app, "boreal"),
    );
    app.advance(10);
    assert_eq!(
        ["invoices", "postings", "mails", "deliveries"].map(|table| app.database.count(table)),
        [0; 4]
    );
    assert_eq!(
        (aurora.access().as_str(), &aurora.get()["awaits_go_live"]),
        ("full", &json!(true))
    );
    for refused in [
        aurora.charge(5.0, "now"),
        aurora.transfer(5.0, json!({})),
        app.post(&aurora.path("/cancel"), json!({ "reason": "No" })),
    ] {
        assert_eq!(refused.reason(), "tenant_not_live");
    }
    app.get(&path).data().has(json!({ "live_at": null, "opening_balances": balances, "invoices": [{ "name": "Aurora", "amount": 100 }, { "name": "Boreal" }] }));

    let replies = at_once([&*app, &*app], |client| {
        client.post(&format!("{path}/go-live"), json!({})).status
    });
    assert_eq!(
        (sorted(replies), app.delete(&path).reason()),
        (vec![200, 409], "import_live".into())
    );
    json!(aurora.invoices()).has(json!([
        { "number": "2027/0412", "kind": "opening", "status": "overdue", "amount_due": 1190, "due_date": "2027-10-15", "tax": 0 },
        { "number": "INV-2028-000007", "status": "open" },
        { "number": "INV-2028-000008", "period_start": "2028-01-13T03:00:00Z", "billing_profile": { "vat_id": "DE136695976", "address": { "city": "Porto" } } },
    ]));
    assert_eq!(
        (
            aurora.notices(),
            boreal.balance(),
            app.database.count("deliveries")
        ),
        (vec!["invoice".into()], [7000, 0], 2)
    );
    assert!(
        app.pdf_text(&aurora.invoices()[0])
            .contains("Saldo der Rechnung 2027/0412")
    );
    assert_eq!(
        app.trial_balance("as_of=2027-12-31"),
        [
            ("opening_balances BRL".into(), -119_000),
            ("receivable BRL".into(), 119_000)
        ]
        .into()
    );
    assert_eq!(
        app.trial_balance("as_of=2029-01-01")["revenue BRL"],
        -20_000
    );
    app.assert_hledger_agrees();

    // The old debt is reminded of from the first step on, and costs no access.
    aurora
        .transfer(
            150.0,
            json!({ "invoice_ids": [aurora.invoices()[1]["id"], aurora.invoices()[2]["id"]] }),
        )
        .expect(201);
    app.advance(2);
    assert_eq!(aurora.invoices()[0]["dunning"], json!([]));
    app.advance(17);
    assert_eq!(
        (
            aurora.invoices()[0]["dunning"].as_array().unwrap().len(),
            aurora.access().as_str()
        ),
        (3, "full")
    );
    let statement =
        "date,text,amount\n2028-01-05,Aurora 2027/0412,90\n2028-01-25,Aurora 2027/0412,1190";
    assert_eq!(
        (
            counts(app.upload_statement("", statement)),
            aurora.balance()
        ),
        ([1, 1, 0, 0], [0, 0])
    );
    app.import("", FILE)
        .has(json!({ "created": 0, "skipped": 3, "opening_balances": [] }));
}

#[test]
fn undoing_an_import_leaves_no_row_of_it_and_keeps_the_users_who_were_there() {
    let app = with_plan(&[]);
    let earlier = app.tenant("earlier", json!({ "admin_email": "boreal@example.com" }));
    app.post("/coupons", json!({ "code": "TEN", "percent": 10 }))
        .expect(201);
    // Whatever table is added later is counted too.
    let tables = app.database.rows("SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename !~ 'audit_log|queue|rate|idempotency|schedule'");
    let rows = || {
        Vec::from_iter(tables.iter().map(|table| {
            (
                table["tablename"].clone(),
                app.database.count(table.text("tablename")),
            )
        }))
    };
    let before = rows();
    let file = "name,email,plan,slug,coupon,unpaid_amount\nAurora,aurora@example.com,team,aurora,TEN,5\nBoreal,boreal@example.com,team,boreal,,\n";
    let path = format!(
        "/imports/{}",
        app.import("hold=true", file).text("import_id")
    );
    let aurora = named(&app, "aurora");
    app.post(
        &aurora.path("/members"),
        json!({ "email": earlier.email, "role": "member" }),
    )
    .expect(201);
    app.post(&aurora.path("/suspend"), json!({ "reason": "A trial" }))
        .expect(200);
    app.drain();
    app.delete(&path).expect(204);
    assert_eq!(
        (rows(), &app.list("/coupons")[0]["times_redeemed"]),
        (before, &json!(0))
    );
    app.get(&path).expect(404);
    app.import("", file).has(json!({ "created": 2 }));
    assert!(
        named(&app, "aurora")
            .invoices()
            .iter()
            .any(|invoice| invoice.text("number").starts_with("OPEN-"))
    );
}

#[test]
fn balances_that_could_be_counted_twice_or_for_the_wrong_tenant_are_errors() {
    let app = with_plan(&[]);
    let taken = app.tenant("earlier", json!({})).invoices()[0]
        .text("number")
        .to_owned();
    for (first, second, cause) in [
        (
            "A,a@example.com,1,5,",
            "B,b@example.com,1,5,",
            "Row 2 has the same number",
        ),
        (
            "A,a@example.com,1,5,",
            "A,a@example.com,1,6,",
            "Row 2 has the same number",
        ),
        (
            "A,a@example.com,,5,",
            "A,a@example.com,,5,",
            "give each its number",
        ),
        (
            "A,a@example.com,,,5",
            "A,a@example.com,,,6",
            "another credit",
        ),
        (
            "A,a@example.com,,,",
            "B,a@example.com,2,5,",
            "unclear whose balance",
        ),
        (
            "A,a@example.com,,,",
            "B,b@example.com,2,,",
            "Is empty, although",
        ),
        (
            "A,a@example.com,,,",
            "B,b@example.com,2,-5,",
            "belongs in opening_credit",
        ),
        (
            "A,a@example.com,,,",
            "B,b@example.com,2,5 €,",
            "Must be in BRL",
        ),
        (
            "A,a@example.com,,,",
            &format!("B,b@example.com,{taken},5,"),
            "An invoice in Dunlin has this number",
        ),
    ] {
        let errors = app.import("", format!("plan,name,email,unpaid_invoice,unpaid_amount,opening_credit\nteam,{first}\nteam,{second}"))["errors"].clone();
        assert!(
            errors[0]["row"] == 3 && errors[0].text("cause").contains(cause),
            "{cause}: {errors}"
        );
    }
    assert_eq!(app.database.count("tenants"), 1);
}

#[test]
fn headings_are_matched_by_meaning_by_content_and_by_choice() {
    let app = with_plan(&[]);
    let file =
        "Lista klientów\n\nKlient;Poczta;Pakiet;Plätze;Notiz\nAurora;aurora@example.com;Team;3;x\n";
    Reply::to(app.request("POST", "/imports/tenants").body(file)).expect(422);
    let guessed = app.import("match_headings=true", file);
    guessed["columns"].has(json!([{ "read_as": null }, { "read_as": "email" }, { "read_as": "plan" }, { "read_as": "quantity" }, { "read_as": null }]));
    assert!(
        guessed["errors"][0]
            .text("cause")
            .ends_with("read as: name.")
    );
    app.import(
        "match_headings=true&columns=klient=name,Notiz=&without_users=true",
        file,
    )
    .has(json!({ "created": 1, "warnings": [] }));
    assert_eq!(
        (named(&app, "aurora").totals(), app.database.count("users")),
        (vec![300.0], 1)
    );
    assert_eq!(app.mail_to("aurora@example.com").len(), 1);
    app.import(
        "match_headings=true&columns=1=name&without_users=true",
        file,
    )
    .has(json!({ "created": 0, "skipped": 1 }));
}

#[test]
fn the_company_decides_the_defaults_of_every_process_and_where_numbers_go_on() {
    let app = App::start();
    let other = app.setup.start("api");
    let edit = json!({ "default_country": "de", "timezone": "Europe/Berlin", "invoice_prefix": "RE", "next_invoice_number": 4580, "mail_from": "kasse@firma.example" });
    app.put("/company", edit)
        .data()
        .has(json!({ "currency": "EUR", "locale": "de", "next_invoice_number": 4580 }));
    app.put("/company", json!({ "next_invoice_number": 458 }))
        .expect(200);
    let elsewhere = Client::new(&other.url).signed_in(ADMIN_EMAIL, PASSWORD);
    until("the other process follows", || {
        (elsewhere
            .get(&format!("/plans/{}", elsewhere.plan(json!({}))))
            .data()["current_version"]["prices"][0]["currency"]
            == "EUR")
            .then_some(())
    });
    let tenant = app.tenant("aurora", json!({}));
    tenant.get().has(
        json!({ "country": "DE", "settings": { "timezone": "Europe/Berlin", "locale": "de" } }),
    );
    tenant.invoices()[0].has(json!({ "number": "RE-2028-000458", "currency": "EUR" }));
    assert!(
        app.mail_to(&tenant.email)[0]
            .from
            .contains("kasse@firma.example")
    );
    for (field, value) in [
        ("next_invoice_number", json!(458)),
        ("timezone", json!("UTC")),
        ("mail_from", json!("nobody")),
        ("default_country", json!("XX")),
    ] {
        assert_eq!(
            app.put("/company", json!({ field: value })).bad_fields(),
            [field]
        );
    }
    app.put("/company", app.get("/company").data())
        .data()
        .has(json!({ "next_invoice_number": 459 }));
}

#[test]
fn a_tenant_without_a_user_is_billed_by_its_number_of_seats_and_reaches_the_portal_by_link() {
    let app = with_plan(&[]);
    let new = json!({ "name": "Aurora", "slug": "aurora", "plan_slug": "team", "quantity": 3 });
    assert_eq!(
        app.post("/tenants", new.clone()).bad_fields(),
        ["admin_email", "admin_name"]
    );
    let created = app
        .post(
            "/tenants",
            merged(
                new,
                json!({ "invite": false, "admin_email": "pay@example.com" }),
            ),
        )
        .expect(201)
        .data();
    assert_eq!(
        Vec::from_iter(app.mail_to("pay@example.com").iter().map(|mail| &mail.kind)),
        ["invoice"]
    );
    let tenant = app.tenant_with_id(created.text("id"));
    tenant
        .get()
        .has(json!({ "status": "active", "admin": null }));
    assert_eq!(app.database.count("users"), 1);
    assert_eq!(
        app.post("/api/seats/sync", json!({ "tenant_id": tenant.id }))
            .status,
        422
    );
    app.post(
        "/api/seats/sync",
        json!({ "tenant_id": tenant.id, "quantity": 5 }),
    )
    .expect(200);
    app.advance(31);
    assert_eq!(tenant.totals(), [300.0, 700.0]);
    let link = app
        .post(&tenant.path("/portal-links"), json!({}))
        .expect(201)
        .data();
    Session::in_portal(&app, app.open(link.text("url")))
        .get("/portal")
        .says("Aurora");
    let guest = Session::of_guest(&app);
    let forms = guest.get("/portal/sign-in").forms();
    guest.send(
        forms
            .iter()
            .find(|form| form.fields.iter().all(|(name, _)| name != "password"))
            .unwrap(),
        &[("email", "pay@example.com")],
    );
    until("the link is mailed", || {
        app.mail_to("pay@example.com")
            .into_iter()
            .find(|mail| mail.kind == "portal_link")
    });
}
#[test]
fn an_imported_debt_is_no_invoice_of_dunlins_and_voiding_it_lowers_no_revenue() {
    let app = with_plan(&[]);
    app.import("", FILE).has(json!({ "errors": [] }));
    let aurora = named(&app, "aurora");
    for (place, invoice) in aurora.invoices().iter().enumerate() {
        let path = format!("/invoices/{}", invoice.text("id"));
        assert_eq!(
            app.get(&format!("{path}/ubl")).expect(409).body["error"]["reason"],
            "invoice_imported"
        );
        let action = ["void", "pay"][place];
        app.post(
            &format!("{path}/{action}"),
            [json!({ "reason": "A slip" }), json!({ "method": "pix" })][place].clone(),
        )
        .expect(200);
    }
    assert!(
        app.mail_to("aurora@example.com")
            .iter()
            .all(|mail| mail.attachments.is_empty())
    );
    assert_eq!(app.database.count("postings WHERE account = 'voids'"), 0);
}

#[test]
fn an_invoice_that_credit_pays_in_full_is_mailed() {
    let app = with_plan(&[]);
    let file = "Razão Social;E-mail;Plano;Pago até;Crédito\nAurora Ltda;aurora@example.com;team;2028-01-12;500\n";
    app.import("match_headings=true", file)
        .has(json!({ "created": 1 }));
    app.advance(10);
    named(&app, "aurora").invoices()[0].has(json!({ "status": "paid" }));
    assert_eq!(
        app.mail_to("aurora@example.com")
            .iter()
            .filter(|mail| !mail.attachments.is_empty())
            .count(),
        1
    );
}
