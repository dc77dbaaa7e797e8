//! How many seats a request leaves.

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SeatRequest {
    /// Exactly the active members.
    Sync,
    /// A member was activated. Seats that are spare are filled first.
    Add,
    /// A member was deactivated. Seats that were spare before stay.
    Remove,
}

impl SeatRequest {
    pub(crate) fn seats(self, paid: i64, active_members: i64) -> i64 {
        let seats = match self {
            Self::Sync => active_members,
            Self::Add => paid.max(active_members),
            Self::Remove => paid.min(active_members.max(paid - 1)),
        };
        seats.max(1)
    }
}

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct SeatChange {
    pub previous: i64,
    pub new: i64,
}

#[cfg(test)]
mod tests {
    use super::SeatRequest::{Add, Remove, Sync};

    #[test]
    fn spare_seats_are_filled_first_and_go_only_with_a_sync() {
        for (request, paid, members, seats) in [
            (Add, 5, 6, 6),
            (Add, 5, 3, 5),
            (Remove, 5, 4, 4),
            (Remove, 5, 2, 4),
            (Remove, 5, 7, 5),
            (Remove, 1, 0, 1),
            (Sync, 5, 2, 2),
            (Sync, 5, 0, 1),
        ] {
            assert_eq!(
                request.seats(paid, members),
                seats,
                "{request:?} {paid} {members}"
            );
        }
    }
}
