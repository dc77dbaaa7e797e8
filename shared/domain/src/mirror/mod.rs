//! Copies a gateway's facts into the books. Every merge here gives the same result
//! in any order, and however often a fact is repeated.

mod invoices;
mod payments;
mod subscriptions;

use crate::Timestamp;
use crate::books::{Books, Context};
use crate::facts::Fact;
use crate::gateway::Gateway;
use crate::money::Currency;

impl Books {
    pub fn mirror(&mut self, gateway: Gateway, facts: &[Fact], context: &Context) {
        for fact in facts {
            match &fact.clone().in_billing_time(context) {
                Fact::Subscription { id, snapshot } => {
                    self.mirror_subscription(gateway, id, snapshot, context);
                }
                Fact::Invoice { id, snapshot } => {
                    self.mirror_invoice(gateway, id, snapshot, context);
                }
                Fact::FailedAttempt {
                    invoice_id,
                    attempt,
                    at,
                } => {
                    self.mirror_failed_attempt(gateway, invoice_id, *attempt, *at, context);
                }
                Fact::Charge { id, report } => self.mirror_charge(gateway, id, report),
            }
        }
        self.link_invoices();
        self.derive_payments(context);
        // A late event brings personal data back, so the next sweep erases again.
        self.tenant.erased_at = None;
    }

    /// Stands in until a fuller payload names the currency.
    fn likely_currency(&self, context: &Context) -> Currency {
        (self.tenant.plan_id)
            .and_then(|plan_id| context.catalog.current(plan_id)?.version.prices.first())
            .map_or(Currency::BRL, |price| price.currency)
    }
}

impl Fact {
    /// Moves the times that dunning counts from. The time that orders snapshots stays real.
    fn in_billing_time(mut self, context: &Context) -> Self {
        let times: Vec<&mut Timestamp> = match &mut self {
            Self::Subscription { .. } => Vec::new(),
            Self::Invoice { snapshot, .. } => snapshot
                .paid_at
                .iter_mut()
                .chain(&mut snapshot.uncollectible_at)
                .collect(),
            Self::FailedAttempt { at, .. } => vec![at],
            Self::Charge { report, .. } => (report.failures.iter_mut())
                .map(|failure| &mut failure.at)
                .chain(&mut report.paid_at)
                .chain(&mut report.refunded_at)
                .collect(),
        };
        for time in times {
            *time = context.billing_time(*time);
        }
        self
    }
}

fn earliest(one: Option<Timestamp>, other: Option<Timestamp>) -> Option<Timestamp> {
    one.into_iter().chain(other).min()
}

/// The first row that matches, which is added if there is none.
fn find_or_add<T>(
    rows: &mut Vec<T>,
    matches: impl Fn(&T) -> bool,
    new: impl FnOnce() -> T,
) -> &mut T {
    let index = rows.iter().position(matches).unwrap_or_else(|| {
        rows.push(new());
        rows.len() - 1
    });
    &mut rows[index]
}
