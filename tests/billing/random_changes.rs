use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::support::*;

/// Does one thing at random. It may be refused, but must not fail.
fn act(app: &App, tenant: &Tenant, plans: &[String], random: &mut StdRng) {
    let plan = plans.choose(random).unwrap();
    let cycle = ["monthly", "monthly", "yearly"].choose(random).unwrap();
    let amount = f64::from(random.random_range(1..30_000)) / 100.0;
    let invoice = tenant
        .invoices()
        .choose(random)
        .map(|invoice| invoice.text("id").to_owned());
    let on_invoice = |action, body| {
        app.post(
            &format!(
                "/invoices/{}/{action}",
                invoice.as_ref().unwrap_or(&tenant.id)
            ),
            body,
        )
    };
    let reply = match random.random_range(0..21) {
        0..=2 => change_as_previewed(
            tenant,
            json!({ "plan_id": plan, "billing_cycle": cycle, "prorate": random.random_bool(0.8) }),
        ),
        3 => tenant.ask(
            "cancel",
            json!({ "reason": "Chance", "cancel_at_period_end": random.random_bool(0.6) }),
        ),
        4 => tenant.ask("resume", json!({})),
        5 => app.post(
            &tenant.path("/subscriptions"),
            json!({ "plan_id": plan, "quantity": random.random_range(1..9) }),
        ),
        6 => tenant.charge(
            amount - 150.0,
            ["now", "next_invoice"].choose(random).unwrap(),
        ),
        7 => app.put(
            &tenant.subscription_path("discount"),
            json!({ "percent": random.random_range(1..=100), "periods": 2 }),
        ),
        8 => on_invoice("pay", json!({ "method": "pix", "amount": amount })),
        9 => on_invoice("pay", json!({ "method": "pix" })),
        10 => on_invoice("refund", json!({ "reason": "Chance", "amount": amount })),
        11 => on_invoice("void", json!({ "reason": "Chance" })),
        12 => on_invoice(
            "credit-notes",
            json!({ "reason": "Chance", "amount": amount, "to": (["credit", "refund"].choose(random)) }),
        ),
        13 => on_invoice("write-off", json!({ "reason": "Chance" })),
        14 => on_invoice("apply-credit", json!({})),
        15 => tenant.transfer(amount * 4.0, json!({})),
        16 => app.post(
            &tenant.path("/credit-refunds"),
            json!({ "reason": "Chance", "currency": "BRL" }),
        ),
        17 => {
            let payment = tenant
                .payments()
                .choose(random)
                .map_or(tenant.id.clone(), |payment| payment.text("id").to_owned());
            app.post(
                &format!("/payments/{payment}/reverse"),
                json!({ "reason": "Chance" }),
            )
        }
        _ => app.post(
            "/sandbox/clock",
            json!({ "advance_days": random.random_range(1..45), "jump": random.random_bool(0.3) }),
        ),
    };
    assert!(reply.status < 500, "{}", reply.body);
    assert_eq!(app.database.problems_of_books(), [] as [String; 0]);
}

fn change_as_previewed(tenant: &Tenant, change: Value) -> Reply {
    let (preview, reply) = (
        tenant.ask("change-plan/preview", change.clone()),
        tenant.ask("change-plan", change),
    );
    assert_eq!(
        (preview.status, &preview.body["data"]["lines"]),
        (reply.status, &reply.body["data"]["lines"])
    );
    reply
}

fn check(tenant: &Tenant) {
    let payments = tenant.payments();
    for invoice in tenant.invoices() {
        let lines = invoice["items"].as_array().unwrap().iter();
        let total: i64 = lines
            .map(|line| cents(&line["amount"]) - cents(&line["discount"]))
            .sum();
        assert!(total == cents(&invoice["total"]) && total >= 0, "{invoice}");
        let allocations = (payments
            .iter()
            .filter(|payment| payment["status"] != "reversed"))
        .flat_map(|payment| payment["allocations"].as_array().unwrap());
        let its_own = allocations.filter(|allocation| allocation["invoice_id"] == invoice["id"]);
        let paid: i64 = its_own.map(|allocation| cents(&allocation["amount"])).sum();
        let notes = invoice["credit_notes"].as_array().unwrap().iter();
        let credited: i64 = notes.map(|note| cents(&note["amount"])).sum();
        assert!(
            credited == cents(&invoice["credited_amount"]) && credited <= total,
            "{invoice}"
        );
        let refunded: i64 = invoice["refunds"]
            .as_array()
            .unwrap()
            .iter()
            .map(|refund| cents(&refund["amount"]))
            .sum();
        assert_eq!(
            (paid, refunded),
            (
                cents(&invoice["amount_paid"]),
                cents(&invoice["refunded_amount"])
            )
        );
        assert!(refunded <= paid && paid <= total, "{invoice}");
    }
}

/// `DUNLIN_TEST_SEED` picks the first seed.
#[test]
fn the_books_add_up_after_any_run_of_changes_and_renewing_again_creates_nothing() {
    let first = knob("SEED", 1);
    for seed in first..first + 3 {
        println!("seed {seed}");
        let (app, mut random) = (App::start(), StdRng::seed_from_u64(seed));
        let plans = [0, 3333, 49_990].map(|price| {
            let monthly = json!({ "billing_cycle": "monthly", "price": price, "per_seat": true, "trial_days": price % 7 });
            let yearly = json!({ "billing_cycle": "yearly", "price": price * 10 + 1 });
            app.plan(json!({ "prices": [monthly, yearly] })) });
        let tenants = ["one", "two"].map(|slug| app.tenant(slug, json!({ "plan_id": plans[2] })));
        for _ in 0..150 {
            act(
                &app,
                tenants.choose(&mut random).unwrap(),
                &plans,
                &mut random,
            );
        }
        tenants.iter().for_each(check);
        let rows = || {
            ["invoices", "audit_log WHERE tenant_id IS NOT NULL"]
                .map(|table| app.database.count(table))
        };
        let before = rows();
        app.run_schedule("renewals");
        assert_eq!(rows(), before);
        assert!(before[0] > 10, "the run did too little to prove anything");
    }
}
