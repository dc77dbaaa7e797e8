//! What a tenant may use. It is always derived, never assigned.

use serde::Serialize;
use uuid::Uuid;

use crate::Timestamp;
use crate::subscription::SubscriptionStatus;

named_enum! {
    pub enum Access as "access" { None, Restricted, Full }
}

named_enum! {
    pub enum HoldKind as "hold_kind" { Dunning, PaymentFailures, Chargeback, Manual }
}

#[derive(Debug, Clone, PartialEq, Serialize, serde::Deserialize)]
pub struct Hold {
    pub tenant_id: Uuid,
    pub kind: HoldKind,
    /// The most that this hold leaves.
    pub access: Access,
    pub reason: String,
    pub since: Timestamp,
}

/// The hold that leaves the least; among equals, the one that is hardest to lift.
pub fn worst(holds: &[Hold]) -> Option<&Hold> {
    holds
        .iter()
        .min_by_key(|hold| (hold.access, std::cmp::Reverse(hold.kind)))
}

pub fn suspension(holds: &[Hold]) -> Option<&Hold> {
    worst(holds).filter(|hold| hold.access == Access::None)
}

/// The most that the holds leave.
pub fn ceiling(holds: &[Hold]) -> Access {
    worst(holds).map_or(Access::Full, |hold| hold.access)
}

pub fn derive(
    subscription: Option<SubscriptionStatus>,
    access_until: Option<Timestamp>,
    holds: &[Hold],
    now: Timestamp,
) -> Access {
    let granted = subscription.is_some_and(SubscriptionStatus::gives_access)
        || access_until.is_some_and(|until| now < until);
    if granted {
        ceiling(holds)
    } else {
        Access::None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use SubscriptionStatus::{Active, Canceled, PastDue, Trialing, Unpaid};

    #[test]
    fn time_granted_outranks_the_subscription_and_the_worst_hold_wins() {
        let now = Timestamp::UNIX_EPOCH;
        let later = Some(now + chrono::TimeDelta::days(1));
        for (status, until, holds, expected) in [
            (None, None, vec![], Access::None),
            (Some(Trialing), None, vec![], Access::Full),
            (Some(PastDue), None, vec![], Access::Full),
            (Some(Unpaid), None, vec![], Access::None),
            (Some(Canceled), later, vec![], Access::Full),
            (Some(Canceled), Some(now), vec![], Access::None),
            (Some(Canceled), None, vec![Access::Restricted], Access::None),
            (
                Some(Active),
                None,
                vec![Access::Restricted],
                Access::Restricted,
            ),
            (
                Some(Active),
                later,
                vec![Access::Restricted, Access::None],
                Access::None,
            ),
        ] {
            let hold = |access| Hold {
                tenant_id: Uuid::nil(),
                kind: HoldKind::Manual,
                access,
                reason: String::new(),
                since: now,
            };
            let holds: Vec<Hold> = holds.into_iter().map(hold).collect();
            assert_eq!(
                derive(status, until, &holds, now),
                expected,
                "{status:?} {holds:?}"
            );
        }
    }
}
