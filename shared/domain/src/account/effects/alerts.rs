//! What staff are told as it happens.

use serde::Serialize;
use uuid::Uuid;

use crate::account::TenantAccount;
use crate::money::Currency;
use crate::row::differences;
use crate::subscription::{Subscription, SubscriptionStatus};

named_enum! {
    pub enum AlertKind { NewSubscription, Cancellation, Chargeback }
}

#[derive(Debug, Clone, Serialize)]
pub struct Alert {
    pub kind: AlertKind,
    pub subscription_id: Option<Uuid>,
    /// What the subscription costs, or what is disputed.
    pub amount: i64,
    pub currency: Currency,
}

impl TenantAccount {
    pub(crate) fn alerts_since(&self, before: &Self) -> Vec<Alert> {
        let is_canceled = |subscription: &Subscription| {
            subscription.canceled_at.is_some()
                || subscription.status == SubscriptionStatus::Canceled
        };
        let subscriptions =
            differences(&before.subscriptions, &self.subscriptions).filter_map(|(old, new)| {
                let kind = match old {
                    None => AlertKind::NewSubscription,
                    Some(old) if is_canceled(new) && !is_canceled(old) => AlertKind::Cancellation,
                    Some(_) => return None,
                };
                Some(Alert {
                    kind,
                    subscription_id: Some(new.id),
                    amount: new.items.amount(),
                    currency: new.currency,
                })
            });
        let chargebacks = differences(&before.disputes, &self.disputes)
            .filter(|(old, new)| {
                new.held_at.is_some() && old.is_none_or(|old| old.held_at.is_none())
            })
            .map(|(_, new)| Alert {
                kind: AlertKind::Chargeback,
                subscription_id: self.subscription_disputed_by(new),
                amount: new.amount,
                currency: new.currency,
            });
        subscriptions.chain(chargebacks).collect()
    }
}
