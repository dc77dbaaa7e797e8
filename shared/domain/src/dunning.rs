//! Policies say what happens to an invoice that stays unpaid. Steps record that it did.

use chrono::{Days, NaiveDate};
use serde::Serialize;
use uuid::Uuid;

use crate::Timestamp;
use crate::access::Access;

named_enum! {
    pub enum DunningAction as "dunning_action" {
        SendReminder,
        SendWarning,
        RestrictFeatures,
        SuspendTenant,
        CancelSubscription,
    }
}

pub const DEFAULT_POLICIES: [(i32, DunningAction); 4] = [
    (3, DunningAction::SendReminder),
    (7, DunningAction::SendWarning),
    (15, DunningAction::RestrictFeatures),
    (30, DunningAction::SuspendTenant),
];

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Policy {
    pub id: Uuid,
    pub days_overdue: i32,
    pub action: DunningAction,
    pub is_active: bool,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
}

impl Policy {
    pub fn acts_on(&self, overdue_after: NaiveDate) -> NaiveDate {
        overdue_after + Days::new(self.days_overdue.unsigned_abs().into())
    }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Step {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub invoice_id: Uuid,
    pub policy_id: Uuid,
    pub action: DunningAction,
    pub days_overdue: i32,
    /// The most that the tenant keeps while the invoice is chased.
    pub access: Access,
    pub at: Timestamp,
}
