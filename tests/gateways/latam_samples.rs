//! The sample payloads of Asaas and ePayco, in any order and repeated.

use rand::SeedableRng;
use rand::rngs::StdRng;
use rand::seq::SliceRandom;

use crate::support::*;

fn samples(gateway: &str) -> Vec<String> {
    let paths = std::fs::read_dir(test_data().join("gateways/latam-samples"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let paths = sorted(paths.filter(|path| {
        path.file_name()
            .unwrap()
            .to_str()
            .unwrap()
            .starts_with(gateway)
    }));
    paths
        .iter()
        .map(|path| std::fs::read_to_string(path).unwrap())
        .collect()
}

/// Forwards, backwards, and shuffled twice over.
fn orders(samples: &[String]) -> [Vec<&String>; 3] {
    let mut shuffled = Vec::from_iter(samples.iter().chain(samples));
    shuffled.shuffle(&mut StdRng::seed_from_u64(1));
    [
        samples.iter().collect(),
        samples.iter().rev().collect(),
        shuffled,
    ]
}

fn by(field: &str, mut rows: Vec<Value>) -> Value {
    rows.sort_by_key(|row| (row[field].to_string(), row["status"].to_string()));
    rows.into()
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs DUNLIN_TEST_DATA")]
fn asaas_events_give_the_same_books_in_any_order_with_only_a_token() {
    for order in orders(&samples("asaas")) {
        let app = App::with(&[("ASAAS_WEBHOOK_TOKEN", latam::ASAAS_TOKEN)]);
        app.set_clock("2026-09-21T12:00:00Z");
        let tenant = app.tenant(
            "aurora",
            json!({ "gateway": "asaas", "gateway_customer_id": "cus_000000000101" }),
        );
        for event in order {
            let request = app.anonymous().request("POST", "/api/v1/webhooks/asaas");
            Reply::to(
                request
                    .header("asaas-access-token", latam::ASAAS_TOKEN)
                    .body(event.clone()),
            )
            .expect(200);
            app.drain();
        }
        assert_eq!(app.database.count("events WHERE status = 'applied'"), 12);
        by("gateway_subscription_id", tenant.all("subscriptions")).has(json!([
            { "status": "incomplete_expired", "amount": 29.9, "method": "boleto", "created_at": "2026-07-14T03:00:00Z" },
            { "status": "active", "amount": 29.9 },
            { "status": "active", "amount": 100 },
        ]));
        by("number", tenant.invoices()).has(json!([
            { "status": "void", "due_date": "2026-07-20" },
            { "status": "paid", "paid_at": "2026-07-14T17:00:09Z", "refunded_amount": 0 },
            { "status": "refunded", "paid_at": "2026-07-16T01:41:10Z", "refunds": [{ "amount": 40 }, { "amount": 60 }] },
        ]));
        by("method", tenant.payments()).has(json!([
            { "status": "failed" },
            { "status": "succeeded", "amount": 29.9 },
            { "status": "refunded", "method": "pix" },
        ]));
        assert_eq!(
            app.database.rows("SELECT status, amount FROM disputes"),
            [json!({ "status": "lost", "amount": 2990 })]
        );
        tenant
            .entitlements()
            .has(json!({ "access": "none", "holds": [{ "kind": "chargeback" }] }));
    }
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs DUNLIN_TEST_DATA")]
fn epayco_notices_give_the_same_books_in_any_order_by_get_and_post() {
    let samples = samples("epayco");
    for order in orders(&samples) {
        let app = WithGateways::start();
        app.set_clock("2026-09-05T12:00:00Z");
        app.act(|world| {
            let fields =
                |form: &String| Value::from_iter(url::form_urlencoded::parse(form.as_bytes()));
            world.epayco.transactions = samples.iter().map(fields).collect();
            world
                .epayco
                .subscriptions
                .push(json!({ "id": "exampleSub0000001", "status": "active" }));
        });
        let tenant = app.tenant(
            "aurora",
            json!({ "gateway": "epayco", "gateway_customer_id": "exampleCus0000001" }),
        );
        for (notice, method) in order.into_iter().zip(["GET", "POST"].iter().cycle()) {
            app.send_epayco(method, notice).expect(200);
            app.send_epayco(method, &notice.replace("_state=2", "_state=1"))
                .expect(200);
            app.drain();
        }
        by("gateway_invoice_id", tenant.invoices()).has(json!([
            { "status": "refunded", "amount": 49_900, "currency": "COP", "paid_at": "2026-08-01T02:13:24Z" },
            { "status": "paid", "amount": 49_900, "due_date": "2026-08-31", "paid_at": "2026-09-02T11:03:41Z", "refunded_amount": 0 },
        ]));
        assert_eq!(
            sorted(
                tenant
                    .payments()
                    .iter()
                    .map(|payment| payment.text("status").to_owned())
            ),
            ["failed", "failed", "refunded", "succeeded"]
        );
        assert_eq!(tenant.access(), "full");
    }
}
