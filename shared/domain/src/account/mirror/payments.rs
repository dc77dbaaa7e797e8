//! A gateway announces one payment several ways: on the invoice, on the charge, and in a link
//! between the two. Money that only the invoice reports is a payment without a gateway id,
//! which the first charge linked to that invoice takes over.

use uuid::Uuid;

use super::{earliest, find_or_add};
use crate::Timestamp;
use crate::account::{Context, TenantAccount};
use crate::gateway::{Biller, Gateway};
use crate::invoicing::Invoice;
use crate::payments::{Charge, ChargeReport, Payment, PaymentStatus};

const MAX_FAILURES_KEPT: usize = 32;

impl TenantAccount {
    pub(crate) fn mirror_charge(&mut self, gateway: Gateway, id: &str, arrived: &ChargeReport) {
        let charge = find_or_add(
            &mut self.charges,
            |known| known.gateway == gateway && known.gateway_payment_id == id,
            || Charge {
                id: Uuid::now_v7(),
                tenant_id: self.tenant.id,
                gateway,
                gateway_payment_id: id.to_owned(),
                report: ChargeReport::default(),
            },
        );
        charge.report.merge(arrived.clone());
    }

    /// A numbered attempt takes over a failure that only a charge had reported.
    pub(crate) fn mirror_failed_attempt(
        &mut self,
        gateway: Gateway,
        invoice_id: &str,
        attempt: i32,
        at: Timestamp,
        context: &Context,
    ) {
        let Some(invoice) = self
            .invoices
            .iter()
            .find(|invoice| invoice.is(gateway, invoice_id))
        else {
            return;
        };
        let failure = find_or_add(
            &mut self.payments,
            |known| {
                is_failure_of(known, invoice)
                    && known.attempt.is_none_or(|number| number == attempt)
            },
            || failure_of(invoice, context),
        );
        failure.failed_at = earliest(failure.attempt.and(failure.failed_at), Some(at));
        failure.attempt = Some(attempt);
    }

    pub(crate) fn derive_payments(&mut self, context: &Context) {
        let currency = self.likely_currency(context);
        for charge in &self.charges {
            let Some(invoice_id) = &charge.report.invoice_id else {
                continue;
            };
            let invoice = self
                .invoices
                .iter()
                .find(|invoice| invoice.is(charge.gateway, invoice_id));
            if charge.report.received > 0 {
                let blank =
                    || Payment::blank(charge.tenant_id, charge.gateway, currency, context.now);
                count_charge(&mut self.payments, charge, invoice, blank);
            }
            match invoice {
                Some(invoice) if invoice.gateway.can().repeat_fixed_amount => {
                    count_failures(&mut self.payments, charge, invoice, context)
                }
                Some(invoice) => explain_failures(&mut self.payments, charge, invoice, context),
                None => {}
            }
        }
        for invoice in self
            .invoices
            .iter()
            .filter(|invoice| invoice.biller() == Biller::Gateway)
        {
            count_remainder(&mut self.payments, invoice, context);
            for failure in self
                .payments
                .iter_mut()
                .filter(|known| is_failure_of(known, invoice))
            {
                (failure.amount, failure.currency) = (invoice.payable().max(0), invoice.currency);
            }
        }
    }
}

fn count_charge(
    payments: &mut Vec<Payment>,
    charge: &Charge,
    invoice: Option<&Invoice>,
    blank: impl FnOnce() -> Payment,
) {
    let is_counted = |known: &Payment| {
        known.was_received()
            && known.gateway_payment_id.as_ref() == Some(&charge.gateway_payment_id)
    };
    let payment = if payments.iter().any(is_counted) {
        find_or_add(payments, is_counted, blank)
    } else {
        let is_remainder =
            |known: &Payment| invoice.is_some_and(|invoice| is_remainder_of(known, invoice));
        find_or_add(payments, is_remainder, blank)
    };
    let report = &charge.report;
    payment.describe(charge);
    payment.invoice_id = invoice.map(|invoice| invoice.id);
    payment.currency =
        (report.currency.or(invoice.map(|invoice| invoice.currency))).unwrap_or(payment.currency);
    payment.amount = report.received;
    payment.paid_at = report.paid_at;
    payment.charge_id = report.charge_id.clone();
    payment.receipt_url = report.receipt_url.clone();
    payment.fee = report.fee;
    payment.interest = report.interest;
}

/// Counts what the invoice says was paid beyond the charges that are linked to it.
fn count_remainder(payments: &mut Vec<Payment>, invoice: &Invoice, context: &Context) {
    let Some(snapshot) = &invoice.snapshot else {
        return;
    };
    let linked: i64 = (payments.iter())
        .filter(|known| known.invoice_id == Some(invoice.id) && known.was_received())
        .filter(|known| known.gateway_payment_id.is_some())
        .map(|known| known.amount)
        .sum();
    let remainder = (snapshot.amount_paid - linked).max(0);
    if remainder > 0 || payments.iter().any(|known| is_remainder_of(known, invoice)) {
        let is_remainder = |known: &Payment| is_remainder_of(known, invoice);
        let payment = find_or_add(payments, is_remainder, || payment_of(invoice, context));
        payment.amount = remainder;
        payment.currency = invoice.currency;
        payment.paid_at = Some(snapshot.paid_at.unwrap_or(snapshot.at));
        if snapshot.amount_paid == 0 {
            (payment.status, payment.failure_reason) = (
                PaymentStatus::Failed,
                Some("The receipt was undone.".into()),
            );
            (payment.paid_at, payment.refunded_amount) = (None, 0);
            payment.failed_at = Some(context.billing_time(snapshot.at));
        }
    }
}

/// Gives each failed attempt the reason that the charge reported nearest to it in time.
fn explain_failures(
    payments: &mut Vec<Payment>,
    charge: &Charge,
    invoice: &Invoice,
    context: &Context,
) {
    let reported = &charge.report.failures;
    let Some(first) = reported.first() else {
        return;
    };
    let is_failure = |known: &Payment| is_failure_of(known, invoice);
    let any_failure = find_or_add(payments, is_failure, || failure_of(invoice, context));
    if any_failure.attempt.is_none() {
        any_failure.failed_at = earliest(any_failure.failed_at, Some(first.at));
    }
    for failure in payments.iter_mut().filter(|known| is_failure(known)) {
        let failed_at = failure.failed_at.unwrap_or(first.at);
        let nearest = reported
            .iter()
            .min_by_key(|candidate| (candidate.at - failed_at).abs());
        failure.failure_reason = nearest.and_then(|nearest| nearest.reason.clone());
        failure.describe(charge);
    }
}

/// For a gateway that does not number its attempts.
fn count_failures(
    payments: &mut Vec<Payment>,
    charge: &Charge,
    invoice: &Invoice,
    context: &Context,
) {
    for reported in &charge.report.failures {
        let is_it = |known: &Payment| {
            known.failed_at == Some(reported.at)
                && known.gateway_payment_id.as_ref() == Some(&charge.gateway_payment_id)
        };
        let failure = find_or_add(payments, is_it, || failure_of(invoice, context));
        (failure.invoice_id, failure.failed_at) = (Some(invoice.id), Some(reported.at));
        failure.failure_reason.clone_from(&reported.reason);
        failure.describe(charge);
    }
}

fn is_remainder_of(payment: &Payment, invoice: &Invoice) -> bool {
    payment.invoice_id == Some(invoice.id)
        && payment.was_received()
        && payment.gateway_payment_id.is_none()
}

fn is_failure_of(payment: &Payment, invoice: &Invoice) -> bool {
    payment.invoice_id == Some(invoice.id) && payment.has_failed()
}

fn payment_of(invoice: &Invoice, context: &Context) -> Payment {
    Payment {
        invoice_id: Some(invoice.id),
        ..Payment::blank(
            invoice.tenant_id,
            invoice.gateway,
            invoice.currency,
            context.now,
        )
    }
}

fn failure_of(invoice: &Invoice, context: &Context) -> Payment {
    Payment {
        status: PaymentStatus::Failed,
        ..payment_of(invoice, context)
    }
}

impl Payment {
    fn describe(&mut self, charge: &Charge) {
        self.gateway_payment_id = Some(charge.gateway_payment_id.clone());
        self.method = charge.report.method.unwrap_or(self.method);
    }
}

impl ChargeReport {
    pub fn is_processing(&self) -> bool {
        let ended_at = self
            .failures
            .last()
            .map(|failure| failure.at)
            .max(self.canceled_at);
        self.received == 0 && self.processing_at > ended_at
    }

    /// Amounts only grow and names are only learned, so the order of reports does not matter.
    fn merge(&mut self, other: Self) {
        self.invoice_id = self.invoice_id.take().or(other.invoice_id);
        self.currency = self.currency.or(other.currency);
        self.collects = self.collects.take().or(other.collects);
        self.interest = self.interest.max(other.interest);
        self.received = self.received.max(other.received);
        self.paid_at = earliest(self.paid_at, other.paid_at);
        self.fee = self.fee.max(other.fee);
        self.processing_at = self.processing_at.max(other.processing_at);
        self.canceled_at = self.canceled_at.max(other.canceled_at);
        other
            .refunds
            .into_iter()
            .for_each(|refund| self.merge_refund(refund));
        self.refunded = self.refunded.max(other.refunded);
        self.refunded_at = self.refunded_at.max(other.refunded_at);
        self.method = self.method.into_iter().chain(other.method).min();
        self.charge_id = self.charge_id.take().max(other.charge_id);
        self.receipt_url = self.receipt_url.take().max(other.receipt_url);
        self.attempt_id = self.attempt_id.or(other.attempt_id);
        self.decline = self.decline.max(other.decline);
        self.saved_method = self.saved_method.take().or(other.saved_method);
        self.is_withdrawn |= other.is_withdrawn;
        self.failures.extend(other.failures);
        self.failures.sort();
        self.failures.dedup();
        self.failures.truncate(MAX_FAILURES_KEPT);
    }
}
