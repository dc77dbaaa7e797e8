//! Tenants, their addresses, tax ids and quotas, and the company that bills them.

mod address;
mod company;
mod pix_key;
mod profile;
mod quota;
pub mod tax_id;
mod tenant;
pub mod vat_id;

pub use address::Address;
pub use company::{Company, CompanyEdit, EuVat, ExchangeRate, Home, Seller};
pub use profile::{BillingProfile, ProfileEdit};
pub use quota::{Counts, Excess, Limits, Resource};
pub use tenant::{Reader, Region, Tenant, TenantKind, TenantStatus, read_country, switches_in};
pub use vat_id::VatIdStatus;
