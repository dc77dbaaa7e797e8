//! Plans, their immutable versions, prices and features.

use serde::Serialize;
use uuid::Uuid;

use super::{Features, Prices};
use crate::Timestamp;

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Plan {
    pub id: Uuid,
    pub name: String,
    pub slug: String,
    pub description: Option<String>,
    pub public: bool,
    pub deactivated_at: Option<Timestamp>,
    /// Whether subscriptions go on renewing after it is deactivated.
    pub keeps_subscribers: bool,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct PlanVersion {
    pub id: Uuid,
    pub plan_id: Uuid,
    pub version: i32,
    pub prices: Prices,
    pub features: Features,
    /// Whether subscribers of earlier versions move to it when they renew.
    pub moves_subscribers: bool,
    /// Whether they have its features at once.
    pub features_now: bool,
    pub created_at: Timestamp,
    /// The prices that its edit moves subscribers to. It only carries the others along.
    pub moved_price_ids: Vec<Uuid>,
    /// Likewise, whether its edit moves them to its features.
    pub moves_features: bool,
}

impl Plan {
    /// Whether its subscriptions end rather than begin a period at this moment.
    pub fn is_retired_at(&self, moment: Timestamp) -> bool {
        !self.keeps_subscribers && self.deactivated_at.is_some_and(|since| since <= moment)
    }
}
