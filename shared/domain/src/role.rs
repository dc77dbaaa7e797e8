//! What a user may do. Each role includes those before it.

named_enum! {
    pub enum StaffRole as "staff_role" { Support, Admin, SuperAdmin }
}

named_enum! {
    pub enum MemberRole as "member_role" { Member, Owner }
}
