//! Stripe's invoice object.

use dunlin_domain::invoicing::{
    CreditNoteReport, CreditNotes, InvoiceKind, InvoiceSnapshot, InvoiceStage, Line, LineKind,
    Lines,
};
use dunlin_domain::mirror::{Fact, Target};
use dunlin_domain::payments::ChargeReport;
use dunlin_domain::time::Period;
use serde_json::Value;

use super::amounts::Amounts;
use super::event::SourceObject;
use super::payment;
use crate::fields::Fields;

/// Set on an invoice that was fetched: what its credit notes refunded.
pub const REFUNDED_BY_NOTES: &str = "dunlin_refunded_by_notes";

/// A draft may still change, so it matters only once Stripe has failed to issue it.
pub fn is_plain_draft(invoice: &Value) -> bool {
    invoice["status"] == "draft" && invoice["last_finalization_error"].is_null()
}

/// `announced` is the stage that the event's name implies, for a payload with no status.
pub fn read(source: &SourceObject, announced: InvoiceStage) -> Result<Vec<Fact>, String> {
    let (object, id) = (source.object, source.object_id()?);
    let snapshot = snapshot(source, announced)?;
    let mut charges = Vec::from_iter(named_charge(object, &id, &snapshot));
    for link in object["payments"]
        .members()
        .iter()
        .filter(|link| link["status"] != "canceled")
    {
        charges.extend(payment::read_link(&SourceObject {
            object: link,
            ..*source
        })?);
    }
    Ok([Fact::Invoice { id, snapshot }]
        .into_iter()
        .chain(charges)
        .collect())
}

pub fn read_failure(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let mut facts = read(source, InvoiceStage::Open)?;
    facts.push(Fact::FailedAttempt {
        invoice_id: source.object_id()?,
        attempt: source.object["attempt_count"]
            .as_i64()
            .unwrap_or(1)
            .clamp(1, 1000) as i32,
        at: source.at,
    });
    Ok(facts)
}

/// An edit can tie with a snapshot of the same second, which only a fetch settles.
pub fn read_update(source: &SourceObject) -> Result<Vec<Fact>, String> {
    if is_plain_draft(source.object) {
        return Ok(Vec::new());
    }
    let mut facts = read(source, InvoiceStage::Open)?;
    let is_edit = ["amount_due", "due_date", "post_payment_credit_notes_amount"]
        .iter()
        .any(|field| source.previous.get(field).is_some());
    if is_edit && source.previous["status"] != "draft" {
        facts.push(Fact::Mention(Target::Invoice(source.object_id()?)));
    }
    Ok(facts)
}

/// Only a draft can be deleted.
pub fn read_deletion(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let snapshot = InvoiceSnapshot {
        stage: Some(InvoiceStage::Void),
        voided_at: Some(source.at),
        ..snapshot(source, InvoiceStage::Void)?
    };
    let is_known = snapshot.finalization_error.is_some();
    let id = source.object_id()?;
    Ok(Vec::from_iter(
        is_known.then_some(Fact::Invoice { id, snapshot }),
    ))
}

/// Its invoice has the sums.
pub fn read_credit_note(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let report = credit_note(source)?;
    let invoice = Fact::Mention(Target::Invoice(report.invoice_id.clone()));
    Ok(vec![
        Fact::CreditNote {
            id: source.object_id()?,
            report,
        },
        invoice,
    ])
}

pub fn credit_note(source: &SourceObject) -> Result<CreditNoteReport, String> {
    let object = source.object;
    let amounts = Amounts::in_currency(&object["currency"])?;
    let read = |field: &Value| amounts.read(field).map(|amount| amount.unwrap_or(0));
    let amount = read(&object["amount"])?;
    let applied = amounts.read(&object["pre_payment_amount"])?;
    let refunds =
        (object["refunds"].members().iter()).map(|refund| read(&refund["amount_refunded"]));
    // Before 2025-03-31 a note names its refund, and does not say how much that was.
    let is_one_refund =
        !object["refund"].is_null() && object["customer_balance_transaction"].is_null();
    Ok(CreditNoteReport {
        invoice_id: object["invoice"]
            .id()
            .ok_or("The credit note names no invoice.")?,
        number: object["number"].text(),
        currency: amounts
            .currency
            .ok_or("The credit note names no currency.")?,
        amount,
        tax: amounts.sum(object["total_taxes"].or(&object["tax_amounts"]))?,
        applied: applied.unwrap_or(if object["type"] == "pre_payment" {
            amount
        } else {
            0
        }),
        refunded: if is_one_refund {
            amount
        } else {
            refunds.sum::<Result<i64, _>>()? + read(&object["out_of_band_amount"])?
        },
        reason: object["memo"].or(&object["reason"]).text(),
        voided_at: (object["status"] == "void")
            .then(|| object["voided_at"].time().unwrap_or(source.at)),
        created_at: object["created"].time().unwrap_or(source.at),
    })
}

/// The subtotal, the discount and the tax. Stripe's own subtotal has the discounts of single lines
/// taken off, so this one is worked out from the total.
fn parts(object: &Value, amounts: Amounts) -> Result<[Option<i64>; 3], String> {
    let sum_of = |list: &Value| list.is_array().then(|| amounts.sum(list)).transpose();
    let (subtotal, total) = (
        amounts.read(&object["subtotal"])?,
        amounts.read(&object["total"])?,
    );
    let taxes = object["total_taxes"].or(&object["total_tax_amounts"]);
    let is_included = |tax: &&Value| tax["tax_behavior"] == "inclusive" || tax["inclusive"] == true;
    let included = amounts.sum(
        &taxes
            .members()
            .iter()
            .filter(is_included)
            .cloned()
            .collect(),
    )?;
    let tax = sum_of(taxes)?.max(amounts.read(&object["tax"])?);
    // The second list has the first, and credit from grants beside it.
    let discount = sum_of(&object["total_discount_amounts"])?
        .max(sum_of(&object["total_pretax_credit_amounts"])?);
    let net = total.map(|total| total - (tax.unwrap_or(0) - included));
    Ok(match (discount, net) {
        (Some(discount), Some(net)) => [Some(net + discount), Some(discount), tax],
        // The oldest versions do not list discounts.
        _ => [
            subtotal,
            discount.or(subtotal.zip(net).map(|(gross, net)| (gross - net).max(0))),
            tax,
        ],
    })
}

fn credit_notes(object: &Value, amounts: Amounts) -> Result<Option<CreditNotes>, String> {
    let before = amounts.read(&object["pre_payment_credit_notes_amount"])?;
    let after = amounts.read(&object["post_payment_credit_notes_amount"])?;
    let refunded = amounts.read(&object[REFUNDED_BY_NOTES])?;
    Ok(before.or(after).map(|_| CreditNotes {
        before_payment: before.unwrap_or(0),
        after_payment: after.unwrap_or(0),
        refunded,
    }))
}

fn snapshot(source: &SourceObject, announced: InvoiceStage) -> Result<InvoiceSnapshot, String> {
    let object = source.object;
    let amounts = Amounts::in_currency(&object["currency"])?;
    let stage = match object["status"].as_str() {
        Some(status) => status.parse().ok(),
        None => Some(announced),
    };
    let reached = |wanted, key: &str| {
        object["status_transitions"][key]
            .time()
            .or((stage == Some(wanted)).then_some(source.at))
    };
    let [subtotal, discount, tax] = parts(object, amounts)?;
    let error = &object["last_finalization_error"];
    let is_recorded = |link: &Value| link["payment"]["type"] == "payment_record";
    let was_paid_elsewhere = object["paid_out_of_band"] == true
        || object["amount_paid_off_stripe"].as_i64() > Some(0)
        || object["payments"].members().iter().any(is_recorded);
    let was_attempted = source.is_fetched && object["attempt_count"].as_i64() > Some(0);
    Ok(InvoiceSnapshot {
        at: source.at,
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
        subtotal,
        discount,
        tax,
        is_fetched: source.is_fetched,
        credit_notes: credit_notes(object, amounts)?,
        credit_left: amounts
            .read(&object["ending_balance"])?
            .map(|balance| (-balance).max(0)),
        finalization_error: (error.is_object() && object["status"] == "draft").then(|| {
            error["message"]
                .or(&error["code"])
                .text()
                .unwrap_or("Stripe gives no reason.".into())
        }),
        is_billed_again: false,
        is_failed_first: stage == Some(InvoiceStage::Void)
            && object["billing_reason"] == "subscription_create"
            && object["collection_method"] != "send_invoice"
            && object["attempt_count"].as_i64() > Some(0),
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
    let parent = &line["parent"];
    let details = parent["subscription_item_details"].or(&parent["invoice_item_details"]);
    Ok(Line {
        kind: match period {
            _ if line["proration"].or(&details["proration"]) == true => {
                if amount < 0 {
                    LineKind::UnusedTime
                } else {
                    LineKind::RemainingTime
                }
            }
            Some((start, end)) if start < end => LineKind::Subscription,
            _ => LineKind::Charge,
        },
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
