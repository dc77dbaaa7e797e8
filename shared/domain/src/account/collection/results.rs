//! What becomes of an attempt. Its operation says that it was made, and its gateway's reports say how it went.

use uuid::Uuid;

use crate::Result;
use crate::account::{Context, TenantAccount};
use crate::gateway::{Gateway, PaymentMethod};
use crate::mirror::{Command, Opened, Operation, OperationStatus};
use crate::payments::{
    Attempt, AttemptStatus, Charge, ChargeReport, Decline, Payment, PaymentStatus,
};

const RETURNED: &str = "The payer's bank returned the debit.";

impl TenantAccount {
    /// `opened` is what the gateway made for it.
    pub(crate) fn note_answer(
        &mut self,
        operation: &Operation,
        opened: Option<&Opened>,
        context: &Context,
    ) {
        let Some(place) = self
            .attempts
            .iter()
            .position(|attempt| attempt.id == operation.id)
        else {
            return;
        };
        let attempt = &mut self.attempts[place];
        attempt.gateway_id = opened.map(|opened| opened.id.clone());
        attempt.page_url = opened.and_then(|opened| opened.page_url.clone());
        let is_withdrawn = matches!(&operation.command, Command::Collect { collection, .. } if collection.is_withdrawn);
        let status = match (opened, &operation.failure) {
            // Its money was quicker than the answer.
            _ if attempt.status != AttemptStatus::Pending => return,
            (Some(_), _) if attempt.is_page() => AttemptStatus::Open,
            (None, _) if attempt.is_page() => AttemptStatus::Canceled,
            (Some(_), _) => AttemptStatus::Processing,
            (None, None) if is_withdrawn && attempt.gateway.can().withdraw_charges => {
                AttemptStatus::Canceled
            }
            (None, Some(_)) if !operation.is_stuck => {
                return self.fail_attempt(place, Decline::GatewayError, None, context);
            }
            (None, _) => AttemptStatus::Unknown,
        };
        attempt.set_status(status, context.now);
    }

    /// Follows every change, and comes before any hold is derived.
    pub(crate) fn settle_attempts(&mut self, context: &Context) -> Result<()> {
        for place in 0..self.attempts.len() {
            let Attempt { id, gateway, .. } = self.attempts[place];
            let charges = Vec::from_iter(
                self.charges
                    .iter()
                    .filter(|each| (each.report.attempt_id, each.gateway) == (Some(id), gateway))
                    .cloned(),
            );
            for charge in charges.iter().filter(|charge| charge.report.received > 0) {
                self.follow_money(place, charge, context)?;
            }
            let reports = Vec::from_iter(charges.iter().map(|charge| &charge.report));
            match status_from(&self.attempts[place], &reports) {
                status if status == self.attempts[place].status => {}
                AttemptStatus::Failed => {
                    let decline = reports.iter().filter_map(|report| report.decline).max();
                    self.fail_attempt(
                        place,
                        decline.unwrap_or(Decline::Declined),
                        charges.last(),
                        context,
                    )
                }
                status => self.attempts[place].set_status(status, context.now),
            }
        }
        self.note_awaited_payments();
        Ok(())
    }

    /// An operation that has just made an attempt says whether its money is still to come.
    fn note_awaited_payments(&mut self) {
        for operation in self
            .operations
            .iter_mut()
            .filter(|each| each.status == OperationStatus::Succeeded)
        {
            if let Some(attempt) = self
                .attempts
                .iter()
                .find(|attempt| attempt.id == operation.id)
            {
                let needs_payer = attempt.upgrade.is_some()
                    && attempt.decline == Some(Decline::AuthenticationRequired);
                operation.awaits_payment = attempt.finished_at.is_none() || needs_payer;
            }
        }
    }

    fn follow_money(&mut self, place: usize, charge: &Charge, context: &Context) -> Result<()> {
        let is_it = |known: &&Payment| {
            known.is_allocated()
                && known.gateway_payment_id.as_ref() == Some(&charge.gateway_payment_id)
        };
        let id = match self.payments.iter().find(is_it) {
            Some(known) => known.id,
            None => self.receive(place, charge, context)?,
        };
        let report = &charge.report;
        for payment in self.payments.iter_mut().filter(|payment| payment.id == id) {
            (payment.fee, payment.method) = (report.fee, report.method.unwrap_or(payment.method));
            (payment.charge_id, payment.receipt_url) =
                (report.charge_id.clone(), report.receipt_url.clone());
        }
        if let Some(method) = report
            .saved_method
            .as_ref()
            .filter(|_| self.attempts[place].saves_method && self.tenant.canceled_at.is_none())
        {
            self.attempts[place].method_id =
                Some(self.save_method(charge.gateway, method, context.now));
            self.attempts[place].saves_method = false;
        }
        if report.returned_at.is_some() && self.payment(id).is_some_and(Payment::was_received) {
            return self.undo_payment(id, RETURNED.into(), context);
        }
        self.follow_refunds(id, report, context)
    }

    /// What its invoices no longer owe becomes credit. Returns the payment.
    fn receive(&mut self, place: usize, charge: &Charge, context: &Context) -> Result<Uuid> {
        let (report, asked) = (&charge.report, self.attempts[place].clone());
        let currency = report.currency.unwrap_or(asked.currency);
        let is_in_full = currency == asked.currency && report.received >= asked.amount;
        if let Some(upgrade) = asked
            .upgrade
            .as_ref()
            .filter(|_| asked.invoice_id.is_none() && is_in_full)
        {
            self.attempts[place].invoice_id = self.make_paid_upgrade(upgrade, context)?;
        }
        self.derive_invoices(context);
        let invoices = self.attempts[place]
            .invoice_ids()
            .filter_map(|id| self.invoice(id));
        let owed = Vec::from_iter(
            invoices
                .filter(|invoice| invoice.status.is_unsettled() && invoice.currency == currency)
                .cloned(),
        );
        let payment = Payment {
            amount: report.received,
            interest: report.interest,
            paid_at: Some(
                report
                    .paid_at
                    .unwrap_or(context.now)
                    .clamp(asked.created_at.min(context.now), context.now),
            ),
            currency,
            ..self.payment_for(place, Some(charge), context)
        };
        (self
            .methods
            .iter_mut()
            .filter(|method| Some(method.id) == asked.method_id && method.is_usable()))
        .for_each(|method| method.last_decline = None);
        let id = self.allocate(payment, &owed, context)?;
        self.derive_invoices(context);
        Ok(id)
    }

    fn payment_for(&self, place: usize, charge: Option<&Charge>, context: &Context) -> Payment {
        let attempt = &self.attempts[place];
        let method = self
            .methods
            .iter()
            .find(|method| Some(method.id) == attempt.method_id);
        Payment {
            attempt_id: Some(attempt.id),
            invoice_id: attempt.invoice_id,
            gateway_payment_id: charge.map(|charge| charge.gateway_payment_id.clone()),
            method: method.map_or(PaymentMethod::Other, |method| method.kind.into()),
            amount: attempt.amount,
            ..Payment::blank(
                attempt.tenant_id,
                attempt.gateway,
                attempt.currency,
                context.now,
            )
        }
    }

    fn fail_attempt(
        &mut self,
        place: usize,
        decline: Decline,
        charge: Option<&Charge>,
        context: &Context,
    ) {
        let attempt = &mut self.attempts[place];
        attempt.set_status(AttemptStatus::Failed, context.now);
        attempt.decline = Some(decline);
        (self
            .methods
            .iter_mut()
            .filter(|method| Some(method.id) == attempt.method_id))
        .for_each(|method| method.note_failure(decline, context.now));
        self.replace_unusable_default();
        // A returned debit has its payment already, and a refused request never reached the payer.
        let Some(Charge { report, .. }) =
            charge.filter(|charge| charge.report.returned_at.is_none())
        else {
            return;
        };
        let reason = report
            .failures
            .iter()
            .rev()
            .find_map(|failure| failure.reason.clone());
        let failure = Payment {
            status: PaymentStatus::Failed,
            failed_at: Some(context.now),
            failure_reason: reason,
            ..self.payment_for(place, charge, context)
        };
        self.payments.push(failure);
        self.close_at_gateway(place, context);
        if decline == Decline::AuthenticationRequired {
            self.ask_payer_for_upgrade(place, context);
        }
    }
}

/// A page stays open while its payer tries one card after another.
fn status_from(attempt: &Attempt, reports: &[&ChargeReport]) -> AttemptStatus {
    use AttemptStatus::*;
    let any = |is: fn(&ChargeReport) -> bool| reports.iter().any(|report| is(report));
    match attempt.status {
        _ if any(|report| report.received > 0 && report.returned_at.is_none()) => Succeeded,
        // Until its operation has finished, that may yet charge again.
        status @ (Pending | Failed) => status,
        _ if any(|report| report.returned_at.is_some()) => Failed,
        // ePayco's checkout is pending as soon as a payer asks for a slip, which they may never pay.
        _ if any(ChargeReport::is_processing)
            && !(attempt.is_page() && attempt.gateway == Gateway::Epayco) =>
        {
            Processing
        }
        Open if any(|report| report.is_withdrawn) => Canceled,
        Processing | Unknown
            if any(|report| !report.failures.is_empty() || report.canceled_at.is_some()) =>
        {
            Failed
        }
        status => status,
    }
}
