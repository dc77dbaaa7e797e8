//! The newest report sets a dispute's status.

use uuid::Uuid;

use super::find_or_add;
use crate::account::TenantAccount;
use crate::gateway::Gateway;
use crate::payments::{Charge, Dispute, DisputeReport};

impl TenantAccount {
    pub(crate) fn mirror_dispute(&mut self, gateway: Gateway, id: &str, report: &DisputeReport) {
        // A debit of Dunlin's own that comes back is no chargeback: its invoice is owed again.
        let is_own = |charge: &&mut Charge| {
            charge.gateway_payment_id == report.payment_id
                && charge.report.attempt_id.is_some()
                && (charge.report.returned_at.is_some() || charge.report.refunds.is_empty())
        };
        if let Some((charge, decline)) = self
            .charges
            .iter_mut()
            .find(is_own)
            .zip(report.as_failed_debit())
        {
            (charge.report.returned_at, charge.report.decline) =
                (Some(report.opened_at), Some(decline));
            return;
        }
        let reported = Dispute {
            id: Uuid::now_v7(),
            tenant_id: self.tenant.id,
            gateway,
            gateway_dispute_id: id.to_owned(),
            gateway_payment_id: report.payment_id.clone(),
            status: report.status,
            currency: report.currency,
            amount: report.amount,
            reason: report.reason.clone(),
            evidence_due_at: report.evidence_due_at,
            opened_at: report.opened_at,
            reported_at: report.at,
            status_since: report.at,
            held_at: None,
            flagged_subscription_id: None,
            resolved_at: None,
        };
        let is_it = |known: &Dispute| known.gateway == gateway && known.gateway_dispute_id == id;
        let known = find_or_add(&mut self.disputes, is_it, || reported.clone());
        let is_news = (reported.reported_at, reported.status) > (known.reported_at, known.status);
        if is_news || known.flagged_subscription_id.is_some() {
            *known = Dispute {
                id: known.id,
                status_since: if known.status == reported.status {
                    known.status_since
                } else {
                    reported.reported_at
                },
                held_at: known.held_at,
                resolved_at: known.resolved_at,
                ..reported
            };
        }
    }
}
