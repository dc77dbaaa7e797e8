//! What a gateway says of a subscription. It is stored, so a new field needs a default.

use serde::{Deserialize, Serialize};

use super::{CollectionPause, Discount, Items, SubscriptionStatus};
use crate::Timestamp;
use crate::gateway::PaymentMethod;
use crate::money::Currency;
use crate::time::{Interval, Period};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct SubscriptionSnapshot {
    pub at: Timestamp,
    pub event_id: String,
    /// Whether Dunlin asked for it, and so knows that it is no older than `at`.
    pub is_fetched: bool,
    pub status: Option<SubscriptionStatus>,
    pub terms: Option<Terms>,
    /// None or one.
    pub discounts: Option<Vec<Discount>>,
    pub method: Option<PaymentMethod>,
    pub period: Option<Period>,
    pub anchor: Option<Timestamp>,
    pub trial_ends_at: Option<Timestamp>,
    pub ending: Option<Ending>,
    pub created_at: Option<Timestamp>,
    /// What this snapshot says came just before it.
    pub previous: PreviousValues,
}

stored_list!(SubscriptionSnapshots of SubscriptionSnapshot);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Terms {
    pub currency: Currency,
    pub interval: Interval,
    pub items: Items,
    pub collection_pause: Option<CollectionPause>,
    /// Whether unused time is credited at what was billed for it, rather than at the current price.
    #[serde(default)]
    pub credits_as_billed: bool,
}

/// Reported as a whole, so that a subscription that is resumed loses its end date.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Ending {
    pub at_period_end: bool,
    pub cancel_at: Option<Timestamp>,
    pub canceled_at: Option<Timestamp>,
    pub ended_at: Option<Timestamp>,
    pub reason: Option<String>,
}

/// The values by which two snapshots of the same second can be put in order.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct PreviousValues {
    pub status: Option<SubscriptionStatus>,
    pub quantity: Option<i64>,
    pub price_id: Option<String>,
    pub ends_with_period: Option<bool>,
}
