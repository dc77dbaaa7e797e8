//! What events leave in doubt, and a look at the gateway would settle.

use crate::account::TenantAccount;
use crate::gateway::Gateway;
use crate::invoicing::Invoice;
use crate::mirror::{Fact, Target};
use crate::subscription::{Gap, Item};

impl TenantAccount {
    /// For facts that this account has just mirrored.
    pub fn gaps(&self, gateway: Gateway, facts: &[Fact]) -> Vec<Target> {
        facts
            .iter()
            .flat_map(|fact| self.gaps_left_by(gateway, fact))
            .flatten()
            .collect()
    }

    fn gaps_left_by(&self, gateway: Gateway, fact: &Fact) -> [Option<Target>; 2] {
        match fact {
            Fact::Mention(target) => [Some(target.clone()), None],
            Fact::Subscription { id, snapshot } => {
                let known = self.mirrored_subscription(gateway, id);
                let is_in_doubt = known.is_some_and(|known| {
                    let is_unread = |item: &Item| item.valuation.gap == Some(Gap::Unread);
                    known.snapshots.is_ambiguous_after(&snapshot.event_id)
                        || known.items.iter().any(is_unread)
                });
                [is_in_doubt.then(|| Target::Subscription(id.clone())), None]
            }
            Fact::Invoice { id, snapshot } => {
                let known = self.mirrored_invoice(gateway, id);
                let is_orphan = known.is_some_and(|known| known.subscription_id.is_none());
                let parent = snapshot.subscription_id.clone().filter(|_| is_orphan);
                [
                    parent.map(Target::Subscription),
                    known
                        .is_some_and(|known| self.lacks_parts(known))
                        .then(|| Target::Invoice(id.clone())),
                ]
            }
            Fact::Charge { id, .. } if gateway.can().run_subscriptions => [
                self.lacks_details(id).then(|| Target::Payment(id.clone())),
                None,
            ],
            _ => [None, None],
        }
    }

    fn lacks_parts(&self, invoice: &Invoice) -> bool {
        let has_unnamed_payment = self.payments.iter().any(|payment| {
            payment.invoice_id == Some(invoice.id)
                && payment.was_received()
                && payment.gateway_payment_id.is_none()
        });
        invoice.snapshot.as_ref().is_some_and(|said| {
            said.has_more_lines
                || said.total.is_none()
                || has_unnamed_payment && !said.was_paid_elsewhere
        })
    }

    fn lacks_details(&self, payment_id: &str) -> bool {
        let mut reports = self
            .charges
            .iter()
            .filter(|charge| charge.gateway_payment_id == payment_id)
            .map(|charge| &charge.report);
        reports.any(|report| {
            let is_placed = report.invoice_id.is_some() || report.attempt_id.is_some();
            let lacks_invoice =
                !is_placed && (report.is_processing() || !report.refunds.is_empty());
            let lacks_fee = is_placed && report.received > 0 && report.fee.is_none();
            lacks_invoice || lacks_fee || report.refunded_unnamed() > 0
        })
    }
}
