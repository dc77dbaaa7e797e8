//! What a tenant may use. It is always derived, never assigned.

use serde::Serialize;
use uuid::Uuid;

use crate::Timestamp;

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
    is_subscribed: bool,
    access_until: Option<Timestamp>,
    holds: &[Hold],
    now: Timestamp,
) -> Access {
    let granted = is_subscribed || access_until.is_some_and(|until| now < until);
    if granted {
        ceiling(holds)
    } else {
        Access::None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn time_granted_outranks_the_subscription_and_the_worst_hold_wins() {
        let now = Timestamp::UNIX_EPOCH;
        let later = Some(now + chrono::TimeDelta::days(1));
        for (status, until, holds, expected) in [
            (false, None, vec![], Access::None),
            (true, None, vec![], Access::Full),
            (false, later, vec![], Access::Full),
            (false, Some(now), vec![], Access::None),
            (false, None, vec![Access::Restricted], Access::None),
            (true, None, vec![Access::Restricted], Access::Restricted),
            (
                true,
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
