//! The mails about a subscription: what its period's end brings, a new plan, and its cancellation.

use super::PendingNotice;
use crate::account::{Context, TenantAccount};
use crate::catalog::Catalog;
use crate::dunning::DunningAction;
use crate::notifications::NoticeKind;
use crate::row::differences;
use crate::subscription::{Subscription, SubscriptionStatus};

impl TenantAccount {
    pub(super) fn subscription_notices(
        &self,
        before: &Self,
        context: &Context,
    ) -> Vec<PendingNotice> {
        differences(&before.subscriptions, &self.subscriptions)
            .filter_map(|(old, new)| self.renewal_notice(old, new, context))
            .chain(self.plan_notice(before, context))
            .chain(self.cancellation_notice(before))
            .collect()
    }

    /// Tells of what will happen when a subscription's period ends.
    fn renewal_notice(
        &self,
        old: Option<&Subscription>,
        new: &Subscription,
        context: &Context,
    ) -> Option<PendingNotice> {
        let is_reminded = new.reminded_at > old.and_then(|old| old.reminded_at);
        let (kind, amount) = if new.ends_with_plan && !old?.ends_with_plan {
            (NoticeKind::PlanRetired, None)
        } else if is_reminded && new.gateway.can().charge_card_token {
            (NoticeKind::RenewalMissing, Some(new.net_amount()))
        } else if is_reminded && new.status == SubscriptionStatus::Trialing {
            (NoticeKind::TrialEnding, None)
        } else if is_reminded && new.renews {
            new.period_end.filter(|end| *end > context.now)?;
            (
                NoticeKind::RenewalComing,
                Some(new.next_amount(&context.catalog)),
            )
        } else if is_reminded {
            (NoticeKind::Expiring, None)
        } else {
            (
                NoticeKind::PlanChanging,
                Some(new.announced_amount(old?, &context.catalog)?),
            )
        };
        let mut pending = self.notice(kind, None);
        pending.notice.day = Some(self.tenant.timezone.date_at(new.next_period_start()?));
        pending.notice.price = amount.map(|amount| new.currency.money(amount));
        new.ended_at.is_none().then_some(pending)
    }

    fn plan_notice(&self, before: &Self, context: &Context) -> Option<PendingNotice> {
        let plan_of = |account: &Self| {
            let current = account
                .current_subscription()
                .filter(|current| current.status.gives_access())?;
            Some(context.catalog.entry(current.plan_version_id)?.plan)
        };
        let (old, new) = (plan_of(before)?, plan_of(self)?);
        (old.id != new.id).then(|| {
            self.notice(NoticeKind::PlanChanged, None)
                .because(Some(new.name.clone()))
        })
    }

    /// One that makes way for another subscription is no news, and dunning and a retired plan have mails of their own.
    fn cancellation_notice(&self, before: &Self) -> Option<PendingNotice> {
        let is_for_debt = self.steps.iter().any(|step| {
            step.action == DunningAction::CancelSubscription
                && self
                    .invoice(step.invoice_id)
                    .is_some_and(|invoice| invoice.status.is_owed())
        });
        if self.goes_on() || is_for_debt {
            return None;
        }
        let (_, canceled) =
            differences(&before.subscriptions, &self.subscriptions).find(|(old, new)| {
                new.canceled_at.is_some()
                    && !new.ends_with_plan
                    && old
                        .is_some_and(|old| old.canceled_at.is_none() && !old.status.never_started())
            })?;
        let end = canceled
            .grace_until
            .or(canceled.ended_at)
            .or(canceled.cancel_at)?;
        let mut pending = self.notice(NoticeKind::Cancellation, None);
        pending.notice.day = Some(self.tenant.timezone.date_at(end));
        Some(pending)
    }

    /// Whether it has a subscription that is not set to end, or is getting one.
    pub(super) fn goes_on(&self) -> bool {
        self.running()
            .any(|running| running.canceled_at.is_none() && running.cancel_at.is_none())
            || self.subscription_under_way().is_some()
    }
}

impl Subscription {
    /// What the next period costs, if an edit of its plan has just changed what that period brings.
    fn announced_amount(&self, old: &Self, catalog: &Catalog) -> Option<i64> {
        let outlook = |each: &Self| {
            let features = each
                .next_features(catalog)
                .map(|next| &next.version.features);
            (each.next_amount(catalog), features)
        };
        let is_edited = self.next_version_id.is_some()
            && (self.next_version_id, self.next_price_id)
                != (old.next_version_id, old.next_price_id);
        let amount = self.next_amount(catalog);
        let comes_about = self.renews
            && self.cancel_at.is_none()
            && !self.leaves_plan_with_period()
            && (self.gateway.can().change_price || amount == self.items.amount());
        (is_edited && comes_about && outlook(self) != outlook(old)).then_some(amount)
    }
}
