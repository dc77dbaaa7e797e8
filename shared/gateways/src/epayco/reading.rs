//! Transactions and subscriptions, as ePayco's API shows them.

use dunlin_domain::Timestamp;
use dunlin_domain::gateway::PaymentMethod;
use dunlin_domain::mirror::Fact;
use dunlin_domain::money::{Currency, Money};
use dunlin_domain::payments::{
    ChargeReport, CollectionAttempt, Failure, RefundReport, RefundStatus,
};
use dunlin_domain::subscription::{SubscriptionSnapshot, SubscriptionStatus, Terms};
use dunlin_domain::time::Interval;
use serde_json::Value;

use super::written;
use crate::fields::Fields;
use crate::http::Answer;

/// Its times have no offset, and are taken to be Colombia's.
const HOURS_BEHIND: i64 = 5;

#[derive(Debug, Clone, Copy, PartialEq, strum::Display)]
#[strum(serialize_all = "snake_case")]
pub enum State {
    Accepted,
    Pending,
    Reversed,
    /// Rejected, failed, expired, abandoned, cancelled, or unknown.
    Unpaid,
}

/// One that names no state may yet be paid, so nothing is given up on for it.
pub fn state_of(transaction: &Value) -> State {
    let names = ["cod_transaction_state", "cod_response", "cod_respuesta"];
    let mut codes = names
        .iter()
        .flat_map(|name| [&transaction[format!("x_{name}")], &transaction[name]]);
    match codes.find(|code| !code.is_null()).map(written).as_deref() {
        Some("1") => State::Accepted,
        Some("3" | "7" | "8") | None => State::Pending,
        Some("6") => State::Reversed,
        Some(_) => State::Unpaid,
    }
}

/// What may be the id of its subscription. ePayco documents neither place.
pub fn subscriptions_of(transaction: &Value) -> Vec<String> {
    let invoice = transaction["x_id_factura"]
        .or(&transaction["x_id_invoice"])
        .id();
    let prefix = invoice.and_then(|invoice| Some(invoice.split_once('-')?.0.to_owned()));
    let mut ids = Vec::from_iter(transaction["x_extra1"].id().into_iter().chain(prefix));
    ids.dedup();
    ids
}

pub fn customer_of(subscription: &Value) -> Option<String> {
    subscription["customer"]
        .or(&subscription["idCustomer"])
        .id()
}

pub fn transaction(
    transaction: &Value,
    reference: &str,
    subscription_id: &str,
    seen_at: Timestamp,
) -> Result<[Fact; 2], String> {
    let (Money { amount, currency }, at, report) = charge(transaction, reference, seen_at)?;
    let collects = Some(CollectionAttempt {
        subscription_id: subscription_id.to_owned(),
        amount,
        at,
    });
    Ok([
        crate::implied_subscription(subscription_id, reference, amount, currency),
        Fact::CollectionAttempt {
            id: reference.to_owned(),
            report: ChargeReport { collects, ..report },
        },
    ])
}

/// `None` unless it collects for Dunlin.
pub fn attempt(
    transaction: &Value,
    reference: &str,
    seen_at: Timestamp,
) -> Result<Option<Fact>, String> {
    let attempt_id = ["x_id_invoice", "x_id_factura"]
        .into_iter()
        .find_map(|field| crate::marked_attempt(&transaction[field]));
    let read = |_| {
        Ok(Fact::Charge {
            id: reference.to_owned(),
            report: ChargeReport {
                attempt_id,
                ..charge(transaction, reference, seen_at)?.2
            },
        })
    };
    attempt_id.map(read).transpose()
}

/// With what it asked for, and when.
fn charge(
    transaction: &Value,
    reference: &str,
    seen_at: Timestamp,
) -> Result<(Money, Timestamp, ChargeReport), String> {
    let currency: Currency = written(&transaction["x_currency_code"]).parse()?;
    let amount = transaction["x_amount"]
        .decimal_amount(currency)?
        .ok_or("The transaction has no amount.")?;
    let at = transaction["x_transaction_date"]
        .local_time(HOURS_BEHIND)
        .unwrap_or(seen_at);
    let mut report = ChargeReport {
        currency: Some(currency),
        method: Some(PaymentMethod::CreditCard),
        ..ChargeReport::default()
    };
    match state_of(transaction) {
        State::Pending => report.processing_at = Some(at),
        State::Unpaid => report.failures.push(Failure {
            at,
            reason: transaction["x_response_reason_text"].text(),
        }),
        State::Accepted => (report.received, report.paid_at) = (amount, Some(at)),
        State::Reversed => {
            (report.received, report.paid_at) = (amount, Some(at));
            report.refunds.push(RefundReport {
                id: format!("{reference}/0"),
                status: RefundStatus::Succeeded,
                amount,
                reason: None,
                created_at: seen_at,
                operation_id: None,
                request_url: None,
            });
        }
    }
    Ok((currency.money(amount), at, report))
}

/// `inactive` is what it says before the first charge, and sometimes after the last.
pub fn status_of(subscription: &Value) -> SubscriptionStatus {
    let status = subscription["status"]
        .text()
        .or(subscription["status_plan"].text());
    match status.as_deref() {
        Some("cancelled" | "canceled") => SubscriptionStatus::Canceled,
        Some("inactive") => SubscriptionStatus::Incomplete,
        _ => SubscriptionStatus::Active,
    }
}

pub fn subscription(answer: &Answer, object: &Value, id: &str) -> Fact {
    let snapshot = SubscriptionSnapshot {
        at: answer.at,
        event_id: answer.id.clone(),
        is_fetched: true,
        status: Some(status_of(object)),
        terms: terms_of(object["plan"]["data"].or(&object["plan"])),
        method: Some(PaymentMethod::CreditCard),
        ..SubscriptionSnapshot::default()
    };
    Fact::Subscription {
        id: id.to_owned(),
        snapshot,
    }
}

fn terms_of(plan: &Value) -> Option<Terms> {
    let currency = plan["currency"].as_str()?.parse().ok()?;
    let count = written(&plan["interval_count"])
        .parse()
        .ok()
        .filter(|count| (1..=365).contains(count))?;
    let interval = Interval {
        unit: plan["interval"].as_str()?.parse().ok()?,
        count,
    };
    Some(crate::flat_terms(
        plan["amount"].decimal_amount(currency).ok()??,
        currency,
        interval,
        None,
    ))
}
