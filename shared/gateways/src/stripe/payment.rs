//! Payment intents, charges and invoice payments: three views of one attempt to collect.

use dunlin_domain::facts::{ChargeReport, Fact, Failure};
use dunlin_domain::payment::PaymentMethod;
use serde_json::Value;

use super::event::Sighting;
use super::fields::{Amounts, Fields};

/// A payment goes by its intent's id, or by its charge's where there is no intent.
pub fn key_of(holder: &Value) -> Option<String> {
    holder["payment_intent"].or(&holder["charge"]).id()
}

pub fn read_link(sighting: &Sighting) -> Result<Vec<Fact>, String> {
    let link = sighting.object;
    let amounts = Amounts::in_currency(&link["currency"])?;
    let report = ChargeReport {
        received: amounts.read(&link["amount_paid"])?.unwrap_or(0),
        paid_at: Some(
            link["status_transitions"]["paid_at"]
                .time()
                .unwrap_or(sighting.at),
        ),
        ..about(link, amounts)
    };
    let id = key_of(&link["payment"]).map_or_else(|| sighting.object_id(), Ok)?;
    Ok(vec![Fact::Charge { id, report }])
}

pub fn read_success(sighting: &Sighting) -> Result<Vec<Fact>, String> {
    let intent = sighting.object;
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
        paid_at: (received > 0).then_some(sighting.at),
        method: method(&charge["payment_method_details"]).or_else(|| only_method(intent)),
        charge_id: charge.id(),
        receipt_url: charge["receipt_url"].text(),
        ..about(intent, amounts)
    };
    Ok(vec![Fact::Charge {
        id: sighting.object_id()?,
        report,
    }])
}

pub fn read_failure(sighting: &Sighting) -> Result<Vec<Fact>, String> {
    let intent = sighting.object;
    let error = &intent["last_payment_error"];
    let report = ChargeReport {
        method: method(&error["payment_method"]).or_else(|| only_method(intent)),
        failures: vec![Failure {
            at: sighting.at,
            reason: error["message"].or(&error["code"]).text(),
        }],
        ..about(intent, Amounts::in_currency(&intent["currency"])?)
    };
    Ok(vec![Fact::Charge {
        id: sighting.object_id()?,
        report,
    }])
}

/// `amount_refunded` is a running total, so a repeat adds nothing.
pub fn read_refund(sighting: &Sighting) -> Result<Vec<Fact>, String> {
    let charge = sighting.object;
    let amounts = Amounts::in_currency(&charge["currency"])?;
    let charge_id = sighting.object_id()?;
    // Releasing an authorisation is announced as a refund too, of money that never came.
    let captured = if charge["captured"] == false {
        &Value::Null
    } else {
        charge["amount_captured"].or(&charge["amount"])
    };
    let report = ChargeReport {
        received: amounts.read(captured)?.unwrap_or(0),
        paid_at: Some(charge["created"].time().unwrap_or(sighting.at)),
        refunded: amounts.read(&charge["amount_refunded"])?.unwrap_or(0),
        refunded_at: Some(sighting.at),
        method: method(&charge["payment_method_details"]),
        charge_id: Some(charge_id.clone()),
        receipt_url: charge["receipt_url"].text(),
        ..about(charge, amounts)
    };
    Ok(vec![Fact::Charge {
        id: key_of(charge).unwrap_or(charge_id),
        report,
    }])
}

fn about(object: &Value, amounts: Amounts) -> ChargeReport {
    ChargeReport {
        invoice_id: object["invoice"].id(),
        currency: amounts.currency,
        ..ChargeReport::default()
    }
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
