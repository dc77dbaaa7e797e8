//! Cancelling a tenant for good, and erasing its personal data when the retention ends.

use chrono::TimeDelta;
use serde_json::json;

use super::{Context, TenantAccount};
use crate::Result;
use crate::customer::BillingProfile;
use crate::payments::Charge;
use crate::subscription::{Subscription, SubscriptionSnapshots};

/// The trigger that guards issued lines allows exactly this word.
const ERASED: &str = "Erased";

impl TenantAccount {
    /// What it owes stays owed, but is no longer chased.
    pub fn cancel_tenant(
        &mut self,
        reason: String,
        retention_days: i64,
        context: &Context,
    ) -> Result<()> {
        self.tenant.require_not_canceled()?;
        self.renew(context)?;
        self.cancel_all(&reason, context)?;
        self.invoice_pending(None, context)?;
        let tenant = &mut self.tenant;
        (tenant.canceled_at, tenant.cancel_reason) = (Some(context.now), Some(reason));
        tenant.retained_until = Some(context.now + TimeDelta::days(retention_days));
        tenant.access_until = None;
        Ok(())
    }

    /// A page that was open when the tenant was canceled can still start a subscription.
    pub fn stop_billing_if_canceled(&mut self, context: &Context) -> Result<()> {
        let is_callable = |subscription: &Subscription| {
            subscription.ended_at.is_some() || context.callable.contains(&subscription.gateway)
        };
        if self.tenant.canceled_at.is_none() || !self.subscriptions.iter().all(is_callable) {
            return Ok(());
        }
        self.cancel_all("The tenant is canceled.", context)
    }

    /// Amounts, dates and invoice numbers stay. Names and all free text go.
    pub fn erase(&mut self, context: &Context) {
        let tenant = &mut self.tenant;
        (tenant.name, tenant.slug) = (ERASED.into(), format!("erased-{}", tenant.id));
        (tenant.external_id, tenant.document, tenant.cancel_reason) = (None, None, None);
        (tenant.settings, tenant.profile) = (json!({}), BillingProfile::default());
        (tenant.erased_at, tenant.vat_id_status) = (Some(context.now), None);
        (self.pending_lines.iter_mut())
            .for_each(|pending| pending.line.description = ERASED.into());
        self.holds
            .iter_mut()
            .for_each(|hold| hold.reason = ERASED.into());
        self.disputes
            .iter_mut()
            .for_each(|dispute| dispute.reason = None);
        self.refunds
            .iter_mut()
            .for_each(|refund| (refund.reason, refund.request_url) = (None, None));
        self.charges.iter_mut().for_each(|Charge { report, .. }| {
            (report.receipt_url, report.saved_method) = (None, None);
            report
                .refunds
                .iter_mut()
                .for_each(|refund| (refund.reason, refund.request_url) = (None, None));
        });
        for subscription in &mut self.subscriptions {
            subscription.cancel_reason = None;
            subscription.return_url = None;
            subscription.snapshots.erase();
        }
        self.invoices
            .iter_mut()
            .for_each(|invoice| invoice.erase(ERASED));
        for payment in &mut self.payments {
            (
                payment.reference,
                payment.receipt_url,
                payment.reversal_reason,
            ) = (None, None, None);
        }
        self.grants
            .iter_mut()
            .for_each(|grant| grant.description = ERASED.into());
        self.attempts
            .iter_mut()
            .for_each(|attempt| attempt.page_url = None);
        self.usage
            .iter_mut()
            .for_each(|usage| usage.reservations.clear());
        for method in &mut self.methods {
            (
                method.gateway_method_id,
                method.last4,
                method.expires_on,
                method.ip_address,
            ) = (ERASED.into(), None, None, None);
        }
        self.remove_methods(context);
        for note in &mut self.credit_notes {
            (note.reason, note.profile) = (ERASED.into(), BillingProfile::default());
            note.lines
                .0
                .iter_mut()
                .for_each(|line| line.description = ERASED.into());
        }
    }
}

impl SubscriptionSnapshots {
    fn erase(&mut self) {
        let endings = self
            .0
            .iter_mut()
            .filter_map(|snapshot| snapshot.ending.as_mut());
        endings.for_each(|ending| ending.reason = None);
    }
}
