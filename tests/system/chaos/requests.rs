//! Webhooks and sign-ups.

use super::*;

const CUSTOMERS: [&str; 3] = ["cus_a", "cus_b", "cus_c"];

fn payment_event(api: &Client, number: usize) -> RequestBuilder {
    let invoice = stripe::invoice(CUSTOMERS[number % 3], number as u32, "paid", json!({}));
    let event = merged(
        stripe::event("invoice.paid", 0, invoice),
        json!({ "id": format!("evt_{number}") }),
    );
    stripe::delivery(api, event.to_string().into())
}

#[test]
fn nothing_acknowledged_is_lost_and_everything_recovers_by_itself() {
    let (mut fleet, mut random) = (Fleet::start(&[]), StdRng::seed_from_u64(knob("SEED", 1)));
    let admin = fleet.processes[0].admin();

    let plan = admin.plan_at(1000);
    for customer in CUSTOMERS {
        let adoption = json!({ "gateway": "stripe", "gateway_customer_id": customer });
        Reply::to(add_tenant(
            &admin,
            &plan,
            &customer.replace('_', "-"),
            adoption,
        ))
        .expect(201);
    }
    fleet.await_rest();

    let requests = fleet.under_load(
        |api, number| match number % 2 {
            0 => payment_event(api, number / 2),
            _ => add_tenant(api, &plan, &format!("t{number}"), json!({})),
        },
        |fleet| {
            for round in 0..knob("ROUNDS", 12) {
                let before = fleet.count("events");
                until("the load goes on", || {
                    (fleet.count("events") > before + 3).then_some(())
                });
                if round % 6 == 3 {
                    fleet.crash_database();
                } else {
                    fleet.kill(random.random_range(0..fleet.processes.len()));
                }
            }
        },
    );
    let (events, tenants) = (requests.div_ceil(2), requests / 2);

    fleet.processes.truncate(APIS);
    fleet.await_health("degraded");
    let _worker = fleet.launch(APIS);
    fleet.await_health("healthy");
    fleet.await_rest();
    println!(
        "{events} events, {tenants} tenants, {} failed attempts",
        fleet.count("job_errors")
    );
    for (rows, expected) in [
        ("events WHERE status = 'applied'", events),
        ("payments", events),
        (
            "mails WHERE notice ->> 'kind' = 'receipt' AND sent_at IS NOT NULL",
            events,
        ),
        ("tenants WHERE status = 'active'", tenants + CUSTOMERS.len()),
        ("invoices WHERE gateway = 'manual'", tenants),
        (&format!("invoice_numbers HAVING sum(last) = {tenants}"), 1),
        (
            "mails WHERE notice ->> 'kind' = 'invoice' AND sent_at IS NOT NULL",
            tenants,
        ),
    ] {
        assert_eq!(fleet.count(rows), expected, "{rows}");
    }
}
