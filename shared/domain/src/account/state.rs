//! All that is derived: the state of invoices, subscriptions, holds and the tenant.

use crate::gateway::Biller;
use std::cmp::Reverse;

use chrono::NaiveDate;

use super::{Context, TenantAccount};
use crate::customer::TenantStatus;
use crate::invoicing::{CreditNote, Invoice, InvoiceStage, InvoiceStatus};
use crate::payments::{Payment, PaymentStatus};
use crate::subscription::{Subscription, SubscriptionStatus};
use crate::{Timestamp, access};

impl TenantAccount {
    pub(crate) fn derive_state(&mut self, context: &Context) {
        self.derive_invoices(context);
        self.derive_subscriptions(context);
        self.withdraw_resumed_graces();
        self.derive_holds(context);
        self.derive_tenant(context);
    }

    pub(crate) fn derive_invoices(&mut self, context: &Context) {
        self.derive_refunded_amounts();
        for index in 0..self.invoices.len() {
            self.derive_invoice(index, context);
        }
        self.derive_fixed_amount_invoices(context);
        self.defer_small_debts();
        for index in 0..self.invoices.len() {
            self.invoices[index].issued_at = self.issued_at(&self.invoices[index], context);
        }
    }

    fn issued_at(&self, invoice: &Invoice, context: &Context) -> Option<Timestamp> {
        match invoice.status {
            InvoiceStatus::Draft => None,
            InvoiceStatus::Void if invoice.was_deleted_as_draft() => None,
            _ if !invoice.gateway.can().invoice_ahead => Some(invoice.created_at),
            _ if invoice.issued_at.is_some() || invoice.status == InvoiceStatus::Void => {
                invoice.issued_at
            }
            _ => {
                let opened_at = self
                    .opens_at(invoice, context)
                    .max(Some(invoice.created_at));
                [opened_at, invoice.paid_at, Some(context.now)]
                    .into_iter()
                    .flatten()
                    .min()
            }
        }
    }

    pub(crate) fn derive_refunded_amounts(&mut self) {
        for payment in self
            .payments
            .iter_mut()
            .filter(|payment| payment.was_received())
        {
            let refunds = || {
                self.refunds
                    .iter()
                    .filter(|refund| refund.payment_id == payment.id && refund.counts())
            };
            payment.refunded_amount = refunds()
                .map(|refund| refund.amount)
                .sum::<i64>()
                .min(payment.amount);
            payment.refunded_at = refunds().map(|refund| refund.created_at).max();
            payment.status = if payment.refunded_amount > 0 {
                PaymentStatus::Refunded
            } else {
                PaymentStatus::Succeeded
            };
        }
    }

    fn derive_invoice(&mut self, index: usize, context: &Context) {
        self.invoices[index].overdue_after = self.overdue_after(&self.invoices[index]);
        let overdue_at = self.turns_overdue_at(&self.invoices[index]);
        let settled_at = match self.invoices[index].biller() {
            Biller::Dunlin => self.derive_own_amounts(index),
            Biller::Gateway => self.derive_mirrored_amounts(index),
        };
        let invoice = &mut self.invoices[index];
        invoice.status =
            invoice.derive_status(overdue_at.is_some_and(|moment| moment <= context.now));
        let is_paid = matches!(
            invoice.status,
            InvoiceStatus::Paid | InvoiceStatus::Refunded
        );
        invoice.paid_at = is_paid.then(|| settled_at.unwrap_or(invoice.created_at));
    }

    /// Returns when a part of it was last settled.
    fn derive_own_amounts(&mut self, index: usize) -> Option<Timestamp> {
        let id = self.invoices[index].id;
        let allocated = |by_credit: bool| {
            (self.allocations_of(id))
                .filter(|each| each.grant_id.is_some() == by_credit)
                .map(|each| each.amount)
                .sum()
        };
        let refunds =
            (self.refunds.iter()).filter(|refund| refund.invoice_id == Some(id) && refund.counts());
        let paid = (
            allocated(false),
            allocated(true),
            refunds.map(|refund| refund.amount).sum(),
        );
        let notes = self.corrections_of(id).credit_notes;
        let sum = |part: fn(&CreditNote) -> i64| notes.iter().map(|note| part(note)).sum();
        let credited = (
            sum(|note| note.amount),
            sum(|note| note.applied),
            sum(|note| note.credited),
        );
        let applied_at = (notes.iter().filter(|note| note.applied > 0)).map(|note| note.created_at);
        let settled_at = self
            .allocations_of(id)
            .map(|each| each.at)
            .chain(applied_at)
            .max();
        let invoice = &mut self.invoices[index];
        (
            invoice.paid_amount,
            invoice.credit_applied,
            invoice.refunded_amount,
        ) = paid;
        (
            invoice.credited_amount,
            invoice.credited_before_payment,
            invoice.credited_after_payment,
        ) = credited;
        settled_at
    }

    /// Returns when it was paid.
    fn derive_mirrored_amounts(&mut self, index: usize) -> Option<Timestamp> {
        let payments = self.payments_to(&self.invoices[index]);
        let sum =
            |part: fn(&Payment) -> i64| payments.iter().map(|(payment, _)| part(payment)).sum();
        let paid = (
            sum(|payment| payment.amount),
            sum(|payment| payment.refunded_amount),
        );
        let last_paid_at = payments
            .iter()
            .filter_map(|(payment, _)| payment.paid_at)
            .max();
        let invoice = &mut self.invoices[index];
        (invoice.paid_amount, invoice.refunded_amount) = paid;
        let snapshot = invoice.snapshot.as_ref();
        let (notes, paid_at) = (
            snapshot
                .and_then(|said| said.credit_notes)
                .unwrap_or_default(),
            snapshot.and_then(|said| said.paid_at),
        );
        invoice.credited_amount = notes.before_payment + notes.after_payment;
        invoice.credited_before_payment = notes.before_payment;
        invoice.credited_after_payment =
            (notes.after_payment - notes.refunded.unwrap_or(invoice.refunded_amount)).max(0);
        paid_at.or(last_paid_at)
    }

    /// The due date, else the day of the first failure; earlier if the gateway gave up on it.
    /// Never before a reversal made it owed again.
    fn overdue_after(&self, invoice: &Invoice) -> Option<NaiveDate> {
        let day_of = |moment| self.tenant.timezone.date_at(moment);
        let first_failure = (self.payments.iter())
            .filter(|payment| payment.invoice_id == Some(invoice.id))
            .filter_map(|payment| payment.failed_at)
            .min();
        let given_up = invoice
            .snapshot
            .as_ref()
            .and_then(|snapshot| snapshot.uncollectible_at);
        let first_attempt = first_failure.or(invoice
            .snapshot
            .as_ref()
            .and_then(|snapshot| snapshot.attempted_at));
        let expected = invoice.due_date.or(first_attempt.map(day_of));
        (expected.into_iter().chain(given_up.map(day_of)).min())
            .max(invoice.reopened_at.map(day_of))
    }

    pub(crate) fn derive_subscriptions(&mut self, context: &Context) {
        for index in 0..self.subscriptions.len() {
            let is_fixed_amount = self.subscriptions[index].gateway.can().repeat_fixed_amount;
            if is_fixed_amount {
                self.derive_fixed_amount_subscription(index, context);
            }
            self.subscriptions[index].status = self.status_of(&self.subscriptions[index]);
            if self.subscriptions[index].biller() == Biller::Dunlin
                && self.subscriptions[index].status != SubscriptionStatus::Incomplete
            {
                self.subscriptions[index].lapses_at = None;
            }
            // A cancellation can be taken back at the gateway.
            self.subscriptions[index].ends_with_plan &= self.subscriptions[index]
                .canceled_at
                .or(self.subscriptions[index].cancel_at)
                .is_some();
            let subscription = &self.subscriptions[index];
            let turn = is_fixed_amount
                .then(|| self.next_change_at(subscription, context))
                .flatten();
            self.subscriptions[index].renewal_due_at = subscription
                .next_due_at()
                .into_iter()
                .chain(turn)
                .min()
                .filter(|_| !self.tenant.awaits_go_live);
        }
    }

    fn status_of(&self, subscription: &Subscription) -> SubscriptionStatus {
        use SubscriptionStatus::{Active, Incomplete, PastDue};
        let invoices = || self.invoices_of(subscription.id);
        match subscription.status {
            reported if subscription.gateway.can().run_subscriptions => reported,
            Active | PastDue
                if invoices().any(|invoice| invoice.status == InvoiceStatus::Overdue) =>
            {
                PastDue
            }
            PastDue => Active,
            Incomplete
                if invoices()
                    .any(|invoice| invoice.paid_at.is_some() || invoice.waits_for_next()) =>
            {
                Active
            }
            other => other,
        }
    }

    fn derive_tenant(&mut self, context: &Context) {
        let is_extended = self.tenant.access_until > Some(context.now);
        let current = self
            .subscriptions
            .iter()
            .max_by_key(|subscription| rank_as_current(subscription, is_extended));
        let entry = current.and_then(|current| context.catalog.entry(current.plan_version_id));
        let tenant = &mut self.tenant;
        tenant.subscription_id = current.map(|current| current.id);
        tenant.plan_id = entry.map(|entry| entry.plan.id).or(tenant.plan_id);
        tenant.search_text = tenant.fold_for_search();
        tenant.is_taxed_without_country = tenant.is_taxed_without_country
            && tenant.canceled_at.is_none()
            && tenant.known_country().is_none();
        // Its gateway may not have ended a canceled tenant's subscription yet.
        let is_subscribed = tenant.canceled_at.is_none()
            && current.is_some_and(|current| current.status.gives_access());
        tenant.access =
            access::derive(is_subscribed, tenant.access_until, &self.holds, context.now);
        tenant.status = if tenant.canceled_at.is_some() {
            TenantStatus::Canceled
        } else if access::suspension(&self.holds).is_some() {
            TenantStatus::Suspended
        } else if tenant.provisioned_at.is_none() {
            TenantStatus::Provisioning
        } else {
            TenantStatus::Active
        };
    }
}

/// One that gives access, else one that has not ended, else the last to end. Then the oldest.
/// Time that was granted is not for the plan of one that was never paid.
fn rank_as_current(subscription: &Subscription, is_extended: bool) -> impl Ord + use<'_> {
    (
        subscription.status.gives_access(),
        is_extended && !subscription.status.never_started(),
        subscription.ended_at.is_none(),
        subscription.ended_at,
        Reverse(subscription.created_at),
        &subscription.gateway_subscription_id,
    )
}

impl Invoice {
    fn was_deleted_as_draft(&self) -> bool {
        self.number.is_none()
            && (self.snapshot.as_ref()).is_some_and(|said| said.finalization_error.is_some())
    }
    fn derive_status(&self, is_late: bool) -> InvoiceStatus {
        let stage = match &self.snapshot {
            Some(snapshot) => snapshot.stage.unwrap_or(InvoiceStage::Open),
            None if self.voided_at.is_some() => InvoiceStage::Void,
            None if self.unpaid() == 0 => InvoiceStage::Paid,
            None => InvoiceStage::Open,
        };
        let is_covered = self.paid_amount > 0 && self.paid_amount >= self.payable();
        match stage {
            InvoiceStage::Void => InvoiceStatus::Void,
            _ if stage == InvoiceStage::Paid || is_covered => match self.refunded_amount {
                0 => InvoiceStatus::Paid,
                _ => InvoiceStatus::Refunded,
            },
            InvoiceStage::Draft => InvoiceStatus::Draft,
            _ if self.written_off_at.is_some() => InvoiceStatus::WrittenOff,
            _ if stage == InvoiceStage::Uncollectible || is_late => InvoiceStatus::Overdue,
            _ => InvoiceStatus::Open,
        }
    }
}
