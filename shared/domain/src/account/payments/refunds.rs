//! Giving money back, never more than is left of what was paid.

use uuid::Uuid;

use crate::account::{Context, TenantAccount, part_of};
use crate::gateway::Biller;
use crate::invoicing::Invoice;
use crate::mirror::{Command, RefundCommand};
use crate::money::Decimal;
use crate::payments::{Dispute, DisputeStatus, Payment, Refund, RefundStatus};
use crate::{Error, Reason, Result};

#[derive(Debug, Clone, Default)]
pub struct RefundRequest {
    /// All that is left, if absent.
    pub amount: Option<Decimal>,
    /// The place of the line that it is for, from zero. Otherwise it is spread over them all.
    pub line: Option<i32>,
    /// Otherwise it is taken from the latest payment first.
    pub payment_id: Option<Uuid>,
    pub reason: String,
}

impl TenantAccount {
    /// Returns how much goes back.
    pub fn refund(
        &mut self,
        invoice_id: Uuid,
        request: &RefundRequest,
        context: &Context,
    ) -> Result<i64> {
        let invoice = self.invoice_mut(invoice_id)?.clone();
        let total = self.amount_to_refund(&invoice, request)?;
        let time_billed = invoice.time_billed(&self.refunds_of(invoice_id));
        let payments = Vec::from_iter(
            self.payments_to_refund(&invoice, request.payment_id)
                .cloned(),
        );
        let mut left = total;
        for payment in payments {
            let amount = left.min(self.refundable_of(&payment));
            left -= amount;
            if amount > 0 {
                self.refund_payment(&invoice, &payment, amount, request, context)?;
            }
        }
        if invoice.biller() == Biller::Dunlin {
            self.take_credit_back(invoice_id, time_billed)?;
            self.invoice_prorations_if_renewal_is_far(invoice.subscription_id, context)?;
        }
        Ok(total)
    }

    fn amount_to_refund(&self, invoice: &Invoice, request: &RefundRequest) -> Result<i64> {
        if invoice.status.is_owed() {
            return Err(Error::conflict(
                Reason::InvoiceNotPaid,
                format!("The invoice is {}, not paid.", invoice.status),
            ));
        }
        let in_payments: i64 = (self.payments_to_refund(invoice, request.payment_id))
            .map(|payment| self.refundable_of(payment))
            .sum();
        let mut left = in_payments.min(self.refundable(invoice));
        let mut what = String::from("left to refund");
        if let credit @ 1.. = self.credit_given_for(invoice) {
            what += &format!(
                ", since {} went back as credit",
                invoice.currency.money(credit)
            );
        }
        if left == 0 {
            return Err(Error::conflict(
                Reason::NothingToRefund,
                format!("The invoice has no payment {what}."),
            ));
        }
        if let Some(line) = request.line {
            let lines = invoice.left_of_lines(&self.refunds_of(invoice.id));
            left = match usize::try_from(line).ok().and_then(|line| lines.get(line)) {
                None => Err(Error::invalid("line", "The invoice has no such line.")),
                Some(0) => Err(Error::invalid(
                    "line",
                    "Nothing is left to refund of this line.",
                )),
                Some(of_line) => Ok(left.min(*of_line)),
            }?;
        }
        part_of(left, request.amount, invoice.currency, &what)
            .map_err(|problem| Error::invalid("amount", problem))
    }

    /// The most that a refund of an invoice can give back now.
    pub fn refundable(&self, invoice: &Invoice) -> i64 {
        let payments = self.payments_to_refund(invoice, None);
        let left: i64 = payments.map(|payment| self.refundable_of(payment)).sum();
        (left - self.credit_given_for(invoice)).max(0)
    }

    /// What a gateway has credited of an invoice, by a credit note or for a change of plan.
    /// Dunlin does not take that back, as it does its own credit.
    fn credit_given_for(&self, invoice: &Invoice) -> i64 {
        invoice.credited_after_payment() + self.credit_for_time_of(invoice)
    }

    /// The latest first.
    fn payments_to_refund(
        &self,
        invoice: &Invoice,
        only: Option<Uuid>,
    ) -> impl Iterator<Item = &Payment> {
        let invoice_id = Some(invoice.id);
        self.payments.iter().rev().filter(move |payment| {
            payment.invoice_id == invoice_id
                && payment.was_received()
                && only.is_none_or(|id| id == payment.id)
        })
    }

    /// Those that count, oldest first.
    pub(crate) fn refunds_of(&self, invoice_id: Uuid) -> Vec<&Refund> {
        let is_its_own = |refund: &&Refund| {
            (self.payments.iter()).any(|payment| {
                payment.id == refund.payment_id && payment.invoice_id == Some(invoice_id)
            })
        };
        (self
            .refunds
            .iter()
            .filter(|refund| refund.counts())
            .filter(is_its_own))
        .collect()
    }

    fn refund_payment(
        &mut self,
        invoice: &Invoice,
        payment: &Payment,
        amount: i64,
        RefundRequest { line, reason, .. }: &RefundRequest,
        context: &Context,
    ) -> Result<()> {
        match &payment.gateway_payment_id {
            _ if !invoice.is_refunded_by_gateway() => self.refunds.push(Refund {
                id: Uuid::now_v7(),
                tenant_id: payment.tenant_id,
                payment_id: payment.id,
                gateway_refund_id: None,
                status: RefundStatus::Succeeded,
                amount,
                reason: Some(reason.clone()),
                request_url: None,
                created_at: context.now,
                line: *line,
            }),
            Some(id) => {
                let refund_command = RefundCommand {
                    payment: id.clone(),
                    amount,
                    method: payment.method,
                    is_partial: amount < payment.amount,
                    refunded_before: payment.amount - self.refundable_of(payment),
                    currency: invoice.currency,
                    reason: reason.clone(),
                    line: *line,
                };
                self.queue_command(invoice.gateway, Command::Refund(refund_command), context)?
                    .invoice_id = Some(invoice.id);
            }
            None if !context.callable.contains(&invoice.gateway) => {
                return Err(invoice.gateway.lacks_key());
            }
            None => {
                return Err(Error::conflict(
                    Reason::GatewayDataPending,
                    "The gateway has not named this invoice's payment yet. Try again shortly.",
                ));
            }
        }
        Ok(())
    }

    /// A refund that is under way reserves its amount, until the gateway reports it.
    pub(crate) fn refundable_of(&self, payment: &Payment) -> i64 {
        let is_taken_back = |dispute: &Dispute| {
            dispute.moves_money()
                && dispute.status != DisputeStatus::Won
                && Some(&dispute.gateway_payment_id) == payment.gateway_payment_id.as_ref()
        };
        if self.disputes.iter().any(is_taken_back) {
            return 0;
        }
        let reports = || {
            self.charges
                .iter()
                .flat_map(|charge| &charge.report.refunds)
        };
        let reserved = self
            .pending_operations()
            .filter(|operation| reports().all(|refund| refund.operation_id != Some(operation.id)))
            .map(|operation| match &operation.command {
                Command::Refund(asked)
                    if Some(&asked.payment) == payment.gateway_payment_id.as_ref() =>
                {
                    asked.amount
                }
                _ => 0,
            });
        (payment.amount - payment.refunded_amount - reserved.sum::<i64>()).max(0)
    }
}
