//! What reports know of a subscription's past.

use serde::Serialize;
use uuid::Uuid;

use super::SubscriptionStatus;
use crate::Timestamp;
use crate::money::Currency;
use crate::time::IntervalUnit;

/// A subscription's state and value from `at` on.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct HistoryRow {
    pub id: Uuid,
    pub subscription_id: Uuid,
    pub at: Timestamp,
    pub status: SubscriptionStatus,
    pub plan_version_id: Option<Uuid>,
    pub currency: Currency,
    pub interval_unit: IntervalUnit,
    pub interval_count: i32,
    pub amount: i64,
    pub mrr: i64,
    pub quantity: i64,
    pub gateway_event_id: Option<String>,
}

impl HistoryRow {
    pub(crate) fn says_the_same_as(&self, other: &Self) -> bool {
        *self
            == Self {
                id: self.id,
                at: self.at,
                ..other.clone()
            }
    }
}
