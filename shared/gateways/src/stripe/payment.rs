//! Payment intents, charges and invoice payments: three views of one attempt to collect.
//! Refunds and disputes hang on them.

use dunlin_domain::gateway::PaymentMethod;
use dunlin_domain::mirror::Fact;
use dunlin_domain::payments::{
    ChargeReport, DisputeReport, DisputeStatus, Failure, MethodReport, RefundReport, RefundStatus,
};
use serde_json::{Value, json};

use super::amounts::Amounts;
use super::event::SourceObject;
use crate::fields::Fields;

/// In the metadata of whatever an operation makes.
pub const OPERATION_ID: &str = "dunlin_operation_id";
/// In the metadata of an intent that collects for Dunlin. Stripe copies it to the intent's charges.
pub const ATTEMPT_ID: &str = "dunlin_attempt_id";
/// In a refund's metadata, since its own `reason` is one of three words.
pub const REASON: &str = "dunlin_reason";

/// A payment goes by its intent's id, or by its charge's where there is no intent.
pub fn key_of(holder: &Value) -> Option<String> {
    holder["payment_intent"].or(&holder["charge"]).id()
}

pub fn read_link(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let link = source.object;
    let amounts = Amounts::in_currency(&link["currency"])?;
    let report = ChargeReport {
        received: amounts.read(&link["amount_paid"])?.unwrap_or(0),
        paid_at: Some(
            link["status_transitions"]["paid_at"]
                .time()
                .unwrap_or(source.at),
        )
        .filter(|_| link["status"] != "open"),
        ..about(link, amounts)
    };
    let id = key_of(&link["payment"]).map_or_else(|| source.object_id(), Ok)?;
    Ok(vec![Fact::Charge { id, report }])
}

pub fn read_success(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let intent = source.object;
    let amounts = Amounts::in_currency(&intent["currency"])?;
    let charges = intent["charges"].members();
    let charge = charges
        .iter()
        .find(|charge| charge["paid"] == true)
        .unwrap_or(&intent["latest_charge"]);
    let received = amounts
        .read(intent["amount_received"].or(&intent["amount"]))?
        .unwrap_or(0);
    let report = ChargeReport {
        received,
        paid_at: (received > 0).then_some(source.at),
        method: method(&charge["payment_method_details"]).or_else(|| only_method(intent)),
        charge_id: charge.id(),
        saved_method: saved_method(charge),
        receipt_url: charge["receipt_url"].text(),
        ..about(intent, amounts)
    };
    Ok(vec![Fact::Charge {
        id: source.object_id()?,
        report,
    }])
}

pub fn read_failure(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let intent = source.object;
    let error = &intent["last_payment_error"];
    let report = ChargeReport {
        method: method(&error["payment_method"]).or_else(|| only_method(intent)),
        failures: vec![Failure {
            at: source.at,
            reason: error["message"].or(&error["code"]).text(),
        }],
        decline: attempt_of(intent).map(|_| super::method::decline(error)),
        ..about(intent, Amounts::in_currency(&intent["currency"])?)
    };
    Ok(vec![Fact::Charge {
        id: source.object_id()?,
        report,
    }])
}

/// Where an intent that is neither paid nor failed stands.
pub fn read_progress(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let intent = source.object;
    let since = |status: &str| (intent["status"] == status).then_some(source.at);
    let report = ChargeReport {
        processing_at: since("processing"),
        canceled_at: since("canceled").or(since("requires_payment_method")),
        is_withdrawn: intent["status"] == "canceled" && attempt_of(intent).is_some(),
        ..about(intent, Amounts::in_currency(&intent["currency"])?)
    };
    Ok(vec![Fact::Charge {
        id: source.object_id()?,
        report,
    }])
}

/// `amount_refunded` is a running total, so a repeat adds nothing.
pub fn read_charge(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let charge = source.object;
    // Releasing an authorisation is announced as a refund too, of money that never came.
    if charge["captured"] == false || charge["paid"] == false || charge["status"] == "pending" {
        return Ok(Vec::new());
    }
    let (amounts, charge_id) = (
        Amounts::in_currency(&charge["currency"])?,
        source.object_id()?,
    );
    let refunded = amounts.read(&charge["amount_refunded"])?.unwrap_or(0);
    let is_refund_event = refunded > 0 && !source.is_fetched;
    let report = ChargeReport {
        received: amounts
            .read(charge["amount_captured"].or(&charge["amount"]))?
            .unwrap_or(0),
        paid_at: charge["created"]
            .time()
            .filter(|_| !charge["invoice"].is_null()),
        fee: fee(&charge["balance_transaction"], amounts)?,
        refunded,
        refunded_at: is_refund_event.then_some(source.at),
        method: method(&charge["payment_method_details"]),
        charge_id: Some(charge_id.clone()),
        saved_method: saved_method(charge),
        receipt_url: charge["receipt_url"].text(),
        ..about(charge, amounts)
    };
    Ok(vec![Fact::Charge {
        id: key_of(charge).unwrap_or(charge_id),
        report,
    }])
}

/// In the payment's currency, where the balance is kept in another.
fn fee(transaction: &Value, amounts: Amounts) -> Result<Option<i64>, String> {
    let rate = transaction["exchange_rate"]
        .as_f64()
        .filter(|rate| *rate > 0.0)
        .unwrap_or(1.0);
    amounts.read(&json!(
        transaction["fee"]
            .as_f64()
            .map(|fee| (fee / rate).round() as i64)
    ))
}

pub fn read_refund(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let refund = source.object;
    let amounts = Amounts::in_currency(&refund["currency"])?;
    let reported = RefundReport {
        request_url: None,
        id: source.object_id()?,
        status: match refund["status"].as_str() {
            Some("failed" | "canceled") => RefundStatus::Failed,
            Some("succeeded") => RefundStatus::Succeeded,
            _ => RefundStatus::Pending,
        },
        amount: amounts.read(&refund["amount"])?.unwrap_or(0).max(0),
        reason: refund["metadata"][REASON].or(&refund["reason"]).text(),
        created_at: refund["created"].time().unwrap_or(source.at),
        operation_id: refund["metadata"][OPERATION_ID]
            .as_str()
            .and_then(|id| id.parse().ok()),
    };
    let report = ChargeReport {
        refunds: vec![reported],
        ..ChargeReport::default()
    };
    Ok(Vec::from_iter(
        key_of(refund).map(|id| Fact::Charge { id, report }),
    ))
}

pub fn read_dispute(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let dispute = source.object;
    let amounts = Amounts::in_currency(&dispute["currency"])?;
    let report = DisputeReport {
        at: source.at,
        payment_id: key_of(dispute).ok_or("The dispute names no charge.")?,
        // A status that is new to Dunlin is most safely an open one.
        status: dispute["status"]
            .as_str()
            .and_then(|status| status.parse().ok())
            .unwrap_or(DisputeStatus::UnderReview),
        currency: amounts.currency.ok_or("The dispute has no currency.")?,
        amount: amounts.read(&dispute["amount"])?.unwrap_or(0),
        reason: dispute["reason"].text(),
        evidence_due_at: dispute["evidence_details"]["due_by"].time(),
        opened_at: dispute["created"].time().unwrap_or(source.at),
    };
    // In the oldest versions a charge has one dispute, which has no id of its own.
    let id = dispute.id().unwrap_or_else(|| report.payment_id.clone());
    Ok(vec![Fact::Dispute { id, report }])
}

fn about(object: &Value, amounts: Amounts) -> ChargeReport {
    ChargeReport {
        invoice_id: object["invoice"].id(),
        attempt_id: attempt_of(object),
        currency: amounts.currency,
        ..ChargeReport::default()
    }
}

pub fn attempt_of(object: &Value) -> Option<uuid::Uuid> {
    object["metadata"][ATTEMPT_ID].as_str()?.parse().ok()
}

fn saved_method(charge: &Value) -> Option<MethodReport> {
    attempt_of(charge)?;
    super::method::read(
        charge["payment_method"].id()?,
        &charge["payment_method_details"],
    )
}

fn method(details: &Value) -> Option<PaymentMethod> {
    details["type"].as_str().map(method_named)
}

fn only_method(intent: &Value) -> Option<PaymentMethod> {
    match intent["payment_method_types"].members() {
        [only] => only.as_str().map(method_named),
        _ => None,
    }
}

fn method_named(name: &str) -> PaymentMethod {
    match name {
        "card" | "card_present" => PaymentMethod::CreditCard,
        "boleto" => PaymentMethod::Boleto,
        "pix" => PaymentMethod::Pix,
        "customer_balance" | "ach_credit_transfer" => PaymentMethod::BankTransfer,
        _ => PaymentMethod::Other,
    }
}
