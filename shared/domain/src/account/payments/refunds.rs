//! Giving money back, never more than is left of what was paid.

use crate::payments::CreditOrigin;
use uuid::Uuid;

use crate::account::{Context, TenantAccount, part_of};
use crate::gateway::Biller;
use crate::invoicing::{CreditNote, Invoice};
use crate::mirror::{Command, RefundCommand};
use crate::money::{Currency, Decimal};
use crate::payments::{Dispute, DisputeStatus, Payment, Refund};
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

/// Credit that staff have paid out.
#[derive(Debug, Clone)]
pub struct CreditRefund {
    /// All that can be refunded, if absent.
    pub amount: Option<Decimal>,
    pub currency: Currency,
    pub reason: String,
}

impl TenantAccount {
    /// Returns how much goes back. A refund of an own invoice issues a credit note.
    pub fn refund(
        &mut self,
        invoice_id: Uuid,
        request: &RefundRequest,
        context: &Context,
    ) -> Result<i64> {
        let invoice = self.invoice_mut(invoice_id)?.clone();
        let total = self.amount_to_refund(&invoice, request)?;
        if invoice.biller() == Biller::Dunlin {
            let parts = invoice.parts_of(total, request.line, &self.left_of_lines(&invoice));
            let note = CreditNote {
                refunded: total,
                reason: request.reason.clone(),
                ..self.draft_credit_note(&invoice, parts, context)
            };
            let first = self.refunds.len();
            self.record_refunds(&invoice, &note, request.payment_id, context)?;
            self.record_credit_note(&invoice, note, context)?;
            self.refunds[first..]
                .iter_mut()
                .for_each(|refund| refund.line = request.line);
            return Ok(total);
        }
        for (payment, amount) in self.split_refund(&invoice, request.payment_id, total) {
            self.refund_payment(&invoice, &payment, amount, request, context)?;
        }
        Ok(total)
    }

    /// Those that a credit note calls for.
    pub(crate) fn record_refunds(
        &mut self,
        invoice: &Invoice,
        note: &CreditNote,
        payment_id: Option<Uuid>,
        context: &Context,
    ) -> Result<()> {
        for (payment, amount) in self.split_refund(invoice, payment_id, note.refunded) {
            let refund = Refund {
                reason: Some(note.reason.clone()),
                invoice_id: Some(invoice.id),
                credit_note_id: Some(note.id),
                ..Refund::of(&payment, amount, note.created_at)
            };
            self.send_refund(&payment, refund, context)?;
        }
        Ok(())
    }

    fn split_refund(
        &self,
        invoice: &Invoice,
        only: Option<Uuid>,
        mut left: i64,
    ) -> Vec<(Payment, i64)> {
        let parts = self
            .payments_to_refund(invoice, only)
            .filter_map(|(payment, kept)| {
                let amount = left.min(kept);
                left -= amount;
                (amount > 0).then(|| (payment.clone(), amount))
            });
        parts.collect()
    }

    /// It comes off the tenant's own payments, so no more goes out than has come in.
    /// The account must have the tenant's whole history.
    pub fn refund_credit(&mut self, request: &CreditRefund, context: &Context) -> Result<()> {
        let currency = request.currency;
        let most = self.refundable_credit(currency);
        if most == 0 {
            let message = match self.credit_in(currency) {
                0 => format!("The tenant has no credit in {currency}."),
                _ => "None of the tenant's credit can be paid out: it is goodwill, it stands against a debt, or no payment is left to refund.".into(),
            };
            return Err(Error::conflict(Reason::NoCredit, message));
        }
        let mut left = part_of(most, request.amount, currency, "paid for and not spent")
            .map_err(|problem| Error::invalid("amount", problem))?;
        let mut grants = Vec::from_iter(
            (self.grants.iter().cloned().enumerate())
                .filter(|(_, grant)| grant.currency == currency && grant.is_refundable()),
        );
        grants.sort_by_key(|(_, grant)| grant.origin != CreditOrigin::Overpayment);
        for (place, grant) in grants {
            let mut payments = Vec::from_iter(self.allocated_payments(currency).rev().cloned());
            // The payment that the credit came from goes first.
            payments.sort_by_key(|payment| {
                (
                    Some(payment.id) != grant.payment_id,
                    payment.invoice_id != grant.invoice_id,
                )
            });
            for payment in payments {
                if let amount @ 1.. = left
                    .min(self.grants[place].remaining)
                    .min(self.refundable_of(&payment))
                {
                    (left, self.grants[place].remaining) =
                        (left - amount, self.grants[place].remaining - amount);
                    let refund = Refund::of(&payment, amount, context.now);
                    self.send_refund(
                        &payment,
                        Refund {
                            reason: Some(request.reason.clone()),
                            grant_id: Some(grant.id),
                            ..refund
                        },
                        context,
                    )?;
                }
            }
        }
        Ok(())
    }

    /// An overpayment is money that came in. Other credit may stem from an invoice that is unpaid or
    /// was refunded, so it counts only beyond what the tenant owes or is about to be billed.
    fn refundable_credit(&self, currency: Currency) -> i64 {
        let grants = (self.grants.iter())
            .filter(|grant| grant.currency == currency && grant.is_refundable());
        let left = |is_overpayment: bool| -> i64 {
            (grants
                .clone()
                .filter(|grant| (grant.origin == CreditOrigin::Overpayment) == is_overpayment))
            .map(|grant| grant.remaining)
            .sum()
        };
        let debts = (self.invoices.iter())
            .filter(|invoice| invoice.currency == currency && invoice.status.is_unsettled());
        let claims =
            debts.map(Invoice::unpaid).sum::<i64>() + self.pending_total(currency, |_| true).max(0);
        let kept: i64 = self
            .allocated_payments(currency)
            .map(|payment| self.refundable_of(payment))
            .sum();
        kept.min(left(true) + (left(false) - claims).max(0))
    }

    fn allocated_payments(&self, currency: Currency) -> impl DoubleEndedIterator<Item = &Payment> {
        (self.payments.iter()).filter(move |payment| {
            payment.is_allocated() && payment.was_received() && payment.currency == currency
        })
    }

    fn amount_to_refund(&self, invoice: &Invoice, request: &RefundRequest) -> Result<i64> {
        if invoice.status.is_owed() {
            return Err(Error::conflict(
                Reason::InvoiceNotPaid,
                format!(
                    "The invoice is {}, not paid. To lower what it owes, issue a credit note.",
                    invoice.status
                ),
            ));
        }
        let mut left = self
            .money_kept_of(invoice, request.payment_id)
            .min(self.refundable(invoice));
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
            let lines = self.left_of_lines(invoice);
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
        let kept = self.money_kept_of(invoice, None);
        match invoice.biller() {
            Biller::Dunlin => kept.min(self.creditable(invoice)),
            Biller::Gateway => (kept - self.credit_given_for(invoice)).max(0),
        }
    }

    /// What payments brought to an invoice, and has not been refunded.
    pub(crate) fn money_kept_of(&self, invoice: &Invoice, only: Option<Uuid>) -> i64 {
        self.payments_to_refund(invoice, only)
            .map(|(_, kept)| kept)
            .sum()
    }

    /// What became credit by a credit note, or by a change of plan at a gateway. Dunlin does not take
    /// that back, as it does its own unused time.
    fn credit_given_for(&self, invoice: &Invoice) -> i64 {
        invoice.credited_after_payment + self.credit_for_time_of(invoice)
    }

    /// The latest first, each with what it can give back for this invoice.
    fn payments_to_refund(
        &self,
        invoice: &Invoice,
        only: Option<Uuid>,
    ) -> impl Iterator<Item = (&Payment, i64)> {
        let payments = self
            .payments_to(invoice)
            .into_iter()
            .rev()
            .filter(move |(payment, _)| only.is_none_or(|id| id == payment.id));
        payments.map(move |(payment, _)| {
            (
                payment,
                self.unrefunded_part(payment, invoice)
                    .min(self.refundable_of(payment)),
            )
        })
    }

    /// What a payment brought to an invoice, less its refunds for that.
    pub(crate) fn unrefunded_part(&self, payment: &Payment, invoice: &Invoice) -> i64 {
        let paid: i64 = self
            .payments_to(invoice)
            .iter()
            .filter(|(each, _)| each.id == payment.id)
            .map(|(_, paid)| paid)
            .sum();
        let refunds = self.refunds.iter().filter(|each| {
            each.counts() && (each.payment_id, each.invoice_id) == (payment.id, Some(invoice.id))
        });
        (paid - refunds.map(|refund| refund.amount).sum::<i64>()).max(0)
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
                reason: Some(reason.clone()),
                line: *line,
                invoice_id: Some(invoice.id),
                ..Refund::of(payment, amount, context.now)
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
            .filter(|_| !payment.is_allocated())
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
