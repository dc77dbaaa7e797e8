//! Copies a gateway's facts into an account. Every merge here gives the same result
//! in any order, and however often a fact is repeated.

mod attempts;
mod credit_notes;
mod disputes;
mod drift;
mod gaps;
mod invoices;
mod payments;
mod refunds;
mod subscriptions;

use super::{Context, TenantAccount};
use crate::Timestamp;
use crate::gateway::Gateway;
use crate::invoicing::Invoice;
use crate::mirror::Fact;
use crate::money::Currency;
use crate::subscription::Subscription;

pub use drift::Difference;

impl TenantAccount {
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
                Fact::Charge { id, report } | Fact::CollectionAttempt { id, report } => {
                    self.mirror_charge(gateway, id, report)
                }
                Fact::Dispute { id, report } => self.mirror_dispute(gateway, id, report),
                Fact::CreditNote { id, report } => {
                    self.mirror_credit_note(gateway, id, report, context)
                }
                Fact::TrialEnding { subscription_id } => {
                    self.remind_of_trial(gateway, subscription_id, context)
                }
                Fact::MethodSaved(report)
                    if self.method_at(gateway, &report.id).is_none()
                        && self.tenant.canceled_at.is_none() =>
                {
                    self.save_method(gateway, report, context.now);
                }
                Fact::MethodUpdated(report) => self.update_method(gateway, report),
                Fact::MethodSaved(_) | Fact::Mention(_) => {}
            }
        }
        self.invoice_attempts(context);
        self.link_invoices();
        self.derive_payments(context);
        self.derive_refunds();
        // A late event brings personal data back, so the next sweep erases again.
        self.tenant.erased_at = None;
    }

    pub fn mirrored_subscription(&self, gateway: Gateway, id: &str) -> Option<&Subscription> {
        self.subscriptions
            .iter()
            .find(|known| known.is(gateway, id))
    }

    pub fn mirrored_invoice(&self, gateway: Gateway, id: &str) -> Option<&Invoice> {
        self.invoices.iter().find(|known| known.is(gateway, id))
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
            Self::Subscription { .. }
            | Self::Dispute { .. }
            | Self::TrialEnding { .. }
            | Self::MethodSaved(_)
            | Self::MethodUpdated(_)
            | Self::Mention(_) => Vec::new(),
            Self::Invoice { snapshot, .. } => snapshot
                .paid_at
                .iter_mut()
                .chain(&mut snapshot.uncollectible_at)
                .chain(&mut snapshot.attempted_at)
                .collect(),
            Self::FailedAttempt { at, .. } => vec![at],
            Self::CreditNote { report, .. } => [&mut report.created_at]
                .into_iter()
                .chain(&mut report.voided_at)
                .collect(),
            Self::Charge { report, .. } | Self::CollectionAttempt { report, .. } => {
                (report.failures.iter_mut())
                    .map(|failure| &mut failure.at)
                    .chain(&mut report.paid_at)
                    .chain(&mut report.refunded_at)
                    .chain(&mut report.processing_at)
                    .chain(&mut report.canceled_at)
                    .chain(report.collects.as_mut().map(|attempt| &mut attempt.at))
                    .chain(
                        report
                            .refunds
                            .iter_mut()
                            .map(|refund| &mut refund.created_at),
                    )
                    .collect()
            }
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
