//! Stripe's invoice object.

use dunlin_domain::facts::{ChargeReport, Fact, InvoiceSnapshot, InvoiceStage};
use dunlin_domain::invoice::{InvoiceKind, Line, Lines};
use dunlin_domain::time::Period;
use serde_json::Value;

use super::amounts::Amounts;
use super::event::Sighting;
use super::payment;
use crate::fields::Fields;

/// `announced` is the stage that the event's name implies, for a payload with no status.
pub fn read(sighting: &Sighting, announced: InvoiceStage) -> Result<Vec<Fact>, String> {
    let (object, id) = (sighting.object, sighting.object_id()?);
    let snapshot = snapshot(sighting, announced)?;
    let mut charges = Vec::from_iter(named_charge(object, &id, &snapshot));
    for link in object["payments"]
        .members()
        .iter()
        .filter(|link| link["status"] != "canceled")
    {
        charges.extend(payment::read_link(&Sighting {
            object: link,
            ..*sighting
        })?);
    }
    Ok([Fact::Invoice { id, snapshot }]
        .into_iter()
        .chain(charges)
        .collect())
}

pub fn read_failure(sighting: &Sighting) -> Result<Vec<Fact>, String> {
    let mut facts = read(sighting, InvoiceStage::Open)?;
    facts.push(Fact::FailedAttempt {
        invoice_id: sighting.object_id()?,
        attempt: sighting.object["attempt_count"]
            .as_i64()
            .unwrap_or(1)
            .clamp(1, 1000) as i32,
        at: sighting.at,
    });
    Ok(facts)
}

fn snapshot(sighting: &Sighting, announced: InvoiceStage) -> Result<InvoiceSnapshot, String> {
    let object = sighting.object;
    let amounts = Amounts::in_currency(&object["currency"])?;
    let stage = match object["status"].as_str() {
        Some(status) => status.parse().ok(),
        None => Some(announced),
    };
    let reached = |wanted, key: &str| {
        object["status_transitions"][key]
            .time()
            .or((stage == Some(wanted)).then_some(sighting.at))
    };
    let sum_of = |list: &Value| list.is_array().then(|| amounts.sum(list)).transpose();
    let is_recorded = |link: &Value| link["payment"]["type"] == "payment_record";
    let was_paid_elsewhere = object["paid_out_of_band"] == true
        || object["amount_paid_off_stripe"].as_i64() > Some(0)
        || object["payments"].members().iter().any(is_recorded);
    let was_attempted = sighting.is_fetched && object["attempt_count"].as_i64() > Some(0);
    Ok(InvoiceSnapshot {
        at: sighting.at,
        stage,
        number: object["number"].text(),
        kind: object["billing_reason"].as_str().and_then(kind),
        subscription_id: object["subscription"]
            .or(&object["parent"]["subscription_details"]["subscription"])
            .id(),
        currency: amounts.currency,
        lines: lines(object)?,
        has_more_lines: object["lines"]["has_more"] == true,
        was_paid_elsewhere,
        attempted_at: object["status_transitions"]["finalized_at"]
            .or(&object["created"])
            .time()
            .filter(|_| was_attempted && stage == Some(InvoiceStage::Open)),
        subtotal: amounts.read(&object["subtotal"])?,
        discount: sum_of(&object["total_discount_amounts"])?,
        tax: sum_of(&object["total_taxes"])?.or(amounts.read(&object["tax"])?),
        total: amounts.read(&object["total"])?,
        amount_due: amounts.read(&object["amount_due"])?,
        amount_paid: amounts.read(&object["amount_paid"])?.unwrap_or(0).max(0),
        payment_url: object["hosted_invoice_url"]
            .text()
            .filter(|url| url.starts_with("http")),
        created_at: object["created"].time(),
        due_at: object["due_date"].time(),
        paid_at: reached(InvoiceStage::Paid, "paid_at"),
        voided_at: reached(InvoiceStage::Void, "voided_at"),
        uncollectible_at: reached(InvoiceStage::Uncollectible, "marked_uncollectible_at"),
    })
}

fn kind(billing_reason: &str) -> Option<InvoiceKind> {
    match billing_reason {
        "subscription" | "subscription_create" | "subscription_cycle" => Some(InvoiceKind::Renewal),
        "subscription_update" | "subscription_threshold" => Some(InvoiceKind::Change),
        "manual" | "quote_accept" => Some(InvoiceKind::OneOff),
        _ => None,
    }
}

pub fn lines(invoice: &Value) -> Result<Lines, String> {
    let amounts = Amounts::in_currency(&invoice["currency"])?;
    Ok(Lines(
        invoice["lines"]
            .members()
            .iter()
            .map(|each| line(each, amounts))
            .collect::<Result<_, _>>()?,
    ))
}

fn line(line: &Value, amounts: Amounts) -> Result<Line, String> {
    let amount = amounts.read(&line["amount"])?.unwrap_or(0);
    let quantity = line["quantity"].as_i64().unwrap_or(1);
    let period = line["period"]["start"]
        .time()
        .zip(line["period"]["end"].time());
    Ok(Line {
        description: line["description"].text().unwrap_or_default(),
        quantity,
        unit_amount: amount.checked_div(quantity).unwrap_or(amount),
        amount,
        discount: amounts.sum(&line["discount_amounts"])?,
        tax: amounts.sum(line["taxes"].or(&line["tax_amounts"]))?,
        period: period.map(|(start, end)| Period { start, end }),
        ..Line::default()
    })
}

/// Before 2025-03-31 an invoice names the intent or charge that collects it.
fn named_charge(object: &Value, invoice_id: &str, snapshot: &InvoiceSnapshot) -> Option<Fact> {
    let collected = snapshot.amount_paid > 0 && object["paid_out_of_band"] != true;
    let report = ChargeReport {
        invoice_id: Some(invoice_id.to_owned()),
        currency: snapshot.currency,
        received: if collected { snapshot.amount_paid } else { 0 },
        paid_at: collected.then(|| snapshot.paid_at.unwrap_or(snapshot.at)),
        charge_id: object["charge"].id().filter(|_| collected),
        ..ChargeReport::default()
    };
    Some(Fact::Charge {
        id: payment::key_of(object)?,
        report,
    })
}
