//! The objects of a seller's connected account.

use dunlin_domain::marketplace::{AccountStatus, OrderStatus, Sale, StoreEvent};
use serde_json::Value;

use super::amounts::Amounts;
use super::event::SourceObject;
use crate::fields::Fields;

/// In the metadata of a session and of its payment.
pub const ORDER_ID: &str = "orderId";

pub const EVENT_TYPES: [&str; 7] = [
    "account.updated",
    "account.application.authorized",
    "account.application.deauthorized",
    "checkout.session.completed",
    "checkout.session.async_payment_succeeded",
    "checkout.session.async_payment_failed",
    "payment_intent.succeeded",
];

pub fn read(event_type: &str, source: &SourceObject) -> Result<Option<StoreEvent>, String> {
    let object = source.object;
    let with_status =
        |status| session(object).map(|sale| StoreEvent::Sale(Sale { status, ..sale }));
    Ok(Some(match event_type {
        "account.updated" => StoreEvent::AccountStatus(account_status(object)),
        "account.application.authorized" => StoreEvent::Authorized,
        "account.application.deauthorized" => StoreEvent::Deauthorized,
        "checkout.session.completed" if object["mode"] != "setup" => {
            StoreEvent::Sale(session(object)?)
        }
        "checkout.session.async_payment_succeeded" => with_status(OrderStatus::Paid)?,
        "checkout.session.async_payment_failed" => with_status(OrderStatus::Failed)?,
        "payment_intent.succeeded" => StoreEvent::Sale(intent(object)?),
        _ => return Ok(None),
    }))
}

/// A session is complete before a boleto is paid. One that costs nothing needs no payment.
pub fn session(object: &Value) -> Result<Sale, String> {
    let (id, amounts) = (
        object.id().ok_or("The session has no id.")?,
        Amounts::in_currency(&object["currency"])?,
    );
    let is_paid = matches!(
        object["payment_status"].as_str(),
        Some("paid" | "no_payment_required")
    );
    Ok(Sale {
        payment_id: object["payment_intent"].id().unwrap_or_else(|| id.clone()),
        session_id: Some(id),
        // A buyer can put any reference in the address of a Payment Link.
        order_id: order_id(object).or_else(|| {
            object["client_reference_id"]
                .text()
                .filter(|_| object["payment_link"].is_null())
        }),
        status: if is_paid {
            OrderStatus::Paid
        } else {
            OrderStatus::Pending
        },
        currency: amounts.currency,
        amount: amounts.read(&object["amount_total"])?,
    })
}

fn intent(object: &Value) -> Result<Sale, String> {
    let amounts = Amounts::in_currency(&object["currency"])?;
    Ok(Sale {
        payment_id: object.id().ok_or("The payment has no id.")?,
        session_id: None,
        order_id: order_id(object),
        status: OrderStatus::Paid,
        currency: amounts.currency,
        amount: amounts.read(object["amount_received"].or(&object["amount"]))?,
    })
}

fn order_id(object: &Value) -> Option<String> {
    object["metadata"][ORDER_ID].text()
}

pub fn account_status(account: &Value) -> AccountStatus {
    AccountStatus {
        charges_enabled: account["charges_enabled"] == true,
        payouts_enabled: account["payouts_enabled"] == true,
        details_submitted: account["details_submitted"] == true,
        requirements: account["requirements"]["currently_due"]
            .members()
            .iter()
            .filter_map(Fields::text)
            .collect(),
    }
}
