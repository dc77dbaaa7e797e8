//! Changing the plan or an item of a running subscription, and billing the difference.

use crate::invoicing::taxing;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::account::{Context, NewInvoice, TenantAccount};
use crate::catalog::{BillingCycle, SEATS};
use crate::gateway::Biller;
use crate::invoicing::{Calculation, InvoiceKind, ItemChange, Line, Lines, pipeline};
use crate::money::Currency;
use crate::payments::Upgrade;
use crate::role::Actor;
use crate::subscription::{
    Anchor, ItemRequest, Subscription, SubscriptionStatus, TermsChange, UpcomingChange, When,
};
use crate::{Error, Reason, Result, Timestamp};

const NEW_TERMS: &str = "The terms of the subscription that it was to replace changed.";

#[derive(Debug, Clone)]
pub struct ChangeRequest {
    pub subject: ChangeSubject,
    pub when: When,
    pub prorate: bool,
    /// The moment of a preview, so that the change costs exactly what that said.
    pub prorate_at: Option<Timestamp>,
    pub actor: Actor,
}

#[derive(Debug, Clone, Serialize)]
pub enum ChangeSubject {
    /// In the subscription's own cycle, unless it names one.
    Plan(Uuid, Option<BillingCycle>),
    Item(ItemRequest),
}

impl ChangeRequest {
    /// A prorated one.
    pub fn now(subject: ChangeSubject, actor: Actor) -> Self {
        Self {
            subject,
            when: When::Now,
            prorate: true,
            prorate_at: None,
            actor,
        }
    }

    pub fn plan_id(&self) -> Option<Uuid> {
        match self.subject {
            ChangeSubject::Plan(id, _) => Some(id),
            ChangeSubject::Item(_) => None,
        }
    }

    pub fn item(&self) -> Option<&ItemRequest> {
        match &self.subject {
            ChangeSubject::Plan(..) => None,
            ChangeSubject::Item(request) => Some(request),
        }
    }
}

/// What a change bills.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Proration {
    pub previous_version_id: Option<Uuid>,
    pub currency: Currency,
    pub lines: Lines,
    pub starts_new_period: bool,
    /// Whether the lines are billed at once, rather than on the next invoice.
    pub is_billed_now: bool,
    pub at: Timestamp,
    /// What each period costs from then on, before any discount.
    #[serde(default)]
    pub price: i64,
    /// The change itself, if it waits for its time.
    pub scheduled: Option<UpcomingChange>,
    /// The scheduled changes that it has taken the place of.
    #[serde(default)]
    pub replaced: Vec<UpcomingChange>,
}

impl TenantAccount {
    /// Lines that a gateway works out are not in the result.
    pub fn change_terms(
        &mut self,
        id: Uuid,
        request: &ChangeRequest,
        context: &Context,
    ) -> Result<Proration> {
        let (proration, changed) = self.work_out_change(id, request, context)?;
        let Some((changed, upgrade)) = changed else {
            return Ok(proration);
        };
        let due = changed
            .invoices
            .get(self.invoices.len())
            .map(|invoice| invoice.currency.money(invoice.amount()));
        let collects_at = self
            .subscription_mut(id)?
            .collects_at
            .filter(|_| !self.tenant.has_payment_terms());
        match collects_at.zip(due) {
            Some((gateway, due))
                if self.collect_for_upgrade(&upgrade, gateway, due, context)? => {}
            _ => *self = changed,
        }
        Ok(proration)
    }

    /// The same, as it is once any payment that it waits for has been made.
    pub fn preview_change(
        &mut self,
        id: Uuid,
        request: &ChangeRequest,
        context: &Context,
    ) -> Result<Proration> {
        let (proration, changed) = self.work_out_change(id, request, context)?;
        changed.into_iter().for_each(|(changed, _)| *self = changed);
        Ok(proration)
    }

    /// A change that Dunlin bills now is made in a copy of the account, since it may have to be paid first.
    fn work_out_change(
        &mut self,
        id: Uuid,
        request: &ChangeRequest,
        context: &Context,
    ) -> Result<(Proration, Option<(Self, Upgrade)>)> {
        let old = self.running_subscription(id, context)?;
        old.require_changeable(request, context)?;
        let mut proration = Proration {
            previous_version_id: old.plan_version_id,
            currency: old.currency,
            lines: Lines::default(),
            starts_new_period: false,
            is_billed_now: old.biller() == Biller::Gateway,
            at: old.proration_moment(request.prorate_at, context)?,
            price: 0,
            scheduled: None,
            replaced: Vec::new(),
        };
        self.prepare_new_terms(id, context)?;
        if old.biller() == Biller::Gateway {
            return Ok((
                self.change_mirrored_plan(&old, request, proration, context)?,
                None,
            ));
        }
        if let Some(moment) = old.moment_of(request.when) {
            let scheduled = self.schedule_change(id, request, moment, context)?;
            (proration.price, proration.scheduled) = (scheduled.amount, Some(scheduled));
            proration.replaced = self.changes_dropped_since(&old, request.actor, context)?;
            return Ok((proration, None));
        }
        self.withdraw_upgrades(context)?;
        let prorate_at = Some(proration.at).filter(|_| request.prorate);
        let upgrade = Upgrade {
            subscription_id: id,
            change: old.resolve(request, context)?,
            prorate_at,
            basis: old.upgrade_basis(),
        };
        let mut changed = self.clone();
        proration.lines = Lines(changed.make_change_now(&upgrade, context)?);
        proration.replaced = changed.changes_dropped_since(&old, request.actor, context)?;
        let new = changed.subscription_mut(id)?;
        if old.items.are_free() {
            self.require_country_for(&new.items, context)?;
        }
        let is_downgrade =
            new.plan_id(&context.catalog) != old.plan_id(&context.catalog) && new.mrr() < old.mrr();
        if is_downgrade && request.actor != Actor::Staff && old.includes_usage(context) {
            // Else a minute of the dearer plan would buy its whole allowance.
            return Err(Error::invalid(
                "when",
                "The plan's fee includes usage, so a downgrade takes effect when the period ends. Send period_end.",
            ));
        }
        (proration.price, proration.starts_new_period) = (
            new.items.amount(),
            old.is_in_billed_period() && new.interval() != old.interval(),
        );
        if let Some(invoice) = changed.invoices.get(self.invoices.len()) {
            // A total below zero shows as such, without the line that carries it forward.
            proration.lines = Lines(
                invoice
                    .lines
                    .iter()
                    .filter(|line| !line.is_credit())
                    .cloned()
                    .collect(),
            );
            if let credit @ 1.. = invoice.credit_applied {
                proration.lines.0.push(Line::calculated(
                    Calculation::EarlierCredit,
                    -credit,
                    None,
                    self.tenant.reader(),
                ));
            }
            proration.is_billed_now = true;
        } else {
            taxing::add_tax(
                &mut proration.lines.0,
                context.tax().treatment_of(&self.tenant).as_ref(),
                0,
            );
        }
        Ok((proration, Some((changed, upgrade))))
    }

    /// A replacement has the old terms, and would bring them back when it takes over.
    pub(super) fn prepare_new_terms(&mut self, id: Uuid, context: &Context) -> Result<()> {
        let is_paid =
            |other: &Subscription| other.replaces_id == Some(id) && !other.waits_to_take_over();
        let is_to_start =
            |other: &Subscription| other.status == SubscriptionStatus::Scheduled && other.id != id;
        if let Some(other) = self
            .running()
            .find(|other| is_paid(other) || is_to_start(other))
        {
            return Err(Error::conflict(
                Reason::SubscriptionReplaced,
                format!(
                    "Subscription {} takes this one's place. Change that one.",
                    other.id
                ),
            ));
        }
        self.withdraw_replacement_of(id, NEW_TERMS, context)
    }

    /// Returns the lines of the change itself.
    pub(crate) fn make_change_now(
        &mut self,
        upgrade: &Upgrade,
        context: &Context,
    ) -> Result<Vec<Line>> {
        let subscription = self.subscription_mut(upgrade.subscription_id)?;
        subscription.drop_changes_replaced_by(upgrade.change.item(), None);
        // A short period costs by the second, so it begins when its amount was worked out.
        let start = upgrade
            .prorate_at
            .filter(|_| subscription.anchoring == Anchor::Calendar)
            .unwrap_or(context.now);
        self.make_change(
            upgrade.subscription_id,
            &upgrade.change,
            upgrade.prorate_at,
            start,
            context,
        )
    }

    /// Another cycle starts a new period at `start`.
    pub(super) fn make_change(
        &mut self,
        id: Uuid,
        change: &TermsChange,
        prorate_at: Option<Timestamp>,
        start: Timestamp,
        context: &Context,
    ) -> Result<Vec<Line>> {
        let subscription = self.subscription_mut(id)?;
        let old = subscription.clone();
        subscription.apply(change, &context.catalog)?;
        subscription.drop_changes_that_no_longer_fit(&context.catalog);
        if subscription.ends_with_plan && change.plan_id().is_some() {
            subscription.clear_ending();
        }
        if !old.is_in_billed_period() {
            return Ok(Vec::new());
        }
        let mut lines = match (change.item(), prorate_at) {
            (None, _) => self.bill_plan_change(&old, prorate_at, start, context)?,
            (Some(request), Some(moment)) => {
                self.bill_item_change(&old, &request.key, moment, context)?
            }
            (Some(_), None) => Vec::new(),
        };
        if old.interval() != self.subscription_mut(id)?.interval() {
            return Ok(lines);
        }
        let fees = self.take_setup_fees(id, context)?;
        let has_fees = !fees.is_empty();
        lines.extend(self.add_pending_lines(old.currency, fees)?);
        let is_rise = lines.iter().map(Line::net).sum::<i64>() > 0;
        if old.collects_at.is_some() && is_rise || has_fees && old.renews_late(context.now) {
            self.issue(NewInvoice::of_pending(old.currency, Some(id)), context)?;
        }
        if prorate_at.is_some() {
            self.invoice_prorations_if_renewal_is_far(Some(id), context)?;
        }
        Ok(lines)
    }

    fn bill_plan_change(
        &mut self,
        old: &Subscription,
        prorate_at: Option<Timestamp>,
        start: Timestamp,
        context: &Context,
    ) -> Result<Vec<Line>> {
        let mut lines = Vec::new();
        if let Some(moment) = prorate_at {
            lines = self.credit_rest_of_period(old, moment, context)?;
        }
        let new = self.subscription_mut(old.id)?;
        new.prepaid_until = None;
        let starts_new_period = new.interval() != old.interval();
        if old.is_free() && !new.is_free() && (prorate_at.is_some() || starts_new_period) {
            // A courtesy's access would outlast a debt for the plan that follows it.
            self.tenant
                .access_until
                .take_if(|until| Some(*until) == old.period_end);
        }
        if starts_new_period {
            self.restart_period(old.id, start, context)?;
        } else if let Some(moment) = prorate_at {
            lines.extend(self.bill_rest_of_period(old.id, moment, context)?);
        }
        Ok(lines)
    }

    /// It starts from the seats that this period has paid for, which may be more than there are now.
    fn bill_item_change(
        &mut self,
        old: &Subscription,
        key: &str,
        moment: Timestamp,
        context: &Context,
    ) -> Result<Vec<Line>> {
        let stored = self.subscription_mut(old.id)?;
        let (mut before, mut after) = (old.clone(), stored.clone());
        before.items.set_seats(old.paid_seats());
        if stored.items.quantity() == old.items.quantity() {
            after.items.set_seats(old.paid_seats());
        } else {
            stored.prepaid_until = None;
        }
        let change = if key == SEATS {
            ItemChange::of_seats(&before, &after)
        } else {
            ItemChange::between(&before, &after, key)
        };
        self.prorate_item([&before, &after], &change, moment, context)
    }

    fn take_setup_fees(&mut self, id: Uuid, context: &Context) -> Result<Vec<Line>> {
        let reader = self.tenant.reader();
        let subscription = self.subscription_mut(id)?;
        let fees = pipeline::setup_fees(
            subscription.plan_name(context),
            &subscription.items,
            subscription.currency,
            reader,
        );
        subscription.items.clear_setup_fees();
        Ok(fees)
    }

    fn restart_period(&mut self, id: Uuid, start: Timestamp, context: &Context) -> Result<()> {
        let timezone = self.tenant.timezone;
        let subscription = self.subscription_mut(id)?;
        (subscription.anchor, subscription.timezone) = (start, timezone);
        self.begin_period(id, start, InvoiceKind::Change, context)?;
        let subscription = self.subscription_mut(id)?;
        subscription.cancel_at = subscription.cancel_at.and(subscription.period_end);
        subscription.reminded_at = None;
        Ok(())
    }
}
