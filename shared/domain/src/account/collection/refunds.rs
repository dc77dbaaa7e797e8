//! Refunds of what a gateway collected for Dunlin. One that Dunlin asks for is recorded at once, and the gateway confirms it.
//! One that was made at the gateway is recorded as Dunlin would have.

use uuid::Uuid;

use crate::Result;
use crate::account::{Context, TenantAccount};
use crate::invoicing::CreditNote;
use crate::mirror::{Command, RefundCommand};
use crate::payments::{ChargeReport, CreditOrigin, Payment, Refund, RefundReport, RefundStatus};

impl TenantAccount {
    /// Staff send a payment that they recorded back themselves.
    pub(crate) fn send_refund(
        &mut self,
        payment: &Payment,
        mut refund: Refund,
        context: &Context,
    ) -> Result<()> {
        if let Some(id) = payment
            .gateway_payment_id
            .clone()
            .filter(|_| payment.attempt_id.is_some())
        {
            let command = RefundCommand {
                payment: id,
                amount: refund.amount,
                currency: payment.currency,
                reason: refund.reason.clone().unwrap_or_default(),
                method: payment.method,
                is_partial: refund.amount < payment.amount,
                refunded_before: payment.refunded_amount,
                line: None,
            };
            let operation =
                self.queue_command(payment.gateway, Command::Refund(command), context)?;
            operation.invoice_id = refund.invoice_id;
            (refund.id, refund.status) = (operation.id, RefundStatus::Pending);
        }
        self.refunds.push(refund);
        self.derive_refunded_amounts();
        Ok(())
    }

    /// Its credit note stands, so the tenant is still owed the money, which becomes credit. Says whether there was such a refund.
    pub(crate) fn fail_refund(&mut self, id: Uuid, context: &Context) -> bool {
        let Some(refund) = self
            .refunds
            .iter_mut()
            .find(|refund| refund.id == id && refund.counts())
        else {
            return false;
        };
        refund.status = RefundStatus::Failed;
        let Refund {
            payment_id,
            amount,
            credit_note_id,
            grant_id,
            ..
        } = *refund;
        if let Some(payment) = self
            .payment(payment_id)
            .filter(|_| credit_note_id.or(grant_id).is_some())
        {
            let (money, description) = (
                payment.currency.money(amount),
                self.tenant.locale.text("credit-of-failed-refund"),
            );
            self.grant_credit(CreditOrigin::FailedRefund, money, description, context.now)
                .payment_id = Some(payment_id);
        }
        true
    }

    pub(super) fn follow_refunds(
        &mut self,
        payment_id: Uuid,
        charge: &ChargeReport,
        context: &Context,
    ) -> Result<()> {
        for report in &charge.refunds {
            let is_it = |refund: &Refund| refund.gateway_refund_id.as_ref() == Some(&report.id);
            if !self.refunds.iter().any(is_it) {
                self.recognise_refund(payment_id, report, context)?;
            }
            for id in Vec::from_iter(
                self.refunds
                    .iter()
                    .filter(|refund| is_it(refund) && refund.counts())
                    .map(|refund| refund.id),
            ) {
                if report.status == RefundStatus::Failed {
                    self.fail_refund(id, context);
                }
                for refund in self.refunds.iter_mut().filter(|refund| refund.id == id) {
                    (refund.status, refund.request_url) =
                        (report.status, report.request_url.clone());
                }
            }
        }
        Ok(())
    }

    /// Where a gateway drops Dunlin's mark, the amount tells which refund it is.
    fn recognise_refund(
        &mut self,
        payment_id: Uuid,
        report: &RefundReport,
        context: &Context,
    ) -> Result<()> {
        let is_asked = |refund: &&mut Refund| {
            (refund.payment_id, refund.status, refund.amount)
                == (payment_id, RefundStatus::Pending, report.amount)
                && refund.gateway_refund_id.is_none()
                && report.operation_id.is_none_or(|id| id == refund.id)
        };
        if let Some(asked) = self.refunds.iter_mut().find(is_asked) {
            asked.gateway_refund_id = Some(report.id.clone());
        } else if let Some(payment) = self
            .payment(payment_id)
            .cloned()
            .filter(|_| report.status != RefundStatus::Failed)
        {
            self.record_outside_refund(&payment, report, context)?;
        }
        Ok(())
    }

    /// It comes off the credit that the payment gave rise to, and then off its invoices by credit notes.
    fn record_outside_refund(
        &mut self,
        payment: &Payment,
        report: &RefundReport,
        context: &Context,
    ) -> Result<()> {
        let part = |amount| Refund {
            gateway_refund_id: Some(report.id.clone()),
            reason: report.reason.clone(),
            ..Refund::of(payment, amount, context.now)
        };
        let mut left = report.amount;
        for grant in self.grants.iter_mut().filter(|grant| grant.is_refundable()) {
            let is_from_it = grant.payment_id == Some(payment.id)
                || grant.invoice_id.is_some() && grant.invoice_id == payment.invoice_id;
            if let amount @ 1.. = left.min(grant.remaining)
                && is_from_it
            {
                (left, grant.remaining) = (left - amount, grant.remaining - amount);
                self.refunds.push(Refund {
                    grant_id: Some(grant.id),
                    ..part(amount)
                });
            }
        }
        let settled = self
            .allocations
            .iter()
            .filter(|each| each.payment_id == Some(payment.id));
        for invoice in Vec::from_iter(
            settled
                .filter_map(|each| self.invoice(each.invoice_id))
                .cloned(),
        ) {
            if let amount @ 1.. = left
                .min(self.unrefunded_part(payment, &invoice))
                .min(self.creditable(&invoice))
            {
                left -= amount;
                let parts = invoice.parts_of(amount, None, &self.left_of_lines(&invoice));
                let reason = report
                    .reason
                    .clone()
                    .unwrap_or_else(|| self.tenant.locale.text("credit-note-refunded-at-gateway"));
                let note = CreditNote {
                    refunded: amount,
                    reason,
                    ..self.draft_credit_note(&invoice, parts, context)
                };
                self.refunds.push(Refund {
                    invoice_id: Some(invoice.id),
                    credit_note_id: Some(note.id),
                    ..part(amount)
                });
                self.record_credit_note(&invoice, note, context)?;
            }
        }
        // Such as interest, or credit that is already spent.
        self.refunds.extend((left > 0).then(|| part(left)));
        self.derive_invoices(context);
        Ok(())
    }
}
