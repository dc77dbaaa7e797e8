//! Events in the shapes that Stripe sends, signed as Stripe signs them.

use hmac::{Hmac, KeyInit, Mac};
use reqwest::blocking::RequestBuilder;
use serde_json::{Value, json};
use sha2::Sha256;

use super::{Client, Reply, merged};

pub const SECRET: &str = "whsec_tests";
/// The moment at which a test's clock starts.
pub const START: i64 = 1_831_118_400;
pub const MONTH: i64 = 31 * 86_400;

pub fn signature(secret: &str, time: i64, body: &[u8]) -> String {
    let mac = Hmac::<Sha256>::new_from_slice(secret.as_bytes()).unwrap();
    let mac = mac.chain_update(format!("{time}.")).chain_update(body);
    format!("t={time},v1={}", hex::encode(mac.finalize().into_bytes()))
}

pub fn delivery(client: &Client, body: Vec<u8>) -> RequestBuilder {
    let signature = signature(SECRET, chrono::Utc::now().timestamp(), &body);
    client
        .anonymous()
        .request("POST", "/api/v1/webhooks/stripe")
        .header("Stripe-Signature", signature)
        .body(body)
}

pub fn send(client: &Client, event: &Value) -> Reply {
    Reply::to(delivery(client, event.to_string().into()))
}

/// An event with an id of its own, some seconds after the clock's start.
pub fn event(event_type: &str, second: i64, object: Value) -> Value {
    json!({
        "id": format!("evt_{:016x}", rand::random::<u64>()),
        "object": "event",
        "type": event_type,
        "created": START + second,
        "livemode": false,
        "data": { "object": object },
    })
}

/// The same news under another event id.
pub fn twin(event: &Value) -> Value {
    merged(
        event.clone(),
        json!({ "id": format!("evt_{:016x}", rand::random::<u64>()) }),
    )
}

/// As before 2025-03-31. Its id is `sub_` and the customer's.
pub fn subscription(customer: &str, status: &str, quantity: i64) -> Value {
    let price = json!({ "id": "price_team", "currency": "brl", "unit_amount": 2500, "recurring": { "interval": "month", "interval_count": 1 } });
    json!({
        "id": format!("sub_{customer}"),
        "customer": customer,
        "status": status,
        "created": START,
        "cancel_at_period_end": false,
        "current_period_start": START,
        "current_period_end": START + MONTH,
        "items": { "data": [{ "id": "si_1", "price": price, "quantity": quantity }] },
    })
}

/// Invoice number `number` of the customer's subscription, for R$ 50,00.
pub fn invoice(customer: &str, number: u32, status: &str, extra: Value) -> Value {
    let line = json!({ "description": "2 seats", "amount": 5000, "quantity": 2, "period": { "start": START, "end": START + MONTH } });
    let invoice = json!({
        "id": format!("in_{number}_{customer}"),
        "customer": customer,
        "subscription": format!("sub_{customer}"),
        "number": format!("ABC-{number}"),
        "billing_reason": "subscription_cycle",
        "status": status,
        "currency": "brl",
        "created": START + i64::from(number),
        "subtotal": 5000,
        "total": 5000,
        "amount_due": 5000,
        "amount_paid": if status == "paid" { 5000 } else { 0 },
        "attempt_count": 1,
        "hosted_invoice_url": "https://invoice.example/pay",
        "lines": { "data": [line] },
    });
    merged(invoice, extra)
}

/// The intent that collects invoice number `number`, without saying so.
pub fn intent(customer: &str, number: u32, extra: Value) -> Value {
    let intent = json!({
        "id": format!("pi_{number}_{customer}"),
        "customer": customer,
        "currency": "brl",
        "amount": 5000,
        "amount_received": 5000,
        "payment_method_types": ["card"],
    });
    merged(intent, extra)
}

pub fn link(customer: &str, number: u32) -> Value {
    json!({
        "id": format!("inpay_{number}_{customer}"),
        "invoice": format!("in_{number}_{customer}"),
        "currency": "brl",
        "amount_paid": 5000,
        "status": "paid",
        "payment": { "type": "payment_intent", "payment_intent": format!("pi_{number}_{customer}") },
    })
}

pub fn refunded_charge(customer: &str, number: u32, refunded: i64) -> Value {
    json!({
        "id": format!("ch_{number}_{customer}"),
        "customer": customer,
        "payment_intent": format!("pi_{number}_{customer}"),
        "currency": "brl",
        "amount": 5000,
        "amount_refunded": refunded,
    })
}
