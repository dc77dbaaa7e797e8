//! The newest snapshot sets a subscription's state. Older ones fill in what it left unsaid.

use std::cmp::Ordering;

use super::find_or_add;
use crate::account::{Context, TenantAccount};
use crate::catalog::Catalog;
use crate::gateway::Gateway;
use crate::subscription::{
    Gap, HistoryRow, Subscription, SubscriptionSnapshot, SubscriptionSnapshots, SubscriptionStatus,
};

/// The most snapshots of one second that are kept to settle a tie.
const MAX_TIES: usize = 16;

impl TenantAccount {
    pub(crate) fn mirror_subscription(
        &mut self,
        gateway: Gateway,
        id: &str,
        snapshot: &SubscriptionSnapshot,
        context: &Context,
    ) {
        let currency = self.likely_currency(context);
        let entry = self
            .tenant
            .plan_id
            .and_then(|plan_id| context.catalog.current(plan_id));
        let known = self.mirrored_subscription(gateway, id).cloned();
        let subscription = find_or_add(
            &mut self.subscriptions,
            |known| known.is(gateway, id),
            || Subscription {
                plan_version_id: entry.map(|entry| entry.version.id),
                gateway_subscription_id: Some(id.to_owned()),
                ..Subscription::blank(&self.tenant, gateway, currency, context.now)
            },
        );
        let snapshot = &subscription.interpret(snapshot.clone());
        subscription.snapshots.merge(snapshot);
        if subscription.taken_over_from.is_some() {
            return;
        }
        let latest = subscription.snapshots.newest().unwrap_or(snapshot).clone();
        if gateway.can().repeat_fixed_amount {
            return subscription.apply_fixed_amount_snapshot(&latest, known.as_ref(), context);
        }
        subscription.apply_snapshot(&latest);
        subscription.follow_price(known.as_ref(), &context.catalog);
        self.history
            .extend(subscription.history_from(snapshot, known.as_ref(), context));
    }

    pub(crate) fn remind_of_trial(&mut self, gateway: Gateway, id: &str, context: &Context) {
        let on_trial = self.subscriptions.iter_mut().find(|known| {
            known.is(gateway, id)
                && known.taken_over_from.is_none()
                && known.status == SubscriptionStatus::Trialing
                && known.cancel_at.is_none()
        });
        if let Some(subscription) = on_trial {
            subscription.reminded_at.get_or_insert(context.now);
        }
    }
}

impl Subscription {
    pub(crate) fn is(&self, gateway: Gateway, id: &str) -> bool {
        self.mirrored_at() == gateway && self.gateway_subscription_id.as_deref() == Some(id)
    }

    /// At a gateway that only collects, `Incomplete` is not collecting: not yet, or no more.
    fn meaning_of(&self, status: SubscriptionStatus) -> SubscriptionStatus {
        match status {
            SubscriptionStatus::Incomplete if self.gateway.can().repeat_fixed_amount => {
                if self.status.never_started() && self.stopped_at.is_none() {
                    SubscriptionStatus::Active
                } else {
                    SubscriptionStatus::Canceled
                }
            }
            _ => status,
        }
    }

    /// An event that lacks what an amount takes leaves the figure of the same basis standing.
    fn interpret(&self, mut snapshot: SubscriptionSnapshot) -> SubscriptionSnapshot {
        snapshot.status = snapshot.status.map(|status| self.meaning_of(status));
        let items = (snapshot.terms.iter_mut()).flat_map(|terms| &mut terms.items.0);
        for item in items.filter(|item| item.valuation.gap == Some(Gap::Unread)) {
            if let Some(known) = self
                .items
                .iter()
                .find(|known| known.valuation.basis == item.valuation.basis)
            {
                (item.unit_amount, item.valuation) = (known.unit_amount, known.valuation.clone());
            }
        }
        snapshot
    }

    /// Another plan's price applies at once. A later version of the same plan waits for the
    /// first period that is billed at its price.
    fn follow_price(&mut self, known: Option<&Self>, catalog: &Catalog) {
        let own = known
            .filter(|known| known.interval() == self.interval())
            .and_then(|known| catalog.entry(known.plan_version_id));
        let named = catalog.entry(self.items.main().and_then(|item| item.plan_version_id));
        match (own, named) {
            (Some(own), Some(named)) if own.plan.id == named.plan.id => {
                if named.version.version > own.version.version {
                    self.next_version_id.get_or_insert(named.version.id);
                }
            }
            (_, Some(named)) => self.set_version(Some(named.version.id)),
            (_, None) => {}
        }
        self.move_once_billed(catalog);
    }

    /// An event is a row at its own time. A fetch is one only if it brings news, and the first
    /// sight of a subscription that way stands for its whole past.
    fn history_from(
        &self,
        snapshot: &SubscriptionSnapshot,
        known: Option<&Self>,
        context: &Context,
    ) -> Vec<HistoryRow> {
        let mut as_it_was = self.clone();
        as_it_was.apply_snapshot(snapshot);
        let row = as_it_was.history_row(context.billing_time(snapshot.at));
        match (known, self.ended_at) {
            _ if !snapshot.is_fetched => vec![HistoryRow {
                gateway_event_id: Some(snapshot.event_id.clone()),
                ..row
            }],
            (Some(known), _) if known.history_row(row.at).says_the_same_as(&row) => Vec::new(),
            (Some(_), _) => vec![row],
            (None, Some(ended_at)) if !self.status.never_started() => vec![
                Self {
                    status: SubscriptionStatus::Active,
                    ..self.clone()
                }
                .history_row(self.created_at),
                self.history_row(ended_at),
            ],
            (None, _) => vec![self.history_row(self.created_at)],
        }
    }

    /// Such a gateway knows only what it collects and whether it goes on. While the amount is the
    /// one that Dunlin set, the seats and the discount behind it stay.
    fn apply_fixed_amount_snapshot(
        &mut self,
        snapshot: &SubscriptionSnapshot,
        known: Option<&Self>,
        context: &Context,
    ) {
        use SubscriptionStatus::{Canceled, Expired, Paused};
        let is_dunlins = self
            .items
            .main()
            .is_some_and(|item| item.price_id.is_some());
        self.created_at = snapshot
            .created_at
            .filter(|_| !is_dunlins)
            .unwrap_or(self.created_at);
        self.payment_method = snapshot.method.or(self.payment_method);
        self.renews &= snapshot.status != Some(Expired);
        let since = self
            .stopped_at
            .unwrap_or(context.billing_time(snapshot.at).min(context.now));
        self.stopped_at = matches!(snapshot.status, Some(Paused | Canceled)).then_some(since);

        let Some(terms) = &snapshot.terms else { return };
        let is_unchanged =
            (terms.items.amount(), terms.interval) == (self.net_amount(), self.interval());
        // Without a status, the terms are only a guess from one payment.
        if !is_dunlins || !is_unchanged && snapshot.status.is_some() {
            (self.currency, self.items, self.discount) =
                (terms.currency, terms.items.clone(), None);
            self.set_interval(terms.interval);
            self.follow_price(known, &context.catalog);
        }
    }

    fn apply_snapshot(&mut self, snapshot: &SubscriptionSnapshot) {
        self.status = snapshot.status.unwrap_or(self.status);
        self.created_at = snapshot.created_at.unwrap_or(self.created_at);
        self.anchor = snapshot.anchor.unwrap_or(self.created_at);
        self.trial_ends_at = snapshot.trial_ends_at;
        if let Some(terms) = &snapshot.terms {
            self.currency = terms.currency;
            self.set_interval(terms.interval);
            (self.items, self.collection_pause) = (terms.items.clone(), terms.collection_pause);
        }
        if let Some(discounts) = &snapshot.discounts {
            self.discount = discounts.first().cloned();
        }
        if let Some(period) = snapshot.period {
            self.set_period(period);
        }
        let ending = snapshot.ending.clone().unwrap_or_default();
        self.cancel_at = ending
            .cancel_at
            .or(self.period_end.filter(|_| ending.at_period_end));
        // Another cancellation has taken the place of the one for its plan.
        self.ends_with_plan &= self
            .canceled_at
            .zip(ending.canceled_at)
            .is_none_or(|(old, new)| old == new);
        self.canceled_at = ending.canceled_at;
        self.cancel_reason = ending.reason;
        self.ended_at = self
            .status
            .is_final()
            .then(|| ending.ended_at.unwrap_or(snapshot.at));
    }
}

impl SubscriptionSnapshots {
    /// Keeps every snapshot of the newest second, each completed from the others.
    fn merge(&mut self, arrived: &SubscriptionSnapshot) {
        let Some(latest) = self.newest().cloned() else {
            return self.0.push(arrived.clone());
        };
        self.0
            .iter_mut()
            .for_each(|kept| kept.complete_from(arrived));
        let mut arrived = arrived.clone();
        arrived.complete_from(&latest);
        match arrived.at.cmp(&latest.at) {
            Ordering::Less => {}
            Ordering::Greater => self.0 = vec![arrived],
            Ordering::Equal => {
                self.0.retain(|kept| kept.event_id != arrived.event_id);
                self.0.push(arrived);
                self.0
                    .sort_by(|one, other| other.tie_key().cmp(&one.tie_key()));
                self.0.truncate(MAX_TIES);
            }
        }
    }

    /// Whether an event ties with one that says something else, or leaves the essentials unsaid.
    pub(crate) fn is_ambiguous_after(&self, event_id: &str) -> bool {
        let (Some(arrived), Some(newest)) = (
            self.iter().find(|kept| kept.event_id == event_id),
            self.newest(),
        ) else {
            return false;
        };
        let disagrees = |other: &SubscriptionSnapshot| {
            (
                &arrived.status,
                &arrived.terms,
                &arrived.period,
                &arrived.ending,
            ) != (&other.status, &other.terms, &other.period, &other.ending)
        };
        if arrived.is_fetched {
            // An event of the same second may tell of a change just after the fetch.
            return self
                .iter()
                .any(|other| !other.is_fetched && disagrees(other));
        }
        if newest.is_fetched {
            return disagrees(newest);
        }
        newest.status.is_none() || newest.terms.is_none() || self.iter().any(disagrees)
    }

    /// The highest rank, then one that no other claims to follow, then the highest event id.
    pub(crate) fn newest(&self) -> Option<&SubscriptionSnapshot> {
        self.iter().max_by_key(|snapshot| {
            let (rank, event_id) = snapshot.tie_key();
            (
                rank,
                snapshot.is_fetched || !self.iter().any(|other| other.follows(snapshot)),
                event_id,
            )
        })
    }
}

impl SubscriptionSnapshot {
    fn complete_from(&mut self, other: &Self) {
        self.status = self.status.or(other.status);
        self.terms = self.terms.take().or_else(|| other.terms.clone());
        self.discounts = self.discounts.take().or_else(|| other.discounts.clone());
        self.period = self.period.or(other.period);
        self.method = self.method.or(other.method);
        self.anchor = self.anchor.or(other.anchor);
        self.trial_ends_at = self.trial_ends_at.or(other.trial_ends_at);
        self.ending = self.ending.take().or_else(|| other.ending.clone());
        self.created_at = self.created_at.or(other.created_at);
    }

    fn tie_key(&self) -> (u8, &str) {
        let rank = match self.status {
            Some(status) if status.is_final() => 3 + u8::from(self.is_fetched),
            _ if self.is_fetched => 2,
            None | Some(SubscriptionStatus::Incomplete) => 0,
            Some(_) => 1,
        };
        (rank, &self.event_id)
    }

    /// Whether what this says came before it is what `other` shows.
    fn follows(&self, other: &Self) -> bool {
        let items = other.terms.as_ref().map(|terms| &terms.items);
        let first = items.and_then(|items| items.first());
        let price_id = first.and_then(|item| item.gateway_price_id.as_ref());
        let ends_with_period = other.ending.as_ref().map(|ending| ending.at_period_end);
        let previous = &self.previous;
        let comparisons = [
            previous.status.map(|was| Some(was) == other.status),
            previous
                .quantity
                .map(|was| Some(was) == first.map(|item| item.quantity)),
            previous.price_id.as_ref().map(|was| Some(was) == price_id),
            previous
                .ends_with_period
                .map(|was| Some(was) == ends_with_period),
        ];
        self.event_id != other.event_id
            && comparisons.contains(&Some(true))
            && !comparisons.contains(&Some(false))
    }
}
