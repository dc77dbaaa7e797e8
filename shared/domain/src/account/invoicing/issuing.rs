//! Issuing Dunlin's own invoices, with the charges and the credit that wait for one.

use crate::invoicing::Calculation;
use crate::payments::CreditOrigin;
use crate::subscription::SubscriptionStatus;
use chrono::{Days, NaiveDate};
use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::gateway::{Biller, Gateway};
use crate::invoicing::pipeline::{self, Input, PeriodCharge};
use crate::invoicing::{Invoice, InvoiceContent, InvoiceKind, Line};
use crate::mirror::{Command, OneOffCharge};
use crate::money::{Currency, Decimal};
use crate::{Error, Result};

named_enum! {
    pub enum ChargeTiming { Now, NextInvoice }
}

/// A charge outside the subscription's price. A negative one is credit.
#[derive(Debug, Clone)]
pub struct ChargeRequest {
    pub description: String,
    pub amount: Decimal,
    pub currency: Currency,
    pub when: ChargeTiming,
}

pub(crate) struct NewInvoice<'a> {
    pub kind: InvoiceKind,
    pub currency: Currency,
    pub subscription_id: Option<Uuid>,
    pub period: Option<PeriodCharge<'a>>,
    pub charges: Vec<Line>,
    /// The grants for usage that those draw on, and how much.
    pub drawn: Vec<(Uuid, i64)>,
}

impl NewInvoice<'_> {
    /// One that bills only the lines that wait.
    pub fn of_pending(currency: Currency, subscription_id: Option<Uuid>) -> Self {
        Self {
            kind: InvoiceKind::Change,
            currency,
            subscription_id,
            period: None,
            charges: Vec::new(),
            drawn: Vec::new(),
        }
    }
}

impl TenantAccount {
    /// Returns the invoice, if one is issued now. It is, where no later invoice is to come.
    pub fn charge(&mut self, charge: ChargeRequest, context: &Context) -> Result<Option<Uuid>> {
        self.tenant.require_not_canceled()?;
        self.renew(context)?;
        let ChargeRequest {
            description,
            currency,
            ..
        } = charge;
        let amount = match currency.to_minor_units(charge.amount) {
            Ok(0) => Err(Error::invalid("amount", "Must not be zero.")),
            other => other.map_err(|problem| Error::invalid("amount", problem)),
        }?;
        let current = self.current_subscription();
        let running = current.filter(|current| current.ended_at.is_none());
        let will_invoice = running.is_some_and(|running| {
            running.status != SubscriptionStatus::Incomplete
                && (running.status != SubscriptionStatus::Paused
                    || running.biller() == Biller::Gateway)
        });
        let invoiced_now = amount > 0 && (charge.when == ChargeTiming::Now || !will_invoice);
        if let Some(billed_in) = current.map(|current| current.currency)
            && billed_in != currency
            && !invoiced_now
        {
            return Err(Error::invalid(
                "currency",
                format!("The next invoice is in {billed_in}."),
            ));
        }
        let gateway = running.map_or(Gateway::Manual, |running| running.gateway);
        if gateway.biller() == Biller::Gateway {
            let due_on = self.due_date(context);
            let one_off = OneOffCharge {
                description,
                amount,
                currency,
                invoiced_now,
                due_on,
            };
            self.queue_command(gateway, Command::Charge(one_off), context)?;
        } else if invoiced_now {
            let invoice = NewInvoice {
                kind: InvoiceKind::OneOff,
                charges: vec![Line::single(description, amount)],
                ..NewInvoice::of_pending(currency, None)
            };
            return self.issue(invoice, context).map(Some);
        } else if amount < 0 {
            self.require_room_for_credit(currency.money(-amount))?;
            self.grant_credit(
                CreditOrigin::Goodwill,
                currency.money(-amount),
                description,
                context.now,
            );
        } else {
            self.add_pending_line(currency, Line::single(description, amount))?;
        }
        Ok(None)
    }

    pub(crate) fn issue(&mut self, new: NewInvoice, context: &Context) -> Result<Uuid> {
        let id = Uuid::now_v7();
        // Credit that bought credit would only go round.
        let sells_credit = new
            .charges
            .iter()
            .any(|line| line.calculation == Some(Calculation::PrepaidCredit));
        let drawn: i64 = new.drawn.iter().map(|(_, amount)| amount).sum();
        let output = pipeline::calculate(Input {
            invoice_id: id,
            kind: new.kind,
            currency: new.currency,
            reader: self.tenant.reader(),
            period: new.period,
            charges: new.charges,
            pending: self.pending_lines.clone(),
            credit: if sells_credit {
                0
            } else {
                self.credit_in(new.currency)
            },
            drawn,
        })?;
        self.pending_lines = output.pending;
        let rates = (self.subscriptions.iter_mut()).flat_map(|each| &mut each.billed_rates.0);
        for source_id in rates.filter_map(|billed| billed.source_id.as_mut()) {
            if output.taken.contains(source_id) {
                *source_id = id;
            }
        }
        if output.carried_forward > 0 {
            self.credit_unused_time(
                new.currency.money(output.carried_forward),
                &output.lines,
                context,
            );
        }
        let mut content = InvoiceContent {
            kind: new.kind,
            lines: output.lines,
            subtotal: output.subtotal.amount,
            discount: output.discount.amount,
            total: output.total.amount,
            due_date: Some(self.due_date(context)),
            ..InvoiceContent::blank(&self.tenant, new.currency, context.now)
        };
        content.set_period(new.period.map(|period| period.time));
        let invoice = self
            .invoices
            .push_mut(Invoice::own(id, self.tenant.id, content));
        (invoice.subscription_id, invoice.credit_applied) =
            (new.subscription_id, output.credit_applied);
        let mut left = output.credit_applied;
        for (grant_id, amount) in new.drawn {
            left -= self.spend_grant(grant_id, id, amount.min(left), context.now);
        }
        self.spend_credit(id, new.currency.money(left), |_| true, context.now);
        Ok(id)
    }

    /// Of an invoice that is issued now.
    pub(crate) fn due_date(&self, context: &Context) -> NaiveDate {
        let days = self
            .tenant
            .profile
            .days_until_due
            .unwrap_or(context.rules.days_until_due);
        self.tenant.timezone.date_at(context.now) + Days::new(days.into())
    }
}
