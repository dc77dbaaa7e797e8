//! Chasing unpaid invoices.

use chrono::TimeDelta;
use uuid::Uuid;

use crate::access::{self, Access};
use crate::account::{Context, MailService, TenantAccount};
use crate::dunning::{DunningAction, Policy, Step};
use crate::invoicing::{Invoice, InvoiceStatus};
use crate::{Result, Timestamp};

impl TenantAccount {
    /// Takes every step that is due and not yet taken, and notes when the next one is.
    pub fn run_dunning(&mut self, policies: &[Policy], context: &Context) -> Result<()> {
        self.derive_state(context);
        // Nobody loses a subscription who could not be told.
        let is_untold =
            context.rules.mail == MailService::Missing || self.awaited_hold(context).is_some();
        let (put_off, policies): (Vec<Policy>, Vec<Policy>) = (policies.iter().cloned())
            .partition(|policy| is_untold && policy.action == DunningAction::CancelSubscription);
        let policies = &policies;
        while let Some((_, invoice_id, policy)) = self
            .next_step(policies)
            .filter(|(due_at, ..)| *due_at <= context.now)
        {
            self.take_step(invoice_id, policy, context)?;
        }
        let moments = (self.invoices.iter())
            .filter(|invoice| invoice.status == InvoiceStatus::Open)
            .filter_map(|invoice| self.turns_overdue_at(invoice))
            .chain(self.next_step(policies).map(|(due_at, ..)| due_at))
            .chain(
                self.next_step(&put_off)
                    .map(|(due_at, ..)| due_at.max(context.now + TimeDelta::days(1))),
            )
            .chain(self.tenant.access_until);
        self.tenant.dunning_due_at = moments.filter(|moment| *moment > context.now).min();
        Ok(())
    }

    /// The steps that [`TenantAccount::run_dunning`] would take from now on, if nothing were paid or issued and
    /// every notice were sent. Each has the access that the tenant would be left with.
    pub fn preview_dunning(
        mut self,
        policies: &[Policy],
        mut context: Context,
    ) -> Result<Vec<Step>> {
        context.rules.mail = MailService::Off;
        let mut steps = Vec::new();
        loop {
            let taken = self.steps.len();
            self.run_dunning(policies, &context)?;
            self.derive_state(&context);
            // A gateway's subscription ends only once the gateway has been asked.
            let current = (self
                .tenant
                .subscription_id
                .map(|id| self.with_pending_operations(id, &context)))
            .transpose()?;
            let is_subscribed = current.is_some_and(|current| current.status.gives_access());
            let access = access::derive(
                is_subscribed,
                self.tenant.access_until,
                &self.holds,
                context.now,
            );
            steps.extend(self.steps[taken..].iter().map(|step| Step {
                access,
                ..step.clone()
            }));
            match self.tenant.dunning_due_at {
                Some(next) => context.now = next,
                None => return Ok(steps),
            }
        }
    }

    /// Makes the dunning sweep look again when a change may have given it work.
    pub(crate) fn wake_dunning(&mut self, before: &Self, context: &Context) {
        let was_in_dunning = |invoice: &Invoice| {
            before.invoice(invoice.id).is_some_and(|old| {
                before.is_chased(old)
                    && before.turns_overdue_at(old) == self.turns_overdue_at(invoice)
            })
        };
        let extension = self
            .tenant
            .access_until
            .filter(|until| *until > context.now);
        self.tenant.dunning_due_at = (self.invoices.iter())
            .filter(|invoice| invoice.status.is_owed())
            .filter(|invoice| {
                invoice.status == InvoiceStatus::Open
                    || self.is_chased(invoice) && !was_in_dunning(invoice)
            })
            .filter_map(|invoice| self.turns_overdue_at(invoice))
            .chain(extension)
            .chain(
                self.collection_due_at()
                    .filter(|moment| *moment > context.now),
            )
            .chain(self.tenant.dunning_due_at)
            .min();
    }

    /// The start of the day after it is due; or, with no due date, of the day it first failed.
    pub(crate) fn turns_overdue_at(&self, invoice: &Invoice) -> Option<Timestamp> {
        let day_zero = invoice.overdue_after?;
        let first_day = if invoice.due_date == Some(day_zero) {
            day_zero.succ_opt()?
        } else {
            day_zero
        };
        Some(self.tenant.timezone.start_of(first_day))
    }

    pub(crate) fn is_in_dunning(&self, invoice: &Invoice) -> bool {
        let subscription = || invoice.subscription_id.and_then(|id| self.subscription(id));
        invoice.status.is_owed()
            && invoice.exempted_at.is_none()
            && self.tenant.canceled_at.is_none()
            && !self.is_clearing(invoice)
            && !invoice.waits_for_next()
            && !subscription().is_some_and(|subscription| subscription.status.never_started())
    }

    /// No new step is taken while a charge may have gone through.
    fn is_chased(&self, invoice: &Invoice) -> bool {
        self.is_in_dunning(invoice) && !self.may_be_collected(invoice.id)
    }

    /// The earliest step that is still to be taken: when, on which invoice, and by which policy.
    fn next_step<'a>(&self, policies: &'a [Policy]) -> Option<(Timestamp, Uuid, &'a Policy)> {
        let mut steps = Vec::new();
        for invoice in self
            .invoices
            .iter()
            .filter(|invoice| self.is_chased(invoice))
        {
            let (Some(day_zero), Some(overdue_at)) =
                (invoice.overdue_after, self.turns_overdue_at(invoice))
            else {
                continue;
            };
            // The notice of a reversal comes a day before any step.
            let reopened_on = invoice
                .reopened_at
                .map(|moment| self.tenant.timezone.date_at(moment));
            let overdue_at = (reopened_on.and_then(|day| day.succ_opt()))
                .map_or(overdue_at, |day| {
                    overdue_at.max(self.tenant.timezone.start_of(day))
                });
            for policy in policies
                .iter()
                .filter(|policy| policy.is_active && !self.has_taken(invoice, policy))
            {
                let due_at = self.tenant.timezone.start_of(policy.acts_on(day_zero));
                steps.push((due_at.max(overdue_at), invoice.id, policy));
            }
        }
        steps
            .into_iter()
            .min_by_key(|(due_at, _, policy)| (*due_at, policy.days_overdue))
    }

    fn has_taken(&self, invoice: &Invoice, policy: &Policy) -> bool {
        (self.steps.iter()).any(|step| {
            (step.invoice_id, step.policy_id, step.action) == (invoice.id, policy.id, policy.action)
        })
    }

    fn take_step(&mut self, invoice_id: Uuid, policy: &Policy, context: &Context) -> Result<()> {
        let access = match policy.action {
            _ if !self.invoice_mut(invoice_id)?.kind.bills_subscription() => Access::Full,
            DunningAction::SendReminder | DunningAction::SendWarning => Access::Full,
            DunningAction::RestrictFeatures => Access::Restricted,
            DunningAction::SuspendTenant => Access::None,
            DunningAction::CancelSubscription => self.cancel_for(invoice_id, policy, context)?,
        };
        self.steps.push(Step {
            id: Uuid::now_v7(),
            tenant_id: self.tenant.id,
            invoice_id,
            policy_id: policy.id,
            action: policy.action,
            days_overdue: policy.days_overdue,
            access,
            at: context.now,
        });
        Ok(())
    }

    /// Cancels the invoice's subscription. One whose gateway Dunlin cannot call is suspended.
    fn cancel_for(
        &mut self,
        invoice_id: Uuid,
        policy: &Policy,
        context: &Context,
    ) -> Result<Access> {
        let invoice = self.invoice_mut(invoice_id)?.clone();
        let can_cancel = context.can_command(invoice.gateway);
        match invoice
            .subscription_id
            .map(|id| self.with_pending_operations(id, context))
            .transpose()?
        {
            Some(subscription) if subscription.ended_at.is_some() => Ok(Access::Full),
            Some(subscription) if can_cancel => {
                self.end_now(
                    &subscription,
                    overdue_reason(&invoice, policy.days_overdue),
                    context,
                )?;
                Ok(Access::Full)
            }
            _ => Ok(Access::None),
        }
    }
}

pub(crate) fn overdue_reason(invoice: &Invoice, days_overdue: i32) -> String {
    format!(
        "Invoice {} reached {days_overdue} days overdue.",
        invoice.label()
    )
}
