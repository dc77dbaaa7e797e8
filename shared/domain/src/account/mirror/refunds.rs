//! A gateway reports refunds one by one, and as a running total on the payment. What the total
//! has beyond the refunds that are known is one refund without a gateway id.

use uuid::Uuid;

use super::find_or_add;
use crate::account::TenantAccount;
use crate::payments::{ChargeReport, Payment, Refund, RefundReport};

impl TenantAccount {
    /// The operation that asked the gateway for a refund, if it was one of ours.
    pub fn operation_behind(&self, refund: &Refund) -> Option<Uuid> {
        (self.charges.iter())
            .flat_map(|charge| &charge.report.refunds)
            .find(|report| Some(&report.id) == refund.gateway_refund_id.as_ref())?
            .operation_id
    }

    pub(crate) fn derive_refunds(&mut self) {
        for charge in self
            .charges
            .iter()
            .filter(|charge| charge.report.refunded > 0 || !charge.report.refunds.is_empty())
        {
            let is_it = |known: &&Payment| {
                known.was_received()
                    && !known.is_allocated()
                    && known.gateway_payment_id.as_ref() == Some(&charge.gateway_payment_id)
            };
            let Some(payment) = self.payments.iter().find(is_it) else {
                continue;
            };
            for report in &charge.report.refunds {
                let row = row_of(&mut self.refunds, payment, Some(&report.id));
                (row.status, row.amount, row.created_at) =
                    (report.status, report.amount, report.created_at);
                row.reason.clone_from(&report.reason);
                row.request_url.clone_from(&report.request_url);
            }
            let unnamed = charge.report.refunded_unnamed();
            if unnamed > 0
                || self
                    .refunds
                    .iter()
                    .any(|known| is_row(known, payment, None))
            {
                let row = row_of(&mut self.refunds, payment, None);
                (row.amount, row.created_at) =
                    (unnamed, charge.report.refunded_at.unwrap_or(row.created_at));
            }
        }
    }
}

fn is_row(refund: &Refund, payment: &Payment, id: Option<&String>) -> bool {
    refund.payment_id == payment.id && refund.gateway_refund_id.as_ref() == id
}

fn row_of<'a>(
    refunds: &'a mut Vec<Refund>,
    payment: &Payment,
    id: Option<&String>,
) -> &'a mut Refund {
    let new = || Refund {
        gateway_refund_id: id.cloned(),
        ..Refund::of(payment, 0, payment.created_at)
    };
    let row = find_or_add(refunds, |known| is_row(known, payment, id), new);
    row.invoice_id = payment.invoice_id;
    row
}

impl ChargeReport {
    /// The highest total included the refunds that failed later, so those explain it too.
    pub(crate) fn refunded_unnamed(&self) -> i64 {
        (self.refunded - self.refunds.iter().map(|refund| refund.amount).sum::<i64>()).max(0)
    }

    pub(crate) fn merge_refund(&mut self, arrived: RefundReport) {
        let known = find_or_add(
            &mut self.refunds,
            |known| known.id == arrived.id,
            || arrived.clone(),
        );
        known.status = known.status.max(arrived.status);
        known.operation_id = known.operation_id.or(arrived.operation_id);
        known.request_url = known.request_url.take().or(arrived.request_url);
        self.refunds.sort_by(|one, other| one.id.cmp(&other.id));
    }
}
