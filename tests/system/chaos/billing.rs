//! Usage, renewals, collection and take-overs, which the workers' own schedules drive.

use dunlin_billing::accounting::checks;

use super::*;
use crate::billing::usage::priced;

const METERED: usize = 4;
const TAKEN_OVER: usize = 4;
/// With these, a sweep is long enough to be shared.
const BY_TRANSFER: usize = 100;
const OFTEN: &str = "*/2 * * * * *";

/// Each has a card at Stripe: those that Dunlin bills by their tenants' ids, and those that Stripe bills by their subscriptions'.
fn sign_up(fleet: &Fleet, admin: &Client, stripe: &Simulator) -> [Vec<String>; 2] {
    admin
        .post(
            "/meters",
            json!({ "key": "calls", "name": "Calls", "event": "call", "aggregation": "count" }),
        )
        .expect(201);
    let metered = admin.plan(json!({ "prices": [{ "billing_cycle": "monthly", "price": 5000, "components": [priced("calls", "0.10")] }] }));
    let flat = admin.plan_at(7000);
    let add = |count, name: &str, plan: &str, extra: Value| {
        let add_one = |number| {
            Reply::to(add_tenant(
                admin,
                plan,
                &format!("{name}{number}"),
                extra.clone(),
            ))
            .data()
            .text("id")
            .to_owned()
        };
        Vec::from_iter((0..count).map(add_one))
    };
    add(BY_TRANSFER, "flat", &flat, json!({ "gateway": "manual" }));
    let metered = add(
        METERED,
        "metered",
        &metered,
        json!({ "gateway": "stripe", "billing": "dunlin" }),
    );
    let moving = add(TAKEN_OVER, "moving", &flat, json!({ "gateway": "stripe" }));
    fleet.await_rest();
    let card_of = |id: &String| {
        let customer = admin.get(&format!("/tenants/{id}")).data()["gateway_customer_id"].clone();
        stripe.act(|account| account.add_method(&customer, "works"))
    };
    for id in &metered {
        let method = json!({ "gateway": "stripe", "gateway_method_id": card_of(id) });
        admin
            .post(&format!("/tenants/{id}/payment-methods"), method)
            .expect(201);
    }
    let subscriptions = moving.iter().map(|id| {
        let [subscription, invoice] = ["subscriptions", "invoices"]
            .map(|list| admin.list(&format!("/{list}?tenant_id={id}")).remove(0));
        let card = json!({ "default_payment_method": card_of(id) });
        stripe.act(|account| {
            account.pay_with(Card::Works, invoice.text("stripe_invoice_id"));
            account.set(subscription.text("gateway_subscription_id"), card);
        });
        subscription.text("id").to_owned()
    });
    let subscriptions = Vec::from_iter(subscriptions);
    until("Stripe's subscriptions are paid", || {
        (fleet.count("invoices WHERE gateway = 'stripe' AND status = 'paid'") == TAKEN_OVER)
            .then_some(())
    });
    [metered, subscriptions]
}

#[test]
fn each_event_is_billed_once_and_each_period_charged_once() {
    let (stripe, mut random) = (Simulator::start(), StdRng::seed_from_u64(knob("SEED", 1)));
    let mut fleet = Fleet::start(&[
        ("STRIPE_SECRET_KEY", "sk_test_simulated"),
        ("STRIPE_API_BASE", &stripe.url),
        ("STRIPE_REQUESTS_PER_SECOND", "10000"),
        ("SMTP_URL", "off"),
        ("DUNLIN_COMMAND_WAIT_SECONDS", "1"),
        ("DUNLIN_SCHEDULE_RENEWALS", OFTEN),
        ("DUNLIN_SCHEDULE_DUNNING", OFTEN),
        ("DUNLIN_SCHEDULE_OPERATIONS", OFTEN),
        ("DUNLIN_SCHEDULE_STRIPE_RESYNC", OFTEN),
    ]);
    let admin = fleet.processes[0].admin();
    admin
        .post("/sandbox/clock", json!({ "now": "2028-01-10T12:00:00Z" }))
        .expect(200);
    // Or the resync would begin at the real time, which is long before the simulator's.
    fleet.change(&format!(
        "UPDATE resync_positions SET position = to_timestamp({})",
        stripe::START
    ));
    let ([metered, moving], apis) = (sign_up(&fleet, &admin, &stripe), fleet.apis());
    let pass_half_a_month = |fleet: &Fleet| {
        stripe.act(|account| account.advance(16));
        fleet.change("UPDATE installation SET clock = clock + interval '16 days'");
    };

    let events = fleet.under_load(
        |api, number| {
            let event = json!({ "id": number.to_string(), "tenant_id": metered[number % METERED], "event": "call" });
            api.request("POST", "/usage").json(&json!({ "events": [event] }))
        },
        |fleet| {
            for id in &moving {
                acknowledged(&apis, 0, |api| api.request("POST", &format!("/subscriptions/{id}/take-over")).header("Idempotency-Key", id).json(&json!({})));
                fleet.kill(random.random_range(APIS..fleet.processes.len()));
            }
            for month in 0..2 {
                let before = fleet.count("invoices");
                pass_half_a_month(fleet);
                fleet.kill(random.random_range(0..APIS));
                pass_half_a_month(fleet);
                until("the renewals begin", || (fleet.count("invoices") > before).then_some(()));
                if month == 1 {
                    fleet.crash_database();
                }
                (APIS..fleet.processes.len()).for_each(|worker| fleet.kill(worker));
            }
        },
    );

    let (by_card, all) = (METERED + TAKEN_OVER, METERED + TAKEN_OVER + BY_TRANSFER);
    // Usage of a period that passes with no sweep at all would go on a fifth invoice.
    until("the third month begins", || {
        fleet.change("UPDATE apalis.jobs SET run_at = now() WHERE status = 'Failed'");
        (fleet.count("invoices WHERE period_start >= '2028-03-10'") == all).then_some(())
    });
    pass_half_a_month(&fleet);
    pass_half_a_month(&fleet);
    until(
        "four months are billed, and collected where there is a card",
        || {
            fleet.change("UPDATE apalis.jobs SET run_at = now() WHERE status = 'Failed'");
            (fleet.count("invoices") >= 4 * all
                && fleet.count("invoices WHERE status = 'paid'") >= 4 * by_card)
                .then_some(())
        },
    );
    fleet.await_rest();
    for (rows, expected) in [
        (
            "invoices GROUP BY tenant_id HAVING count(DISTINCT period_start) = 4 AND count(*) = 4",
            all,
        ),
        (
            "subscriptions WHERE taken_over_from IS NOT NULL",
            TAKEN_OVER,
        ),
        ("usage_events", events),
        (
            &format!(
                "invoice_lines WHERE kind = 'usage' HAVING sum(amount) = {}",
                10 * events
            ),
            1,
        ),
        (
            "invoice_numbers HAVING sum(last) = (SELECT count(*) FROM invoices WHERE gateway = 'manual')",
            1,
        ),
    ] {
        assert_eq!(fleet.count(rows), expected, "{rows}");
    }
    let charged = stripe
        .all("charge")
        .into_iter()
        .filter_map(|charge| charge["amount"].as_u64());
    assert_eq!(
        charged.sum::<u64>() as usize,
        4 * (METERED * 5000 + TAKEN_OVER * 7000) + 10 * events
    );
    assert_eq!(
        RUNTIME.block_on(checks::problems(&fleet.pool)).unwrap(),
        [] as [String; 0]
    );
}
