//! Tenants, their tax ids and quotas, and the company that bills them.

mod company;
mod quota;
pub mod tax_id;
mod tenant;

pub use company::Company;
pub use quota::{Counts, Excess, Limits, Resource};
pub use tenant::{
    BillingProfile, Reader, Region, Tenant, TenantKind, TenantStatus, read_country, switches_in,
};
