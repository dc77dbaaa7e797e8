//! The newest report sets a dispute's status.

use uuid::Uuid;

use super::find_or_add;
use crate::books::Books;
use crate::dispute::Dispute;
use crate::facts::DisputeReport;
use crate::gateway::Gateway;

impl Books {
    pub(super) fn mirror_dispute(&mut self, gateway: Gateway, id: &str, report: &DisputeReport) {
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
            held_at: None,
        };
        let is_it = |known: &Dispute| known.gateway == gateway && known.gateway_dispute_id == id;
        let known = find_or_add(&mut self.disputes, is_it, || reported.clone());
        if (reported.reported_at, reported.status) > (known.reported_at, known.status) {
            *known = Dispute {
                id: known.id,
                held_at: known.held_at,
                ..reported
            };
        }
    }
}
