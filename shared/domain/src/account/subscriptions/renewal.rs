//! Renewing the subscriptions that Dunlin bills itself.

use crate::time::last_second;
use chrono::TimeDelta;
use uuid::Uuid;

use crate::account::{Context, NewInvoice, PLAN_RETIRED, TenantAccount};
use crate::gateway::Biller;
use crate::invoicing::InvoiceKind;
use crate::invoicing::pipeline::PeriodCharge;
use crate::subscription::{Anchor, BilledRates, Subscription, SubscriptionStatus};
use crate::time::Period;
use crate::{Result, Timestamp};

/// How long before it expires a subscription that does not renew gets its reminder.
const REMINDER_LEAD: TimeDelta = TimeDelta::days(5);
/// The card networks want a payer to be told a week before a trial's first charge.
const TRIAL_REMINDER_LEAD: TimeDelta = TimeDelta::days(7);
/// Time enough to cancel, or to raise a purchase order, before a year is billed.
const YEARLY_REMINDER_LEAD: TimeDelta = TimeDelta::days(30);
/// How long after a renewal is due its confirmation may take. Staff then still hear within a day.
const CONFIRMATION_WAIT: TimeDelta = TimeDelta::hours(22);

impl TenantAccount {
    /// Bills every period that has begun and is not billed yet, and notes what the next brings.
    pub fn renew(&mut self, context: &Context) -> Result<()> {
        if self.tenant.awaits_go_live {
            return Ok(());
        }
        while let Some((id, moment)) = self
            .next_event()
            .filter(|(_, moment)| *moment <= context.now)
        {
            self.advance_usage(last_second(moment), context)?;
            self.issue_held_renewal(context)?;
            if self.subscription_mut(id)?.next_period_start() == Some(moment) {
                self.cross_period_end(id, moment, context)?;
            } else {
                self.make_scheduled_change(id, moment, context)?;
            }
            // Other changes of the same moment come first, so that no period is opened for terms that never held.
            if self.next_event().is_none_or(|(_, next)| next > moment) {
                self.advance_usage(moment, context)?;
            }
        }
        self.advance_usage(context.now, context)?;
        if self
            .running()
            .any(|subscription| subscription.gateway.can().repeat_fixed_amount)
        {
            self.derive_state(context);
        }
        for subscription in &mut self.subscriptions {
            if subscription.is_billed_here() {
                subscription.follow_plan(context.now, context);
            }
            if subscription
                .reminder_due_at()
                .is_some_and(|moment| moment <= context.now)
            {
                subscription.reminded_at = Some(context.now);
            }
        }
        Ok(())
    }

    /// All that time brings to subscriptions, also what takes a call to a gateway.
    pub fn run_due_work(&mut self, context: &Context) -> Result<()> {
        self.renew(context)?;
        self.give_up_on_unpaid(context)?;
        self.end_graces(context)?;
        self.follow_plans_at_gateways(context)
    }

    fn next_event(&self) -> Option<(Uuid, Timestamp)> {
        let events = self
            .subscriptions
            .iter()
            .filter_map(|each| Some((each.id, each.next_event_at()?)));
        events.min_by_key(|(_, moment)| *moment)
    }

    /// Also where a pause ends, or a subscription that was scheduled starts.
    fn cross_period_end(&mut self, id: Uuid, moment: Timestamp, context: &Context) -> Result<()> {
        let timezone = self.tenant.timezone;
        let subscription = self.subscription_mut(id)?;
        if subscription.status == SubscriptionStatus::Incomplete {
            return self.end(id, SubscriptionStatus::IncompleteExpired, moment, context);
        }
        subscription.follow_plan(moment, context);
        if subscription.cancel_at.is_some() {
            return self.end(id, SubscriptionStatus::Canceled, moment, context);
        }
        if subscription.expires() {
            return self.end(id, SubscriptionStatus::Expired, moment, context);
        }
        let is_starting = subscription.status == SubscriptionStatus::Scheduled;
        let (interval, was_paused) = (
            subscription.interval(),
            subscription.status == SubscriptionStatus::Paused,
        );
        subscription.take_next_terms(moment, context);
        if was_paused && subscription.has_retired_plan(moment, context) {
            subscription.set_ending(None, PLAN_RETIRED.into(), moment);
            return self.end(id, SubscriptionStatus::Canceled, moment, context);
        }
        subscription
            .pause
            .take_if(|pause| pause.until.is_some_and(|until| until <= moment));
        if subscription.pause.is_some() {
            (subscription.status, subscription.billed_rates) =
                (SubscriptionStatus::Paused, BilledRates::default());
            return self.invoice_pending(Some(id), context);
        }
        if was_paused || subscription.interval() != interval {
            (subscription.anchor, subscription.timezone) = (moment, timezone);
        }
        if is_starting {
            self.end_free_subscriptions(Some(id), context)?;
        }
        self.begin_period(id, moment, InvoiceKind::Renewal, context)
    }

    pub(crate) fn begin_period(
        &mut self,
        id: Uuid,
        start: Timestamp,
        kind: InvoiceKind,
        context: &Context,
    ) -> Result<()> {
        let subscription = self.subscription_mut(id)?;
        if subscription.anchoring == Anchor::Calendar {
            subscription.anchor = subscription
                .interval()
                .calendar_start(start, subscription.timezone);
        }
        let period = Period {
            start,
            end: subscription.cycles().at(start).end,
        };
        // That of its trial.
        subscription
            .reminded_at
            .take_if(|_| subscription.status == SubscriptionStatus::Trialing);
        subscription.set_period(period);
        subscription.advance_discount(start);
        let awaits_payment = subscription.waits_to_take_over() || subscription.lapses_at.is_some();
        if subscription.status != SubscriptionStatus::PastDue && !awaits_payment {
            subscription.status = SubscriptionStatus::Active;
        }
        if kind == InvoiceKind::Renewal && self.hold_renewal(id, start) {
            return Ok(());
        }
        let nothing_else = NewInvoice::of_pending(self.subscription_mut(id)?.currency, None);
        self.bill_period(id, kind, nothing_else, context).map(drop)
    }

    /// Invoices the period that a subscription is in, with some other charges.
    pub(crate) fn bill_period(
        &mut self,
        id: Uuid,
        kind: InvoiceKind,
        other: NewInvoice,
        context: &Context,
    ) -> Result<Uuid> {
        let subscription = self.subscription_mut(id)?.clone();
        let discount = subscription.applied_discount();
        let period = subscription.period().map(|time| PeriodCharge {
            plan: subscription.plan_name(context),
            items: &subscription.items,
            discount: discount.as_ref(),
            time,
            cycles: subscription.cycles(),
        });
        let invoice_id = self.issue(
            NewInvoice {
                kind,
                period,
                subscription_id: Some(id),
                ..other
            },
            context,
        )?;
        let subscription = self.subscription_mut(id)?;
        subscription.billed_rates = subscription.period_rates(Some(invoice_id));
        subscription.items.clear_setup_fees();
        Ok(invoice_id)
    }
}

impl Subscription {
    fn is_billed_here(&self) -> bool {
        self.biller() == Biller::Dunlin && self.ended_at.is_none()
    }

    /// One that does not renew still has the one period that follows its trial.
    pub(super) fn expires(&self) -> bool {
        !self.renews
            && !matches!(
                self.status,
                SubscriptionStatus::Trialing | SubscriptionStatus::Scheduled
            )
    }

    /// When its next period begins, or a scheduled change before that.
    pub(crate) fn next_event_at(&self) -> Option<Timestamp> {
        let moments = [
            self.next_period_start(),
            self.next_change().map(|(moment, _)| moment),
        ];
        moments
            .into_iter()
            .flatten()
            .min()
            .filter(|_| self.is_billed_here())
    }

    /// What edits of its plan and scheduled changes bring to the period that begins at a moment.
    fn take_next_terms(&mut self, moment: Timestamp, context: &Context) {
        if let Some(price) = self.next_price(&context.catalog) {
            self.items = self.items.after_edit(price);
        }
        self.move_to_next_version(&context.catalog);
        self.apply_changes_due(moment, &context.catalog);
    }

    /// Reminds its owner that it expires, is first charged or renews for a year, or staff that its gateway has not reported a renewal.
    fn reminder_due_at(&self) -> Option<Timestamp> {
        let (end, can) = (self.period_end?, self.gateway.can());
        let is_yearly = self.renews && self.interval().months() >= Some(12);
        if !self.status.gives_access() || self.cancel_at.is_some() || self.pause.is_some() {
            None
        } else if can.charge_card_token {
            (self.reminded_at < Some(end)).then(|| end + CONFIRMATION_WAIT)
        } else if self.status == SubscriptionStatus::Trialing {
            // A gateway that runs the trial says when it is about to end.
            (!can.run_subscriptions && self.reminded_at.is_none() && !self.is_free())
                .then(|| end - TRIAL_REMINDER_LEAD)
        } else if is_yearly {
            let moment = end - YEARLY_REMINDER_LEAD;
            (self.reminded_at < Some(moment) && !self.is_free()).then_some(moment)
        } else {
            (!can.run_subscriptions && self.expires() && self.reminded_at.is_none())
                .then(|| end - REMINDER_LEAD)
        }
    }

    pub(crate) fn next_due_at(&self) -> Option<Timestamp> {
        [
            self.next_event_at(),
            self.reminder_due_at(),
            self.lapses_at,
            self.grace_due_at(),
        ]
        .into_iter()
        .flatten()
        .min()
    }

    /// Notes what its plan, as it stood at a moment, means for the end of its period.
    fn follow_plan(&mut self, moment: Timestamp, context: &Context) {
        let next = context.catalog.successor(self.plan_version_id, moment);
        self.next_version_id = next.map(|next| next.version.id);
        self.next_price_id = self
            .moved_price(&context.catalog, moment)
            .map(|price| price.id);
        let is_in_a_period = !matches!(
            self.status,
            SubscriptionStatus::Scheduled | SubscriptionStatus::Paused
        );
        if is_in_a_period
            && self.cancel_at.is_none()
            && self.has_retired_plan(moment, context)
            && !self.leaves_plan_with_period()
        {
            self.set_ending(self.period_end, PLAN_RETIRED.into(), moment);
            self.ends_with_plan = true;
        }
    }

    pub(crate) fn plan_name<'a>(&self, context: &'a Context) -> &'a str {
        let entry = context.catalog.entry(self.plan_version_id);
        entry.map_or("Subscription", |entry| &entry.plan.name)
    }
}
