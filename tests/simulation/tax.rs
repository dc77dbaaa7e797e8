//! A year with tax on, in which buyers move, gain and lose VAT ids, and rates change, while Dunlin is killed.

use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::billing::e_invoices::assert_all_are_valid;
use crate::billing::tax::{
    FRENCH_ID, GERMAN_ID, assert_report_equals_ledger, in_berlin, profile_in,
};
use crate::billing::usage::{meter, priced};
use crate::support::*;

const TENANTS: usize = 6;

fn some_profile(random: &mut StdRng) -> Value {
    let (country, vat_id) = *[
        ("DE", None),
        ("DE", Some(GERMAN_ID)),
        ("FR", None),
        ("FR", Some(FRENCH_ID)),
        ("FI", None),
        ("US", None),
    ]
    .choose(random)
    .unwrap();
    profile_in(
        country,
        json!({ "vat_id": vat_id, "tax_exempt_reason": random.random_bool(0.1).then_some("An embassy") }),
    )
}

/// It may be refused, but must not fail.
fn do_something(tenant: &Tenant, plans: &[(String, &str)], random: &mut StdRng) {
    let (app, invoice) = (
        tenant.app,
        tenant
            .invoices()
            .iter()
            .rev()
            .take(3)
            .collect::<Vec<_>>()
            .choose(random)
            .copied()
            .unwrap()
            .clone(),
    );
    let amount = random.random_range(1..4000) as f64 / 100.0;
    let on_invoice = |action: &str, body| {
        app.post(
            &format!("/invoices/{}/{action}", invoice.text("id")),
            merged(json!({ "reason": "Chance" }), body),
        )
    };
    let (plan_id, cycle) = plans.choose(random).unwrap();
    let reply = match random.random_range(0..15) {
        0 | 1 => app.put(&tenant.path("/billing-profile"), some_profile(random)),
        2..=4 => tenant.ask("change-plan", json!({ "plan_id": plan_id, "billing_cycle": cycle })),
        5 => app.put(&tenant.subscription_path("discount"), json!({ "percent": amount, "periods": 2 })),
        6 => app.put(&tenant.subscription_path("items/seats"), json!({ "quantity": random.random_range(1..9) })),
        7 => app.post(&tenant.path("/credits"), json!({ "kind": (["promotional", "prepaid"].choose(random)), "amount": amount, "currency": "EUR" })),
        8 => app.post(&tenant.path("/charges"), json!({ "description": "Once", "amount": format!("{:.2}", amount - 10.0), "currency": "EUR", "tax_inclusive": random.random_bool(0.5) })),
        9 => on_invoice("credit-notes", json!({ "amount": random.random_bool(0.7).then_some(amount) })),
        10 => on_invoice("credit-notes", json!({ "items": [{ "id": invoice["items"].as_array().unwrap().choose(random).unwrap()["id"] }], "to": "refund" })),
        11 => on_invoice("refund", json!({ "amount": amount })),
        12 => on_invoice("void", json!({})),
        13 => on_invoice("write-off", json!({})),
        _ => app.post("/usage/void", json!({ "tenant_id": tenant.id, "ids": [random.random_range(0..20).to_string()], "reason": "Chance" })),
    };
    assert!(reply.status < 500, "{}", reply.body);
}

fn live(seed: u64) {
    let (vies, mut random) = (
        Vies::answering(ViesAnswer::Valid),
        StdRng::seed_from_u64(seed),
    );
    let mut app = in_berlin(&[("DUNLIN_VIES_URL", &vies.url)]);
    meter(&app, "units", "sum", Some("units"));
    app.post("/tax-rates", json!({ "name": "VAT", "percent": 16, "country": "DE", "from": "2028-07-01", "until": "2028-12-31" })).expect(201);
    let plans = [("monthly", 999, true), ("monthly", 4999, false), ("quarterly", 7777, true), ("yearly", 12_345, false)].map(|(cycle, price, tax_inclusive)| {
        let price = json!({ "billing_cycle": cycle, "price": price, "per_seat": true, "tax_inclusive": tax_inclusive, "components": [priced("units", "0.0037")] });
        (app.plan(json!({ "prices": [price] })), cycle)
    });
    let ids = Vec::from_iter((0..TENANTS).map(|number| {
        app.tenant(
            &format!("t{number}"),
            json!({ "plan_id": plans[number % 4].0, "billing_profile": some_profile(&mut random) }),
        )
        .id
    }));
    for step in 0..26 {
        vies.answer(
            *[
                ViesAnswer::Valid,
                ViesAnswer::Valid,
                ViesAnswer::Invalid,
                ViesAnswer::Gone,
            ]
            .choose(&mut random)
            .unwrap(),
        );
        for id in &ids {
            let event = json!({ "id": step.to_string(), "tenant_id": id, "event": "call", "properties": { "units": random.random_range(1..9000) } });
            app.post("/usage", json!({ "events": [event] })).expect(200);
            do_something(&app.tenant_with_id(id), &plans, &mut random);
        }
        app.list("/invoices?status=open")
            .iter()
            .filter(|_| random.random_bool(0.6))
            .chain(&app.list("/invoices?status=overdue"))
            .for_each(|invoice| drop(app.pay(invoice)));
        if step % 6 == 5 {
            app.post("/schedules/vat_ids/run", json!({})).expect(202);
            app.process.kill();
            app.restart("serve");
            let month = app
                .database
                .rows("SELECT to_char(clock - interval '1 month', 'YYYY-MM') AS month FROM installation")
                .remove(0);
            app.post("/reports/close", month).expect(200);
        }
        app.post(
            "/sandbox/clock",
            json!({ "advance_days": 14, "jump": true }),
        )
        .expect(200);
    }
    vies.answer(ViesAnswer::Valid);
    for id in &ids {
        app.post(
            &format!("/tenants/{id}/cancel"),
            json!({ "reason": "The end", "retention_days": 3000 }),
        )
        .expect(200);
    }
    app.advance(1);
    app.drain_retries();
    check(&app, seed);
}

fn check(app: &App, seed: u64) {
    assert_report_equals_ledger(app);
    assert_all_are_valid(app);
    let last = app
        .list("/reports/revenue?from=2028-01&to=2031-12")
        .pop()
        .unwrap();
    // All that stays deferred is credit that was sold and never used, whether or not it was paid for.
    let unused = app.database.rows(
        "SELECT coalesce(sum(remaining + CASE WHEN status IN ('open', 'overdue') THEN amount - credited_amount ELSE 0 END), 0)::bigint AS cents
        FROM credit_grants JOIN invoices ON invoices.id = invoice_id WHERE origin = 'prepaid'",
    );
    assert_eq!(
        (json!(cents(&last["deferred"])), cents(&last["unbilled"])),
        (unused[0]["cents"].clone(), 0),
        "seed {seed}"
    );
    assert!(app.list("/credit-notes").len() > 5, "Too little happened.");
}

#[test]
#[cfg_attr(not(e_invoices), ignore = "set DUNLIN_TEST_E_INVOICES")]
fn after_a_year_with_tax_every_document_is_valid_and_the_reports_equal_the_ledger() {
    let first = knob("SEED", 1);
    (first..first + knob("SEEDS", 1)).for_each(live);
}
