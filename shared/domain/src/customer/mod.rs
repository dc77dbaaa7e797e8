//! Tenants, their tax ids and quotas, and the company that bills them.

mod company;
mod profile;
mod quota;
pub mod tax_id;
mod tenant;

pub use company::Company;
pub use profile::{BillingProfile, ProfileEdit};
pub use quota::{Counts, Excess, Limits, Resource};
pub use tenant::{Reader, Region, Tenant, TenantKind, TenantStatus, read_country, switches_in};
