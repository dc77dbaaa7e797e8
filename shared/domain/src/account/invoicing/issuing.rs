//! Issuing Dunlin's own invoices, with the charges and the credit that wait for one.

use crate::invoicing::Calculation;
use crate::payments::CreditOrigin;
use crate::subscription::SubscriptionStatus;
use chrono::{Days, NaiveDate};
use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::gateway::{Biller, Gateway};
use crate::invoicing::pipeline::{self, Input, PeriodCharge, UsageCredit};
use crate::invoicing::{Invoice, InvoiceContent, InvoiceKind, Line};
use crate::mirror::{Command, OneOffCharge};
use crate::money::{Currency, Decimal};
use crate::tax::{TaxScheme, Treatment};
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
    pub tax_inclusive: bool,
}

pub(crate) struct NewInvoice<'a> {
    pub kind: InvoiceKind,
    pub currency: Currency,
    pub subscription_id: Option<Uuid>,
    pub period: Option<PeriodCharge<'a>>,
    pub charges: Vec<Line>,
    /// The grants for usage that those draw on, and how much.
    pub drawn: Vec<(Uuid, i64)>,
    /// What is then left of the prepaid ones.
    pub spare: Vec<(Uuid, i64)>,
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
            spare: Vec::new(),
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
            tax_inclusive,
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
                charges: vec![Line {
                    tax_inclusive,
                    ..Line::single(description, amount)
                }],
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
            self.add_pending_line(
                currency,
                Line {
                    tax_inclusive,
                    ..Line::single(description, amount)
                },
            )?;
        }
        Ok(None)
    }

    pub(crate) fn issue(&mut self, new: NewInvoice, context: &Context) -> Result<Uuid> {
        let (id, currency) = (Uuid::now_v7(), new.currency);
        // Credit that bought credit would only go round, and buying it is not taxed. So that stands alone.
        let sells_credit = new
            .charges
            .iter()
            .any(|line| line.calculation == Some(Calculation::PrepaidCredit));
        let treatment = context.tax().treatment_of(&self.tenant);
        self.tenant.is_taxed_without_country |=
            treatment.is_some() && !sells_credit && self.tenant.known_country().is_none();
        let prepayment = || Treatment {
            scheme: TaxScheme::Prepayment,
            country: self.tenant.known_country(),
            ..Treatment::default()
        };
        let is_promotional = |(id, _): &(Uuid, i64)| {
            self.grants
                .iter()
                .any(|grant| grant.id == *id && grant.is_goodwill())
        };
        let (promotional, prepaid): (Vec<_>, Vec<_>) =
            new.drawn.into_iter().partition(is_promotional);
        let sum = |draws: &[(Uuid, i64)]| draws.iter().map(|(_, amount)| amount).sum();
        let output = pipeline::calculate(Input {
            invoice_id: id,
            kind: new.kind,
            currency,
            reader: self.tenant.reader(),
            period: new.period,
            charges: new.charges,
            pending: if sells_credit {
                Vec::new()
            } else {
                self.pending_lines.clone()
            },
            credit: if sells_credit {
                0
            } else {
                self.credit_in(currency)
            },
            usage_credit: UsageCredit {
                promotional: sum(&promotional),
                prepaid: sum(&prepaid),
                spare: sum(&new.spare),
            },
            treatment: if sells_credit {
                treatment.map(|_| prepayment())
            } else {
                treatment
            },
        })?;
        self.remove_invoiced_lines(&output.taken, id);
        if output.carried_forward > 0 {
            self.credit_unused_time(
                currency.money(output.carried_forward),
                output.carried_taxes,
                &output.lines,
                context,
            );
        }
        let mut content = InvoiceContent {
            kind: new.kind,
            lines: output.lines,
            subtotal: output.subtotal.amount,
            discount: output.discount.amount,
            tax: output.taxes.tax(),
            taxes: output.taxes,
            total: output.total.amount,
            seller: Some(context.tax().seller_in(currency)),
            due_date: Some(self.due_date(context)),
            ..InvoiceContent::blank(&self.tenant, currency, context.now)
        };
        content.set_period(new.period.map(|period| period.time));
        let invoice = self
            .invoices
            .push_mut(Invoice::own(id, self.tenant.id, content));
        (invoice.subscription_id, invoice.credit_applied) =
            (new.subscription_id, output.credit_applied);
        let mut left = output.credit_applied;
        left -= self.spend_grants(
            promotional.into_iter().chain(prepaid),
            id,
            left,
            context.now,
        );
        left -= self.spend_grants(new.spare, id, output.spare_spent.min(left), context.now);
        self.spend_credit(id, currency.money(left), |_| true, context.now);
        Ok(id)
    }

    /// From now on it is the invoice that has billed their time.
    fn remove_invoiced_lines(&mut self, taken: &[Uuid], invoice_id: Uuid) {
        self.pending_lines
            .retain(|pending| !taken.contains(&pending.id));
        let rates = (self.subscriptions.iter_mut()).flat_map(|each| &mut each.billed_rates.0);
        for source_id in rates
            .filter_map(|billed| billed.source_id.as_mut())
            .filter(|id| taken.contains(id))
        {
            *source_id = invoice_id;
        }
    }

    /// Of an invoice that is issued now.
    pub(crate) fn due_date(&self, context: &Context) -> NaiveDate {
        let days = self
            .tenant
            .profile
            .days_until_due
            .unwrap_or(context.rules.days_until_due);
        let due = self.tenant.timezone.date_at(context.now) + Days::new(days.into());
        // With tax on it bears the company's date, which may be the tenant's tomorrow.
        if context.tax().is_on() {
            due.max(context.rules.zone.date_at(context.now))
        } else {
            due
        }
    }
}
