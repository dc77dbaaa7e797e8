//! What a user may do. Each role includes those before it.

named_enum! {
    pub enum StaffRole as "staff_role" { Support, Admin, SuperAdmin }
}

named_enum! {
    pub enum MemberRole as "member_role" { Member, Owner }
}

/// On whose behalf something is asked. Staff may do some things that a customer may not.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Actor {
    Staff,
    Customer,
}

impl Actor {
    /// `what` completes "Only staff can".
    pub fn require_staff(self, what: &str) -> crate::Result<()> {
        match self {
            Self::Staff => Ok(()),
            Self::Customer => Err(crate::Error::forbidden(
                crate::Reason::StaffOnly,
                format!("Only staff can {what}."),
            )),
        }
    }
}
