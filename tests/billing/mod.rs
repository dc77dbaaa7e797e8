//! The billing rules, through the API.

pub mod audit;
pub mod cancellation;
pub mod charges;
pub mod credit;
pub mod defaults;
pub mod dunning;
pub mod flags;
pub mod history;
pub mod import_surprises;
pub mod imports_and_exports;
pub mod invoices;
pub mod lifecycle;
pub mod mail;
pub mod notices;
pub mod plan_changes;
pub mod plan_edits;
pub mod plan_versions;
pub mod proration;
pub mod quotas;
pub mod random_changes;
pub mod refunds;
pub mod renewals;
pub mod reports;
pub mod seats;
pub mod tenant_closure;
pub mod tenants;
