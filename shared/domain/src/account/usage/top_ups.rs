//! A tenant's own bounds on its spending, and buying credit when it runs low.

use chrono::TimeDelta;

use crate::account::{Context, TenantAccount};
use crate::money::{Currency, Decimal};
use crate::role::Actor;
use crate::time::Month;
use crate::usage::{Spending, TopUp};
use crate::{Problems, Result};

/// After a top-up whose invoice was voided.
const PAUSE: TimeDelta = TimeDelta::days(1);

impl TenantAccount {
    /// What is absent stays as it is.
    pub fn set_spending(
        &mut self,
        cap: Option<Option<Decimal>>,
        prepaid_only: Option<bool>,
        actor: Actor,
    ) -> Result<Spending> {
        let usage = self.usage_mut()?;
        let mut problems = Problems::default();
        problems.check(
            "cap",
            cap.flatten()
                .map_or(Ok(()), |cap| check_amount(cap, usage.currency)),
        );
        problems.into_result()?;
        if usage.spending.prepaid_only && prepaid_only == Some(false) && usage.is_prepaid_by_staff {
            actor.require_staff(
                "let a tenant use more than its credit, once they have ruled that out",
            )?;
        }
        if let Some(prepaid_only) = prepaid_only {
            usage.is_prepaid_by_staff =
                prepaid_only && (actor == Actor::Staff || usage.is_prepaid_by_staff);
            usage.spending.prepaid_only = prepaid_only;
        }
        usage.spending.cap = cap.unwrap_or(usage.spending.cap);
        Ok(usage.spending.clone())
    }

    pub fn set_top_up(&mut self, top_up: Option<TopUp>) -> Result<Spending> {
        let usage = self.usage_mut()?;
        let mut problems = Problems::default();
        if let Some(TopUp {
            below,
            amount,
            monthly_cap,
        }) = top_up
        {
            problems.check("below", usage.currency.to_positive_units(below));
            problems.check("amount", usage.currency.to_positive_units(amount));
            problems.check("monthly_cap", check_amount(monthly_cap, usage.currency));
            if monthly_cap < amount {
                problems.add(
                    "monthly_cap",
                    "Must be at least the amount, or no top-up fits under it.",
                );
            }
        }
        problems.into_result()?;
        (usage.spending.top_up, usage.top_ups.paused_until) = (top_up, None);
        Ok(usage.spending.clone())
    }

    /// One at a time. A declined one is retried as any invoice is, and no other is made meanwhile.
    pub(super) fn top_up(&mut self, context: &Context) -> Result<()> {
        self.show_credit_to_usage(context.now);
        let Some(usage) = &mut self.usage else {
            return Ok(());
        };
        if let Some(invoice) = self.invoices.iter().find(|invoice| {
            Some(invoice.id) == usage.top_ups.unpaid_invoice_id && !invoice.status.is_unsettled()
        }) {
            usage.top_ups.unpaid_invoice_id = None;
            usage.top_ups.paused_until = (invoice.paid_amount == 0).then(|| context.now + PAUSE);
        }
        let Some((amount, settings)) = usage.top_up_due(context.now).zip(usage.spending.top_up)
        else {
            return Ok(());
        };
        let month = Month::of(self.tenant.timezone.date_at(context.now));
        let total = amount
            + usage
                .top_ups
                .month
                .filter(|(first_day, _)| *first_day == month.0)
                .map_or(Decimal::ZERO, |(_, total)| total);
        let Some(minor_units) = usage
            .currency
            .round(amount)
            .filter(|units| *units > 0 && total <= settings.monthly_cap)
        else {
            usage.top_ups.paused_until = Some(self.tenant.timezone.start_of(month.next().0));
            return Ok(());
        };
        usage.top_ups.month = Some((month.0, total));
        let money = usage.currency.money(minor_units);
        let invoice_id = self.sell_credit(money, context)?.invoice_id;
        self.usage
            .iter_mut()
            .for_each(|usage| usage.top_ups.unpaid_invoice_id = invoice_id);
        Ok(())
    }
}

fn check_amount(amount: Decimal, currency: Currency) -> Result<(), String> {
    if currency.to_minor_units(amount)? < 0 {
        Err("Must not be negative.".into())
    } else {
        Ok(())
    }
}
