//! How usage follows the account: its periods, their invoices, and the credit that pays for them.

mod credit;
mod invoices;
mod periods;
mod top_ups;

use crate::account::{Context, TenantAccount};
use crate::subscription::Subscription;
use crate::time::last_second;
use crate::usage::Usage;
use crate::{Error, Result};

pub use credit::{GrantKind, GrantRequest};

impl TenantAccount {
    /// Follows every change.
    pub(crate) fn follow_usage(&mut self, context: &Context) -> Result<()> {
        // Usage never runs ahead of a renewal that is yet to be made.
        let next = self
            .subscriptions
            .iter()
            .filter_map(Subscription::next_event_at)
            .min();
        self.advance_usage(
            next.map_or(context.now, |next| context.now.min(last_second(next))),
            context,
        )?;
        if self.usage.is_some() {
            self.derive_state(context);
            self.fund_prepaid_grants(context.now);
            self.expire_grants(context.now);
            self.top_up(context)?;
            self.derive_state(context);
        }
        Ok(())
    }

    /// Leaves with the usage what its events are decided by, once nothing else changes.
    pub(crate) fn conclude_usage(&mut self, context: &Context) {
        self.show_credit_to_usage(context.now);
        self.accrue_usage(context);
        if let Some(usage) = &mut self.usage {
            usage.reservations.retain(|each| each.until > context.now);
            usage.warn(context.now);
            usage.set_due_at(context.now);
        }
    }

    fn accrue_usage(&mut self, context: &Context) {
        let Some(usage) = &mut self.usage else { return };
        let (treatment, zone) = (
            context.tax().treatment_of(&self.tenant).unwrap_or_default(),
            context.rules.zone,
        );
        let is_added = usage
            .current()
            .is_some_and(|period| !period.terms.tax_inclusive);
        (usage.zone, usage.added_tax_percent) = (
            Some(zone),
            if is_added {
                treatment.percent()
            } else {
                0.into()
            },
        );
        for period in &mut usage.periods {
            let includes_tax = period.terms.tax_inclusive;
            period.accrue(context.now, zone, |price| {
                if includes_tax {
                    treatment.without_tax(price)
                } else {
                    price
                }
            });
        }
    }

    /// For a setting or a grant, which may come before any usage.
    fn usage_mut(&mut self) -> Result<&mut Usage> {
        let currency = self
            .current_subscription()
            .map(|current| current.currency)
            .ok_or(Error::NotFound("Subscription"))?;
        Ok(self.usage.get_or_insert_with(|| Usage::new(currency)))
    }
}
