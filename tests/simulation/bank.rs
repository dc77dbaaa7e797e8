//! Half a year of transfers, on statements that overlap, race, and are cut off by a crash.

use chrono::{Days, NaiveDate};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::support::statements::{FORMATS, Transfer};
use crate::support::*;

#[test]
fn each_transfer_is_one_payment_of_the_right_tenant_on_the_banks_day() {
    let (mut app, mut random) = (App::start(), StdRng::seed_from_u64(knob("SEED", 1)));
    app.plan(json!({ "slug": "team", "prices": [{ "billing_cycle": "monthly", "price": 4900 }] }));
    let rows = (0..6).map(|n| {
        format!(
            "Firm{n},firm{n}@example.com,team,2028-01-{},OLD-2027-{n},{},{}\n",
            12 + n,
            30 + n,
            n % 2 * 10
        )
    });
    let held = app.import(
        "hold=true",
        format!(
            "name,email,plan,paid_until,unpaid_invoice,unpaid_amount,opening_credit\n{}",
            String::from_iter(rows)
        ),
    );
    app.post(
        &format!("/imports/{}/go-live", held.text("import_id")),
        json!({}),
    )
    .expect(200);
    let (mut today, mut sent) = (
        "2028-01-10".parse::<NaiveDate>().unwrap(),
        Vec::<Transfer>::new(),
    );
    for round in 0..12 {
        let days = random.random_range(5..25);
        app.post(
            "/sandbox/clock",
            json!({ "advance_days": days, "jump": true }),
        )
        .expect(200);
        today = today + Days::new(days);
        let mut first_new = sent.len();
        for invoice in app
            .list("/invoices?per_page=100")
            .iter()
            .filter(|invoice| cents(&invoice["amount_due"]) > 0)
        {
            let (owed, payer) = (
                cents(&invoice["amount_due"]),
                invoice["tenant"].text("name"),
            );
            let text = [
                invoice.text("payment_reference"),
                invoice.text("number"),
                "Monthly fee",
            ][random.random_range(0..3)];
            let habits = [
                vec![],
                vec![owed],
                vec![owed + 500],
                vec![(owed + 1) / 2; 2],
                vec![-owed],
            ];
            for amount in &habits[random.random_range(0..habits.len())] {
                sent.push(Transfer::new(
                    sent.len(),
                    &today.to_string(),
                    *amount,
                    payer,
                    text,
                ));
            }
        }
        // A statement holds whole days, and may go back some way.
        first_new = random.random_range(first_new.saturating_sub(15)..=first_new);
        let from = sent
            .get(first_new)
            .map_or(today.to_string(), |first| first.day.clone());
        let part = Vec::from_iter(sent.iter().filter(|each| each.day >= from).cloned());
        let files = [0, 1].map(|_| FORMATS[random.random_range(0..3)](&part));
        if round % 4 == 1 {
            let (client, file) = ((*app).clone(), files[0].clone());
            let upload = std::thread::spawn(move || {
                drop(client.request("POST", "/bank-statements").body(file).send())
            });
            std::thread::sleep(std::time::Duration::from_millis(random.random_range(5..80)));
            app.process.kill();
            upload.join().unwrap();
            app.restart("serve");
        }
        let client = &*app;
        at_once(files, |file| client.upload_statement("", file).expect(200));
        for waiting in app.list("/bank-transactions?status=unmatched&per_page=100") {
            let best = &waiting["suggestions"][0];
            assert_eq!(best["tenant_name"], waiting["payer"]);
            app.post(
                &format!("/bank-transactions/{}/match", waiting.text("id")),
                json!({ "tenant_id": best["tenant_id"] }),
            )
            .expect(200);
        }
    }
    let booked = app
        .database
        .rows("SELECT concat_ws(' ', paid_at::date, name, amount) AS line FROM payments JOIN tenants ON tenants.id = tenant_id");
    let credits = sorted(
        sent.iter()
            .filter(|each| each.cents > 0)
            .map(|each| format!("{} {} {}", each.day, each.payer, each.cents)),
    );
    assert!(credits.len() > 20);
    assert_eq!(
        sorted(booked.iter().map(|row| row.text("line").to_owned())),
        credits
    );
    app.drain_retries();
    app.assert_hledger_agrees();
}
