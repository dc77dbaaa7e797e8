use crate::support::*;

/// Fills a form in, and returns the page that shows what it will do.
fn preview(app: &App, session: &Session, page: &str, label: &str, typed: &[(&str, &str)]) -> Reply {
    let postings = app.database.count("postings");
    let preview = session.act(page, label, typed).expect(200);
    preview.says("Nothing has changed yet");
    assert_eq!(app.database.count("postings"), postings);
    preview
}

fn confirm(session: &Session, preview: &Reply) -> Reply {
    let is_confirmation =
        |fields: &[(String, String)]| fields.iter().any(|(name, _)| name == "previewed");
    session.send(
        &preview
            .forms()
            .into_iter()
            .find(|form| is_confirmation(&form.fields))
            .unwrap(),
        &[],
    )
}

#[test]
fn each_action_shows_what_it_will_do_and_then_does_that_once() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan_at(10_000) }));
    tenant.charge(50.0, "now").expect(201);
    let (session, own_page) = (Session::sign_in(&app, ADMIN_EMAIL), tenant.console_page());
    let [first, second] =
        [0, 1].map(|index| format!("/console/invoices/{}", tenant.invoices()[index].text("id")));
    let why = ("reason", "A mistake");
    for (page, label, typed, says, balance) in [
        (
            &own_page,
            "Receive a payment",
            &[("amount", "180,00")][..],
            "R$ 30.00",
            [0, 3000],
        ),
        (
            &own_page,
            "Reverse",
            &[why],
            "payment reversed",
            [15_000, 0],
        ),
        (
            &first,
            "Issue a credit note",
            &[("amount", "20"), why],
            "R$ 80.00",
            [13_000, 0],
        ),
        (&second, "Write off", &[why], "bad debt", [8000, 0]),
        (
            &own_page,
            "Receive a payment",
            &[("amount", "150")],
            "R$ 70.00",
            [0, 7000],
        ),
        (&second, "Apply credit", &[], "R$ 20.00", [0, 2000]),
        (
            &own_page,
            "Refund credit",
            &[why],
            "you send the money yourself",
            [0, 0],
        ),
    ] {
        let preview = preview(&app, &session, page, label, typed);
        preview.says(says);
        assert_eq!(
            [(); 2].map(|()| confirm(&session, &preview).location()),
            [page.as_str(); 2],
            "{label}"
        );
        assert_eq!(tenant.balance(), balance, "{label}");
    }
}

#[test]
fn a_preview_that_no_longer_holds_is_refused() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan_at(10_000) }));
    let (session, page) = (
        Session::sign_in(&app, ADMIN_EMAIL),
        format!("/console/invoices/{}", tenant.invoices()[0].text("id")),
    );
    let preview = preview(
        &app,
        &session,
        &page,
        "Issue a credit note",
        &[("reason", "A mistake")],
    );
    app.pay(&tenant.invoices()[0]).expect(200);
    confirm(&session, &preview)
        .expect(409)
        .says("changed since the preview");
    assert_eq!(app.database.count("credit_notes"), 0);
}

#[test]
fn every_figure_of_a_report_leads_to_postings_that_add_up_to_it() {
    let app = App::start();
    let [credited, late, _] = ["credited", "late", "owing"]
        .map(|slug| app.tenant(slug, json!({ "plan_id": app.plan_at(10_000) })));
    credited.transfer(130.0, json!({})).expect(201);
    credited
        .on_invoice(
            0,
            "credit-notes",
            json!({ "reason": "Outage", "amount": 7, "to": "refund" }),
        )
        .expect(201);
    late.on_invoice(
        0,
        "credit-notes",
        json!({ "reason": "Outage", "amount": 11 }),
    )
    .expect(201);
    app.advance(39);
    late.transfer(13.0, json!({ "paid_at": "2028-01-31" }))
        .expect(201);
    let session = Session::sign_in(&app, ADMIN_EMAIL);

    let mut checked = 0;
    for page in [
        "/console/close?month=2028-01",
        "/console/close",
        "/console/aging",
        "/console/trial-balance",
        &late.console_page(),
    ] {
        let report = session.get(page).expect(200);
        for link in report.html().split("href=\"/console/ledger?").skip(1) {
            let (query, figure) = link
                .split_once("</a>")
                .unwrap()
                .0
                .split_once("\">")
                .unwrap();
            if query.contains("account=") && !figure.ends_with("$ 0.00") {
                let entries = session
                    .get(&format!("/console/ledger?{}", query.replace("&#38;", "&")))
                    .expect(200);
                entries.says(&format!(" of {}.", figure.trim_start_matches('-')));
                checked += 1;
            }
        }
    }
    assert!(checked > 25, "{checked}");
    session.act("/console/close?month=2028-01", "Lock the month", &[]);
    session
        .get("/console/close?month=2028-01")
        .says("Locked on")
        .lacks("Lock the month");
}

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn a_credit_note_is_issued_in_a_browser_and_found_again_from_the_close() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({ "plan_id": app.plan_at(10_000) }));
    tenant.charge(60.0, "next_invoice").expect(201);
    app.advance(31);
    let browser = Browser::signed_in(&app.url, ADMIN_EMAIL);
    browser
        .press("Invoices")
        .press("INV-2028-000002")
        .press("Issue a credit note");
    browser
        .fill("Or up to R$ 60.00", "25")
        .fill("Reason, which", "Half the set-up")
        .press("Issue a credit note");
    browser
        .sees("Nothing has changed yet")
        .sees("R$ 135.00")
        .press("Issue the credit note")
        .sees("The credit note is issued.");
    browser
        .visit("/console/close")
        .press("R$ 25.00")
        .sees("CN-2028-000001");
}
