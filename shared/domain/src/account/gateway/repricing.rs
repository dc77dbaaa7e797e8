//! Another plan, more seats or a discount at a gateway that only collects: each is a new amount.
//! It does not prorate, so a rise is billed as a charge of its own. A fall earns no credit.

use crate::account::{Context, TenantAccount};
use crate::catalog::{CatalogEntry, Price};
use crate::invoicing::{Calculation, InvoiceStatus, Line, Lines};
use crate::mirror::{Command, OneOffCharge, RecurringPrice, Repricing};
use crate::subscription::{Items, Subscription, net_amount};
use crate::time::Period;
use crate::{Error, Result, Timestamp, money};

impl TenantAccount {
    /// Returns the lines that are billed now.
    pub(crate) fn reprice(
        &mut self,
        old: &Subscription,
        pricing: RecurringPrice,
        prorate_at: Option<Timestamp>,
        context: &Context,
    ) -> Result<Lines> {
        old.check_repricing(&pricing)?;
        // The gateway may have the next period's price already.
        let rate = match old.period_price(&context.catalog) {
            Some(price) if pricing.plan_version_id == old.plan_version_id => net_amount(
                &Items::of(price, pricing.items.quantity()),
                pricing.discount.as_ref(),
            ),
            _ => pricing.amount(),
        };
        let (amount, until) =
            prorate_at.map_or((0, None), |moment| self.shortfall(old, rate, moment));
        let tops_up_until = until.filter(|_| amount >= old.gateway.can().smallest_charge);
        let calculation = Calculation::RemainingTime {
            plan: pricing.description.clone(),
            item: None,
            rate,
            added_seats: None,
        };
        self.queue_for_subscription(old, context, |subscription| {
            Command::Reprice(Repricing {
                subscription,
                pricing,
                tops_up_until,
            })
        })?;
        if tops_up_until.is_none() {
            return Ok(Lines::default());
        }
        let line = Line::calculated(calculation, amount, None, self.tenant.reader());
        let one_off = OneOffCharge {
            description: line.description.clone(),
            amount,
            currency: old.currency,
            invoiced_now: true,
            due_on: self.due_date(context),
        };
        self.queue_for_subscription(old, context, |_| Command::Charge(one_off))?;
        Ok(Lines(vec![line]))
    }

    /// What the time from a moment on lacks of a rate, and until when, in the invoices that the
    /// gateway no longer changes.
    fn shortfall(
        &self,
        subscription: &Subscription,
        rate: i64,
        from: Timestamp,
    ) -> (i64, Option<Timestamp>) {
        let fixed = self.invoices_of(subscription.id).filter(|invoice| {
            invoice.paid_at.is_some()
                || matches!(
                    invoice.status,
                    InvoiceStatus::Overdue | InvoiceStatus::WrittenOff
                )
        });
        let (mut amount, mut until) = (0, None);
        for (period, total) in fixed.filter_map(|invoice| Some((invoice.period()?, invoice.total)))
        {
            let was_topped_up = subscription.prepaid_until >= Some(period.end);
            let billed = if was_topped_up {
                total.max(subscription.billed_rate)
            } else {
                total
            };
            let rest = Period {
                start: from.max(period.start),
                end: period.end,
            };
            amount += money::share(
                (rate - billed).max(0),
                rest.seconds().max(0),
                period.seconds(),
            );
            until = until.max(Some(period.end));
        }
        (amount, until)
    }
}

impl Subscription {
    pub(crate) fn pricing(&self, context: &Context) -> RecurringPrice {
        RecurringPrice {
            description: self.plan_name(context).to_owned(),
            plan_version_id: self.plan_version_id,
            items: self.items.clone(),
            discount: self.discount.clone(),
            currency: self.currency,
            interval: self.interval(),
        }
    }

    /// With a plan's price, for as many seats as it has.
    pub(crate) fn pricing_at(
        &self,
        entry: CatalogEntry,
        price: &Price,
        context: &Context,
    ) -> RecurringPrice {
        RecurringPrice {
            description: entry.plan.name.clone(),
            items: Items::of(price, self.items.quantity()),
            interval: price.billing_cycle.interval(),
            ..self.pricing(context)
        }
    }

    pub(crate) fn set_pricing(&mut self, pricing: &RecurringPrice) {
        if self.plan_version_id != pricing.plan_version_id {
            self.set_version(pricing.plan_version_id);
        }
        (self.items, self.discount, self.currency) = (
            pricing.items.clone(),
            pricing.discount.clone(),
            pricing.currency,
        );
        self.set_interval(pricing.interval);
    }

    pub(crate) fn take_repricing(&mut self, repricing: &Repricing) {
        self.set_pricing(&repricing.pricing);
        if repricing.tops_up_until.is_some() {
            (self.billed_rate, self.prepaid_until) =
                (repricing.pricing.amount(), repricing.tops_up_until);
        }
    }

    pub(crate) fn check_repricing(&self, pricing: &RecurringPrice) -> Result<()> {
        const INSTEAD: &str =
            "Cancel it and subscribe again: the new one starts where the paid time ends.";
        let (field, limit) = if !self.gateway.can().change_price {
            ("gateway", "change what a subscription costs")
        } else if pricing.interval != self.interval() {
            ("billing_cycle", "change a subscription's cycle")
        } else if pricing.amount() < self.gateway.can().smallest_charge {
            ("gateway", "collect so little")
        } else if pricing
            .discount
            .as_ref()
            .is_some_and(|discount| discount.has_end())
        {
            return Err(Error::invalid(
                "periods",
                format!(
                    "At '{}' a discount lasts until it is removed.",
                    self.gateway
                ),
            ));
        } else {
            return Ok(());
        };
        Err(Error::invalid(
            field,
            format!("'{}' cannot {limit}. {INSTEAD}", self.gateway),
        ))
    }
}
