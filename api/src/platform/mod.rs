//! The platform surface: the API that staff and the host app use. The console's forms are
//! read as its request bodies, so that both have the same limits.

mod account;
pub mod api_keys;
mod audit;
mod auth;
pub mod balances;
pub mod bank;
pub mod charges;
mod checkout;
mod collection;
pub mod company;
pub mod coupons;
pub mod credit_notes;
mod deliveries;
mod disputes;
pub mod dunning;
mod entitlements;
mod envelope;
mod events;
mod exports;
pub mod flags;
mod health;
mod imports;
pub mod invoices;
mod jobs;
mod ledger;
mod mail;
pub mod members;
pub mod methods;
mod metrics;
mod operations;
pub mod payments;
pub mod plans;
pub mod portal;
pub mod pricing;
pub mod profile;
mod queues;
mod reconciliations;
mod reports;
mod resources;
pub mod sandbox;
pub mod staff;
mod stores;
pub mod subscriptions;
pub mod tax;
pub mod tenants;
pub mod usage;
pub mod webhooks;

use dunlin_domain::Reason;
use poem_openapi::Tags;
use strum::VariantArray;

use crate::spec;
use crate::surface::{Dialect, Surface};

pub use envelope::{error_body, render};
pub use operations::{Awaiting, Changed, changed};

pub fn surface() -> Surface {
    let routes = || {
        (
            (
                auth::Routes,
                account::Routes,
                staff::Routes,
                api_keys::Routes,
            ),
            (tenants::Routes, entitlements::Routes, members::Routes),
            (
                profile::Routes,
                metrics::Routes,
                flags::Routes,
                resources::Routes,
            ),
            (plans::Routes, pricing::Routes, coupons::Routes),
            (
                subscriptions::Routes,
                subscriptions::changes::Routes,
                charges::Routes,
            ),
            (invoices::Routes, payments::Routes, dunning::Routes),
            (credit_notes::Routes, balances::Routes, ledger::Routes),
            (
                methods::Routes,
                collection::Routes,
                company::Routes,
                portal::Routes,
            ),
            (
                tax::rates::Routes,
                tax::vat_checks::Routes,
                tax::reports::Routes,
            ),
            (
                usage::meters::Routes,
                usage::events::Routes,
                usage::totals::Routes,
                usage::credit::Routes,
            ),
            (events::Routes, webhooks::Routes, deliveries::Routes),
            (audit::Routes, queues::Routes, jobs::Routes),
            (
                checkout::Routes,
                operations::Routes,
                reconciliations::Routes,
            ),
            (
                reports::Routes,
                exports::Routes,
                imports::Routes,
                disputes::Routes,
                bank::Routes,
                mail::Routes,
            ),
            (stores::Routes, health::Routes, sandbox::Routes),
        )
    };
    let dialect = Dialect {
        name: "platform",
        title: "Dunlin platform API",
        docs_path: "/docs",
        render,
        supplement: || webhooks::describe_in(supplement()),
        introduction: format!(
            "{}\n| Reason | Meaning |\n|---|---|\n{}",
            include_str!("introduction.md"),
            reasons()
        ),
    };
    Surface::new(routes, dialect)
}

pub fn supplement() -> serde_json::Value {
    spec::parse(include_str!("supplement.json"))
}

#[derive(Tags)]
enum Tag {
    /// Signing in and out.
    Auth,
    /// The signed-in user's own account.
    Account,
    /// The company's people, and its programs' keys.
    Staff,
    /// The parties that are billed, and what they may use.
    Tenants,
    /// Who belongs to a tenant.
    Members,
    /// Switches that the host app reads in a tenant's entitlements.
    Flags,
    /// What is sold, and at which prices.
    Plans,
    /// A tenant's terms, and where it stands.
    Subscriptions,
    /// What tenants use, and the credit that pays for it.
    Usage,
    /// What is billed.
    Invoices,
    /// Money received, and attempts that failed.
    Payments,
    /// Bank statements, and the transfers on them.
    Bank,
    /// What tenants are mailed.
    Mail,
    /// Saved methods, and charging them for Dunlin's own invoices.
    Collection,
    /// The double-entry ledger, and the reports that an accountant needs.
    Accounting,
    /// The company that issues invoices, and the tax that it charges.
    Tax,
    /// The pages on which customers serve themselves.
    Portal,
    /// What happens when an invoice stays unpaid.
    Dunning,
    /// Their hosted pages, the commands that they are sent, and comparing the books with them.
    Gateways,
    /// What gateways report.
    Events,
    /// What Dunlin tells the host app. `x-webhooks` in the OpenAPI document has every event.
    Webhooks,
    /// A marketplace's sellers, and their orders.
    Stores,
    /// Revenue over time, exports and imports.
    Reports,
    /// Who changed what.
    Audit,
    /// Queues, jobs, schedules and health.
    Operations,
    /// Moving time, to try billing out.
    Sandbox,
}

/// The rows of a table.
fn reasons() -> String {
    let row = |reason: &Reason| format!("| `{reason}` | {} |\n", reason.meaning());
    Reason::VARIANTS.iter().map(row).collect()
}
