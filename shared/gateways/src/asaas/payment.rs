//! A payment: its invoice, the money, its refunds and its chargeback.

use chrono::TimeDelta;
use dunlin_domain::invoicing::{InvoiceSnapshot, InvoiceStage, Line, Lines};
use dunlin_domain::mirror::{Fact, Target};
use dunlin_domain::money::Currency;
use dunlin_domain::payments::{
    ChargeReport, DisputeReport, DisputeStatus, Failure, MethodReport, RefundReport, RefundStatus,
};
use serde_json::{Value, json};
use uuid::Uuid;

use super::{HOURS_BEHIND, SourceObject, by_end_of, method_of, noon_of, reais};
use crate::fields::Fields;

/// `CONFIRMED` is paid. `RECEIVED` only adds that the funds are there.
const PAID: [&str; 10] = [
    "CONFIRMED",
    "RECEIVED",
    "RECEIVED_IN_CASH",
    "DUNNING_RECEIVED",
    "REFUND_REQUESTED",
    "REFUND_IN_PROGRESS",
    "REFUNDED",
    "CHARGEBACK_REQUESTED",
    "CHARGEBACK_DISPUTE",
    "AWAITING_CHARGEBACK_REVERSAL",
];

pub fn is_paid(payment: &Value) -> bool {
    PAID.iter().any(|status| payment["status"] == *status)
}

pub fn is_payable(payment: &Value) -> bool {
    matches!(payment["status"].as_str(), Some("PENDING" | "OVERDUE")) && payment["deleted"] != true
}

pub fn card_of(payment: &Value) -> Option<MethodReport> {
    let card = &payment["creditCard"];
    let brand = card["creditCardBrand"]
        .text()
        .map(|brand| brand.to_lowercase());
    Some(MethodReport {
        brand,
        last4: card["creditCardNumber"].text(),
        ..MethodReport::card(card["creditCardToken"].id()?)
    })
}

pub fn read(seen: &SourceObject, id: String) -> Result<Vec<Fact>, String> {
    let value = reais(&seen.object["value"])?.ok_or("The payment has no value.")?;
    let (invoice, dispute) = (invoice(seen, value)?, dispute(seen, &id, value)?);
    let total = invoice.total.unwrap_or(value);
    let mut charge = ChargeReport {
        invoice_id: Some(id.clone()),
        failures: Vec::from_iter(failure(seen)),
        ..ChargeReport::default()
    };
    if is_paid(seen.object) && !invoice.was_paid_elsewhere {
        charge.received = value;
        charge.interest = value - total;
        charge.paid_at = invoice.paid_at;
        charge.fee = Some((value - reais(&seen.object["netValue"])?.unwrap_or(value)).max(0));
        charge.receipt_url = seen.object["transactionReceiptUrl"].text();
        // Money that goes back through a chargeback is the lost dispute, and not also a refund.
        let is_charged_back = dispute
            .as_ref()
            .is_some_and(|dispute| dispute.status == DisputeStatus::Lost);
        charge.refunds = if is_charged_back {
            Vec::new()
        } else {
            refunds(seen, &id, value)?
        };
    }

    if let Some(attempt_id) = crate::marked_attempt(&seen.object["externalReference"]) {
        let disputes = dispute.map(|report| Fact::Dispute {
            id: id.clone(),
            report,
        });
        let report = ChargeReport {
            attempt_id: Some(attempt_id),
            ..of_attempt(seen, charge)
        };
        return Ok([Fact::Charge { id, report }]
            .into_iter()
            .chain(disputes)
            .collect());
    }
    let parent = invoice.subscription_id.as_ref();
    let mut facts = Vec::from_iter(
        parent.map(|parent| crate::implied_subscription(parent, &id, total, Currency::BRL)),
    );
    facts.push(Fact::Invoice {
        id: id.clone(),
        snapshot: invoice,
    });
    if charge.received > 0 || !charge.failures.is_empty() {
        facts.push(Fact::Charge {
            id: id.clone(),
            report: ChargeReport {
                method: method_of(seen.object),
                ..charge
            },
        });
    }
    if seen.event_type == Some("PAYMENT_RECEIVED_IN_CASH_UNDONE") {
        // Within the second of the receipt, only a fetch can say which came last.
        facts.push(Fact::Mention(Target::Invoice(id.clone())));
    }
    facts.extend(dispute.map(|report| Fact::Dispute { id, report }));
    Ok(facts)
}

/// A payment that collects for Dunlin is no invoice.
fn of_attempt(seen: &SourceObject, charge: ChargeReport) -> ChargeReport {
    let payment = seen.object;
    let is_withdrawn = payment["deleted"] == true || payment["status"] == "RECEIVED_IN_CASH";
    // A fetch that began in the second in which the card was sent does not end its analysis.
    let is_analysed = seen.event_type.is_none() && is_payable(payment);
    ChargeReport {
        invoice_id: None,
        currency: Some(Currency::BRL),
        method: method_of(payment),
        saved_method: card_of(payment).filter(|_| charge.received > 0),
        processing_at: (payment["status"] == "AWAITING_RISK_ANALYSIS"
            && charge.failures.is_empty())
        .then_some(seen.at),
        canceled_at: (is_analysed || is_withdrawn)
            .then(|| seen.at - TimeDelta::seconds((!is_withdrawn).into())),
        is_withdrawn,
        ..charge
    }
}

/// Once it is paid, `value` holds any interest or discount, and `originalValue` what was billed.
fn invoice(seen: &SourceObject, value: i64) -> Result<InvoiceSnapshot, String> {
    let (payment, is_paid) = (seen.object, is_paid(seen.object));
    let billed = reais(&payment["originalValue"])?.unwrap_or(value);
    let stage = match (is_paid, payment["deleted"] == true) {
        (true, _) => InvoiceStage::Paid,
        (false, true) => InvoiceStage::Void,
        (false, false) => InvoiceStage::Open,
    };
    let paid_on = ["clientPaymentDate", "confirmedDate", "paymentDate"]
        .iter()
        .find_map(|field| payment[field].day());
    Ok(InvoiceSnapshot {
        at: seen.at,
        stage: Some(stage),
        is_fetched: seen.event_type.is_none(),
        number: payment["invoiceNumber"].text(),
        subscription_id: payment["subscription"].id(),
        currency: Some(Currency::BRL),
        lines: Lines(Vec::from_iter(
            payment["description"]
                .text()
                .map(|description| Line::single(description, billed)),
        )),
        subtotal: Some(billed),
        discount: Some((billed - value).max(0)),
        total: Some(billed.min(value)),
        amount_paid: if is_paid { value } else { 0 },
        was_paid_elsewhere: payment["status"] == "RECEIVED_IN_CASH",
        payment_url: payment["invoiceUrl"].text(),
        created_at: payment["dateCreated"].day().map(noon_of),
        due_at: payment["dueDate"].day().map(noon_of),
        paid_at: is_paid.then(|| by_end_of(paid_on, seen.at)),
        voided_at: (stage == InvoiceStage::Void).then_some(seen.at),
        ..InvoiceSnapshot::default()
    })
}

fn failure(seen: &SourceObject) -> Option<Failure> {
    let reason = match seen.event_type? {
        "PAYMENT_CREDIT_CARD_CAPTURE_REFUSED" => "The card was refused.",
        "PAYMENT_REPROVED_BY_RISK_ANALYSIS" => "The risk analysis refused the payment.",
        _ => return None,
    };
    Some(Failure {
        at: seen.at,
        reason: Some(reason.into()),
    })
}

/// They have no ids, and the list only grows, so each is known by its place in it.
pub fn refunds(seen: &SourceObject, id: &str, value: i64) -> Result<Vec<RefundReport>, String> {
    let whole = match seen.object["status"].as_str() {
        Some("REFUNDED") => Some(json!({ "status": "DONE" })),
        Some("REFUND_REQUESTED" | "REFUND_IN_PROGRESS") => Some(json!({ "status": "PENDING" })),
        _ => None,
    };
    let mut entries = Vec::from_iter(seen.object["refunds"].members());
    entries.sort_by_key(|entry| entry["dateCreated"].local_time(HOURS_BEHIND));
    entries.extend(whole.as_ref().filter(|_| entries.is_empty()));
    let read = |(place, entry): (usize, &Value)| {
        let (reason, operation_id) = unmarked(entry["description"].text());
        Ok(RefundReport {
            id: format!("{id}/{place}"),
            status: match entry["status"].as_str() {
                Some("DONE") => RefundStatus::Succeeded,
                Some("CANCELLED") => RefundStatus::Failed,
                _ => RefundStatus::Pending,
            },
            amount: reais(&entry["value"])?.unwrap_or(value),
            reason,
            created_at: entry["dateCreated"]
                .local_time(HOURS_BEHIND)
                .unwrap_or(seen.at),
            operation_id,
            request_url: None,
        })
    };
    entries.into_iter().enumerate().map(read).collect()
}

/// A refund has nowhere but its description for the operation's id.
pub fn marked(reason: &str, operation_id: Uuid) -> String {
    format!("{reason:.200} #{operation_id}")
}

fn unmarked(description: Option<String>) -> (Option<String>, Option<Uuid>) {
    let parts = description.as_ref().and_then(|text| text.rsplit_once(" #"));
    match parts.and_then(|(reason, id)| Some((reason.to_owned(), id.parse().ok()?))) {
        Some((reason, id)) => (Some(reason), Some(id)),
        None => (description, None),
    }
}

fn dispute(seen: &SourceObject, id: &str, value: i64) -> Result<Option<DisputeReport>, String> {
    let chargeback = &seen.object["chargeback"];
    let status = match (
        seen.object["status"].as_str(),
        chargeback["status"].as_str(),
    ) {
        (Some("AWAITING_CHARGEBACK_REVERSAL"), _) | (_, Some("REVERSED")) => DisputeStatus::Won,
        (Some("REFUNDED"), Some(_)) | (_, Some("DISPUTE_LOST")) => DisputeStatus::Lost,
        (Some("CHARGEBACK_DISPUTE"), _) => DisputeStatus::UnderReview,
        (Some("CHARGEBACK_REQUESTED"), _) => DisputeStatus::NeedsResponse,
        // One that was won ends with the payment confirmed again.
        (Some("CONFIRMED" | "RECEIVED"), Some(_)) => DisputeStatus::Won,
        _ => return Ok(None),
    };
    Ok(Some(DisputeReport {
        at: seen.at,
        payment_id: id.to_owned(),
        status,
        currency: Currency::BRL,
        amount: reais(&chargeback["value"])?.unwrap_or(value),
        reason: chargeback["reason"]
            .text()
            .map(|reason| reason.to_lowercase()),
        evidence_due_at: chargeback["deadlineToSendDisputeDocuments"]
            .day()
            .map(noon_of),
        opened_at: chargeback["disputeStartDate"]
            .day()
            .map_or(seen.at, noon_of),
    }))
}
