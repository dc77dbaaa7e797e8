//! Recording money that was received outside Dunlin.

use crate::banking::Transfer;

use crate::invoicing::InvoiceStatus;
use crate::payments::{Allocation, AttemptStatus, CreditOrigin};
use crate::text;
use chrono::{NaiveDate, TimeDelta};
use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::gateway::{Biller, Gateway, PaymentMethod};
use crate::invoicing::Invoice;
use crate::mirror::Command;
use crate::money::{Currency, Decimal};
use crate::payments::{Charge, Payment};
use crate::time::Zone;
use crate::{Error, Problems, Reason, Result, Timestamp};

#[derive(Debug, Clone, Copy)]
pub enum PaidAt {
    Moment(Timestamp),
    /// In the tenant's time zone.
    Day(NaiveDate),
}

/// A payment that was made outside Dunlin.
#[derive(Debug, Clone)]
pub struct ManualPayment {
    pub method: PaymentMethod,
    /// All that is owed, if absent.
    pub amount: Option<Decimal>,
    pub reference: Option<String>,
    pub paid_at: Option<PaidAt>,
}

/// A payment that may settle several invoices. What is left of it becomes credit.
#[derive(Debug, Clone)]
pub struct TenantPayment {
    pub method: PaymentMethod,
    pub amount: Decimal,
    pub currency: Currency,
    pub reference: Option<String>,
    pub paid_at: Option<PaidAt>,
    /// In the order in which to settle them. All that are owed, oldest first, if absent.
    pub invoice_ids: Option<Vec<Uuid>>,
}

/// How long before its tenant was made a payment can be dated. Anything older is a typing slip.
const EARLIEST_PREPAYMENT: TimeDelta = TimeDelta::days(365);

impl TenantAccount {
    pub fn record_payment(
        &mut self,
        invoice_id: Uuid,
        receipt: ManualPayment,
        context: &Context,
    ) -> Result<()> {
        let invoice = &self.unsettled_invoice(invoice_id)?;
        let mut problems = Problems::default();
        let amount = problems.check("amount", amount_paid(invoice, receipt.amount));
        let paid_at = receipt.paid_at.and_then(|paid_at| {
            problems.check(
                "paid_at",
                paid_at.moment_for(invoice, self.tenant.timezone, context.now),
            )
        });
        problems.into_result()?;
        if invoice.biller() == Biller::Gateway {
            let (method, reference) = (receipt.method, receipt.reference);
            return self.queue_for_invoice(invoice, context, |invoice| Command::MarkPaid {
                invoice,
                amount: amount.unwrap_or_default(),
                method,
                reference,
                paid_at,
            });
        }
        let payment = Payment {
            method: receipt.method,
            amount: amount.unwrap_or_default(),
            reference: receipt.reference,
            paid_at: Some(paid_at.unwrap_or(context.now)),
            ..Payment::blank(
                invoice.tenant_id,
                Gateway::Manual,
                invoice.currency,
                context.now,
            )
        };
        self.allocate(payment, std::slice::from_ref(invoice), context)
            .map(drop)
    }

    /// Returns the payment.
    pub fn record_tenant_payment(
        &mut self,
        receipt: &TenantPayment,
        context: &Context,
    ) -> Result<Uuid> {
        self.tenant.require_not_erased()?;
        let (currency, mut problems) = (receipt.currency, Problems::default());
        let amount = problems.check("amount", currency.to_positive_units(receipt.amount));
        let paid_at = receipt.paid_at.map_or(Ok(context.now), |paid_at| {
            match paid_at.moment(self.tenant.timezone, context.now)? {
                moment if moment < self.tenant.created_at - EARLIEST_PREPAYMENT => {
                    Err("Must not be over a year before the tenant was created.".into())
                }
                moment => Ok(moment),
            }
        });
        let paid_at = problems.check("paid_at", paid_at);
        problems.into_result()?;
        let payment = Payment {
            method: receipt.method,
            amount: amount.unwrap_or_default(),
            reference: receipt.reference.clone(),
            paid_at,
            ..Payment::blank(self.tenant.id, Gateway::Manual, currency, context.now)
        };
        let invoices = match &receipt.invoice_ids {
            Some(ids) => self.invoices_named(ids, currency)?,
            None => self.invoices_to_settle(&payment)?,
        };
        self.allocate(payment, &invoices, context)
    }

    /// Records a credit of a bank statement, on the bank's day. Returns the payment.
    pub fn receive_transfer(
        &mut self,
        transfer: &Transfer,
        invoice_ids: Option<Vec<Uuid>>,
        context: &Context,
    ) -> Result<Uuid> {
        let is_pix = text::slugify(&transfer.text)
            .split('-')
            .any(|word| word == "pix");
        let receipt = TenantPayment {
            method: if is_pix {
                PaymentMethod::Pix
            } else {
                PaymentMethod::BankTransfer
            },
            amount: transfer.money.currency.to_decimal(transfer.money.amount),
            currency: transfer.money.currency,
            reference: Some(format!("{:.255}", transfer.text)).filter(|text| !text.is_empty()),
            paid_at: Some(PaidAt::Moment(
                context
                    .rules
                    .zone
                    .noon_of(transfer.booked_on)
                    .min(context.now),
            )),
            invoice_ids,
        };
        self.record_tenant_payment(&receipt, context)
    }

    /// What a transfer settles that names some invoices: those, and then the others from the oldest on.
    /// `None` if the named ones are settled, so that it counts as any payment without an invoice does.
    pub fn invoices_for_transfer(&self, named: &[Uuid], currency: Currency) -> Option<Vec<Uuid>> {
        let is_unsettled = |id: &Uuid| {
            self.invoice(*id)
                .is_some_and(|invoice| invoice.status.is_unsettled())
        };
        let mut ids = Some(Vec::from_iter(named.iter().copied().filter(is_unsettled)))
            .filter(|ids| !ids.is_empty())?;
        let mut others = Vec::from_iter(self.invoices.iter().filter(|invoice| {
            (invoice.biller(), invoice.currency) == (Biller::Dunlin, currency)
                && invoice.status.is_owed()
                && !named.contains(&invoice.id)
                && !self.is_being_paid(invoice)
        }));
        others.sort_by_key(|invoice| (invoice.created_at, invoice.id));
        ids.extend(others.iter().map(|invoice| invoice.id));
        Some(ids)
    }

    fn invoices_named(&self, ids: &[Uuid], currency: Currency) -> Result<Vec<Invoice>> {
        let find = |(index, id): (usize, &Uuid)| {
            let refuse =
                |problem: String| Err(Error::invalid(&format!("invoice_ids.{index}"), problem));
            match self.invoice(*id) {
                None => refuse("Must be one of this tenant's invoices.".into()),
                Some(_) if ids[..index].contains(id) => refuse("Is named twice.".into()),
                Some(other) if other.currency != currency => refuse(format!(
                    "Invoice {} is in {}. Record the payment in that currency.",
                    other.label(),
                    other.currency
                )),
                Some(invoice) => invoice
                    .require_own(PAY_IT_ALONE)
                    .and_then(|()| self.unsettled_invoice(*id)),
            }
        };
        ids.iter().enumerate().map(find).collect()
    }

    /// Debts that were written off come last. Money is not kept as credit while a debt that it may
    /// have been meant for goes on being chased.
    fn invoices_to_settle(&self, payment: &Payment) -> Result<Vec<Invoice>> {
        let unsettled = self
            .invoices
            .iter()
            .filter(|invoice| invoice.status.is_unsettled());
        let (mut own, others): (Vec<&Invoice>, _) = unsettled.partition(|invoice| {
            invoice.biller() == Biller::Dunlin && invoice.currency == payment.currency
        });
        own.sort_by_key(|invoice| {
            (
                invoice.status == InvoiceStatus::WrittenOff,
                invoice.created_at,
                invoice.id,
            )
        });
        let is_left_over = payment.amount > own.iter().map(|invoice| invoice.unpaid()).sum();
        let keep_it = "To keep the money as credit, send invoice_ids with those that it pays, or an empty list.";
        for other in others
            .iter()
            .filter(|other| is_left_over && other.status.is_owed())
        {
            if other.currency == payment.currency {
                other.require_own(&format!("{PAY_IT_ALONE} {keep_it}"))?;
            } else if own.is_empty() {
                let problem = format!(
                    "The tenant owes {}, and nothing in {}. {keep_it}",
                    other.currency, payment.currency
                );
                return Err(Error::invalid("currency", problem));
            }
        }
        Ok(own.into_iter().cloned().collect())
    }

    pub(crate) fn allocate(
        &mut self,
        mut payment: Payment,
        invoices: &[Invoice],
        context: &Context,
    ) -> Result<Uuid> {
        let (id, mut left) = (payment.id, payment.amount - payment.interest);
        for invoice in invoices {
            if let amount @ 1.. = left.min(invoice.unpaid()) {
                left -= amount;
                payment.invoice_id.get_or_insert(invoice.id);
                self.allocations.push(Allocation {
                    id: Uuid::now_v7(),
                    tenant_id: payment.tenant_id,
                    invoice_id: invoice.id,
                    payment_id: Some(id),
                    grant_id: None,
                    amount,
                    at: payment.happened_at().max(invoice.created_at),
                    reversed_at: None,
                });
            }
        }
        if left > 0 {
            let (credit, description) = (
                payment.currency.money(left),
                self.tenant.locale.text("credit-of-overpayment"),
            );
            if payment.is_recorded_by_staff() {
                self.require_room_for_credit(credit)?;
            }
            self.grant_credit(CreditOrigin::Overpayment, credit, description, context.now)
                .payment_id = Some(id);
        }
        self.payments.push(payment);
        Ok(id)
    }

    /// Those that stand.
    pub(crate) fn allocations_of(&self, invoice_id: Uuid) -> impl Iterator<Item = &Allocation> {
        (self.allocations.iter())
            .filter(move |each| each.invoice_id == invoice_id && each.reversed_at.is_none())
    }

    /// Each payment that went to an invoice, oldest first, with how much of it did.
    pub(crate) fn payments_to(&self, invoice: &Invoice) -> Vec<(&Payment, i64)> {
        match invoice.biller() {
            Biller::Dunlin => (self.allocations_of(invoice.id))
                .filter_map(|each| Some((self.payment(each.payment_id?)?, each.amount)))
                .collect(),
            Biller::Gateway => (self.payments.iter())
                .filter(|payment| payment.invoice_id == Some(invoice.id) && payment.was_received())
                .map(|payment| (payment, payment.amount))
                .collect(),
        }
    }

    /// The invoices of a subscription that a payment, or a failed attempt, was for.
    pub fn invoices_paid_by(
        &self,
        payment: &Payment,
        subscription_id: Uuid,
    ) -> impl Iterator<Item = &Invoice> {
        let payment_id = Some(payment.id);
        let allocated = (self.allocations.iter())
            .filter(move |each| each.payment_id == payment_id && each.reversed_at.is_none());
        let at_gateway = payment.invoice_id.filter(|_| !payment.is_allocated());
        (at_gateway
            .into_iter()
            .chain(allocated.map(|each| each.invoice_id)))
        .filter_map(|id| self.invoice(id))
        .filter(move |invoice| invoice.subscription_id == Some(subscription_id))
    }

    pub(crate) fn unsettled_invoice(&self, id: Uuid) -> Result<Invoice> {
        let invoice = self.invoice(id).ok_or(Error::NotFound("Invoice"))?;
        if !invoice.status.is_unsettled() {
            return Err(Error::conflict(
                Reason::InvoiceNotOpen,
                format!(
                    "The invoice is {}, so nothing is owed on it.",
                    invoice.status
                ),
            ));
        }
        if self.is_being_paid(invoice) {
            return Err(Reason::InvoiceBeingPaid.conflict());
        }
        Ok(invoice.clone())
    }

    /// By the payer, by a charge that Dunlin has asked for, or by staff whose request waits for the gateway.
    pub(crate) fn is_being_paid(&self, invoice: &Invoice) -> bool {
        self.is_clearing(invoice)
            || self
                .attempts_of(invoice.id)
                .any(|each| each.status == AttemptStatus::Pending && !each.is_page())
    }

    /// Whether a payment is known to be on its way. A charge that may yet be declined lifts no hold.
    pub(crate) fn is_clearing(&self, invoice: &Invoice) -> bool {
        let is_its_own = |charge: &&Charge| {
            charge.report.invoice_id.is_some()
                && charge.report.invoice_id == invoice.gateway_invoice_id
        };
        self.charges
            .iter()
            .filter(is_its_own)
            .any(|charge| charge.report.is_processing())
            || self
                .attempts_of(invoice.id)
                .any(|attempt| attempt.status == AttemptStatus::Processing)
            || self
                .pending_operations()
                .any(|each| each.invoice_id == Some(invoice.id) && each.attempt_id().is_none())
    }

    /// `command` is given the gateway's id of the invoice.
    pub(super) fn queue_for_invoice(
        &mut self,
        invoice: &Invoice,
        context: &Context,
        command: impl FnOnce(String) -> Command,
    ) -> Result<()> {
        let command = command(invoice.gateway_invoice_id.clone().unwrap_or_default());
        self.queue_command(invoice.gateway, command, context)?
            .invoice_id = Some(invoice.id);
        Ok(())
    }
}

const PAY_IT_ALONE: &str = "Record its payment on the invoice itself.";

/// A caller whose clock is a little ahead is not lying about the future.
const CLOCK_SKEW: TimeDelta = TimeDelta::minutes(5);

impl PaidAt {
    fn moment(self, zone: Zone, now: Timestamp) -> Result<Timestamp, String> {
        let (day, moment) = match self {
            Self::Moment(moment) => (zone.date_at(moment), moment),
            Self::Day(day) => (day, zone.noon_of(day).min(now)),
        };
        if moment > now + CLOCK_SKEW || day > zone.date_at(now + CLOCK_SKEW) {
            return Err("Must not be in the future.".into());
        }
        Ok(moment.min(now))
    }

    /// Never before the invoice, so that no month has collected what it had not billed.
    fn moment_for(
        self,
        invoice: &Invoice,
        zone: Zone,
        now: Timestamp,
    ) -> Result<Timestamp, String> {
        let (moment, issued_at) = (
            self.moment(zone, now)?,
            invoice.issued_at.unwrap_or(invoice.created_at),
        );
        if zone.date_at(moment) < zone.date_at(issued_at) {
            return Err(format!(
                "Must not be before the invoice was issued, on {}.",
                zone.date_at(issued_at)
            ));
        }
        Ok(moment.max(issued_at))
    }
}

fn amount_paid(invoice: &Invoice, amount: Option<Decimal>) -> Result<i64, String> {
    let unpaid = invoice.unpaid();
    let is_over = amount.is_some_and(|amount| amount > invoice.currency.to_decimal(unpaid));
    match (
        part_of(unpaid, amount, invoice.currency, "owed"),
        invoice.biller(),
    ) {
        (Err(problem), Biller::Dunlin) if is_over => Err(format!(
            "{problem} Record a larger payment for the tenant, and the rest becomes credit."
        )),
        (Ok(part), Biller::Gateway) if part < unpaid => {
            Err("A gateway's invoice can only be recorded as paid in full.".into())
        }
        (other, _) => other,
    }
}

/// The amount that was asked for, or else the whole.
pub(crate) fn part_of(
    whole: i64,
    asked: Option<Decimal>,
    currency: Currency,
    what: &str,
) -> Result<i64, String> {
    match asked.map_or(Ok(whole), |asked| currency.to_positive_units(asked))? {
        amount if amount > whole => Err(format!(
            "Must not exceed the {} that is {what}.",
            currency.money(whole)
        )),
        amount => Ok(amount),
    }
}
